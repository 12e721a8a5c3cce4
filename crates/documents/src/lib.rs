//! Draws, reads and exports PDFs and images.
//!
//! A [`Reader`] hands all of it to a worker process, which alone owns PDFium. A file that crashes or
//! hangs the library costs that process, and nothing of the app's. On a tablet, where an app cannot
//! start a process, the worker is a thread.

mod bitmap;
mod export;
mod fault;
mod geotag;
mod pdf;
mod photo;
mod process;
mod reader;
mod request;
mod sniff;
mod text;
mod thread;
mod worker;

pub use fault::Fault;
pub use geotag::position_of;
pub use reader::Reader;
pub use request::{Export, Format, ImageEdit, SignedMark, Source};
pub use walkdown_pdfium::{has_library, library_path};
pub use worker::serve_if_worker;

type Result<T, E = Fault> = std::result::Result<T, E>;
