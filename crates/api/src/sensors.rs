//! The hardware that tells position and reads tags.

use serde::{Deserialize, Serialize};
use walkdown_model::{BeaconId, Fix, ObjectId, Position, PositionMode};
use walkdown_words::Words;

use crate::UserFile;

/// They hold for the device, whatever project is open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SensorSettings {
    pub mode: PositionMode,
    pub scan_sets_position: bool,
    pub gps: Option<GpsSource>,
    pub beacons: bool,
    pub nfc: Option<NfcContent>,
    pub wedge: Option<WedgeKeys>,
}

impl Default for SensorSettings {
    fn default() -> Self {
        let is_tablet = cfg!(any(target_os = "android", target_os = "ios"));
        Self {
            mode: PositionMode::All,
            scan_sets_position: true,
            gps: is_tablet.then_some(GpsSource::System),
            beacons: false,
            nfc: is_tablet.then_some(NfcContent::SerialNumber),
            wedge: Some(WedgeKeys::AsTyped),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum GpsSource {
    /// The window asks the web view for it, and hands it in with [`ReportFix`].
    System,
    Serial {
        port: String,
        baud: u32,
    },
    Tcp {
        address: String,
    },
    Gpsd {
        address: String,
    },
    File {
        path: String,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum NfcContent {
    SerialNumber,
    NdefText,
}

/// How to read a scanner that acts as a keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum WedgeKeys {
    AsTyped,
    /// By the place of each key on a US keyboard, whatever layout the system has.
    Physical,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Health {
    #[default]
    Off,
    Starting,
    Working,
    /// It is there, and has nothing to tell yet.
    Waiting(Words),
    Missing(Words),
}

/// Answers once there is news since `seen`, or after a while in any case.
#[derive(Serialize, Deserialize)]
pub struct WatchSensors {
    pub seen: Option<u64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sensed {
    pub revision: u64,
    pub settings: SensorSettings,
    pub fix: Option<Fix>,
    pub gps: Health,
    pub bluetooth: Health,
    pub nfc: Health,
    pub readers: Vec<ReaderView>,
    /// The nearest first.
    pub beacons: Vec<HeardBeacon>,
    /// The last tags that were read, or why not, each with a number that grows.
    pub reads: Vec<(u64, Result<String, Words>)>,
    /// The recording that stands in for the receiver.
    pub replaying: Option<ObjectId>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReaderView {
    /// The name of its `.rfconfig` file.
    pub file: String,
    pub name: String,
    pub health: Health,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HeardBeacon {
    pub id: BeaconId,
    /// The object that has this id and a position, with its name.
    pub object: Option<(ObjectId, String)>,
    /// Smoothed, in dBm.
    pub signal: f64,
    pub metres: f64,
    /// The last reading as it came, and how many there have been.
    pub last: (f64, u64),
}

#[derive(Serialize, Deserialize)]
pub struct SetSensors {
    pub settings: SensorSettings,
}

/// Looks for what is installed and plugged in.
#[derive(Serialize, Deserialize)]
pub struct AboutHardware;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hardware {
    pub serial_ports: Vec<String>,
    /// The version of the program that reads nameplates, or why there is none.
    pub text_reader: Result<String, Words>,
}

/// Keeps a `.rfconfig` file, in place of any for the same reader.
#[derive(Serialize, Deserialize)]
pub struct AddReader {
    pub file: UserFile,
}

#[derive(Serialize, Deserialize)]
pub struct RemoveReader {
    pub file: String,
}

/// It holds until the project is closed. The file says how the reader starts.
#[derive(Serialize, Deserialize)]
pub struct SwitchReader {
    pub file: String,
    pub on: bool,
}

/// Plays a document's NMEA log in place of the receiver until the project is closed, or ends that.
#[derive(Serialize, Deserialize)]
pub struct Replay {
    pub document: Option<ObjectId>,
}

/// Hands in a fix of the system's location service.
#[derive(Serialize, Deserialize)]
pub struct ReportFix {
    pub position: Position,
    pub accuracy: f64,
    pub heading: Option<f64>,
}

/// Says that the user stands at an object.
#[derive(Serialize, Deserialize)]
pub struct UseLocation {
    pub object: ObjectId,
}

/// Answers a beacon's transmit power and propagation factor. It saves nothing.
#[derive(Serialize, Deserialize)]
pub struct Calibrate {
    /// Distances in metres, each with the signal there.
    pub samples: Vec<(f64, f64)>,
    /// It stays if all samples are from one distance.
    pub factor: f64,
}
