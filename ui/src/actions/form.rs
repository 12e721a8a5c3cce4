//! Asks for an action's parameters, and whether to run it.

use leptos::prelude::*;
use walkdown_api::{ErrorCode, FieldView};
use walkdown_model::{Field, Property};

use super::Launch;
use super::batch::batch;
use crate::editors::{Draft, form_field};
use crate::services::Services;
use crate::task::Task;

pub fn form(launch: Launch) -> impl IntoView {
    let (services, task) = (Services::get(), Task::new());
    let draft = |one: &Property| {
        let view = FieldView {
            value: one.default.clone(),
            ..FieldView::new(Field::Property(one.id), one.clone())
        };
        (one.name.clone(), Draft::of_form(view))
    };
    let drafts: Vec<_> = launch.action.parameters.iter().map(draft).collect();
    let fields = drafts.iter().map(|(name, draft)| form_field(*draft, name.clone())).collect_view();
    let (count, description) = (launch.objects.len(), launch.action.description.clone());
    let (launch, begun) = (StoredValue::new(launch), RwSignal::new(None));
    let start = move |_| {
        // All are taken, so that each refusal shows at once.
        let taken: Vec<_> = drafts
            .iter()
            .map(|(name, draft)| Some(draft.take()?.map(|value| (name.clone(), value))))
            .collect();
        let Some(arguments) = taken.into_iter().collect::<Option<Vec<_>>>() else { return };
        let (launch, arguments): (_, Vec<_>) =
            (launch.get_value(), arguments.into_iter().flatten().collect());
        if count > 1 {
            return begun.set(Some(arguments));
        }
        task.run_anyway(
            t!("saving"),
            launch.command(&launch.objects, &arguments, false),
            move |results| {
                let refusal = results
                    .first()
                    .and_then(|one| one.refusal.clone())
                    .map(|why| ErrorCode::Invalid.because(why));
                // A refusal stays in the form, with what was entered.
                if refusal.is_none() || task.error.try_set(refusal).is_some() {
                    task.error.try_with_untracked(|_| services.popups.close());
                    launch.tell(services, &results);
                }
            },
        );
    };
    let back = Callback::new(move |()| begun.set(None));
    view! {
        <fieldset hidden=move || begun.read().is_some()>
            {description.map(|text| view! { <p>{text}</p> })}
            {fields}
            {task.view()}
        </fieldset>
        <button class="primary" hidden=move || begun.read().is_some() disabled=move || task.is_busy() on:click=start>
            {if count > 1 { t!("run-on", count = count) } else { t!("run") }}
        </button>
        {move || begun.get().map(|arguments| untrack(|| batch(launch.get_value(), arguments, back)))}
    }
}
