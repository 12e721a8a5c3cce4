//! A task or a defect, with its result and the controls for it; and the end of a work package.

use std::time::Duration;

use leptos::html::Article;
use leptos::prelude::*;
use walkdown_api::{ChangeState, Documents, Item, TaskView};
use walkdown_model::{Need, ObjectId, Range, Value, Verdict, WorkKind};
use walkdown_words::Words;

use super::answers::answers;
use super::row::Row;
use crate::controls::{Icon, failure, ink, scroll_into_sight};
use crate::format::moment;
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::popups::Popup;
use crate::route::Page;
use crate::viewer::page_address;

fn state(view: &TaskView) -> (&'static str, &str) {
    let own = view.item.icon.as_deref().unwrap_or("box");
    match view {
        TaskView { is_finding: true, .. } => ("finding", "circle-alert"),
        TaskView { is_over: true, need: Need::Needed, .. }
        | TaskView { is_over: true, result: Some(_), .. } => ("finished", "circle-check"),
        TaskView { is_over: true, .. } => ("spare", "minus"),
        TaskView { lock: Some(_), .. } => ("locked", "lock"),
        _ if view.item.work_kind() == Some(WorkKind::Defect) => ("defect", own),
        _ => ("open", own),
    }
}

/// `usual` is the owner that goes without saying. A card that `is_listed` leads to its task.
pub(super) fn card(
    row: Row,
    kind: WorkKind,
    usual: Option<ObjectId>,
    is_listed: bool,
) -> impl IntoView {
    let (view, router, node) = (row.view, row.services.router, NodeRef::<Article>::new());
    bring_next_into_sight(row, node);
    let about = move || {
        let view = view.read();
        let owner =
            view.owner.clone().filter(|(id, _)| Some(*id) != usual).and_then(|(_, name)| name);
        let parts = owner
            .into_iter()
            .chain([view.item.description.clone()])
            .filter(|part| !part.is_empty());
        parts.collect::<Vec<_>>().join(" · ")
    };
    let facts = move || {
        let view = view.get();
        let limits = (view.limits != Range::default()).then(|| {
            t!(
                "limits-are",
                range = view.limits,
                unit = view.unit.iter().map(|unit| format!("\u{a0}{unit}")).collect::<String>()
            )
        });
        let previous = view.previous.map(|value| t!("previous-is", value = row.with_unit(&value)));
        let quota = view
            .quota
            .map(|[finished, needed]| t!("group-quota", finished = finished, needed = needed));
        [limits, previous, quota].into_iter().flatten().collect::<Vec<_>>().join(" · ")
    };
    let has_controls = Memo::new(move |_| {
        view.with(|view| {
            !view.is_fixed
                && kind != WorkKind::SwitchEnd
                && (view.lock.is_none() || view.result.is_some())
        })
    });
    let shows_photos = Memo::new(move |_| view.read().item.documents > 0);
    view! {
        <article class="task" node_ref=node aria-label=move || view.read().item.name.clone() data-state=move || state(&view.read()).0 style=("--depth", move || view.read().depth.to_string())>
            <Icon name=Signal::derive(move || if row.is_busy.get() { "clock" } else { return state(&view.read()).1.to_owned() }.to_owned()) />
            <button class="quiet what" disabled=!is_listed on:click=move |_| router.go(row.id, Page::Details)>
                <strong>{move || view.read().item.name.clone()}</strong>
                <small>{about}</small>
                <small>{facts}</small>
            </button>
            {move || shows_photos.get().then(|| untrack(|| photos(row)))}
            {outcome(row, kind)}
            <div class="answers" hidden=move || !has_controls.get()>{(kind != WorkKind::SwitchEnd).then(|| answers(row, kind))}</div>
            {troubles(row)}
        </article>
    }
}

/// It scrolls no further than it has to, or a second tap would land on the next task.
fn bring_next_into_sight(row: Row, node: NodeRef<Article>) {
    let scroll = move || {
        let own = node.try_get_untracked().flatten()?;
        let mut later = std::iter::successors(
            own.next_element_sibling(),
            web_sys::Element::next_element_sibling,
        );
        later
            .find(|next| next.matches("[data-state=open]").unwrap_or(false))
            .inspect(scroll_into_sight)
    };
    Effect::watch(
        move || row.recorded.get(),
        move |_, _, _| set_timeout(move || drop(scroll()), Duration::from_millis(450)),
        false,
    );
}

