//! iBeacons and Eddystone-UID beacons, heard over Bluetooth Low Energy.

#[cfg(not(any(target_os = "android", target_os = "ios")))]
mod scan;

use walkdown_model::BeaconId;

use crate::source::{Event, Running, Source};

/// What a signal loses on its first metre, by Eddystone's specification.
const FIRST_METRE: i16 = 41;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Advertisement {
    pub id: BeaconId,
    pub rssi: i16,
    /// dBm at one metre, as advertised.
    pub power: i16,
}

pub fn start_beacons(on: impl Fn(Event<Advertisement>) + Send + 'static) -> Running {
    #[cfg(not(any(target_os = "android", target_os = "ios")))]
    let attempt = scan::scan;
    #[cfg(any(target_os = "android", target_os = "ios"))]
    let attempt = |_: &mut Source<_>| Err(walkdown_words::say!("device-unsupported"));
    Source::start("beacons", on, attempt)
}

/// The id and the power in Apple's manufacturer data.
fn ibeacon(data: &[u8]) -> Option<(BeaconId, i16)> {
    let (uuid, rest) = data.strip_prefix(&[0x02, 0x15])?.split_first_chunk()?;
    let [a, b, c, d, power] = *rest.first_chunk()?;
    let (major, minor) = (u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d]));
    Some((BeaconId::IBeacon { uuid: *uuid, major, minor }, power.cast_signed().into()))
}

/// The id and the power in Eddystone's service data, if that is a UID frame.
fn eddystone(data: &[u8]) -> Option<(BeaconId, i16)> {
    let [0x00, power, rest @ ..] = data else { return None };
    let (namespace, rest) = rest.split_first_chunk()?;
    let id = BeaconId::Eddystone { namespace: *namespace, instance: *rest.first_chunk()? };
    Some((id, i16::from(power.cast_signed()) - FIRST_METRE))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_frame_of_the_right_kind_is_a_beacon() {
        let frame = [&[2, 21][..], &[7; 16], &[1, 2, 0, 3, 0xC5]].concat();
        let id = BeaconId::IBeacon { uuid: [7; 16], major: 258, minor: 3 };
        assert_eq!(ibeacon(&frame), Some((id, -59)));
        assert!((0..frame.len()).all(|end| ibeacon(&frame[..end]).is_none()));
        assert_eq!(ibeacon(&[0x10; 23]), None);

        let frame = [&[0, 0xEE][..], &[1; 10], &[2; 6]].concat();
        let id = BeaconId::Eddystone { namespace: [1; 10], instance: [2; 6] };
        assert_eq!(eddystone(&frame), Some((id, -59)));
        assert!((0..frame.len()).all(|end| eddystone(&frame[..end]).is_none()));
        assert_eq!(eddystone(&[0x20; 20]), None);
    }
}
