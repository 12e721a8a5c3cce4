//! Queries give the same results on a device and on the server.

use serde_json::{Value as Json, json};

use crate::support::programs::{AREA, PUMP, Program, Server};

const PLANETS: &str = "Name,Type,Diameter,Mass,Has rings
Mercury,Terrestrial,4878,0.055,no\nVenus,Terrestrial,12104,0.949,no\nEarth,Terrestrial,12756,1.0,no
Mars,Terrestrial,6787,0.107,no\nJupiter,Jovian,142800,318.0,yes\nSaturn,Jovian,120000,95.0,yes
Uranus,Jovian,51118,15.0,yes\nNeptune,Jovian,49528,17.0,yes\n";
const MOONS: &str = "Name,Planet,Diameter
Moon,Earth,3476\nDeimos,Mars,8\nPhobos,Mars,28\nCallisto,Jupiter,4800\nEuropa,Jupiter,3126\nGanymede,Jupiter,5276
Io,Jupiter,3629\nEnceladus,Saturn,498\nIapetus,Saturn,1436\nOberon,Uranus,1526\nTitania,Uranus,1578\nTriton,Neptune,2705\n";

fn sky() -> (Server, Program) {
    let server = Server::empty();
    for (class, table) in [("Planet", PLANETS), ("Moon", MOONS)] {
        server.admin.run(&[
            "import",
            &server.admin.file(&format!("{class}.csv"), table),
            "--class",
            class,
            "--under",
            "/Sky",
        ]);
    }
    let device = server.device("ana", "/");
    (server, device)
}

#[track_caller]
fn on_both_sides(device: &Program, query: Json) -> Json {
    let file = device.file("query.json", query.to_string());
    let here = device.run(&["query", &file]);
    assert_eq!(here, device.run(&["query", &file, "--server"]), "{query}");
    here
}

#[track_caller]
fn names(device: &Program, query: Json) -> String {
    let found = on_both_sides(device, query);
    let names =
        found["objects"].as_array().unwrap().iter().map(|object| object["name"].as_str().unwrap());
    names.collect::<Vec<_>>().join(", ")
}

fn test(field: &str, op: &str, value: impl Into<Json>) -> Json {
    json!({ "field": field, "op": op, "value": value.into() })
}

#[test]
fn planets_are_filtered_ordered_and_paged() {
    let (_server, device) = sky();
    let planets = |filter: Json, order: &[&str]| {
        let order: Vec<_> = order.iter().map(|field| json!({ "field": field })).collect();
        names(&device, json!({ "classes": ["Planet"], "where": filter, "order": order }))
    };
    let both = |a, b| json!({ "all": [a, b] });
    assert_eq!(
        planets(both(test("Name", "ends_with", "s"), test("Diameter", ">=", 10000)), &["Name"]),
        "Uranus, Venus"
    );
    assert_eq!(
        planets(json!({}), &["Diameter"]),
        "Mercury, Mars, Venus, Earth, Neptune, Uranus, Saturn, Jupiter"
    );
    assert_eq!(planets(test("Has rings", "=", true), &[]), "Jupiter, Saturn, Uranus, Neptune");
    let heavy = [("Terrestrial", 0.5), ("Jovian", 50.0)]
        .map(|(kind, mass)| both(test("Type", "=", kind), test("Mass", ">=", mass)));
    assert_eq!(planets(json!({ "any": heavy }), &[]), "Venus, Earth, Jupiter, Saturn");
    assert_eq!(planets(test("Type", "=", "Terrestrial"), &[]), "Mercury, Venus, Earth, Mars");
    assert_eq!(planets(test("Type", "=", "Terrestrial"), &["Name"]), "Earth, Mars, Mercury, Venus");
    assert_eq!(
        planets(both(test("Diameter", ">", 5000), test("Diameter", "<", 15000)), &["Name"]),
        "Earth, Mars, Venus"
    );
    assert_eq!(planets(test("Mass", "between", json!([1, 17])), &[]), "Earth, Uranus, Neptune");
    assert_eq!(planets(json!({ "not": test("Name", "contains_any", "R s") }), &[]), "Neptune");

    let page = |offset: u32| {
        names(
            &device,
            json!({ "classes": ["Planet"], "order": [{ "field": "Name" }], "offset": offset, "limit": 4 }),
        )
    };
    assert_eq!(
        [page(0), page(4)],
        ["Earth, Jupiter, Mars, Mercury", "Neptune, Saturn, Uranus, Venus"]
    );
}

