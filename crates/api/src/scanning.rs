//! Reading codes, finding what they mean, and printing them.

use serde::{Deserialize, Serialize};
use walkdown_model::{Bytes, ObjectId, Position};
use walkdown_words::Words;

use crate::Item;

/// Finds the codes in an image file.
#[derive(Serialize, Deserialize)]
pub struct Decode {
    pub picture: Bytes,
    /// One of a camera's many, which gets a quick look.
    pub is_frame: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Barcode {
    pub format: String,
    pub text: String,
}

/// Answers the text in an image file.
#[derive(Serialize, Deserialize)]
pub struct ReadNameplate {
    pub picture: Bytes,
}

/// Answers the code of an NFC tag that a tablet has read, as the settings ask for it.
#[derive(Serialize, Deserialize)]
pub struct ReadTag {
    /// Its serial number.
    #[serde(default)]
    pub id: Vec<u8>,
    #[serde(default)]
    pub records: Vec<TagRecord>,
}

/// A record of an NDEF message.
#[derive(Serialize, Deserialize)]
pub struct TagRecord {
    /// The format of its kind's name.
    pub tnf: u8,
    pub kind: Vec<u8>,
    pub payload: Vec<u8>,
}

/// The one path of all scans.
#[derive(Clone, Serialize, Deserialize)]
pub struct Scan {
    pub text: String,
    pub kind: ScanKind,
    /// Adds the server's matches.
    pub on_server: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ScanKind {
    Code,
    /// It shows nothing of where the user is, so it unlocks nothing, and only a marker sets the position.
    Typed,
    /// Its words are matched forgivingly.
    Nameplate,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scanned {
    /// The likeliest first.
    pub matches: Vec<Match>,
    /// Whether the limit cut them short.
    pub more: bool,
    /// Whether the first match is so sure that it opens by itself.
    pub is_sure: bool,
    pub is_marker: bool,
    /// Where the scan has put the user.
    pub position: Option<Position>,
    /// For how many minutes the scan has unlocked its matches.
    pub unlocked: Option<u32>,
    pub reach: ScanReach,
}

/// Where matches were looked for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ScanReach {
    #[default]
    Everywhere,
    /// The server may have more, and can be asked.
    Device,
    /// The server may have more, and this is why it has not said.
    DeviceOnly(Words),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Match {
    pub item: Item,
    /// The names of its ancestors.
    pub path: Vec<String>,
    /// How alike a nameplate it is, in percent.
    pub likeness: Option<u8>,
}

/// Writes a PDF into the data folder, and answers its path and the number of labels.
#[derive(Serialize, Deserialize)]
pub struct PrintLabels {
    pub root: ObjectId,
    /// Also for all below it.
    pub is_branch: bool,
    /// Location markers for those that have a position, in place of labels.
    pub markers: bool,
}
