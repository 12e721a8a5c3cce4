//! The dates of a project and its packages as bars, with a mark for today.

use jiff::civil::Date;
use leptos::prelude::*;
use walkdown_api::{Schedule, Span};
use walkdown_model::ObjectId;

use super::percent;
use crate::format::{day, today};
use crate::load::{LoadedExt, load};
use crate::route::Router;

fn days(from: Date, to: Date) -> f64 {
    to.duration_since(from).as_hours() as f64 / 24.0
}

pub(super) fn timeline(root: ObjectId) -> impl IntoView {
    let (loaded, router) = (load(move || Some(Schedule { root })), Router::get());
    let spans = Memo::new(move |_| loaded.ready(Vec::clone).unwrap_or_default());
    move || {
        let (spans, today) = (spans.get(), today());
        let first = spans.iter().map(|span| span.start).min()?.min(today);
        let length = days(first, spans.iter().map(|span| span.due).max()?.max(today)) + 1.0;
        let share = move |days: f64| format!("{:.2}%", 100.0 * days / length);
        let bar = move |Span { item, start, due }| {
            let done = item.work.and_then(|work| work.status.progress);
            let (is_late, name) =
                (due < today && done.is_some_and(|done| done < 100.0), item.name.clone());
            let dates = [start, due].map(|date| day(date, &[("dateStyle", "medium")])).join(" – ");
            view! {
                <button class="quiet what" disabled=item.id == root on:click=move |_| router.open(&item)>
                    <span class="head">
                        <strong>{name}</strong>
                        <small>{dates}{done.map(|done| format!(" · {}", percent(done)))}</small>
                        {is_late.then(|| view! { <span class="chip bad">{t!("overdue")}</span> })}
                    </span>
                    <span class="lane">
                        <span class="bar" style:left=share(days(first, start)) style:width=share(days(start, due) + 1.0)><i style:width=format!("{}%", done.unwrap_or(0.0)) /></span>
                        <span class="today" style:left=share(days(first, today) + 0.5) />
                    </span>
                </button>
            }
        };
        let at = (days(first, today) + 0.5) / length;
        Some(view! {
            <section class="timeline" aria-label=t!("timeline")>
                {spans.into_iter().map(bar).collect_view()}
                <p><small style:left=share(at * length) style:translate=format!("{:.0}%", -100.0 * at)>{t!("today")}</small></p>
            </section>
        })
    }
}
