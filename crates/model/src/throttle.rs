//! Slows the guessing of a password, on the server and on a device that is offline.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

const FREE_ATTEMPTS: u32 = 5;
const FIRST_WAIT_SECONDS: i64 = 15;
const LONGEST_WAIT_SECONDS: i64 = 15 * 60;

/// The attempts since the last success. Replace it with the default after one.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Throttle {
    attempts: u32,
    last: Timestamp,
}

/// The seconds that are left to wait.
#[derive(Debug, PartialEq)]
pub struct Throttled(pub i64);

impl From<Throttled> for Words {
    fn from(Throttled(seconds): Throttled) -> Self {
        say!("too-many-passwords", count = seconds.unsigned_abs())
    }
}

impl Throttle {
    /// Counts an attempt before its password is checked, so that parallel ones count too.
    pub fn attempt(&mut self, now: Timestamp) -> Result<(), Throttled> {
        // A clock that was put back must not stretch the wait to years.
        self.last = self.last.min(now);
        if let Some(excess) = self.attempts.checked_sub(FREE_ATTEMPTS) {
            let wait = (FIRST_WAIT_SECONDS << excess.min(10)).min(LONGEST_WAIT_SECONDS);
            let left = wait - now.duration_since(self.last).as_secs();
            if left > 0 {
                return Err(Throttled(left));
            }
        }
        *self = Self { attempts: self.attempts.saturating_add(1), last: now };
        Ok(())
    }

    /// Whether a day has passed since the last attempt.
    pub fn is_old(&self, now: Timestamp) -> bool {
        now.duration_since(self.last).as_hours() >= 24
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn after_five_attempts_the_wait_doubles() {
        let mut throttle = Throttle::default();
        let mut at = |second| throttle.attempt(Timestamp::from_second(second).unwrap());
        assert!((0..5).all(|_| at(1000).is_ok()));
        assert_eq!(
            [at(1001), at(1015), at(1016), at(3)],
            [Err(Throttled(14)), Ok(()), Err(Throttled(29)), Err(Throttled(30))]
        );
    }
}
