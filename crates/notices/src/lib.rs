//! Reads notification templates, and fills them in. It knows neither stores nor rights: all that a
//! message says comes through [`Facts`].

mod fill;
mod message;
mod syntax;
mod template;

pub use fill::{Fact, Facts};
pub use message::Message;
pub use template::{Action, Audience, Channel, Letter, Template, Templates};

type Result<T> = std::result::Result<T, String>;
