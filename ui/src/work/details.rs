//! What the details pane shows of work: a task's card and predecessors, or a package's timeline.

use leptos::prelude::*;
use walkdown_api::{FieldEdit, FieldView, SetValues, Tasks};
use walkdown_model::{Field, ObjectId, Query, Value, ValueType, WorkKind};

use super::card::card;
use super::row::Row;
use super::timeline::timeline;
use crate::controls::Icon;
use crate::editors::{Draft, form_field};
use crate::load::{LoadedExt, load};
use crate::route::Page;
use crate::task::Task;

pub fn work_details(root: ObjectId, kind: WorkKind) -> AnyView {
    if !kind.is_task() && kind != WorkKind::Defect {
        return timeline(root).into_any();
    }
    let loaded = load(move || Some(Tasks { root, limit: 0 }));
    let (latest, is_there) = (
        move || loaded.ready(|list| list.root.clone()),
        Memo::new(move |_| loaded.ready(|_| ()).is_some()),
    );
    let details = move || {
        let row = Row::new(is_there.get().then(|| untrack(latest))??, latest);
        Some(untrack(|| (card(row, kind, None, false), kind.is_task().then(|| predecessors(row)))))
    };
    details.into_any()
}

fn predecessors(row: Row) -> impl IntoView {
    let (task, adds, router) = (Task::new(), RwSignal::new(false), row.services.router);
    let set = move |before: ObjectId, holds: bool| {
        let [value, seen] = [holds, !holds].map(|has| has.then_some(Value::Reference(before)));
        task.run(
            t!("saving"),
            SetValues {
                edits: vec![FieldEdit {
                    object: row.id,
                    field: Field::Predecessor(before),
                    value,
                    seen,
                }],
            },
            drop,
        );
    };
    let (all, is_fixed) = (Memo::new(move |_| row.view.read().predecessors.clone()), move || {
        row.view.read().is_fixed
    });
    let entry = move |(id, name): (ObjectId, Option<String>)| {
        view! {
            <li>
                <button class="quiet what" disabled=name.is_none() on:click=move |_| router.go(id, Page::Details)>{name.clone().unwrap_or(t!("not-on-device"))}</button>
                <button class="quiet" aria-label=t!("remove") hidden=is_fixed on:click=move |_| set(id, false)><Icon name="x" /></button>
            </li>
        }
    };
    let picker = move || {
        let targets = Some(Box::new(Query { classes: vec!["Task".into()], ..Query::default() }));
        let draft = Draft::of_form(FieldView {
            targets,
            ..FieldView::plain(Field::Predecessor(row.id), "", ValueType::Reference)
        });
        Effect::new(move || {
            if let Some(before) = draft.value().and_then(|value| value.as_reference()) {
                adds.set(false);
                set(before, true);
            }
        });
        form_field(draft, t!("predecessor"))
    };
    view! {
        <section class="predecessors">
            <h3 data-style="SectionHeading">{t!("predecessors")}</h3>
            <ul>{move || all.get().into_iter().map(entry).collect_view()}</ul>
            {move || adds.get().then(|| untrack(picker))}
            {task.view()}
            <button class="quiet" hidden=move || is_fixed() || adds.get() on:click=move |_| adds.set(true)><Icon name="plus" />{t!("add-predecessor")}</button>
        </section>
    }
}
