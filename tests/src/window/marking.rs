//! Redlining and hot spots in the real window.

use serde_json::{Value as Json, json};

use super::{go_to_the_pump, open_document};
use crate::support::eventually;
use crate::support::pictures::{poppler, red_bounds, turned_pages};
use crate::support::programs::{AREA, PUMP, Program, Server};
use crate::support::window::{ENTER, Window};

/// The app with a document of four turned pages open, and its tools out.
fn marking(server: &Server) -> (Program, Window, String) {
    let ana = server.device("ana", AREA);
    let plan = ana.attach(PUMP, &ana.file("plan.pdf", turned_pages("")));
    let window = Window::open(ana.path());
    take_out_the_tools(&window);
    (ana, window, plan)
}

pub(super) fn take_out_the_tools(window: &Window) {
    go_to_the_pump(window);
    open_document(window, "plan.pdf");
    window.tap("Mark up");
}

/// Waits until the disk has marks that pass a test, and gives their shapes.
pub(super) fn saved(device: &Program, plan: &str, test: impl Fn(&[Json]) -> bool) -> Vec<Json> {
    eventually(|| {
        let marks: Vec<_> = device.marks(plan).iter().map(|view| view["mark"].clone()).collect();
        if test(&marks) { Ok(marks) } else { Err(format!("the marks are {}", json!(marks))) }
    })
}

fn draw(window: &Window, tool: &str, points: &[(f64, f64)]) {
    window.click(".tools button", tool);
    window.draw(".surface", points);
}

#[test]
fn on_every_rotation_a_drawn_mark_is_within_a_point_of_its_place_in_popplers_rendering() {
    let server = Server::demo();
    let (ana, window, plan) = marking(&server);
    // Notes where the pointer came down and went up, in shares of the page under it.
    let witness = "window.seen = []; for (const kind of ['pointerdown', 'pointerup']) document.querySelector('.surface').addEventListener(kind, e => {
        const page = [...document.querySelectorAll('.paper')].map(n => n.getBoundingClientRect()).find(r => r.top < e.clientY && e.clientY < r.bottom);
        seen.push((e.clientX - page.left) / page.width, (e.clientY - page.top) / page.height); })";
    window.script(witness, &[]);
    for page in 1..=4 {
        window.fill(".page-number", &format!("{page}{ENTER}"));
        window.choose("Zoom", "Whole page");
        draw(
            &window,
            "Rectangle",
            &[(-120.0, -150.0), (0.0, 0.0), (30.0 + 10.0 * f64::from(page), -20.0)],
        );
    }
    let marks = saved(&ana, &plan, |marks| {
        marks.iter().map(|mark| &mark["page"]).eq(&[1, 2, 3, 4].map(Json::from))
    });
    let seen: Vec<f64> = serde_json::from_value(window.script("return seen", &[])).unwrap();

    for flags in [&[][..], &["--flatten"]] {
        let out = ana.at(&format!("{}.pdf", flags.len()));
        ana.run(&[&["export-pdf", &plan, &out], flags].concat());
        for (page, (shares, mark)) in (1..).zip(seen.chunks(4).zip(&marks)) {
            let (picture, half) =
                (poppler(&out, page, &["-r", "288"]), mark["width"].as_f64().unwrap() / 2.0);
            let (size, found) = (
                [picture.width(), picture.height()].map(|side| f64::from(side) / 4.0),
                red_bounds(&picture).unwrap(),
            );
            assert_eq!(size, if page % 2 == 1 { [400.0, 300.0] } else { [300.0, 400.0] });
            for edge in 0..4 {
                let (line, drawn) = (
                    found[edge] / 4.0 + if edge < 2 { half } else { -half },
                    shares[edge] * size[edge % 2],
                );
                assert!(
                    (line - drawn).abs() <= 1.0,
                    "page {page}, edge {edge}: {line} and not {drawn}"
                );
            }
        }
    }
}

