//! How to talk to a reader, as UBIK's `.rfconfig` files say it.

use walkdown_model::parse_flag;
use walkdown_model::text::excerpt;
use walkdown_words::{Words, say};

use super::xml::{self, Field};

const USUAL_BAUD: u32 = 9600;

#[derive(Clone, Debug, PartialEq)]
pub struct ReaderSetup {
    /// A serial port, a USB product, or a paired Bluetooth device's name or address.
    pub identifier: String,
    pub scans_by_default: bool,
    pub(super) baud: u32,
    pub(super) ignores_replies: bool,
    pub(super) start_commands: Vec<Vec<u8>>,
    pub(super) scanning_commands: Vec<Vec<u8>>,
    pub(super) stop_commands: Vec<Vec<u8>>,
    /// The first character, from 0, and how many.
    substring: Option<(usize, usize)>,
    replace: Option<(String, String)>,
}

impl ReaderSetup {
    pub fn parse(file: &[u8]) -> Result<Self, Words> {
        let fields = Fields(xml::fields(file)?);
        let identifier = fields.one("ScannerIdentifier")?.ok_or(say!("rfconfig-no-identifier"))?;
        let baud = |text: &str| text.trim().parse().ok().filter(|baud| *baud > 0);
        Ok(Self {
            identifier: identifier.trim().into(),
            scans_by_default: fields.flag("DefaultScanning")?,
            baud: fields.read("Baud", baud, say!("rfconfig-as-baud"))?.unwrap_or(USUAL_BAUD),
            ignores_replies: fields.flag("IgnoreReply")?,
            start_commands: fields.commands("StartCommands"),
            scanning_commands: fields.commands("ScanningCommands"),
            stop_commands: fields.commands("StopCommands"),
            substring: fields.read("Substring", substring, say!("rfconfig-as-substring"))?,
            replace: fields.read("Replace", replacement, say!("rfconfig-as-replace"))?,
        })
    }

    /// The code in a reader's message.
    pub(super) fn code(&self, message: &str) -> Option<String> {
        let (first, count) = self.substring.unwrap_or((0, usize::MAX));
        let mut code: String = message.chars().skip(first).take(count).collect();
        if let Some((old, new)) = &self.replace {
            code = code.replace(old, new);
        }
        // Some readers frame a code with STX and ETX.
        let code = code.trim_matches(|c: char| c.is_whitespace() || c.is_control());
        (!code.is_empty()).then(|| code.into())
    }
}

struct Fields(Vec<Field>);

impl Fields {
    fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        let named = self.0.iter().filter(move |field| field.name.eq_ignore_ascii_case(name));
        named.flat_map(|field| &field.values).map(String::as_str)
    }

    fn one(&self, name: &'static str) -> Result<Option<&str>, Words> {
        let mut values = self.all(name);
        match (values.next(), values.next()) {
            (value, None) => Ok(value),
            _ => Err(say!("rfconfig-twice", field = name)),
        }
    }

    fn read<T>(
        &self,
        name: &'static str,
        parse: impl Fn(&str) -> Option<T>,
        form: Words,
    ) -> Result<Option<T>, Words> {
        let Some(text) = self.one(name)? else { return Ok(None) };
        let wrong = || say!("rfconfig-wrong", field = name, form = form, text = excerpt(text));
        parse(text).map(Some).ok_or_else(wrong)
    }

    fn flag(&self, name: &'static str) -> Result<bool, Words> {
        Ok(self.read(name, parse_flag, say!("rfconfig-as-flag"))?.unwrap_or(false))
    }

    fn commands(&self, name: &str) -> Vec<Vec<u8>> {
        self.all(name).map(unescape).collect()
    }
}

fn substring(text: &str) -> Option<(usize, usize)> {
    let (first, count) = text.split_once(',')?;
    Some((first.trim().parse().ok()?, count.trim().parse().ok().filter(|count| *count > 0)?))
}

fn replacement(text: &str) -> Option<(String, String)> {
    // The old character may itself be a comma.
    let (comma, _) = text.match_indices(',').find(|(at, _)| *at > 0)?;
    let side = |side: &str| {
        // A space counts only where it stands alone.
        let side = if side.trim().is_empty() { side } else { side.trim() };
        String::from_utf8(unescape(side)).ok()
    };
    side(&text[..comma]).zip(side(&text[comma + 1..]))
}

/// Any other backslash stands for itself.
fn unescape(text: &str) -> Vec<u8> {
    let digit = |byte: u8| char::from(byte).to_digit(16).map(|digit| digit as u8);
    let (mut rest, mut bytes) = (text.as_bytes(), Vec::new());
    while let Some(first) = rest.first() {
        let escaped = match *rest {
            [b'\\', b'r', ..] => Some((b'\r', 2)),
            [b'\\', b'n', ..] => Some((b'\n', 2)),
            [b'\\', b't', ..] => Some((b'\t', 2)),
            [b'\\', b'0', ..] => Some((0, 2)),
            [b'\\', b'\\', ..] => Some((b'\\', 2)),
            [b'\\', b'x', high, low, ..] => {
                digit(high).zip(digit(low)).map(|(high, low)| (high << 4 | low, 4))
            }
            _ => None,
        };
        let (byte, length) = escaped.unwrap_or((*first, 1));
        bytes.push(byte);
        rest = &rest[length..];
    }
    bytes
}
