//! Starts and ends the app, Chromium and their drivers.

use std::net::{TcpListener, TcpStream};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use fantoccini::ClientBuilder;
use hyper_util::client::legacy::connect::HttpConnector;
use rustix::process::{Pid, Signal, kill_process};
use serde_json::{Value as Json, json};
use tokio::runtime::Runtime;
use tokio::time::timeout;

use super::Window;
use crate::support::programs::{Program, Running, program};
use crate::support::usage::{children, memory};
use crate::support::{PATIENCE, eventually};

/// What a window manager sends. Xvfb has none.
const CLOSE: &str = "
from Xlib import display, protocol
screen = display.Display()
kind, close = map(screen.intern_atom, ['WM_PROTOCOLS', 'WM_DELETE_WINDOW'])
for window in screen.screen().root.query_tree().children:
    if window.get_wm_name() == 'Walkdown':
        window.send_event(protocol.event.ClientMessage(window=window, client_type=kind, data=(32, [close, 0, 0, 0, 0])))
screen.sync()
";

impl Window {
    /// Starts the app on a screen of its own.
    pub fn open(data: &Path) -> Self {
        Self::open_with(data, &[])
    }

    pub fn open_with(data: &Path, environment: &[(&str, &str)]) -> Self {
        Self::open_program("walkdown", data, environment)
    }

    pub fn open_program(name: &str, data: &Path, environment: &[(&str, &str)]) -> Self {
        let mut xvfb = Command::new("Xvfb");
        xvfb.args(["-displayfd", "1", "-screen", "0", "1400x1400x24", "-nolisten", "tcp"]);
        let (screen, display) = Running::with_first_line(xvfb.stderr(Stdio::null()));
        let mut driver = Command::new("WebKitWebDriver");
        driver.arg("--host=127.0.0.1").env("DISPLAY", format!(":{display}")).envs([
            ("GDK_BACKEND", "x11"),
            ("LC_ALL", "C.UTF-8"),
            ("NO_AT_BRIDGE", "1"),
            ("TAURI_AUTOMATION", "true"),
            ("TAURI_WEBVIEW_AUTOMATION", "true"),
            ("WALKDOWN_KEYRING", "off"),
            ("WEBKIT_DISABLE_DMABUF_RENDERER", "1"),
        ]);
        driver.envs(environment.iter().copied());
        let options = json!({ "binary": program(name), "args": ["--data", data] });
        Self::drive(
            driver,
            json!({ "webkitgtk:browserOptions": options }),
            Some((screen, format!(":{display}"))),
        )
    }

    /// Opens an address in Chromium.
    pub fn browse(url: &str) -> Self {
        Self::browse_with(url, &[], json!({}))
    }

    /// Opens a device's UI in Chromium, with further flags.
    pub fn chromium(device: &Program, flags: &[&str]) -> (Running, Self) {
        Self::chromium_with(device, flags, json!({}))
    }

    /// The same on a touch screen of this size, where a click is a tap.
    pub fn tablet(device: &Program, [width, height]: [u32; 2], flags: &[&str]) -> (Running, Self) {
        let screen = json!({ "width": width, "height": height, "pixelRatio": 1, "touch": true });
        Self::chromium_with(
            device,
            flags,
            json!({ "mobileEmulation": { "deviceMetrics": screen } }),
        )
    }

    fn chromium_with(device: &Program, flags: &[&str], options: Json) -> (Running, Self) {
        let (ui, line) = Running::with_first_line(&mut device.command(&["ui"]));
        let printed: Json = serde_json::from_str(&line).unwrap();
        (ui, Self::browse_with(printed["url"].as_str().unwrap(), flags, options))
    }

