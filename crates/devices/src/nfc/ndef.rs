//! Finds the text in an NDEF message.

const WELL_KNOWN: u8 = 1;
const MEDIA: u8 = 2;
const ABSOLUTE_URI: u8 = 3;

/// What the first byte of a URI record stands for.
#[rustfmt::skip]
const URI_STARTS: [&str; 36] = [
    "", "http://www.", "https://www.", "http://", "https://", "tel:", "mailto:",
    "ftp://anonymous:anonymous@", "ftp://ftp.", "ftps://", "sftp://", "smb://", "nfs://", "ftp://",
    "dav://", "news:", "telnet://", "imap:", "rtsp://", "urn:", "pop:", "sip:", "sips:", "tftp:",
    "btspp://", "btl2cap://", "btgoep://", "tcpobex://", "irdaobex://", "file://", "urn:epc:id:",
    "urn:epc:tag:", "urn:epc:pat:", "urn:epc:raw:", "urn:epc:", "urn:nfc:",
];

pub(super) fn text(mut message: &[u8]) -> Option<String> {
    text_of(&std::iter::from_fn(|| Record::take(&mut message)).collect::<Vec<_>>())
}

/// The first text, or else the first URI.
pub fn text_of(records: &[Record]) -> Option<String> {
    let found =
        records.iter().filter_map(Record::text).chain(records.iter().filter_map(Record::uri));
    found
        .map(|text| text.trim_matches(|c: char| c.is_whitespace() || c == '\0').to_owned())
        .find(|text| !text.is_empty())
}

pub struct Record<'a> {
    pub format: u8,
    pub kind: &'a [u8],
    pub payload: Vec<u8>,
}

impl<'a> Record<'a> {
    fn take(message: &mut &'a [u8]) -> Option<Self> {
        let (mut record, mut goes_on) = Self::take_chunk(message)?;
        while goes_on {
            let (chunk, more) = Self::take_chunk(message)?;
            record.payload.extend(chunk.payload);
            goes_on = more;
        }
        Some(record)
    }

    fn take_chunk(message: &mut &'a [u8]) -> Option<(Self, bool)> {
        let flags = *message.split_off_first()?;
        let (goes_on, is_short, has_id) = (flags & 0x20 != 0, flags & 0x10 != 0, flags & 0x08 != 0);
        let mut length = |bytes: usize| {
            let bytes = message.split_off(..bytes)?;
            Some(bytes.iter().fold(0, |length, byte| length << 8 | usize::from(*byte)))
        };
        let (kind, payload) = (length(1)?, length(if is_short { 1 } else { 4 })?);
        let id = length(has_id.into())?;
        let kind = message.split_off(..kind)?;
        message.split_off(..id)?;
        let payload = message.split_off(..payload)?.to_vec();
        Some((Self { format: flags & 0x07, kind, payload }, goes_on))
    }

    fn text(&self) -> Option<String> {
        match (self.format, self.kind) {
            (WELL_KNOWN, b"T") => {
                let (status, rest) = self.payload.split_first()?;
                let after_language = rest.get(usize::from(status & 0x3F)..)?;
                decode(after_language, status & 0x80 != 0)
            }
            (MEDIA, kind) => {
                let kind = str::from_utf8(kind).ok()?.to_lowercase();
                let is_plain = kind.split(';').next()?.trim() == "text/plain";
                decode(&self.payload, kind.contains("utf-16")).filter(|_| is_plain)
            }
            _ => None,
        }
    }

    fn uri(&self) -> Option<String> {
        match (self.format, self.kind) {
            (WELL_KNOWN, b"U") => {
                let (start, rest) = self.payload.split_first()?;
                let start = URI_STARTS.get(usize::from(*start)).unwrap_or(&"");
                Some(format!("{start}{}", str::from_utf8(rest).ok()?))
            }
            (ABSOLUTE_URI, uri) => decode(uri, false),
            _ => None,
        }
    }
}

fn decode(bytes: &[u8], is_utf16: bool) -> Option<String> {
    let wide = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok()
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] => wide(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => wide(u16::from_be_bytes),
        // Without a mark it should be big-endian, but Windows writes it the other way.
        [1..=0x7F, 0, ..] if is_utf16 => wide(u16::from_le_bytes),
        _ if is_utf16 => wide(u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    };
    Some(text?.trim_start_matches('\u{feff}').into())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn record(flags: u8, kind: &str, payload: &[u8]) -> Vec<u8> {
        [&[flags | 0x10, kind.len() as u8, payload.len() as u8], kind.as_bytes(), payload].concat()
    }

    #[test]
    fn text_reads_the_same_however_it_was_written() {
        let messages = [
            record(1, "T", "\x02enPü".as_bytes()),
            record(1, "T", b"\x82en\0P\0\xFC"),
            record(1, "T", b"\x82enP\0\xFC\0"),
            record(1, "T", b"\x85de-AT\xFF\xFEP\0\xFC\0"),
            record(2, "Text/Plain; charset=utf-8", "Pü\r\n\0".as_bytes()),
            [record(0x21, "T", b"\x02enP\xC3"), record(6, "", b"\xBC")].concat(),
            [
                record(2, "image/png", b"x"),
                record(1, "U", b"\x05112"),
                record(1, "T", b"\0P\xC3\xBC"),
            ]
            .concat(),
            b"\xC9\x01\0\0\0\x04\x02Tid\0P\xC3\xBC".to_vec(),
        ];
        for message in messages {
            assert_eq!(text(&message).as_deref(), Some("Pü"), "{message:X?}");
            assert_ne!(text(&message[..message.len() - 1]).as_deref(), Some("P"));
        }
    }

    #[test]
    fn a_uri_is_spelled_out_and_anything_else_is_no_text() {
        let uri = text(&record(1, "U", b"\x04plant.example/P-1"));
        assert_eq!(uri.as_deref(), Some("https://plant.example/P-1"));
        assert_eq!(text(&record(1, "T", b"\x3Fen")), None);
        assert_eq!(text(&record(2, "text/vcard", b"BEGIN")), None);
        assert_eq!(text(b"\xC1\x01\xFF\xFF\xFF\xFFT"), None);
    }
}
