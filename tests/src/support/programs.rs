//! The three programs, as processes.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use rustix::process::{Pid, Signal};
use serde_json::Value as Json;
use tempfile::TempDir;

pub const PASSWORD: &str = "correct horse";
/// That of the demo's supervisor.
pub const PIN: &str = "2468";
pub const AREA: &str = "/100 Raw water intake";
pub const STATION: &str = "/100 Raw water intake/120 Raw water pumping";
pub const WAYFINDING: &str = "/800 Wayfinding";
pub const PUMP: &str = "/100 Raw water intake/120 Raw water pumping/P-121";

/// What xtask has fetched for the tests.
pub fn fetched(path: &str) -> PathBuf {
    std::env::current_exe().unwrap().ancestors().nth(3).unwrap().join(path)
}

/// The one that was built with the tests, or that in `WALKDOWN_PROGRAMS`, such as an installed one.
pub fn program(name: &str) -> PathBuf {
    let built = || std::env::current_exe().unwrap().ancestors().nth(2).unwrap().into();
    let path = std::env::var_os("WALKDOWN_PROGRAMS").map_or_else(built, PathBuf::from).join(name);
    assert!(path.exists(), "{name} is not built. Run the tests with `cargo xtask test`");
    path
}

/// Python, with the packages of `xtask/python.txt`.
pub fn python() -> Command {
    let mut python = Command::new("python3");
    python.env("PYTHONPATH", fetched("python"));
    python
}

/// A process that is killed when this is dropped.
pub struct Running(pub Child);

impl Running {
    /// Starts a process and waits for the first line that it prints.
    pub fn with_first_line(command: &mut Command) -> (Self, String) {
        let mut running = Self(command.stdout(Stdio::piped()).spawn().unwrap());
        let mut line = String::new();
        BufReader::new(running.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        assert!(!line.is_empty(), "{command:?} ended without a word");
        (running, line.trim().to_owned())
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().ok();
        self.0.wait().ok();
    }
}

/// A command-line program with a data folder of its own.
pub struct Program {
    name: &'static str,
    pub data: TempDir,
    /// A command that it is run through.
    pub wrapper: Vec<String>,
    pub variables: Vec<(&'static str, String)>,
}

pub struct Outcome {
    pub status: i32,
    pub json: Json,
    pub stderr: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        Self {
            status: output.status.code().unwrap(),
            json: serde_json::from_slice(&output.stdout).unwrap_or(Json::Null),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }

    #[track_caller]
    pub fn assert_fails(&self, status: i32, words: &str) {
        assert!(self.stderr.contains(words), "“{words}” is not in: {}", self.stderr);
        assert_eq!(self.status, status, "{}", self.stderr);
    }
}

impl Program {
    pub fn device() -> Self {
        Self::new("walkdown-cli")
    }

    pub fn server() -> Self {
        Self::new("walkdown-server")
    }

    fn new(name: &'static str) -> Self {
        Self { name, data: TempDir::new().unwrap(), wrapper: Vec::new(), variables: Vec::new() }
    }

    pub fn path(&self) -> &Path {
        self.data.path()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = self.wrapped(program(self.name));
        command.args(arguments).arg("--json").arg("--data").arg(self.path());
        command
            .env("WALKDOWN_PASSWORD", PASSWORD)
            .env("WALKDOWN_PIN", PIN)
            .env("WALKDOWN_KEYRING", "off")
            .envs(self.variables.clone())
            .stdin(Stdio::null());
        command
    }

    pub fn wrapped(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let Some((wrapper, arguments)) = self.wrapper.split_first() else {
            return Command::new(program);
        };
        let mut command = Command::new(wrapper);
        command.args(arguments).arg(program);
        command
    }

    pub fn attempt(&self, arguments: &[&str]) -> Outcome {
        Outcome::of(&mut self.command(arguments))
    }

    /// Runs a command that has to succeed, and gives its JSON.
    #[track_caller]
    pub fn run(&self, arguments: &[&str]) -> Json {
        let outcome = self.attempt(arguments);
        assert_eq!(outcome.status, 0, "{arguments:?}: {}", outcome.stderr);
        outcome.json
    }

    #[track_caller]
    pub fn value(&self, object: &str, property: &str) -> Json {
        self.run(&["show", object])["values"][property].clone()
    }

    /// Waits until the value is on the disk.
    pub fn until_value(&self, object: &str, property: &str, expected: impl Into<Json>) {
        let expected = expected.into();
        super::eventually(|| match self.value(object, property) {
            value if value == expected => Ok(()),
            value => Err(format!("{property} is {value}, not {expected}")),
        });
    }

    /// The names in a list that a command prints.
    #[track_caller]
    pub fn names(&self, arguments: &[&str]) -> Vec<String> {
        let list = self.run(arguments);
        list.as_array().unwrap().iter().map(|item| item["name"].as_str().unwrap().into()).collect()
    }

