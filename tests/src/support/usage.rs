//! What a process uses, as Linux tells it.

/// A figure of a process's memory in bytes: `VmRSS` for now, or `VmHWM` for its peak.
pub fn memory(process: u32, figure: &str) -> Option<u64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status.lines().find(|line| line.starts_with(figure))?;
    line.split_whitespace().nth(1)?.parse().ok().map(|kilobytes: u64| kilobytes << 10)
}

/// The CPU time of a process and its children, those that have ended included.
pub fn cpu_seconds(process: u32) -> f64 {
    let stat = std::fs::read_to_string(format!("/proc/{process}/stat")).unwrap_or_default();
    let times = stat.rsplit(") ").next().unwrap().split(' ').skip(11).take(4);
    let ticks: f64 = times.map(|ticks| ticks.parse::<f64>().unwrap()).sum();
    ticks / 100.0 + children(process).into_iter().map(cpu_seconds).sum::<f64>()
}

pub(super) fn children(process: u32) -> Vec<u32> {
    let tasks = std::fs::read_dir(format!("/proc/{process}/task")).into_iter().flatten().flatten();
    let listed: String =
        tasks.flat_map(|task| std::fs::read_to_string(task.path().join("children"))).collect();
    listed.split_whitespace().flat_map(str::parse).collect()
}
