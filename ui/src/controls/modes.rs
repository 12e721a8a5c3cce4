//! Chooses a sync mode.

use leptos::prelude::*;
use walkdown_api::Mode;

#[component]
pub fn ModePicker(
    #[prop(into)] mode: Signal<Mode>,
    #[prop(into)] choose: Callback<Mode>,
) -> impl IntoView {
    let meaning = move || match mode.get() {
        Mode::Online => "Commits your changes and fetches those of others, by itself.",
        Mode::Manual => {
            "Fetches the changes of others by itself. Commits yours when you tap Commit."
        }
        Mode::Offline => "Uses the network only when you tap Commit, Sync or Download.",
    };
    let button = move |option: Mode| {
        view! {
            <button
                type="button"
                aria-pressed=move || (mode.get() == option).to_string()
                on:click=move |_| choose.run(option)
            >
                {option.to_string()}
            </button>
        }
    };
    view! {
        <div class="choice" role="group" aria-label="Sync mode">{Mode::ALL.map(button)}</div>
        <small>{meaning}</small>
    }
}
