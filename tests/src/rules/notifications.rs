//! Watching, the manual's template, mails and webhooks.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;

use serde_json::{Value as Json, json};

use super::{V1, V2, attempt_model, each, valves};
use crate::support::peers::Peer;
use crate::support::programs::{Outcome, Program, Server, python};
use crate::support::{eventually, examples};

fn with_template() -> Server {
    let server = valves();
    server.admin.file("valves.xml", examples("notifications", "xml")[0].trim());
    super::apply(&server, &examples("notifications", "toml")[0]);
    server
}

fn commit(device: &Program, command: &[&str]) {
    device.run(command);
    device.run(&["sync"]);
}

/// What is new in the inbox, the oldest first.
fn news(device: &Program, member: &str) -> Vec<String> {
    device.run(&["sync"]);
    let unread = device
        .run(&["inbox", "--read"])
        .as_array()
        .unwrap()
        .iter()
        .rev()
        .filter(|one| one["read"] == false)
        .cloned()
        .collect();
    each(&unread, member)
}

#[test]
fn watchers_of_an_object_a_branch_or_a_class_are_told_and_the_author_is_not() {
    let server = valves();
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, "/"));
    commit(&ana, &["watch", "/", "--branch"]);
    for (number, (watch, told)) in
        [(&[V1][..], 1), (&["/Site", "--branch"], 2), (&[V2, "--class"], 2), (&["/Site"], 0)]
            .into_iter()
            .enumerate()
    {
        commit(&ben, &[&["watch"], watch].concat());
        [V1, V2]
            .into_iter()
            .for_each(|valve| commit(&ana, &["set", valve, "Seal number", &format!("S-{number}")]));
        assert_eq!(
            news(&ben, "subject"),
            ["ana changed V-1", "ana changed V-2"][..told],
            "{watch:?}"
        );
        commit(&ben, &[&["unwatch"], watch].concat());
    }
    assert_eq!(news(&ana, "subject"), [""; 0]);
    let tablet = server.device("ben", V2);
    assert_eq!(tablet.run(&["inbox"])[0]["message"], "Seal number: S-1 → S-2\nEdits: 2 → 3");
    assert_eq!(news(&tablet, "subject"), [""; 0], "what is read on one device is read on all");
}

#[test]
fn a_template_words_the_message_and_its_child_takes_its_place() {
    let server = with_template();
    server.admin.run(&["user", "add", "pia", "--role", "viewer"]);
    server.admin.run(&["group", "add", "Planners", "pia"]);
    let [ana, ben, pia] = ["ana", "ben", "pia"].map(|user| server.device(user, "/"));
    commit(&ben, &["watch", V1, "--class"]);
    commit(&ana, &["set", V1, "Opens at", "12"]);
    ben.run(&["sync"]);
    let notice = &ben.run(&["inbox", "--read"])[0];
    assert_eq!(
        [&notice["subject"], &notice["message"], &notice["details"]],
        [
            "V-1 has a new set pressure",
            "ana set it to 120 % of the old one.",
            "Opens at: 10 bar → 12 bar\nWhere: /Site\nEdits: 0 → 1"
        ]
    );
    assert_eq!(news(&pia, "subject"), [""; 0]);

    ana.run(&["set", V1, "In service", "yes"]);
    commit(&ana, &["set", V1, "Opens at", "24"]);
    assert_eq!(
        [news(&ben, "subject"), news(&pia, "subject")],
        [["V-1 opens above 20 bar, in service"]; 2]
    );
}

#[test]
fn nobody_is_told_of_what_they_may_not_see() {
    let server = with_template();
    let deny = |flags: &[&str]| {
        server.admin.run(&[&["rights", "deny", "view", "--to", "user:ben"], flags].concat())
    };
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, "/"));
    commit(&ben, &["watch", V1, "--class"]);
    ["Seal number", "Edits"]
        .into_iter()
        .for_each(|name| drop(deny(&["--class", "Valve", "--property", name])));
    deny(&["--branch", V2]);
    commit(&ana, &["set", V2, "Closes at", "1"]);
    commit(&ana, &["set", V1, "Seal number", "S-secret"]);
    commit(&ana, &["set", V1, "Opens at", "12"]);
    assert_eq!(news(&ben, "details"), ["Opens at: 10 bar → 12 bar\nWhere: /Site"]);
}

#[test]
fn a_mail_arrives_once_after_an_outage_and_a_restart_and_its_values_stay_text() {
    let (mut server, mut smtp) = (with_template(), Peer::aiosmtpd());
    server.admin.run(&[
        "notify",
        "mail",
        &format!("smtp://{}", smtp.address()),
        "--from",
        "Walkdown <plant@example.org>",
    ]);
    server.admin.run(&["notify", "address", "ben", "ben@example.org"]);
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, "/"));
    commit(&ben, &["watch", V1, "--class"]);
    ana.run(&["set", V1, "Seal number", "S-<script>&"]);
    ana.run(&["set", V1, "Opens at", "12"]);
    commit(&ana, &["rename", V1, "V-1\r\nBcc: eve@example.org"]);
    let queue = |server: &Server| server.admin.run(&["notify", "status"])["queue"].clone();
    eventually(|| {
        (queue(&server)[0]["attempts"].as_u64() > Some(0))
            .then_some(())
            .ok_or("it is not tried".into())
    });

    server.stop();
    server.start();
    smtp.start();
    eventually(|| (queue(&server) == json!([])).then_some(()).ok_or(queue(&server).to_string()));
    let [mail] = &smtp.mails()[..] else { panic!("{:?}", smtp.mails()) };
    let (head, body) = mail.split_once("\n\n").unwrap();
    assert!(
        head.contains("Subject: V-1 Bcc: eve@example.org has a new set pressure\n")
            && head.ends_with("X-RcptTo: ben@example.org"),
        "{head}"
    );
    let html = body.split_once("text/html").unwrap().1.replace("=\n", "");
    assert!(html.contains("S-&lt;script&gt;&amp;") && !html.contains("<script"), "{html}");
}

