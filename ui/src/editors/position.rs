//! The editor of a position.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_model::{Height, Position, Source};

use super::Draft;
use super::sheet::{Sheet, in_words, sheet};
use super::spelling::read;
use crate::controls::{Icon, select};
use crate::format::height_levels;
use crate::language::{locale, spoken};
use crate::map::picker;
use crate::services::Services;

pub(super) fn position(draft: Draft, name: String) -> AnyView {
    sheet(draft, name, "map-pin", in_words(draft, t!("choose")).into_any(), coordinates)
}

fn coordinates(sheet: Sheet) -> AnyView {
    let at = sheet.draft.value().and_then(|value| value.as_position());
    let height = at.and_then(|at| at.height).map(Height::parts);
    let [lat, lon, metres] =
        [at.map(|at| at.lat), at.map(|at| at.lon), height.map(|(metres, _)| metres)].map(
            |number| {
                RwSignal::new(number.map(|number| locale().number(number)).unwrap_or_default())
            },
        );
    let level = RwSignal::new(height.map_or(0, |(_, level)| level));

    let degrees = move |text: RwSignal<String>| text.read().trim().replace(',', ".").parse().ok();
    let entered = Signal::derive(move || Position::new(degrees(lat)?, degrees(lon)?));
    let pick = move |at: Position| {
        [(lat, at.lat), (lon, at.lon)]
            .into_iter()
            .for_each(|(text, angle)| text.set(locale().number((angle * 1e7).round() / 1e7)));
    };
    // A stale fix or a replay would put the object where it is not.
    let sensors = Services::get().sensors;
    let here = move || {
        sensors.fix.get().filter(|fix| !sensors.is_stale.get() && fix.source != Source::Replay)
    };
    let take_mine = move |_| {
        let Some(at) = here().map(|fix| fix.position) else { return };
        pick(at);
        if let Some((height, index)) = at.height.map(Height::parts) {
            metres.set(locale().number((height * 10.0).round() / 10.0));
            level.set(index);
        }
    };

    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let [lat, lon, metres] = [lat, lon, metres].map(|text| text.get().trim().to_owned());
        // Both coordinates may have been pasted into the first field.
        let mut text = if lon.is_empty() { lat } else { format!("{lat}; {lon}").replace(',', ".") };
        if !metres.is_empty() {
            text += &format!("; {} {}", metres.replace(',', "."), Height::LEVELS[level.get()]);
        }
        match sheet.draft.look(|view| read(view, &text)) {
            Some(Ok(value)) => sheet.save(value),
            refused => {
                sheet.draft.error.set(refused.and_then(Result::err).map(|why| spoken(&why.0)))
            }
        }
    };
    // Not the decimal keyboard, which on some tablets has no minus.
    let input = |label: String, text: RwSignal<String>| view! { <label>{label.clone()}<input aria-label=label autocomplete="off" bind:value=text /></label> };
    view! {
        {picker(entered, Callback::new(pick))}
        <div class="head">
            <button disabled=move || here().is_none() on:click=take_mine><Icon name="crosshair" />{t!("use-my-position")}</button>
            {sensors.summary()}
        </div>
        <form id="position" on:submit=submit>
            <div class="pairs">
                {input(t!("latitude"), lat)}
                {input(t!("longitude"), lon)}
                {input(t!("height-in-metres"), metres)}
                {select(t!("measured-from"), None, height_levels().into(), move || Some(level.get()), move |index| level.set(index.unwrap_or(0)))}
            </div>
        </form>
        {sheet.actions(view! { <button class="primary" form="position">{t!("save")}</button> })}
    }
    .into_any()
}
