//! Sequential and grouped tasks.

use super::site;

const TWO_BEFORE_ONE: [&str; 6] = [
    "/V Work package",
    "/V/A1 Check task",
    "/W Work package",
    "/W/A2 Check task",
    "/W/B1 Check task | after=/V/A1",
    "/W/B2 Check task | after=/V/A1 | after=/W/A2",
];
const TWO_OF_THREE: [&str; 4] = [
    "/W Work package",
    "/W/A1 Check task | Group=Oil | Needed=2",
    "/W/A2 Check task | Group=oil | Needed=2",
    "/W/A3 Check task | Group=Oil | Needed=2",
];

#[test]
fn a_task_opens_once_all_its_predecessors_are_finished_wherever_they_are() {
    let (_server, ana) = site(&TWO_BEFORE_ONE);
    let are_open = || ["/V/A1", "/W/A2", "/W/B1", "/W/B2"].map(|task| ana.lock(task).is_empty());
    assert_eq!(are_open(), [true, true, false, false]);
    ana.refuses(&["task", "/W/B1", "na"], "Waits for A1");
    ana.task("/V/A1", "done");
    assert_eq!(are_open(), [true, true, true, false]);
    ana.task("/W/A2", "na");
    assert_eq!(are_open(), [true; 4]);
    ana.task("/V/A1", "reset");
    assert_eq!(are_open(), [true, true, false, false]);
}

#[test]
fn a_predecessor_that_is_not_on_the_device_locks_the_task_unless_the_server_says_open() {
    let (server, ana) = site(&TWO_BEFORE_ONE);
    let ben = server.device("ben", "/W");
    ben.refuses(&["task", "/W/B1", "done"], "not on this device");
    ana.task("/V/A1", "done");
    ana.commit();
    ben.task("/W/A2", "done");
    ben.run(&["refresh", "/W"]);
    assert_eq!(ben.lock("/W/B1"), "");
    // The server does not know of A2 yet.
    ben.refuses(&["task", "/W/B2", "done"], "not on this device");
    ben.commit();
    ben.task("/W/B2", "done");
    ben.commit();
}

#[test]
fn the_server_holds_a_result_to_its_sequence_too() {
    let (server, ana) = site(&TWO_BEFORE_ONE);
    ana.task("/V/A1", "done");
    ana.commit();
    let ben = server.device("ben", "/W");
    ben.task("/W/B1", "done");
    ana.task("/V/A1", "reset");
    ana.commit();
    assert_eq!(ben.run(&["sync"])["rejected"], 1);
}

#[test]
fn a_correction_or_a_partial_commit_keeps_results_in_their_order() {
    let (_server, ana) = site(&TWO_BEFORE_ONE);
    ana.task("/V/A1", "done");
    ana.task("/W/A2", "done");
    ana.task("/W/B1", "done");
    ana.task("/V/A1", "na");
    let synced = ana.run(&["sync", "/W/B1"]);
    assert_eq!([&synced["pushed"], &synced["rejected"]], [2, 0]);
    ana.commit();
}

#[test]
fn a_cycle_is_refused_when_it_is_defined() {
    let (server, ana) = site(&TWO_BEFORE_ONE);
    ana.refuses(&["sequence", "/V/A1", "--after", "/V/A1"], "cycle");
    ana.refuses(&["sequence", "/V/A1", "--after", "/W/B2"], "A1 cannot wait for B2");
    ana.refuses(&["sequence", "/W/B1", "--after", "/W"], "not a task");
    // Each half is sound on its own device.
    let ben = server.device("ben", "/");
    ana.run(&["sequence", "/W/B1", "--after", "/W/B2"]);
    ben.run(&["sequence", "/W/B2", "--after", "/W/B1"]);
    ana.commit();
    assert_eq!(ben.run(&["sync"])["rejected"], 1);
}

#[test]
fn a_predecessor_in_the_bin_or_taken_away_holds_up_nothing() {
    let (server, ana) = site(&TWO_BEFORE_ONE);
    ana.run(&["delete", "/V"]);
    ana.run(&["sequence", "/W/B2", "--after", "/W/A2", "--remove"]);
    ana.commit();
    let ben = server.device("ben", "/W");
    assert_eq!([ana.lock("/W/B1"), ben.lock("/W/B1"), ben.lock("/W/B2")], ["", "", ""]);
}

#[test]
fn a_group_counts_as_finished_once_its_threshold_is_reached() {
    let (_server, ana) = site(&TWO_OF_THREE);
    ana.task("/W/A1", "done");
    assert_eq!(ana.progress("/W"), 33.3);
    ana.task("/W/A3", "done");
    assert_eq!(ana.progress("/W"), 100.0);
    ana.run(&["confirm", "/W"]);
    ana.commit();
}

#[test]
fn a_grouped_task_that_is_not_necessary_can_still_be_finished() {
    let (_server, ana) = site(&TWO_OF_THREE);
    ["/W/A1", "/W/A2"].iter().for_each(|task| _ = ana.task(task, "done"));
    let spare = &ana.run(&["show", "/W/A3"])["work"];
    assert!(spare["need"] == "spare" && spare["result"].is_null(), "{spare}");
    let finished = ana.task("/W/A3", "done");
    assert!(finished["need"] == "spare" && finished["result"]["value"] == "done", "{finished}");
}

#[test]
fn without_its_siblings_a_grouped_task_counts_as_a_regular_one_until_the_server_has_judged() {
    let (server, ana) = site(&TWO_OF_THREE);
    ana.task("/W/A1", "done");
    ana.commit();
    let ben = server.device("ben", "/W/A2");
    ben.task("/W/A2", "done");
    assert_eq!(ben.progress("/W"), 66.7);
    ben.commit();
    assert_eq!(ben.progress("/W"), 100.0);
}

#[test]
fn one_of_three_grouped_predecessors_unlocks_the_successor_and_locks_the_others() {
    let (server, ana) = site(&[
        "/W Work package",
        "/W/A1 Check task | Group=A",
        "/W/A2 Check task | Group=A",
        "/W/A3 Check task | Group=A",
        "/B Check task | after=/W/A1 | after=/W/A2 | after=/W/A3",
    ]);
    let (ben, far) = (server.device("ben", "/"), server.device("ben", "/B"));
    assert!(ana.lock("/B").starts_with("Waits for"));
    ana.task("/W/A2", "done");
    assert_eq!(
        ["/B", "/W/A1", "/W/A3"].map(|task| ana.lock(task)),
        ["", "No longer necessary", "No longer necessary"]
    );
    // Ben does another before he hears of that, and his work is not turned away.
    ben.task("/W/A1", "done");
    [&ana, &ben, &far].iter().for_each(|device| device.commit());
    assert_eq!(far.lock("/B"), "");
}
