//! The saves that are under way, and the password that some of them wait for.

use futures_channel::oneshot;
use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::{Command, ConfirmPassword, ErrorCode, Result};

use crate::controls::Dialog;
use crate::task::Task;
use crate::time::sleep;
use crate::toast::Toasts;
use crate::transport::call;

#[derive(Clone, Copy)]
pub struct Saves {
    toasts: Toasts,
    running: StoredValue<u32>,
    /// Why the password is asked for, and the save that waits for it.
    asking: RwSignal<Option<(String, oneshot::Sender<()>)>>,
}

/// Counts as a save until it is dropped.
pub struct Saving(Saves);

impl Drop for Saving {
    fn drop(&mut self) {
        self.0.running.try_update_value(|count| *count -= 1);
    }
}

impl Saves {
    pub fn provide() -> Self {
        let saves = Self {
            toasts: Toasts::get(),
            running: StoredValue::new(0),
            asking: RwSignal::new(None),
        };
        provide_context(saves);
        saves
    }

    pub fn begin(self) -> Saving {
        self.toasts.withdraw_undo();
        self.running.try_update_value(|count| *count += 1);
        Saving(self)
    }

    /// Tapping Commit also ends an edit, and that edit belongs in the commit.
    pub async fn settled(self) {
        while self.running.try_get_value().is_some_and(|count| count > 0) {
            sleep(10).await;
        }
    }

    /// Runs a command, and once more after the user has given the password that it needs.
    pub async fn call<C: Command>(self, command: impl Fn() -> C) -> Result<C::Reply> {
        match call(command()).await {
            Err(error) if error.code == ErrorCode::PasswordNeeded => {
                let (confirmed, answer) = oneshot::channel();
                drop(self.asking.try_set(Some((error.to_string(), confirmed))));
                answer.await.map_err(|_| error)?;
                call(command()).await
            }
            outcome => outcome,
        }
    }

    pub fn password_dialog(self) -> impl IntoView {
        move || {
            let why = self.asking.read().as_ref()?.0.clone();
            let (task, password) = (Task::new(), RwSignal::new(String::new()));
            let submit = move |event: SubmitEvent| {
                event.prevent_default();
                task.run(t!("checking"), ConfirmPassword { password: password.get() }, move |()| {
                    self.asking.write().take().map(|(_, waiting)| waiting.send(()));
                });
            };
            Some(view! {
                <Dialog title=t!("confirm-password") close=Callback::new(move |()| self.asking.set(None))>
                    <form on:submit=submit>
                        <p>{why}</p>
                        <label>{t!("your-password")}<input name="password" type="password" autofocus required bind:value=password /></label>
                        {task.view()}
                        <button class="primary" disabled=move || task.is_busy()>{t!("confirm")}</button>
                    </form>
                </Dialog>
            })
        }
    }
}
