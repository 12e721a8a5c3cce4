//! Tells users what others have done. The notices and the queued mails are written in the transaction
//! of the change, so that none is lost and none tells of what was undone.

mod deliver;
mod event;
mod facts;
mod inbox;
mod post;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use serde_json::json;
use uuid::Uuid;
use walkdown_model::text::same_name;
use walkdown_model::{Access, Notice, User, UserId};
use walkdown_notices::{Action, Audience, Channel, Letter, Message, Template, Templates};
use walkdown_words::{Words, say};

pub(crate) use self::deliver::Delivery;
use self::deliver::Parcel;
use self::event::Event;
use self::facts::Reader;
pub(crate) use self::inbox::edit_inbox;
use self::post::Post;
pub(crate) use self::post::plain_url;
pub use self::post::{DeliveryView, PostView};
use crate::answer::Sender;
use crate::error::{Error, Result};
use crate::scripts::Onlooker;
use crate::settings::Rules;
use crate::sight::nobody;
use crate::store::Setting;
use crate::tree::Tree;

/// The text of the templates, by the names of their files.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct NotificationFiles(pub BTreeMap<String, String>);

impl Setting for NotificationFiles {
    const KEY: &str = "notifications";
}

struct Teller<'a> {
    /// It sees all.
    world: Onlooker<'a>,
    author: &'a User,
    rules: Rules,
    users: Vec<User>,
    post: Post,
    notices: Vec<(UserId, Notice)>,
    parcels: Vec<Parcel>,
}

/// For all that the tree's journal holds.
pub(crate) fn notify(tree: &mut Tree, sender: &Sender) -> Result<()> {
    let store = tree.store();
    let NotificationFiles(files) = store.setting()?;
    if tree.journal.all().is_empty() || (files.is_empty() && !store.has_watches()?) {
        return Ok(());
    }
    let (Templates(templates), rules): (_, Rules) =
        (Templates::read(&files).map_err(Error::Storage)?, store.setting()?);
    let access = rules.access(&nobody());
    let mut teller = Teller {
        world: Onlooker { store, schema: &tree.schema, access: &access, now: sender.now },
        author: &sender.user,
        rules,
        users: store.accounts()?.into_iter().map(|account| account.user).collect(),
        post: store.setting()?,
        notices: Vec::new(),
        parcels: Vec::new(),
    };
    Event::all(tree)?.iter().try_for_each(|event| teller.tell(event, &templates))?;

    let Teller { notices, parcels, .. } = teller;
    notices.iter().try_for_each(|(user, notice)| tree.writer().put_notice(*user, notice))?;
    let told: BTreeSet<_> = notices.iter().map(|(user, _)| *user).collect();
    told.into_iter().try_for_each(|user| inbox::stamp(tree, user).map(drop))?;
    parcels
        .into_iter()
        .try_for_each(|parcel| tree.writer().put_delivery(&Delivery::new(parcel, sender.now)))
}

