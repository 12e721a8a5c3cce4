//! What users may see and do, on every route.

use serde_json::{Value as Json, json};
use walkdown_protocol::{Answer, LOGIN_ROUTE, ROUTES};

use crate::support::programs::{PASSWORD, Program, Server};

const REGISTER: &str =
    "tag,area,flow,cost\nP-1,North,10,771001\nVault,South,20,771002\nSafe,South,30,771003\n";
const P1: &str = "/North/P-1";
const VAULT: &str = "/South/Vault";
/// The SHA-256 of `abc`, which is `YWJj` in Base64.
const PLAN_HASH: &str = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

fn plant() -> Server {
    let server = Server::empty();
    server.admin.run(&[
        "import",
        &server.admin.file("Equipment.csv", REGISTER),
        "--group-by",
        "area",
    ]);
    server
}

fn stored_bytes(device: &Program) -> String {
    let files = std::fs::read_dir(device.path().join("replicas")).unwrap().flatten();
    String::from_utf8_lossy(
        &files.flat_map(|file| std::fs::read(file.path()).unwrap()).collect::<Vec<_>>(),
    )
    .into_owned()
}

/// Posts like a device that ignores every rule. Gives the status and the reply as text.
fn post(server: &Server, route: &str, token: Option<&str>, body: &Json) -> (u16, String) {
    let http = crate::support::http::client();
    let mut request = http.post(format!("{}{route}", server.url())).body(body.to_string());
    if let Some(token) = token {
        request = request.bearer_auth(token);
    }
    let response = request.send().unwrap();
    let (status, bytes) = (response.status().as_u16(), response.bytes().unwrap());
    let Ok(frame) = zstd::decode_all(&*bytes) else {
        return (status, String::from_utf8_lossy(&bytes).into());
    };
    let answer = Answer::<Json>::decode(&frame).unwrap();
    let objects =
        answer.objects.iter().map(|object| format!("{} {:?}", object.name, object.record.fields()));
    (
        status,
        format!(
            "{} {:?} {:?} {:?}",
            answer.reply,
            answer.setup,
            answer.records,
            objects.collect::<Vec<_>>()
        ),
    )
}

/// Requests to a route that aim at the vault.
fn attempts(route: &str, vault: &Json, north: &Json, class: &Json) -> Vec<Json> {
    let top = json!({ "root": uuid::Uuid::nil() });
    let file = json!({ "hash": PLAN_HASH, "size": 3 });
    let change = |object: &Json, effect| json!({ "id": uuid::Uuid::new_v4(), "object": object, "effect": effect, "made_at": "2026-01-01T00:00:00Z" });
    let set = |field: Json, base: Json, value: Json| {
        change(
            vault,
            json!({ "set": { "field": field, "base": { "version": 0, "value": base }, "value": value } }),
        )
    };
    match route.rsplit('/').next().unwrap() {
        "resolve" => vec![json!({ "path": VAULT })],
        "estimate" | "fetch" => {
            vec![json!({ "scope": top }), json!({ "scope": { "root": vault } })]
        }
        "pull" => vec![json!({ "after": 0, "since": 0, "scopes": [top, { "root": vault }] })],
        "push" => vec![json!({ "changes": [
            set(json!({ "trait": "note" }), Json::Null, json!({ "text": "mine now" })),
            set(json!("deleted"), json!({ "boolean": false }), json!({ "boolean": true })),
            set(json!("parent"), Json::Null, json!({ "reference": north })),
            change(&json!(uuid::Uuid::new_v4()), json!({ "create": { "parent": vault, "class": class, "name": "X", "values": [] } })),
        ] })],
        "query" => [json!({}), json!({ "under": vault }), json!({ "deleted": "include", "groups": [{ "field": "cost" }, { "field": "Name" }] })]
            .map(|query| json!({ "query": query, "clock": { "now": "2026-01-01T00:00:00Z", "offset": 0 } })).into(),
        "upload" => vec![json!({ "content": file, "offset": 0, "bytes": "" })],
        "file" => [vault, north].map(|object| json!({ "object": object, "content": file, "offset": 0 })).into(),
        "wait" => vec![json!({ "after": 0 })],
        "hold" => vec![json!({ "root": vault, "held": true })],
        "import" => vec![json!({ "source": "x", "bytes": "dGFnClgK", "choices": {}, "under": vault, "dry_run": false })],
        "action" => vec![json!({ "call": { "action": "tamper", "objects": [vault], "arguments": [], "dry_run": false } })],
        "inbox" => vec![json!({ "edits": [{ "watch": [{ "branch": vault }, "x"] }] })],
        "live" => vec![json!({ "object": vault })],
        "logout" | "templates" => vec![json!({})],
        other => panic!("the route {other} is not tried here"),
    }
}

