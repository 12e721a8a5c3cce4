//! The file for support tells the state of a device, and none of its secrets.

use serde_json::{Value as Json, json};

use crate::support::programs::{PASSWORD, PUMP, Program, Server};

fn diagnostics(device: &Program) -> (Json, String) {
    device.run(&["diagnostics", &device.at("support.txt")]);
    let text = std::fs::read_to_string(device.at("support.txt")).unwrap();
    (serde_json::from_str(text.split("\n\n").next().unwrap()).unwrap(), text)
}

#[test]
fn they_hold_the_settings_and_the_log_but_no_password_token_key_or_value() {
    let server = Server::demo();
    let ana = server.device("ana", PUMP);
    ana.run(&["set", PUMP, "Remarks", "The safe opens with 4711-0815"]);
    let mut file: Json =
        serde_json::from_slice(&std::fs::read(ana.at("device.json")).unwrap()).unwrap();
    file["map"]["tile_url"] =
        "https://me:hunter2@tiles.example/pathkey/{z}/{x}/{y}.png?key=querykey".into();
    ana.file("device.json", file.to_string());
    let saved = &file["connections"][0];
    let [token, verifier] =
        [&saved["token"]["file"], &saved["verifier"]].map(|secret| secret.as_str().unwrap());
    ana.file("logs/walkdown.2026-01-01.log", "too old\n".repeat(5) + &*"a line\n".repeat(999));
    ana.file(
        "logs/walkdown.2026-01-02.log",
        format!("sent {token} to https://b.example/?key=logkey today\n"),
    );

    let (facts, text) = diagnostics(&ana);
    let project = &facts["device"]["projects"][0];
    assert_eq!(
        json!([project["user"], project["server"], project["uncommitted"]["pending"]]),
        json!(["ana", server.url(), 1])
    );
    assert_eq!(facts["device"]["tile_server"], "https://tiles.example");
    assert!(text.ends_with("a line\nsent … to https://b.example today\n"), "{text}");
    for secret in [
        PASSWORD,
        token,
        verifier,
        "4711-0815",
        "hunter2",
        "pathkey",
        "querykey",
        "logkey",
        "too old",
    ] {
        assert!(!text.contains(secret), "{secret}");
    }
    ana.attempt(&["diagnostics", &ana.at("support.txt")]).assert_fails(1, "support.txt");
}

#[test]
fn they_tell_why_a_device_does_not_open() {
    let device = Program::device();
    device.file("device.json", "{ cut");
    let (facts, _) = diagnostics(&device);
    assert!(facts["device"]["error"].as_str().unwrap().contains("device.json cannot be read"));
}
