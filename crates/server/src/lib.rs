//! The sync server: accounts, merging, imports and exports, jobs and storage.
//!
//! [`Project`] knows no socket. [`serve`] puts it on HTTP, and the app hosts it in-process.

mod accounts;
mod admin;
mod answer;
mod backup;
mod caller;
mod demo;
mod documents;
mod error;
mod export;
mod finding;
mod http;
mod import;
mod input;
mod jobs;
mod live;
mod model;
mod notify;
mod project;
mod scripts;
mod settings;
mod sight;
mod storage;
mod store;
mod tree;
mod turns;
mod vault;
mod xml_map;

pub use accounts::{hash_password, password_fits};
pub use admin::supervisors::{hash_tag, pin_fits};
pub use admin::{BundleReport, CheckOutView, KeyView, NewRule, OpenChange, RuleView, UserView};
pub use documents::{DocumentImport, DocumentReport, ExternalState, ExternalView};
pub use error::Error;
pub use export::{ExportFile, ExportReport};
pub use http::{Serving, Tls, serve};
pub use import::{Import, ImportFile};
pub use jobs::{After, Job, JobCommand, JobFolder, JobState, ScheduleView};
pub use live::SourceView;
pub use model::{Plan, Step};
pub use notify::{DeliveryView, PostView};
pub use project::Project;
pub use scripts::RunAction;
pub use settings::Config;
pub use store::{DeviceState, KnownDevice};
pub use walkdown_model::{ImportReport, RowProblem};
