//! All that the parts of the viewer share while one file is open.

use std::collections::HashMap;
use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{DocumentFile, MarkEdit, MarkView, PageText, ReadPage};
use walkdown_model::{Area, FileHash, Layout, Mark, ObjectId, TextHit};

use super::canvas::Canvas;
use super::find::Finder;
use super::marks::MarkStore;
use super::panels::Panel;
use super::pictures::Loader;
use super::prompts::Prompt;
use super::tools::{Pen, Tool};
use super::{Document, Focus, gestures, memory, page, panels, prompts, strip, toolbar};
use crate::services::Services;
use crate::template::Scope;

#[derive(Clone, Copy)]
pub(super) struct Viewer {
    pub document: Document,
    pub services: Services,
    pub of: StoredValue<DocumentFile>,
    pub canvas: Canvas,
    pub loader: Loader,
    pub marks: MarkStore,
    pub finder: Finder,
    pub tool: RwSignal<Tool>,
    pub pen: RwSignal<Pen>,
    /// Whether the tools for marking are out.
    pub is_marking: RwSignal<bool>,
    /// What the pointer is drawing or dragging.
    pub draft: RwSignal<Option<Mark>>,
    pub selected: RwSignal<Option<ObjectId>>,
    /// The page, and the indexes of the first and the last word that were touched.
    pub words: RwSignal<Option<(u32, [usize; 2])>>,
    /// Of the pages in sight.
    pub texts: RwSignal<HashMap<u32, Arc<PageText>>>,
    pub panel: RwSignal<Option<Panel>>,
    pub prompt: RwSignal<Option<Prompt>>,
    /// The older revision that is laid under this one, by its label.
    pub against: RwSignal<Option<(String, FileHash)>>,
}

impl Viewer {
    pub(super) fn new(document: Document, of: DocumentFile, layout: Layout) -> Self {
        let services = document.handle.services;
        let (id, settings) = (of.document, document.view.get_untracked().map(|view| view.settings));
        let zoom = memory::recall(&format!("zoom {id}")).or(settings.map(|settings| settings.zoom));
        let (canvas, pen) =
            (Canvas::new(layout, zoom), RwSignal::new(memory::recall("pen").unwrap_or_default()));
        Effect::new(move |first: Option<()>| {
            canvas.zoom.with(|zoom| {
                first.into_iter().for_each(|()| memory::note(&format!("zoom {id}"), zoom))
            })
        });
        Effect::new(move || pen.with(|pen| memory::note("pen", pen)));
        let (tool, is_marking, draft, selected, words, texts, panel, prompt, against) =
            Default::default();
        let (marks, of) = (MarkStore::new(services, of.clone()), StoredValue::new(of));
        let finder = Finder::new(of, canvas, services.toasts);
        Self {
            document,
            services,
            of,
            canvas,
            loader: Loader::new(),
            marks,
            finder,
            tool,
            pen,
            is_marking,
            draft,
            selected,
            words,
            texts,
            panel,
            prompt,
            against,
        }
    }

    pub(super) fn view(self, scope: &Scope) -> AnyView {
        self.follow_focus();
        let (canvas, scope) = (self.canvas, scope.clone());
        let sheet = view! {
            <div class="sheet" node_ref=canvas.sheet>
                <For each=move || canvas.in_sight.get() key=|page| *page children=move |number| page::page(self, number, &scope) />
            </div>
        };
        view! {
            <div class="viewer" data-tool=move || self.tool.get().cursor() on:keydown=move |event| toolbar::on_key(self, &event)>
                {toolbar::toolbar(self)}
                <div class="viewer-body">
                    {panels::panels(self)}
                    <div class="viewport">{gestures::surface(self, sheet.into_any())}{strip::strip(self)}</div>
                </div>
            </div>
            {prompts::prompts(self)}
        }
        .into_any()
    }

    pub(super) fn choose_tool(self, tool: Tool) {
        self.tool.set(tool);
        self.draft.set(None);
        self.words.set(None);
        self.selected.set(None);
    }

    pub(super) fn selected_mark(self) -> Option<Arc<MarkView>> {
        self.marks.get(self.selected.get()?)
    }

    /// Changes the selected mark, if there is one.
    pub(super) fn reshape(self, change: impl FnOnce(&mut Mark)) {
        if let Some(view) = untrack(|| self.selected_mark()) {
            let mut mark = view.mark.clone();
            change(&mut mark);
            self.marks.edit(vec![MarkEdit::Reshape { id: view.id, mark, seen: view.mark.clone() }]);
        }
    }

    pub(super) fn show_mark(self, view: &MarkView) {
        self.selected.set(Some(view.id));
        self.canvas.reveal(view.mark.page, view.mark.bounds());
    }

    pub(super) fn selected_text(self) -> Option<String> {
        let (page, [a, b]) = self.words.get()?;
        let text = self.texts.read().get(&page)?.clone();
        Some(
            text.words
                .get(a.min(b)..=a.max(b))?
                .iter()
                .map(|word| word.text.as_str())
                .collect::<Vec<_>>()
                .join(" "),
        )
    }

    /// What the user came for goes before the search that the document's settings ask for.
    fn follow_focus(self) {
        let (focus, id) = (self.services.router.focus, self.document.handle.id);
        let wanted =
            move || focus.get().filter(|(document, _)| *document == id).map(|(_, focus)| focus);
        if let Some(text) = self
            .document
            .view
            .get_untracked()
            .and_then(|view| view.search)
            .filter(|_| untrack(wanted).is_none())
        {
            self.finder.search(text);
        }
        Effect::new(move || match wanted() {
            Some(Focus::Mark(mark)) => {
                if let Some(view) = self.marks.get(mark) {
                    focus.set(None);
                    self.show_mark(&view);
                }
            }
            Some(Focus::Tag(object, page)) => {
                focus.set(None);
                self.services.toasts.run_then(
                    ReadPage { of: self.of.get_value(), page },
                    move |text| {
                        let own: Vec<_> = text
                            .links
                            .into_iter()
                            .filter(|link| link.objects.contains(&object))
                            .map(|link| link.word)
                            .collect();
                        let hit = |area: Area| TextHit { page, areas: vec![area] };
                        own.first().into_iter().for_each(|first| {
                            self.finder.present(
                                first.text.clone(),
                                own.iter().map(|word| hit(word.area)).collect(),
                            )
                        });
                    },
                );
            }
            None => {}
        });
    }
}
