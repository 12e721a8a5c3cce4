//! Writes a branch, a query's results or a sorted and filtered list into a file.

use leptos::prelude::*;
use walkdown_api::{Arrangement, ExportObjects, Exported, Item};
use walkdown_model::ExportFormat;

use crate::controls::{exported, select};
use crate::format::count;
use crate::services::Services;
use crate::task::Task;

pub fn export(item: Item) -> impl IntoView {
    let (task, root, written) = (Task::new(), item.id, RwSignal::new(None));
    let arranged =
        Services::get().arrangements.read_untracked().get(&root).cloned().unwrap_or_default();
    let has_choice = !item.is_query && arranged != Arrangement::default();
    let (format, as_listed) = (RwSignal::new(0), RwSignal::new(item.is_query || has_choice));
    Effect::new(move || {
        format.track();
        as_listed.track();
        written.set(None);
    });
    let write = move |_| {
        let arrangement = if as_listed.get() { arranged.clone() } else { Arrangement::default() };
        let command = ExportObjects { root, arrangement, format: ExportFormat::ALL[format.get()] };
        task.run(t!("writing"), command, move |done| written.set(Some(done)));
    };
    let done = move |Exported { path, objects, is_whole }| {
        let is_table =
            matches!(ExportFormat::ALL[format.get()], ExportFormat::Xlsx | ExportFormat::Csv);
        view! {
            {(!is_whole).then(|| view! { <p class="note">{t!("export-partial")}</p> })}
            {exported(t!("objects-exported", count = count(objects)), path, is_table.then(|| t!("open-elsewhere")), task)}
        }
    };
    view! {
        <fieldset>
            {select(t!("file-format"), None, ExportFormat::ALL.map(|one| one.caption().into()).into(), move || Some(format.get()), move |index| format.set(index.unwrap_or(0)))}
            <label class="tick" hidden=!has_choice><input type="checkbox" bind:checked=as_listed />{t!("only-as-listed")}</label>
            <small>{t!("export-table-meaning")}</small>
            {task.view()}
            <button class="primary" hidden=move || written.read().is_some() disabled=move || task.is_busy() on:click=write>{t!("write-the-file")}</button>
            {move || written.get().map(done)}
        </fieldset>
    }
}
