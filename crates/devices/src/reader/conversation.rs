//! Sends a reader its commands, and tells its tags from its replies.

use std::io::{self, Read, Write};
use std::time::{Duration, Instant};

use walkdown_words::{Words, say};

use super::ReaderSetup;
use crate::lines::{Line, Lines};
use crate::source::{Health, Source};

/// Ends a message that has no line break.
const SILENCE: Duration = Duration::from_millis(150);
/// Not every command has a reply.
const REPLY: Duration = Duration::from_secs(1);

/// Reads from `link` must time out.
pub(super) fn hold(
    link: impl Read + Write,
    setup: &ReaderSetup,
    source: &mut Source<String>,
) -> Result<(), Words> {
    let mut conversation =
        Conversation { link, setup, source, lines: Lines::default(), heard: Instant::now() };
    conversation.run().map_err(|_| say!("device-disconnected", name = &setup.identifier))
}

struct Conversation<'a, L> {
    link: L,
    setup: &'a ReaderSetup,
    source: &'a mut Source<String>,
    lines: Lines,
    heard: Instant,
}

impl<L: Read + Write> Conversation<'_, L> {
    fn run(&mut self) -> io::Result<()> {
        self.send(&self.setup.start_commands)?;
        self.source.report(Health::Working);
        let mut has_scanned = false;
        while !self.source.is_stopped() {
            for message in self.listen()? {
                has_scanned = true;
                let Line::Text(message) = message else { continue };
                self.setup.code(&message).into_iter().for_each(|code| self.source.found(code));
            }
            // Not in the middle of the next tag, which would be taken for the reply.
            if has_scanned && !self.lines.has_begun() {
                has_scanned = false;
                self.send(&self.setup.scanning_commands)?;
            }
        }
        for command in &self.setup.stop_commands {
            self.link.write_all(command)?;
            // Gives the reader a moment, and takes its reply out of the way.
            self.listen()?;
        }
        Ok(())
    }

    fn send(&mut self, commands: &[Vec<u8>]) -> io::Result<()> {
        for command in commands {
            if self.source.is_stopped() {
                break;
            }
            self.link.write_all(command)?;
            if self.setup.ignores_replies {
                self.skip_reply()?;
            }
        }
        Ok(())
    }

    /// A reply lasts until the reader falls silent. It may have several lines, such as an echo.
    fn skip_reply(&mut self) -> io::Result<()> {
        let sent = Instant::now();
        while sent.elapsed() < REPLY && !self.source.is_stopped() {
            self.listen()?;
            if self.heard > sent && self.heard.elapsed() >= SILENCE {
                break;
            }
        }
        self.lines.finish();
        Ok(())
    }

    fn listen(&mut self) -> io::Result<Vec<Line>> {
        Ok(match self.lines.listen(&mut self.link)? {
            Some(lines) => {
                self.heard = Instant::now();
                lines
            }
            None if self.heard.elapsed() >= SILENCE => self.lines.finish().into_iter().collect(),
            None => Vec::new(),
        })
    }
}
