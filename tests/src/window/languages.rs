//! The app in other languages and regions.

use super::{at_the_pump, go_to_the_pump};
use crate::support::programs::{PUMP, Server};
use crate::support::window::Window;

#[test]
fn the_language_changes_at_once_with_its_numbers_and_rules_and_outlasts_a_restart() {
    let server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.enter("Speed", "990");
    window.see_uncommitted(1);
    server.admin.run(&["rights", "deny", "edit", "--to", "everyone", "--property", "Speed"]);
    window.tap("Commit");
    window.see("You do not have the right to edit Speed");

    window.menu("Settings");
    window.choose("Language", "Deutsch");
    window.tap("Zurück");
    window.see_in("[data-style=Problem]", &german("may-not-edit-field", "Speed"));
    window.enter("Vibration", "7.25");
    window.see_value("Vibration", "7,25");
    window.see_in("[data-style=Warning]", "4,5 mm/s");
    assert_eq!(device.value(PUMP, "Vibration"), 7.25);

    drop(window);
    let window = Window::open(device.path());
    go_to_the_pump(&window);
    window.see("Gespeichert");
}

fn german(key: &str, name: &str) -> String {
    use walkdown_words::{Language, Locale, Words};
    let words = Words::message(key, [("name", name.into())]);
    let german = words.spoken(Locale { language: Language::German, ..Locale::PLAIN });
    assert_ne!(german, words.to_string());
    german
}

#[test]
fn where_spaces_group_thousands_a_point_marks_decimals() {
    let server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.menu("Settings");
    window.choose("Language", "Polski");
    window.see("Język");
    window.script("history.back()", &[]);
    window.enter("Vibration", "1.234");
    window.see_value("Vibration", "1,234");
    device.until_value(PUMP, "Vibration", 1.234);
}
