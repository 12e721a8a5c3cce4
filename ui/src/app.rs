//! Follows the device's status, and shows the first screen or the open project.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Mode, Status, Watch};

use crate::developer::Developer;
use crate::language::adopt;
use crate::lifecycle;
use crate::presses::Presses;
use crate::template::Library;
use crate::time::sleep;
use crate::toast::Toasts;
use crate::transport::call;
use crate::welcome::Welcome;
use crate::workspace::Workspace;

#[derive(Clone, Copy)]
pub struct Device {
    pub status: RwSignal<Status>,
    /// Changes whenever what was read from the replica may be out of date.
    pub content: Memo<u64>,
    pub mode: Memo<Mode>,
    pub priority_threshold: Memo<u8>,
}

impl Device {
    pub fn get() -> Self {
        expect_context()
    }
}

#[component]
pub fn App() -> impl IntoView {
    let status = RwSignal::new(Status::default());
    let mode =
        Memo::new(move |_| status.read().current.as_ref().map(|c| c.mode).unwrap_or_default());
    let priority_threshold = Memo::new(move |_| status.read().preferences.priority_threshold);
    provide_context(Device {
        status,
        priority_threshold,
        content: Memo::new(move |_| status.read().content),
        mode,
    });
    lifecycle::follow(Presses::follow());
    let toasts = Toasts::provide();
    let library = Library::provide(Developer::provide());
    let theme_fault = move || library.custom("Theme")?.root.clone().err();
    let (started, lost) = (RwSignal::new(false), RwSignal::new(None));

    spawn_local(async move {
        let (mut seen, mut spoken) = (None, None);
        loop {
            match call(Watch { seen }).await {
                Ok(next) => {
                    seen = Some(next.revision);
                    let language = next.preferences.language;
                    if spoken.replace(language) != Some(language) {
                        adopt(language);
                    }
                    status.set(next);
                    started.set(true);
                    lost.set(None);
                }
                Err(error) => {
                    seen = None;
                    lost.set(Some(error.to_string()));
                    sleep(2000).await;
                }
            }
        }
    });

    let screen = Memo::new(move |_| {
        let project = status.read().current.as_ref().map(|current| current.key);
        (started.get() && library.is_loaded())
            .then_some((project, status.read().preferences.language))
    });
    // What a toast tells of one user's work is not for the next.
    Effect::new(move |was_open: Option<bool>| {
        if was_open == Some(true) {
            toasts.clear();
        }
        screen.get().is_some_and(|(project, _)| project.is_some())
    });
    view! {
        {move || lost.get().or_else(theme_fault).map(|message| view! { <p class="banner bad" role="alert">{message}</p> })}
        <For
            each=move || screen.get()
            key=|screen| *screen
            children=|(project, _)| match project {
                Some(key) => view! { <Workspace key /> }.into_any(),
                None => view! { <Welcome /> }.into_any(),
            }
        />
        {toasts.view()}
    }
}
