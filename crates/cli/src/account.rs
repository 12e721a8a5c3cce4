//! The commands for logins, profiles and the device.

use std::path::PathBuf;

use anyhow::Result;
use clap::Subcommand;
use serde_json::json;
use walkdown_api::{
    AboutDevice, CheckAddress, ConfirmPassword, Handle, ImportProfile, LogIn, LogOut, Mode,
    Profile, RemoveProfile, SaveProfile, SetMode, UserFile, Watch, certificate_text,
};
use walkdown_client::Client;
use walkdown_console::{Output, password, warn};

use crate::input::read_small;

#[derive(Subcommand)]
pub enum Command {
    /// Log in, also offline if you have before. The password comes from WALKDOWN_PASSWORD or a prompt
    Login {
        /// An address or a profile's name [default: the default profile]
        url: Option<String>,
        #[arg(long, value_name = "NAME")]
        user: String,
        /// Trust only this certificate authority, in PEM or DER form
        #[arg(long, value_name = "FILE")]
        ca: Option<PathBuf>,
    },
    /// Log out. Uncommitted work stays for your next login
    Logout,
    /// Check the password of the user who is logged in, without the server
    CheckPassword,
    /// Show the device's id, the login and what is uncommitted
    Status,
    /// Set when the app talks to the server by itself
    Mode {
        #[arg(value_name = "online|manual|offline")]
        mode: Mode,
    },
    /// Manage the profiles
    #[command(subcommand)]
    Profile(ProfileCommand),
}

#[derive(Subcommand)]
pub enum ProfileCommand {
    /// List the profiles
    List,
    /// Add a profile, or replace the one of this name
    Add {
        name: String,
        url: String,
        /// Use it when `login` names no server
        #[arg(long)]
        default: bool,
        #[arg(long, value_name = "online|manual|offline", default_value = "manual")]
        mode: Mode,
        /// A name that the profiles of one project share, for logging in offline through any of them
        #[arg(long, value_name = "NAME")]
        project: Option<String>,
        /// The folder below `templates` that holds its templates
        #[arg(long, value_name = "FOLDER")]
        templates: Option<String>,
        /// Trust only this certificate authority, in PEM or DER form
        #[arg(long, value_name = "FILE")]
        ca: Option<PathBuf>,
    },
    /// Add a profile from UBIK's XML
    Import { file: PathBuf },
    /// Remove a profile. Its data and uncommitted work stay
    Remove { name: String },
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Login { url, user, ca } => {
            let server = url.unwrap_or_default();
            if let Some(warning) = client.handle(CheckAddress { server: server.clone() })? {
                warn(&format!("Warning: {warning}"));
            }
            let ca = read_authority(ca)?;
            if client.handle(LogIn { server, user, password: password(false)?, ca })?.offline {
                warn("The server cannot be reached, so this device checked the password itself");
            }
            status(client, output)
        }
        Command::Logout => client.handle(LogOut).map(|()| output.done("Logged out"))?,
        Command::CheckPassword => {
            client.handle(ConfirmPassword { password: password(false)? })?;
            output.done("The password is right")
        }
        Command::Status => status(client, output),
        Command::Mode { mode } => {
            client.handle(SetMode { mode }).map(|()| output.done(format!("The mode is {mode}")))?
        }
        Command::Profile(command) => profile(client, output, command),
    }
}

fn status(client: &Client, output: Output) -> Result<()> {
    let (device, status) = (client.handle(AboutDevice)?, client.handle(Watch { seen: None })?);
    status.trouble.iter().for_each(|trouble| warn(&trouble.to_string()));
    let current = status.current.as_ref();
    let json = json!({
        "device": device.id,
        "project": current.map(|current| &current.project),
        "user": current.map(|current| &current.user),
        "url": current.and_then(|current| Some(&current.profile.as_ref()?.url)),
        "mode": current.map(|current| current.mode),
        "uncommitted": current.map(|current| current.unsent.total()),
        "keyring": device.in_keyring,
    });
    output.print(&json, || {
        let login = current.map_or("Not logged in".into(), |current| {
            let (project, user, mode, unsent) =
                (&current.project, &current.user, current.mode, current.unsent.total());
            format!("Logged in to “{project}” as {user}, in {mode} mode, with {unsent} uncommitted")
        });
        vec![login, format!("Device {}", device.id)]
    })
}

fn profile(client: &Client, output: Output, command: ProfileCommand) -> Result<()> {
    let line = |profile: &Profile| {
        let mark = if profile.is_default { " (default)" } else { "" };
        format!("{}{mark}  {}  {}", profile.name, profile.url, profile.mode)
    };
    match command {
        ProfileCommand::List => output.list(&client.profiles()?, line),
        ProfileCommand::Add { name, url, default, mode, project, templates, ca } => {
            let done = format!("Saved the profile {name}");
            let profile = Profile {
                name,
                url,
                project,
                templates,
                mode,
                ca: read_authority(ca)?,
                is_default: default,
            };
            client.handle(SaveProfile { profile }).map(|()| output.done(done))?
        }
        ProfileCommand::Import { file } => {
            let name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
            let file = UserFile { name, bytes: walkdown_model::Bytes(read_small(&file)?) };
            let profile = client.handle(ImportProfile { file })?;
            output.print(&profile, || vec![line(&profile)])
        }
        ProfileCommand::Remove { name } => {
            client.handle(RemoveProfile { name }).map(|()| output.done("Removed"))?
        }
    }
}

fn read_authority(file: Option<PathBuf>) -> Result<Option<String>> {
    file.map(|file| read_small(&file).map(certificate_text)).transpose()
}
