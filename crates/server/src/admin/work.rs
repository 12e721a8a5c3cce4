//! The work of devices as an admin sees it: open conflicts, check-outs and bundles.

use std::io::{BufRead, Read};

use jiff::Timestamp;
use serde::Serialize;
use walkdown_model::{ChangeId, DeviceId, Effect, ObjectId, Schema, Value, check_edit};
use walkdown_protocol::{Bundle, Outcome};

use super::{account, object, path};
use crate::Project;
use crate::answer::{Sender, apply, check_files};
use crate::error::{Result, refuse};
use crate::model::upgraded;
use crate::settings::Rules;
use crate::store::{Reader, Received};
use crate::tree::{Origin, Tree};

/// A conflicting or rejected change that its user has not dealt with.
#[derive(Debug, Serialize)]
pub struct OpenChange {
    pub id: ChangeId,
    pub object: ObjectId,
    pub path: String,
    /// Absent for a creation.
    pub property: Option<String>,
    /// Absent for a conflict.
    pub rejected: Option<String>,
    pub value: Option<String>,
    pub server_value: Option<String>,
    pub user: String,
    pub device: DeviceId,
    pub received_at: Timestamp,
}

#[derive(Debug, Serialize)]
pub struct CheckOutView {
    pub object: ObjectId,
    pub path: String,
    pub user: String,
    pub since: Timestamp,
}

/// The counts are changes. One that the server had before counts as `known` alone.
#[derive(Debug, Default, PartialEq, Serialize)]
pub struct BundleReport {
    pub applied: u64,
    pub known: u64,
    pub conflicts: u64,
    pub rejected: u64,
}

impl Project {
    pub fn open_changes(&self) -> Result<Vec<OpenChange>> {
        let store = self.store.read()?;
        let (schema, accounts): (Schema, _) = (store.setting()?, store.accounts()?);
        let view = |Received { change, outcome, user, device, at }: Received| {
            let change = upgraded(&*store, &schema, change.clone()).unwrap_or(change);
            let (property, value, server_value) =
                match (change.effect, store.object(change.object)?) {
                    (Effect::Create(creation), _) => (None, Some(Value::Text(creation.name)), None),
                    (Effect::Set(set), None) => (Some("?".into()), set.value, None),
                    (Effect::Set(set), Some(object)) => {
                        let label =
                            schema.label(object.class, &set.field).unwrap_or("?").to_owned();
                        (Some(label), set.value, object.slot(&set.field)?.value)
                    }
                };
            let user = accounts.iter().find(|account| account.user.id == user);
            Ok(OpenChange {
                id: change.id,
                object: change.object,
                path: path(&*store, change.object)?,
                property,
                rejected: if let Outcome::Rejected { reason, .. } = outcome {
                    Some(reason)
                } else {
                    None
                },
                value: worded(&*store, value)?,
                server_value: worded(&*store, server_value)?,
                user: user.map(|account| account.user.name.clone()).unwrap_or_default(),
                device,
                received_at: at,
            })
        };
        store.open_changes()?.into_iter().map(view).collect()
    }

    /// Closes a change whose device is gone. With `apply`, its value replaces the server's.
    pub fn settle(&self, id: ChangeId, apply: bool, now: Timestamp) -> Result<()> {
        let mut tree = Tree::begin(&*self.store)?;
        let Some(Received { change, user, .. }) =
            tree.store().open_changes()?.into_iter().find(|open| open.change.id == id)
        else {
            return refuse(format!("There is no open change {id}"));
        };
        if apply {
            let change = upgraded(tree.store(), &tree.schema, change)?;
            check_files(&tree, &self.files, &change)?;
            let Effect::Set(set) = change.effect else {
                return refuse("A rejected creation cannot be applied");
            };
            check_edit(
                &tree.schema,
                tree.existing(change.object)?.class,
                &set.field,
                set.value.as_ref(),
            )?;
            let account =
                tree.store().accounts()?.into_iter().find(|account| account.user.id == user);
            let by = format!(
                "{}, settled by an admin",
                account.map(|account| account.user.name).unwrap_or_default()
            );
            let origin = Origin {
                by: &by,
                committed_at: now,
                made_at: Some(change.made_at),
                unvalidated: false,
            };
            tree.set(change.object, vec![(set.field, set.value)], origin)?;
        }
        tree.writer().close_change(id, user)?;
        tree.commit()
    }

    pub fn check_outs(&self) -> Result<Vec<CheckOutView>> {
        let store = self.store.read()?;
        let views = store.setting::<Rules>()?.check_outs.into_iter().map(|held| {
            let path = path(&*store, held.root)?;
            Ok(CheckOutView { object: held.root, path, user: held.user_name, since: held.since })
        });
        views.collect()
    }

    pub fn break_check_out(&self, obj: &str) -> Result<()> {
        self.change_rules(|rules, tree| {
            let root = object(tree.store(), obj)?;
            let broken = rules.check_outs.extract_if(.., |held| held.root == root).count();
            if broken == 0 { refuse(format!("{obj} is not checked out")) } else { Ok(()) }
        })
    }

    /// Merges a bundle as if its device had pushed it. A file proves nothing about who wrote it,
    /// so the admin states whose it is.
    pub fn apply_bundle(
        &self,
        mut source: impl BufRead,
        user: &str,
        now: Timestamp,
    ) -> Result<BundleReport> {
        let bundle = Bundle::read(&mut source)?;
        if bundle.project.id != self.info().id {
            return refuse(format!(
                "The bundle is from another project, “{}”",
                bundle.project.name
            ));
        }
        for content in &bundle.files {
            if self.files.add(source.by_ref().take(content.size))? != *content {
                return refuse(
                    "The file is not a whole Walkdown bundle (one of its files is damaged)",
                );
            }
        }
        let mut tree = Tree::begin(&*self.store)?;
        let user = account(tree.store(), user)?.user;
        if user.id != bundle.user.id {
            return refuse(format!(
                "The bundle holds the work of {}, not {}",
                bundle.user.name, user.name
            ));
        }
        let known =
            bundle.changes.iter().map(|change| Ok(tree.store().outcome(change.id)?.is_some()));
        let known = known.collect::<Result<Vec<bool>>>()?;
        let receipts = apply(
            &mut tree,
            &Sender { user, device: bundle.device, now, files: &self.files },
            &bundle.changes,
        )?;
        let mut report = BundleReport::default();
        for (receipt, known) in receipts.into_iter().zip(known) {
            *match receipt.outcome {
                _ if known => &mut report.known,
                Outcome::Accepted { .. } => &mut report.applied,
                Outcome::Conflict => &mut report.conflicts,
                Outcome::Rejected { .. } | Outcome::Waiting => &mut report.rejected,
            } += 1;
        }
        tree.commit().map(|()| report)
    }
}

fn worded(store: &dyn Reader, value: Option<Value>) -> Result<Option<String>> {
    let word = |value| {
        if let Value::Reference(id) = value { path(store, id) } else { Ok(value.to_string()) }
    };
    value.map(word).transpose()
}
