//! A PostgreSQL server of the tests' own.

use std::net::TcpListener;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU32, Ordering};

use tempfile::TempDir;

use super::eventually;

/// PostgreSQL refuses to run as root.
const NOBODY: u32 = 65534;
/// It ends the server when its input closes, which it does however the tests end.
const KEEPER: &str = r#"folder=$1; shift; "$@" & read _; kill -QUIT $!; wait; [ -e "$folder/kept" ] || rm -rf "$folder""#;

pub struct Postgres {
    folder: TempDir,
    host: String,
    port: u16,
    keeper: Option<Child>,
}

/// With `WALKDOWN_STORE=postgres`, the tests that set up a server put it on this one.
pub fn under_test() -> Option<&'static Postgres> {
    std::env::var("WALKDOWN_STORE").is_ok_and(|store| store == "postgres").then(Postgres::shared)
}

fn next_number() -> u32 {
    static COUNT: AtomicU32 = AtomicU32::new(1);
    COUNT.fetch_add(1, Ordering::Relaxed)
}

/// Debian keeps the server's programs off the path.
fn tool(name: &str) -> PathBuf {
    let versions = std::fs::read_dir("/usr/lib/postgresql").into_iter().flatten().flatten();
    let found = versions.map(|version| version.path().join("bin").join(name));
    found.filter(|path| path.exists()).max().unwrap_or(name.into())
}

impl Postgres {
    pub fn shared() -> &'static Self {
        static SHARED: LazyLock<Postgres> = LazyLock::new(Postgres::new);
        &SHARED
    }

    pub fn new() -> Self {
        let host = super::own_host();
        let port = TcpListener::bind((&*host, 0)).unwrap().local_addr().unwrap().port();
        let mut own = Self { folder: TempDir::new().unwrap(), host, port, keeper: None };
        if rustix::process::geteuid().is_root() {
            std::os::unix::fs::chown(&own.folder, Some(NOBODY), Some(NOBODY)).unwrap();
        }
        let flags = [
            "-D",
            "data",
            "-U",
            "walkdown",
            "-A",
            "trust",
            "-E",
            "UTF8",
            "--no-locale",
            "--no-sync",
        ];
        let output = own.command(tool("initdb")).args(flags).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        own.start();
        own
    }

    fn command(&self, program: PathBuf) -> Command {
        let mut command = Command::new(program);
        if rustix::process::geteuid().is_root() {
            command.uid(NOBODY).gid(NOBODY);
        }
        command.current_dir(&self.folder);
        command
    }

    pub fn start(&mut self) {
        let mut keeper = self.command("sh".into());
        keeper.args(["-c", KEEPER, "sh"]).arg(self.folder.path()).arg(tool("postgres"));
        keeper.args(["-D", "data", "-k", "", "-h", &self.host, "-p", &self.port.to_string()]);
        keeper.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        self.keeper = Some(keeper.spawn().unwrap());
        eventually(|| {
            postgres::Client::connect(&self.url(), postgres::NoTls)
                .map_err(|cause| cause.to_string())
        });
    }

    /// Ends it as a crash would, and keeps its data.
    pub fn stop(&mut self) {
        let mark = self.folder.path().join("kept");
        std::fs::write(&mark, "").unwrap();
        self.keeper.take().into_iter().for_each(|mut keeper| _ = keeper.wait().unwrap());
        std::fs::remove_file(mark).unwrap();
    }

    pub fn process(&self) -> u32 {
        let file = std::fs::read_to_string(self.folder.path().join("data/postmaster.pid")).unwrap();
        file.lines().next().unwrap().parse().unwrap()
    }

    fn url(&self) -> String {
        format!("postgres://walkdown@{}:{}/postgres", self.host, self.port)
    }

    /// The URL of a new and empty schema.
    pub fn database(&self) -> String {
        let name = format!("project{}", next_number());
        let mut client = postgres::Client::connect(&self.url(), postgres::NoTls).unwrap();
        client.batch_execute(&format!("CREATE SCHEMA {name}")).unwrap();
        format!("{}?options=-csearch_path%3D{name}", self.url())
    }
}

impl Drop for Postgres {
    fn drop(&mut self) {
        self.stop();
    }
}
