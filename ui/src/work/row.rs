//! One task as it is shown, and how its result is saved.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{RecordResult, TaskView};
use walkdown_model::{ObjectId, TaskResult, Verdict};

use crate::format::display;
use crate::services::Services;

#[derive(Clone, Copy)]
pub(super) struct Row {
    pub id: ObjectId,
    pub view: Memo<TaskView>,
    pub error: RwSignal<Option<String>>,
    pub is_busy: RwSignal<bool>,
    /// Counts the results that were recorded here.
    pub recorded: RwSignal<u32>,
    pub services: Services,
}

impl Row {
    /// It keeps what it showed last once `latest` has nothing.
    pub fn new(
        first: TaskView,
        latest: impl Fn() -> Option<TaskView> + Send + Sync + 'static,
    ) -> Self {
        let (id, (error, is_busy, recorded)) = (first.item.id, Default::default());
        let view = Memo::new(move |before: Option<&TaskView>| {
            latest().unwrap_or_else(|| before.unwrap_or(&first).clone())
        });
        Self { id, view, error, is_busy, recorded, services: Services::get() }
    }

    pub fn verdict(self) -> Option<Verdict> {
        Some(self.view.read().result.as_ref()?.verdict.clone())
    }

    pub fn is_locked(self) -> bool {
        self.view.read().lock.is_some()
    }

    pub fn with_unit(self, value: &walkdown_model::Value) -> String {
        display(
            Some(value),
            self.view.read().unit.as_deref().filter(|_| value.as_number().is_some()),
        )
    }

    pub fn record(self, verdict: Option<Verdict>) {
        // A glove taps twice.
        if !self.is_busy.get_untracked() {
            self.record_over(self.view.read_untracked().result.clone(), verdict, || ());
        }
    }

    /// In a toast, if the row has gone.
    pub fn refuse(self, why: String) {
        if let Some(Some(why)) = self.error.try_set(Some(why)) {
            self.services.toasts.bad(t!("not-saved", cause = why));
        }
    }

    /// It is saved, or refused in sight, even if the row goes meanwhile.
    pub fn record_over(
        self,
        seen: Option<TaskResult>,
        verdict: Option<Verdict>,
        done: impl FnOnce() + 'static,
    ) {
        let saves = self.services.saves;
        let (saving, is_reset) = (saves.begin(), verdict.is_none());
        let command = RecordResult { task: self.id, verdict, seen };
        self.error.try_set(None);
        self.is_busy.try_set(true);
        spawn_local(async move {
            match saves.call(|| command.clone()).await {
                Ok(()) => {
                    self.recorded.try_update(|count| *count += u32::from(!is_reset));
                    done();
                }
                Err(error) => self.refuse(error.to_string()),
            }
            self.is_busy.try_set(false);
            drop(saving);
        });
    }
}
