//! Reads the elements of an `.rfconfig` file, with any prefix and letter case.

use quick_xml::Reader;
use quick_xml::escape::{escape, unescape};
use quick_xml::events::Event;
use walkdown_words::{Words, say};

const MAX_BYTES: usize = 64 << 10;

/// A child of the root, with its text or the texts of its own children. Empty ones are left out.
pub(super) struct Field {
    pub name: String,
    pub values: Vec<String>,
}

pub(super) fn fields(bytes: &[u8]) -> Result<Vec<Field>, Words> {
    if bytes.len() > MAX_BYTES {
        return Err(say!("rfconfig-too-large"));
    }
    let declared = walkdown_exchange::declared_encoding(bytes);
    let xml = walkdown_exchange::decode_text(bytes, declared.as_deref())
        .ok_or(say!("rfconfig-other-file"))?;

    let mut reader = Reader::from_str(&xml);
    let (mut depth, mut has_root, mut fields) = (0, false, Vec::<Field>::new());
    // Still escaped, so that `&#13;` can be told from the layout of the file.
    let mut raw = String::new();
    loop {
        let offset = reader.buffer_position() as usize;
        let broken = |cause: &dyn ToString| {
            let line = xml[..xml.floor_char_boundary(offset)].matches('\n').count() + 1;
            say!("rfconfig-broken", line = line.to_string(), cause = cause.to_string())
        };
        match reader.read_event().map_err(|cause| broken(&cause))? {
            Event::Start(tag) => {
                let name = tag.local_name().into_inner();
                match depth {
                    0 if name.eq_ignore_ascii_case("RFIDConfiguration") => has_root = true,
                    0 => return Err(say!("rfconfig-other-file")),
                    1 => fields.push(Field { name: name.into(), values: Vec::new() }),
                    _ => {}
                }
                depth += 1;
                raw.clear();
            }
            Event::Text(part) => raw.push_str(&part),
            Event::CData(part) => raw.push_str(&escape(&*part)),
            Event::GeneralRef(name) => raw.push_str(&format!("&{};", &*name)),
            Event::End(_) => {
                // A space may be part of a command, unless the text stands on lines of its own.
                let text = if raw.contains(['\r', '\n']) { raw.trim() } else { &raw };
                let field = fields.last_mut().filter(|_| depth > 1 && !text.trim().is_empty());
                if let Some(field) = field {
                    field.values.push(unescape(text).map_err(|cause| broken(&cause))?.into());
                }
                depth -= 1;
                raw.clear();
            }
            Event::DocType(_) => return Err(say!("rfconfig-doctype")),
            Event::Eof if depth > 0 => return Err(say!("rfconfig-cut-off")),
            Event::Eof if has_root => return Ok(fields),
            Event::Eof => return Err(say!("rfconfig-other-file")),
            Event::Empty(_) | Event::Comment(_) | Event::Decl(_) | Event::PI(_) => {}
        }
    }
}
