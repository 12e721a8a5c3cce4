//! Results on their way to the server: in part, reverted, or late.

use serde_json::json;

use super::site;

const WRITING: [&str; 3] =
    ["/P Pump | Gap=1", "/P/W Work package", "/P/W/A Measurement task | Writes to=Gap"];
const CHAIN: [&str; 4] = [
    "/W Work package",
    "/W/A Check task",
    "/W/B Check task | after=/W/A",
    "/C Check task | after=/W/B",
];

#[test]
fn a_result_and_what_it_writes_are_reverted_and_committed_together() {
    let (server, ana) = site(&WRITING);
    ana.run(&["set", "/P", "Gap", "2"]);
    ana.task("/P/W/A", "7");
    ana.run(&["revert", "/P/W/A"]);
    assert_eq!(ana.value("/P", "Gap"), 2.0);
    for (value, part) in [(3.0, "/P/W/A"), (4.0, "/P")] {
        ana.task("/P/W/A", &value.to_string());
        ana.run(&["sync", part]);
        assert_eq!(
            (ana.run(&["changes"]), server.device("ben", "/").value("/P", "Gap")),
            (json!([]), json!(value))
        );
    }
}

#[test]
fn what_a_result_writes_counts_only_if_the_result_does() {
    for (choice, gap) in [("theirs", 1.0), ("mine", 4.0)] {
        let (server, ana) = site(&WRITING);
        let ben = server.device("ben", "/");
        ana.task("/P/W/A", "na");
        ana.commit();
        ben.task("/P/W/A", "4");
        ben.run(&["sync"]);
        ana.commit();
        assert_eq!(ana.value("/P", "Gap"), 1.0);
        ben.run(&["resolve", "/P/W/A", "Result", "--keep", choice]);
        [&ben, &ana].iter().for_each(|device| device.commit());
        assert_eq!(ana.value("/P", "Gap"), gap);
    }
}

#[test]
fn committing_a_reset_alone_takes_along_the_results_that_came_before_it() {
    let (_server, ana) = site(&CHAIN);
    [("/W/A", "done"), ("/W/B", "done"), ("/C", "done"), ("/W/A", "reset")]
        .iter()
        .for_each(|(task, result)| _ = ana.task(task, result));
    ana.run(&["sync", "/W/A"]);
    ana.commit();
}

#[test]
fn planning_after_a_result_does_not_turn_it_down_even_on_a_new_task() {
    let (_server, ana) = site(&CHAIN);
    ana.run(&["create", "/W", "--class", "Check task", "--name", "New"]);
    ana.run(&["sequence", "/W/B", "--after", "/W/A", "--remove"]);
    for task in ["/W/New", "/W/B"] {
        ana.task(task, "done");
        ana.run(&["sequence", task, "--after", "/W/A"]);
    }
    ana.commit();
}

#[test]
fn a_change_that_later_work_relies_on_is_not_reverted_alone() {
    let (_server, ana) = site(&CHAIN);
    ["/W/A", "/W/B"].iter().for_each(|task| _ = ana.task(task, "done"));
    ana.refuses(&["revert", "/W/A"], "Later work on B");
    ana.run(&["confirm", "/W"]);
    ana.refuses(&["revert", "/W/B"], "Later work on W");
    ana.commit();
    ana.run(&["revoke", "/W"]);
    ana.task("/W/A", "na");
    ana.refuses(&["revert", "/W"], "Later work on A");
    assert_eq!(ana.run(&["revert", "/W", "--recursive"])["reverted"], 2);
}

#[test]
fn a_confirmation_covers_no_finding_that_it_has_not_seen() {
    let (server, ana) = site(&["/W Work package", "/W/A Inspection task"]);
    ana.task("/W/A", "yes");
    ana.commit();
    let ben = server.device("ben", "/");
    ana.run(&["confirm", "/W"]);
    ben.task("/W/A", "no");
    ben.commit();
    assert_eq!(ana.run(&["sync"])["rejected"], 1);
    ana.run(&["confirm", "/W"]);
    ana.commit();
}

#[test]
fn a_calculation_whose_inputs_were_corrected_holds_up_the_confirmation() {
    let (_server, ana) = site(&[
        "/W Work package",
        "/W/A Measurement task | Key=a",
        "/W/B Calculation task | Expression=a * 2",
    ]);
    [("/W/A", "1"), ("/W/B", "done"), ("/W/A", "2")]
        .iter()
        .for_each(|(task, result)| _ = ana.task(task, result));
    ana.refuses(&["confirm", "/W"], "inputs of B have changed");
    assert_eq!(ana.task("/W/B", "done")["outdated"], false);
    ana.run(&["confirm", "/W"]);
}

#[test]
fn a_table_that_is_imported_as_a_kind_of_task_gives_tasks() {
    let (server, ana) = site(&["/W Work package", "/T Work package template", "/T/A Check task"]);
    let table = server.admin.file("tasks.csv", "id,name,Unit,Maximum\n1,Gap,mm,2\n2,Play,mm,3\n");
    server.admin.run(&["import", &table, "--under", "/W", "--class", "Measurement task"]);
    ana.commit();
    assert_eq!(ana.task("/W/Gap", "2.5")["finding"], true);
    assert_eq!(ana.progress("/W"), 50.0);
    ana.refuses(&["sequence", "/W/Play", "--after", "/T/A"], "part of a template");
}
