//! Documents: their classes, revisions and settings.

use serde::{Deserialize, Serialize};
use walkdown_words::say;

use crate::builtin::{class, one_of, switch};
use crate::{
    Capability, Class, ClassId, Computed, ControlPoint, Current, Field, Fields, FileRef, Invalid,
    MarkStatus, Operand, Property, PropertyId, Range, Unpacked, Value, ValueType, Version,
};

/// In percent.
pub const ZOOM_RANGE: [f64; 2] = [1.0, 3200.0];

pub(crate) fn classes() -> [Class; 2] {
    let mut zoom = Property::new(PropertyId::INITIAL_ZOOM, "Initial zoom", ValueType::Number);
    (zoom.unit, zoom.limits.hard) =
        (Some("%".into()), Range { min: Some(ZOOM_RANGE[0]), max: Some(ZOOM_RANGE[1]) });
    let author = Property {
        read_only: true,
        initial: Some(Operand::Computed(Computed::Current(Current::User))),
        ..Property::new(PropertyId::MARK_AUTHOR, "Author", ValueType::Text)
    };
    let document = vec![
        Property::new(PropertyId::LINK, "Link", ValueType::Text),
        switch(PropertyId::ON_DEMAND, "On demand", false),
        switch(PropertyId::ALWAYS_KEEP, "Always keep", false),
        switch(PropertyId::EDITABLE, "Editable", true),
        one_of(PropertyId::FIT, "Fit", &["page", "width", "100 %"]),
        zoom,
        Property::new(PropertyId::SEARCH_FOR, "Search for", ValueType::Text),
        Property {
            multiline: true,
            ..Property::new(PropertyId::CONTROL_POINTS, ControlPoint::PROPERTY, ValueType::Text)
        },
    ];
    let status = one_of(PropertyId::MARK_STATUS, "Status", &MarkStatus::ALL.map(MarkStatus::name));
    let can = [Capability::Document, Capability::Located];
    [
        class(ClassId::DOCUMENT, "Document", "file-text", &can, document),
        class(ClassId::MARK, "Mark", "pencil", &[], vec![status, author]),
    ]
}

/// One state of a document's file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Revision {
    /// One more than that of the revision that it was made from.
    pub number: u32,
    /// The number, with a letter where several were made from the same revision.
    pub label: String,
    pub file: FileRef,
}

impl Revision {
    /// The field and the value that add a file after the revision of this number, or as the first.
    pub fn entry(after: u32, file: FileRef) -> (Field, Value) {
        (Field::Revision(after.saturating_add(1), file.content.hash.clone()), Value::File(file))
    }

    pub fn field(&self) -> Field {
        Field::Revision(self.number, self.file.content.hash.clone())
    }
}

impl Fields {
    pub fn current_revision(&self) -> Option<Revision> {
        self.revisions().pop()
    }

    /// The oldest first and the current one last. Among equal numbers the later commit is the
    /// newer, and one that is not committed is the newest.
    pub fn revisions(&self) -> Vec<Revision> {
        let mut all: Vec<_> = self
            .values()
            .filter_map(|(field, value)| match field {
                Field::Revision(number, _) => {
                    Some((*number, self.slot(field).version, value.as_file()?))
                }
                _ => None,
            })
            .collect();
        all.sort_by_key(|(number, version, _)| (*number, *version == Version(0), *version));
        let label = |number: u32, index: usize, twins: usize| match (twins, ('a'..='z').nth(index))
        {
            (1, _) => number.to_string(),
            (_, Some(letter)) => format!("{number}{letter}"),
            (_, None) => format!("{number}.{index}"),
        };
        let twins = all.chunk_by(|a, b| a.0 == b.0);
        twins
            .flat_map(|twins| {
                twins.iter().enumerate().map(|(index, (number, _, file))| Revision {
                    number: *number,
                    label: label(*number, index, twins.len()),
                    file: (*file).clone(),
                })
            })
            .collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Zoom {
    Page,
    Width,
    Percent(f64),
}

/// What a document's properties say.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DocumentSettings {
    pub link: Option<String>,
    /// A branch download leaves its file on the server.
    pub on_demand: bool,
    /// Clearing online documents leaves its file on the device.
    pub always_keep: bool,
    /// What another app saves to its file becomes a revision.
    pub editable: bool,
    pub zoom: Zoom,
    /// The name of the parent's value that the viewer looks for.
    pub search_for: Option<String>,
}

/// One of an object's files, and how a device treats it.
pub struct HeldFile<'a> {
    pub file: &'a FileRef,
    pub is_current_revision: bool,
    /// A download of its branch brings it.
    pub comes: bool,
    /// Clearing the documents leaves it.
    pub is_kept: bool,
}

