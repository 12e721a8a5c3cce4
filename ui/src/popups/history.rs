//! The value records of a field or an object, newest first.

use leptos::prelude::*;
use walkdown_api::{FieldView, History, RecordView};
use walkdown_model::{Field, ObjectId};

use crate::controls::plot;
use crate::format::{caption, dates, display, label, moment};
use crate::load::{LoadedExt, load};

pub fn history(object: ObjectId, view: Option<FieldView>) -> impl IntoView {
    let field = view.as_ref().map(|view| view.field.clone());
    let loaded = load(move || Some(History { object, field: field.clone() }));
    let records = Memo::new(move |_| loaded.ready(Vec::clone));
    let notice = move || match &*records.read() {
        Some(records) => records.is_empty().then(|| t!("no-records")),
        None => loaded.failure().or(Some(t!("loading"))),
    };
    let entry = |RecordView { field, label, unit, value, was, by, committed_at, made_at }| {
        let [value, was] = [value, was].map(|value| display(value.as_ref(), unit.as_deref()));
        let label = if label.is_empty() { t!("former-property") } else { caption(&field, &label) };
        let what = if field == Field::Acceptance {
            format!("{}: ", t!("accepted-instructions"))
        } else {
            format!("{label}: {was} → ")
        };
        let committed = moment(committed_at);
        let entered = made_at.map(moment).filter(|entered| *entered != committed);
        let entered =
            entered.map(|at| format!(" {}", t!("entered-at", time = at))).unwrap_or_default();
        view! {
            <li>
                <span>{what}<b>{value}</b></span>
                <small>{format!("{by}, {committed}{entered}")}</small>
            </li>
        }
    };
    // By when each was read, which for work done offline is not when it was committed.
    let trend = move || {
        let point = |record: &RecordView| {
            Some([
                record.made_at.unwrap_or(record.committed_at).as_millisecond() as f64,
                record.value.as_ref()?.as_number()?,
            ])
        };
        let mut points: Vec<_> = records.read().as_ref()?.iter().rev().filter_map(point).collect();
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let view = view.as_ref().filter(|_| points.len() > 1)?;
        let is_one_day = points[points.len() - 1][0] - points[0][0] < 86_400_000.0;
        let time = |x| {
            dates(&[if is_one_day { ("timeStyle", "short") } else { ("dateStyle", "medium") }], x)
        };
        Some(plot(t!("trend-of", name = label(view)), &points, &view.property, time))
    };
    view! {
        {trend}
        {move || notice().map(|text| view! { <p>{text}</p> })}
        <ol class="records" tabindex="0">{move || records.get().into_iter().flatten().map(entry).collect_view()}</ol>
    }
}
