//! WebDAV, with rclone and with the requests that office programs make.

use std::io::{Read, Write};
use std::process::Command;

use serde_json::json;

use crate::support::http::{Integrator, answer};
use crate::support::programs::{AREA, PASSWORD, PUMP, Program, STATION, Server};

const LOCK: &str = r#"<?xml version="1.0"?><lockinfo xmlns="DAV:"><lockscope><exclusive/></lockscope><locktype><write/></locktype></lockinfo>"#;

/// A program that works on the files of the demo's pump.
struct Office(Integrator);

impl Office {
    fn send(&self, method: &str, name: &str, headers: &[(&str, &str)], body: &str) -> u16 {
        let request = self.0.request(method, &format!("/dav{PUMP}/{name}")).body(body.to_owned());
        answer(headers.iter().fold(request, |request, (name, value)| request.header(*name, *value)))
            .0
    }

    fn put(&self, name: &str, text: &str) -> u16 {
        self.send("PUT", name, &[], text)
    }

    fn read(&self, name: &str) -> Option<String> {
        let (status, bytes) = answer(self.0.request("GET", &format!("/dav{PUMP}/{name}")));
        (status == 200).then(|| String::from_utf8(bytes).unwrap())
    }

    fn rename(&self, from: &str, to: &str) -> u16 {
        self.send(
            "MOVE",
            from,
            &[("Destination", &format!("/dav{PUMP}/{to}").replace(' ', "%20"))],
            "",
        )
    }

    fn lock(&self, name: &str, seconds: u32) -> String {
        let request = self
            .0
            .request("LOCK", &format!("/dav{PUMP}/{name}"))
            .header("Timeout", format!("Second-{seconds}"));
        request.body(LOCK).send().unwrap().headers()["lock-token"].to_str().unwrap().into()
    }
}

fn revisions(device: &Program, name: &str) -> Vec<String> {
    device.run(&["sync"]);
    device.revisions(&format!("{PUMP}/{name}"))
}

