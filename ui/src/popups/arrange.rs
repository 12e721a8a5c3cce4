//! Sorts and filters a list.

use leptos::prelude::*;
use walkdown_api::{Arrangement, Columns, FieldView};
use walkdown_model::{Filter, ObjectId, Operand, Operator, Order, Property, ValueType};

use crate::controls::{Icon, select};
use crate::editors::{Draft, form_field};
use crate::format::{display, label};
use crate::load::{LoadedExt, load};
use crate::services::Services;

pub fn arrange(parent: ObjectId) -> impl IntoView {
    let loaded = load(move || Some(Columns { parent }));
    let columns = Memo::new(move |_| loaded.ready(Vec::clone));
    move || match columns.get() {
        Some(columns) => untrack(|| form(parent, columns)).into_any(),
        None => view! { <p>{loaded.failure().unwrap_or(t!("loading"))}</p> }.into_any(),
    }
}

fn form(parent: ObjectId, columns: Vec<FieldView>) -> impl IntoView {
    let Services { popups, arrangements, .. } = Services::get();
    let Arrangement { order, filters } =
        arrangements.read_untracked().get(&parent).cloned().unwrap_or_default();
    let sorted = RwSignal::new(
        order
            .as_ref()
            .and_then(|order| columns.iter().position(|one| one.property.name == order.field)),
    );
    let (descending, filters) =
        (RwSignal::new(order.is_some_and(|order| order.descending)), RwSignal::new(filters));
    let (labels, columns) =
        (columns.iter().map(label).collect::<Vec<_>>(), StoredValue::new(columns));

    let (filtered, operator, draft) = (
        RwSignal::new(None::<usize>),
        RwSignal::new(Operator::Equal),
        StoredValue::new(None::<Draft>),
    );
    let needs_value = move || !matches!(operator.get(), Operator::Empty | Operator::NotEmpty);
    let condition = move || {
        let FieldView { field, property, .. } = columns.read_value().get(filtered.get()?)?.clone();
        let operators = operators(&property);
        operator.set(operators[0]);
        // What is looked for need not be a value that the property would take.
        let Property { name, value_type, unit, choices, id, .. } = property;
        let new = Draft::of_form(FieldView::new(
            field,
            Property { unit, choices, required: true, ..Property::new(id, &name, value_type) },
        ));
        draft.set_value(Some(new));
        let chosen = move || operators.iter().position(|one| *one == operator.get());
        Some(view! {
            {select(t!("condition"), None, operators.iter().copied().map(word).collect(), chosen, move |index| operator.set(operators[index.unwrap_or(0)]))}
            <div hidden=move || !needs_value()>{untrack(|| form_field(new, t!("value")))}</div>
        })
    };
    let finish = move |arrangement| {
        arrangements.write().insert(parent, arrangement);
        popups.close();
    };
    let apply = move |_| {
        let name = |index: usize| columns.read_value()[index].property.name.clone();
        let mut filters = filters.get();
        if let Some(index) = filtered.get() {
            let Some(value) =
                (if needs_value() { draft.get_value().and_then(Draft::take) } else { Some(None) })
            else {
                return;
            };
            filters.push(Filter::test(&name(index), operator.get(), Some(value.into())));
        }
        finish(Arrangement {
            order: sorted
                .get()
                .map(|index| Order { field: name(index), descending: descending.get() }),
            filters,
        });
    };
    let direction = move |down: bool, text: String| {
        view! { <button aria-pressed=move || (descending.get() == down).to_string() on:click=move |_| descending.set(down)>{text}</button> }
    };
    let standing = move |(index, filter): (usize, Filter)| {
        let value = filter
            .value
            .as_ref()
            .and_then(Operand::constant)
            .map(|value| display(Some(&value), None));
        let text = [filter.field, filter.op.map(word), value]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(" ");
        view! {
            <div class="filter">
                <span>{text}</span>
                <button class="quiet" aria-label=t!("remove") on:click=move |_| _ = filters.write().remove(index)><Icon name="x" /></button>
            </div>
        }
    };
    view! {
        <fieldset>
            {select(t!("sort-by"), Some(t!("usual-order")), labels.clone(), move || sorted.get(), move |index| sorted.set(index))}
            <div class="choice" hidden=move || sorted.read().is_none()>{direction(false, t!("ascending"))}{direction(true, t!("descending"))}</div>
            {move || filters.get().into_iter().enumerate().map(standing).collect_view()}
            {select(t!("filter-by"), Some(t!("no-filter")), labels, move || filtered.get(), move |index| filtered.set(index))}
            {condition}
            <div class="actions">
                <button on:click=move |_| finish(Arrangement::default())>{t!("reset")}</button>
                <button class="primary" on:click=apply>{t!("apply")}</button>
            </div>
        </fieldset>
    }
}

fn operators(property: &Property) -> &'static [Operator] {
    use Operator::*;
    match property.value_type {
        ValueType::Text if property.choices.is_empty() => {
            &[Contains, StartsWith, Equal, NotEqual, Empty, NotEmpty]
        }
        ValueType::Text | ValueType::Boolean => &[Equal, NotEqual, Empty, NotEmpty],
        _ => &[AtLeast, AtMost, Equal, NotEqual, Empty, NotEmpty],
    }
}

fn word(operator: Operator) -> String {
    match operator {
        Operator::NotEqual => t!("op-not-equal"),
        Operator::AtLeast => t!("op-at-least"),
        Operator::AtMost => t!("op-at-most"),
        Operator::Contains => t!("op-contains"),
        Operator::StartsWith => t!("op-starts-with"),
        Operator::Empty => t!("op-empty"),
        Operator::NotEmpty => t!("op-not-empty"),
        _ => t!("op-equal"),
    }
}