#[test]
fn planets_and_moons_are_grouped_and_found_together() {
    let (_server, device) = sky();
    let groups = |classes: Json, by: &[&str], figures: &[(&str, &str)]| {
        let by: Vec<_> = by.iter().map(|field| json!({ "field": field })).collect();
        let figures: Vec<_> = figures
            .iter()
            .map(|(function, field)| json!({ "function": function, "field": field }))
            .collect();
        let found = on_both_sides(
            &device,
            json!({ "classes": classes, "groups": by, "aggregates": figures }),
        );
        json!(
            found["groups"]
                .as_array()
                .unwrap()
                .iter()
                .map(|group| [&group["keys"], &group["figures"]])
                .collect::<Vec<_>>()
        )
    };
    let (planets, both) = (json!(["Planet"]), json!(["Planet", "Moon"]));
    assert_eq!(
        groups(planets.clone(), &["Type"], &[]),
        json!([[["Jovian"], []], [["Terrestrial"], []]])
    );
    assert_eq!(groups(planets.clone(), &[], &[("sum", "Mass")]), json!([[[], [447.111]]]));
    assert_eq!(
        groups(planets, &["Type"], &[("average", "Diameter")]),
        json!([[["Jovian"], [90861.5]], [["Terrestrial"], [9131.25]]])
    );
    assert_eq!(
        groups(both.clone(), &[], &[("min", "Diameter"), ("max", "Diameter"), ("count", "Mass")]),
        json!([[[], [8, 142800, 8]]])
    );
    // Of 8 and 28, as a sample. One moon alone has no spread.
    let spread = groups(
        json!(["Moon"]),
        &["Planet"],
        &[("variance", "Diameter"), ("deviation", "Diameter")],
    );
    assert_eq!(
        [&spread[0], &spread[2]],
        [&json!([["Earth"], [null, null]]), &json!([["Mars"], [200.0, 200f64.sqrt()]])]
    );

    assert_eq!(
        names(&device, json!({ "classes": both })),
        "Mercury, Venus, Earth, Mars, Jupiter, Saturn, Uranus, Neptune, Moon, Deimos, Phobos, Callisto, Europa, Ganymede, Io, \
         Enceladus, Iapetus, Oberon, Titania, Triton"
    );
    let only = |class: &str, test: Json| json!({ "for_classes": [class], "all": [test] });
    let filter = json!({ "all": [test("Name", "contains", "a"), only("Planet", test("Mass", ">", 1)), only("Moon", test("Diameter", ">", 1500))] });
    assert_eq!(
        names(&device, json!({ "classes": both, "where": filter })),
        "Saturn, Uranus, Callisto, Europa, Ganymede, Titania"
    );
}

