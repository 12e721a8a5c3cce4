//! The developer mode: it outlines the templates on screen, and reloads a file when it is saved.

mod panel;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use leptos::ev::{contextmenu, keydown};
use leptos::prelude::*;
use walkdown_markup::Data;
use web_sys::HtmlElement;

pub use self::panel::DeveloperPanel;

const RELOAD_EVERY: Duration = Duration::from_millis(500);
const MAX_FAILURES: usize = 100;

#[derive(Clone, Copy)]
pub struct Developer {
    pub is_on: RwSignal<bool>,
    /// Fires whenever the template folder is to be looked at again.
    pub tick: Trigger,
    /// The templates on screen, by the number in their node's `data-instance`.
    instances: StoredValue<BTreeMap<u32, Instance>>,
    last_number: StoredValue<u32>,
    /// The file that is inspected, and which of its instances.
    picked: RwSignal<Option<(Arc<str>, u32)>>,
    failures: RwSignal<BTreeSet<String>>,
}

#[derive(Clone)]
struct Instance {
    file: Arc<str>,
    context: ArcSignal<Data>,
}

impl Developer {
    pub fn provide() -> Self {
        let (is_on, tick, instances, last_number, picked, failures) = Default::default();
        let developer = Self { is_on, tick, instances, last_number, picked, failures };
        provide_context(developer);
        window_event_listener(keydown, move |event| {
            if event.key() == "F12" {
                event.prevent_default();
                is_on.update(|on| *on = !*on);
            }
        });
        window_event_listener(contextmenu, move |event| {
            if is_on.get_untracked() && developer.pick(&event_target(&event)).is_some() {
                event.prevent_default();
            }
        });
        Effect::new(move || {
            if let Some(Ok(timer)) =
                is_on.get().then(|| set_interval_with_handle(move || tick.notify(), RELOAD_EVERY))
            {
                on_cleanup(move || timer.clear());
            }
        });
        developer
    }

    /// Names the template that `host` shows, for as long as it does.
    pub fn register(self, host: &HtmlElement, file: &Arc<str>, context: ArcSignal<Data>) {
        self.last_number.update_value(|number| *number = number.wrapping_add(1));
        let number = self.last_number.get_value();
        host.set_attribute("data-template", file.trim_end_matches(".xaml")).ok();
        host.set_attribute("data-instance", &number.to_string()).ok();
        self.instances.write_value().insert(number, Instance { file: file.clone(), context });
        on_cleanup(move || drop(self.instances.try_update_value(|all| all.remove(&number))));
    }

    pub fn note_failure(self, message: String) {
        if self.failures.with_untracked(|all| all.len() < MAX_FAILURES && !all.contains(&message)) {
            self.failures.write().insert(message);
        }
    }

    pub fn forget_failures(self) {
        self.failures.write().clear();
    }

    fn pick(self, target: &web_sys::Element) -> Option<()> {
        let number = target
            .closest("[data-instance]")
            .ok()??
            .get_attribute("data-instance")?
            .parse()
            .ok()?;
        let file = self.instances.read_value().get(&number)?.file.clone();
        self.picked.set(Some((file, number)));
        Some(())
    }
}
