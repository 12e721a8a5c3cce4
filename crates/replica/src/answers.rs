//! Takes in the server's answers. A page and its cursor commit together.

use std::collections::BTreeSet;

use jiff::{SignedDuration, Timestamp};
use rusqlite::params;
use walkdown_model::Version;
use walkdown_protocol::{Answer, Asked, Fetched, Outcome, Point, Pull, Pulled, Receipt, Wait};
use walkdown_words::Words;

use crate::database::Writing;
use crate::objects::MANY;
use crate::outbox::{Entry, State, entry, select_entries};
use crate::{Batch, Error, Held, Replica, Result, Snapshot};

/// Where the replica stood when a request was made. Its answer is taken in only if that still
/// holds, because another process may use the same replica.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ticket {
    pub pulled: Option<Version>,
    known: Option<Point>,
    setup: Option<Version>,
    since: Option<Version>,
    epoch: i64,
}

impl Ticket {
    /// Whether requests that were made with `earlier` no longer fit, as when a scope has been added.
    pub fn outdates(&self, earlier: &Self) -> bool {
        self.epoch != earlier.epoch
    }

    /// What it is likely to be once the answer has been taken in.
    pub fn after<T>(self, answer: &Answer<T>) -> Self {
        Self { known: Some(answer.head), ..self }
    }

    pub fn ask<T>(&self, request: T) -> Asked<T> {
        Asked { known: self.known, setup: self.setup, request }
    }
}

impl Snapshot<'_> {
    pub fn ticket(&self) -> Result<Ticket> {
        let sql =
            "SELECT known_version, known_mark, setup_version, pulled, since, epoch FROM state";
        self.one(sql, [], |row| {
            let version = |column| row.get::<_, Option<i64>>(column).map(|v| v.map(Version));
            Ok(Ticket {
                known: version(0)?.zip(row.get(1)?).map(|(version, mark)| Point { version, mark }),
                setup: version(2)?,
                pulled: version(3)?,
                since: version(4)?,
                epoch: row.get(5)?,
            })
        })
    }

    pub fn next_pull(&self) -> Result<(Ticket, Pull)> {
        let ticket = self.ticket()?;
        let scopes =
            self.scopes()?.into_iter().filter(Held::has_begun).map(|held| held.scope).collect();
        Ok((ticket, Pull { after: ticket.pulled, since: ticket.since, scopes }))
    }

    /// Nothing if the device has never pulled.
    pub fn next_wait(&self) -> Result<Option<(Ticket, Wait)>> {
        let (ticket, Pull { after, scopes, .. }) = self.next_pull()?;
        Ok(after.map(|after| (ticket, Wait { after, scopes: Some(scopes) })))
    }

    /// When a pull last ran to its end, by the server's clock.
    pub fn pulled_at(&self) -> Result<Option<Timestamp>> {
        let at =
            self.one("SELECT pulled_at FROM state", [], |row| Ok(row.get::<_, Option<i64>>(0)?))?;
        Ok(at.and_then(|at| Timestamp::from_millisecond(at).ok()))
    }
}

