//! XML files, and the `UbikXMLMap` files that say how they map to objects.

mod map;
mod write;

use std::borrow::Cow;

pub use roxmltree::{Document, Node};
use walkdown_model::{DecimalMark, Invalid, Property, Value, ValueType};

pub use self::map::{ClassMap, Direction, IdentifierMap, LinkMap, Map, PropertyMap};
pub use self::write::Writer;
use crate::column::Spelling;
use crate::{Cell, DateOrder, Error, declared_encoding, decode_text, unreadable};

/// The largest file. It is read into memory whole.
pub const MAX_BYTES: u64 = 256 << 20;

/// The text of a file in UTF-8, in UTF-16, or in the encoding that it declares.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let label = declared_encoding(bytes);
    let label = label.as_deref();
    // Read in a code page, its sound letters would be garbled without a word.
    let has_utf8 = bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii());
    if let Err(cause) = str::from_utf8(bytes)
        && has_utf8
        && !bytes.contains(&0)
        && label.is_none_or(|label| label.eq_ignore_ascii_case("utf-8"))
    {
        let line = 1 + bytes[..cause.valid_up_to()].iter().filter(|byte| **byte == b'\n').count();
        return unreadable(format!("Line {line} is not UTF-8, as the rest of the file is"));
    }
    decode_text(bytes, label).map_or_else(|| unreadable("The file is not text"), Ok)
}

pub fn parse(text: &str) -> Result<Document<'_>, Error> {
    // Nothing may stand before a declaration, and editors put blank lines there.
    let start = text.trim_start();
    Document::parse(if start.starts_with("<?xml") { start } else { text }).or_else(|cause| {
        match cause {
            roxmltree::Error::DtdDetected => unreadable("The file may not have a DOCTYPE"),
            other => unreadable(format!("The file is not well-formed XML: {other}")),
        }
    })
}

/// Text that was copied from a manual has curly quotes around its attributes.
pub fn with_straight_quotes(text: &str) -> Cow<'_, str> {
    match text.contains("=”") || text.contains("=“") {
        true => text.replace(['“', '”'], "\"").into(),
        false => text.into(),
    }
}

/// Names match in any letter case and any namespace.
pub fn is_named(node: Node, name: &str) -> bool {
    node.is_element() && node.tag_name().name().eq_ignore_ascii_case(name)
}

pub fn children<'a, 'x>(node: Node<'a, 'x>, name: &str) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(move |child| is_named(*child, name))
}

pub fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes().find(|one| one.name().eq_ignore_ascii_case(name)).map(|one| one.value())
}

/// An element's text, without any markup in it. It is trimmed, unless `xml:space` says otherwise.
pub fn text(node: Node) -> String {
    let text: String =
        node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect();
    if attribute(node, "space") == Some("preserve") { text } else { text.trim().to_owned() }
}

/// The text of the child element of this name, or else of the attribute.
pub fn stated(node: Node, name: &str) -> Option<String> {
    let own = || attribute(node, name).map(|text| text.trim().to_owned());
    children(node, name).next().map(text).or_else(own)
}

pub fn line(node: Node) -> u64 {
    node.document().text_pos_at(node.range().start).row.into()
}

/// Reads text as a value of the property. Each value stands alone, so an ambiguous one is refused.
pub fn value(text: &str, property: &Property) -> Result<Option<Value>, Invalid> {
    let read =
        |order| Spelling { mark: DecimalMark::Point, order }.read_for(&Cell::text(text), property);
    match property.value_type {
        ValueType::Date => match [DateOrder::DayFirst, DateOrder::MonthFirst].map(read) {
            [Ok(one), Ok(other)] if one != other => Err(Invalid(
                format!(
                    "{}: “{text}” could have its day or its month first. Write it as 2025-03-31",
                    property.name
                )
                .into(),
            )),
            [first, second] => first.or(second),
        },
        _ => {
            let value = property.parse(text, DecimalMark::Point)?;
            value.iter().try_for_each(|value| property.check(value)).map(|()| value)
        }
    }
}

/// The spelling that [`value`] reads back.
pub fn spelled(value: &Value) -> String {
    if let Value::Boolean(boolean) = value { boolean.to_string() } else { value.to_string() }
}
