//! The workload: areas of 100 units of 100 pieces of equipment, each with 12 mixed properties.

use std::io::Write;

use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use crate::support::programs::Server;

const KINDS: [(&str, &str); 6] = [
    ("P", "pump"),
    ("V", "valve"),
    ("M", "motor"),
    ("FIT", "flow meter"),
    ("E", "heat exchanger"),
    ("T", "tank"),
];
pub const MAKERS: [&str; 8] =
    ["Aldmoor", "Brennick", "Corvane", "Dalvik", "Eisfeld", "Fontaro", "Gruvberg", "Halloran"];
const MEDIA: [&str; 5] = ["raw water", "steam", "caustic", "sludge", "instrument air"];
const STATES: [&str; 4] = ["good", "worn", "leaking", "overhauled"];

pub struct Plant {
    pub count: u64,
    pub server: Server,
}

/// The same for each run and each size.
pub fn equipment(number: u64) -> Map<String, Json> {
    let mut random = Rng::with_seed(number);
    let (letters, kind) = KINDS[random.usize(..KINDS.len())];
    let mut date = |years: std::ops::Range<u32>| {
        format!("{}-{:02}-{:02}", random.u32(years), random.u32(1..13), random.u32(1..29))
    };
    let (installed, inspected) = (date(1990..2024), date(2024..2027));
    let values = json!({
        "name": format!("{letters}-{number}"),
        "area": format!("Area {}", number / 10_000),
        "unit": format!("Unit {}", number / 100),
        "Service": format!("{} {kind}", MEDIA[random.usize(..MEDIA.len())]),
        "Manufacturer": MAKERS[random.usize(..MAKERS.len())],
        "Model": format!("{}{}-{}", random.uppercase(), random.uppercase(), 10 * random.u32(1..90)),
        "Serial number": format!("SN{:08X}", random.u32(..)),
        "Condition": STATES[random.usize(..STATES.len())],
        "Rated flow": f64::from(random.u32(1..9000)) / 10.0,
        "Design pressure": f64::from(random.u32(1..400)) / 10.0,
        "Size": 25 * random.u32(1..20),
        "Running hours": random.u32(..90_000),
        "In service": random.u32(..10) > 0,
        "Installed": installed,
        "Inspected": inspected,
    });
    values.as_object().unwrap().clone()
}

pub fn text(value: &Json) -> String {
    value.as_str().map_or_else(|| value.to_string(), String::from)
}

pub fn unit_path(number: u64) -> String {
    format!("/Plant/Area {}/Unit {}", number / 10_000, number / 100)
}

pub fn path(number: u64) -> String {
    format!("{}/{}", unit_path(number), text(&equipment(number)["name"]))
}

/// An object as plain JSON, with ids that ascend as Walkdown's do.
pub fn document(number: u64) -> Json {
    let id =
        |number: u64| uuid::Uuid::from_u64_pair(number, Rng::with_seed(number).u64(..)).to_string();
    let mut all = equipment(number);
    all.retain(|name, _| name != "area" && name != "unit");
    let ids = [
        ("_id", id(number)),
        ("parent", id((1 << 40) + number / 100)),
        ("class", "Equipment".into()),
    ];
    all.extend(ids.map(|(name, value)| (name.into(), value.into())));
    all.into()
}

impl Plant {
    pub fn new(count: u64) -> Self {
        let mut server = Server::empty();
        server.stop();
        let file = server.admin.at("plant.csv");
        let mut csv = std::io::BufWriter::new(std::fs::File::create(&file).unwrap());
        writeln!(csv, "{}", equipment(0).keys().cloned().collect::<Vec<_>>().join(",")).unwrap();
        for number in 0..count {
            writeln!(csv, "{}", equipment(number).values().map(text).collect::<Vec<_>>().join(","))
                .unwrap();
        }
        drop(csv);
        let flags = "--class Equipment --key name --under /Plant --group-by area --group-by unit";
        let report = server
            .admin
            .run(&["import", &file].into_iter().chain(flags.split(' ')).collect::<Vec<_>>());
        assert_eq!(report["created"], count);
        server.start();
        Self { count, server }
    }
}
