//! A way from one object to another: a hot spot, or the place of a tag on a drawing.

use walkdown_api::{Appearance, Reach};
use walkdown_markup::{Data, Model, ViewModel};
use walkdown_model::{Mark, MarkKind, ObjectId};

use leptos::prelude::*;

use super::{Content, FieldModel};
use crate::route::Page;
use crate::services::Services;
use crate::viewer::Focus;

pub struct Link {
    services: Services,
    target: Content,
    way: Way,
}

enum Way {
    /// With the name of its property, if it has one.
    HotSpot(MarkKind, String),
    /// The tag of this object.
    Drawing(ObjectId, Box<Appearance>),
}

impl Link {
    pub fn hot_spot(services: Services, mark: &Mark) -> Option<Self> {
        Some(Self {
            services,
            target: Content::new(services, mark.target?, None),
            way: Way::HotSpot(mark.kind, mark.text.clone()),
        })
    }

    pub(super) fn drawing(services: Services, object: ObjectId, appearance: Appearance) -> Self {
        Self {
            services,
            target: Content::new(services, appearance.document.id, None),
            way: Way::Drawing(object, appearance.into()),
        }
    }

    pub fn template(&self) -> &'static str {
        match self.way {
            Way::HotSpot(MarkKind::RoundLinkSpot, _) => "RoundLinkHotSpot",
            Way::HotSpot(MarkKind::LinkSpot, _) => "AngularLinkHotSpot",
            // These show values, which a device that lacks the object cannot.
            _ if self.target.item().is_none() => "DefaultHotSpot",
            Way::HotSpot(MarkKind::ObjectSpot, _) => "ObjectHotSpot",
            Way::HotSpot(MarkKind::MediaSpot, _) => "MediaHotSpot",
            Way::HotSpot(MarkKind::InputSpot, _) => "InputHotSpot",
            Way::HotSpot(MarkKind::SignatureSpot, _) => "SignatureHotSpot",
            _ => "DefaultHotSpot",
        }
    }

    pub(super) fn command(&self) -> Data {
        let Services { router, toasts, .. } = self.services;
        if let Way::Drawing(object, appearance) = &self.way {
            let (document, focus) = (appearance.document.id, Focus::Tag(*object, appearance.page));
            return Data::command(move || {
                router.focus.set(Some((document, focus)));
                router.go(document, Page::List);
            });
        }
        let (id, item) = (self.target.handle().id, self.target.item());
        Data::command(move || match &item {
            Some(item) => {
                router.go(id, if item.document.is_some() { Page::List } else { Page::Details })
            }
            None => toasts.run_then(Reach { id }, move |()| router.go(id, Page::Details)),
        })
    }
}

impl ViewModel for Link {
    fn get(&self, name: &str) -> Option<Data> {
        Some(match (name, &self.way) {
            ("Title", Way::Drawing(_, at)) => {
                t!("mark-on-page", kind = &at.document.name, page = at.page).into()
            }
            ("Title", _) => {
                self.target.item().map_or_else(|| t!("not-on-device"), |item| item.name).into()
            }
            ("NavigateCommand", _) => self.command(),
            ("LinkedLevel", _) => Data::model(self.target.clone()),
            ("Property", Way::HotSpot(_, property)) => {
                let field = self
                    .target
                    .view(|view| view.value_named(property).map(|view| view.field.clone()))
                    .flatten();
                field.map(|field| Data::model(FieldModel::new(&self.target, field))).into()
            }
            ("Property", _) => Data::Null,
            _ => return None,
        })
    }

    fn model(&self) -> Model {
        Model::Link
    }

    fn identity(&self) -> String {
        let page = if let Way::Drawing(_, at) = &self.way { at.page } else { 0 };
        format!("link {} {page}", self.target.identity())
    }
}
