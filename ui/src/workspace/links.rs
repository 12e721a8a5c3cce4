//! Opens the objects of the links that the app is handed.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::TakeLink;

use crate::controls::is_form_open;
use crate::load::reach;
use crate::services::Services;
use crate::time::sleep;
use crate::transport::call;

const GLANCE_MILLISECONDS: i32 = 300;

pub(super) fn follow(Services { device, toasts, popups, router, owner, .. }: Services) {
    let news = Memo::new(move |_| device.status.with(|now| now.has_link.then_some(now.revision)));
    let open = move || async move {
        let Ok(Some(id)) = call(TakeLink).await else { return };
        let found = reach(id).await;
        // What the user is entering goes first.
        while is_form_open() {
            sleep(GLANCE_MILLISECONDS).await;
        }
        match found {
            _ if owner.is_disposed() => {}
            Ok(view) => {
                popups.close();
                router.open_hit(&view.item, || ());
            }
            Err(error) => toasts.bad(t!("link-fails", cause = error.message)),
        }
    };
    Effect::new(move || _ = news.get().map(|_| spawn_local(open())));
}
