//! A list of objects of any length, of which only the rows in sight are read.

use std::ops::Range;
use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::Item;

use crate::template::{Data, ViewModel};

#[derive(Clone)]
pub struct Rows {
    /// Names the list, so that its scroll position can be remembered.
    pub name: String,
    pub count: Signal<u32>,
    /// Set by the list control.
    pub in_sight: RwSignal<Range<u32>>,
    /// A row to bring into sight.
    pub reveal: Signal<Option<u32>>,
    pub item: Arc<dyn Fn(u32) -> Option<Item> + Send + Sync>,
}

impl ViewModel for Rows {
    fn get(&self, name: &str) -> Data {
        (name == "Count").then(|| self.count.get()).into()
    }
}
