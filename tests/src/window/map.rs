//! The map, its layers and the editors that use it.

use serde_json::json;

use super::at_the_pump;
use crate::support::corpus;
use crate::support::pictures::plain;
use crate::support::programs::{AREA, PUMP, Program, Server, WAYFINDING};
use crate::support::window::Window;

/// Waits until the base layers have this colour in the middle of the map.
fn see_ground(window: &Window, colour: [u8; 3]) {
    let shot = tempfile::NamedTempFile::with_suffix(".png").unwrap();
    let spot = "const box = document.querySelector('.ground').getBoundingClientRect(); return [box.left + 20, box.top + 20].map(Math.round)";
    crate::support::eventually(|| {
        let [x, y]: [u32; 2] = serde_json::from_value(window.script(spot, &[])).unwrap();
        window.screenshot(shot.path());
        let seen = image::open(shot.path()).unwrap().into_rgb8()[(x, y)].0;
        (seen == colour).then_some(()).ok_or(format!("the ground is {seen:?}"))
    });
}

/// A device that has all of the corpus's stations.
pub fn stations(server: &Server) -> Program {
    server.admin.run(&[
        "import",
        &corpus("assets/trainline-stations.csv"),
        "--group-by",
        "country",
    ]);
    server.device("ana", "/")
}

#[test]
fn offline_the_map_guides_to_an_object_and_replays_the_walk_as_a_replay() {
    let mut server = Server::demo();
    let ana = server.device("ana", "/");
    ana.run(&["set", PUMP, "Vibration", "9"]);
    server.stop();
    let window = Window::open(ana.path());
    window.tap("Map");
    window.until("one('.pin.many') && one('.pin[data-tone=warn]')");
    window.see_in(".near", "Near the middle of the map");
    window.tap("Replay a walk");
    window.see_in(".whereabouts", "Replay, not your position");
    window.see_in(".near", "Near me");
    window.tap("Stop the replay");
    window.see_in(".whereabouts", "No position");

    window.wedge("P-124");
    window.see_in(".details", "Raw water pump 4");
    window.search("P-121");
    window.open_row("P-121");
    window.see_in(".details", "Raw water pump 1");
    window.tap("Show on the map");
    window.see_in(".aim", "12 m W · 270°");
    window.tap("Around me");
    window.see_in(".radar .sign[aria-current]", "P-121");
    window.click(".atlas header button", "Map");
    window.click(".near button", "P-122");
    window.see_in(".details", "Raw water pump 2");
    window.action("Use location");
    window.tap("Map");
    window.see_in(".aim", "4 m W");
    window.tap("Show all");
    window.click(".pin", "Main gate");
    window.see_in(".details", "On the left gatepost");
}

#[test]
fn a_tile_archive_syncs_as_a_document_and_a_broken_one_says_why() {
    const TEAL: [u8; 3] = [0, 128, 128];
    let mut server = Server::demo();
    let ben = server.device("ben", AREA);
    let archive = rusqlite::Connection::open(ben.at("world.mbtiles")).unwrap();
    let tables = "CREATE TABLE metadata (name, value); INSERT INTO metadata VALUES ('attribution', 'Teal & Co');
                  CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)";
    archive.execute_batch(tables).unwrap();
    archive.execute("INSERT INTO tiles VALUES (0, 0, 0, ?)", [plain(TEAL, 256)]).unwrap();
    ben.attach(AREA, &ben.at("world.mbtiles"));
    ben.attach(AREA, &ben.file("broken.pmtiles", "no tiles"));
    ben.run(&["sync"]);
    let ana = server.device("ana", AREA);
    server.stop();

    let window = Window::open(ana.path());
    window.tap("Map");
    window.see_in(".legend", "Teal & Co");
    see_ground(&window, TEAL);
    window.tap("Layers");
    window.see("This is not a map file");
    window.click("dialog label", "world.mbtiles");
    window.until("!one('.legend').innerText.includes('Teal')");
    window.fill("[name=tiles]", "https://tiles.invalid/map.png");
    window.tap("Save");
    window.see("needs {z}, {x} and {y}");
}

