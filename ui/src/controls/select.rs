//! A labelled choice among a few texts.

use leptos::prelude::*;

/// `choose` gets the index of the option, or nothing for the `blank` one before them.
pub fn select(
    label: String,
    blank: Option<String>,
    options: Vec<String>,
    chosen: impl Fn() -> Option<usize> + Copy + Send + Sync + 'static,
    choose: impl Fn(Option<usize>) + 'static,
) -> impl IntoView {
    let option = move |(index, text)| view! { <option value=index prop:selected=move || chosen() == Some(index)>{text}</option> };
    view! {
        <label>
            {label.clone()}
            <select aria-label=label.clone() on:change=move |event| choose(event_target_value(&event).parse().ok())>
                {blank.map(|text| view! { <option value="">{text}</option> })}
                {options.into_iter().enumerate().map(option).collect_view()}
            </select>
        </label>
    }
}
