//! Tells the outcome of something that the user started.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::Command;

use crate::controls::Icon;
use crate::transport::{call, sleep};

#[derive(Clone, Copy)]
pub struct Toasts(RwSignal<Option<Toast>>);

#[derive(Clone, PartialEq)]
struct Toast {
    text: String,
    good: bool,
}

impl Toasts {
    pub fn provide() -> Self {
        let toasts = Self(RwSignal::new(None));
        provide_context(toasts);
        toasts
    }

    pub fn get() -> Self {
        expect_context()
    }

    /// Goes away by itself.
    pub fn good(self, text: String) {
        let toast = Some(Toast { text, good: true });
        self.0.set(toast.clone());
        spawn_local(async move {
            sleep(5000).await;
            if self.0.get_untracked() == toast {
                self.clear();
            }
        });
    }

    /// Stays until it is closed or replaced.
    pub fn bad(self, text: String) {
        self.0.set(Some(Toast { text, good: false }));
    }

    pub fn clear(self) {
        self.0.set(None);
    }

    /// Runs a command whose success shows by itself.
    pub fn run<C: Command + 'static>(self, command: C) {
        spawn_local(async move {
            if let Err(error) = call(command).await {
                self.bad(error.message);
            }
        });
    }

    pub fn view(self) -> impl IntoView {
        let toast = move |Toast { text, good }| {
            view! {
                <div class="toast" class:bad=!good>
                    <Icon name=if good { "circle-check" } else { "circle-alert" } />
                    <span>{text}</span>
                    <button class="quiet" aria-label="Close" on:click=move |_| self.clear()>
                        <Icon name="x" />
                    </button>
                </div>
            }
        };
        view! { <div class="toasts" role="status">{move || self.0.get().map(toast)}</div> }
    }
}
