//! A virtual list of objects, each drawn by a template and opened by a tap.

use leptos::prelude::*;

use super::VirtualList;
use crate::models::{ItemModel, Rows};
use crate::route::Router;
use crate::template::{Data, template};

pub fn object_list(rows: Rows, row_height: f64, item_template: String) -> AnyView {
    let router = Router::get();
    let Rows { name, count, in_sight, reveal, item } = rows;
    let row = Callback::new(move |index: u32| {
        let item = item.clone();
        let item = Memo::new(move |_| item(index));
        let is_open =
            move || item.read().as_ref().is_some_and(|item| item.id == router.object.get());
        view! {
            <button
                class="row"
                aria-current=move || is_open().then_some("true")
                on:click=move |_| item.get_untracked().iter().for_each(|item| router.open(item))
            >
                {template(&item_template, Data::model(ItemModel(item)))}
            </button>
        }
        .into_any()
    });
    view! { <VirtualList name count row_height in_sight reveal row /> }.into_any()
}
