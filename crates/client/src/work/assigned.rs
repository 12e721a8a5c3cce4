//! The work that is assigned to the user, and taking it offline.

use std::collections::{BTreeSet, HashSet};
use std::ops::ControlFlow;

use walkdown_api::{
    Assigned, Assignments, ErrorCode, Handle, Item, MyWork, Offline, Result, TakeOffline,
};
use walkdown_model::text::same_name;
use walkdown_model::{
    Field, Filter, Need, Object, ObjectId, Operand, Operator, Position, PropertyId, Value, Work,
    WorkKind, Workflow,
};
use walkdown_position::distance;
use walkdown_replica::ScopeKind;
use walkdown_words::say;

use super::classes;
use super::listing::{Flow, date};
use crate::Client;
use crate::error::Fallible;
use crate::views::Viewer;

const EVERYONE: &str = "everyone";
/// Equipment comes with its parts, its documents and their marks.
const EQUIPMENT_DEPTH: u8 = 2;

impl Handle<MyWork> for Client {
    fn handle(&self, MyWork { on_server, from }: MyWork) -> Result<Assignments> {
        let session = self.session()?;
        let (setup, has_all) = session
            .read(|replica| Ok((replica.setup()?, Viewer::new(replica)?.has_everything())))?;
        let names: Vec<_> = setup
            .groups
            .iter()
            .map(String::as_str)
            .chain([&setup.access.user.name, EVERYONE])
            .collect();
        let is_mine = |assignees: Option<&Value>| {
            assignees.is_some_and(|all| {
                all.to_string()
                    .split([',', ';'])
                    .any(|one| names.iter().any(|name| same_name(name, one.trim())))
            })
        };
        let classes = classes(&setup.schema, |kind| kind != WorkKind::Template);
        let (lacking, partial) = match on_server {
            true if session.is_offline() => {
                (Default::default(), (!has_all).then(|| say!("searched-device-only")))
            }
            true => match session.find_on_server(&classes, open_and_assigned(&names)) {
                Ok(lacking) => (lacking, None),
                Err(error) => {
                    (Default::default(), Some(say!("server-not-asked", cause = error.message)))
                }
            },
            false => Default::default(),
        };
        session.read(|replica| {
            let (viewer, flow, [remote, paths]) =
                (Viewer::new(replica)?, Workflow::new(replica), lacking);
            let mut mine = replica.of_classes(classes, |one| {
                is_mine(one.fields.value(&Field::Property(PropertyId::ASSIGNED_TO)))
            })?;
            for object in remote.iter().chain(&paths) {
                flow.assume(replica.work_of(object.clone())?);
            }
            mine.extend(remote);
            let mut open = Vec::new();
            for work in mine.iter().filter_map(|object| flow.get(object.id).transpose()) {
                let work = work?;
                open.extend(
                    (is_mine(work.value(PropertyId::ASSIGNED_TO)) && is_open(&flow, &work)?)
                        .then_some(work),
                );
            }
            let (ids, mut entries): (HashSet<_>, _) =
                (open.iter().map(|work| work.id()).collect(), Vec::new());
            for work in open {
                if !flow
                    .above(&work)?
                    .iter()
                    .any(|above| above.is(WorkKind::Package) && ids.contains(&above.id()))
                {
                    entries.push(viewer.assigned(&flow, &work, from)?);
                }
            }
            entries.sort_by_key(|entry| (entry.due.is_none(), entry.due));
            Ok(Assignments { entries, partial })
        })
    }
}

/// It may find more than is open, but not less.
fn open_and_assigned(names: &[&str]) -> Filter {
    let test = |field, op, value: Option<&str>| {
        Filter::test(field, op, value.map(|text| Operand::Text(text.into())))
    };
    let any =
        names.iter().map(|name| test("Assigned to", Operator::Contains, Some(name))).collect();
    let for_classes = [
        "Check task",
        "Inspection task",
        "Measurement task",
        "Signature task",
        "Picture task",
        "Supervisor task",
        "Defect report",
    ];
    let unfinished = Filter {
        for_classes: for_classes.map(String::from).into(),
        ..test("Result", Operator::Empty, None)
    };
    Filter {
        any,
        all: vec![unfinished, test("Confirmation", Operator::Empty, None)],
        ..Filter::default()
    }
}

fn is_open(flow: &Flow, work: &Work) -> Fallible<bool> {
    let is_left =
        if work.is(WorkKind::Owner) { work.status().open > 0 } else { !work.is_finished() };
    Ok(is_left
        && flow.need(work)? == Need::Needed
        && !flow.above(work)?.iter().any(|above| above.is(WorkKind::Template)))
}