impl Teller<'_> {
    /// A watcher whom no template tells gets a plain notice.
    fn tell(&mut self, event: &Event, templates: &[Template]) -> Result<()> {
        let (world, watching) = (self.world, event.watchers(self.world)?);
        let mut untold: Vec<_> =
            self.users.iter().filter(|user| watching.contains(&user.id)).cloned().collect();
        let watchers = untold.iter().map(|user| user.name.clone()).collect::<Vec<_>>().join("\n");
        let Some(mut all) = Reader::new(world, event, self.author, &watchers)? else {
            return Ok(());
        };

        let is_class = |name: &str| {
            world.schema.lineage(event.new.class).any(|class| same_name(&class.name, name))
        };
        let is_about = |template: &&Template| {
            template.is_about(&event.actions) && template.class.as_deref().is_none_or(is_class)
        };
        let fitting: Vec<_> = templates
            .iter()
            .filter(is_about)
            .filter(|one| logged(one, one.holds(&mut all)).unwrap_or(false))
            .collect();
        for template in fitting
            .iter()
            .filter(|one| !fitting.iter().any(|other| other.parents.contains(&one.name)))
        {
            let named = logged(template, template.recipients(&mut all)).unwrap_or_default();
            for user in self
                .users
                .iter()
                .filter(|user| self.is_among(user, template, &named))
                .cloned()
                .collect::<Vec<_>>()
            {
                let Some(letter) =
                    self.letter(template, event, &self.rules.access(&user), &watchers)?
                else {
                    continue;
                };
                untold.retain(|other| other.id != user.id);
                self.send(&user, event, letter.subject.clone().into(), &letter, |channel| {
                    template.uses(channel)
                });
            }
            for (hook, user) in self
                .post
                .hook_readers(&self.users)
                .into_iter()
                .filter(|_| template.uses(Channel::Webhook))
            {
                let Some(letter) =
                    self.letter(template, event, &self.rules.access(&user), &watchers)?
                else {
                    continue;
                };
                let body = json!({
                    "type": template.name,
                    "timestamp": world.now,
                    "data": { "object": event.new.id, "name": event.new.name, "by": self.author.name, "subject": letter.subject, "message": letter.short.text(), "details": letter.full.text() },
                });
                self.parcels.push(Parcel::Call { hook, body: body.to_string() });
            }
        }
        for user in untold.into_iter().filter(|user| user.id != self.author.id) {
            let access = self.rules.access(&user);
            let Some(mut reader) =
                Reader::new(Onlooker { access: &access, ..world }, event, self.author, "")?
            else {
                continue;
            };
            let (subject, letter) = plain(event, self.author, &mut reader)?;
            self.send(&user, event, subject, &letter, |_| true);
        }
        Ok(())
    }

    fn is_among(&self, user: &User, template: &Template, named: &[(Audience, String)]) -> bool {
        let is_in =
            |group: &str| self.rules.groups_of(user.id).iter().any(|own| same_name(own, group));
        let is_named = |(audience, name): &(Audience, String)| match audience {
            // Work is assigned to a user or to a group by the same property.
            Audience::User => same_name(name, &user.name) || is_in(name),
            Audience::Group => is_in(name),
            Audience::Role => name.parse() == Ok(user.role),
        };
        match user.id == self.author.id {
            true => {
                template.tells_only_author || (template.tells_author && named.iter().any(is_named))
            }
            false => !template.tells_only_author && named.iter().any(is_named),
        }
    }

    /// Each reader's letter is filled in with what they may see, and its condition has to hold for that.
    fn letter(
        &self,
        template: &Template,
        event: &Event,
        access: &Access,
        watchers: &str,
    ) -> Result<Option<Letter>> {
        let reader = Reader::new(Onlooker { access, ..self.world }, event, self.author, watchers)?;
        let Some(mut reader) = reader else { return Ok(None) };
        let holds = logged(template, template.holds(&mut reader)) == Some(true);
        reader.read.clear();
        let Some(mut letter) =
            holds.then(|| logged(template, template.letter(&mut reader))).flatten()
        else {
            return Ok(None);
        };
        // It takes the place of a watcher's plain list, and one commit may hold many edits.
        if watchers.lines().any(|name| name == access.user.name) {
            let told = std::mem::take(&mut reader.read);
            letter.full.add_changes(&reader.changes_but(&told)?);
        }
        Ok(Some(letter))
    }

    fn send(
        &mut self,
        user: &User,
        event: &Event,
        subject: Words,
        letter: &Letter,
        uses: impl Fn(Channel) -> bool,
    ) {
        if uses(Channel::Inbox) {
            let (message, details) = (letter.short.text(), letter.full.text());
            let details = if details == message { String::new() } else { details };
            let notice = Notice {
                id: Uuid::now_v7().into(),
                at: self.world.now,
                object: event.new.id,
                subject,
                message,
                details,
                is_read: false,
            };
            self.notices.push((user.id, notice));
        }
        if let Some(to) = self.post.address_of(user.id).filter(|_| uses(Channel::Mail)) {
            self.parcels.push(Parcel::Mail {
                to,
                subject: letter.subject.clone(),
                text: letter.full.text(),
                html: letter.full.html(),
            });
        }
    }
}

/// A faulty template is no reason to refuse a user's work.
fn logged<T>(template: &Template, outcome: Result<T, String>) -> Option<T> {
    outcome
        .inspect_err(|why| {
            tracing::warn!(template = template.name, why, "a notification is left out")
        })
        .ok()
}

fn plain(event: &Event, author: &User, reader: &mut Reader) -> Result<(Words, Letter)> {
    let (name, user) = (&event.new.name, &author.name);
    let subject = match event.actions[0] {
        Action::Create => say!("notice-created", name = name, user = user),
        Action::Delete => say!("notice-deleted", name = name, user = user),
        Action::Restore => say!("notice-restored", name = name, user = user),
        _ => say!("notice-changed", name = name, user = user),
    };
    let [mut line, mut message] = [Message::default(), Message::default()];
    line.add_text(&subject.to_string());
    message.add_changes(&reader.changes_but(&[])?);
    let mut full = message.clone();
    full.add_row("", &reader.path(event.new.id)?, false);
    Ok((subject, Letter { subject: line.line(), short: message, full }))
}
