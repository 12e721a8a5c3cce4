//! Prepares requests and takes in the server's answers. A page and its cursor commit together.

use std::collections::BTreeSet;

use jiff::{SignedDuration, Timestamp};
use rusqlite::params;
use walkdown_model::{Change, Version};
use walkdown_protocol::{
    Answer, Asked, Fetched, Outcome, PAGE_BYTES, Point, Pull, Pulled, Receipt,
};

use crate::database::Writing;
use crate::outbox::{State, entry, select_entries};
use crate::{Error, Held, Replica, Result, Snapshot};

/// How long accepted changes are kept, to be sent again if the server is restored.
const KEEP_ACCEPTED: SignedDuration = SignedDuration::from_hours(30 * 24);
const PUSH_CHANGES: usize = 1000;

/// Where the replica stood when a request was made. Its answer is taken in only if that still
/// holds, because another process may use the same replica.
#[derive(Clone, Copy, Debug)]
pub struct Ticket {
    known: Option<Point>,
    setup: Option<Version>,
    pulled: Option<Version>,
    epoch: i64,
}

impl Ticket {
    pub fn ask<T>(&self, request: T) -> Asked<T> {
        Asked { known: self.known, setup: self.setup, request }
    }
}

impl Snapshot<'_> {
    pub fn ticket(&self) -> Result<Ticket> {
        let sql = "SELECT known_version, known_mark, setup_version, pulled, epoch FROM state";
        self.one(sql, [], |row| {
            let version = |column| row.get::<_, Option<i64>>(column).map(|v| v.map(Version));
            Ok(Ticket {
                known: version(0)?.zip(row.get(1)?).map(|(version, mark)| Point { version, mark }),
                setup: version(2)?,
                pulled: version(3)?,
                epoch: row.get(4)?,
            })
        })
    }

    pub fn next_pull(&self) -> Result<(Ticket, Pull)> {
        let ticket = self.ticket()?;
        let scopes = self.scopes()?.into_iter().map(|held| held.scope).collect();
        Ok((ticket, Pull { after: ticket.pulled, scopes }))
    }
}

impl Replica {
    /// The oldest pending changes. They count as possibly delivered from here on.
    pub fn next_push(&self) -> Result<(Ticket, Vec<Change>)> {
        self.write(|writing| {
            let (mut changes, mut bytes) = (Vec::new(), 0);
            writing.each(
                select_entries!("WHERE state = 'pending' ORDER BY number"),
                [],
                |row| {
                    let change = entry(row)?.change;
                    bytes += serde_json::to_string(&change)?.len();
                    changes.push(change);
                    Ok(changes.len() < PUSH_CHANGES && bytes < PAGE_BYTES)
                },
            )?;
            for change in &changes {
                writing.run("UPDATE outbox SET sent = 1 WHERE id = ?", [change.id.bytes()])?;
            }
            Ok((writing.ticket()?, changes))
        })
    }

    pub fn take_receipts(&self, ticket: Ticket, answer: &Answer<Vec<Receipt>>) -> Result<()> {
        self.take(ticket, answer, |writing| {
            let mut touched = BTreeSet::new();
            for receipt in &answer.reply {
                let sql = select_entries!("WHERE id = ?");
                if let Some(entry) = writing.first(sql, [receipt.change.bytes()], entry)? {
                    writing.settle(&entry.change, entry.state, &receipt.outcome)?;
                    touched.insert(entry.change.object);
                }
            }
            for object in &answer.objects {
                // Only a pull or a fetch says whether the object still belongs on this device.
                if writing.object(object.id)?.is_some_and(|held| held.version <= object.version) {
                    writing.rebuild(object.clone())?;
                    touched.remove(&object.id);
                }
            }
            touched.into_iter().try_for_each(|id| writing.refresh(id))
        })
    }

    /// Returns how many objects came, changed or went.
    pub fn take_pulled(&self, ticket: Ticket, answer: &Answer<Pulled>) -> Result<u64> {
        self.take(ticket, answer, |writing| {
            if writing.ticket()?.pulled != ticket.pulled.or(Some(answer.head.version)) {
                return Err(Error::Outdated);
            }
            let mut news = writing.receive_all(answer)?;
            for id in &answer.reply.left {
                news += u64::from(writing.release(*id)?);
            }
            let sql = "UPDATE state SET pulled = ?1 WHERE pulled <> ?1";
            writing.run(sql, [answer.reply.through.0])?;
            Ok(news)
        })
    }

