//! Builds the UI for wasm and gathers its files in `ui/dist`.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use wasm_bindgen_cli_support::Bindgen;

use crate::process::{cargo, command, output, run, target_folder};
use crate::setup;

const TARGET: &str = "wasm32-unknown-unknown";
const BUILD: &str =
    "build --locked --package walkdown-ui --profile wasm --target wasm32-unknown-unknown";
/// Debian's own compiler, with the source of the standard library.
const DEBIAN_RUST: [&str; 3] = ["rustc-web", "cargo-web", "rust-web-src"];
const DIST: &str = "ui/dist";

pub fn build() -> Result<()> {
    let module = compile()?.join(TARGET).join("wasm/walkdown-ui.wasm");
    let dist = Path::new(DIST);
    fs::create_dir_all(dist)?;
    let modified = |path: &Path| path.metadata().and_then(|file| file.modified()).ok();
    if modified(&dist.join("walkdown-ui_bg.wasm")) < modified(&module) {
        let mut bindgen = Bindgen::new();
        bindgen.input_path(&module).web(true)?.typescript(false).omit_default_module_path(false);
        bindgen.remove_name_section(true).remove_producers_section(true).generate(dist)?;
    }
    put("start.js", b"import start from \"./walkdown-ui.js\";\nstart();\n")?;
    put("icon.svg", &fs::read("assets/icon.svg")?)?;
    for file in fs::read_dir("ui/static")? {
        let file = file?;
        put(file.file_name(), &fs::read(file.path())?)?;
    }
    Ok(())
}

/// Leaves an equal file untouched, so that nothing is built again for it.
fn put(name: impl AsRef<Path>, content: &[u8]) -> Result<()> {
    let path = Path::new(DIST).join(name);
    if fs::read(&path).ok().as_deref() != Some(content) {
        fs::write(path, content)?;
    }
    Ok(())
}

/// Returns the target folder that was used.
fn compile() -> Result<PathBuf> {
    let has_target = output(&format!("rustc --print target-libdir --target {TARGET}"))
        .is_some_and(|folder| Path::new(&folder).exists());
    if has_target || (!DEBIAN_RUST.iter().all(|name| setup::is_installed(name)) && add_target()) {
        run(&mut cargo(BUILD))?;
        return Ok(target_folder());
    }
    ensure!(
        setup::has_apt(),
        "The wasm target is missing. Add it with:\n\n    rustup target add {TARGET}\n"
    );
    eprintln!("rustup has no {TARGET} here, so Debian's compiler builds it from source");
    setup::install_packages(&DEBIAN_RUST)?;

    // Debian's compiler comes without a linker for wasm, and rustup's has one.
    let libraries = output("rustc --print target-libdir").context("Cannot run rustc")?;
    let linker = Path::new(&libraries).with_file_name("bin").join("rust-lld");
    let folder = target_folder().join("debian");
    run(command(&format!("/usr/bin/cargo {BUILD} -Zbuild-std=std,panic_abort --target-dir"))
        .arg(&folder)
        .env("RUSTC", "/usr/bin/rustc")
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker))?;
    Ok(folder)
}

/// Behind a firewall that drops packets rustup would wait for long, so it gets three minutes.
fn add_target() -> bool {
    eprintln!("$ rustup target add {TARGET}");
    let Ok(mut rustup) = command(&format!("rustup target add {TARGET}")).spawn() else {
        return false;
    };
    let deadline = Instant::now() + Duration::from_secs(180);
    while matches!(rustup.try_wait(), Ok(None)) && Instant::now() < deadline {
        std::thread::sleep(Duration::from_millis(200));
    }
    rustup.kill().ok();
    rustup.wait().is_ok_and(|status| status.success())
}
