//! The sync server: accounts, merging, import and storage.
//!
//! [`Project`] knows no socket. [`serve`] puts it on HTTP, and the app hosts it in-process.

mod accounts;
mod answer;
mod demo;
mod error;
mod http;
mod import;
mod project;
mod store;
mod tree;

pub use error::Error;
pub use http::serve;
pub use import::{Import, ImportReport, RowProblem, read_table_file};
pub use project::Project;
