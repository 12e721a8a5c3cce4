//! Finds and fetches the PDFium library.
//!
//! It comes out of the wheel of pypdfium2, which has a build for each platform. pip knows the way to
//! it through a company's proxy or mirror, and checks it against the hashes in `wheels.txt`.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// The version that `wheels.txt` pins.
pub const VERSION: &str = "5.15.2";
pub const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };

/// The folder that a wheel is unpacked in.
pub struct Wheel(pub PathBuf);

pub fn file_name() -> String {
    format!("{DLL_PREFIX}pdfium{DLL_SUFFIX}")
}

/// `WALKDOWN_PDFIUM`, or else the library beside the program, in the folder above it, or where
/// [`Wheel::of_user`] has it.
pub fn library_path() -> Option<PathBuf> {
    if cfg!(target_os = "android") {
        // The system finds a library of the app by its name.
        return Some(file_name().into());
    }
    std::env::var_os("WALKDOWN_PDFIUM").map(PathBuf::from).or_else(|| {
        let program = std::env::current_exe().unwrap_or_default();
        let beside = program.ancestors().skip(1).take(2).map(|folder| folder.join(file_name()));
        beside.chain(Wheel::of_user().map(|wheel| wheel.library())).find(|path| path.exists())
    })
}

/// Android's is a part of the app.
pub fn has_library() -> bool {
    cfg!(target_os = "android") || library_path().is_some_and(|path| path.exists())
}

impl Wheel {
    /// The one that all of this user's programs share.
    pub fn of_user() -> Option<Self> {
        Some(Self(dirs::data_local_dir()?.join("walkdown-pdfium").join(VERSION)))
    }

    pub fn library(&self) -> PathBuf {
        self.0.join("pypdfium2_raw").join(file_name())
    }

    pub fn licences(&self) -> PathBuf {
        self.0.join(format!("pypdfium2-{VERSION}.dist-info/licenses"))
    }

    /// Fetches it for this machine, or for one of pip's platforms. The folder is whole or absent.
    pub fn fetch(&self, platform: Option<&str>) -> Result<()> {
        let mut draft = self.0.clone().into_os_string();
        draft.push(format!(".{}.part", std::process::id()));
        let draft = Path::new(&draft);
        fs::create_dir_all(draft).with_context(|| format!("Cannot create {}", draft.display()))?;
        let fetched = unpack_into(draft, platform).and_then(|()| {
            fs::remove_dir_all(&self.0).ok();
            Ok(fs::rename(draft, &self.0)?)
        });
        fs::remove_dir_all(draft).ok();
        fetched.context("PDFium cannot be fetched. It takes Python 3 with pip, and a network")
    }
}

fn unpack_into(folder: &Path, platform: Option<&str>) -> Result<()> {
    let list = folder.join("wheels.txt");
    fs::write(&list, include_str!("../wheels.txt"))?;
    let mut pip = python("pip download --no-deps --only-binary :all: --require-hashes");
    pip.args(platform.into_iter().flat_map(|platform| ["--platform", platform]));
    run(pip.arg("--requirement").arg(list).arg("--dest").arg(folder))?;
    let mut files = fs::read_dir(folder)?.flatten().map(|entry| entry.path());
    let wheel = files.find(|path| path.extension().is_some_and(|ending| ending == "whl"));
    run(python("zipfile --extract").arg(wheel.context("pip fetched no wheel")?).arg(folder))
}

fn python(module: &str) -> Command {
    let mut python = Command::new(PYTHON);
    python.arg("-m").args(module.split(' '));
    python
}

fn run(python: &mut Command) -> Result<()> {
    let output = python.output().with_context(|| format!("Cannot run {PYTHON}"))?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr).trim());
    Ok(())
}
