//! Benchmarks in the real window. They print figures, and `cargo xtask bench` runs them.

use serde_json::json;

use super::{go_to_the_pump, open_document};
use crate::support::corpus;
use crate::support::programs::{AREA, PUMP, Program, Server};
use crate::support::window::{ENTER, Window};

/// Moves the pen once in each of 120 frames, and notes the mean frame and the time until it is saved.
const STROKE: &str = "window.pace = null; (async () => {
    const surface = document.querySelector('.surface'), frame = () => new Promise(requestAnimationFrame);
    const count = () => document.querySelectorAll('.mark').length, before = count();
    const send = (kind, step) => surface.dispatchEvent(new PointerEvent(kind,
        { isPrimary: true, bubbles: true, clientX: 400 + 3 * step, clientY: 450 + 80 * Math.sin(step / 9) }));
    send('pointerdown', 0);
    const start = await frame();
    for (let step = 1; step <= 120; step++) { send('pointermove', step); await frame(); }
    const lifted = performance.now();
    send('pointerup', 120);
    while (count() == before) await frame();
    window.pace = [(lifted - start) / 120, performance.now() - lifted];
})()";

#[test]
#[ignore = "a benchmark; `cargo xtask bench` runs it"]
fn drawing_beside_2000_marks_and_paging_through_a_manual() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let mut random = fastrand::Rng::with_seed(2);
    let scribble = |_| {
        let (x, y) = (random.u32(..2300), random.u32(..1600));
        json!({ "page": 1, "kind": "pen", "points": (0..20).map(|step| [x + 3 * step, y + random.u32(..30)]).collect::<Vec<_>>() })
    };
    let drawing = std::fs::read(corpus("pdf/pid-dexpi-c01-a1.pdf")).unwrap();
    let [_, marked] =
        ["bare.pdf", "marked.pdf"].map(|name| ana.attach(PUMP, &ana.file(name, &drawing)));
    ana.add_marks(&marked, (0..2000).map(scribble).collect());
    ana.attach(PUMP, &corpus("pdf/manual-epanet-2.2.pdf"));
    ana.run(&["sync"]);
    let window = Window::open(ana.path());
    go_to_the_pump(&window);

    open_document(&window, "manual-epanet-2.2.pdf");
    let megabytes_after = |pages: std::ops::RangeInclusive<u32>| {
        let at = |page| {
            window.fill(".page-number", &format!("{page}{ENTER}"));
            window.see_drawn();
            window.memory() >> 20
        };
        pages.map(at).max().unwrap()
    };
    let (early, late) = (megabytes_after(1..=60), megabytes_after(61..=190));
    println!(
        "Peak memory on pages 61 to 190: {late} MiB, {:.2} times that on pages 1 to 60",
        late as f64 / early as f64
    );
    window.tap("Back");

    let [bare, marked] = [("bare.pdf", 0), ("marked.pdf", 2000)].map(|(name, count)| {
        open_document(&window, name);
        window.tap("Mark up");
        window.until(&format!("all('.mark').length == {count}"));
        window.see_drawn();
        window.script(STROKE, &[]);
        window.until("window.pace");
        window.tap("Back");
        serde_json::from_value::<[f64; 2]>(window.script("return pace", &[])).unwrap()
    });
    println!(
        "A frame beside 2,000 marks: {:.0} ms, {:.2} times one beside none",
        marked[0],
        marked[0] / bare[0]
    );
    println!(
        "From lifting the pen until it is saved: {:.0} ms, and {:.0} ms beside none",
        marked[1], bare[1]
    );
}

/// Drags the map in each of 240 frames, and notes the mean frame and the 95th percentile.
const PAN: &str = "window.pace = null; (async () => {
    const ground = document.querySelector('.ground'), frame = () => new Promise(requestAnimationFrame), frames = [];
    const send = (kind, step) => ground.dispatchEvent(new PointerEvent(kind,
        { isPrimary: true, bubbles: true, buttons: 1, clientX: 500 + 400 * Math.sin(step / 30), clientY: 400 + 200 * Math.sin(step / 19) }));
    send('pointerdown', 0);
    for (let step = 1, last = await frame(); step <= 240; step++) {
        send('pointermove', step);
        const now = await frame();
        frames.push(now - last);
        last = now;
    }
    send('pointerup', 240);
    window.pace = [frames.reduce((a, b) => a + b) / 240, frames.sort((a, b) => a - b)[228]];
})()";

#[test]
#[ignore = "a benchmark; `cargo xtask bench` runs it"]
fn panning_the_map_of_all_stations() {
    let pan = |device: &Program, zooms: u32| {
        let window = Window::open(device.path());
        window.tap("Map");
        window.until("one('.near li, .near p') && one('.yardstick')");
        (0..zooms).for_each(|_| window.tap("Zoom in"));
        window.script(PAN, &[]);
        window.until("window.pace");
        let pins = window.script("return document.querySelectorAll('.pin').length", &[]);
        (serde_json::from_value::<[f64; 2]>(window.script("return pace", &[])).unwrap(), pins)
    };
    let server = Server::empty();
    let (empty, _) = pan(&server.device("ben", "/"), 2);
    println!(
        "A frame of an empty map: {:.0} ms, and {:.0} ms at the 95th percentile",
        empty[0], empty[1]
    );
    let ana = super::map::stations(&server);
    for zooms in [0, 2, 4] {
        let ([mean, slow], pins) = pan(&ana, zooms);
        println!(
            "With all stations, {zooms} zooms in, {pins} pins: {mean:.0} ms, {:.2} times that, and {slow:.0} ms",
            mean / empty[0]
        );
    }
}
