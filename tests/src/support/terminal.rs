//! A pseudo-terminal that plays a device on a serial port.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::path::{Path, PathBuf};

use rustix::fs::{Mode, OFlags};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{OptionalActions, tcgetattr, tcsetattr};

use super::eventually;

/// Dropping it unplugs the device.
pub struct Terminal {
    device: File,
    /// Held open, so that what is said before the app opens the port is kept.
    port: OwnedFd,
    link: PathBuf,
}

impl Terminal {
    /// Makes the port appear at `link`.
    pub fn plug_in(link: &Path) -> Self {
        let device =
            openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
        grantpt(&device).and_then(|()| unlockpt(&device)).unwrap();
        rustix::io::ioctl_fionbio(&device, true).unwrap();
        let path = ptsname(&device, Vec::new()).unwrap().into_string().unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        let port = rustix::fs::open(&path, flags, Mode::empty()).unwrap();
        let mut settings = tcgetattr(&port).unwrap();
        settings.make_raw();
        tcsetattr(&port, OptionalActions::Now, &settings).unwrap();
        std::os::unix::fs::symlink(path, link).unwrap();
        Self { device: device.into(), port, link: link.into() }
    }

    pub fn say(&mut self, text: &str) {
        self.device.write_all(text.as_bytes()).unwrap();
    }

    /// What the app has sent since it was last asked.
    pub fn heard(&mut self) -> String {
        let mut bytes = Vec::new();
        // It ends with “would block”.
        self.device.read_to_end(&mut bytes).ok();
        String::from_utf8(bytes).unwrap()
    }

    /// Waits until the app has sent exactly this.
    pub fn expect(&mut self, text: &str) {
        let mut heard = String::new();
        eventually(|| {
            heard += &self.heard();
            (heard.len() >= text.len()).then_some(()).ok_or(format!("{heard:?} is not {text:?}"))
        });
        assert_eq!(heard, text);
    }

    pub fn baud(&self) -> u32 {
        tcgetattr(&self.port).unwrap().output_speed()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        // First, because the terminal's number goes to whoever asks next.
        std::fs::remove_file(&self.link).ok();
    }
}
