//! Drives the real window, or the same UI in Chromium, through WebDriver.

mod running;

use std::path::Path;
use std::time::Instant;

use fantoccini::Client;
use fantoccini::actions::{
    ActionSequence, InputSource, MOUSE_BUTTON_LEFT, MOUSE_BUTTON_RIGHT, MouseActions,
    PointerAction, TouchActions,
};
use fantoccini::elements::Element;
use fantoccini::error::CmdError;
use serde_json::{Value as Json, json};
use tokio::runtime::Runtime;
use tokio::time::timeout;

use super::programs::{PASSWORD, Running};
use super::{PATIENCE, eventually};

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

/// A driver aims first and clicks later. If something else has moved under the pointer by then, the
/// page does not get that click, and it is made again.
const GUARD: &str = r#"
    const [meant, words] = arguments;
    const lines = node => [node.getAttribute("aria-label"), ...node.innerText.split("\n")];
    const says = () => !words || lines(meant).some(line => line?.trim() === words);
    const guard = window.guard = { missed: false, end: new AbortController() };
    for (const name of ["pointerdown", "mousedown", "click"]) {
        addEventListener(name, event => {
            if (!event.isTrusted) return;
            guard.missed ||= !meant.contains(event.target) || !says();
            if (guard.missed) event.preventDefault(), event.stopImmediatePropagation();
            else if (name == "click") guard.end.abort();
        }, { capture: true, signal: guard.end.signal });
    }
"#;

/// A driver's keys come as slowly as the machine is busy, and a scanner is known by its speed.
const WEDGE: &str = r#"
    // An event has the time of its making, so all are made before the page works on any.
    const made = ([key, code, shiftKey]) => new KeyboardEvent("keydown", { key, code, shiftKey, bubbles: true, cancelable: true });
    for (const event of arguments[0].map(made)) {
        const { key } = event;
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
    /// The address of the driver's session.
    session: String,
    /// An X server, and the value of `DISPLAY` for it.
    screen: Option<(Running, String)>,
}

impl Window {
    fn wait<T>(&self, call: impl Future<Output = T>) -> T {
        self.runtime.block_on(async { timeout(PATIENCE, call).await }).expect("the driver hangs")
    }

    pub fn script(&self, script: &str, arguments: &[Json]) -> Json {
        self.wait(self.client.execute(script, arguments.to_vec())).unwrap()
    }

    /// It fails if the element goes while the driver is handing it over.
    fn find(&self, selector: &str, words: &str) -> Result<Option<Element>, String> {
        let found = self.wait(self.client.execute(FIND, vec![json!(selector), json!(words)]));
        let found = found.map_err(|cause| format!("{selector} “{words}”: {cause:?}"))?;
        let id = found.as_object().and_then(|found| found.values().next()?.as_str());
        Ok(id.map(|id| Element::from_element_id(self.client.clone(), id.to_owned().into())))
    }

    /// Does something to an element, once it is there and lets it be done.
    fn with<T>(
        &self,
        selector: &str,
        words: &str,
        act: impl AsyncFn(Element) -> Result<T, CmdError>,
    ) -> T {
        eventually(|| {
            let element = self.find(selector, words)?;
            let element =
                element.ok_or_else(|| format!("no {selector} “{words}” in:\n{}", self.page()))?;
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
        self.with(selector, words, async |element| {
            self.client.execute(GUARD, vec![json!(element), json!(words)]).await?;
            let clicked = element.click().await;
            let has_missed = "window.guard?.end.abort(); return window.guard?.missed";
            match self.client.execute(has_missed, Vec::new()).await? == true {
                true => Err(CmdError::NotW3C("it has moved".into())),
                false => clicked,
            }
        });
    }

    pub fn right_click(&self, selector: &str, words: &str) {
        self.with(selector, words, async |element| {
            let mouse = MouseActions::new("mouse".into())
                .then(PointerAction::MoveToElement { element, duration: None, x: 0.0, y: 0.0 })
                .then(PointerAction::Down { button: MOUSE_BUTTON_RIGHT })
                .then(PointerAction::Up { button: MOUSE_BUTTON_RIGHT });
            self.client.perform_actions(mouse).await
        });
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

    /// The middle of an element, in the window.
    pub fn middle(&self, selector: &str, words: &str) -> (f64, f64) {
        let (x, y, width, height) =
            self.with(selector, words, async |element| element.rectangle().await);
        (x + width / 2.0, y + height / 2.0)
    }

    /// Moves a finger through these offsets from the middle of an element.
    pub fn stroke(&self, selector: &str, words: &str, offsets: &[(f64, f64)]) {
        let (x, y) = self.middle(selector, words);
        self.touch(&[&offsets
            .iter()
            .map(|(right, down)| (x + right, y + down))
            .collect::<Vec<_>>()]);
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
        self.give_login(url, user);
    }

    pub fn give_login(&self, url: &str, user: &str) {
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
        eventually(|| match self.find(selector, "")? {
            None => Ok(()),
            Some(_) => Err(format!("{selector} is still there: {}", self.text(selector))),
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

    /// Waits until a script answers true. It may throw until then.
    #[track_caller]
    pub fn until(&self, condition: &str) {
        let script = format!(
            "const all = s => [...document.querySelectorAll(s)], one = s => all(s)[0];
             try {{ return !!({condition}) }} catch {{ return false }}"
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
        let nudge = "let on; window.nudge ??= setInterval(() => document.body.style.opacity = (on = !on) ? 0.9999 : 1, 200)";
        self.script(nudge, &[]);
        std::fs::write(path, self.wait(self.client.screenshot()).unwrap()).unwrap();
    }
}

/// The selector of a property's text field.
pub fn entry(property: &str) -> String {
    format!(".entry[aria-label='{property}']")
}
