//! Finds and opens serial ports.

use std::io::ErrorKind::{NotFound, PermissionDenied};
use std::path::Path;

use serialport::{ErrorKind, SerialPort, SerialPortInfo, SerialPortType};
use walkdown_model::text::fold;
use walkdown_words::{Words, say};

use crate::source::TICK;

/// The ports of this machine, as they are given to [`crate::Receiver::Serial`].
pub fn serial_ports() -> Vec<String> {
    let mut names: Vec<_> = available().into_iter().map(|port| port.port_name).collect();
    names.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    names
}

fn available() -> Vec<SerialPortInfo> {
    // `serialport` panics where a sandbox hides this folder.
    if cfg!(target_os = "linux") && Path::new("/sys/class/tty").read_dir().is_err() {
        return Vec::new();
    }
    serialport::available_ports().unwrap_or_default()
}

/// The path of the port that `name` stands for: a path, a port's name or a USB product.
pub(crate) fn find(name: &str) -> Option<String> {
    if name.starts_with(['/', '\\']) { Some(name.into()) } else { pick(name, available()) }
}

/// People copy a device's name by eye, or with other spaces and apostrophes.
pub(crate) fn is_called(device: &str, name: &str) -> bool {
    fold(device).split_whitespace().eq(fold(name).split_whitespace())
}

fn pick(name: &str, ports: Vec<SerialPortInfo>) -> Option<String> {
    let same = |other: &str| is_called(other, name);
    let found = ports.into_iter().find(|port| {
        port.port_name.rsplit('/').next().is_some_and(same)
            || matches!(&port.port_type, SerialPortType::UsbPort(usb)
                if usb.product.as_deref().is_some_and(same))
    });
    found.map(|port| port.port_name)
}

pub(crate) fn open(path: &str, baud: u32) -> Result<Box<dyn SerialPort>, Words> {
    // Many USB devices stay silent until the terminal says that it is ready.
    let opened = serialport::new(path, baud).timeout(TICK).dtr_on_open(true).open();
    opened.map_err(|cause| match cause.kind() {
        ErrorKind::Io(NotFound) => say!("port-missing", port = path),
        ErrorKind::Io(PermissionDenied) => say!("port-forbidden", port = path),
        // Windows reports a port that is not there in the same way as one that is taken.
        ErrorKind::NoDevice if cfg!(windows) && find(path).is_none() => {
            say!("port-missing", port = path)
        }
        ErrorKind::NoDevice => say!("port-busy", port = path),
        _ => say!("port-failed", port = path, cause = cause.to_string()),
    })
}

#[cfg(test)]
mod tests {
    use serialport::UsbPortInfo;

    use super::*;

    #[test]
    fn a_port_is_found_by_its_name_or_its_usb_product() {
        let product = Some("Tag Wand".into());
        let usb = UsbPortInfo { vid: 1, pid: 2, serial_number: None, manufacturer: None, product };
        let ports =
            [("COM3", SerialPortType::Unknown), ("/dev/ttyACM0", SerialPortType::UsbPort(usb))]
                .map(|(name, port_type)| SerialPortInfo { port_name: name.into(), port_type });
        let found =
            ["com3", "ttyACM0", "tag\u{a0}wand", "Tag"].map(|name| pick(name, ports.to_vec()));
        assert_eq!(
            found.each_ref().map(Option::as_deref),
            [Some("COM3"), Some("/dev/ttyACM0"), Some("/dev/ttyACM0"), None]
        );
    }
}
