//! Finding objects by code and by position, on the command line.

use jiff::{Timestamp, ToSpan};
use serde_json::{Value as Json, json};
use walkdown_model::Position;
use walkdown_position::distance;

use crate::codes::{nameplates, page};
use crate::support::corpus;
use crate::support::lab::Lab;
use crate::support::programs::{AREA, PUMP, Program, STATION, Server};

const P122: &str = "/100 Raw water intake/120 Raw water pumping/P-122";

fn names(scanned: &Json) -> Vec<&str> {
    let matches = scanned["matches"].as_array().unwrap();
    matches.iter().map(|one| one["name"].as_str().unwrap()).collect()
}

#[test]
fn a_code_finds_its_objects_however_it_is_spelled_and_only_one_match_gives_a_position() {
    let mut server = Server::demo();
    let ana = server.device("ana", AREA);
    server.stop();
    let pump = ana.run(&["show", PUMP]);
    let label = format!("walkdown://object/{}", pump["id"].as_str().unwrap());
    let serial = pump["values"]["Serial number"].as_str().unwrap();
    for code in
        ["P-121", " p121\r\n", "RWP12100", "045a1b72c00180", "04-5A-1B-72-C0-01-80", &label, serial]
    {
        let scanned = ana.run(&["scan", code]);
        assert_eq!(
            (names(&scanned), &scanned["position"]),
            (vec!["P-121"], &pump["position"]),
            "{code}"
        );
    }
    for code in ["RWP121", "%", "\" OR *", "'; DROP TABLE objects; --", "-P", "<script>"] {
        assert_eq!(ana.run(&["scan", code]), json!({ "matches": [], "position": null }), "{code}");
    }
    ana.attempt(&["scan", " "]).assert_fails(1, "1 to 8192 bytes");

    ana.run(&["set", P122, "Codes", "spare; RWP12100"]);
    let shared = ana.run(&["scan", "RWP12100"]);
    assert_eq!((names(&shared), &shared["position"]), (vec!["P-121", "P-122"], &Json::Null));
    ana.run(&["delete", PUMP]);
    assert_eq!(names(&ana.run(&["scan", "RWP12100"])), ["P-122"]);
}

#[test]
fn the_server_adds_what_the_device_lacks_and_its_absence_takes_nothing_away() {
    let mut server = Server::demo();
    let (ana, ben) = (server.device("ana", PUMP), server.device("ben", AREA));
    ben.run(&["set", P122, "Codes", "RWP12100"]);
    ben.run(&["sync"]);
    assert_eq!(names(&ana.run(&["scan", "RWP12100"])), ["P-121"]);
    assert_eq!(names(&ana.run(&["scan", "RWP12100", "--server"])), ["P-121", "P-122"]);
    server.stop();
    let alone = ana.attempt(&["scan", "RWP12100", "--server"]);
    alone.assert_fails(0, "Only this device was searched");
    assert_eq!(names(&alone.json), ["P-121"]);
}

#[test]
fn a_marker_gives_a_position_and_a_broken_one_is_refused() {
    let server = Server::empty();
    let ana = server.logged_in("ana");
    for marker in ["<UBIK><LLA>48.25;-16.5;0</LLA></UBIK>", "geo:48.25,-16.5;u=10"] {
        let at = &ana.run(&["scan", marker])["position"];
        assert_eq!((&at["lat"], &at["lon"]), (&json!(48.25), &json!(-16.5)));
    }
    ana.attempt(&["scan", "geo:95,0"]).assert_fails(1, "no position on the globe");
}

#[test]
fn a_scan_unlocks_its_object_for_fifteen_minutes() {
    let lab = Lab::with("tag,size\nV-1,25\nV-2,50\n");
    let model = "[[class]]\nname = 'Equipment'\ncapabilities = ['unlock-by-scan']";
    lab.server(|project| project.apply_model(model)).unwrap();
    let (ana, scanned_at) = (lab.device("/"), Timestamp::now());
    ana.replica.unlock(&[ana.find("/V-1").unwrap()], scanned_at).unwrap();
    let is_open = |path, minutes: i64| {
        let edit = ana.edit(path, "size", walkdown_model::Value::Integer(minutes));
        let mut id = || uuid::Uuid::new_v4().into_bytes();
        ana.replica
            .act(walkdown_replica::Action::Set(edit), scanned_at + minutes.minutes(), &mut id)
            .is_ok()
    };
    assert_eq!([-1, 0, 14, 15].map(|minutes| is_open("/V-1", minutes)), [false, true, true, false]);
    assert!(!is_open("/V-2", 1));
    ana.sync();
    assert_eq!(ana.unsent(), []);
}

