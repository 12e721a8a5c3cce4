//! Records a result, with what it writes to the task's owner.

use std::ops::ControlFlow;

use jiff::Timestamp;
use walkdown_api::{ErrorCode, Handle, RecordResult, Result};
use walkdown_model::text::excerpt;
use walkdown_model::{
    ClassId, Field, Invalid, ObjectId, PropertyId, Schema, TaskResult, Value, ValueType, Verdict,
    Work, WorkKind, WorkSource, Workflow,
};
use walkdown_replica::{Action, Edit, Error};
use walkdown_words::say;

use super::listing::Flow;
use crate::Client;
use crate::error::Fallible;
use crate::session::Session;
use crate::views::Viewer;

type EditOfClass = (ClassId, Edit);

impl Handle<RecordResult> for Client {
    fn handle(&self, RecordResult { task, verdict, seen }: RecordResult) -> Result<()> {
        let session = self.session()?;
        session.fetch_for(task, verdict.as_ref())?;
        let (position, approved_by) =
            (session.sensors.position(), session.approvals.lock().of(task));
        let (name, edits) = session.read(|replica| {
            let (setup, flow) = (replica.setup()?, Workflow::new(replica));
            let work = flow.get(task)?.ok_or(Error::Missing)?;
            let name = excerpt(&work.object.name);
            let field = work
                .kind
                .and_then(WorkKind::result_field)
                .ok_or_else(|| Invalid(say!("not-a-task", name = &name)))?;
            // A confirmation or a missing right is the more telling reason.
            setup.permit().may_change(&replica.lineage(task)?, Some(&field))?;
            if let Some(why) = flow.lock_on_device(&work)?.filter(|_| verdict.is_some()) {
                return Err(Invalid(why).into());
            }
            if verdict == Some(Verdict::Confirmed)
                && let Some(outdated) = flow.first_outdated(&setup.schema, &work)?
            {
                return Err(Invalid(say!("work-out-again", name = &outdated.object.name)).into());
            }
            let verdict = verdict
                .map(|verdict| spelled_out(&flow, &setup.schema, &work, verdict))
                .transpose()?;
            let (written, replaced) = write_to_owner(
                &flow,
                &setup.schema,
                &work,
                verdict.as_ref().and_then(Verdict::number),
            )?;
            let by = setup.access.user.name.clone();
            let result = verdict.map(|verdict| TaskResult {
                verdict,
                by,
                at: Timestamp::now(),
                position,
                approved_by,
                replaced,
                findings: work.status().findings.saturating_sub(work.is_finding().into()),
            });
            let [value, seen] =
                [result, seen].map(|result| result.map(|result| Value::Result(result.into())));
            let own = (work.object.class, Edit { object: task, field, value, seen });
            Ok((name, [own].into_iter().chain(written).collect::<Vec<_>>()))
        })?;
        let fields: Vec<_> =
            edits.iter().map(|(class, edit)| (*class, edit.field.clone())).collect();
        let what = say!("the-edit", field = fields[0].1.caption(""), name = name);
        session.act_with_password(
            what,
            &fields,
            Action::SetAll(edits.into_iter().map(|(_, edit)| edit).collect()),
        )?;
        session.approvals.lock().use_up(task);
        Ok(())
    }
}

fn spelled_out(flow: &Flow, schema: &Schema, work: &Work, verdict: Verdict) -> Fallible<Verdict> {
    let is_computed = work.text(PropertyId::EXPRESSION).is_some();
    Ok(match (verdict, work.kind) {
        (Verdict::Value(_), _) if is_computed => {
            return Err(Invalid(say!("takes-no-value", name = &work.object.name)).into());
        }
        (Verdict::Done, Some(WorkKind::Inspection)) => Verdict::Value(Value::Boolean(true)),
        (Verdict::Done, Some(WorkKind::Progress)) => Verdict::Value(Value::Number(100.0)),
        (Verdict::Done, _) => flow.evaluate(schema, work)?.map_or(Verdict::Done, Verdict::Value),
        (verdict, _) => verdict,
    })
}

