//! What a technician waits for, through the commands that the UI sends.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use fastrand::Rng;
use walkdown_api::{Children, Handle, Open, SaveValue, Scan, ScanKind, Search};
use walkdown_client::Client;
use walkdown_model::{DecimalMark, ObjectId};

use super::Target::{AtLeast, AtMost};
use super::peers::Plain;
use super::plant::{MAKERS, Plant, equipment, path, text, unit_path};
use super::{percentile, report, seconds};
use crate::support::programs::Program;
use crate::support::repository;
use crate::support::window::Window;

const SAMPLES: usize = 1000;
/// As many hits as the app asks for.
const HITS: u32 = 200;

fn milliseconds(work: impl FnOnce()) -> f64 {
    1000.0 * seconds(work)
}

fn find(client: &Client, path: &str) -> ObjectId {
    client.resolve(path).unwrap()[0]
}

fn open(client: &Client, id: ObjectId) -> f64 {
    milliseconds(|| assert!(client.handle(Open { id }).unwrap().fields.len() >= 12))
}

fn list(client: &Client, parent: ObjectId) -> f64 {
    let page = Children { parent, offset: 0, limit: 100, arrangement: Default::default() };
    milliseconds(|| assert_eq!(client.handle(page).unwrap().items.len(), 100))
}

fn scan(client: &Client, text: String) -> f64 {
    let scan = Scan { text, kind: ScanKind::Code, on_server: false };
    milliseconds(|| assert!(client.handle(scan).unwrap().is_sure))
}

fn save(client: &Client, object: ObjectId) -> f64 {
    let mut fields = client.handle(Open { id: object }).unwrap().fields.into_iter();
    let view = fields.find(|view| view.property.name == "Running hours").unwrap();
    let text = (view.value.as_ref().unwrap().as_number().unwrap() + 1.0).to_string();
    let edit =
        SaveValue { object, field: view.field, text, mark: DecimalMark::Point, seen: view.value };
    milliseconds(|| drop(client.handle(edit).unwrap()))
}

pub fn browsing(plants: [&Plant; 2], devices: &[Program; 2]) {
    let [small, large] = [0, 1].map(|at| {
        let (client, mut random) = (Client::open(devices[at].path()), Rng::with_seed(1));
        let numbers: Vec<_> = (0..SAMPLES).map(|_| random.u64(..plants[at].count)).collect();
        // All are found first, so that finding one does not warm the cache for it.
        let ids = |path: fn(u64) -> String| {
            numbers.iter().map(|number| find(&client, &path(*number))).collect::<Vec<_>>()
        };
        [
            percentile(0.95, ids(path).into_iter().map(|id| open(&client, id))),
            percentile(0.95, ids(unit_path).into_iter().map(|id| list(&client, id))),
            percentile(
                0.95,
                numbers.iter().map(|number| scan(&client, text(&equipment(*number)["name"]))),
            ),
        ]
    });
    for (at, name) in ["Opening an object", "A page of children", "A scan"].into_iter().enumerate()
    {
        report(
            &format!("{name} at 1,000,000, to 1,000 (p95)"),
            [large[at], small[at]],
            "ms",
            AtMost(2.0),
        );
    }
}

pub fn searching(plant: &Plant, device: &Program) {
    let (client, plain, mut random) =
        (Client::open(device.path()), Plain::with_texts(plant.count), Rng::with_seed(2));
    let rare = (0..20).map(|_| text(&equipment(random.u64(..plant.count))["Serial number"]));
    let common = MAKERS
        .iter()
        .chain(&["pump", "valve", "steam", "leaking"])
        .cycle()
        .take(20)
        .map(ToString::to_string);
    for (kind, words) in [("rare", rare.collect::<Vec<_>>()), ("common", common.collect())] {
        let times = |word: &String| {
            let (mut found, mut expected) = (0, 0);
            let search = Search { text: word.clone(), limit: HITS, among: None };
            let times = (
                milliseconds(|| expected = plain.like(word, HITS)),
                milliseconds(|| found = client.handle(search).unwrap().items.len()),
            );
            assert_eq!(found, expected, "{word}");
            times
        };
        let (theirs, ours): (Vec<_>, Vec<_>) = words.iter().map(times).unzip();
        let figures = [theirs, ours].map(|times| percentile(0.95, times));
        report(
            &format!("A LIKE scan of 1,000,000, to a search for a {kind} word (p95)"),
            figures,
            "ms",
            AtLeast(50.0),
        );
    }
}

