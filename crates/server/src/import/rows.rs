//! Creates or updates the object of each row.

use walkdown_exchange::{Row, Table};
use walkdown_model::text::excerpt;
use walkdown_model::{Creation, Field, Fields, ObjectId, Position, Value, Version};

use super::folders::Groups;
use super::order::{Keyed, parents_first};
use super::register::Target;
use super::{ImportReport, RowProblem};
use crate::error::{Error, Result, refuse};
use crate::store::SourceRow;
use crate::tree::{Origin, Tree};

type Values = Vec<(Field, Option<Value>)>;

struct Importer<'a, 't> {
    tree: &'a mut Tree<'t>,
    target: &'a Target,
    groups: Groups,
    origin: Origin<'a>,
    report: ImportReport,
}

pub(super) fn import(
    tree: &mut Tree,
    table: &Table,
    target: &Target,
    origin: Origin,
) -> Result<ImportReport> {
    let mut report = ImportReport {
        class: tree.schema.class(target.class).map(|class| class.name.clone()).unwrap_or_default(),
        key: target.layout.key.map(|column| table.headers[column].clone()),
        ..ImportReport::default()
    };
    for (column, _) in &target.columns {
        report.warnings.extend(table.odd_cell(column).map(|(row, text)| RowProblem {
            row: row.number,
            message: format!("{} is read as text, because of “{text}”", column.name),
        }));
    }
    let rows = parents_first(table, &target.layout, &mut report.failures);
    let mut importer =
        Importer { tree, target, groups: Groups::new(target.register), origin, report };
    for keyed in &rows {
        match importer.import_row(keyed) {
            Err(Error::Refused(refusal)) => {
                let problem = RowProblem { row: keyed.row.number, message: refusal.message };
                importer.report.failures.push(problem);
            }
            other => other?,
        }
    }
    Ok(importer.report)
}

impl Importer<'_, '_> {
    fn import_row(&mut self, keyed: &Keyed) -> Result<()> {
        let (row, target) = (keyed.row, self.target);
        let values = self.values(row)?;
        let earlier = self.tree.store().source_row(target.register, &keyed.key)?;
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
        let parent = match &earlier {
            Some(earlier) if !target.moves => earlier.parent,
            _ => self.parent(keyed)?,
        };
        // Columns that this table lacks keep what an earlier one said.
        let said = earlier.as_ref().map(|row| row.record.fields()).transpose()?.unwrap_or_default();
        let mut says = said.clone();
        let changed: Values = values
            .into_iter()
            .filter(|(field, value)| said.value(field) != value.as_ref())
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
            None => self.create(source(ObjectId::TOP), changed)?,
        };
        self.tree.writer().put_source_row(target.register, &keyed.key, &source)
    }

    fn values(&mut self, row: &Row) -> Result<Values> {
        let mut values = Vec::new();
        for (column, property) in &self.target.columns {
            let value = column.value(row)?;
            value.iter().try_for_each(|value| property.check(value))?;
            values.push((Field::Property(property.id), value));
        }
        if let Some((lat, lon)) = self.target.layout.position {
            let degrees = |column: usize| self.target.columns[column].0.number(row);
            let position = degrees(lat).zip(degrees(lon)).and_then(|(a, b)| Position::new(a, b));
            let spelled = row.cell(lat).as_text().zip(row.cell(lon).as_text());
            if let (None, Some((lat, lon))) = (position, spelled) {
                self.warn(row, format!("“{lat}”, “{lon}” is no position, so the object has none"));
            }
            values.push((Field::Position, position.map(Value::Position)));
        }
        Ok(values)
    }

    fn parent(&mut self, keyed: &Keyed) -> Result<ObjectId> {
        if let Some(key) = &keyed.parent {
            return match self.tree.store().source_row(self.target.register, key)? {
                Some(parent) => Ok(parent.object),
                None => refuse(format!("No imported row has the key “{key}” of its parent")),
            };
        }
        let groups = self.target.layout.group_by.iter();
        let mut names = groups.filter_map(|column| keyed.row.cell(*column).as_text());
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
        replaced.into_iter().for_each(|message| self.warn(row, message));
        Ok(())
    }

    fn warn(&mut self, row: &Row, message: String) {
        self.report.warnings.push(RowProblem { row: row.number, message });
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
