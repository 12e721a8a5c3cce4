//! Chooses the changes to send, and their order.

use std::collections::{HashMap, HashSet};

use walkdown_model::{Change, ChangeId, ObjectId, Selection, Value};
use walkdown_protocol::{MAX_REQUEST_BYTES, PAGE_BYTES, Push};

use crate::outbox::{Entry, State};
use crate::{Replica, Result, Snapshot, Ticket};

const PUSH_CHANGES: usize = 1000;

/// One push, whose changes count as possibly delivered from here on.
pub struct Batch {
    pub ticket: Ticket,
    pub push: Push,
    first_time: Vec<ChangeId>,
}

impl Replica {
    /// The next pending changes of the selection with what they rely on, or `None` if there is
    /// nothing to tell. What a restored server has lost is sent whatever the selection.
    pub fn next_push(&self, selection: Option<&Selection>) -> Result<Option<Batch>> {
        self.write(|writing| {
            let entries = writing.unsent_entries()?;
            let chosen = writing.choose(&entries, selection)?;
            let sent_now = first_push(in_order(&entries, &chosen))?;
            sent_now.iter().try_for_each(|entry| writing.set_sent(entry.change.id, true))?;
            let is_new = |entry: &&Entry| (!entry.sent).then_some(entry.change.id);
            let first_time = sent_now.iter().filter_map(is_new).collect();
            let changes: Vec<_> = sent_now.iter().map(|entry| entry.change.clone()).collect();
            let sql = "UPDATE settled SET sent = 1
                       WHERE id IN (SELECT id FROM settled LIMIT 1000) RETURNING id";
            let settled = writing.all(sql, [], |row| Ok(ChangeId::from_bytes(row.get(0)?)))?;
            let ticket = writing.ticket()?;
            let is_empty = changes.is_empty() && settled.is_empty();
            Ok((!is_empty).then_some(Batch { ticket, push: Push { changes, settled }, first_time }))
        })
    }

    /// For a batch that is known not to have reached the server.
    pub fn not_sent(&self, batch: &Batch) -> Result<()> {
        self.write(|writing| {
            batch.first_time.iter().try_for_each(|id| writing.set_sent(*id, false))
        })
    }

    /// All unsent work, in an order that the server can apply. It counts as possibly delivered.
    pub fn export(&self) -> Result<Vec<Change>> {
        self.write(|writing| {
            let entries = writing.unsent_entries()?;
            let as_pending = |entry: &Entry| Entry { state: State::Pending, ..entry.clone() };
            let entries: Vec<_> = entries.iter().map(as_pending).collect();
            let ordered = in_order(&entries, &vec![true; entries.len()]);
            ordered.iter().try_for_each(|entry| writing.set_sent(entry.change.id, true))?;
            Ok(ordered.into_iter().map(|entry| entry.change.clone()).collect())
        })
    }
}

/// As many as fit. Scripts check an object as a push leaves it, and the server looks for a
/// reaction's cause in the same push. So one ends within an edit only if the server takes no more.
fn first_push(mut ordered: Vec<&Entry>) -> Result<Vec<&Entry>> {
    let (mut count, mut bytes) = (0, 0);
    for Entry { change, .. } in &ordered {
        let is_same_object =
            ordered[..count].last().is_some_and(|last| last.change.object == change.object);
        let goes_on = change.reacted && (change.cause.is_some() || is_same_object);
        let (is_full, size) =
            (count >= PUSH_CHANGES || bytes >= PAGE_BYTES, serde_json::to_vec(change)?.len());
        if is_full && (!goes_on || bytes + size > MAX_REQUEST_BYTES - PAGE_BYTES) {
            break;
        }
        (count, bytes) = (count + 1, bytes + size);
    }
    ordered.truncate(count);
    Ok(ordered)
}

impl Snapshot<'_> {
    pub fn selects(&self, selection: &Selection, change: &Change) -> Result<bool> {
        Ok(match selection {
            Selection::All | Selection::Branch(ObjectId::TOP) => true,
            Selection::Field(object, field) => {
                change.object == *object && change.field() == Some(field)
            }
            Selection::Object(object) => change.object == *object,
            Selection::Branch(root) => {
                change.object == *root || self.line(change.object)?.contains(root)
            }
        })
    }

    /// Whether the change has to wait, because it needs a new object that the server rejected.
    pub fn is_held_back(&self, change: &Change) -> Result<bool> {
        let own = change.field().map(|_| change.object);
        for mut needed in own.into_iter().chain(change.target()) {
            let mut passed = HashSet::new();
            while let Some(creation) = self
                .entries_of(needed)?
                .iter()
                .find(|e| e.state.is_unsent() && e.change.field().is_none())
            {
                if creation.state.has_failed() || !passed.insert(needed) {
                    return Ok(true);
                }
                needed = creation.change.target().unwrap_or(ObjectId::TOP);
            }
        }
        Ok(false)
    }
}

/// The chosen entries, each after the creations that it needs. What needs a rejected creation is
/// held back, and nothing else is.
fn in_order<'a>(entries: &'a [Entry], chosen: &[bool]) -> Vec<&'a Entry> {
    let indexed = entries.iter().enumerate().filter(|(_, entry)| entry.change.field().is_none());
    let mut below = HashMap::<_, Vec<_>>::new();
    for (index, entry) in indexed.clone().filter(|(_, entry)| entry.change.files().next().is_some())
    {
        below.entry(entry.change.target().unwrap_or(ObjectId::TOP)).or_default().push(index);
    }
    let creations = indexed.map(|(index, entry)| (entry.change.object, index)).collect();
    let mut order =
        Order { entries, creations, below, placed: vec![None; entries.len()], sent: Vec::new() };
    for index in (0..entries.len()).filter(|index| chosen[*index]) {
        order.place(index);
    }
    // A reference must not lead to an object that others never get. It need not wait for it, though.
    let mut next = 0;
    while let Some(entry) = order.sent.get(next).copied() {
        for linked in entry.change.values().into_iter().filter_map(Value::as_reference) {
            order.creations.get(&linked).copied().map(|index| order.place(index));
        }
        next += 1;
    }
    order.sent
}

struct Order<'a> {
    entries: &'a [Entry],
    creations: HashMap<ObjectId, usize>,
    /// The creations of documents below each object.
    below: HashMap<ObjectId, Vec<usize>>,
    /// Whether each entry that has been looked at can be sent.
    placed: Vec<Option<bool>>,
    sent: Vec<&'a Entry>,
}

impl Order<'_> {
    fn place(&mut self, index: usize) -> bool {
        if let Some(known) = self.placed[index] {
            return known;
        }
        self.placed[index] = Some(false);
        let entry = &self.entries[index];
        let needed = [Some(entry.change.object), entry.change.target()];
        let needed =
            needed.map(|id| self.creations.get(&id?).copied().filter(|found| *found != index));
        let sendable =
            entry.state == State::Pending && needed.into_iter().flatten().all(|at| self.place(at));
        if sendable && entry.change.is_result() {
            // An edit of a new photo has put its creation behind the result that needs it.
            let below = self.below.get(&entry.change.object).cloned().unwrap_or_default();
            below.into_iter().for_each(|at| _ = self.place(at));
        }
        self.sent.extend(sendable.then_some(entry));
        *self.placed[index].insert(sendable)
    }
}
