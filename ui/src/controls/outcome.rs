//! Says in place how something has ended.

use leptos::prelude::*;
use walkdown_api::OpenExport;

use super::{Icon, scroll_into_sight};
use crate::task::Task;

/// It comes into sight, or a button at the lower edge would seem to do nothing.
pub fn failure(why: String) -> impl IntoView {
    let node = NodeRef::<leptos::html::P>::new();
    node.on_load(|node| scroll_into_sight(&node));
    view! { <p class="error" role="alert" node_ref=node><Icon name="circle-alert" />{why}</p> }
}

/// Says what was written where. With the words for it, a button opens the file.
pub fn exported(what: String, path: String, open: Option<String>, task: Task) -> impl IntoView {
    let note = t!("saved-to", path = &path);
    let start = move |_| task.run(t!("starting"), OpenExport { path: path.clone() }, drop);
    view! {
        <p class="note" role="status"><b>{what}</b><br />{note}</p>
        {open.map(|words| view! { <button class="primary" on:click=start>{words}</button> })}
    }
}