impl Viewer<'_> {
    fn assigned(&self, flow: &Flow, work: &Work, from: Option<Position>) -> Fallible<Assigned> {
        let (above, owner) = (flow.above(work)?, flow.held_owner(work)?);
        let mut position = owner.iter().chain(&above).find_map(|one| one.fields.position());
        let (item, mut is_offline) = (self.item(&work.object)?, false);
        if item.offline == Offline::Whole {
            let (equipment, predecessors) = self.needs(flow, work.id())?;
            is_offline = true;
            for id in equipment.iter().chain(&predecessors) {
                let one = flow.get(*id)?;
                is_offline &= one
                    .as_ref()
                    .is_some_and(|one| self.offline(&one.object.place, true) == Offline::Whole);
                position = position.or(one.and_then(|one| one.fields.position()));
            }
        }
        Ok(Assigned {
            item: Item { is_remote: self.replica.object(work.id())?.is_none(), ..item },
            path: above.iter().rev().map(|one| one.object.name.clone()).collect(),
            due: [work]
                .into_iter()
                .chain(above.iter().map(|one| &**one))
                .find_map(|one| date(one, PropertyId::DUE)),
            metres: from.zip(position).map(|(from, to)| distance(from, to)),
            is_offline,
        })
    }

    /// The equipment and the predecessors of all work in a branch.
    pub(super) fn needs(
        &self,
        flow: &Flow,
        root: ObjectId,
    ) -> Fallible<(BTreeSet<ObjectId>, BTreeSet<ObjectId>)> {
        let (mut equipment, mut predecessors, mut open) =
            (BTreeSet::new(), BTreeSet::new(), Vec::from_iter(flow.get(root)?));
        while let Some(work) = open.pop() {
            if let Some(owner) = flow.owner(&work)?.filter(|_| work.kind.is_some()) {
                equipment.extend(
                    flow.get(owner)?.is_none_or(|owner| owner.kind.is_none()).then_some(owner),
                );
            }
            predecessors.extend(work.fields.predecessors());
            if work.object.children > 0 {
                open.extend(flow.below(work.id())?.iter().cloned());
            }
        }
        Ok((equipment, predecessors))
    }
}

impl Handle<TakeOffline> for Client {
    fn handle(&self, TakeOffline { roots }: TakeOffline) -> Result<()> {
        let session = self.session()?;
        // What the user may not see, or what is gone, holds up nothing else.
        let unless_gone = |outcome: Result<()>| {
            outcome.or_else(
                |error| if error.code == ErrorCode::NotFound { Ok(()) } else { Err(error) },
            )
        };
        for root in roots {
            self.hold(root, None)?;
            let (equipment, predecessors) = session
                .read(|replica| Viewer::new(replica)?.needs(&Workflow::new(replica), root))?;
            predecessors.into_iter().try_for_each(|id| unless_gone(self.hold(id, Some(0))))?;
            let mut parents = BTreeSet::new();
            for id in equipment {
                unless_gone(self.hold(id, Some(EQUIPMENT_DEPTH)))?;
                let parent = session.read(|replica| {
                    Ok(replica
                        .object(id)?
                        .map(|own| replica.object(own.parent))
                        .transpose()?
                        .flatten())
                })?;
                parents.extend(
                    parent.filter(|parent: &Object| parent.documents > 0).map(|parent| parent.id),
                );
            }
            // The drawing of a pump hangs on its station.
            for parent in parents {
                session
                    .online(|syncer| syncer.browse(parent, &mut |_| ControlFlow::Continue(())))?;
                let documents = session.read(|replica| Ok(replica.attached(parent)?))?;
                documents
                    .iter()
                    .try_for_each(|document| unless_gone(self.hold(document.id, None)))?;
            }
        }
        Ok(())
    }
}

impl Client {
    /// Downloads a branch, unless one on the device takes it in.
    pub(super) fn hold(&self, root: ObjectId, depth: Option<u8>) -> Result<()> {
        let (is_held, begun) = self.session()?.read(|replica| {
            let (place, scopes) = (replica.place(root)?, replica.scopes()?);
            let mut whole =
                scopes.iter().filter(|held| held.kind == ScopeKind::Branch && held.is_whole());
            let is_held = replica.is_draft(root)?
                || place.is_some_and(|place| whole.any(|held| held.includes(&place, depth)));
            Ok((is_held, replica.scope(root, ScopeKind::Branch)?.map(|held| held.scope.depth)))
        })?;
        // An unfinished download of more is not cut back.
        let depth = begun.map_or(depth, |own| own.zip(depth).map(|(own, wanted)| own.max(wanted)));
        if is_held { Ok(()) } else { self.download(root, depth, |_, _| ()).map(drop) }
    }
}
