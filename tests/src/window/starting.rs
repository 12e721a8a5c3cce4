//! The first screen.

use std::process::Stdio;

use super::go_to_the_pump;
use crate::support::programs::{AREA, PUMP, Program, Running, Server};
use crate::support::window::{ENTER, Window};

#[test]
fn the_demo_needs_no_server_and_is_there_again_after_a_restart() {
    let device = Program::device();
    let window = Window::open(device.path());
    window.tap("Try the demo plant");
    go_to_the_pump(&window);
    window.enter("Remarks", "Guard is loose");
    window.tap("Commit");
    window.see("Committed 1 change.");
    window.menu("Switch project");
    window.see("Your projects");
    drop(window);

    let window = Window::open(device.path());
    window.tap("Try the demo plant");
    window.search("guard is");
    window.open_row("P-121");
    window.see_value("Remarks", "Guard is loose");

    let log = std::fs::read_dir(device.path().join("logs")).unwrap().flatten();
    let log: String = log.map(|file| std::fs::read_to_string(file.path()).unwrap()).collect();
    assert!(log.contains("synced pushed=1"), "{log}");
}

#[test]
fn a_spreadsheet_becomes_a_project_and_an_unreadable_one_leaves_none() {
    let device = Program::device();
    let window = Window::open(device.path());
    window.tap("Start from a spreadsheet");
    window.press("[type=file]", &device.file("cut.xlsx", b"PK\x03\x04 and no more"));
    window.see_in(".error", "not a whole XLSX workbook");
    assert!(!device.path().join("hosted").exists());

    let csv =
        "Tag;Hall;Flow;Due\nP-1;North;12,5;03/04/2025\nP-2;South;8;05/06/2025\nP-1;North;1;\n";
    window.press("[type=file]", &device.file("pumps.csv", csv));
    window.see_in(".error", "could have its day or its month first");
    window.choose("Date order", "Day first: 31/12/2025");
    window.choose("Group by", "Hall");
    window.tap("Import 3 rows");
    window.see("Row 4: Its key “P-1” is also that of row 2");
    window.tap("Open the project");
    window.open_row("North");
    window.open_row("P-1");
    window.see_value("Flow", "12.5");
    window.see_value("Due", "2025-04-03");
}

#[test]
fn a_failed_login_says_why_and_changes_nothing() {
    let mut server = Server::demo();
    let device = Program::device();
    let window = Window::open(device.path());
    server.stop();
    window.log_in(&server.url(), "ana");
    window.see_in(".error", "cannot be reached");

    server.start();
    window.fill("[name=password]", &format!("guess{ENTER}"));
    window.see_in(".error", "The user name or the password is wrong");
    assert!(!device.path().join("device.json").exists());
}

#[test]
fn the_same_ui_runs_in_chromium_but_only_with_its_token() {
    let server = Server::demo();
    let device = server.device("ana", AREA);
    let (_ui, line) = Running::with_first_line(device.command(&["ui"]).stderr(Stdio::null()));
    let printed: serde_json::Value = serde_json::from_str(&line).unwrap();
    let url = printed["url"].as_str().unwrap();

    Window::browse(&format!("{url}0")).see("with its token");
    let window = Window::browse(url);
    go_to_the_pump(&window);
    window.enter("Speed", "990");
    window.see_uncommitted(1);
    assert_eq!(device.value(PUMP, "Speed"), 990);
}
