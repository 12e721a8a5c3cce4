//! The parsed templates by name: the defaults, replaced by the server's and then by the device's.

use std::collections::HashMap;
use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{TemplateFile, TemplateOrigin, Templates};
use walkdown_markup::{DEFAULT_TEMPLATES, Element, canonical, image_type, parse};

use crate::developer::Developer;
use crate::load::{LoadedExt, load};

pub struct Entry {
    /// The file's name.
    pub file: String,
    /// Absent for a default.
    pub origin: Option<TemplateOrigin>,
    /// The markup, or a picture as a data URL.
    pub source: String,
    /// The root, or a message that names the file and the place of its fault.
    pub root: Result<Arc<Element>, String>,
}

impl Entry {
    fn new(file: String, origin: Option<TemplateOrigin>, source: Result<String, String>) -> Self {
        let root = match &source {
            Ok(_) if image_type(&file).is_some() => {
                Err(format!("{file} is a picture, not a template"))
            }
            Ok(source) => parse(source)
                .map(|template| template.root)
                .map_err(|fault| format!("{file}:{fault}")),
            Err(cause) => Err(format!("{file}:{cause}")),
        };
        Self { file, origin, source: source.unwrap_or_default(), root }
    }
}

type Entries = HashMap<String, Arc<Entry>>;

#[derive(Clone, Copy)]
pub struct Library {
    /// Whether a template that an object names has to exist.
    pub strict: RwSignal<bool>,
    defaults: StoredValue<Entries>,
    /// Absent until the client has answered.
    custom: RwSignal<Option<Entries>>,
}

impl Library {
    pub fn provide(developer: Developer) -> Self {
        let default = |(name, source): &(&str, &str)| {
            (
                canonical(name),
                Arc::new(Entry::new(format!("{name}.xaml"), None, Ok((*source).into()))),
            )
        };
        let defaults = StoredValue::new(DEFAULT_TEMPLATES.iter().map(default).collect());
        let library = Self { strict: RwSignal::new(false), defaults, custom: RwSignal::new(None) };
        provide_context(library);

        let stamp = StoredValue::new(None);
        let loaded = load(move || {
            Some(Templates { known: stamp.get_value() }).inspect(|_| developer.tick.track())
        });
        Effect::new(move || match loaded.ready(Clone::clone) {
            Some(Some(set)) => {
                stamp.set_value(Some(set.stamp));
                library.strict.set(set.strict);
                library.replace(set.files);
                developer.forget_failures();
            }
            None if loaded.failure().is_some() && library.custom.read_untracked().is_none() => {
                library.replace(Vec::new())
            }
            _ => {}
        });
        super::theme::apply(library);
        library
    }

    /// A file that has not changed is not parsed again, and its nodes stay.
    fn replace(self, files: Vec<TemplateFile>) {
        let old = self.custom.get_untracked().unwrap_or_default();
        let entry = |TemplateFile { file, origin, source }| {
            let name = canonical(&file);
            let same = old
                .get(&name)
                .filter(|old| old.origin == Some(origin) && source.as_ref() == Ok(&old.source));
            let entry =
                same.cloned().unwrap_or_else(|| Arc::new(Entry::new(file, Some(origin), source)));
            (name, entry)
        };
        self.custom.set(Some(files.into_iter().map(entry).collect()));
    }

    pub fn is_loaded(self) -> bool {
        self.custom.read().is_some()
    }

    pub fn find(self, name: &str) -> Option<Arc<Entry>> {
        self.custom(name).or_else(|| self.default(name))
    }

    pub fn custom(self, name: &str) -> Option<Arc<Entry>> {
        self.custom.read().as_ref()?.get(&canonical(name)).cloned()
    }

    pub(super) fn default(self, name: &str) -> Option<Arc<Entry>> {
        self.defaults.read_value().get(&canonical(name)).cloned()
    }
}
