//! What Walkdown is compared with.

use std::process::Command;

use rusqlite::Connection;
use tempfile::TempDir;

use super::plant::{Plant, document, equipment, text};
use super::seconds;
use crate::support::programs::{Outcome, Running, program};

pub const BATCH: usize = 2000;
pub const EDITS: usize = 10_000;
const PACKAGES: [&str; 3] = ["pouchdb@9.0.0", "express-pouchdb@4.2.0", "express@4.22.3"];

const SERVER: &str = "const Pouch = require('pouchdb').defaults({ prefix: 'server-' });
    const app = require('express-pouchdb')(Pouch, { mode: 'minimumForPouchDB', inMemoryConfig: true });
    const server = require('express')().use(app).listen(0, '127.0.0.1', () => console.log(server.address().port));";

/// The first push is not timed, since it only finds that the server has everything.
const DEVICE: &str = "const [port, batch_size, edits] = process.argv.slice(1).map(Number), Pouch = require('pouchdb');
    const remote = new Pouch(`http://127.0.0.1:${port}/plant`), local = new Pouch('device');
    const docs = require('./documents.json');
    const timed = async (start, count) => {
        const before = performance.now(), { docs_written } = await start();
        if (docs_written != count) throw new Error(`${docs_written} of ${count} are replicated`);
        return (performance.now() - before) / 1000;
    };
    (async () => {
        for (let at = 0; at < docs.length; at += batch_size) await remote.bulkDocs(docs.slice(at, at + batch_size));
        const pull = await timed(() => local.replicate.from(remote, { batch_size }), docs.length);
        await local.replicate.to(remote, { batch_size });
        const { rows } = await local.allDocs({ limit: edits, include_docs: true });
        await local.bulkDocs(rows.map(({ doc }) => ({ ...doc, 'Running hours': 99999 })));
        console.log(JSON.stringify([pull, await timed(() => local.replicate.to(remote, { batch_size }), edits)]));
    })();";

/// The seconds that PouchDB takes to pull the plant from express-pouchdb, and to push its edits.
pub fn pouch(plant: &Plant) -> [f64; 2] {
    let (home, folder) =
        (program("walkdown-cli").with_file_name("pouchdb"), TempDir::new().unwrap());
    let mut npm = Command::new("npm");
    npm.args(["install", "--silent", "--no-audit", "--ignore-scripts", "--prefix"])
        .arg(&home)
        .args(PACKAGES);
    assert!(npm.status().expect("the benchmark needs npm").success());
    let documents: serde_json::Value = (0..plant.count).map(document).collect();
    std::fs::write(folder.path().join("documents.json"), documents.to_string()).unwrap();
    let node = |script| {
        let mut node = Command::new("node");
        node.args(["-e", script]).env("NODE_PATH", home.join("node_modules")).current_dir(&folder);
        node
    };
    let (_server, port) = Running::with_first_line(&mut node(SERVER));
    let outcome = Outcome::of(node(DEVICE).args([port, BATCH.to_string(), EDITS.to_string()]));
    serde_json::from_value(outcome.json).expect(&outcome.stderr)
}

/// One table with an index on its names, as durable as a replica.
pub struct Plain {
    file: Connection,
    _folder: TempDir,
}

impl Plain {
    pub fn new() -> Self {
        let folder = TempDir::new().unwrap();
        let file = Connection::open(folder.path().join("plain.db")).unwrap();
        file.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
             CREATE TABLE objects (id TEXT PRIMARY KEY, name TEXT, body TEXT);
             CREATE INDEX by_name ON objects (name)",
        )
        .unwrap();
        Self { file, _folder: folder }
    }

    /// With the objects' values alone, as a search would look through them.
    pub fn with_texts(count: u64) -> Self {
        let row = |number: u64| {
            let values = equipment(number);
            let texts =
                values.iter().filter(|(name, _)| !["area", "unit"].contains(&name.as_str()));
            [
                format!("{number:09}"),
                text(&values["name"]),
                texts.map(|(_, value)| text(value)).collect::<Vec<_>>().join(" "),
            ]
        };
        let mut plain = Self::new();
        plain.insert(&(0..count).map(row).collect::<Vec<_>>());
        plain
    }

    /// Gives the seconds.
    pub fn insert(&mut self, rows: &[[String; 3]]) -> f64 {
        seconds(|| {
            for batch in rows.chunks(BATCH) {
                let transaction = self.file.transaction().unwrap();
                let mut insert =
                    transaction.prepare_cached("INSERT INTO objects VALUES (?, ?, ?)").unwrap();
                batch.iter().for_each(|row| _ = insert.execute(row.each_ref()).unwrap());
                drop(insert);
                transaction.commit().unwrap();
            }
        })
    }

    /// Hits in the name come first, as in the app, so it has to look at every row.
    pub fn like(&self, word: &str, limit: u32) -> usize {
        let sql = "SELECT id FROM objects WHERE body LIKE ?1 ORDER BY name LIKE ?1 DESC LIMIT ?2";
        let mut query = self.file.prepare_cached(sql).unwrap();
        query.query_map((format!("%{word}%"), limit), |_| Ok(())).unwrap().count()
    }
}
