//! The parsed templates, by name.

use std::collections::HashMap;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{TemplateFile, Templates};
use walkdown_markup::Element;

use crate::transport::call;

/// The root element, or a message that names the file and the place of its fault.
pub type Parsed = Result<Arc<Element>, String>;

#[derive(Clone, Copy)]
pub struct Library(RwSignal<Option<HashMap<String, Parsed>>>);

impl Library {
    pub fn provide() -> Self {
        let library = Self(RwSignal::new(None));
        provide_context(library);
        spawn_local(async move {
            let files = call(Templates).await.unwrap_or_default();
            library.0.try_set(Some(files.into_iter().map(parse).collect()));
        });
        library
    }

    pub fn is_loaded(self) -> bool {
        self.0.read().is_some()
    }

    pub(super) fn find(self, name: &str) -> Parsed {
        let found = self.0.with_untracked(|all| all.as_ref()?.get(name).cloned());
        found.unwrap_or_else(|| Err(format!("There is no template “{name}”")))
    }
}

fn parse(TemplateFile { name, source }: TemplateFile) -> (String, Parsed) {
    let parsed = source.map_err(|cause| format!("{name}.xaml: {cause}")).and_then(|source| {
        walkdown_markup::parse(&source).map_err(|fault| format!("{name}.xaml:{fault}"))
    });
    (name, parsed.map(Arc::new))
}
