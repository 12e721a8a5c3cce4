//! Downloads and commits, by the command line.

use std::process::Stdio;
use std::time::{Duration, Instant};

use walkdown_api::{FieldEdit, Handle, Open, SetValues, SyncNow};
use walkdown_client::Client;
use walkdown_model::{Selection, Value};

use super::Target::{AtLeast, AtMost};
use super::peers::{EDITS, Plain};
use super::plant::{Plant, document, path, text};
use super::{percentile, report, seconds};
use crate::support::programs::{Program, Running};
use crate::support::proxy::Proxy;
use crate::support::usage::memory;

pub struct Download {
    pub device: Program,
    browsable: f64,
    searchable: f64,
    megabytes: f64,
}

pub fn download(plant: &Plant) -> Download {
    let device = plant.server.logged_in("ana");
    let replica = device.replica();
    let sql = "SELECT count(*) FROM scopes WHERE kind = 'branch' AND state = 'complete'";
    // Or else it would share the disk with what earlier steps have left unwritten.
    rustix::fs::sync();
    let mut command = device.command(&["download", "/Plant"]);
    let (start, mut browsable, mut peak) = (Instant::now(), None, 0);
    let mut running = Running(command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap());
    while running.0.try_wait().unwrap().is_none() {
        if browsable.is_none() && replica.query_one(sql, [], |row| row.get(0)).unwrap() {
            browsable = Some(start.elapsed().as_secs_f64());
        }
        peak = memory(running.0.id(), "VmHWM").unwrap_or(peak);
        std::thread::sleep(Duration::from_millis(10));
    }
    let searchable = start.elapsed().as_secs_f64();
    assert!(running.0.wait().unwrap().success());
    device.run(&["show", &path(plant.count - 1)]);
    Download {
        device,
        browsable: browsable.unwrap_or(searchable),
        searchable,
        megabytes: peak as f64 / 1e6,
    }
}

/// The run in which all is browsable after the median time.
fn median(plant: &Plant, count: usize) -> Download {
    let mut runs: Vec<_> = (0..count).map(|_| download(plant)).collect();
    runs.sort_by(|a, b| a.browsable.total_cmp(&b.browsable));
    runs.swap_remove(count / 2)
}

/// Gives a device, and the seconds until all is browsable.
pub fn download_100_000(plant: &Plant) -> (Program, f64) {
    let Download { device, browsable, searchable, .. } = median(plant, 5);
    report(
        "Download of 100,000 until searchable, to until browsable",
        [searchable, browsable],
        "s",
        AtMost(2.0),
    );
    (device, browsable)
}

pub fn beside_peers(plant: &Plant, device: &Program, browsable: f64, [pull, push]: [f64; 2]) {
    let row = |one: serde_json::Value| [text(&one["_id"]), text(&one["name"]), one.to_string()];
    let rows: Vec<_> = (0..plant.count).map(document).map(row).collect();
    let plain = percentile(0.5, [(); 5].map(|()| Plain::new().insert(&rows)));
    let rates = |peer: f64| [browsable, peer].map(|seconds| plant.count as f64 / seconds);
    report("Download of 100,000, to PouchDB", rates(pull), "objects a second", AtLeast(10.0));
    report("The same, to plain SQLite inserts", rates(plain), "objects a second", AtLeast(0.5));

    let (proxy, other) = (Proxy::before(&plant.server), Program::device());
    other.run(&["login", &proxy.url, "--user", "ben"]);
    other.run(&["download", "/Plant"]);
    let json: usize = rows.iter().map(|[.., json]| json.len()).sum();
    report(
        "Bytes on the wire, to plain JSON",
        [proxy.bytes(), json].map(|bytes| bytes as f64 / 1e6),
        "MB",
        AtMost(0.2),
    );

    let client = Client::open(device.path());
    let edit = |number| {
        let object = client.resolve(&path(number)).unwrap()[0];
        let mut fields = client.handle(Open { id: object }).unwrap().fields.into_iter();
        let view = fields.find(|view| view.property.name == "Running hours").unwrap();
        FieldEdit {
            object,
            field: view.field,
            value: Some(Value::Integer(99_999)),
            seen: view.value,
        }
    };
    client.handle(SetValues { edits: (0..EDITS as u64).map(edit).collect() }).unwrap();
    let commit = seconds(|| {
        assert_eq!(
            client.handle(SyncNow { selection: Selection::All }).unwrap().pushed,
            EDITS as u64
        )
    });
    report(
        "Commit of 10,000 edits, to PouchDB",
        [commit, push].map(|seconds| EDITS as f64 / seconds),
        "edits a second",
        AtLeast(5.0),
    );
}

pub fn download_a_million(plant: &Plant, tenth: f64) -> Program {
    let Download { device, browsable, megabytes, .. } = median(plant, 3);
    report("Download of 1,000,000, to that of 100,000", [browsable, tenth], "s", AtMost(12.0));
    report("The device's memory, to the limit", [megabytes, 150.0], "MB", AtMost(1.0));
    let server = memory(plant.server.process(), "VmHWM").unwrap() as f64 / 1e6;
    report("The server's memory, to the limit", [server, 150.0], "MB", AtMost(1.0));
    device
}

pub fn nothing_new(plant: &Plant, devices: &[Program; 2]) {
    let [small, large] = devices.each_ref().map(|device| {
        let client = Client::open(device.path());
        let sync = |_| {
            seconds(|| {
                assert_eq!(client.handle(SyncNow { selection: Selection::All }).unwrap().pulled, 0)
            })
        };
        1000.0 * percentile(0.5, (0..300).map(sync))
    });
    report("Sync with nothing new at 1,000,000, to 1,000", [large, small], "ms", AtMost(1.2));
    let (proxy, device) = (Proxy::before(&plant.server), Program::device());
    device.run(&["login", &proxy.url, "--user", "ben"]);
    device.run(&["download", "/Plant/Area 0"]);
    let before = [proxy.requests(), proxy.bytes()];
    device.run(&["sync"]);
    report(
        "Its requests, to one",
        [(proxy.requests() - before[0]) as f64, 1.0],
        "requests",
        AtMost(1.0),
    );
    report(
        "Its bytes with headers, to the limit",
        [(proxy.bytes() - before[1]) as f64, 1000.0],
        "bytes",
        AtMost(1.0),
    );
}