/// Also gives the value that the task's first number has replaced. Without a number, that value
/// goes back, unless the owner has got another since.
fn write_to_owner(
    flow: &Flow,
    schema: &Schema,
    work: &Work,
    number: Option<f64>,
) -> Fallible<(Option<EditOfClass>, Option<Value>)> {
    let Some(name) = work.text(PropertyId::WRITES_TO) else { return Ok((None, None)) };
    let Some(owner) = flow.held_owner(work)? else {
        return if number.is_some() {
            Err(Invalid(say!("owner-absent")).into())
        } else {
            Ok((None, None))
        };
    };
    let property = schema.property_named(owner.object.class, name);
    let own_trait =
        || Field::Trait(owner.fields.trait_named(name).map_or(name, |(own, _)| own).into());
    let field = property.map_or_else(own_trait, |property| Field::Property(property.id));
    let seen = owner.fields.value(&field).cloned();
    let stands = |result: &&TaskResult| {
        result
            .verdict
            .number()
            .is_some_and(|own| Some(own) == seen.as_ref().and_then(Value::as_number))
    };
    let replaced =
        work.result().filter(stands).map_or(seen.clone(), |result| result.replaced.clone());
    let value = match (number, property.map(|property| property.value_type)) {
        (Some(whole), Some(ValueType::Integer)) if whole.fract() == 0.0 && whole.abs() < 1e15 => {
            Some(Value::Integer(whole as i64))
        }
        (Some(number), _) => Some(Value::Number(number)),
        (None, _)
            if replaced == seen
                || (replaced.is_none() && property.is_some_and(|one| one.needs_value())) =>
        {
            return Ok((None, None));
        }
        (None, _) => replaced.clone(),
    };
    Ok((
        Some((owner.object.class, Edit { object: owner.id(), field, value, seen })),
        replaced.filter(|_| number.is_some()),
    ))
}

impl Session {
    /// Fetches the owner or the picture that a result needs. What cannot be fetched is missed later.
    fn fetch_for(&self, task: ObjectId, verdict: Option<&Verdict>) -> Result<()> {
        let wants_picture =
            |work: &Work| work.is(WorkKind::Picture) && verdict == Some(&Verdict::Done);
        let files = || {
            self.read(|replica| {
                let below = replica.works_below(task)?.into_iter();
                Ok(below
                    .filter_map(|one| Some((one.id(), one.fields.current_revision()?.file)))
                    .collect::<Vec<_>>())
            })
        };
        let (work, lacking) = self.read(|replica| {
            let (flow, work) = (Workflow::new(replica), replica.work(task)?.ok_or(Error::Missing)?);
            let uses_owner = verdict.is_some()
                && [PropertyId::WRITES_TO, PropertyId::EXPRESSION]
                    .into_iter()
                    .any(|id| work.text(id).is_some());
            let lacking = match flow.owner(&work)?.filter(|_| uses_owner) {
                Some(owner) => flow.get(owner)?.is_none().then_some(owner),
                None => (wants_picture(&work) && !Viewer::new(replica)?.holds_children(task)?)
                    .then_some(task),
            };
            Ok((work, lacking))
        })?;
        let has_picture = || {
            Ok::<_, walkdown_api::Error>(
                files()?.iter().any(|(_, file)| self.replica.files.has(&file.content)),
            )
        };
        if wants_picture(&work) && has_picture()? {
            return Ok(());
        }
        if let Some(id) = lacking.filter(|_| !self.is_offline()) {
            self.online(|syncer| syncer.browse(id, &mut |_| ControlFlow::Continue(()))).ok();
        }
        match files()?.first().filter(|_| wants_picture(&work)) {
            Some((_, file)) if self.is_offline() => {
                Err(ErrorCode::Invalid.because(say!("picture-not-here", file = &file.name)))
            }
            Some((document, file)) => self.fetched(*document, file).map(drop),
            None => Ok(()),
        }
    }
}
