//! Importing and exporting in the window.

use serde_json::json;

use super::at_the_pump;
use crate::support::programs::{AREA, Server};
use crate::support::window::Window;

#[test]
fn an_admin_maps_a_tables_columns_checks_it_and_imports_it() {
    let server = Server::demo();
    server.admin.run(&["user", "role", "ana", "admin"]);
    let device = server.device("ana", AREA);
    let window = Window::open(device.path());
    window.open_row("100 Raw water intake");
    window.see_in(".details", "100 Raw water intake");
    window.action("Import a table");
    window.press(
        "dialog [type=file]",
        &device.file("new.csv", "Tag;DN;Batch;Price\nV-1;50;12;9,5\nV-2;1;13;8\n"),
    );
    window.choose("Class", "Valve");
    window.choose("DN", "→ Nominal size");
    window.choose("Batch", "text");
    window.choose("Price", "Leave out");
    window.tap("Check the table");
    window.see("Row 3: Nominal size must be 6 to 3000 mm");
    window.see("Every Valve gets the new properties: Tag, Batch");
    window.see("Nothing has changed yet");
    assert!(!server.admin.run(&["model", "list"]).to_string().contains("Batch"));

    window.tap("Import 1 row");
    window.see("The table is imported");
    window.click("dialog .primary", "Close");
    window.open_row("V-1");
    window.see_value("Nominal size", "50");
    let values = device.run(&["show", &format!("{AREA}/V-1")])["values"].clone();
    assert_eq!(values, json!({ "Tag": "V-1", "Nominal size": 50, "Batch": "12" }));
}

#[test]
fn a_technician_exports_a_branch_offline_and_is_offered_no_import() {
    let mut server = Server::demo();
    let (device, window) = at_the_pump(&server);
    server.stop();
    window.enter("Vibration", "3.25");
    window.see_uncommitted(1);
    window.tap("Actions");
    window.see("Export as a table");
    assert!(!window.text("dialog").contains("Import a table"));
    window.click("dialog button", "Export as a table");
    window.choose("Format", "CSV");
    window.tap("Write the file");
    window.see("Objects exported: 5");
    let text = std::fs::read_to_string(device.at("exports/P-121.csv")).unwrap();
    assert!(text.contains(",3.25,") && text.contains("NRV-121"), "{text}");
}
