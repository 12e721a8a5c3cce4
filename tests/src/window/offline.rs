//! Modes, offline branches, profiles and offline login.

use super::{at_the_pump, go_to_the_pump};
use crate::support::programs::{PASSWORD, PUMP, Program, Server};
use crate::support::window::{ENTER, Window};

#[test]
fn branches_are_sized_queued_checked_out_and_removed() {
    let mut server = Server::demo();
    let device = server.logged_in("ana");
    let window = Window::open(device.path());
    window.open_row("700 Sludge");
    window.see_in(".row", "720 Thickening");
    window.tap("Download");
    window.choose("Depth", "1 level");
    window.see_in("dialog", "3 objects, about 1 kB");
    window.click("dialog .tick", "");
    window.tap("Start download");
    window.see_no("dialog");

    server.stop();
    window.see("No connection");
    for area in ["200 Clarification", "300 Filtration"] {
        window.click(".tree button", area);
        window.see_in(".details", area);
        window.tap("Download");
        window.tap("Start download");
        window.see_no("dialog");
    }
    window.menu("Offline branches");
    window.see_in(".page", "300 Filtration\nIn the queue");
    server.start();
    window.see_in(".page", "300 Filtration\nComplete");
    window.see_in(
        ".page",
        "700 Sludge\nComplete\nChecked out\n3 objects · 1 kB · 1 level deep · updated just now",
    );
    window.tap("Remove");
    window.tap("Yes, remove it");
    window.see("Check it in first");
    window.tap("Check in");
    window.see_no(".page .chip:nth-child(3)");
    window.tap("Remove");
    window.tap("Yes, remove it");
    window.see_in(".page li:first-child", "200 Clarification");
}

#[test]
fn a_user_logs_in_offline_and_online_mode_commits_once_the_server_is_back() {
    let mut server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.menu("Settings");
    window.see(device.run(&["status"])["device"].as_str().unwrap());
    window.tap("Online");
    window.see_in(".link", "Online");
    window.menu("Log out");
    window.see("Your projects");
    server.stop();

    window.tap("Alder Brook Water Treatment Works");
    window.fill("[name=password]", &format!("{PASSWORD}{ENTER}"));
    window.see("logged in on this device alone");
    window.tap("Top");
    go_to_the_pump(&window);
    window.enter("Speed", "990");
    window.see_uncommitted(1);
    server.start();
    window.see_no(".indicator");
    assert_eq!(server.device("ben", PUMP).value(PUMP, "Speed"), 990);
}

#[test]
fn a_profile_is_imported_edited_and_brings_its_own_templates() {
    let server = Server::demo();
    let device = Program::device();
    device.file("templates/north/PropertyArea.xaml", "<TextBlock Text='The north crew' />");
    let xml = "<Profile><Name>North</Name><Customizing>north</Customizing><InternalConnectionSettings>\
               <ContentServer>plant.example</ContentServer><ContentProtocol>http</ContentProtocol>\
               </InternalConnectionSettings></Profile>";
    let window = Window::open(device.path());
    window.tap("Connect to a server");
    window.press("[type=file]", &device.file("north.xml", xml));
    window.see("cross the network unencrypted");
    window.tap("Edit North");
    window.fill("dialog [aria-label='Server address']", &format!("{}{ENTER}", server.url()));
    window.see_in(".entries", &server.url());
    window.see_no(".warning");
    window.fill("[name=user]", "ana");
    window.fill("[name=password]", &format!("{PASSWORD}{ENTER}"));
    window.see_in(".details", "The north crew");
    window.see_in(".link", "Online");
}