    fn browse_with(url: &str, further: &[&str], mut options: Json) -> Self {
        let mut flags = vec![
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--window-size=1280,900",
            "--use-fake-device-for-media-stream",
            "--use-fake-ui-for-media-stream",
        ];
        flags.extend(further);
        if std::fs::metadata("/proc/self").unwrap().uid() == 0 {
            flags.push("--no-sandbox");
        }
        options["args"] = json!(flags);
        let capabilities = json!({ "goog:chromeOptions": options });
        let window = Self::drive(Command::new("chromedriver"), capabilities, None);
        window.wait(window.client.goto(url)).unwrap();
        window
    }

    fn drive(mut driver: Command, capabilities: Json, screen: Option<(Running, String)>) -> Self {
        let address = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
        driver
            .arg(format!("--port={}", address.port()))
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        let driver = Running(driver.spawn().unwrap());
        eventually(|| TcpStream::connect(address).map_err(|cause| format!("no driver: {cause}")));
        let runtime = Runtime::new().unwrap();
        let mut builder = ClientBuilder::new(HttpConnector::new());
        builder.capabilities(capabilities.as_object().unwrap().clone());
        let started = Instant::now();
        let client = runtime.block_on(builder.connect(&format!("http://{address}"))).unwrap();
        let id = runtime.block_on(client.session_id()).unwrap().unwrap();
        let session = format!("http://{address}/session/{id}");
        Self { runtime, client, driver, started, session, screen }
    }

    /// Sends a command of Chromium's DevTools protocol.
    pub fn devtools(&self, command: &str, parameters: Json) -> Json {
        let http = crate::support::http::client();
        let body = json!({ "cmd": command, "params": parameters }).to_string();
        let reply =
            http.post(format!("{}/goog/cdp/execute", self.session)).body(body).send().unwrap();
        let (status, text) = (reply.status(), reply.text().unwrap());
        assert!(status.is_success(), "{command}: {text}");
        serde_json::from_str::<Json>(&text).unwrap()["value"].take()
    }

    /// Gives Chromium's screen another size, as turning a tablet does.
    pub fn reshape(&self, [width, height]: [u32; 2]) {
        let screen =
            json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": true });
        self.devtools("Emulation.setDeviceMetricsOverride", screen);
        self.until(&format!(
            "visualViewport.width * visualViewport.scale - {width} < 1 && outerHeight == {height}"
        ));
    }

    /// The app once more, on the same screen and without a driver.
    pub fn another(&self) -> Command {
        let mut app = Command::new(program("walkdown"));
        app.env("DISPLAY", &self.screen.as_ref().unwrap().1).env("NO_AT_BRIDGE", "1");
        app
    }

    /// Asks the window to close, as its title bar's button does.
    pub fn close_as_user(&self) {
        let mut close = crate::support::programs::python();
        close.args(["-c", CLOSE]).env("DISPLAY", &self.screen.as_ref().unwrap().1);
        assert!(close.status().unwrap().success());
    }

    fn app(&self) -> Option<Pid> {
        let is_app = |id: &u32| {
            std::fs::read_link(format!("/proc/{id}/exe")).is_ok_and(|exe| exe.ends_with("walkdown"))
        };
        Pid::from_raw(children(self.driver.0.id()).into_iter().find(is_app)?.cast_signed())
    }

    pub fn signal(&self, signal: Signal) {
        kill_process(self.app().expect("the driver has started the app"), signal).unwrap();
    }

    /// Ends the app with SIGKILL, so that it cannot write another byte.
    pub fn kill(self) {
        self.signal(Signal::KILL);
    }

    /// The bytes that the app, its web view and its workers have for themselves.
    pub fn memory(&self) -> u64 {
        let apps = children(self.driver.0.id());
        apps.iter()
            .flat_map(|app| children(*app))
            .chain(apps.clone())
            .filter_map(|id| memory(id, "RssAnon"))
            .sum()
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        let close = async { timeout(PATIENCE, self.client.clone().close()).await };
        self.runtime.block_on(close).ok();
        // An app that outlived its driver would keep the next from starting.
        self.app().map(|app| kill_process(app, Signal::KILL));
    }
}
