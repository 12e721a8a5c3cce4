//! What of an object the user wants to be told about.

use leptos::prelude::*;
use walkdown_api::{ChangeInbox, WatchOption, Watchable};
use walkdown_model::{InboxEdit, ObjectId};

use crate::controls::Icon;
use crate::format::watched;
use crate::load::{LoadedExt, load};
use crate::toast::Toasts;

pub fn watch(object: ObjectId) -> impl IntoView {
    let (toasts, loaded) = (Toasts::get(), load(move || Some(Watchable { object })));
    let options = Memo::new(move |_| loaded.ready(Vec::clone).unwrap_or_default());
    let entry = move |(index, WatchOption { watched: what, name, .. }): (usize, _)| {
        let (is_on, label) =
            (move || options.read().get(index).is_some_and(|one| one.is_on), watched(what, &name));
        let toggle = move |_| {
            toasts.run(ChangeInbox {
                edit: if is_on() {
                    InboxEdit::Unwatch(what)
                } else {
                    InboxEdit::Watch(what, name.clone())
                },
            })
        };
        view! {
            <button class="quiet" role="checkbox" aria-checked=move || is_on().to_string() on:click=toggle>
                <Icon name=Signal::derive(move || if is_on() { "square-check" } else { "square" }.to_owned()) />
                <span>{label}</span>
            </button>
        }
    };
    view! {
        <p>{t!("watch-explained")}</p>
        <div class="menu"><For each=move || options.get().into_iter().enumerate() key=|(index, _)| *index children=entry /></div>
    }
}
