//! The editors, and the list of changes.

use serde_json::json;

use super::at_the_pump;
use crate::support::programs::{PUMP, Server};
use crate::support::window::{ENTER, ESCAPE, entry};

#[test]
fn each_editor_saves_its_type() {
    let server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.enter("Vibration", "7,25 mm/s");
    window.see("Normal is at most 4.5 mm/s");
    window.click("[aria-label='Seal leaking'] button", "Yes");
    window.enter("Last inspected", "3.11.2026");
    window.see_value("Last inspected", "2026-11-03");
    window.tap("Pick Last inspected");
    window.tap("17, November 2026");
    // No Enter: leaving the field saves too.
    window.fill(&entry("Remarks"), "<b>Noisy</b> & warm");
    window.open_row("NRV-121");
    window.see_uncommitted(4);

    let values = &device.run(&["show", PUMP])["values"];
    let names = ["Vibration", "Seal leaking", "Last inspected", "Remarks"];
    assert_eq!(
        json!(names.map(|name| &values[name])),
        json!([7.25, true, "2026-11-17", "<b>Noisy</b> & warm"])
    );

    window.click(".indicator", "");
    window.see_panes(&["Uncommitted changes"]);
    window.see_in(".changes", "<b>Noisy</b> & warm");
    window.click(".changes button", "Revert");
    window.see_uncommitted(3);
    window.click(".changes button", "P-121");
    window.see_panes(&["Tree", "List", "Details"]);
    window.see_value("Remarks", "");
    window.see_value("Vibration", "7.25");
}

#[test]
fn a_refused_value_stays_in_the_field_with_its_reason_and_is_not_saved() {
    let server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.enter("Speed", "fast");
    window.see_in(".error", "Speed takes a whole number, not “fast”");
    window.see_value("Speed", "fast");
    window.enter("Discharge pressure", "80");
    window.see_in(".error", "Discharge pressure must be 0 to 25 bar, not 80");
    window.press(&entry("Speed"), ESCAPE);
    window.see_value("Speed", "985");
    window.open_row("NRV-121");
    window.see_in(".toast", "”. Discharge pressure must be");
    assert_eq!(device.run(&["changes"]), json!([]));
}

#[test]
fn a_value_that_arrives_while_typing_neither_wipes_the_field_nor_is_overwritten_unseen() {
    let server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.fill(&entry("Speed"), "990");
    let other = server.device("ben", PUMP);
    other.run(&["set", PUMP, "Speed", "975"]);
    other.run(&["set", PUMP, "Running hours", "7"]);
    other.run(&["sync"]);
    window.see_value("Running hours", "7");

    window.press(&entry("Speed"), ENTER);
    window.see_in(".error", "Someone else has changed this value meanwhile. It is now “975”");
    window.see_value("Speed", "990");
    assert_eq!(device.run(&["changes"]), json!([]));
    window.press(&entry("Speed"), ENTER);
    window.see_uncommitted(1);
    assert_eq!(device.value(PUMP, "Speed"), 990);
}

#[test]
fn a_trait_that_someone_deletes_stays_while_it_is_being_typed_in() {
    let server = Server::demo();
    let other = server.device("ben", PUMP);
    other.run(&["set", PUMP, "Padlock", "red"]);
    other.run(&["sync"]);
    let (device, window) = at_the_pump(&server);
    window.fill(&entry("Padlock"), "blue");
    other.run(&["set", PUMP, "Padlock", ""]);
    other.run(&["set", PUMP, "Running hours", "7"]);
    other.run(&["sync"]);
    window.see_value("Running hours", "7");

    window.see_value("Padlock", "blue");
    window.press(&entry("Padlock"), ENTER);
    window.see_in(".error", "Someone else");
    window.press(&entry("Padlock"), ENTER);
    window.see_uncommitted(1);
    assert_eq!(device.run(&["show", PUMP])["traits"]["Padlock"], "blue");
}

#[test]
fn a_conflict_shows_both_values_and_is_settled_in_place() {
    let server = Server::demo();
    let (_device, window) = at_the_pump(&server);
    window.enter("Speed", "990");
    window.see_uncommitted(1);
    let other = server.device("ben", PUMP);
    other.run(&["set", PUMP, "Speed", "975"]);
    other.run(&["sync"]);

    window.tap("Commit");
    window.see("you set 990 rpm, but ben set 975 rpm");
    window.see_value("Speed", "975");
    window.click(".toast button", "Close");
    window.tap("Keep mine");
    window.tap("Commit");
    window.see("Committed 1 change.");
    other.run(&["sync"]);
    assert_eq!(other.value(PUMP, "Speed"), 990);
}

#[test]
fn a_value_that_is_entered_during_a_save_is_saved_though_its_editor_goes() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    window.see_value("Speed", "985");
    // Holding the database keeps the first save waiting until the editor has gone.
    let database = ana.replica();
    database.execute_batch("BEGIN IMMEDIATE").unwrap();
    let hasty = "const field = document.querySelector(arguments[0]);
        for (const text of ['990', '991']) {
            field.value = text;
            field.dispatchEvent(new Event('input', { bubbles: true }));
            field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
        }
        document.querySelector('.breadcrumb [aria-label=Top]').click();";
    window.script(hasty, &[entry("Speed").into()]);
    window.see_no(&entry("Speed"));
    drop(database);
    ana.until_value(PUMP, "Speed", 991);
}
