//! Reads one section of a `UbikXMLMap`.

use roxmltree::Node;

use super::{attribute, children, is_named, line, parse, text, with_straight_quotes};
use crate::{Error, unreadable};

const MAX_INDEX: i64 = 999;

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Import,
    Export,
}

pub struct Map {
    pub envelope: String,
    /// Whether an export gives the time of each object's last change.
    pub has_stamps: bool,
    pub classes: Vec<ClassMap>,
}

pub struct ClassMap {
    pub element: String,
    /// A name, or `UID:` and a GUID.
    pub class: String,
    pub identifiers: Vec<IdentifierMap>,
    pub properties: Vec<PropertyMap>,
    pub references: Vec<LinkMap>,
    pub relations: Vec<LinkMap>,
    /// The mappings of the objects that may stand below it, by index.
    pub objects: Vec<usize>,
}

pub struct IdentifierMap {
    pub element: String,
    pub property: String,
    pub is_guid: bool,
    /// An object fits if all identifiers of any one group do.
    pub group: usize,
}

pub struct PropertyMap {
    pub element: String,
    pub property: String,
    pub constant: Option<String>,
    pub index: Option<usize>,
    pub validates: bool,
}

/// A reference or a relation.
pub struct LinkMap {
    pub element: String,
    /// The reference's property, or the relation.
    pub name: String,
    /// The index of the target's mapping.
    pub target: usize,
    pub uses_hierarchy: bool,
    /// A relation's own values.
    pub properties: Vec<PropertyMap>,
}

impl Map {
    pub fn read(source: &str, direction: Direction) -> Result<Self, Error> {
        let source = with_straight_quotes(source);
        let document = parse(&source)?;
        let name = if direction == Direction::Import { "Import" } else { "Export" };
        let root = document.root_element();
        if !is_named(root, "UbikXMLMap") {
            return fault(root, "A mapping stands in <UbikXMLMap>");
        }
        let Some(section) = children(root, name).next() else {
            return fault(root, &format!("The mapping has no <{name}> section"));
        };
        known(
            section,
            &["EvaluateReferences", "EvaluateRelations", "DataEnvelope", "EvaluateUTS"],
        )?;
        let nodes: Vec<_> = elements(section).collect();
        let mut classes: Vec<ClassMap> = Vec::new();
        for node in &nodes {
            let mut class = class(*node, &nodes)?;
            let is_twin = |other: &ClassMap| {
                other.element.eq_ignore_ascii_case(&class.element)
                    || (direction == Direction::Export
                        && other.class.eq_ignore_ascii_case(&class.class))
            };
            if classes.iter().any(is_twin) {
                return fault(*node, "This element or its class is mapped twice");
            }
            if !flag(section, "EvaluateReferences", true)? {
                class.references.clear();
            }
            if !flag(section, "EvaluateRelations", true)? {
                class.relations.clear();
            }
            classes.push(class);
        }
        let envelope =
            attribute(section, "DataEnvelope").map(str::trim).filter(|name| !name.is_empty());
        let envelope = envelope.unwrap_or("UbikXMLData").to_owned();
        if !parse(&format!("<{envelope}/>"))
            .is_ok_and(|probe| is_named(probe.root_element(), &envelope))
        {
            return fault(section, "DataEnvelope is not the name of an element");
        }
        Ok(Self { envelope, has_stamps: flag(section, "EvaluateUTS", false)?, classes })
    }
}

fn class(node: Node, all: &[Node]) -> Result<ClassMap, Error> {
    const SECTIONS: [&str; 5] = ["Identifier", "Property", "Reference", "Relation", "Object"];
    known(node, &["MetaClass"])?;
    if let Some(odd) =
        elements(node).find(|part| !SECTIONS.iter().any(|name| is_named(*part, name)))
    {
        return fault(odd, &format!("A class's sections are {}", SECTIONS.join(", ")));
    }
    let mapping = |at: Node, name: &str| match all.iter().position(|one| is_named(*one, name)) {
        Some(index) => Ok(index),
        None => fault(at, &format!("There is no mapping <{name}>")),
    };
    let link = |at: Node, name: String| {
        known(at, &["TargetType", "UseHierarchy", "Name"])?;
        Ok(LinkMap {
            element: name_of(at),
            name,
            target: mapping(at, &required(at, "TargetType")?)?,
            uses_hierarchy: flag(at, "UseHierarchy", false)?,
            properties: properties(at)?,
        })
    };
    let references = entries(node, "Reference").map(|at| link(at, named_property(at)?));
    let relations = entries(node, "Relation").map(|at| link(at, required(at, "Name")?));
    let objects = entries(node, "Object").map(|at| mapping(at, at.tag_name().name()));
    Ok(ClassMap {
        element: name_of(node),
        class: required(node, "MetaClass")?,
        identifiers: identifiers(node)?,
        properties: properties(node)?,
        references: references.collect::<Result<_, Error>>()?,
        relations: relations.collect::<Result<_, Error>>()?,
        objects: objects.collect::<Result<_, _>>()?,
    })
}

