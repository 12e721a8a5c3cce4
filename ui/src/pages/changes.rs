//! The uncommitted changes, and what the user can do about each.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ChangeState, ChangeView, Changes};
use walkdown_model::{Field, Selection};

use super::Frame;
use crate::choices::{Choices, revert};
use crate::controls::Icon;
use crate::format::moment;
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::popups::{Popup, Popups};
use crate::route::Router;
use crate::time::sleep;
use crate::toast::Toasts;
use crate::workspace::Syncing;

const SHOWN_AT_ONCE: usize = 100;
/// The next change slides under the finger, where a double tap would settle it too.
const PAUSE_AFTER_TAP_MS: i32 = 600;

#[component]
pub fn ChangesPage() -> impl IntoView {
    let (toasts, popups) = (Toasts::get(), Popups::get());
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
    let summary = Signal::derive(move || match total() {
        Some(0) => t!("all-committed"),
        Some(total) => t!("changes-saved", count = total),
        None => loaded.failure().unwrap_or(t!("loading")),
    });
    let paused = RwSignal::new(false);
    let none = move || total().is_none_or(|total| total == 0);
    let actions = view! {
        <button hidden=none on:click=move |_| popups.open(Popup::Export)>{t!("export")}</button>
        <button hidden=none on:click=move |_| revert(toasts, Selection::All)>{t!("revert-all")}</button>
    };
    view! {
        <Frame title=t!("uncommitted-changes") summary actions=actions.into_any()>
            <ul class="entries changes">
                {move || shown.get().into_iter().map(|change| entry(change, paused)).collect_view()}
                <li hidden=move || total().is_none_or(|total| total <= limit.get())>
                    <button on:click=move |_| *limit.write() += SHOWN_AT_ONCE>{t!("show-more")}</button>
                </li>
            </ul>
        </Frame>
    }
}

fn entry(change: ChangeView, paused: RwSignal<bool>) -> impl IntoView {
    let (router, toasts, syncing) = (Router::get(), Toasts::get(), Syncing::get());
    let ChangeView { object, object_name, field, state, reason, made_at, .. } = change.clone();
    let stands = state == ChangeState::Pending && field == Some(Field::Acceptance);
    let choices = Choices(change);
    let (icon, word, tone) = match state {
        ChangeState::Pending => ("pencil", t!("pending"), ""),
        ChangeState::Conflict => ("circle-alert", t!("conflict"), "bad"),
        ChangeState::Rejected => ("circle-alert", t!("rejected"), "bad"),
    };
    let (first, second) = (choices.clone(), choices.clone());
    let go_on = move |_| match state {
        ChangeState::Pending => syncing.start(first.0.selection()),
        _ => first.keep(toasts),
    };
    let pause = move |_| {
        paused.set(true);
        spawn_local(async move {
            sleep(PAUSE_AFTER_TAP_MS).await;
            paused.try_set(false);
        });
    };
    let go_on_label =
        if state == ChangeState::Pending { t!("commit-this") } else { choices.keep_label() };
    view! {
        <li>
            <button class="quiet what" on:click=move |_| router.go_to_field(object, field.clone())>
                <span class="head">
                    <strong>{if object_name.is_empty() { t!("object-left") } else { object_name }}</strong>
                    <span class=format!("chip {tone}")><Icon name=icon />{word}</span>
                </span>
                <span>{choices.summary()}</span>
                <small hidden=state == ChangeState::Conflict>{moment(made_at)}</small>
                {reason.map(|text| view! { <span class="error">{spoken(&text)}</span> })}
                {(state == ChangeState::Conflict).then(|| sides(&choices))}
            </button>
            <div class="actions" on:click=pause>
                <button class="primary" disabled=paused on:click=go_on>{go_on_label}</button>
                <button disabled=paused hidden=stands on:click=move |_| second.revert(toasts)>{choices.revert_label()}</button>
            </div>
        </li>
    }
}

fn sides(choices: &Choices) -> impl IntoView + use<> {
    let change = &choices.0;
    let theirs = choices.whole_value(&change.theirs);
    let theirs = change
        .in_bin_with
        .as_ref()
        .map(|name| t!("and-deleted", value = &theirs, name = name))
        .unwrap_or(theirs);
    let sides = [
        (t!("original"), choices.whole_value(&change.original), None),
        (t!("mine"), choices.whole_value(&change.mine), Some(moment(change.made_at))),
        (t!("theirs"), theirs, choices.their_origin()),
    ];
    let side = |(whose, value, origin)| view! { <span><small>{whose}</small><b>{value}</b><small>{origin}</small></span> };
    view! { <span class="sides">{sides.map(side)}</span> }
}
