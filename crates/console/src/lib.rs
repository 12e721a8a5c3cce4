//! What the three programs have in common on the command line.

mod setup;

use std::io::{IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use serde::Serialize;

pub use self::setup::Setup;

#[derive(clap::Args)]
pub struct DataFolder {
    /// The folder that holds everything [default: the system's data folder]
    #[arg(long, global = true, env = "WALKDOWN_DATA", value_name = "DIR")]
    data: Option<PathBuf>,
}

impl DataFolder {
    pub fn path(&self) -> Result<PathBuf> {
        // The local folder, because a Windows roaming profile would copy an open database.
        let default = || dirs::data_local_dir().map(|folder| folder.join("walkdown"));
        self.data.clone().or_else(default).context("This system has no data folder. Give --data")
    }
}

#[derive(Clone, Copy, Default, clap::Args)]
pub struct Output {
    /// Print one JSON value
    #[arg(long, global = true)]
    json: bool,
}

impl Output {
    /// Prints a command's result, as JSON or as the lines of `text`.
    pub fn print(self, json: &impl Serialize, text: impl FnOnce() -> Vec<String>) -> Result<()> {
        let lines = match self.json {
            true => vec![serde_json::to_string(json)?],
            false => text().iter().map(|line| printable(line)).collect(),
        };
        to_stdout(|out| lines.iter().try_for_each(|line| writeln!(out, "{line}")))
    }

    /// Prints JSON, or else the text of a file as it is.
    pub fn verbatim(self, json: &impl Serialize, text: &str) -> Result<()> {
        if self.json {
            self.print(json, Vec::new)
        } else {
            to_stdout(|out| out.write_all(text.as_bytes()))
        }
    }

    /// Prints that a command with no other result has done its job.
    pub fn done(self, text: impl Into<String>) -> Result<()> {
        self.print(&serde_json::json!({}), || vec![text.into()])
    }

    /// Prints a list, as JSON or as one line for each item.
    pub fn list<T: Serialize>(self, items: &[T], line: impl Fn(&T) -> String) -> Result<()> {
        self.print(&items, || items.iter().map(line).collect())
    }

    /// Reports a failure on standard error, and with `--json` as `{"error": …}` too.
    pub fn fail(self, error: &anyhow::Error, status: u8) -> ExitCode {
        let message = format!("{error:#}");
        message.lines().for_each(warn);
        // Nothing is left to do if even this cannot be written.
        self.print(&serde_json::json!({ "error": message }), Vec::new).ok();
        ExitCode::from(status)
    }
}

/// A reader that has had enough, such as `head`, is no failure.
fn to_stdout(write: impl FnOnce(&mut dyn Write) -> std::io::Result<()>) -> Result<()> {
    let mut out = std::io::BufWriter::new(std::io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() == std::io::ErrorKind::BrokenPipe => Ok(()),
        written => Ok(written?),
    }
}

/// Writes a line to standard error.
pub fn warn(line: &str) {
    writeln!(std::io::stderr(), "{}", printable(line)).ok();
}

/// Keeps users' text from steering the terminal.
fn printable(text: &str) -> String {
    let shown = |c: char| if c.is_control() { c.escape_default().collect() } else { c.to_string() };
    text.chars().map(shown).collect()
}

/// The password from `WALKDOWN_PASSWORD`, else from a prompt. A `new` one is typed twice.
pub fn password(new: bool) -> Result<String> {
    secret("WALKDOWN_PASSWORD", "password", new)
}

/// The same for a supervisor's PIN, from `WALKDOWN_PIN`.
pub fn pin(new: bool) -> Result<String> {
    secret("WALKDOWN_PIN", "PIN", new)
}

fn secret(variable: &str, name: &str, new: bool) -> Result<String> {
    if let Ok(secret) = std::env::var(variable) {
        return Ok(secret);
    }
    if !std::io::stdin().is_terminal() {
        bail!("No {name} was given. Set {variable}, or run this in a terminal");
    }
    let secret = rpassword::prompt_password(format!("The {name}: "))?;
    if new && rpassword::prompt_password("The same again: ")? != secret {
        bail!("The two {name}s differ");
    }
    Ok(secret)
}

/// The level in `WALKDOWN_LOG`, such as `debug`.
pub fn log_level() -> Option<tracing::Level> {
    std::env::var("WALKDOWN_LOG").ok()?.parse().ok()
}

/// Sends the log to standard error, at `default` unless [`log_level`] gives a level.
pub fn log_to_stderr(default: Option<tracing::Level>) {
    let level = log_level().or(default);
    tracing_subscriber::fmt().with_max_level(level).with_writer(std::io::stderr).init();
}
