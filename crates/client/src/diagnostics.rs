//! A file for support. It holds what is listed here, and so no password, token, key or value.

use std::env::consts::{ARCH, OS};
use std::io::Write;
use std::path::Path;

use jiff::Timestamp;
use serde_json::{Value as Json, json};
use walkdown_api::{ExportDiagnostics, Handle, Result, Watch, WatchSensors};

use crate::Client;
use crate::device::{DeviceFile, Saved};
use crate::files::write_new;
use crate::token::Token;

const LOG_LINES: usize = 1000;

impl Handle<ExportDiagnostics> for Client {
    fn handle(&self, _: ExportDiagnostics) -> Result<String> {
        let name = Timestamp::now().strftime("Diagnostics %F %H-%M-%S UTC.txt").to_string();
        let path = self.free_export_path(&name)?;
        self.write_diagnostics(&path).map(|()| path.display().to_string())
    }
}

impl Client {
    /// Writes a new file. It works when nothing else does, and then tells why.
    pub fn write_diagnostics(&self, to: &Path) -> Result<()> {
        let file = self.device.load();
        let facts = json!({
            "version": env!("CARGO_PKG_VERSION"),
            "system": format!("{OS} {ARCH}"),
            "written_at": Timestamp::now(),
            "has_pdfium": walkdown_documents::has_library(),
            "device": or_why(file.as_ref().map(|file| self.device_facts(file))),
            "open_project": or_why(self.project_facts()),
        });
        let mut text = format!("{facts:#}\n\n{}", last_lines(&self.device.logs()));
        // Nothing logs them. This is for the day when something does.
        for secret in file.iter().flat_map(|file| &file.connections).flat_map(secrets) {
            text = text.replace(&secret, "…");
        }
        write_new(to, |out| out.write_all(hosts_only(&text).as_bytes()))
    }

    fn device_facts(&self, file: &DeviceFile) -> Json {
        let project = |saved: &Saved| {
            json!({
                "project": saved.project,
                "user": saved.user,
                "server": saved.profile().map(|profile| &profile.url),
                "own_authority": saved.profile().is_some_and(|profile| profile.ca.is_some()),
                "mode": saved.mode,
                "logged_in": saved.token.is_some(),
                "uncommitted": self.closed(saved).unsent,
            })
        };
        json!({
            "id": file.id,
            "preferences": file.preferences,
            "sensors": file.sensors,
            "tile_server": file.map.tile_url,
            "projects": file.connections.iter().map(project).collect::<Vec<_>>(),
        })
    }

    fn project_facts(&self) -> Result<Json> {
        let sensed = self.handle(WatchSensors { seen: None })?;
        let status = self.handle(Watch { seen: None })?;
        Ok(json!({
            "link": status.link,
            "link_error": status.link_error.map(|why| why.to_string()),
            "clock_lead_seconds": status.clock_lead,
            "unfinished_downloads": status.downloads.len(),
            "last_pull": self.session()?.read(|replica| Ok(replica.pulled_at()?))?,
            "gps": sensed.gps,
            "bluetooth": sensed.bluetooth,
            "nfc": sensed.nfc,
            "readers": sensed.readers,
        }))
    }
}

fn or_why(facts: Result<Json, impl ToString>) -> Json {
    facts.unwrap_or_else(|why| json!({ "error": why.to_string() }))
}

fn secrets(saved: &Saved) -> impl Iterator<Item = String> {
    let token = saved.token.as_ref().and_then(Token::secret);
    token.into_iter().chain(saved.verifier.clone()).filter(|secret| !secret.is_empty())
}

/// The files are named by their day.
fn last_lines(logs: &Path) -> String {
    let entries = std::fs::read_dir(logs).into_iter().flatten().flatten();
    let mut files: Vec<_> = entries.map(|entry| entry.path()).collect();
    files.sort();
    let texts = files.iter().rev().flat_map(std::fs::read);
    let newest_first = texts.flat_map(|bytes| {
        String::from_utf8_lossy(&bytes)
            .lines()
            .rev()
            .map(|line| format!("{line}\n"))
            .collect::<Vec<_>>()
    });
    newest_first.take(LOG_LINES).collect::<Vec<_>>().into_iter().rev().collect()
}

/// Cuts every URL down to its scheme and host, because the rest may hold a password or a key.
fn hosts_only(text: &str) -> String {
    let cut = |word: &str| match word.split_once("://") {
        Some((scheme, rest)) => {
            let (url, after) = rest.split_at(rest.trim_end().trim_end_matches(['"', ',']).len());
            let authority = url.split(['/', '?', '#']).next().unwrap_or_default();
            format!("{scheme}://{}{after}", authority.rsplit('@').next().unwrap_or_default())
        }
        None => word.to_owned(),
    };
    text.split_inclusive(char::is_whitespace).map(cut).collect()
}
