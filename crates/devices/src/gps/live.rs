//! Follows a receiver that is talking now.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::{Duration, Instant};

use walkdown_words::{Words, say};

use super::moments::{Moments, Report};
use super::{Reading, gpsd, nmea};
use crate::lines::{Line, Lines};
use crate::port;
use crate::source::{Health, Source, TICK};

/// How long a fix waits for the rest of its sentences. No sentence says that it is the last.
const SETTLE: Duration = Duration::from_millis(200);
/// A fix that drops out for less is not worth a word.
const FIX_LOST: Duration = Duration::from_secs(3);
const SILENCE: Duration = Duration::from_secs(10);
const CONNECT: Duration = Duration::from_secs(5);

pub(super) fn serial(name: &str, baud: u32, source: &mut Source<Reading>) -> Result<(), Words> {
    let port = port::open(&port::find(name).unwrap_or_else(|| name.into()), baud)?;
    let garbled = say!("gps-wrong-baud", port = name);
    follow(port, name, garbled, |line| Ok(nmea::read(line)), source)
}

pub(super) fn tcp(address: &str, source: &mut Source<Reading>) -> Result<(), Words> {
    let stream = connect(address, 10110, &[])?;
    let garbled = say!("gps-not-nmea", address = address);
    follow(stream, address, garbled, |line| Ok(nmea::read(line)), source)
}

pub(super) fn gpsd(address: &str, source: &mut Source<Reading>) -> Result<(), Words> {
    let stream = connect(address, 2947, gpsd::WATCH)?;
    let garbled = say!("gps-not-gpsd", address = address);
    follow(stream, address, garbled, |line| Ok(vec![gpsd::read(line)?]), source)
}

fn connect(address: &str, usual_port: u16, greeting: &[u8]) -> Result<TcpStream, Words> {
    let address = address.trim();
    let hosts = address
        .to_socket_addrs()
        .or_else(|_| (address.trim_matches(['[', ']']), usual_port).to_socket_addrs());
    let mut why = say!("gps-no-host", address = address);
    for host in hosts.into_iter().flatten() {
        let attempt = || -> io::Result<_> {
            let mut stream = TcpStream::connect_timeout(&host, CONNECT)?;
            stream.set_read_timeout(Some(TICK))?;
            stream.write_all(greeting).map(|()| stream)
        };
        why = match attempt() {
            Ok(stream) => return Ok(stream),
            Err(cause) if cause.kind() == ErrorKind::ConnectionRefused => {
                say!("gps-no-service", address = address)
            }
            Err(cause) => say!("gps-unreachable", address = address, cause = cause.to_string()),
        };
    }
    Err(why)
}

/// Says nothing of its health before the receiver does, so that a connection which keeps failing
/// in the same way does not flicker.
fn follow(
    mut link: impl Read,
    name: &str,
    garbled: Words,
    read: impl Fn(&str) -> Result<Vec<Option<Report>>, Words>,
    source: &mut Source<Reading>,
) -> Result<(), Words> {
    let (mut lines, mut moments) = (Lines::default(), Moments::default());
    let (mut understood, mut hears_noise) = (Instant::now(), false);
    // When the fix that is not told yet came, and when the last one did.
    let (mut pending, mut fixed) = (None, None::<Instant>);
    while !source.is_stopped() {
        let Ok(heard) = lines.listen(&mut link) else {
            moments.finish().into_iter().for_each(|fix| source.found(fix.reading));
            return Err(say!("device-disconnected", name = name));
        };
        hears_noise |= heard.is_some();
        for line in heard.into_iter().flatten() {
            let Line::Text(line) = line else { continue };
            for report in read(&line)?.into_iter().flatten() {
                (understood, hears_noise) = (Instant::now(), false);
                let is_void = report.is_void;
                if let Some(fix) = moments.add(report) {
                    pending = None;
                    source.found(fix.reading);
                }
                if moments.has_fix() {
                    fixed = Some(*pending.get_or_insert(understood));
                } else if is_void && fixed.is_none_or(|fixed| fixed.elapsed() > FIX_LOST) {
                    source.report(Health::Waiting(say!("gps-no-fix")));
                }
            }
        }
        if pending.take_if(|since| since.elapsed() >= SETTLE).is_some() {
            moments.finish().into_iter().for_each(|fix| source.found(fix.reading));
        }
        if understood.elapsed() > SILENCE {
            return Err(if hears_noise { garbled } else { say!("gps-silent", name = name) });
        }
    }
    Ok(())
}
