//! The panel beside the pages: thumbnails, the outline, the marks and the revisions.

use std::collections::BTreeSet;

use leptos::prelude::*;
use walkdown_api::{DocumentFile, History, MarkEdit, MarkView, ReadLayout, Unsent};
use walkdown_model::text::size;
use walkdown_model::{MarkStatus, Revision};

use super::state::Viewer;
use super::{Document, page_address};
use crate::controls::{Icon, VirtualList, select};
use crate::format::moment;
use crate::language::spoken;
use crate::load::{LoadedExt, load};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Panel {
    Pages,
    Outline,
    Marks,
    Revisions,
}

pub(super) fn panels(viewer: Viewer) -> impl IntoView {
    let (has_pages, has_outline) =
        (viewer.canvas.count() > 1, !viewer.canvas.layout.read_value().outline.is_empty());
    let tab = move |(panel, icon, label, is_offered): (Panel, &'static str, String, bool)| {
        let is_shown = move || (viewer.panel.get() == Some(panel)).to_string();
        is_offered.then(|| view! {
            <button class="quiet" role="tab" aria-label=label.clone() title=label aria-selected=is_shown on:click=move |_| viewer.panel.set(Some(panel))><Icon name=icon /></button>
        })
    };
    let tabs = [
        (Panel::Pages, "gallery", t!("pages"), has_pages),
        (Panel::Outline, "list", t!("outline"), has_outline),
        (Panel::Marks, "pencil", t!("marks"), true),
        (Panel::Revisions, "history", t!("revisions"), true),
    ];
    let body = move || {
        let panel = viewer.panel.get()?;
        Some(untrack(|| match panel {
            Panel::Pages => pages(viewer),
            Panel::Outline => outline(viewer),
            Panel::Marks => marks(viewer),
            Panel::Revisions => revisions(viewer),
        }))
    };
    view! {
        <aside class="side" aria-label=t!("side-panel") hidden=move || viewer.panel.read().is_none()>
            <div class="tab-bar" role="tablist">{tabs.map(tab)}</div>
            {body}
        </aside>
    }
}

/// On a phone the panel covers the pages, so a jump closes it.
fn jump(viewer: Viewer, go: impl FnOnce()) {
    go();
    if window()
        .inner_width()
        .ok()
        .and_then(|width| width.as_f64())
        .is_some_and(|width| width < 700.0)
    {
        viewer.panel.set(None);
    }
}

fn list(
    viewer: Viewer,
    name: &str,
    row_height: f64,
    (count, reveal): (Signal<u32>, Signal<Option<u32>>),
    row: impl Fn(u32) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let name = format!("{name} {}", viewer.of.read_value().file.content.hash);
    view! { <VirtualList name count row_height in_sight=RwSignal::new(0..0) reveal row=Callback::new(row) /> }.into_any()
}

fn pages(viewer: Viewer) -> AnyView {
    let canvas = viewer.canvas;
    list(
        viewer,
        "pages",
        180.0,
        (canvas.count().into(), Signal::derive(move || Some(canvas.page.get() - 1))),
        move |index| {
            let (page, file) = (index + 1, viewer.of.read_value().file.content.hash.clone());
            view! {
            <button class="row thumbnail" aria-current=move || (canvas.page.get() == page).then_some("true") on:click=move |_| jump(viewer, || canvas.go_to(page))>
                <img alt="" loading="lazy" src=page_address(file, page, 220) />
                <small>{page}</small>
            </button>
        }
        .into_any()
        },
    )
}

fn outline(viewer: Viewer) -> AnyView {
    let layout = viewer.canvas.layout;
    list(
        viewer,
        "outline",
        48.0,
        ((layout.read_value().outline.len() as u32).into(), None.into()),
        move |index| {
            let heading = layout.read_value().outline[index as usize].clone();
            view! {
            <button class="row entry-row" disabled=heading.page.is_none() style:padding-left=format!("{}px", 12 + 12 * u32::from(heading.level.min(6))) on:click=move |_| jump(viewer, || viewer.canvas.go_to(heading.page.unwrap_or(1)))>
                <span>{heading.title.clone()}</span>
                <small>{heading.page}</small>
            </button>
        }
        .into_any()
        },
    )
}

/// Who made a mark and when, and whether the server has it.
pub(super) fn byline(view: &MarkView) -> String {
    let state = view.unsent.map(|unsent| {
        if unsent == Unsent::Failed { t!("needs-attention") } else { t!("not-committed") }
    });
    [Some(view.author.clone()), state, view.made_at.map(moment)]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(" · ")
}

