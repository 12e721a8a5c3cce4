//! Turns XML nodes into a tree of known elements.

use std::sync::Arc;

use crate::diagnostic::suggestion;
use crate::xml::{self, Node};
use crate::{Attribute, Converter, Diagnostic, Expression, Kind, Member, Selector, Severity, Spot};

/// Suggestions cost time, and nobody reads on past this many faults.
pub(crate) const MAX_FAULTS: usize = 200;

#[derive(Debug)]
pub struct Template {
    pub root: Arc<Element>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Debug, PartialEq)]
pub struct Element {
    pub kind: Kind,
    /// The name that it was written under.
    pub tag: String,
    pub at: Spot,
    /// Its `x:Name`.
    pub name: Option<String>,
    /// Its `x:Key`, if it is a resource.
    pub key: Option<String>,
    pub members: Vec<(Attribute, Member, Spot)>,
    pub children: Vec<Arc<Element>>,
    pub resources: Vec<Arc<Element>>,
    pub behaviors: Vec<Arc<Element>>,
    /// That of an `EvalExpression`.
    pub expression: Option<Expression>,
}

impl Element {
    /// The last one counts.
    pub fn member(&self, wanted: Attribute) -> Option<&(Attribute, Member, Spot)> {
        self.members.iter().rfind(|(attribute, ..)| *attribute == wanted)
    }

    pub fn get(&self, wanted: Attribute) -> Option<&Member> {
        self.member(wanted).map(|(_, member, _)| member)
    }

    pub fn literal(&self, wanted: Attribute) -> Option<&str> {
        match self.get(wanted)? {
            Member::Literal(text) => Some(text),
            _ => None,
        }
    }

    /// Inputs write back unless the binding says otherwise. UWP's text boxes do not, because
    /// templates use them to propose a text.
    pub fn writes_by_default(&self) -> bool {
        !["TextBox", "PasswordBox"].contains(&self.tag.as_str())
    }

    /// The `x:Name`s in it, without those of the templates within it.
    pub fn names(&self) -> Vec<&str> {
        let values = self.members.iter().filter_map(|(_, member, _)| {
            if let Member::Element(e) = member { Some(e) } else { None }
        });
        let inner = self
            .children
            .iter()
            .chain(&self.resources)
            .chain(values)
            .filter(|e| e.kind != Kind::DataTemplate);
        self.name.as_deref().into_iter().chain(inner.flat_map(|element| element.names())).collect()
    }
}

/// Several elements at the top are stacked.
pub fn parse(source: &str) -> Result<Template, Diagnostic> {
    let template = parse_all(source)?;
    let error = template.warnings.iter().find(|fault| fault.severity == Severity::Error).cloned();
    error.map_or(Ok(template), Err)
}

/// Leaves faulty elements out and goes on. Their errors stand among the warnings.
pub(crate) fn parse_all(source: &str) -> Result<Template, Diagnostic> {
    let mut nodes = xml::read(source)?;
    let at = nodes.first().ok_or(Spot { line: 1, column: 1 }.error("The template is empty"))?.at;
    let node = if nodes.len() == 1 {
        nodes.remove(0)
    } else {
        Node { tag: "StackPanel".into(), at, children: nodes, ..Node::default() }
    };
    let mut builder = Builder { warnings: Vec::new() };
    let root = builder.element(node)?;
    Ok(Template { root, warnings: builder.warnings })
}

struct Builder {
    warnings: Vec<Diagnostic>,
}

impl Builder {
    fn element(
        &mut self,
        Node { tag, at, attributes, children, text }: Node,
    ) -> Result<Arc<Element>, Diagnostic> {
        let special = Selector::named(&tag)
            .map(|_| Kind::Selector)
            .or(Converter::declared(&tag).map(|_| Kind::Converter));
        let kind = Kind::named(&tag).or(special).ok_or_else(|| {
            let known =
                Kind::ALL.iter().flat_map(|kind| kind.names()).copied().chain(Selector::tags());
            at.error(format!("There is no element {tag}{}", suggestion(&tag, known)))
        })?;
        let (members, resources, behaviors) = Default::default();
        let mut element = Element {
            kind,
            tag,
            at,
            name: None,
            key: None,
            members,
            children: Vec::new(),
            resources,
            behaviors,
            expression: None,
        };
        if element.tag == "HorizontalStackLayout" {
            element.members.push((
                Attribute::Orientation,
                Member::Literal("Horizontal".into()),
                at,
            ));
        }
        for (name, value, at) in attributes {
            self.attribute(&mut element, &name, value, at)?;
        }
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        match kind.text_attribute() {
            _ if text.is_empty() => {}
            Some(attribute) => element.members.push((attribute, Member::Literal(text), at)),
            None => {
                return Err(
                    at.error(format!("{} takes no text. Put it into a TextBlock", element.tag))
                );
            }
        }
        for child in children {
            match self.child(&mut element, child) {
                Err(fault) if self.warnings.len() < MAX_FAULTS => self.warnings.push(fault),
                outcome => outcome?,
            }
        }

        if kind == Kind::EvalExpression {
            let (_, _, at) = element
                .members
                .iter()
                .find(|m| m.0 == Attribute::Expression)
                .ok_or(at.error("EvalExpression needs an Expression"))?;
            let text = element.literal(Attribute::Expression).unwrap_or_default();
            element.expression = Some(Expression::parse(text).map_err(|fault| at.error(fault))?);
        }
        if let Some(property) =
            element.literal(Attribute::Property).filter(|name| Attribute::named(name).is_none())
        {
            let known = Attribute::ALL.iter().flat_map(|attribute| attribute.names()).copied();
            self.warnings.push(at.warning(format!(
                "There is no attribute {property}{}",
                suggestion(property, known)
            )));
        }
        Ok(Arc::new(element))
    }