#[test]
fn a_plan_is_placed_by_two_points_and_then_lies_under_the_map() {
    const PLUM: [u8; 3] = [128, 0, 128];
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let plan = ana.attach(PUMP, &ana.file("hall.png", plain(PLUM, 400)));
    let window = Window::open(ana.path());
    window.see("100 Raw water intake");
    window.wedge(&plan);
    window.see_drawn();
    window.action("Place on the map");
    window.until("one('.placing img')?.naturalWidth");
    for (number, offset, position) in
        [(1, -20.0, "52.3716, -2.3410"), (2, 20.0, "52.3716, -2.3390")]
    {
        window.draw(".placing img", &[(offset, 0.0)]);
        window.click(&format!(".control-points li:nth-child({number}) .pick"), "");
        window.fill("[aria-label=Latitude]", position);
        window.click("button[form=position]", "");
        window.see_no("#position");
    }
    window.tap("Save");
    window.see("Near the middle of the map");
    see_ground(&window, PLUM);
    assert_eq!(ana.value(&plan, "Control points").as_str().unwrap().lines().count(), 2);
    ana.attempt(&["set", &plan, "Control points", "1 2 = nowhere"])
        .assert_fails(1, "no control point");
}

#[test]
fn the_position_editor_picks_on_the_map_or_takes_my_position() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    let position =
        || ["lat", "lon"].map(|axis| ana.run(&["show", PUMP])["position"][axis].as_f64().unwrap());
    let before = position();
    window.pick("Position");
    window.until("one('dialog .pin')");
    window.draw("dialog .ground", &[(-130.0, -90.0)]);
    window.tap("Save");
    window.see_uncommitted(1);
    let [north, east] = [0, 1].map(|axis| position()[axis] - before[axis]);
    assert!((1e-5..1e-3).contains(&north) && (-1e-3..-1e-5).contains(&east), "{north} {east}");

    window.script("document.activeElement.blur()", &[]);
    window.wedge("geo:52.5,-2.25");
    window.see("Your position is set");
    window.pick("Position");
    window.tap("Use my position");
    window.tap("Save");
    crate::support::eventually(|| {
        (position() == [52.5, -2.25]).then_some(()).ok_or("not moved".into())
    });
}

#[test]
fn the_demo_has_a_site_plan_and_markers_that_scan() {
    let server = Server::demo();
    let ana = server.device("ana", WAYFINDING);
    ana.run(&[
        "document",
        "save",
        &format!("{WAYFINDING}/Location markers.pdf"),
        &ana.at("markers.pdf"),
    ]);
    let sheet = crate::codes::page(&std::fs::read(ana.at("markers.pdf")).unwrap(), 1, 100);
    image::imageops::crop_imm(&sheet, 0, 0, sheet.width() / 2, sheet.height() / 3)
        .to_image()
        .save(ana.at("gate.png"))
        .unwrap();
    let window = Window::open(ana.path());
    window.tap("Map");
    window.tap("Scan");
    window.press("dialog [type=file]", &ana.at("gate.png"));
    window.see_in(".whereabouts", "Location marker");
    window.see_in(".near li:first-child", "Main gate");
    window.tap("Layers");
    window.see_in("dialog", "Site plan.pdf");
    window.see_no("dialog .error");
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn all_stations_are_on_the_map_in_few_pins_and_a_cluster_opens_up() {
    let server = Server::empty();
    let ana = stations(&server);
    let query = json!({ "where": { "field": "latitude", "op": "not_empty" } });
    let located = ana.run(&["query", &ana.file("located.json", query.to_string())])["objects"]
        .as_array()
        .unwrap()
        .len();
    assert!(located > 24_000, "{located}");
    let window = Window::open(ana.path());
    window.tap("Map");
    let total = "all('.pin').reduce((sum, pin) => sum + (pin.matches('.many') ? +pin.ariaLabel.replace(/\\D/g, '') : 1), 0)";
    window.until(&format!("{total} == {located} && all('.pin').length < 200"));
    // One step closer may leave the scale bar's figure as it is, and only make it longer.
    let scale = "(bar => bar.innerText.replace(/\\D/g, '') / bar.offsetWidth)(document.querySelector('.yardstick'))";
    let before = window.script(&format!("return {scale}"), &[]);
    window.script("[...document.querySelectorAll('.pin.many')].sort((a, b) => b.innerText.length - a.innerText.length)[0].click()", &[]);
    window.until(&format!("{total} < {located} && all('.pin').length < 400"));
    window.until(&format!("{scale} < 0.75 * {before}"));
}
