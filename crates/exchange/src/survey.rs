//! What all cells of a column say about its type and its spelling, gathered in one pass.

use walkdown_model::text::excerpt;
use walkdown_model::{DecimalMark, Value, ValueType, parse_boolean};

use crate::{Cell, DateOrder, dates, numbers};

const MARKS: [DecimalMark; 2] = [DecimalMark::Point, DecimalMark::Comma];
const ORDERS: [DateOrder; 2] = [DateOrder::DayFirst, DateOrder::MonthFirst];

/// A row's number, and the start of its cell.
pub(crate) type Sample = (u64, String);

#[derive(Clone, Default)]
pub(crate) struct Survey {
    filled: usize,
    not_boolean: bool,
    not_address: bool,
    /// Whether single letters other than T and F were seen, and others than Y and N.
    letters: [bool; 2],
    numbers: Spellings,
    has_fraction: [bool; 2],
    dates: Spellings,
    has_spelled_date: bool,
    /// Whether a cell is spelled otherwise than an export would spell its value.
    pub is_loose: bool,
    /// The cells that are neither a number nor a date, and the first of them.
    odd: (usize, Option<Sample>),
}

/// How two spellings read the cells so far.
#[derive(Clone, Default)]
struct Spellings {
    fails: [bool; 2],
    differs: Option<Sample>,
}

/// What a column's cells say about a choice between two spellings.
pub(crate) enum Evidence<'a, T> {
    /// Neither reads all cells, or both read them alike.
    Silent,
    Only(T),
    /// Both read all cells, and this one differently.
    Ambiguous(&'a Sample),
}

impl Survey {
    /// `rows` is the size of the table.
    pub(crate) fn add(&mut self, row: u64, cell: &Cell, rows: usize) {
        self.filled += 1;
        let is_plain_text = self.not_boolean && self.numbers.fail() && self.dates.fail();
        if is_plain_text && self.odd.0 * 4 > rows {
            return;
        }
        let sample = || (row, excerpt(&cell.as_text().unwrap_or_default()));
        let text = if let Cell::Text(text) = cell { Some(&**text) } else { None };
        self.not_boolean = self.not_boolean || boolean(cell).is_none();
        self.not_address |= text.is_none_or(|text| text.parse::<std::net::Ipv4Addr>().is_err());
        for (seen, pair) in self.letters.iter_mut().zip(["tfTF", "ynYN"]) {
            *seen |= text.is_some_and(|text| text.len() == 1 && !pair.contains(text));
        }

        let numbers = MARKS.map(|mark| number(cell, mark));
        let is_number = numbers.iter().any(Option::is_some);
        let spelled = ORDERS.map(|order| if is_number { None } else { spelled_date(cell, order) });
        let is_date = spelled.iter().any(Option::is_some);
        for (has, number) in self.has_fraction.iter_mut().zip(&numbers) {
            *has |= matches!(number, Some(Value::Number(_)));
        }
        self.is_loose = self.is_loose
            || text.is_some_and(|text| {
                let value = numbers[0].as_ref().or(spelled[0].as_ref());
                text.parse::<bool>().is_err()
                    && value.is_none_or(|value| crate::export::spelled(value) != text)
            });
        self.has_spelled_date |= is_date;
        if !self.dates.fail() {
            let serial = numbers.iter().flatten().find_map(serial_date);
            self.dates.add(&spelled.map(|date| date.or(serial.clone())), sample);
        }
        self.numbers.add(&numbers, sample);
        if !is_number && !is_date {
            self.odd.0 += 1;
            self.odd.1.get_or_insert_with(sample);
        }
    }

