//! Tables on their way in and out.

mod export;
mod form;
mod import;
mod mapping;

pub use self::export::export;
pub use self::form::TableForm;
pub use self::import::import;
