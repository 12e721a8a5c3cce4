//! Drives the real window, or the same UI in Chromium, through WebDriver.

use std::net::{TcpListener, TcpStream};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use fantoccini::actions::{
    ActionSequence, InputSource, MOUSE_BUTTON_LEFT, MouseActions, PointerAction, TouchActions,
};
use fantoccini::elements::Element;
use fantoccini::error::CmdError;
use fantoccini::{Client, ClientBuilder};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{Value as Json, json};
use tokio::runtime::Runtime;
use tokio::time::timeout;

use super::programs::{PASSWORD, Program, Running, program};
use super::{PATIENCE, children, eventually};

pub const ENTER: &str = "\u{e007}";
pub const ESCAPE: &str = "\u{e00c}";
pub const END: &str = "\u{e010}";

/// Finds what a user would: the first visible match of a selector that has this label or text.
const FIND: &str = r#"
    const [selector, words] = arguments;
    const shown = [...document.querySelectorAll(selector)].filter(n => n.getClientRects().length);
    const lines = node => [node.getAttribute("aria-label"), ...node.innerText.split("\n")];
    const found = shown.find(node => !words || lines(node).some(line => line?.trim() === words));
    found?.scrollIntoView({ block: "nearest" });
    return found ?? null;
"#;

/// A driver's keys come as slowly as the machine is busy, and a scanner is known by its speed.
const WEDGE: &str = r#"
    for (const [key, code, shiftKey] of arguments[0]) {
        const event = new KeyboardEvent("keydown", { key, code, shiftKey, bubbles: true, cancelable: true });
        const isTaken = !document.activeElement.dispatchEvent(event);
        if (!isTaken && key.length == 1) document.execCommand("insertText", false, key);
    }
"#;

