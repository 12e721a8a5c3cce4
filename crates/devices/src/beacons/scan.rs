//! Listens to the first Bluetooth adapter that is on.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use btleplug::api::bleuuid::uuid_from_u16;
use btleplug::api::{
    Central, CentralEvent, CentralState, Manager as _, Peripheral as _, ScanFilter,
};
use btleplug::platform::{Adapter, Manager, PeripheralId};
use futures_util::StreamExt;
use tokio::time::{interval, timeout};
use uuid::Uuid;
use walkdown_words::{Words, say};

use super::{Advertisement, BeaconId, eddystone, ibeacon};
use crate::source::{Health, Source, runtime};

const APPLE: u16 = 0x004C;
const EDDYSTONE: Uuid = uuid_from_u16(0xFEAA);
/// No event tells that an adapter was unplugged.
const CHECK: Duration = Duration::from_secs(1);
/// One advertisement can come as several events, one for each thing that it changed.
const SAME_ADVERTISEMENT: Duration = Duration::from_millis(50);
const FORGET: Duration = Duration::from_secs(60);
/// A call to a service that has gone is never answered.
const ANSWER: Duration = Duration::from_secs(5);
/// A scan ends without a word when its service restarts, so one that hears nothing begins anew.
const SILENCE: Duration = Duration::from_secs(30);

pub(super) fn scan(source: &mut Source<Advertisement>) -> Result<(), Words> {
    runtime()?.block_on(async {
        let adapter = tokio::select! {
            adapter = answer(adapter()) => adapter??,
            () = source.until_stopped() => return Ok(()),
        };
        let stopped = source.until_stopped();
        let outcome = tokio::select! {
            outcome = listen(&adapter, source) => outcome,
            () = stopped => Ok(()),
        };
        timeout(CHECK, adapter.stop_scan()).await.ok();
        outcome
    })
}

async fn answer<T>(call: impl Future<Output = T>) -> Result<T, Words> {
    timeout(ANSWER, call).await.map_err(|_| say!("bluetooth-no-service"))
}

async fn adapter() -> Result<Adapter, Words> {
    let no_service = |cause| match cause {
        btleplug::Error::PermissionDenied => say!("bluetooth-forbidden"),
        btleplug::Error::NoAdapterAvailable => say!("bluetooth-no-adapter"),
        cause if cause.to_string().contains("Rejected") => say!("bluetooth-forbidden"),
        _ => say!("bluetooth-no-service"),
    };
    let mut why = say!("bluetooth-no-adapter");
    for adapter in Manager::new().await.map_err(no_service)?.adapters().await.map_err(no_service)? {
        if is_on(&adapter).await {
            return Ok(adapter);
        }
        why = say!("bluetooth-off");
    }
    Err(why)
}

async fn is_on(adapter: &Adapter) -> bool {
    adapter.adapter_state().await.is_ok_and(|state| state != CentralState::PoweredOff)
}

/// Ends without an error when the adapter is gone or off: the next attempt finds out which.
async fn listen(adapter: &Adapter, source: &mut Source<Advertisement>) -> Result<(), Words> {
    let failed = |cause: btleplug::Error| say!("bluetooth-failed", cause = cause.to_string());
    let mut events = answer(adapter.events()).await?.map_err(failed)?;
    // The system remembers devices that are long out of range.
    let remembered = answer(adapter.peripherals()).await?.map_err(failed)?;
    let mut remembered: Vec<_> = remembered.iter().map(|device| device.id()).collect();
    answer(adapter.start_scan(ScanFilter::default())).await?.map_err(failed)?;
    source.report(Health::Working);

    let mut devices = HashMap::<PeripheralId, Device>::new();
    let (mut check, mut last_event) = (interval(CHECK), Instant::now());
    loop {
        let event = tokio::select! {
            event = events.next() => event,
            _ = check.tick() => {
                devices.retain(|_, device| device.told.is_some_and(|(at, _)| at.elapsed() < FORGET));
                if answer(is_on(adapter)).await? && last_event.elapsed() < SILENCE {
                    continue;
                }
                None
            }
        };
        last_event = Instant::now();
        // BlueZ drops an advertisement that repeats the last, but for its strength.
        let (id, rssi) = match event {
            None | Some(CentralEvent::StateUpdate(CentralState::PoweredOff)) => return Ok(()),
            Some(CentralEvent::DeviceDiscovered(id)) if remembered.contains(&id) => {
                remembered.retain(|other| *other != id);
                continue;
            }
            Some(CentralEvent::RssiUpdate { id, rssi }) => (id, Some(rssi)),
            Some(
                CentralEvent::DeviceDiscovered(id)
                | CentralEvent::DeviceUpdated(id)
                | CentralEvent::ManufacturerDataAdvertisement { id, .. }
                | CentralEvent::ServiceDataAdvertisement { id, .. },
            ) => (id, None),
            Some(_) => continue,
        };
        let properties = async { adapter.peripheral(&id).await?.properties().await };
        let Ok(Some(now)) = answer(properties).await? else { continue };
        let frames = [
            now.manufacturer_data.get(&APPLE).and_then(|data| ibeacon(data)),
            now.service_data.get(&EDDYSTONE).and_then(|data| eddystone(data)),
        ];
        // 127 stands for “not measured”.
        let rssi = rssi.or(now.rssi).filter(|rssi| *rssi < 127);
        let heard = devices.entry(id).or_default().hear(frames, rssi, Instant::now());
        heard.into_iter().for_each(|advertisement| source.found(advertisement));
    }
}

type Frames = [Option<(BeaconId, i16)>; 2];

#[derive(Default)]
struct Device {
    /// Kept, because a beacon takes turns between its id and other frames, such as its battery's.
    frames: Frames,
    told: Option<(Instant, i16)>,
}

impl Device {
    fn hear(&mut self, frames: Frames, rssi: Option<i16>, now: Instant) -> Vec<Advertisement> {
        let before = self.frames;
        self.frames = [frames[0].or(before[0]), frames[1].or(before[1])];
        let Some(rssi) = rssi else { return Vec::new() };
        let is_echo =
            self.told.is_some_and(|(at, told)| told == rssi && now - at < SAME_ADVERTISEMENT);
        if is_echo && self.frames == before {
            return Vec::new();
        }
        self.told = Some((now, rssi));
        let frames = self.frames.into_iter().flatten();
        frames.map(|(id, power)| Advertisement { id, rssi, power }).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_advertisement_counts_once_and_other_frames_count_for_the_id_before_them() {
        let id = BeaconId::Eddystone { namespace: [1; 10], instance: [2; 6] };
        let (mut device, now) = (Device::default(), Instant::now());
        let heard = |rssi| [Advertisement { id, rssi, power: -59 }];
        assert_eq!(device.hear([None, None], Some(-70), now), []);
        assert_eq!(device.hear([None, Some((id, -59))], Some(-70), now), heard(-70));
        assert_eq!(device.hear([None, Some((id, -59))], Some(-70), now), []);
        assert_eq!(device.hear([None, None], Some(-71), now), heard(-71));
        assert_eq!(device.hear([None, None], Some(-71), now + CHECK), heard(-71));
    }
}
