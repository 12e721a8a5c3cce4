//! Chooses the template for an object or a property.

use leptos::prelude::*;
use walkdown_markup::{Data, Selector};

use super::Library;
use crate::editors::editor_for;
use crate::models::{Content, FieldModel, Link};

/// The name of the template. One with a suffix has to exist.
pub(super) fn select(
    library: Library,
    selector: Selector,
    suffix: &str,
    data: &Data,
) -> Result<String, String> {
    let existing = |name: String| library.find(&name).map(|_| name);
    let editor = || {
        data.as_model::<FieldModel>()
            .and_then(|field| field.view.with(|view| Some(editor_for(view.as_ref()?).0)))
    };
    let editor = || editor().unwrap_or("NotSupported");
    match selector {
        Selector::Editor => Ok(format!("Edit{}{suffix}", editor())),
        Selector::DirectItem => Ok(existing(format!(
            "PropertyDirectItem{}{suffix}",
            editor().replace("Geo", "GeoData")
        ))
        .unwrap_or(format!("PropertyItem{suffix}"))),
        Selector::HotSpot => Ok(format!(
            "{}{suffix}",
            data.as_model::<Link>().map_or("DefaultHotSpot", Link::template)
        )),
        Selector::ForObject(base) => {
            let item = data.as_model::<Content>().and_then(Content::item);
            let default = match (base, &item) {
                ("ContentArea", Some(item)) if item.document.is_some() => "DocumentView",
                ("ChildArea", Some(item)) if item.lists_tasks() && suffix.is_empty() => "TaskArea",
                _ => base,
            };
            let (named, classes) = item
                .map(|item| (item.templates.get(base).cloned(), item.classes))
                .unwrap_or_default();
            match named.map(|name| (existing(format!("{name}{suffix}")), name)) {
                Some((Some(found), _)) => Ok(found),
                Some((None, name)) if library.strict.get() => {
                    Err(format!("The template {name}{suffix} is missing"))
                }
                _ => {
                    let by_class = classes
                        .iter()
                        .find_map(|class| existing(format!("{base}_{class}{suffix}")));
                    Ok(by_class.unwrap_or(format!("{default}{suffix}")))
                }
            }
        }
    }
}
