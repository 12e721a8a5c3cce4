//! The manual's actions, from the command line, the REST API and jobs.

use serde_json::json;

use super::{V1, V2, each, valves};
use crate::support::eventually;
use crate::support::http::Integrator;

#[test]
fn an_action_runs_offline_once_all_its_objects_have_passed() {
    let mut server = valves();
    let ana = server.device("ana", "/");
    server.stop();
    assert_eq!(
        [ana.names(&["actions", V1]), ana.names(&["actions", V2])],
        [vec!["postpone"], vec![]]
    );
    for (argument, words) in [
        ("Months=13", "V-1: A test can wait a year"),
        ("Months=x", "takes a whole number"),
        ("Weeks=1", "no parameter “Weeks”"),
    ] {
        ana.attempt(&["run", "postpone", V1, "--arg", argument]).assert_fails(1, words);
    }
    let both = ana.attempt(&["run", "postpone", V1, V2]);
    both.assert_fails(1, "V-2: “Postpone the test” does not apply here");
    assert_eq!(
        [&both.json["succeeded"], &both.json["failed"], &ana.run(&["changes"])],
        [&json!(0), &json!(1), &json!([])]
    );

    assert_eq!(ana.attempt(&["run", "postpone", V1, V2, "--skip-failing"]).json["succeeded"], 1);
    let done = ana.run(&["run", "Postpone the test", V1, "--arg", "months=3"]);
    assert_eq!(each(&done["results"], "answer"), ["Now on 2031-05-28"]);
    server.start();
    ana.run(&["sync"]);
    let ben = server.device("ben", "/");
    assert_eq!(
        [ben.value(V1, "Next test"), ben.value(V1, "Edits")],
        [json!("2031-05-28"), json!(2)]
    );
}

#[test]
fn an_action_for_a_group_runs_on_the_server_and_is_an_endpoint() {
    let mut server = valves();
    server.admin.run(&["group", "add", "Planners", "ana"]);
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, V2));
    assert_eq!(
        [ana.names(&["actions", "/"]), ben.names(&["actions", "/"])],
        [vec!["due_soon"], vec![]]
    );
    let command = ["run", "due_soon", "--arg", "Before=2032-01-01"];
    assert_eq!(each(&ana.run(&command)["results"], "answer"), [r#"{"valves":["V-1"]}"#]);
    ben.attempt(&command).assert_fails(1, "You may not run");

    let call = json!({ "name": "due_soon", "arguments": { "Before": "2032-01-01" } });
    let [as_ana, as_ben] = ["ana", "ben"].map(|user| Integrator::of(&server, user));
    assert_eq!(each(&as_ana.get("actions"), "name"), ["due_soon"]);
    assert_eq!(
        as_ana.call("POST", "actions", call.clone()).1["results"][0]["answer"],
        json!({ "valves": ["V-1"] })
    );
    let (status, refused) = as_ben.call("POST", "actions", call);
    assert_eq!((status, &refused["failed"]), (422, &json!(1)));
    let postpone = |objects| {
        as_ben
            .call(
                "POST",
                "actions",
                json!({ "name": "postpone", "objects": objects, "arguments": { "Months": 2 } }),
            )
            .1["succeeded"]
            .clone()
    };
    assert_eq!([postpone(json!([V1, V2])), postpone(json!([V1, V1]))], [0, 1]);
    assert_eq!(as_ben.find(V1).0["values"]["Next test"], "2031-03-31");
    server.stop();
    assert_eq!(ana.attempt(&command).status, 3);
}

#[test]
fn a_workflow_command_runs_the_action_that_it_names() {
    let server = valves();
    let admin = &server.admin;
    let parameters = [("Password", "secret"), ("Object", V1), ("Months", "2")]
        .map(|(key, value)| format!(r#"<Parameter Key="{key}" Value="{value}" />"#));
    let file = admin.file(
        "run.command",
        format!(
            r#"<Commands><Workflow Name="postpone">{}</Workflow></Commands>"#,
            parameters.concat()
        ),
    );
    let id = admin.run(&["job", "add", &file])["id"].to_string();
    let job = eventually(|| {
        Some(admin.run(&["job", "show", &id]))
            .filter(|job| job["state"] == "succeeded")
            .ok_or("it does not succeed".into())
    })
    .to_string();
    assert!(job.contains("V-1: Now on 2031-03-31") && !job.contains("secret"), "{job}");
    assert_eq!(server.device("ana", "/").value(V1, "Next test"), "2031-03-31");
}
