//! Dates and instants, for scripts.

use std::fmt::Display;

use jiff::civil::Date;
use jiff::{Span, Timestamp};
use rhai::Engine;
use walkdown_model::{Value, ValueType, parse_date};

use crate::Fault;
use crate::call::{Answer, in_world};

pub(crate) fn register(engine: &mut Engine) {
    ordered::<Date>(engine, "date");
    ordered::<Timestamp>(engine, "instant");
    engine
        .register_fn("now", now)
        .register_fn("today", || now().and_then(day_of))
        .register_fn("date", day_of)
        .register_fn("date", |text: &str| -> Answer<Date> {
            parse_date(text).ok_or(format!("“{text}” is no date").into())
        })
        .register_fn("year", |date: Date| i64::from(date.year()))
        .register_fn("month", |date: Date| i64::from(date.month()))
        .register_fn("day", |date: Date| i64::from(date.day()))
        .register_fn("add_days", |date: Date, count: i64| {
            in_range(Span::new().try_days(count).and_then(|span| date.checked_add(span)))
        })
        .register_fn("add_months", |date: Date, count: i64| {
            in_range(Span::new().try_months(count).and_then(|span| date.checked_add(span)))
        })
        .register_fn("add_hours", |instant: Timestamp, count: i64| {
            in_range(Span::new().try_hours(count).and_then(|span| instant.checked_add(span)))
        })
        .register_fn("days_until", |from: Date, to: Date| from.duration_until(to).as_hours() / 24)
        .register_fn("hours_until", |from: Timestamp, to: Timestamp| {
            from.duration_until(to).as_secs_f64() / 3600.0
        });
}

fn ordered<T: Clone + Ord + Display + Send + Sync + 'static>(engine: &mut Engine, name: &str) {
    engine
        .register_type_with_name::<T>(name)
        .register_fn("==", |a: T, b: T| a == b)
        .register_fn("!=", |a: T, b: T| a != b)
        .register_fn("<", |a: T, b: T| a < b)
        .register_fn("<=", |a: T, b: T| a <= b)
        .register_fn(">", |a: T, b: T| a > b)
        .register_fn(">=", |a: T, b: T| a >= b)
        .register_fn("to_string", |one: &mut T| one.to_string())
        .register_fn("to_debug", |one: &mut T| one.to_string());
}

fn now() -> Answer<Timestamp> {
    in_range(Timestamp::from_second(in_world(|world| Ok(world.asker()?.clock.now.as_second()))?))
}

fn day_of(instant: Timestamp) -> Answer<Date> {
    in_world(|world| match world.asker()?.convert(&Value::Instant(instant), ValueType::Date) {
        Some(Value::Date(date)) => Ok(date),
        _ => Err(Fault::because("The instant has no date")),
    })
}

fn in_range<T>(outcome: Result<T, jiff::Error>) -> Answer<T> {
    outcome.map_err(|_| "The date is out of range".into())
}
