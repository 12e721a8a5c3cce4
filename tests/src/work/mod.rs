//! Maintenance work. Each test in `rules`, `sequences` and `kinds` states one rule.

mod committing;
mod kinds;
mod packages;
mod rollups;
mod rules;
mod sequences;

use serde_json::Value as Json;

use crate::support::programs::{Program, Server};

/// A project with these objects, and a device that has all of it.
///
/// A line is `PATH CLASS` and then `NAME=VALUE` pairs, all parted by `|`. `after=PATH` adds a predecessor.
fn site(lines: &[&str]) -> (Server, Program) {
    let server = Server::empty();
    let model = "[[class]]\nname = 'Pump'\nproperties = [{ name = 'Gap', type = 'number' }, { name = 'Rated flow', type = 'integer' }]";
    server.admin.run(&["model", "apply", &server.admin.file("model.toml", model)]);
    let ana = server.device("ana", "/");
    for line in lines {
        let mut parts = line.split('|').map(str::trim);
        let (path, class) = parts.next().unwrap().split_once(' ').unwrap();
        let (parent, name) = path.rsplit_once('/').unwrap();
        ana.run(&["create", &format!("{parent}/"), "--class", class, "--name", name]);
        for (name, value) in parts.map(|pair| pair.split_once('=').unwrap()) {
            match name {
                "after" => ana.run(&["sequence", path, "--after", value]),
                _ => ana.run(&["set", path, name, value]),
            };
        }
    }
    ana.commit();
    (server, ana)
}

impl Program {
    #[track_caller]
    fn task(&self, path: &str, result: &str) -> Json {
        self.run(&["task", path, result])
    }

    #[track_caller]
    fn refuses(&self, arguments: &[&str], why: &str) {
        self.attempt(arguments).assert_fails(1, why);
    }

    /// Syncs, and finds that the server agrees with all of it.
    #[track_caller]
    fn commit(&self) {
        self.run(&["sync"]);
        assert_eq!(self.run(&["changes"]), serde_json::json!([]));
    }

    #[track_caller]
    fn progress(&self, path: &str) -> f64 {
        self.run(&["show", path])["progress"].as_f64().unwrap()
    }

    #[track_caller]
    fn status(&self, path: &str, figure: &str) -> f64 {
        self.run(&["show", path])["status"][figure].as_f64().unwrap_or(0.0)
    }

    /// Why it is locked, or nothing.
    #[track_caller]
    fn lock(&self, path: &str) -> String {
        self.run(&["show", path])["locked"].as_str().unwrap_or_default().into()
    }
}
