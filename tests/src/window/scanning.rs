//! Scans from a keyboard scanner, a picture and the camera.

use image::imageops::replace;
use rxing::BarcodeFormat;
use serde_json::json;

use super::at_the_pump;
use crate::codes::decoding::{frame, symbol};
use crate::support::programs::{AREA, PUMP, Program, STATION, Server};
use crate::support::window::{ENTER, Window, entry};

fn see_open(window: &Window, name: &str) {
    window.see_in(".details [data-style=Heading]", name);
}

#[test]
fn a_keyboard_scanner_opens_one_match_lists_several_and_says_when_there_is_none() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    ana.run(&["set", &format!("{STATION}/P-124"), "Codes", "RWP12300"]);
    let window = Window::open(ana.path());
    window.see("100 Raw water intake");
    window.wedge("RWP12200");
    see_open(&window, "P-122");

    window.tap("Map");
    window.see_in(".whereabouts", "At P-122");
    window.wedge("RWP12300");
    window.see("2 matches");
    window.click("dialog button", "P-124");
    see_open(&window, "P-124");

    window.wedge("<img src=x onerror=alert(1)>");
    window.see("No object matches");
    window.see_in("dialog", "<img src=x onerror=alert(1)>");
    window.until("!one('dialog img')");

    // It is only on the server.
    window.wedge("FIT-720");
    see_open(&window, "FIT-720");
}

#[test]
fn a_scanner_with_another_layout_is_read_by_the_places_of_its_keys() {
    let server = Server::demo();
    let (_ana, window) = at_the_pump(&server);
    // A scanner that expects a US keyboard sends P-123, and the system's is German.
    let keys = [("P", "KeyP"), ("ß", "Minus"), ("1", "Digit1"), ("2", "Digit2"), ("3", "Digit3")];
    let keys = keys.map(|(key, place)| json!([key, place, key == "P"]));
    window.wedge_keys(&keys);
    window.see_in("dialog", "Pß123");
    window.tap("Close");
    window.menu("Devices");
    window.choose("Read its keys", "As on a US keyboard");
    window.wedge_keys(&keys);
    see_open(&window, "P-123");
}

#[test]
fn a_code_goes_into_the_open_editor_and_a_label_never_does() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    window.click(&entry("Remarks"), "");
    window.wedge("Seal kit 4711");
    window.see_uncommitted(1);
    assert_eq!(ana.value(PUMP, "Remarks"), "Seal kit 4711");

    symbol(BarcodeFormat::DATA_MATRIX, "NEW-TAG-9", 4).save(ana.at("tag.png")).unwrap();
    window.click(&format!(".editor:has({}) .scan-into", entry("Codes")), "");
    window.press("dialog [type=file]", &ana.at("tag.png"));
    window.see_uncommitted(2);
    assert_eq!(ana.value(PUMP, "Codes"), "RWP12100\n04:5A:1B:72:C0:01:80\nNEW-TAG-9");

    let other = ana.run(&["show", &format!("{STATION}/P-122")]);
    window.click(&entry("Remarks"), "");
    window.wedge(&format!("walkdown://object/{}", other["id"].as_str().unwrap()));
    see_open(&window, "P-122");
    assert_eq!(ana.value(PUMP, "Remarks"), "Seal kit 4711");
}

#[test]
fn a_scan_spoils_no_value_and_no_dialog_that_it_was_not_meant_for() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    let put_caret = |property: &str| {
        window.click(&entry(property), "");
        window.script("document.activeElement.setSelectionRange(2, 2)", &[]);
    };
    put_caret("Codes");
    window.wedge("NEW-TAG-9");
    window.see_uncommitted(1);
    assert_eq!(ana.value(PUMP, "Codes"), "RWP12100\n04:5A:1B:72:C0:01:80\nNEW-TAG-9");

    let hours = ana.value(PUMP, "Running hours");
    put_caret("Running hours");
    window.wedge("4006381333931");
    window.see("No object matches");
    window.tap("Close");
    assert_eq!(ana.value(PUMP, "Running hours"), hours);

    // A gauge's reading replaces the value.
    window.click(&entry("Vibration"), "");
    window.wedge("3.75");
    window.see_uncommitted(2);
    assert_eq!(ana.value(PUMP, "Vibration"), 3.75);

    window.tap("Add a trait");
    window.wedge("walkdown://object/00000000-0000-0000-0000-000000000001");
    window.see("Finish or close this dialog");
    window.click("dialog button", "Close");

    // Enter moves the focus on to a text, which the next pump's tag is not meant for.
    window.fill(&entry("Running hours"), &format!("70000{ENTER}"));
    window.until("document.activeElement.ariaLabel == 'Type'");
    window.wedge("P-123");
    see_open(&window, "P-123");
    window.see_uncommitted(3);
    assert_eq!(
        [ana.value(PUMP, "Running hours"), ana.value(PUMP, "Type")],
        [json!(70000), json!("Split case")]
    );
}

