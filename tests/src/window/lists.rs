//! Queries, sorting, selecting, and the server's hits.

use serde_json::json;

use super::at_the_pump;
use crate::support::programs::{AREA, PUMP, Server};
use crate::support::valves;
use crate::support::window::{ENTER, Window};

#[test]
fn a_list_is_sorted_and_filtered_and_one_property_of_all_its_objects_is_set_and_undone() {
    let server = Server::empty();
    server.admin.run(&[
        "import",
        &server.admin.file("valves.csv", valves(400)),
        "--under",
        "/Store",
    ]);
    let ana = server.device("ana", "/");
    let window = Window::open(ana.path());
    window.open_row("Store");
    window.see("400 objects");
    window.tap("Sort and filter");
    window.choose("Sort by", "size");
    window.tap("Descending");
    window.choose("Filter by", "size");
    window.fill("dialog .entry", &format!("175{ENTER}"));
    window.see("100 objects of 400");
    window.see_in(".slot[aria-posinset='1']", "V-7\n200");

    window.tap("Select");
    window.tap("Select all");
    window.see("100 selected");
    window.open_row("V-7");
    window.see("99 selected");
    window.tap("Edit a property");
    window.choose("Property", "size");
    window.see("They have different values now");
    window.press("dialog .entry", ENTER);
    window.fill("dialog .entry", &format!("15{ENTER}"));
    window.see("Saved on 99 objects.");
    window.see("1 object of 400");
    assert_eq!(
        ["V-6", "V-7", "V-8"].map(|name| ana.value(&format!("/Store/{name}"), "size")),
        [15, 200, 25]
    );
    window.click(".toast button", "Undo");
    window.see_no(".indicator");
}

#[test]
fn a_query_object_lists_the_devices_and_the_servers_results_by_criteria_that_are_no_changes() {
    let server = Server::demo();
    let ben = server.device("ben", "/");
    ben.run(&["set", PUMP, "Vibration", "40"]);
    ben.run(&["set", "/700 Sludge/720 Thickening/P-722", "Vibration", "35"]);
    ben.run(&["sync"]);
    let ana = server.device("ana", AREA);
    let window = Window::open(ana.path());
    window.open_row("900 Worklists");
    window.open_row("Machines that shake");
    window.click("[data-template=PriorityItem] button", "At least");
    window.fill("dialog .entry", &format!("30{ENTER}"));
    window.see_in(".list", "2 objects");
    window.see_in("[data-style=Totals]", "Pump · Count: 1 · Average of Vibration: 40");
    assert_eq!(ana.run(&["changes"]), json!([]));
    window.click(".row[data-remote]", "P-722");
    window.see_value("Vibration", "35");
}

#[test]
fn search_marks_the_servers_hits_and_opens_them_and_says_when_it_has_none() {
    let mut server = Server::demo();
    let (_device, window) = at_the_pump(&server);
    window.search("p722");
    window.click(".row[data-remote='On the server']", "P-722");
    window.see_value("Speed", "240");
    server.stop();
    window.search("p121");
    window.see("Only what is on this device was searched.");
    window.see_no(".row[data-remote]");
}

#[test]
fn priority_decides_what_shows_beside_the_list_and_a_new_object_asks_for_what_is_required() {
    let server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.see_in("[data-style=Tiles]", "Discharge pressure");
    window.menu("Settings");
    window.choose("Show properties beside the list above this priority", "3");
    window.tap("Back");
    window.see_in("[data-style=Tiles]", "Vibration");
    assert!(!window.text("[data-style=Tiles]").contains("Discharge pressure"));

    window.action("New object below");
    window.choose("Class", "Defect");
    window.see_in("dialog", "Severity");
    window.fill("[name=name]", &format!("Guard loose{ENTER}"));
    window.see_in("dialog .error", "Severity needs a value");
    window.pick("Severity");
    window.click(".options button", "High");
    window.tap("Create");
    window.see_in(".details", "Reported by\nana");
    assert_eq!(device.value(&format!("{PUMP}/Guard loose"), "Severity"), "High");
}

#[test]
fn a_safety_relevant_object_opens_once_its_instructions_are_accepted() {
    let server = Server::demo();
    let ana = server.device("ana", "/");
    let tank = ana.run(&["query", &ana.file("tanks.json", r#"{ "classes": ["Chemical tank"] }"#)])
        ["objects"][0]
        .take();
    let window = Window::open(ana.path());
    window.search(tank["name"].as_str().unwrap());
    window.open_row(tank["name"].as_str().unwrap());
    window.see_in(".gate", "Wear goggles");
    window.see_no(".details");
    window.tap("Accept and open");
    window.see_in(".details", "Contents");
    window.tap("Commit");
    window.see("Committed 1 change.");
    let records = server.device("ben", "/").run(&["history", tank["id"].as_str().unwrap()]);
    assert_eq!(
        json!([&records[0]["by"], &records[0]["property"]]),
        json!(["ana", "Safety instructions"])
    );
}
