//! The editors, forms and prompts that lie further in.

use serde_json::json;
use walkdown_words::Language;

use super::Tour;
use crate::support::pictures::{plain, turned_pages};
use crate::support::programs::{PUMP, Program, STATION, Server};
use crate::support::window::{ENTER, ESCAPE, entry};
use crate::window::tablet::PLUGINS;
use crate::window::types::MODEL;
use crate::window::work::card;

impl Tour {
    fn scan(&self, code: &str) {
        self.window.script("document.activeElement.blur(); getSelection().empty()", &[]);
        self.window.wedge(code);
    }

    fn open(&self, code: &str, name: &str) {
        self.scan(code);
        self.window.see_in(".breadcrumb li:last-child", name);
    }

    fn log_in(&mut self, server: &Server) {
        self.tap("Connect to a server");
        self.tap("New profile");
        self.look_at_dialog("profile", ".choice");
        self.window.give_login(&server.url(), "ana");
        self.window.see("100 Raw water intake");
    }

    fn editors(&mut self) {
        self.open("R-1", "R-1");
        self.window.middle(&entry("Due"), "");
        self.look("editors", "one('.details .pick')");
        for (property, name, part) in [
            ("Twin", "reference", ".options button"),
            ("Checked by", "signature", ".pad"),
            ("Curve", "chart", ".plot"),
            ("Grade", "choices", ".options button"),
            ("Setup", "source", ".source"),
        ] {
            self.window.pick(property);
            self.look_at_dialog(name, part);
        }
        self.window.click(".field:has([aria-label=Due]) > button:last-of-type", "");
        self.look_at_dialog("calendar", ".calendar");
        self.window.click("[data-style=LabelButton]", "Notes");
        self.look_at_dialog("field", ".entry");
        self.window.enter("Limit", "9");
        self.look_at_dialog("password", "[name=password]");
        self.window.enter("Code", "abcde");
        self.look("refusal", "all('.details .error').length == 2");
        ["Code", "Limit"].iter().for_each(|name| self.window.press(&entry(name), ESCAPE));
        self.window.see_no(".details .error");
    }

    fn many(&mut self) {
        self.open("120 Raw water pumping", "120 Raw water pumping");
        self.window.see_in(".list .row", "P-121");
        self.tap("Select");
        self.tap("Select all");
        self.look("selection", "one('.selection .primary:enabled')");
        self.tap("Edit a property");
        self.look_at_dialog("many", "select");
        self.tap("Run an action");
        self.window.click("dialog .menu button", "");
        self.look("action", "one('dialog .entry')");
        self.window.click("dialog .primary", "");
        self.look_at_dialog("batch", ".outcomes li");
        self.window.click(".selection button:last-child", "");
    }

    fn tables(&mut self, device: &Program) {
        self.choose("Actions", "Import a table");
        let table = device.file("new.csv", "Tag;DN;Batch;Price\nV-1;50;12;9,5\nV-1;1;13;8\n");
        self.window.press("dialog [type=file]", &table);
        self.look("mapping", "one('dialog select[aria-label=Price]')");
        self.tap("Check the table");
        self.window.middle("dialog .primary", "");
        self.look_at_dialog("checked", ".primary:enabled");
    }

    fn finding(&mut self, relation: &str) {
        self.scan("PAIR");
        self.look_at_dialog("matches", ".options button");
        self.scan(relation);
        self.look("relation", "one('.details [data-style=LinkCard]')");
        self.open("BCN-2", "BCN-2");
        self.choose("Actions", "Calibrate");
        self.look_at_dialog("calibration", ".note");
    }

    fn work(&mut self) {
        self.open("Overhaul of P-124", "Overhaul of P-124");
        for number in ["1.1", "1.2"] {
            let card = card(number);
            self.window.click(&format!("{card} .answers > .main:enabled"), "");
            self.window.until(&format!("one(\"{card} [aria-pressed=true]\")"));
        }
        self.tap("Ask the supervisor");
        self.look("supervisor", "one('dialog video')");
        self.window.wedge("SUPERVISOR-1");
        self.window.fill("[name=pin]", &format!("1{ENTER}"));
        self.look_at_dialog("pin", ".error");
        self.choose("Actions", "Report");
        self.look_at_dialog("report", ".note");
        self.choose("Menu", "Uncommitted changes");
        self.tap("Export");
        self.look_at_dialog("bundle", "[name=password]");
    }

