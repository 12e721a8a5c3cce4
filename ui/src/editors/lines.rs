//! The editors that are typed into, and their keys.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::Draft;
use super::scan::scan_into;
use super::spelling::spell;
use crate::format::formatted;

/// Marks the editor that Enter has moved the focus to, until the user does anything with it.
const IN_PASSING: &str = "data-in-passing";

/// Whether the focus is in an editor that the user has not chosen. A scan is then not meant for it.
pub fn is_in_passing() -> bool {
    document().active_element().is_some_and(|active| active.has_attribute(IN_PASSING))
}

fn settle_in(event: &web_sys::Event) {
    event_target::<HtmlElement>(event).remove_attribute(IN_PASSING).ok();
}

/// The default shows where the value would.
fn placeholder(draft: Draft) -> Option<String> {
    draft.look(|view| view.property.default.as_ref().map(|value| spell(Some(value))))?
}

/// Out of focus it shows the number in the property's format, and in focus with every digit.
pub(super) fn number(draft: Draft, name: String) -> AnyView {
    let unit = move || {
        draft
            .look(|view| view.property.unit.clone())?
            .map(|unit| view! { <span class="unit">{unit}</span> })
    };
    let formatted = move || {
        let text = draft.look(|view| {
            Some(formatted(view.value.as_ref()?.as_number()?, view.property.format.as_ref()?))
        })?;
        text.filter(|_| draft.text() == spell(draft.value().as_ref()))
    };
    view! {
        <label class="field number">
            <span data-formatted=formatted>{line(draft, name, "decimal", String::new())}</span>
            {unit}
        </label>
    }
    .into_any()
}

pub(super) fn line(
    draft: Draft,
    name: String,
    keyboard: &'static str,
    pattern: String,
) -> impl IntoView {
    view! {
        <input
            class="entry"
            aria-label=name
            inputmode=keyboard
            enterkeyhint="next"
            autocomplete="off"
            placeholder=move || placeholder(draft).unwrap_or(pattern.clone())
            prop:value=move || draft.text()
            on:input=move |event| { settle_in(&event); draft.type_text(event_target_value(&event)) }
            on:keydown=move |event| on_key(draft, &event)
            on:pointerdown=|event| settle_in(&event)
            on:blur=move |event| { settle_in(&event); draft.leave() }
            on:reset=move |_| draft.cancel()
        />
    }
}

/// A text area, because an input would drop the line breaks of a value. The style sheet makes it
/// as high as the copy of its text in `data-text`.
pub(super) fn text_area(draft: Draft, name: String) -> AnyView {
    let multiline = untrack(|| draft.look(|view| view.property.multiline)).unwrap_or(false);
    let has_focus = RwSignal::new(false);
    // A keyboard on the screen has no Shift and Enter, so in the dialog Enter breaks the line.
    let on_key = move |event: KeyboardEvent| {
        let breaks = multiline
            && event.key() == "Enter"
            && !event.ctrl_key()
            && dialog_of(&event_target(&event)).is_some();
        (!breaks).then(|| on_key(draft, &event));
    };
    view! {
        <label class="field growing" class:multiline=multiline data-text=move || draft.text()>
            <textarea
                class="entry"
                aria-label=name
                rows="1"
                enterkeyhint=if multiline { "enter" } else { "next" }
                placeholder=move || placeholder(draft)
                prop:value=move || draft.text()
                on:input=move |event| { settle_in(&event); draft.type_text(event_target_value(&event)) }
                on:keydown=on_key
                on:focus=move |_| has_focus.set(true)
                on:pointerdown=|event| settle_in(&event)
                on:blur=move |event| {
                    settle_in(&event);
                    has_focus.try_set(false);
                    draft.leave();
                }
                on:reset=move |_| draft.cancel()
            />
        </label>
        {scan_into(draft, has_focus.into())}
    }
    .into_any()
}

/// Enter saves and moves on, Shift and Enter breaks the line, and Escape cancels.
fn on_key(draft: Draft, event: &KeyboardEvent) {
    match event.key().as_str() {
        "Enter" if !event.shift_key() && !event.is_composing() => {
            event.prevent_default();
            let from: HtmlElement = event_target(event);
            draft.save(move || move_on(&from).unwrap_or(()));
        }
        "Escape" => draft.cancel(),
        _ => {}
    }
}

fn dialog_of(node: &HtmlElement) -> Option<web_sys::Element> {
    node.closest("dialog").ok()?
}

/// To the next editor. After the last one of a dialog comes its main button.
fn move_on(from: &HtmlElement) -> Option<()> {
    document().active_element().filter(|active| active == &**from)?;
    let dialog = dialog_of(from);
    let all = dialog
        .clone()
        .or(document().document_element())?
        .query_selector_all(".entry, .editor .choice > :first-child, .pick:enabled")
        .ok()?;
    let mut all = (0..all.length()).filter_map(|index| all.get(index));
    all.find(|node| node == &***from)?;
    let Some(next) = all.next().map(|next| next.unchecked_into::<HtmlElement>()) else {
        dialog?.query_selector(".primary").ok()??.unchecked_into::<HtmlElement>().click();
        return None;
    };
    next.focus().ok()?;
    next.set_attribute(IN_PASSING, "").ok()?;
    // Typing then replaces the last reading, as it does after Tab.
    next.dyn_ref::<web_sys::HtmlInputElement>()?.select();
    Some(())
}
