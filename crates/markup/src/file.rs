//! Turns the bytes of a template folder's file into text.

use std::io::Read;

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::xml::{START, TOO_LARGE};
use crate::{Diagnostic, MAX_TEMPLATE_BYTES, image_type};

/// The text of a file in UTF-8, in UTF-16, or in the encoding that it declares.
pub fn decode(bytes: &[u8]) -> Result<String, Diagnostic> {
    if bytes.len() > MAX_TEMPLATE_BYTES {
        return Err(START.error(TOO_LARGE));
    }
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let label = head.split_once("encoding=").and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
    let encoding = match bytes {
        [1..=255, 0, ..] => encoding_rs::UTF_16LE,
        [0, 1..=255, ..] => encoding_rs::UTF_16BE,
        // Editors change the encoding and leave the declaration.
        _ if str::from_utf8(bytes).is_ok() => encoding_rs::UTF_8,
        _ => label
            .and_then(|label| encoding_rs::Encoding::for_label(label.as_bytes()))
            .unwrap_or(encoding_rs::UTF_8),
    };
    match encoding.decode(bytes) {
        (text, _, false) => Ok(text.into_owned()),
        _ => Err(START.error("The file is not Unicode text. Save it as UTF-8")),
    }
}

/// Reads one byte past the limit at most, which is enough to refuse the file.
pub fn read_bounded(source: impl Read) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MAX_TEMPLATE_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
}

/// A template's markup, or a picture as a data URL.
pub fn read_file(name: &str, bytes: &[u8]) -> Result<String, Diagnostic> {
    match image_type(name).filter(|_| bytes.len() <= MAX_TEMPLATE_BYTES) {
        Some(media_type) => {
            Ok(format!("data:{media_type};base64,{}", BASE64_STANDARD.encode(bytes)))
        }
        None => decode(bytes),
    }
}
