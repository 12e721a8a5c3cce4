//! Copying, deleting, restoring and undoing, without a server.

use serde_json::json;

use super::at_the_pump;
use crate::support::programs::{AREA, PUMP, Server};

#[test]
fn a_branch_is_copied_deleted_restored_and_each_step_undone() {
    let mut server = Server::demo();
    let (device, window) = at_the_pump(&server);
    server.stop();
    window.action("Copy");
    window.click(".breadcrumb button", "120 Raw water pumping");
    window.see("Copy P-121 into 120 Raw water pumping");
    window.tap("Paste here");
    window.see_uncommitted(5);
    window.open_row("P-121 (copy)");
    window.see_in(".row", "NRV-121");

    window.click(".tree button", "P-122");
    window.see_in(".details", "P-122");
    window.action("Delete");
    window.see("Deleted P-122.");
    window.see_in(".list", "6 objects");
    window.menu("Bin");
    window.click(".page button", "Restore");
    window.see("Nothing on this device is deleted");

    for undone in ["the restoring of P-122", "the deletion of P-122", "the copy of P-121"] {
        window.click(".breadcrumb button:enabled", "Undo");
        window.see(&format!("Undid {undone}."));
    }
    assert_eq!(device.run(&["changes"]), json!([]));
}

#[test]
fn a_paste_tells_of_a_move_that_someone_else_has_made_since_the_cut() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    window.see_in(".details", "Raw water pump 1");
    window.action("Move");
    let ben = server.device("ben", AREA);
    ben.run(&["move", PUMP, &format!("{AREA}/110 Screening")]);
    ben.run(&["sync"]);
    window.see_in(".breadcrumb", "110 Screening");
    window.click(".breadcrumb button", "100 Raw water intake");
    window.see("Move P-121 into 100 Raw water intake");
    window.tap("Paste here");
    window.see("P-121 has been moved meanwhile");
    assert_eq!(ana.run(&["changes"]), json!([]));
    window.tap("Paste here");
    window.see_uncommitted(1);
}

#[test]
fn the_keys_go_on_in_a_branch_that_is_opened_and_hits_are_selected_by_touch() {
    let server = Server::demo();
    let (_ana, window) = at_the_pump(&server);
    window.see_in(".list", "HV-121A");
    window.until("document.activeElement == document.body");
    window.script("document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }))", &[]);
    window.see_in(":focus", "HV-121A");

    window.search("HV-12");
    window.click(".page header button", "Select");
    window.click(".hits .row", "HV-122A");
    window.see_in(".selection", "1 selected");
    window.tap("My work");
    window.see_no(".selection");
}

#[test]
fn undo_is_offered_neither_behind_a_dialog_nor_by_a_toast_about_an_earlier_step() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    window.enter("Speed", "990");
    window.see_uncommitted(1);
    window.tap("Actions");
    window.see_in("dialog", "Revert this object");
    window.script("dispatchEvent.call(document.body, new KeyboardEvent('keydown', { key: 'z', ctrlKey: true, bubbles: true }))", &[]);
    window.click("dialog button", "Revert this object");
    window.see_in(".toast", "Reverted 1 change");
    window.enter("Vibration", "3.5");
    window.see_uncommitted(1);
    assert_eq!((window.text(".toast"), ana.value(PUMP, "Speed")), (String::new(), json!(985)));
}
