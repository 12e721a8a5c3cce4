//! UBIK's XML mappings.

use serde_json::{Value as Json, json};

use super::{counts, everything, project};
use crate::support::examples;
use crate::support::programs::{Outcome, Program, Server};

/// The same classes for both directions.
fn mapping(admin: &Program, attributes: &str, classes: &str) -> String {
    let sections =
        ["Import", "Export"].map(|name| format!("<{name} {attributes}>{classes}</{name}>"));
    admin.file("map.xml", format!("<UbikXMLMap>{}</UbikXMLMap>", sections.concat()))
}

fn import(admin: &Program, map: &str, data: &str) -> Outcome {
    admin.attempt(&[
        "import",
        &admin.file("data.xml", format!("<UbikXMLData>\n{data}</UbikXMLData>")),
        "--mapping",
        map,
    ])
}

fn export(admin: &Program, object: &str, map: &str) -> String {
    admin.run(&["export", object, "--mapping", map, "--out", &admin.at("out.xml")]);
    std::fs::read_to_string(admin.at("out.xml")).unwrap()
}

fn named(admin: &Program, name: &str) -> Json {
    everything(admin)
        .as_array()
        .unwrap()
        .iter()
        .find(|one| one["name"] == name)
        .expect(name)
        .clone()
}

#[test]
fn an_export_imported_into_an_empty_project_exports_the_same_file_with_its_relations() {
    let server = Server::demo();
    let ana = server.device("ana", "/700 Sludge");
    ana.run(&[
        "set",
        "/700 Sludge/710 Washwater recovery/P-714",
        "Remarks",
        " <a> & \"b\"\r\n\tc ",
    ]);
    ana.run(&["sync"]);
    let manual = examples("xml", "xml").remove(0);
    let (_, classes) = manual.split_once(r#"<Export DataEnvelope="Plant">"#).unwrap();
    let classes = classes
        .split("</Export>")
        .next()
        .unwrap()
        .replace("<Object><Item /></Object>", "<Object><Item /><Gauge /></Object>");
    let classes = classes.replace(
        "</installed>",
        "</installed><note>Remarks</note><at>POSITION</at><on>In service</on>",
    ) + r#"<Gauge MetaClass="Instrument"><Identifier><id UsesGuid="1" /></Identifier><Property><n>NAME</n></Property>
             <Reference><of TargetType="Item">Measures</of></Reference></Gauge>"#;
    let map = mapping(&server.admin, "DataEnvelope='Plant'", &classes);
    let first = export(&server.admin, "/", &map);
    assert!(
        first.contains("<line>WW-713</line>") && first.contains(r#"<of tag="P-121" />"#),
        "{first}"
    );

    let empty = project();
    let command = ["import", &server.admin.at("out.xml"), "--mapping", &map];
    let created = empty.run(&command)["created"].clone();
    assert_eq!(export(&empty, "/", &map), first);
    assert_eq!(
        [&empty, &server.admin].map(|admin| counts(&admin.run(&command))),
        [0, 1].map(|_| json!([0, 0, created, 0]))
    );
}

#[test]
fn identifiers_join_by_and_or_and_guid() {
    let admin = project();
    let class = |flag| {
        format!(
            r#"<P MetaClass="Pump"><Identifier><g UsesGuid="1">ID</g><a>A</a><b {flag}>B</b></Identifier><Property><v>V</v></Property></P>"#
        )
    };
    let (and, guid) = (mapping(&admin, "", &class("")), "0b0e7a52-7a5c-4bb0-9d55-0e6f7c1d2a11");
    let data = format!(r#"<P a="1" b="x"/><P><a>1</a><b>y</b></P><P g="{guid}" a="2" b="z"/>"#);
    assert_eq!(counts(&import(&admin, &and, &data).json), json!([3, 0, 0, 0]));
    assert_eq!(named(&admin, "2")["id"], guid);
    assert_eq!(
        counts(&import(&admin, &and, &format!(r#"<P g="{guid}" a="3" b="z"/>"#)).json),
        json!([0, 1, 0, 0])
    );
    import(&admin, &and, r#"<P a="1"/>"#).assert_fails(1, "line 2: <P> lacks an identifier");

    import(&admin, &and, r#"<P a="4" b="z" v="1"/><P a="4" b="z" v="2"/>"#)
        .assert_fails(0, "its second V is left out");
    assert_eq!(named(&admin, "4")["values"]["V"], "1");

    let or = mapping(&admin, "", &class("LogicalAND=”0”"));
    assert_eq!(counts(&import(&admin, &or, r#"<P b="y" v="7"/>"#).json), json!([0, 1, 0, 0]));
    import(&admin, &or, "\n<P a='1'/>").assert_fails(1, "line 3: “1” fits 2 objects");
}

#[test]
fn the_hierarchy_gives_references_and_relations_and_an_export_leaves_those_out() {
    let admin = project();
    let classes = r#"<H MetaClass="Hall"><Identifier><n>NAME</n></Identifier><Object><P/></Object></H>
        <P MetaClass="Pump"><Identifier><n>NAME</n></Identifier>
          <Reference><hall TargetType="H" UseHierarchy="1">Hall</hall><spare TargetType="P">Spare</spare></Reference>
          <Relation><in TargetType="H" Name="Serves" UseHierarchy="1"><Property><share>Share</share></Property></in></Relation></P>"#;
    let data = r#"<H n="North"><P n="1"><in n="ignored"><share>40</share></in><spare>2</spare><odd/></P><P n="2"><spare n="9"/></P></H>"#;
    import(&admin, &mapping(&admin, "EvaluateReferences='0' EvaluateRelations='0'", classes), data);
    assert_eq!(
        (named(&admin, "1")["values"].clone(), everything(&admin).as_array().unwrap().len()),
        (json!({}), 3)
    );

    let map = mapping(&admin, "EvaluateUTS='1'", classes);
    let outcome = import(&admin, &map, data);
    outcome.assert_fails(0, "<spare> is left out: “9” is not in the project");
    outcome.assert_fails(0, "<odd> in <P> is not mapped");
    let [hall, spare] = ["North", "2"].map(|name| named(&admin, name)["id"].clone());
    assert_eq!(named(&admin, "1")["values"], json!({ "Hall": hall, "Spare": spare }));
    assert_eq!(named(&admin, "Serves North")["values"], json!({ "Target": hall, "Share": "40" }));
    assert_eq!(everything(&admin).as_array().unwrap().len(), 5);

    let nested = export(&admin, "/North", &map);
    assert!(
        nested.contains(r#"<H n="North" UTS="20"#)
            && !nested.contains("<hall")
            && !nested.contains("<in"),
        "{nested}"
    );
    assert!(export(&admin, "/North/2", &map).contains(r#"<hall n="North" />"#));
}

#[test]
fn properties_take_constants_indexes_and_validation() {
    let server = Server::empty();
    let admin = &server.admin;
    let model = "[[class]]\nname = 'Tank'\nuid = '11111111-2222-3333-4444-555555555555'\nproperties = [
        { name = 'Text', type = 'text', languages = ['de', 'en'] }, { name = 'Level', type = 'number', stamped = true }]";
    admin.run(&["model", "apply", &admin.file("model.toml", model)]);
    let map = |validate| {
        mapping(
            admin,
            "",
            &format!(
                r#"<T MetaClass="UID:11111111-2222-3333-4444-555555555555"><Identifier><n>NAME</n></Identifier>
          <Property><d Value="Fix">DESCR</d><en Index="1">Text</en><l Validate="{validate}">Level</l></Property></T>"#
            ),
        )
    };
    let data = |level| format!("<T n='T-1'><d>other</d><en>Lime</en><l>{level}</l></T>");
    import(admin, &map(1), &data("1,5"));
    let tank = named(admin, "T-1");
    assert_eq!(
        json!([tank["description"], tank["values"]]),
        json!(["Fix", { "Text[en]": "Lime", "Level": 1.5 }])
    );
    assert!(export(admin, "/", &map(1)).contains("<l>1.5</l>"));
    import(admin, &map(0), &data("2"));
    assert!(
        !export(admin, "/", &map(1)).contains("<l>")
            && export(admin, "/", &map(0)).contains("<l>2</l>")
    );

    let ana = server.device("ana", "/");
    ana.run(&["set", "/T-1", "Level", "3"]);
    ana.run(&["sync"]);
    import(admin, &map(1), &data("2")).assert_fails(0, "Level stays “3”");
    import(admin, &map(1), &data("much")).assert_fails(1, "Level takes a number, not “much”");
}

#[test]
fn a_faulty_mapping_or_file_is_refused_with_its_cause() {
    let admin = project();
    let sound = "<P MetaClass='Pump'><Identifier><n>NAME</n></Identifier></P>";
    for (classes, fault) in [
        ("<P><Identifier><n>NAME</n></Identifier></P>", "<P>: It needs the attribute MetaClass"),
        ("<P MetaClass='Pump'/>", "needs an <Identifier>"),
        (&sound.replace("<n>", "<n UseGuid='1'>"), "It has no attribute UseGuid"),
        (&sound.replace("</P>", "<Object><Q/></Object></P>"), "There is no mapping <Q>"),
        (&sound.repeat(2), "mapped twice"),
    ] {
        import(&admin, &mapping(&admin, "", classes), "").assert_fails(1, fault);
    }
    let map = mapping(&admin, "", sound);
    import(&admin, &map, "<P n='1'>").assert_fails(1, "not well-formed");
    let mixed =
        admin.file("b.xml", b"<UbikXMLData><P n='S\xc3\xbcd'/>\n<P n='\xe4'/></UbikXMLData>");
    admin.attempt(&["import", &mixed, "--mapping", &map]).assert_fails(1, "Line 2 is not UTF-8");
    let entity = admin.file(
        "a.xml",
        "<!DOCTYPE a [<!ENTITY b SYSTEM 'map.xml'>]><UbikXMLData><P n='&b;'/></UbikXMLData>",
    );
    admin
        .attempt(&["import", &entity, "--mapping", &map])
        .assert_fails(1, "may not have a DOCTYPE");
    admin
        .attempt(&["export", "/", "--mapping", &map])
        .assert_fails(1, "names the class Pump, which the project does not have");
    assert_eq!(admin.run(&["model", "list"]), json!([]));
}
