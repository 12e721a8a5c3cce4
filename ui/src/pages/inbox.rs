//! The user's notifications, and what they watch.

use leptos::prelude::*;
use walkdown_api::{ChangeInbox, ReadInbox};
use walkdown_model::{InboxEdit, Notice, Watched};

use super::Frame;
use crate::format::{moment, watched};
use crate::language::spoken;
use crate::load::{LoadedExt, load, reach};
use crate::route::{Page, Router};
use crate::toast::Toasts;

#[component]
pub fn InboxPage() -> impl IntoView {
    let (router, toasts, loaded) = (Router::get(), Toasts::get(), load(|| Some(ReadInbox)));
    let inbox = Memo::new(move |_| loaded.ready(Clone::clone).unwrap_or_default());
    let unread = move || inbox.read().unread().collect::<Vec<_>>();
    let summary = Signal::derive(move || match loaded.ready(|inbox| inbox.notices.is_empty()) {
        Some(true) => t!("inbox-empty"),
        Some(false) => t!("unread-count", count = unread().len()),
        None => loaded.failure().unwrap_or(t!("loading")),
    });
    let change = move |edit| toasts.run(ChangeInbox { edit });
    let notice = move |Notice { id, at, object, subject, message, details, is_read }| {
        let open = move |_| {
            change(InboxEdit::Read(vec![id]));
            toasts.wait_for(reach(object), move |_| router.go(object, Page::Details));
        };
        view! {
            <li class="notice">
                <button class="quiet what" on:click=open>
                    <span class="head"><strong>{spoken(&subject)}</strong>{(!is_read).then(|| view! { <span class="chip">{t!("notice-new")}</span> })}</span>
                    <span>{message}</span>
                    <small>{moment(at)}</small>
                </button>
                {(!details.is_empty()).then(|| view! { <details><summary>{t!("details")}</summary>{details}</details> })}
            </li>
        }
    };
    let watch = move |(what, name): (Watched, String)| {
        view! {
            <li>
                <span class="what">{watched(what, &name)}</span>
                <button on:click=move |_| change(InboxEdit::Unwatch(what))>{t!("stop-watching")}</button>
            </li>
        }
    };
    let actions = view! { <button hidden=move || unread().is_empty() on:click=move |_| change(InboxEdit::Read(unread()))>{t!("mark-all-read")}</button> };
    view! {
        <Frame title=t!("inbox") summary actions=actions.into_any()>
            <details class="watches" hidden=move || inbox.read().watches.is_empty()>
                <summary>{move || t!("watches-count", count = inbox.read().watches.len())}</summary>
                <ul class="entries">{move || inbox.get().watches.into_iter().map(watch).collect_view()}</ul>
            </details>
            <ul class="entries"><For each=move || inbox.get().notices key=|one| (one.id, one.is_read) children=notice /></ul>
        </Frame>
    }
}
