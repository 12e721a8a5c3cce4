//! Writes the log to one file a day, and keeps two weeks of them.

use std::path::Path;

use tracing::Level;
use tracing_appender::rolling::{RollingFileAppender, Rotation};

/// Falls back to standard error, because a log is no reason not to start.
pub fn start(folder: &Path) {
    let files = std::fs::create_dir_all(folder).ok().and_then(|()| {
        let daily = RollingFileAppender::builder().rotation(Rotation::DAILY).max_log_files(14);
        daily.filename_prefix("walkdown").filename_suffix("log").build(folder).ok()
    });
    let level = walkdown_console::log_level().unwrap_or(Level::INFO);
    match files {
        Some(files) => tracing_subscriber::fmt().with_max_level(level).with_writer(files).init(),
        None => walkdown_console::log_to_stderr(Some(level)),
    }
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        tracing::error!(%panic);
        report(panic);
    }));
}
