//! The commands that need the server.

use anyhow::{Context, Result};
use serde_json::json;
use walkdown_api::{Handle, LogIn, SyncNow, Watch};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::text::counted;

use crate::lookup;

pub fn login(client: &Client, output: Output, url: String, user: String) -> Result<()> {
    client.handle(LogIn { url, user, password: walkdown_console::password(false)? })?;
    let current = client.handle(Watch { seen: None })?.current.context("No project is open")?;
    output.print(
        &json!({ "project": current.project, "user": current.user, "url": current.url }),
        || vec![format!("Logged in to “{}” as {}", current.project, current.user)],
    )
}

pub fn download(client: &Client, output: Output, obj: &str) -> Result<()> {
    let objects = client.download(lookup::on_server(client, obj)?, |received, total| {
        if received < total {
            warn(&format!("{received} of {total} objects"));
        }
    })?;
    output.print(&json!({ "objects": objects, "files": 0 }), || {
        vec![format!("{obj} is on this device: {}", counted(objects, "object"))]
    })
}

pub fn sync(client: &Client, output: Output) -> Result<()> {
    let report = client.handle(SyncNow)?;
    output.print(&report, || {
        let (pushed, pulled) = (counted(report.pushed, "change"), counted(report.pulled, "object"));
        let mut lines = vec![format!("Committed {pushed}, pulled {pulled}")];
        if report.conflicts + report.rejected > 0 {
            let conflicts = counted(report.conflicts, "conflict");
            lines.push(format!("{conflicts}, {} rejected: see `changes`", report.rejected));
        }
        lines
    })
}
