//! Stories between devices and a server.

use std::ops::ControlFlow;

use jiff::{SignedDuration, Timestamp};
use walkdown_model::{Role, Selection, Value};
use walkdown_protocol::{PAGE_OBJECTS, Refusal, RefusalKind};
use walkdown_replica::{Action, Error, Replica, UnsentState};

use crate::support::lab::{Lab, act};
use crate::support::valves;

const PLANT: &str = "tag,area,flow,head\nP-1,North,10,1\nP-2,North,20,2\nP-3,South,30,3\n";
const P1: &str = "/North/P-1";

#[test]
fn edits_to_different_fields_and_equal_values_merge() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/North"));
    ana.set(P1, "flow", 11);
    ben.set(P1, "head", 5);
    ben.set(P1, "flow", 11);
    assert_eq!((ana.sync().pushed, ben.sync().pushed, ana.sync().pulled), (1, 2, 1));
    for device in [ana, ben] {
        assert_eq!((device.number(P1, "flow"), device.number(P1, "head")), (11, 5));
        assert_eq!(device.unsent(), []);
    }
}

#[test]
fn a_conflict_keeps_both_values_and_holds_nothing_else_back() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    ana.set(P1, "flow", 11);
    ana.sync();
    ben.set(P1, "flow", 12);
    ben.set(P1, "head", 5);
    assert_eq!(ben.sync().pushed, 1);
    assert_eq!(ben.number(P1, "flow"), 11);
    assert_eq!(ben.unsent(), [(UnsentState::Conflict, Some(Value::Integer(12)))]);

    ben.set(P1, "flow", 12);
    ben.sync();
    ana.sync();
    assert_eq!((ana.number(P1, "flow"), ben.unsent()), (12, vec![]));
}

#[test]
fn a_value_hidden_behind_a_pending_edit_is_not_overwritten_by_the_next_edit() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    ben.set(P1, "flow", 12);
    ana.set(P1, "flow", 11);
    ana.sync();
    ben.pull();
    assert_eq!(ben.number(P1, "flow"), 12);
    ben.set(P1, "flow", 13);
    ben.sync();
    assert_eq!(ben.unsent(), [(UnsentState::Conflict, Some(Value::Integer(13)))]);
}

#[test]
fn a_change_that_is_sent_twice_has_the_effect_of_once() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    ana.set(P1, "flow", 11);
    ana.sync_without_reply();
    assert_eq!(ana.unsent(), [(UnsentState::Pending, Some(Value::Integer(11)))]);
    ben.sync();
    ben.set(P1, "flow", 12);
    ben.sync();
    ana.sync();
    assert_eq!((ana.number(P1, "flow"), ana.unsent()), (12, vec![]));
}

#[test]
fn a_device_never_conflicts_with_itself() {
    let lab = Lab::with(PLANT);
    let ana = lab.device("/");
    ana.set(P1, "flow", 11);
    ana.sync_without_reply();
    ana.set(P1, "flow", 10);
    ana.sync_without_reply();
    ana.act(Action::Revert(Selection::All));
    ana.set(P1, "flow", 13);

    let (replica, during_the_commit) =
        (ana.replica.clone(), ana.edit(P1, "flow", Value::Integer(14)));
    ana.wire.lock().unwrap().meanwhile =
        Some(Box::new(move || assert!(act(&replica, Action::Set(during_the_commit)).is_ok())));
    ana.sync();
    assert_eq!(ana.unsent(), []);
    assert_eq!(lab.device("/").number(P1, "flow"), 14);
}

#[test]
fn going_back_to_the_servers_value_leaves_nothing_to_commit() {
    let lab = Lab::with(PLANT);
    let ana = lab.device("/");
    ana.set(P1, "flow", 11);
    ana.set(P1, "flow", 10);
    assert_eq!(ana.unsent(), []);
}

#[test]
fn a_download_goes_on_where_it_stopped_and_misses_nothing_written_meanwhile() {
    let lab = Lab::with(&valves(4500));
    let ana = lab.bare_device(Role::Editor);
    let everything = ana.branch("/");
    let mut progress = None;
    let mut stop = |held: &walkdown_replica::Held| {
        progress = Some((held.received, held.total));
        ControlFlow::Break(())
    };
    ana.fetch(everything, &mut stop).unwrap();
    assert_eq!(progress, Some((2000, Some(4500))));
    assert_eq!(ana.count(), PAGE_OBJECTS as u64);

    lab.import("tag,size\nV-1,7\nV-4500,8\nV-4501,9\n");
    ana.wire.lock().unwrap().requests.clear();
    ana.download("/");
    let pages = ana.wire.lock().unwrap().requests.iter().filter(|route| *route == "fetch").count();
    assert_eq!((pages, ana.count()), (2, 4501));
    assert_eq!(["/V-1", "/V-4500", "/V-4501"].map(|path| ana.number(path, "size")), [7, 8, 9]);
}

