//! Documents, revisions and marks between devices.

use std::io::Write;
use std::process::Stdio;

use serde_json::json;

use super::rectangle;
use crate::support::eventually;
use crate::support::pictures::turned_pages;
use crate::support::programs::{AREA, PUMP, Program, Running, STATION, Server};
use crate::support::usage::memory;

/// Two devices that both have a committed document.
fn shared_plan(server: &Server) -> (Program, Program, String) {
    let ana = server.device("ana", AREA);
    let plan = ana.attach(PUMP, &ana.file("plan.pdf", turned_pages("First")));
    ana.run(&["sync"]);
    (ana, server.device("ben", AREA), plan)
}

fn sync_all(devices: &[&Program]) {
    for device in devices.iter().chain(devices) {
        let report = device.run(&["sync"]);
        assert_eq!([&report["conflicts"], &report["rejected"]], [0, 0]);
    }
}

/// Whether the device has the file, going by whether it can give it without the server.
fn has_file(device: &Program, document: &str) -> bool {
    device
        .attempt(&["document", "save", document, &device.at(&fastrand::u64(..).to_string())])
        .status
        == 0
}

#[test]
fn two_devices_mark_one_page_offline_and_then_both_have_all_marks() {
    let mut server = Server::demo();
    let (ana, ben, plan) = shared_plan(&server);
    server.stop();
    ana.add_marks(&plan, json!([rectangle(1, 10), rectangle(1, 20)]));
    ben.add_marks(&plan, json!([rectangle(1, 30)]));
    assert_eq!(ana.run(&["changes"]).as_array().unwrap().len(), 2);
    server.start();
    sync_all(&[&ana, &ben]);

    assert_eq!(ana.marks(&plan), ben.marks(&plan));
    assert_eq!(
        ana.marks(&plan).iter().map(|mark| mark["author"].as_str().unwrap()).collect::<Vec<_>>(),
        ["ana", "ana", "ben"]
    );
    assert_eq!(
        ben.names(&["ls", "-r", PUMP]),
        ["HV-121A", "HV-121B", "NRV-121", "PT-121", "plan.pdf"]
    );
    assert!(ben.names(&["search", "rectangle"]).is_empty());
}

#[test]
fn two_offline_revisions_are_both_kept_and_marks_stay_with_theirs() {
    let server = Server::demo();
    let (ana, ben, plan) = shared_plan(&server);
    ana.add_marks(&plan, json!([rectangle(1, 10)]));
    for (device, text) in [(&ana, "Ana"), (&ben, "Ben")] {
        device.run(&["document", "revise", &plan, &device.file("new.pdf", turned_pages(text))]);
    }
    sync_all(&[&ana, &ben]);
    for device in [&ana, &ben] {
        assert_eq!(device.revisions(&plan), ["1", "2a", "2b"]);
        for (label, text) in [("1", "First"), ("2a", "Ana"), ("2b", "Ben")] {
            device.run(&["document", "save", &plan, &device.at(label), "--revision", label]);
            assert!(std::fs::read(device.at(label)).unwrap() == turned_pages(text));
        }
    }
    assert!(ben.marks(&plan).is_empty());
    for added in [1, 0] {
        assert_eq!(
            ben.run(&["mark", "carry-over", &plan, "--from", "1"])["ids"].as_array().unwrap().len(),
            added
        );
    }
    assert_eq!(
        ben.run(&["mark", "list", &plan, "--revision", "1"])[0]["mark"],
        ben.marks(&plan)[0]["mark"]
    );
}

#[test]
fn reverting_a_revision_takes_its_marks_along_and_no_others() {
    let server = Server::demo();
    let (ana, _, plan) = shared_plan(&server);
    ana.add_marks(&plan, json!([rectangle(1, 10)]));
    ana.run(&["document", "revise", &plan, &ana.file("new.pdf", turned_pages("Second"))]);
    ana.add_marks(&plan, json!([rectangle(1, 20), rectangle(1, 30)]));
    ana.run(&["revert", &plan]);
    assert_eq!((ana.revisions(&plan), ana.marks(&plan).len()), (vec!["1".into()], 1));
    assert_eq!(ana.run(&["sync"])["pushed"], 1);
}

#[test]
fn a_branch_leaves_out_what_is_on_demand_and_clearing_spares_what_is_pinned_or_unsent() {
    let mut server = Server::demo();
    let ana = server.device("ana", AREA);
    let [usual, on_demand, pinned, kept] = ["usual", "on demand", "pinned", "kept"]
        .map(|name| ana.attach(PUMP, &ana.file(name, name)));
    for (document, setting) in
        [(&on_demand, "On demand"), (&pinned, "On demand"), (&kept, "Always keep")]
    {
        ana.run(&["set", document, setting, "yes"]);
    }
    ana.run(&["sync"]);
    let ben = server.logged_in("ben");
    assert_eq!(ben.run(&["download", PUMP])["files"], 2);
    ben.run(&["download", &pinned]);
    let unsent = ben.attach(PUMP, &ben.file("unsent", "unsent"));
    let held =
        || [&usual, &on_demand, &pinned, &kept, &unsent].map(|document| has_file(&ben, document));

    server.stop();
    assert_eq!(held(), [true, false, true, true, true]);
    assert_eq!(ben.run(&["document", "clear"])["bytes"], "usual".len());
    assert_eq!(held(), [false, false, true, true, true]);
    server.start();
    ben.run(&["refresh", PUMP]);
    assert!(has_file(&ben, &on_demand));
    server.stop();
    assert_eq!(held(), [true; 5]);
}

