//! The way to the pages, and the choice of sync mode.

use leptos::prelude::*;
use walkdown_api::{LogOut, SetMode};

use super::Popups;
use crate::app::Device;
use crate::controls::{Icon, ModePicker};
use crate::route::{Page, Router};
use crate::toast::Toasts;

pub fn menu() -> impl IntoView {
    let (popups, router, toasts) = (Popups::get(), Router::get(), Toasts::get());
    let current = Device::get().status.get_untracked().current;
    let remote = current.filter(|current| current.profile.is_some());
    let leave = if remote.is_some() { "Log out" } else { "Switch project" };
    let page = |icon, label, page| popups.item(icon, label, None, move || router.show(page));
    view! {
        <div class="menu">
            {page("pencil", "Uncommitted changes", Page::Changes)}
            {page("download", "Offline branches", Page::Offline)}
            {page("trash", "Bin", Page::Bin)}
            {page("sliders", "Settings", Page::Settings)}
            {popups.item("log-out", leave, None, move || toasts.run(LogOut))}
        </div>
        {remote.map(|current| view! {
            <small>{format!("You are logged in as {}. Logging out keeps your uncommitted work for you.", current.user)}</small>
        })}
    }
}

pub fn mode() -> impl IntoView {
    let (device, toasts) = (Device::get(), Toasts::get());
    let trouble = |text| view! { <p class="warning"><Icon name="triangle-alert" />{text}"."</p> };
    view! {
        <ModePicker mode=device.mode choose=move |mode| toasts.run(SetMode { mode }) />
        {move || device.status.get().link_error.map(trouble)}
    }
}
