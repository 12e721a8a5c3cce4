//! The benchmark of a generated plant, beside PouchDB and plain SQLite. It prints one line for each
//! target, and fails only if a result is wrong.

mod peers;
mod plant;
mod syncing;
mod using;

use std::time::Instant;

use self::plant::Plant;

fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

fn percentile(share: f64, samples: impl IntoIterator<Item = f64>) -> f64 {
    let mut all: Vec<_> = samples.into_iter().collect();
    all.sort_by(f64::total_cmp);
    all[((all.len() as f64 * share).ceil() as usize).max(1) - 1]
}

enum Target {
    AtLeast(f64),
    AtMost(f64),
}

/// `figures` are the two sides of the ratio, in `unit`.
fn report(measure: &str, figures: [f64; 2], unit: &str, target: Target) {
    let ratio = figures[0] / figures[1];
    let (words, bound, holds) = match target {
        Target::AtLeast(bound) => ("at least", bound, ratio >= bound),
        Target::AtMost(bound) => ("at most", bound, ratio <= bound),
    };
    let [ours, theirs] =
        figures.map(|figure| format!("{figure:.0$}", if figure < 100.0 { 2 } else { 0 }));
    let verdict = if holds { "met" } else { "MISSED" };
    println!("{measure}: {ratio:.2} ({ours} to {theirs} {unit}), {words} {bound}: {verdict}");
}

#[test]
#[ignore = "a benchmark; `cargo xtask bench` runs it"]
fn pace_of_a_plant_beside_its_peers() {
    let [small, middle, large] = [1000, 100_000, 1_000_000].map(Plant::new);
    println!();
    let (pouch, (device, time)) = (peers::pouch(&middle), syncing::download_100_000(&middle));
    syncing::beside_peers(&middle, &device, time, pouch);
    let devices = [syncing::download(&small).device, syncing::download_a_million(&large, time)];
    syncing::nothing_new(&large, &devices);
    using::browsing([&small, &large], &devices);
    using::searching(&large, &devices[1]);
    using::saving(&large, &devices[1]);
    using::during_a_download(&large);
    using::starting(&devices);
}