    /// Takes in the next page of `held`. Returns how many objects came or changed.
    pub fn take_fetched(
        &self,
        ticket: Ticket,
        held: &Held,
        answer: &Answer<Fetched>,
    ) -> Result<u64> {
        self.take(ticket, answer, |writing| {
            let advanced = writing.run(
                "UPDATE scopes SET next = ?1, received = received + ?2,
                                   state = iif(?1 IS NULL, 'complete', state)
                 WHERE root = ?3 AND kind = ?4 AND next IS ?5 AND state <> 'complete'",
                params![
                    answer.reply.next.as_ref().map(|next| &next.0),
                    answer.objects.len() as u32,
                    held.scope.root.bytes(),
                    held.kind.name(),
                    held.next.as_ref().map(|next| &next.0),
                ],
            )?;
            // A page older than the last pull could bring back what that pull took away.
            if advanced == 0 || writing.ticket()?.pulled > Some(answer.head.version) {
                return Err(Error::Outdated);
            }
            writing.receive_all(answer)
        })
    }

    /// Starts afresh with a server that no longer knows the ticket's point: all scopes are to be
    /// fetched anew, and all kept changes sent again. The objects stay usable meanwhile.
    pub fn start_over(&self, ticket: Ticket) -> Result<()> {
        self.write(|writing| {
            if writing.ticket()?.known != ticket.known {
                return Ok(());
            }
            writing.run(
                "UPDATE state SET known_version = NULL, known_mark = NULL, pulled = NULL,
                                  setup_version = NULL, epoch = epoch + 1",
                [],
            )?;
            writing.run(
                "UPDATE scopes SET next = NULL, received = 0,
                                   state = iif(state = 'complete', 'stale', state)",
                [],
            )?;
            let again = writing.all(select_entries!("WHERE state = 'accepted'"), [], entry)?;
            let sql =
                "UPDATE outbox SET state = 'pending', closed_at = NULL WHERE state = 'accepted'";
            writing.run(sql, [])?;
            let objects: BTreeSet<_> = again.iter().map(|entry| entry.change.object).collect();
            objects.into_iter().try_for_each(|id| writing.refresh(id))?;
            // Versions from the lost history must not outrank what the server says now.
            writing.run("UPDATE objects SET stray = 1, version = 0", []).map(drop)
        })
    }

    /// Runs `work` in the transaction that stores what every answer carries.
    fn take<R, T>(
        &self,
        ticket: Ticket,
        answer: &Answer<R>,
        work: impl FnOnce(&Writing) -> Result<T>,
    ) -> Result<T> {
        self.write(|writing| {
            let Point { version, mark } = answer.head;
            if writing.ticket()?.epoch != ticket.epoch {
                return Err(Error::Outdated);
            }
            writing.run(
                "UPDATE state SET known_version = ?1, known_mark = ?2, pulled = coalesce(pulled, ?1)
                 WHERE coalesce(known_version, -1) < ?1",
                [version.0, mark],
            )?;
            if let Some(setup) = &answer.setup {
                writing.run(
                    "UPDATE state SET setup_version = ?1, setup = ?2
                     WHERE coalesce(setup_version, -1) < ?1",
                    params![setup.version.0, serde_json::to_string(setup)?],
                )?;
            }
            let outcome = work(writing)?;
            writing.expire_closed(answer.time)?;
            writing.drop_strays()?;
            Ok(outcome)
        })
    }
}

impl Writing<'_> {
    fn receive_all<R>(&self, answer: &Answer<R>) -> Result<u64> {
        answer
            .objects
            .iter()
            .try_fold(0, |news, object| Ok(news + u64::from(self.receive(object)?)))
    }

    fn settle(&self, change: &Change, state: State, outcome: &Outcome) -> Result<()> {
        let (failed, reason) = match outcome {
            Outcome::Accepted { .. } => return self.set_state(change.id, State::Accepted, None),
            Outcome::Conflict => (State::Conflict, None),
            Outcome::Rejected { reason } => (State::Rejected, Some(reason.as_str())),
        };
        let entries = self.entries_of(change.object)?;
        let mut later = entries.iter().skip_while(|entry| entry.change.id != change.id).skip(1);
        let replaced = later.any(|e| e.change.field == change.field && e.state != State::Withdrawn);
        if replaced || state == State::Withdrawn {
            self.remove_entry(change.id)
        } else {
            self.set_state(change.id, failed, reason)
        }
    }

    /// Ages closed entries by the server's clock, because the device's may be years off.
    fn expire_closed(&self, now: Timestamp) -> Result<()> {
        self.run(
            "UPDATE outbox SET closed_at = ?
             WHERE state IN ('accepted', 'withdrawn') AND closed_at IS NULL",
            [now.as_millisecond()],
        )?;
        let limit = now.checked_sub(KEEP_ACCEPTED).unwrap_or(Timestamp::MIN);
        let sql = "DELETE FROM outbox WHERE state IN ('accepted', 'withdrawn') AND closed_at < ?";
        self.run(sql, [limit.as_millisecond()]).map(drop)
    }
}
