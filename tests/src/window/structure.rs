//! Copying, deleting, restoring and undoing, without a server.

use serde_json::json;

use super::at_the_pump;
use crate::support::programs::Server;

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
