//! Maintenance work in the real window.

use serde_json::json;

use super::at_the_pump;
use crate::support::pictures::composed_text;
use crate::support::programs::{PIN, PUMP, STATION, Server};
use crate::support::window::{ENTER, Window};

/// The selector of the card whose name begins so.
pub(super) fn card(number: &str) -> String {
    format!(".tasks .task[aria-label^='{number} ']")
}

pub(super) fn answer(window: &Window, number: &str, button: &str) {
    window.click(&format!("{} .answers > button:enabled", card(number)), button);
}

pub(super) fn measure(window: &Window, number: &str, value: &str) {
    window.fill(&format!("{} input:enabled", card(number)), &format!("{value}{ENTER}"));
}

pub(super) fn see_result(window: &Window, number: &str, words: &str) {
    window.see_in(&format!("{} .outcome", card(number)), words);
}

pub(super) fn confirm(window: &Window, package: &str) {
    let closing = format!(".closing[aria-label='Confirmation of {package}']");
    window.click(&format!("{closing} button"), "Confirm");
    window.see_in(&closing, "Confirmed by ana");
}

#[test]
fn the_overhaul_is_worked_offline_on_a_tablet_and_a_second_device_sees_it_confirmed() {
    let mut server = Server::demo();
    let ana = server.logged_in("ana");
    let window = Window::open(ana.path());
    window.resize(800, 1280);
    window.tap("My work");
    window.click(".entries li:last-child button", "Take offline");
    window.see_in(".entries li:last-child", "On this device");
    server.stop();
    window.see("Only this device was searched");
    window.tap("Overhaul of P-124");
    see_result(&window, "1.2", "Waits for 1.1");
    window.wedge("geo:52.3716,-2.3402");
    window.see("Your position is set");
    answer(&window, "1.1", "Done");
    answer(&window, "1.2", "Done");

    answer(&window, "1.3", "Ask the supervisor");
    window.see("scans their tag");
    window.wedge("SUPERVISOR-1");
    for (pin, why) in [("1", "2 attempts"), ("2", "1 attempt"), ("3", "Scan the tag again")] {
        window.fill("[name=pin]", &format!("{pin}{ENTER}"));
        window.see_in("dialog", why);
    }
    window.see("scans their tag");
    window.wedge("SUPERVISOR-1");
    window.fill("[name=pin]", &format!("{PIN}{ENTER}"));
    answer(&window, "1.3", "Done");
    confirm(&window, "1 Isolation");

    answer(&window, "2.1", "Done");
    window.see_in(&card("2.1"), "Take a photo for");
    image::RgbImage::from_pixel(320, 240, [90, 120, 60].into())
        .save(ana.at("impeller.png"))
        .unwrap();
    answer(&window, "2.1", "Take a photo");
    window.press("dialog [type=file]", &ana.at("impeller.png"));
    window.until("one('.tasks .photos img')?.naturalWidth");
    answer(&window, "2.1", "Done");
    // A second tap on “not applicable” resets.
    answer(&window, "2.2", "Not applicable");
    see_result(&window, "2.2", "Not applicable");
    answer(&window, "2.2", "Not applicable");
    window.see_no(&format!("{} .outcome", card("2.2")));
    answer(&window, "2.2", "OK");
    window.see_in(&card("2.3"), "Limits: 280.4 to 281.2 mm · Previous: 280.62 mm");
    measure(&window, "2.3", "wide");
    window.see_in(&card("2.3"), "takes a number");
    measure(&window, "2.3", "281");
    measure(&window, "2.4", "279,9");
    answer(&window, "2.5", "Calculate");
    see_result(&window, "2.5", "1.1 mm · Outside its limits");
    window.see_no(&card("2.7"));
    answer(&window, "2.6", "Decide");
    answer(&window, "2.6.1", "Done");
    window.see_no(&card("2.6.3"));
    measure(&window, "2.6.2", "0.5");
    measure(&window, "2.7", "50");
    window.see_in(".task-heading", "80%");
    answer(&window, "2.7", "Done");
    confirm(&window, "2 Strip and rebuild");

    measure(&window, "3.1", "1.9");
    answer(&window, "3.2", "Sign");
    window.draw(".pad", &[(-100.0, 20.0), (-20.0, -30.0), (90.0, 30.0)]);
    window.click("dialog button:enabled", "Save");
    window.see_no("dialog");
    confirm(&window, "3 Test run");
    confirm(&window, "Overhaul of P-124");
    window.see_no(".tasks .main");

    window.tap("Report");
    window.see("Overhaul of P-124.pdf");
    let pdf = std::fs::read(ana.at("exports/Overhaul of P-124.pdf")).unwrap();
    let text = composed_text(&pdf).replace('\n', " ");
    assert!(
        ["Approved by Shift supervisor", "52.37160, -2.34020", "279.9 mm", "impeller.png"]
            .iter()
            .all(|words| text.contains(words)),
        "{text}"
    );
    window.tap("Close");

    server.start();
    window.tap("Commit");
    window.see_no(".indicator");
    drop(window);
    let ben = server.device("ben", STATION);
    assert_eq!(
        ["Wear ring clearance", "Vibration"]
            .map(|name| ben.value(&format!("{STATION}/P-124"), name)),
        [json!(0.5), json!(1.9)]
    );
    let window = Window::open(ben.path());
    window.until("one('.row [aria-label=\"100% confirmed\"]')");
    window.open_row("100 Raw water intake");
    // The other systems come from the server, and move the rows.
    window.see_in(".row", "110 Screening");
    ["120 Raw water pumping", "P-124", "Overhaul of P-124"]
        .iter()
        .for_each(|name| window.open_row(name));
    window.see_in(".closing:last-of-type", "Confirmed by ana");
    window.tap("Revoke");
    window.see_uncommitted(1);
}

