//! Asks a tag for its serial number or its NDEF message, with the commands of PC/SC part 3 and of
//! the NFC Forum's tag types 2, 4 and 5.

use super::{TagContent, ndef};

const MAX_MESSAGE_BYTES: usize = 8192;
/// In the ATR that a reader makes up for a plain memory tag. The tag's standard follows.
const MEMORY_TAG: [u8; 8] = [0x80, 0x4F, 0x0C, 0xA0, 0x00, 0x00, 0x03, 0x06];
const NDEF_APPLICATION: [u8; 7] = [0xD2, 0x76, 0x00, 0x00, 0x85, 0x01, 0x01];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Fault {
    NoText,
    /// Another try may work.
    Unread,
}

pub(super) fn is_contactless(atr: &[u8]) -> bool {
    matches!(atr, [0x3B, 0x80..=0x8F, 0x80, 0x01, ..])
}

/// `transmit` gives the answer to a command, with its two bytes of status.
pub(super) fn read(
    atr: &[u8],
    content: TagContent,
    transmit: impl FnMut(&[u8]) -> Option<Vec<u8>>,
) -> Result<String, Fault> {
    let mut tag = Tag(transmit);
    // Only a contactless reader answers this, so no other card is asked for more.
    let serial = tag.get(&[0xFF, 0xCA, 0, 0, 0])?;
    if content == TagContent::SerialNumber {
        return Ok(super::serial_number(&serial));
    }
    let message = match atr.get(4..).and_then(|rest| rest.strip_prefix(&MEMORY_TAG)) {
        // ISO 15693 is type 5. Type 2 has its serial number in the first three blocks.
        Some([0x09..=0x0C, ..]) => tag.message_in_memory(0),
        Some(_) => tag.message_in_memory(3),
        None => tag.message_in_file(),
    };
    ndef::text(&message?).ok_or(Fault::NoText)
}

struct Tag<F>(F);

impl<F: FnMut(&[u8]) -> Option<Vec<u8>>> Tag<F> {
    /// `None` is a refusal.
    fn ask(&mut self, command: &[u8]) -> Result<Option<Vec<u8>>, Fault> {
        let answer = (self.0)(command).filter(|answer| answer.len() >= 2).ok_or(Fault::Unread)?;
        Ok(answer.strip_suffix(&[0x90, 0x00]).map(<[u8]>::to_vec))
    }

    fn get(&mut self, command: &[u8]) -> Result<Vec<u8>, Fault> {
        self.ask(command)?.filter(|data| !data.is_empty()).ok_or(Fault::Unread)
    }

    /// Reads on from block `first` until `memory` has `length` bytes.
    fn fill(&mut self, memory: &mut Vec<u8>, first: usize, length: usize) -> Result<(), Fault> {
        while memory.len() < length {
            let block = u16::try_from(first + memory.len() / 4).map_err(|_| Fault::Unread)?;
            let [high, low] = block.to_be_bytes();
            // Four blocks at once are quicker, but not every reader and tag can do that.
            let blocks = match self.ask(&[0xFF, 0xB0, high, low, 16])? {
                Some(blocks) => blocks,
                None => self.get(&[0xFF, 0xB0, high, low, 4])?,
            };
            if blocks.is_empty() || blocks.len() % 4 != 0 {
                return Err(Fault::Unread);
            }
            memory.extend(blocks);
        }
        Ok(())
    }

    /// Types 2 and 5: a capability container in block `first`, then entries of kind, length, value.
    fn message_in_memory(&mut self, first: usize) -> Result<Vec<u8>, Fault> {
        let mut memory = Vec::new();
        let mut bytes = |at: usize, count: usize| {
            self.fill(&mut memory, first, at + count).map(|()| memory[at..at + count].to_vec())
        };
        let (mut at, size) = match bytes(0, 4)?[..] {
            [0xE1 | 0xE2, _, 0, _] if first == 0 => (8, number(&bytes(6, 2)?)),
            [0xE1 | 0xE2, _, size, _] => (4, size.into()),
            _ => return Err(Fault::NoText),
        };
        let end = at + (size * 8).min(MAX_MESSAGE_BYTES);
        while at < end {
            let kind = bytes(at, 1)?[0];
            let (head, length) = match kind {
                0x00 => (1, 0),
                0xFE => break,
                _ => match bytes(at + 1, 1)?[0] {
                    0xFF => (4, number(&bytes(at + 2, 2)?)),
                    length => (2, length.into()),
                },
            };
            if kind == 0x03 && at + head + length <= end {
                return bytes(at + head, length);
            }
            at += head + length;
        }
        Err(Fault::NoText)
    }

