//! Many connected devices edit against two nodes, one of which is killed.

use std::ops::ControlFlow::Continue;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use rustix::process::{Resource::Nofile, Rlimit, getrlimit, setrlimit};
use tempfile::TempDir;
use uuid::Uuid;
use walkdown_model::{Field, Object, ObjectId, Role, Selection, Value};
use walkdown_protocol::Scope;
use walkdown_replica::{Action, Edit, Replica, ScopeKind};
use walkdown_server::Project;
use walkdown_sync::Syncer;

use super::{Balancer, spread};
use crate::support::eventually;
use crate::support::lab::act;
use crate::support::postgres::Postgres;
use crate::support::programs::Server;
use crate::support::usage::{cpu_seconds, memory};

/// The devices of a crew hold the same unit, and each has a valve of its own in it.
const CREW: usize = 4;
const ROUNDS: usize = 3;

struct Device {
    replica: Arc<Replica>,
    syncer: Syncer,
}

impl Device {
    fn new(project: &Project, balancer: &Balancer, folder: &TempDir, branch: &str) -> Self {
        let (id, now) = (Uuid::new_v4(), jiff::Timestamp::now());
        let user = project.add_user(&id.to_string(), Role::Editor, None).unwrap();
        let link = Balancer {
            token: project.trust(user, id.into(), now).unwrap().token,
            ..balancer.clone()
        };
        let replica = Arc::new(Replica::open(&folder.path().join(format!("{id}.db"))).unwrap());
        let syncer = Syncer::new(replica.clone(), Box::new(link));
        let scope = Scope { root: syncer.resolve(branch).unwrap()[0], depth: None };
        replica.want(scope, ScopeKind::Branch).unwrap();
        syncer.download(scope, &mut |_| Continue(())).unwrap();
        Self { replica, syncer }
    }

    fn valve(&self, number: usize) -> Object {
        let path = format!("/Unit {}/V-{number}", number / CREW);
        self.replica.read(|replica| replica.object(replica.resolve(&path)?[0])).unwrap().unwrap()
    }

    fn below(&self, parent: ObjectId) -> Vec<String> {
        let children = self.replica.read(|replica| replica.children(parent, 0, 100)).unwrap();
        children.into_iter().map(|child| child.name).collect()
    }

    /// Describes its valve anew, adds an object below it, and tries until both are committed.
    fn work(&self, number: usize, round: usize, failures: &AtomicUsize) {
        let (valve, name) = (self.valve(number), format!("Round {round}"));
        let seen = valve.slot(&Field::Description).unwrap().value;
        let edit = Edit {
            object: valve.id,
            field: Field::Description,
            value: Some(Value::Text(name.clone())),
            seen,
        };
        let creation =
            Action::Create { parent: valve.id, class: valve.class, name, values: Vec::new() };
        act(&self.replica, Action::All(vec![Action::Set(edit), creation])).unwrap();
        let commit = |_: &u32| {
            let has_failed = self.syncer.sync(Some(&Selection::All)).is_err();
            failures.fetch_add(has_failed.into(), Relaxed);
            std::thread::sleep(Duration::from_millis(if has_failed {
                1000 + fastrand::u64(..2000)
            } else {
                0
            }));
            !has_failed
        };
        assert!((0..20).find(commit).is_some(), "device {number} cannot commit");
    }

    /// As the app does while it is open.
    fn listen(&self, is_over: &AtomicBool) {
        while !is_over.load(Relaxed) {
            let heard = self
                .syncer
                .wait()
                .and_then(|is_news| is_news.then(|| self.syncer.pull()).transpose());
            std::thread::sleep(Duration::from_millis(if heard.is_ok() {
                250
            } else {
                750 + fastrand::u64(..500)
            }));
        }
    }
}

