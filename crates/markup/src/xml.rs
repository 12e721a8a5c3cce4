//! Reads a template's XML into plain nodes that know their place in the file.

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::{Diagnostic, MAX_LEVELS, MAX_TEMPLATE_BYTES, Spot};

pub(crate) const START: Spot = Spot { line: 1, column: 1 };
pub(crate) const TOO_LARGE: &str = "A template may be at most 2 MiB";

#[derive(Default)]
pub(crate) struct Node {
    /// Without its prefix. Namespaces are ignored, declared or not.
    pub tag: String,
    pub at: Spot,
    pub attributes: Vec<(String, String, Spot)>,
    pub children: Vec<Node>,
    pub text: String,
}

/// The nodes at the top of the file.
pub(crate) fn read(source: &str) -> Result<Vec<Node>, Diagnostic> {
    if source.len() > MAX_TEMPLATE_BYTES {
        return Err(START.error(TOO_LARGE));
    }
    let source = source.trim_start_matches('\u{feff}');
    let mut reader = Reader::from_str(source);
    let mut cursor = Cursor { source, offset: 0, spot: START };
    let mut open = vec![Node::default()];
    loop {
        let offset = reader.buffer_position() as usize;
        let at = cursor.advance(offset);
        let event = reader.read_event().map_err(|cause| at.error(cause.to_string()))?;
        let (closed, text) = match event {
            Event::Start(_) | Event::Empty(_) if open.len() > MAX_LEVELS => {
                return Err(at.error(format!("A template may be at most {MAX_LEVELS} levels deep")));
            }
            Event::Start(tag) => {
                open.push(node(&tag, &mut cursor)?);
                continue;
            }
            Event::Empty(tag) => (Some(node(&tag, &mut cursor)?), String::new()),
            Event::End(_) if open.len() > 1 => (open.pop(), String::new()),
            Event::Text(text) => (None, text.to_string()),
            Event::CData(text) => (None, text.to_string()),
            Event::GeneralRef(name) => {
                let entity = format!("&{};", &*name);
                (
                    None,
                    unescape(&entity)
                        .map_err(|_| at.error(format!("There is no entity {entity}")))?
                        .into_owned(),
                )
            }
            Event::DocType(_) => {
                return Err(at.error("A template may not have a DOCTYPE or entities of its own"));
            }
            Event::End(_) | Event::Comment(_) | Event::Decl(_) | Event::PI(_) => continue,
            Event::Eof => {
                let last = open.pop().unwrap_or_default();
                return if open.is_empty() {
                    Ok(last.children)
                } else {
                    Err(last.at.error(format!("{} is never closed", last.tag)))
                };
            }
        };
        if open.len() == 1 && !text.trim().is_empty() {
            let indent = text.len() - text.trim_start().len();
            return Err(cursor
                .advance(offset + indent)
                .error("Text has to stand inside an element"));
        }
        if let Some(parent) = open.last_mut() {
            parent.children.extend(closed);
            parent.text.push_str(&text);
        }
    }
}

fn node(tag: &BytesStart, cursor: &mut Cursor) -> Result<Node, Diagnostic> {
    let mut node =
        Node { tag: tag.local_name().into_inner().to_owned(), at: cursor.spot, ..Node::default() };
    for (index, found) in tag.attributes().enumerate() {
        let found = found.map_err(|cause| node.at.error(cause.to_string()))?;
        let key = found.key.into_inner();
        // The reader borrows from the source, so the key's address tells where it stands.
        let at = cursor.advance(key.as_ptr().addr().saturating_sub(cursor.source.as_ptr().addr()));
        if index == 200 {
            return Err(at.error("An element may have at most 200 attributes"));
        }
        if found.key.as_namespace_binding().is_none() {
            let value = found
                .normalized_value(XmlVersion::Implicit1_0)
                .map_err(|cause| at.error(cause.to_string()))?;
            node.attributes.push((key.to_owned(), value.into_owned(), at));
        }
    }
    Ok(node)
}

/// Turns offsets that only grow into lines and columns, in one pass over the file.
struct Cursor<'a> {
    source: &'a str,
    offset: usize,
    spot: Spot,
}

impl Cursor<'_> {
    fn advance(&mut self, offset: usize) -> Spot {
        let offset = self.source.floor_char_boundary(offset).max(self.offset);
        for letter in self.source[self.offset..offset].chars() {
            let Spot { line, column } = self.spot;
            self.spot = if letter == '\n' {
                Spot { line: line + 1, column: 1 }
            } else {
                Spot { line, column: column + 1 }
            };
        }
        self.offset = offset;
        self.spot
    }
}
