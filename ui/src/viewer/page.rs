//! One page: its pictures, and the layers above them.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use walkdown_api::{MarkView, ReadPage};
use walkdown_model::{Area, Figure, Label, Mark, MarkKind, MarkStatus, Point};

use super::canvas::{placed, shares};
use super::state::Viewer;
use super::tools::Tool;
use super::{pictures, spots};
use crate::template::Scope;
use crate::transport::call;

/// A page that only flies past is not read.
const LINGER: Duration = Duration::from_millis(150);

pub(super) fn page(viewer: Viewer, number: u32, scope: &Scope) -> AnyView {
    let size = viewer.canvas.frame(number).size();
    let view_box = format!("0 0 {} {}", size[0], size[1]);
    read_text(viewer, number);
    let saved = |view: Arc<MarkView>| {
        drawn(&view.mark, if view.status == MarkStatus::Open { "mark" } else { "mark closed" })
    };
    let unsaved = move || {
        viewer
            .marks
            .unsaved
            .read()
            .iter()
            .filter(|mark| mark.page == number)
            .map(|mark| drawn(mark, "unsaved"))
            .collect_view()
    };
    let draft = move || {
        Some(drawn(viewer.draft.read().as_ref().filter(|mark| mark.page == number)?, "draft"))
    };
    let layers = view! {
        {pictures::pictures(viewer, number)}
        {move || lights(viewer, number, size)}
        <svg viewBox=view_box.clone() preserveAspectRatio="none" aria-hidden="true">
            <For each=move || viewer.marks.on_page(number, |mark| !mark.kind.is_hot_spot()) key=identity children=saved />
        </svg>
        {spots::spots(viewer, number, size, scope)}
        <svg viewBox=view_box preserveAspectRatio="none" aria-hidden="true">{unsaved}{draft}</svg>
        {move || frame(viewer, number, size)}
    };
    placed("paper", viewer.canvas.placement(number), layers).into_any()
}

/// Holds the mark, so that no other can take its address while it is a key.
#[derive(Clone)]
pub(super) struct Identity(Arc<MarkView>);

pub(super) fn identity(view: &Arc<MarkView>) -> Identity {
    Identity(view.clone())
}

impl PartialEq for Identity {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Identity {}

impl std::hash::Hash for Identity {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        Arc::as_ptr(&self.0).hash(state);
    }
}

fn read_text(viewer: Viewer, page: u32) {
    let is_here = StoredValue::new(());
    let read = async move || {
        let text = call(ReadPage {
            of: is_here.try_get_value().and_then(|()| viewer.of.try_get_value())?,
            page,
        })
        .await
        .ok()?;
        is_here.try_get_value().map(|()| viewer.texts.write().insert(page, Arc::new(text)))
    };
    set_timeout(move || leptos::task::spawn_local(async move { drop(read().await) }), LINGER);
    // The selected words stay, so that they can still be copied.
    on_cleanup(move || {
        let is_selected = viewer
            .words
            .try_get_untracked()
            .flatten()
            .is_some_and(|(selected, _)| selected == page);
        viewer
            .texts
            .try_update_untracked(|texts| texts.retain(|own, _| *own != page || is_selected));
    });
}

fn drawn(mark: &Mark, class: &'static str) -> AnyView {
    let (Figure { path, opacity, fill, labels }, color) = (mark.figure(), String::from(mark.color));
    let label = |Label { text, at: [x, y], is_centred, height, degrees }| {
        let transform = format!("translate({x} {y}) rotate({degrees}) scale({})", height / 100.0);
        view! { <text transform=transform text-anchor=if is_centred { "middle" } else { "start" }>{text}</text> }
    };
    view! {
        <g class=class fill=color.clone()>
            <path d=path stroke=color.clone() stroke-width=mark.width stroke-opacity=opacity fill-opacity=fill />
            {labels.into_iter().map(label).collect_view()}
        </g>
    }
    .into_any()
}

/// The hits of a search, and the selected words.
fn lights(viewer: Viewer, page: u32, size: Point) -> impl IntoView {
    let mut lit = viewer.finder.areas_on(page);
    if let Some((_, [a, b])) = viewer.words.get().filter(|(own, _)| *own == page) {
        let texts = viewer.texts.read();
        let words = texts.get(&page).and_then(|text| text.words.get(a.min(b)..=a.max(b)));
        lit.extend(words.into_iter().flatten().map(|word| ("light chosen", word.area)));
    }
    lit.into_iter().map(|(class, area)| placed(class, shares(area, size), ())).collect_view()
}

/// Around the selected mark, with its handles while it can be resized.
fn frame(viewer: Viewer, page: u32, size: Point) -> Option<AnyView> {
    let selected = viewer.selected_mark()?;
    let mark = Some(viewer.draft.get().unwrap_or_else(|| selected.mark.clone()))
        .filter(|mark| mark.page == page)?;
    let handles = if viewer.tool.get() == Tool::Select { mark.handles() } else { Vec::new() };
    let is_line = matches!(mark.kind, MarkKind::Line | MarkKind::Arrow | MarkKind::Distance);
    let outline = (!is_line || handles.is_empty())
        .then(|| placed("outline", shares(mark.bounds(), size), ()));
    Some(
        (
            outline,
            handles
                .into_iter()
                .map(|at| placed("handle", shares(Area::around([at]), size), ()))
                .collect_view(),
        )
            .into_any(),
    )
}
