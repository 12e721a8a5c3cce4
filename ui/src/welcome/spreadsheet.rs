//! Makes a project from a table: pick the file, check how it was read, import.

use leptos::prelude::*;
use walkdown_api::{OpenHosted, StartFromTable, TableImported};

use crate::tables::TableForm;
use crate::task::Task;

#[component]
pub fn Spreadsheet(task: Task) -> impl IntoView {
    let (form, imported) = (TableForm::new(task), RwSignal::new(None));
    let import = move |_| {
        let Some((file, choices)) = form.entered() else { return };
        task.run(t!("importing"), StartFromTable { file, choices }, move |done| {
            match done.problems.is_empty() {
                true => open(task, &done),
                false => imported.set(Some(done)),
            }
        });
    };
    let button = move || {
        let rows = form.preview.read().as_ref()?.rows;
        Some(
            view! { <button class="primary" on:click=import>{t!("import-rows", count = rows)}</button> },
        )
    };
    view! {
        {move || match imported.get() {
            None => view! { <fieldset disabled=move || task.is_busy()>{form.view(Signal::stored(Vec::new()))}{button}</fieldset> }.into_any(),
            Some(imported) => outcome(task, imported).into_any(),
        }}
        {task.view()}
    }
}

fn open(task: Task, imported: &TableImported) {
    task.run(t!("opening"), OpenHosted { key: imported.project }, drop);
}

fn outcome(task: Task, imported: TableImported) -> impl IntoView {
    let failed = (imported.failed > 0).then(|| t!("rows-left-out", count = imported.failed));
    let problems = imported.problems.iter().map(|text| view! { <li>{text.clone()}</li> });
    view! {
        <p>{t!("imported-rows", count = imported.created)}" "{failed}</p>
        <ul class="columns" tabindex="0">{problems.collect_view()}</ul>
        <button class="primary" on:click=move |_| open(task, &imported)>{t!("open-the-project")}</button>
    }
}
