//! Chooses a sync mode.

use leptos::prelude::*;
use walkdown_api::Mode;

#[component]
pub fn ModePicker(
    #[prop(into)] mode: Signal<Mode>,
    #[prop(into)] choose: Callback<Mode>,
) -> impl IntoView {
    let meaning = move || match mode.get() {
        Mode::Online => t!("online-meaning"),
        Mode::Manual => {
            t!("manual-meaning")
        }
        Mode::Offline => t!("offline-meaning"),
    };
    let button = move |option: Mode| {
        view! {
            <button
                type="button"
                aria-pressed=move || (mode.get() == option).to_string()
                on:click=move |_| choose.run(option)
            >
                {mode_name(option)}
            </button>
        }
    };
    view! {
        <div class="choice" role="group" aria-label=t!("sync-mode")>{Mode::ALL.map(button)}</div>
        <small>{meaning}</small>
    }
}

pub fn mode_name(mode: Mode) -> String {
    match mode {
        Mode::Online => t!("online"),
        Mode::Manual => t!("manual"),
        Mode::Offline => t!("offline"),
    }
}
