//! Builds the UI for wasm, and gathers its files in a folder.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use wasm_bindgen_cli_support::Bindgen;

use crate::files::{below, put};
use crate::process::{output, run};
use crate::toolchain::Toolchain;

pub const TARGET: &str = "wasm32-unknown-unknown";
pub const DIST: &str = "ui/dist";

pub fn build(dist: impl AsRef<Path>) -> Result<()> {
    let (dist, toolchain) = (dist.as_ref(), Toolchain::with(TARGET)?);
    let mut cargo = toolchain.cargo("build --package walkdown-ui --profile wasm");
    if toolchain.is_debians {
        // Debian's compiler comes without a linker for wasm, and rustup's has one.
        let libraries = output("rustc --print target-libdir").context("Cannot run rustc")?;
        let linker = Path::new(&libraries).with_file_name("bin").join("rust-lld");
        cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
    }
    run(&mut cargo)?;

    let module = toolchain.products().join("wasm/walkdown-ui.wasm");
    let modified = |path: &Path| path.metadata().and_then(|file| file.modified()).ok();
    if modified(&dist.join("walkdown-ui_bg.wasm")) < modified(&module) {
        let mut bindgen = Bindgen::new();
        bindgen.input_path(&module).web(true)?.typescript(false).omit_default_module_path(false);
        bindgen.remove_name_section(true).remove_producers_section(true).generate(dist)?;
    }
    put(dist.join("start.js"), "import start from \"./walkdown-ui.js\";\nstart();\n")?;
    put(dist.join("icon.svg"), fs::read("assets/icon.svg")?)?;
    let fixed = Path::new("ui/static");
    below(fixed)?
        .iter()
        .try_for_each(|file| put(dist.join(file.strip_prefix(fixed)?), fs::read(file)?))
}
