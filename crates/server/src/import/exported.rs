//! Imports an export, whose rows say which objects they are.

use std::collections::BTreeSet;

use walkdown_exchange::{Cell, Column, Row, Table, own};
use walkdown_model::text::same_name;
use walkdown_model::{
    ClassId, Conversion, DecimalMark, Field, Fields, Object, ObjectId, Place, Value, ValueType,
    infer_value, parse_value, reinfer_value,
};

use super::intake::{Intake, Values, is_alike};
use super::order::{Key, Order};
use super::{Import, Progress};
use crate::error::{Result, refuse};
use crate::model::FormerNames;
use crate::tree::derived_id;

struct Export<'a> {
    table: &'a Table,
    columns: Vec<Column>,
    order: &'a Order<'a>,
    import: &'a Import,
    former: FormerNames,
    under: ObjectId,
    branch: Place,
    /// Its objects are in the project, but not below `under`. They then get ids of their own.
    is_copy: bool,
}

pub(super) fn import(
    intake: &mut Intake,
    table: &Table,
    import: &Import,
    under: ObjectId,
    progress: Progress,
) -> Result<()> {
    let stated = &import.mapping;
    if stated.name.is_some()
        || stated.parent.is_some()
        || !(stated.group_by.is_empty() && stated.properties.is_empty() && stated.types.is_empty())
    {
        return refuse(
            "An export's columns need no mapping. To read it as a plain table, name its key (--key)",
        );
    }
    let key_of = |row: &Row| match text(table, row, own::ID) {
        Some(id) => Key::Stated(id),
        None => Key::Counted(
            [own::PARENT, own::NAME]
                .map(|name| text(table, row, name).unwrap_or_default() + "\n")
                .concat(),
        ),
    };
    let (store, schema) = (intake.tree.store(), &intake.tree.schema);
    let columns = table.columns(|header| {
        let all = schema.all_classes().flat_map(|class| &class.properties);
        let mut types =
            all.filter(|one| same_name(&one.name, header)).map(|one| one.value_type).peekable();
        let is_text = types.peek().is_some() && types.all(|one| one == ValueType::Text);
        (is_text || (header.starts_with('$') && ![own::LATITUDE, own::LONGITUDE].contains(&header)))
            .then_some(ValueType::Text)
    })?;
    let former = store.setting()?;
    let branch = store.place(under)?.unwrap_or_default();
    let first = table.rows.iter().find_map(|row| text(table, row, own::ID)?.parse().ok());
    let first = first.map(|id| store.place(id)).transpose()?.flatten();
    let is_copy = first.is_some_and(|place| !branch.contains(&place));

    let order = &Order::new(table, &key_of, table.column(own::PARENT).ok())?;
    let export = Export { table, columns, order, import, former, under, branch, is_copy };
    intake.report.key = Some(own::ID.into());
    order.each(intake, progress, |intake, row, key| export.import_row(intake, row, &key))
}

fn text(table: &Table, row: &Row, header: &str) -> Option<String> {
    row.cell(table.column(header).ok()?).as_text().map(String::from)
}

