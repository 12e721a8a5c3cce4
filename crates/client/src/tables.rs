//! Previews a table, and hands it to the open project's server.

use std::path::Path;

use walkdown_api::{
    ColumnPreview, ErrorCode, Handle, ImportTable, PreviewTable, Result, TableChoices,
    TablePreview, TableTargets, UserFile,
};
use walkdown_exchange::Table;
use walkdown_model::text::excerpt;
use walkdown_model::{ImportReport, ValueType};
use walkdown_protocol::PutTable;
use walkdown_words::say;

use crate::Client;
use crate::error::explain;

impl Handle<PreviewTable> for Client {
    fn handle(&self, PreviewTable { file, choices }: PreviewTable) -> Result<TablePreview> {
        let table = read_table(&file, &choices)?;
        let layout = table.layout(&choices.into()).map_err(explain)?;
        let columns = table.columns(|_| None).map_err(explain)?.into_iter().map(|column| {
            let example = table.rows.iter().find_map(|row| column.value(row).ok()?);
            let example = example.map(|value| excerpt(&value.to_string()));
            ColumnPreview { name: column.name, value_type: column.value_type, example }
        });
        Ok(TablePreview {
            rows: table.count() as u64,
            columns: columns.collect(),
            key: layout.key.map(|column| table.headers[column].clone()),
            name: table.headers[layout.name].clone(),
            is_export: table.is_export(),
            notes: table.notes,
            sheets: table.sheets,
        })
    }
}

impl Handle<TableTargets> for Client {
    fn handle(&self, _: TableTargets) -> Result<Vec<(String, Vec<String>)>> {
        self.session()?.read(|replica| {
            let schema = &replica.setup()?.schema;
            let mut classes: Vec<_> =
                schema.classes.iter().filter(|class| !schema.is_attached(class.id)).collect();
            classes.sort_by_key(|class| walkdown_model::text::sort_key(&class.name));
            let names = |class| {
                let properties = schema
                    .properties(class)
                    .filter(|one| ![ValueType::File, ValueType::Result].contains(&one.value_type));
                properties.map(|one| one.name.clone()).collect()
            };
            Ok(classes.into_iter().map(|class| (class.name.clone(), names(class.id))).collect())
        })
    }
}

impl Handle<ImportTable> for Client {
    fn handle(
        &self,
        ImportTable { file, choices, under, dry_run }: ImportTable,
    ) -> Result<ImportReport> {
        let session = self.session()?;
        if file.bytes.0.len() > PutTable::MAX_BYTES {
            let limit = format!("{} MiB", PutTable::MAX_BYTES >> 20);
            return Err(ErrorCode::Invalid.because(say!("table-too-large-to-send", limit = limit)));
        }
        let table = PutTable { source: source(&file), bytes: file.bytes, choices, under, dry_run };
        session.online(|syncer| syncer.import(&table))
    }
}

pub(crate) fn read_table(file: &UserFile, choices: &TableChoices) -> Result<Table> {
    Table::read(&file.bytes.0, &choices.into()).map_err(explain)
}

/// The file's name without its ending.
pub(crate) fn source(file: &UserFile) -> String {
    Path::new(&file.name).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}
