//! Names the folder of the built UI. That is `ui/dist`, but a release build of a checkout that has
//! none, as under `cargo install`, builds one for itself.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;

/// What cargo tells a build script about the program, and would wrongly hold for the UI too.
const FOR_THE_HOST: [&str; 5] = [
    "CARGO_BUILD_BUILD_DIR",
    "CARGO_BUILD_TARGET",
    "CARGO_ENCODED_RUSTFLAGS",
    "RUSTC",
    "RUSTC_WORKSPACE_WRAPPER",
];

fn main() -> Result<(), Box<dyn Error>> {
    let root = Path::new(&std::env::var("CARGO_MANIFEST_DIR")?).join("../..");
    let dist = root.join("ui/dist");
    let is_embedded = std::env::var("PROFILE")? == "release";
    let (folder, watched) = match is_embedded {
        false => (dist, "build.rs"),
        true if dist.exists() => (dist, "../../ui/dist"),
        true => (build(&root)?, "../../ui"),
    };
    println!("cargo::rerun-if-changed={watched}");
    println!("cargo::rustc-env=WALKDOWN_UI={}", folder.display());
    Ok(())
}

fn build(root: &Path) -> Result<PathBuf, Box<dyn Error>> {
    let out = PathBuf::from(std::env::var("OUT_DIR")?);
    let mut xtask = Command::new(std::env::var("CARGO")?);
    xtask.args(["run", "--locked", "--package", "xtask", "--", "ui"]).arg(out.join("ui"));
    for name in FOR_THE_HOST {
        xtask.env_remove(name);
    }
    // The cargo that runs this script holds the lock on its own target folder.
    xtask.env("CARGO_TARGET_DIR", out.join("target")).current_dir(root);
    match xtask.stdout(std::io::stderr()).status()?.success() {
        true => Ok(out.join("ui")),
        false => Err("the UI was not built; the cause is above".into()),
    }
}
