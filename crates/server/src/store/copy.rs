//! Copies all tables between the two kinds of database.

use std::ops::ControlFlow::Continue;

use rusqlite::types::{Value, ValueRef};

use super::sql::{Transaction, params};
use crate::error::{Error, Result};

/// The tables whose rows are read in the order that they were written in.
const ORDERED: [&str; 5] = ["changes", "deliveries", "devices", "notices", "records"];
const BATCH_ROWS: usize = 100;
/// A row of more bytes goes without waiting for a full batch.
const LARGE_ROW: usize = 64 << 10;

/// A table's name and its columns.
pub(super) type Table = (String, Vec<String>);

/// SQLite's catalogue is the list for both, so that no table is forgotten. Each comes after those
/// that it refers to.
pub(super) fn tables(sqlite: &Transaction) -> Result<Vec<Table>> {
    let sql = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'
               ORDER BY rowid";
    let with_columns = |name: String| {
        let sql = "SELECT name FROM pragma_table_info(?1)";
        let columns = sqlite.all(sql, params![name], |row| row.get(0))?;
        Ok((name, columns))
    };
    sqlite.all(sql, &[], |row| row.get(0))?.into_iter().map(with_columns).collect()
}

/// Replaces all rows of `to`.
pub(super) fn copy(tables: &[Table], from: &Transaction, to: &Transaction) -> Result<()> {
    for (name, _) in tables.iter().rev() {
        to.run(&format!("DELETE FROM {}", quoted(name)), &[])?;
    }
    for (name, columns) in tables {
        let order = if ORDERED.contains(&name.as_str()) { "ORDER BY rowid" } else { "" };
        let (name, width) = (quoted(name), columns.len());
        let columns = columns.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", ");
        let [single, batched] = [1, BATCH_ROWS].map(|rows| {
            let row =
                |row| (1..=width).map(|at| format!("?{}", row * width + at)).collect::<Vec<_>>();
            let rows: Vec<_> = (0..rows).map(|at| row(at).join(", ")).collect();
            format!("INSERT INTO {name} ({columns}) VALUES ({})", rows.join("), ("))
        });
        let insert = |values: Vec<Value>| {
            let params: Vec<_> = values.iter().map(ValueRef::from).collect();
            match params.len() == width * BATCH_ROWS {
                true => to.run(&batched, &params),
                false => params.chunks(width).try_for_each(|row| to.run(&single, row)),
            }
        };
        let mut batch = Vec::new();
        from.0.stream(&format!("SELECT {columns} FROM {name} {order}"), &[], &mut |row| {
            let mut bytes = 0;
            for value in (0..width).map(|column| row.value(column)) {
                bytes += value.as_bytes().map_or(0, <[u8]>::len);
                batch.push(Value::try_from(value).map_err(Error::storage)?);
            }
            if batch.len() == width * BATCH_ROWS || bytes > LARGE_ROW {
                insert(std::mem::take(&mut batch))?;
            }
            Ok(Continue(()))
        })?;
        insert(batch)?;
    }
    Ok(())
}

fn quoted(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}
