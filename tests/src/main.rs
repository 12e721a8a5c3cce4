//! The tests that cross crates. They are one program, because linking is slow.

#![cfg(test)]

mod command_line;
mod import;
mod search;
mod support;
mod sync;
mod theme;
mod window;
