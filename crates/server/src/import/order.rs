//! Gives each row its key, and puts parents before their children.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use walkdown_exchange::{Layout, Row, Table};

use super::RowProblem;

pub(super) struct Keyed<'a> {
    pub key: String,
    pub parent: Option<String>,
    pub row: &'a Row,
}

/// The rows that can be tried, in order. The others are added to `failures`.
pub(super) fn parents_first<'a>(
    table: &'a Table,
    layout: &Layout,
    failures: &mut Vec<RowProblem>,
) -> Vec<Keyed<'a>> {
    let (rows, index) = with_keys(table, layout, failures);
    let mut children = vec![Vec::new(); rows.len()];
    let mut order = Vec::with_capacity(rows.len());
    for (at, row) in rows.iter().enumerate() {
        match row.parent.as_ref().and_then(|parent| index.get(parent)) {
            Some(&parent) => children[parent].push(at),
            None => order.push(at),
        }
    }
    let mut next = 0;
    while let Some(&at) = order.get(next) {
        order.append(&mut children[at]);
        next += 1;
    }

    let mut rows: Vec<_> = rows.into_iter().map(Some).collect();
    let ordered = order.into_iter().filter_map(|at| rows[at].take()).collect();
    failures.extend(rows.into_iter().flatten().map(|unreached| RowProblem {
        row: unreached.row.number,
        message: format!("The parents of “{}” form a cycle", unreached.key),
    }));
    ordered
}

fn with_keys<'a>(
    table: &'a Table,
    layout: &Layout,
    failures: &mut Vec<RowProblem>,
) -> (Vec<Keyed<'a>>, HashMap<String, usize>) {
    let mut rows: Vec<Keyed> = Vec::with_capacity(table.rows.len());
    let mut index = HashMap::new();
    let mut namesakes = HashMap::<String, u64>::new();
    for row in &table.rows {
        let mut fail = |message| failures.push(RowProblem { row: row.number, message });
        let text = |column: usize| row.cell(column).as_text().map(String::from);
        if row.width() > table.headers.len() {
            let (cells, columns) = (row.width(), table.headers.len());
            fail(format!(
                "It has {cells} cells, but the header has {columns}. Put quotes around values \
                 that hold the separator"
            ));
            continue;
        }
        let key = match layout.key.map(|column| (column, text(column))) {
            Some((_, Some(key))) => key,
            Some((column, None)) => {
                fail(format!("Its key, {}, is empty", table.headers[column]));
                continue;
            }
            // Without a key column, a row is known as the nth of its name in its group.
            None => {
                let parts = layout.group_by.iter().chain([&layout.name]);
                let name: String = parts.map(|at| text(*at).unwrap_or_default() + "\n").collect();
                let count = namesakes.entry(name.clone()).or_default();
                *count += 1;
                format!("{name}{count}")
            }
        };
        match index.entry(key.clone()) {
            Entry::Occupied(first) => {
                let first: &Keyed = &rows[*first.get()];
                fail(format!("Its key “{key}” is also that of row {}", first.row.number));
            }
            Entry::Vacant(free) => {
                free.insert(rows.len());
                rows.push(Keyed { key, parent: layout.parent.and_then(text), row });
            }
        }
    }
    (rows, index)
}
