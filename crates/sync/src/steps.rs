//! The single steps: one request, and one transaction that takes in its answer.

use std::cell::Cell;
use std::collections::HashSet;

use walkdown_model::{Content, ObjectId, Selection};
use walkdown_protocol::{Answer, Fetch, Fetched, Outcome, Refusal, RefusalKind, Request};
use walkdown_replica::{Error as ReplicaError, ScopeKind, ScopeState, Ticket};

use crate::{Error, Result, Syncer};

/// A step is repeated only when the replica moved on under it, which is rare.
const ATTEMPTS: usize = 8;

pub(crate) enum Pushed {
    Nothing,
    /// How many changes were.
    Accepted(u64),
    /// Nothing was sent, because the server has to be offered these first.
    FilesFirst(HashSet<Content>),
}

/// A page that has come before its turn.
pub(crate) struct Ahead {
    ticket: Ticket,
    fetch: Fetch,
    answer: Result<Answer<Fetched>>,
}

impl Syncer {
    pub(crate) fn push_page(
        &self,
        selection: Option<&Selection>,
        offered: &HashSet<Content>,
    ) -> Result<Pushed> {
        self.step(|| {
            let Some(batch) = self.replica.next_push(selection)? else {
                return Ok(Pushed::Nothing);
            };
            let files = batch.push.changes.iter().flat_map(|change| change.files());
            let files: HashSet<_> = files
                .map(|file| file.content.clone())
                .filter(|one| !offered.contains(one))
                .collect();
            if !files.is_empty() {
                self.replica.not_sent(&batch)?;
                return Ok(Pushed::FilesFirst(files));
            }
            let answer = self.ask(batch.ticket, &batch.push);
            if let Err(Error::NoConnection(_)) = answer {
                self.replica.not_sent(&batch)?;
            }
            let answer = answer?;
            let sent = batch.push.changes.iter().map(|change| change.id);
            if !answer.reply.iter().map(|receipt| receipt.change).eq(sent) {
                return Err(Error::Garbled("the receipts do not match the changes".into()));
            }
            self.replica.take_receipts(&batch, &answer)?;
            let outcomes = answer.reply.iter().map(|receipt| &receipt.outcome);
            Ok(Pushed::Accepted(
                outcomes.filter(|o| matches!(o, Outcome::Accepted { .. })).count() as u64
            ))
        })
    }

    /// How many objects were news, whether another page follows, and the stamp of the inbox.
    pub(crate) fn pull_page(&self) -> Result<(u64, bool, i64)> {
        self.step(|| {
            let (ticket, pull) = self.replica.read(|replica| replica.next_pull())?;
            let answer = self.ask(ticket, &pull)?;
            let news = self.replica.take_pulled(ticket, &answer)?;
            Ok((news, answer.reply.through < answer.head.version, answer.reply.inbox))
        })
    }

    /// How many objects were news, or `None` if the scope needs no more pages now. While a page of
    /// a branch is stored, the next is asked for and left in `ahead`.
    pub(crate) fn fetch_page(
        &self,
        root: ObjectId,
        kind: ScopeKind,
        ahead: &Cell<Option<Ahead>>,
    ) -> Result<Option<u64>> {
        self.step(|| {
            let (ticket, held) = self
                .replica
                .read(|replica| Ok::<_, Error>((replica.ticket()?, replica.scope(root, kind)?)))?;
            let due = |state| matches!(state, ScopeState::Wanted | ScopeState::Stale);
            let Some(held) = held.filter(|held| due(held.state)) else { return Ok(None) };
            let fetch = Fetch { scope: held.scope, from: held.next.clone() };
            // It is as good as a new answer only if no other step has come between.
            let answer =
                match ahead.take().filter(|one| (&one.ticket, &one.fetch) == (&ticket, &fetch)) {
                    Some(one) => self.hear(ticket, one.answer),
                    None => self.ask(ticket, &fetch),
                };
            if let Err(Error::Refused(Refusal { kind: RefusalKind::NotFound, .. })) = answer {
                self.replica.forget(&held)?;
            }
            let answer = answer?;
            let take = || Ok(Some(self.replica.take_fetched(ticket, &held, &answer)?));
            if kind != ScopeKind::Branch || answer.reply.next.is_none() || !held.has_begun() {
                return take();
            }
            let (ticket, fetch) =
                (ticket.after(&answer), Fetch { from: answer.reply.next.clone(), ..fetch });
            let (next, taken) = std::thread::scope(|threads| {
                let next = threads.spawn(|| self.send(ticket, &fetch));
                let taken = take();
                (next.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)), taken)
            });
            ahead.set(Some(Ahead { ticket, fetch, answer: next }));
            taken
        })
    }

    /// Asks something whose answer the replica does not keep.
    pub(crate) fn inquire<R: Request>(&self, request: &R) -> Result<R::Reply> {
        self.step(|| Ok(self.ask(self.replica.read(|r| r.ticket())?, request)?.reply))
    }

    /// Asks something that changes the setup. It has to be safe to ask twice.
    pub(crate) fn tell(&self, request: &impl Request<Reply = ()>) -> Result<()> {
        self.step(|| {
            let ticket = self.replica.read(|replica| replica.ticket())?;
            Ok(self.replica.take_plain(ticket, &self.ask(ticket, request)?)?)
        })
    }

    pub(crate) fn step<T>(&self, attempt: impl Fn() -> Result<T>) -> Result<T> {
        let _turn = self.turn.lock();
        for _ in 1..ATTEMPTS {
            match attempt() {
                Err(Error::Replica(ReplicaError::Outdated)) => {}
                outcome => return outcome,
            }
        }
        attempt()
    }

    pub(crate) fn ask<R: Request>(&self, ticket: Ticket, request: &R) -> Result<Answer<R::Reply>> {
        self.hear(ticket, self.send(ticket, request))
    }

    fn send<R: Request>(&self, ticket: Ticket, request: &R) -> Result<Answer<R::Reply>> {
        let body = serde_json::to_vec(&ticket.ask(request)).map_err(ReplicaError::from)?;
        Answer::decode(&self.link.post(R::ROUTE, body)?)
            .map_err(|cause| Error::Garbled(cause.to_string()))
    }

    fn hear<T>(&self, ticket: Ticket, answer: Result<T>) -> Result<T> {
        if let Err(Error::Refused(Refusal { kind: RefusalKind::OtherHistory, .. })) = answer {
            self.replica.start_over(ticket)?;
            return Err(ReplicaError::Outdated.into());
        }
        answer
    }
}
