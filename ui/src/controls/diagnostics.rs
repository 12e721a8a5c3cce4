//! Writes the file for support.

use leptos::prelude::*;
use walkdown_api::ExportDiagnostics;

use super::exported;
use crate::task::Task;

#[component]
pub fn Diagnostics() -> impl IntoView {
    let (task, written) = (Task::new(), RwSignal::new(None::<String>));
    let write =
        move |_| task.run(t!("writing"), ExportDiagnostics, move |path| written.set(Some(path)));
    let outcome = move |path| exported(t!("diagnostics"), path, Some(t!("open-elsewhere")), task);
    view! {
        <button disabled=move || task.is_busy() on:click=write>{t!("export-diagnostics")}</button>
        <small>{t!("diagnostics-meaning")}</small>
        {move || written.get().map(outcome)}
        {task.view()}
    }
}
