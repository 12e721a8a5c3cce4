//! The field of a measured value or a progress.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use walkdown_api::FieldView;
use walkdown_model::{Field, PropertyId, TaskResult, ValueType, Verdict};

use super::row::Row;
use crate::editors::spelling::{read, reading, spell};
use crate::language::spoken;

pub(super) fn number(row: Row) -> impl IntoView {
    let (name, unit) = row.view.with_untracked(|view| (view.item.name.clone(), view.unit.clone()));
    let mut field = FieldView::plain(Field::Property(PropertyId::RESULT), &name, ValueType::Number);
    field.property.unit.clone_from(&unit);
    // With the result that was shown when the typing began. It outlives the row, to be saved as that goes.
    let typed = ArcRwSignal::new(None::<(String, Option<TaskResult>)>);
    let (entered, field) = (RwSignal::from(typed.clone()), std::sync::Arc::new(field));
    let (own, hinted) = (field.clone(), field.clone());
    let save = move || {
        let Some((text, seen)) = typed.write().take() else { return };
        match read(&own, &text).map(|value| value.map(Verdict::Value)) {
            Ok(verdict)
                if verdict.as_ref().and_then(Verdict::value)
                    == seen.as_ref().and_then(|seen| seen.verdict.value()) => {}
            Ok(verdict) => row.record_over(seen, verdict, || ()),
            Err(why) => row.refuse(spoken(&why.0)),
        }
    };
    // What was typed stays in sight until the saved result has come, and for good if it is refused.
    let (last_shown, save_last) = (ArcRwSignal::new(String::new()), save.clone());
    let (shown, refusal) = (RwSignal::from(last_shown.clone()), ArcRwSignal::from(row.error));
    let last_saved = ArcRwSignal::new(String::new());
    let spelled = last_saved.clone();
    on_cleanup(move || {
        save_last();
        let typed = last_shown.get_untracked();
        if let Some(why) = refusal.get_untracked().filter(|_| typed != last_saved.get_untracked()) {
            row.services.toasts.bad(t!("not-saved-typed", cause = why, typed = typed));
        }
    });
    let save = Callback::new(move |()| save());
    let saved = Memo::new(move |_| row.view.read().result.clone());
    Effect::new(move || {
        let text = spell(saved.read().as_ref().and_then(|result| result.verdict.value()));
        spelled.set(text.clone());
        if entered.read_untracked().is_none() {
            shown.set(text);
        }
    });
    let on_input = move |event| {
        let (text, seen) =
            (event_target_value(&event), entered.get().map_or(saved.get(), |(_, seen)| seen));
        row.error.set(None);
        shown.set(text.clone());
        entered.set(Some((text, seen)));
    };
    let on_key = move |event: KeyboardEvent| match event.key().as_str() {
        "Enter" => {
            entered.update(|entered| _ = entered.get_or_insert((shown.get(), saved.get())));
            save.run(());
        }
        "Escape" => {
            entered.set(None);
            row.error.set(None);
            shown.set(spell(row.verdict().as_ref().and_then(Verdict::value)));
        }
        _ => {}
    };
    view! {
        <label class="field number">
            <input aria-label=name inputmode="decimal" enterkeyhint="done" autocomplete="off" disabled=move || row.is_locked() prop:value=shown on:input=on_input on:keydown=on_key on:blur=move |_| _ = save.try_run(()) />
            {unit.map(|unit| view! { <span class="unit">{unit}</span> })}
        </label>
        {move || entered.get().and_then(|(text, _)| reading(&hinted, &text)).map(|how| view! { <small class="reading" role="status">{how}</small> })}
    }
}
