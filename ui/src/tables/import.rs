//! Imports a table into the open project: a dry run first, and then the same for real.

use leptos::prelude::*;
use walkdown_api::{ImportTable, TableTargets};
use walkdown_model::{ImportReport, ObjectId};

use super::TableForm;
use crate::format::count;
use crate::popups::Popups;
use crate::task::Task;

const PROBLEMS_SHOWN: usize = 50;

pub fn import(under: ObjectId) -> impl IntoView {
    let (task, targets, popups) = (Task::new(), RwSignal::new(Vec::new()), Popups::get());
    let form = TableForm::new(task);
    let (report, is_done) = (RwSignal::new(None::<ImportReport>), RwSignal::new(false));
    task.run(t!("loading"), TableTargets, move |found| targets.set(found));
    Effect::new(move || {
        form.choices.track();
        report.set(None);
    });
    let send = move |dry_run| {
        let Some((file, choices)) = form.entered() else { return };
        let doing = if dry_run { t!("checking") } else { t!("importing") };
        task.run(doing, ImportTable { file, choices, under, dry_run }, move |answer| {
            is_done.set(!dry_run);
            report.set(Some(answer));
        });
    };
    let next = move || {
        let rows = report.read().as_ref().map(|report| report.created + report.updated);
        let (label, dry_run) = match rows {
            _ if is_done.get() || rows == Some(0) => (t!("close"), None),
            Some(rows) => (t!("import-rows", count = rows), Some(false)),
            None => (form.preview.read().as_ref().map(|_| t!("check-the-table"))?, Some(true)),
        };
        let act = move |_| dry_run.map_or_else(|| popups.close(), send);
        // The report stands between the form and this, which may then lie out of sight.
        let button = NodeRef::<leptos::html::Button>::new();
        button.on_load(move |button| {
            rows.into_iter().for_each(|_| button.scroll_into_view_with_bool(false))
        });
        Some(
            view! { <button node_ref=button class="primary" disabled=move || task.is_busy() on:click=act>{label}</button> },
        )
    };
    view! {
        <fieldset class="table-form" hidden=is_done disabled=move || task.is_busy()>{form.view(targets.into())}</fieldset>
        {move || report.get().map(|report| outcome(report, is_done.get()))}
        {task.view()}
        {next}
    }
}

fn outcome(report: ImportReport, is_done: bool) -> impl IntoView {
    let [created, updated, unchanged, failed] =
        [report.created, report.updated, report.unchanged, report.failed].map(count);
    let problems: Vec<_> = report
        .failures
        .iter()
        .chain(&report.warnings)
        .take(PROBLEMS_SHOWN)
        .map(ToString::to_string)
        .collect();
    view! {
        <p class="note" role="status">
            <b>{if is_done { t!("table-imported") } else { t!("nothing-changed-yet") }}</b><br />
            {t!("import-counts", created = created, updated = updated, unchanged = unchanged, failed = failed)}
        </p>
        <ul class="columns" tabindex="0" hidden=problems.is_empty()>
            {problems.iter().map(|text| view! { <li>{text.clone()}</li> }).collect_view()}
        </ul>
    }
}
