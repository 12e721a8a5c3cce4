//! The commands between the UI and the client, declared once.
//!
//! A transport carries one JSON string each way and knows no command. Events need no channel of
//! their own: [`Watch`] answers when something has changed.

mod branches;
mod changes;
mod commands;
mod connection;
mod documents;
mod editing;
mod finding;
mod map;
mod rules;
mod scanning;
mod sensors;
mod status;
mod table;
mod templates;
mod views;
mod work;

pub use branches::*;
pub use changes::*;
pub use commands::*;
pub use connection::*;
pub use documents::*;
pub use editing::*;
pub use finding::*;
pub use map::*;
pub use rules::*;
pub use scanning::*;
pub use sensors::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
pub use status::*;
pub use table::*;
pub use templates::*;
pub use views::*;
use walkdown_words::Words;
pub use work::*;

pub trait Command: Serialize + DeserializeOwned {
    const NAME: &str;
    type Reply: Serialize + DeserializeOwned;
}

pub trait Handle<C: Command> {
    fn handle(&self, command: C) -> Result<C::Reply>;
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub code: ErrorCode,
    /// What happened and what to do, in words for the user.
    pub message: Words,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ErrorCode {
    Unreachable,
    LoginRequired,
    /// The server does not admit this device.
    Barred,
    /// The input is at fault, and nothing was changed.
    Invalid,
    /// A table can be read in two ways, and the user has to choose.
    Ambiguous,
    /// Someone else's value arrived while the user was typing.
    Overtaken,
    /// The edit needs a `ConfirmPassword` just before it, or the file a password of its own.
    PasswordNeeded,
    NotFound,
    Failed,
}

impl ErrorCode {
    pub fn because(self, message: impl Into<Words>) -> Error {
        Error { code: self, message: message.into() }
    }
}

/// The string that a transport carries to the client: the name, a space, and JSON.
pub fn encode_request<C: Command>(command: &C) -> Result<String> {
    Ok(format!("{} {}", C::NAME, serde_json::to_string(command).map_err(malformed)?))
}

pub fn decode_reply<C: Command>(reply: &str) -> Result<C::Reply> {
    serde_json::from_str(reply).map_err(malformed)?
}

fn malformed(cause: serde_json::Error) -> Error {
    ErrorCode::Failed
        .because(format!("The window and the app do not understand each other: {cause}"))
}

fn run<C: Command>(handler: &impl Handle<C>, json: &str) -> String {
    let command = serde_json::from_str(json).map_err(malformed);
    encode_reply(&command.and_then(|command| handler.handle(command)))
}

fn encode_reply<T: Serialize>(reply: &Result<T>) -> String {
    serde_json::to_string(reply).unwrap_or_default()
}

macro_rules! declare {
    ($($command:ident -> $reply:ty;)*) => {
        $(impl $crate::Command for $command {
            const NAME: &str = stringify!($command);
            type Reply = $reply;
        })*

        /// Answers the string that a transport carried.
        pub fn dispatch<H>(handler: &H, request: &str) -> String
        where
            $(H: $crate::Handle<$command>,)*
        {
            let (name, json) = request.split_once(' ').unwrap_or((request, ""));
            match name {
                $(stringify!($command) => $crate::run::<$command>(handler, json),)*
                _ => $crate::encode_reply::<()>(&Err($crate::ErrorCode::Failed.because("No such command"))),
            }
        }
    };
}
use declare;
