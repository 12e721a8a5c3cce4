//! Measures a beacon's signal at known distances, and saves what explains it.

use leptos::prelude::*;
use walkdown_api::{Calibrate, FieldEdit, HeardBeacon, ObjectView, Open, SetValues};
use walkdown_model::{Beacon, ObjectId, Value};

use crate::controls::{Icon, failure};
use crate::format::{figure, length};
use crate::load::{LoadedExt, load};
use crate::route::Page;
use crate::services::Services;
use crate::task::Task;

const READINGS: usize = 10;
const DISTANCES: [f64; 4] = [1.0, 3.0, 5.0, 10.0];

fn dbm(signal: f64) -> String {
    format!("{}\u{a0}dBm", figure((signal * 10.0).round() / 10.0))
}

pub fn calibrate(object: ObjectId) -> impl IntoView {
    let (Services { sensors, saves, popups, toasts, router, .. }, task) =
        (Services::get(), Task::new());
    let opened = load(move || Some(Open { id: object }));
    let heard = Memo::new(move |_| sensors.look(|all| all.beacons.clone()));
    let own = Memo::new(move |_| {
        heard.get().into_iter().find(|one| one.object.as_ref().is_some_and(|(id, _)| *id == object))
    });
    let (measuring, samples) =
        (RwSignal::new(None::<(f64, Vec<f64>)>), RwSignal::new(Vec::<(f64, f64)>::new()));
    let last = Memo::new(move |_| own.read().as_ref().map(|own| own.last));
    let finish = move || {
        let Some((metres, mut readings)) =
            measuring.write().take().filter(|(_, readings)| !readings.is_empty())
        else {
            return;
        };
        readings.sort_by(f64::total_cmp);
        samples.update(|all| {
            all.retain(|(other, _)| *other != metres);
            all.push((
                metres,
                readings[(readings.len() - 1) / 2].midpoint(readings[readings.len() / 2]),
            ));
        });
    };
    Effect::new(move |_: Option<Option<()>>| {
        let (signal, _) = last.get()?;
        let count = measuring.try_update(|now| {
            now.as_mut().map(|(_, readings)| {
                readings.push(signal);
                readings.len()
            })
        })??;
        (count >= READINGS).then(finish)
    });
    let factor = move || {
        opened.ready(|view| view.value_named(Beacon::FACTOR)?.shown()?.as_number()).flatten()
    };
    let fitted = load(move || {
        Some(Calibrate {
            samples: samples.get(),
            factor: untrack(factor).unwrap_or(Beacon::USUAL_FACTOR),
        })
        .filter(|asked| !asked.samples.is_empty())
    });
    let store = move |values: Vec<(&str, Value)>, then: fn(super::Popups)| {
        let edit = |view: &ObjectView, (name, value): (&str, Value)| {
            let known = view.value_named(name);
            let field = known
                .map_or(walkdown_model::Field::Trait(name.into()), |known| known.field.clone());
            FieldEdit {
                object,
                field,
                value: Some(value),
                seen: known.and_then(|known| known.value.clone()),
            }
        };
        let edits: Vec<_> = opened
            .ready(|view| values.into_iter().map(|value| edit(view, value)).collect())
            .unwrap_or_default();
        task.save(
            saves,
            move || SetValues { edits: edits.clone() },
            move |_| {
                then(popups);
                toasts.undoable(t!("saved"));
            },
        );
    };
    let save = move |_| {
        let Some((power, factor)) = fitted.ready(|both| *both) else { return };
        store(
            vec![(Beacon::POWER, Value::Number(power)), (Beacon::FACTOR, Value::Number(factor))],
            super::Popups::close,
        );
    };
    let stranger = move |id: walkdown_model::BeaconId| {
        let signal =
            move || heard.read().iter().find(|one| one.id == id).map(|one| dbm(one.signal));
        view! { <button class="quiet what" on:click=move |_| store(id.values(), drop)><strong>{id.to_string()}</strong><small>{signal}</small></button> }
    };
    let strangers = move || {
        let mut ids: Vec<_> =
            heard.get().into_iter().filter(|one| one.object.is_none()).map(|one| one.id).collect();
        ids.sort();
        ids
    };
    let step = move |metres: f64| {
        let sample = move || {
            samples.read().iter().find(|(own, _)| *own == metres).map(|(_, signal)| dbm(*signal))
        };
        let count = move || {
            measuring
                .read()
                .as_ref()
                .filter(|(own, _)| *own == metres)
                .map(|(_, readings)| readings.len())
        };
        let toggle = move |_| {
            if count().is_some() {
                finish()
            } else {
                measuring
                    .set(Some((metres, last.get().map(|(signal, _)| signal).into_iter().collect())))
            }
        };
        view! {
            <li>
                <button aria-pressed=move || count().is_some().to_string() on:click=toggle>
                    {move || if count().is_some() { t!("done") } else { t!("measure-at", distance = length(metres)) }}
                </button>
                {move || count().map_or(sample().into_any(), |count| view! { <progress max=READINGS value=count /> }.into_any())}
            </li>
        }
    };
    let to_devices = move |_| {
        popups.close();
        router.show(Page::Devices);
    };
    let is_heard = Memo::new(move |_| own.read().is_some());
    let is_placed = move || opened.ready(|view| view.position().is_some()).unwrap_or(true);
    view! {
        <Show when=move || !is_heard.get()>
            <p class="note" role="status">{move || if is_placed() { t!("beacon-not-heard") } else { t!("beacon-needs-position") }}</p>
            <div class="options"><For each=strangers key=|id| *id children=stranger /></div>
            <button on:click=to_devices><Icon name="bluetooth" />{t!("devices")}</button>
        </Show>
        <Show when=move || is_heard.get()>
            <p class="note" role="status">{move || own.get().map(|HeardBeacon { signal, metres, .. }| t!("beacon-heard", signal = dbm(signal), distance = length(metres)))}</p>
            <p>{t!("calibration-meaning")}</p>
            <ul class="steps">{DISTANCES.map(step)}</ul>
        </Show>
        {move || fitted.ready(|(power, factor)| view! { <p role="status"><b>{t!("calibration-result", power = dbm(*power), factor = *factor)}</b></p> })}
        {move || fitted.failure().map(failure)}
        {task.view()}
        <button class="primary" hidden=move || fitted.ready(|_| ()).is_none() on:click=save>{t!("save")}</button>
    }
}
