//! The main screens, and the dialogs that an object's menu leads to.

use walkdown_words::Language;

use super::{SCREENS, Tour};
use crate::support::programs::{AREA, PUMP, STATION, Server};
use crate::support::window::entry;
use crate::window::go_to_the_pump;

impl Tour {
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
        go_to_the_pump(&self.window);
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

    let mut tour = Tour::begin(&ana, language, scheme);
    tour.speak();
    tour.start(&server);
    tour.equipment();
    tour.pages();
    tour.drawing();
    tour.end();
}

#[test]
fn every_main_screen_is_accessible_and_whole_in_german_and_light() {
    go_round(Language::German, "light");
}

#[test]
fn every_main_screen_is_accessible_and_whole_in_chinese_and_dark() {
    go_round(Language::Chinese, "dark");
}
