//! Settling a conflict and mending a rejected change.

use serde_json::json;

use super::at_the_pump;
use crate::support::programs::{AREA, PASSWORD, PUMP, Server};
use crate::support::window::ENTER;

#[test]
fn a_conflict_is_settled_in_one_tap_and_a_rejected_change_is_mended() {
    let server = Server::demo();
    let (_device, window) = at_the_pump(&server);
    window.enter("Speed", "990");
    window.action("New object below");
    window.choose("Class", "Valve");
    window.fill("[name=name]", &format!("HV-121C{ENTER}"));
    window.enter("Nominal size", "25");
    window.see_uncommitted(2);
    let ben = server.device("ben", AREA);
    ben.run(&["set", PUMP, "Speed", "975"]);
    ben.run(&["sync"]);
    server.admin.run(&["rights", "deny", "create", "--to", "user:ana", "--branch", PUMP]);

    window.tap("Commit");
    window.see("1 conflict to settle. The server rejected 1 change.");
    window.click(".indicator", "");
    window.see_in(".sides", "Original\n985 rpm\nMine\n990 rpm");
    window.see_in(".sides", "Theirs\n975 rpm\nben, ");
    window.see_in(".changes", "You do not have the right to create this here");
    window.tap("Keep mine");
    window.see_no(".sides");

    window.click(".changes button", "HV-121C");
    window.see_in(".details", "Rejected: Created in P-121");
    window.action("Move");
    window.click(".breadcrumb button", "120 Raw water pumping");
    window.see("Move HV-121C into 120 Raw water pumping");
    window.tap("Paste here");
    window.see("Moved HV-121C.");
    window.tap("Commit");
    window.see("Committed 2 changes.");
    window.see_no(".indicator");

    ben.run(&["sync"]);
    assert_eq!(ben.value(PUMP, "Speed"), 990);
    assert_eq!(ben.value(&format!("{AREA}/120 Raw water pumping/HV-121C"), "Nominal size"), 25);
    assert_eq!(server.admin.run(&["conflicts", "--rejected"]), json!([]));

    window.open_row("P-121");
    window.click(".details button", "History");
    window.see_in(".records li:first-child", "Speed: 975 rpm → 990 rpm\nana, ");
}

#[test]
fn a_lock_shows_its_reason_as_soon_as_it_is_set() {
    let server = Server::demo();
    let (_device, window) = at_the_pump(&server);
    server.admin.run(&["rights", "deny", "edit", "--to", "everyone", "--property", "Speed"]);
    window.see_in(".details", "You do not have the right to edit Speed");
    server.logged_in("ben").run(&["download", PUMP, "--check-out"]);
    window.see_in(".details", "This branch is checked out by ben");
    window.see_no(".entry");
}

#[test]
fn unsent_work_is_exported_once_the_password_is_confirmed() {
    let mut server = Server::demo();
    let (_device, window) = at_the_pump(&server);
    server.stop();
    window.enter("Speed", "990");
    window.click(".indicator", "");
    window.tap("Export");
    window.fill("[name=password]", &format!("guess{ENTER}"));
    window.see("The password is wrong");
    window.fill("[name=password]", &format!("{PASSWORD}{ENTER}"));
    window.see("Give this file to your admin");
    assert_eq!(
        server.admin.run(&["apply", &window.text("dialog b"), "--user", "ana"])["applied"],
        1
    );
}
