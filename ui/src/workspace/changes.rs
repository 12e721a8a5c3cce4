//! The list of uncommitted changes, and what the user can do about each.

use leptos::prelude::*;
use walkdown_api::{ChangeState, ChangeView, Changes, KeepMine, Revert};
use walkdown_model::text::excerpt;

use crate::controls::Icon;
use crate::format::{counted, display, moment};
use crate::load::{LoadedExt, load};
use crate::route::{Page, Router};
use crate::toast::Toasts;

const SHOWN_AT_ONCE: usize = 100;

/// The ways to settle a change, in the same words wherever it is shown.
#[derive(Clone)]
pub struct Choices(pub ChangeView);

impl Choices {
    pub fn problem(&self) -> Option<String> {
        let [mine, theirs] = self.values();
        match self.0.state {
            ChangeState::Pending => None,
            ChangeState::Conflict => {
                Some(format!("Conflict: you set {mine}, but someone else set {theirs}."))
            }
            ChangeState::Rejected => Some(format!(
                "Your {mine} was rejected. {}.",
                self.0.reason.as_deref().unwrap_or("")
            )),
        }
    }

    pub fn keep_label(&self) -> &'static str {
        if self.0.state == ChangeState::Conflict { "Keep mine" } else { "Try again" }
    }

    pub fn revert_label(&self) -> &'static str {
        match self.0.state {
            ChangeState::Pending => "Revert",
            ChangeState::Conflict => "Keep theirs",
            ChangeState::Rejected => "Discard",
        }
    }

    pub fn keep(&self, toasts: Toasts) {
        let ChangeView { object, field, theirs, .. } = self.0.clone();
        toasts.run(KeepMine { object, field, seen: theirs });
    }

    pub fn revert(&self, toasts: Toasts) {
        toasts.run(Revert { object: self.0.object, field: Some(self.0.field.clone()) });
    }

    fn values(&self) -> [String; 2] {
        [&self.0.mine, &self.0.theirs].map(|value| match value {
            Some(value) => excerpt(&display(Some(value), self.0.unit.as_deref())),
            None => "no value".into(),
        })
    }
}

#[component]
pub fn ChangesPage() -> impl IntoView {
    let loaded = load(|| Some(Changes));
    let limit = RwSignal::new(SHOWN_AT_ONCE);
    let total = move || loaded.ready(Vec::len);
    // What needs a decision comes first, and then the newest.
    let shown = Memo::new(move |_| {
        let mut changes = loaded.ready(Vec::clone).unwrap_or_default();
        changes.reverse();
        changes.sort_by_key(|change| change.state == ChangeState::Pending);
        changes.truncate(limit.get());
        changes
    });
    let summary = move || match total() {
        Some(0) => "Everything is committed".into(),
        Some(total) => format!("{} saved on this device", counted(total as u64, "change")),
        None => loaded.failure().unwrap_or("Loading…".into()),
    };
    view! {
        <section class="pane page stack" aria-label="Uncommitted changes">
            <header data-style="PaneHeader">
                <h2 data-style="Heading">"Uncommitted changes"</h2>
                <p data-style="Caption">{summary}</p>
            </header>
            <ul class="changes">
                {move || shown.get().into_iter().map(entry).collect_view()}
                <li hidden=move || total().is_none_or(|total| total <= limit.get())>
                    <button on:click=move |_| *limit.write() += SHOWN_AT_ONCE>"Show more"</button>
                </li>
            </ul>
        </section>
    }
}

fn entry(change: ChangeView) -> impl IntoView {
    let (router, toasts) = (Router::get(), Toasts::get());
    let ChangeView { object, object_name, label, made_at, .. } = change.clone();
    let choices = Choices(change);
    let [mine, theirs] = choices.values();
    let (keep, revert) = (choices.clone(), choices.clone());
    let problem = choices.problem();
    view! {
        <li>
            <button class="quiet what" on:click=move |_| router.go(object, Page::Details)>
                <strong>{object_name}</strong>
                <span>{format!("{label}: {theirs} → ")}<b>{mine}</b></span>
                <small>{moment(made_at)}</small>
                {problem.clone().map(|text| view! { <span class="error"><Icon name="circle-alert" />{text}</span> })}
            </button>
            <div class="actions">
                <button hidden=problem.is_none() on:click=move |_| keep.keep(toasts)>
                    {choices.keep_label()}
                </button>
                <button on:click=move |_| revert.revert(toasts)>{choices.revert_label()}</button>
            </div>
        </li>
    }
}
