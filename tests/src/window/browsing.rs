//! The list, the tree and the panes.

use serde_json::json;

use super::at_the_pump;
use crate::support::programs::Server;
use crate::support::window::{END, Window};
use crate::support::{eventually, valves};

const SCROLL: &str = "document.querySelector('.virtual-list').scrollTop = arguments[0]";

#[test]
fn a_folder_of_20_000_keeps_only_the_rows_in_sight_and_its_scroll_position() {
    let mut server = Server::empty();
    server.admin.run(&[
        "import",
        &server.admin.file("valves.csv", valves(20_000)),
        "--under",
        "/Store",
    ]);
    let device = server.device("ana", "/");
    server.stop();

    let window = Window::open(device.path());
    window.open_row("Store");
    window.see("20,000 objects");
    window.see_in(".row", "V-2\n");
    window.script(SCROLL, &[json!(60 * 12_344)]);
    window.see_in(".row", "V-12345");
    let rows = window.script("return document.querySelectorAll('.row').length", &[]);
    assert!(rows.as_u64().unwrap() < 30, "{rows} rows exist");

    window.tap("Top");
    window.see_in(".list", "1 object");
    window.tap("Back");
    window.see_in(".row", "V-12345");
    window.press(".slot[aria-posinset='12346'] .row", END);
    window.see_in(".row:focus", "V-20000");

    window.search("v-7777");
    window.open_row("V-7777");
    window.see_in(".row[aria-current]", "V-7777");
}

#[test]
fn a_branch_shows_whether_it_is_on_the_device() {
    let mut server = Server::demo();
    let device = server.device("ana", "/300 Filtration/320 Backwash");
    let window = Window::open(device.path());
    let state_of = |name: &str, expected: &str| {
        let script = "const row = [...document.querySelectorAll('.row')].find(r => r.innerText.includes(arguments[0]));
            return [...row?.querySelectorAll('[role=img]:not([hidden])') ?? []][0]?.title ?? null";
        eventually(|| match window.script(script, &[json!(name)]) {
            state if state == expected => Ok(()),
            state => Err(format!("{name} is {state}")),
        });
    };
    state_of("300 Filtration", "Partly on this device");
    window.click(".tree button", "300 Filtration");
    state_of("320 Backwash", "On this device");
    state_of("330 Air scour", "Not downloaded");

    server.stop();
    window.open_row("330 Air scour");
    window.see("This branch is not on the device");
    window.tap("Download");
    window.tap("Start download");
    window.see_in(".download", "cannot be reached");
    server.start();
    window.see_in(".list", "On this device");
    window.see_in(".row", "B-331");
}

#[test]
fn every_width_has_its_panes_and_targets_for_gloves() {
    let server = Server::demo();
    let (_device, window) = at_the_pump(&server);
    window.enter("Speed", "990");
    window.see_uncommitted(1);
    let check = |panes: &[&str]| {
        let script = "
            const shown = selector => [...document.querySelectorAll(selector)].filter(n => n.offsetWidth);
            const bar = document.querySelector('.top-bar');
            return {
                panes: shown('.pane').map(pane => pane.ariaLabel),
                small: shown('button, input, textarea')
                    .filter(n => n.offsetWidth < 44 || n.offsetHeight < 44).map(n => n.outerHTML),
                clipped: bar.scrollWidth > innerWidth,
            }";
        assert_eq!(
            window.script(script, &[]),
            json!({ "panes": panes, "small": [], "clipped": false })
        );
    };
    check(&["Tree", "List", "Details"]);
    window.resize(800, 1000);
    check(&["List", "Details"]);
    window.resize(390, 844);
    check(&["List"]);
    window.tap("Details");
    window.see("Bearing temperature");
    check(&["Details"]);
}
