use std::io::{Read, Write};

use tempfile::TempDir;
use walkdown_devices::{ReaderSetup, start_reader};

use super::{listener, with_own_services};
use crate::support::bluez::Bluez;
use crate::support::eventually;
use crate::support::terminal::Terminal;

const COMMANDS: &str = r"
    <StopCommands><string>sleep\r</string><string>off\r</string></StopCommands>
    <ScanningCommands><string>next\r</string></ScanningCommands>
    <StartCommands><string>wake\r</string><string>\x02go\r</string></StartCommands>";

fn setup(identifier: &str, fields: &str) -> ReaderSetup {
    let identifier = format!("<ScannerIdentifier>{identifier}</ScannerIdentifier>");
    let xml = format!("<RFIDConfiguration>{fields}{identifier}</RFIDConfiguration>");
    ReaderSetup::parse(xml.as_bytes()).unwrap()
}

#[test]
fn a_reader_gets_its_commands_each_time_it_is_plugged_in_and_its_codes_are_cut_out() {
    let folder = TempDir::new().unwrap();
    let port = folder.path().join("reader");
    let fields = "<Substring>3,5</Substring><Replace>/,-</Replace><Baud>19200</Baud>";
    let (on, told) = listener();
    let running = start_reader(setup(port.to_str().unwrap(), &format!("{COMMANDS}{fields}")), on);
    told.missing("There is no port");

    let mut terminal = Terminal::plug_in(&port);
    terminal.expect("wake\r\x02go\r");
    assert_eq!(terminal.baud(), 19200);
    for end in ["\r", "\n", "\r\n", ""] {
        terminal.say(&format!("ID:P/121;rssi=4{end}"));
        assert_eq!(told.found(), "P-121");
        terminal.expect("next\r");
    }

    drop(terminal);
    told.missing("was lost");
    let mut terminal = Terminal::plug_in(&port);
    terminal.expect("wake\r\x02go\r");
    drop(running);
    terminal.expect("sleep\roff\r");
}

#[test]
fn replies_are_not_taken_for_tags_and_a_command_may_have_none() {
    let folder = TempDir::new().unwrap();
    let port = folder.path().join("reader");
    let mut terminal = Terminal::plug_in(&port);
    // Said ahead, so that it is in time however slow this test runs.
    terminal.say("wake\r\nOK\r\n>");
    let fields = format!("{COMMANDS}<IgnoreReply>true</IgnoreReply>");
    let (on, told) = listener();
    let _running = start_reader(setup(port.to_str().unwrap(), &fields), on);
    terminal.expect("wake\r\x02go\r");
    told.working();

    terminal.say("V-1\r\n");
    assert_eq!(told.found(), "V-1");
    terminal.expect("next\r");
    // A tag that comes in place of the reply is lost, and is held to the reader again.
    eventually(|| {
        terminal.say("V-2\r\n");
        terminal.heard().contains("next").then_some(()).ok_or("no second tag was read".into())
    });
    assert_eq!(told.found(), "V-2");
}

#[test]
fn a_paired_bluetooth_reader_is_reached_by_its_name_or_its_address() {
    with_own_services(|folder| {
        let bluez = Bluez::start(folder);
        bluez.add_adapter();
        let (on, told) = listener();
        let running = start_reader(setup("tag wand", COMMANDS), on);
        told.missing("is called tag wand");
        bluez.switch(false);
        let address = bluez.pair(7, "Tag Wand");
        told.missing("Bluetooth is off");
        bluez.switch(true);

        let expect = |mut reader: &std::os::unix::net::UnixStream, text: &str| {
            let mut heard = vec![0; text.len()];
            reader.read_exact(&mut heard).unwrap();
            assert_eq!(heard, text.as_bytes());
        };
        let mut reader = bluez.answer(7);
        expect(&reader, "wake\r\x02go\r");
        reader.write_all(b"V-1\r").unwrap();
        assert_eq!(told.found(), "V-1");
        expect(&reader, "next\r");
        drop(reader);
        told.missing("was lost");

        let reader = bluez.answer(7);
        expect(&reader, "wake\r\x02go\r");
        drop(running);
        expect(&reader, "sleep\roff\r");

        let _running = start_reader(setup(&address, COMMANDS), |_| {});
        expect(&bluez.answer(7), "wake\r\x02go\r");
    });
}
