//! Infers each column's type from all of its cells, and reads cells as that type.

use walkdown_model::text::excerpt;
use walkdown_model::{DecimalMark, Invalid, Value, ValueType, parse_boolean, parse_value};
use walkdown_words::say;

use crate::{Cell, DateOrder, Error, Row, Table, dates, numbers};

/// How one column is read.
#[derive(Clone, Debug)]
pub struct Column {
    pub name: String,
    pub value_type: ValueType,
    index: usize,
    mark: DecimalMark,
    order: DateOrder,
}

/// What a column's cells say about a choice between two spellings.
#[derive(Clone, Copy)]
enum Evidence<'a, T> {
    /// Neither reads all cells.
    Neither,
    Only(T),
    /// Both read all cells, and alike.
    Either,
    /// Both read all cells, and this row differently.
    Ambiguous(&'a Row),
}

impl Table {
    /// How to read each column. `fixed` gives the type of a column whose property exists already.
    pub fn columns(&self, fixed: impl Fn(&str) -> Option<ValueType>) -> Result<Vec<Column>, Error> {
        let all = 0..self.headers.len();
        let both_marks = [DecimalMark::Point, DecimalMark::Comma];
        let both_orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
        let marks: Vec<_> = all.clone().map(|at| self.weigh(at, both_marks, number)).collect();
        let orders: Vec<_> = all.clone().map(|at| self.weigh(at, both_orders, date)).collect();
        let usual_mark = self.options.decimal.or_else(|| consensus(&marks));
        let usual_order = self.options.date_order.or_else(|| consensus(&orders));

        all.map(|index| {
            let name = self.headers[index].clone();
            let wanted = fixed(&name);
            let shown = |row: &Row| row.cell(index).as_text().unwrap_or_default().into_owned();
            let mark = match (marks[index], usual_mark) {
                (Evidence::Only(mark), _) | (_, Some(mark)) => mark,
                (Evidence::Ambiguous(row), None)
                    if wanted != Some(ValueType::Text)
                        && !(self.suggests_point && shown(row).contains('.')) =>
                {
                    let (value, row) = (shown(row), row.number);
                    return Err(Error::AmbiguousNumber { column: name, value, row });
                }
                _ => DecimalMark::Point,
            };
            let order = match (orders[index], usual_order) {
                (Evidence::Only(order), _) | (_, Some(order)) => order,
                (Evidence::Ambiguous(row), None) if wanted != Some(ValueType::Text) => {
                    let (value, row) = (shown(row), row.number);
                    return Err(Error::AmbiguousDate { column: name, value, row });
                }
                _ => DateOrder::DayFirst,
            };
            let column = Column { name, value_type: ValueType::Text, index, mark, order };
            Ok(Column { value_type: wanted.unwrap_or_else(|| self.infer(&column)), ..column })
        })
        .collect()
    }

    /// For a column that is text only because of a few cells, the first of them.
    pub fn odd_cell(&self, column: &Column) -> Option<(&Row, String)> {
        if column.value_type != ValueType::Text {
            return None;
        }
        let is_odd = |(row, cell): &(&Row, &Cell)| {
            column.number(row).is_none() && date(cell, column.order).is_none()
        };
        let (row, cell) = self.filled(column.index).find(is_odd)?;
        let (text, odd) = (cell.as_text()?, self.filled(column.index).filter(is_odd).count());
        // Digits alone are an identifier, and rightly text.
        (odd * 4 <= self.filled(column.index).count()
            && !text.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| (row, excerpt(&text)))
    }

    /// The rows that fit the header, with their cell in this column if it holds anything.
    fn filled(&self, column: usize) -> impl Iterator<Item = (&Row, &Cell)> {
        let rows = self.rows.iter().filter(|row| row.width() <= self.headers.len());
        rows.map(move |row| (row, row.cell(column))).filter(|(_, cell)| **cell != Cell::Empty)
    }

