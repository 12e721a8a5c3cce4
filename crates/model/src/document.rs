//! Documents: the classes that every project has, and a document's revisions and settings.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

use crate::{
    Capability, Choice, Class, ClassId, Computed, Current, Field, Fields, FileRef, Invalid,
    Operand, Property, PropertyId, Range, Unpacked, Value, ValueType, Version,
};

/// The ids of a project's own classes and properties lie below this.
const BUILT_IN: u32 = 1 << 28;
/// In percent.
pub const ZOOM_RANGE: [f64; 2] = [1.0, 3200.0];

impl ClassId {
    pub const DOCUMENT: Self = Self(BUILT_IN);
    /// A redline or a hot spot. Each is an object below its document, so marks never conflict with
    /// each other.
    pub const MARK: Self = Self(BUILT_IN + 1);
}

impl PropertyId {
    pub const LINK: Self = Self(BUILT_IN);
    pub const ON_DEMAND: Self = Self(BUILT_IN + 1);
    const ALWAYS_KEEP: Self = Self(BUILT_IN + 2);
    const EDITABLE: Self = Self(BUILT_IN + 3);
    const FIT: Self = Self(BUILT_IN + 4);
    const INITIAL_ZOOM: Self = Self(BUILT_IN + 5);
    const SEARCH_FOR: Self = Self(BUILT_IN + 6);
    pub const MARK_STATUS: Self = Self(BUILT_IN + 7);
    pub const MARK_AUTHOR: Self = Self(BUILT_IN + 8);

    /// The name of a built-in property, in the user's language.
    pub(crate) fn caption(self) -> Option<Words> {
        Some(match self {
            Self::LINK => say!("link"),
            Self::ON_DEMAND => say!("on-demand"),
            Self::ALWAYS_KEEP => say!("always-keep"),
            Self::EDITABLE => say!("editable"),
            Self::FIT => say!("fit"),
            Self::INITIAL_ZOOM => say!("initial-zoom"),
            Self::SEARCH_FOR => say!("search-for"),
            Self::MARK_STATUS => say!("status"),
            Self::MARK_AUTHOR => say!("author"),
            _ => return None,
        })
    }
}

/// They are not stored with a project, so every project has them.
pub(crate) static BUILT_IN_CLASSES: LazyLock<[Class; 2]> = LazyLock::new(|| {
    let switch = |id, name, default| Property {
        default: Some(Value::Boolean(default)),
        ..Property::new(id, name, ValueType::Boolean)
    };
    let one_of = |id, name, values: [&str; 3]| Property {
        default: Some(Value::Text(values[0].into())),
        choices: values
            .map(|value| Choice {
                value: Value::Text(value.into()),
                label: None,
                when: BTreeMap::new(),
            })
            .into(),
        ..Property::new(id, name, ValueType::Text)
    };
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
        one_of(PropertyId::FIT, "Fit", ["page", "width", "100 %"]),
        zoom,
        Property::new(PropertyId::SEARCH_FOR, "Search for", ValueType::Text),
    ];
    let mark = vec![
        one_of(
            PropertyId::MARK_STATUS,
            "Status",
            crate::MarkStatus::ALL.map(crate::MarkStatus::name),
        ),
        author,
    ];
    let class = |id, name: &str, icon: &str, capabilities, properties| Class {
        icon: Some(icon.into()),
        capabilities,
        properties,
        ..Class::new(id, name)
    };
    [
        class(
            ClassId::DOCUMENT,
            "Document",
            "file-text",
            vec![Capability::Document, Capability::Located],
            document,
        ),
        class(ClassId::MARK, "Mark", "pencil", Vec::new(), mark),
    ]
});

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

impl Unpacked<'_> {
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
