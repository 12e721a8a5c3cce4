//! A series of points, shown as a plot.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::FieldView;
use walkdown_model::Value;

use super::Draft;
use super::sheet::{Sheet, in_words, sheet};
use super::spelling::read;
use crate::controls::plot;
use crate::format::{figure, label};
use crate::language::{locale, spoken};

fn plotted(view: &FieldView, value: Option<&Value>) -> Option<AnyView> {
    let Value::Chart(points) = value? else { return None };
    let unit = view.property.x_unit.as_deref().unwrap_or_default();
    Some(plot(label(view), points, &view.property, |x| format!("{} {unit}", figure(x))))
}

pub(super) fn chart(draft: Draft, name: String) -> AnyView {
    let face = move || {
        draft
            .look(|view| plotted(view, view.shown()))
            .flatten()
            .unwrap_or_else(|| in_words(draft, t!("add-point")).into_any())
    };
    sheet(draft, name, "pencil", face.into_any(), points)
}

fn points(sheet: Sheet) -> AnyView {
    let draft = sheet.draft;
    let line = |[x, y]: &[f64; 2]| format!("{} {}\n", locale().number(*x), locale().number(*y));
    let saved = if let Some(Value::Chart(points)) = draft.value() {
        points.iter().map(line).collect()
    } else {
        String::new()
    };
    let (text, x, y) =
        (RwSignal::new(saved), RwSignal::new(String::new()), RwSignal::new(String::new()));

    let first = NodeRef::<leptos::html::Input>::new();
    let append = move || {
        let lines =
            [text.get().trim_end(), &format!("{} {}", x.get().trim(), y.get().trim())].join("\n");
        text.set(lines.trim().to_owned());
        [x, y].into_iter().for_each(|field| field.set(String::new()));
    };
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        append();
        first.get().map(|first| first.focus());
    };
    let save = move |_| {
        append();
        match draft.look(|view| read(view, &text.get())) {
            Some(Ok(value)) => sheet.save(value),
            refused => draft.error.set(refused.and_then(Result::err).map(|why| spoken(&why.0))),
        }
    };
    let [x_unit, y_unit] = draft
        .look(|view| [view.property.x_unit.clone(), view.property.unit.clone()])
        .unwrap_or_default();
    view! {
        {move || draft.look(|view| plotted(view, read(view, &text.get()).ok()?.as_ref()))}
        <form class="point" on:submit=add>
            <input node_ref=first name="x" inputmode="decimal" required aria-label=x_unit.clone().unwrap_or("x".into()) placeholder=x_unit.unwrap_or("x".into()) bind:value=x />
            <input name="y" inputmode="decimal" required aria-label=y_unit.clone().unwrap_or("y".into()) placeholder=y_unit.unwrap_or("y".into()) bind:value=y />
            <button>{t!("add-point")}</button>
        </form>
        <label class="labelled">
            <small>{t!("chart-lines")}</small>
            <textarea name="points" rows="5" bind:value=text />
        </label>
        {sheet.actions(view! { <button class="primary" on:click=save>{t!("save")}</button> })}
    }
    .into_any()
}