#[test]
fn a_defect_with_a_photo_shows_on_every_list_above_it_and_on_the_map() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    image::RgbImage::new(40, 30).save(ana.at("leak.png")).unwrap();
    window.action("Report a defect");
    window.fill("[name=defect]", "The gland drips");
    window.click("dialog button", "Take a photo");
    window.press("dialog [type=file]", &ana.at("leak.png"));
    window.see_in("dialog", "leak.png");
    window.tap("Save");
    window.until("all('.tree [aria-label=\"1 open defect\"]').length >= 3 && one('.details [aria-label=\"1 open defect\"]')");
    assert_eq!(ana.names(&["ls", &format!("{PUMP}/The gland drips")]), ["leak.png"]);
    window.tap("Map");
    window.until("one('.pin[data-tone=bad]')");
    window.tap("Undo");
    window.see_no(".pin[data-tone=bad]");
    window.see_no(".indicator");
}

#[test]
fn packages_come_from_a_template_for_many_assets_and_get_predecessors() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    window.click(".tree .name", "120 Raw water pumping");
    window.see_in(".row", "P-122");
    window.tap("Select");
    ["P-122", "P-123"].iter().for_each(|name| window.open_row(name));
    window.tap("New work package");
    window.choose("Template", "Pump check");
    window.tap("Create");
    window.see("Created 2 work packages");
    window.wedge("P-123");
    window.see_in(".details", "Raw water pump 3");
    window.tap("My work");
    window.tap("By distance");
    window.see_in(".entries li:first-child", "P-123");

    window.tap("Pump check");
    window.click(".tasks button", "2 Vibration");
    window.tap("Add a predecessor");
    window.click(".predecessors .pick", "");
    window.fill("dialog input", "Stop the pump");
    window.click("dialog .options button", "1.1 Stop the pump and lock its breaker");
    window.see_in(".details .outcome", "Waits for 1.1");
    window.click(".predecessors button", "Remove");
    // What is typed is saved by going elsewhere.
    window.fill(".details .task input:enabled", "2.25");
    window.tap("Map");
    ana.until_value(&format!("{STATION}/P-123"), "Vibration", 2.25);
    // What is refused is not dropped in silence.
    window.tap("Back");
    window.fill(".details .task input:enabled", "2,2,5");
    window.tap("Top");
    window.see_in(".toast", "2,2,5");
}

#[test]
fn project_dates_show_as_a_timeline_with_todays_mark() {
    let server = Server::demo();
    let ana = server.logged_in("ana");
    let window = Window::open(ana.path());
    window.open_row("850 Maintenance");
    window.see_in(".timeline", "Intake round");
    window.see_in(".timeline", "Today");
    // The project began 20 days ago and lasts 61, and the round began yesterday and lasts 3.
    let share = |selector: &str, side: &str| {
        format!("parseFloat(one('.timeline button:nth-child(2) {selector}').style.{side}) * 0.61")
    };
    window.until(&format!(
        "Math.abs({} - 20.5) < 1.1 && Math.abs({} - 19) < 0.1 && Math.abs({} - 3) < 0.1",
        share(".today", "left"),
        share(".bar", "left"),
        share(".bar", "width")
    ));
    window.open_row("Intake round");
    window.see_in(&card("4"), "Group: 0 of 2");
}
