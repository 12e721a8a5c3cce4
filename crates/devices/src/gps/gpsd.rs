//! Reads gpsd's JSON reports.

use jiff::Timestamp;
use serde::Deserialize;
use serde::de::IgnoredAny;
use walkdown_model::{Height, Position};
use walkdown_words::{Words, say};

use super::moments::{Details, Report, clock_of};

pub(super) const WATCH: &[u8] = b"?WATCH={\"enable\":true,\"json\":true};\n";

#[derive(Deserialize)]
#[serde(tag = "class", rename_all = "UPPERCASE")]
enum Message {
    Tpv(Tpv),
    Att {
        heading: Option<f64>,
    },
    Devices {
        devices: Vec<IgnoredAny>,
    },
    #[serde(other)]
    Other,
}

#[derive(Deserialize)]
struct Tpv {
    /// 2 and 3 are fixes in as many dimensions.
    mode: u8,
    time: Option<Timestamp>,
    lat: Option<f64>,
    lon: Option<f64>,
    /// Before release 3.20 it was `alt`, whose reference depended on the receiver.
    #[serde(rename = "altMSL")]
    above_sea: Option<f64>,
    #[serde(rename = "altHAE")]
    above_ellipsoid: Option<f64>,
    eph: Option<f64>,
    epx: Option<f64>,
    epy: Option<f64>,
    track: Option<f64>,
    speed: Option<f64>,
}

/// `None` is a line that is not from gpsd.
pub(super) fn read(line: &str) -> Result<Option<Report>, Words> {
    let Ok(message) = serde_json::from_str(line) else { return Ok(None) };
    let mut report = Report::default();
    match message {
        Message::Tpv(tpv) if tpv.mode >= 2 => report = fix(&tpv),
        Message::Tpv(tpv) => (report.clock, report.is_void) = (tpv.time.map(clock_of), true),
        Message::Att { heading } => report.details.heading = heading,
        Message::Devices { devices } if devices.is_empty() => return Err(say!("gpsd-no-receiver")),
        Message::Devices { .. } | Message::Other => {}
    }
    Ok(Some(report))
}

fn fix(tpv: &Tpv) -> Report {
    let height = tpv
        .above_sea
        .map(Height::AboveSeaLevel)
        .or(tpv.above_ellipsoid.map(Height::AboveEllipsoid));
    let by_axes = tpv.epx.zip(tpv.epy).map(|(east, north)| east.hypot(north));
    Report {
        // gpsd leaves the time out while it knows no date.
        clock: Some(clock_of(tpv.time.unwrap_or_else(Timestamp::now))),
        position: tpv.lat.zip(tpv.lon).and_then(|(lat, lon)| Position::new(lat, lon)),
        is_void: false,
        now: tpv.time,
        details: Details {
            height: height.filter(|_| tpv.mode == 3),
            error: tpv.eph.or(by_axes).filter(|metres| *metres > 0.0),
            course: tpv.track,
            speed: tpv.speed,
            ..Details::default()
        },
    }
}
