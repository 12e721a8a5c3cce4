//! What a user meets just after installing: help, completions, and a missing PDFium.

use std::process::{Command, Stdio};

use crate::support::programs::{Outcome, PASSWORD, Program, STATION, Server, fetched, program};
use crate::support::repository;

fn printed(command: &mut Command) -> String {
    let output = command.stdin(Stdio::null()).output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// A shell in a data folder, which has the programs on its path.
fn shell(folder: &Program, line: &str) -> String {
    let path = format!("{}:/usr/bin:/bin", program("walkdown-cli").parent().unwrap().display());
    let variables =
        [("PATH", &*path), ("WALKDOWN_PASSWORD", PASSWORD), ("WALKDOWN_KEYRING", "off")];
    let mut bash = Command::new("bash");
    bash.args(["-ec", line]).current_dir(folder.path()).envs(variables);
    printed(bash.env("WALKDOWN_DATA", folder.path()))
}

fn examples(name: &str) -> Vec<String> {
    let help = printed(Command::new(program(name)).arg("--help"));
    help.split_once("Examples:\n").unwrap().1.lines().map(|line| line.trim().to_owned()).collect()
}

#[test]
fn the_examples_in_the_help_work_one_after_the_other() {
    let admin = Program::server();
    admin.file("pumps.csv", "Tag,Flow\nP-1,12\n");
    let mut lines = examples("walkdown-server");
    let address =
        lines.pop().unwrap().strip_prefix("walkdown-server serve --listen ").unwrap().to_owned();
    shell(&admin, &lines.join("\n"));
    let (server, device) = (Server::serving(admin), Program::device());
    shell(&device, &examples("walkdown-cli").join("\n").replace(&address, &server.address));
    assert_eq!(server.device("ana", STATION).value(&format!("{STATION}/P-121"), "Vibration"), 3.2);
}

#[test]
fn bash_completes_the_commands_of_each_program() {
    for (name, begun, whole) in [
        ("walkdown-cli", "downl", "download"),
        ("walkdown-server", "back", "backup"),
        ("walkdown", "get", "get-pdfium"),
    ] {
        let script = format!(
            "source <({name} completions bash); COMP_WORDS=({name} {begun}); COMP_CWORD=1
             $(complete -p {name} | sed 's/.*-F //; s/ .*//') {name} {begun} {name}; echo ${{COMPREPLY[@]}}"
        );
        assert_eq!(shell(&Program::device(), &script).trim(), whole);
    }
}

#[test]
fn without_pdfium_all_else_works_and_the_message_names_the_command_that_gets_it() {
    let server = Server::demo();
    let ana = server.device("ana", STATION);
    // Alone in its folder, as `cargo install` leaves it.
    let alone = ana.file("cargo/bin/walkdown-cli", "");
    std::fs::remove_file(&alone).unwrap();
    printed(Command::new("cp").arg(program("walkdown-cli")).arg(&alone));
    let wheels = fetched(&format!("pdfium-{}", walkdown_pdfium::VERSION));
    let attempt = |wheels: &std::path::Path, arguments: &[&str]| {
        let mut cli = Command::new(&alone);
        cli.env("XDG_DATA_HOME", ana.at("share"))
            .env("PIP_NO_INDEX", "1")
            .env("PIP_FIND_LINKS", wheels);
        Outcome::of(cli.arg("--data").arg(ana.path()).args(arguments))
    };
    let export =
        ["export-pdf", &format!("{STATION}/P&ID 120 Raw water pumping.pdf"), &ana.at("out.pdf")];
    assert_eq!(attempt(&wheels, &["set", &format!("{STATION}/P-121"), "Speed", "990"]).status, 0);
    attempt(&wheels, &export).assert_fails(1, "Run “walkdown-cli get-pdfium”");

    attempt(ana.path(), &["get-pdfium"]).assert_fails(1, "PDFium cannot be fetched");
    assert_eq!(std::fs::read_dir(ana.at("share/walkdown-pdfium")).unwrap().count(), 0);
    attempt(&wheels, &["get-pdfium"]).assert_fails(0, "");
    attempt(&wheels, &export).assert_fails(0, "");
}

#[test]
fn the_desktop_entry_is_valid() {
    let entry = repository("packaging/walkdown/usr/share/applications/walkdown.desktop");
    assert_eq!(printed(Command::new("desktop-file-validate").arg(entry)), "");
}
