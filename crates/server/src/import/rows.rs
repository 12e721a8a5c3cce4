//! Creates or updates the object of each row.

use walkdown_exchange::{Row, Table};
use walkdown_model::text::excerpt;
use walkdown_model::{Field, Fields, Object, ObjectId, Position, Value, Version};

use super::folders::Folders;
use super::order::{Keyed, parents_first};
use super::register::Target;
use super::{ImportReport, RowProblem};
use crate::error::{Error, Result, refuse};
use crate::store::SourceRow;
use crate::tree::{NewObject, Tree};

type Values = Vec<(Field, Option<Value>)>;

struct Importer<'a, 't> {
    tree: &'a mut Tree<'t>,
    target: &'a Target,
    folders: Folders,
    report: ImportReport,
}

pub(super) fn import(
    tree: &mut Tree,
    table: &Table,
    target: &Target,
    folders: Folders,
) -> Result<ImportReport> {
    let mut report = ImportReport {
        class: tree.schema.class(target.class).map(|class| class.name.clone()).unwrap_or_default(),
        key: target.layout.key.map(|column| table.headers[column].clone()),
        ..ImportReport::default()
    };
    let rows = parents_first(table, &target.layout, &mut report.failures);
    let mut importer = Importer { tree, target, folders, report };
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
            _ => text(target.layout.name)
                .or_else(|| text(target.layout.key?))
                .unwrap_or_else(|| "Unnamed".into()),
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
                self.update(row, &earlier, &source, &said, changed)?;
                source
            }
            None => self.create(source(ObjectId::TOP), changed)?,
        };
        self.tree.writer().put_source_row(target.register, &keyed.key, &source)
    }

    fn values(&mut self, row: &Row) -> Result<Values> {
        let mut values = Vec::new();
        for (column, property) in &self.target.columns {
            let value = column.value(row).or_else(|invalid| refuse(invalid.0))?;
            if let Some(Err(invalid)) = value.as_ref().map(|value| property.check(value)) {
                return refuse(invalid.0);
            }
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
            self.folders.child(self.tree, parent, &name)
        })
    }

    fn create(&mut self, source: SourceRow, values: Values) -> Result<SourceRow> {
        let object = self.tree.create(NewObject {
            parent: source.parent,
            class: self.target.class,
            name: source.name.clone(),
            description: source.description.clone(),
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
        said: &Fields,
        mut changed: Values,
    ) -> Result<()> {
        let before = self.object(source.object)?;
        if source.parent != earlier.parent && source.parent != before.parent {
            self.tree.relocate(&before, source.parent)?;
        }
        let mut object = self.object(source.object)?;
        if source.name != earlier.name {
            object.name.clone_from(&source.name);
        }
        if source.description != earlier.description {
            object.description.clone_from(&source.description);
        }

        let fields = object.record.fields()?;
        changed.retain(|(field, value)| fields.value(field) != value.as_ref());
        for (field, _) in
            changed.iter().filter(|(field, _)| fields.value(field) != said.value(field))
        {
            let label = self.tree.schema.label(object.class, field).unwrap_or_default();
            let edited = excerpt(&fields.value(field).map(Value::to_string).unwrap_or_default());
            self.warn(
                row,
                format!("{label} changed in the table, which replaces the edit “{edited}”"),
            );
        }
        if changed.is_empty() && object == before {
            self.report.unchanged += 1;
        } else {
            self.tree.update(object, changed)?;
            self.report.updated += 1;
        }
        Ok(())
    }

    fn object(&self, id: ObjectId) -> Result<Object> {
        self.tree.store().object(id)?.map_or_else(|| refuse("Its object no longer exists"), Ok)
    }

    fn warn(&mut self, row: &Row, message: String) {
        self.report.warnings.push(RowProblem { row: row.number, message });
    }
}