impl Replica {
    pub fn take_receipts(&self, batch: &Batch, answer: &Answer<Vec<Receipt>>) -> Result<()> {
        self.take(batch.ticket, answer, |writing| {
            let mut touched = BTreeSet::new();
            for receipt in &answer.reply {
                let sql = select_entries!("WHERE id = ?");
                if let Some(entry) = writing.first(sql, [receipt.change.bytes()], entry)? {
                    writing.settle(&entry, &receipt.outcome)?;
                    touched.insert(entry.change.object);
                }
            }
            for id in &batch.push.settled {
                writing.run("DELETE FROM settled WHERE id = ?", [id.bytes()])?;
            }
            for object in &answer.objects {
                // Only a pull or a fetch says whether the object belongs on this device.
                let standing = writing.standing(object.id)?;
                if standing.is_some_and(|(version, stray)| stray || version <= object.version.0) {
                    writing.rebuild(object.id, Some(object.clone()))?;
                    touched.remove(&object.id);
                }
            }
            writing.note_if_outside(&answer.objects)?;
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
            writing.run("UPDATE state SET pulled = ?", [answer.reply.through.0])?;
            if answer.reply.through == answer.head.version {
                writing.run(
                    "UPDATE state SET since = pulled, pulled_at = ?",
                    [answer.time.as_millisecond()],
                )?;
                writing.tidy()?;
            }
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
                 WHERE root = ?3 AND kind = ?4 AND next IS ?5 AND depth IS ?6 AND state <> 'complete'",
                params![
                    answer.reply.next.as_ref().map(|next| &next.0),
                    answer.objects.len() as u32,
                    held.scope.root.bytes(),
                    held.kind.name(),
                    held.next.as_ref().map(|next| &next.0),
                    held.scope.depth,
                ],
            )?;
            // A page older than the last pull could bring back what that pull took away.
            if advanced == 0 || writing.ticket()?.pulled > Some(answer.head.version) {
                return Err(Error::Outdated);
            }
            if !held.has_begun() {
                writing.outdate_requests()?;
            }
            writing.receive_page(&answer.objects)
        })
    }

    /// Takes in an answer that carries nothing but what every answer does.
    pub fn take_plain(&self, ticket: Ticket, answer: &Answer<()>) -> Result<()> {
        self.take(ticket, answer, |_| Ok(()))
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
                                  since = NULL, setup_version = NULL",
                [],
            )?;
            let again = writing.all(select_entries!("WHERE state = 'accepted' ORDER BY number"), [], entry)?;
            let sql = "UPDATE outbox SET state = 'pending', again = 1, closed_at = NULL WHERE state = 'accepted'";
            writing.run(sql, [])?;
            again.iter().try_for_each(|entry| writing.refresh(entry.change.object))?;
            writing.fetch_all_anew()
        })
    }

    /// Runs `work` in the transaction that stores what every answer carries. If the user may now
    /// see other things, that alone is stored, and the request has to be made again.
    fn take<R, T>(
        &self,
        ticket: Ticket,
        answer: &Answer<R>,
        work: impl Fn(&Writing) -> Result<T>,
    ) -> Result<T> {
        let take = |writing: &Writing| {
            if writing.ticket()?.epoch != ticket.epoch {
                return Ok(None);
            }
            writing.run(
                "UPDATE state SET known_version = ?1, known_mark = ?2,
                                  pulled = coalesce(pulled, ?1), since = coalesce(since, ?1)
                 WHERE coalesce(known_version, -1) < ?1",
                [answer.head.version.0, answer.head.mark],
            )?;
            let has_setup = writing.ticket()?.setup;
            if let Some(setup) = answer.setup.as_ref().filter(|new| has_setup < Some(new.version)) {
                let sql = "SELECT setup ->> 'sight' <> ? FROM state WHERE setup IS NOT NULL";
                let sees_otherwise = writing.first(sql, [&setup.sight], |row| Ok(row.get(0)?))?;
                let (json, sql) = (
                    serde_json::to_string(setup)?,
                    "SELECT setup -> 'schema' IS NOT ? -> 'schema' FROM state",
                );
                let has_other_classes = writing.count(sql, [&json])? > 0;
                let stored = params![setup.version.0, json];
                writing.run("UPDATE state SET setup_version = ?, setup = ?", stored)?;
                if has_other_classes {
                    writing.convert_held()?;
                    writing.index_spots()?;
                    writing.outdate_index()?;
                }
                if sees_otherwise == Some(true) {
                    return writing.fetch_all_anew().map(|()| None);
                }
            }
            let outcome = work(writing)?;
            writing.receive_records(&answer.records)?;
            writing.reject_cycles()?;
            writing.expire_closed(answer.time)?;
            writing.drop_strays()?;
            Ok(Some(outcome))
        };
        let outcome = if answer.objects.len() >= MANY {
            self.write_in_background(take)
        } else {
            self.write(take)
        };
        outcome?.ok_or(Error::Outdated)
    }
}

impl Writing<'_> {
    fn receive_all<R>(&self, answer: &Answer<R>) -> Result<u64> {
        answer
            .objects
            .iter()
            .try_fold(0, |news, object| Ok(news + u64::from(self.receive(object)?)))
    }

    fn settle(&self, entry: &Entry, outcome: &Outcome) -> Result<()> {
        let change = &entry.change;
        if change.field().is_none() && !matches!(outcome, Outcome::Accepted { .. }) {
            // What a restored server once said of this object no longer holds.
            self.run("UPDATE originals SET object = NULL WHERE id = ?", [change.object.bytes()])?;
        }
        let (state, reason) = match outcome {
            Outcome::Accepted { .. } => return self.set_state(change.id, State::Accepted, None),
            Outcome::Waiting => return self.set_sent(change.id, false),
            Outcome::Conflict => (State::Conflict, None),
            Outcome::Rejected { reason, words } => {
                (State::Rejected, Some(Words::heard(words.clone(), reason.clone())))
            }
        };
        self.set_state(change.id, state, reason)?;
        let entries = self.entries_of(change.object)?;
        let mut later = entries.iter().skip_while(|other| other.change.id != change.id).skip(1);
        let replaced =
            later.any(|e| e.change.field() == change.field() && e.state != State::Withdrawn);
        if replaced || entry.state == State::Withdrawn {
            self.take_back(&Entry { state, ..entry.clone() })?;
        }
        Ok(())
    }

    /// Ages closed entries by the server's clock, because the device's may be years off.
    fn expire_closed(&self, now: Timestamp) -> Result<()> {
        self.run(
            "UPDATE outbox SET closed_at = ?
             WHERE state IN ('accepted', 'withdrawn') AND closed_at IS NULL",
            [now.as_millisecond()],
        )?;
        let keep = SignedDuration::from_hours(24 * i64::from(self.setup()?.keep_days));
        let limit = now.checked_sub(keep).unwrap_or(Timestamp::MIN);
        let sql = "DELETE FROM outbox WHERE state IN ('accepted', 'withdrawn') AND closed_at < ?";
        self.run(sql, [limit.as_millisecond()]).map(drop)
    }
}
