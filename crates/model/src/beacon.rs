//! Beacons: what one calls itself on the air, and what its object says of it.

use std::fmt;

use serde::{Deserialize, Serialize};
use uuid::Uuid;
use walkdown_words::say;

use crate::{
    Capability, Class, ClassId, Invalid, ObjectId, Position, Property, PropertyId, Range, Unpacked,
    Value, ValueType,
};

const USUAL_RADIUS: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum BeaconId {
    IBeacon { uuid: [u8; 16], major: u16, minor: u16 },
    Eddystone { namespace: [u8; 10], instance: [u8; 6] },
}

/// A beacon that is mounted at a known position.
#[derive(Clone, Debug, PartialEq)]
pub struct Beacon {
    pub object: ObjectId,
    pub name: String,
    pub position: Position,
    /// The signal at one metre, in dBm. Without it, the beacon's own word counts.
    pub power: Option<f64>,
    /// How many dB the signal loses over each tenfold distance.
    pub factor: f64,
    /// Within so many metres, the user counts as being at it.
    pub radius: f64,
}

impl Beacon {
    /// The names of the values that calibrating sets.
    pub const POWER: &str = "Transmit power";
    pub const FACTOR: &str = "Propagation factor";
    /// Between the 20 of open air and the 30 of a hall full of steel.
    pub const USUAL_FACTOR: f64 = 25.0;
}

pub(crate) fn class() -> Class {
    let number = |id,
                  name,
                  value_type,
                  unit: Option<&str>,
                  [min, max]: [f64; 2],
                  default: Option<f64>| {
        let mut property = Property::new(id, name, value_type);
        property.limits.hard = Range { min: Some(min), max: Some(max) };
        Property { unit: unit.map(String::from), default: default.map(Value::Number), ..property }
    };
    use ValueType::{Integer, Number, Text};
    let properties = vec![
        Property::new(PropertyId::BEACON_UUID, "UUID", Text),
        number(PropertyId::MAJOR, "Major", Integer, None, [0.0, 65535.0], None),
        number(PropertyId::MINOR, "Minor", Integer, None, [0.0, 65535.0], None),
        Property::new(PropertyId::EDDYSTONE_UID, "Eddystone UID", Text),
        number(
            PropertyId::TRANSMIT_POWER,
            Beacon::POWER,
            Number,
            Some("dBm"),
            [-127.0, 20.0],
            None,
        ),
        number(
            PropertyId::PROPAGATION_FACTOR,
            Beacon::FACTOR,
            Number,
            None,
            [10.0, 60.0],
            Some(Beacon::USUAL_FACTOR),
        ),
        number(PropertyId::RADIUS, "Radius", Number, Some("m"), [0.0, 200.0], Some(USUAL_RADIUS)),
    ];
    let can = [Capability::Beacon, Capability::Located];
    crate::builtin::class(ClassId::BEACON, "Beacon", "bluetooth", &can, properties)
}

/// Sixteen bytes in hexadecimal, however they are grouped.
pub(crate) fn parse_id(text: &str) -> Result<[u8; 16], Invalid> {
    let digits = text.to_lowercase().replace("0x", "").replace([' ', '-', ':', '{', '}'], "");
    Uuid::try_parse(&digits).map(Uuid::into_bytes).map_err(|_| Invalid(say!("beacon-id-form")))
}

impl BeaconId {
    /// The names and values that make an object this beacon.
    pub fn values(self) -> Vec<(&'static str, Value)> {
        match self {
            Self::IBeacon { uuid, major, minor } => vec![
                ("UUID", Value::Text(Uuid::from_bytes(uuid).to_string())),
                ("Major", Value::Integer(major.into())),
                ("Minor", Value::Integer(minor.into())),
            ],
            Self::Eddystone { .. } => vec![("Eddystone UID", Value::Text(self.to_string()))],
        }
    }
}

impl fmt::Display for BeaconId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hex = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>();
        match self {
            Self::IBeacon { uuid, major, minor } => {
                write!(f, "{} {major} {minor}", Uuid::from_bytes(*uuid))
            }
            Self::Eddystone { namespace, instance } => {
                write!(f, "{} {}", hex(namespace), hex(instance))
            }
        }
    }
}

/// The values go by name, so a class that an import made can have them too.
impl Unpacked<'_> {
    /// Many beacons send both kinds of frame.
    pub fn beacon_ids(&self) -> Vec<BeaconId> {
        let bytes = |name| parse_id(&self.named(name)?.to_string()).ok();
        let number = |name| self.named(name)?.to_string().parse().ok();
        let apple = || {
            Some(BeaconId::IBeacon {
                uuid: bytes("UUID")?,
                major: number("Major")?,
                minor: number("Minor")?,
            })
        };
        let google = || {
            let uid = bytes("Eddystone UID")?;
            Some(BeaconId::Eddystone {
                namespace: *uid.first_chunk()?,
                instance: *uid.last_chunk()?,
            })
        };
        apple().into_iter().chain(google()).collect()
    }

    pub fn beacon(&self) -> Option<Beacon> {
        let number = |name| self.named(name)?.as_number();
        Some(Beacon {
            object: self.object.id,
            name: self.object.name.clone(),
            position: self.fields.position()?,
            power: number(Beacon::POWER),
            factor: number(Beacon::FACTOR)
                .filter(|factor| *factor > 0.0)
                .unwrap_or(Beacon::USUAL_FACTOR),
            radius: number("Radius").unwrap_or(USUAL_RADIUS),
        })
    }
}
