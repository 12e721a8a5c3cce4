//! Who is logged in to what, and the ways out.

use leptos::prelude::*;
use walkdown_api::{Connection, LogOut, SwitchProject};

use crate::app::Device;
use crate::controls::{Dialog, Icon};
use crate::format::counted;
use crate::toast::Toasts;

#[component]
pub fn Account() -> impl IntoView {
    let (status, toasts) = (Device::get().status, Toasts::get());
    let current = Memo::new(move |_| status.read().current.clone());
    let open = RwSignal::new(false);
    let dialog = move |Connection { project, user, url, unsent, .. }| {
        let remote = url.is_some();
        let who = url.map_or("This project is kept on this device.".into(), |url| {
            format!("Logged in as {user} at {url}. After logging out, you need the server to get back in.")
        });
        let kept = (unsent.total() > 0).then(|| {
            format!("Uncommitted work stays on this device: {}.", counted(unsent.total(), "change"))
        });
        view! {
            <Dialog title=project close=Callback::new(move |()| open.set(false))>
                <p>{who}</p>
                {kept.map(|text| view! { <p class="note">{text}</p> })}
                <div class="actions">
                    <button hidden=!remote on:click=move |_| toasts.run(LogOut)>
                        <Icon name="log-out" />
                        "Log out"
                    </button>
                    <button on:click=move |_| toasts.run(SwitchProject { to: None })>
                        <Icon name="folder" />
                        "Switch project"
                    </button>
                </div>
            </Dialog>
        }
    };
    view! {
        <button class="quiet account" aria-label="Project and account" on:click=move |_| open.set(true)>
            <img src="icon.svg" alt="" />
            <strong>{move || current.get().map(|current| current.project)}</strong>
            <Icon name="chevron-down" />
        </button>
        {move || current.get().filter(|_| open.get()).map(dialog)}
    }
}