#[test]
fn rclone_lists_reads_and_saves_a_document_that_then_reaches_a_device() {
    let server = Server::demo();
    let (ben, desk) = (server.device("ben", AREA), Program::device());
    let document = ben.attach(PUMP, &ben.file("Größe & more.txt", "first"));
    ben.run(&["create", STATION, "--class", "Valve", "--name", "P-121"]);
    ben.run(&["create", STATION, "--class", "Valve", "--name", "A/B"]);
    ben.run(&["sync"]);
    let run = |arguments: &[&str], password: &str| {
        let mut rclone = Command::new("rclone");
        rclone.args(arguments).args([
            "--config",
            "",
            "--webdav-user",
            "ana",
            "--webdav-pass",
            password,
        ]);
        let output = rclone
            .arg("--webdav-url")
            .arg(server.url() + "/dav")
            .env("NO_PROXY", "*")
            .output()
            .unwrap();
        assert!(
            output.status.success(),
            "{arguments:?}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    };
    let password = run(&["obscure", PASSWORD], "");
    let rclone = |arguments: &[&str]| run(arguments, password.trim());

    let listed = rclone(&["lsf", "--recursive", &format!(":webdav:{STATION}")]);
    for start in ["Pump station manual.pdf", "P-121/Größe & more.txt", "P-121 ~", "A_B ~"] {
        assert!(listed.lines().any(|line| line.starts_with(start)), "{listed}");
    }
    let remote = format!(":webdav:{PUMP}/Größe & more.txt");
    assert_eq!(rclone(&["cat", &remote]), "first");
    rclone(&["copyto", &desk.file("edited", "the second"), &remote]);
    rclone(&["copyto", &desk.file("new", "new"), &format!(":webdav:{PUMP}/New.txt")]);

    ben.run(&["sync"]);
    assert_eq!(ben.revisions(&document), ["1", "2"]);
    ben.run(&["document", "save", &document, &ben.at("got.txt")]);
    assert_eq!(std::fs::read_to_string(ben.at("got.txt")).unwrap(), "the second");
    assert_eq!(ben.names(&["search", "New.txt"]), ["New.txt"]);
}

#[test]
fn the_ways_in_which_programs_save_each_make_one_revision_of_the_same_document() {
    let server = Server::demo();
    let (word, ben) = (Office(Integrator::of(&server, "ana")), server.device("ben", AREA));
    assert_eq!(
        [word.put("a.docx", ""), word.put("a.docx", "1"), word.put("~$a.docx", "ana")],
        [201, 204, 201]
    );

    // Aside and in its place, as on a mapped drive.
    assert_eq!([word.put("~WRD1.tmp", "2"), word.rename("a.docx", "~WRL2.tmp")], [201, 201]);
    assert_eq!([word.read("a.docx"), word.read("~WRL2.tmp")], [None, Some("1".into())]);
    assert_eq!(
        [word.rename("~WRD1.tmp", "a.docx"), word.send("DELETE", "~WRL2.tmp", &[], "")],
        [201, 204]
    );
    // Over it, as on Linux.
    assert_eq!([word.put("lu1.tmp", "3"), word.rename("lu1.tmp", "a.docx")], [201, 204]);
    assert_eq!(revisions(&ben, "a.docx"), ["1", "2", "3"]);
    assert_eq!(
        (ben.run(&["bin"]), ben.names(&["search", "tmp"]), ben.names(&["search", "docx"])),
        (json!([]), vec![], vec!["a.docx".into()])
    );

    ben.run(&[
        "document",
        "revise",
        &format!("{PUMP}/a.docx"),
        &ben.file("a.docx", "from the field"),
    ]);
    ben.run(&["sync"]);
    assert_eq!(word.send("HEAD", "a.docx", &[], ""), 200);
    assert_eq!([word.put("a.docx", "unaware"), word.rename("a.docx", "b.docx")], [204, 201]);
    assert_eq!(revisions(&ben, "b.docx"), ["1", "2", "3", "4a", "4b"]);
    assert_eq!([word.send("DELETE", "", &[], ""), word.send("MKCOL", "New", &[], "")], [403, 403]);
    assert_eq!(word.read("b.docx").unwrap(), "unaware");
    assert_eq!(word.send("DELETE", "b.docx", &[], ""), 204);
    ben.run(&["sync"]);
    assert_eq!(ben.names(&["bin"]), ["b.docx"]);
}

#[test]
fn a_lock_keeps_others_out_until_it_is_released_or_runs_out() {
    let server = Server::demo();
    let [ana, ben] = ["ana", "ben"].map(|user| Office(Integrator::of(&server, user)));
    let token = ana.lock("a.docx", 600);
    let proof = format!("({token})");
    assert_eq!(ana.send("PUT", "a.docx", &[("If", &proof)], "1"), 204);
    assert_eq!(
        [
            ben.put("a.docx", "2"),
            ben.send("PUT", "a.docx", &[("If", &proof)], "2"),
            ben.send("DELETE", "a.docx", &[], "")
        ],
        [423; 3]
    );
    assert_eq!(
        [&ben, &ana].map(|user| user.send("UNLOCK", "a.docx", &[("Lock-Token", &token)], "")),
        [403, 204]
    );
    ana.lock("a.docx", 0);
    assert_eq!(ben.put("a.docx", "2"), 204);
}

#[test]
fn the_rights_hold_and_an_upload_that_is_cut_off_changes_nothing() {
    let server = Server::demo();
    let [ana, ben] = ["ana", "ben"].map(|user| Office(Integrator::of(&server, user)));
    ana.put("a.txt", "whole");
    let mut stream = std::net::TcpStream::connect(&server.address).unwrap();
    let path = format!("/dav{PUMP}/a.txt").replace(' ', "%20");
    write!(stream, "PUT {path} HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer {}\r\nContent-Length: 99\r\n\r\npart", ana.0.key).unwrap();
    stream.shutdown(std::net::Shutdown::Write).unwrap();
    stream.read_to_end(&mut Vec::new()).unwrap();
    assert_eq!(ana.send("PUT", "a.txt", &[("Content-Range", "bytes 0-1/5")], "xx"), 501);

    server.admin.run(&["user", "role", "ben", "viewer"]);
    assert_eq!(
        [
            ben.put("a.txt", "x"),
            ben.put("b.txt", "x"),
            ben.send("LOCK", "a.txt", &[], LOCK),
            ben.send("DELETE", "a.txt", &[], ""),
            ben.rename("a.txt", "c.txt")
        ],
        [403; 5]
    );
    assert_eq!(ben.read("a.txt").unwrap(), "whole");
    let thumbnail = || {
        answer(ben.0.request("GET", &format!("/dav{STATION}/Pump station manual.pdf?Thumb=true")))
    };
    assert_eq!(image::load_from_memory(&thumbnail().1).unwrap().height(), 200);

    server.admin.run(&["rights", "deny", "view", "--to", "user:ben", "--branch", STATION]);
    let listing = answer(ben.0.request("PROPFIND", &format!("/dav{AREA}/")).header("Depth", "1"));
    let listing = String::from_utf8(listing.1).unwrap();
    assert!(listing.contains("Screening") && !listing.contains("pumping"), "{listing}");
    assert_eq!((ben.read("a.txt"), thumbnail().0), (None, 404));
    let stranger = crate::support::http::client();
    assert_eq!(
        answer(stranger.get(server.url() + "/dav/").basic_auth("ana", Some("wrong"))).0,
        401
    );
}