impl Export<'_> {
    fn import_row(&self, intake: &mut Intake, row: &Row, key: &str) -> Result<()> {
        let id = self.id(key);
        let existing = intake.tree.store().object(id)?;
        let (class, parent) =
            (self.class(intake, row, existing.as_ref())?, self.parent(intake, row)?);
        let held =
            existing.as_ref().map(|object| object.record.fields()).transpose()?.unwrap_or_default();
        let mut values = self.own_values(row)?;
        for column in &self.columns {
            values.extend(match column.name.strip_prefix(own::TRAIT) {
                Some(name) => Some(trait_value(column.cell(row), name, &held)),
                None if column.name.starts_with('$') => None,
                None => self.property_value(intake, column, row, (class, &held))?,
            });
        }
        values.extend(self.predecessors(intake, row, &held)?);

        let name = text(self.table, row, own::NAME);
        let Some(object) = existing else {
            intake.create(
                (id, class),
                parent.unwrap_or(self.under),
                name.unwrap_or_default(),
                values,
            )?;
            intake.report.created += 1;
            return Ok(());
        };
        values.extend(name.map(|name| (Field::Name, Some(Value::Text(name)))));
        values.extend(parent.map(|parent| (Field::Parent, Some(Value::Reference(parent)))));
        match intake.update(row.number, &object, values)? {
            true => intake.report.updated += 1,
            false => intake.report.unchanged += 1,
        }
        Ok(())
    }

    /// A key that is no UUID belongs to a row that someone has added.
    fn id(&self, key: &str) -> ObjectId {
        let own = key
            .parse()
            .ok()
            .filter(|id| *id != ObjectId::TOP && !(self.is_copy && self.order.has(key)));
        own.unwrap_or_else(|| derived_id(&self.under.bytes(), key).into())
    }

    fn class(&self, intake: &mut Intake, row: &Row, existing: Option<&Object>) -> Result<ClassId> {
        let (schema, stated) = (&mut intake.tree.schema, text(self.table, row, own::CLASS));
        if let Some(object) = existing {
            // Its class may have been renamed since, so only another one that exists is a fault.
            let own = schema.class(object.class).map_or("", |class| &class.name);
            return match stated
                .filter(|name| !same_name(name, own) && schema.class_named(name).is_some())
            {
                Some(name) => refuse(format!("Its class is {own}, and cannot become {name}")),
                None => Ok(object.class),
            };
        }
        let Some(name) = stated.or(self.import.class.clone()) else {
            return refuse(format!("A new object needs a class in the column {}", own::CLASS));
        };
        Ok(schema.class_named(&name).map(|class| class.id).unwrap_or_else(|| {
            intake.report.warn(row.number, format!("The class {name} is new"));
            schema.add_class(&name).id
        }))
    }

    /// The parent of an export's first row is not in it, and counts only where it is within reach.
    fn parent(&self, intake: &Intake, row: &Row) -> Result<Option<ObjectId>> {
        let Some(key) = text(self.table, row, own::PARENT) else { return Ok(None) };
        let id = self.id(&key);
        match intake.tree.store().place(id)? {
            Some(place) => Ok((self.order.has(&key) || self.branch.contains(&place)).then_some(id)),
            None if self.order.has(&key) || key.parse::<ObjectId>().is_err() => {
                refuse(format!("No imported row has the key “{key}” of its parent"))
            }
            None => Ok(None),
        }
    }

    fn own_values(&self, row: &Row) -> Result<Values> {
        let column = |header| self.table.column(header).ok().map(|index| &self.columns[index]);
        let description = column(own::DESCRIPTION).map(|_| {
            (Field::Description, text(self.table, row, own::DESCRIPTION).map(Value::Text))
        });
        let mut values = Vec::from_iter(description);
        if let Some((lat, lon)) = column(own::LATITUDE).zip(column(own::LONGITUDE)) {
            let degrees = |column: &Column| match column.number(row) {
                Some(degrees) => degrees.to_string(),
                None => column.cell(row).as_text().unwrap_or_default().into_owned(),
            };
            let parts = [
                degrees(lat),
                degrees(lon),
                text(self.table, row, own::HEIGHT).unwrap_or_default(),
            ];
            let position =
                parse_value("Position", ValueType::Position, &parts.join(" "), DecimalMark::Point)?;
            values.push((Field::Position, position));
        }
        Ok(values)
    }

    /// A class gets the properties that it lacks. A file's name is not the file, and is passed over.
    fn property_value(
        &self,
        intake: &mut Intake,
        column: &Column,
        row: &Row,
        (class, held): (ClassId, &Fields),
    ) -> Result<Option<(Field, Option<Value>)>> {
        let schema = &mut intake.tree.schema;
        if self.former.find(schema, class, &column.name).is_none()
            && *column.cell(row) != Cell::Empty
        {
            let class_name =
                schema.class(class).map(|class| class.name.clone()).unwrap_or_default();
            if schema.add_property(class, &column.name, column.value_type).is_none() {
                return refuse(format!("The class {class_name} has no property {}", column.name));
            }
            if held.values().next().is_some() {
                intake.report.warn(
                    row.number,
                    format!("The property {} of {class_name} is new", column.name),
                );
            }
        }
        let property = self.former.find(schema, class, &column.name).flatten();
        let Some(property) =
            property.filter(|one| ![ValueType::File, ValueType::Result].contains(&one.value_type))
        else {
            return Ok(None);
        };
        // Whether it fits the limits is asked only of a value that changes.
        let value = column.value_for(row, property).or_else(|why| {
            let unlimited =
                walkdown_model::Property::new(property.id, &property.name, property.value_type);
            column.value_for(row, &unlimited).map_err(|_| why)
        });
        let stands = held.value(&Field::Property(property.id));
        let is_old = |step: &Conversion| {
            column
                .converted_for(row, property, step.from)
                .is_ok_and(|converted| is_alike(converted.as_ref(), stands))
        };
        if !self.import.overwrite
            && value.as_ref().is_ok_and(|value| !is_alike(value.as_ref(), stands))
            && property.conversions.iter().any(is_old)
        {
            // This ends the import, since an edited cell would be in the old unit too, and look new.
            return Err(walkdown_exchange::Error::Unreadable(format!(
                "Row {}: The export is from before {} was converted. Export again, or give --overwrite to take its values as they are",
                row.number, property.name
            )).into());
        }
        let linked = |value| match value {
            Value::Reference(id) => Value::Reference(self.id(&id.to_string())),
            other => other,
        };
        Ok(Some((Field::Property(property.id), value?.map(linked))))
    }

    fn predecessors(&self, intake: &mut Intake, row: &Row, held: &Fields) -> Result<Values> {
        let mut stated = BTreeSet::new();
        for key in text(self.table, row, own::PREDECESSORS).unwrap_or_default().split_whitespace() {
            match self.order.has(key) || intake.tree.store().object(self.id(key))?.is_some() {
                true => _ = stated.insert(self.id(key)),
                false => intake.report.leave_out(
                    row.number,
                    format!("Its predecessor {key} is not in the project, and is left out"),
                ),
            }
        }
        let has_column = self.table.column(own::PREDECESSORS).is_ok();
        let gone = held.predecessors().filter(|id| has_column && !stated.contains(id));
        let gone = gone.map(|id| (Field::Predecessor(id), None));
        Ok(gone
            .chain(stated.iter().map(|id| (Field::Predecessor(*id), Some(Value::Reference(*id)))))
            .collect())
    }
}

/// A trait keeps its spelling and, where the cell fits it, its type.
fn trait_value(cell: &Cell, name: &str, held: &Fields) -> (Field, Option<Value>) {
    let (name, old) =
        held.trait_named(name).map_or((name, None), |(own, value)| (own, Some(value)));
    let value = match (cell, old) {
        (Cell::Empty, _) => None,
        (Cell::Typed(value), None) => Some(value.clone()),
        (Cell::Text(text), None) => {
            let whole = text.strip_suffix(".0").and_then(|digits| infer_value(digits)?.as_number());
            whole.map(Value::Number).or_else(|| infer_value(text))
        }
        (_, Some(_)) => reinfer_value(old, &cell.as_text().unwrap_or_default(), DecimalMark::Point),
    };
    (Field::Trait(name.into()), value)
}
