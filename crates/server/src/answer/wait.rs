//! Tells whom the latest writes concern, so that one edit does not make every device pull.
//!
//! It only decides when a wait ends. What a device gets is decided by its pull.

use std::collections::{HashMap, VecDeque};
use std::ops::ControlFlow::{Break, Continue};

use walkdown_model::{Place, UserId, Version};
use walkdown_protocol::{Point, Scope, Wait};

use super::head;
use super::pull::placed;
use crate::error::Result;
use crate::settings::SetupVersion;
use crate::sight::Sight;
use crate::store::Reader;

/// More writes than this at once, such as an import's, count as concerning everyone.
const MAX_NEW: usize = 5000;
const MAX_KEPT: usize = 50_000;

pub(crate) struct Interest {
    /// Nothing up to here is news.
    pub after: Version,
    user: UserId,
    /// Absent if everything is of interest.
    scopes: Option<Vec<(Scope, Place)>>,
}

enum Touched {
    Object(Place),
    Inbox(UserId),
}

/// The latest writes, as one node has seen them.
#[derive(Default)]
pub(crate) struct Recent {
    head: Option<Point>,
    /// What was written up to here is not known, or concerns everyone.
    start: Version,
    writes: VecDeque<(Version, Touched)>,
    stamps: HashMap<UserId, i64>,
    /// How often the project was put back to an earlier state.
    pub restores: u64,
}

/// What has happened since the last look.
pub(crate) struct Update {
    head: Point,
    is_restored: bool,
    /// Absent if everyone is concerned.
    writes: Option<Vec<(Version, Touched)>>,
    stamps: HashMap<UserId, i64>,
}

impl Interest {
    pub(super) fn new(Wait { after, scopes }: Wait, sight: &mut Sight) -> Result<Self> {
        let scopes = scopes.map(|scopes| placed(scopes, sight)).transpose()?;
        Ok(Self { after, user: sight.access.user.id, scopes })
    }

    fn is_in(&self, touched: &Touched) -> bool {
        match (touched, &self.scopes) {
            (_, None) => true,
            (Touched::Inbox(user), _) => *user == self.user,
            (Touched::Object(place), Some(scopes)) => {
                scopes.iter().any(|(scope, root)| scope.covers(root, place))
            }
        }
    }
}

impl Recent {
    pub(crate) fn version(&self) -> Version {
        self.head.map(|head| head.version).unwrap_or_default()
    }

    pub(crate) fn concerns(&self, interest: &Interest) -> bool {
        let mut news =
            self.writes.iter().rev().take_while(|(version, _)| *version > interest.after);
        interest.after < self.start || news.any(|(_, touched)| interest.is_in(touched))
    }

    pub(crate) fn look(&self, store: &dyn Reader) -> Result<Option<Update>> {
        let head = head(store)?;
        if self.head == Some(head) {
            return Ok(None);
        }
        let stamps: HashMap<_, _> = store.inbox_stamps()?.into_iter().collect();
        let is_restored =
            self.head.map_or(Ok(false), |last| store.knows(last).map(|known| !known))?;
        let (last, SetupVersion(setup)) = (self.version(), store.setting()?);
        let (mut writes, mut is_for_all) = (Vec::new(), is_restored || setup > last);
        if !is_for_all {
            store.written_after(last, &mut |(object, moved)| {
                // Where a moved object came from is not known.
                is_for_all = moved > last || writes.len() == MAX_NEW;
                writes.push((object.version, Touched::Object(object.place)));
                Ok(if is_for_all { Break(()) } else { Continue(()) })
            })?;
        }
        let told = stamps.iter().filter(|(user, stamp)| self.stamps.get(user) != Some(stamp));
        writes.extend(told.map(|(user, _)| (head.version, Touched::Inbox(*user))));
        Ok(Some(Update { head, is_restored, writes: (!is_for_all).then_some(writes), stamps }))
    }

    pub(crate) fn take(&mut self, Update { head, is_restored, writes, stamps }: Update) {
        (self.head, self.stamps) = (Some(head), stamps);
        self.restores += u64::from(is_restored);
        match writes {
            Some(writes) => self.writes.extend(writes),
            None => (self.start, self.writes) = (head.version, VecDeque::new()),
        }
        let dropped = self.writes.drain(..self.writes.len().saturating_sub(MAX_KEPT)).next_back();
        self.start = dropped.map_or(self.start, |(version, _)| version);
    }
}
