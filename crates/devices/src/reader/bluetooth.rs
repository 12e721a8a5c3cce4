//! An RFCOMM connection to a paired device's serial profile, which BlueZ looks up and opens.

use std::io::{self, ErrorKind, Read, Write};
use std::time::Duration;

use bluer::rfcomm::{Profile, ProfileHandle, Role, Stream};
use bluer::{Device, Session, Uuid};
use futures_util::StreamExt;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::runtime::Runtime;
use tokio::time::timeout;
use walkdown_words::{Words, say};

use crate::port::is_called;
use crate::source::{TICK, runtime};

const SERIAL_PROFILE: Uuid = Uuid::from_u128(0x00001101_0000_1000_8000_00805f9b34fb);
const CONNECT: Duration = Duration::from_secs(20);
const WRITE: Duration = Duration::from_secs(1);

pub(super) struct Link {
    stream: Stream,
    /// BlueZ ends the connection when its profile goes.
    _profile: (ProfileHandle, Session),
    runtime: Runtime,
}

/// `name` is the device's name or address. `None` if `stopped` comes first.
pub(super) fn connect(name: &str, stopped: impl Future) -> Result<Option<Link>, Words> {
    let runtime = runtime()?;
    let opened = runtime.block_on(async {
        tokio::select! {
            opened = timeout(CONNECT, open(name)) => {
                opened.unwrap_or(Err(say!("reader-out-of-reach", name = name))).map(Some)
            }
            _ = stopped => Ok(None),
        }
    })?;
    Ok(opened.map(|(stream, _profile)| Link { stream, _profile, runtime }))
}

async fn open(name: &str) -> Result<(Stream, (ProfileHandle, Session)), Words> {
    let unknown = || say!("reader-unknown", name = name);
    let session = Session::new().await.map_err(|_| unknown())?;
    let (device, is_on) = paired(&session, name).await.ok().flatten().ok_or_else(unknown)?;
    if !is_on {
        return Err(say!("bluetooth-off"));
    }
    let profile = Profile {
        uuid: SERIAL_PROFILE,
        role: Some(Role::Client),
        require_authorization: Some(false),
        auto_connect: Some(false),
        ..Profile::default()
    };
    let failed = |cause: bluer::Error| say!("bluetooth-failed", cause = cause.to_string());
    let mut requests = session.register_profile(profile).await.map_err(failed)?;
    // BlueZ answers the call only after the connection that it hands over was accepted.
    let called = async { device.connect_profile(&SERIAL_PROFILE).await.map_err(drop) };
    let accepted = async {
        loop {
            let request = requests.next().await.ok_or(())?;
            if request.device() == device.address() {
                return request.accept().map_err(drop);
            }
        }
    };
    match tokio::try_join!(called, accepted) {
        Ok(((), stream)) => Ok((stream, (requests, session))),
        Err(()) => Err(say!("reader-out-of-reach", name = name)),
    }
}

/// The device, and whether its adapter is on.
async fn paired(session: &Session, name: &str) -> bluer::Result<Option<(Device, bool)>> {
    for adapter in session.adapter_names().await? {
        let adapter = session.adapter(&adapter)?;
        for address in adapter.device_addresses().await? {
            let device = adapter.device(address)?;
            // A device that was only passing by may be gone by now.
            if !device.is_paired().await.unwrap_or(false) {
                continue;
            }
            let names =
                [Some(address.to_string()), device.name().await?, Some(device.alias().await?)];
            if names.iter().flatten().any(|other| is_called(other, name)) {
                return Ok(Some((device, adapter.is_powered().await?)));
            }
        }
    }
    Ok(None)
}

impl Read for Link {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let read = self.runtime.block_on(async { timeout(TICK, self.stream.read(bytes)).await });
        // The kernel's own timeout is a reader out of range, not a silent one.
        read?.map_err(|_| ErrorKind::ConnectionAborted.into())
    }
}

impl Write for Link {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.runtime.block_on(async { timeout(WRITE, self.stream.write(bytes)).await })?
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
