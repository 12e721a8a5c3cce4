//! The commands for users, groups, supervisors, devices and API keys.

use anyhow::Result;
use clap::Subcommand;
use walkdown_console::{Output, password, pin};
use walkdown_model::{DeviceId, Role};
use walkdown_server::{DeviceState, Project};

#[derive(Subcommand)]
pub enum UserCommand {
    /// Add a user. The password comes from WALKDOWN_PASSWORD or a prompt
    Add {
        name: String,
        #[arg(long, value_name = "admin|editor|viewer")]
        role: Role,
    },
    /// List the users with their roles and groups
    List,
    /// Give a user another role
    Role {
        name: String,
        #[arg(value_name = "admin|editor|viewer")]
        role: Role,
    },
    /// Set a new password and end the user's logins. It lets a disabled user in again
    Password { name: String },
    /// Revoke the user's keys, end their logins and allow no more, until a password is set
    Disable { name: String },
}

#[derive(Subcommand)]
pub enum GroupCommand {
    /// Put users into a group, which is created if it is new
    Add { group: String, users: Vec<String> },
    /// Take users out of a group
    Remove {
        group: String,
        #[arg(required = true)]
        users: Vec<String>,
    },
}

#[derive(Subcommand)]
pub enum SupervisorCommand {
    /// Add or replace a supervisor. The PIN comes from WALKDOWN_PIN or a prompt
    Set {
        name: String,
        /// What a scan of their tag reads
        #[arg(long, value_name = "CODE")]
        tag: String,
        /// What a task may ask for as its approver; may be repeated
        #[arg(long, value_name = "TEXT")]
        qualification: Vec<String>,
    },
    /// List the supervisors with their qualifications
    List,
    /// Take a supervisor away
    Remove { name: String },
}

#[derive(Subcommand)]
pub enum DeviceCommand {
    /// List the devices that have logged in or tried to
    List,
    /// Let a device in. The app shows its id under Settings
    Admit { id: DeviceId },
    /// Shut a device out, at once
    Revoke { id: DeviceId },
}

#[derive(Subcommand)]
pub enum KeyCommand {
    /// Make a key that acts as a user. It is shown only this once
    Add {
        name: String,
        #[arg(long, value_name = "NAME")]
        user: String,
    },
    /// List the keys with their users
    List,
    /// End a key, at once
    Revoke { name: String },
}

pub fn key(project: &Project, output: Output, command: KeyCommand) -> Result<()> {
    match command {
        KeyCommand::Add { name, user } => {
            let key = project.add_key(&name, &user)?;
            output.print(&serde_json::json!({ "name": name, "key": key }), || vec![key.clone()])
        }
        KeyCommand::List => output.list(&project.keys()?, |key| {
            format!("{:<24}{:<20}{:.0}", key.name, key.user, key.created_at)
        }),
        KeyCommand::Revoke { name } => {
            project.revoke_key(&name)?;
            output.done(format!("The key {name} no longer works"))
        }
    }
}

pub fn user(project: &Project, output: Output, command: UserCommand) -> Result<()> {
    match command {
        UserCommand::Add { name, role } => {
            let user = project.add_user(&name, role, Some(&password(true)?))?;
            output.print(&user, || vec![format!("Added {} as {role}", user.name)])
        }
        UserCommand::List => output.list(&project.users()?, |view| {
            let role = if view.can_log_in { view.user.role.to_string() } else { "disabled".into() };
            format!("{role:<10}{:<20}{}", view.user.name, view.groups.join(", "))
        }),
        UserCommand::Role { name, role } => {
            project.set_role(&name, role)?;
            output.done(format!("{name} is now {role}"))
        }
        UserCommand::Password { name } => {
            project.set_password(&name, Some(&password(true)?))?;
            output.done(format!("{name} has a new password, and can log in with it"))
        }
        UserCommand::Disable { name } => {
            project.set_password(&name, None)?;
            output.done(format!("{name} can no longer log in"))
        }
    }
}

pub fn group(project: &Project, output: Output, command: GroupCommand) -> Result<()> {
    let (group, users, member) = match command {
        GroupCommand::Add { group, users } => (group, users, true),
        GroupCommand::Remove { group, users } => (group, users, false),
    };
    project.set_members(&group, &users, member)?;
    output.done(format!("Changed the group {group}"))
}

pub fn supervisor(project: &Project, output: Output, command: SupervisorCommand) -> Result<()> {
    match command {
        SupervisorCommand::Set { name, tag, qualification } => {
            project.set_supervisor(&name, &qualification, &tag, &pin(true)?)?;
            output.done(format!("{name} can approve tasks"))
        }
        SupervisorCommand::List => {
            let all = project.supervisors()?;
            let listed: Vec<_> = all.iter().map(|one| serde_json::json!({ "name": one.name, "qualifications": one.qualifications })).collect();
            output.print(&listed, || {
                all.iter()
                    .map(|one| format!("{:<24}{}", one.name, one.qualifications.join(", ")))
                    .collect()
            })
        }
        SupervisorCommand::Remove { name } => {
            project.remove_supervisor(&name)?;
            output.done(format!("{name} can no longer approve tasks"))
        }
    }
}

pub fn device(project: &Project, output: Output, command: DeviceCommand) -> Result<()> {
    let (id, state) = match command {
        DeviceCommand::Admit { id } => (id, DeviceState::Admitted),
        DeviceCommand::Revoke { id } => (id, DeviceState::Revoked),
        DeviceCommand::List => {
            return output.list(&project.devices()?, |device| {
                let last = device.last_user.as_ref().zip(device.last_login);
                let last = last.map(|(user, at)| format!("{user}, {at:.0}")).unwrap_or_default();
                format!("{}  {:<10}{last}", device.id, word(device.state))
            });
        }
    };
    project.set_device(id, state)?;
    output.done(format!("The device is {}", word(state)))
}

fn word(state: DeviceState) -> &'static str {
    match state {
        DeviceState::Admitted => "admitted",
        DeviceState::Waiting => "waiting",
        DeviceState::Revoked => "revoked",
    }
}
