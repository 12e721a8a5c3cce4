//! The way to the pages, and the choice of sync mode.

use leptos::prelude::*;
use walkdown_api::{LinkState, LogOut, SetMode};

use super::Popups;
use crate::app::Device;
use crate::controls::{Icon, ModePicker};
use crate::language::spoken;
use crate::route::{Page, Router};
use crate::saves::Saves;
use crate::toast::Toasts;
use crate::transport::call;
use crate::workspace::Syncing;

pub fn menu() -> impl IntoView {
    let (popups, router, toasts) = (Popups::get(), Router::get(), Toasts::get());
    let current = Device::get().status.get_untracked().current;
    let remote = current.filter(|current| current.profile.is_some());
    let leave = if remote.is_some() { t!("log-out") } else { t!("switch-project") };
    let saves: Saves = expect_context();
    let log_out = move || async move {
        saves.settled().await;
        call(LogOut).await
    };
    let page = |icon, label, page| popups.item(icon, label, None, move || router.show(page));
    view! {
        <div class="menu">
            {page("clipboard-list", t!("my-work"), Page::Work)}
            {page("bell", t!("inbox"), Page::Inbox)}
            {page("pencil", t!("uncommitted-changes"), Page::Changes)}
            {page("download", t!("offline-branches"), Page::Offline)}
            {page("trash", t!("bin"), Page::Bin)}
            {page("satellite", t!("devices"), Page::Devices)}
            {page("sliders", t!("settings"), Page::Settings)}
            {popups.item("log-out", leave, None, move || toasts.wait_for(log_out(), drop))}
        </div>
        {remote.map(|current| view! {
            <small>{t!("logged-in-as", user = current.user)}</small>
        })}
    }
}

pub fn mode() -> impl IntoView {
    let (device, toasts) = (Device::get(), Toasts::get());
    let (popups, syncing) = (Popups::get(), Syncing::get());
    let log_in = move |_| {
        popups.close();
        syncing.ask_for_login();
    };
    let trouble =
        |text| view! { <p class="warning"><Icon name="triangle-alert" />{spoken(&text)}</p> };
    view! {
        <ModePicker mode=device.mode choose=move |mode| toasts.run(SetMode { mode }) />
        {move || device.status.get().link_error.map(trouble)}
        <button class="primary" hidden=move || device.status.read().link != LinkState::LoginRequired on:click=log_in>{t!("log-in-again")}</button>
    }
}
