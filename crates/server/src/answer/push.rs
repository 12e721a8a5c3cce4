//! Takes in a device's changes, each exactly once.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use jiff::Timestamp;
use walkdown_model::{Change, ChangeId, DeviceId, ObjectId, User};
use walkdown_protocol::{Outcome, Push, Receipt};
use walkdown_scripts::{Fault, Happening, settle};
use walkdown_words::{Words, say};

use super::merge::merge;
use crate::Project;
use crate::caller::Editor;
use crate::error::Result;
use crate::notify::notify;
use crate::store::Received;
use crate::tree::{Heed, Tree};
use crate::vault::Vault;

/// After scripts have run into a limit this often in one push, their class's other edits are not tried.
const MAX_OVERRUNS: usize = 3;

/// The changes that scripts have turned down, each with the reason.
type Barred = HashMap<ChangeId, Words>;

pub(crate) struct Sender<'a> {
    pub user: User,
    pub device: DeviceId,
    pub now: Timestamp,
    pub files: &'a Vault,
}

impl Project {
    /// A user who works on the server itself, on no device.
    pub(crate) fn sender(&self, user: User) -> Sender<'_> {
        Sender {
            user,
            device: DeviceId::from_bytes([0; 16]),
            now: Timestamp::now(),
            files: &self.files,
        }
    }
}

pub(super) fn push(
    request: Push,
    tree: &mut Tree,
    sender: &Sender,
) -> Result<(Vec<Receipt>, Vec<ObjectId>)> {
    for id in request.settled {
        tree.writer().close_change(id, sender.user.id)?;
    }
    let receipts = apply(tree, sender, &request.changes)?;
    let mut touched: BTreeSet<_> = request.changes.iter().map(|change| change.object).collect();
    touched.extend(tree.write_counts()?);
    Ok((receipts, touched.into_iter().collect()))
}

/// A change that has been here before gets the same receipt again, and has no second effect.
///
/// Scripts see each object as all of the changes leave it, since the outbox does not keep the states
/// in between. If they turn some down, all is undone and merged again without those.
pub(crate) fn apply(tree: &mut Tree, sender: &Sender, changes: &[Change]) -> Result<Vec<Receipt>> {
    tree.journal.heeds = Heed::All;
    let mut barred = Barred::new();
    loop {
        let attempt = |tree: &mut Tree| {
            let editor = &mut Editor::new(tree, sender)?;
            let (receipts, written) = merge_all(editor, changes, &barred)?;
            let mut more = orphans(changes, &receipts, &written);
            if more.is_empty() {
                more = ask_scripts(editor, written)?;
            }
            Ok((receipts, more))
        };
        let (receipts, more) = tree.tentatively(attempt, |(_, more)| more.is_empty())?;
        if more.is_empty() {
            return notify(tree, sender).map(|()| receipts);
        }
        barred.extend(more);
    }
}

type Written = Vec<(ChangeId, Happening)>;

fn merge_all(
    Editor { tree, sender, access }: &mut Editor,
    changes: &[Change],
    barred: &Barred,
) -> Result<(Vec<Receipt>, Written)> {
    let (mut not_created, mut receipts, mut written) = (HashSet::new(), Vec::new(), Vec::new());
    for change in changes {
        let waits = [Some(change.object), change.target()]
            .iter()
            .flatten()
            .any(|id| not_created.contains(id));
        let outcome = match tree.store().outcome(change.id)? {
            Some(earlier) => earlier,
            None if waits => Outcome::Waiting,
            None => {
                let outcome = match barred.get(&change.id) {
                    Some(why) => {
                        Outcome::Rejected { reason: why.to_string(), words: Some(why.clone()) }
                    }
                    None => merge(tree, access, change, sender)?,
                };
                written.extend(
                    tree.journal
                        .take()
                        .into_iter()
                        .map(|one| (change.id, Happening { reacts: !change.reacted, ..one })),
                );
                let received = Received {
                    outcome,
                    change: change.clone(),
                    user: sender.user.id,
                    device: sender.device,
                    at: sender.now,
                };
                tree.writer().add_change(&received)?;
                received.outcome
            }
        };
        if change.field().is_none() && !matches!(outcome, Outcome::Accepted { .. }) {
            not_created.insert(change.object);
        }
        receipts.push(Receipt { change: change.id, outcome });
    }
    Ok((receipts, written))
}

/// What a device's scripts have done for an edit that has not been accepted.
fn orphans(changes: &[Change], receipts: &[Receipt], written: &Written) -> Barred {
    let stands: HashMap<_, _> = changes
        .iter()
        .zip(receipts)
        .map(|(change, receipt)| {
            (change.as_cause(), matches!(receipt.outcome, Outcome::Accepted { .. }))
        })
        .collect();
    let written: HashSet<_> = written.iter().map(|(id, _)| *id).collect();
    let is_orphan = |change: &&Change| {
        written.contains(&change.id)
            && change.cause.as_ref().is_some_and(|cause| stands.get(cause) == Some(&false))
    };
    changes.iter().filter(is_orphan).map(|change| (change.id, say!("cause-not-accepted"))).collect()
}

fn ask_scripts(editor: &mut Editor, written: Written) -> Result<Barred> {
    let (mut barred, mut by_object, mut overruns) =
        (Barred::new(), BTreeMap::<_, Written>::new(), Vec::new());
    if editor.schema().scripts.is_empty() {
        return Ok(barred);
    }
    written.into_iter().for_each(|one| by_object.entry(one.1.object).or_default().push(one));
    for (object, own) in by_object {
        let class = editor.tree.existing(object)?.class;
        if let Some((_, why)) =
            overruns.iter().filter(|(other, _)| *other == class).nth(MAX_OVERRUNS - 1)
        {
            barred.extend(own.iter().map(|(id, _)| (*id, Words::clone(why))));
            continue;
        }
        let Err(blame) = settle(editor, own.iter().map(|(_, one)| one.clone()).collect()) else {
            continue;
        };
        match &blame.fault {
            Fault::Storage(_) => return Err(blame.fault.into()),
            Fault::Overrun(why) => overruns.push((class, why.clone())),
            Fault::Refused(_) => {}
        }
        editor.tree.journal.take();
        let blamed = own.iter().filter(|(_, one)| blame.causes.contains(&one.cause()));
        barred.extend(blamed.map(|(id, _)| (*id, blame.fault.words())));
    }
    Ok(barred)
}
