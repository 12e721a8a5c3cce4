//! Makes a .deb out of an archive's folder and the files in `packaging`.
//!
//! Both products hold the CLI. So each keeps its programs in a folder of its own, and
//! `update-alternatives` puts one CLI on the path.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::{CLI, VERSION, completion_file};
use crate::files::{below, copy, copy_folder, make_room, put};
use crate::process::{command, printed, run};

const COMPLETIONS: [(&str, &str); 3] = [
    ("bash", "usr/share/bash-completion/completions"),
    ("zsh", "usr/share/zsh/vendor-completions"),
    ("fish", "usr/share/fish/vendor_completions.d"),
];

pub fn write(product: &str, archive: &Path, root: &Path, dist: &Path) -> Result<()> {
    copy_folder(&Path::new("packaging").join(product), root)?;
    let own = root.join("usr/lib").join(product);
    let binaries = [product, CLI, &walkdown_pdfium::file_name()].map(str::to_owned);
    binaries.iter().try_for_each(|file| copy(archive.join(file), own.join(file)))?;
    let link = root.join("usr/bin").join(product);
    make_room(&link)?;
    run(command(&format!("ln --symbolic ../lib/{product}/{product}")).arg(link))?;

    for (shell, folder) in COMPLETIONS {
        for (program, folder) in [(product, root.join(folder)), (CLI, own.join("completions"))] {
            let name = completion_file(program, shell);
            copy(archive.join("completions").join(&name), folder.join(name))?;
        }
    }
    let doc = root.join("usr/share/doc").join(product);
    copy_folder(&archive.join("docs"), &doc.join("docs"))?;
    for file in ["README.md", "LICENSE-MIT", "LICENSE-APACHE", "THIRD-PARTY-LICENSES.txt"] {
        copy(archive.join(file), doc.join(file))?;
    }
    copy("packaging/copyright", doc.join("copyright"))?;
    if root.join("usr/share/applications").exists() {
        let icons = root.join("usr/share/icons/hicolor");
        copy("assets/icon.svg", icons.join("scalable/apps/walkdown.svg"))?;
        copy("assets/icon.png", icons.join("256x256/apps/walkdown.png"))?;
    }

    let bytes: u64 =
        below(root)?.iter().flat_map(fs::symlink_metadata).map(|file| file.len()).sum();
    let control = root.join("DEBIAN/control");
    let fields = fs::read_to_string(&control)?
        .replace("@VERSION@", VERSION)
        .replace("@ARCHITECTURE@", printed(&mut command("dpkg --print-architecture"))?.trim())
        .replace("@SIZE@", &(bytes >> 10).to_string())
        .replace("@LIBRARIES@", &libraries(&own, &binaries)?);
    put(control, fields)?;
    // Whatever the umask of the checkout was.
    run(command("chmod --recursive u=rwX,go=rX").arg(root))?;
    let settings = root.join("etc/default").join(product);
    if settings.exists() {
        run(command("chmod go=").arg(settings))?;
    }
    run(command("dpkg-deb --root-owner-group --build").arg(root).arg(dist))
}

/// The packages of the shared libraries that these files need, with their least versions.
fn libraries(folder: &Path, files: &[String]) -> Result<String> {
    // The tool insists on running in a source package.
    put(folder.join("debian/control"), "")?;
    let found = printed(command("dpkg-shlibdeps -O").args(files).current_dir(folder));
    fs::remove_dir_all(folder.join("debian"))?;
    Ok(found?.split_once('=').context("dpkg-shlibdeps named no library")?.1.trim().to_owned())
}
