//! An object in a list.

use leptos::prelude::*;
use walkdown_api::{Item, Offline};

use crate::template::{Data, ViewModel};

/// Empty while its page of the list is on its way.
pub struct ItemModel(pub Memo<Option<Item>>);

impl ViewModel for ItemModel {
    fn get(&self, name: &str) -> Data {
        self.0.try_with(|item| item.as_ref().map(|item| item_value(item, name))).flatten().into()
    }
}

/// What every view model of an object answers to.
pub(super) fn item_value(item: &Item, name: &str) -> Data {
    let is_branch = item.children + item.documents > 0;
    match name {
        "UID" => item.id.to_string().into(),
        "Title" => item.name.clone().into(),
        "SubTitle" if item.description.is_empty() => item.class.clone().into(),
        "SubTitle" | "Description" => item.description.clone().into(),
        "Summary" if item.description.is_empty() => item.class.clone().into(),
        "Summary" => format!("{} · {}", item.class, item.description).into(),
        "ClassName" => item.class.clone().into(),
        "Icon" => item.icon.as_deref().unwrap_or("box").into(),
        "ChildCount" => item.children.into(),
        "DocumentCount" => item.documents.into(),
        "HasChanges" => item.has_unsent.into(),
        "IsOffline" => (item.offline == Offline::Whole).into(),
        "IsOfflineBranch" => (is_branch && item.offline == Offline::Whole).into(),
        "IsPartlyOffline" => (item.offline == Offline::Partly).into(),
        "IsOnlineOnly" => (is_branch && item.offline == Offline::No).into(),
        _ => Data::Null,
    }
}
