//! Scripts, actions, notifications and live values.

mod actions;
mod events;
mod limits;
pub mod live;
mod notifications;
mod sides;

use serde_json::Value as Json;

use crate::support::examples;
use crate::support::programs::{Outcome, Program, Server};

const V1: &str = "/Site/V-1";
const V2: &str = "/Site/V-2";

/// Writes the package of the manual's page on rules, and gives its path.
fn write_valves(admin: &Program) -> String {
    for script in examples("rules", "rhai") {
        admin.file(script.trim().lines().next().unwrap().trim_start_matches("// "), script.trim());
    }
    admin.file("package.toml", &examples("rules", "toml")[0])
}

/// A server with that package.
fn valves() -> Server {
    let server = Server::empty();
    let plan = server.admin.run(&["model", "apply", &write_valves(&server.admin)]);
    assert_eq!(plan["warnings"], serde_json::json!([]));
    server
}

fn attempt_model(server: &Server, toml: &str) -> Outcome {
    server.admin.attempt(&["model", "apply", &server.admin.file("more.toml", toml)])
}

#[track_caller]
fn apply(server: &Server, toml: &str) {
    let outcome = attempt_model(server, toml);
    assert_eq!(outcome.status, 0, "{}", outcome.stderr);
}

/// One member of each item of a list.
fn each(list: &Json, member: &str) -> Vec<String> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| item[member].as_str().unwrap_or_default().into())
        .collect()
}