impl Unpacked<'_> {
    /// Of a document's revisions, only the current one comes with its branch.
    pub fn held_files(&self) -> Vec<HeldFile<'_>> {
        if self.fields.files().next().is_none() {
            return Vec::new();
        }
        let (settings, current) = (self.document_settings(), self.fields.current_revision());
        let files =
            self.fields.values().filter_map(|(field, value)| Some((field, value.as_file()?)));
        let held = files.map(|(field, file)| {
            let is_current_revision =
                current.as_ref().is_some_and(|current| current.file.content == file.content);
            let is_kept = !matches!(field, Field::Revision(..))
                || (is_current_revision && settings.always_keep);
            let comes = is_kept || (is_current_revision && !settings.on_demand);
            HeldFile { file, is_current_revision, comes, is_kept }
        });
        held.collect()
    }

    /// They go by name, so a project's own class of documents can have them too.
    pub fn document_settings(&self) -> DocumentSettings {
        let text = |name| self.named(name).map(|value| value.to_string());
        let is = |name, state| self.named(name) == Some(Value::Boolean(state));
        let zoom = match (
            self.named("Initial zoom").and_then(|zoom| zoom.as_number()),
            text("Fit").as_deref(),
        ) {
            (Some(percent), _) => Zoom::Percent(percent),
            (None, Some("width")) => Zoom::Width,
            (None, Some("100 %")) => Zoom::Percent(100.0),
            (None, _) => Zoom::Page,
        };
        DocumentSettings {
            link: text("Link"),
            on_demand: is("On demand", true),
            always_keep: is("Always keep", true),
            editable: !is("Editable", false),
            zoom,
            search_for: text("Search for"),
        }
    }
}

/// Any other scheme could start a program or read a file of the device.
pub fn check_link(link: &str) -> Result<(), Invalid> {
    let rest = link.split_once("://").filter(|(scheme, _)| {
        ["http", "https"].iter().any(|known| scheme.eq_ignore_ascii_case(known))
    });
    match rest {
        Some((_, rest))
            if !rest.is_empty() && !rest.contains(|c: char| c.is_control() || c == '"') =>
        {
            Ok(())
        }
        _ => Err(Invalid(say!("link-scheme"))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Content;

    #[test]
    fn revisions_made_from_the_same_one_are_told_apart_and_the_uncommitted_one_is_current() {
        let mut fields = Fields::default();
        for (after, byte, version) in [(0, 9, 0), (1, 1, 0), (1, 2, 8), (1, 3, 5)] {
            let file = FileRef {
                name: format!("{byte}.pdf"),
                content: Content { hash: [byte; 32].into(), size: 1 },
            };
            let (field, value) = Revision::entry(after, file);
            fields.set(field, Some(value), Version(version));
        }
        let shown: Vec<_> = fields
            .revisions()
            .into_iter()
            .map(|one| format!("{} {}", one.label, one.file.name))
            .collect();
        assert_eq!(shown, ["1 9.pdf", "2a 3.pdf", "2b 2.pdf", "2c 1.pdf"]);
    }

    #[test]
    fn only_web_addresses_are_links() {
        assert!(check_link("HTTPS://example.org/a b").is_ok());
        for link in
            ["file:///bin/sh", "javascript:alert(1)", "example.org", "http://", "http://a\"&b"]
        {
            assert!(check_link(link).is_err(), "{link}");
        }
    }
}
