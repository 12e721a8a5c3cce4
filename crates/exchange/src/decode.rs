//! Turns the bytes of a text file into text.

use std::borrow::Cow;
use std::io::{self, BufRead, Cursor, Read, Seek};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::{Error, unreadable};

/// Goes by the byte-order mark, else by `label`, else by the look of the bytes.
pub(crate) fn encoding(
    file: &mut (impl BufRead + Seek),
    label: Option<&str>,
) -> Result<&'static Encoding, Error> {
    let mut head = Vec::new();
    file.rewind()?;
    file.take(512).read_to_end(&mut head)?;
    if let Some((marked, _)) = Encoding::for_bom(&head) {
        return Ok(marked);
    }
    if let Some(label) = label {
        let known = Encoding::for_label(label.as_bytes());
        return known.map_or_else(|| unreadable(format!("“{label}” is not a known encoding")), Ok);
    }
    // In UTF-16, separators and Latin letters have a zero on one side only.
    let zeros = |side| head.iter().skip(side).step_by(2).filter(|byte| **byte == 0).count();
    let many = head.len() / 8;
    Ok(match (zeros(0), zeros(1)) {
        (even, odd) if odd > many && even * 8 < odd => UTF_16LE,
        (even, odd) if even > many && odd * 8 < even => UTF_16BE,
        _ if io::copy(&mut Decoded::new(file, UTF_8)?, &mut io::sink()).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    })
}

/// A file as UTF-8, from its start. Unlike `encoding_rs_io`, it fails on what it cannot decode.
pub(crate) struct Decoded<R> {
    file: R,
    /// Absent once all is decoded.
    decoder: Option<Decoder>,
    ready: Cursor<Vec<u8>>,
}

impl<R: BufRead + Seek> Decoded<R> {
    pub(crate) fn new(mut file: R, encoding: &'static Encoding) -> io::Result<Self> {
        file.rewind()?;
        let decoder = Some(encoding.new_decoder_with_bom_removal());
        Ok(Self { file, decoder, ready: Cursor::default() })
    }
}

impl<R: BufRead> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.fill_buf()?.is_empty()
            && let Some(decoder) = &mut self.decoder
        {
            let (bytes, mut text) = (self.file.fill_buf()?, vec![0; 1 << 14]);
            let is_last = bytes.is_empty();
            let (outcome, read, written) =
                decoder.decode_to_utf8_without_replacement(bytes, &mut text, is_last);
            if let DecoderResult::Malformed(..) = outcome {
                let name = decoder.encoding().name();
                return Err(io::Error::other(format!("The file is not valid {name} text")));
            }
            self.file.consume(read);
            self.decoder.take_if(|_| is_last);
            text.truncate(written);
            self.ready = Cursor::new(text);
        }
        self.ready.read(buffer)
    }
}

pub(crate) fn is_text(start: &[u8]) -> bool {
    // Other systems leave a stray control character in text, but no zero.
    let start = &start[..start.len().min(4096)];
    !start.contains(&0)
        && start.iter().filter(|byte| **byte < b'\t').count() <= 2 + start.len() / 100
}

/// The encoding that an XML file names in its declaration.
pub fn declared_encoding(xml: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&xml[..xml.len().min(200)]);
    head.split_once("encoding")?.1.split(['"', '\'']).nth(1).map(String::from)
}

/// Decodes a file other than a table. `label` is the encoding that the file declares, which counts
/// only if the bytes are not Unicode: editors change the encoding and leave the declaration.
pub fn decode_text<'a>(bytes: &'a [u8], label: Option<&str>) -> Option<Cow<'a, str>> {
    let guessed = encoding(&mut Cursor::new(bytes), None).ok()?;
    let declared =
        label.filter(|label| guessed == WINDOWS_1252 && !label.to_lowercase().starts_with("utf"));
    let encoding = declared.map_or(Some(guessed), |label| Encoding::for_label(label.as_bytes()))?;
    let (text, has_faults) = encoding.decode_with_bom_removal(bytes);
    (!has_faults && is_text(text.as_bytes())).then_some(text)
}
