//! All tasks below an object, in one list.

use leptos::prelude::*;
use walkdown_api::{LinkState, TaskList, TaskView, Tasks, Visit};
use walkdown_model::{ObjectId, WorkKind};

use super::badges;
use super::card::{card, closing};
use super::row::Row;
use crate::controls::Icon;
use crate::load::{LoadedExt, load};
use crate::route::Page;
use crate::services::Services;

/// A longer list is worked through its packages.
const MAX_ROWS: u32 = 300;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Entry {
    Own(ObjectId),
    Closing(ObjectId),
}

fn entries(TaskList { root, rows, more, .. }: &TaskList) -> Vec<Entry> {
    let is_package = |view: &TaskView| view.item.work_kind() == Some(WorkKind::Package);
    let (mut entries, mut open) = (Vec::new(), Vec::<&TaskView>::new());
    for row in rows {
        while let Some(ended) = open.pop_if(|package| package.depth >= row.depth) {
            entries.push(Entry::Closing(ended.item.id));
        }
        entries.push(Entry::Own(row.item.id));
        open.extend(is_package(row).then_some(row));
    }
    let ended = open.into_iter().rev().filter(|_| !more).chain(is_package(root).then_some(root));
    entries.into_iter().chain(ended.map(|package| Entry::Closing(package.item.id))).collect()
}

pub fn task_list(root: ObjectId) -> AnyView {
    let (Services { device, toasts, .. }, loaded) =
        (Services::get(), load(move || Some(Tasks { root, limit: MAX_ROWS })));
    let lacking = Memo::new(move |_| {
        (
            loaded.ready(|list| list.incomplete).flatten(),
            device.mode.get(),
            device.status.read().link == LinkState::Connected,
        )
    });
    Effect::new(move || lacking.get().0.into_iter().for_each(|id| toasts.run(Visit { id })));
    let entry = move |entry: Entry| {
        let (Entry::Own(id) | Entry::Closing(id)) = entry;
        let latest = move || {
            loaded
                .ready(|list| {
                    list.rows.iter().chain([&list.root]).find(|view| view.item.id == id).cloned()
                })
                .flatten()
        };
        let (first, usual) = untrack(|| {
            latest().zip(loaded.ready(|list| list.root.owner.as_ref().map(|(id, _)| *id)))
        })?;
        let (kind, row) = (first.item.work_kind(), Row::new(first, latest));
        Some(match (entry, kind.filter(|kind| kind.is_task() || *kind == WorkKind::Defect)) {
            (Entry::Closing(_), _) => closing(row, id == root).into_any(),
            (_, Some(kind)) => card(row, kind, usual, true).into_any(),
            (_, None) => heading(row).into_any(),
        })
    };
    let notice = move || {
        let notice = loaded.ready(|list| match list {
            TaskList { more: true, .. } => Some(t!("more-tasks")),
            TaskList { incomplete: Some(_), .. } => Some(t!("list-partly-here")),
            TaskList { undecided: 1.., .. } => Some(t!("more-after-switch")),
            _ => list.rows.is_empty().then(|| t!("nothing-below")),
        });
        notice.unwrap_or_else(|| loaded.failure().or(Some(t!("loading"))))
    };
    view! {
        <div class="tasks">
            <For each=move || loaded.ready(entries).unwrap_or_default() key=|entry| *entry children=entry />
            {move || notice().map(|text| view! { <p data-style="Empty">{text}</p> })}
        </div>
    }
    .into_any()
}

fn heading(Row { view, id, services, .. }: Row) -> impl IntoView {
    let open = move |_| {
        services.router.go(id, if view.read().item.has_list() { Page::List } else { Page::Details })
    };
    view! {
        <button class="task-heading" style=("--depth", move || view.read().depth.to_string()) on:click=open>
            <Icon name=Signal::derive(move || view.read().item.icon.clone().unwrap_or("box".into())) />
            <strong>{move || view.read().item.name.clone()}</strong>
            {badges(move || view.read().item.work)}
        </button>
    }
}
