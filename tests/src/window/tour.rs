//! Goes through the main screens at three widths. axe-core finds nothing serious on any, and no
//! words are cut off. With `WALKDOWN_SHOTS`, a picture of each goes into that folder.

use std::collections::BTreeSet;
use std::path::PathBuf;

use serde_json::json;
use walkdown_words::{Language, Locale, Words};

use crate::support::programs::{AREA, PUMP, STATION, Server, fetched};
use crate::support::repository;
use crate::support::window::{Window, entry};

const SCREENS: [[u32; 2]; 3] = [[390, 844], [800, 1280], [1280, 800]];

const FAULTS: &str = r#"
    await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
    const { violations } = await axe.run({ resultTypes: ["violations"] });
    const serious = violations.filter(rule => ["serious", "critical"].includes(rule.impact));
    const faults = serious.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html.slice(0, 120)} ${node.any[0]?.message ?? ""}`));
    // What scrolls, or ends in an ellipsis, is meant to be longer than its box.
    for (const node of document.querySelectorAll("body, dialog, header, nav, .pane, .actions, .strip, button:not(.pin, .tag)")) {
        const style = getComputedStyle(node);
        const isMeant = style.textOverflow == "ellipsis" || (node.matches(".tree, .tools") && style.overflowX == "auto");
        if (node.clientWidth && node.scrollWidth > node.clientWidth + 1 && !isMeant) {
            faults.push(`cut off: ${node.tagName}.${node.className} ${node.innerText.slice(0, 40)}`);
        }
    }
    return faults;
"#;

struct Tour {
    window: Window,
    language: Language,
    faults: BTreeSet<String>,
}

impl Tour {
    /// What the screen says in place of an English message.
    fn said(&self, english: &str) -> String {
        let catalogue = std::fs::read_to_string(repository("assets/translations/en.ftl")).unwrap();
        let key =
            catalogue.lines().find_map(|line| line.strip_suffix(english)?.strip_suffix(" = "));
        Words::message(key.expect(english), [])
            .spoken(Locale { language: self.language, ..Locale::PLAIN })
    }

    fn tap(&self, english: &str) {
        self.window.tap(&self.said(english));
    }

    fn choose(&self, menu: &str, entry: &str) {
        self.tap(menu);
        self.window.click("dialog button:enabled", &self.said(entry));
    }

    /// Once `ready` is true.
    fn look(&mut self, name: &str, ready: &str) {
        for screen in SCREENS {
            self.window.reshape(screen);
            self.window.until(&format!("({ready}) && !one('[aria-busy=true], .awaited, .doing')"));
            let found = self.window.script(&format!("return (async () => {{ {FAULTS} }})()"), &[]);
            let found = found
                .as_array()
                .unwrap()
                .iter()
                .map(|fault| format!("{name} at {}: {}", screen[0], fault.as_str().unwrap()));
            self.faults.extend(found);
            if let Some(folder) = std::env::var_os("WALKDOWN_SHOTS").map(PathBuf::from) {
                let file = format!("{}-{name}-{}.png", self.language.tag(), screen[0]);
                self.window.screenshot(&folder.join(file));
            }
        }
    }

    fn look_at_dialog(&mut self, name: &str, part: &str) {
        self.look(name, &format!("one('dialog {part}') && one('dialog').clientWidth"));
        self.window.click("dialog > header button", "");
        self.window.see_no("dialog");
    }

    fn start(&mut self, server: &Server) {
        self.look("welcome", "one('.start .card')");
        self.tap("Start from a spreadsheet");
        self.look("spreadsheet", "one('.file')");
        self.tap("Back");
        self.tap("Connect to a server");
        self.look("login", "one('[name=password]')");
        self.window.give_login(&server.url(), "ana");
        self.look("roots", "all('.row').length > 5");
    }

    fn equipment(&mut self) {
        super::go_to_the_pump(&self.window);
        self.look("list", "one('.details')?.textContent.includes('Raw water pump 1')");
        for (entry, name, part) in [
            ("New object below", "create", "select"),
            ("History", "history", ".records li"),
            ("Report a defect", "defect", "textarea"),
            ("Download or check out", "download", ".primary"),
            ("Export as a table", "export", "select"),
            ("Print labels", "labels", "select"),
            ("New work package", "package", "select"),
            ("Watch", "watch", ".menu button"),
        ] {
            self.choose("Actions", entry);
            self.look_at_dialog(name, part);
        }
        for (button, name, part) in [
            ("Actions", "actions", ".menu"),
            ("Sort and filter", "arrange", "select"),
            ("Menu", "menu", ".menu"),
            ("Scan", "scan", "video"),
            ("Add a trait", "trait", "input"),
        ] {
            self.tap(button);
            self.look_at_dialog(name, part);
        }
        self.window.pick(&self.said("Position"));
        self.look_at_dialog("position", ".pin");
        self.window.click(".link", "");
        self.look_at_dialog("mode", ".choice");
        self.window.reshape(SCREENS[0]);
        self.tap("Details");
        self.window.middle(&entry("Vibration"), "");
        self.look("details", "one('.entry')");
        self.window.search("valve");
        self.look("search", "all('.hits .row').length > 5");
    }

    fn pages(&mut self) {
        for (entry, name, ready) in [
            ("Uncommitted changes", "changes", ".sides"),
            ("Offline branches", "offline", ".entries li"),
            ("Inbox", "inbox", ".entries li"),
            ("Bin", "bin", ".entries li"),
            ("Settings", "settings", ".card"),
            ("Devices", "devices", ".card"),
            ("My work", "my-work", ".entries li"),
        ] {
            self.choose("Menu", entry);
            self.look(name, &format!("one('.page {ready}')"));
        }
        self.window.tap("Overhaul of P-124");
        self.look("tasks", "one('.tasks .answers')");
        self.window.click(".tree .name", "850 Maintenance");
        self.look("timeline", "one('.timeline .bar')");
        self.window.click(".tree .name", "900 Worklists");
        self.window.see_in(".list [data-style=Heading]", "900 Worklists");
        self.window.click(".row", "");
        self.look("worklist", "all('.breadcrumb li').length == 2 && one('.row')");
        self.window.wedge("geo:52.37152,-2.33975;u=4");
        self.window.click(".toast .quiet", "");
        self.tap("Map");
        self.look("map", "one('.pin') && one('.near li')");
        self.tap("Layers");
        self.look_at_dialog("layers", "[type=checkbox]");
        self.tap("Around me");
        self.look("around", "one('.bearing')");
    }

    fn drawing(&mut self) {
        self.window.search("120 Raw water pumping");
        self.window.open_row("120 Raw water pumping");
        self.window.see_in(".details [data-style=Heading]", "120 Raw water pumping");
        self.window.click("[role=tab]:nth-child(2)", "");
        self.look("documents", "one('[data-style=DocumentTile]')");
        self.window.click(".details button", "P&ID 120 Raw water pumping.pdf");
        self.window.see_drawn();
        self.tap("Mark up");
        self.look("viewer", "one('.tools') && one('.pictures img')?.naturalWidth");
        self.tap("Side panel");
        self.look("viewer-panel", "one('.side')");
    }
}

fn go_round(language: Language, scheme: &str) {
    let server = Server::demo();
    let (ana, ben) = (server.device("ana", "/"), server.device("ben", AREA));
    ana.run(&["watch", PUMP]);
    ana.run(&["sync"]);
    for (device, speed) in [(&ben, "975"), (&ana, "990")] {
        device.run(&["set", PUMP, "Speed", speed]);
        device.run(&["sync"]);
    }
    ana.run(&["set", PUMP, "Vibration", "7.5"]);
    ana.run(&["delete", &format!("{STATION}/P-123/HV-123A")]);
    ana.run(&["logout"]);

    let (_ui, window) = Window::tablet(&ana, SCREENS[2], &[]);
    let features = json!({ "features": [{ "name": "prefers-color-scheme", "value": scheme }] });
    window.devtools("Emulation.setEmulatedMedia", features);
    window.choose("Language", language.name());
    window.until(&format!("document.documentElement.lang == '{}' && getComputedStyle(document.body).colorScheme == '{scheme}'", language.tag()));
    window.script(
        &std::fs::read_to_string(fetched("axe/node_modules/axe-core/axe.min.js")).unwrap(),
        &[],
    );
    let mut tour = Tour { window, language, faults: BTreeSet::new() };
    tour.start(&server);
    tour.equipment();
    tour.pages();
    tour.drawing();
    assert!(tour.faults.is_empty(), "{}", Vec::from_iter(tour.faults).join("\n"));
}

#[test]
fn every_main_screen_is_accessible_and_whole_in_german_and_light() {
    go_round(Language::German, "light");
}

#[test]
fn every_main_screen_is_accessible_and_whole_in_chinese_and_dark() {
    go_round(Language::Chinese, "dark");
}
