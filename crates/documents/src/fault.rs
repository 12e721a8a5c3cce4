//! Why a file cannot be shown.

use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Fault {
    Empty,
    NotViewable,
    Damaged,
    CutShort,
    PasswordNeeded,
    WrongPassword,
    TooManyPixels,
    NoSuchPage(u32),
    NoLibrary,
    /// The worker crashed, or was ended because it hung.
    Stopped,
    Other(String),
}

impl Fault {
    pub fn words(&self, file: &str) -> Words {
        let ending = file.rsplit('.').next().unwrap_or_default();
        let should_show = ending.eq_ignore_ascii_case("pdf")
            || image::ImageFormat::from_extension(ending)
                .is_some_and(|format| format.reading_enabled());
        match self {
            Self::Empty => say!("file-empty", file = file),
            Self::NotViewable if should_show => say!("file-misnamed", file = file),
            Self::NotViewable => say!("file-not-viewable", file = file),
            Self::Damaged => say!("file-damaged", file = file),
            Self::CutShort => say!("file-cut-short", file = file),
            Self::PasswordNeeded => say!("file-locked", file = file),
            Self::WrongPassword => say!("file-wrong-password", file = file),
            Self::TooManyPixels => {
                say!("image-too-large", file = file, most = crate::photo::MAX_MEGAPIXELS)
            }
            Self::NoSuchPage(page) => say!("no-such-page", file = file, page = *page),
            Self::NoLibrary => {
                let own = std::env::current_exe().unwrap_or_default();
                let program = own.file_stem().unwrap_or_default().display();
                say!("pdfium-missing", command = format!("{program} get-pdfium"))
            }
            Self::Stopped => say!("viewer-stopped", file = file),
            Self::Other(cause) => say!("file-failed", file = file, cause = cause),
        }
    }
}

macro_rules! other_faults {
    ($($cause:ty),*) => {$(
        impl From<$cause> for Fault {
            fn from(cause: $cause) -> Self {
                Self::Other(cause.to_string())
            }
        }
    )*};
}

other_faults!(std::io::Error, postcard::Error, lopdf::Error, image::ImageError, resvg::usvg::Error);

impl From<pdfium_render::prelude::PdfiumError> for Fault {
    fn from(_: pdfium_render::prelude::PdfiumError) -> Self {
        Self::Damaged
    }
}
