//! A real pcscd with vsmartcard's virtual reader, and tags that are played to it.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpStream};
use std::path::Path;
use std::process::{Command, Stdio};
use std::thread::JoinHandle;

use super::eventually;
use super::programs::Running;

const DRIVERS: &str = "/usr/lib/pcsc/drivers";
const PORT: u16 = 35963;

pub struct Pcscd {
    _process: Running,
}

impl Pcscd {
    /// The variable that leads a process to the pcscd in `folder`.
    pub fn variable(folder: &Path) -> (&'static str, String) {
        ("PCSCLITE_CSOCK_NAME", folder.join("pcscd/pcscd.comm").display().to_string())
    }

    /// The reader listens on fixed ports, so the caller must have a network namespace of its own.
    pub fn start(folder: &Path, has_reader: bool) -> Self {
        std::fs::remove_dir_all(folder.join("pcscd")).ok();
        std::fs::create_dir_all(folder.join("readers")).unwrap();
        std::fs::copy(format!("{DRIVERS}/serial/libifdvpcd.so"), folder.join("vpcd.so")).unwrap();
        let reader = format!(
            "FRIENDLYNAME \"Virtual\"\nDEVICENAME /dev/null:{PORT}\nLIBPATH /run/vpcd.so\n"
        );
        std::fs::write(folder.join("readers/vpcd"), if has_reader { &reader } else { "" }).unwrap();
        // It finds `folder` at its fixed path, and no drivers for the machine's real readers.
        let script = "mount --bind \"$0\" /run && mount -t tmpfs none \"$1\" \
            && exec /usr/sbin/pcscd --foreground --config /run/readers";
        let mut pcscd = Command::new("unshare");
        pcscd.args(["--map-root-user", "--mount", "sh", "-c", script]).arg(folder).arg(DRIVERS);
        Self { _process: Running(pcscd.stdout(Stdio::null()).spawn().unwrap()) }
    }

    /// Holds `tag` to one of the reader's two slots until the result is dropped.
    pub fn present(&self, slot: u16, tag: Tag) -> Presented {
        let address = ("127.0.0.1", PORT + slot);
        let link = eventually(|| TcpStream::connect(address).map_err(|why| why.to_string()));
        link.set_nodelay(true).unwrap();
        let played = link.try_clone().unwrap();
        Presented { link, player: Some(std::thread::spawn(move || drop(tag.play(played)))) }
    }
}

pub struct Presented {
    link: TcpStream,
    player: Option<JoinHandle<()>>,
}

impl Drop for Presented {
    fn drop(&mut self) {
        self.link.shutdown(Shutdown::Both).ok();
        self.player.take().map(JoinHandle::join);
    }
}

/// A tag as a contactless reader shows it, with the NFC Forum's type 2, 4 or 5.
pub struct Tag {
    pub kind: u8,
    pub serial: Vec<u8>,
    /// An NDEF message.
    pub message: Vec<u8>,
}

impl Tag {
    /// Each message has its length in front. One of a single byte is about power or the ATR.
    fn play(&self, mut link: TcpStream) -> std::io::Result<()> {
        let mut file = Vec::new();
        loop {
            let mut length = [0; 2];
            link.read_exact(&mut length)?;
            let mut command = vec![0; u16::from_be_bytes(length).into()];
            link.read_exact(&mut command)?;
            let answer = match command[..] {
                [4] => self.atr(),
                [_] => continue,
                _ => match self.answer(&command, &mut file) {
                    Some(data) => [&data[..], &[0x90, 0x00]].concat(),
                    None => vec![0x6A, 0x82],
                },
            };
            link.write_all(&with_length(&answer))?;
        }
    }

    fn atr(&self) -> Vec<u8> {
        let memory =
            |standard| vec![0x80, 0x4F, 0x0C, 0xA0, 0, 0, 3, 6, standard, 0, 3, 0, 0, 0, 0];
        let history = match self.kind {
            2 => memory(0x03),
            5 => memory(0x0B),
            _ => vec![0x80],
        };
        let body = [&[0x80 + history.len() as u8, 0x80, 0x01][..], &history].concat();
        [&[0x3B][..], &body, &[body.iter().fold(0, |sum, byte| sum ^ byte)]].concat()
    }

    fn answer(&self, command: &[u8], file: &mut Vec<u8>) -> Option<Vec<u8>> {
        let part =
            |bytes: &[u8], at: usize, count: u8| Some(bytes.get(at..at + count as usize)?.to_vec());
        match (self.kind, command) {
            (_, [0xFF, 0xCA, 0, 0, 0]) => Some(self.serial.clone()),
            (2, &[0xFF, 0xB0, 0, block, count @ (4 | 16)])
            | (5, &[0xFF, 0xB0, 0, block, count @ 4]) => {
                part(&self.memory(), usize::from(block) * 4, count)
            }
            (4, [0, 0xA4, 4, 0, 7, 0xD2, 0x76, 0, 0, 0x85, 1, 1, 0]) => Some(Vec::new()),
            (4, [0, 0xA4, 0, 0x0C, 2, 0xE1, id @ (3 | 9)]) => {
                let capabilities = vec![0, 15, 0x20, 0, 59, 0, 52, 4, 6, 0xE1, 9, 8, 0, 0, 0];
                *file = if *id == 3 { capabilities } else { with_length(&self.message) };
                Some(Vec::new())
            }
            (4, &[0, 0xB0, high, low, count @ 1..=59]) => {
                part(file, u16::from_be_bytes([high, low]).into(), count)
            }
            _ => None,
        }
    }

    fn memory(&self) -> Vec<u8> {
        let head: &[u8] = match self.kind {
            // The serial number's blocks, the capabilities, and an entry about lock bits
            2 => &[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xE1, 0x10, 62, 0, 1, 3, 0xA0, 0x0C, 0x34],
            _ => &[0xE1, 0x40, 62, 0],
        };
        let entry = match u8::try_from(self.message.len()) {
            Ok(length @ ..=0xFE) => [&[3, length][..], &self.message].concat(),
            _ => [&[3, 0xFF][..], &with_length(&self.message)].concat(),
        };
        let mut memory = [head, &entry, &[0xFE]].concat();
        memory.resize(512, 0);
        memory
    }
}

/// An NDEF message of one Text record.
pub fn text_record(text: &str) -> Vec<u8> {
    let length = (text.len() as u32 + 3).to_be_bytes();
    [&[0xC1, 1][..], &length, b"T\x02en", text.as_bytes()].concat()
}

fn with_length(bytes: &[u8]) -> Vec<u8> {
    [&(bytes.len() as u16).to_be_bytes()[..], bytes].concat()
}
