//! Two nodes of one project, where any request may come to either.

use serde_json::json;
use walkdown_model::{Bytes, Content};
use walkdown_protocol::{Answer, Asked, PutFile, Request};
use walkdown_server::Project;
use walkdown_sync::Link;

use super::{Balancer, spread};
use crate::support::http::{Integrator, answer};
use crate::support::peers::Peer;
use crate::support::postgres::Postgres;
use crate::support::programs::{AREA, PASSWORD, PUMP, Server};
use crate::support::{eventually, valves};

fn two_with_a_bucket() -> ([Server; 2], Peer) {
    let (mut first, s3) = (Server::demo(), Peer::moto());
    first.admin.variables = s3.s3_variables();
    let second = spread(&mut first, &Postgres::shared().database(), &["--files", "s3://plant"]);
    ([first, second], s3)
}

#[test]
fn a_file_that_goes_in_parts_to_both_nodes_is_whole_on_each_and_wrong_bytes_are_refused() {
    let ([first, second], _s3) = two_with_a_bucket();
    let ana = first.device("ana", PUMP);
    let mut bytes = vec![0; 11_500_000];
    fastrand::Rng::with_seed(1).fill(&mut bytes);
    let hash = std::process::Command::new("sha256sum")
        .arg(ana.file("scan.bin", &bytes))
        .output()
        .unwrap()
        .stdout;
    let content = Content {
        hash: String::from_utf8_lossy(&hash[..64]).into_owned().try_into().unwrap(),
        size: bytes.len() as u64,
    };

    let mut link = Balancer::over(&[&first, &second]);
    let login = json!({ "user": "ben", "password": PASSWORD, "device": uuid::Uuid::new_v4() });
    let (_, reply) =
        answer(link.http.post(format!("{}/sync/v1/login", second.url())).body(login.to_string()));
    link.token = serde_json::from_slice::<serde_json::Value>(&reply).unwrap()["token"]
        .as_str()
        .unwrap()
        .into();
    let put = |offset: usize, bytes: &[u8]| {
        let request =
            PutFile { content: content.clone(), offset: offset as u64, bytes: Bytes(bytes.into()) };
        let body = serde_json::to_vec(&Asked { known: None, setup: None, request }).unwrap();
        link.post(PutFile::ROUTE, body)
            .map(|reply| Answer::<Option<u64>>::decode(&reply).unwrap().reply)
    };
    let (start, rest) = bytes.split_at(6_000_000);
    assert_eq!(put(0, start).unwrap(), Some(6_000_000));
    assert!(
        put(start.len(), &start[..rest.len()])
            .unwrap_err()
            .to_string()
            .contains("does not match its hash")
    );
    for _ in 0..2 {
        assert_eq!(put(0, start).unwrap(), Some(6_000_000));
    }

    let id = ana.attach(PUMP, &ana.at("scan.bin"));
    ana.run(&["sync"]);
    let (status, served) = answer(
        Integrator::of(&second, "ben").request("GET", &format!("/api/v1/objects/{id}/file")),
    );
    assert!(status == 200 && served == bytes);
    let ben = second.logged_in("ben");
    assert_eq!(ben.run(&["download", PUMP])["files"], 1);
}

