//! The editor of a day, or of a day with its time.

use jiff::civil::Date;
use leptos::prelude::*;
use walkdown_model::{Value, ValueType};

use super::Draft;
use super::lines::line;
use super::spelling::{date_pattern, local, spell_date, spell_time};
use crate::controls::{Calendar, Icon};
use crate::time::now;

pub(super) fn date(draft: Draft, name: String) -> AnyView {
    let has_time = untrack(|| draft.look(|view| view.property.value_type == ValueType::Instant))
        .unwrap_or(false);
    let (picking, title) = (RwSignal::new(false), name.clone());
    let calendar = move || {
        let (chosen, time) = match picking.get().then(|| untrack(|| draft.value()))? {
            Some(Value::Date(date)) => (Some(date), None),
            Some(Value::Instant(instant)) => {
                (Some(local(instant).date()), Some(local(instant).time()))
            }
            _ => (None, has_time.then(|| local(now()).time())),
        };
        draft.begin();
        let close = Callback::new(move |picked: Option<Option<Date>>| {
            picking.set(false);
            let Some(picked) = picked else { return };
            let parts = picked.map(|date| [Some(spell_date(date)), time.map(spell_time)]);
            draft.type_text(parts.into_iter().flatten().flatten().collect::<Vec<_>>().join(" "));
            draft.save(|| ());
        });
        Some(view! { <Calendar title=title.clone() chosen close /> })
    };
    let pattern = date_pattern() + if has_time { " hh:mm" } else { "" };
    view! {
        <div class="field" class:instant=has_time>
            {line(draft, name.clone(), if has_time { "text" } else { "decimal" }, pattern)}
            <button class="quiet" hidden=!has_time aria-label=t!("now") title=t!("now") on:click=move |_| draft.choose(now().round(jiff::Unit::Second).ok().map(Value::Instant), || ())>
                <Icon name="clock" />
            </button>
            <button class="quiet" aria-label=t!("pick-field", name = name) on:click=move |_| picking.set(true)>
                <Icon name="calendar" />
            </button>
        </div>
        {calendar}
    }
    .into_any()
}
