//! Sends the queued mails and webhook calls, until they arrive.

use std::collections::{HashMap, HashSet};
use std::convert::Infallible;
use std::sync::Arc;
use std::thread::Scope;
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};
use hmac::{Hmac, KeyInit, Mac};
use jiff::{SignedDuration, Timestamp};
use lettre::Transport;
use lettre::message::{Mailbox, MultiPart};
use parking_lot::Mutex;
use reqwest::blocking::Client;
use serde::{Deserialize, Serialize};
use walkdown_model::NoticeId;

use super::post::{Hook, MailServer, Post};
use crate::Project;
use crate::error::Result;
use crate::store::Turn;

pub(super) const PATIENCE: Duration = Duration::from_secs(20);
const PAUSE: Duration = Duration::from_millis(500);
const LONGEST_RETRY: SignedDuration = SignedDuration::from_mins(15);
const GIVEN_UP_AFTER: SignedDuration = SignedDuration::from_hours(72);

#[derive(Serialize, Deserialize)]
pub(crate) struct Delivery {
    /// The same in each attempt, so that a receiver can tell a repeat.
    pub id: NoticeId,
    /// Absent once it is given up.
    pub due: Option<Timestamp>,
    pub(super) queued_at: Timestamp,
    pub(super) attempts: u32,
    pub(super) error: Option<String>,
    pub(super) parcel: Parcel,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Parcel {
    Mail { to: String, subject: String, text: String, html: String },
    Call { hook: String, body: String },
}

/// The name of a webhook, or none for the mail server.
type Receiver = Option<String>;

#[derive(Clone)]
enum Failure {
    /// Whatever else is for this receiver would fail too.
    Unreachable(String),
    ForNow(String),
    ForGood(String),
}

impl Delivery {
    pub(super) fn new(parcel: Parcel, now: Timestamp) -> Self {
        Self {
            id: uuid::Uuid::now_v7().into(),
            due: Some(now),
            queued_at: now,
            attempts: 0,
            error: None,
            parcel,
        }
    }

    fn receiver(&self) -> Receiver {
        if let Parcel::Call { hook, .. } = &self.parcel { Some(hook.clone()) } else { None }
    }

    fn send(&self, post: &Post) -> Result<(), Failure> {
        let gone = |what: &str| Failure::ForGood(format!("The {what} has been removed"));
        match &self.parcel {
            Parcel::Mail { to, subject, text, html } => {
                let body = MultiPart::alternative_plain_html(text.clone(), html.clone());
                self.mail(post.mail.as_ref().ok_or(gone("mail server"))?, to, subject, body)
            }
            Parcel::Call { hook, body } => {
                self.call(post.hooks.get(hook).ok_or(gone("webhook"))?, body)
            }
        }
    }

    fn mail(
        &self,
        server: &MailServer,
        to: &str,
        subject: &str,
        body: MultiPart,
    ) -> Result<(), Failure> {
        let mailbox = |text: &str| {
            text.parse::<Mailbox>().map_err(|cause| Failure::ForGood(cause.to_string()))
        };
        let from = mailbox(&server.from)?;
        let message = lettre::Message::builder()
            .message_id(Some(format!("<{}@{}>", self.id, from.email.domain())))
            .from(from)
            .to(mailbox(to)?);
        let message = message
            .subject(subject)
            .multipart(body)
            .map_err(|cause| Failure::ForGood(cause.to_string()))?;
        server.transport().map_err(Failure::Unreachable)?.send(&message).map(drop).map_err(
            |cause| {
                // From 550 on, it is about this mail. A wrong password, say, is mended by an admin.
                match cause.status().map(u16::from) {
                    Some(550..) => Failure::ForGood(cause.to_string()),
                    Some(450..500) => Failure::ForNow(cause.to_string()),
                    _ => Failure::Unreachable(cause.to_string()),
                }
            },
        )
    }

