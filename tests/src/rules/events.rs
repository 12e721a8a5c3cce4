//! Each event, as scripts hear of it.

use serde_json::json;

use super::apply;
use crate::support::http::Integrator;
use crate::support::programs::{Program, Server};

/// Its scripts note what they hear on `/Log`.
fn listening() -> Server {
    let heard = |file: &str, (event, parameters): &(&str, &str)| {
        let said: String = parameters
            .split(", ")
            .filter(|name| !name.is_empty())
            .map(|name| format!(" ${{{name}}}"))
            .collect();
        format!("fn {event}({parameters}) {{ library::note(`{file}${{this}} {event}{said}`); }}\n")
    };
    let events = [
        ("created", ""),
        ("deleted", ""),
        ("restored", ""),
        ("changed", "name, old, value"),
        ("reference_changed", "name, old, value"),
        ("referenced_by", "source, name"),
        ("no_longer_referenced_by", "source, name"),
        ("relation_added", "link"),
        ("relation_removed", "link"),
        ("added_to_relation", "link"),
        ("removed_from_relation", "link"),
        ("document_available", "document"),
        ("document_updated", "document"),
        ("imported", "source"),
    ];
    let (base, own) = (
        heard("base ", &events[0]),
        events.iter().map(|event| heard("", event)).collect::<String>(),
    );
    let model = format!(
        r#"
        [[class]]
        name = "Thing"
        script = "thing.rhai"
        [[class]]
        name = "Pump"
        base = "Thing"
        script = "pump.rhai"
        properties = [{{ name = "Spare", type = "reference" }}, {{ name = "Flow", type = "integer" }}]
        [[relation]]
        name = "Feeds"
        [content]
        "/Log" = [{{ name = "A", class = "Pump" }}, {{ name = "B", class = "Pump" }}]
        [scripts]
        "thing.rhai" = '''{base}'''
        "pump.rhai" = '''{own} fn before_save() {{ if this.Flow > 99 {{ refuse("Too much"); }} }}'''
        "library.rhai" = '''
        fn note(text) {{ let log = find("/Log"); log.Description = `${{log.Description ?? ""}}${{text}};`; }}
        fn import_started(source) {{ note(`started ${{source}}`); }}
        fn import_finished(source, counts) {{ note(`finished with ${{counts.created}}`); }}
        '''"#
    );
    let server = Server::empty();
    apply(&server, &model);
    server
}

fn log(device: &Program) -> String {
    device.run(&["show", "/Log"])["description"].as_str().unwrap().into()
}

#[test]
fn each_event_reaches_its_object_and_a_bases_script_first() {
    let server = listening();
    let ana = server.device("ana", "/");
    let [first, second] = ["1", "2"].map(|text| ana.file(&format!("{text}/note.txt"), text));
    for (command, heard) in [
        (&["create", "/Log", "--class", "Pump", "--name", "C"][..], "base C created;C created;"),
        (&["set", "/Log/A", "Flow", "5"], "A changed Flow  5;"),
        (
            &["set", "/Log/A", "Spare", "/Log/B"],
            "A changed Spare  B;A reference_changed Spare  B;B referenced_by A Spare;",
        ),
        (
            &["set", "/Log/A", "Spare", "/Log/C"],
            "A changed Spare B C;A reference_changed Spare B C;B no_longer_referenced_by A Spare;C referenced_by A Spare;",
        ),
        (
            &["create", "/Log/A", "--class", "Feeds", "--name", "L", "--set", "Target=/Log/B"],
            "A relation_added L;B added_to_relation L;",
        ),
        (&["delete", "/Log/A/L"], "A relation_removed L;B removed_from_relation L;"),
        (&["attach", "/Log/A", &first], "A document_available note.txt;"),
        (&["document", "revise", "/Log/A/note.txt", &second], "A document_updated note.txt;"),
        (&["delete", "/Log/B"], "B deleted;"),
        (&["restore", "/Log/B"], "B restored;"),
    ] {
        let before = log(&ana);
        ana.run(command);
        assert_eq!(log(&ana).strip_prefix(&before), Some(heard), "{command:?}");
        assert_eq!(ana.run(&["sync"])["rejected"], 0);
        assert_eq!(
            log(&ana).strip_prefix(&before),
            Some(heard),
            "the server has reacted to {command:?} too"
        );
    }
}

#[test]
fn an_import_has_its_stages_and_stops_as_a_whole_at_a_refusal() {
    let server = listening();
    let (admin, root) = (&server.admin, Integrator::admin(&server));
    let import = |csv| {
        admin.attempt(&[
            "import",
            &admin.file("new.csv", csv),
            "--class",
            "Pump",
            "--under",
            "/Log",
        ])
    };
    import("tag,Flow\nD,1\nE,100\n").assert_fails(1, "Nothing is imported. E: Too much");
    assert_eq!(root.find("/Log").0["children"], json!(2));
    assert_eq!(import("tag,Flow\nD,1\n").status, 0);
    assert_eq!(
        log(&server.device("ana", "/")),
        "started new;D imported new;base D created;D created;finished with 1;"
    );
}
