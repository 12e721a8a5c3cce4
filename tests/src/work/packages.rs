//! Templates, assignments and reports.

use serde_json::json;

use crate::support::pictures::{composed_page, composed_text, inspect};
use crate::support::programs::{PUMP, STATION, Server};

const TEMPLATE: &str = "/850 Maintenance/Pump check";

#[test]
fn a_template_gives_each_asset_a_package_with_a_sequence_of_its_own() {
    let mut server = Server::demo();
    let ana = server.device("ana", "/");
    server.stop();
    let (other, before) = (format!("{STATION}/P-122"), ana.status("/850 Maintenance", "tasks"));
    ana.refuses(&["task", &format!("{TEMPLATE}/2 Vibration"), "1"], "part of a template");
    ana.refuses(&["package", PUMP, &other], "not a template");
    assert_eq!(
        ana.run(&[
            "package",
            TEMPLATE,
            PUMP,
            &other,
            PUMP,
            "--assign",
            "ben",
            "--due",
            "2031-03-01"
        ])["ids"]
            .as_array()
            .unwrap()
            .len(),
        3
    );
    assert_eq!((ana.status(PUMP, "tasks"), ana.status("/850 Maintenance", "tasks")), (6.0, before));

    let package = format!("{PUMP}/Pump check 2");
    for (task, result) in [
        ("1 No leak at the seal", "yes"),
        ("2 Vibration", "3.3"),
        ("3 Grease the bearings", "done"),
    ] {
        ana.task(&format!("{package}/{task}"), result);
    }
    ana.run(&["confirm", &package]);
    ana.refuses(&["rename", &format!("{package}/2 Vibration"), "Other"], "is confirmed");
    assert_eq!(
        ana.lock(&format!("{other}/Pump check/3 Grease the bearings")),
        "Waits for 2 Vibration"
    );
    server.start();
    ana.commit();
    let ben = server.device("ben", PUMP);
    assert_eq!((ben.status(PUMP, "confirmed"), ben.value(PUMP, "Vibration")), (50.0, json!(3.3)));
}

#[test]
fn my_work_is_listed_by_due_date_and_comes_offline_with_its_equipment_and_documents() {
    let mut server = Server::demo();
    let ana = server.device("ana", "/");
    server.admin.run(&["group", "add", "Fitters", "ben"]);
    ana.run(&[
        "package",
        TEMPLATE,
        PUMP,
        "--assign",
        "Night shift, fitters",
        "--due",
        "2001-01-01",
    ]);
    ana.run(&["package", TEMPLATE, &format!("{STATION}/P-122"), "--assign", "benjamin"]);
    ana.commit();
    let ben = server.logged_in("ben");
    assert_eq!(
        ben.names(&["my-work", "--server"]),
        ["Pump check", "Intake round", "Overhaul of P-124"]
    );
    assert_eq!(ben.run(&["my-work"]), json!([]));
    ben.run(&["my-work", "--download"]);
    server.stop();

    assert!(ben.run(&["my-work"]).as_array().unwrap().iter().all(|entry| entry["offline"] == true));
    assert_eq!(ben.value(&format!("{STATION}/P-123"), "Type"), "Split case");
    ben.run(&[
        "document",
        "save",
        &format!("{STATION}/P&ID 120 Raw water pumping.pdf"),
        &ben.at("drawing.pdf"),
    ]);
    ben.refuses(&["show", "/200 Clarification/210 Flash mixing"], "on this device");
    for task in ben.run(&["tasks", &format!("{PUMP}/Pump check")]).as_array().unwrap() {
        ben.task(task["id"].as_str().unwrap(), "na");
    }
    ben.run(&["confirm", &format!("{PUMP}/Pump check")]);
    assert_eq!(ben.names(&["my-work"]), ["Intake round", "Overhaul of P-124"]);
}

#[test]
fn a_report_holds_results_limits_people_photos_signatures_and_marked_up_drawings() {
    const ROUND: &str = "/850 Maintenance/Intake round";
    let mut server = Server::demo();
    let (ana, partial) = (server.device("ana", "/"), server.logged_in("ben"));
    partial.run(&["download", "/850 Maintenance", "--depth", "1"]);
    server.stop();
    partial.refuses(&["report", ROUND, &partial.at("part.pdf")], "Download it first");
    let text = |name: &str, flags: &[&str]| {
        ana.run(&[&["report", ROUND, &ana.at(name)], flags].concat());
        let pdf = std::fs::read(ana.at(name)).unwrap();
        (composed_text(&pdf).replace('\n', " "), pdf)
    };
    assert!(text("draft.pdf", &[]).0.contains("Draft: this work package is not confirmed"));

    image::RgbImage::from_pixel(300, 200, [200, 30, 30].into()).save(ana.at("leak.png")).unwrap();
    ana.run(&["defect", PUMP, "Seal drips (two a minute)", "--photo", &ana.at("leak.png")]);
    let drawing = format!("{STATION}/P&ID 120 Raw water pumping.pdf");
    ana.add_marks(&drawing, json!([{ "page": 1, "kind": "line", "points": [[100, 100], [900, 700]], "color": "#00ff00", "width": 12 }]));
    let tasks = ana.run(&["tasks", ROUND]);
    for (index, result) in
        [(0, "na"), (1, "no"), (2, "2.55"), (3, "yes"), (4, "yes"), (6, "100,100 900,300")]
    {
        ana.task(tasks[index]["id"].as_str().unwrap(), result);
    }
    ana.run(&["confirm", ROUND]);
    let (english, pdf) = text("report.pdf", &[]);
    let expected = [
        "Intake round",
        "Not applicable",
        "Not OK",
        "2.55 bar",
        "Outside its limits",
        "1.8 to 2.4 bar",
        "Previous: 2.1 bar",
        "No longer necessary",
        "Signed",
        "ana",
        "Seal drips (two a minute)",
        "leak.png",
        "pumping.pdf, page 1",
    ];
    assert!(
        expected.iter().all(|words| english.contains(words)) && !english.contains("Draft"),
        "{english}"
    );
    let count = String::from_utf8(inspect("pdfinfo", &[], &pdf)).unwrap();
    let count: usize =
        count.lines().find_map(|line| line.strip_prefix("Pages:")).unwrap().trim().parse().unwrap();
    let has_colour = |pages: std::ops::RangeInclusive<usize>, colour: [u8; 3]| {
        pages.into_iter().any(|page| {
            let is_like = |pixel: &&image::Rgb<u8>| {
                (0..3).all(|part| pixel[part].abs_diff(colour[part]) < 20)
            };
            composed_page(&pdf, page, 50).into_rgb8().pixels().filter(is_like).count() > 300
        })
    };
    assert!(has_colour(1..=count - 1, [200, 30, 30]) && has_colour(count..=count, [0, 255, 0]));
    assert!(!text("german.pdf", &["--language", "de"]).0.contains("Not applicable"));
}