pub fn saving(plant: &Plant, device: &Program) {
    let (client, mut plain, mut random) =
        (Client::open(device.path()), Plain::new(), Rng::with_seed(3));
    let both = |number: usize| {
        let row = [number.to_string(), "P-1".into(), "{}".into()];
        (
            save(&client, find(&client, &path(random.u64(..plant.count)))),
            1000.0 * plain.insert(&[row]),
        )
    };
    let (ours, theirs): (Vec<_>, Vec<_>) = (0..300).map(both).unzip();
    report(
        "Saving one edit, to one durable commit",
        [ours, theirs].map(|times| percentile(0.5, times)),
        "ms",
        AtMost(2.0),
    );
}

pub fn during_a_download(plant: &Plant) {
    let device = plant.server.device("ben", "/Plant/Area 0");
    let (client, mut random) = (Client::open(device.path()), Rng::with_seed(4));
    let mut work = |goes_on: &dyn Fn(usize) -> bool| {
        let (mut browsing, mut editing, mut disk) = (Vec::new(), Vec::new(), Vec::new());
        let mut plain = Plain::new();
        while goes_on(editing.len()) {
            let number = random.u64(..10_000);
            let [unit, object] = [unit_path(number), path(number)].map(|path| find(&client, &path));
            browsing.push(list(&client, unit) + open(&client, object));
            editing.push(save(&client, object));
            std::thread::sleep(Duration::from_millis(25));
            disk.push(
                1000.0 * plain.insert(&[[disk.len().to_string(), "P-1".into(), "{}".into()]]),
            );
            std::thread::sleep(Duration::from_millis(25));
        }
        [browsing, editing, disk].map(|times| percentile(0.95, times))
    };
    let (idle, is_done) = (work(&|count| count < 200), AtomicBool::new(false));
    let busy = std::thread::scope(|threads| {
        threads.spawn(|| {
            let outcome = client.download(find(&client, "/Plant"), None, |_, _| {});
            is_done.store(true, Relaxed);
            outcome.unwrap()
        });
        work(&|_| !is_done.load(Relaxed))
    });
    report("Browsing during a download, to idle (p95)", [busy[0], idle[0]], "ms", AtMost(3.0));
    report("Editing during a download, to idle (p95)", [busy[1], idle[1]], "ms", AtMost(3.0));
    println!(
        "A plain commit to another file takes {:.2} ms meanwhile, and {:.2} ms when idle (p95)",
        busy[2], idle[2]
    );
}

pub fn starting(devices: &[Program; 2]) {
    let empty = Program::device();
    let start = |(program, data): (&str, &Program)| {
        // Now and then WebKitWebDriver takes three seconds to attach, to any program.
        let mut attempts = (0..30).map(|_| Window::open_program(program, data.path(), &[]));
        let window =
            attempts.find(|window| window.started.elapsed() < Duration::from_secs(3)).unwrap();
        while window.script("return !document.querySelector('.row')", &[]) == true {
            assert!(window.started.elapsed() < Duration::from_secs(30), "{program} shows no list");
            std::thread::sleep(Duration::from_millis(5));
        }
        1000.0 * window.started.elapsed().as_secs_f64()
    };
    let runs = [(); 7].map(|()| {
        [("examples/empty", &empty), ("walkdown", &devices[0]), ("walkdown", &devices[1])]
            .map(start)
    });
    let [empty, small, large] = [0, 1, 2].map(|at| percentile(0.5, runs.map(|run| run[at])));
    report("Start at 1,000,000, to 1,000", [large, small], "ms", AtMost(1.2));
    report("The same, to an empty Tauri window", [large, empty], "ms", AtMost(2.0));

    let wasm = std::fs::read(repository("ui/dist/walkdown-ui_bg.wasm")).unwrap();
    let packed = zstd::bulk::compress(&wasm, 19).unwrap().len() as f64 / 1e6;
    report("The UI's wasm with zstd -19, to the limit", [packed, 1.5], "MB", AtMost(1.0));
}
