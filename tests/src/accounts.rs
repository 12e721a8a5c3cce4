//! Logins, tokens, devices, profiles and TLS.

use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};

use rcgen::{BasicConstraints, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair};
use serde_json::{Value as Json, json};

use crate::support::eventually;
use crate::support::programs::{Outcome, PUMP, Program, Running, Server};

fn with_password(device: &Program, password: &str, arguments: &[&str]) -> Outcome {
    Outcome::of(device.command(arguments).env("WALKDOWN_PASSWORD", password))
}

fn stored_token(device: &Program) -> Json {
    let file: Json =
        serde_json::from_slice(&std::fs::read(device.path().join("device.json")).unwrap()).unwrap();
    file["connections"][0]["token"].clone()
}

#[test]
fn a_second_user_of_a_tablet_reaches_neither_the_data_nor_the_changes_of_the_first() {
    let mut server = Server::demo();
    let (tablet, url) = (server.device("ana", PUMP), server.url());
    let pump = tablet.run(&["show", PUMP])["id"].as_str().unwrap().to_owned();
    tablet.run(&["set", PUMP, "Speed", "1"]);
    tablet.run(&["login", &url, "--user", "ben"]);
    assert_eq!((tablet.run(&["changes"]), stored_token(&tablet)), (json!([]), Json::Null));
    tablet.attempt(&["show", &pump]).assert_fails(1, "not on the device");
    assert_eq!(tablet.run(&["revert", "/", "--recursive"])["reverted"], 0);
    assert_eq!(tablet.run(&["sync"])["pushed"], 0);

    server.stop();
    tablet.run(&["logout"]);
    with_password(&tablet, "guess", &["login", &url, "--user", "ana"])
        .assert_fails(1, "password is wrong");
    tablet.attempt(&["changes"]).assert_fails(1, "Log in first");
    tablet
        .attempt(&["login", &url, "--user", "ANA"])
        .assert_fails(0, "checked the password itself");
    assert_eq!(tablet.value(PUMP, "Speed"), 1);
    tablet.run(&["check-password"]);
    with_password(&tablet, "guess", &["check-password"]).assert_fails(1, "password is wrong");
}

#[test]
fn guessing_is_slowed_on_the_server_and_on_a_device_that_is_offline() {
    let mut server = Server::demo();
    let (tablet, url) = (server.logged_in("ana"), server.url());
    let login = ["login", &url, "--user", "ana"];
    for _ in ["online", "offline"] {
        (0..5).for_each(|_| with_password(&tablet, "guess", &login).assert_fails(1, "is wrong"));
        tablet.attempt(&login).assert_fails(1, "Too many wrong passwords");
        server.stop();
    }
}

#[test]
fn a_login_that_has_ended_costs_no_work() {
    let server = Server::demo();
    let ana = server.device("ana", PUMP);
    ana.run(&["set", PUMP, "Speed", "1"]);
    server.admin.run(&["user", "disable", "ana"]);
    ana.attempt(&["sync"]).assert_fails(1, "Log in again");
    ana.attempt(&["login", &server.url(), "--user", "ana"]).assert_fails(1, "is wrong");
    server.admin.run(&["user", "password", "ana"]);
    ana.run(&["login", &server.url(), "--user", "ana"]);
    assert_eq!(ana.run(&["sync"])["pushed"], 1);
}

#[test]
fn a_server_can_admit_known_devices_only_and_revoke_one() {
    let server = Server::demo();
    let known = server.logged_in("ben");
    server.admin.run(&["config", "--known-devices-only", "true"]);
    known.run(&["sync"]);
    let (tablet, url) = (Program::device(), server.url());
    let refused = tablet.attempt(&["login", &url, "--user", "ana"]);
    let id = tablet.run(&["status"])["device"].as_str().unwrap().to_owned();
    refused.assert_fails(1, &format!("not admitted yet. Give an admin its id: {id}"));
    assert_eq!(server.admin.run(&["device", "list"])[1]["state"], "waiting");

    server.admin.run(&["device", "admit", &id]);
    tablet.run(&["login", &url, "--user", "ana"]);
    tablet.run(&["download", PUMP]);
    tablet.run(&["set", PUMP, "Speed", "1"]);
    server.admin.run(&["device", "revoke", &id]);
    tablet.attempt(&["sync"]).assert_fails(1, "revoked this device");
    tablet.attempt(&["login", &url, "--user", "ben"]).assert_fails(1, "revoked this device");
    assert_eq!(tablet.run(&["changes"])[0]["state"], "pending");
}

