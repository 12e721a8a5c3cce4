//! The document viewer: it picks a revision, opens its file, and shows it or says why it cannot.

mod actions;
mod canvas;
mod find;
mod gestures;
mod marks;
mod memory;
mod page;
mod panels;
mod pictures;
mod prompts;
mod spots;
mod state;
mod strip;
mod toolbar;
mod tools;

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{DocumentFile, DocumentView, ErrorCode, OpenDocument, ReadLayout};
use walkdown_model::{ObjectId, Revision};

pub use self::pictures::{page_address, tile_address};
use self::state::Viewer;
use crate::controls::Icon;
use crate::language::spoken;
use crate::load::{Loaded, LoadedExt, load};
use crate::models::Handle;
use crate::template::Scope;
use crate::transport::call;

/// What the viewer is to bring into sight once its document is open.
#[derive(Clone, Copy, PartialEq)]
pub enum Focus {
    Mark(ObjectId),
    /// An object's tag on a page.
    Tag(ObjectId, u32),
}

/// What outlasts a change of revision.
#[derive(Clone, Copy)]
struct Document {
    handle: Handle,
    view: Memo<Option<DocumentView>>,
    /// Without one, the viewer follows the current revision.
    chosen: RwSignal<Option<Revision>>,
    shown: Memo<Option<Revision>>,
}

impl Document {
    fn revisions(self) -> Vec<Revision> {
        self.view.read().as_ref().map(|view| view.revisions.clone()).unwrap_or_default()
    }

    fn newest_number(self) -> u32 {
        untrack(|| self.revisions()).last().map_or(0, |current| current.number)
    }
}

pub fn document_viewer(handle: Handle, scope: &Scope) -> AnyView {
    let (id, scope, chosen) = (handle.id, scope.clone(), RwSignal::new(None::<Revision>));
    handle.fetch_children();
    let loaded = load(move || Some(OpenDocument { id }));
    let view = Memo::new(move |_| loaded.ready(DocumentView::clone));
    let shown = Memo::new(move |_| {
        let (all, chosen) = (view.get()?.revisions, chosen.get().map(|chosen| chosen.field()));
        all.iter().find(|one| Some(one.field()) == chosen).or(all.last()).cloned()
    });
    let document = Document { handle, view, chosen, shown };
    let file =
        Memo::new(move |_| view.read().is_some().then(|| shown.get().map(|shown| shown.file)));
    let body = move |file| match file {
        Some(file) => opened(document, DocumentFile { document: id, file }, scope.clone()),
        None => unshown(
            document,
            Signal::derive(move || {
                view.get()
                    .and_then(|view| view.settings.link)
                    .unwrap_or_else(|| t!("document-empty"))
            }),
            (),
        )
        .into_any(),
    };
    let trouble = move || {
        view.get().and_then(|view| view.trouble).as_ref().map(spoken).or_else(|| loaded.failure())
    };
    view! {
        {move || trouble().map(|text| view! { <p class="banner bad" role="alert">{text}</p> })}
        <For each=move || file.get() key=|file| file.as_ref().map(|file| file.content.hash.clone()) children=body />
    }
    .into_any()
}

fn opened(document: Document, of: DocumentFile, scope: Scope) -> AnyView {
    let (layout, of, password): (Loaded<_>, _, _) =
        (RwSignal::new(None), StoredValue::new(of), RwSignal::new(String::new()));
    let open = move |password| {
        layout.set(None);
        let command = ReadLayout { of: of.get_value(), password };
        spawn_local(async move { drop(layout.try_set(Some(call(command).await))) });
    };
    open(None);
    let unlock = move |event: SubmitEvent| {
        event.prevent_default();
        open(Some(std::mem::take(&mut password.write())));
    };
    let body = move || {
        match layout.get() {
        None => view! { <p class="doing unshown" role="status"><progress />{t!("opening-file", file = of.get_value().file.name)}</p> }.into_any(),
        Some(Ok(layout)) => untrack(|| Viewer::new(document, of.get_value(), layout).view(&scope)),
        Some(Err(error)) if error.code == ErrorCode::PasswordNeeded => {
            let form = view! {
                <form on:submit=unlock>
                    <label>{t!("password")}<input name="file-password" type="password" autocomplete="off" required bind:value=password /></label>
                    <button class="primary">{t!("unlock")}</button>
                </form>
            };
            unshown(document, error.to_string().into(), form).into_any()
        }
        Some(Err(error)) => {
            let again = view! { <button hidden=error.code == ErrorCode::Invalid on:click=move |_| open(None)>{t!("try-again")}</button> };
            unshown(document, error.to_string().into(), again).into_any()
        }
    }
    };
    body.into_any()
}

/// In place of pages: why there are none, and what can be done all the same.
fn unshown(
    document: Document,
    why: Signal<String>,
    remedy: impl IntoView + 'static,
) -> impl IntoView {
    view! {
        <div class="unshown">
            <p class="note" role="alert"><Icon name="info" />{why}</p>
            {remedy}
            <div class="menu">{actions::file_actions(document, || ())}{actions::details_entry(document)}</div>
            <div class="options" hidden=move || document.revisions().len() < 2>{move || panels::revision_buttons(document)}</div>
        </div>
    }
}
