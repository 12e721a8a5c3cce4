//! Draws, reads and exports PDFs and images.
//!
//! A [`Reader`] hands all of it to a worker process, which alone owns PDFium. A file that crashes or
//! hangs the library costs that process, and nothing of the app's.

mod bitmap;
mod export;
mod fault;
mod pdf;
mod photo;
mod reader;
mod request;
mod sniff;
mod text;
mod worker;

pub use fault::Fault;
pub use pdf::library_path;
pub use photo::position_of;
pub use reader::Reader;
pub use request::{Export, Format, ImageEdit, SignedMark, Source};
pub use worker::serve_if_worker;

type Result<T, E = Fault> = std::result::Result<T, E>;
