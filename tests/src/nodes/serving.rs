//! Back-pressure, waiting for news, and shutting down.

use std::process::Stdio;

use walkdown_api::{Handle, Visit};
use walkdown_client::Client;

use crate::support::eventually;
use crate::support::programs::{AREA, PUMP, Program, Running, STATION, Server};

const REFUSED: &str = r#"requests_total{route="push",status="429"}"#;
const WAITS: &str = r#"requests_total{route="wait",status="200"}"#;

fn until(server: &Server, metric: &str, least: f64) {
    eventually(|| {
        (server.metric(metric) >= least).then_some(()).ok_or(format!("{metric} is below {least}"))
    });
}

/// Keeps all writers out, as a long import does.
fn occupy(server: &Server) -> rusqlite::Connection {
    let file = rusqlite::Connection::open(server.admin.at("server/project.db")).unwrap();
    file.execute_batch("BEGIN IMMEDIATE").unwrap();
    file
}

fn committing(device: &Program, name: &str) -> Running {
    device.run(&["create", STATION, "--class", "Valve", "--name", name]);
    Running(device.command(&["sync"]).stdout(Stdio::null()).spawn().unwrap())
}

#[test]
fn a_busy_server_turns_commits_away_serves_downloads_and_its_devices_come_back_when_told() {
    let mut server = Server::demo();
    server.flags = vec!["--max-queued", "0"];
    server.stop();
    server.start();
    let devices = ["ana"; 3].map(|user| server.device(user, STATION));
    let (reader, import) = (server.logged_in("ben"), occupy(&server));
    let mut syncs: Vec<_> = devices
        .iter()
        .zip(["A", "B", "C"])
        .map(|(device, name)| committing(device, name))
        .collect();
    until(&server, REFUSED, 1.0);
    let refused_at = std::time::Instant::now();
    reader.run(&["download", PUMP]);
    drop(import);

    assert!(syncs.iter_mut().all(|sync| sync.0.wait().unwrap().success()));
    assert!(server.metric(REFUSED) <= 2.0 + refused_at.elapsed().as_secs_f64() / 2.0);
    assert_eq!(server.device("ben", STATION).names(&["ls", STATION])[..3], ["A", "B", "C"]);
}

#[test]
fn a_server_that_is_asked_to_stop_lets_waiting_devices_go_and_finishes_the_commits_in_hand() {
    let mut server = Server::demo();
    let devices = ["ana"; 3].map(|user| server.device(user, STATION));
    let idle = server.device("ben", PUMP);
    let _app = Client::open(idle.path()).go_live();
    until(&server, "waiting_devices", 1.0);
    let import = occupy(&server);
    let syncs: Vec<_> = devices
        .iter()
        .zip(["A", "B", "C"])
        .map(|(device, name)| committing(device, name))
        .collect();
    until(&server, r#"queued_requests{lane="writing"}"#, 1.0);

    let address = server.address.clone();
    std::thread::scope(|threads| {
        let ended_well = threads.spawn(|| server.terminate());
        eventually(|| {
            std::net::TcpStream::connect(&address).err().ok_or("it still listens".into())
        });
        drop(import);
        assert!(ended_well.join().unwrap());
    });
    drop(syncs);
    server.start();
    assert_eq!(server.device("ben", STATION).names(&["ls", STATION])[..3], ["A", "B", "C"]);
}

#[test]
fn a_waiting_device_is_woken_by_what_it_holds_and_by_nothing_else() {
    let server = Server::demo();
    let (ana, ben) = (server.device("ana", "/"), server.device("ben", PUMP));
    let app = Client::open(ben.path()).go_live();
    let rename = |path: &str, name: &str| {
        ana.run(&["rename", path, name]);
        ana.run(&["sync"]);
    };
    let sees =
        |path: String| eventually(|| app.resolve(&path).unwrap().pop().ok_or(format!("no {path}")));
    until(&server, "waiting_devices", 1.0);
    let (waits, version) = (server.metric(WAITS), server.metric("version"));
    rename(&format!("{AREA}/110 Screening"), "110 Screens");
    until(&server, "version", version + 1.0);
    assert_eq!([server.metric(WAITS), server.metric("waiting_devices")], [waits, 1.0]);

    // What the user browses to counts from then on, although the first wait is still open.
    app.handle(Visit { id: sees(AREA.into()) }).unwrap();
    sees(format!("{AREA}/110 Screens"));
    rename(&format!("{AREA}/110 Screens"), "110 Sieves");
    sees(format!("{AREA}/110 Sieves"));
    until(&server, "waiting_devices", 2.0);
}
