//! Where mails and webhook calls go, as an admin sets it.

use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use jiff::Timestamp;
use lettre::message::Mailbox;
use lettre::transport::smtp::authentication::Credentials;
use lettre::{Address, SmtpTransport};
use reqwest::Url;
use serde::{Deserialize, Serialize};
use walkdown_model::{User, UserId};

use super::deliver::{PATIENCE, Parcel};
use crate::Project;
use crate::admin::{account, check_name};
use crate::error::{Error, Result, refuse};
use crate::sight::nobody;
use crate::store::Setting;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Post {
    pub mail: Option<MailServer>,
    addresses: BTreeMap<UserId, String>,
    pub hooks: BTreeMap<String, Hook>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct MailServer {
    url: String,
    /// A user's name and password.
    login: Option<(String, String)>,
    pub from: String,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Hook {
    pub url: String,
    pub secret: [u8; 32],
    /// Whose rights it has. Without one it sees all.
    user: Option<UserId>,
}

/// Without passwords and secrets.
#[derive(Debug, Serialize)]
pub struct PostView {
    pub mail_server: Option<String>,
    pub from: Option<String>,
    /// By the names of their users.
    pub addresses: BTreeMap<String, String>,
    /// Their URLs by their names.
    pub webhooks: BTreeMap<String, String>,
    pub queue: Vec<DeliveryView>,
}

#[derive(Debug, Serialize)]
pub struct DeliveryView {
    /// An address, or the name of a webhook.
    pub to: String,
    pub queued_at: Timestamp,
    pub attempts: u32,
    /// Absent once it is given up.
    pub next_at: Option<Timestamp>,
    pub error: Option<String>,
}

impl Setting for Post {
    const KEY: &str = "post";
}

impl Post {
    pub(super) fn address_of(&self, user: UserId) -> Option<String> {
        self.addresses.get(&user).filter(|_| self.mail.is_some()).cloned()
    }

    /// The name of each webhook, with the user that it reads as.
    pub(super) fn hook_readers(&self, users: &[User]) -> Vec<(String, User)> {
        let reader = |hook: &Hook| {
            hook.user.map_or(Some(nobody()), |id| users.iter().find(|user| user.id == id).cloned())
        };
        self.hooks.iter().filter_map(|(name, hook)| Some((name.clone(), reader(hook)?))).collect()
    }
}

impl MailServer {
    pub(super) fn transport(&self) -> Result<SmtpTransport, String> {
        let mut builder = SmtpTransport::from_url(&self.url)
            .map_err(|_| "It is smtps://HOST, smtp://HOST?tls=required or smtp://HOST:PORT")?
            .timeout(Some(PATIENCE));
        if let Some((user, password)) = self.login.clone() {
            builder = builder.credentials(Credentials::new(user, password));
        }
        Ok(builder.build())
    }
}

/// A password in an argument would show in the list of processes.
pub(crate) fn plain_url(text: &str, schemes: &[&str]) -> Result<Url> {
    match Url::parse(text.trim())
        .ok()
        .filter(|url| url.has_host() && schemes.contains(&url.scheme()))
    {
        Some(url) if url.password().is_some() || !url.username().is_empty() => {
            refuse("The URL may not hold a user or a password")
        }
        Some(url) => Ok(url),
        None => {
            refuse(format!("“{text}” is not a URL that starts with {}://", schemes.join(":// or ")))
        }
    }
}

impl Project {
    /// `login` is a user's name and password.
    pub fn set_mail_server(
        &self,
        url: &str,
        from: &str,
        login: Option<(String, String)>,
    ) -> Result<()> {
        let server = MailServer {
            url: plain_url(url, &["smtp", "smtps"])?.into(),
            login,
            from: from.trim().into(),
        };
        server
            .from
            .parse::<Mailbox>()
            .or_else(|_| refuse(format!("“{from}” is not an e-mail address")))?;
        server.transport().or_else(refuse)?;
        self.change_setting(|post: &mut Post, _| Ok(post.mail.replace(server))).map(drop)
    }

    pub fn remove_mail_server(&self) -> Result<()> {
        self.change_setting(|post: &mut Post, _| Ok(post.mail.take())).map(drop)
    }

    /// Without an address, the user gets no mail.
    pub fn set_address(&self, user: &str, address: Option<&str>) -> Result<()> {
        let read = |text: &str| {
            text.trim()
                .parse::<Address>()
                .or_else(|_| refuse(format!("“{text}” is not an e-mail address")))
        };
        let address = address.map(read).transpose()?;
        self.change_setting(|post: &mut Post, store| {
            let user = account(store, user)?.user.id;
            post.addresses.remove(&user);
            post.addresses.extend(address.map(|address| (user, address.to_string())));
            Ok(())
        })
    }

    /// Returns the secret that its calls are signed with.
    pub fn add_webhook(&self, name: &str, url: &str, user: Option<&str>) -> Result<String> {
        let (name, url, mut secret) =
            (check_name("webhook", name)?, plain_url(url, &["http", "https"])?.into(), [0; 32]);
        getrandom::fill(&mut secret).map_err(Error::storage)?;
        self.change_setting(|post: &mut Post, store| {
            let user =
                user.map(|name| account(store, name)).transpose()?.map(|account| account.user.id);
            match post.hooks.insert(name.into(), Hook { url, secret, user }) {
                Some(_) => refuse(format!("There is a webhook {name} already")),
                None => Ok(format!("whsec_{}", BASE64_STANDARD.encode(secret))),
            }
        })
    }

    pub fn remove_webhook(&self, name: &str) -> Result<()> {
        self.change_setting(|post: &mut Post, _| {
            post.hooks
                .remove(name.trim())
                .map_or_else(|| refuse(format!("There is no webhook {name}")), |_| Ok(()))
        })
    }

    pub fn post(&self) -> Result<PostView> {
        let store = self.store.read()?;
        let Post { mail, addresses, hooks } = store.setting()?;
        let users = store.accounts()?.into_iter().map(|account| account.user);
        let queue = store.deliveries(None)?.into_iter().map(|one| {
            let (Parcel::Mail { to, .. } | Parcel::Call { hook: to, .. }) = one.parcel;
            DeliveryView {
                to,
                queued_at: one.queued_at,
                attempts: one.attempts,
                next_at: one.due,
                error: one.error,
            }
        });
        let (mail_server, from) = mail.map(|server| (server.url, server.from)).unzip();
        Ok(PostView {
            mail_server,
            from,
            addresses: users
                .filter_map(|user| Some((user.name, addresses.get(&user.id)?.clone())))
                .collect(),
            webhooks: hooks.into_iter().map(|(name, hook)| (name, hook.url)).collect(),
            queue: queue.collect(),
        })
    }

    /// Makes all that is queued due now, or with `discard` drops what is given up. Returns how many.
    pub fn retry_deliveries(&self, discard: bool) -> Result<usize> {
        let mut writer = self.store.write()?;
        let mut all = writer.deliveries(None)?;
        all.retain(|one| !discard || one.due.is_none());
        for one in &mut all {
            one.due = Some(Timestamp::now());
            if discard { writer.remove_delivery(one.id) } else { writer.put_delivery(one) }?;
        }
        writer.commit().map(|()| all.len())
    }
}