#[test]
fn a_scan_unlocks_an_object_and_typing_its_name_does_not() {
    let server = Server::demo();
    let ana = server.device("ana", "/");
    let reactors = ana.file("uv.json", r#"{"classes": ["UV reactor"]}"#);
    let reactor = &ana.run(&["query", &reactors])["objects"][0];
    let [id, name] = ["id", "name"].map(|key| reactor[key].as_str().unwrap());
    let window = Window::open(ana.path());
    window.tap("Scan");
    window.fill("[name=code]", name);
    window.tap("Find");
    window.see(&format!("Scan {name} to edit it"));
    ana.attempt(&["set", id, "Dose", "50"]).assert_fails(1, "to edit it");

    window.wedge(name);
    window.see("Unlocked for 15 minutes");
    window.fill(&entry("Dose"), &format!("55{ENTER}"));
    ana.until_value(id, "Dose", 55.0);
}

#[test]
fn a_picture_with_several_codes_asks_which_and_labels_are_printed() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    let mut both = frame(&symbol(BarcodeFormat::QR_CODE, "P-123", 5), 0.0);
    replace(&mut both, &symbol(BarcodeFormat::CODE_128, "P-124", 3), 800, 300);
    both.save(ana.at("both.png")).unwrap();
    window.tap("Scan");
    window.press("dialog [type=file]", &ana.file("notes.png", "no picture"));
    window.see("not a picture that can be scanned");
    window.press("dialog [type=file]", &ana.at("both.png"));
    window.click("dialog button", "P-124");
    see_open(&window, "P-124");

    window.action("Print labels");
    window.tap("Write the file");
    window.see("P-124 labels.pdf");
    assert!(std::fs::read(ana.at("exports/P-124 labels.pdf")).unwrap().starts_with(b"%PDF"));
}

/// Chromium's flag for a camera that looks at a QR code.
pub(super) fn camera_sees(device: &Program, code: &str) -> String {
    let picture = frame(&symbol(BarcodeFormat::QR_CODE, code, 8), 12.0);
    let colour = vec![128; picture.len() / 2];
    let film =
        [b"YUV4MPEG2 W1280 H720 F10:1 Ip A1:1 C420jpeg\nFRAME\n", &picture.as_raw()[..], &colour]
            .concat();
    format!("--use-file-for-fake-video-capture={}", device.file("camera.y4m", film))
}

#[test]
fn the_camera_reads_a_code_and_shows_what_is_around() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let (_ui, window) = Window::chromium(&ana, &[&camera_sees(&ana, "RWP12300")]);
    window.tap("Scan");
    see_open(&window, "P-123");
    window.see_no("video");

    window.tap("Map");
    window.tap("Around me");
    window.until("one('.around video')?.videoWidth");
    let face = |heading: u32, ahead: &str, behind: &str| {
        let turn = "dispatchEvent(Object.assign(new Event('deviceorientationabsolute'), { alpha: 360 - arguments[0], beta: 90, gamma: 0 }))";
        window.script(turn, &[json!(heading)]);
        window.see_in(".bearing", &format!(" {heading}°"));
        window.see_in(".sign", ahead);
        assert!(!window.text(".sign").contains(behind));
    };
    face(90, "P-124", "P-122");
    face(270, "P-122", "P-124");
}
