//! The real drivers, against simulated hardware.

mod beacons;
mod gps;
mod nfc;
mod reader;

use std::fmt::Debug;
use std::path::Path;
use std::process::Command;
use std::sync::mpsc;

use tempfile::TempDir;
use walkdown_devices::{Event, Health};

use crate::support::bluez::Bluez;
use crate::support::eventually;
use crate::support::pcsc::Pcscd;

const FOLDER: &str = "WALKDOWN_TEST_SERVICES";

/// What a source has told.
struct Told<T>(mpsc::Receiver<Event<T>>);

fn listener<T: Send>() -> (impl Fn(Event<T>) + Send, Told<T>) {
    let (send, events) = mpsc::channel();
    (move |event| drop(send.send(event)), Told(events))
}

impl<T: Debug> Told<T> {
    /// Goes through the events until `pick` takes one.
    fn next<R>(&self, wanted: &str, pick: impl Fn(Event<T>) -> Option<R>) -> R {
        let mut last = String::new();
        eventually(|| {
            let mut events = self.0.try_iter().inspect(|event| last = format!("{event:?}"));
            let picked = events.find_map(&pick);
            picked.ok_or(format!("waited for {wanted}, but the last event was {last}"))
        })
    }

    fn found(&self) -> T {
        self.next(
            "a find",
            |event| if let Event::Found(found) = event { Some(found) } else { None },
        )
    }

    /// Nothing may be found on the way.
    fn health(&self, wanted: &str, is_it: impl Fn(Health) -> bool) {
        self.next(wanted, |event| match event {
            Event::Health(health) => is_it(health).then_some(()),
            Event::Found(found) => panic!("waited for {wanted}, but found {found:?}"),
        });
    }

    fn working(&self) {
        self.health("it to work", |health| health == Health::Working);
    }

    fn waiting(&self, words: &str) {
        self.health(
            words,
            |it| matches!(it, Health::Waiting(why) if why.to_string().contains(words)),
        );
    }

    fn missing(&self, words: &str) {
        self.health(
            words,
            |it| matches!(it, Health::Missing(why) if why.to_string().contains(words)),
        );
    }
}

/// Runs the calling test again as a child, which looks for D-Bus and pcscd in a folder of its own.
fn with_own_services(test: impl FnOnce(&Path)) {
    in_child(&["env"], test);
}

/// The same, with a loopback of its own too, for services with fixed ports or shared memory.
fn with_own_network(test: impl FnOnce(&Path)) {
    let script = "PATH=$PATH:/usr/sbin; ip link set lo up && exec \"$0\" \"$@\"";
    in_child(&["unshare", "--map-root-user", "--net", "--ipc", "sh", "-c", script], test);
}

fn in_child(wrapper: &[&str], test: impl FnOnce(&Path)) {
    if let Some(folder) = std::env::var_os(FOLDER) {
        return test(folder.as_ref());
    }
    let folder = TempDir::new().unwrap();
    let mut child = Command::new(wrapper[0]);
    child.args(&wrapper[1..]).arg(std::env::current_exe().unwrap());
    child.args(["--exact", "--include-ignored", std::thread::current().name().unwrap()]);
    child.env(FOLDER, folder.path());
    child.envs([Bluez::variable(folder.path()), Pcscd::variable(folder.path())]);
    let output = child.output().unwrap();
    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success() && said.contains(" 1 passed"), "{said}");
}