#[test]
fn the_labels_and_markers_of_a_branch_lead_back_to_their_objects() {
    let server = Server::demo();
    let ana = server.device("ana", PUMP);
    let scan_sheet = |name: &str, flags: &[&str]| {
        let count = ana.run(&[&["labels", PUMP, &ana.at(name)], flags].concat())["labels"].clone();
        page(&std::fs::read(ana.at(name)).unwrap(), 1, 200).save(ana.at("sheet.png")).unwrap();
        let codes = Program::device().run(&["decode", &ana.at("sheet.png")]);
        let scan = |code: &Json| ana.run(&["scan", code["text"].as_str().unwrap()]);
        let scans: Vec<_> = codes.as_array().unwrap().iter().map(scan).collect();
        assert_eq!(count, scans.len());
        scans
    };
    let scans = scan_sheet("labels.pdf", &[]);
    let mut found: Vec<_> = scans.iter().flat_map(names).collect();
    let mut expected = [ana.names(&["ls", PUMP, "--recursive"]), vec!["P-121".into()]].concat();
    found.sort();
    expected.sort();
    assert_eq!(found, expected);

    let markers = scan_sheet("markers.pdf", &["--markers", "--single"]);
    assert_eq!(markers[0]["position"]["lat"], ana.run(&["show", PUMP])["position"]["lat"]);
    ana.attempt(&["labels", STATION, &ana.at("part.pdf")]).assert_fails(1, "Download it first");
}

#[test]
fn a_nameplate_ranks_the_objects_that_resemble_it() {
    let server = Server::empty();
    let register = "tag,serial\nP-4731,48213911\nP-4732,48213977\nP-9000,10000001\n";
    server.admin.run(&["import", &server.admin.file("pumps.csv", register)]);
    let ana = server.device("ana", "/");
    nameplates::plate(200).save(ana.at("plate.png")).unwrap();
    let scanned = ana.run(&["scan", "--nameplate", &ana.at("plate.png")]);
    assert_eq!(names(&scanned), ["P-4732", "P-4731"]);
    assert_eq!(scanned["matches"][0]["likeness"], 100);
}

#[test]
fn what_is_near_is_right_across_the_date_line_and_follows_edits() {
    let server = Server::empty();
    let register = "tag,area,lat,lon\nWest,A,-17,179.99\nEast,B,-17,-179.98\nFar west,A,-17,179.5\nGreenwich,A,-17,0\n";
    server.admin.run(&["import", &server.admin.file("buoys.csv", register), "--group-by", "area"]);
    let ana = server.device("ana", "/");
    let near = || ana.names(&["near", "-17, 179.999"]);
    assert_eq!(near(), ["West", "East", "Far west", "Greenwich"]);
    let east = &ana.run(&["near", "/A/West"])[1];
    let figure = |name: &str| east[name].as_f64().unwrap().round();
    assert!((figure("metres") - 3195.0).abs() < 10.0 && figure("bearing") == 90.0, "{east}");

    ana.run(&["set", "/A/Greenwich", "Position", "-17, -179.9999"]);
    ana.run(&["delete", "/B"]);
    assert_eq!(near(), ["Greenwich", "West", "Far west"]);
    ana.run(&["revert", "/", "--recursive"]);
    assert_eq!(near(), ["West", "East", "Far west", "Greenwich"]);
}

#[test]
fn the_index_finds_the_same_neighbours_as_measuring_every_distance() {
    let mut random = fastrand::Rng::with_seed(7);
    let mut anywhere =
        || Position::new(random.f64() * 180.0 - 90.0, random.f64() * 360.0 - 180.0).unwrap();
    let all: Vec<_> = (0..500).map(|_| anywhere()).collect();
    let rows =
        all.iter().enumerate().map(|(index, at)| format!("B{index},{},{}\n", at.lat, at.lon));
    let lab = Lab::with(&format!("tag,lat,lon\n{}", rows.collect::<String>()));
    let ana = lab.device("/");
    for from in (0..40).map(|_| anywhere()) {
        let mut order: Vec<_> = (0..all.len()).collect();
        order.sort_by(|a, b| distance(from, all[*a]).total_cmp(&distance(from, all[*b])));
        let found = ana.replica.read(|replica| replica.nearest(from, 8)).unwrap();
        let found: Vec<_> = found.into_iter().map(|object| object.name).collect();
        assert_eq!(found, order[..8].iter().map(|index| format!("B{index}")).collect::<Vec<_>>());
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn a_log_is_tracked_without_a_login() {
    let track = Program::device().run(&["track", &corpus("nmea/qt-brisbane.log")]);
    let in_brisbane = |fix: &Json| {
        (fix["lat"].as_f64().unwrap().round(), fix["lon"].as_f64().unwrap().round())
            == (-28.0, 153.0)
    };
    let fixes = track.as_array().unwrap();
    assert!(
        fixes.len() > 50 && fixes.iter().all(|fix| in_brisbane(fix) && fix["time"].is_string()),
        "{track}"
    );
}
