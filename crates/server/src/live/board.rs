//! What the sources have last said. It is kept in memory only.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use jiff::{SignedDuration, Timestamp};
use parking_lot::Mutex;
use walkdown_feeds::News;
use walkdown_model::{LiveSource, Quality, Reading};

const TREND_POINTS: usize = 60;

#[derive(Clone, Default)]
pub(crate) struct Board(Arc<Mutex<HashMap<String, Feed>>>);

#[derive(Default)]
struct Feed {
    /// When the source last vouched for all its values.
    alive_at: Option<Timestamp>,
    /// Why it cannot be reached.
    trouble: Option<String>,
    /// By address, each with the time of its value, or of its arrival if that is earlier.
    readings: HashMap<String, (Reading, Option<Timestamp>)>,
}

impl Board {
    pub(super) fn take(&self, source: &str, news: News) {
        let mut all = self.0.lock();
        let feed = all.entry(source.into()).or_default();
        match news {
            News::Alive => (feed.alive_at, feed.trouble) = (Some(Timestamp::now()), None),
            News::Trouble { address: None, why } => {
                if feed.trouble.as_ref() != Some(&why) {
                    tracing::warn!(source, why);
                }
                feed.readings.values_mut().for_each(|(reading, _)| {
                    (reading.quality, reading.why) = (Quality::Bad, Some(why.clone()))
                });
                feed.trouble = Some(why);
            }
            News::Trouble { address: Some(address), why } => {
                let (reading, _) = feed.readings.entry(address).or_default();
                (reading.quality, reading.why) = (Quality::Bad, Some(why));
            }
            News::Value { address, value, at, quality } => {
                feed.trouble = None;
                let (reading, heard) = feed.readings.entry(address).or_default();
                if let Some(number) = value.as_number().filter(|_| quality != Quality::Bad) {
                    // One point for each second, so that a fast source does not crowd the last minute out.
                    reading.trend.retain(|[time, _]| ((*time / 1000.0) as i64) < at.as_second());
                    reading.trend.push([at.as_millisecond() as f64, number]);
                    reading.trend.drain(..reading.trend.len().saturating_sub(TREND_POINTS));
                }
                (reading.value, reading.at, reading.quality, reading.why) =
                    (Some(value), Some(at), quality, None);
                *heard = Some(at.min(Timestamp::now()));
            }
        }
    }

    pub(super) fn keep_only(&self, source: &str, addresses: Option<&BTreeSet<String>>) {
        if let Some(feed) = self.0.lock().get_mut(source) {
            feed.readings.retain(|address, _| addresses.is_some_and(|all| all.contains(address)));
            feed.alive_at = None;
        }
    }

    pub(super) fn reading(&self, live: &LiveSource, address: &str) -> Reading {
        let all = self.0.lock();
        let feed = all.get(&live.source);
        let Some((feed, (reading, heard))) =
            feed.and_then(|feed| Some((feed, feed.readings.get(address)?)))
        else {
            let why = feed
                .and_then(|feed| feed.trouble.clone())
                .unwrap_or("No value has come yet".into());
            return Reading { why: Some(why), ..Reading::default() };
        };
        let patience = SignedDuration::from_secs(live.stale_after.into());
        Reading {
            is_stale: heard.is_some()
                && heard
                    .max(&feed.alive_at)
                    .is_some_and(|at| Timestamp::now().duration_since(at) > patience),
            ..reading.clone()
        }
    }
}
