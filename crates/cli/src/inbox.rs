//! The commands for notifications.

use anyhow::{Context, Result};
use serde_json::json;
use walkdown_api::{ChangeInbox, Handle, ReadInbox, WatchOption, Watchable};
use walkdown_client::Client;
use walkdown_console::Output;
use walkdown_model::{InboxEdit, Notice, Watched};

use crate::lookup;

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the notifications that the last sync has brought
    Inbox {
        /// Mark them as read afterwards
        #[arg(long)]
        read: bool,
    },
    /// Be told of others' changes, from the next sync on
    Watch(Subject),
    /// Stop watching
    Unwatch(Subject),
    /// List what you watch
    Watches,
}

#[derive(clap::Args)]
pub struct Subject {
    obj: String,
    /// With all below it
    #[arg(long)]
    branch: bool,
    /// All objects of its class
    #[arg(long, conflicts_with = "branch")]
    class: bool,
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    let change = |edit| client.handle(ChangeInbox { edit });
    match command {
        Command::Inbox { read } => {
            let inbox = client.handle(ReadInbox)?;
            let entry = |one: &Notice| json!({ "at": one.at, "object": one.object, "subject": one.subject.to_string(), "message": one.message, "details": one.details, "read": one.is_read });
            let lines = |one: &Notice| {
                let head = format!(
                    "{} {:.0}  {}",
                    if one.is_read { ' ' } else { '*' },
                    one.at,
                    one.subject
                );
                [head]
                    .into_iter()
                    .chain(one.message.lines().map(|line| format!("    {line}")))
                    .collect::<Vec<_>>()
            };
            output.print(&inbox.notices.iter().map(entry).collect::<Vec<_>>(), || {
                inbox.notices.iter().flat_map(lines).collect()
            })?;
            if read {
                change(InboxEdit::Read(inbox.unread().collect()))?;
            }
            Ok(())
        }
        Command::Watch(subject) => {
            let WatchOption { watched, name, .. } = subject.find(client)?;
            change(InboxEdit::Watch(watched, name.clone()))?;
            output.done(format!("Watching the {} {name}, from the next sync on", kind(watched)))
        }
        Command::Unwatch(subject) => {
            let WatchOption { watched, name, is_on } = subject.find(client)?;
            anyhow::ensure!(is_on, "You do not watch the {} {name}", kind(watched));
            change(InboxEdit::Unwatch(watched))?;
            output.done(format!(
                "No longer watching the {} {name}, from the next sync on",
                kind(watched)
            ))
        }
        Command::Watches => {
            let all = client.handle(ReadInbox)?.watches;
            let entries: Vec<_> = all
                .iter()
                .map(|(watched, name)| json!({ "kind": kind(*watched), "name": name }))
                .collect();
            output.print(&entries, || {
                all.iter().map(|(watched, name)| format!("{:<8}{name}", kind(*watched))).collect()
            })
        }
    }
}

fn kind(watched: Watched) -> &'static str {
    match watched {
        Watched::Object(_) => "object",
        Watched::Branch(_) => "branch",
        Watched::Class(_) => "class",
    }
}

impl Subject {
    fn find(&self, client: &Client) -> Result<WatchOption> {
        let wanted = if self.class {
            "class"
        } else if self.branch {
            "branch"
        } else {
            "object"
        };
        let all = client.handle(Watchable { object: lookup::held(client, &self.obj)? })?;
        all.into_iter()
            .find(|one| kind(one.watched) == wanted)
            .context("/ can be watched only as a --branch")
    }
}
