//! The commands of an object.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ConfirmPassword, Open, SaveValue, Search};
use walkdown_markup::Data;
use walkdown_model::text::same_name;
use walkdown_model::{DecimalMark, Field, ObjectId, Selection, Value};
use wasm_bindgen::JsCast;

use crate::choices::revert;
use crate::format::decimal_mark;
use crate::route::Page;
use crate::services::Services;
use crate::transport::call;

fn with_parameter(run: impl Fn(Data) + Send + Sync + 'static) -> Data {
    Data::Command(Arc::new(run))
}

pub(super) fn command(services: Services, id: ObjectId, name: &str) -> Option<Data> {
    let Services { router, toasts, syncing, .. } = services;
    Some(match name {
        "SetValueCommand" => with_parameter(move |pairs| {
            let either =
                |keys: [&str; 2]| keys.iter().find_map(|key| pairs.member(key)).unwrap_or_default();
            set_named(
                services,
                id,
                either(["Name", "PropertyName"]).plain(),
                either(["Value", "PropertyValue"]),
                None,
            );
        }),
        "NavigateCommand" => Data::command(move || router.go(id, Page::Details)),
        "NavigateToGuidCommand" => with_parameter(move |target| match target.plain().parse() {
            Ok(target) => router.go(target, Page::Details),
            Err(_) => toasts.bad(t!("leads-nowhere")),
        }),
        "NavigateBackCommand" => Data::command(move || router.back()),
        "CommitCommand" => Data::command(move || syncing.start(Selection::Branch(id))),
        "RevertCommand" => Data::command(move || revert(toasts, Selection::Object(id))),
        "ScanCommand" => with_parameter(move |code| scan(services, code.plain())),
        _ => return check_user(services, name),
    })
}

pub(super) fn check_user(services: Services, name: &str) -> Option<Data> {
    let Services { device, toasts, user_confirmed, .. } = services;
    let check = move |pairs: Data| {
        let text = |key| pairs.member(key).unwrap_or_default().plain();
        let user =
            device.status.get_untracked().current.map(|current| current.user).unwrap_or_default();
        user_confirmed.set(false);
        if !same_name(text("UserName").trim(), &user) {
            return toasts.bad(t!("only-user-confirms", user = user));
        }
        toasts.run_then(ConfirmPassword { password: text("Password") }, move |()| {
            toasts.clear();
            user_confirmed.try_set(true);
        });
    };
    match name {
        "CheckUserOfflineCommand" => Some(with_parameter(check)),
        "CheckUserOfflineSuccess" => Some(user_confirmed.get().into()),
        _ => None,
    }
}

/// Sets the trait of this name, else the property, else a new trait. With `seen`, it is refused if
/// the value is no longer that.
pub(super) fn set_named(
    services: Services,
    object: ObjectId,
    name: String,
    value: Data,
    seen: Option<Option<Value>>,
) {
    services.saves.begin();
    spawn_local(async move {
        let saving = async {
            let view = call(Open { id: object }).await?;
            let known = view.value_named(name.trim());
            let field = known.map_or(Field::Trait(name.trim().into()), |known| known.field.clone());
            let seen = seen.unwrap_or_else(|| known.and_then(|known| known.value.clone()));
            call(save_command(object, field, &value, seen)).await
        };
        if let Err(error) = saving.await {
            services.toasts.bad(t!("not-saved", cause = error.message));
        }
        services.saves.end();
    });
}

fn save_command(object: ObjectId, field: Field, value: &Data, seen: Option<Value>) -> SaveValue {
    let mark = if matches!(value, Data::Text(_)) { decimal_mark() } else { DecimalMark::Point };
    SaveValue { object, field, text: value.plain(), mark, seen }
}

/// One match opens, and several or none show as a search. Without a code, the search box waits for
/// one, which a scanner that acts as a keyboard types.
fn scan(Services { router, toasts, .. }: Services, code: String) {
    if code.trim().is_empty() {
        let search = document().query_selector("[type=search]").ok().flatten();
        return drop(search.map(|search| search.unchecked_into::<web_sys::HtmlElement>().focus()));
    }
    toasts.run_then(Search { text: code.clone(), limit: 2 }, move |hits| {
        let exact: Vec<_> =
            hits.items.iter().filter(|(item, _)| same_name(&item.name, code.trim())).collect();
        match (&exact[..], &hits.items[..]) {
            (&[(item, _)], _) | ([], [(item, _)]) => router.go(item.id, Page::Details),
            _ => router.set_search(code),
        }
    });
}
