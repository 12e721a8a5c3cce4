//! Reads a recorded log, and plays it as if it were live.

use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind};
use std::path::Path;
use std::time::Duration;

use walkdown_words::{Words, say};

use super::moments::{Fix, Moments, between, nearest};
use super::{Reading, nmea};
use crate::lines::{Line, Lines};
use crate::source::Source;

const MAX_REPLAY_BYTES: u64 = 64 << 20;
const LONGEST_GAP: Duration = Duration::from_secs(3);
/// Where the times give none: at the end, and where they run backwards.
const USUAL_GAP: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, PartialEq)]
pub struct Track {
    pub readings: Vec<Reading>,
    /// Sentences that are garbled, or whose checksum is wrong or missing.
    pub skipped: u64,
}

pub fn track(log: impl BufRead) -> io::Result<Track> {
    let (fixes, skipped) = read(log)?;
    Ok(Track { readings: fixes.into_iter().map(|fix| fix.reading).collect(), skipped })
}

fn read(mut log: impl BufRead) -> io::Result<(Vec<Fix>, u64)> {
    let (mut lines, mut moments) = (Lines::default(), Moments::default());
    let (mut fixes, mut skipped) = (Vec::new(), 0);
    let mut add = |line| {
        let Line::Text(line) = line else { return skipped += 1 };
        for report in nmea::read(&line) {
            match report {
                Some(report) => fixes.extend(moments.add(report)),
                None => skipped += 1,
            }
        }
    };
    loop {
        let bytes = match log.fill_buf() {
            Ok([]) => break,
            // A log in memory comes as one piece.
            Ok(bytes) => &bytes[..bytes.len().min(1 << 16)],
            Err(cause) if cause.kind() == ErrorKind::Interrupted => continue,
            Err(cause) => return Err(cause),
        };
        let count = bytes.len();
        lines.push(bytes).into_iter().for_each(&mut add);
        log.consume(count);
    }
    lines.finish().into_iter().for_each(add);
    fixes.extend(moments.finish());

    // Fixes from before the first date get it from those after them.
    let mut later = moments.now();
    for Fix { clock, reading } in fixes.iter_mut().rev() {
        reading.time = reading.time.or_else(|| nearest(later?, *clock));
        later = reading.time;
    }
    Ok((fixes, skipped))
}

pub(super) fn replay_file(path: &Path, source: &mut Source<Reading>) -> Result<(), Words> {
    let name = path.display().to_string();
    let unreadable = |cause: io::Error| match cause.kind() {
        ErrorKind::NotFound => say!("gps-log-missing", file = &name),
        _ => say!("gps-log-unreadable", file = &name, cause = cause.to_string()),
    };
    let facts = path.metadata().map_err(unreadable)?;
    // A port or a pipe would never end.
    if !facts.is_file() {
        return Err(say!("gps-log-missing", file = &name));
    }
    if facts.len() > MAX_REPLAY_BYTES {
        return Err(say!("gps-log-too-large", file = &name));
    }
    replay(BufReader::new(File::open(path).map_err(unreadable)?), source)
}

pub(super) fn replay(log: impl BufRead, source: &mut Source<Reading>) -> Result<(), Words> {
    let (fixes, _) = read(log).map_err(|cause| Words::from(cause.to_string()))?;
    if fixes.is_empty() {
        return Err(say!("gps-log-empty"));
    }
    for (at, fix) in fixes.iter().enumerate().cycle() {
        if source.is_stopped() {
            break;
        }
        source.found(fix.reading);
        source.pause(fixes.get(at + 1).map_or(USUAL_GAP, |next| gap(fix, next)));
    }
    Ok(())
}

fn gap(fix: &Fix, next: &Fix) -> Duration {
    Duration::try_from(between(fix.clock, next.clock)).map_or(USUAL_GAP, |gap| gap.min(LONGEST_GAP))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gps::tests::{fix_at, log};

    #[test]
    fn a_replay_keeps_the_pace_of_its_log_but_not_its_long_gaps() {
        let times = ["235959.80", "000000.00", "010000.00", "003000.00"];
        let (fixes, _) = read(log(&times.map(fix_at)).as_bytes()).unwrap();
        let gaps: Vec<_> = fixes.windows(2).map(|two| gap(&two[0], &two[1]).as_millis()).collect();
        assert_eq!(gaps, [200, 3000, 1000]);
    }
}