#[test]
fn clearing_spares_the_file_under_uncommitted_marks() {
    let server = Server::demo();
    let (ben, manual) = (server.device("ben", AREA), format!("{STATION}/Pump station manual.pdf"));
    ben.add_marks(&manual, json!([rectangle(1, 10)]));
    drop(server);
    ben.run(&["document", "clear"]);
    assert!(
        has_file(&ben, &manual)
            && !has_file(&ben, &format!("{STATION}/P&ID 120 Raw water pumping.pdf"))
    );
}

#[test]
fn the_server_sets_the_limit_and_rights_hold_for_marks() {
    let server = Server::demo();
    server.admin.run(&["config", "--max-file-mib", "1"]);
    server.admin.run(&["rights", "deny", "create", "--to", "everyone", "--class", "Mark"]);
    let ana = server.device("ana", AREA);
    ana.attempt(&["attach", PUMP, &ana.file("large", vec![0; 1 << 21])])
        .assert_fails(1, "larger than 1 MiB");
    ana.attempt(&["attach", PUMP, "file:///bin/sh"]).assert_fails(1, "http://");
    let marks = ana.file("marks.json", json!([rectangle(1, 10)]).to_string());
    ana.attempt(&["mark", "add", &format!("{STATION}/Pump station manual.pdf"), "--file", &marks])
        .assert_fails(1, "right");
}

#[test]
fn an_upload_of_500_mb_that_is_cut_at_half_resumes_within_100_mb_of_memory() {
    const MEGABYTE: u64 = 1_000_000;
    let mut server = Server::demo();
    let (ana, mut block, mut random) =
        (server.device("ana", AREA), vec![0; MEGABYTE as usize], fastrand::Rng::with_seed(6));
    let mut file = std::fs::File::create(ana.at("scan.bin")).unwrap();
    random.fill(&mut block);
    (0..500).for_each(|step| {
        file.write_all(&block[step..]).and_then(|()| file.write_all(&block[..step])).unwrap()
    });
    let (document, store) =
        (ana.attach(PUMP, &ana.at("scan.bin")), server.admin.path().join("server/files"));
    let part = || {
        std::fs::read_dir(&store)
            .unwrap()
            .flatten()
            .find(|entry| entry.path().extension().is_some())?
            .metadata()
            .ok()
            .map(|part| part.len())
    };
    // Gives the peak memory of both sides, and the least that the server held of the file.
    let sync_until = |server: &Server, enough: u64| {
        let (mut sync, mut peak, mut least) = (
            Running(
                ana.command(&["sync"]).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap(),
            ),
            0,
            u64::MAX,
        );
        while sync.0.try_wait().unwrap().is_none() && part() < Some(enough) {
            (peak, least) = (
                peak.max(memory(sync.0.id(), "VmHWM").unwrap_or(0)),
                least.min(part().unwrap_or(u64::MAX)),
            );
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        assert!(
            peak > 0
                && peak < 100 * MEGABYTE
                && memory(server.process(), "VmHWM").unwrap() < 100 * MEGABYTE,
            "{peak}"
        );
        least
    };
    sync_until(&server, 250 * MEGABYTE);
    server.stop();
    let half = eventually(|| part().ok_or("no part".into()));
    assert!((250 * MEGABYTE..400 * MEGABYTE).contains(&half));
    server.start();
    assert!(server.device("ben", PUMP).names(&["search", "scan.bin"]).is_empty());

    assert!((half..u64::MAX).contains(&sync_until(&server, u64::MAX)));
    assert_eq!(ana.run(&["changes"]), json!([]));
    let hash = ana.run(&["document", "revisions", &document])[0]["file"]["content"]["hash"].clone();
    assert_eq!(store.join(hash.as_str().unwrap()).metadata().unwrap().len(), 500 * MEGABYTE);
}

#[test]
fn marks_that_are_carried_over_to_a_larger_sheet_grow_with_it() {
    let server = Server::demo();
    let ana = server.device("ana", PUMP);
    let sheet = |side| ana.file("plan.png", crate::support::pictures::plain([255; 3], side));
    let plan = ana.attach(PUMP, &sheet(400));
    ana.add_marks(&plan, json!([{ "page": 1, "kind": "distance", "points": [[10, 20], [110, 20]], "scale": 0.1, "text": "m" }]));
    ana.run(&["document", "revise", &plan, &sheet(800)]);
    for _ in 0..2 {
        ana.run(&["mark", "carry-over", &plan, "--from", "1"]);
    }
    let [carried] = &ana.marks(&plan)[..] else { panic!("{:?}", ana.marks(&plan)) };
    assert_eq!(carried["mark"]["points"], json!([[20.0, 40.0], [220.0, 40.0]]));
    assert_eq!(carried["mark"]["scale"], 0.05);
}
