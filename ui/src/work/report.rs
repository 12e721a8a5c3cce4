//! Writes a work package's report.

use leptos::prelude::*;
use walkdown_api::WriteReport;
use walkdown_model::ObjectId;

use crate::controls::exported;
use crate::language::locale;
use crate::task::Task;

pub fn report(package: ObjectId) -> impl IntoView {
    let (task, written) = (Task::new(), RwSignal::new(None));
    task.run(t!("writing"), WriteReport { package, locale: locale() }, move |path| {
        written.set(Some(path))
    });
    (task.view(), move || {
        written.get().map(|path| exported(t!("work-report"), path, Some(t!("open-to-print")), task))
    })
}
