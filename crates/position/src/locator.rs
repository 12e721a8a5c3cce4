//! Picks the fix to believe.

use jiff::Timestamp;
use walkdown_model::{Fix, PositionMode, Source};

use crate::distance;

/// In metres a second. A fix loses so much of its worth as it ages.
const WALKING: f64 = 1.4;
/// In metres a second. No vehicle on the way to a site is faster.
const FASTEST: f64 = 60.0;
/// So many fixes in a row that agree with each other are no jump. The one before them was wrong.
const WITNESSES: u8 = 4;

/// The last plausible fix of each kind of source.
#[derive(Default)]
pub struct Locator {
    tracks: Vec<Track>,
}

struct Track {
    fix: Fix,
    /// The last fix that was dropped, and how many in a row have agreed with it.
    doubted: Option<(Fix, u8)>,
}

fn can_follow(before: &Fix, next: &Fix) -> bool {
    distance(before.position, next.position)
        <= before.accuracy + next.accuracy + FASTEST * before.age(next.at)
}

/// A receiver and the system's service run side by side. Of the others, each replaces its like.
fn share_a_track(a: &Source, b: &Source) -> bool {
    a == b || (a.kind() == b.kind() && a.kind() != PositionMode::All)
}

impl Locator {
    /// Returns whether it was plausible. What the user has scanned or chosen always is.
    pub fn offer(&mut self, fix: Fix) -> bool {
        if !(fix.accuracy.is_finite() && fix.accuracy >= 0.0) {
            return false;
        }
        let Some(track) =
            self.tracks.iter_mut().find(|track| share_a_track(&track.fix.source, &fix.source))
        else {
            self.tracks.push(Track { fix, doubted: None });
            return true;
        };
        let agreeing = track.doubted.take().filter(|(doubted, _)| can_follow(doubted, &fix));
        let witnesses = agreeing.map_or(0, |(_, count)| count) + 1;
        let is_plausible = fix.source.kind() == PositionMode::Markers
            || can_follow(&track.fix, &fix)
            || witnesses >= WITNESSES;
        match is_plausible {
            true => track.fix = fix,
            false => track.doubted = Some((fix, witnesses)),
        }
        is_plausible
    }

    /// The fix that leaves the user the least room to be in, given how far they can have walked since.
    pub fn best(&self, mode: PositionMode, now: Timestamp) -> Option<&Fix> {
        let room = |fix: &Fix| fix.accuracy + WALKING * fix.age(now);
        let fixes =
            self.tracks.iter().map(|track| &track.fix).filter(|fix| mode.admits(&fix.source));
        fixes.min_by(|a, b| room(a).total_cmp(&room(b)))
    }

    /// Forgets a source that was switched off.
    pub fn forget(&mut self, source: &Source) {
        self.tracks.retain(|track| !share_a_track(&track.fix.source, source));
    }
}

#[cfg(test)]
mod tests {
    use walkdown_model::Position;

    use super::*;
    use crate::moved;

    fn at(second: i64) -> Timestamp {
        Timestamp::from_second(second).unwrap()
    }

    fn fix(source: Source, east: f64, accuracy: f64, second: i64) -> Fix {
        let position = moved(Position::new(48.0, 16.0).unwrap(), [east, 0.0]);
        Fix { position, accuracy, heading: None, source, at: at(second) }
    }

    #[test]
    fn a_marker_beats_gps_until_the_user_can_have_walked_away() {
        let mut locator = Locator::default();
        locator.offer(fix(Source::Marker, 0.0, 1.0, 0));
        let mut source_at = |second| {
            locator.offer(fix(Source::Gps, 5.0, 15.0, second));
            locator.best(PositionMode::All, at(second)).unwrap().source.clone()
        };
        assert_eq!(
            [source_at(2), source_at(9), source_at(11)],
            [Source::Marker, Source::Marker, Source::Gps]
        );
    }

    #[test]
    fn a_mode_leaves_sources_out_and_an_old_fix_is_stale() {
        let mut locator = Locator::default();
        locator.offer(fix(Source::Gps, 0.0, 2.0, 100));
        assert_eq!(locator.best(PositionMode::BeaconsAndMarkers, at(100)), None);
        locator.offer(fix(Source::Object("P-1".into()), 0.0, 3.0, 0));
        locator.offer(fix(Source::Beacon("B-1".into()), 0.0, 5.0, 100));
        let best = PositionMode::ALL.map(|mode| locator.best(mode, at(100)).unwrap());
        assert_eq!(best.map(|fix| fix.source.kind()), PositionMode::ALL);
        assert_eq!(best.map(|fix| fix.is_stale(at(100))), [false, false, true]);
    }

    #[test]
    fn a_jump_is_dropped_unless_the_receiver_keeps_to_it() {
        let mut locator = Locator::default();
        let easts = [0.0, 1.0, 900.0, 2.0, 900.0, -900.0, 900.0, 901.0, 902.0, 903.0, 904.0];
        let taken: Vec<_> = (0..)
            .zip(easts)
            .map(|(second, east)| locator.offer(fix(Source::Gps, east, 5.0, second)))
            .collect();
        assert_eq!(taken, [true, true, false, true, false, false, false, false, false, true, true]);
        assert!(
            locator.offer(fix(Source::Marker, 0.0, 1.0, 20))
                && locator.offer(fix(Source::Marker, 9e4, 1.0, 20))
        );
    }
}
