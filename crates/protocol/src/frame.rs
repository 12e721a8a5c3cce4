//! What surrounds every request and reply after login.

use jiff::Timestamp;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use walkdown_model::{
    Access, Asker, Clock, Invalid, Object, Permit, Schema, Supervisor, ValueRecord, Version,
};
use walkdown_words::say;

/// A moment in one history of the server.
///
/// Each transaction draws a random mark. A server that was put back to an older state counts the
/// same versions again, but with other marks, so it no longer knows the points that it lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Point {
    pub version: Version,
    pub mark: i64,
}

/// What a device needs besides objects.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub version: Version,
    pub schema: Schema,
    pub access: Access,
    /// Changes when the user may see other things than before. The device then fetches anew.
    pub sight: String,
    /// How long the device keeps accepted changes, for a server that is restored.
    pub keep_days: u16,
    /// The digest of the published templates.
    pub templates: String,
    #[serde(default = "Setup::usual_file_limit")]
    pub max_file_mib: u32,
    /// The groups that the user is in, which work can be assigned to.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub supervisors: Vec<Supervisor>,
}

impl Setup {
    pub fn usual_file_limit() -> u32 {
        2048
    }

    pub fn asker(&self, clock: Clock) -> Asker<'_> {
        Asker { user: &self.access.user, clock }
    }

    pub fn permit(&self) -> Permit<'_> {
        Permit { schema: &self.schema, access: &self.access }
    }
}

pub fn check_file_size(name: &str, bytes: u64, max_mib: u32) -> Result<(), Invalid> {
    let too_large =
        || Invalid(say!("file-too-large", file = name, limit = format!("{max_mib} MiB")));
    (bytes <= u64::from(max_mib) << 20).then_some(()).ok_or_else(too_large)
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Asked<T> {
    /// The latest point that the device has been told of.
    pub known: Option<Point>,
    /// The version of the device's [`Setup`].
    pub setup: Option<Version>,
    pub request: T,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer<T> {
    /// The state that the server answered from.
    pub head: Point,
    /// By the server's clock.
    pub time: Timestamp,
    /// Present if the device's is out of date.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub setup: Option<Setup>,
    pub reply: T,
    /// Those of `objects` that the device may lack.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub records: Vec<ValueRecord>,
    #[serde(skip)]
    pub objects: Vec<Object>,
}

#[derive(Debug, thiserror::Error)]
#[error("the message is malformed: {0}")]
pub struct Malformed(String);

fn malformed(cause: impl ToString) -> Malformed {
    Malformed(cause.to_string())
}

impl<T: Serialize + DeserializeOwned> Answer<T> {
    /// One line of JSON, then the objects in postcard, each record as it is stored.
    pub fn encode(&self) -> Result<Vec<u8>, Malformed> {
        let mut frame = serde_json::to_vec(self).map_err(malformed)?;
        frame.push(b'\n');
        postcard::to_extend(&self.objects, frame).map_err(malformed)
    }

    pub fn decode(frame: &[u8]) -> Result<Self, Malformed> {
        let end = frame.iter().position(|byte| *byte == b'\n').ok_or(malformed("it is cut off"))?;
        let answer: Self = serde_json::from_slice(&frame[..end]).map_err(malformed)?;
        Ok(Self { objects: postcard::from_bytes(&frame[end + 1..]).map_err(malformed)?, ..answer })
    }
}

#[cfg(test)]
mod tests {
    use walkdown_model::{ClassId, Fields, ObjectId, Place};

    use super::*;

    #[test]
    fn a_frame_reads_back_whole_or_not_at_all() {
        let object = Object {
            id: ObjectId::from_bytes([b'\n'; 16]),
            parent: ObjectId::TOP,
            place: Place::default().child(1),
            version: Version(1),
            class: ClassId(5),
            name: "P-101".into(),
            description: "Two\nlines".into(),
            children: 2,
            documents: 0,
            deleted: false,
            author: None,
            record: Fields::default().record(),
        };
        let head = Point { version: Version(1), mark: -9 };
        let answer = Answer {
            head,
            time: Timestamp::UNIX_EPOCH,
            setup: None,
            reply: "a\nb".to_owned(),
            records: Vec::new(),
            objects: vec![object],
        };
        let frame = answer.encode().unwrap();
        assert_eq!(Answer::decode(&frame).unwrap(), answer);
        for length in 0..frame.len() {
            assert!(Answer::<String>::decode(&frame[..length]).is_err());
        }
    }
}
