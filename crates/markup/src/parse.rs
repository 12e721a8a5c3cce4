//! Reads a template's XML.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::{Attribute, Error, Expression, Kind, MAX_LEVELS, MAX_TEMPLATE_BYTES};

#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    pub kind: Kind,
    pub attributes: Vec<(Attribute, Expression)>,
    pub children: Vec<Element>,
}

impl Element {
    pub fn get(&self, wanted: Attribute) -> Option<&Expression> {
        self.attributes.iter().find(|(name, _)| *name == wanted).map(|(_, value)| value)
    }
}

/// The text of a file in UTF-8, or in UTF-16 with a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    let refuse = |message: &str| Err(Error { line: 1, column: 1, message: message.into() });
    if bytes.len() > MAX_TEMPLATE_BYTES {
        return refuse("A template may be at most 2 MiB");
    }
    match encoding_rs::UTF_8.decode(bytes) {
        (text, _, false) => Ok(text.into_owned()),
        _ => refuse("The file is not Unicode text. Save it as UTF-8"),
    }
}

/// Namespace prefixes are ignored, declared or not.
pub fn parse(source: &str) -> Result<Element, Error> {
    let mut reader = Reader::from_str(source);
    let mut open: Vec<(usize, Element)> = Vec::new();
    let mut root = None;
    loop {
        let offset = reader.buffer_position() as usize;
        let fault = |message: String| locate(source, offset, message);
        let event = reader.read_event();
        let closed = match event.map_err(|cause| fault(cause.to_string()))? {
            Event::Start(_) if open.len() == MAX_LEVELS => {
                return Err(fault(format!("A template may be at most {MAX_LEVELS} levels deep")));
            }
            Event::Start(tag) => {
                open.push((offset, element(&tag).map_err(fault)?));
                None
            }
            Event::Empty(tag) => Some((offset, element(&tag).map_err(fault)?)),
            Event::End(_) => open.pop(),
            Event::Text(text) if text.trim().is_empty() => None,
            Event::Text(_) | Event::CData(_) | Event::GeneralRef(_) => {
                return Err(fault("Text belongs in the Text attribute of a TextBlock".into()));
            }
            Event::DocType(_) => return Err(fault("A template may not have a DOCTYPE".into())),
            Event::Comment(_) | Event::Decl(_) | Event::PI(_) => None,
            Event::Eof => {
                return match open.pop() {
                    Some((start, element)) => {
                        Err(locate(source, start, format!("{:?} is never closed", element.kind)))
                    }
                    None => root.ok_or_else(|| fault("The template is empty".into())),
                };
            }
        };
        let Some((start, element)) = closed else { continue };
        match open.last_mut() {
            Some((_, parent)) if parent.kind.takes_children() => parent.children.push(element),
            Some((_, parent)) => {
                return Err(locate(source, start, format!("{:?} takes no children", parent.kind)));
            }
            None if root.is_none() => root = Some(element),
            None => return Err(locate(source, start, "A template has one root element".into())),
        }
    }
}

fn element(tag: &BytesStart) -> Result<Element, String> {
    let name = tag.local_name().into_inner();
    let kind = Kind::named(name).ok_or_else(|| format!("There is no element {name}"))?;
    let mut attributes = Vec::new();
    for found in tag.attributes() {
        let found = found.map_err(|cause| cause.to_string())?;
        if found.key.as_namespace_binding().is_some() {
            continue;
        }
        let key = found.key.into_inner();
        let attribute = Attribute::named(key).filter(|attribute| kind.takes(*attribute));
        let attribute = attribute.ok_or_else(|| format!("{name} has no attribute {key}"))?;
        let text = found.normalized_value(XmlVersion::Implicit1_0).map_err(|e| e.to_string())?;
        attributes.push((attribute, Expression::parse(&text)?));
    }
    Ok(Element { kind, attributes, children: Vec::new() })
}

fn locate(source: &str, offset: usize, message: String) -> Error {
    let before = &source[..source.floor_char_boundary(offset)];
    let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
    Error { line: before.matches('\n').count() + 1, column, message }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::DEFAULT_TEMPLATES;

    #[test]
    fn the_default_templates_parse() {
        for (name, source) in DEFAULT_TEMPLATES {
            assert_eq!(parse(source).err(), None, "{name}");
        }
    }

    #[test]
    fn a_fault_names_its_line_and_column() {
        let fault = |source| parse(source).unwrap_err().to_string();
        assert_eq!(fault("<Grid>\n  <Blink/>\n</Grid>"), "2:3: There is no element Blink");
        assert_eq!(fault("<Grid Text='a'/>"), "1:1: Grid has no attribute Text");
        assert_eq!(fault("<Grid>\n<Border>"), "2:1: Border is never closed");
        assert_eq!(fault("<Icon Symbol='{Binding A'/>"), "1:1: A { is never closed");
        assert_eq!(fault("<!DOCTYPE a><Grid/>"), "1:1: A template may not have a DOCTYPE");
        assert!(parse(&"<Grid>".repeat(200)).unwrap_err().message.contains("128 levels"));
    }

    #[test]
    fn a_file_with_a_byte_order_mark_reads_the_same() {
        let source = "<TextBlock Text='Größe'/>";
        let marked = format!("\u{feff}{source}");
        let utf16: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
        assert_eq!(decode(&utf16).unwrap(), source);
        assert_eq!(decode(marked.as_bytes()).unwrap(), source);
    }

    #[test]
    fn a_mangled_template_gives_a_tree_or_a_place_within_it() {
        let mut random = fastrand::Rng::with_seed(7);
        for (_, source) in DEFAULT_TEMPLATES.iter().cycle().take(2000) {
            let mut letters: Vec<char> = source.chars().collect();
            let at = random.usize(..letters.len());
            letters[at] = random.choice("<>{}[]'\"&=,./é".chars().collect::<Vec<_>>()).unwrap();
            let mangled = String::from_iter(letters);
            assert!(parse(&mangled).err().is_none_or(|e| e.line <= mangled.lines().count() + 1));
        }
    }
}
