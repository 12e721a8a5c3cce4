//! Creates or updates the object of each row of a register.

use walkdown_exchange::{Row, Table};
use walkdown_model::text::excerpt;
use walkdown_model::{
    Creation, Field, Fields, ImportReport, ObjectId, Position, Property, Value, Version, check_edit,
};

use super::folders::Groups;
use super::intake::{Intake, Values, is_alike};
use super::order::{Key, Order};
use super::register::Target;
use super::{Import, Progress};
use crate::error::{Result, refuse};
use crate::store::SourceRow;
use crate::tree::{Origin, Tree};

struct Importer<'a, 't> {
    tree: &'a mut Tree<'t>,
    target: &'a Target,
    groups: &'a mut Groups,
    origin: Origin<'a>,
    report: &'a mut ImportReport,
}

pub(super) fn import(
    intake: &mut Intake,
    table: &Table,
    import: &Import,
    under: ObjectId,
    progress: Progress,
) -> Result<()> {
    let before = intake.tree.schema.clone();
    let target = &Target::prepare(intake.tree, table, import, under)?;
    let (layout, report) = (&target.layout, &mut intake.report);
    report.class =
        intake.tree.schema.class(target.class).map(|class| class.name.clone()).unwrap_or_default();
    report.key = layout.key.map(|column| table.headers[column].clone());
    for ((column, property), from) in target.columns.iter().zip(&target.spelled_as) {
        let Some(property) = property else { continue };
        column.remark.iter().for_each(|(row, remark)| report.warn(*row, remark.clone()));
        if from.is_some_and(|from| {
            property.conversions_since(from).iter().any(|step| step.scale.is_some())
        }) {
            let (header, name) = (&column.name, &property.name);
            report.warn(0, format!(
                "{header} is converted from the unit of its earlier imports. Once the table has the new one, give --column \"{header}={name}\""
            ));
        }
    }
    let is_new = |one: &&Property| before.property_named(target.class, &one.name).is_none();
    let gained: Vec<_> =
        intake.tree.schema.properties(target.class).filter(is_new).map(|one| &*one.name).collect();
    if before.class(target.class).is_some() && !gained.is_empty() {
        report.warn(
            0,
            format!("Every {} gets the new properties: {}", report.class, gained.join(", ")),
        );
    }
    let key_of = |row: &Row| {
        let text = |column: usize| row.cell(column).as_text().map(String::from);
        match layout.key {
            Some(column) => text(column)
                .map_or_else(|| Key::Missing(table.headers[column].clone()), Key::Stated),
            // Without a key column, a row is known as the nth of its name in its group.
            None => {
                let parts = layout.group_by.iter().chain([&layout.name]);
                Key::Counted(parts.map(|at| text(*at).unwrap_or_default() + "\n").collect())
            }
        }
    };
    let groups = &mut Groups::new(target.register);
    Order::new(table, &key_of, layout.parent)?.each(intake, progress, |intake, row, key| {
        let Intake { tree, origin, report, .. } = intake;
        Importer { tree, target, groups, origin: *origin, report }.import_row(row, &key)
    })
}

impl Importer<'_, '_> {
    fn import_row(&mut self, row: &Row, key: &str) -> Result<()> {
        let target = self.target;
        let values = self.values(row)?;
        let mut earlier = self.tree.store().source_row(target.register, key)?;
        let mut said =
            earlier.as_ref().map(|row| row.record.fields()).transpose()?.unwrap_or_default();
        // What cannot be converted counts as never said.
        self.tree.schema.upgrade_fields(target.class, &mut said).ok();
        earlier.iter_mut().for_each(|earlier| earlier.record = said.record());
        let text = |column: usize| row.cell(column).as_text().map(String::from);

        let name = match &earlier {
            Some(earlier) if !target.renames => earlier.name.clone(),
            _ => text(target.layout.name).unwrap_or_else(|| {
                target
                    .layout
                    .key
                    .and_then(text)
                    .map_or("Unnamed".into(), |key| format!("Unnamed {key}"))
            }),
        };
        let description = match target.layout.description {
            Some(column) => text(column).unwrap_or_default(),
            None => earlier.as_ref().map(|row| row.description.clone()).unwrap_or_default(),
        };
        if earlier.as_ref().is_none_or(|earlier| earlier.name != name) {
            check_edit(&self.tree.schema, target.class, &Field::Name, non_empty(&name).as_ref())?;
        }
        let parent = match &earlier {
            Some(earlier) if !target.moves => earlier.parent,
            _ => self.parent(row)?,
        };
        // Columns that this table lacks keep what an earlier one said.
        let mut says = said.clone();
        let changed: Values = values
            .into_iter()
            .filter(|(field, value)| !is_alike(said.value(field), value.as_ref()))
            .collect();
        for (field, value) in &changed {
            says.set(field.clone(), value.clone(), Version(0));
        }
        let source =
            |object| SourceRow { object, parent, name, description, record: says.record() };

        let source = match earlier {
            Some(earlier) => {
                let source = source(earlier.object);
                if source == earlier {
                    self.report.unchanged += 1;
                    return Ok(());
                }
                self.update(row, &earlier, &source, said, changed)?;
                source
            }
            None => {
                if ["total", "totals", "grand total", "sum", "summe", "gesamt"]
                    .contains(&key.to_lowercase().as_str())
                {
                    self.report.warn(
                        row.number,
                        format!("“{key}” looks like a row of sums, and is an object too"),
                    );
                }
                self.create(source(ObjectId::TOP), changed)?
            }
        };
        self.tree.writer().put_source_row(target.register, key, &source)
    }

