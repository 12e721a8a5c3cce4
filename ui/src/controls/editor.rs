//! The editors of single fields.

use leptos::ev::KeyboardEvent;
use leptos::html::Div;
use leptos::prelude::*;
use walkdown_markup::Kind;
use walkdown_model::Value;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::calendar::Calendar;
use super::draft::Draft;
use super::{Icon, scroll_into_sight};
use crate::format::{caption, display};
use crate::models::FieldModel;
use crate::route::Router;

/// `kind` is the element that the template placed.
pub fn editor(field: FieldModel, kind: Kind) -> AnyView {
    let (object, spotlight, node) =
        (field.content.handle().id, Router::get().spotlight, NodeRef::<Div>::new());
    let draft = Draft::new(field);
    Effect::new(move || {
        let own = draft.view.get_untracked().map(|view| (object, view.field));
        if let Some(node) = node.get().filter(|_| own.is_some() && *spotlight.read() == own) {
            spotlight.set(None);
            request_animation_frame(move || {
                scroll_into_sight(
                    &node.closest("[data-style=PropertyRow]").ok().flatten().unwrap_or(node.into()),
                )
            });
        }
    });
    let (name, unit) = draft
        .view
        .get_untracked()
        .map(|view| (caption(&view.field, &view.name), view.unit))
        .unwrap_or_default();
    let control = match kind {
        Kind::BoolEditor => yes_or_no(draft, name),
        Kind::TextEditor => text_area(draft, name),
        Kind::DateEditor => date(draft, name),
        _ => {
            let unit = unit.map(|unit| view! { <span class="unit">{unit}</span> });
            view! { <label class="field">{line(draft, name, "")}{unit}</label> }.into_any()
        }
    };
    let error = move || {
        draft.error.get().map(|message| {
            view! { <p class="error" role="alert"><Icon name="circle-alert" />{message}</p> }
        })
    };
    let warned = move || draft.view.read().as_ref().is_some_and(|view| view.warning.is_some());
    view! {
        <div class="editor" node_ref=node class:invalid=move || draft.error.read().is_some() class:warned=warned>
            {control}
            {error}
        </div>
    }
    .into_any()
}

fn line(draft: Draft, name: String, placeholder: &'static str) -> impl IntoView {
    view! {
        <input
            class="entry"
            aria-label=name
            inputmode="decimal"
            enterkeyhint="next"
            autocomplete="off"
            placeholder=placeholder
            prop:value=move || draft.text()
            on:input=move |event| draft.type_text(event_target_value(&event))
            on:keydown=move |event| on_key(draft, &event)
            on:blur=move |_| draft.leave()
        />
    }
}

/// A text area, because an input would drop the line breaks of a value. The style sheet makes it
/// as high as the copy of its text in `data-text`.
fn text_area(draft: Draft, name: String) -> AnyView {
    view! {
        <label class="field growing" data-text=move || draft.text()>
            <textarea
                class="entry"
                aria-label=name
                rows="1"
                enterkeyhint="next"
                prop:value=move || draft.text()
                on:input=move |event| draft.type_text(event_target_value(&event))
                on:keydown=move |event| on_key(draft, &event)
                on:blur=move |_| draft.leave()
            />
        </label>
    }
    .into_any()
}

/// Two buttons and not a switch, because "not answered" is a third state.
fn yes_or_no(draft: Draft, name: String) -> AnyView {
    let button = move |answer: bool| {
        let value = Value::Boolean(answer);
        let text = display(Some(&value), None);
        let chosen = Memo::new(move |_| draft.value().as_ref() == Some(&value));
        view! {
            <button
                aria-pressed=move || chosen.get().to_string()
                on:click=move |_| draft.choose(answer.to_string())
            >
                {text}
            </button>
        }
    };
    view! {
        <div class="choice" role="group" aria-label=name>
            {button(true)}
            {button(false)}
            <button
                class="quiet"
                aria-label=t!("clear")
                disabled=move || draft.value().is_none()
                on:click=move |_| draft.choose(String::new())
            >
                <Icon name="x" />
            </button>
        </div>
    }
    .into_any()
}

fn date(draft: Draft, name: String) -> AnyView {
    let picking = RwSignal::new(false);
    let title = name.clone();
    let calendar = move || {
        let chosen = match untrack(|| draft.value()) {
            Some(Value::Date(date)) => Some(date),
            _ => None,
        };
        let close = Callback::new(move |text: Option<String>| {
            picking.set(false);
            text.into_iter().for_each(|text| draft.choose(text));
        });
        picking.get().then(|| view! { <Calendar title=title.clone() chosen close /> })
    };
    view! {
        <div class="field">
            {line(draft, name.clone(), "YYYY-MM-DD")}
            <button class="quiet" aria-label=t!("pick-field", name = name) on:click=move |_| picking.set(true)>
                <Icon name="calendar" />
            </button>
        </div>
        {calendar}
    }
    .into_any()
}

/// Enter saves and moves on, Shift and Enter breaks the line, and Escape cancels.
fn on_key(draft: Draft, event: &KeyboardEvent) {
    match event.key().as_str() {
        "Enter" if !event.shift_key() && !event.is_composing() => {
            event.prevent_default();
            let from: HtmlElement = event_target(event);
            draft.save(move || focus_next(&from).unwrap_or(()));
        }
        "Escape" => draft.cancel(),
        _ => {}
    }
}

fn focus_next(from: &HtmlElement) -> Option<()> {
    document().active_element().filter(|active| active == &**from)?;
    let all = document().query_selector_all(".entry, .choice > :first-child").ok()?;
    let mut all = (0..all.length()).filter_map(|index| all.get(index));
    all.find(|node| node == &***from)?;
    let next: HtmlElement = all.next()?.unchecked_into();
    next.focus().ok()?;
    // Typing then replaces the last reading, as it does after Tab.
    next.dyn_ref::<web_sys::HtmlInputElement>()?.select();
    Some(())
}
