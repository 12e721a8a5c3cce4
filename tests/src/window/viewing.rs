//! Reading documents in the real window.

use super::{at_the_pump, go_to_the_pump, open_document};
use crate::support::corpus;
use crate::support::pictures::turned_pages;
use crate::support::programs::{AREA, PUMP, STATION, Server};
use crate::support::window::{ENTER, Window};

#[test]
fn the_demos_drawing_and_its_equipment_lead_to_each_other() {
    let server = Server::demo();
    let (_ana, window) = at_the_pump(&server);
    window.tap("Show on drawing");
    window.tap("P&ID 120 Raw water pumping.pdf on page 1");
    window.until("one('.light.current') && one('[name=find]').value == 'P-121'");
    window.choose("Zoom", "Whole page");
    window.click(".tag", "FIT-120");
    window.see_in(".details", "Raw water flow");
}

#[test]
fn a_manual_has_thumbnails_an_outline_a_search_and_text_to_select() {
    let server = Server::demo();
    let (ana, manual) = (server.device("ana", AREA), format!("{STATION}/Pump station manual.pdf"));
    ana.run(&["set", STATION, "Topic", "cavitates"]);
    ana.run(&["set", &manual, "Search for", "Topic"]);
    ana.run(&["set", &manual, "Initial zoom", "75"]);
    let window = Window::open(ana.path());
    window.open_row("100 Raw water intake");
    window.open_row("120 Raw water pumping");
    open_document(&window, "Pump station manual.pdf");
    window.see("1 of 1");
    window.until("one('.page-number').value == 5 && one('.zoom').value == '' && one('.zoom option').text.startsWith('75')");

    window.fill("[name=find]", &format!("hv-121b{ENTER}"));
    window.see("4 of 4");
    window.tap("Next hit");
    window.see("1 of 4");
    window.until("one('.page-number').value == 2");
    window.tap("Previous hit");
    window.see("4 of 4");

    window.tap("Side panel");
    window.until("one('.thumbnail img').naturalWidth");
    window.click("[role=tab]", "Outline");
    window.click(".side .row", "1 The pump station");
    window.until("one('.page-number').value == 1");
    window.tap("Select text");
    window.until("one('.tag[aria-label=P-122]')");
    // WebKit's driver does not measure a tag.
    let middle = |selector: &str| {
        let script = "const r = document.querySelector(arguments[0]).getBoundingClientRect(); return [r.x + r.width / 2, r.y + r.height / 2]";
        serde_json::from_value::<(f64, f64)>(window.script(script, &[selector.into()])).unwrap()
    };
    let words = ["P-121", "P-122"].map(|tag| middle(&format!(".tag[aria-label={tag}]")));
    window.draw(
        ".surface",
        &words
            .map(|(x, y)| ((x - middle(".surface").0).round(), (y - middle(".surface").1).round())),
    );
    window.see_in(".floating", "P-121, P-122");

    // The user's zoom goes before the configured one from here on.
    window.choose("Zoom", "200\u{a0}%");
    window.tap("Back");
    window.click(".details button", "Pump station manual.pdf");
    window.until("one('.zoom option')?.text.startsWith('200')");
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn a_large_drawing_is_tiled_at_3200_percent_and_a_locked_file_asks_for_its_password() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    for name in ["pid-dexpi-c01-a1.pdf", "password-rc4.pdf"] {
        ana.attach(PUMP, &corpus(&format!("pdf/{name}")));
    }
    ana.attach(PUMP, &ana.file("cut.pdf", &turned_pages("")[..100]));
    let window = Window::open(ana.path());
    go_to_the_pump(&window);
    open_document(&window, "pid-dexpi-c01-a1.pdf");
    window.choose("Zoom", "3200\u{a0}%");
    let tiles = "all('.pictures img').filter(n => Math.abs(n.getBoundingClientRect().width - n.naturalWidth) < 1).length";
    window.until(&format!("one('.paper').offsetWidth > 100000 && {tiles} > 1 && !one('.pictures[aria-busy=true]') && all('.pictures img').length <= 7"));

    window.tap("Back");
    window.click(".details button", "password-rc4.pdf");
    window.fill("[name=file-password]", &format!("wrong{ENTER}"));
    window.see("That is not the password");
    window.fill("[name=file-password]", &format!("openpassword{ENTER}"));
    window.see_drawn();
    window.tap("Back");
    window.click(".details button", "cut.pdf");
    window.see("cut.pdf is cut short");
}

#[test]
fn two_revisions_are_laid_over_each_other_in_red_and_blue() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let plan = ana.attach(PUMP, &ana.file("plan.pdf", turned_pages("Both HHH")));
    ana.add_marks(
        &plan,
        serde_json::json!([{ "page": 1, "kind": "line", "points": [[10, 10], [90, 10]] }]),
    );
    let window = Window::open(ana.path());
    go_to_the_pump(&window);
    open_document(&window, "plan.pdf");
    window.tap("Export and more");
    window.press(
        "[aria-label='Add a revision']",
        &ana.file("new.pdf", turned_pages("Both          XXX")),
    );
    window.see("Added a revision");
    window.until("one('.pictures img') && !one('.mark')");
    window.tap("Side panel");
    window.click("[role=tab]", "Revisions");
    window.tap("Compare");
    window.until(
        "one('.pictures img')?.src.match(/\\.[0-9a-f]{64}/) && !one('.pictures[aria-busy=true]')",
    );
    let middle_of = |color: [u8; 3]| {
        crate::support::eventually(|| {
            window.screenshot(ana.at("shot.png").as_ref());
            let shot = image::open(ana.at("shot.png")).unwrap().into_rgb8();
            let found = shot.enumerate_pixels().filter(|(.., pixel)| pixel.0 == color);
            let (sum, count) = found.fold((0, 0), |(sum, count), (x, ..)| (sum + x, count + 1));
            u32::checked_div(sum, count).ok_or(format!("nothing is {color:?}"))
        })
    };
    assert!(middle_of([255, 0, 0]) < middle_of([0, 0, 255]));
    window.tap("Carry its marks over");
    window.until("one('.mark')");
}
