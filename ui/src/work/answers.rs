//! The controls that finish each kind of task. The main one stands last, under the thumb.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_model::{Value, Verdict, WorkKind};

use super::approval::approval;
use super::reading::number;
use super::row::Row;
use crate::controls::{Dialog, Icon, failure, signature_pad, start_again};
use crate::documents::{attach, photo_source};

pub(super) fn answers(row: Row, kind: WorkKind) -> impl IntoView {
    let has_expression = Memo::new(move |_| row.view.read().computed.is_some());
    let is_approved =
        Memo::new(move |_| kind != WorkKind::Supervisor || row.view.read().approval.is_some());
    let done = move |label| choice(row, "check", label, Verdict::Done);
    let either = move |no, yes| {
        [("x", no, false), ("check", yes, true)].map(|(icon, label, truth)| {
            choice(row, icon, label, Verdict::Value(Value::Boolean(truth)))
        })
    };
    let main = move || match (kind, has_expression.get(), is_approved.get()) {
        (WorkKind::Switch, true, _) => work_out(row, "split", t!("decide")).into_any(),
        (WorkKind::Calculation, true, _) => work_out(row, "calculator", t!("calculate")).into_any(),
        (WorkKind::Switch, ..) => either(t!("no"), t!("yes")).into_any(),
        (WorkKind::Inspection, ..) => {
            either(t!("inspection-failed"), t!("inspection-passed")).into_any()
        }
        (WorkKind::Measurement | WorkKind::Calculation, ..) => untrack(|| number(row)).into_any(),
        (WorkKind::Progress, ..) => (
            untrack(|| number(row)),
            choice(row, "check", t!("task-done"), Verdict::Value(Value::Number(100.0))),
        )
            .into_any(),
        (WorkKind::Signature, ..) => signing(row).into_any(),
        (WorkKind::Picture, ..) => (photo(row), done(t!("task-done"))).into_any(),
        (WorkKind::Supervisor, _, false) => approval(row).into_any(),
        (WorkKind::Defect, ..) => done(t!("defect-fixed")).into_any(),
        _ => done(t!("task-done")).into_any(),
    };
    let is_waived = move || row.verdict() == Some(Verdict::NotApplicable);
    view! {
        <button class="quiet" aria-label=t!("reset") title=t!("reset") hidden=move || row.verdict().is_none() on:click=move |_| row.record(None)><Icon name="undo" /></button>
        <button
            title=t!("not-applicable")
            aria-pressed=move || is_waived().to_string()
            hidden=move || !is_approved.get() && !is_waived()
            disabled=move || row.is_locked() && !is_waived()
            on:click=move |_| row.record((!is_waived()).then_some(Verdict::NotApplicable))
        >
            <span class="unseen">{t!("not-applicable")}</span>
            <span aria-hidden="true">{t!("not-applicable-short")}</span>
        </button>
        {main}
    }
}

fn choice(row: Row, icon: &'static str, label: String, verdict: Verdict) -> impl IntoView {
    let verdict = StoredValue::new(Some(verdict));
    let is_chosen = move || row.verdict() == verdict.get_value();
    view! {
        <button class="main" aria-pressed=move || is_chosen().to_string() disabled=move || row.is_locked() on:click=move |_| if !is_chosen() { row.record(verdict.get_value()) }>
            <Icon name=icon />
            {label}
        </button>
    }
}

fn work_out(row: Row, icon: &'static str, label: String) -> impl IntoView {
    view! { <button class="main" disabled=move || row.is_locked() on:click=move |_| row.record(Some(Verdict::Done))><Icon name=icon />{label}</button> }
}

fn signing(row: Row) -> impl IntoView {
    let seen = RwSignal::new(None);
    let pad = move || {
        let (strokes, before) = (RwSignal::new(Vec::new()), seen.get()?);
        let is_blank = move || strokes.read().is_empty();
        let save = move |_| {
            // After a refusal the user has seen what stands now.
            let before = if row.error.read().is_some() {
                row.view.read().result.clone()
            } else {
                Clone::clone(&before)
            };
            row.record_over(
                before,
                Some(Verdict::Value(Value::Signature(strokes.get()))),
                move || _ = seen.try_set(None),
            );
        };
        Some(view! {
            <Dialog title=row.view.read_untracked().item.name.clone() close=Callback::new(move |()| seen.set(None))>
                {signature_pad(strokes)}
                {move || row.error.get().map(failure)}
                <div class="actions">
                    {start_again(strokes)}
                    <button class="primary" disabled=move || is_blank() || row.is_busy.get() on:click=save>{t!("save")}</button>
                </div>
            </Dialog>
        })
    };
    view! {
        <button class="main" disabled=move || row.is_locked() on:click=move |_| seen.set(Some(row.view.read().result.clone()))><Icon name="signature" />{t!("sign")}</button>
        {pad}
    }
}

fn photo(row: Row) -> impl IntoView {
    let is_open = RwSignal::new(false);
    let add = move |file: web_sys::File| {
        let saving = row.services.saves.begin();
        is_open.set(false);
        row.error.set(None);
        spawn_local(async move {
            if let Err(error) = attach(row.id, &file, RwSignal::new(None)).await {
                row.services.toasts.bad(error.to_string());
            }
            drop(saving);
        });
    };
    view! {
        <button aria-label=t!("take-photo") title=t!("take-photo") disabled=move || row.is_locked() || row.verdict() == Some(Verdict::Done) on:click=move |_| is_open.set(true)>
            <Icon name="camera" />
        </button>
        <Show when=move || is_open.get()>
            <Dialog title=t!("take-photo") close=Callback::new(move |()| is_open.set(false))>{photo_source(Callback::new(add))}</Dialog>
        </Show>
    }
}
