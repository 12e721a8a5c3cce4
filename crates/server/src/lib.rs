//! The sync server: accounts, merging, import and storage.
//!
//! [`Project`] knows no socket. [`serve`] puts it on HTTP, and the app hosts it in-process.

mod accounts;
mod admin;
mod answer;
mod backup;
mod demo;
mod documents;
mod error;
mod http;
mod import;
mod model;
mod project;
mod settings;
mod sight;
mod store;
mod tree;

pub use accounts::{hash_password, password_fits};
pub use admin::supervisors::{hash_tag, pin_fits};
pub use admin::{BundleReport, CheckOutView, NewRule, OpenChange, RuleView, UserView};
pub use documents::{DocumentImport, DocumentReport, ExternalState, ExternalView};
pub use error::Error;
pub use http::{Tls, serve};
pub use import::{Import, ImportReport, RowProblem, read_table_file};
pub use project::Project;
pub use settings::Config;
pub use store::{DeviceState, KnownDevice};
