//! The commands for the branches on the device.

use anyhow::Result;
use serde_json::json;
use walkdown_api::{
    Branches, CheckOut, DownloadState, EstimateDownload, Handle, RefreshBranch, RemoveBranch,
};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::text::{counted, size};

use crate::lookup;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Take a branch offline, or resume its download. `/` is everything
    Download {
        obj: String,
        /// Take only this many levels below it
        #[arg(long, value_name = "N")]
        depth: Option<u8>,
        /// Also lock it for others
        #[arg(long)]
        check_out: bool,
        /// Only tell how large it is
        #[arg(long, conflicts_with = "check_out")]
        estimate: bool,
    },
    /// List the downloaded branches
    Branches,
    /// Fetch a downloaded branch anew
    Refresh { obj: String },
    /// Take a branch off the device, unless it has uncommitted work
    Remove { obj: String },
    /// Commit a checked-out branch and unlock it
    CheckIn { obj: String },
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Download { obj, depth, estimate: true, .. } => {
            let found =
                client.handle(EstimateDownload { id: lookup::on_server(client, &obj)?, depth })?;
            output.print(&found, || {
                vec![format!("{}, {}", counted(found.objects, "object"), size(found.bytes))]
            })
        }
        Command::Download { obj, depth, check_out, .. } => {
            let id = lookup::on_server(client, &obj)?;
            if check_out {
                client.handle(CheckOut { id, held: true })?;
            }
            let (objects, files) = client.download(id, depth, |received, total| {
                if received < total {
                    warn(&format!("{received} of {total} objects"));
                }
            })?;
            output.print(&json!({ "objects": objects, "files": files }), || {
                vec![format!("{obj} is on this device: {}", counted(objects, "object"))]
            })
        }
        Command::Branches => output.list(&client.handle(Branches)?.branches, |branch| {
            let state = if branch.download.state == DownloadState::Complete {
                "complete"
            } else {
                "unfinished"
            };
            let held = if branch.checked_out { ", checked out" } else { "" };
            let (objects, bytes) =
                (counted(branch.size.objects, "object"), size(branch.size.bytes));
            format!(
                "{}  {}  ({objects}, {bytes}, {state}{held})",
                branch.download.id, branch.download.name
            )
        }),
        Command::Refresh { obj } => {
            client.handle(RefreshBranch { id: lookup::id(client, &obj)? })?;
            output.done(format!("{obj} is up to date"))
        }
        Command::Remove { obj } => {
            client.handle(RemoveBranch { id: lookup::id(client, &obj)? })?;
            output.done(format!("Removed {obj} from this device"))
        }
        Command::CheckIn { obj } => {
            client.handle(CheckOut { id: lookup::id(client, &obj)?, held: false })?;
            output.done(format!("Checked {obj} in"))
        }
    }
}
