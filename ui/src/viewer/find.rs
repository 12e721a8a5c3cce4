//! Searches the text of the file, and steps through the hits.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{DocumentFile, FindText};
use walkdown_model::{Area, TextHit};

use super::canvas::Canvas;
use super::toolbar::icon_button;
use crate::toast::Toasts;
use crate::transport::call;

#[derive(Clone, Copy)]
pub(super) struct Finder {
    of: StoredValue<DocumentFile>,
    canvas: Canvas,
    toasts: Toasts,
    is_open: RwSignal<bool>,
    typed: RwSignal<String>,
    /// What the hits are for, or will be.
    asked: RwSignal<Option<String>>,
    hits: RwSignal<Option<Vec<TextHit>>>,
    current: RwSignal<usize>,
    field: NodeRef<leptos::html::Input>,
}

impl Finder {
    pub(super) fn new(of: StoredValue<DocumentFile>, canvas: Canvas, toasts: Toasts) -> Self {
        let (is_open, typed, asked, hits, current, field) = Default::default();
        Self { of, canvas, toasts, is_open, typed, asked, hits, current, field }
    }

    pub(super) fn open(self) {
        self.is_open.set(true);
        request_animation_frame(move || {
            drop(
                self.field
                    .try_get_untracked()
                    .flatten()
                    .inspect(|field| drop(field.focus().map(|()| field.select()))),
            )
        });
    }

    pub(super) fn close(self) {
        self.is_open.set(false);
        self.asked.set(None);
        self.hits.set(None);
    }

    pub(super) fn search(self, text: String) {
        self.is_open.set(true);
        self.typed.set(text.clone());
        self.asked.set(Some(text.clone()));
        self.hits.set(None);
        let command = FindText { of: self.of.get_value(), text: text.clone() };
        spawn_local(async move {
            let hits = call(command).await.inspect_err(|error| self.toasts.bad(error.to_string()));
            if self.asked.try_get_untracked().flatten().as_ref() == Some(&text) {
                self.present(text, hits.unwrap_or_default());
            }
        });
    }

    /// Starts at the first hit from the page that is in sight.
    pub(super) fn present(self, text: String, hits: Vec<TextHit>) {
        let Some(page) = self.canvas.page.try_get_untracked() else { return };
        self.current.set(hits.iter().position(|hit| hit.page >= page).unwrap_or(0));
        self.is_open.set(true);
        self.typed.set(text.clone());
        self.asked.set(Some(text));
        self.hits.set(Some(hits));
        self.step(0);
    }

    fn step(self, by: isize) {
        let Some(hits) = self.hits.get_untracked().filter(|hits| !hits.is_empty()) else { return };
        let index = (self.current.get_untracked().cast_signed() + by)
            .rem_euclid(hits.len().cast_signed())
            .cast_unsigned();
        self.current.set(index);
        self.canvas
            .reveal(hits[index].page, hits[index].areas.first().copied().unwrap_or_default());
    }

    /// Each with its class.
    pub(super) fn areas_on(self, page: u32) -> Vec<(&'static str, Area)> {
        let (hits, current) = (self.hits.read(), self.current.get());
        let own = hits.iter().flatten().enumerate().filter(|(_, hit)| hit.page == page);
        own.flat_map(|(index, hit)| {
            hit.areas
                .iter()
                .map(move |area| (if index == current { "light current" } else { "light" }, *area))
        })
        .collect()
    }

    pub(super) fn bar(self) -> impl IntoView {
        let submit = move |event: SubmitEvent| {
            event.prevent_default();
            if self.asked.get() == Some(self.typed.get()) {
                self.step(1)
            } else {
                self.search(self.typed.get())
            }
        };
        let outcome = move || match self.hits.read().as_ref().map(Vec::len) {
            Some(0) => t!("not-in-text"),
            Some(count) => t!("one-of", one = self.current.get() + 1, all = count),
            None if self.asked.read().is_some() => "…".into(),
            None => String::new(),
        };
        view! {
            <form class="bar find" hidden=move || !self.is_open.get() on:submit=submit>
                <input name="find" enterkeyhint="search" autocomplete="off" aria-label=t!("find-in-document") placeholder=t!("find-in-document") node_ref=self.field bind:value=self.typed />
                <span role="status">{outcome}</span>
                {icon_button("chevron-up", t!("previous-hit"), move || self.step(-1))}
                <button class="quiet" aria-label=t!("next-hit") title=t!("next-hit")><crate::controls::Icon name="chevron-down" /></button>
                {icon_button("x", t!("close"), move || self.close())}
            </form>
        }
    }
}
