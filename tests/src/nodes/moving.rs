//! From the embedded store to PostgreSQL, and back by way of a backup.

use std::collections::BTreeMap;

use rusqlite::types::Value;
use serde_json::json;

use super::spread;
use crate::support::http::get;
use crate::support::peers::Peer;
use crate::support::postgres::Postgres;
use crate::support::programs::{AREA, PUMP, Program, Server};
use crate::support::{eventually, valves};

/// All rows of all tables of a backup.
fn contents(admin: &Program) -> BTreeMap<String, Vec<String>> {
    admin.run(&["backup", &admin.at("backup")]);
    let file = rusqlite::Connection::open(admin.at("backup")).unwrap();
    let rows = |sql: &str| {
        let mut query = file.prepare(sql).unwrap();
        let width = query.column_count();
        let rows = query.query_map([], |row| (0..width).map(|at| row.get(at)).collect());
        rows.unwrap().map(Result::unwrap).collect::<Vec<Vec<Value>>>()
    };
    let table = |name: Vec<Value>| {
        let Value::Text(name) = &name[0] else { panic!() };
        let mut all: Vec<_> =
            rows(&format!("SELECT * FROM {name}")).iter().map(|row| format!("{row:?}")).collect();
        all.sort();
        (name.clone(), all)
    };
    rows("SELECT name FROM sqlite_schema WHERE type = 'table'").into_iter().map(table).collect()
}

#[test]
fn a_moved_project_is_the_same_and_its_devices_carry_on_without_a_download() {
    let (mut server, s3, database) = (Server::demo(), Peer::moto(), Postgres::shared().database());
    server.admin.variables = s3.s3_variables();
    server.admin.run(&["import", &server.admin.file("valves.csv", valves(250))]);
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, AREA));
    ben.run(&["watch", PUMP]);
    ben.run(&["sync"]);
    ana.attach(PUMP, &ana.file("before.txt", "before"));
    ana.run(&["set", PUMP, "Vibration", "4"]);
    ana.run(&["sync"]);
    ben.run(&["sync"]);
    ana.run(&["set", PUMP, "Vibration", "5"]);
    let before = contents(&server.admin);

    server.admin.run(&["move", &database, "--files", "s3://plant/works"]);
    ana.attempt(&["sync"]).assert_fails(1, "has moved to PostgreSQL");
    std::fs::remove_dir_all(server.admin.at("server/files")).unwrap();
    assert!(contents(&server.admin) == before);
    server.stop();
    server.start();
    assert_eq!(ben.run(&["sync"])["pulled"], 0);
    assert_eq!(ana.run(&["sync"])["pushed"], 1);
    assert_eq!(ben.run(&["sync"])["pulled"], 1);
    assert_eq!(server.metric(r#"requests_total{route="fetch",status="200"}"#), 0.0);
    assert_eq!(ben.value(PUMP, "Vibration"), 5.0);

    let (after, embedded) = (contents(&server.admin), Program::server());
    embedded.run(&["restore", &server.admin.at("backup")]);
    assert!(contents(&embedded) == after);
}

#[test]
fn a_move_or_a_join_that_cannot_work_says_why_and_changes_nothing() {
    let (mut server, database) = (Server::empty(), Postgres::shared().database());
    let (admin, other) = (&server.admin, Server::empty());
    let closed = admin.attempt(&["move", "postgres://me:secret@127.0.0.1:1/plant"]);
    closed.assert_fails(1, "PostgreSQL: error connecting");
    assert!(!closed.stderr.contains("secret"));
    admin.attempt(&["move", "mysql://127.0.0.1/plant"]).assert_fails(1, "postgres://USER@HOST");
    admin
        .attempt(&["move", &database, "--files", "/srv/files"])
        .assert_fails(1, "s3://BUCKET/PREFIX");
    Program::server().attempt(&["join", &database]).assert_fails(1, "holds no project");
    assert_eq!(server.device("ana", "/").run(&["sync"])["pulled"], 0);

    spread(&mut server, &database, &[]);
    other.admin.attempt(&["move", &database]).assert_fails(1, "holds a project already");
    other.admin.attempt(&["join", &database]).assert_fails(1, "holds a project of its own");
    other.admin.run(&["move", &Postgres::shared().database()]);
    other.admin.attempt(&["join", &database]).assert_fails(1, "holds a project of its own");
    postgres::Client::connect(&database, postgres::NoTls)
        .unwrap()
        .batch_execute("UPDATE walkdown SET format = 99")
        .unwrap();
    server.admin.attempt(&["user", "list"]).assert_fails(1, "from a newer release");
}

#[test]
fn texts_that_postgres_cannot_hold_or_index_as_they_are_come_back_whole() {
    let mut server = Server::empty();
    server.admin.run(&["move", &Postgres::shared().database()]);
    server.stop();
    server.start();
    let mut random = fastrand::Rng::with_seed(1);
    let mut noise = |count| (0..count).map(|_| random.char('一'..='龥')).collect::<String>();
    let (key, name) = (noise(5000), noise(1000));
    let file = server.admin.file("long.csv", format!("key,name\n{key},{name}\n"));
    let import = || server.admin.run(&["import", &file, "--key", "key", "--name", "name"]);
    assert_eq!([&import()["created"], &import()["unchanged"]], [1, 1]);

    let root = crate::support::http::Integrator::admin(&server);
    let (object, route) = root.find(&format!("/{name}"));
    let text = "a\0b\u{1}\u{2}c\u{1}";
    root.call("PATCH", &route, json!({ "version": object["version"], "description": text }));
    assert_eq!(root.get(&route)["description"], text);
}

#[test]
fn a_node_is_not_ready_while_its_database_is_down_and_loses_nothing_to_its_crash() {
    let (mut server, mut postgres) = (Server::demo(), Postgres::new());
    spread(&mut server, &postgres.database(), &[]);
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, PUMP));
    let status = |route: &str| get(&format!("{}/{route}", server.url())).0;
    ana.run(&["set", PUMP, "Vibration", "4"]);
    ana.run(&["sync"]);
    postgres.stop();
    assert_eq!([status("health"), status("ready")], [200, 503]);
    ana.run(&["rename", PUMP, "P-121A"]);
    ana.attempt(&["sync"]).assert_fails(1, "PostgreSQL");

    postgres.start();
    eventually(|| (status("ready") == 200).then_some(()).ok_or("it is not ready".into()));
    assert_eq!(ana.run(&["sync"])["pushed"], 1);
    ben.run(&["sync"]);
    assert_eq!(ben.value(&format!("{PUMP}A"), "Vibration"), 4.0);
}
