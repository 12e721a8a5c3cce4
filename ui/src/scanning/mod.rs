//! The one path of all scans, whatever has read them.

mod matches;
mod sheet;
mod viewfinder;
mod wedge;

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Scan, ScanKind, ScanReach, Scanned};
use walkdown_model::Code;

pub use self::matches::matches;
pub use self::sheet::{ScanFor, ScanSheet};
use crate::controls::is_form_open;
use crate::editors::is_in_passing;
use crate::language::spoken;
use crate::popups::Popup;
use crate::services::Services;
use crate::transport::call;

/// Takes a code, and returns whether it wanted it.
pub type Receiver = Callback<String, bool>;

#[derive(Clone, Copy)]
pub struct Scanner {
    /// The editors and dialogs that wait for a code, each with its number. The last comes first.
    receivers: StoredValue<Vec<(u32, Receiver)>>,
    /// Counts receivers and scans. The answer to an earlier scan is of no use after a later one.
    count: StoredValue<u32>,
    last_scan: StoredValue<u32>,
}

impl Scanner {
    pub fn new() -> Self {
        let (receivers, count, last_scan) = Default::default();
        Self { receivers, count, last_scan }
    }

    /// Codes go to `receiver` in place of a search, for as long as the owner lives.
    pub fn divert(self, receiver: Receiver) {
        let number = self.next();
        self.receivers.write_value().push((number, receiver));
        on_cleanup(move || {
            _ = self.receivers.try_update_value(|all| all.retain(|(own, _)| *own != number))
        });
    }

    fn next(self) -> u32 {
        self.count.update_value(|count| *count += 1);
        self.count.get_value()
    }
}

/// Whether it is one of the app's own labels or a location marker, which nobody means as a value.
pub fn is_sign(code: &str) -> bool {
    Code::is_label(code) || is_marker(code)
}

fn is_marker(code: &str) -> bool {
    Code::marker(code).is_some()
}

/// Takes the codes of readers and of scanners that act as a keyboard.
pub fn listen(services: Services) {
    wedge::listen(services);
    let reads =
        Memo::new(move |_| services.sensors.sensed.read().as_ref().map(|all| all.reads.clone()));
    // What was read before the window was there has been dealt with.
    Effect::new(move |seen: Option<Option<u64>>| {
        let reads = reads.get()?;
        let last = reads.last().map_or(0, |(number, _)| *number);
        for (_, read) in
            reads.into_iter().filter(|(number, _)| *number > seen.flatten().unwrap_or(last))
        {
            untrack(|| {
                read.map_or_else(
                    |why| services.toasts.bad(spoken(&why)),
                    |code| take(services, code),
                )
            });
        }
        Some(last)
    });
}

fn take(services: Services, code: String) {
    let waiting =
        services.scanner.receivers.read_value().last().copied().filter(|_| !is_in_passing());
    if waiting.and_then(|(_, receiver)| receiver.try_run(code.clone())) != Some(true) {
        find(services, code, ScanKind::Code);
    }
}

/// Shows what the device has at once, and the server's matches when they come.
pub fn find(services: Services, text: String, kind: ScanKind) {
    let Services { scanner, toasts, saves, .. } = services;
    if is_form_open() && !is_marker(&text) {
        return toasts.bad(t!("close-before-scanning"));
    }
    let number = scanner.next();
    scanner.last_scan.set_value(number);
    let scan = Scan { text, kind, on_server: false };
    let ask = async move |scan: Scan| {
        let answer = call(scan).await;
        let is_latest = scanner.last_scan.try_get_value() == Some(number);
        is_latest.then(|| answer.inspect_err(|error| toasts.bad(error.to_string())).ok())?
    };
    spawn_local(async move {
        saves.settled().await;
        let Some(own) = ask(scan.clone()).await else { return };
        show(services, &scan, own.clone());
        let at = services.router.object.get_untracked();
        if own.reach == ScanReach::Device
            && let Some(all) = ask(Scan { on_server: true, ..scan.clone() }).await
            && services.router.object.get_untracked() == at
            && !is_form_open()
            && if own.is_sure { !all.is_sure } else { services.popups.shows_matches() }
        {
            show(services, &scan, all);
        }
    });
}

fn show(Services { popups, router, toasts, .. }: Services, scan: &Scan, scanned: Scanned) {
    let told = match (scanned.unlocked, scanned.position) {
        (Some(minutes), _) => Some(t!("unlocked-for", count = minutes)),
        (None, Some(_)) if scanned.is_marker => Some(t!("position-set")),
        _ => None,
    };
    let tell = move || told.into_iter().for_each(|text| toasts.good(text));
    if !is_form_open() {
        popups.close();
    }
    match scanned.matches.first().filter(|_| scanned.is_sure) {
        Some(only) => router.open_hit(&only.item, tell),
        None if scanned.is_marker => tell(),
        None => popups.open(Popup::Matches(scan.clone(), scanned)),
    }
}
