//! Places a site plan: the user taps points of it, and says where each is in the world.

use leptos::ev::MouseEvent;
use leptos::prelude::*;
use walkdown_api::{DocumentFile, FieldEdit, FieldView, ReadLayout, SetValues};
use walkdown_model::{Area, ControlPoint, Field, Placement, Point, Value, ValueType};

use crate::controls::{Icon, failure};
use crate::editors::{Draft, form_field};
use crate::language::spoken;
use crate::route::Page;
use crate::services::Services;
use crate::task::Task;
use crate::viewer::page_address;

const PIXELS: u32 = 2800;

/// `field` holds the control points.
pub fn placing(of: DocumentFile, field: FieldView) -> impl IntoView {
    let (Services { popups, router, saves, map, .. }, task, owner) =
        (Services::get(), Task::new(), Owner::current().unwrap_or_default());
    let (page, is_large, object) =
        (RwSignal::new(None::<Point>), RwSignal::new(false), of.document);
    let address = page_address(of.file.content.hash.clone(), 1, PIXELS);
    task.run(t!("loading"), ReadLayout { of, password: None }, move |layout| {
        page.set(layout.pages.first().copied())
    });
    let draft = move |value| {
        owner.with(|| {
            Draft::of_form(FieldView {
                value,
                ..FieldView::plain(Field::Position, "Position", ValueType::Position)
            })
        })
    };
    let known = field
        .value
        .as_ref()
        .and_then(|text| ControlPoint::parse_all(&text.to_string()).ok())
        .unwrap_or_default();
    let points: RwSignal<Vec<(Point, Draft)>> = RwSignal::new(
        known.iter().map(|one| (one.on_page, draft(Some(Value::Position(one.position))))).collect(),
    );

    let add = move |event: MouseEvent| {
        let (frame, Some([width, height])) =
            (event_target::<web_sys::Element>(&event).get_bounding_client_rect(), page.get())
        else {
            return;
        };
        let at = [
            (f64::from(event.client_x()) - frame.left()) / frame.width() * width,
            (f64::from(event.client_y()) - frame.top()) / frame.height() * height,
        ];
        points.update(|all| all.push((at, draft(None))));
    };
    let dot = move |(index, (at, _)): (usize, (Point, Draft))| {
        let [left, top] = [0, 1].map(|axis| {
            page.get().map(|page| format!("{}%", 100.0 * at[axis] / page[axis])).unwrap_or_default()
        });
        view! { <b style:left=left style:top=top>{index + 1}</b> }
    };
    let row = move |(index, (_, draft)): (usize, (Point, Draft))| {
        view! {
            <li>
                {untrack(|| form_field(draft, t!("point-number", number = index + 1)))}
                <button class="quiet" aria-label=t!("remove") on:click=move |_| points.update(|all| _ = all.remove(index))><Icon name="trash" /></button>
            </li>
        }
    };
    let whole = move || {
        let complete = |(on_page, draft): (Point, Draft)| {
            Some(ControlPoint { on_page, position: draft.value()?.as_position()? })
        };
        points
            .get()
            .into_iter()
            .map(complete)
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() > 1)
    };
    let fault = move || Placement::fitting(&whole()?).err().map(|why| spoken(&why.0));
    let save = move |_| {
        let Some(all) = whole() else { return };
        let edit = FieldEdit {
            object,
            field: field.field.clone(),
            value: Some(Value::Text(ControlPoint::spell_all(&all))),
            seen: field.value.clone(),
        };
        task.save(
            saves,
            move || SetValues { edits: vec![edit.clone()] },
            move |_| {
                popups.close();
                map.lens.show(Area::around(all.iter().map(|point| point.position.flat())));
                router.show(Page::Map);
            },
        );
    };
    view! {
        <p>{t!("placing-meaning")}</p>
        <div class="placing" tabindex="0" class:large=is_large>
            <div>
                {move || page.get().map(|_| view! { <img alt=t!("site-plan") src=address.clone() on:click=add.clone() /> })}
                {move || points.get().into_iter().enumerate().map(dot).collect_view()}
            </div>
        </div>
        <ul class="control-points">{move || points.get().into_iter().enumerate().map(row).collect_view()}</ul>
        {move || fault().map(failure)}
        {task.view()}
        <div class="actions">
            <button on:click=move |_| is_large.update(|large| *large = !*large)>{move || if is_large.get() { t!("zoom-out") } else { t!("zoom-in") }}</button>
            <button class="primary" disabled=move || whole().is_none() || fault().is_some() on:click=save>{t!("save")}</button>
        </div>
    }
}