/// Each device commits once in each round, at a moment of its own.
fn run(count: usize, round: Duration) {
    let limit = getrlimit(Nofile).maximum;
    setrlimit(Nofile, Rlimit { current: limit, maximum: limit }).unwrap();
    let (mut first, postgres) = (Server::empty(), Postgres::new());
    let rows: String =
        (0..count).map(|number| format!("V-{number},Unit {}\n", number / CREW)).collect();
    first.admin.run(&[
        "import",
        &first.admin.file("valves.csv", format!("tag,unit\n{rows}")),
        "--group-by",
        "unit",
    ]);
    let mut second = spread(&mut first, &postgres.database(), &[]);
    let (project, balancer) =
        (Project::open(first.admin.path()).unwrap(), Balancer::over(&[&first, &second]));
    // A device has a disk of its own, so these do not share the database's.
    let folder = TempDir::new_in("/dev/shm").or_else(|_| TempDir::new()).unwrap();
    let device = |branch: &str| Device::new(&project, &balancer, &folder, branch);
    let devices: Vec<_> =
        (0..count).map(|number| Arc::new(device(&format!("/Unit {}", number / CREW)))).collect();

    let (is_over, commits, failures) =
        (Arc::new(AtomicBool::new(false)), AtomicUsize::new(0), AtomicUsize::new(0));
    for device in &devices {
        device.syncer.pull().unwrap();
    }
    for (device, is_over) in devices.iter().map(|device| (device.clone(), is_over.clone())) {
        std::thread::spawn(move || device.listen(&is_over));
    }
    eventually(|| {
        let waiting = first.metric("waiting_devices") + second.metric("waiting_devices");
        (waiting == count as f64).then_some(()).ok_or(format!("{waiting} are connected"))
    });
    let processes = [first.process(), second.process(), postgres.process()];
    let (start, idle) = (Instant::now(), processes.map(cpu_seconds));
    let spent = std::thread::scope(|threads| {
        for (number, device) in devices.iter().enumerate() {
            let (commits, failures) = (&commits, &failures);
            threads.spawn(move || {
                let mut random = fastrand::Rng::with_seed(number as u64);
                for step in 0..ROUNDS {
                    std::thread::sleep(
                        round.mul_f64(step as f64 + random.f64()).saturating_sub(start.elapsed()),
                    );
                    device.work(number, step, failures);
                    commits.fetch_add(1, Relaxed);
                }
            });
        }
        let half = ROUNDS * count / 2;
        while commits.load(Relaxed) < half
            && start.elapsed() < 30 * round.max(Duration::from_secs(2))
        {
            std::thread::sleep(Duration::from_millis(1));
        }
        let busy = processes.map(cpu_seconds);
        let mean = |node: &Server| {
            let [sum, count] = ["sum", "count"]
                .map(|part| node.metric(&format!("request_seconds_{part}{{route=\"push\"}}")));
            1000.0 * sum / count
        };
        let (push, memory) =
            (mean(&second), memory(second.process(), "VmHWM").unwrap() / 1_000_000);
        first.stop();
        let [a, b, database] = [0, 1, 2].map(|at| 1000.0 * (busy[at] - idle[at]) / half as f64);
        format!(
            "each commit with the pulls that it sets off took {:.1} ms of CPU on the nodes and {database:.1} ms in PostgreSQL, a push {push:.1} ms, and a node {memory} MB",
            a + b
        )
    });
    let seconds = start.elapsed().as_secs_f64();

    // No device pulls here, so each has to have been told, and to have skipped nothing.
    let rounds: Vec<_> = (0..ROUNDS).map(|round| format!("Round {round}")).collect();
    let has_all = |device: &Device, number| {
        let valve = device.valve(number);
        let state = (device.below(valve.id), valve.description);
        (state == (rounds.clone(), rounds[ROUNDS - 1].clone()))
            .then_some(())
            .ok_or(format!("V-{number}: {state:?}"))
    };
    for (number, device) in devices.iter().enumerate() {
        eventually(|| {
            (0..CREW).try_for_each(|mate| has_all(device, number - number % CREW + mate))
        });
        assert_eq!(device.replica.read(|replica| replica.counts()).unwrap(), Default::default());
    }
    let memory = memory(second.process(), "VmHWM").unwrap() / 1_000_000;
    let auditor = device("/");
    for number in 0..count {
        has_all(&auditor, number).unwrap();
        let records = auditor
            .replica
            .read(|replica| replica.records(auditor.valve(number).id, None))
            .unwrap();
        let history: Vec<_> =
            records.into_iter().rev().map(|record| record.value.unwrap().to_string()).collect();
        assert_eq!(history, rounds, "V-{number}");
    }
    is_over.store(true, Relaxed);
    second.stop();
    println!(
        "{count} devices made {} commits in {seconds:.0} s, and repeated {}. None is lost or doubled.\nUntil one node was killed, {spent}. The other then took {memory} MB.",
        commits.into_inner(),
        failures.into_inner()
    );
}

#[test]
fn forty_devices_lose_and_double_nothing_when_a_node_is_killed() {
    run(40, Duration::from_millis(500));
}

#[test]
#[ignore = "a benchmark; `cargo xtask bench` runs it"]
fn pace_of_a_thousand_devices_on_two_nodes() {
    run(1000, Duration::from_secs(25));
}
