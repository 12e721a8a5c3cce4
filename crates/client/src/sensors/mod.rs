//! Runs the hardware that the settings ask for, and answers the commands about it.

mod readers;
mod senses;
mod tags;

use std::sync::Arc;
use std::time::Duration;

use jiff::Timestamp;
use parking_lot::Mutex;
use walkdown_api::{
    AboutHardware, Calibrate, ErrorCode, GpsSource, Handle, Hardware, Health, NfcContent, Replay,
    ReportFix, Result, Sensed, SensorSettings, SetSensors, UseLocation, WatchSensors,
};
use walkdown_devices::{Event, Receiver, Running, TagContent, start_beacons, start_gps, start_nfc};
use walkdown_model::{Fix, Object, ObjectId, Position, Source};
use walkdown_replica::{Error, Replica};
use walkdown_words::say;

use self::readers::Readers;
use self::senses::Senses;
use crate::Client;
use crate::bell::Bell;
use crate::device::Device;
use crate::error::{explain, failed};

const PATIENCE: Duration = Duration::from_secs(20);
/// While beacons are heard, their expiry is news too.
const SHORT_PATIENCE: Duration = Duration::from_secs(3);
/// In metres. An object has a size, and its label is not at its middle.
const OBJECT_ACCURACY: f64 = 3.0;
const MAX_RECORDING_BYTES: u64 = 64 << 20;

pub(crate) struct Sensors {
    senses: Arc<Senses>,
    /// Absent unless the project is live. Stopping a source waits for its thread, which may be
    /// reporting to `senses`, so this lock is always taken first.
    running: Mutex<Option<Sources>>,
    readers: Readers,
}

/// Each with what it was started for.
#[derive(Default)]
struct Sources {
    gps: Option<(Gps, Running)>,
    beacons: Option<((), Running)>,
    nfc: Option<(NfcContent, Running)>,
    recording: Option<Arc<str>>,
}

#[derive(Clone, PartialEq)]
enum Gps {
    Receiver(GpsSource),
    Recording(Arc<str>),
}

impl Sensors {
    pub(crate) fn new(
        device: &Device,
        replica: &Arc<Replica>,
        content: &Arc<Bell>,
    ) -> Result<Self> {
        let senses =
            Arc::new(Senses::new(device.load()?.sensors, replica.clone(), content.clone()));
        Ok(Self {
            readers: Readers::new(device, senses.clone()),
            senses,
            running: Mutex::default(),
        })
    }

    pub(crate) fn start(&self) {
        *self.running.lock() = Some(Sources::default());
        self.adjust(|_| ());
        self.readers.start();
    }

    pub(crate) fn stop(&self) {
        *self.running.lock() = None;
        self.readers.stop();
        // The window may be waiting for this project's news.
        self.senses.change(|_| ());
    }

    pub(crate) fn settings(&self) -> SensorSettings {
        self.senses.settings()
    }

    /// Where the user is now. A stale fix or a replay does not say.
    pub(crate) fn position(&self) -> Option<Position> {
        let fix = self.senses.sensed().fix?;
        (!fix.is_stale(Timestamp::now()) && fix.source != Source::Replay).then_some(fix.position)
    }

    /// The user has scanned or chosen this position.
    pub(crate) fn put(&self, position: Position, accuracy: f64, source: Source) {
        self.senses.offer(Fix { position, accuracy, heading: None, source, at: Timestamp::now() });
    }

    /// Returns the object's position, if it has one.
    pub(crate) fn put_at(&self, object: &Object) -> Result<Option<Position>> {
        let position = object.record.fields().map_err(explain)?.position();
        Ok(position
            .inspect(|at| self.put(*at, OBJECT_ACCURACY, Source::Object(object.name.clone()))))
    }

    /// Stops and starts what differs from the settings.
    fn adjust(&self, change: impl FnOnce(&mut Sources)) {
        let mut running = self.running.lock();
        let (Some(sources), senses, settings) = (running.as_mut(), &self.senses, self.settings())
        else {
            return;
        };
        change(sources);

        let gps = sources.recording.clone().map(Gps::Recording).or(settings.gps.map(Gps::Receiver));
        let receiver = gps.as_ref().and_then(receiver);
        if let Some(health) =
            stop_unless(&mut sources.gps, gps.as_ref().filter(|_| receiver.is_some()))
        {
            senses.change(|state| {
                [Source::Gps, Source::Replay]
                    .iter()
                    .for_each(|source| state.locator.forget(source));
                state.sensed.gps = health;
            });
            sources.gps = gps.zip(receiver).map(|(gps, (receiver, source))| {
                let senses = senses.clone();
                let report = move |event| match event {
                    Event::Health(health) => {
                        senses.change(|state| state.sensed.gps = senses::health(health))
                    }
                    Event::Found(walkdown_devices::Reading {
                        position, accuracy, heading, ..
                    }) => senses.offer(Fix {
                        position,
                        accuracy,
                        heading,
                        source: source.clone(),
                        at: Timestamp::now(),
                    }),
                };
                (gps, start_gps(receiver, report))
            });
        }

        if let Some(health) = stop_unless(&mut sources.beacons, settings.beacons.then_some(&())) {
            senses.change(|state| {
                state.locator.forget(&Source::Beacons(0));
                (state.tracker, state.sensed.bluetooth) = (Default::default(), health);
            });
            let senses = senses.clone();
            let report = move |event| match event {
                Event::Health(health) => {
                    senses.change(|state| state.sensed.bluetooth = senses::health(health))
                }
                Event::Found(advertisement) => senses.hear(advertisement),
            };
            sources.beacons = settings.beacons.then(|| ((), start_beacons(report)));
        }

        if let Some(health) = stop_unless(&mut sources.nfc, settings.nfc.as_ref()) {
            senses.change(|state| state.sensed.nfc = health);
            let senses = senses.clone();
            let report = move |event| match event {
                Event::Health(health) => {
                    senses.change(|state| state.sensed.nfc = senses::health(health))
                }
                Event::Found(read) => senses.read(read),
            };
            sources.nfc = settings.nfc.map(|content| match content {
                NfcContent::SerialNumber => (content, start_nfc(TagContent::SerialNumber, report)),
                NfcContent::NdefText => (content, start_nfc(TagContent::NdefText, report)),
            });
        }
    }
}

