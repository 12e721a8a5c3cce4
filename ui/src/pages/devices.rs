//! Each source of positions and scans: whether it works, why not, and its settings.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{
    AboutHardware, AddReader, GpsSource, Health, HeardBeacon, NfcContent, ReaderView, RemoveReader,
    Replay, SensorSettings, SwitchReader, WedgeKeys,
};
use walkdown_model::PositionMode;
use walkdown_words::say;

use crate::controls::{FilePicker, Icon, has_camera, select};
use crate::format::{figure, length};
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::sensors::Sensors;
use crate::services::Services;
use crate::tablet;

const BAUDS: [u32; 6] = [4800, 9600, 19200, 38400, 57600, 115_200];

fn card(
    icon: &'static str,
    name: String,
    health: impl Fn() -> Health + Send + Sync + 'static,
    body: impl IntoView + 'static,
) -> impl IntoView {
    let health = Memo::new(move |_| health());
    let chip = move || {
        let (tone, icon, word) = match health.get() {
            Health::Off => ("none", "minus", t!("off")),
            Health::Starting => ("", "clock", t!("starting")),
            Health::Working => ("good", "circle-check", t!("working")),
            Health::Waiting(_) => ("", "clock", t!("waiting")),
            Health::Missing(_) => ("warn", "triangle-alert", t!("missing")),
        };
        view! { <span class=format!("chip {tone}")><Icon name=icon />{word}</span> }
    };
    let reason = move || {
        if let Health::Waiting(why) | Health::Missing(why) = health.get() {
            Some(spoken(&why))
        } else {
            None
        }
    };
    view! {
        <section class="card" aria-label=name.clone()>
            <h4><Icon name=icon /><span>{name.clone()}</span>{chip}</h4>
            <p role="status" hidden=move || reason().is_none()>{reason}</p>
            {body}
        </section>
    }
}

/// A choice among the values of one setting.
fn setting<T: Clone + PartialEq + Send + Sync + 'static>(
    sensors: Sensors,
    label: String,
    options: Vec<(T, String)>,
    part: fn(&mut SensorSettings) -> &mut T,
) -> impl IntoView {
    let (values, captions): (Vec<_>, _) = options.into_iter().unzip();
    let values = StoredValue::new(values);
    let chosen = move || {
        values.read_value().iter().position(|value| value == part(&mut sensors.settings.get()))
    };
    let choose = move |index: Option<usize>| {
        sensors.change(|settings| *part(settings) = values.read_value()[index.unwrap_or(0)].clone())
    };
    view! { <fieldset>{select(label, None, captions, chosen, choose)}</fieldset> }
}

fn switch(
    sensors: Sensors,
    label: String,
    part: fn(&mut SensorSettings) -> &mut bool,
) -> impl IntoView {
    let flip =
        move |event| sensors.change(|settings| *part(settings) = event_target_checked(&event));
    view! { <label class="tick"><input type="checkbox" prop:checked=move || *part(&mut sensors.settings.get()) on:change=flip />{label}</label> }
}

#[component]
pub fn Devices() -> impl IntoView {
    let Services { sensors, toasts, .. } = Services::get();
    let (hardware, camera) = (load(|| Some(AboutHardware)), RwSignal::new(Health::Starting));
    spawn_local(async move {
        camera.try_set(if has_camera().await {
            Health::Working
        } else {
            Health::Missing(say!("camera-missing"))
        });
    });
    let modes = PositionMode::ALL
        .into_iter()
        .zip([t!("mode-all-sources"), t!("mode-beacons-and-markers"), t!("mode-markers")])
        .collect();
    let mut tags = vec![
        (None, t!("off")),
        (Some(NfcContent::SerialNumber), t!("serial-number")),
        (Some(NfcContent::NdefText), t!("ndef-text")),
    ];
    // A tablet reads a tag only when it is asked to.
    tags.retain(|(content, _)| content.is_some() || !tablet::is_tablet());
    let keys = vec![
        (None, t!("off")),
        (Some(WedgeKeys::AsTyped), t!("keys-as-typed")),
        (Some(WedgeKeys::Physical), t!("keys-physical")),
    ];
    let own_nfc = RwSignal::new(None);
    if tablet::is_tablet() {
        spawn_local(async move {
            let is_there = tablet::has_nfc().await;
            own_nfc.try_set(Some(if is_there {
                Health::Working
            } else {
                Health::Missing(say!("device-unsupported"))
            }));
        });
    }
    let nfc = move || own_nfc.get().unwrap_or_else(|| sensors.look(|all| all.nfc.clone()));
    let gps = move || match sensors.look(|all| all.gps.clone()) {
        Health::Off => sensors.system.get(),
        own => own,
    };
    let wedge = move || {
        sensors
            .settings
            .read()
            .wedge
            .map_or(Health::Off, |_| Health::Waiting(say!("wedge-meaning")))
    };
    let text_reader = move || {
        hardware
            .ready(|all| all.text_reader.clone().map_or_else(Health::Missing, |_| Health::Working))
            .unwrap_or(Health::Starting)
    };
    let ports =
        Signal::derive(move || hardware.ready(|all| all.serial_ports.clone()).unwrap_or_default());
    let beacon = |HeardBeacon { id, object, signal, metres, .. }| {
        let name = object.map_or(id.to_string(), |(_, name)| name);
        view! { <li><span>{name}</span><small>{format!("{}\u{a0}dBm · {}", figure(signal.round()), length(metres))}</small></li> }
    };
    let readers = Memo::new(move |_| sensors.look(|all| all.readers.clone()));
    let add = move |file: walkdown_api::Result<_>| {
        file.map_or_else(
            |error| toasts.bad(error.to_string()),
            |file| toasts.run(AddReader { file }),
        )
    };
    let is_known = Memo::new(move |_| sensors.sensed.read().is_some());
    view! {
            <div class="cards">
                <section class="card">
                    <h4><Icon name="crosshair" /><span>{t!("position")}</span></h4>
                    <p>{sensors.summary()}</p>
                    {setting(sensors, t!("position-from"), modes, |all| &mut all.mode)}
                    {switch(sensors, t!("scan-sets-position"), |all| &mut all.scan_sets_position)}
                </section>
                {card("satellite", t!("gps"), gps, move || is_known.get().then(|| untrack(|| receiver(sensors, ports))))}
                {card("bluetooth", t!("beacons"), move || sensors.look(|all| all.bluetooth.clone()), view! {
                    {switch(sensors, t!("listen-for-beacons"), |all| &mut all.beacons)}
                    <ul class="heard">{move || sensors.look(|all| all.beacons.clone()).into_iter().take(8).map(beacon).collect_view()}</ul>
                })}
                {card("nfc", "NFC".into(), nfc, setting(sensors, t!("read-from-tags"), tags, |all| &mut all.nfc))}
                {card("keyboard", t!("keyboard-scanner"), wedge, setting(sensors, t!("read-keys"), keys, |all| &mut all.wedge))}
                {card("camera", t!("camera"), move || camera.get(), ())}
                {card("scan-text", t!("nameplates"), text_reader, ())}
                <For each=move || readers.get() key=|reader| reader.file.clone() children=move |one| reader(one, readers) />
                <FilePicker label=t!("add-reader") accept=".rfconfig" picked=add />
            </div>
    }
}