#[test]
fn no_route_lets_a_stranger_a_viewer_or_a_user_of_another_branch_overstep() {
    let server = plant();
    let admin = &server.admin;
    admin.run(&["user", "add", "vic", "--role", "viewer"]);
    admin.run(&["rights", "deny", "view", "--to", "user:ben"]);
    admin.run(&["rights", "allow", "view", "--to", "user:ben", "--branch", "/North"]);
    let model = "[[class]]\nname = 'Equipment'\nproperties = [{ name = 'plan', type = 'file' }]
        script = 'e.rhai'
        actions = [{ name = 'tamper' }]
        [scripts]
        'e.rhai' = 'fn tamper() { this.set_trait(`note`, `mine now`); this.Name }'";
    admin.run(&["model", "apply", &admin.file("model.toml", model)]);
    let ana = server.device("ana", "/");
    ana.run(&["set", VAULT, "plan", &ana.file("plan.txt", "abc")]);
    ana.run(&["set", VAULT, "flow", "880088"]);
    ana.run(&["sync"]);
    let [vault, north] = [VAULT, "/North"].map(|path| ana.run(&["show", path])["id"].clone());
    admin.run(&["backup", &admin.at("backup")]);
    let file = rusqlite::Connection::open(admin.at("backup")).unwrap();
    let class = json!(
        file.query_row("SELECT class FROM objects WHERE name = 'Vault'", [], |row| row
            .get::<_, u32>(0))
            .unwrap()
    );

    for user in [None, Some("vic"), Some("ben")] {
        let mut heard = String::new();
        for route in ROUTES {
            for request in attempts(route, &vault, &north, &class) {
                let login =
                    json!({ "user": user, "password": PASSWORD, "device": uuid::Uuid::new_v4() });
                let token = user.map(|_| {
                    serde_json::from_str::<Json>(&post(&server, LOGIN_ROUTE, None, &login).1)
                        .unwrap()
                });
                let token = token.as_ref().map(|reply| reply["token"].as_str().unwrap());
                let (status, reply) = post(&server, route, token, &json!({ "request": request }));
                assert_eq!(status == 401, user.is_none(), "{user:?} {route}: {reply}");
                assert!(
                    !reply.contains("malformed") && !reply.contains("accepted"),
                    "{user:?} {route}: {reply}"
                );
                heard += &reply;
            }
        }
        assert_eq!(heard.contains("P-1"), user.is_some());
        for hidden in
            ["Vault", "Safe", "South", "880088", "771002", "YWJj", vault.as_str().unwrap()]
        {
            assert_eq!(heard.contains(hidden), user == Some("vic"), "{user:?} and {hidden}");
        }
    }
    assert_eq!(
        (ana.run(&["sync"])["pulled"].clone(), admin.run(&["checkout", "list"])),
        (json!(0), json!([]))
    );
}

#[test]
fn what_is_hidden_never_reaches_the_device_and_a_new_right_brings_old_objects() {
    let server = plant();
    let admin = &server.admin;
    admin.run(&["group", "add", "Guards", "ana"]);
    admin.run(&["rights", "deny", "view", "--to", "role:editor", "--branch", "/South"]);
    admin.run(&["rights", "allow", "view", "--to", "group:guards", "--branch", VAULT]);
    admin.run(&["rights", "deny", "view", "--to", "everyone", "--property", "cost"]);
    let ben = server.device("ben", "/");
    assert_eq!(ben.names(&["ls", "--recursive"]), ["North", "P-1"]);
    assert_eq!(
        ben.run(&["show", P1])["values"],
        json!({ "tag": "P-1", "area": "North", "flow": 10 })
    );
    assert!(ben.names(&["search", "771001"]).is_empty());
    assert!(stored_bytes(&ben).contains("P-1") && !stored_bytes(&ben).contains("Vault"));
    ben.attempt(&["download", VAULT]).assert_fails(1, "There is no /South/Vault");
    ben.attempt(&["set", P1, "cost", "1"]).assert_fails(1, "A trait cannot hide the property cost");

    admin.run(&["group", "add", "guards", "ben"]);
    ben.run(&["sync"]);
    assert_eq!(ben.names(&["ls", "--recursive"]), ["North", "P-1", "South", "Vault"]);

    ben.run(&["set", VAULT, "flow", "21"]);
    admin.run(&["group", "remove", "guards", "ben"]);
    assert_eq!(ben.run(&["sync"])["rejected"], 1);
    let change = ben.run(&["changes"])[0].clone();
    assert_eq!((ben.names(&["ls", "--recursive"]).len(), &change["mine"]), (2, &json!(21)));
    ben.run(&["revert", change["object"].as_str().unwrap()]);
    assert!(ben.names(&["search", "vault"]).is_empty());
}

#[test]
fn rights_hold_per_class_object_and_property_and_for_the_author_and_say_why() {
    let server = plant();
    let admin = &server.admin;
    admin.run(&["rights", "deny", "edit,delete", "--to", "everyone", "--branch", "/South"]);
    admin.run(&["rights", "allow", "edit,delete", "--to", "author"]);
    admin.run(&["rights", "allow", "edit", "--to", "user:ana", "--object", VAULT]);
    admin.run(&["rights", "deny", "edit", "--to", "everyone", "--property", "cost"]);
    admin.run(&[
        "rights", "deny", "create", "--to", "everyone", "--class", "Folder", "--branch", P1,
    ]);
    let ana = server.device("ana", "/");
    ana.run(&["set", VAULT, "flow", "1"]);
    ana.attempt(&["set", VAULT, "cost", "1"])
        .assert_fails(1, "You do not have the right to edit cost");
    ana.attempt(&["delete", VAULT]).assert_fails(1, "right to delete");
    ana.attempt(&["move", VAULT, "/North"]).assert_fails(1, "right to delete");
    ana.attempt(&["create", P1, "--class", "Folder", "--name", "X"])
        .assert_fails(1, "right to create");
    assert_eq!(
        ana.run(&["show", "/South/Safe"])["locked"],
        "You do not have the right to edit this"
    );
    ana.run(&["create", "/South", "--class", "Equipment", "--name", "Mine"]);
    ana.run(&["sync"]);
    ana.run(&["set", "/South/Mine", "flow", "5"]);
    assert_eq!(
        ana.run(&["sync"]),
        json!({ "pushed": 1, "pulled": 0, "conflicts": 0, "rejected": 0 })
    );
    server
        .device("ben", "/")
        .attempt(&["set", "/South/Mine", "flow", "6"])
        .assert_fails(1, "right to edit");
}