    pub(crate) fn mark(&self) -> Evidence<'_, DecimalMark> {
        if self.not_address { self.numbers.evidence(MARKS) } else { Evidence::Silent }
    }

    pub(crate) fn order(&self) -> Evidence<'_, DateOrder> {
        self.dates.evidence(ORDERS)
    }

    /// The narrowest type that holds every cell.
    pub(crate) fn value_type(&self, name: &str, mark: DecimalMark, order: DateOrder) -> ValueType {
        let (mark, order) = (usize::from(mark != MARKS[0]), usize::from(order != ORDERS[0]));
        // Empty, or IP addresses, whose points look like thousands marks.
        if !self.not_address {
            ValueType::Text
        // Letters from two pairs, such as N and T, are codes.
        } else if !self.not_boolean && self.letters != [true, true] {
            ValueType::Boolean
        } else if !self.dates.fails[order] && (self.has_spelled_date || names_date(name)) {
            ValueType::Date
        } else if self.numbers.fails[mark] {
            ValueType::Text
        } else if self.has_fraction[mark] {
            ValueType::Number
        } else {
            ValueType::Integer
        }
    }

    /// Why the type that was inferred deserves a look, if it does.
    pub(crate) fn remark(&self, name: &str, value_type: ValueType) -> Option<Sample> {
        match (value_type, &self.odd) {
            (ValueType::Date, _) if !self.has_spelled_date => Some((
                0,
                format!(
                    "{name} is read as Excel's day numbers. If it holds no dates, give its type (--type)"
                ),
            )),
            // Digits alone are an identifier, and rightly text.
            (ValueType::Text, (count, Some((row, text))))
                if count * 4 <= self.filled && !text.bytes().all(|byte| byte.is_ascii_digit()) =>
            {
                Some((*row, format!("{name} is read as text, because of “{text}”")))
            }
            _ => None,
        }
    }
}

impl Spellings {
    fn add(&mut self, [first, second]: &[Option<Value>; 2], sample: impl FnOnce() -> Sample) {
        self.fails = [self.fails[0] || first.is_none(), self.fails[1] || second.is_none()];
        if first != second {
            self.differs.get_or_insert_with(sample);
        }
    }

    fn fail(&self) -> bool {
        self.fails == [true, true]
    }

    fn evidence<T: Copy>(&self, choices: [T; 2]) -> Evidence<'_, T> {
        match (self.fails, &self.differs) {
            ([true, true], _) | ([false, false], None) => Evidence::Silent,
            ([false, false], Some(sample)) => Evidence::Ambiguous(sample),
            ([first_fails, _], _) => Evidence::Only(choices[usize::from(first_fails)]),
        }
    }
}

/// Numbers alone count as dates only under a header that leaves no doubt.
fn names_date(header: &str) -> bool {
    const EVENTS: [&str; 5] = ["due", "installed", "commissioned", "inspected", "calibrated"];
    match &walkdown_model::text::words(header).iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [event] | ["last" | "next", event] | [event, "on"] if EVENTS.contains(event) => true,
        ["date" | "fecha", ..] => true,
        [.., "to", "date"] => false,
        [.., last] => *last == "date" || last.ends_with("datum"),
        [] => false,
    }
}

pub(crate) fn boolean(cell: &Cell) -> Option<Value> {
    parse_boolean(&cell.as_text()?).map(Value::Boolean)
}

pub(crate) fn number(cell: &Cell, mark: DecimalMark) -> Option<Value> {
    match cell {
        Cell::Text(text) => numbers::read(text, mark),
        Cell::Typed(value) => value.as_number().map(|_| value.clone()),
        Cell::Empty => None,
    }
}

pub(crate) fn date(cell: &Cell, order: DateOrder) -> Option<Value> {
    let serial = || MARKS.iter().find_map(|mark| serial_date(&number(cell, *mark)?));
    spelled_date(cell, order).or_else(serial)
}

fn serial_date(number: &Value) -> Option<Value> {
    dates::serial(number.as_number()?).map(Value::Date)
}

fn spelled_date(cell: &Cell, order: DateOrder) -> Option<Value> {
    match cell {
        Cell::Text(text) => dates::read(text, order).map(Value::Date),
        Cell::Typed(value) => matches!(value, Value::Date(_)).then(|| value.clone()),
        Cell::Empty => None,
    }
}