/// Takes one request, and gives its head and its body.
fn take_call(listener: &TcpListener, status: u16) -> (String, String) {
    let stream = eventually(|| listener.accept().map_err(|cause| cause.to_string())).0;
    let (mut reader, mut head) = (BufReader::new(&stream), String::new());
    while !head.ends_with("\r\n\r\n") {
        reader.read_line(&mut head).unwrap();
    }
    let mut body = vec![0; header(&head, "content-length").parse().unwrap()];
    reader.read_exact(&mut body).unwrap();
    write!(&stream, "HTTP/1.1 {status} X\r\ncontent-length: 0\r\n\r\n").unwrap();
    (head, String::from_utf8(body).unwrap())
}

fn header<'a>(head: &'a str, name: &str) -> &'a str {
    head.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(": ")).unwrap()
}

#[test]
fn a_webhook_is_called_again_after_an_error_and_its_signature_holds() {
    let (server, listener) = (with_template(), TcpListener::bind("127.0.0.1:0").unwrap());
    listener.set_nonblocking(true).unwrap();
    let added = server.admin.run(&[
        "notify",
        "webhook",
        "ERP",
        &format!("http://{}/hook", listener.local_addr().unwrap()),
    ]);
    commit(&server.device("ana", "/"), &["set", V1, "Opens at", "12"]);
    let ((failed, _), (head, body)) = (take_call(&listener, 503), take_call(&listener, 204));
    assert_eq!(header(&failed, "webhook-id"), header(&head, "webhook-id"));
    let call: Json = serde_json::from_str(&body).unwrap();
    assert_eq!([&call["type"], &call["data"]["by"]], ["valves/Reset", "ana"]);

    let signed =
        format!("{}.{}.{body}", header(&head, "webhook-id"), header(&head, "webhook-timestamp"));
    let sign = "import base64 as b, hmac, json, sys; print(json.dumps('v1,' + b.b64encode(hmac.digest(b.b64decode(sys.argv[1][6:]), sys.argv[2].encode(), 'sha256')).decode()))";
    assert_eq!(
        Outcome::of(python().args(["-c", sign, added["secret"].as_str().unwrap(), &signed])).json,
        header(&head, "webhook-signature")
    );
}

#[test]
fn a_faulty_template_is_refused_with_its_line() {
    let server = valves();
    for (within, words) in [
        ("<Subjekt>x</Subjekt>", "a.xml, line 2: <Subjekt> is unknown"),
        ("<Subject>{$New.Name</Subject>", "line 2: Expected “}”"),
        ("<Subject>{$Neu.Name}</Subject>", "$Neu is unknown"),
        ("<Subject>{Shout('x')}</Subject>", "Shout is not built in"),
        ("<Subject>{Partial('x')}</Subject>", "a partial that does not exist"),
        ("<Subject>x</Subject><Filter><Action>Explode</Action></Filter>", "“Explode” is none of"),
        ("<Subject>x</Subject><Filter><Object>Valv</Object></Filter>", "There is no class Valv"),
    ] {
        let file = format!(
            "[notifications]\n'a.xml' = '''<Notifications><Notification>\n{within}</Notification></Notifications>'''"
        );
        attempt_model(&server, &file).assert_fails(1, words);
    }
}

#[test]
fn a_watcher_hears_of_a_deletion_above() {
    let server = valves();
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, "/"));
    commit(&ben, &["watch", V1]);
    commit(&ana, &["set", V2, "In service", "no"]);
    commit(&ana, &["delete", "/Site"]);
    assert_eq!(news(&ben, "subject"), ["ana deleted Site"]);
}

#[test]
fn a_webhook_that_hangs_holds_up_no_other() {
    let server = with_template();
    let [hanging, sound] = ["a", "b"].map(|name| {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        server.admin.run(&[
            "notify",
            "webhook",
            name,
            &format!("http://{}/", listener.local_addr().unwrap()),
        ]);
        listener
    });
    let ana = server.device("ana", "/");
    commit(&ana, &["set", V1, "Opens at", "11"]);
    let _unanswered = hanging.accept().unwrap();
    take_call(&sound, 200);
    commit(&ana, &["set", V1, "Opens at", "12"]);
    take_call(&sound, 200);
    let queue = server.admin.run(&["notify", "status"])["queue"].clone();
    assert_eq!([&queue[0]["to"], &queue[0]["attempts"]], [&json!("a"), &json!(0)]);
}

#[test]
fn a_misspelt_attribute_flag_or_recipient_is_named() {
    let server = valves();
    let plan = |part: &str| {
        let xml = format!(
            "<Notifications><Notification><Subject>S</Subject>{part}</Notification></Notifications>"
        );
        attempt_model(&server, &format!("[notifications]\n'n.xml' = '{xml}'"))
    };
    plan(r#"<RecipientSet><User conditon="1=2">ben</User></RecipientSet>"#)
        .assert_fails(1, "conditon");
    plan("<SendToAuthor>sure</SendToAuthor>").assert_fails(1, "true or false");
    plan("<RecipientSet><User>bne</User></RecipientSet>").assert_fails(0, "bne, who is no user");
}