    fn values(&mut self, row: &Row) -> Result<Values> {
        let mut values = Vec::new();
        for ((column, property), from) in self.target.columns.iter().zip(&self.target.spelled_as) {
            if let Some(property) = property {
                let value = column.converted_for(row, property, from.unwrap_or(property.id))?;
                values.push((Field::Property(property.id), value));
            }
        }
        if let Some((lat, lon)) = self.target.layout.position {
            let degrees = |column: usize| self.target.columns[column].0.number(row);
            let position = degrees(lat).zip(degrees(lon)).and_then(|(a, b)| Position::new(a, b));
            let [lat, lon] =
                [lat, lon].map(|column| row.cell(column).as_text().unwrap_or_default());
            if position.is_none() && !(lat.is_empty() && lon.is_empty()) {
                self.report.warn(
                    row.number,
                    format!("“{lat}”, “{lon}” is no position, so the object has none"),
                );
            }
            values.push((Field::Position, position.map(Value::Position)));
        }
        Ok(values)
    }

    fn parent(&mut self, row: &Row) -> Result<ObjectId> {
        if let Some(key) = self.target.layout.parent.and_then(|column| row.cell(column).as_text()) {
            return match self.tree.store().source_row(self.target.register, &key)? {
                Some(parent) => Ok(parent.object),
                None => refuse(format!("No imported row has the key “{key}” of its parent")),
            };
        }
        let groups = self.target.layout.group_by.iter();
        let mut names = groups.filter_map(|column| row.cell(*column).as_text());
        names.try_fold(self.target.under, |parent, name| {
            self.groups.folder(self.tree, parent, &name)
        })
    }

    fn create(&mut self, source: SourceRow, mut values: Values) -> Result<SourceRow> {
        values.push((Field::Description, non_empty(&source.description)));
        let object = self.tree.add(&Creation {
            parent: source.parent,
            class: self.target.class,
            name: source.name.clone(),
            values: values.into_iter().filter_map(|(field, value)| Some((field, value?))).collect(),
        })?;
        self.report.created += 1;
        Ok(SourceRow { object, ..source })
    }

    /// Applies only what the source changed, so that edits from the field stand.
    fn update(
        &mut self,
        row: &Row,
        earlier: &SourceRow,
        source: &SourceRow,
        mut said: Fields,
        mut changed: Values,
    ) -> Result<()> {
        for ((field, was), (_, is)) in head(earlier).into_iter().zip(head(source)) {
            changed.extend((was != is).then(|| (field.clone(), is)));
            said.set(field, was, Version(0));
        }
        let object = self.tree.existing(source.object)?;
        let (mut writes, mut replaced) = (Vec::new(), Vec::new());
        for (field, value) in changed {
            let stands = object.slot(&field)?.value;
            if stands != value && stands.as_ref() != said.value(&field) {
                let label = self.tree.schema.label(object.class, &field).unwrap_or_default();
                let edit = excerpt(&stands.as_ref().map(Value::to_string).unwrap_or_default());
                replaced.push(format!(
                    "{label} changed in the table, which replaces the edit “{edit}”"
                ));
            }
            writes.extend((stands != value).then_some((field, value)));
        }
        if writes.is_empty() {
            self.report.unchanged += 1;
        } else {
            self.tree.set(object.id, writes, self.origin)?;
            self.report.updated += 1;
        }
        replaced.into_iter().for_each(|message| self.report.warn(row.number, message));
        Ok(())
    }
}

/// The fields that a row gives besides its columns.
fn head(row: &SourceRow) -> [(Field, Option<Value>); 3] {
    [
        (Field::Name, non_empty(&row.name)),
        (Field::Description, non_empty(&row.description)),
        (Field::Parent, Some(Value::Reference(row.parent))),
    ]
}

fn non_empty(text: &str) -> Option<Value> {
    (!text.is_empty()).then(|| Value::Text(text.to_owned()))
}
