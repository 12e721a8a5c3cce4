//! Keeps the app to one instance for each data folder.
//!
//! Tauri's plugin knows no data folders, and on Linux needs a session bus. Here the first instance
//! holds a lock, and names a loopback port and a secret in a file that only its user can read.

use std::fs::File;
use std::io::Write;
use std::net::{Ipv4Addr, UdpSocket};
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use walkdown_files::try_lock;
use walkdown_model::ObjectId;

const PATIENCE: Duration = Duration::from_secs(20);
const PAUSE: Duration = Duration::from_millis(250);

/// Without a door it lets go of the lock, since later starts could not reach it.
pub struct Instance {
    lock: Option<File>,
    door: Option<Door>,
}

struct Door {
    socket: UdpSocket,
    secret: String,
}

impl Instance {
    /// Gives nothing if another instance is running, which then has the link.
    pub fn claim(data: &Path, link: Option<ObjectId>) -> Result<Option<Self>> {
        let (address, gives_up) = (data.join("app.address"), Instant::now() + PATIENCE);
        let lock = loop {
            let lock =
                std::fs::create_dir_all(data).and_then(|()| try_lock(&data.join("app.lock")));
            // Two instances harm no data, so a full disk or a folder without locks stops neither.
            if !matches!(lock, Ok(None)) {
                break lock.ok().flatten();
            }
            if knock(&address, link).is_some() {
                return Ok(None);
            }
            ensure!(
                Instant::now() < gives_up,
                "Walkdown is running with {}, and does not answer. End it first",
                data.display()
            );
            // It may be starting or ending.
            std::thread::sleep(PAUSE);
        };
        Ok(Some(Self { lock, door: Door::open(data, &address).ok() }))
    }

    /// Calls `come_forward` for each later start. It answers whether there still is a window.
    pub fn answer(self, come_forward: impl Fn(Option<ObjectId>) -> bool + Send + 'static) {
        std::thread::spawn(move || {
            let (Self { lock: _held, door }, mut buffer) = (self, [0; 128]);
            let Some(Door { socket, secret }) = door else { return };
            loop {
                // Windows reports an earlier answer that found nobody as an error.
                let Ok((length, caller)) = socket.recv_from(&mut buffer) else {
                    std::thread::sleep(PAUSE);
                    continue;
                };
                let said = str::from_utf8(&buffer[..length]).unwrap_or_default();
                if said.strip_prefix(&secret).is_some_and(|link| come_forward(link.parse().ok())) {
                    socket.send_to(b"here", caller).ok();
                }
            }
        });
    }
}

impl Door {
    fn open(data: &Path, address: &Path) -> std::io::Result<Self> {
        let socket = UdpSocket::bind((Ipv4Addr::LOCALHOST, 0))?;
        let secret = uuid::Uuid::new_v4().to_string();
        // A temporary file is private from the start.
        let mut file = tempfile::NamedTempFile::new_in(data)?;
        write!(file, "{} {secret}", socket.local_addr()?.port())?;
        file.persist(address)?;
        Ok(Self { socket, secret })
    }
}

fn knock(address: &Path, link: Option<ObjectId>) -> Option<()> {
    let address = std::fs::read_to_string(address).ok()?;
    let (port, secret) = address.split_once(' ')?;
    let socket = UdpSocket::bind((Ipv4Addr::LOCALHOST, 0)).ok()?;
    socket.connect((Ipv4Addr::LOCALHOST, port.parse().ok()?)).ok()?;
    socket.set_read_timeout(Some(4 * PAUSE)).ok()?;
    let link = link.map(|object| object.to_string()).unwrap_or_default();
    socket.send(format!("{secret}{link}").as_bytes()).ok()?;
    socket.recv(&mut [0; 8]).ok().map(drop)
}
