//! Runs a sync for the user, and always tells how it ended.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ErrorCode, SyncNow, SyncReport};

use crate::app::Device;
use crate::controls::{Dialog, Saves};
use crate::format::counted;
use crate::toast::Toasts;
use crate::transport::call;
use crate::welcome::LoginForm;

#[derive(Clone, Copy)]
pub struct Syncing {
    device: Device,
    toasts: Toasts,
    saves: Saves,
    needs_login: RwSignal<bool>,
}

impl Syncing {
    pub fn provide() -> Self {
        let (device, toasts) = (Device::get(), Toasts::get());
        let syncing =
            Self { device, toasts, saves: expect_context(), needs_login: RwSignal::new(false) };
        provide_context(syncing);
        syncing
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn start(self) {
        if self.device.status.read_untracked().syncing {
            return;
        }
        self.toasts.clear();
        spawn_local(async move {
            self.saves.settled().await;
            match call(SyncNow).await {
                Ok(report) => self.tell(report),
                Err(error) if error.code == ErrorCode::LoginRequired => self.needs_login.set(true),
                Err(error) => {
                    self.toasts.bad(format!("{error}. Your work is safe on this device."))
                }
            }
        });
    }

    fn tell(self, SyncReport { pushed, pulled, conflicts, rejected }: SyncReport) {
        let parts = [
            (pushed > 0).then(|| format!("Committed {}.", counted(pushed, "change"))),
            (pulled > 0).then(|| format!("Updated {}.", counted(pulled, "object"))),
            (conflicts > 0).then(|| format!("{} to settle.", counted(conflicts, "conflict"))),
            (rejected > 0).then(|| format!("The server rejected {}.", counted(rejected, "change"))),
        ];
        let text = parts.into_iter().flatten().collect::<Vec<_>>().join(" ");
        match (conflicts + rejected, text.is_empty()) {
            (0, true) => self.toasts.good("Everything is up to date.".into()),
            (0, false) => self.toasts.good(text),
            _ => self.toasts.bad(text),
        }
    }

    pub fn login_dialog(self) -> impl IntoView {
        let close = Callback::new(move |()| self.needs_login.set(false));
        let done = Callback::new(move |()| {
            close.run(());
            self.start();
        });
        move || {
            let current =
                self.device.status.get_untracked().current.filter(|_| self.needs_login.get())?;
            Some(view! {
                <Dialog title="Log in again" close>
                    <p>"Your login has expired. Your work is safe on this device."</p>
                    <LoginForm url=current.url.unwrap_or_default() user=current.user done />
                </Dialog>
            })
        }
    }
}
