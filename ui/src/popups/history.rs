//! The value records of a field or an object, newest first.

use leptos::prelude::*;
use walkdown_api::{History, RecordView};
use walkdown_model::{Field, ObjectId};

use crate::format::{caption, display, moment};
use crate::load::{LoadedExt, load};

pub fn history(object: ObjectId, field: Option<Field>) -> impl IntoView {
    let loaded = load(move || Some(History { object, field: field.clone() }));
    let records = Memo::new(move |_| loaded.ready(Vec::clone));
    let notice = move || match &*records.read() {
        Some(records) => records.is_empty().then(|| t!("no-records")),
        None => loaded.failure().or(Some(t!("loading"))),
    };
    let entry = |RecordView { field, label, unit, value, was, by, committed_at, made_at }| {
        let [value, was] = [value, was].map(|value| display(value.as_ref(), unit.as_deref()));
        let label = if label.is_empty() { t!("former-property") } else { caption(&field, &label) };
        let committed = moment(committed_at);
        let entered = made_at.map(moment).filter(|entered| *entered != committed);
        let entered =
            entered.map(|at| format!(" {}", t!("entered-at", time = at))).unwrap_or_default();
        view! {
            <li>
                <span>{format!("{label}: {was} → ")}<b>{value}</b></span>
                <small>{format!("{by}, {committed}{entered}")}</small>
            </li>
        }
    };
    view! {
        {move || notice().map(|text| view! { <p>{text}</p> })}
        <ol class="records" tabindex="0">{move || records.get().into_iter().flatten().map(entry).collect_view()}</ol>
    }
}