    fn weigh<T: Copy>(
        &self,
        column: usize,
        choices: [T; 2],
        read: impl Fn(&Cell, T) -> Option<Value>,
    ) -> Evidence<'_, T> {
        let mut fits = [true, true];
        let mut differs = None;
        for (row, cell) in self.filled(column) {
            let [first, second] = choices.map(|choice| read(cell, choice));
            fits = [fits[0] && first.is_some(), fits[1] && second.is_some()];
            if fits == [false, false] {
                return Evidence::Neither;
            }
            differs = differs.or((first != second).then_some(row));
        }
        match (fits, differs) {
            ([true, true], None) => Evidence::Either,
            ([true, true], Some(row)) => Evidence::Ambiguous(row),
            _ => Evidence::Only(choices[usize::from(fits[1])]),
        }
    }

    /// The narrowest type that holds every cell.
    fn infer(&self, column: &Column) -> ValueType {
        let cells = || self.filled(column.index).map(|(_, cell)| cell);
        let all = |test: &dyn Fn(&Cell) -> bool| cells().all(test);
        // Letters from two pairs, such as N and T, are codes.
        let letters_of = |pair: &str| {
            all(
                &|cell| !matches!(cell, Cell::Text(text) if text.len() == 1 && !pair.contains(&**text)),
            )
        };
        if cells().next().is_none() {
            ValueType::Text
        } else if all(&|cell| boolean(cell).is_some()) && (letters_of("tfTF") || letters_of("ynYN"))
        {
            ValueType::Boolean
        } else if all(&|cell| matches!(number(cell, column.mark), Some(Value::Integer(_)))) {
            ValueType::Integer
        } else if all(&|cell| number(cell, column.mark).is_some()) {
            ValueType::Number
        } else if all(&|cell| date(cell, column.order).is_some()) {
            ValueType::Date
        } else {
            ValueType::Text
        }
    }
}

/// The spelling that the file's other columns show, if they agree.
fn consensus<T: Copy + PartialEq>(columns: &[Evidence<T>]) -> Option<T> {
    let mut shown = columns.iter().filter_map(|evidence| match evidence {
        Evidence::Only(choice) => Some(*choice),
        _ => None,
    });
    let first = shown.next()?;
    shown.all(|choice| choice == first).then_some(first)
}

fn boolean(cell: &Cell) -> Option<Value> {
    parse_boolean(&cell.as_text()?).map(Value::Boolean)
}

fn number(cell: &Cell, mark: DecimalMark) -> Option<Value> {
    match cell {
        Cell::Text(text) => numbers::read(text, mark),
        Cell::Typed(value) => value.as_number().map(|_| value.clone()),
        Cell::Empty => None,
    }
}

fn date(cell: &Cell, order: DateOrder) -> Option<Value> {
    match cell {
        Cell::Text(text) => dates::read(text, order).map(Value::Date),
        Cell::Typed(value) => matches!(value, Value::Date(_)).then(|| value.clone()),
        Cell::Empty => None,
    }
}

impl Column {
    /// The row's value in this column. It can fail only where the type was fixed beforehand.
    pub fn value(&self, row: &Row) -> Result<Option<Value>, Invalid> {
        let cell = row.cell(self.index);
        let Some(text) = cell.as_text() else { return Ok(None) };
        let value = match self.value_type {
            ValueType::Text => return Ok(Some(Value::Text(text.into_owned()))),
            ValueType::Boolean => {
                boolean(cell).or(matches!(&*text, "0" | "1").then(|| Value::Boolean(text == "1")))
            }
            ValueType::Integer => match number(cell, self.mark) {
                Some(Value::Number(whole)) => (whole.fract() == 0.0 && whole.abs() < 1e15)
                    .then_some(Value::Integer(whole as i64)),
                other => other,
            },
            ValueType::Number => self.number(row).map(Value::Number),
            ValueType::Date => date(cell, self.order),
            other => return parse_value(&self.name, other, &text, self.mark),
        };
        value.map(Some).ok_or_else(|| {
            let expected = self.value_type.expectation();
            Invalid(say!(
                "takes-not",
                name = &self.name,
                expected = expected,
                typed = excerpt(&text)
            ))
        })
    }

    /// The row's cell as a number, even if other cells make the column text.
    pub fn number(&self, row: &Row) -> Option<f64> {
        let cell = row.cell(self.index);
        number(cell, self.mark).or_else(|| number(cell, self.mark.other()))?.as_number()
    }
}