#[test]
fn the_bin_the_user_the_time_and_traits_count_alike() {
    let (server, ana) = sky();
    let ben = server.device("ben", "/");
    for (device, name) in [(&ana, "Luna"), (&ben, "Selene")] {
        device.run(&["create", "/Sky/Earth", "--class", "Moon", "--name", name]);
        device.run(&[
            "set",
            &format!("/Sky/Earth/{name}"),
            "Seen",
            if name == "Luna" { "2001-01-01" } else { "2999-01-01" },
        ]);
        device.run(&["sync"]);
    }
    ana.run(&["sync"]);
    assert_eq!(
        names(&ana, json!({ "where": test("Author", "=", json!({ "current": "user" })) })),
        "Luna"
    );
    assert_eq!(
        names(&ana, json!({ "where": test("Seen", ">", json!({ "now": "30d" })) })),
        "Selene"
    );
    let created = |offset| {
        names(
            &ana,
            json!({ "where": { "text": "luna", "all": [test("Created", ">", json!({ "now": offset }))] } }),
        )
    };
    assert_eq!([created("-1h"), created("1h")], ["Luna", ""]);

    ana.run(&["delete", "/Sky/Earth"]);
    ana.run(&["sync"]);
    let scope = |deleted| {
        names(
            &ana,
            json!({ "deleted": deleted, "where": test("Name", "in", json!(["earth", "Luna", "Mars"])) }),
        )
    };
    assert_eq!(
        ["exclude", "only", "include"].map(scope),
        ["Mars", "Earth, Luna", "Earth, Luna, Mars"]
    );
}

#[test]
fn a_faulty_query_names_its_fault() {
    let (_server, device) = sky();
    let faults = [
        (json!({ "classes": ["Comet"] }), "There is no class Comet"),
        (json!({ "where": { "field": "Mass", "op": ">" } }), "The test of Mass needs a value"),
        (json!({ "where": test("Mass", "~", 1) }), "unknown variant `~`"),
        (
            json!({ "where": test("Created", ">", json!({ "now": "soon" })) }),
            "“soon” is not an offset",
        ),
        (json!({ "where": test("Mass", ">", "heavy") }), "Mass takes a number"),
        (json!({ "where": test("Due", ">", "soon") }), "Due takes"),
        (json!({ "were": {} }), "unknown field `were`"),
    ];
    for (query, fault) in faults {
        for side in [&[][..], &["--server"]] {
            device
                .attempt(
                    &[&["query", &device.file("query.json", query.to_string())], side].concat(),
                )
                .assert_fails(1, fault);
        }
    }
    let misspelt = device.attempt(&[
        "query",
        &device.file("query.json", json!({ "where": test("Mas", ">", 1) }).to_string()),
    ]);
    assert!(misspelt.stderr.contains("No class has a property Mas"));
}

#[test]
fn a_query_object_lists_its_results_and_its_criteria_are_no_changes_even_for_a_viewer() {
    const SHAKING: &str = "/900 Worklists/Machines that shake";
    let server = Server::demo();
    let ana = server.device("ana", "/");
    ana.run(&["set", PUMP, "Vibration", "40"]);
    ana.run(&["sync"]);
    server.admin.run(&["user", "role", "ben", "viewer"]);
    let ben = server.device("ben", "/");
    let many = ben.names(&["ls", SHAKING]);
    assert!(many.len() > 1 && many[0] == "P-121", "{many:?}");

    ben.run(&["set", SHAKING, "At least", "30"]);
    assert_eq!(
        (ben.names(&["ls", SHAKING]), ben.run(&["changes"])),
        (vec!["P-121".to_owned()], json!([]))
    );
    ben.run(&["set", SHAKING, "Name or words", "blower sludge"]);
    assert!(ben.names(&["ls", SHAKING]).is_empty());
    ben.run(&["sync"]);
    ana.run(&["sync"]);
    assert_eq!(
        (ben.value(SHAKING, "At least"), ana.value(SHAKING, "At least")),
        (json!(30.0), json!(4.0))
    );
}

#[test]
fn the_server_adds_the_hits_that_the_device_lacks() {
    let server = Server::demo();
    let device = server.device("ana", AREA);
    assert!(device.names(&["search", "p722"]).is_empty());
    assert_eq!(device.names(&["search", "p722", "--server"]), ["P-722"]);
    assert_eq!(device.names(&["search", "p121", "--server"]), device.names(&["search", "p121"]));
}
