//! Documents from the server's own disk.

use serde_json::json;

use crate::support::programs::{AREA, PUMP, STATION, Server};

#[test]
fn a_folders_files_go_to_the_objects_whose_keys_are_in_their_names() {
    let server = Server::demo();
    let admin = &server.admin;
    for name in [
        "P-121 sheet 2.pdf",
        "deep/2024_hv121a_test.txt",
        "P-12.pdf",
        "P-121 and P-122.pdf",
        ".DS_Store",
    ] {
        admin.file(&format!("in/{name}"), name);
    }
    let import = || admin.attempt(&["document", "import", &admin.at("in")]);
    let counts = |report: &serde_json::Value| {
        json!([report["attached"], report["revised"], report["unchanged"]])
    };
    let first = import();
    first.assert_fails(1, "P-12.pdf: No object's key");
    first.assert_fails(1, "P-122.pdf: Its name fits 2 objects");
    assert_eq!([counts(&first.json), counts(&import().json)], [json!([2, 0, 0]), json!([0, 0, 2])]);
    admin.file("in/P-121 sheet 2.pdf", "changed");
    assert_eq!(counts(&import().json), json!([0, 1, 1]));

    let ana = server.device("ana", AREA);
    assert_eq!(ana.revisions(&format!("{PUMP}/P-121 sheet 2.pdf")), ["1", "2"]);
    assert_eq!(ana.names(&["ls", &format!("{PUMP}/HV-121A")]), ["2024_hv121a_test.txt"]);
}

#[test]
fn an_upload_to_an_external_document_is_a_local_copy_until_it_is_reverted_or_written_back() {
    let server = Server::demo();
    let (admin, document) = (&server.admin, format!("{STATION}/log.txt"));
    let (source, secret) =
        (admin.file("share/log.txt", "source"), admin.file("secret.txt", "secret"));
    let import =
        |path: &str| admin.attempt(&["document", "import", path, "--to", STATION, "--external"]);
    import(&source).assert_fails(1, "not below an allowed folder");
    admin.run(&["document", "allow", &admin.at("share")]);
    std::os::unix::fs::symlink(&secret, admin.at("share/link.txt")).unwrap();
    for outside in ["share/link.txt", "share/../secret.txt"] {
        import(&admin.at(outside)).assert_fails(1, "not below an allowed folder");
    }
    assert_eq!(import(&admin.at("share")).json["attached"], 1);

    let ana = server.device("ana", AREA);
    let upload = |text| {
        ana.run(&["document", "revise", &document, &ana.file("log.txt", text)]);
        ana.run(&["sync"]);
    };
    // What the source holds, what the device sees, and how the two stand.
    let state = || {
        let (state, copy) = (
            admin.run(&["document", "external"])[0]["state"].clone(),
            ana.at(&fastrand::u64(..).to_string()),
        );
        ana.run(&["sync"]);
        ana.run(&["document", "save", &document, &copy]);
        json!([
            std::fs::read_to_string(&source).unwrap(),
            std::fs::read_to_string(copy).unwrap(),
            state
        ])
    };
    upload("first");
    assert_eq!(state(), json!(["source", "first", "local_copy"]));
    admin.run(&["document", "revert", &document]);
    assert_eq!(state(), json!(["source", "source", "in_step"]));
    upload("second");
    admin.run(&["document", "write-back", &document]);
    assert_eq!(state(), json!(["second", "second", "in_step"]));

    upload("third");
    std::fs::write(&source, "office").unwrap();
    admin.attempt(&["document", "write-back", &document]).assert_fails(1, "has changed too");
    assert_eq!(state(), json!(["office", "office", "both_changed"]));
    assert_eq!(ana.revisions(&document), ["1", "2", "3", "4", "5a", "5b"]);

    // The same holds if an import is the first to see the change.
    upload("fourth");
    std::fs::write(&source, "later").unwrap();
    assert_eq!(import(&source).json["revised"], 1);
    assert_eq!(state(), json!(["later", "later", "both_changed"]));
    admin.attempt(&["document", "write-back", &document]).assert_fails(1, "has changed too");
    admin.run(&["document", "revert", &document]);
    assert_eq!(state(), json!(["later", "later", "in_step"]));
}
