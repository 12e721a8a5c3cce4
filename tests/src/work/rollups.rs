//! Rollups on random trees, and what one result costs.

use std::fmt::Write;
use std::ops::ControlFlow;
use std::time::Instant;

use fastrand::Rng;
use jiff::Timestamp;
use walkdown_model::{
    ClassId, Field, ObjectId, PropertyId, Role, Rollup, Selection, TaskResult, Value, Verdict,
    Work, WorkKind, WorkSource, WorkStatus, Workflow,
};
use walkdown_protocol::Scope;
use walkdown_replica::{Action, Edit, Error};

use crate::support::lab::{Device, Lab, act};

use WorkKind::*;
const KINDS: [WorkKind; 13] = [
    Package,
    Package,
    Owner,
    Check,
    Check,
    Check,
    Inspection,
    Measurement,
    Progress,
    Switch,
    SwitchEnd,
    Defect,
    Template,
];

fn set(device: &Device, work: &Work, field: Field, value: Option<Value>) -> Action {
    let seen = device
        .replica
        .read(|replica| replica.object(work.id()))
        .unwrap()
        .unwrap()
        .slot(&field)
        .unwrap()
        .value;
    Action::Set(Edit { object: work.id(), field, value, seen })
}

fn result(device: &Device, work: &Work, verdict: Verdict) -> Value {
    let (position, approved_by, replaced) = Default::default();
    Value::Result(
        TaskResult {
            verdict,
            by: device.user.name.clone(),
            at: Timestamp::now(),
            position,
            approved_by,
            replaced,
            findings: work.status().findings,
        }
        .into(),
    )
}

/// All that the device shows outside the bin, parents first.
fn shown(device: &Device) -> Vec<Work> {
    let mut all = device.replica.read(|replica| replica.works_below(ObjectId::TOP)).unwrap();
    let mut next = 0;
    while let Some(id) = all.get(next).map(Work::id) {
        all.extend(device.replica.read(|replica| replica.works_below(id)).unwrap());
        next += 1;
    }
    all
}

fn statuses(device: &Device) -> std::collections::BTreeMap<ObjectId, WorkStatus> {
    shown(device).iter().map(|work| (work.id(), work.status())).collect()
}

/// Adds all up from the leaves, without a rollup that was kept.
fn recomputed(all: &[Work], work: &Work) -> Work {
    let mut rollup = Rollup::default();
    all.iter()
        .filter(|child| child.object.parent == work.id())
        .for_each(|child| rollup.add(&recomputed(all, child).share()));
    Work { rollup, ..work.clone() }
}

fn assert_as_recomputed(device: &Device, seed: u64) {
    let all = shown(device);
    all.iter().for_each(|work| {
        assert_eq!(
            work.status(),
            recomputed(&all, work).status(),
            "seed {seed}, {}",
            work.object.name
        )
    });
}

fn any_result(device: &Device, work: &Work, random: &mut Rng) -> Option<Action> {
    let verdict = match (work.kind?, random.u8(..8)) {
        (_, 0) => None,
        (Package, _) => Some(Verdict::Confirmed),
        (_, 1) => Some(Verdict::NotApplicable),
        (Inspection | Switch, _) => Some(Verdict::Value(Value::Boolean(random.bool()))),
        (Measurement | Progress, _) => {
            Some(Verdict::Value(Value::Number((random.f64() * 160.0).min(100.0))))
        }
        _ => Some(Verdict::Done),
    };
    Some(set(
        device,
        work,
        work.kind?.result_field()?,
        verdict.map(|verdict| result(device, work, verdict)),
    ))
}

fn any_planning(
    device: &Device,
    all: &[Work],
    binned: &mut Vec<ObjectId>,
    random: &mut Rng,
) -> Action {
    let [work, other] = [0; 2].map(|_| &all[random.usize(..all.len())]);
    let holders: Vec<_> = all.iter().filter(|one| !one.is_task() || one.is(Switch)).collect();
    let holder = holders[random.usize(..holders.len())].id();
    let property =
        |id, value, is_kept: bool| set(device, work, Field::Property(id), is_kept.then_some(value));
    match random.u8(..if all.len() < 14 { 3 } else { 14 }) {
        ..3 => {
            let kind = KINDS[random.usize(..KINDS.len())];
            let group = (kind.is_task() && random.bool())
                .then(|| (Field::Property(PropertyId::GROUP), Value::Text("A".into())));
            Action::Create {
                parent: holder,
                class: ClassId::of_work(kind),
                name: random.u32(..1000).to_string(),
                values: Vec::from_iter(group),
            }
        }
        3 => property(PropertyId::WEIGHT, Value::Number(f64::from(random.u8(..12)) / 3.0), true),
        4 => property(
            PropertyId::GROUP,
            Value::Text(random.choice(["A", "B"]).unwrap().into()),
            random.bool(),
        ),
        5 => property(PropertyId::NEEDED, Value::Integer(random.i64(1..4)), true),
        6 => property(PropertyId::BRANCH, Value::Boolean(random.bool()), true),
        7 => property(PropertyId::MAXIMUM, Value::Number(50.0), true),
        8 if work.kind.is_some() => {
            set(device, work, Field::Parent, Some(Value::Reference(holder)))
        }
        9 if let Some(id) = binned.pop() => Action::Set(Edit::binning(id, false)),
        9 if work.kind.is_some() => Action::Set(Edit::binning(*binned.push_mut(work.id()), true)),
        _ => set(
            device,
            work,
            Field::Predecessor(other.id()),
            Some(Value::Reference(other.id())).filter(|_| random.u8(..5) > 0),
        ),
    }
}

