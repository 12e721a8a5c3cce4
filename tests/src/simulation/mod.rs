//! Six devices and a server, run through random work and random faults, and then audited.
//!
//! `WALKDOWN_SEEDS` sets how many seeds run, and `WALKDOWN_SEED` runs one and prints its steps.

mod agreement;
mod ledger;
mod steps;

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::panic::catch_unwind;
use std::sync::atomic::{AtomicU64, Ordering};

use walkdown_model::{Object, ObjectId, Role};
use walkdown_protocol::Scope;
use walkdown_replica::{ScopeKind, Undo};

use self::ledger::Ledger;
use crate::support::lab::{Device, Lab};

const STEPS: usize = 120;

type Objects = BTreeMap<ObjectId, Object>;

struct World {
    random: fastrand::Rng,
    lab: Lab,
    devices: Vec<Device>,
    /// An admin's device, which holds everything and changes nothing.
    auditor: Device,
    undo: Vec<Vec<Undo>>,
    backups: Vec<Vec<u8>>,
    was_restored: bool,
    ledger: Ledger,
    /// Makes every value, name, id and time stamp unique.
    counter: i64,
    verbose: bool,
}

/// All that a device shows.
fn objects(device: &Device) -> Objects {
    let file = rusqlite::Connection::open(&device.file).unwrap();
    let mut query = file.prepare("SELECT id FROM objects").unwrap();
    let ids = query.query_map([], |row| row.get(0).map(ObjectId::from_bytes)).unwrap().flatten();
    let read = |replica: &walkdown_replica::Snapshot| {
        ids.map(|id| Ok((id, replica.object(id)?.unwrap())))
            .collect::<Result<_, walkdown_replica::Error>>()
    };
    device.replica.read(read).unwrap()
}

impl World {
    fn new(seed: u64, verbose: bool) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let rows =
            ["A,", "B,", "A1,A", "A2,A", "B1,B", "A11,A1", "A12,A1", "A21,A2", "B11,B1", "B12,B1"];
        let csv: String = rows.iter().map(|row| format!("{row},0,0\n")).collect();
        let lab =
            Lab::with_pages_of(random.usize(2..12), &format!("tag,parent,flow,secret\n{csv}"));
        let mut devices: Vec<_> = (0..5).map(|_| lab.bare_device(Role::Editor)).collect();
        devices.push(lab.device_of(devices[0].user.clone()));
        for (device, branch) in devices.iter().zip(["/", "/", "/A", "/A", "/B", "/A/A1"]) {
            device.download(branch);
        }
        let auditor = lab.bare_device(Role::Admin);
        let (undo, backups) = (vec![Vec::new(); devices.len()], Vec::new());
        let ledger = Ledger::default();
        Self {
            random,
            lab,
            devices,
            auditor,
            undo,
            backups,
            was_restored: false,
            ledger,
            counter: 0,
            verbose,
        }
    }

    /// Gives every device a good network until nothing more happens.
    fn come_to_rest(&self) {
        let go_on = &mut |_: &_| ControlFlow::Continue(());
        for _ in 0..2 {
            for device in &self.devices {
                device.wire.lock().unwrap().faults.clear();
                device.sync();
                for held in device.replica.read(|replica| replica.scopes()).unwrap() {
                    // One that fails has a root that is gone or hidden, and is given up.
                    let _ = match (held.is_whole(), held.kind) {
                        (true, _) => Ok(()),
                        (_, ScopeKind::Branch) => device.fetch(held.scope, go_on),
                        (_, ScopeKind::Browsed) => device.syncer.browse(held.scope.root, go_on),
                    };
                }
            }
        }
        self.devices.iter().for_each(|device| assert_eq!(device.sync().pushed, 0));
        self.auditor.fetch(Scope { root: ObjectId::TOP, depth: None }, go_on).unwrap();
    }
}

fn run(seed: u64, verbose: bool) {
    let mut world = World::new(seed, verbose);
    for _ in 0..STEPS {
        world.step();
    }
    world.come_to_rest();
    let truth = objects(&world.auditor);
    world.check_agreement(&truth);
    world.check_ledger(&truth);
}

/// Each of these takes a turn that only one seed in thousands does.
#[test]
fn rare_sequences_around_restores_and_undone_reverts_end_well() {
    [3290, 5011, 5981, 6160, 6281].into_iter().for_each(|seed| run(seed, false));
}

#[test]
fn no_saved_change_is_lost_or_overwritten_and_all_devices_agree() {
    let number = |name| std::env::var(name).ok().map(|text| text.parse::<u64>().expect(name));
    if let Some(seed) = number("WALKDOWN_SEED") {
        return run(seed, true);
    }
    let (seeds, next) = (number("WALKDOWN_SEEDS").unwrap_or(300), AtomicU64::new(0));
    let work = || {
        let mine = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
            .take_while(|seed| *seed < seeds);
        mine.filter(|seed| catch_unwind(|| run(*seed, false)).is_err()).take(3).collect::<Vec<_>>()
    };
    let failed: Vec<u64> = std::thread::scope(|scope| {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let threads: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    assert!(failed.is_empty(), "these seeds failed: {failed:?}");
}