    /// A path in the data folder.
    pub fn at(&self, name: &str) -> String {
        self.path().join(name).to_str().unwrap().to_owned()
    }

    /// The database of the device's one project.
    pub fn replica(&self) -> rusqlite::Connection {
        let mut files =
            std::fs::read_dir(self.at("replicas")).unwrap().map(|entry| entry.unwrap().path());
        let file = files.find(|path| path.extension().is_some_and(|ending| ending == "db"));
        rusqlite::Connection::open(file.unwrap()).unwrap()
    }

    /// Attaches a file, and gives the document's id.
    #[track_caller]
    pub fn attach(&self, object: &str, file: &str) -> String {
        self.run(&["attach", object, file])["id"].as_str().unwrap().to_owned()
    }

    /// The marks of a document's current revision.
    #[track_caller]
    pub fn marks(&self, document: &str) -> Vec<Json> {
        self.run(&["mark", "list", document]).as_array().unwrap().clone()
    }

    #[track_caller]
    pub fn add_marks(&self, document: &str, marks: Json) {
        self.run(&["mark", "add", document, "--file", &self.file("marks.json", marks.to_string())]);
    }

    /// The labels of a document's revisions.
    #[track_caller]
    pub fn revisions(&self, document: &str) -> Vec<String> {
        self.run(&["document", "revisions", document])
            .as_array()
            .unwrap()
            .iter()
            .map(|one| one["label"].as_str().unwrap().into())
            .collect()
    }

    /// Writes a file into the data folder and gives its path.
    pub fn file(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, content).unwrap();
        path.to_str().unwrap().to_owned()
    }
}

/// A running server with the editors `ana` and `ben`.
pub struct Server {
    pub admin: Program,
    pub address: String,
    /// Further flags of `serve`, from its next start on.
    pub flags: Vec<&'static str>,
    metrics: String,
    process: Option<Running>,
}

impl Server {
    pub fn demo() -> Self {
        Self::new(&["init", "--demo"])
    }

    pub fn empty() -> Self {
        Self::new(&["init"])
    }

    fn new(init: &[&str]) -> Self {
        Self::set_up(Program::server(), init)
    }

    pub fn set_up(admin: Program, init: &[&str]) -> Self {
        admin.run(init);
        if let Some(postgres) = super::postgres::under_test() {
            admin.run(&["move", &postgres.database()]);
        }
        for user in ["ana", "ben"] {
            admin.run(&["user", "add", user, "--role", "editor"]);
        }
        Self::serving(admin)
    }

    pub fn serving(admin: Program) -> Self {
        let address = format!("{}:0", super::own_host());
        let mut server =
            Self { admin, address, flags: Vec::new(), metrics: String::new(), process: None };
        server.start();
        server
    }

    pub fn start(&mut self) {
        let mut serve =
            self.admin.command(&["serve", "--listen", &self.address, "--metrics", "127.0.0.1:0"]);
        serve.args(&self.flags);
        let (process, line) = Running::with_first_line(serve.stderr(Stdio::null()));
        let printed: Json = serde_json::from_str(&line).unwrap();
        self.address = printed["url"].as_str().expect(&line).trim_start_matches("http://").into();
        self.metrics = printed["metrics"].as_str().unwrap().into();
        self.process = Some(process);
    }

    /// Kills it without warning.
    pub fn stop(&mut self) {
        self.process = None;
    }

    /// Asks it to stop, as a service manager does, and tells whether it has ended well.
    pub fn terminate(&mut self) -> bool {
        let Running(child) = &mut self.process.take().unwrap();
        rustix::process::kill_process(Pid::from_child(child), Signal::TERM).unwrap();
        child.wait().unwrap().success()
    }

    /// The figure of one line of its metrics, or 0.
    pub fn metric(&self, name: &str) -> f64 {
        let (_, text) = super::http::get(&self.metrics);
        let mut lines = text.lines().filter_map(|line| {
            line.strip_prefix("walkdown_")?.strip_prefix(name)?.strip_prefix(' ')
        });
        lines.next().map_or(0.0, |figure| figure.parse().unwrap())
    }

    pub fn process(&self) -> u32 {
        self.process.as_ref().unwrap().0.id()
    }

    pub fn url(&self) -> String {
        format!("http://{}", self.address)
    }

    pub fn logged_in(&self, user: &str) -> Program {
        let device = Program::device();
        device.run(&["login", &self.url(), "--user", user]);
        device
    }

    /// A device that has taken a branch offline.
    pub fn device(&self, user: &str, branch: &str) -> Program {
        let device = self.logged_in(user);
        device.run(&["download", branch]);
        device
    }
}
