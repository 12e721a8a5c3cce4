//! An object's documents, and the drawings that it is on.

use leptos::prelude::*;
use walkdown_api::{Appearance, DocumentItem, Documents, Drawings, Item};
use walkdown_markup::{Data, TemplateRef};
use walkdown_model::ObjectId;
use walkdown_model::text::size;

use super::{Content, Handle, Link};
use crate::load::{Loaded, LoadedExt, load};

const LAYOUTS: [&str; 3] = ["DocumentGallery", "DocumentList", "DocumentFlip"];

pub(super) struct Shelf {
    handle: Handle,
    /// Whether it is an object that can have documents.
    is_owner: Memo<bool>,
    documents: Loaded<Vec<Item>>,
    models: Memo<Data>,
    drawings: Memo<Vec<Appearance>>,
}

impl Shelf {
    pub(super) const NAMES: [&str; 8] = [
        "Documents",
        "DocumentsTitle",
        "DocumentsNotice",
        "DocumentsTemplate",
        "SetDocumentsLayoutCommand",
        "DetailsTab",
        "Drawings",
        "ShowOnDrawingCommand",
    ];

    pub(super) fn new(handle: Handle) -> Self {
        let Handle { id, loaded, services } = handle;
        let is_owner = Memo::new(move |_| {
            id != ObjectId::TOP
                && loaded.ready(|view| view.item.document.is_none() && !view.item.is_mark)
                    == Some(true)
        });
        let documents = load(move || is_owner.get().then_some(Documents { parent: id }));
        let appearances = load(move || is_owner.get().then_some(Drawings { object: id }));
        handle.fetch_children();

        // A document keeps its model for as long as it is listed.
        let owner = Owner::current().unwrap_or_default().downgrade();
        let models = Memo::new(move |before: Option<&Data>| {
            let before = if let Some(Data::List(before)) = before { &before[..] } else { &[] };
            let model = |id: ObjectId| {
                let find = move |_: Option<&_>| {
                    documents.ready(|all| all.iter().find(|item| item.id == id).cloned())?
                };
                let new = || {
                    Data::model(Content::new(
                        services,
                        id,
                        Some(owner.upgrade().unwrap_or_default().with(|| Memo::new(find))),
                    ))
                };
                before
                    .iter()
                    .find(|known| known.identity() == id.to_string())
                    .cloned()
                    .unwrap_or_else(new)
            };
            documents
                .ready(|all| all.iter().map(|item| item.id).collect::<Vec<_>>())
                .into_iter()
                .flatten()
                .map(model)
                .collect::<Vec<_>>()
                .into()
        });
        Self {
            handle,
            is_owner,
            documents,
            models,
            drawings: Memo::new(move |_| appearances.ready(Vec::clone).unwrap_or_default()),
        }
    }

    /// Answers to [`Self::NAMES`].
    pub(super) fn get(&self, name: &str) -> Data {
        let Handle { id, loaded, services } = self.handle;
        let drawings = || {
            self.drawings
                .get()
                .into_iter()
                .map(|appearance| Link::drawing(services, id, appearance))
        };
        match name {
            "Documents" => self.models.get(),
            "DocumentsTitle" => loaded
                .ready(|view| t!("documents-tab", count = view.item.documents))
                .filter(|_| self.is_owner.get())
                .into(),
            "DocumentsNotice" => self.notice().into(),
            "DocumentsTemplate" => {
                Data::Template(TemplateRef::Named(services.documents_layout.get().into()))
            }
            "SetDocumentsLayoutCommand" => Data::Command(std::sync::Arc::new(move |word| {
                LAYOUTS
                    .into_iter()
                    .filter(|layout| layout.strip_prefix("Document") == Some(&word.plain()))
                    .for_each(|layout| services.documents_layout.set(layout));
            })),
            "DetailsTab" => {
                let wants_field = services.router.spotlight.read().is_some();
                Data::Integer((services.documents_tab.get() == Some(id) && !wants_field).into())
            }
            "Drawings" => drawings().map(Data::model).collect::<Vec<_>>().into(),
            _ => match drawings().collect::<Vec<_>>()[..] {
                [] => Data::Null,
                [ref only] => only.command(),
                _ => Data::command(move || services.documents_tab.set(Some(id))),
            },
        }
    }

    fn notice(&self) -> Option<String> {
        let (all, held) = (
            self.handle.loaded.ready(|view| view.item.documents)?,
            self.documents.ready(Vec::len)?,
        );
        match held as u32 {
            held if held < all => Some(t!("documents-not-here")),
            0 => Some(t!("no-documents")),
            _ => None,
        }
    }
}

/// The line under a document's name.
pub(super) fn about(document: &DocumentItem) -> String {
    let parts = match &document.file {
        Some(file) => [
            Some(size(file.content.size)),
            (document.marks > 0).then(|| t!("marks-count", count = document.marks)),
            (!document.is_here).then(|| t!("not-downloaded")),
        ],
        None => [document.link.clone(), None, None],
    };
    parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}
