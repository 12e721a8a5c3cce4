//! Packs the release build into `target/dist`: archives, and on Debian a .deb of each product.

mod deb;
pub mod licences;

use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::path::Path;

use anyhow::Result;

use crate::files::{below, copy, copy_folder, empty_folder, put};
use crate::process::{command, printed, run, target_folder};
use crate::setup;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const CLI: &str = "walkdown-cli";
/// Each is named as its program, and comes with the CLI and PDFium.
const PRODUCTS: [&str; 2] = ["walkdown", "walkdown-server"];
const SHELLS: [&str; 4] = ["bash", "zsh", "fish", "powershell"];

pub fn write() -> Result<()> {
    let (dist, work) = (target_folder().join("dist"), target_folder().join("package"));
    empty_folder(&dist)?;
    empty_folder(&work)?;
    let licences =
        licences::third_party(printed(&mut command("rustc --print host-tuple"))?.trim())?;
    for product in PRODUCTS {
        let name = format!("{product}-{VERSION}-{OS}-{ARCH}");
        let folder = work.join(&name);
        gather(product, &folder)?;
        put(folder.join("THIRD-PARTY-LICENSES.txt"), &licences)?;
        let mut tar = command("tar --create --gzip --file");
        run(tar.arg(dist.join(format!("{name}.tar.gz"))).arg("--directory").arg(&work).arg(name))?;
        if setup::has_apt() {
            deb::write(product, &folder, &work.join(product), &dist)?;
        }
    }
    below(&dist)?.iter().for_each(|file| println!("{}", file.display()));
    Ok(())
}

/// What an archive holds. The programs find PDFium because it lies beside them.
fn gather(product: &str, folder: &Path) -> Result<()> {
    let built = target_folder().join("release");
    for program in [product, CLI] {
        let file = format!("{program}{EXE_SUFFIX}");
        copy(built.join(&file), folder.join(&file))?;
        for shell in SHELLS {
            let script = printed(
                std::process::Command::new(built.join(&file)).args(["completions", shell]),
            )?;
            put(folder.join("completions").join(completion_file(program, shell)), script)?;
        }
    }
    copy(built.join(walkdown_pdfium::file_name()), folder.join(walkdown_pdfium::file_name()))?;
    for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE"] {
        copy(file, folder.join(file))?;
    }
    copy_folder(Path::new("docs"), &folder.join("docs"))
}

/// The name that the shell looks for.
fn completion_file(program: &str, shell: &str) -> String {
    match shell {
        "zsh" => format!("_{program}"),
        "powershell" => format!("{program}.ps1"),
        _ => format!("{program}.{shell}"),
    }
}