#[test]
fn a_cancelled_download_stops_after_its_page_and_a_sync_does_not_take_it_up() {
    let lab = Lab::with(&valves(4500));
    let ana = lab.bare_device(Role::Editor);
    let everything = ana.branch("/");
    let mut cancel = |_: &walkdown_replica::Held| {
        ana.replica.pause(everything.root).unwrap();
        ControlFlow::Continue(())
    };
    ana.fetch(everything, &mut cancel).unwrap();
    ana.sync();
    assert_eq!(ana.count(), 2000);
    ana.download("/");
    assert_eq!(ana.count(), 4500);
}

#[test]
fn a_pull_brings_only_what_changed_in_the_devices_branches() {
    let lab = Lab::with(PLANT);
    let ana = lab.device("/North");
    *ana.wire.lock().unwrap() = Default::default();
    assert_eq!(ana.sync().pulled, 0);
    let wire = std::mem::take(&mut *ana.wire.lock().unwrap());
    assert_eq!(wire.requests, ["pull"]);
    assert!(wire.bytes < 1000, "{}", wire.bytes);

    lab.import("tag,flow\nP-1,11\nP-3,31\n");
    assert_eq!(ana.sync().pulled, 1);
    assert_eq!((ana.number(P1, "flow"), ana.find("/South/P-3")), (11, None));
}

#[test]
fn objects_come_and_go_with_a_move_but_unsent_work_stays() {
    let lab = Lab::with(PLANT);
    let ana = lab.device("/North");
    let (p1, p2) = (ana.find(P1).unwrap(), ana.find("/North/P-2").unwrap());
    let held = |id| ana.replica.read(|replica| replica.object(id)).unwrap().is_some();
    ana.set(P1, "flow", 11);
    lab.import("tag,area\nP-1,South\nP-2,South\nP-3,North\n");
    ana.pull();
    assert_eq!((held(p1), held(p2), ana.number("/North/P-3", "flow")), (true, false, 30));

    assert_eq!(ana.sync().pushed, 1);
    assert!(!held(p1));
    assert_eq!(lab.device("/").number("/South/P-1", "flow"), 11);
}

#[test]
fn browsing_brings_one_level_and_keeps_it_up_to_date() {
    let lab = Lab::with("tag,parent,flow\nA,,1\nB,A,2\nC,B,3\nD,A,4\n");
    let ana = lab.bare_device(Role::Editor);
    ana.syncer.browse(ana.branch("/A").root, &mut |_| ControlFlow::Continue(())).unwrap();
    assert_eq!((ana.count(), ana.find("/A/B/C")), (3, None));
    lab.import("tag,flow\nC,30\nD,40\n");
    assert_eq!((ana.sync().pulled, ana.number("/A/D", "flow")), (1, 40));
}

#[test]
fn a_server_that_was_put_back_gets_the_lost_work_again() {
    let lab = Lab::with(PLANT);
    let (ana, ben) = (lab.device("/"), lab.device("/"));
    let copy = lab.copy_files();
    for flow in [11, 12] {
        ana.set(P1, "flow", flow);
        ana.sync();
    }
    lab.import("tag,area\nP-9,North\n");
    ana.sync();
    lab.put_files_back(&copy);
    // The restored server counts past the version that Ana knows.
    for head in 5..15 {
        ben.set(P1, "head", head);
        ben.sync();
    }

    assert_eq!(ana.sync().pushed, 2);
    ben.sync();
    assert_eq!((ben.number(P1, "flow"), ana.number(P1, "head")), (12, 14));
    assert_eq!((ana.find("/North/P-9"), ana.unsent()), (None, vec![]));
}

#[test]
fn a_change_that_the_server_rejects_stays_with_its_reason() {
    let lab = Lab::with(PLANT);
    let ana = lab.device("/");
    let copy = lab.copy_files();
    lab.import("tag,speed\nP-1,900\n");
    ana.sync();
    ana.set(P1, "speed", 950);
    lab.put_files_back(&copy);
    ana.sync();
    let reason = walkdown_words::say!("property-gone");
    assert_eq!(ana.unsent(), [(UnsentState::Rejected(reason), Some(Value::Integer(950)))]);
}

#[test]
fn a_token_expires_and_costs_no_work() {
    let lab = Lab::with(PLANT);
    let ana = lab.device("/");
    ana.set(P1, "flow", 11);
    ana.wire.lock().unwrap().clock = Some(Timestamp::now() + SignedDuration::from_hours(30 * 24));
    assert!(matches!(
        ana.syncer.sync(Some(&Selection::All)),
        Err(walkdown_sync::Error::Refused(Refusal { kind: RefusalKind::LoginRequired, .. }))
    ));
    assert_eq!(ana.unsent(), [(UnsentState::Pending, Some(Value::Integer(11)))]);
}

#[test]
fn a_replica_from_a_newer_release_is_refused_untouched() {
    let lab = Lab::with(PLANT);
    let file = lab.device("/").file;
    rusqlite::Connection::open(&file).unwrap().pragma_update(None, "user_version", 99).unwrap();
    let before = std::fs::read(&file).unwrap();
    assert!(matches!(Replica::open(&file), Err(Error::Newer)));
    assert_eq!(std::fs::read(&file).unwrap(), before);
}
