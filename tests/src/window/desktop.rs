//! The app as a desktop knows it: one instance, links, its window, and what an installation needs.

use super::marking::saved;
use super::{at_the_pump, open_document};
use crate::support::eventually;
use crate::support::programs::{AREA, Outcome, PUMP, Program, STATION, Server};
use crate::support::window::Window;

const DRAWING: &str = "P&ID 120 Raw water pumping.pdf";

fn link(device: &Program, path: &str) -> String {
    format!("walkdown://object/{}", device.run(&["show", path])["id"].as_str().unwrap())
}

/// With `WALKDOWN_PROGRAMS`, this is the test of an installation.
#[test]
fn the_demo_shows_a_drawing_takes_a_mark_offline_and_commits_it() {
    let device = Program::device();
    let window = Window::open(device.path());
    window.tap("Try the demo plant");
    window.click(".link", "");
    window.tap("Offline");
    window.see_in(".link", "Offline");
    window.tap("Close");
    window.open_row("100 Raw water intake");
    window.open_row("120 Raw water pumping");
    open_document(&window, DRAWING);
    window.tap("Mark up");
    window.click(".tools button", "Revision cloud");
    window.draw(".surface", &[(-100.0, -100.0), (0.0, -50.0), (100.0, 0.0)]);
    window.see_uncommitted(1);
    window.tap("Commit");
    window.see("Committed 1 change.");
    saved(&device, &format!("{STATION}/{DRAWING}"), |marks| {
        marks.iter().any(|mark| mark["kind"] == "cloud")
    });
}

#[test]
fn a_second_start_hands_its_link_to_the_first_and_ends() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let (pump, other) = (link(&ana, PUMP), link(&ana, &format!("{STATION}/P-122")));
    assert_eq!(ana.run(&["show", &pump])["path"], PUMP);
    ana.run(&["logout"]);
    let window = Window::open(ana.path());
    window.see("Your projects");
    let start = |link: &str| Outcome::of(window.another().arg("--data").arg(ana.path()).arg(link));

    // It waits for a project to show it in.
    assert_eq!(start(&pump).status, 0);
    window.log_in(&server.url(), "ana");
    window.see_in(".details", "Raw water pump 1");
    assert_eq!(start(&format!("{other}/")).status, 0);
    window.see_in(".details", "Raw water pump 2");
    start("geo:52.5,-2.25").assert_fails(2, "a link is walkdown://object/");
    assert_eq!(start("walkdown://object/00000000-0000-4000-8000-000000000001").status, 0);
    window.see("The link does not open in this project");

    // It is only on the server, and waits for what is being entered.
    let far = server.logged_in("ben").run(&["search", "FIT-720", "--server"])[0]["id"].clone();
    window.action("Report a defect");
    window.fill("[name=defect]", "Drips");
    assert_eq!(start(&format!("walkdown://object/{}", far.as_str().unwrap())).status, 0);
    window.tap("Save");
    window.see_in(".details", "FIT-720");
    assert!(ana.names(&["ls", &format!("{STATION}/P-122")]).contains(&"Drips".to_owned()));
    // A link says nothing of where the user is.
    window.tap("Map");
    window.see_in(".whereabouts", "No position");
}

#[test]
fn the_window_has_its_size_and_its_theme_again_after_a_restart() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    let is_dark = "parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 60";
    window.until(&format!("!({is_dark})"));
    window.menu("Settings");
    window.choose("Theme", "Dark");
    window.until(is_dark);
    window.resize(900, 640);
    window.close_as_user();
    eventually(|| std::fs::metadata(ana.at("window.json")).map_err(|cause| cause.to_string()));
    drop(window);

    let window = Window::open(ana.path());
    window.until(&format!("innerWidth == 900 && innerHeight == 640 && {is_dark}"));
    window.menu("Settings");
    window.tap("Export diagnostics");
    window.see_in(".settings .note", "exports/Diagnostics");
}

#[test]
fn a_right_click_on_a_row_or_in_the_tree_offers_the_objects_actions() {
    let server = Server::demo();
    // WebKit's driver lets go of the right button as if it were the left.
    let ana = server.device("ana", AREA);
    let (_ui, window) = Window::chromium(&ana, &[]);
    super::go_to_the_pump(&window);
    for (selector, name) in [(".row", "HV-121B"), (".node .name", "110 Screening")] {
        window.right_click(selector, name);
        window.see_in("dialog h2", name);
        window.see_in("dialog", "Copy its link");
        window.tap("Close");
    }
    window.see_in(".details", "Raw water pump 1");
}

#[test]
fn register_links_makes_the_program_the_desktops_handler() {
    let home = Program::device();
    let window = Window::open(home.path());
    let places = [("XDG_DATA_HOME", home.at("share")), ("XDG_CONFIG_HOME", home.at(""))];
    let outcome = Outcome::of(window.another().envs(places).arg("register-links"));
    assert_eq!(outcome.status, 0, "{}", outcome.stderr);
    let defaults = std::fs::read_to_string(home.at("mimeapps.list")).unwrap();
    assert!(defaults.contains("x-scheme-handler/walkdown=walkdown-handler.desktop"), "{defaults}");
}
