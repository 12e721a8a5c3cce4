//! Real processes over real sockets, killed, cut off and starved of disk.

use std::process::{Command, Stdio};
use std::time::Duration;

use serde_json::json;

use crate::support::programs::{Outcome, Program, Running, Server};
use crate::support::proxy::Proxy;
use crate::support::{eventually, valves};

const VALVES: u32 = 2500;

/// A store of valves that takes two pages to download, and whose copy takes three pushes.
fn plant(server: &Server) -> (Proxy, Program) {
    let file = Program::device();
    server.admin.run(&["import", &file.file("valves.csv", valves(VALVES)), "--under", "/Store"]);
    let (proxy, device) = (Proxy::before(server), Program::device());
    device.run(&["login", &proxy.url, "--user", "ana"]);
    (proxy, device)
}

/// Starts a command, lets `answered` replies reach it, and returns a moment after the next
/// request has passed or the last of those replies.
fn interrupt(
    device: &Program,
    proxy: &Proxy,
    arguments: &[&str],
    answered: usize,
    at_reply: bool,
) -> Running {
    let (requests, replies) = (proxy.requests(), proxy.replies());
    proxy.answer_only(answered);
    let running = Running(
        device.command(arguments).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap(),
    );
    let reached = || {
        if at_reply {
            proxy.replies() >= replies + answered
        } else {
            proxy.requests() > requests + answered
        }
    };
    eventually(|| if reached() { Ok(()) } else { Err(format!("{arguments:?} stalls")) });
    std::thread::sleep(Duration::from_millis(20));
    running
}

fn assert_copied_once(server: &Server, device: &Program) {
    assert_eq!(device.run(&["changes"]), json!([]));
    for device in [device, &server.device("ben", "/")] {
        assert_eq!(device.names(&["ls"]), ["Store", "Store (copy)"]);
        assert_eq!(device.names(&["ls", "/Store (copy)"]), device.names(&["ls", "/Store"]));
        assert_eq!(device.names(&["ls", "/Store"]).len(), VALVES as usize);
        assert_eq!(
            device.run(&["history", "/Store (copy)/V-1700", "size"]).as_array().unwrap().len(),
            1
        );
    }
}

#[test]
fn a_device_that_is_killed_in_a_download_and_in_a_commit_loses_and_doubles_nothing() {
    let server = Server::empty();
    let (proxy, device) = plant(&server);
    // The fourth reply is the first page: once while it is being stored, and once after that.
    drop(interrupt(&device, &proxy, &["download", "/"], 4, true));
    drop(interrupt(&device, &proxy, &["download", "/"], 3, false));
    proxy.answer_all();
    assert_eq!(device.run(&["download", "/"])["objects"], VALVES + 1);

    device.run(&["copy", "/Store", "/"]);
    drop(interrupt(&device, &proxy, &["sync"], 1, true));
    drop(interrupt(&device, &proxy, &["sync"], 1, false));
    assert_ne!(device.run(&["status"])["uncommitted"], 0);
    proxy.answer_all();
    device.run(&["sync"]);
    assert_copied_once(&server, &device);
}

#[test]
fn a_server_that_is_killed_in_a_download_and_in_a_commit_loses_and_doubles_nothing() {
    let mut server = Server::empty();
    let (proxy, device) = plant(&server);
    let mut kill_during = |arguments: &[&str], answered| {
        let mut running = interrupt(&device, &proxy, arguments, answered, false);
        server.stop();
        assert_eq!(running.0.wait().unwrap().code(), Some(3));
        server.start();
        proxy.answer_all();
    };
    kill_during(&["download", "/"], 4);
    assert_eq!(device.run(&["download", "/"])["objects"], VALVES + 1);
    device.run(&["copy", "/Store", "/"]);
    kill_during(&["sync"], 0);
    kill_during(&["sync"], 1);
    device.run(&["sync"]);
    assert_copied_once(&server, &device);
}

#[test]
fn a_proxy_that_swallows_replies_ends_a_sync_at_its_deadline_and_doubles_nothing() {
    let server = Server::empty();
    let (proxy, device) = plant(&server);
    device.run(&["download", "/"]);
    device.run(&["copy", "/Store", "/"]);
    let replies = proxy.replies();
    proxy.answer_only(0);
    Outcome::of(device.command(&["sync"]).env("WALKDOWN_DEADLINE", "4"))
        .assert_fails(3, "timed out");
    assert_eq!(
        (proxy.replies(), &device.run(&["status"])["uncommitted"]),
        (replies + 1, &json!(VALVES + 1))
    );
    proxy.answer_all();
    device.run(&["sync"]);
    assert_copied_once(&server, &device);
}

/// Puts a program's data folder on a small disk that only it can see.
fn on_small_disk(mut program: Program) -> (Program, Running) {
    let mut holder = Command::new("unshare");
    let script = "mount -t tmpfs -o size=48m none \"$0\" && echo ready && exec sleep 600";
    holder.args(["--map-root-user", "--mount", "sh", "-c", script]).arg(program.path());
    let (holder, _) = Running::with_first_line(&mut holder);
    let target = format!("--target={}", holder.0.id());
    program.wrapper = ["nsenter", &target, "--user", "--mount", "--preserve-credentials"]
        .map(String::from)
        .into();
    (program, holder)
}

/// Fills the disk but for `spare` kilobytes.
fn fill(program: &Program, spare: u32) {
    let script = format!("cat /dev/zero > \"$0/filler\"; truncate -s -{spare}K \"$0/filler\"");
    program.wrapped("sh").args(["-c", &script]).arg(program.path()).output().unwrap();
}

fn free(program: &Program) {
    assert!(program.wrapped("rm").arg(program.path().join("filler")).status().unwrap().success());
}

#[test]
#[cfg_attr(not(own_mounts), ignore = "needs user namespaces, for a small disk of its own")]
fn a_full_disk_on_either_side_is_reported_and_loses_and_doubles_nothing() {
    let (admin, _server_disk) = on_small_disk(Program::server());
    let server = Server::set_up(admin, &["init"]);
    let (proxy, _) = plant(&server);
    let (device, _device_disk) = on_small_disk(Program::device());
    device.run(&["login", &proxy.url, "--user", "ana"]);

    fill(&device, 200);
    device.attempt(&["download", "/"]).assert_fails(1, "disk is full");
    free(&device);
    device.run(&["download", "/"]);
    fill(&device, 200);
    device.attempt(&["copy", "/Store", "/"]).assert_fails(1, "disk is full");
    free(&device);
    assert_eq!(device.run(&["changes"]), json!([]));

    device.run(&["copy", "/Store", "/"]);
    fill(&device, 1200);
    device.attempt(&["sync"]).assert_fails(1, "disk is full");
    free(&device);
    fill(&server.admin, 0);
    device
        .attempt(&["sync"])
        .assert_fails(1, "The server's storage failed: database or disk is full");
    free(&server.admin);
    device.run(&["sync"]);
    assert_copied_once(&server, &device);
}