fn marks(viewer: Viewer) -> AnyView {
    let (status, author) = (RwSignal::new(None::<usize>), RwSignal::new(None::<String>));
    let authors = Memo::new(move |_| {
        Vec::from_iter(
            viewer
                .marks
                .all
                .read()
                .values()
                .map(|view| view.author.clone())
                .collect::<BTreeSet<_>>(),
        )
    });
    let listed = Memo::new(move |_| {
        let (all, status, author) = (viewer.marks.all.read(), status.get(), author.get());
        let passes = |view: &MarkView| {
            status.is_none_or(|index| MarkStatus::ALL[index] == view.status)
                && author.as_ref().is_none_or(|author| *author == view.author)
        };
        let mut listed: Vec<_> = all
            .values()
            .filter(|view| passes(view))
            .map(|view| (view.mark.page, view.id))
            .collect();
        listed.sort();
        listed
    });
    let row = move |index: u32| {
        let entry = move || {
            let view = viewer.marks.get(listed.read().get(index as usize)?.1)?;
            let (id, shown) = (view.id, view.clone());
            Some(view! {
                <button class="row entry-row" class:bad=view.unsent == Some(Unsent::Failed) aria-current=move || (viewer.selected.get() == Some(id)).then_some("true") on:click=move |_| jump(viewer, || viewer.show_mark(&shown))>
                    <span>
                        <b>{spoken(&view.mark.caption())}</b>
                        <span>{view.mark.wording()}</span>
                        <small>{byline(&view)}</small>
                    </span>
                    <small>{spoken(&view.status.caption())}</small>
                </button>
            })
        };
        entry.into_any()
    };
    let statuses = MarkStatus::ALL.map(|status| spoken(&status.caption())).into();
    let chosen_author =
        move || authors.read().iter().position(|one| Some(one) == author.read().as_ref());
    view! {
        <div class="pairs">
            {select(t!("status"), Some(t!("all")), statuses, move || status.get(), move |index| status.set(index))}
            {move || select(t!("author"), Some(t!("all")), authors.get(), chosen_author, move |index| author.set(index.map(|index| authors.read()[index].clone())))}
        </div>
        <p data-style="Empty" hidden=move || !listed.read().is_empty()>{t!("no-marks")}</p>
        {list(viewer, "marks", 88.0, (Signal::derive(move || listed.read().len() as u32), None.into()), row)}
    }
    .into_any()
}

fn revision_button(document: Document, revision: Revision) -> impl IntoView {
    let (title, about) = (
        t!("revision", label = &revision.label),
        format!("{} · {}", revision.file.name, size(revision.file.content.size)),
    );
    let field = revision.field();
    let records =
        load(move || Some(History { object: document.handle.id, field: Some(field.clone()) }));
    let origin = move || {
        records.ready(|all| {
            all.first().map(|record| format!("{} · {}", record.by, moment(record.committed_at)))
        })
    };
    let is_shown = document.shown.get().as_ref() == Some(&revision);
    view! {
        <button class="quiet what" aria-current=is_shown.then_some("true") on:click=move |_| document.chosen.set(Some(revision.clone()))>
            <b>{title}</b>
            <small>{about}</small>
            <small>{origin}</small>
        </button>
    }
}

pub(super) fn revision_buttons(document: Document) -> impl IntoView {
    document
        .revisions()
        .into_iter()
        .rev()
        .map(|revision| revision_button(document, revision))
        .collect_view()
}

fn revisions(viewer: Viewer) -> AnyView {
    let (document, toasts) = (viewer.document, viewer.services.toasts);
    let entry = move |revision: Revision| {
        let is_other = revision.file.content != viewer.of.read_value().file.content;
        let (Revision { label, file, .. }, from) = (revision.clone(), revision.file.clone());
        let compare = move |_| {
            let (of, against) = (
                DocumentFile { document: document.handle.id, file: file.clone() },
                (label.clone(), file.content.hash.clone()),
            );
            toasts.run_then(ReadLayout { of, password: None }, move |_| {
                jump(viewer, || drop(viewer.against.try_set(Some(against))))
            });
        };
        let carry = move |_| {
            viewer.marks.edit(vec![MarkEdit::CarryOver(from.clone())]);
            viewer.panel.set(Some(Panel::Marks));
        };
        view! {
            <li>
                {revision_button(document, revision)}
                <button hidden=!is_other on:click=compare>{t!("compare")}</button>
                <button hidden=!is_other on:click=carry>{t!("carry-marks-over")}</button>
            </li>
        }
    };
    view! { <ul class="entries">{move || document.revisions().into_iter().rev().map(entry).collect_view()}</ul> }.into_any()
}