fn reader(ReaderView { file, name, .. }: ReaderView, all: Memo<Vec<ReaderView>>) -> impl IntoView {
    let (toasts, file) = (Services::get().toasts, StoredValue::new(file));
    let health = move || {
        all.read()
            .iter()
            .find(|one| one.file == *file.read_value())
            .map(|one| one.health.clone())
            .unwrap_or_default()
    };
    let flip = move |event| {
        toasts.run(SwitchReader { file: file.get_value(), on: event_target_checked(&event) })
    };
    let body = view! {
        <div class="head">
            <label class="tick"><input type="checkbox" prop:checked=move || health() != Health::Off on:change=flip />{t!("listen-for-tags")}</label>
            <button on:click=move |_| toasts.run(RemoveReader { file: file.get_value() })>{t!("remove")}</button>
        </div>
    };
    card("radio", name, health, body)
}

/// What needs an address takes effect only once the user has confirmed that.
fn receiver(sensors: Sensors, ports: Signal<Vec<String>>) -> impl IntoView {
    let toasts = Services::get().toasts;
    let (kind, address, baud) = match sensors.settings.get().gps {
        None => (0, String::new(), BAUDS[1]),
        Some(GpsSource::System) => (1, String::new(), BAUDS[1]),
        Some(GpsSource::Serial { port, baud }) => (2, port, baud),
        Some(GpsSource::Tcp { address }) => (3, address, BAUDS[1]),
        Some(GpsSource::Gpsd { address }) => (4, address, BAUDS[1]),
        Some(GpsSource::File { path }) => (5, path, BAUDS[1]),
    };
    let (kind, address, baud) = (RwSignal::new(kind), RwSignal::new(address), RwSignal::new(baud));
    let source = move || {
        let address = address.read().trim().to_owned();
        Some(match kind.get() {
            0 => return None,
            1 => GpsSource::System,
            2 => GpsSource::Serial { port: address, baud: baud.get() },
            3 => GpsSource::Tcp { address },
            4 => GpsSource::Gpsd { address },
            _ => GpsSource::File { path: address },
        })
    };
    let apply = move || sensors.change(|settings| settings.gps = source());
    let choose = move |index: Option<usize>| {
        kind.set(index.unwrap_or(0));
        address.set(match kind.get() {
            2 => ports.read().first().cloned().unwrap_or_default(),
            4 => "127.0.0.1:2947".into(),
            _ => String::new(),
        });
        (kind.get() < 2).then(apply);
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        apply();
    };
    let kinds = vec![
        t!("off"),
        t!("location-service"),
        t!("serial-port"),
        "TCP".into(),
        "gpsd".into(),
        t!("replay-a-file"),
    ];
    let caption = move || match kind.get() {
        2 => t!("serial-port"),
        5 => t!("path-of-file"),
        _ => t!("host-and-port"),
    };
    let speed = move || {
        let chosen = move || BAUDS.iter().position(|one| *one == baud.get());
        select(
            t!("baud-rate"),
            None,
            BAUDS.map(|one| one.to_string()).into(),
            chosen,
            move |index| baud.set(BAUDS[index.unwrap_or(0)]),
        )
    };
    view! {
        <button hidden=move || sensors.look(|all| all.replaying.is_none()) on:click=move |_| toasts.run(Replay { document: None })>{t!("stop-replay")}</button>
        <form on:submit=submit>
            {select(t!("receiver"), None, kinds, move || Some(kind.get()), choose)}
            <label hidden=move || kind.get().lt(&2)>{caption}<input name="receiver" list=move || (kind.get() == 2).then_some("ports") autocomplete="off" required bind:value=address /></label>
            <datalist id="ports">{move || ports.get().into_iter().map(|port| view! { <option value=port /> }).collect_view()}</datalist>
            {move || (kind.get() == 2).then(speed)}
            <button class="primary" hidden=move || source() == sensors.settings.read().gps>{t!("connect")}</button>
        </form>
    }
}
