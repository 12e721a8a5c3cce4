//! The thread behind each piece of hardware: its health, its retries and its end.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};

use walkdown_words::Words;

/// The longest that a source blocks before it looks whether it was stopped.
pub(crate) const TICK: Duration = Duration::from_millis(50);
const RETRY: Duration = Duration::from_secs(1);
const LAST_WORDS: Duration = Duration::from_secs(2);

#[derive(Clone, Debug, PartialEq)]
pub enum Health {
    Starting,
    Working,
    /// Connected, but with nothing to tell yet.
    Waiting(Words),
    Missing(Words),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Event<T> {
    /// `Starting` comes first, and then each change.
    Health(Health),
    Found(T),
}

/// Dropping it stops the source, and waits up to two seconds for it to let go of the hardware.
#[derive(Debug)]
#[must_use = "the source stops when this is dropped"]
pub struct Running {
    stopped: Arc<AtomicBool>,
    thread: Option<Thread>,
    /// Nothing is sent: it disconnects when the thread ends.
    ended: Mutex<mpsc::Receiver<()>>,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.stopped.store(true, Ordering::Relaxed);
        // A callback may drop its own source.
        let other = self.thread.take().filter(|thread| thread.id() != thread::current().id());
        if let (Some(thread), Ok(ended)) = (other, self.ended.get_mut()) {
            thread.unpark();
            ended.recv_timeout(LAST_WORDS).ok();
        }
    }
}

pub(crate) struct Source<T> {
    on: Box<dyn Fn(Event<T>) + Send>,
    health: Health,
    stopped: Arc<AtomicBool>,
}

impl<T: 'static> Source<T> {
    /// Repeats `attempt`, which returns once the source is stopped or with what is missing.
    pub fn start(
        name: &str,
        on: impl Fn(Event<T>) + Send + 'static,
        mut attempt: impl FnMut(&mut Self) -> Result<(), Words> + Send + 'static,
    ) -> Running {
        let stopped = Arc::new(AtomicBool::new(false));
        let mut source =
            Self { on: Box::new(on), health: Health::Starting, stopped: stopped.clone() };
        let (alive, ended) = mpsc::channel();
        // Handed over afterwards, so that it is still here to report a thread that did not start.
        let (hand_over, handed) = mpsc::channel::<Self>();
        let spawned = thread::Builder::new().name(name.into()).spawn(move || {
            let _alive = alive;
            let Ok(mut source) = handed.recv() else { return };
            source.tell(Event::Health(Health::Starting));
            while !source.is_stopped() {
                if let Err(why) = attempt(&mut source) {
                    source.report(Health::Missing(why));
                }
                source.pause(RETRY);
            }
        });
        match &spawned {
            Ok(_) => drop(hand_over.send(source)),
            Err(cause) => source.report(Health::Missing(cause.to_string().into())),
        }
        let thread = spawned.ok().map(|spawned| spawned.thread().clone());
        Running { stopped, thread, ended: Mutex::new(ended) }
    }
}

impl<T> Source<T> {
    pub fn is_stopped(&self) -> bool {
        self.stopped.load(Ordering::Relaxed)
    }

    pub fn report(&mut self, health: Health) {
        if self.health != health {
            self.health = health.clone();
            self.tell(Event::Health(health));
        }
    }

    pub fn found(&mut self, found: T) {
        self.report(Health::Working);
        self.tell(Event::Found(found));
    }

    /// Ends early if the source is stopped.
    pub fn pause(&self, length: Duration) {
        let end = Instant::now() + length;
        while !self.is_stopped() && Instant::now() < end {
            thread::park_timeout(end.saturating_duration_since(Instant::now()));
        }
    }

    fn tell(&self, event: Event<T>) {
        if !self.is_stopped() {
            (self.on)(event);
        }
    }
}

#[cfg(not(any(target_os = "android", target_os = "ios")))]
impl<T> Source<T> {
    pub fn until_stopped(&self) -> impl Future<Output = ()> + use<T> {
        let stopped = self.stopped.clone();
        async move {
            while !stopped.load(Ordering::Relaxed) {
                tokio::time::sleep(TICK).await;
            }
        }
    }
}

/// The Bluetooth crates leave tasks and connections behind, which end with their runtime. So each
/// attempt has its own.
#[cfg(not(any(target_os = "android", target_os = "ios")))]
pub(crate) fn runtime() -> Result<tokio::runtime::Runtime, Words> {
    let built = tokio::runtime::Builder::new_current_thread().enable_all().build();
    built.map_err(|cause| cause.to_string().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn health_is_told_when_it_changes_and_a_failed_attempt_is_repeated() {
        let (send, events) = mpsc::channel();
        let mut attempts = 0;
        let on = move |event| send.send(event).unwrap();
        let running = Source::start("test", on, move |source| {
            attempts += 1;
            if attempts == 3 {
                source.found(1);
                source.found(2);
                source.pause(Duration::from_secs(3600));
            }
            Err("unplugged".into())
        });
        let expected = [
            Event::Health(Health::Starting),
            Event::Health(Health::Missing("unplugged".into())),
            Event::Health(Health::Working),
            Event::Found(1),
            Event::Found(2),
        ];
        assert_eq!(events.iter().take(5).collect::<Vec<_>>(), expected);
        fn shared(_: impl Send + Sync) {}
        shared(running);
        assert_eq!(events.recv().ok(), None);
    }
}
