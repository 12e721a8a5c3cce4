use walkdown_devices::{Advertisement, start_beacons};
use walkdown_model::BeaconId;

use super::{listener, with_own_services};
use crate::support::bluez::Bluez;
use crate::support::eventually;

const DOOR: ([u8; 16], u16, u16) = (*b"0123456789abcdef", 258, 40_000);
const STAIRS: ([u8; 10], [u8; 6]) = (*b"plant-west", *b"stairs");

fn door(rssi: i16) -> Advertisement {
    let id = BeaconId::IBeacon { uuid: DOOR.0, major: DOOR.1, minor: DOOR.2 };
    Advertisement { id, rssi, power: -59 }
}

fn stairs(rssi: i16) -> Advertisement {
    let id = BeaconId::Eddystone { namespace: STAIRS.0, instance: STAIRS.1 };
    Advertisement { id, rssi, power: -65 }
}

#[test]
fn both_kinds_of_beacon_are_heard_even_when_only_their_strength_changes() {
    with_own_services(|folder| {
        let mut bluez = Bluez::start(folder);
        bluez.add_adapter();
        // Remembered from before the scan, so it is not heard until it sends again.
        bluez.eddystone(2, STAIRS, -65, -99);
        let (on, told) = listener();
        let running = start_beacons(on);
        told.working();
        assert!(bluez.is_scanning());

        bluez.pair(3, "Headset");
        bluez.ibeacon(1, DOOR, -59, -70);
        assert_eq!(told.found(), door(-70));
        bluez.ibeacon(1, DOOR, -59, -62);
        assert_eq!(told.found(), door(-62));
        bluez.eddystone(2, STAIRS, -65, -80);
        assert_eq!(told.found(), stairs(-80));
        // The state of its battery
        bluez.eddystone_frame(2, vec![0x20; 14], -78);
        assert_eq!(told.found(), stairs(-78));

        drop(running);
        eventually(|| if bluez.is_scanning() { Err("it still scans".into()) } else { Ok(()) });
    });
}

#[test]
fn what_bluetooth_lacks_is_named_and_scanning_resumes_when_it_is_there() {
    with_own_services(|folder| {
        let (on, told) = listener();
        let _running = start_beacons(on);
        told.missing("service is not running");
        let mut bluez = Bluez::start(folder);
        told.missing("no Bluetooth adapter");
        bluez.add_adapter();
        told.working();
        bluez.switch(false);
        told.missing("Bluetooth is off");
        bluez.switch(true);
        told.working();
        bluez.remove_adapter();
        told.missing("no Bluetooth adapter");
        bluez.add_adapter();
        told.working();
        bluez.ibeacon(1, DOOR, -59, -70);
        assert_eq!(told.found(), door(-70));
        drop(bluez);
        told.missing("service is not running");
    });
}
