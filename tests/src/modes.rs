//! What the app does by itself in each sync mode, against a real server.

use std::time::Duration;

use walkdown_api::{Handle, LinkState, Mode, Open, SaveValue, SetMode, Status, Visit, Watch};
use walkdown_client::Client;
use walkdown_model::{DecimalMark, ObjectId, Value};

use crate::support::eventually;
use crate::support::programs::{PUMP, Program, Server};
use crate::support::proxy::Proxy;

struct App {
    client: Client,
    pump: ObjectId,
    proxy: Proxy,
    _data: Program,
}

impl App {
    fn start(server: &Server, mode: &str) -> Self {
        let (proxy, data) = (Proxy::before(server), Program::device());
        data.run(&["login", &proxy.url, "--user", "ana"]);
        data.run(&["download", PUMP]);
        data.run(&["mode", mode]);
        let client = Client::open(data.path()).go_live();
        Self { pump: client.resolve(PUMP).unwrap()[0], client, proxy, _data: data }
    }

    fn field(&self, name: &str) -> walkdown_api::FieldView {
        self.client
            .handle(Open { id: self.pump })
            .unwrap()
            .fields
            .into_iter()
            .find(|field| field.property.name == name)
            .unwrap()
    }

    fn set(&self, name: &str, text: &str) {
        let (view, mark) = (self.field(name), DecimalMark::Point);
        self.client
            .handle(SaveValue {
                object: self.pump,
                field: view.field,
                text: text.into(),
                mark,
                seen: view.value,
            })
            .unwrap();
    }

    fn until(&self, what: &str, holds: impl Fn(Status) -> bool) {
        eventually(|| {
            holds(self.client.handle(Watch { seen: None }).unwrap())
                .then_some(())
                .ok_or(what.into())
        });
    }

    fn until_pending(&self, count: u64) {
        self.until("the count of pending changes", |status| {
            status.current.unwrap().unsent.pending == count
        });
    }

    fn until_speed(&self, speed: i64) {
        self.until("the other's value", |_| {
            self.field("Speed").value == Some(Value::Integer(speed))
        });
    }

    /// How many requests it makes in two quiet seconds.
    fn requests_while_idle(&self) -> usize {
        let before = self.proxy.requests();
        std::thread::sleep(Duration::from_secs(2));
        self.proxy.requests() - before
    }
}

fn commit_speed(device: &Program, speed: &str) {
    device.run(&["set", PUMP, "Speed", speed]);
    device.run(&["sync"]);
}

#[test]
fn online_commits_and_fetches_by_itself_without_polling_and_comes_back_after_an_outage() {
    let mut server = Server::demo();
    let (app, ben) = (App::start(&server, "online"), server.device("ben", PUMP));
    commit_speed(&ben, "1");
    app.until_speed(1);
    assert!(app.requests_while_idle() <= 2);

    server.stop();
    app.until("the outage", |status| status.link == LinkState::Unreachable);
    app.set("Running hours", "5");
    app.until_pending(1);
    server.start();
    app.until_pending(0);
    commit_speed(&ben, "2");
    assert_eq!(ben.value(PUMP, "Running hours"), 5);
    app.until_speed(2);
}

#[test]
fn manual_fetches_by_itself_and_commits_nothing() {
    let server = Server::demo();
    let (app, ben) = (App::start(&server, "manual"), server.device("ben", PUMP));
    app.set("Running hours", "5");
    for speed in [1, 2] {
        commit_speed(&ben, &speed.to_string());
        app.until_speed(speed);
    }
    assert_ne!(ben.value(PUMP, "Running hours"), 5);
    app.client.handle(SetMode { mode: Mode::Online }).unwrap();
    app.until_pending(0);
}

#[test]
fn offline_sends_nothing_unasked() {
    let server = Server::demo();
    let app = App::start(&server, "offline");
    let before = app.proxy.requests();
    app.set("Running hours", "5");
    app.client.handle(Visit { id: app.client.resolve("/700 Sludge").unwrap()[0] }).unwrap();
    assert_eq!((app.requests_while_idle(), app.proxy.requests()), (0, before));
}

#[test]
fn a_server_that_hangs_holds_up_no_edit() {
    let server = Server::demo();
    let app = App::start(&server, "online");
    app.proxy.answer_only(0);
    app.set("Running hours", "5");
    app.until("a sync under way", |status| status.syncing);
    app.set("Running hours", "6");
    // The sync is still waiting, so the edit has not waited for it.
    assert!(app.client.handle(Watch { seen: None }).unwrap().syncing);
    assert_eq!(app.field("Running hours").value, Some(Value::Integer(6)));
}

#[test]
fn one_users_mode_does_not_commit_the_work_of_the_next() {
    let server = Server::demo();
    let tablet = server.logged_in("ana");
    let mode_of = |user| tablet.run(&["login", &server.url(), "--user", user])["mode"].take();
    tablet.run(&["mode", "online"]);
    assert_eq!([mode_of("ben"), mode_of("ana")], ["manual", "online"]);
}
