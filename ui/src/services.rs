//! What view models and templates can reach of the open project.

use std::collections::HashMap;

use leptos::prelude::*;
use walkdown_api::{Arrangement, ObjectView};
use walkdown_model::{Field, ObjectId};

use crate::app::Device;
use crate::developer::Developer;
use crate::load::Loaded;
use crate::map::MapMemory;
use crate::popups::Popups;
use crate::route::Router;
use crate::saves::Saves;
use crate::scanning::Scanner;
use crate::sensors::Sensors;
use crate::template::Library;
use crate::toast::Toasts;
use crate::workspace::{Selected, Syncing};

#[derive(Clone, Copy)]
pub struct Services {
    pub device: Device,
    pub toasts: Toasts,
    pub popups: Popups,
    pub router: Router,
    pub syncing: Syncing,
    pub saves: Saves,
    pub selected: Selected,
    pub sensors: Sensors,
    pub scanner: Scanner,
    pub map: MapMemory,
    /// How the user has sorted and filtered the list of each object.
    pub arrangements: RwSignal<HashMap<ObjectId, Arrangement>>,
    /// The object whose documents were last shown in place of its properties.
    pub documents_tab: RwSignal<Option<ObjectId>>,
    /// The template that lays documents out.
    pub documents_layout: RwSignal<&'static str>,
    /// The field that has unsaved text. Its row stays, even if a sync takes the trait away.
    pub typing: RwSignal<Option<(ObjectId, Field)>>,
    /// The text of a defect whose dialog was closed unsaved, for when it is opened again.
    pub unreported: StoredValue<Option<(ObjectId, String)>>,
    pub library: Library,
    pub developer: Developer,
    /// The object that the route names.
    pub opened: Loaded<ObjectView>,
    /// Whether the last `CheckUserOfflineCommand` on this object had the right password.
    pub user_confirmed: RwSignal<bool>,
    /// View models outlive the effects that make them, so they belong to this.
    pub owner: StoredValue<WeakOwner>,
}

impl Services {
    pub fn provide(opened: Loaded<ObjectView>) -> Self {
        let services = Self {
            device: Device::get(),
            toasts: Toasts::get(),
            popups: Popups::get(),
            router: Router::get(),
            syncing: Syncing::get(),
            saves: expect_context(),
            selected: Selected::new(),
            sensors: Sensors::new(),
            scanner: Scanner::new(),
            map: MapMemory::new(),
            arrangements: RwSignal::default(),
            documents_tab: RwSignal::new(None),
            documents_layout: RwSignal::new("DocumentGallery"),
            typing: RwSignal::new(None),
            unreported: StoredValue::new(None),
            library: expect_context(),
            developer: expect_context(),
            opened,
            user_confirmed: RwSignal::new(false),
            owner: StoredValue::new(Owner::current().unwrap_or_default().downgrade()),
        };
        Effect::new(move || services.router.object.with(|_| services.user_confirmed.set(false)));
        provide_context(services);
        crate::scanning::listen(services);
        services
    }

    pub fn get() -> Self {
        expect_context()
    }
}
