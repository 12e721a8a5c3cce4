use walkdown_devices::{TagContent, start_nfc};

use super::{listener, with_own_network};
use crate::support::pcsc::{Pcscd, Tag, text_record};

fn tag(kind: u8, message: Vec<u8>) -> Tag {
    Tag { kind, serial: vec![0x04, 0xA2, 0x0B, kind], message }
}

#[test]
#[cfg_attr(not(own_mounts), ignore = "needs user namespaces, for a pcscd of its own")]
fn a_serial_number_is_told_once_for_each_presentation_on_any_reader() {
    with_own_network(|folder| {
        let (on, told) = listener();
        let _running = start_nfc(TagContent::SerialNumber, on);
        told.missing("service is not running");
        let pcscd = Pcscd::start(folder, false);
        told.missing("No NFC reader");
        drop(pcscd);
        let pcscd = Pcscd::start(folder, true);
        told.working();

        let _lying = pcscd.present(0, tag(2, Vec::new()));
        assert_eq!(told.found().unwrap(), "04A20B02");
        for _ in 0..2 {
            let _held = pcscd.present(1, tag(4, Vec::new()));
            assert_eq!(told.found().unwrap(), "04A20B04");
        }
        drop(pcscd);
        told.missing("service is not running");
    });
}

#[test]
#[cfg_attr(not(own_mounts), ignore = "needs user namespaces, for a pcscd of its own")]
fn text_is_read_from_each_type_of_tag_and_a_blank_one_says_so() {
    with_own_network(|folder| {
        let pcscd = Pcscd::start(folder, true);
        let (on, told) = listener();
        let _running = start_nfc(TagContent::NdefText, on);
        let read = |kind, message| {
            let _held = pcscd.present(0, tag(kind, message));
            told.found().map_err(|why| why.to_string())
        };
        let long = "Pumpe Süd ".repeat(25) + "P-121";
        for kind in [2, 4, 5] {
            assert_eq!(read(kind, text_record(&long)).as_ref(), Ok(&long), "type {kind}");
            assert_eq!(read(kind, Vec::new()), Err("This tag holds no text".into()), "type {kind}");
        }
        assert_eq!(read(2, text_record("V-7")).unwrap(), "V-7");
    });
}
