//! Gives each column its type and its spelling, and reads cells by them.

use walkdown_model::text::excerpt;
use walkdown_model::{DecimalMark, Invalid, Property, PropertyId, Value, ValueType, parse_value};
use walkdown_words::say;

use crate::survey::{Evidence, Survey, boolean, date, number};
use crate::{Cell, DateOrder, Error, Row, Table};

/// How one column is read.
#[derive(Clone, Debug)]
pub struct Column {
    pub name: String,
    pub value_type: ValueType,
    /// Why its type deserves a look, with the row that shows it, or else 0.
    pub remark: Option<(u64, String)>,
    index: usize,
    spelling: Spelling,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Spelling {
    pub mark: DecimalMark,
    pub order: DateOrder,
}

impl Table {
    /// How to read each column. `fixed` gives the type of a column whose property exists already.
    pub fn columns(&self, fixed: impl Fn(&str) -> Option<ValueType>) -> Result<Vec<Column>, Error> {
        let mut surveys = vec![Survey::default(); self.headers.len()];
        for row in self.all() {
            let row = row?;
            let cells = if row.width() <= self.headers.len() { &row.cells[..] } else { &[] };
            for (survey, cell) in
                surveys.iter_mut().zip(cells).filter(|(_, cell)| **cell != Cell::Empty)
            {
                survey.add(row.number, cell, self.count());
            }
        }
        let usual_mark =
            self.options.decimal.or_else(|| consensus(surveys.iter().map(Survey::mark)));
        let usual_order =
            self.options.date_order.or_else(|| consensus(surveys.iter().map(Survey::order)));

        let column = |(index, survey): (usize, &Survey)| {
            let name = self.headers[index].clone();
            // An export has one spelling for each value, so any other was text.
            let was_text = self.is_export() && self.suggests_point && survey.is_loose;
            let stated = fixed(&name);
            let wanted = stated.or(was_text.then_some(ValueType::Text));
            let mark = match (survey.mark(), usual_mark) {
                (Evidence::Only(mark), _) | (_, Some(mark)) => mark,
                (Evidence::Ambiguous((row, value)), None)
                    if wanted != Some(ValueType::Text)
                        && !(self.suggests_point && value.contains('.')) =>
                {
                    return Err(Error::AmbiguousNumber {
                        column: name,
                        value: value.clone(),
                        row: *row,
                    });
                }
                _ => DecimalMark::Point,
            };
            let order = match (survey.order(), usual_order) {
                (Evidence::Only(order), _) | (_, Some(order)) => order,
                (Evidence::Ambiguous((row, value)), None) if wanted != Some(ValueType::Text) => {
                    return Err(Error::AmbiguousDate {
                        column: name,
                        value: value.clone(),
                        row: *row,
                    });
                }
                _ => DateOrder::DayFirst,
            };
            let value_type = wanted.unwrap_or_else(|| survey.value_type(&name, mark, order));
            let remark = survey.remark(&name, value_type).filter(|_| wanted.is_none());
            Ok(Column { name, value_type, remark, index, spelling: Spelling { mark, order } })
        };
        surveys.iter().enumerate().map(column).collect()
    }
}

/// The spelling that the file's other columns show, if they agree.
fn consensus<'a, T: Copy + PartialEq>(columns: impl Iterator<Item = Evidence<'a, T>>) -> Option<T> {
    let mut shown = columns.filter_map(|evidence| match evidence {
        Evidence::Only(choice) => Some(choice),
        _ => None,
    });
    let first = shown.next()?;
    shown.all(|choice| choice == first).then_some(first)
}

impl Column {
    pub fn cell<'a>(&self, row: &'a Row) -> &'a Cell {
        row.cell(self.index)
    }

    /// The row's value in this column. It can fail only where the type was fixed beforehand.
    pub fn value(&self, row: &Row) -> Result<Option<Value>, Invalid> {
        self.spelling.read(self.cell(row), &self.name, self.value_type)
    }

    /// The row's value as one that the property takes.
    pub fn value_for(&self, row: &Row, property: &Property) -> Result<Option<Value>, Invalid> {
        self.spelling.read_for(self.cell(row), property)
    }

    /// Like [`Self::value_for`], for a table that still spells it as it was under the id `from`.
    /// Unless the unit has changed, the present spelling does as well.
    pub fn converted_for(
        &self,
        row: &Row,
        property: &Property,
        from: PropertyId,
    ) -> Result<Option<Value>, Invalid> {
        let steps = property.conversions_since(from);
        let Some(first) = steps.first() else { return self.value_for(row, property) };
        let old = self.spelling.read(self.cell(row), &property.name, first.was);
        match old.and_then(|old| property.converted(from, old.as_ref())) {
            Ok(value) => value.iter().try_for_each(|one| property.check(one)).map(|()| value),
            Err(why) if steps.iter().any(|step| step.scale.is_some()) => Err(why),
            Err(_) => self.value_for(row, property),
        }
    }

    /// The row's cell as a number, even if other cells make the column text.
    pub fn number(&self, row: &Row) -> Option<f64> {
        self.spelling.number(self.cell(row))
    }
}

impl Spelling {
    /// It also takes a choice by its label, and a number with the property's unit.
    pub(crate) fn read_for(
        self,
        cell: &Cell,
        property: &Property,
    ) -> Result<Option<Value>, Invalid> {
        let text = cell.as_text().unwrap_or_default();
        let checked = |value: Option<Value>| {
            value.iter().try_for_each(|one| property.check(one)).map(|()| value)
        };
        self.read(cell, &property.name, property.value_type).and_then(checked).or_else(|why| {
            let is_worded = !property.choices.is_empty() || property.without_unit(&text) != text;
            let parsed = is_worded.then(|| property.parse(&text, self.mark).and_then(checked));
            parsed.and_then(Result::ok).ok_or(why)
        })
    }

    fn read(
        self,
        cell: &Cell,
        name: &str,
        value_type: ValueType,
    ) -> Result<Option<Value>, Invalid> {
        let Some(text) = cell.as_text() else { return Ok(None) };
        let value = match value_type {
            ValueType::Text => return Ok(Some(Value::Text(text.into_owned()))),
            ValueType::Boolean => {
                boolean(cell).or(matches!(&*text, "0" | "1").then(|| Value::Boolean(text == "1")))
            }
            ValueType::Integer => match number(cell, self.mark) {
                Some(Value::Number(whole)) => (whole.fract() == 0.0 && whole.abs() < 1e15)
                    .then_some(Value::Integer(whole as i64)),
                // It is too long to be inferred as a number, and here it is known to be one.
                None if text.len() > 15 => text.parse().ok().map(Value::Integer),
                other => other,
            },
            ValueType::Number => {
                let long = || text.parse().ok().filter(|number: &f64| number.abs() >= 1e15);
                self.number(cell).or_else(long).map(Value::Number)
            }
            ValueType::Date => date(cell, self.order),
            other => return parse_value(name, other, &text, self.mark),
        };
        value.map(Some).ok_or_else(|| {
            let expected = value_type.expectation();
            Invalid(say!("takes-not", name = name, expected = expected, typed = excerpt(&text)))
        })
    }

    fn number(self, cell: &Cell) -> Option<f64> {
        number(cell, self.mark).or_else(|| number(cell, self.mark.other()))?.as_number()
    }
}
