//! The elements that take input, and their way back to the data.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use walkdown_markup::{Attribute, BindingMode, Data, Element, Kind, Member, format};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement, HtmlSelectElement};

use super::render::{append, create, mount, reader};
use super::scope::State;
use super::{Scope, keep};
use crate::controls::date_button;
use crate::editors::spelling::spell_date;
use crate::language::locale;
use crate::listen::listen;

/// The attribute that holds what the user enters.
pub(super) fn value_attribute(kind: Kind) -> Option<Attribute> {
    match kind {
        Kind::TextBox | Kind::PasswordBox => Some(Attribute::Text),
        Kind::CheckBox | Kind::Switch => Some(Attribute::IsChecked),
        Kind::ComboBox => Some(Attribute::SelectedItem),
        Kind::DatePicker => Some(Attribute::Date),
        Kind::Slider => Some(Attribute::Value),
        _ => None,
    }
}

/// One value of an element, between its binding and the user.
#[derive(Clone)]
pub(super) struct Port {
    pub value: ArcRwSignal<Data>,
    element: Arc<Element>,
    scope: Scope,
    attribute: Attribute,
    /// What the data held when the user began. Until they end, it does not replace their input.
    began_with: Rc<RefCell<Option<Data>>>,
}

impl Port {
    pub(super) fn new(element: &Arc<Element>, scope: &Scope, attribute: Attribute) -> Self {
        let state: State = scope.state(element).unwrap_or_default();
        let (element, scope, began_with) =
            (element.clone(), scope.clone(), Rc::<RefCell<_>>::default());
        let port = Self { value: state.value(attribute), element, scope, attribute, began_with };
        if let Some((_, member, at)) = port.member() {
            let began_with = port.began_with.clone();
            port.scope.follow(member, *at, move |value| {
                if began_with.borrow().is_none() {
                    state.put(attribute, value);
                }
            });
        }
        port
    }

    fn member(&self) -> Option<&(Attribute, Member, walkdown_markup::Spot)> {
        self.element.member(self.attribute)
    }

    pub(super) fn show(&self, show: impl Fn(Data) + 'static) {
        let value = self.value.clone();
        keep(RenderEffect::new(move |_| show(value.get())));
    }

    fn edit(&self, value: Data) {
        let raw =
            || self.member().map(|(_, member, at)| self.scope.raw(member, *at)).unwrap_or_default();
        self.began_with.borrow_mut().get_or_insert_with(raw);
        self.value.set(value);
    }

    /// Ends an edit. Returns whether the binding was written to.
    fn commit(&self) -> bool {
        let was = self.began_with.take().unwrap_or_default();
        let Some((_, Member::Binding(binding), at)) = self.member() else { return false };
        let two_way = |mode| matches!(mode, BindingMode::TwoWay | BindingMode::OneWayToSource);
        // A named picker holds the date of a trait that a command has yet to create.
        let holds = self.element.kind == Kind::DatePicker
            && self.scope.state(&self.element).is_some()
            && self.scope.breaks_off(binding, *at);
        let writes = binding.mode.map_or(self.element.writes_by_default() && !holds, two_way);
        writes.then(|| self.scope.write(binding, *at, self.value.get_untracked(), &was)).is_some()
    }

    /// For a tap that gives the whole value. The control goes on showing the data, so a choice
    /// that is refused does not look saved.
    pub(super) fn choose(&self, value: Data) {
        self.edit(value);
        let one_way = matches!(self.member(), Some((_, Member::Binding(b), _)) if b.mode == Some(BindingMode::OneWayToSource));
        if self.commit() && !one_way {
            self.value.set(self.scope.attribute(&self.element, self.attribute));
        }
    }
}

/// The node of an input, or `None` for any other element.
pub(super) fn build(element: &Arc<Element>, scope: &Scope) -> Option<HtmlElement> {
    let (kind, class) = (element.kind, format!("x-{:?}", element.kind));
    let port = Port::new(element, scope, value_attribute(kind)?);
    let input = |of_type: &str, class: &str| {
        let input: HtmlInputElement = create("input", class).unchecked_into();
        input.set_type(of_type);
        input
    };
    Some(match kind {
        Kind::CheckBox | Kind::Switch => tick(port, input("checkbox", ""), &class),
        Kind::ComboBox => combo_box(port, create("select", &class).unchecked_into()),
        Kind::DatePicker => date_picker(port, create("div", &class)),
        Kind::Slider => slider(port, input("range", &class)),
        _ => text_box(
            port,
            input(if kind == Kind::PasswordBox { "password" } else { "text" }, &class),
        ),
    })
}

