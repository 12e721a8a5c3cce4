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
pub mod usage;
pub mod window;

use std::fmt::Write;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU16, Ordering};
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

/// A loopback address of a server's own, so that no other test takes its port while it is stopped.
fn own_host() -> String {
    static COUNT: AtomicU16 = AtomicU16::new(0);
    let count = COUNT.fetch_add(1, Ordering::Relaxed);
    format!("127.0.{}.{}", count / 250, 2 + count % 250)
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
