//! The `notify` commands.

use anyhow::Result;
use walkdown_console::{Output, warn};
use walkdown_server::{DeliveryView, PostView, Project};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Set the server that sends e-mails
    Mail {
        /// smtps://HOST, smtp://HOST?tls=required for STARTTLS, or smtp://HOST:PORT unencrypted
        url: String,
        #[arg(long, value_name = "ADDRESS")]
        from: String,
        /// Log in as this user, with the password from WALKDOWN_PASSWORD or a prompt
        #[arg(long, value_name = "NAME")]
        user: Option<String>,
    },
    /// Send no more e-mails
    NoMail,
    /// Set a user's e-mail address, or without one take it away
    Address { user: String, address: Option<String> },
    /// Add a webhook, and print the secret that signs its calls
    Webhook {
        name: String,
        url: String,
        /// Tell it only what this user may see [default: all]
        #[arg(long, value_name = "NAME")]
        user: Option<String>,
    },
    /// Take a webhook away
    NoWebhook { name: String },
    /// Show the settings, and what has not arrived yet
    Status,
    /// Try all that is queued or given up again now
    Retry,
    /// Drop what has been given up
    Discard,
}

pub fn run(project: &Project, output: Output, command: Command) -> Result<()> {
    let done = match command {
        Command::Mail { url, from, user } => {
            if user.is_some() && !url.starts_with("smtps:") && !url.contains("tls=required") {
                warn(
                    "Warning: the password may cross the network unencrypted. Give smtps:// or ?tls=required",
                );
            }
            project.set_mail_server(&url, &from, crate::login(user)?)?;
            "Mails go to each user who has an address. `notify address` sets one".into()
        }
        Command::NoMail => {
            project.remove_mail_server().map(|()| "No more mails are sent".into())?
        }
        Command::Address { user, address } => {
            project.set_address(&user, address.as_deref())?;
            address.map_or(format!("{user} gets no mails"), |address| {
                format!("{user} gets mails at {address}")
            })
        }
        Command::Webhook { name, url, user } => {
            let secret = project.add_webhook(&name, &url, user.as_deref())?;
            return output.print(&serde_json::json!({ "secret": secret }), || {
                vec![format!("Its secret is shown only now: {secret}")]
            });
        }
        Command::NoWebhook { name } => {
            project.remove_webhook(&name).map(|()| format!("Removed {name}"))?
        }
        Command::Status => {
            return project.post().map(|post| output.print(&post, || lines(&post)))?;
        }
        Command::Retry => format!("Due now: {}", project.retry_deliveries(false)?),
        Command::Discard => format!("Dropped: {}", project.retry_deliveries(true)?),
    };
    output.done(done)
}

fn lines(PostView { mail_server, from, addresses, webhooks, queue }: &PostView) -> Vec<String> {
    let server = mail_server
        .as_ref()
        .zip(from.as_ref())
        .map_or("No mail server".into(), |(url, from)| format!("Mail through {url}, from {from}"));
    let addresses = addresses.iter().map(|(user, address)| format!("  {user}  {address}"));
    let webhooks = webhooks.iter().map(|(name, url)| format!("Webhook {name}  {url}"));
    let waiting = |DeliveryView { to, queued_at, next_at, error, .. }: &DeliveryView| {
        let next = next_at.map_or("given up".into(), |at| format!("next at {at:.0}"));
        format!("  {queued_at:.0}  {to}  {next}  {}", error.as_deref().unwrap_or_default())
    };
    [server]
        .into_iter()
        .chain(addresses)
        .chain(webhooks)
        .chain([format!("Queued: {}", queue.len())])
        .chain(queue.iter().map(waiting))
        .collect()
}