fn text_box(port: Port, input: HtmlInputElement) -> HtmlElement {
    let (shown, typed, typing) = (input.clone(), input.clone(), port.clone());
    port.show(move |value| {
        Some(value.text(locale()))
            .filter(|text| *text != shown.value())
            .iter()
            .for_each(|text| shown.set_value(text))
    });
    listen(&input, "input", move || typing.edit(typed.value().into()));
    let leaving = port.clone();
    listen(&input, "change", move || _ = port.commit());
    listen(&input, "blur", move || drop(leaving.began_with.take()));
    input.into()
}

fn tick(port: Port, input: HtmlInputElement, class: &str) -> HtmlElement {
    let (label, shown, read) = (create("label", class), input.clone(), input.clone());
    port.show(move |value| shown.set_checked(value.is_true()));
    listen(&input, "change", move || port.choose(read.checked().into()));
    append(&label, &input);
    append(&label, &create("span", ""));
    label
}

fn slider(port: Port, input: HtmlInputElement) -> HtmlElement {
    // The range has to be known before a value is set, or the browser would clamp it.
    let range =
        [Attribute::Minimum, Attribute::Maximum].map(|end| reader(&port.element, &port.scope, end));
    let (shown, dragged, read, dragging) =
        (input.clone(), input.clone(), input.clone(), port.clone());
    port.show(move |value| {
        let [min, max] = range.each_ref().map(|end| end().number());
        shown.set_min(&min.unwrap_or(0.0).to_string());
        shown.set_max(&max.unwrap_or(100.0).to_string());
        shown.set_value(&value.number().unwrap_or(0.0).to_string());
    });
    listen(&input, "input", move || dragging.edit(dragged.value_as_number().into()));
    listen(&input, "change", move || port.choose(read.value_as_number().into()));
    input.into()
}

fn combo_box(item: Port, select: HtmlSelectElement) -> HtmlElement {
    let (element, scope) = (item.element.clone(), item.scope.clone());
    let index = Port::new(&element, &scope, Attribute::SelectedIndex);
    let path = element.literal(Attribute::DisplayMemberPath).map(String::from);
    let options = ArcMemo::new(move |_| match scope.attribute(&element, Attribute::ItemsSource) {
        Data::List(items) => items.to_vec(),
        _ => element
            .children
            .iter()
            .map(|child| scope.attribute(child, Attribute::Content))
            .collect(),
    });
    let (list, listed, chosen, position) =
        (select.clone(), options.clone(), item.value.clone(), index.value.clone());
    keep(RenderEffect::new(move |_| {
        list.replace_children_with_node_0();
        for option in listed.get() {
            let node = create("option", "");
            node.set_text_content(Some(
                &path
                    .as_ref()
                    .map_or(option.clone(), |path| option.member(path).into())
                    .text(locale()),
            ));
            append(&list, &node);
        }
        let by_item =
            listed.read().iter().position(|option| option.identity() == chosen.read().identity());
        list.set_selected_index(
            by_item.map(|at| at as f64).or(position.read().number()).map_or(-1, |at| at as i32),
        );
    }));
    let read = select.clone();
    listen(&select, "change", move || {
        item.choose(options.read().get(read.selected_index() as usize).cloned().into());
        if index.member().is_some() || item.member().is_none() {
            index.choose(Data::Integer(read.selected_index().into()));
        }
    });
    select.into()
}

fn date_picker(port: Port, node: HtmlElement) -> HtmlElement {
    let pattern = port.element.literal(Attribute::Format).unwrap_or_default().to_owned();
    let (value, port) = (Signal::<Data>::from(port.value.clone()), StoredValue::new_local(port));
    mount(
        &node,
        || Data::Null,
        move |_| {
            let date = Signal::derive(move || value.get().plain().parse().ok());
            let pattern = pattern.clone();
            let text = Signal::derive(move || {
                let spell = |date| {
                    if pattern.is_empty() {
                        spell_date(date)
                    } else {
                        format(&pattern, &Data::Date(date), locale())
                    }
                };
                date.get().map(spell)
            });
            let choose = Callback::new(move |date: Option<_>| {
                port.get_value().choose(date.map(Data::Date).into())
            });
            Some(date_button(date, text, choose))
        },
    );
    node
}
