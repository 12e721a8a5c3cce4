//! The XML of the templates, with their defaults and parents.

use std::collections::BTreeMap;

use walkdown_exchange::xml::{self, Document, Node};
use walkdown_model::text::same_name;

use crate::fill::{BuiltIn, Filler};
use crate::syntax::Expression;
use crate::{Facts, Message, Result};

const MAX_PARENTS: usize = 16;
const ROOTS: [&str; 4] = ["New", "Old", "Author", "WatchList"];

/// A rename or a move is a `Change` too.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Create,
    Change,
    Rename,
    Move,
    Delete,
    Restore,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Channel {
    Inbox,
    Mail,
    Webhook,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Audience {
    User,
    Group,
    Role,
}

#[derive(Default)]
pub struct Templates(pub Vec<Template>);

#[derive(Clone, Default)]
pub struct Template {
    /// `FILE/NAME`
    pub name: String,
    /// Where this template applies, these do not.
    pub parents: Vec<String>,
    /// The class of its objects, or none for all.
    pub class: Option<String>,
    pub tells_author: bool,
    pub tells_only_author: bool,
    actions: Vec<Action>,
    channels: Vec<Channel>,
    conditions: Vec<Expression>,
    /// Each with its condition.
    recipients: Vec<(Audience, Expression, Option<Expression>)>,
    subject: Option<Expression>,
    short: Option<Expression>,
    full: Option<Expression>,
    url: Option<Expression>,
    partials: BTreeMap<String, Expression>,
}

pub struct Letter {
    pub subject: String,
    pub short: Message,
    pub full: Message,
}

type Files<'a> = BTreeMap<&'a str, Document<'a>>;

impl Templates {
    /// Takes the text of each file by its name.
    pub fn read(sources: &BTreeMap<String, String>) -> Result<Self> {
        let mut files = Files::new();
        for (file, source) in sources {
            let document = xml::parse(source).map_err(|why| format!("{file}: {why}"))?;
            if !xml::is_named(document.root_element(), "Notifications") {
                return Err(format!("{file}: It does not start with <Notifications>"));
            }
            files.insert(file.strip_suffix(".xml").unwrap_or(file), document);
        }
        let mut all = Vec::new();
        for (file, document) in &files {
            only(file, document.root_element(), &["Default", "Partial", "Notification"])?;
            for node in xml::children(document.root_element(), "Notification") {
                let template = notification(&files, file, node, 0)?;
                template.check().map_err(|why| at(file, node, &why))?;
                all.push(template);
            }
        }
        Ok(Self(all))
    }
}

fn at(file: &str, node: Node, why: &str) -> String {
    format!("{file}.xml, line {}: {why}", xml::line(node))
}

fn only(file: &str, node: Node, known: &[&str]) -> Result<()> {
    match node
        .children()
        .find(|child| child.is_element() && !known.iter().any(|name| xml::is_named(*child, name)))
    {
        Some(other) => Err(at(
            file,
            other,
            &format!(
                "<{}> is unknown here. Known are: {}",
                other.tag_name().name(),
                known.join(", ")
            ),
        )),
        None => Ok(()),
    }
}

/// A misspelt condition must not pass as none.
fn only_attributes(file: &str, node: Node, known: &[&str]) -> Result<()> {
    let mut own = node.attributes().map(|attribute| attribute.name());
    match own.find(|own| !known.iter().any(|name| same_name(name, own))) {
        Some(other) => Err(at(
            file,
            node,
            &format!("{other} is unknown here. Known are: {}", known.join(", ")),
        )),
        None => Ok(()),
    }
}

fn flag(file: &str, node: Node, name: &str) -> Result<Option<bool>> {
    let stated = xml::stated(node, name).map(|text| text.to_lowercase().parse());
    stated.transpose().map_err(|_| at(file, node, &format!("{name} is true or false")))
}

/// The file that a reference such as `FILE/NAME` names, with the name.
fn referred<'f, 'r>(
    files: &'f Files,
    file: &'f str,
    reference: &'r str,
) -> Option<(&'f str, Node<'f, 'f>, &'r str)> {
    let (other, name) = reference.trim().split_once('/').unwrap_or((file, reference.trim()));
    let (other, document) =
        files.iter().find(|(known, _)| same_name(known, other.trim_end_matches(".xml")))?;
    Some((other, document.root_element(), name))
}

fn notification(files: &Files, file: &str, node: Node, depth: usize) -> Result<Template> {
    let root = node.document().root_element();
    let mut template = Template::default();
    only_attributes(file, node, &["Name", "Parent", "Description"])?;
    if let Some(reference) = xml::attribute(node, "Parent") {
        let parent = referred(files, file, reference).and_then(|(other, root, name)| {
            xml::children(root, "Notification")
                .find(|one| xml::attribute(*one, "Name") == Some(name))
                .map(|one| (other, one))
        });
        let (other, parent) = parent.filter(|_| depth < MAX_PARENTS).ok_or_else(|| {
            at(file, node, &format!("Its parent {reference} is missing, or leads back to it"))
        })?;
        template = notification(files, other, parent, depth + 1)?;
        template.parents.push(template.name.clone());
    }
    // A parent in the same file has had the defaults, and may have replaced them.
    if !template.name.starts_with(&format!("{file}/")) {
        template.take_defaults(files, file, root, 0)?;
    }
    template.name = format!(
        "{file}/{}",
        xml::attribute(node, "Name").map_or_else(|| xml::line(node).to_string(), String::from)
    );
    template.take(file, node).map(|()| template)
}

impl Template {
    fn take_defaults(&mut self, files: &Files, file: &str, root: Node, depth: usize) -> Result<()> {
        if let Some(reference) = xml::attribute(root, "Default") {
            let reference = format!("{}/", reference.trim().trim_end_matches('/'));
            let found = referred(files, file, &reference).filter(|_| depth < MAX_PARENTS);
            let (other, root, _) = found.ok_or_else(|| {
                at(
                    file,
                    root,
                    &format!("The file {reference} is missing, or leads back to this one"),
                )
            })?;
            if !self.name.starts_with(&format!("{other}/")) {
                self.take_defaults(files, other, root, depth + 1)?;
            }
        }
        for node in xml::children(root, "Partial") {
            self.partials
                .insert(xml::attribute(node, "Name").unwrap_or_default().into(), text(file, node)?);
        }
        xml::children(root, "Default").try_for_each(|node| self.take(file, node))
    }

    fn take(&mut self, file: &str, node: Node) -> Result<()> {
        const KNOWN: [&str; 11] = [
            "Filter",
            "RecipientSet",
            "RecipientSetClear",
            "SendToAuthor",
            "SendToAuthorOnly",
            "Channels",
            "Subject",
            "ShortMessage",
            "FullMessage",
            "URL",
            "ObjectId",
        ];
        only(file, node, &KNOWN)?;
        for filter in xml::children(node, "Filter") {
            self.take_filter(file, filter)?;
        }
        for list in xml::children(node, "Channels") {
            self.channels = listed(
                file,
                list,
                &[
                    ("Inbox", Channel::Inbox),
                    ("EMail", Channel::Mail),
                    ("Webhook", Channel::Webhook),
                ],
            )?;
        }
        if flag(file, node, "RecipientSetClear")? == Some(true) {
            self.recipients.clear();
        }
        for set in xml::children(node, "RecipientSet") {
            only(file, set, &["User", "Group", "Role"])?;
            if flag(file, set, "Clear")? == Some(true) {
                self.recipients.clear();
            }
            self.tells_only_author =
                flag(file, set, "SendToAuthorOnly")?.unwrap_or(self.tells_only_author);
            for (name, audience) in
                [("User", Audience::User), ("Group", Audience::Group), ("Role", Audience::Role)]
            {
                for one in xml::children(set, name) {
                    only_attributes(file, one, &["condition"])?;
                    let condition =
                        xml::attribute(one, "condition").map(Expression::condition).transpose();
                    self.recipients.push((
                        audience,
                        text(file, one)?,
                        condition.map_err(|why| at(file, one, &why))?,
                    ));
                }
            }
        }
        self.tells_author = flag(file, node, "SendToAuthor")?.unwrap_or(self.tells_author);
        self.tells_only_author =
            flag(file, node, "SendToAuthorOnly")?.unwrap_or(self.tells_only_author);
        for (name, part) in [
            ("Subject", &mut self.subject),
            ("ShortMessage", &mut self.short),
            ("FullMessage", &mut self.full),
            ("URL", &mut self.url),
        ] {
            for stated in xml::children(node, name) {
                *part = Some(text(file, stated)?);
            }
        }
        Ok(())
    }

    fn take_filter(&mut self, file: &str, filter: Node) -> Result<()> {
        use Action::*;
        only(file, filter, &["Event", "Object", "Action", "Condition"])?;
        self.class = xml::stated(filter, "Object").or(self.class.take());
        for list in xml::children(filter, "Action") {
            let names = [
                ("Create", Create),
                ("Change", Change),
                ("Edit", Change),
                ("Rename", Rename),
                ("Move", Move),
                ("Delete", Delete),
                ("Restore", Restore),
            ];
            self.actions = listed(file, list, &names)?;
        }
        for node in xml::children(filter, "Condition") {
            self.conditions
                .push(Expression::condition(&xml::text(node)).map_err(|why| at(file, node, &why))?);
        }
        Ok(())
    }

    /// Visits its expressions, and all within them.
    fn each(&self, visit: &mut dyn FnMut(&Expression) -> Result<()>) -> Result<()> {
        let recipients = self
            .recipients
            .iter()
            .flat_map(|(_, names, condition)| [names].into_iter().chain(condition));
        let parts = [&self.subject, &self.short, &self.full, &self.url].into_iter().flatten();
        parts
            .chain(&self.conditions)
            .chain(recipients)
            .chain(self.partials.values())
            .try_for_each(|one| one.each(visit))
    }

    fn check(&self) -> Result<()> {
        if self.subject.is_none() {
            return Err("It has no <Subject>".into());
        }
        self.each(&mut |expression| match expression {
            Expression::Path(path) if !ROOTS.iter().any(|root| same_name(root, &path[0])) => {
                Err(format!("${} is unknown. Known are: {}", path[0], ROOTS.join(", ")))
            }
            Expression::Call(function, arguments) if function == "Partial" => match arguments.first() {
                Some(Expression::Text(parts)) if matches!(&parts[..], [Expression::Constant(name)] if self.partials.contains_key(&name.to_string())) => Ok(()),
                _ => Err("It uses a partial that does not exist".into()),
            },
            _ => Ok(()),
        })
    }

    /// The functions of the project's scripts that it calls, and the names that it reads of its object.
    pub fn needs(&self) -> [Vec<String>; 2] {
        let [mut functions, mut names] = [Vec::new(), Vec::new()];
        let _ = self.each(&mut |expression| {
            match expression {
                Expression::Call(name, _) if BuiltIn::named(name).is_none() => {
                    functions.push(name.clone())
                }
                Expression::Path(path) => names.extend(path.get(1).cloned()),
                _ => {}
            }
            Ok(())
        });
        [functions, names]
    }

    /// The recipients that it names outright.
    pub fn named_recipients(&self) -> impl Iterator<Item = String> {
        self.recipients.iter().filter_map(|(_, names, _)| match names {
            Expression::Text(parts) if let [Expression::Constant(name)] = &parts[..] => {
                Some(name.to_string())
            }
            _ => None,
        })
    }

    pub fn is_about(&self, actions: &[Action]) -> bool {
        self.actions.is_empty() || self.actions.iter().any(|own| actions.contains(own))
    }

    pub fn uses(&self, channel: Channel) -> bool {
        self.channels.is_empty() || self.channels.contains(&channel)
    }

    pub fn holds(&self, facts: &mut dyn Facts) -> Result<bool> {
        let mut filler = Filler::new(facts, &self.partials);
        self.conditions
            .iter()
            .try_fold(true, |holds, condition| Ok(holds && filler.holds(condition)?))
    }

    /// Each line of an entry is a name.
    pub fn recipients(&self, facts: &mut dyn Facts) -> Result<Vec<(Audience, String)>> {
        let (mut filler, mut found) = (Filler::new(facts, &self.partials), Vec::new());
        for (audience, names, condition) in &self.recipients {
            if condition.as_ref().map_or(Ok(true), |condition| filler.holds(condition))? {
                found.extend(
                    filler.message(names)?.text().lines().map(|name| (*audience, name.to_owned())),
                );
            }
        }
        Ok(found)
    }

    /// One message stands in for the other.
    pub fn letter(&self, facts: &mut dyn Facts) -> Result<Letter> {
        let mut filler = Filler::new(facts, &self.partials);
        let mut fill = |part: Option<&Expression>| {
            part.map_or(Ok(Message::default()), |part| filler.message(part))
        };
        let (subject, url) = (fill(self.subject.as_ref())?.line(), fill(self.url.as_ref())?.line());
        let (short, mut full) = (
            fill(self.short.as_ref().or(self.full.as_ref()))?,
            fill(self.full.as_ref().or(self.short.as_ref()))?,
        );
        if !url.is_empty() {
            full.add_row("", &url, false);
        }
        Ok(Letter { subject, short, full })
    }
}

fn text(file: &str, node: Node) -> Result<Expression> {
    if let Some(markup) = node.children().find(Node::is_element) {
        return Err(at(file, markup, "A message is text, without markup"));
    }
    Expression::text(&xml::text(node)).map_err(|why| at(file, node, &why))
}

fn listed<T: Copy>(file: &str, node: Node, known: &[(&str, T)]) -> Result<Vec<T>> {
    let find = |word: &str| {
        let names = || known.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", ");
        let found = known.iter().find(|(name, _)| same_name(name, word));
        found
            .map(|(_, one)| *one)
            .ok_or_else(|| at(file, node, &format!("“{word}” is none of: {}", names())))
    };
    xml::text(node)
        .split([',', ';', ' ', '\n'])
        .map(str::trim)
        .filter(|word| !word.is_empty())
        .map(find)
        .collect()
}
