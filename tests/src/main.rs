//! The tests that cross crates. They are one program, because linking is slow.

#![cfg(test)]

mod accounts;
mod codes;
mod command_line;
mod crashes;
mod diagnostics;
mod documents;
mod exchange;
mod files;
mod finding;
mod formats;
mod hardware;
mod import;
mod installing;
mod modes;
mod nodes;
mod offline;
mod pace;
mod properties;
mod queries;
mod recovery;
mod rights;
mod rules;
mod search;
mod simulation;
mod structure;
mod support;
mod sync;
mod templates;
mod theme;
mod translations;
mod window;
mod work;