    fn attribute(
        &mut self,
        element: &mut Element,
        name: &str,
        value: String,
        at: Spot,
    ) -> Result<(), Diagnostic> {
        let (prefix, local) = name.rsplit_once(':').unwrap_or(("", name));
        let own = Attribute::named(local)
            .filter(|attribute| prefix != "x" && element.kind.takes(*attribute));
        match (own, local) {
            (Some(attribute), _) => element.members.push((
                attribute,
                Member::parse(&value).map_err(|fault| at.error(fault))?,
                at,
            )),
            (None, "Name") => element.name = Some(value),
            (None, "Key") => element.key = Some(value),
            // What only the compilers and designers of XAML read.
            (None, "Class" | "DataType" | "Uid" | "Ignorable") => {}
            (None, _) if prefix == "d" => {}
            (None, _) => self.unsupported(element, local, at),
        }
        Ok(())
    }

    fn unsupported(&mut self, element: &Element, name: &str, at: Spot) {
        let taken = Attribute::ALL.iter().filter(|attribute| element.kind.takes(**attribute));
        let hint = suggestion(name, taken.flat_map(|attribute| attribute.names()).copied());
        self.warnings.push(
            at.warning(format!("{} has no attribute {name}, so it is ignored{hint}", element.tag)),
        );
    }

    fn child(&mut self, parent: &mut Element, node: Node) -> Result<(), Diagnostic> {
        let Some((_, member)) = node.tag.split_once('.') else {
            let child = self.element(node)?;
            match parent.kind {
                Kind::ResourceDictionary => parent.resources.push(child),
                kind if kind.holds(child.kind) => parent.children.push(child),
                _ => {
                    return Err(child
                        .at
                        .error(format!("{} cannot hold {}", parent.tag, child.tag)));
                }
            }
            return Ok(());
        };

        // A property element, such as `<Grid.Resources>`.
        let attribute = Attribute::named(member).filter(|attribute| parent.kind.takes(*attribute));
        let holds_children = ["Content", "Children", "Items", "Setters", "Actions"]
            .contains(&member)
            && node.text.trim().is_empty();
        if holds_children {
            return node.children.into_iter().try_for_each(|child| self.child(parent, child));
        }
        if attribute.is_none() && !["Resources", "Behaviors"].contains(&member) {
            self.unsupported(parent, member, node.at);
            return Ok(());
        }
        let mut inner = node
            .children
            .into_iter()
            .map(|child| self.element(child))
            .collect::<Result<Vec<_>, _>>()?;
        match attribute {
            None if member == "Behaviors" => parent.behaviors.append(&mut inner),
            None => parent.resources.extend(inner.into_iter().flat_map(|one| match one.kind {
                Kind::ResourceDictionary => one.resources.clone(),
                _ => vec![one],
            })),
            Some(tracks @ (Attribute::RowDefinitions | Attribute::ColumnDefinitions)) => {
                let size = |track: &Arc<Element>| {
                    track
                        .literal(Attribute::Height)
                        .or(track.literal(Attribute::Width))
                        .unwrap_or("*")
                        .to_owned()
                };
                parent.members.push((
                    tracks,
                    Member::Literal(inner.iter().map(size).collect::<Vec<_>>().join(",")),
                    node.at,
                ));
            }
            Some(attribute) => {
                let value =
                    inner.pop().map_or(Member::Literal(node.text.trim().into()), Member::Element);
                parent.members.push((attribute, value, node.at));
            }
        }
        Ok(())
    }
}
