//! The real parts that tests run on.

pub mod bluez;
pub mod http;
pub mod lab;
pub mod pcsc;
pub mod peers;
pub mod pictures;
pub mod postgres;
pub mod programs;
pub mod proxy;
pub mod terminal;
pub mod window;

use std::fmt::Write;
use std::path::PathBuf;
use std::time::{Duration, Instant};

/// A file in the corpus of real files.
pub fn corpus(name: &str) -> String {
    format!("{}/{name}", std::env::var("WALKDOWN_CORPUS").expect("WALKDOWN_CORPUS is not set"))
}

pub fn repository(path: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

/// A register of valves `V-1` and up, each with a size.
pub fn valves(count: u32) -> String {
    (1..=count).fold(String::from("tag,size\n"), |mut csv, number| {
        writeln!(csv, "V-{number},{}", 25 * (1 + number % 8)).unwrap();
        csv
    })
}

/// It only ends a test that has failed, so it allows for a machine that is busy with other work.
const PATIENCE: Duration = Duration::from_secs(90);

/// Tries until it works.
pub fn eventually<T>(mut attempt: impl FnMut() -> Result<T, String>) -> T {
    let deadline = Instant::now() + PATIENCE;
    loop {
        match attempt() {
            Ok(found) => return found,
            Err(why) => assert!(Instant::now() < deadline, "{why}"),
        }
        std::thread::sleep(Duration::from_millis(40));
    }
}

/// The markup that the manual on templates shows.
pub fn manual_examples() -> Vec<String> {
    examples("templates", "xml")
}

/// The blocks of one language on a page of the manual.
pub fn examples(page: &str, language: &str) -> Vec<String> {
    let manual = std::fs::read_to_string(repository(&format!("docs/{page}.md"))).unwrap();
    manual
        .split(&format!("```{language}"))
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap().into())
        .collect()
}

/// A figure of a process's memory in bytes: `VmRSS` for now, or `VmHWM` for its peak.
pub fn memory(process: u32, figure: &str) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find(|line| line.starts_with(figure))?;
    line.split_whitespace().nth(1)?.parse().ok().map(|kilobytes: u64| kilobytes << 10)
}

/// The CPU time of a process and its children, those that have ended included.
pub fn cpu_seconds(process: u32) -> f64 {
    let stat = std::fs::read_to_string(format!("/proc/{process}/stat")).unwrap_or_default();
    let times = stat.rsplit(") ").next().unwrap().split(' ').skip(11).take(4);
    let ticks: f64 = times.map(|ticks| ticks.parse::<f64>().unwrap()).sum();
    ticks / 100.0 + children(process).into_iter().map(cpu_seconds).sum::<f64>()
}

fn children(process: u32) -> Vec<u32> {
    let tasks = std::fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten();
    let listed: String =
        tasks.flat_map(|task| std::fs::read_to_string(task.path().join("children"))).collect();
    listed.split_whitespace().flat_map(str::parse).collect()
}
