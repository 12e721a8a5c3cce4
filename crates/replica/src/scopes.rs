//! The parts of the tree that the device holds.

use rusqlite::params;
use walkdown_model::{ObjectId, Place};
use walkdown_protocol::Scope;

use crate::database::Writing;
use crate::{Error, Replica, Result, Snapshot};

/// Every pull names all scopes, so the browsed ones that were not used for longest go.
const MAX_BROWSED: u32 = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScopeKind {
    /// The user took it offline.
    Branch,
    /// The user opened it while online.
    Browsed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScopeState {
    /// Being fetched, or interrupted.
    Wanted,
    /// Cancelled by the user. What has arrived stays, and is kept up to date.
    Paused,
    Complete,
    /// Complete once, and to be fetched anew.
    Stale,
}

/// A scope on this device.
#[derive(Clone, Debug, PartialEq)]
pub struct Held {
    pub scope: Scope,
    pub kind: ScopeKind,
    pub state: ScopeState,
    /// The place of the root, once the device has that object.
    pub place: Option<Place>,
    /// Where the next page starts.
    pub next: Option<Place>,
    pub received: u32,
    pub total: Option<u32>,
}

impl ScopeKind {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Branch => "branch",
            Self::Browsed => "browsed",
        }
    }
}

impl Held {
    pub fn is_whole(&self) -> bool {
        matches!(self.state, ScopeState::Complete | ScopeState::Stale)
    }

    /// Whether this scope takes in `place` and `depth` levels below it; all, if absent.
    pub fn includes(&self, place: &Place, depth: Option<u8>) -> bool {
        self.place.as_ref().is_some_and(|root| {
            root.contains(place)
                && depth.map_or(self.scope.depth.is_none(), |depth| {
                    self.scope.reaches(place.depth() - root.depth() + usize::from(depth))
                })
        })
    }

    fn covers(&self, place: &Place) -> bool {
        self.place.as_ref().is_some_and(|root| self.scope.covers(root, place))
    }
}

impl Snapshot<'_> {
    /// All scopes, the one that was used longest ago first.
    pub fn scopes(&self) -> Result<Vec<Held>> {
        let sql = "SELECT root, kind, depth, state, place, next, received, total
                   FROM scopes LEFT JOIN objects ON id = root ORDER BY used";
        self.all(sql, [], |row| {
            let root = ObjectId::from_bytes(row.get(0)?);
            let place = row.get::<_, Option<_>>(4)?.map(Place);
            Ok(Held {
                scope: Scope { root, depth: row.get(2)? },
                kind: match row.get::<_, String>(1)?.as_str() {
                    "branch" => ScopeKind::Branch,
                    "browsed" => ScopeKind::Browsed,
                    _ => return Err(Error::Newer),
                },
                state: match row.get::<_, String>(3)?.as_str() {
                    "wanted" => ScopeState::Wanted,
                    "paused" => ScopeState::Paused,
                    "complete" => ScopeState::Complete,
                    "stale" => ScopeState::Stale,
                    _ => return Err(Error::Newer),
                },
                place: if root == ObjectId::TOP { Some(Place::default()) } else { place },
                next: row.get::<_, Option<_>>(5)?.map(Place),
                received: row.get(6)?,
                total: row.get(7)?,
            })
        })
    }

    pub fn scope(&self, root: ObjectId, kind: ScopeKind) -> Result<Option<Held>> {
        Ok(self.scopes()?.into_iter().find(|held| held.scope.root == root && held.kind == kind))
    }

    /// The place of an object on the device, or of the top.
    pub fn place(&self, id: ObjectId) -> Result<Option<Place>> {
        match id {
            ObjectId::TOP => Ok(Some(Place::default())),
            _ => Ok(self.object(id)?.map(|object| object.place)),
        }
    }
}

impl Replica {
    /// Adds a scope, or takes a paused one up where it stopped.
    pub fn want(&self, scope: Scope, kind: ScopeKind) -> Result<()> {
        self.write(|writing| writing.want(scope, kind))
    }

    pub fn pause(&self, root: ObjectId) -> Result<()> {
        let sql = "UPDATE scopes SET state = 'paused'
                   WHERE root = ? AND kind = 'branch' AND state = 'wanted'";
        self.write(|writing| writing.run(sql, [root.bytes()]).map(drop))
    }

    pub fn set_total(&self, root: ObjectId, total: u64) -> Result<()> {
        let sql = "UPDATE scopes SET total = ? WHERE root = ? AND kind = 'branch'";
        let total = u32::try_from(total).unwrap_or(u32::MAX);
        self.write(|writing| writing.run(sql, params![total, root.bytes()]).map(drop))
    }

    /// Gives a scope up, with the objects that no other scope and no unsent work holds.
    pub fn forget(&self, root: ObjectId, kind: ScopeKind) -> Result<()> {
        self.write(|writing| {
            writing.scope(root, kind)?.map_or(Ok(()), |held| writing.forget(&held))?;
            writing.drop_strays()
        })
    }
}

impl Writing<'_> {
    fn want(&self, scope: Scope, kind: ScopeKind) -> Result<()> {
        let key = params![scope.root.bytes(), kind.name()];
        let known = self.run(
            "UPDATE scopes SET used = (SELECT max(used) + 1 FROM scopes),
                               state = iif(state = 'paused', 'wanted', state)
             WHERE root = ? AND kind = ?",
            key,
        )?;
        if known > 0 {
            return Ok(());
        }
        let scopes = self.scopes()?;
        let included = self.place(scope.root)?.is_some_and(|place| {
            let mut complete = scopes.iter().filter(|held| held.state == ScopeState::Complete);
            complete.any(|held| held.includes(&place, scope.depth))
        });
        if included && kind == ScopeKind::Browsed {
            return Ok(());
        }
        self.run(
            "INSERT INTO scopes (root, kind, depth, state, used)
             VALUES (?, ?, ?, 'wanted', (SELECT coalesce(max(used), 0) + 1 FROM scopes))",
            params![scope.root.bytes(), kind.name(), scope.depth],
        )?;
        // A pull that is under way does not know this scope, and would skip its changes.
        self.run("UPDATE state SET epoch = epoch + 1", [])?;

        let browsed = scopes.iter().rev().filter(|held| held.kind == ScopeKind::Browsed);
        let mut old = browsed.skip(MAX_BROWSED as usize).filter(|h| h.scope.root != ObjectId::TOP);
        old.try_for_each(|held| self.forget(held))
    }

    fn forget(&self, gone: &Held) -> Result<()> {
        let sql = "DELETE FROM scopes WHERE root = ? AND kind = ?";
        self.run(sql, params![gone.scope.root.bytes(), gone.kind.name()])?;
        self.run("UPDATE state SET epoch = epoch + 1", [])?;
        let Some(place) = &gone.place else { return Ok(()) };

        let rest = self.scopes()?;
        let path = self.object(gone.scope.root)?.map(|root| self.ancestors(&root)).transpose()?;
        let mut held = self.all(
            "SELECT id, place FROM objects WHERE place >= ? AND place < ?",
            [&place.0, &place.end().0],
            |row| Ok((ObjectId::from_bytes(row.get(0)?), Place(row.get(1)?))),
        )?;
        held.extend(path.into_iter().flatten().map(|ancestor| (ancestor.id, ancestor.place)));
        held.retain(|(_, place)| !rest.iter().any(|other| other.covers(place)));
        held.into_iter().try_for_each(|(id, _)| self.release(id).map(drop))
    }
}
