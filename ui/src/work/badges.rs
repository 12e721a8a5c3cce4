//! The progress, and the technical and the organisational status.

use leptos::prelude::*;
use walkdown_api::WorkItem;

use crate::controls::Icon;
use crate::format::count;
use crate::language::locale;

pub fn percent(number: f64) -> String {
    format!("{}%", locale().number(number))
}

pub fn badges(work: impl Fn() -> Option<WorkItem> + Send + Sync + 'static) -> impl IntoView {
    let work = Memo::new(move |_| work());
    let badge = |tone: &str, icon: &'static str, text: String, meaning: String| {
        view! { <span class=format!("chip {tone}") role="img" aria-label=meaning.clone() title=meaning><Icon name=icon />{text}</span> }
    };
    move || {
        let WorkItem { status, is_confirmed, .. } = work.get()?;
        let progress = status.progress.filter(|_| !is_confirmed).map(|done| {
            let meaning = t!("progress-is", percent = percent(done));
            view! {
                <span class="chip progress" class:good=done == 100.0 role="img" aria-label=meaning.clone() title=meaning>
                    <i style=("--done", format!("{done}%")) />
                    {percent(done)}
                </span>
            }
        });
        Some(view! {
            <span class="badges">
                {(status.defects > 0).then(|| badge("bad", "triangle-alert", count(status.defects), t!("defects-count", count = status.defects)))}
                {(status.findings > 0).then(|| badge("warn", "circle-alert", count(status.findings), t!("findings-count", count = status.findings)))}
                {progress}
                {(status.confirmed > 0.0).then(|| badge("good", "flag", percent(status.confirmed), t!("confirmed-is", percent = percent(status.confirmed))))}
            </span>
        })
    }
}
