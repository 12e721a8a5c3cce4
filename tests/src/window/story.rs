//! The main job, end to end.

use serde_json::json;

use super::{at_the_pump, go_to_the_pump};
use crate::support::corpus;
use crate::support::programs::{PUMP, Program, Server};
use crate::support::window::Window;

struct Story<'a> {
    /// The names from a root down to the branch that is taken offline.
    branch: &'a [&'a str],
    /// A child of the branch, and a child of that.
    browse: [&'a str; 2],
    search: &'a str,
    hit: &'a str,
    property: &'a str,
    typed: &'a str,
}

/// Returns the edited value as a second device shows it.
fn work_offline(mut server: Server, story: Story) -> serde_json::Value {
    let tablet = Program::device();
    let window = Window::open(tablet.path());
    window.log_in(&server.url(), "ana");
    story.branch.iter().for_each(|name| window.open_row(name));
    window.tap("Download");
    window.tap("Start download");
    window.see_in(".list", "On this device");
    server.stop();
    drop(window);

    let window = Window::open(tablet.path());
    window.see_in(".link", "No connection");
    story.branch.iter().for_each(|name| window.open_row(name));
    window.open_row(story.browse[0]);
    window.see_in(".list .row", story.browse[1]);
    window.search(story.search);
    window.open_row(story.hit);
    window.see_in(".breadcrumb", story.hit);
    window.enter(story.property, story.typed);
    window.see_in(".details", "Saved");
    window.see_uncommitted(1);
    window.tap("Commit");
    window.see_in(".toast", "cannot be reached");
    window.see_uncommitted(1);
    let edited = tablet.run(&["changes"])[0]["object"].as_str().unwrap().to_owned();

    server.start();
    window.tap("Commit");
    window.see_in(".toast", "Committed 1 change.");
    window.see_no(".indicator");

    let second = server.device("ben", &format!("/{}", story.branch.join("/")));
    let other_window = Window::open(second.path());
    other_window.search(story.search);
    other_window.open_row(story.hit);
    other_window.see_value(story.property, story.typed);
    second.value(&edited, story.property)
}

#[test]
fn an_offline_edit_reaches_a_second_device() {
    let story = Story {
        branch: &["100 Raw water intake"],
        browse: ["110 Screening", "S-111"],
        search: "WATER PUMP 2",
        hit: "P-122",
        property: "Vibration",
        typed: "3.75",
    };
    assert_eq!(work_offline(Server::demo(), story), json!(3.75));
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn an_offline_edit_of_a_real_station_reaches_a_second_device() {
    let server = Server::empty();
    let file = corpus("assets/trainline-stations.csv");
    let place = ["--under", "/Stations", "--parent", "parent_station_id", "--group-by", "country"];
    server.admin.run(&[&["import", &file][..], &place].concat());
    let story = Story {
        branch: &["Stations", "FR"],
        browse: ["Abancourt", "Abbeville"],
        search: "chateau-arnoux mair",
        hit: "Château-Arnoux Mairie",
        property: "info:en",
        typed: "Lift out of order",
    };
    assert_eq!(work_offline(server, story), json!("Lift out of order"));
}

#[test]
fn killing_the_app_right_after_saved_loses_nothing() {
    let server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.enter("Running hours", "70001");
    window.see_in(".details", "Saved");
    window.kill();

    let window = Window::open(device.path());
    window.see_uncommitted(1);
    go_to_the_pump(&window);
    window.see_value("Running hours", "70001");
    window.tap("Commit");
    window.see("Committed 1 change.");
    assert_eq!(server.device("ben", PUMP).value(PUMP, "Running hours"), 70001);
}