    /// It is signed as the Standard Webhooks specification says.
    fn call(&self, hook: &Hook, body: &str) -> Result<(), Failure> {
        let (id, time) = (self.id.to_string(), Timestamp::now().as_second().to_string());
        let signature = Hmac::<sha2::Sha256>::new_from_slice(&hook.secret)
            .expect("HMAC takes any key")
            .chain_update(format!("{id}.{time}.{body}"))
            .finalize();
        let client =
            Client::builder().timeout(PATIENCE).redirect(reqwest::redirect::Policy::none()).build();
        let answer = client.and_then(|client| {
            client
                .post(&hook.url)
                .header("content-type", "application/json")
                .header("webhook-id", id)
                .header("webhook-timestamp", time)
                .header(
                    "webhook-signature",
                    format!("v1,{}", BASE64_STANDARD.encode(signature.into_bytes())),
                )
                .body(body.to_owned())
                .send()
        });
        match answer
            .map_err(|cause| {
                Failure::Unreachable(format!("{:#}", anyhow::Error::new(cause.without_url())))
            })?
            .status()
        {
            status if status.is_success() => Ok(()),
            status => Err(Failure::ForNow(format!("It answers {status}"))),
        }
    }

    fn note(&mut self, failure: Failure) {
        let (now, is_final) = (Timestamp::now(), matches!(failure, Failure::ForGood(_)));
        let (Failure::Unreachable(why) | Failure::ForNow(why) | Failure::ForGood(why)) = failure;
        let pause = SignedDuration::from_secs(1 << self.attempts.min(16)).min(LONGEST_RETRY);
        self.due = now
            .checked_add(pause)
            .ok()
            .filter(|_| !is_final && now.duration_since(self.queued_at) < GIVEN_UP_AFTER);
        tracing::warn!(delivery = %self.id, why, next = ?self.due, "a notification has not arrived");
        (self.attempts, self.error) = (self.attempts + 1, Some(why));
    }
}

impl Project {
    pub fn serve_deliveries(&self) -> Result<Infallible> {
        let busy = Mutex::default();
        std::thread::scope(|threads| {
            self.in_turn("deliveries", PAUSE, |turn| self.deliver_due(turn, threads, &busy))
        })
    }

    /// Waits for a mail or a webhook call that is under way, so that it is not sent again, and
    /// begins no other.
    pub fn stop_delivering(&self) {
        std::mem::forget(self.unfinished.try_write_for(PATIENCE));
    }

    /// Each receiver has a thread of its own, so one that hangs holds up no other, unless it fills all
    /// of what is read of the queue at a time.
    fn deliver_due<'a>(
        &'a self,
        turn: &Arc<dyn Turn>,
        threads: &'a Scope<'a, '_>,
        busy: &'a Mutex<HashSet<Receiver>>,
    ) -> Result<()> {
        // Taken before the queue is read, in which a busy receiver's entries may be out of date.
        let (passed_over, store) = (busy.lock().clone(), self.store.read()?);
        let mut due = HashMap::<_, Vec<_>>::new();
        for delivery in store.deliveries(Some(Timestamp::now()))? {
            due.entry(delivery.receiver()).or_default().push(delivery);
        }
        for (receiver, own) in due.into_iter().filter(|(one, _)| !passed_over.contains(one)) {
            let (post, turn): (Post, _) = (store.setting()?, turn.clone());
            busy.lock().insert(receiver.clone());
            threads.spawn(move || {
                self.deliver(own.into_iter().take_while(|_| turn.is_held()), &post);
                busy.lock().remove(&receiver);
            });
        }
        Ok(())
    }

    fn deliver(&self, due: impl Iterator<Item = Delivery>, post: &Post) {
        let mut unreachable = None;
        for mut delivery in due {
            let _unfinished = self.unfinished.read();
            let outcome = unreachable.clone().map_or_else(|| delivery.send(post), Err);
            if let Err(failure) = outcome.clone() {
                unreachable = matches!(failure, Failure::Unreachable(_)).then(|| failure.clone());
                delivery.note(failure);
            }
            // A long import keeps the store busy. To give up here would be to send it twice.
            while let Err(cause) = self.put_outcome(&delivery, outcome.is_ok()) {
                tracing::error!(%cause);
                std::thread::sleep(PAUSE);
            }
        }
    }

    fn put_outcome(&self, delivery: &Delivery, has_arrived: bool) -> Result<()> {
        let mut writer = self.store.write()?;
        if has_arrived {
            writer.remove_delivery(delivery.id)
        } else {
            writer.put_delivery(delivery)
        }?;
        writer.commit()
    }
}
