//! A device's unsent work as one file, for sites without a network and for broken devices.

use serde::{Deserialize, Serialize};
use walkdown_model::{Change, DeviceId, User};

use crate::{ProjectInfo, Refusal, RefusalKind};

#[derive(Debug, Serialize, Deserialize)]
pub struct Bundle {
    pub walkdown_bundle: u32,
    pub project: ProjectInfo,
    pub user: User,
    pub device: DeviceId,
    pub changes: Vec<Change>,
}

impl Bundle {
    pub const FORMAT: u32 = 1;

    pub fn read(bytes: &[u8]) -> Result<Self, Refusal> {
        #[derive(Deserialize)]
        struct Head {
            walkdown_bundle: u32,
        }
        let refuse = |message: String| RefusalKind::BadRequest.because(message);
        let broken = |cause| refuse(format!("The file is not a whole Walkdown bundle ({cause})"));
        let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        if serde_json::from_slice::<Head>(json).map_err(broken)?.walkdown_bundle > Self::FORMAT {
            return Err(refuse("The bundle comes from a newer release of Walkdown".into()));
        }
        serde_json::from_slice(json).map_err(broken)
    }
}
