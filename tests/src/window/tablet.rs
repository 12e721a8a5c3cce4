//! What is different on a tablet: fingers, the back button, the keyboard, turning, and sleep.

use rustix::process::Signal;
use serde_json::{Value as Json, json};

use super::go_to_the_pump;
use super::marking::{saved, take_out_the_tools};
use crate::support::eventually;
use crate::support::pictures::turned_pages;
use crate::support::programs::{AREA, PUMP, Program, STATION, Server};
use crate::support::proxy::Proxy;
use crate::support::window::{ENTER, Window, entry};

const PHONE: [u32; 2] = [390, 844];
const TABLET: [u32; 2] = [800, 1280];

/// Stands in for the plugins, with the functions and the shapes that their own scripts have.
pub(super) const PLUGINS: &str = r#"
    window.asked = { backs: [] };
    const waiting = name => options => new Promise(resolve => asked[name] = { options, resolve });
    window.__TAURI__ = {
        app: { onBackButtonPress: async handler => {
            asked.backs.push(handler);
            return { unregister: async () => asked.backs.splice(asked.backs.indexOf(handler), 1) };
        } },
        barcodeScanner: { requestPermissions: async () => "granted", scan: waiting("code"), cancel: async () => delete asked.code },
        nfc: { isAvailable: async () => true, scan: waiting("tag") },
        geolocation: {
            requestPermissions: async () => ({ location: "granted", coarseLocation: "granted" }),
            watchPosition: async (options, report) => (asked.position = report, 7),
            clearWatch: async id => id == 7 && delete asked.position,
        },
    };
"#;

/// Puts a finger down or moves it there, or without a place lifts it.
fn finger(window: &Window, step: &str, at: Option<(f64, f64)>) {
    let points: Vec<_> = at.into_iter().map(|(x, y)| json!({ "x": x, "y": y })).collect();
    window.devtools("Input.dispatchTouchEvent", json!({ "type": step, "touchPoints": points }));
}

/// Headless Chromium never hides a page, so the page is only told so.
fn set_hidden(window: &Window, is_hidden: bool) {
    let tell =
        "Object.defineProperty(document, 'hidden', { value: arguments[0], configurable: true });
                document.dispatchEvent(new Event('visibilitychange'))";
    window.script(tell, &[json!(is_hidden)]);
}

#[test]
fn a_long_press_or_a_swipe_on_a_row_offers_its_actions_and_does_not_open_it() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let (_ui, window) = Window::tablet(&ana, PHONE, &[]);
    window.open_row("100 Raw water intake");
    window.open_row("120 Raw water pumping");
    finger(&window, "touchStart", Some(window.middle(".row", "P-122")));
    window.see_in("dialog h2", "P-122");
    finger(&window, "touchEnd", None);
    window.see_in("dialog", "Report a defect");
    window.tap("Close");
    window.see_no("dialog");

    window.stroke(".row", "P-123", &[(100.0, 0.0), (60.0, 2.0), (-60.0, 5.0)]);
    window.see_in("dialog h2", "P-123");
    window.see_in("dialog", "Delete");
    window.see_in(".breadcrumb li:last-child", "120 Raw water pumping");
    // Chromium takes the first tap after a flick for stopping it, so this one is by keyboard.
    window.script("[...document.querySelectorAll('dialog button')].find(n => n.innerText.trim() == 'Delete').focus()", &[]);
    window.press(":focus", ENTER);
    window.see("Deleted P-123");
    assert_eq!(ana.names(&["bin"]), ["P-123"]);
}

#[test]
fn back_closes_a_dialog_before_it_leaves_a_page_and_keeps_what_was_typed() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let (_ui, window) = Window::tablet(&ana, TABLET, &[]);
    go_to_the_pump(&window);
    window.see_in(".details", "Raw water pump 1");
    window.action("Report a defect");
    window.fill("[name=defect]", "The gland drips");
    window.script("history.back()", &[]);
    window.see_no("dialog");
    window.action("Report a defect");
    window.until("one('[name=defect]')?.value == 'The gland drips'");
    window.tap("Close");
    window.script("history.back()", &[]);
    window.see_in(".breadcrumb li:last-child", "120 Raw water pumping");
}

#[test]
fn the_plugins_feed_the_same_scans_and_position_as_any_other_source() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    ana.run(&["set", &format!("{STATION}/P-124"), "Codes", "04:A2:0B:7F"]);
    let (_ui, window) = Window::tablet(&ana, TABLET, &[]);
    window.see("100 Raw water intake");
    window.script(PLUGINS, &[]);
    let answer = |name: &str, reply: Json| {
        window.until(&format!("asked.{name}"));
        window
            .script(&format!("asked.{name}.resolve(arguments[0]); delete asked.{name}"), &[reply]);
    };

    window.tap("Scan");
    window.until("asked.code?.options.windowed && !one('video') && getComputedStyle(one('main')).visibility == 'hidden'");
    answer("code", json!({ "content": "RWP12200", "format": "QR_CODE" }));
    window.see_in(".details", "Raw water pump 2");
    // Back ends the scan, and is then the system's again.
    window.tap("Scan");
    window.until("asked.code && asked.backs.length == 1");
    window.script("asked.backs[0]({ canGoBack: true })", &[]);
    window.until("!one('dialog') && !asked.code && !asked.backs.length");

    let text = json!({ "tnf": 1, "kind": b"T", "id": [], "payload": b"\x02enRWP12300" });
    let tag = json!({ "id": [0x04, 0xA2, 0x0B, 0x7F], "kind": ["NfcA"], "records": [text] });
    for (content, found) in
        [("NDEF text", "Raw water pump 3"), ("Serial number", "Raw water pump 4")]
    {
        window.menu("Devices");
        window.choose("Read from tags", content);
        window.tap("Scan");
        window.tap("Read an NFC tag");
        answer("tag", tag.clone());
        window.see_in(".details", found);
    }

    window.menu("Devices");
    window.choose("Receiver", "Location service");
    window.until("asked.position");
    let fix = json!({ "coords": { "latitude": 52.5, "longitude": -2.25, "accuracy": 1.5 } });
    window.script("asked.position(arguments[0])", &[fix]);
    window.see_in(".whereabouts", "Location service");
    window.choose("Receiver", "Off");
    window.until("!asked.position");
}