/// Stops a source that runs for something else than is wanted, and then gives its new health.
fn stop_unless<T: PartialEq>(
    running: &mut Option<(T, Running)>,
    wanted: Option<&T>,
) -> Option<Health> {
    (running.as_ref().map(|(own, _)| own) != wanted).then(|| {
        *running = None;
        if wanted.is_some() { Health::Starting } else { Health::Off }
    })
}

fn receiver(gps: &Gps) -> Option<(Receiver, Source)> {
    Some(match gps.clone() {
        Gps::Recording(log) => (Receiver::Recording(log), Source::Replay),
        Gps::Receiver(GpsSource::File { path }) => (Receiver::File(path.into()), Source::Replay),
        Gps::Receiver(GpsSource::Serial { port, baud }) => {
            (Receiver::Serial { port, baud }, Source::Gps)
        }
        Gps::Receiver(GpsSource::Tcp { address }) => (Receiver::Tcp { address }, Source::Gps),
        Gps::Receiver(GpsSource::Gpsd { address }) => (Receiver::Gpsd { address }, Source::Gps),
        Gps::Receiver(GpsSource::System) => return None,
    })
}

impl Handle<WatchSensors> for Client {
    fn handle(&self, WatchSensors { seen }: WatchSensors) -> Result<Sensed> {
        let senses = self.session()?.sensors.senses.clone();
        let patience = if senses.sensed().beacons.is_empty() { PATIENCE } else { SHORT_PATIENCE };
        let revision = senses.news.wait(seen, patience).status;
        Ok(Sensed { revision, ..senses.sensed() })
    }
}

impl Handle<SetSensors> for Client {
    fn handle(&self, SetSensors { settings }: SetSensors) -> Result<()> {
        let session = self.session()?;
        self.device.update(|file| file.sensors = settings.clone())?;
        session.sensors.senses.change(|state| {
            if settings.gps != Some(GpsSource::System) {
                state.locator.forget(&Source::System);
            }
            state.sensed.settings = settings;
        });
        session.sensors.adjust(|_| ());
        Ok(())
    }
}

impl Handle<AboutHardware> for Client {
    fn handle(&self, _: AboutHardware) -> Result<Hardware> {
        Ok(Hardware {
            serial_ports: walkdown_devices::serial_ports(),
            text_reader: walkdown_codes::text_reader(),
        })
    }
}

impl Handle<Replay> for Client {
    fn handle(&self, Replay { document }: Replay) -> Result<()> {
        let session = self.session()?;
        let read = |id: ObjectId| -> Result<Arc<str>> {
            let file = session.current_file(id)?;
            walkdown_protocol::check_file_size(
                &file.name,
                file.content.size,
                (MAX_RECORDING_BYTES >> 20) as u32,
            )
            .map_err(explain)?;
            let bytes = std::fs::read(session.fetched(id, &file)?).map_err(failed)?;
            Ok(String::from_utf8_lossy(&bytes).into())
        };
        let recording = document.map(read).transpose()?;
        session.sensors.senses.change(|state| state.sensed.replaying = document);
        session.sensors.adjust(|sources| sources.recording = recording);
        Ok(())
    }
}

impl Handle<ReportFix> for Client {
    fn handle(&self, ReportFix { position, accuracy, heading }: ReportFix) -> Result<()> {
        let fix = Fix { position, accuracy, heading, source: Source::System, at: Timestamp::now() };
        self.session()?.sensors.senses.offer(fix);
        Ok(())
    }
}

impl Handle<UseLocation> for Client {
    fn handle(&self, UseLocation { object }: UseLocation) -> Result<()> {
        let session = self.session()?;
        let object =
            session.read(|replica| Ok(replica.object(object)?.ok_or(Error::Missing)?))?;
        let position = session.sensors.put_at(&object)?;
        position
            .map(drop)
            .ok_or(ErrorCode::Invalid.because(say!("has-no-position", name = object.name)))
    }
}

impl Handle<Calibrate> for Client {
    fn handle(&self, Calibrate { samples, factor }: Calibrate) -> Result<(f64, f64)> {
        walkdown_position::calibrate(&samples, factor).map_err(explain)
    }
}
