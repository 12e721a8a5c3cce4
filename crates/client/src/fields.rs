//! Turns an object's properties and traits into what the UI shows.

use jiff::Timestamp;
use walkdown_api::{ChangeState, ChangeView, FieldView};
use walkdown_model::{
    Capability, Field, Node, Object, ObjectId, Property, PropertyId, Setting, Unpacked, Value,
    ValueType, WorkKind,
};
use walkdown_words::{Words, say};

use crate::error::Fallible;
use crate::views::Viewer;

/// Accepted safety instructions hold for about a shift.
const ACCEPTANCE_HOURS: i64 = 12;

/// A property without a value, with the choices that fit the setting.
pub(crate) fn blank(property: &Property, setting: &Setting) -> FieldView {
    let mut view = FieldView::new(Field::Property(property.id), property.clone());
    view.offered.iter_mut().for_each(|offered| offered.retain(|choice| setting.offers(choice)));
    FieldView { targets: setting.targets(property).map(Box::new), ..view }
}

fn warning(view: &FieldView) -> Option<Words> {
    let is_offered = |value: &Value| {
        view.offered.as_ref().is_none_or(|all| all.iter().any(|choice| choice.value == *value))
    };
    match &view.value {
        None => view.property.needs_value().then(|| say!("required", name = &view.property.name)),
        Some(value) if !is_offered(value) => Some(say!("no-longer-offered")),
        Some(value) => view.property.warning(value),
    }
}

impl Viewer<'_> {
    /// The fields of the last of `objects`, which follows its ancestors.
    pub(crate) fn fields(
        &self,
        objects: &[Object],
        changes: &[ChangeView],
        lock: impl Fn(Option<&Field>) -> Option<Words>,
    ) -> Fallible<Vec<FieldView>> {
        let Some(object) = objects.last() else { return Ok(Vec::new()) };
        let (schema, values) = (&self.setup.schema, object.record.fields()?);
        let setting = Setting::new(schema, objects)?;

        let mut fields: Vec<_> =
            schema.properties(object.class).map(|property| blank(property, &setting)).collect();
        fields.sort_by_key(|view| view.property.order);
        if schema.has(object.class, Capability::Located) {
            fields.push(FieldView::plain(Field::Position, "Position", ValueType::Position));
        }
        fields.extend(values.traits().map(|(name, value)| {
            FieldView::plain(Field::Trait(name.into()), name, value.value_type())
        }));
        // A trait whose deletion or first value is unsettled has no value, but something to show.
        for change in changes.iter().filter(|change| change.state != ChangeState::Pending) {
            if let Some(field @ Field::Trait(name)) =
                change.field.as_ref().filter(|field| values.value(field).is_none())
            {
                fields.push(FieldView::plain(
                    field.clone(),
                    name,
                    change.mine.as_ref().map_or(ValueType::Text, Value::value_type),
                ));
            }
        }
        fields.iter_mut().for_each(|view| view.value = values.value(&view.field).cloned());
        for (field, name) in [(Field::Name, "Name"), (Field::Description, "Description")] {
            fields.push(FieldView {
                value: object.slot(&field)?.value,
                ..FieldView::plain(field, name, ValueType::Text)
            });
        }
        let is_in_switch = objects
            .iter()
            .rev()
            .nth(1)
            .is_some_and(|parent| schema.work_kind(parent.class) == Some(WorkKind::Switch));
        fields.retain(|view| {
            view.property.id != PropertyId::BRANCH || is_in_switch || view.value.is_some()
        });
        let lineage: Vec<Node> = objects.iter().map(Object::node).collect();
        fields.retain(|view| {
            !view.field.is_result() && self.setup.permit().sees(&lineage, Some(&view.field))
        });

        let recorded = self.replica.recorded_fields(object.id)?;
        for view in &mut fields {
            let is_free = view.property.read_only || schema.is_criterion(object.class, &view.field);
            view.locked = if is_free { None } else { lock(Some(&view.field)) };
            view.has_history = recorded.contains(&view.field);
            view.change = changes
                .iter()
                .find(|change| change.field.as_ref() == Some(&view.field))
                .cloned()
                .map(Box::new);
            view.warning = warning(view);
            if let Some(id) = view.shown().and_then(Value::as_reference)
                && let Some(linked) = self.replica.object(id)?
            {
                view.linked_name = self
                    .replica
                    .display_name(&linked, crate::session::clock)?
                    .or(Some(linked.name));
            }
            if view.property.stamped && view.value.is_some() {
                view.validated = self
                    .last_set(object.id, &view.field, changes, |_| true)?
                    .map(|(by, at, _)| (by, at));
            }
        }
        Ok(fields)
    }

    /// The safety instructions of an object, unless the user has lately accepted just these.
    pub(crate) fn instructions(
        &self,
        object: &Object,
        changes: &[ChangeView],
    ) -> Fallible<Option<String>> {
        let Some(text) = Unpacked::new(&self.setup.schema, object)?.safety_instructions() else {
            return Ok(None);
        };
        let last = self.last_set(object.id, &Field::Acceptance, changes, |by| {
            by == self.setup.access.user.name
        })?;
        let holds = last.is_some_and(|(_, at, accepted)| {
            Timestamp::now().duration_since(at).abs().as_hours() < ACCEPTANCE_HOURS
                && accepted == Some(Value::Text(text.clone()))
        });
        Ok((!holds).then_some(text))
    }

    /// Who last set a field, when by their own clock, and to what. What is pending here counts.
    fn last_set(
        &self,
        object: ObjectId,
        field: &Field,
        changes: &[ChangeView],
        counts: impl Fn(&str) -> bool,
    ) -> Fallible<Option<(String, Timestamp, Option<Value>)>> {
        let pending = changes.iter().filter(|change| change.state == ChangeState::Pending);
        // A creation sets every value, and accepts nothing.
        let sets = |own: &Option<Field>| {
            own.as_ref().map_or(*field != Field::Acceptance, |own| own == field)
        };
        if let Some(own) = pending.into_iter().rfind(|change| sets(&change.field)) {
            return Ok(Some((self.setup.access.user.name.clone(), own.made_at, own.mine.clone())));
        }
        let record = self
            .replica
            .records(object, Some(field))?
            .into_iter()
            .find(|record| counts(&record.by))
            .filter(|record| !record.unvalidated);
        Ok(record
            .map(|record| (record.by, record.made_at.unwrap_or(record.committed_at), record.value)))
    }
}