#[test]
fn sleep_or_a_turn_in_the_middle_of_a_stroke_saves_it_as_far_as_it_got() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let plan = ana.attach(PUMP, &ana.file("plan.pdf", turned_pages("")));
    let (_ui, window) = Window::tablet(&ana, TABLET, &[]);
    take_out_the_tools(&window);
    window.click(".tools button", "Line");
    let interruptions: [&dyn Fn(); 2] =
        [&|| set_hidden(&window, true), &|| window.reshape([1280, 800])];
    for (before, interrupt) in interruptions.into_iter().enumerate() {
        let (x, y) = window.middle(".paper", "");
        finger(&window, "touchStart", Some((x - 100.0, y)));
        finger(&window, "touchMove", Some((x, y)));
        finger(&window, "touchMove", Some((x + 100.0, y)));
        window.until("one('.draft')?.getBoundingClientRect().width > 190");
        interrupt();
        let marks = saved(&ana, &plan, |marks| marks.len() == before + 1);
        finger(&window, "touchMove", Some((x, y + 150.0)));
        finger(&window, "touchEnd", None);
        set_hidden(&window, false);
        assert_eq!(marks[before]["points"][0][1], marks[before]["points"][1][1]);
    }
    window.see_uncommitted(3);
    window.until("one('.tools [aria-label=Line]').ariaPressed == 'true'");
}

#[test]
fn a_field_stays_in_sight_of_keyboard_and_notch_and_is_saved_before_sleep() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let (_ui, window) = Window::tablet(&ana, PHONE, &[]);
    go_to_the_pump(&window);
    let insets = json!({ "insets": { "top": 47, "bottom": 34 } });
    window.devtools("Emulation.setSafeAreaInsetsOverride", insets);
    let edge =
        |selector: &str, side: &str| format!("one({selector:?}).getBoundingClientRect().{side}");
    window.until(&format!(
        "{} == 47 && {} == 844 - 34",
        edge(".top-bar", "top"),
        edge(".bottom-bar", "bottom")
    ));

    window.tap("Details");
    window.fill(&entry("Speed"), "990");
    let is_above = |line: u32| {
        format!("{} <= {line} && {} >= 47", edge(":focus", "bottom"), edge(":focus", "top"))
    };
    window.until(&format!("!({})", is_above(480)));
    // A keyboard that only covers the page, as on iOS, and then one that shrinks it.
    let cover =
        "Object.defineProperty(visualViewport, 'height', { value: 480, configurable: true });
                 visualViewport.dispatchEvent(new Event('resize'))";
    window.script(cover, &[]);
    window.until(&is_above(480));
    window.script("delete visualViewport.height", &[]);
    window.reshape([390, 400]);
    window.until(&is_above(400));
    assert_eq!(ana.value(PUMP, "Speed"), 985);

    set_hidden(&window, true);
    ana.until_value(PUMP, "Speed", 990);
}

#[test]
fn a_commit_that_sleep_cuts_off_goes_on_by_itself_and_counts_once() {
    let server = Server::demo();
    let (proxy, ana) = (Proxy::before(&server), Program::device());
    ana.run(&["login", &proxy.url, "--user", "ana"]);
    ana.run(&["download", AREA]);
    ana.run(&["set", PUMP, "Speed", "990"]);
    ana.run(&["mode", "online"]);
    let ben = server.device("ben", PUMP);
    let records = || {
        ben.run(&["sync"]);
        let all = ben.run(&["history", PUMP, "Speed"]);
        all.as_array().unwrap().iter().filter(|record| record["by"] == "ana").count()
    };

    // The server takes the change, and its answer meets a device that is asleep.
    proxy.answer_only(0);
    let window = Window::open_with(ana.path(), &[("WALKDOWN_DEADLINE", "3")]);
    window.see_uncommitted(1);
    eventually(|| (records() == 1).then_some(()).ok_or("not pushed".into()));
    window.signal(Signal::STOP);
    assert_eq!(ana.run(&["changes"])[0]["state"], "pending");
    proxy.answer_all();
    window.signal(Signal::CONT);
    set_hidden(&window, false);
    window.see_no(".indicator");
    assert_eq!((records(), ana.run(&["changes"])), (1, json!([])));
}
