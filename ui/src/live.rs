//! Live values: asking for them, and showing their time, quality and trend.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{FieldView, LiveValues, ReadLive};
use walkdown_model::{ObjectId, Quality, Reading};
use walkdown_words::say;

use crate::controls::plot;
use crate::format::{dates, label};
use crate::models::FieldModel;
use crate::time::sleep;
use crate::transport::call;

const INTERVAL_MS: i32 = 2000;
/// A request may hang for much longer, and the values must not look fresh meanwhile.
const PATIENCE_MS: i32 = 6000;

/// Nothing until the first answer.
#[derive(Clone, Copy)]
pub struct Live(RwSignal<Option<LiveValues>>);

impl Live {
    /// It ends with its owner.
    pub fn follow(object: ObjectId) -> Self {
        let (values, answers) = (RwSignal::new(None::<LiveValues>), StoredValue::new(0_u64));
        spawn_local(async move {
            while let Some(before) = answers.try_get_value() {
                spawn_local(async move {
                    sleep(PATIENCE_MS).await;
                    if answers.try_get_value() == Some(before) {
                        values.write().get_or_insert_default().is_offline = true;
                    }
                });
                let answer = call(ReadLive { object })
                    .await
                    .unwrap_or(LiveValues { is_offline: true, ..LiveValues::default() });
                answers.try_update_value(|count| *count += 1);
                values.try_set(Some(answer));
                sleep(INTERVAL_MS).await;
            }
        });
        Self(values)
    }

    /// With whether the device is offline.
    fn reading(self, view: &FieldView) -> Option<(Reading, bool)> {
        self.0.try_with(|all| {
            all.as_ref()
                .map(|all| (all.of(view.property.id).cloned().unwrap_or_default(), all.is_offline))
        })?
    }

    /// The field with its live value, and with a warning unless that can be trusted.
    pub fn shown_in(self, view: FieldView) -> FieldView {
        let Some((reading, is_offline)) = self.reading(&view) else {
            return FieldView { value: None, warning: None, ..view };
        };
        let warning = match reading.quality {
            _ if is_offline && reading.value.is_some() => Some(say!("live-offline")),
            _ if is_offline => Some(say!("live-needs-server")),
            Quality::Bad => Some(reading.why.map_or(say!("quality-bad"), Into::into)),
            _ if reading.is_stale => Some(say!("live-stale")),
            Quality::Uncertain => Some(say!("live-uncertain")),
            Quality::Good => reading.value.as_ref().and_then(|value| view.property.warning(value)),
        };
        FieldView { value: reading.value, warning, ..view }
    }
}

pub fn live_status(field: FieldModel) -> impl IntoView {
    let state = Memo::new(move |_| {
        let view = field.view.get().filter(|view| view.property.live.is_some())?;
        Some((field.content.live().reading(&view)?, view))
    });
    move || {
        let ((reading, is_offline), view) = state.get()?;
        let (tone, word) = match reading.quality {
            _ if is_offline => ("chip none", t!("offline")),
            Quality::Bad => ("chip bad", t!("quality-bad")),
            _ if reading.is_stale => ("chip warn", t!("quality-stale")),
            Quality::Uncertain => ("chip warn", t!("quality-uncertain")),
            Quality::Good => ("chip good", t!("quality-good")),
        };
        let at = reading.at.map(|at| {
            dates(&[("dateStyle", "medium"), ("timeStyle", "medium")], at.as_millisecond() as f64)
        });
        let trend = (reading.trend.len() > 1).then(|| {
            plot(t!("trend-of", name = label(&view)), &reading.trend, &view.property, |x| {
                dates(&[("timeStyle", "medium")], x)
            })
        });
        Some(
            view! { <div class="live"><p class="head"><span class=tone>{word}</span><small>{at}</small></p>{trend}</div> },
        )
    }
}
