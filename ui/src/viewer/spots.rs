//! The hot spots of a page: those that users have placed, and the tags that name objects.

use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{MarkView, TagLink};
use walkdown_markup::{Data, Selector, TemplateRef};
use walkdown_model::Point;

use super::canvas::{placed, shares};
use super::page::identity;
use super::state::Viewer;
use crate::models::Link;
use crate::route::Page;
use crate::template::{Scope, template};

pub(super) fn spots(viewer: Viewer, page: u32, size: Point, scope: &Scope) -> AnyView {
    let (services, scope) = (viewer.services, scope.clone());
    let spot = move |view: Arc<MarkView>| {
        let model = Data::model(Link::hot_spot(services, &view.mark)?);
        let which = Data::Template(TemplateRef::Selected(Selector::HotSpot, String::new()));
        Some(placed(
            "spot",
            shares(view.mark.bounds(), size),
            template(&scope, which, ArcSignal::stored(model)),
        ))
    };
    let tag = move |TagLink { word, objects }| {
        let (name, margin) =
            (word.text.clone(), word.area.size()[0].min(word.area.size()[1]) / 6.0);
        let open = move |_| match objects[..] {
            [one] => services.router.go(one, Page::Details),
            _ => services.router.set_search(word.text.clone()),
        };
        placed(
            "spot",
            shares(word.area.grown(margin), size),
            view! { <button class="tag" aria-label=name.clone() title=name on:click=open /> },
        )
    };
    let links = Memo::new(move |_| {
        viewer.texts.read().get(&page).map(|text| text.links.clone()).unwrap_or_default()
    });
    view! {
        {move || links.get().into_iter().map(tag).collect_view()}
        <For each=move || viewer.marks.on_page(page, |mark| mark.kind.is_hot_spot()) key=identity children=spot />
    }
    .into_any()
}
