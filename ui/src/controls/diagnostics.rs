//! Writes the file for support.

use leptos::prelude::*;
use walkdown_api::{ExportDiagnostics, OpenExport};

use crate::task::Task;

#[component]
pub fn Diagnostics() -> impl IntoView {
    let (task, written) = (Task::new(), RwSignal::new(None::<String>));
    let write =
        move |_| task.run(t!("writing"), ExportDiagnostics, move |path| written.set(Some(path)));
    let outcome = move |path: String| {
        view! {
            <p class="note" role="status">{t!("saved-to", path = &path)}</p>
            <button on:click=move |_| task.run(t!("starting"), OpenExport { path: path.clone() }, drop)>{t!("open-elsewhere")}</button>
        }
    };
    view! {
        <button disabled=move || task.is_busy() on:click=write>{t!("export-diagnostics")}</button>
        <small>{t!("diagnostics-meaning")}</small>
        {move || written.get().map(outcome)}
        {task.view()}
    }
}
