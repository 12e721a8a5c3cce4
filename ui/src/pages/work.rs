//! The work that is assigned to the user.

use leptos::prelude::*;
use walkdown_api::{Assigned, MyWork, TakeOffline};

use super::Frame;
use crate::controls::Icon;
use crate::format::{day, length, today, whereabouts};
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::route::Page;
use crate::services::Services;
use crate::task::Task;
use crate::work::badges;

#[component]
pub fn WorkPage() -> impl IntoView {
    let (Services { sensors, router, .. }, task, by_distance) =
        (Services::get(), Task::new(), RwSignal::new(false));
    // The list does not shift under a finger with each step that the user takes.
    let from = Memo::new(move |_| (by_distance.get(), sensors.position.with(Option::is_some)));
    let ask = move |on_server| {
        from.track();
        Some(MyWork { on_server, from: sensors.position.get_untracked() })
    };
    let (own, all) = (load(move || ask(false)), load(move || ask(true)));
    let entries = Memo::new(move |_| {
        let mut entries = all
            .ready(|all| all.entries.clone())
            .or_else(|| own.ready(|own| own.entries.clone()))?;
        if by_distance.get() {
            entries.sort_by(|a, b| {
                a.metres.unwrap_or(f64::MAX).total_cmp(&b.metres.unwrap_or(f64::MAX))
            });
        }
        Some(entries)
    });
    let take = move |roots| task.run(t!("taking-offline"), TakeOffline { roots }, drop);
    let lacking = move || {
        entries
            .get()
            .into_iter()
            .flatten()
            .filter(|one| !one.is_offline)
            .map(|one| one.item.id)
            .collect::<Vec<_>>()
    };
    let entry = move |Assigned { item, path, due, metres, is_offline }| {
        let (id, work, name, place) =
            (item.id, item.work, item.name.clone(), whereabouts(&item, &path));
        let due = due.map(|due| {
            let (date, is_late) = (day(due, &[("dateStyle", "medium")]), due < today());
            view! { <span class="chip" class:bad=is_late class:none=!is_late><Icon name="calendar" />{if is_late { format!("{} · {date}", t!("overdue")) } else { date }}</span> }
        });
        view! {
            <li>
                <button class="quiet what" on:click=move |_| router.open(&item)>
                    <strong>{name}</strong>
                    <small>{place}</small>
                    <span class="head">{due}{metres.map(|metres| view! { <span class="chip none"><Icon name="navigation" />{length(metres)}</span> })}{badges(move || work)}</span>
                </button>
                <span class="chip good" hidden=!is_offline><Icon name="circle-check" />{t!("on-this-device")}</span>
                <button hidden=is_offline disabled=move || task.is_busy() on:click=move |_| take(vec![id])><Icon name="download" />{t!("take-offline")}</button>
            </li>
        }
    };
    let order = move |near: bool, label: String| view! { <button aria-pressed=move || (by_distance.get() == near).to_string() on:click=move |_| by_distance.set(near)>{label}</button> };
    let actions = view! {
        <div class="choice">{order(false, t!("by-due-date"))}{order(true, t!("by-distance"))}</div>
        <button class="primary" hidden=move || lacking().is_empty() disabled=move || task.is_busy() on:click=move |_| take(lacking())><Icon name="download" />{t!("take-all-offline")}</button>
    };
    let empty = move || match entries.read().as_ref() {
        Some(entries) if !entries.is_empty() => None,
        Some(_) if all.read().is_some() => Some(t!("nothing-assigned")),
        _ => own.failure().or(Some(t!("loading"))),
    };
    view! {
        <Frame title=t!("my-work") summary=t!("my-work-meaning") actions=actions.into_any()>
            <div class="my-work">
                {task.view()}
                <button class="note" hidden=move || from.get() != (true, false) on:click=move |_| router.show(Page::Devices)>{t!("around-needs-position")}</button>
            </div>
            {move || empty().map(|text| view! { <p data-style="Empty">{text}</p> })}
            <ul class="entries">{move || entries.get().into_iter().flatten().map(entry).collect_view()}</ul>
            <div class="my-work">{move || all.ready(|all| all.partial.as_ref().map(spoken)).flatten().map(|why| view! { <p class="note" role="status">{why}</p> })}</div>
        </Frame>
    }
}
