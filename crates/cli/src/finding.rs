//! The commands for codes and positions.

use std::io::BufReader;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::json;
use walkdown_api::{
    Decode, Handle, Match, Near, Neighbour, PrintLabels, ReadNameplate, Scan, ScanKind, ScanReach,
};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::text::counted;
use walkdown_model::{Bytes, DecimalMark, Value, ValueType, parse_value};

use crate::lookup;
use crate::wording::{hit_line, plain, summary};

const MAX_PICTURE_MIB: u64 = 256;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print the barcodes in a picture. It needs no login
    Decode { image: PathBuf },
    /// Print the fixes of an NMEA log. It needs no login
    Track { nmea_file: PathBuf },
    /// Find the objects that a code means, or read a location marker
    Scan {
        #[arg(required_unless_present = "nameplate", allow_hyphen_values = true)]
        code: Option<String>,
        /// Read this photo of a nameplate in place of a code
        #[arg(long, value_name = "IMAGE", conflicts_with = "code")]
        nameplate: Option<PathBuf>,
        /// Add the server's matches that this device lacks
        #[arg(long)]
        server: bool,
    },
    /// List the objects nearest to an OBJ, or to a position such as "48.21, 16.37"
    Near {
        #[arg(allow_hyphen_values = true)]
        from: String,
        #[arg(long, value_name = "N", default_value_t = 20, value_parser = clap::value_parser!(u32).range(1..=1000))]
        limit: u32,
    },
    /// Write a PDF of QR labels for an object and all below it
    Labels {
        obj: String,
        out: PathBuf,
        /// Location markers in place of labels
        #[arg(long)]
        markers: bool,
        /// Only for the object itself
        #[arg(long)]
        single: bool,
    },
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Decode { image } => {
            let codes = client.handle(Decode { picture: picture(&image)?, is_frame: false })?;
            codes.is_empty().then(|| warn("No code was found in the picture"));
            output.list(&codes, |code| format!("{}  {}", code.format, code.text))
        }
        Command::Track { nmea_file } => track(output, &nmea_file),
        Command::Scan { code, nameplate, server } => {
            let (text, kind) = match nameplate {
                Some(image) => (
                    client.handle(ReadNameplate { picture: picture(&image)? })?,
                    ScanKind::Nameplate,
                ),
                None => (code.unwrap_or_default(), ScanKind::Code),
            };
            scan(client, output, Scan { text, kind, on_server: server })
        }
        Command::Near { from, limit } => near(client, output, &from, limit),
        Command::Labels { obj, out, markers, single } => {
            let root = lookup::held(client, &obj)?;
            let count =
                client.print_labels(&PrintLabels { root, is_branch: !single, markers }, &out)?;
            output.print(&json!({ "labels": count }), || {
                vec![format!("Wrote {} to {}", counted(count as u64, "label"), out.display())]
            })
        }
    }
}

fn picture(path: &Path) -> Result<Bytes> {
    crate::input::read_within(path, MAX_PICTURE_MIB).map(Bytes)
}

fn track(output: Output, path: &Path) -> Result<()> {
    let read =
        std::fs::File::open(path).and_then(|file| walkdown_devices::track(BufReader::new(file)));
    let track = read.with_context(|| format!("{} cannot be read", path.display()))?;
    if track.skipped > 0 {
        warn(&format!(
            "Skipped {} with a wrong checksum or form",
            counted(track.skipped, "sentence")
        ));
    }
    track.readings.is_empty().then(|| warn("The file holds no fix"));
    let entry = |one: &walkdown_devices::Reading| json!({ "time": one.time, "lat": one.position.lat, "lon": one.position.lon, "accuracy": one.accuracy });
    let line = |one: &walkdown_devices::Reading| {
        let time = one.time.map_or("–".into(), |time| time.to_string());
        format!("{time}  {:.7}  {:.7}  ±{:.1} m", one.position.lat, one.position.lon, one.accuracy)
    };
    output.print(&track.readings.iter().map(entry).collect::<Vec<_>>(), || {
        track.readings.iter().map(line).collect()
    })
}

fn scan(client: &Client, output: Output, command: Scan) -> Result<()> {
    let scanned = client.handle(command)?;
    match &scanned.reach {
        ScanReach::DeviceOnly(why) => warn(&why.to_string()),
        ScanReach::Device => {
            warn("Only what is on this device was looked at. --server looks at all")
        }
        ScanReach::Everywhere => {}
    }
    if scanned.matches.is_empty() && !scanned.is_marker {
        warn("No object has this code");
    }
    scanned.more.then(|| warn("More objects match than are listed"));
    let entry = |one: &Match| {
        let mut entry = summary(&one.item);
        one.likeness.into_iter().for_each(|percent| entry["likeness"] = json!(percent));
        entry
    };
    let position = scanned.position.map(Value::Position);
    let json = json!({ "matches": scanned.matches.iter().map(entry).collect::<Vec<_>>(), "position": plain(position.as_ref()) });
    output.print(&json, || {
        let line = |one: &Match| {
            hit_line(&(one.item.clone(), one.path.clone()))
                + &*one.likeness.map(|percent| format!("  {percent} %")).unwrap_or_default()
        };
        let notes = position.iter().map(|at| format!("Position: {at}"));
        let notes =
            notes.chain(scanned.unlocked.map(|minutes| format!("Unlocked for {minutes} minutes")));
        scanned.matches.iter().map(line).chain(notes).collect()
    })
}

fn near(client: &Client, output: Output, from: &str, limit: u32) -> Result<()> {
    let position = match from.starts_with('/') || walkdown_model::Code::new(from).id.is_some() {
        true => lookup::on_device(client, from)?.position(),
        false => parse_value("FROM", ValueType::Position, from, DecimalMark::Point)?
            .and_then(|value| value.as_position()),
    };
    let near = client.handle(Near {
        from: position.with_context(|| format!("{from} has no position"))?,
        limit,
    })?;
    let way = |one: &Neighbour| one.way.map_or((0.0, 0.0), |way| (way.metres, way.bearing));
    let entry = |one: &Neighbour| {
        let mut entry = summary(&one.item);
        entry["metres"] = json!(way(one).0);
        entry["bearing"] = json!(way(one).1);
        entry
    };
    let line = |one: &Neighbour| {
        format!(
            "{}  {:>9.0} m  {:>3.0}°  {}  ({})",
            one.item.id,
            way(one).0,
            way(one).1,
            one.item.name,
            one.item.class
        )
    };
    output.print(&near.iter().map(entry).collect::<Vec<_>>(), || near.iter().map(line).collect())
}
