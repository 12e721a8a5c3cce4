//! The app on a desktop.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[cfg(desktop)]
fn main() -> std::process::ExitCode {
    walkdown_shell::desktop::main()
}

/// A tablet loads the library, and never starts this program.
#[cfg(mobile)]
fn main() {}
