//! Turns work into what the UI shows.

use walkdown_api::{Handle, Result, Schedule, Span, TaskList, TaskView, Tasks, WorkItem};
use walkdown_model::{
    Need, Node, Object, ObjectId, PropertyId, Unpacked, Value, Work, WorkKind, WorkStatus, Workflow,
};
use walkdown_replica::{Error, Snapshot};
use walkdown_words::say;

use super::Approvals;
use crate::Client;
use crate::error::Fallible;
use crate::views::Viewer;

const MAX_SPANS: usize = 50;

pub(super) type Flow<'a> = Workflow<'a, Snapshot<'a>>;

impl Handle<Tasks> for Client {
    fn handle(&self, Tasks { root, limit }: Tasks) -> Result<TaskList> {
        let session = self.session()?;
        let approvals = session.approvals.lock().clone();
        session.read(|replica| Viewer::new(replica)?.tasks(root, limit as usize, &approvals))
    }
}

impl Handle<Schedule> for Client {
    fn handle(&self, Schedule { root }: Schedule) -> Result<Vec<Span>> {
        self.session()?.read(|replica| {
            let (viewer, flow, mut spans) =
                (Viewer::new(replica)?, Workflow::new(replica), Vec::new());
            for work in flow.get(root)?.iter().chain(&*flow.below(root)?) {
                let [start, due] = [PropertyId::START, PropertyId::DUE].map(|id| date(work, id));
                if let Some((start, due)) = start
                    .or(due)
                    .zip(due.or(start))
                    .filter(|_| !work.is_task() && spans.len() < MAX_SPANS)
                {
                    spans.push(Span {
                        item: viewer.item(&work.object)?,
                        start: start.min(due),
                        due: start.max(due),
                    });
                }
            }
            spans.sort_by_key(|span| (span.item.id != root, span.start));
            Ok(spans)
        })
    }
}

pub(super) fn date(work: &Work, property: PropertyId) -> Option<jiff::civil::Date> {
    if let Value::Date(date) = work.value(property)? { Some(*date) } else { None }
}

impl Viewer<'_> {
    pub(crate) fn work_item(&self, object: &Object) -> Fallible<Option<WorkItem>> {
        let work = self.replica.work_of(object.clone())?;
        let mut status = work.status();
        let is_confirmed = (work.kind.is_some() || status.tasks > 0)
            && !work.is(WorkKind::Defect)
            && self
                .replica
                .ancestors(object)?
                .iter()
                .chain([object])
                .any(|one| one.node().confirmed);
        if is_confirmed {
            status.confirmed = 100.0;
        }
        let has_work = work.kind.is_some()
            || status.tasks > 0
            || status.tone() != WorkStatus::default().tone();
        Ok(has_work.then_some(WorkItem { kind: work.kind, status, is_confirmed }))
    }

    pub(super) fn tasks(
        &self,
        root: ObjectId,
        limit: usize,
        approvals: &Approvals,
    ) -> Fallible<TaskList> {
        let flow = Workflow::new(self.replica);
        let root = flow.get(root)?.ok_or(Error::Missing)?;
        let (rows, more, undecided, incomplete) = Default::default();
        let mut list = TaskList {
            root: self.task(&flow, &root, 0, approvals)?,
            rows,
            more,
            undecided,
            incomplete,
        };
        // A template is shown whole.
        let hides = !root.is(WorkKind::Template)
            && !flow.above(&root)?.iter().any(|one| one.is(WorkKind::Template));
        let mut open = vec![(root, None)];
        while let Some((work, depth)) = open.pop().filter(|_| limit > 0) {
            if let Some(depth) = depth {
                let is_blank = hides
                    && work.result().is_none()
                    && work.status().progress.is_none_or(|done| done == 0.0)
                    && work.status().defects == 0;
                if is_blank && !flow.undecided_switches(&work)?.is_empty() {
                    list.undecided += 1;
                    continue;
                }
                if is_blank && flow.need(&work)? == Need::Skipped {
                    continue;
                }
                if list.rows.len() == limit {
                    list.more = true;
                    break;
                }
                list.rows.push(self.task(&flow, &work, depth, approvals)?);
            }
            if work.object.children > 0 || depth.is_none() {
                list.incomplete =
                    list.incomplete.or((!self.holds_children(work.id())?).then(|| work.id()));
                let below = flow.below(work.id())?;
                let children = below
                    .iter()
                    .rev()
                    .filter(|one| !self.setup.schema.is_attached(one.object.class));
                open.extend(
                    children.map(|child| (child.clone(), Some(depth.map_or(0, |depth| depth + 1)))),
                );
            }
        }
        Ok(list)
    }

    fn task(
        &self,
        flow: &Flow,
        work: &Work,
        depth: u32,
        approvals: &Approvals,
    ) -> Fallible<TaskView> {
        let above = flow.above(work)?;
        let lineage: Vec<Node> = above
            .iter()
            .rev()
            .map(|one| &one.object)
            .chain([&work.object])
            .map(Object::node)
            .collect();
        let (field, need) = (work.kind.and_then(WorkKind::result_field), flow.need(work)?);
        let fixed = self.setup.permit().may_change(&lineage, field.as_ref()).err().map(|why| why.0);
        let fixed = (need == Need::InBin).then(|| say!("in-bin")).or(fixed);
        let named =
            |id: ObjectId| Ok::<_, Error>((id, flow.get(id)?.map(|one| one.object.name.clone())));
        let computed = match flow.evaluate(&self.setup.schema, work) {
            Err(Error::Invalid(why)) => Some(Err(why.0)),
            other => other?.map(Ok),
        };
        let unsent = self
            .replica
            .unsent_of(work.id())?
            .into_iter()
            .find(|one| field.is_some() && one.change.field() == field.as_ref());
        Ok(TaskView {
            item: self.item(&work.object)?,
            depth,
            result: work.result().cloned(),
            is_over: if work.is_task() { flow.is_over(work)? } else { work.result().is_some() },
            is_finding: work.is_finding(),
            need,
            is_fixed: fixed.is_some(),
            lock: fixed.or(flow.lock_on_device(work)?),
            unfinished: work.unfinished().filter(|_| work.is(WorkKind::Package)),
            quota: flow.quota(work)?,
            unit: work
                .text(PropertyId::UNIT)
                .map(String::from)
                .or(work.is(WorkKind::Progress).then(|| "%".into())),
            limits: work.limits(),
            previous: self.previous(flow, work)?,
            computed,
            is_outdated: flow.is_outdated(&self.setup.schema, work),
            reporter: work.text(PropertyId::REPORTED_BY).map(String::from),
            approval: approvals.of(work.id()),
            owner: flow.owner(work)?.map(named).transpose()?,
            predecessors: work.fields.predecessors().map(named).collect::<Result<_, _>>()?,
            change: unsent.map(|unsent| self.change(unsent)).transpose()?,
        })
    }

    /// What the task states, or else what its owner held before it.
    fn previous(&self, flow: &Flow, work: &Work) -> Fallible<Option<Value>> {
        let (stated, recorded) = (
            work.value(PropertyId::PREVIOUS_VALUE),
            work.result().filter(|result| result.verdict.value().is_some()),
        );
        let Some(name) =
            work.text(PropertyId::WRITES_TO).filter(|_| stated.is_none() && recorded.is_none())
        else {
            return Ok(stated.or(recorded.and_then(|result| result.replaced.as_ref())).cloned());
        };
        let Some(owner) = flow.held_owner(work)? else {
            return Ok(None);
        };
        Ok(Unpacked::new(&self.setup.schema, &owner.object)?.named(name))
    }
}