#[test]
fn a_lock_a_temporary_file_and_a_right_hold_on_the_other_node_at_once() {
    let ([first, second], _s3) = two_with_a_bucket();
    let (ana, ben) = (Integrator::of(&first, "ana"), Integrator::of(&second, "ben"));
    let path = |name: &str| format!("/dav{PUMP}/{name}").replace(' ', "%20");
    let put = |who: &Integrator, name: &str, text: &'static str| {
        answer(who.request("PUT", &path(name)).body(text)).0
    };
    assert_eq!([put(&ana, "notes.txt", "first"), put(&ana, "~$1.tmp", "second")], [201; 2]);
    answer(
        ana.at(&second).request("MOVE", &path("~$1.tmp")).header("Destination", path("notes.txt")),
    );
    assert_eq!(answer(ben.request("GET", &path("notes.txt"))), (200, b"second".to_vec()));

    let lock = r#"<lockinfo xmlns="DAV:"><lockscope><exclusive/></lockscope><locktype><write/></locktype></lockinfo>"#;
    assert_eq!(answer(ana.request("LOCK", &path("notes.txt")).body(lock)).0, 200);
    assert_eq!(put(&ben, "notes.txt", "third"), 423);
    first.admin.run(&["rights", "deny", "view", "--to", "user:ben", "--branch", AREA]);
    assert_eq!(answer(ben.request("GET", &path("notes.txt"))).0, 404);
}

#[test]
fn each_job_and_each_mail_runs_on_one_node_and_the_other_takes_over() {
    let (mut first, mut smtp, folder) =
        (Server::demo(), Peer::aiosmtpd(), tempfile::TempDir::new().unwrap());
    smtp.start();
    first.admin.run(&[
        "notify",
        "mail",
        &format!("smtp://{}", smtp.address()),
        "--from",
        "plant@example.org",
    ]);
    first.admin.run(&["notify", "address", "ben", "ben@example.org"]);
    first.admin.run(&["job", "watch", folder.path().to_str().unwrap()]);
    let second = spread(&mut first, &Postgres::shared().database(), &[]);
    let [ana, ben] = ["ana", "ben"].map(|user| second.device(user, PUMP));
    ben.run(&["watch", PUMP]);
    ben.run(&["sync"]);
    std::fs::write(folder.path().join("valves.csv"), valves(20)).unwrap();
    let project = Project::open(second.admin.path()).unwrap();

    for round in 1..=2 {
        for number in 0..4 {
            let command = json!({ "import": { "file": "valves.csv" } });
            std::fs::write(
                folder.path().join(format!("{round}{number}.json.command")),
                command.to_string(),
            )
            .unwrap();
            ana.run(&["set", PUMP, "Vibration", &format!("{round}.{number}")]);
            ana.run(&["sync"]);
        }
        let jobs = eventually(|| {
            let (jobs, queue) =
                (project.jobs().unwrap(), second.admin.run(&["notify", "status"])["queue"].clone());
            let finished = jobs.iter().filter(|job| job.finished_at.is_some());
            if finished.count() >= 4 * round && queue == json!([]) {
                Ok(jobs)
            } else {
                Err(format!("{jobs:?} {queue}"))
            }
        });
        assert!(jobs.iter().all(|job| (job.attempts, job.done) == (1, 1)), "{jobs:?}");
        assert_eq!([jobs.len(), smtp.mails().len()], [4 * round; 2]);
        // It was there first, so it has had the turns.
        first.stop();
    }
}

#[test]
fn a_bucket_that_has_lost_its_files_spoils_no_backup_and_gets_them_back_from_devices() {
    let ([first, second], mut s3) = two_with_a_bucket();
    let (ana, backup) = (first.device("ana", PUMP), first.admin.at("backup"));
    first.admin.run(&["backup", &backup]);
    let whole = std::fs::read(&backup).unwrap();
    let id = ana.attach(PUMP, &ana.file("notes.txt", "kept"));
    ana.run(&["sync"]);

    s3.empty_the_bucket();
    first.admin.attempt(&["backup", &backup]).assert_fails(1, "backup.incomplete");
    assert!(std::fs::read(&backup).unwrap() == whole);
    assert_eq!(first.logged_in("ben").run(&["download", PUMP])["files"], 0);
    first.admin.run(&["restore", &backup]);
    assert_eq!(ana.run(&["sync"])["rejected"], 0);
    let served = answer(
        Integrator::of(&second, "ben").request("GET", &format!("/api/v1/objects/{id}/file")),
    );
    assert_eq!(served, (200, b"kept".to_vec()));
}
