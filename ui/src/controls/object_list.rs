//! A virtual list of objects, each drawn by a template and opened by a tap.

use leptos::prelude::*;
use walkdown_markup::{Data, Selector, TemplateRef};

use super::VirtualList;
use crate::models::{Content, Rows};
use crate::popups::offer_actions;
use crate::services::Services;
use crate::template::{Scope, template};

/// Without `which`, each row's template is chosen by its object.
pub fn object_list(scope: &Scope, rows: Rows, row_height: f64, which: Data) -> AnyView {
    let (scope, services) = (scope.clone(), Services::get());
    let Rows { name, count, in_sight, reveal, item, are_roots, .. } = rows.clone();
    // Where a range that is selected with Shift starts.
    let (selected, anchor, rows) =
        (services.selected, StoredValue::new(None), StoredValue::new(rows));
    let which = match which {
        Data::Template(TemplateRef::Selected(Selector::ForObject("ChildItem"), suffix))
            if are_roots =>
        {
            Data::Template(TemplateRef::Selected(Selector::ForObject("RootItem"), suffix))
        }
        Data::Null => {
            Data::Template(TemplateRef::Selected(Selector::ForObject("ChildItem"), String::new()))
        }
        stated => stated,
    };
    let row = Callback::new(move |index: u32| {
        let (item, scope, which, router) =
            (item.clone(), scope.clone(), which.clone(), services.router);
        let item = Memo::new(move |_| item(index));
        let id = Memo::new(move |_| item.read().as_ref().map(|item| item.id));
        let card = move || {
            let content = Data::model(Content::new(services, id.get()?, Some(item)));
            Some(template(&scope, which.clone(), ArcSignal::stored(content)))
        };
        let remote =
            move || item.read().as_ref().filter(|item| item.is_remote).map(|_| t!("on-the-server"));
        // A control within the card has a job of its own.
        let open = move |event: leptos::ev::MouseEvent| {
            let control = event_target::<web_sys::Element>(&event)
                .closest("button, input, select, label, summary");
            if control.ok().flatten().is_none_or(|control| control.class_name() == "row") {
                let Some(item) = item.get_untracked() else { return };
                match anchor
                    .try_update_value(|anchor| anchor.replace(index))
                    .flatten()
                    .filter(|_| event.shift_key())
                {
                    Some(from) => {
                        selected.add_rows(&rows.get_value(), index.min(from)..index.max(from) + 1)
                    }
                    None if selected.is_on() || event.ctrl_key() || event.meta_key() => {
                        selected.toggle(&item)
                    }
                    None => router.open(&item),
                }
            }
        };
        view! {
            <button class="row" aria-pressed=move || Some(selected.has(id.get()?)?.to_string()) data-remote=remote aria-current=move || (id.get() == Some(router.object.get())).then_some("true") on:click=open on:contextmenu=move |click| item.get_untracked().iter().for_each(|item| offer_actions(services, item, &click))>
                {card}
            </button>
        }
        .into_any()
    });
    view! { <VirtualList name count row_height in_sight reveal row /> }.into_any()
}
