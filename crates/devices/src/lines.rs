//! Cuts a stream of bytes into lines of bounded length.

use std::io::{self, ErrorKind, Read};

const MAX_BYTES: usize = 4096;

#[derive(Debug, PartialEq)]
pub(crate) enum Line {
    Text(String),
    TooLong,
}

#[derive(Default)]
pub(crate) struct Lines {
    begun: Vec<u8>,
}

impl Lines {
    /// The lines that `bytes` complete. CR and LF each end one, and empty ones are left out.
    pub fn push(&mut self, bytes: &[u8]) -> Vec<Line> {
        let mut lines = Vec::new();
        for byte in bytes {
            match byte {
                b'\r' | b'\n' => lines.extend(self.finish()),
                // Noise on a wire, or the other half of ASCII that was saved as UTF-16.
                0 => {}
                _ if self.begun.len() > MAX_BYTES => {}
                _ => self.begun.push(*byte),
            }
        }
        lines
    }

    /// Ends the line that has begun.
    pub fn finish(&mut self) -> Option<Line> {
        let line = std::mem::take(&mut self.begun);
        match line.len() {
            0 => None,
            1..=MAX_BYTES => Some(Line::Text(String::from_utf8_lossy(&line).into_owned())),
            _ => Some(Line::TooLong),
        }
    }

    pub fn has_begun(&self) -> bool {
        !self.begun.is_empty()
    }

    /// Reads once from a connection that has a timeout. `None` is silence, and its end an error.
    pub fn listen(&mut self, link: &mut impl Read) -> io::Result<Option<Vec<Line>>> {
        let mut bytes = [0; MAX_BYTES];
        match link.read(&mut bytes) {
            Ok(0) => Err(ErrorKind::UnexpectedEof.into()),
            Ok(count) => Ok(Some(self.push(&bytes[..count]))),
            Err(cause) => match cause.kind() {
                ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted => Ok(None),
                _ => Err(cause),
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_may_come_in_pieces_and_an_endless_one_is_not_kept() {
        let mut lines = Lines::default();
        let text = |text: &str| Line::Text(text.into());
        assert_eq!(lines.push(b"a\r\nb\rc"), [text("a"), text("b")]);
        assert_eq!(lines.push(b"d\n\n"), [text("cd")]);
        assert_eq!(lines.push(&[b'x'; 10 * MAX_BYTES]), []);
        assert_eq!(lines.begun.len(), MAX_BYTES + 1);
        assert_eq!(lines.push(b"\ne\n"), [Line::TooLong, text("e")]);
    }
}
