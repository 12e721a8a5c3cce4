//! The commands of an object.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{
    ConfirmPassword, ErrorCode, FieldEdit, FieldView, ObjectView, Open, Result, SaveValue,
    ScanKind, SetValues,
};
use walkdown_markup::Data;
use walkdown_model::text::same_name;
use walkdown_model::{DecimalMark, Field, ObjectId, Selection, Value, ValueType};
use walkdown_words::say;

use super::field::data;
use crate::choices::revert;
use crate::editors::spelling::{read, reading};
use crate::format::decimal_mark;
use crate::language::locale;
use crate::popups::Popup;
use crate::route::Page;
use crate::scanning::find;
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
        "RunActionCommand" => {
            with_parameter(move |name| crate::actions::launch_named(services, id, name.plain()))
        }
        "NavigateCommand" => Data::command(move || router.go(id, Page::Details)),
        "NavigateToGuidCommand" => with_parameter(move |target| match target.plain().parse() {
            Ok(target) => router.go(target, Page::Details),
            Err(_) => toasts.bad(t!("leads-nowhere")),
        }),
        "NavigateBackCommand" => Data::command(move || router.back()),
        "CommitCommand" => Data::command(move || syncing.start(Selection::Branch(id))),
        "RevertCommand" => Data::command(move || revert(toasts, Selection::Object(id))),
        "ScanCommand" => with_parameter(move |code| match code.plain() {
            code if code.trim().is_empty() => services.popups.open(Popup::Scan),
            code => find(services, code, ScanKind::Typed),
        }),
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

pub(super) fn save(
    services: Services,
    object: ObjectId,
    field: Field,
    value: Option<Value>,
    seen: Option<Value>,
) {
    let edit = FieldEdit { object, field, value, seen };
    tell_failure(services, async move {
        services.saves.call(|| SetValues { edits: vec![edit.clone()] }).await
    });
}

/// Sets the trait of this name, else the property, else a new trait. With `was`, it is refused if
/// the value is no longer that.
pub(super) fn set_named(
    services: Services,
    object: ObjectId,
    name: String,
    value: Data,
    was: Option<Data>,
) {
    tell_failure(services, async move {
        let view = call(Open { id: object }).await?;
        let known = view.value_named(name.trim());
        let (field, seen) = known.map_or((Field::Trait(name.trim().into()), None), |known| {
            (known.field.clone(), known.value.clone())
        });
        if was.is_some_and(|was| was != data(known.and_then(FieldView::shown))) {
            let now =
                seen.as_ref().map_or(say!("overtaken-empty"), |now| say!("overtaken", value = now));
            return Err(ErrorCode::Overtaken.because(now));
        }
        let is_typed = |known: &&FieldView| {
            known.is_editable()
                && (field.property().is_some() || known.property.value_type == ValueType::Instant)
        };
        let Some(known) = known.filter(is_typed) else {
            let mark =
                if matches!(value, Data::Text(_)) { decimal_mark() } else { DecimalMark::Point };
            return call(SaveValue { object, field, text: value.plain(), mark, seen }).await;
        };
        let text = if let Data::Number(_) = value { value.text(locale()) } else { value.plain() };
        reading(known, &text)
            .filter(|_| matches!(value, Data::Text(_)))
            .into_iter()
            .for_each(|how| services.toasts.good(how));
        let edit = FieldEdit {
            object,
            field,
            value: read(known, &text).map_err(|why| ErrorCode::Invalid.because(why.0))?,
            seen,
        };
        services.saves.call(|| SetValues { edits: vec![edit.clone()] }).await
    });
}

fn tell_failure(services: Services, saving: impl Future<Output = Result<ObjectView>> + 'static) {
    let counted = services.saves.begin();
    spawn_local(async move {
        saving
            .await
            .err()
            .into_iter()
            .for_each(|error| services.toasts.bad(t!("not-saved", cause = error.message)));
        drop(counted);
    });
}