/// The server takes all that the device has taken, and then shows what the device showed.
fn commit_and_compare(device: &Device, seed: u64) {
    let before = statuses(device);
    device.sync();
    assert_eq!((device.unsent(), statuses(device)), (vec![], before), "seed {seed}");
}

#[test]
fn incremental_status_equals_a_full_recomputation_and_device_and_server_agree() {
    let (mut taken, mut cleared) = (0, 0);
    for seed in 0..std::env::var("WALKDOWN_SEEDS").map_or(25, |count| count.parse().unwrap()) {
        let (lab, mut random, mut binned) =
            (Lab::with_pages_of(5, "tag\nNorth\nSouth\n"), Rng::with_seed(seed), Vec::new());
        let (whole, half) = (lab.device("/"), lab.device("/North"));
        for _ in 0..50 {
            act(&whole.replica, any_planning(&whole, &shown(&whole), &mut binned, &mut random))
                .ok();
            assert_as_recomputed(&whole, seed);
            commit_and_compare(&whole, seed);

            let device = if random.bool() { &whole } else { &half };
            device.pull();
            for _ in 0..random.u8(..5) {
                let work = random.choice(shown(device)).unwrap();
                taken += any_result(device, &work, &mut random)
                    .is_some_and(|action| act(&device.replica, action).is_ok())
                    as u32;
            }
            if random.u8(..8) == 0 {
                device.act(Action::Revert(Selection::All));
            }
            assert_as_recomputed(&whole, seed);
            commit_and_compare(device, seed);
            whole.pull();
            assert_as_recomputed(&whole, seed);
            for work in shown(&whole) {
                let anew =
                    whole.replica.read(|replica| Workflow::new(replica).cleared(&work)).unwrap();
                assert_eq!(work.rollup.cleared, anew, "seed {seed}, {}", work.object.name);
                cleared += anew.len();
            }
        }
    }
    assert!(
        taken > 500 && cleared > 50,
        "{taken} results and {cleared} open sequences prove little"
    );
}

/// Tasks with ten tasks below each, down to ten to the power of `levels` leaves.
fn project(levels: u32) -> (Lab, Device) {
    let lab = Lab::with("tag\nSite\n");
    let model = "[[class]]\nname = 'Job'\nbase = 'Check task'";
    lab.server(|project| project.apply_model(model)).unwrap();
    let mut csv = String::from("tag,parent\n");
    for level in 1..=levels as usize {
        for number in 0..10usize.pow(level as u32) {
            let tag = format!("T{number:0level$}");
            writeln!(csv, "{tag},{}", if level > 1 { &tag[..level] } else { "" }).unwrap();
        }
    }
    lab.import_as("Job", &csv);
    let device = lab.bare_device(Role::Editor);
    device
        .fetch(Scope { root: ObjectId::TOP, depth: None }, &mut |_| ControlFlow::Continue(()))
        .unwrap();
    (lab, device)
}

fn leaf(device: &Device, levels: u32, number: u32) -> Work {
    let digits = format!("{number:0width$}", width = levels as usize);
    let path: String =
        (1..=digits.len()).map(|length| format!("/T{}", &digits[..length])).collect();
    device
        .replica
        .read(|replica| replica.work(device.find(&path).ok_or(Error::Missing)?))
        .unwrap()
        .unwrap()
}

fn finish(device: &Device, task: &Work) {
    device.act(set(
        device,
        task,
        Field::Property(PropertyId::RESULT),
        Some(result(device, task, Verdict::Done)),
    ));
}

#[test]
fn one_result_rewrites_only_its_ancestors_and_successors() {
    let (lab, ana) = project(3);
    let [first, second] = [123, 987].map(|number| leaf(&ana, 3, number));
    ana.act(set(&ana, &second, Field::Predecessor(first.id()), Some(Value::Reference(first.id()))));
    ana.sync();
    let ben = lab.device("/");
    finish(&ana, &first);
    ana.sync();
    assert_eq!(ben.pull().pulled, 1 + 2 + 1);
}

#[test]
#[ignore = "a benchmark; `cargo xtask bench` runs it"]
fn pace_of_finishing_a_task_among_1000_and_among_100_000() {
    let projects = [3, 5].map(|levels| (levels, project(levels)));
    let mut seconds = [[const { Vec::new() }; 2], [const { Vec::new() }; 2]];
    // By turns, so that both see the same machine.
    for round in 0..300 {
        for ((levels, (_, device)), seconds) in projects.iter().zip(&mut seconds) {
            let (task, start) =
                (leaf(device, *levels, round * 7919 % 10u32.pow(*levels)), Instant::now());
            finish(device, &task);
            seconds[0].push(start.elapsed().as_secs_f64());
            device.sync();
            seconds[1].push(start.elapsed().as_secs_f64());
        }
    }
    let median = |mut all: Vec<f64>| *all.select_nth_unstable_by(150, f64::total_cmp).1 * 1000.0;
    let [small, large] = seconds.map(|both| both.map(median));
    for (index, what) in ["Saving a result", "Saving and committing it"].into_iter().enumerate() {
        println!(
            "{what} among 100,000 tasks: {:.1} ms, {:.2} times that among 1,000",
            large[index],
            large[index] / small[index]
        );
    }
}
