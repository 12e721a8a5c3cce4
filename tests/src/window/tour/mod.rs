//! Goes through the screens at three widths. axe-core finds nothing serious on any, and no
//! words are cut off. With `WALKDOWN_SHOTS`, a picture of each goes into that folder.

mod dialogs;
mod screens;

use std::collections::BTreeSet;
use std::path::PathBuf;

use serde_json::json;
use walkdown_words::{Language, Locale, Words};

use crate::support::programs::{Program, Running, fetched};
use crate::support::repository;
use crate::support::window::Window;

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
    _ui: Running,
    language: Language,
    faults: BTreeSet<String>,
}

impl Tour {
    fn begin(device: &Program, language: Language, scheme: &str) -> Self {
        let (_ui, window) = Window::tablet(device, SCREENS[2], &[]);
        let features = json!({ "features": [{ "name": "prefers-color-scheme", "value": scheme }] });
        window.devtools("Emulation.setEmulatedMedia", features);
        window.until(&format!("getComputedStyle(document.body).colorScheme == '{scheme}'"));
        let axe = std::fs::read_to_string(fetched("axe/node_modules/axe-core/axe.min.js"));
        window.script(&axe.unwrap(), &[]);
        Self { window, _ui, language, faults: BTreeSet::new() }
    }

    /// On a screen that offers the languages.
    fn speak(&self) {
        self.window.choose("Language", self.language.name());
        self.window.until(&format!("document.documentElement.lang == '{}'", self.language.tag()));
    }

    fn end(self) {
        assert!(self.faults.is_empty(), "{}", Vec::from_iter(self.faults).join("\n"));
    }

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
        self.close_dialog();
    }

    fn close_dialog(&self) {
        self.window.click("dialog > header button", "");
        self.window.see_no("dialog");
    }
}
