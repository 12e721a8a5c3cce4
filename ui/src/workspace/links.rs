//! Opens the objects of the links that the app is handed.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ErrorCode, Item, Open, Reach, Result, TakeLink};
use walkdown_model::ObjectId;

use crate::controls::is_form_open;
use crate::services::Services;
use crate::transport::{call, sleep};

const GLANCE_MILLISECONDS: i32 = 300;

pub(super) fn follow(Services { device, toasts, popups, router, owner, .. }: Services) {
    let news = Memo::new(move |_| device.status.with(|now| now.has_link.then_some(now.revision)));
    let open = move || async move {
        let Ok(Some(id)) = call(TakeLink).await else { return };
        let found = find(id).await;
        // What the user is entering goes first.
        while is_form_open() {
            sleep(GLANCE_MILLISECONDS).await;
        }
        match found {
            _ if owner.is_disposed() => {}
            Ok(item) => {
                popups.close();
                router.open_hit(&item, || ());
            }
            Err(error) => toasts.bad(t!("link-fails", cause = error.message)),
        }
    };
    Effect::new(move || _ = news.get().map(|_| spawn_local(open())));
}

async fn find(id: ObjectId) -> Result<Item> {
    let view = match call(Open { id }).await {
        Err(error) if error.code == ErrorCode::NotFound => {
            call(Reach { id }).await?;
            call(Open { id }).await
        }
        own => own,
    };
    view.map(|view| view.item)
}
