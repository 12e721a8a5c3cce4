//! Adds, renames, changes and deletes a trait.

use leptos::prelude::*;
use walkdown_api::{ErrorCode, FieldEdit, FieldView, ObjectView, Open, SetValues, TraitNames};
use walkdown_model::text::fold;
use walkdown_model::{Field, ObjectId, ValueType};

use crate::controls::select;
use crate::editors::{Draft, form_field};
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::services::Services;
use crate::task::Task;

const SUGGESTED: usize = 6;

pub fn editor(object: ObjectId, old: Option<FieldView>) -> impl IntoView {
    let (Services { popups, toasts, .. }, task) = (Services::get(), Task::new());
    let name = RwSignal::new(old.as_ref().map(|old| old.property.name.clone()).unwrap_or_default());
    let value_type =
        RwSignal::new(old.as_ref().map_or(ValueType::Text, |old| old.property.value_type));
    let old = StoredValue::new(old.map(|old| (old.field, old.value)));

    // Another type gets another editor, with the same text to be read anew.
    let (draft, carried) = (StoredValue::new(None::<Draft>), StoredValue::new(None::<String>));
    let value = move || {
        let view = FieldView::plain(Field::Trait(String::new()), &t!("value"), value_type.get());
        let is_first = draft.get_value().is_none();
        let new = Draft::of_form(FieldView {
            value: old.get_value().and_then(|(_, value)| value).filter(|_| is_first),
            ..view
        });
        carried
            .get_value()
            .filter(|text| !text.is_empty())
            .into_iter()
            .for_each(|text| new.type_text(text));
        draft.set_value(Some(new));
        untrack(|| form_field(new, t!("value")))
    };
    let retype = move |new: ValueType| {
        carried.set_value(draft.get_value().map(|draft| untrack(|| draft.text())));
        value_type.set(new);
    };

    let known = load(move || Some(TraitNames { object }));
    let suggestions = move || {
        let typed = fold(name.read().trim());
        let fits = |(known, _): &&(String, ValueType)| {
            fold(known).contains(&typed) && *known != *name.read()
        };
        let chip = move |(known, own_type): (String, ValueType)| {
            let text = known.clone();
            view! { <button on:click=move |_| { name.set(known.clone()); retype(own_type) }>{text}</button> }
        };
        known.ready(|all| all.iter().filter(fits).take(SUGGESTED).cloned().map(chip).collect_view())
    };

    let held = load(move || Some(Open { id: object }));
    let edit = move |field, value, seen| FieldEdit { object, field, value, seen };
    let save = move |_| {
        let Some(value) = draft.get_value().and_then(Draft::take) else { return };
        if value.is_none() {
            return task.error.set(Some(ErrorCode::Invalid.because(t!("trait-needs-value"))));
        }
        let field = Field::Trait(name.read().trim().into());
        let is_taken = |view: &ObjectView| {
            view.fields.iter().any(|one| one.field == field && one.value.is_some())
        };
        if old.read_value().as_ref().is_none_or(|(own, _)| *own != field)
            && held.ready(is_taken) == Some(true)
        {
            return task.error.set(Some(
                ErrorCode::Invalid.because(t!("trait-twice", name = name.read().trim())),
            ));
        }
        let edits = match old.get_value() {
            Some((same, seen)) if same == field => vec![edit(field, value, seen)],
            Some((renamed, seen)) => vec![edit(renamed, None, seen), edit(field, value, None)],
            None => vec![edit(field, value, None)],
        };
        task.run(t!("saving"), SetValues { edits }, move |_| popups.close());
    };
    let delete = move |_| {
        let Some((Field::Trait(name), seen)) = old.get_value() else { return };
        let (told, field) = (t!("deleted-trait", name = &name), Field::Trait(name));
        task.run(t!("saving"), SetValues { edits: vec![edit(field, None, seen)] }, move |_| {
            popups.close();
            toasts.undoable(told);
        });
    };
    let types = ValueType::OF_TRAITS;
    let chosen = move || types.iter().position(|one| *one == value_type.get());
    view! {
        <fieldset>
            <label>{t!("name")}<input name="name" autocomplete="off" maxlength="200" autofocus=old.read_value().is_none() bind:value=name /></label>
            <div class="suggestions">{suggestions}</div>
            {select(t!("type"), None, types.map(|one| spoken(&one.caption())).into(), chosen, move |index| retype(types[index.unwrap_or(0)]))}
            {value}
            {task.view()}
            <div class="actions">
                <button hidden=old.read_value().is_none() on:click=delete>{t!("delete")}</button>
                <button class="primary" disabled=move || task.is_busy() on:click=save>{t!("save")}</button>
            </div>
        </fieldset>
    }
}
