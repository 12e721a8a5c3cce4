//! Compiles for the platforms that a Linux machine cannot run.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::files::copy;
use crate::process::{command, output, run};
use crate::toolchain::{DEBIAN_RUSTC, Toolchain};
use crate::{pdfium, setup};

pub const ANDROID: &str = "aarch64-linux-android";
const WINDOWS: &str = "x86_64-pc-windows-gnu";

pub fn check_android() -> Result<()> {
    let mut cargo = Toolchain::with(ANDROID)?.cargo("check --package walkdown --lib");
    // A check links nothing, so the libraries in C need no NDK to compile them.
    let suffix = ANDROID.replace('-', "_");
    run(cargo.env(format!("CC_{suffix}"), "true").env(format!("AR_{suffix}"), "true"))
}

/// The programs are not optimised, and the app reads its UI from the checkout.
pub fn build_windows() -> Result<()> {
    if output("x86_64-w64-mingw32-gcc --version").is_none() {
        setup::install_packages(&["gcc-mingw-w64-x86-64-win32"])?;
    }
    let toolchain = Toolchain::with(WINDOWS)?;
    let mut cargo = toolchain.cargo("build --bins");
    if toolchain.is_debians {
        let folder = std::path::absolute(start_files(&toolchain)?)?;
        cargo.env("CARGO_ENCODED_RUSTFLAGS", format!("-Lnative={}", folder.display()));
    }
    run(&mut cargo)?;
    let programs = toolchain.products().join("debug");
    let library = pdfium::wheel(Some("win_amd64"))?.library().with_file_name("pdfium.dll");
    copy(library, programs.join("pdfium.dll"))?;
    eprintln!("The programs for Windows are in {}", programs.display());
    Ok(())
}

/// Two objects that come with rustup's standard library, and that cargo does not build from source.
fn start_files(toolchain: &Toolchain) -> Result<PathBuf> {
    let root = output(&format!("{DEBIAN_RUSTC} --print sysroot")).context("Cannot run rustc")?;
    let sources = Path::new(&root).join("lib/rustlib/src/rust/library/rtstartup");
    let folder = toolchain.products().join("start");
    std::fs::create_dir_all(&folder)?;
    for name in ["rsbegin", "rsend"] {
        let mut rustc = command(&format!("{DEBIAN_RUSTC} --target {WINDOWS} --emit obj -o"));
        rustc.arg(folder.join(format!("{name}.o"))).arg(sources.join(format!("{name}.rs")));
        run(rustc.env("RUSTC_BOOTSTRAP", "1"))?;
    }
    Ok(folder)
}
