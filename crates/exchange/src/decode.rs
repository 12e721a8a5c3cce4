//! Turns the bytes of a text file into text.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Error, unreadable};

/// Decodes by the byte-order mark, else by `label`, else by the look of the bytes. A guess that
/// cannot be checked is added to `notes`.
pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    label: Option<&str>,
    notes: &mut Vec<String>,
) -> Result<Cow<'a, str>, Error> {
    let (encoding, skip) = match (Encoding::for_bom(bytes), label) {
        (Some(marked), _) => marked,
        (None, Some(label)) => match Encoding::for_label(label.as_bytes()) {
            Some(encoding) => (encoding, 0),
            None => return unreadable(format!("“{label}” is not a known encoding")),
        },
        (None, None) => (guess(bytes), 0),
    };
    let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(&bytes[skip..])
    else {
        return unreadable(format!("The file is not valid {} text", encoding.name()));
    };
    if text.chars().take(4096).any(|c| c < '\t') {
        return unreadable("The file is neither a CSV nor an XLSX table");
    }
    if encoding == WINDOWS_1252 && label.is_none() {
        let sample = text.split([',', ';', '\t', '|', '\r', '\n']).find(|cell| !cell.is_ascii());
        notes.push(format!(
            "The file is not UTF-8 and was read as Windows-1252. If “{}” looks wrong, save it as \
             UTF-8 or give its encoding (--encoding)",
            walkdown_model::text::excerpt(sample.unwrap_or_default())
        ));
    }
    Ok(text)
}

/// Decodes a file other than a table. `label` is the encoding that the file declares, which counts
/// only if the bytes are not Unicode: editors change the encoding and leave the declaration.
pub fn decode_text<'a>(bytes: &'a [u8], label: Option<&str>) -> Option<Cow<'a, str>> {
    let label = label
        .filter(|label| guess(bytes) == WINDOWS_1252 && !label.to_lowercase().starts_with("utf"));
    decode(bytes, label, &mut Vec::new()).ok()
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, separators and Latin letters have a zero on one side only.
    let zeros = |side| bytes.iter().take(512).skip(side).step_by(2).filter(|b| **b == 0).count();
    let many = bytes.len().min(512) / 8;
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > many && even * 8 < odd => UTF_16LE,
        (even, odd) if even > many && odd * 8 < even => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}
