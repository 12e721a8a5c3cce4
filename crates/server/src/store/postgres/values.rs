//! Carries SQLite's values to and from PostgreSQL.

use std::borrow::Cow;

use bytes::BytesMut;
use postgres::types::{FromSql, IsNull, ToSql, Type, to_sql_checked};
use rusqlite::types::ValueRef;

use crate::error::{Error, Result};
use crate::store::sql::Row;

type Outcome<T> = Result<T, Box<dyn std::error::Error + Sync + Send>>;

#[derive(Debug)]
pub(super) struct Param<'a>(pub ValueRef<'a>);

/// PostgreSQL's text cannot hold U+0000. This spelling of it keeps the order of texts.
fn escape(text: &str) -> Cow<'_, str> {
    match text.contains(['\0', '\x01']) {
        true => text.replace('\x01', "\x01\x03").replace('\0', "\x01\x02").into(),
        false => text.into(),
    }
}

fn unescape(text: &str) -> String {
    text.replace("\x01\x02", "\0").replace("\x01\x03", "\x01")
}

impl ToSql for Param<'_> {
    fn to_sql(&self, kind: &Type, out: &mut BytesMut) -> Outcome<IsNull> {
        match self.0 {
            ValueRef::Null => Ok(IsNull::Yes),
            ValueRef::Integer(number) if *kind == Type::BOOL => (number != 0).to_sql(kind, out),
            ValueRef::Integer(number) => number.to_sql_checked(kind, out),
            ValueRef::Real(number) => number.to_sql_checked(kind, out),
            ValueRef::Text(text) => escape(str::from_utf8(text)?).to_sql_checked(kind, out),
            ValueRef::Blob(bytes) => bytes.to_sql_checked(kind, out),
        }
    }

    fn accepts(_: &Type) -> bool {
        true
    }

    to_sql_checked!();
}

enum Cell<'a> {
    Plain(ValueRef<'a>),
    Unescaped(String),
}

impl<'a> FromSql<'a> for Cell<'a> {
    fn from_sql(kind: &Type, raw: &'a [u8]) -> Outcome<Self> {
        Ok(Self::Plain(match *kind {
            Type::BOOL => ValueRef::Integer(bool::from_sql(kind, raw)?.into()),
            Type::INT4 => ValueRef::Integer(i32::from_sql(kind, raw)?.into()),
            Type::INT8 => ValueRef::Integer(i64::from_sql(kind, raw)?),
            Type::BYTEA => ValueRef::Blob(raw),
            _ if raw.contains(&1) => return Ok(Self::Unescaped(unescape(str::from_utf8(raw)?))),
            _ => ValueRef::Text(raw),
        }))
    }

    fn from_sql_null(_: &Type) -> Outcome<Self> {
        Ok(Self::Plain(ValueRef::Null))
    }

    fn accepts(kind: &Type) -> bool {
        matches!(*kind, Type::BOOL | Type::INT4 | Type::INT8 | Type::BYTEA | Type::TEXT)
    }
}

pub(super) struct Cells<'a>(Vec<Cell<'a>>);

impl<'a> Cells<'a> {
    pub(super) fn of(row: &'a postgres::Row) -> Result<Self> {
        let cells = (0..row.len()).map(|column| row.try_get(column).map_err(Error::from));
        cells.collect::<Result<_>>().map(Self)
    }
}

impl Row for Cells<'_> {
    fn value(&self, column: usize) -> ValueRef<'_> {
        match &self.0[column] {
            Cell::Plain(value) => *value,
            Cell::Unescaped(text) => text.as_str().into(),
        }
    }
}
