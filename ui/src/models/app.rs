//! What templates can read of the app as a whole.

use leptos::prelude::*;
use walkdown_api::LinkState;
use walkdown_markup::{Data, Model, TemplateRef, ViewModel};
use walkdown_words::Words;

use super::commands::check_user;
use crate::language::spoken;
use crate::services::Services;

/// What any binding can start with.
pub fn global(services: Services, name: &str) -> Option<Data> {
    match name {
        "AppStatus" => Some(Data::model(Part(Model::AppStatus, services))),
        "Words" => Some(Data::model(Part(Model::WordIndex, services))),
        "TemplateService" => Some(Data::model(Part(Model::TemplateIndex, services))),
        _ => None,
    }
}

/// The resource that UBIK's templates reach the login through.
pub struct Locator(pub Services);

struct Part(Model, Services);

impl ViewModel for Locator {
    fn get(&self, name: &str) -> Option<Data> {
        match name {
            "AuthenticationViewModel" => Some(Data::model(Part(Model::Authentication, self.0))),
            _ => global(self.0, name),
        }
    }

    fn model(&self) -> Model {
        Model::Locator
    }

    fn identity(&self) -> String {
        "Locator".into()
    }
}

impl ViewModel for Part {
    fn get(&self, name: &str) -> Option<Data> {
        let Self(model, services) = *self;
        if model == Model::TemplateIndex {
            return Some(Data::Template(TemplateRef::Named(name.into())));
        }
        if model == Model::WordIndex {
            return Some(spoken(&Words::message(name, [])).into());
        }
        let status = services.device.status.read();
        let current = status.current.as_ref();
        Some(match (model, name) {
            (_, "UserName") => current.map(|current| current.user.clone()).into(),
            (Model::Authentication, _) => return check_user(services, name),
            (_, "ProjectName") => current.map(|current| current.project.clone()).into(),
            (_, "SyncMode") => current.map(|current| current.mode.to_string()).into(),
            (_, "UncommittedCount") => current.map(|current| current.unsent.total() as u32).into(),
            (_, "IsConnected") => (status.link == LinkState::Connected).into(),
            (_, "IsSyncing") => status.syncing.into(),
            _ => return None,
        })
    }

    fn model(&self) -> Model {
        self.0
    }

    fn identity(&self) -> String {
        format!("{:?}", self.0)
    }
}
