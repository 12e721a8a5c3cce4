//! The parts of the tree that the device holds.

use rusqlite::params;
use walkdown_model::{Invalid, Object, ObjectId, Place, Selection};
use walkdown_protocol::Scope;
use walkdown_words::say;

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

    /// Whether pulls concern it. A branch that only waits in the queue would be sent twice.
    pub fn has_begun(&self) -> bool {
        self.kind == ScopeKind::Browsed || self.is_whole() || self.next.is_some()
    }

    fn covers(&self, place: &Place) -> bool {
        self.has_begun() && self.place.as_ref().is_some_and(|root| self.scope.covers(root, place))
    }
}

impl Snapshot<'_> {
    /// All scopes, the one that was used longest ago first.
    pub fn scopes(&self) -> Result<Vec<Held>> {
        let sql = "SELECT root, kind, depth, state, place, next, received, total
                   FROM scopes LEFT JOIN objects ON id = root AND (NOT stray OR state = 'stale')
                   ORDER BY used";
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

    pub(crate) fn has_stale_scope(&self) -> Result<bool> {
        Ok(self.count("SELECT count(*) FROM scopes WHERE state = 'stale'", [])? > 0)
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
        self.write(|writing| {
            if kind == ScopeKind::Branch {
                writing.want_files(scope.root)?;
            }
            writing.want(scope, kind)
        })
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

    /// Has a whole branch fetched anew by the next pull.
    pub fn refetch(&self, root: ObjectId) -> Result<()> {
        let sql = "UPDATE scopes SET state = 'stale', received = 0
                   WHERE root = ? AND kind = 'branch' AND state = 'complete'";
        self.write(|writing| {
            writing.run(sql, [root.bytes()]).and_then(|_| writing.want_files(root))
        })
    }

    /// Takes a branch off the device, unless there is unsent work in it.
    pub fn remove_branch(&self, root: ObjectId) -> Result<()> {
        self.write(|writing| {
            let Some(held) = writing.scope(root, ScopeKind::Branch)? else {
                return Err(Invalid(say!("not-a-branch")).into());
            };
            for entry in writing.unsent_entries()? {
                let was_inside = writing
                    .place(entry.change.object)?
                    .is_some_and(|at| held.includes(&at, Some(0)));
                if was_inside || writing.selects(&Selection::Branch(root), &entry.change)? {
                    let advice = say!("branch-has-changes");
                    return Err(Invalid(advice).into());
                }
            }
            let mut browsed = writing.scopes()?;
            browsed.retain(|other| {
                other.kind == ScopeKind::Browsed && other.scope.root != ObjectId::TOP
            });
            browsed
                .retain(|other| other.place.as_ref().is_some_and(|at| held.includes(at, Some(0))));
            browsed.iter().chain([&held]).try_for_each(|gone| writing.delete_scope(gone))?;
            // Between the pages of a pull, places are of different moments.
            writing.run("UPDATE state SET untidy = 1", [])?;
            if writing.count("SELECT pulled IS since FROM state", [])? > 0 {
                writing.tidy()?;
            }
            Ok(())
        })
    }

    /// Gives up a scope whose root the server does not have for this user.
    pub fn forget(&self, held: &Held) -> Result<()> {
        self.write(|writing| {
            writing.delete_scope(held)?;
            writing.run("UPDATE state SET untidy = 1", [])?;
            writing.drop_strays()
        })
    }
}

impl Writing<'_> {
    /// Makes sure that what is put below `parent` stays on the device once it is committed.
    pub(crate) fn keep_children_of(&self, parent: ObjectId) -> Result<()> {
        self.want(Scope { root: parent, depth: Some(1) }, ScopeKind::Browsed)
    }

    /// Makes the answers that are under way unusable.
    pub(crate) fn outdate_requests(&self) -> Result<()> {
        self.run("UPDATE state SET epoch = epoch + 1", []).map(drop)
    }

    /// Has every scope fetched anew. Objects that do not come again then go.
    pub(crate) fn fetch_all_anew(&self) -> Result<()> {
        self.run(
            "UPDATE scopes SET next = NULL, received = 0, state = iif(state = 'complete', 'stale', state)",
            [],
        )?;
        self.run("UPDATE objects SET stray = 1 WHERE version > 0", [])?;
        self.outdate_requests()
    }

    /// When a scope's root moves or goes, the path to its old place may no longer be needed.
    pub(crate) fn note_if_root(&self, id: ObjectId) -> Result<()> {
        let sql = "UPDATE state SET untidy = 1 WHERE EXISTS (SELECT 1 FROM scopes WHERE root = ?)";
        self.run(sql, [id.bytes()]).map(drop)
    }

    pub(crate) fn note_if_outside(&self, objects: &[Object]) -> Result<()> {
        let scopes = self.scopes()?;
        if objects.iter().any(|object| !scopes.iter().any(|held| held.covers(&object.place))) {
            self.run("UPDATE state SET untidy = 1", [])?;
        }
        Ok(())
    }

    /// Lets go of what lies outside all scopes. Only right after a whole pull are all places of
    /// one moment.
    pub(crate) fn tidy(&self) -> Result<()> {
        if !self.has_stale_scope()? && self.run("UPDATE state SET untidy = 0 WHERE untidy", [])? > 0
        {
            self.release_uncovered()?;
        }
        Ok(())
    }

    fn want(&self, scope: Scope, kind: ScopeKind) -> Result<()> {
        let (scopes, key) = (self.scopes()?, params![scope.root.bytes(), kind.name()]);
        match scopes.iter().find(|held| (held.scope.root, held.kind) == (scope.root, kind)) {
            Some(held) if held.scope == scope => {
                let sql = "UPDATE scopes SET used = (SELECT max(used) + 1 FROM scopes),
                                             state = iif(state = 'paused', 'wanted', state)
                           WHERE root = ? AND kind = ? AND (kind = 'browsed' OR state = 'paused')";
                return self.run(sql, key).map(drop);
            }
            // What the old depth brought is kept up to date from here on, or let go.
            Some(held) if held.has_begun() => {
                let sql = "UPDATE scopes SET depth = ?3, state = 'wanted', next = x'', received = 0
                           WHERE root = ?1 AND kind = ?2";
                self.run(sql, params![scope.root.bytes(), kind.name(), scope.depth])?;
                self.run("UPDATE state SET untidy = 1", [])?;
                return self.outdate_requests();
            }
            _ => {}
        }
        let included = self.place(scope.root)?.is_some_and(|place| {
            scopes.iter().any(|held| held.is_whole() && held.includes(&place, scope.depth))
        });
        if included && kind == ScopeKind::Browsed {
            return Ok(());
        }
        self.run(
            "REPLACE INTO scopes (root, kind, depth, state, used)
             VALUES (?, ?, ?, 'wanted', (SELECT coalesce(max(used), 0) + 1 FROM scopes))",
            params![scope.root.bytes(), kind.name(), scope.depth],
        )?;
        // A pull that is under way does not know this scope, and would skip its changes.
        self.outdate_requests()?;

        let browsed = scopes.iter().rev().filter(|held| held.kind == ScopeKind::Browsed);
        for old in
            browsed.skip(MAX_BROWSED as usize).filter(|held| held.scope.root != ObjectId::TOP)
        {
            self.delete_scope(old)?;
            self.run("UPDATE state SET untidy = 1", [])?;
        }
        Ok(())
    }

    fn delete_scope(&self, gone: &Held) -> Result<()> {
        let sql = "DELETE FROM scopes WHERE root = ? AND kind = ?";
        self.run(sql, params![gone.scope.root.bytes(), gone.kind.name()])?;
        self.outdate_requests()
    }

    fn release_uncovered(&self) -> Result<()> {
        let (scopes, mut outside) = (self.scopes()?, Vec::new());
        // An object of version 0 was created here, and has no place of its own yet.
        self.each("SELECT id, place FROM objects WHERE version > 0", [], |row| {
            let place = Place(row.get(1)?);
            if !scopes.iter().any(|held| held.covers(&place)) {
                outside.push(ObjectId::from_bytes(row.get(0)?));
            }
            Ok(true)
        })?;
        outside.into_iter().try_for_each(|id| self.release(id).map(drop))
    }
}
