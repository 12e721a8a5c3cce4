//! The native controls of an object's document area.

mod add;
mod photo;
mod upload;

use leptos::prelude::*;

pub use self::add::document_adder;
pub use self::photo::photo_source;
pub use self::upload::{attach, hand_in};
use crate::controls::Icon;
use crate::models::Content;
use crate::viewer::page_address;

/// A document's first page, at most `size` pixels long. An icon stands for what cannot be drawn.
pub fn document_preview(content: Content, size: u32) -> AnyView {
    let document = Memo::new(move |_| content.item()?.document);
    let address = Memo::new(move |_| {
        let file = document.get().filter(|document| document.is_here)?.file?.content.hash;
        Some(page_address(file, 1, size))
    });
    let failed = RwSignal::new(None);
    let preview = move || {
        match address.get().filter(|address| failed.read().as_ref() != Some(address)) {
        Some(source) => view! { <img alt="" loading="lazy" src=source on:error=move |_| failed.set(address.get()) /> }.into_any(),
        None => {
            let icon = document.get().map_or("", |document| match (document.file, document.is_here) {
                (None, _) => "link",
                (_, false) => "cloud",
                (_, true) => "file-text",
            });
            view! { <Icon name=icon /> }.into_any()
        }
    }
    };
    preview.into_any()
}
