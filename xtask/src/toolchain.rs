//! Finds a compiler for another target: rustup's, or else Debian's, which builds the standard
//! library from source.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::process::{cargo, command, output, target_folder};
use crate::setup;

const DEBIAN_RUST: [&str; 3] = ["rustc-web", "cargo-web", "rust-web-src"];
pub const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

pub struct Toolchain {
    target: &'static str,
    pub is_debians: bool,
}

impl Toolchain {
    pub fn with(target: &'static str) -> Result<Self> {
        let has_target = output(&format!("rustc --print target-libdir --target {target}"))
            .is_some_and(|folder| Path::new(&folder).exists());
        let has_debians = || DEBIAN_RUST.iter().all(|name| setup::is_installed(name));
        if has_target || (!has_debians() && add_target(target)) {
            return Ok(Self { target, is_debians: false });
        }
        ensure!(
            setup::has_apt(),
            "A target is missing. Add it with:\n\n    rustup target add {target}\n"
        );
        eprintln!("rustup has no {target} here, so Debian's compiler builds it from source");
        setup::install_packages(&DEBIAN_RUST)?;
        Ok(Self { target, is_debians: true })
    }

    pub fn cargo(&self, arguments: &str) -> Command {
        let arguments = format!("{arguments} --locked --target {}", self.target);
        if !self.is_debians {
            return cargo(&arguments);
        }
        let mut cargo = command(&format!("/usr/bin/cargo {arguments} -Zbuild-std=std,panic_abort"));
        cargo.arg("--target-dir").arg(self.folder());
        cargo.env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1");
        cargo
    }

    /// It has a folder for each profile.
    pub fn products(&self) -> PathBuf {
        self.folder().join(self.target)
    }

    fn folder(&self) -> PathBuf {
        if self.is_debians { target_folder().join("debian") } else { target_folder() }
    }
}

/// Behind a firewall that drops packets rustup would wait for long, so it gets three minutes.
fn add_target(target: &str) -> bool {
    eprintln!("$ rustup target add {target}");
    let Ok(mut rustup) = command(&format!("rustup target add {target}")).spawn() else {
        return false;
    };
    let deadline = Instant::now() + Duration::from_secs(180);
    while matches!(rustup.try_wait(), Ok(None)) && Instant::now() < deadline {
        std::thread::sleep(Duration::from_millis(200));
    }
    rustup.kill().ok();
    rustup.wait().is_ok_and(|status| status.success())
}
