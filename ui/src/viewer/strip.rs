//! What floats over the foot of the pages: the selected mark or text, a crop, or a comparison.

use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{MarkEdit, MarkView};
use walkdown_model::{MarkKind, MarkStatus};

use super::actions::edit_image;
use super::panels::byline;
use super::prompts::Prompt;
use super::state::Viewer;
use super::toolbar::icon_button;
use super::tools::Tool;
use crate::controls::copy_text;
use crate::language::spoken;

pub(super) fn strip(viewer: Viewer) -> impl IntoView {
    let body = move || {
        match (viewer.selected_mark(), viewer.selected_text(), viewer.against.get()) {
        _ if viewer.tool.get() == Tool::Crop => Some(crop(viewer)),
        (Some(view), ..) => Some(mark(viewer, view)),
        (_, Some(text), _) => Some(view! { <p>{text}</p><button on:click=move |_| copy_words(viewer)>{t!("copy")}</button> }.into_any()),
        (.., Some((label, _))) => Some(view! { <p>{t!("comparing", label = label)}</p><button on:click=move |_| viewer.against.set(None)>{t!("done")}</button> }.into_any()),
        _ => None,
    }
    };
    move || body().map(|body| view! { <div class="floating" role="status">{body}</div> })
}

pub(super) fn copy_words(viewer: Viewer) {
    untrack(|| viewer.selected_text())
        .iter()
        .for_each(|text| copy_text(viewer.services.toasts, text, t!("text-copied")));
}

fn crop(viewer: Viewer) -> AnyView {
    let area = move || {
        viewer.draft.read().as_ref().filter(|mark| mark.points.len() > 1).map(|mark| mark.bounds())
    };
    view! {
        <p>{t!("crop-hint")}</p>
        <button on:click=move |_| viewer.choose_tool(Tool::Pan)>{t!("cancel")}</button>
        <button class="primary" disabled=move || area().is_none() on:click=move |_| edit_image(viewer, area(), 0)>{t!("crop")}</button>
    }
    .into_any()
}

fn mark(viewer: Viewer, view: Arc<MarkView>) -> AnyView {
    let (id, seen, kind, mark) = (view.id, view.status, view.mark.kind, view.mark.clone());
    let is_open =
        untrack(|| viewer.document.view.get()).is_some_and(|view| view.marks_locked.is_none());
    let set_status = move |event| {
        let chosen =
            MarkStatus::ALL.into_iter().find(|status| status.name() == event_target_value(&event));
        chosen
            .into_iter()
            .for_each(|status| viewer.marks.edit(vec![MarkEdit::SetStatus { id, status, seen }]));
    };
    let option = |status: MarkStatus| view! { <option value=status.name() selected=status == seen>{spoken(&status.caption())}</option> };
    let prompt = match kind {
        MarkKind::Text | MarkKind::Note | MarkKind::Stamp => {
            Some(("pencil", t!("change-text"), Prompt::Wording(mark, Some(id))))
        }
        MarkKind::Distance => Some(("ruler", t!("calibrate"), Prompt::Scale(mark, Some(id)))),
        _ => None,
    };
    let controls = view! {
        <select aria-label=t!("status") hidden=kind.is_hot_spot() on:change=set_status>{MarkStatus::ALL.map(option)}</select>
        {prompt.map(|(icon, label, prompt)| icon_button(icon, label, move || viewer.prompt.set(Some(prompt.clone()))))}
        {icon_button("trash", t!("delete"), move || viewer.marks.edit(vec![MarkEdit::Erase(id)]))}
    };
    view! {
        <p><b>{spoken(&kind.caption())}</b>" "{view.mark.wording()}<br /><small>{byline(&view)}</small></p>
        {is_open.then_some(controls)}
    }
    .into_any()
}