/// The result with who recorded it and when, or else why there can be none yet.
fn outcome(row: Row, kind: WorkKind) -> impl IntoView {
    move || {
        let view = row.view.get();
        let Some(result) = view.result else {
            let note = match (view.lock, view.approval) {
                _ if view.need == Need::Spare => t!("not-necessary"),
                (Some(why), _) => spoken(&why),
                (None, name) => t!("approved-by", name = name?),
            };
            return Some(view! { <p class="outcome"><small>{note}</small></p> }.into_any());
        };
        let said = match &result.verdict {
            Verdict::Value(Value::Signature(strokes)) => {
                ink(Signal::stored(strokes.clone())).into_any()
            }
            Verdict::Value(number @ Value::Number(_)) if view.is_finding => {
                format!("{} · {}", row.with_unit(number), t!("outside-task-limits")).into_any()
            }
            Verdict::Value(number @ Value::Number(_)) => row.with_unit(number).into_any(),
            other => spoken(&kind.caption(other)).into_any(),
        };
        let approval = result.approved_by.map(|name| t!("approved-by", name = name));
        let stamp = [result.by, moment(result.at)]
            .into_iter()
            .chain(approval)
            .collect::<Vec<_>>()
            .join(" · ");
        Some(view! {
            <p class="outcome" role="status">
                <b>{said}</b>
                <small>{stamp}</small>
                {view.is_outdated.then(|| view! { <span class="chip warn"><Icon name="circle-alert" />{t!("inputs-changed")}</span> })}
            </p>
        }
        .into_any())
    }
}

fn troubles(row: Row) -> impl IntoView {
    let failed = move || {
        let change =
            row.view.read().change.clone().filter(|change| change.state != ChangeState::Pending)?;
        let mine = change.mine.as_ref().map_or(t!("reset"), |mine| spoken(&Words::from(mine)));
        let text = change.reason.map_or(t!("result-conflicts", value = &mine), |why| {
            t!("result-rejected", value = &mine, cause = why)
        });
        Some(
            view! { <button class="trouble bad" on:click=move |_| row.services.router.show(Page::Changes)><Icon name="triangle-alert" />{text}</button> },
        )
    };
    (failed, move || row.error.get().map(failure))
}

fn photos(row: Row) -> impl IntoView {
    let loaded = load(move || Some(Documents { parent: row.id }));
    let all = Memo::new(move |_| loaded.ready(Vec::clone).unwrap_or_default());
    let photo = move |item: Item| {
        let file = item
            .document
            .clone()
            .filter(|document| document.is_here)
            .and_then(|document| document.file);
        let address = file.map(|file| page_address(file.content.hash, 1, 160));
        let name = item.name.clone();
        view! {
            <button aria-label=name.clone() title=name on:click=move |_| row.services.router.open(&item)>
                {address.map_or(view! { <Icon name="file-text" /> }.into_any(), |address| view! { <img alt="" src=address /> }.into_any())}
            </button>
        }
    };
    view! { <div class="photos">{move || all.get().into_iter().map(photo).collect_view()}</div> }
}

/// It stands after the package's tasks, so that the list is worked from top to bottom.
pub(super) fn closing(row: Row, has_report: bool) -> impl IntoView {
    let (view, node) = (row.view, NodeRef::<Article>::new());
    bring_next_into_sight(row, node);
    // A refusal is about the tasks as they were.
    let last_step = Memo::new(move |_| row.services.device.status.read().undo.clone());
    Effect::new(move || last_step.with(|_| row.error.set(None)));
    let obstacle = Memo::new(move |_| {
        view.with(|view| view.lock.as_ref().or(view.unfinished.as_ref()).map(spoken))
    });
    let is_confirmed = move || view.read().result.is_some();
    let state = move || match obstacle.get() {
        _ if is_confirmed() => "finished",
        None => "open",
        Some(_) => "locked",
    };
    let line = move || {
        view.get()
            .result
            .map(|result| t!("confirmed-by", name = result.by, time = moment(result.at)))
            .or(obstacle.get())
    };
    view! {
        <article class="task closing" node_ref=node aria-label=move || t!("confirmation-of", name = &view.read().item.name) data-state=state style=("--depth", move || view.read().depth.to_string())>
            <Icon name="flag" />
            <p class="what"><strong>{move || view.read().item.name.clone()}</strong><small role="status">{line}</small></p>
            <div class="answers">
                <button hidden=!has_report on:click=move |_| row.services.popups.open(Popup::Report(view.get().item))><Icon name="file-text" />{t!("report")}</button>
                <button hidden=move || !is_confirmed() || view.read().is_fixed on:click=move |_| row.record(None)>{t!("revoke")}</button>
                <button class="main primary" hidden=move || is_confirmed() || obstacle.read().is_some() on:click=move |_| row.record(Some(Verdict::Confirmed))>{t!("confirm")}</button>
            </div>
            {troubles(row)}
        </article>
    }
}
