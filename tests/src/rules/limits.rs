//! Scripts that run away, fail, or reach for what they may not have.

use serde_json::json;

use super::{V1, apply, valves};
use crate::support::http::Integrator;

#[test]
fn a_script_that_runs_away_or_fails_is_stopped_on_both_sides_and_changes_nothing() {
    let cases = [
        ("loop {}", "It runs too long"),
        ("loop { try { loop {} } catch {} }", "It runs too long"),
        (r#"let text = "x"; text.pad(200000, 'x'); loop { text.to_upper(); }"#, "It runs too long"),
        ("down(1);", "Its functions call each other too deeply"),
        (r#"let text = "x"; loop { text += text; }"#, "It needs too much memory"),
        ("let all = []; all.pad(9_000_000_000, 1);", "It needs too much memory"),
        ("blob(9_000_000_000);", "It needs too much memory"),
        (
            r#"let text = "x"; text.pad(200000, 'x'); let other = text; text.replace("x", other);"#,
            "It needs too much memory",
        ),
        ("sleep(100);", "A script cannot sleep"),
        (r#"import "valve" as other;"#, "Module not found: valve"),
        ("this.Edit = 1;", "Valve has no property “Edit”"),
        (r#"this.Edits = "many";"#, "Edits takes a whole number"),
        ("1 / 0;", "Division by zero"),
    ];
    let lines: String = cases
        .iter()
        .enumerate()
        .map(|(number, (code, _))| format!("if value == `S-{number}` {{ {code} }}\n"))
        .collect();
    let script = format!(
        "fn changed(name, old, value) {{ this.Description = `begun`;\n{lines}}}\nfn down(depth) {{ 1 + down(depth + 1) }}"
    );
    let server = valves();
    apply(&server, &format!("[scripts]\n'equipment.rhai' = '''{script}'''"));
    let (ana, root) = (server.device("ana", "/"), Integrator::admin(&server));
    let (before, route) = root.find(V1);
    for (number, (code, cause)) in cases.iter().enumerate() {
        let line = if code.starts_with("down") { cases.len() + 3 } else { number + 2 };
        let (words, value) = (
            format!("The script equipment.rhai failed in line {line}: {cause}"),
            format!("S-{number}"),
        );
        ana.attempt(&["set", V1, "Seal number", &value]).assert_fails(1, &words);
        let (status, answer) = root.call(
            "PATCH",
            &route,
            json!({ "version": before["version"], "values": { "Seal number": value } }),
        );
        assert!(
            status == 400 && answer["error"].as_str().unwrap().starts_with(&words),
            "{code}: {answer}"
        );
    }
    assert_eq!([ana.run(&["changes"]), root.find(V1).0], [json!([]), before]);
}

#[test]
fn endless_reactions_a_check_that_writes_and_a_fault_in_the_library_are_named() {
    let server = valves();
    let ana = server.device("ana", "/");
    for (file, script, words) in [
        (
            "equipment",
            "fn changed(name, old, value) { this.Edits += 1; }",
            "reacts to its own changes without end",
        ),
        (
            "equipment",
            "fn saved() { this.create(`Valve`, `A`); this.create(`Valve`, `B`); }",
            "reacts to its own changes without end",
        ),
        (
            "equipment",
            "fn before_save() { this.Edits = 5; }",
            "line 1: This function may look, but not change anything",
        ),
        (
            "library",
            "fn percent(part, whole) {\nif part > 1.5 { today(); } 1 }",
            "library.rhai failed in line 2: A computed property may use only",
        ),
    ] {
        apply(&server, &format!("[scripts]\n'{file}.rhai' = '''{script}'''"));
        ana.run(&["sync"]);
        ana.attempt(&["set", V1, "Closes at", "5"]).assert_fails(1, words);
        assert_eq!(ana.run(&["changes"]), json!([]));
    }
}
