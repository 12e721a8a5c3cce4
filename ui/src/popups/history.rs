//! The value records of a field or an object, newest first.

use leptos::prelude::*;
use walkdown_api::{History, RecordView};
use walkdown_model::text::excerpt;
use walkdown_model::{Field, ObjectId};

use crate::format::{display, moment};
use crate::load::{LoadedExt, load};

pub fn history(object: ObjectId, field: Option<Field>) -> impl IntoView {
    let loaded = load(move || Some(History { object, field: field.clone() }));
    let records = Memo::new(move |_| loaded.ready(Vec::clone));
    let notice = move || match &*records.read() {
        Some(records) => records.is_empty().then(|| "No change has been committed yet.".to_owned()),
        None => loaded.failure().or(Some("Loading…".into())),
    };
    let entry = |RecordView { label, unit, value, was, by, committed_at, made_at }| {
        let [value, was] =
            [value, was].map(|value| excerpt(&display(value.as_ref(), unit.as_deref())));
        let committed = moment(committed_at);
        let entered = made_at.map(moment).filter(|entered| *entered != committed);
        let entered =
            entered.map(|at| format!(" (entered {at} by the device's clock)")).unwrap_or_default();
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
