//! The editors that offer something to choose from.

use leptos::prelude::*;
use walkdown_api::{Item, Search};
use walkdown_model::text::fold;
use walkdown_model::{Choice, Value};

use super::Draft;
use super::sheet::{Sheet, in_words, sheet};
use crate::controls::Icon;
use crate::format::{display, whereabouts};
use crate::load::{LoadedExt, load};

/// More than this are reached by typing.
const SHOWN: usize = 50;
/// A list of up to this many needs no search box.
const FEW: usize = 8;

/// Two buttons and not a switch, because "not answered" is a third state.
pub(super) fn yes_or_no(draft: Draft, name: String) -> AnyView {
    let button = move |answer: bool| {
        let value = Value::Boolean(answer);
        let text = display(Some(&value), None);
        let chosen =
            Memo::new(move |_| draft.look(|view| view.shown() == Some(&value)).unwrap_or(false));
        view! {
            <button aria-pressed=move || chosen.get().to_string() on:click=move |_| draft.choose(Some(Value::Boolean(answer)), || ())>
                {text}
            </button>
        }
    };
    view! {
        <div class="choice" role="group" aria-label=name>
            {button(true)}
            {button(false)}
            <button class="quiet" aria-label=t!("clear") disabled=move || draft.value().is_none() on:click=move |_| draft.choose(None, || ())>
                <Icon name="x" />
            </button>
        </div>
    }
    .into_any()
}

pub(super) fn choices(draft: Draft, name: String) -> AnyView {
    sheet(draft, name, "chevron-down", in_words(draft, t!("choose")).into_any(), |sheet| {
        let typed = RwSignal::new(String::new());
        let offered = Memo::new(move |_| {
            sheet.draft.look(|view| view.offered.clone()).flatten().unwrap_or_default()
        });
        let unit = sheet.draft.look(|view| view.property.unit.clone()).flatten();
        let options = Memo::new(move |_| {
            let option = |Choice { value, label, .. }| {
                (
                    label.unwrap_or_else(|| display(Some(&value), unit.as_deref())),
                    String::new(),
                    value,
                )
            };
            let wanted = fold(typed.read().trim());
            Some(
                offered
                    .get()
                    .into_iter()
                    .map(option)
                    .filter(|(text, ..)| fold(text).contains(&wanted))
                    .take(SHOWN + 1)
                    .collect(),
            )
        });
        picker(
            sheet,
            Some(typed).filter(|_| offered.read().len() > FEW),
            options,
            Signal::stored(None),
        )
    })
}

/// The device's database searches and pages, so the size of the project does not matter.
pub(super) fn reference(draft: Draft, name: String) -> AnyView {
    sheet(draft, name, "search", in_words(draft, t!("choose")).into_any(), |sheet| {
        let typed = RwSignal::new(String::new());
        let among = Memo::new(move |_| {
            sheet.draft.look(|view| view.targets.as_deref().cloned()).flatten().unwrap_or_default()
        });
        let hits = load(move || {
            Some(Search { text: typed.get(), limit: SHOWN as u32 + 1, among: Some(among.get()) })
        });
        let options = Memo::new(move |_| {
            let option = |(item, path): &(Item, Vec<String>)| {
                (item.name.clone(), whereabouts(item, path), Value::Reference(item.id))
            };
            hits.ready(|hits| hits.items.iter().map(option).collect())
        });
        picker(sheet, Some(typed), options, Signal::derive(move || hits.failure()))
    })
}

/// A text, what tells it from its namesakes, and its value. `None` while they are being read.
type Options = Memo<Option<Vec<(String, String, Value)>>>;

fn picker(
    sheet: Sheet,
    typed: Option<RwSignal<String>>,
    options: Options,
    failure: Signal<Option<String>>,
) -> AnyView {
    let pick = move |(text, _, value): (String, String, Value)| {
        sheet.draft.name_link(&text);
        sheet.save(Some(value));
    };
    let option = move |option: (String, String, Value)| {
        let (text, detail, value) = option.clone();
        view! {
            <button class="quiet what" aria-current=(sheet.draft.value() == Some(value)).then_some("true") on:click=move |_| pick(option.clone())>
                <span>{text}</span>
                <small>{detail}</small>
            </button>
        }
    };
    let notice = move || match options.read().as_ref().map(Vec::len) {
        None => failure.get().or(Some(t!("searching"))),
        Some(0) => Some(t!("nothing-matches")),
        Some(count) => (count > SHOWN).then(|| t!("type-to-narrow")),
    };
    let search = |typed: RwSignal<String>| {
        view! { <input class="narrow" autofocus autocomplete="off" maxlength="200" aria-label=t!("search") placeholder=t!("search") bind:value=typed /> }
    };
    view! {
        {typed.map(search)}
        <div class="options">{move || options.get().into_iter().flatten().take(SHOWN).map(option).collect_view()}</div>
        {move || notice().map(|text| view! { <small role="status">{text}</small> })}
        {sheet.actions(())}
    }
    .into_any()
}
