//! Files travel apart from records: resumable, verified, and before the change that names them.

use serde_json::json;
use walkdown_model::{FileRef, Value};
use walkdown_replica::{Action, UnsentState};

use crate::support::lab::{Device, Fault, Lab};
use crate::support::programs::{AREA, PUMP, Program, Server};

const MIB: usize = 1 << 20;

fn noise(length: usize) -> Vec<u8> {
    let (mut bytes, mut random) = (vec![0; length], fastrand::Rng::with_seed(3));
    random.fill(&mut bytes);
    bytes
}

fn lab() -> Lab {
    let lab = Lab::with("tag,flow\nA,1\n");
    lab.server(|project| {
        project.apply_model(
            "[[class]]\nname = 'Equipment'\nproperties = [{ name = 'plan', type = 'file' }]",
        )
    })
    .unwrap();
    lab
}

fn attach(device: &Device, bytes: &[u8]) -> FileRef {
    let file =
        FileRef { name: "plan.pdf".into(), content: device.replica.files.add(bytes).unwrap() };
    device.act(Action::Set(device.edit("/A", "plan", Value::File(file.clone()))));
    file
}

/// Syncs over a link that loses the reply to each fourth request. Returns the tries and the requests for files.
fn sync_badly(device: &Device, route: &str) -> (usize, usize) {
    device.wire.lock().unwrap().requests.clear();
    let tries = (1..20).find(|_| {
        device.wire.lock().unwrap().faults =
            [Fault::None, Fault::Repeat, Fault::None, Fault::LostReply].into();
        device.syncer.sync(Some(&walkdown_model::Selection::All)).is_ok()
    });
    (
        tries.unwrap(),
        device.wire.lock().unwrap().requests.iter().filter(|one| *one == route).count(),
    )
}

#[test]
fn a_file_resumes_in_both_directions_and_arrives_before_its_change() {
    let lab = lab();
    let (ana, ben, bytes) = (lab.device("/"), lab.device("/"), noise(7 * MIB + 5));
    let file = attach(&ana, &bytes);
    ana.sync_without_reply();
    ben.sync();
    assert_eq!(ben.value("/A", "plan"), None);

    // Eight chunks, and no more than one request for each break.
    for (device, route) in [(&ana, "upload"), (&ben, "file")] {
        let (tries, requests) = sync_badly(device, route);
        assert!(tries > 2 && (8..=8 + tries).contains(&requests), "{route}: {requests} in {tries}");
    }
    assert_eq!(ben.value("/A", "plan"), Some(Value::File(file.clone())));
    assert!(std::fs::read(ben.replica.files.path(&file.content.hash)).unwrap() == bytes);
}

#[test]
fn a_file_that_is_damaged_or_too_large_is_rejected_and_holds_nothing_else_up() {
    for too_large in [false, true] {
        let lab = lab();
        let ana = lab.device("/");
        let file = attach(&ana, &noise(2 * MIB));
        ana.set("/A", "flow", 2);
        match too_large {
            true => drop(
                lab.server(|project| project.configure(|config| config.max_file_mib = 1)).unwrap(),
            ),
            false => std::fs::write(ana.replica.files.path(&file.content.hash), vec![0; 2 * MIB])
                .unwrap(),
        }
        assert_eq!(ana.sync().pushed, 1);
        let [(UnsentState::Rejected(why), _)] = &ana.unsent()[..] else {
            panic!("{:?}", ana.unsent())
        };
        assert!(
            why.to_string().contains(if too_large {
                "larger than 1 MiB"
            } else {
                "does not have the file plan.pdf"
            }),
            "{why}"
        );
        let open = lab.server(|project| project.open_changes()).unwrap();
        let settled =
            lab.server(|project| project.settle(open[0].id, true, jiff::Timestamp::now()));
        assert_eq!(settled.unwrap_err().to_string(), why.to_string());
    }
}

#[test]
fn files_come_with_a_bundle_a_backup_and_the_replay_after_a_restore() {
    let server = Server::demo();
    let (ana, bytes) = (server.device("ana", AREA), noise(MIB + 1));
    let (empty, full, bundle) =
        (server.admin.at("empty"), server.admin.at("full"), ana.at("bundle"));
    server.admin.run(&["backup", &empty]);
    ana.attempt(&["set", PUMP, "Data sheet", &ana.file("sheet.exe", "")])
        .assert_fails(1, ".pdf, .xlsx");
    ana.run(&["set", PUMP, "Data sheet", &ana.file("sheet.pdf", &bytes)]);
    ana.run(&["bundle", &bundle]);
    let whole = std::fs::read(&bundle).unwrap();
    server
        .admin
        .attempt(&["apply", &ana.file("cut", &whole[..whole.len() - 1]), "--user", "ana"])
        .assert_fails(1, "damaged");
    server.admin.run(&["apply", &bundle, "--user", "ana"]);
    server.admin.run(&["backup", &full]);
    ana.run(&["sync"]);

    for backup in [full.clone(), empty] {
        let admin = Program::server();
        admin.run(&["restore", &backup]);
        let restored = Server::serving(admin);
        if backup != full {
            ana.run(&["login", &restored.url(), "--user", "ana"]);
            ana.run(&["sync"]);
        }
        let ben = restored.logged_in("ben");
        assert_eq!(ben.run(&["download", PUMP])["files"], json!(1));
        drop(restored);
        ben.run(&["save", PUMP, "Data sheet", &ben.at("copy")]);
        assert!(std::fs::read(ben.at("copy")).unwrap() == bytes);
    }
}