    fn documents(&mut self, plan: &str, picture: &str) {
        self.open("P-122", "P-122");
        self.window.click("[role=tab]:nth-child(2)", "");
        self.tap("Take a photo");
        self.look_at_dialog("photo", "video");
        self.tap("Add a link");
        self.look_at_dialog("link", "[name=link]");

        self.open(picture, "hall.png");
        self.choose("Actions", "Place on the map");
        self.window.until("one('.placing img')?.naturalWidth");
        self.look_at_dialog("placing", ".placing img");

        self.open(plan, "plan.pdf");
        self.window.see_drawn();
        self.tap("Mark up");
        for (tool, name, part) in [
            ("Stamp", "stamp", ".stamps"),
            ("Signature", "sign", ".pad"),
            ("Distance", "scale", "[name=length]"),
            ("Hot spot", "hot-spot", "[name=target]"),
        ] {
            self.window.see_drawn();
            self.window.click(".tools button", &self.said(tool));
            let is_dragged = ["Distance", "Hot spot"].contains(&tool);
            self.window.draw(".paper", &[(0.0, 0.0), (90.0, 60.0)][..1 + usize::from(is_dragged)]);
            self.look_at_dialog(name, part);
        }
        self.window.click(".tools button", &self.said("Rectangle"));
        self.window.draw(".paper", &[(-60.0, -40.0), (90.0, 60.0)]);
        self.window.until("one('.mark')");
        self.tap("Side panel");
        self.window.click(".side [role=tab]", &self.said("Marks"));
        self.look("marks", "one('.side .row')");
        self.window.click(".side .row", "");
        self.tap("Side panel");
        self.tap("Find in the document");
        self.look("mark", "one('.floating select') && one('[name=find]')");
        self.window.click(".bar:has(.mark-up) > button:last-child", "");
        self.look_at_dialog("document-actions", ".menu");
    }

    fn developer(&mut self) {
        self.open("P-123", "P-123");
        let key = "dispatchEvent(new KeyboardEvent('keydown', { key: 'F12' }))";
        self.window.script(key, &[]);
        self.window.right_click(".details [data-style=Heading]", "");
        self.look("developer", "one('.developer')");
        self.window.script(key, &[]);
    }

    fn on_a_tablet(&mut self) {
        self.window.script(PLUGINS, &[]);
        // The camera's picture lies behind the page.
        let camera = json!({ "color": { "r": 96, "g": 112, "b": 96, "a": 1 } });
        self.window.devtools("Emulation.setDefaultBackgroundColorOverride", camera);
        self.tap("Scan");
        self.window.until("asked.code");
        self.look_at_dialog("tablet-scan", "form");
    }
}

fn go_round(language: Language, scheme: &str) {
    let server = Server::demo();
    let admin = &server.admin;
    admin.run(&["user", "role", "ana", "admin"]);
    admin.run(&["model", "apply", &admin.file("model.toml", MODEL)]);
    let rigs = admin.file("rigs.csv", "Name,Starts,Setup\nR-1,1,<a>&</a>\nR-2,77,\n");
    admin.run(&["import", &rigs, "--class", "Rig", "--under", "/Rigs"]);
    let ana = server.device("ana", "/");
    ana.run(&["set", "/Rigs/R-1", "Curve", "0 9.5; 10 7; 20 3"]);
    for pump in ["P-123", "P-124"] {
        ana.run(&["set", &format!("{STATION}/{pump}"), "Codes", "PAIR"]);
    }
    let target = format!("Target={STATION}/P-122");
    let relation =
        ana.run(&["create", PUMP, "--class", "Feeds", "--name", "Main line", "--set", &target]);
    let relation = relation["id"].as_str().unwrap();
    let plan = ana.attach(PUMP, &ana.file("plan.pdf", turned_pages("")));
    let picture = ana.attach(PUMP, &ana.file("hall.png", plain([128, 160, 128], 400)));
    ana.run(&["sync"]);
    ana.run(&["logout"]);

    let mut tour = Tour::begin(&ana, language, scheme);
    tour.speak();
    tour.log_in(&server);
    tour.editors();
    tour.many();
    tour.tables(&ana);
    tour.finding(relation);
    tour.work();
    tour.documents(&plan, &picture);
    tour.developer();
    tour.on_a_tablet();
    tour.end();
}

#[test]
fn every_further_dialog_is_accessible_and_whole_in_german_and_light() {
    go_round(Language::German, "light");
}

#[test]
fn every_further_dialog_is_accessible_and_whole_in_chinese_and_dark() {
    go_round(Language::Chinese, "dark");
}
