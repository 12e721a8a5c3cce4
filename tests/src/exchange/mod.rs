//! Data on its way in and out.

mod api;
mod exports;
mod forms;
mod jobs;
mod large;
mod packages;
mod webdav;
mod xml;

use serde_json::{Value as Json, json};

use crate::support::programs::Program;

/// Created, updated, unchanged and failed.
pub fn counts(report: &Json) -> Json {
    json!(["created", "updated", "unchanged", "failed"].map(|name| &report[name]))
}

/// A server's data folder with an empty project, which is not served.
fn project() -> Program {
    let admin = Program::server();
    admin.run(&["init"]);
    admin
}

fn everything(admin: &Program) -> Json {
    admin.run(&["export", "/", "--format", "json"])
}

/// Has a real spreadsheet program open a file and save it as another.
fn resave(from: &str, to: &str) {
    let saved = std::process::Command::new("ssconvert")
        .args([from, to])
        .env("LC_ALL", "C.UTF-8")
        .output()
        .unwrap();
    assert!(saved.status.success(), "{}", String::from_utf8_lossy(&saved.stderr));
}