#[test]
fn every_tool_saves_as_it_is_used_and_a_crash_loses_nothing() {
    let server = Server::demo();
    let (ana, window, plan) = marking(&server);
    for (tool, y) in
        ["Pen", "Highlighter", "Line", "Arrow", "Rectangle", "Ellipse", "Revision cloud"]
            .into_iter()
            .zip((-200..).step_by(40).map(f64::from))
    {
        draw(&window, tool, &[(-200.0, y), (-150.0, y + 25.0), (-100.0, y + 20.0)]);
    }
    for (tool, y) in [("Text", -200.0), ("Note", -150.0)] {
        draw(&window, tool, &[(0.0, y)]);
        window.tap("Save");
        window.see("takes 1 to");
        window.fill("[name=wording]", "<b>Leak</b>");
        window.tap("Save");
    }
    draw(&window, "Stamp", &[(0.0, -100.0)]);
    window.tap("As built");
    window.tap("Save");
    draw(&window, "Signature", &[(100.0, 0.0)]);
    window.draw(".pad", &[(-90.0, 0.0), (0.0, 30.0), (90.0, -20.0)]);
    window.tap("Save");
    draw(&window, "Distance", &[(0.0, 100.0), (100.0, 100.0)]);
    window.fill("[name=length]", &format!("2.5{ENTER}"));
    window.see_no("dialog");
    window.draw(".surface", &[(0.0, 150.0), (200.0, 150.0)]);
    window.see_uncommitted(14);
    window.kill();

    let window = Window::open(ana.path());
    take_out_the_tools(&window);
    window.until("all('.mark').length == 13");
    let labels = window
        .script("return [...document.querySelectorAll('.mark text')].map(n => n.textContent)", &[]);
    assert_eq!(
        [0, 1, 3, 4].map(|index| &labels[index]),
        ["<b>Leak</b>", "AS BUILT", "2.5 m", "5 m"]
    );
    let kinds: Vec<_> = saved(&ana, &plan, |_| true)
        .iter()
        .map(|mark| mark["kind"].as_str().unwrap().to_owned())
        .collect();
    assert_eq!(
        kinds.join(" "),
        "pen highlighter line arrow rectangle ellipse cloud text note stamp signature distance distance"
    );
}

#[test]
fn a_mark_is_moved_resized_restyled_closed_erased_undone_and_redone() {
    let server = Server::demo();
    let (ana, window, plan) = marking(&server);
    let corners =
        |mark: &Json| serde_json::from_value::<[[f64; 2]; 2]>(mark["points"].clone()).unwrap();
    draw(&window, "Rectangle", &[(-100.0, -100.0), (100.0, 0.0)]);
    let first = corners(&saved(&ana, &plan, |marks| marks.len() == 1)[0]);
    let unit = (first[1][0] - first[0][0]) / 200.0;
    let is_off_by = |mark: &Json, pixels: [f64; 4]| {
        (0..4).all(|at| {
            (corners(mark).as_flattened()[at] - first.as_flattened()[at] - pixels[at] * unit).abs()
                < 0.5
        })
    };

    draw(&window, "Select, move and resize", &[(0.0, -100.0), (10.0, -90.0), (30.0, -80.0)]);
    saved(&ana, &plan, |marks| is_off_by(&marks[0], [30.0, 20.0, 30.0, 20.0]));
    window.draw(".surface", &[(130.0, 20.0), (140.0, 30.0), (170.0, 50.0)]);
    saved(&ana, &plan, |marks| is_off_by(&marks[0], [30.0, 20.0, 70.0, 50.0]));
    window.tap("Blue");
    saved(&ana, &plan, |marks| marks[0]["color"] == "#0055d4");
    window.choose("Status", "Done");
    window.until("one('.mark.closed')");

    draw(&window, "Eraser", &[(50.0, -80.0)]);
    for (button, count) in [("", 0), ("Undo", 1), ("Redo", 0), ("Undo", 1)] {
        Some(button)
            .filter(|button| !button.is_empty())
            .into_iter()
            .for_each(|button| window.tap(button));
        saved(&ana, &plan, |marks| marks.len() == count);
        window.until(&format!("all('.mark').length == {count}"));
    }

    // Another device's mark arrives, and the list filters and jumps.
    window.tap("Commit");
    window.see_no(".indicator");
    let ben = server.device("ben", AREA);
    ben.add_marks(
        &plan,
        json!([{ "page": 4, "kind": "note", "points": [[50, 50]], "text": "Rust here" }]),
    );
    ben.run(&["sync"]);
    window.tap("Side panel");
    window.click("[role=tab]", "Marks");
    window.see_in(".side", "Rust here");
    window.choose("Author", "ben");
    window.until("all('.side .row').length == 1");
    window.click(".side .row", "Rust here");
    window.see_in(".floating", "ben");
    window.until("one('.page-number').value == 4");
}

