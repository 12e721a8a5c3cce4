//! Rules, actions, notifications and live values in the window.

use std::fmt::Write;

use serde_json::json;

use super::at_the_pump;
use crate::support::eventually;
use crate::support::peers::Peer;
use crate::support::programs::{AREA, PUMP, Server};
use crate::support::window::Window;

/// Clicks a button of the dialog as soon as its status begins with these words, which a driver's round trip could miss.
fn click_while(window: &Window, status: &str, button: &str) {
    let script = "const [status, button] = arguments;
        const watcher = new MutationObserver(() => {
            if (!new RegExp(status).test(document.querySelector('dialog > [role=status]')?.textContent)) return;
            watcher.disconnect();
            [...document.querySelectorAll('dialog button')].find(one => one.textContent.includes(button)).click();
        });
        watcher.observe(document.body, { subtree: true, childList: true, characterData: true });";
    window.script(script, &[json!(status), json!(button)]);
}

#[test]
fn offline_a_rule_refuses_a_value_and_a_batch_of_200_is_paused_and_committed() {
    let mut server = Server::demo();
    let csv =
        (1..=200).fold(String::from("tag,Last inspected,Next inspection\n"), |mut csv, number| {
            writeln!(csv, "P-{number},2026-0{}-15,2027-01-31", if number == 7 { 9 } else { 1 })
                .unwrap();
            csv
        });
    server.admin.run(&[
        "import",
        &server.admin.file("pumps.csv", csv),
        "--class",
        "Pump",
        "--under",
        "/Depot",
    ]);
    let ana = server.device("ana", "/Depot");
    server.stop();
    let window = Window::open(ana.path());
    window.open_row("Depot");
    window.open_row("P-1");
    window.see_in(".breadcrumb", "P-1");
    window.enter("Next inspection", "2025-01-01");
    window.see("The next inspection cannot be before the last one, on 2026-01-15");
    window.enter("Next inspection", "2027-01-31");
    window.see_no(".editor.invalid");

    window.tap("Select");
    window.tap("Select all");
    window.see("200 selected");
    window.tap("Run an action");
    window.click("dialog button", "Move the next inspection");
    window.fill("dialog .entry", "-6");
    window.tap("Run on all 200");
    window.see("1 of 200 would fail. Nothing is changed.");
    window.see_in(".outcomes", "P-7\nThe next inspection cannot be before");
    assert_eq!(ana.run(&["changes"]), json!([]));

    window.click("dialog button", "Back");
    window.fill("dialog .entry", "1");
    click_while(&window, "^Running: [1-9]", "Pause");
    window.tap("Run on all 200");
    window.see("Paused at");
    let done = ana.run(&["changes"]).as_array().unwrap().len();
    assert!((1..200).contains(&done), "{done}");
    window.see(&format!("Paused at {done} of 200"));
    window.tap("Resume");
    window.see("Done: 200. Failed: 0.");
    window.see_in(".outcomes", "P-200\nThe next inspection is on 2027-02-28.");
    window.click("dialog .primary", "Done");
    window.see_uncommitted(200);

    server.start();
    window.tap("Commit");
    window.see_no(".indicator");
    let exported = server.admin.run(&["export", "/Depot", "--format", "json"]).to_string();
    assert_eq!(exported.matches("2027-02-28").count(), 200);
}

#[test]
fn an_aborted_batch_keeps_what_it_has_done_and_is_one_step_to_undo() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let window = Window::open(ana.path());
    window.open_row("100 Raw water intake");
    window.open_row("120 Raw water pumping");
    window.see_in(".row", "P-121");
    window.tap("Select");
    window.tap("Select all");
    window.tap("Run an action");
    window.click("dialog button", "Move the next inspection");
    window.click("dialog .primary", "Run on all 6");
    window.see("would fail");
    click_while(&window, "^Running: 1 ", "Abort");
    window.tap("Run on the rest (4)");
    window.see("Aborted. Done: 2. Failed: 0. Left as they were: 2.");
    window.click("dialog .primary", "Done");
    window.see_uncommitted(2);
    window.tap("Undo");
    window.see_no(".indicator");
    assert_eq!(ana.run(&["changes"]), json!([]));
}

#[test]
fn a_templates_button_runs_an_action_and_a_script_names_the_object() {
    let server = Server::demo();
    let model = r#"
        [[class]]
        name = "Equipment"
        script = "equipment.rhai"
        actions = [{ name = "stop", confirm = false }]
        [scripts]
        "equipment.rhai" = 'fn stop() { this["In service"] = false; } fn display_name() { if this["In service"] == false { `${this.Name} (off)` } }'
        [templates]
        "PropertyArea_Pump.xaml" = '<Button Content="Switch off" Command="{Binding RunActionCommand}" CommandParameter="stop" />'"#;
    server.admin.run(&["model", "apply", &server.admin.file("model.toml", model)]);
    let (ana, window) = at_the_pump(&server);
    window.tap("Switch off");
    window.see_in(".breadcrumb", "P-121 (off)");
    window.action("Move the next inspection");
    window.click("dialog .primary", "Run");
    window.see("The next inspection is on 2027-09-12.");
    assert_eq!(ana.value(PUMP, "In service"), false);
}

#[test]
fn a_watcher_sees_a_defect_in_the_inbox_and_opens_it() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    window.see_in(".breadcrumb", "P-121");
    window.action("Watch");
    window.click("dialog button", "P-121 itself");
    window.until("one('dialog [aria-checked=true]')");
    window.tap("Close");
    ana.run(&["sync"]);

    let ben = server.device("ben", AREA);
    ben.run(&["defect", PUMP, "Seal <b>drips</b>"]);
    ben.run(&["sync"]);
    window.click(".unread", "");
    window.click(".notice button", "Defect on P-121: Seal <b>drips</b>");
    window.see_in(".breadcrumb", "Seal <b>drips</b>");
    window.see_no(".unread");
}

#[test]
fn a_live_value_shows_its_quality_and_trend_and_says_when_it_cannot_be_trusted() {
    let mut broker = Peer::mosquitto();
    broker.start();
    let mut server = crate::rules::live::meters("Broker", &format!("mqtt://{}", broker.address()));
    let ana = server.device("ana", "/");
    let window = Window::open(ana.path());
    window.open_row("M");
    window.open_row("A");
    eventually(|| {
        broker.publish("plant/A/level", "41.5", &[]);
        let has_trend =
            window.script("return !!document.querySelector('.live .plot')", &[]) == true;
        has_trend.then_some(()).ok_or("there is no trend".into())
    });
    window.see_in(".details", "41.5 %\nLive, good quality");
    broker.stop();
    window.see("No connection to the source");
    server.stop();
    window.see_in(".details", "41.5 %\nOffline");
    window.see("This is the last value that came");
    assert_eq!(ana.run(&["changes"]), json!([]));
}
