//! Runs a sync for the user, and always tells how it ended.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ErrorCode, SyncNow, SyncReport};
use walkdown_model::{ObjectId, Selection};

use crate::app::Device;
use crate::controls::Dialog;
use crate::saves::Saves;
use crate::toast::Toasts;
use crate::transport::call;
use crate::welcome::LoginForm;

#[derive(Clone, Copy)]
pub struct Syncing {
    device: Device,
    toasts: Toasts,
    saves: Saves,
    /// The sync that waits for a new login.
    needs_login: RwSignal<Option<Selection>>,
}

impl Syncing {
    pub fn provide() -> Self {
        let (device, toasts) = (Device::get(), Toasts::get());
        let syncing =
            Self { device, toasts, saves: expect_context(), needs_login: RwSignal::new(None) };
        provide_context(syncing);
        syncing
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn start(self, selection: Selection) {
        self.toasts.clear();
        spawn_local(async move {
            self.saves.settled().await;
            match call(SyncNow { selection: selection.clone() }).await {
                Ok(report) => self.tell(report),
                Err(error) if error.code == ErrorCode::LoginRequired => {
                    drop(self.needs_login.try_set(Some(selection)))
                }
                Err(error) => self.toasts.bad(t!("work-is-safe", cause = error.message)),
            }
        });
    }

    /// After the login it only pulls: the top has no changes of its own.
    pub fn ask_for_login(self) {
        self.needs_login.set(Some(Selection::Object(ObjectId::TOP)));
    }

    fn tell(self, SyncReport { pushed, pulled, conflicts, rejected }: SyncReport) {
        let parts = [
            (pushed > 0).then(|| t!("committed-count", count = pushed)),
            (pulled > 0).then(|| t!("updated-count", count = pulled)),
            (conflicts > 0).then(|| t!("conflicts-count", count = conflicts)),
            (rejected > 0).then(|| t!("rejected-count", count = rejected)),
        ];
        let text = parts.into_iter().flatten().collect::<Vec<_>>().join(" ");
        match (conflicts + rejected, text.is_empty()) {
            (0, true) => self.toasts.good_unless_bad(t!("up-to-date")),
            (0, false) => self.toasts.good_unless_bad(text),
            _ => self.toasts.bad(text),
        }
    }

    pub fn login_dialog(self) -> impl IntoView {
        let close = Callback::new(move |()| self.needs_login.set(None));
        let done = Callback::new(move |()| {
            self.needs_login
                .try_update(Option::take)
                .flatten()
                .into_iter()
                .for_each(|selection| self.start(selection));
        });
        move || {
            let current = self
                .device
                .status
                .get_untracked()
                .current
                .filter(|_| self.needs_login.read().is_some())?;
            let server = RwSignal::new(current.profile?.name);
            Some(view! {
                <Dialog title=t!("log-in-again") close>
                    <p>{t!("login-expired-safe")}</p>
                    <LoginForm server user=current.user done />
                </Dialog>
            })
        }
    }
}