    /// Type 4: the capability file names the file that holds the message.
    fn message_in_file(&mut self) -> Result<Vec<u8>, Fault> {
        let select = [&[0x00, 0xA4, 0x04, 0x00, 7][..], &NDEF_APPLICATION, &[0]].concat();
        self.ask(&select)?.ok_or(Fault::NoText)?;
        self.ask(&[0x00, 0xA4, 0x00, 0x0C, 2, 0xE1, 0x03])?.ok_or(Fault::NoText)?;
        let [_, _, _, most_high, most_low, _, _, 0x04, _, file_high, file_low, _, _, 0x00, _] =
            self.get(&[0x00, 0xB0, 0, 0, 15])?[..]
        else {
            return Err(Fault::NoText);
        };
        // Readers have small buffers, whatever the tag could send.
        let most = number(&[most_high, most_low]).clamp(1, 128);
        self.ask(&[0x00, 0xA4, 0x00, 0x0C, 2, file_high, file_low])?.ok_or(Fault::NoText)?;
        let length = number(self.get(&[0x00, 0xB0, 0, 0, 2])?.get(..2).ok_or(Fault::Unread)?);
        if length > MAX_MESSAGE_BYTES {
            return Err(Fault::NoText);
        }
        let mut message = Vec::new();
        while message.len() < length {
            let [.., high, low] = (2 + message.len()).to_be_bytes();
            let count = most.min(length - message.len()) as u8;
            message.extend(self.get(&[0x00, 0xB0, high, low, count])?);
        }
        Ok(message)
    }
}

fn number(big_endian: &[u8]) -> usize {
    big_endian.iter().fold(0, |number, byte| number << 8 | usize::from(*byte))
}

#[cfg(test)]
mod tests {
    use super::*;

    const RECORD: [u8; 9] = [0xD1, 1, 5, b'T', 2, b'e', b'n', b'P', b'1'];

    /// A type 5 tag behind a reader that gives one block at a time.
    fn text(memory: &[&[u8]]) -> Result<String, Fault> {
        let atr = [&[0x3B, 0x8F, 0x80, 0x01][..], &MEMORY_TAG, &[0x0B]].concat();
        let memory = memory.concat();
        read(&atr, TagContent::NdefText, |command| {
            let data = match *command {
                [0xFF, 0xCA, ..] => Some(&[1][..]),
                [0xFF, 0xB0, 0, block, 4] => memory.chunks_exact(4).nth(block.into()),
                _ => None,
            };
            Some(data.map_or(vec![0x6A, 0x82], |data| [data, &[0x90, 0]].concat()))
        })
    }

    #[test]
    fn a_message_is_found_behind_a_long_container_padding_and_other_entries() {
        let container = [0xE2, 0x40, 0, 1, 0, 0, 4, 0];
        let entries = [0, 0, 0xFD, 1, 3, 3, 0xFF, 0, 9];
        assert_eq!(text(&[&container, &entries, &RECORD, &[0xFE, 0]]).as_deref(), Ok("P1"));
    }

    #[test]
    fn a_tag_that_is_blank_or_lies_has_no_text_and_one_that_breaks_off_is_unread() {
        let container = [0xE1, 0x40, 2, 0];
        assert_eq!(text(&[&[0; 20]]), Err(Fault::NoText));
        assert_eq!(text(&[&container, &[0; 16]]), Err(Fault::NoText));
        assert_eq!(text(&[&container, &[3, 0, 0xFE, 0]]), Err(Fault::NoText));
        assert_eq!(text(&[&container, &[3, 0xFF, 0xFF, 0xFF]]), Err(Fault::NoText));
        assert_eq!(text(&[&container, &[3, 9], &RECORD[..6]]), Err(Fault::Unread));
    }
}
