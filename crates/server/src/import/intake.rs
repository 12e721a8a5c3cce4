//! Writes what a file says of an object, when nothing remembers what the file said before.

use walkdown_exchange::Cell;
use walkdown_model::text::excerpt;
use walkdown_model::{
    Capability, ClassId, Creation, Field, ImportReport, Object, ObjectId, Place, Value, Work,
    Workflow, check_edit,
};
use walkdown_words::say;

use crate::error::{Error, Result, refuse};
use crate::tree::{Origin, Tree};

pub(crate) type Values = Vec<(Field, Option<Value>)>;

pub(crate) struct Intake<'a, 't> {
    pub tree: &'a mut Tree<'t>,
    pub origin: Origin<'a>,
    pub report: ImportReport,
    overwrites: bool,
}

impl<'a, 't> Intake<'a, 't> {
    pub(crate) fn new(tree: &'a mut Tree<'t>, origin: Origin<'a>, overwrites: bool) -> Self {
        Self { tree, origin, report: ImportReport::default(), overwrites }
    }

    /// A refusal is its row's failure. Any other error ends the import.
    pub(super) fn attempt<T>(&mut self, row: u64, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Err(Error::Refused(refusal)) => {
                self.report.fail(row, refusal.message);
                Ok(None)
            }
            other => other.map(Some),
        }
    }

    pub(crate) fn create(
        &mut self,
        (id, class): (ObjectId, ClassId),
        parent: ObjectId,
        name: String,
        values: Values,
    ) -> Result<()> {
        let values =
            values.into_iter().filter_map(|(field, value)| Some((field, value?))).collect();
        let new = Creation { parent, class, name, values };
        let object = new.object(id, Place::default(), None)?;
        self.check(&object, &Field::Name, Some(&Value::Text(new.name.clone())))?;
        self.check(&object, &Field::Parent, Some(&Value::Reference(parent)))?;
        new.values.iter().try_for_each(|(field, value)| self.check(&object, field, Some(value)))?;
        self.tree.add_as(id, &new)
    }

    /// Returns whether anything changed. A value that a user has replaced is taken for the file's
    /// old news, and does not come back.
    pub(super) fn update(&mut self, row: u64, object: &Object, values: Values) -> Result<bool> {
        let (mut writes, mut notes) = (Vec::new(), Vec::new());
        for (field, value) in values {
            let stands = object.slot(&field)?.value;
            if is_alike(stands.as_ref(), value.as_ref()) {
                continue;
            }
            let history = self.tree.history(object, &field)?;
            if let Some(edit) = history.first().filter(|last| last.made_at.is_some()) {
                let label = self.tree.schema.label(object.class, &field).unwrap_or_default();
                let (by, now) =
                    (&edit.by, excerpt(&stands.as_ref().map(Value::to_string).unwrap_or_default()));
                if !self.overwrites
                    && history.iter().any(|old| is_alike(old.was.as_ref(), value.as_ref()))
                {
                    notes.push(format!(
                        "{label} stays “{now}”, as {by} set it: the file has an older value. --overwrite puts that back"
                    ));
                    continue;
                }
                notes.push(format!(
                    "{label} differs in the file, which replaces the edit “{now}” by {by}"
                ));
            }
            self.check(object, &field, value.as_ref())?;
            writes.push((field, value));
        }
        let has_changed = !writes.is_empty();
        if has_changed {
            self.tree.set(object.id, writes, self.origin)?;
        }
        notes.into_iter().for_each(|note| self.report.warn(row, note));
        Ok(has_changed)
    }

    /// Unlike a user, a file may set what is read-only and leave out what is required.
    fn check(&mut self, object: &Object, field: &Field, value: Option<&Value>) -> Result<()> {
        let schema = &self.tree.schema;
        match (schema.property_of(object.class, field), field, value) {
            (Some(_), _, None) => return Ok(()),
            (Some(property), _, Some(value)) if property.read_only => property.check(value)?,
            _ => check_edit(schema, object.class, field, value)?,
        }
        match (field, value) {
            (Field::Parent, Some(Value::Reference(parent))) => {
                let above = self.tree.store().object(*parent)?.map(|parent| parent.class);
                if above.into_iter().chain([object.class]).any(|class| schema.is_attached(class)) {
                    return refuse(say!("document-misplaced"));
                }
            }
            (Field::Position, Some(_)) if !schema.has(object.class, Capability::Located) => {
                let own = self.tree.schema.class_mut(object.class);
                own.into_iter().for_each(|class| class.capabilities.push(Capability::Located));
            }
            (Field::Predecessor(_), Some(value)) => {
                self.tree.settle_work()?;
                let work = Work::new(&self.tree.schema, object.clone())?;
                Workflow::new(&self.tree.works()).check_edit(&work, field, value, &[])?;
            }
            _ => {}
        }
        Ok(())
    }
}

/// Tables keep neither the space around a text nor the kind of its line ends, and spreadsheets only
/// 15 digits of a number.
pub(super) fn is_alike(a: Option<&Value>, b: Option<&Value>) -> bool {
    let is_near = |a: f64, b: f64| (a - b).abs() <= a.abs() * 6e-15;
    match (a, b) {
        _ if a == b => true,
        (Some(Value::Text(a)), Some(Value::Text(b))) => Cell::text(a) == Cell::text(b),
        (Some(Value::Number(a)), Some(Value::Number(b))) => is_near(*a, *b),
        (Some(Value::Position(a)), Some(Value::Position(b))) => {
            is_near(a.lat, b.lat) && is_near(a.lon, b.lon) && a.height == b.height
        }
        _ => false,
    }
}