#[test]
fn profiles_of_one_project_share_a_replica_also_offline() {
    let mut server = Server::demo();
    let tablet = Program::device();
    let (host, port) = server.address.split_once(':').unwrap();
    let xml = format!(
        "\u{feff}<Profile><IsDefault>true</IsDefault><Project>Works</Project><InternalConnectionSettings>\
         <ContentPort>{port}</ContentPort><ContentProtocol>http</ContentProtocol><SyncMode>Offline</SyncMode>\
         <ContentServer>{host}</ContentServer></InternalConnectionSettings><Name>Office</Name></Profile>"
    );
    let utf16: Vec<u8> = xml.encode_utf16().flat_map(u16::to_le_bytes).collect();
    tablet.run(&["profile", "import", &tablet.file("office.xml", utf16)]);
    tablet.run(&["profile", "add", "Field", &format!("{}/.", server.url()), "--project", "Works"]);
    tablet
        .attempt(&["profile", "add", "Bad", "localhost", "--templates", "../x"])
        .assert_fails(1, "template folder");
    assert_eq!(tablet.names(&["profile", "list"]), ["Office", "Field"]);

    assert_eq!(tablet.run(&["login", "--user", "ana"])["mode"], "offline");
    tablet.run(&["download", PUMP]);
    tablet.run(&["set", PUMP, "Speed", "1"]);
    assert_eq!(tablet.run(&["login", "field", "--user", "ana"])["uncommitted"], 1);
    server.stop();
    tablet.run(&[
        "profile",
        "add",
        "Cellar",
        &format!("{}/cellar", server.url()),
        "--project",
        "Works",
    ]);
    assert_eq!(tablet.run(&["login", "Cellar", "--user", "ana"])["uncommitted"], 1);
}

#[test]
fn a_private_authority_is_trusted_only_when_it_is_given() {
    let authority = |name: &str| {
        let mut params = CertificateParams::default();
        params.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        params.distinguished_name.push(DnType::CommonName, name);
        CertifiedIssuer::self_signed(params, KeyPair::generate().unwrap()).unwrap()
    };
    let (ours, key) = (authority("Works"), KeyPair::generate().unwrap());
    let certificate =
        CertificateParams::new(["127.0.0.1".into()]).unwrap().signed_by(&key, &ours).unwrap();
    let admin = Server::demo().admin;
    let (chain, key) =
        (admin.file("cert.pem", certificate.pem()), admin.file("key.pem", key.serialize_pem()));
    admin
        .attempt(&["serve", "--tls-cert", &chain, "--tls-key", &chain])
        .assert_fails(1, "as a private key");
    let mut serve = admin.command(&[
        "serve",
        "--listen",
        "127.0.0.1:0",
        "--tls-cert",
        &chain,
        "--tls-key",
        &key,
    ]);
    let (_serving, line) = Running::with_first_line(&mut serve);
    let printed: Json = serde_json::from_str(&line).unwrap();

    let tablet = Program::device();
    let login = |flags: &[&str]| {
        tablet.attempt(
            &[&["login", printed["url"].as_str().unwrap(), "--user", "ana"], flags].concat(),
        )
    };
    login(&[]).assert_fails(3, "does not trust");
    login(&["--ca", &tablet.file("other.pem", authority("Other").pem())])
        .assert_fails(3, "does not trust");
    login(&["--ca", &tablet.file("junk.pem", "junk")]).assert_fails(1, "no certificate");
    assert_eq!(login(&["--ca", &tablet.file("ca.pem", ours.pem())]).status, 0);
    assert_eq!(tablet.run(&["download", PUMP])["objects"], 5);
}

#[test]
fn the_token_is_in_the_keyring_where_there_is_one_and_else_in_a_private_file() {
    let server = Server::demo();
    let (tablet, home) = (Program::device(), tempfile::tempdir().unwrap());
    let bus = format!("unix:path={}/bus", home.path().display());
    let isolate = |command: &mut Command| {
        command.env_remove("WALKDOWN_KEYRING").env("DBUS_SESSION_BUS_ADDRESS", &bus);
        command.envs(["HOME", "XDG_RUNTIME_DIR", "XDG_DATA_HOME"].map(|name| (name, home.path())));
    };
    let run = |arguments: &[&str]| {
        let mut command = tablet.command(arguments);
        isolate(&mut command);
        Outcome::of(&mut command)
    };
    let login = ["login", &server.url(), "--user", "ana"];
    assert_eq!(run(&login).json["keyring"], false);
    assert!(stored_token(&tablet)["file"].is_string());
    assert_eq!(
        tablet.path().join("device.json").metadata().unwrap().permissions().mode() & 0o077,
        0
    );

    // A bus that starts no service by itself, so that the only keyring is the one started here.
    let config = format!(
        "<busconfig><listen>{bus}</listen><policy context='default'><allow own='*'/>\
         <allow send_destination='*'/><allow receive_sender='*'/></policy></busconfig>"
    );
    let mut daemon = Command::new("dbus-daemon");
    daemon.args(["--print-address", "--config-file", &tablet.file("bus.conf", config)]);
    let _bus = Running::with_first_line(daemon.stderr(Stdio::null()));
    let mut keyring = Command::new("gnome-keyring-daemon");
    isolate(keyring.args(["--foreground", "--unlock", "--components=secrets"]));
    let password = std::fs::File::open(tablet.file("unlock", "open sesame")).unwrap();
    let _keyring = Running(
        keyring.stdin(password).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap(),
    );

    eventually(|| {
        if run(&login).json["keyring"] == true {
            Ok(())
        } else {
            Err("the keyring is not used".into())
        }
    });
    assert!(stored_token(&tablet)["file"].is_null());
    assert_eq!(run(&["sync"]).status, 0);
}
