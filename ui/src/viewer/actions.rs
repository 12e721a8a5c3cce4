//! What can be done with a document as a whole.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{
    EditImage, ExportDocument, ExportForm, OpenElsewhere, RemoveBranch, Revise, StartDownload,
};
use walkdown_model::Area;

use super::Document;
use super::state::Viewer;
use super::tools::Tool;
use crate::controls::{Icon, picked_file};
use crate::documents::hand_in;
use crate::load::LoadedExt;
use crate::route::Page;
use crate::transport::call;

fn entry(icon: &'static str, label: String, act: impl Fn() + 'static) -> AnyView {
    view! { <button class="quiet" on:click=move |_| act()><Icon name=icon /><span>{label}</span></button> }.into_any()
}

pub(super) fn shows_details(document: Document) -> bool {
    document.handle.services.router.page.get() == Page::Details
}

pub(super) fn toggle_details(document: Document) {
    document.handle.services.router.turn(if untrack(|| shows_details(document)) {
        Page::List
    } else {
        Page::Details
    });
}

pub(super) fn details_entry(document: Document) -> AnyView {
    entry("info", t!("details"), move || toggle_details(document))
}

/// `close` is called when an entry has been chosen.
pub(super) fn file_actions(
    document: Document,
    close: impl Fn() + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let (id, toasts, percent) =
        (document.handle.id, document.handle.services.toasts, RwSignal::new(None));
    let file = document.shown.get_untracked().map(|shown| shown.file);
    let has_file = file.is_some();
    let open = move || {
        close();
        toasts.run(OpenElsewhere { document: id });
    };
    let save = file.map(|file| {
        entry("download", t!("save-original"), move || {
            close();
            toasts.save_copy(id, file.clone());
        })
    });
    let pin = move || {
        let is_pinned = document.view.get()?.is_pinned;
        // The server cannot give what it does not have yet.
        let is_new = document
            .handle
            .loaded
            .ready(|view| view.changes.iter().any(|change| change.field.is_none()))?;
        (has_file && !is_new).then(|| match is_pinned {
            true => entry("pin-off", t!("unpin"), move || toasts.run(RemoveBranch { id })),
            false => entry("pin", t!("pin"), move || toasts.run(StartDownload { id, depth: None })),
        })
    };
    let revise = move |event| {
        let (Some(picked), after) = (picked_file(&event), document.newest_number()) else { return };
        let saving = document.handle.services.saves.begin();
        spawn_local(async move {
            let outcome = async {
                call(Revise { document: id, after, file: hand_in(&picked, percent).await? }).await
            }
            .await;
            percent.try_set(None);
            close();
            outcome.map_or_else(|error| toasts.bad(error.to_string()), |()| revised(document));
            drop(saving);
        });
    };
    view! {
        {entry("external", if has_file { t!("open-elsewhere") } else { t!("open-link") }, open)}
        {save}
        {pin}
        <label class="file" hidden=move || document.handle.loaded.ready(|view| view.locked.is_none()) != Some(true)>
            <Icon name="paperclip" />
            <span>{move || percent.get().map_or(t!("new-revision"), |percent: u32| t!("adding-file", percent = percent))}</span>
            <input type="file" aria-label=t!("new-revision") on:change=revise />
        </label>
    }
}

fn revised(document: Document) {
    document.chosen.try_set(None);
    document.handle.services.toasts.good(t!("revision-added"));
}

pub(super) fn edit_image(viewer: Viewer, crop: Option<Area>, turns: u8) {
    let document = viewer.document;
    viewer.services.toasts.run_then(
        EditImage { of: viewer.of.get_value(), after: document.newest_number(), crop, turns },
        move |()| revised(document),
    );
}

pub(super) fn menu(viewer: Viewer) -> AnyView {
    let (services, is_image) = (viewer.services, viewer.canvas.layout.read_value().is_image);
    let close = move || drop(viewer.prompt.try_set(None));
    let closing = move |icon, label, act: Box<dyn Fn()>| {
        entry(icon, label, move || {
            close();
            act();
        })
    };
    let export = move |label, form| {
        let of = viewer.of.get_value();
        closing(
            "share",
            label,
            Box::new(move || {
                let command = ExportDocument { of: of.clone(), form };
                spawn_local(async move {
                    services.saves.settled().await;
                    services.toasts.run_then(command, move |path| {
                        services.toasts.good(t!("saved-to", path = path))
                    });
                });
            }),
        )
    };
    let own = match is_image {
        true => vec![
            closing("crop", t!("crop"), Box::new(move || viewer.choose_tool(Tool::Crop))),
            closing("turn-left", t!("turn-left"), Box::new(move || edit_image(viewer, None, 3))),
            closing("turn-right", t!("turn-right"), Box::new(move || edit_image(viewer, None, 1))),
            export(t!("export-image"), ExportForm::Image),
        ],
        false => vec![closing(
            "text-cursor",
            Tool::Words.caption(),
            Box::new(move || viewer.choose_tool(Tool::Words)),
        )],
    };
    view! {
        <div class="menu">
            {own}
            {export(t!("export-annotated"), ExportForm::Annotated)}
            {export(t!("export-flattened"), ExportForm::Flattened)}
            {file_actions(viewer.document, close)}
        </div>
    }
    .into_any()
}