#[test]
fn undo_does_not_take_away_a_mark_that_someone_else_has_worked_on() {
    let server = Server::demo();
    let (ana, window, plan) = marking(&server);
    draw(&window, "Line", &[(-100.0, -100.0), (100.0, 0.0)]);
    window.tap("Commit");
    window.see("Committed 2 changes");
    let ben = server.device("ben", AREA);
    ben.run(&["set", ben.marks(&plan)[0]["id"].as_str().unwrap(), "Status", "done"]);
    ben.run(&["sync"]);
    window.until("one('.mark.closed')");
    window.tap("Undo");
    window.see_in(".toast", "Someone else has changed");
    assert_eq!(ana.marks(&plan)[0]["status"], "done");
}

#[test]
fn hot_spots_lead_to_objects_and_edit_their_values() {
    let server = Server::demo();
    let (ana, window, _) = marking(&server);
    let kinds = [
        ("Square link", "P-122"),
        ("Round link", "P-123"),
        ("Object card", "P-124"),
        ("Media", "Pump station manual.pdf"),
        ("Input field", "P-121"),
        ("Signature field", "120 Raw water pumping"),
    ];
    for ((kind, target), y) in kinds.into_iter().zip((-220..).step_by(70).map(f64::from)) {
        draw(&window, "Hot spot", &[(-100.0, y), (100.0, y + 60.0)]);
        window.choose("Kind", kind);
        window.fill("[name=target]", target);
        window.until(&format!("one('dialog .what span')?.innerText == '{target}'"));
        window.click("dialog .what", target);
        match kind {
            "Input field" => window.choose("Property", "Vibration"),
            "Signature field" => window.choose("Property", "Walked down by"),
            _ => {}
        }
        window.tap("Save");
        window.see_no("dialog");
    }
    window.tap("Mark up");
    window.see_in(".spot", "P-124");
    window.until("one('.spot img')?.naturalWidth");
    window.click(".spot [aria-label=Vibration]", "");
    window.fill("dialog .entry", &format!("3.3{ENTER}"));
    window.see_in(".spot", "3.3 mm/s");
    window.click(".spot .pick", "");
    window.draw(".pad", &[(-90.0, 0.0), (0.0, 30.0), (90.0, -20.0)]);
    window.tap("Save");
    window.until("one('.spot .ink') && !one('dialog')");
    assert_eq!(ana.value(PUMP, "Vibration"), 3.3);
    window.click(".spot button", "P-123");
    window.see("Raw water pump 3");
}

#[test]
fn one_finger_draws_and_two_zoom_and_the_camera_adds_a_photo() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let plan = ana.attach(PUMP, &ana.file("plan.pdf", turned_pages("")));
    let (_ui, window) = Window::chromium(&ana, &[]);
    take_out_the_tools(&window);
    window.touch(&[&[(500.0, 400.0), (550.0, 430.0), (600.0, 400.0)]]);
    window.script("window.before = document.querySelector('.sheet').offsetWidth", &[]);
    window.touch(&[
        &[(580.0, 450.0), (555.0, 450.0), (530.0, 450.0)],
        &[(680.0, 450.0), (705.0, 450.0), (730.0, 450.0)],
    ]);
    window.until("Math.abs(one('.sheet').offsetWidth / before - 2) < 0.02");
    assert_eq!(saved(&ana, &plan, |marks| !marks.is_empty()).len(), 1);

    window.tap("Back");
    window.tap("Take a photo");
    window.tap("Take it");
    window.see("Added 1 document");
    window.until("all('.x-DocumentPreview img').filter(n => n.naturalWidth).length == 2");
}
