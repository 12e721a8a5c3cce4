//! Reads NMEA 0183 sentences of any talker.
//!
//! The `nmea` crate refuses too much of what receivers send: a ZDA whose zone has a plus sign, a GLL
//! without a mode, a GNS whose fix is from the third system alone, and any long sentence.

use jiff::civil::{Date, Time};
use walkdown_model::{Height, Position};

use super::moments::{Details, PLAIN_ERROR, Report, instant};

const KNOT: f64 = 1852.0 / 3600.0;

/// A report for each sentence on the line, and `None` for each that is garbled.
pub(super) fn read(line: &str) -> Vec<Option<Report>> {
    // A byte-order mark is not ASCII in any encoding.
    let line = line.trim_start_matches(|c: char| !c.is_ascii_graphic());
    match line.split_once('$') {
        _ if line.is_empty() || line.starts_with('#') => Vec::new(),
        Some((_prefix, sentences)) => sentences.split('$').map(sentence).collect(),
        // Ships' receivers mix these in.
        None if line.contains("!AIVD") => Vec::new(),
        None => vec![None],
    }
}

fn sentence(text: &str) -> Option<Report> {
    let (body, rest) = text.split_once('*')?;
    let checksum = u8::from_str_radix(rest.get(..2)?, 16).ok()?;
    if body.bytes().fold(0, |sum, byte| sum ^ byte) != checksum || !body.is_ascii() {
        return None;
    }
    let fields = Fields(body.split(',').collect());
    // A maker's own sentences start with P, and PGRMC is no RMC.
    let kind = fields.text(0).get(2..).filter(|_| !body.starts_with('P'));
    let mut details = Details::default();
    let (mut clock, mut position, mut now) = (None, None, None);
    match kind.unwrap_or_default() {
        "GGA" => {
            clock = fields.clock(1);
            if !matches!(fields.text(6), "" | "0" | "00") {
                position = fields.position(2)?;
                details.error_per_hdop = Some(error_per_hdop(fields.text(6)));
                details.hdop = fields.positive(8);
                details.height =
                    fields.number(9).filter(|_| fields.text(10) == "M").map(Height::AboveSeaLevel);
            }
        }
        "GNS" => {
            clock = fields.clock(1);
            // One letter for each satellite system.
            let modes = fields.text(6).matches(|mode| mode != 'N');
            if let Some(best) = modes.map(error_per_hdop).reduce(f64::min) {
                position = fields.position(2)?;
                details.error_per_hdop = Some(best);
                details.hdop = fields.positive(8);
                details.height = fields.number(9).map(Height::AboveSeaLevel);
            }
        }
        "RMC" => {
            clock = fields.clock(1);
            if matches!(fields.text(2), "A" | "D") && fields.text(12) != "N" {
                position = fields.position(3)?;
                details.error_per_hdop = coarse_error(fields.text(12));
                details.speed = fields.number(7).map(|knots| knots * KNOT);
                details.course = fields.number(8);
                // Only with a fix: before it, receivers tell the day that they were made.
                now = short_date(fields.text(9)).zip(clock).and_then(|(day, at)| instant(day, at));
            }
        }
        "GLL" => {
            clock = fields.clock(5);
            if fields.text(6) == "A" && fields.text(7) != "N" {
                position = fields.position(1)?;
                details.error_per_hdop = coarse_error(fields.text(7));
            }
        }
        "ZDA" => now = fields.date(2).zip(fields.clock(1)).and_then(|(day, at)| instant(day, at)),
        "GST" => {
            let deviations = fields.positive(6).zip(fields.positive(7));
            details.error = deviations.map(|(north, east)| north.hypot(east));
        }
        "GSA" => details.hdop = fields.positive(16),
        "HDT" => details.heading = fields.number(1),
        "VTG" if fields.text(2) == "T" && fields.text(9) != "N" => {
            details.course = fields.number(1);
            details.speed = fields.number(5).map(|knots| knots * KNOT);
        }
        _ => {}
    }
    let is_void = position.is_none() && matches!(kind, Some("GGA" | "GNS" | "RMC" | "GLL"));
    Some(Report { clock, position, is_void, now, details })
}

/// Metres for each unit of HDOP, by GGA's quality or the other sentences' mode.
fn error_per_hdop(kind: &str) -> f64 {
    match kind {
        "4" | "R" => 0.05,
        "5" | "F" => 0.5,
        "2" | "9" | "D" => 2.0,
        // Dead reckoning
        "6" | "E" => 25.0,
        _ => PLAIN_ERROR,
    }
}

/// RMC and GLL call RTK “differential” too, so only their dead reckoning overrules GGA.
fn coarse_error(mode: &str) -> Option<f64> {
    (mode == "E").then(|| error_per_hdop(mode))
}

fn short_date(text: &str) -> Option<Date> {
    let pair = |at: usize| text.get(at..at + 2)?.parse::<i8>().ok();
    let year = i16::from(pair(4).filter(|_| text.len() == 6)?);
    // GPS time began in 1980.
    Date::new(year + if year < 80 { 2000 } else { 1900 }, pair(2)?, pair(0)?).ok()
}

/// Old receivers send fewer fields, which read as empty.
struct Fields<'a>(Vec<&'a str>);

impl Fields<'_> {
    fn text(&self, at: usize) -> &str {
        self.0.get(at).map_or("", |field| field.trim())
    }

    fn number(&self, at: usize) -> Option<f64> {
        self.text(at).parse().ok().filter(|number: &f64| number.abs() < 1e9)
    }

    /// Zero stands for “not known”.
    fn positive(&self, at: usize) -> Option<f64> {
        self.number(at).filter(|number| *number > 0.0)
    }

    fn clock(&self, at: usize) -> Option<Time> {
        let text = self.text(at);
        format!("{}:{}:{}", text.get(..2)?, text.get(2..4)?, text.get(4..)?).parse().ok()
    }

    fn date(&self, at: usize) -> Option<Date> {
        let year = self.text(at + 2).parse().ok().filter(|year| *year >= 1980)?;
        Date::new(year, self.text(at + 1).parse().ok()?, self.text(at).parse().ok()?).ok()
    }

    /// The outer `None` is a position that is not on the globe, the inner one left empty.
    fn position(&self, at: usize) -> Option<Option<Position>> {
        if self.text(at).is_empty() && self.text(at + 2).is_empty() {
            return Some(None);
        }
        Position::new(self.degrees(at, ["N", "S"])?, self.degrees(at + 2, ["E", "W"])?).map(Some)
    }

    fn degrees(&self, at: usize, [plus, minus]: [&str; 2]) -> Option<f64> {
        let packed = self.number(at).filter(|packed| *packed >= 0.0 && packed % 100.0 <= 60.0)?;
        let degrees = (packed / 100.0).floor() + packed % 100.0 / 60.0;
        let side = self.text(at + 1);
        (side == plus).then_some(degrees).or((side == minus).then_some(-degrees))
    }
}
