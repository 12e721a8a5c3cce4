//! The project's own actions: their entries in menus, their forms, and batches.

mod batch;
mod form;

use leptos::prelude::*;
use walkdown_api::{Actions, RunAction};
use walkdown_model::{ActionCall, ActionResult, ClassAction, ObjectId, Value};

pub use self::form::form;
use crate::controls::Icon;
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::popups::Popup;
use crate::services::Services;

/// An action that the user has chosen.
#[derive(Clone)]
pub struct Launch {
    pub action: ClassAction,
    objects: Vec<ObjectId>,
    /// Tells its calls from those of other launches.
    number: u64,
}

impl Launch {
    fn command(
        &self,
        objects: &[ObjectId],
        arguments: &[(String, Value)],
        dry_run: bool,
    ) -> RunAction {
        let call = ActionCall {
            action: self.action.name.clone(),
            objects: objects.into(),
            arguments: arguments.into(),
            dry_run,
        };
        RunAction { call, batch: self.number }
    }

    /// Tells what has come of it on a single object.
    fn tell(&self, services: Services, results: &[ActionResult]) {
        let answer = results.first().and_then(|one| one.answer.clone());
        let text = answer.unwrap_or_else(|| t!("action-done", name = &self.action.label));
        match results.first().and_then(|one| one.refusal.as_ref()) {
            Some(why) => services.toasts.bad(spoken(why)),
            None if self.action.server => services.toasts.good(text),
            None => services.toasts.undoable(text),
        }
    }
}

pub fn launch(services: Services, action: ClassAction, objects: Vec<ObjectId>) {
    let objects = if action.on_class { vec![ObjectId::TOP] } else { objects };
    let launch = Launch { action, objects, number: js_sys::Date::now() as u64 };
    if launch.action.confirm || !launch.action.parameters.is_empty() || launch.objects.len() > 1 {
        return services.popups.open(Popup::Action(launch.into()));
    }
    services.popups.close();
    services.toasts.run_then(launch.command(&launch.objects, &[], false), move |results| {
        launch.tell(services, &results)
    });
}

/// For a template's command.
pub fn launch_named(services: Services, object: ObjectId, name: String) {
    services.toasts.run_then(Actions { objects: vec![object] }, move |all| {
        match all.into_iter().find(|one| one.answers_to(&name)) {
            Some(action) => launch(services, action, vec![object]),
            None => services.toasts.bad(t!("action-does-not-apply", action = name)),
        }
    });
}

/// The entries of a menu, by category. `stands_alone` has it say so if there are none.
pub fn entries(objects: Vec<ObjectId>, stands_alone: bool) -> impl IntoView {
    let (services, objects) = (Services::get(), StoredValue::new(objects));
    let loaded = load(move || Some(Actions { objects: objects.get_value() }));
    let offered = Memo::new(move |_| loaded.ready(Vec::clone));
    let entry = move |action: &ClassAction| {
        let (chosen, ClassAction { label, icon, server, .. }) = (action.clone(), action.clone());
        view! {
            <button class="quiet" on:click=move |_| launch(services, chosen.clone(), objects.get_value())>
                <Icon name=icon.unwrap_or("play".into()) />
                <span><span>{label}</span><small>{server.then(|| t!("runs-on-server"))}</small></span>
            </button>
        }
    };
    // The menu stays out of sight until then, or its other entries would move under the finger.
    let awaited = move || loaded.read().is_none().then(|| view! { <span class="awaited" /> });
    let shown = move || {
        let mut all = offered.get()?;
        all.sort_by(|a, b| a.category.cmp(&b.category));
        let groups = all.chunk_by(|a, b| a.category == b.category).map(|group| {
            (
                group[0].category.clone().map(|name| view! { <h3>{name}</h3> }),
                group.iter().map(entry).collect_view(),
            )
        });
        let notice = (stands_alone && all.is_empty()).then(|| view! { <p>{t!("no-actions")}</p> });
        Some((
            groups.collect_view(),
            notice,
            (!stands_alone && !all.is_empty()).then(|| view! { <hr /> }),
        ))
    };
    (awaited, shown)
}