pub struct Window {
    runtime: Runtime,
    client: Client,
    driver: Running,
    /// When the driver was asked to start the program.
    pub started: Instant,
    _screen: Option<Running>,
}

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
        Self::drive(driver, json!({ "webkitgtk:browserOptions": options }), Some(screen))
    }

    /// Opens an address in Chromium.
    pub fn browse(url: &str) -> Self {
        Self::browse_with(url, &[])
    }

    /// Opens a device's UI in Chromium, with further flags.
    pub fn chromium(device: &Program, flags: &[&str]) -> (Running, Self) {
        let (ui, line) = Running::with_first_line(&mut device.command(&["ui"]));
        let printed: Json = serde_json::from_str(&line).unwrap();
        (ui, Self::browse_with(printed["url"].as_str().unwrap(), flags))
    }

    fn browse_with(url: &str, further: &[&str]) -> Self {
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
        let capabilities = json!({ "goog:chromeOptions": { "args": flags } });
        let window = Self::drive(Command::new("chromedriver"), capabilities, None);
        window.wait(window.client.goto(url)).unwrap();
        window
    }

    fn drive(mut driver: Command, capabilities: Json, screen: Option<Running>) -> Self {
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
        Self { runtime, client, driver, started, _screen: screen }
    }

    /// Ends the app with SIGKILL, so that it cannot write another byte.
    pub fn kill(self) {
        let is_app = |id: &u32| {
            std::fs::read_link(format!("/proc/{id}/exe")).is_ok_and(|exe| exe.ends_with("walkdown"))
        };
        let app = children(self.driver.0.id())
            .into_iter()
            .find(is_app)
            .expect("the driver has started the app");
        assert!(
            Command::new("sh")
                .args(["-c", "kill -9 $0", &app.to_string()])
                .status()
                .unwrap()
                .success()
        );
    }

    /// The bytes that the app, its web view and its workers have for themselves.
    pub fn memory(&self) -> u64 {
        let apps = children(self.driver.0.id());
        apps.iter()
            .flat_map(|app| children(*app))
            .chain(apps.clone())
            .filter_map(|id| super::memory(id, "RssAnon"))
            .sum()
    }

    fn wait<T>(&self, call: impl Future<Output = T>) -> T {
        self.runtime.block_on(async { timeout(PATIENCE, call).await }).expect("the driver hangs")
    }

    pub fn script(&self, script: &str, arguments: &[Json]) -> Json {
        self.wait(self.client.execute(script, arguments.to_vec())).unwrap()
    }

    /// Does something to an element, once it is there and lets it be done.
    fn with<T>(
        &self,
        selector: &str,
        words: &str,
        act: impl AsyncFn(Element) -> Result<T, CmdError>,
    ) -> T {
        eventually(|| {
            let found = self.script(FIND, &[json!(selector), json!(words)]);
            let id = found.as_object().and_then(|found| found.values().next()?.as_str());
            let id = id.ok_or_else(|| format!("no {selector} “{words}” in:\n{}", self.page()))?;
            let element = Element::from_element_id(self.client.clone(), id.to_owned().into());
            self.runtime
                .block_on(act(element))
                .map_err(|cause| format!("{selector} “{words}”: {cause:?}"))
        })
    }

    /// Clicks the button with this label or line of text.
    pub fn tap(&self, words: &str) {
        self.click("button:enabled", words);
    }

    /// Opens an object in the list.
    pub fn open_row(&self, name: &str) {
        self.click(".row", name);
    }

    pub fn click(&self, selector: &str, words: &str) {
        self.with(selector, words, async |element| element.click().await);
    }

    pub fn press(&self, selector: &str, keys: &str) {
        self.with(selector, "", async |element| element.send_keys(keys).await);
    }

    /// Replaces the text of a field by typing.
    pub fn fill(&self, selector: &str, keys: &str) {
        self.click(selector, "");
        self.script("document.activeElement.select()", &[]);
        self.press(selector, keys);
    }

    /// Types a property's new value and presses Enter.
    pub fn enter(&self, property: &str, text: &str) {
        self.fill(&entry(property), &format!("{text}{ENTER}"));
    }

    pub fn choose(&self, label: &str, option: &str) {
        let selector = format!("select[aria-label='{label}']:enabled");
        self.with(&selector, "", async |select| select.select_by_label(option).await);
    }

    /// Drags the pointer across an element, through these offsets from its middle.
    pub fn draw(&self, selector: &str, points: &[(f64, f64)]) {
        self.with(selector, "", async |element| {
            let to = |&(x, y): &(f64, f64)| PointerAction::MoveToElement {
                element: element.clone(),
                duration: None,
                x,
                y,
            };
            let start = MouseActions::new("mouse".into())
                .then(to(&points[0]))
                .then(PointerAction::Down { button: MOUSE_BUTTON_LEFT });
            let stroke = points[1..].iter().map(to).fold(start, MouseActions::then);
            self.client
                .perform_actions(stroke.then(PointerAction::Up { button: MOUSE_BUTTON_LEFT }))
                .await
        });
    }

    /// Moves fingers at once, each through its points of the window.
    pub fn touch(&self, fingers: &[&[(f64, f64)]]) {
        let finger = |(index, points): (usize, &&[(f64, f64)])| {
            let to = |&(x, y): &(f64, f64)| PointerAction::MoveTo { duration: None, x, y };
            let start = TouchActions::new(format!("finger {index}"))
                .then(to(&points[0]))
                .then(PointerAction::Down { button: MOUSE_BUTTON_LEFT });
            points[1..]
                .iter()
                .map(to)
                .fold(start, TouchActions::then)
                .then(PointerAction::Up { button: MOUSE_BUTTON_LEFT })
                .into()
        };
        self.wait(self.client.perform_actions(
            fingers.iter().enumerate().map(finger).collect::<Vec<ActionSequence>>(),
        ))
        .unwrap();
    }

    /// Opens the dialog of a property that is picked and not typed.
    pub fn pick(&self, property: &str) {
        self.click(".pick", property);
    }

    /// Sends a code and Enter, as a scanner that acts as a keyboard does.
    pub fn wedge(&self, code: &str) {
        let keys: Vec<_> = code.chars().map(|key| json!([key, "", false])).collect();
        self.wedge_keys(&keys);
    }

    /// Each key is what the layout makes of it, its place, and whether Shift is down.
    pub fn wedge_keys(&self, keys: &[Json]) {
        self.script(WEDGE, &[json!([keys, &[json!(["Enter", "Enter", false])]].concat())]);
    }

    pub fn search(&self, text: &str) {
        self.fill("[type=search]", text);
    }

    pub fn log_in(&self, url: &str, user: &str) {
        self.tap("Connect to a server");
        self.fill("[name=url]", url);
        self.fill("[name=user]", user);
        self.fill("[name=password]", &format!("{PASSWORD}{ENTER}"));
    }

    /// The visible text of all that a selector matches.
    pub fn text(&self, selector: &str) -> String {
        let script = "return [...document.querySelectorAll(arguments[0])]
            .filter(n => n.getClientRects().length).map(n => n.innerText).join('\\n')";
        self.script(script, &[json!(selector)]).as_str().unwrap().replace('\u{a0}', " ")
    }

    /// All that is visible, on one line, for a failure's message.
    fn page(&self) -> String {
        self.text("body").replace('\n', " | ")
    }

    pub fn see(&self, words: &str) {
        self.see_in("body", words);
    }

    pub fn see_in(&self, selector: &str, words: &str) {
        eventually(|| match self.text(selector).contains(words) {
            true => Ok(()),
            false => Err(format!("“{words}” is not in {selector} of:\n{}", self.page())),
        });
    }

    /// Waits until nothing visible matches.
    pub fn see_no(&self, selector: &str) {
        eventually(|| match self.script(FIND, &[json!(selector), json!("")]) {
            Json::Null => Ok(()),
            _ => Err(format!("{selector} is still there: {}", self.text(selector))),
        });
    }

    pub fn see_value(&self, property: &str, expected: &str) {
        let read = "return document.querySelector(arguments[0])?.value ?? null";
        eventually(|| match self.script(read, &[json!(entry(property))]) {
            value if value == expected => Ok(()),
            value => Err(format!("{property} is {value}, not {expected}")),
        });
    }

    /// Waits until just these panes are visible.
    pub fn see_panes(&self, expected: &[&str]) {
        let script = "return [...document.querySelectorAll('.pane')].filter(n => n.offsetWidth).map(n => n.ariaLabel)";
        eventually(|| match self.script(script, &[]) {
            panes if panes == json!(expected) => Ok(()),
            panes => Err(format!("the panes are {panes}")),
        });
    }

    /// Waits until a script answers true.
    #[track_caller]
    pub fn until(&self, condition: &str) {
        let script = format!(
            "const all = s => [...document.querySelectorAll(s)], one = s => all(s)[0]; return !!({condition})"
        );
        eventually(|| {
            (self.script(&script, &[]) == true)
                .then_some(())
                .ok_or_else(|| format!("not {condition} in:\n{}", self.page()))
        });
    }

    /// Waits until all pages in sight are sharp.
    pub fn see_drawn(&self) {
        self.until("one('.pictures img')?.naturalWidth && !one('.pictures[aria-busy=true]')");
    }

    /// Chooses an entry of the main menu.
    pub fn menu(&self, entry: &str) {
        self.tap("Menu");
        self.click("dialog button", entry);
    }

    /// Chooses one of the open object's actions.
    pub fn action(&self, entry: &str) {
        self.tap("Actions");
        self.click("dialog button:enabled", entry);
    }

    pub fn see_uncommitted(&self, count: u32) {
        let label = walkdown_model::text::counted(count.into(), "uncommitted change");
        self.with(".indicator", &label, async |_| Ok(()));
    }

    pub fn resize(&self, width: u32, height: u32) {
        self.wait(self.client.set_window_size(width, height)).unwrap();
        eventually(|| match self.script("return innerWidth", &[]) {
            now if now == width => Ok(()),
            now => Err(format!("the window is {now} wide, not {width}")),
        });
    }

    pub fn screenshot(&self, path: &Path) {
        // WebKit's driver waits for the next paint, which a page at rest never makes.
        let nudge =
            "let on; setInterval(() => document.body.style.opacity = (on = !on) ? 0.9999 : 1, 200)";
        self.script(nudge, &[]);
        std::fs::write(path, self.wait(self.client.screenshot()).unwrap()).unwrap();
    }
}

/// The selector of a property's text field.
pub fn entry(property: &str) -> String {
    format!(".entry[aria-label='{property}']")
}

impl Drop for Window {
    fn drop(&mut self) {
        let close = async { timeout(PATIENCE, self.client.clone().close()).await };
        self.runtime.block_on(close).ok();
    }
}
