//! Tables that do not fit into memory.

use std::fmt::Write;
use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::time::{Duration, Instant};

use serde_json::json;

use super::{counts, everything, project};
use crate::support::programs::Running;
use crate::support::usage::memory;

/// Keys in no order, and each row's parent further down in the file.
fn register(rows: u64) -> String {
    let tag = |number: u64| format!("T-{}", number * 7919 % rows);
    (0..rows).rev().fold(
        "tag,parent,hall,flow,duty,due,remark\n".into(),
        |mut csv: String, number| {
            let parent = if number < 10 { String::new() } else { tag(number / 50) };
            let (hall, flow, day) = (number % 7, number % 977, 1 + number % 28);
            writeln!(
                csv,
                "{},{parent},Hall {hall},{flow}.5,yes,2025-03-{day:02},Remark {number}",
                tag(number)
            )
            .unwrap();
            csv
        },
    )
}

#[test]
fn a_killed_import_leaves_the_project_as_it_was_and_the_next_one_does_all() {
    let admin = project();
    let file = admin.file("large.csv", register(40_000) + "T-0,,,,,,\nA,B,,,,,\nB,A,,,,,\n");
    let command = ["import", &file, "--parent", "parent", "--under", "/New"];
    let mut running = Running(admin.command(&command).stderr(Stdio::piped()).spawn().unwrap());
    let mut progress = BufReader::new(running.0.stderr.take().unwrap()).lines();
    assert_eq!(progress.next().unwrap().unwrap(), "10000 of 40003 rows");
    drop(running);
    assert_eq!([everything(&admin), admin.run(&["model", "list"])], [json!([]), json!([])]);

    let outcome = admin.attempt(&command);
    assert_eq!(counts(&outcome.json), json!([40_000, 0, 0, 3]));
    outcome.assert_fails(1, "row 40002: Its key “T-0” is also that of row 40001");
    outcome.assert_fails(1, "row 40004: The parents of “B” form a cycle");
}

#[test]
#[ignore = "a benchmark; `cargo xtask bench` runs it"]
fn pace_of_importing_100_000_rows_and_a_million() {
    let [small, large] = [100_000, 1_000_000].map(|rows| {
        let admin = project();
        let file = admin.file("large.csv", register(rows));
        let mut command = admin.command(&["import", &file, "--parent", "parent"]);
        let (start, mut peak) = (Instant::now(), 0);
        let mut running =
            Running(command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap());
        while running.0.try_wait().unwrap().is_none() {
            peak = memory(running.0.id(), "VmHWM").unwrap_or(peak);
            std::thread::sleep(Duration::from_millis(20));
        }
        assert!(running.0.wait().unwrap().success());
        [start.elapsed().as_secs_f64(), peak as f64 / 1e6]
    });
    println!(
        "A million rows: {:.0} s and {:.0} MB, which is {:.1} and {:.2} times that of 100,000",
        large[0],
        large[1],
        large[0] / small[0],
        large[1] / small[1]
    );
}
