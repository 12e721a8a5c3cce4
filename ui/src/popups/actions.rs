//! What can be done with an object.

use leptos::prelude::*;
use walkdown_api::{DocumentFile, ObjectView, SetDeleted, UseLocation};
use walkdown_model::{Capability, Code, ControlPoint, ObjectId, Selection, WorkKind};

use super::{Popup, Popups};
use crate::app::Device;
use crate::choices::revert;
use crate::controls::copy_text;
use crate::language::spoken;
use crate::map::guide_to;
use crate::route::{Page, Router};
use crate::services::Services;
use crate::toast::Toasts;
use crate::workspace::{Clipboard, Syncing};

pub fn actions(view: ObjectView) -> impl IntoView {
    let (popups, router, toasts) = (Popups::get(), Router::get(), Toasts::get());
    let (clipboard, syncing) = (Clipboard::get(), Syncing::get());
    let (whereabouts, work, tables) = (whereabouts(&view), work(&view), tables(&view));
    let (id, parent) = (view.item.id, view.parent());
    let ObjectView { item, fixed, in_bin_with, .. } = view;
    let in_bin = in_bin_with.map(|_| t!("in-bin"));
    let fixed = fixed.as_ref().map(spoken);
    let has_own_changes = item.has_unsent;
    // The popup's own signals are gone by the time that an entry acts.
    let with_item = |act: fn(Popups, Clipboard, walkdown_api::Item)| {
        let item = item.clone();
        move || act(popups, clipboard, item.clone())
    };
    let deleted = t!("deleted-name", name = &item.name);
    let delete = move || {
        let deleted = deleted.clone();
        toasts.run_then(SetDeleted { object: id, deleted: true }, move |()| {
            router.go(parent, Page::List);
            toasts.undoable(deleted);
        });
    };
    let moved = item.clone();
    let cut = move || clipboard.cut(moved.clone(), parent);
    let history = with_item(|popups, _, item| popups.open(Popup::History(item)));
    view! {
        <div class="menu">
            {crate::actions::entries(vec![id], false)}
            {work}
            {popups.item("plus", t!("new-object-below"), in_bin.clone(), with_item(|popups, _, item| popups.open(Popup::Create(item))))}
            {(id != ObjectId::TOP).then(|| view! {
                {popups.item("copy", t!("copy"), in_bin, with_item(|_, clipboard, item| clipboard.copy(item)))}
                {popups.item("scissors", t!("move"), fixed.clone(), cut)}
                {popups.item("trash", t!("delete"), fixed, delete)}
                {popups.item("link", t!("copy-link"), None, move || copy_text(toasts, &Code::label(id), t!("link-copied")))}
                {popups.item("history", t!("history"), None, history)}
            })}
            {popups.item("bell", t!("watch"), None, move || popups.open(Popup::Watch(id)))}
            {popups.item("download", t!("download-or-check-out"), None, with_item(|popups, _, item| popups.open(Popup::Download(item))))}
            <hr />
            {whereabouts}
            <hr />
            {tables}
            {has_own_changes.then(|| view! {
                {popups.item("cloud-upload", t!("commit-this-object"), None, move || syncing.start(Selection::Object(id)))}
                {popups.item("undo", t!("revert-this-object"), None, move || revert(toasts, Selection::Object(id)))}
            })}
            {popups.item("cloud-upload", t!("commit-this-branch"), None, move || syncing.start(Selection::Branch(id)))}
            {popups.item("undo", t!("revert-this-branch"), None, move || revert(toasts, Selection::Branch(id)))}
        </div>
    }
}

/// The entries about maintenance, for all that can have it.
fn work(view: &ObjectView) -> Option<impl IntoView + use<>> {
    let (popups, item) = (Popups::get(), &view.item);
    let opening = |icon, label, popup: Popup| {
        popups.item(icon, label, None, move || popups.open(popup.clone()))
    };
    (item.id != ObjectId::TOP && item.document.is_none() && !item.is_query && view.in_bin_with.is_none()).then(|| {
        view! {
            {opening("triangle-alert", t!("report-defect"), Popup::Defect(item.clone()))}
            {item.work_kind().is_none_or(|kind| matches!(kind, WorkKind::Owner | WorkKind::Package)).then(|| opening("clipboard-list", t!("new-work-package"), Popup::FromTemplate(vec![item.id])))}
            {(item.work_kind() == Some(WorkKind::Package)).then(|| opening("file-text", t!("report"), Popup::Report(item.clone())))}
            <hr />
        }
    })
}

fn tables(view: &ObjectView) -> Option<impl IntoView + use<>> {
    let (popups, item) = (Popups::get(), &view.item);
    let opening = |icon, label, popup: Popup| {
        popups.item(icon, label, None, move || popups.open(popup.clone()))
    };
    let may_import = Device::get().status.read_untracked().is_admin && !item.is_query;
    (item.document.is_none() && view.in_bin_with.is_none()).then(|| {
        view! {
            {opening("share", t!("export-table"), Popup::ExportTable(item.clone()))}
            {may_import.then(|| opening("file-spreadsheet", t!("import-table"), Popup::ImportTable(item.clone())))}
            <hr />
        }
    })
}

/// The entries about where it is and how it is found.
fn whereabouts(view: &ObjectView) -> impl IntoView + use<> {
    let (services @ Services { popups, toasts, .. }, id) = (Services::get(), view.item.id);
    let opening = |icon, label, locked, popup: Popup| {
        popups.item(icon, label, locked, move || popups.open(popup.clone()))
    };
    let located = view.position().map(|at| {
        let use_location = move || {
            toasts.run_then(UseLocation { object: id }, move |()| toasts.good(t!("position-set")))
        };
        (
            popups.item("map", t!("show-on-map"), None, move || guide_to(services, id, at)),
            popups.item("crosshair", t!("use-location"), None, use_location),
        )
    });
    let (locked, is_beacon) =
        (view.locked.as_ref().map(spoken), view.capabilities.contains(&Capability::Beacon));
    let plan = view
        .item
        .document
        .as_ref()
        .and_then(|document| document.file.clone())
        .zip(view.value_named(ControlPoint::PROPERTY).cloned());
    (
        located,
        is_beacon.then(|| {
            opening(
                "bluetooth",
                t!("calibrate-beacon"),
                locked.clone(),
                Popup::Calibrate(view.item.clone()),
            )
        }),
        plan.map(|(file, field)| {
            opening(
                "layers",
                t!("place-on-map"),
                locked,
                Popup::Placing(DocumentFile { document: id, file }, field.into()),
            )
        }),
        opening("printer", t!("print-labels"), None, Popup::Labels(view.item.clone())),
    )
}
