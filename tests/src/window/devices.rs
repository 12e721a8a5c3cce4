//! The devices page, and simulated hardware that moves the position and opens objects.

use std::sync::atomic::{AtomicBool, AtomicI16, Ordering};
use std::time::Duration;

use tempfile::TempDir;

use crate::support::bluez::Bluez;
use crate::support::eventually;
use crate::support::pcsc::Pcscd;
use crate::support::programs::{AREA, Program, Server, WAYFINDING};
use crate::support::terminal::Terminal;
use crate::support::window::{ENTER, Window};

const DEMO_BEACONS: [u8; 16] = uuid::uuid!("8d1f6c0e-5b3a-4e7d-9a52-6c1b7f0e4d21").into_bytes();

/// The devices page of an app that looks for D-Bus and pcscd in `services`.
fn devices(device: &Program, services: &TempDir) -> Window {
    let variables = [Bluez::variable(services.path()), Pcscd::variable(services.path())];
    let window = Window::open_with(
        device.path(),
        &variables.each_ref().map(|(name, value)| (*name, &**value)),
    );
    window.menu("Devices");
    window
}

fn card(name: &str) -> String {
    format!(".card[aria-label='{name}']")
}

/// Ends a thread when the test ends, also by failing.
struct Until<'a>(&'a AtomicBool);

impl Drop for Until<'_> {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

#[test]
fn what_is_missing_says_why_and_is_no_error_at_the_next_start() {
    let (server, services) = (Server::demo(), TempDir::new().unwrap());
    let ana = server.device("ana", AREA);
    let window = devices(&ana, &services);
    ["GPS", "Beacons", "NFC"].iter().for_each(|name| window.see_in(&card(name), "Off"));
    window.see_in(&card("Nameplates"), "Working");
    window.click("label", "Listen for beacons");
    window.choose("Read from tags", "Serial number");
    window.choose("Receiver", "Serial port");
    window.fill("[name=receiver]", &ana.at("gps"));
    window.tap("Connect");
    let see_reasons = |window: &Window| {
        window.see_in(&card("Beacons"), "The Bluetooth service is not running");
        window.see_in(&card("NFC"), "The smart card service is not running");
        window.see_in(&card("GPS"), "There is no port");
        window.see_no("[role=alert]");
    };
    see_reasons(&window);
    drop(window);

    let window = devices(&ana, &services);
    see_reasons(&window);
    let mut receiver = Terminal::plug_in(ana.at("gps").as_ref());
    let mut second = 0;
    eventually(|| {
        second += 1;
        let sentence = format!(
            "GAGGA,12{:02}{:02},5222.2900,N,00220.4200,W,1,09,0.8,41.0,M,48.5,M,,",
            second / 60,
            second % 60
        );
        receiver.say(&format!(
            "${sentence}*{:02X}\r\n",
            sentence.bytes().fold(0, |sum, byte| sum ^ byte)
        ));
        window
            .text(".whereabouts")
            .starts_with("GPS · ±4 m")
            .then_some(())
            .ok_or(window.text(".cards"))
    });
    window.choose("Take the position from", "Markers only");
    window.see_in(".whereabouts", "No position");
    window.wedge("geo:52.37,-2.34;u=7");
    window.see_in(".whereabouts", "Location marker · ±7 m");
    window.script("const now = Date.now; Date.now = () => now() + 120000", &[]);
    window.see_in(".whereabouts", "Stale");
}

#[test]
fn a_reader_that_a_file_sets_up_opens_objects() {
    let (server, services) = (Server::demo(), TempDir::new().unwrap());
    let ana = server.device("ana", AREA);
    let (window, port) = (devices(&ana, &services), ana.at("reader"));
    let mut reader = Terminal::plug_in(port.as_ref());
    window.press(".cards [type=file]", &ana.file("wrong.rfconfig", "<Other/>"));
    window.see("no RFIDConfiguration element");
    let setup = format!(
        "<RFIDConfiguration><DefaultScanning>true</DefaultScanning><Substring>3,14</Substring>
         <StartCommands><string>go</string></StartCommands><ScannerIdentifier>{port}</ScannerIdentifier></RFIDConfiguration>"
    );
    window.press(".cards [type=file]", &ana.file("pen.rfconfig", setup));
    reader.expect("go");
    window.see_in(&card(&port), "Working");
    reader.say("ID:045A1B72C00380\r\n");
    window.see_in(".details", "Raw water pump 3");
}

#[test]
fn beacons_move_the_position_and_one_is_calibrated() {
    let (server, services) = (Server::demo(), TempDir::new().unwrap());
    let ana = server.device("ana", WAYFINDING);
    let mut bluez = Bluez::start(services.path());
    bluez.add_adapter();
    let window = devices(&ana, &services);
    window.click("label", "Listen for beacons");
    window.see_in(&card("Beacons"), "Working");

    let (signals, has_ended) = ([-62, -88].map(AtomicI16::new), AtomicBool::new(false));
    let hear = |now: [i16; 2]| {
        signals.iter().zip(now).for_each(|(signal, now)| signal.store(now, Ordering::Relaxed))
    };
    std::thread::scope(|threads| {
        let _until = Until(&has_ended);
        threads.spawn(|| {
            // BlueZ passes on only what has changed.
            for noise in
                [-1, 0, 1, 0].into_iter().cycle().take_while(|_| !has_ended.load(Ordering::Relaxed))
            {
                for (minor, signal) in (1..).zip(&signals) {
                    bluez.ibeacon(
                        minor,
                        (DEMO_BEACONS, 120, minor.into()),
                        -59,
                        signal.load(Ordering::Relaxed) + noise,
                    );
                }
                std::thread::sleep(Duration::from_millis(150));
            }
        });
        window.see_in(".whereabouts", "Beacon BCN-1");
        hear([-90, -65]);
        window.see_in(".whereabouts", "Beacon BCN-2");
        window.tap("Map");
        window.see_in(".near li:first-child", "BCN-2");

        window.click(".near button", "BCN-2");
        window.see_in(".details", "Transmit power");
        window.action("Calibrate");
        window.tap("Measure at 1\u{a0}m");
        window.see_in("dialog", "propagation factor 25");
        window.tap("Save");
        window.see_uncommitted(2);
    });
    let power = ana.value(&format!("{WAYFINDING}/BCN-2"), "Transmit power").as_f64().unwrap();
    assert!((-66.0..=-64.0).contains(&power), "{power}");
    window.fill(&crate::support::window::entry("UUID"), &format!("no id{ENTER}"));
    window.see("32 hexadecimal digits");
}
