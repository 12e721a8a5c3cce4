//! A form's command: what it is doing, and why it failed.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Command, Error, Result};

use crate::controls::failure;
use crate::saves::Saves;
use crate::transport::call;

#[derive(Clone, Copy)]
pub struct Task {
    pub error: RwSignal<Option<Error>>,
    doing: RwSignal<Option<String>>,
}

impl Task {
    pub fn new() -> Self {
        Self { error: RwSignal::new(None), doing: RwSignal::new(None) }
    }

    pub fn is_busy(self) -> bool {
        self.doing.read().is_some()
    }

    /// `done` is called on success, if the form is still there.
    pub fn run<C: Command + 'static>(
        self,
        doing: String,
        command: C,
        done: impl FnOnce(C::Reply) + 'static,
    ) {
        self.run_anyway(doing, command, move |reply| {
            if !self.doing.is_disposed() {
                done(reply);
            }
        });
    }

    /// For a command whose success takes the form away.
    pub fn run_anyway<C: Command + 'static>(
        self,
        doing: String,
        command: C,
        done: impl FnOnce(C::Reply) + 'static,
    ) {
        self.wait_for(doing, call(command), done);
    }

    /// For an edit, which may ask for the password on its way.
    pub fn save<C: Command + 'static>(
        self,
        saves: Saves,
        command: impl Fn() -> C + 'static,
        done: impl FnOnce(C::Reply) + 'static,
    ) {
        self.wait_for(t!("saving"), saves.call(command), done);
    }

    pub fn wait_for<T>(
        self,
        doing: String,
        reply: impl Future<Output = Result<T>> + 'static,
        done: impl FnOnce(T) + 'static,
    ) {
        self.error.set(None);
        self.doing.set(Some(doing));
        spawn_local(async move {
            let outcome = reply.await;
            self.doing.try_set(None);
            outcome.map_or_else(|error| drop(self.error.try_set(Some(error))), done);
        });
    }

    pub fn view(self) -> impl IntoView {
        let doing = |text| view! { <p class="doing" role="status"><progress />{text}</p> };
        let error = |error: Error| failure(error.to_string());
        (move || self.doing.get().map(doing), move || self.error.get().map(error))
    }
}
