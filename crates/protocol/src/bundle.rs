//! A device's unsent work as one file, for sites without a network and for broken devices.
//!
//! It is JSON, followed at once by the bytes of its `files`.

use std::io::BufRead;

use serde::{Deserialize, Serialize};
use walkdown_model::{Change, Content, DeviceId, User};

use crate::{ProjectInfo, Refusal, RefusalKind};

#[derive(Debug, Serialize, Deserialize)]
pub struct Bundle {
    pub walkdown_bundle: u32,
    pub project: ProjectInfo,
    pub user: User,
    pub device: DeviceId,
    pub changes: Vec<Change>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub files: Vec<Content>,
}

impl Bundle {
    pub const FORMAT: u32 = 1;

    /// Leaves `source` at the first byte of the files.
    pub fn read(source: &mut impl BufRead) -> Result<Self, Refusal> {
        let refuse = |message: String| RefusalKind::BadRequest.because(message);
        let broken = |cause| refuse(format!("The file is not a whole Walkdown bundle ({cause})"));
        let mark = "\u{feff}".as_bytes();
        if source.fill_buf().is_ok_and(|start| start.starts_with(mark)) {
            source.consume(mark.len());
        }
        let json =
            serde_json::Value::deserialize(&mut serde_json::Deserializer::from_reader(source))
                .map_err(broken)?;
        if json["walkdown_bundle"].as_u64() > Some(Self::FORMAT.into()) {
            return Err(refuse("The bundle comes from a newer release of Walkdown".into()));
        }
        serde_json::from_value(json).map_err(broken)
    }
}