/// `LogicalAND` joins an identifier to the next one, and the last to the one before it.
fn identifiers(class: Node) -> Result<Vec<IdentifierMap>, Error> {
    let (nodes, mut all, mut group) =
        (entries(class, "Identifier").collect::<Vec<_>>(), Vec::new(), 0);
    let last_key = nodes.iter().rposition(|node| !flag(*node, "UsesGuid", false).unwrap_or(true));
    for (index, node) in nodes.into_iter().enumerate() {
        known(node, &["LogicalAND", "UsesGuid"])?;
        let (is_guid, is_or) = (flag(node, "UsesGuid", false)?, !flag(node, "LogicalAND", true)?);
        group += usize::from(is_or && Some(index) == last_key);
        let property = if is_guid { text(node) } else { named_property(node)? };
        all.push(IdentifierMap { element: name_of(node), property, is_guid, group });
        group += usize::from(is_or);
    }
    if all.is_empty() { fault(class, "A class needs an <Identifier>") } else { Ok(all) }
}

fn properties(owner: Node) -> Result<Vec<PropertyMap>, Error> {
    let property = |node: Node| {
        known(node, &["Value", "Index", "Validate"])?;
        let index = match attribute(node, "Index").map(|text| text.trim().parse::<i64>()) {
            None => None,
            Some(Ok(index @ -1..=MAX_INDEX)) => index.try_into().ok(),
            Some(_) => return fault(node, &format!("Index is -1 to {MAX_INDEX}")),
        };
        Ok(PropertyMap {
            element: name_of(node),
            property: named_property(node)?,
            constant: attribute(node, "Value").map(String::from),
            index,
            validates: flag(node, "Validate", true)?,
        })
    };
    entries(owner, "Property").map(property).collect()
}

fn elements<'a, 'x>(node: Node<'a, 'x>) -> impl Iterator<Item = Node<'a, 'x>> {
    node.children().filter(Node::is_element)
}

fn entries<'a, 'x>(owner: Node<'a, 'x>, section: &str) -> impl Iterator<Item = Node<'a, 'x>> {
    children(owner, section).flat_map(elements)
}

fn name_of(node: Node) -> String {
    node.tag_name().name().to_owned()
}

fn named_property(node: Node) -> Result<String, Error> {
    let name = text(node);
    if name.is_empty() {
        fault(node, "It needs the name of a property as its text")
    } else {
        Ok(name)
    }
}

fn required(node: Node, name: &str) -> Result<String, Error> {
    match attribute(node, name).map(str::trim) {
        Some(value) if !value.is_empty() => Ok(value.to_owned()),
        _ => fault(node, &format!("It needs the attribute {name}")),
    }
}

fn flag(node: Node, name: &str, default: bool) -> Result<bool, Error> {
    match attribute(node, name).map(|text| text.trim().to_lowercase()).as_deref() {
        None => Ok(default),
        Some("1" | "true") => Ok(true),
        Some("0" | "false") => Ok(false),
        Some(_) => fault(node, &format!("{name} is 0 or 1")),
    }
}

fn known(node: Node, names: &[&str]) -> Result<(), Error> {
    let is_known = |found: &str| names.iter().any(|name| name.eq_ignore_ascii_case(found));
    match node.attributes().find(|one| one.namespace().is_none() && !is_known(one.name())) {
        Some(odd) => {
            fault(node, &format!("It has no attribute {}, only {}", odd.name(), names.join(", ")))
        }
        None => Ok(()),
    }
}

fn fault<T>(node: Node, message: &str) -> Result<T, Error> {
    unreadable(format!("Line {}, <{}>: {message}", line(node), node.tag_name().name()))
}
