//! What a database has to do: run statements within a transaction.
//!
//! Statements are in the SQL that SQLite and PostgreSQL share, and number their parameters `?1`.
//! Values have SQLite's types, whichever database holds them.

use std::ops::ControlFlow;

use rusqlite::types::{FromSql, ValueRef};

use super::Visitor;
use crate::error::{Error, Result};

pub(super) type Params<'a> = &'a [ValueRef<'a>];
pub(super) type RowVisitor<'a> = &'a mut dyn FnMut(&dyn Row) -> Result<ControlFlow<()>>;

pub(super) trait Param {
    fn value(&self) -> ValueRef<'_>;
}

macro_rules! params {
    ($($param:expr),* $(,)?) => { &[$($crate::store::sql::Param::value(&$param)),*] };
}
pub(super) use params;

macro_rules! params_of {
    ($($($kind:ty),* => |$own:ident| $value:expr;)*) => {$($(
        impl Param for $kind {
            fn value(&self) -> ValueRef<'_> {
                let $own = self;
                $value
            }
        }
    )*)*};
}

params_of! {
    i64 => |number| ValueRef::Integer(*number);
    bool, u32 => |number| ValueRef::Integer(i64::from(*number));
    &str, String, &String => |text| ValueRef::Text(text.as_bytes());
    &[u8], [u8; 16], Vec<u8>, &Vec<u8> => |bytes| ValueRef::Blob(&bytes[..]);
}

impl<T: Param> Param for Option<T> {
    fn value(&self) -> ValueRef<'_> {
        self.as_ref().map_or(ValueRef::Null, T::value)
    }
}

/// An open transaction, which its drop undoes.
pub(super) trait Sql {
    /// Returns the number of rows changed.
    fn run(&self, sql: &str, params: Params) -> Result<u64>;
    /// `visit` may run further queries.
    fn stream(&self, sql: &str, params: Params, visit: RowVisitor) -> Result<()>;
    /// For a result that fits into memory.
    fn query(&self, sql: &str, params: Params, visit: RowVisitor) -> Result<()> {
        self.stream(sql, params, visit)
    }
    fn commit(&self) -> Result<()>;
}

pub(super) trait Row {
    fn value(&self, column: usize) -> ValueRef<'_>;
}

impl dyn Row + '_ {
    pub(super) fn get<T: FromSql>(&self, column: usize) -> Result<T> {
        T::column_result(self.value(column)).map_err(Error::storage)
    }
}

pub(crate) struct Transaction<'a>(pub(super) Box<dyn Sql + 'a>);

impl Transaction<'_> {
    pub(super) fn run(&self, sql: &str, params: Params) -> Result<()> {
        self.0.run(sql, params).map(drop)
    }

    pub(super) fn each<T>(
        &self,
        sql: &str,
        params: Params,
        read: impl Fn(&dyn Row) -> Result<T>,
        visit: Visitor<T>,
    ) -> Result<()> {
        self.0.stream(sql, params, &mut |row| visit(read(row)?))
    }

    pub(super) fn all<T>(
        &self,
        sql: &str,
        params: Params,
        read: impl Fn(&dyn Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut all = Vec::new();
        self.0.query(sql, params, &mut |row| {
            all.push(read(row)?);
            Ok(ControlFlow::Continue(()))
        })?;
        Ok(all)
    }

    /// For a query that gives one row at most.
    pub(super) fn first<T>(
        &self,
        sql: &str,
        params: Params,
        read: impl Fn(&dyn Row) -> Result<T>,
    ) -> Result<Option<T>> {
        let mut first = None;
        self.0.query(sql, params, &mut |row| {
            first = Some(read(row)?);
            Ok(ControlFlow::Break(()))
        })?;
        Ok(first)
    }
}

/// The start of a name's sort key, as much as fits into an index of PostgreSQL.
pub(super) fn sort_key(name: &str) -> String {
    let mut key = walkdown_model::text::sort_key(name);
    key.truncate(key.char_indices().nth(512).map_or(key.len(), |(end, _)| end));
    key
}
