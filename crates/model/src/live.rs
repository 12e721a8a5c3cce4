//! Values that come from a control system. No object stores them.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::{Unpacked, Value};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LiveSource {
    /// The name that an admin has given the server or the broker.
    pub source: String,
    /// A node id or a topic, in which `{NAME}` stands for a value of the object.
    pub address: String,
    /// In seconds.
    #[serde(default = "LiveSource::usual_patience")]
    pub stale_after: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Quality {
    Good,
    Uncertain,
    #[default]
    Bad,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The last that came, whatever the quality is now.
    pub value: Option<Value>,
    pub at: Option<Timestamp>,
    pub quality: Quality,
    /// Why the quality is not good.
    pub why: Option<String>,
    /// Whether the source has been silent for too long.
    pub is_stale: bool,
    /// Milliseconds since 1970 with their numbers, the oldest first.
    pub trend: Vec<[f64; 2]>,
}

impl LiveSource {
    fn usual_patience() -> u32 {
        60
    }

    /// The address of this object's value, or the name of the value that it lacks for that.
    pub fn address_of(&self, object: &Unpacked) -> Result<String, String> {
        let mut parts = self.address.split('{');
        let start = parts.next().unwrap_or_default().to_owned();
        parts.try_fold(start, |address, part| {
            let (name, rest) = part.split_once('}').unwrap_or((part, ""));
            Ok(format!("{address}{}{rest}", object.named(name).ok_or(name)?))
        })
    }
}
