//! Counts, sums and the other figures of a group.

use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

use super::order::Key;
use crate::{Unpacked, Value};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Aggregate {
    pub function: Function,
    /// Objects without a value are passed over. Without a field, `count` counts objects.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Function {
    Count,
    Sum,
    Average,
    Min,
    Max,
    /// Of a sample, as in SQL and spreadsheets. So is the variance.
    Deviation,
    Variance,
}

impl Aggregate {
    pub fn caption(&self) -> Words {
        let name = self.field.as_deref().unwrap_or_default();
        match self.function {
            Function::Count if name.is_empty() => say!("count"),
            Function::Count => say!("count-of", name = name),
            Function::Sum => say!("sum-of", name = name),
            Function::Average => say!("average-of", name = name),
            Function::Min => say!("min-of", name = name),
            Function::Max => say!("max-of", name = name),
            Function::Deviation => say!("deviation-of", name = name),
            Function::Variance => say!("variance-of", name = name),
        }
    }
}

#[derive(Clone, Default)]
pub(super) struct Tally {
    values: i64,
    numbers: f64,
    sum: f64,
    /// What rounding has taken from the sum (Neumaier).
    lost: f64,
    /// The running mean, and the squared distances from it (Welford).
    mean: f64,
    squares: f64,
    extreme: Option<(Key, Value)>,
}

impl Tally {
    pub(super) fn add(&mut self, aggregate: &Aggregate, object: &Unpacked) {
        let Some(value) = object.named(aggregate.field.as_deref().unwrap_or("Class")) else {
            return;
        };
        self.values += 1;
        if let Some(number) = value.as_number() {
            let (sum, distance) = (self.sum + number, number - self.mean);
            self.lost += if self.sum.abs() >= number.abs() {
                self.sum - sum + number
            } else {
                number - sum + self.sum
            };
            (self.sum, self.numbers) = (sum, self.numbers + 1.0);
            self.mean += distance / self.numbers;
            self.squares += distance * (number - self.mean);
        }
        if let Function::Min | Function::Max = aggregate.function {
            let key = Key::from(&value);
            if self
                .extreme
                .as_ref()
                .is_none_or(|(best, _)| (key > *best) == (aggregate.function == Function::Max))
            {
                self.extreme = Some((key, value));
            }
        }
    }

    pub(super) fn figure(self, function: Function) -> Option<Value> {
        let (sum, variance) = (self.sum + self.lost, self.squares / (self.numbers - 1.0));
        let number = match function {
            Function::Count => return Some(Value::Integer(self.values)),
            Function::Min | Function::Max => return self.extreme.map(|(_, value)| value),
            Function::Sum => sum,
            Function::Average => sum / self.numbers,
            Function::Deviation => variance.sqrt(),
            Function::Variance => variance,
        };
        (self.numbers > 0.0 && number.is_finite()).then_some(Value::Number(number))
    }
}
