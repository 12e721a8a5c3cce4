//! Fetches Python packages with pip.

use std::fs;

use anyhow::Result;
use walkdown_pdfium::PYTHON;

use crate::files::empty_folder;
use crate::process::{command, output, run, target_folder};
use crate::setup;

pub fn install_pip() -> Result<()> {
    if output(&format!("{PYTHON} -m pip --version")).is_none() && setup::has_apt() {
        setup::install_packages(&["python3-pip"])?;
    }
    Ok(())
}

/// Puts what the tests run into a folder of its own, with a copy of the list that it was installed from.
pub fn install_for_tests() -> Result<()> {
    const LIST: &str = "xtask/python.txt";
    let folder = target_folder().join("python");
    if fs::read(folder.join("list.txt")).ok() == Some(fs::read(LIST)?) {
        return Ok(());
    }
    install_pip()?;
    empty_folder(&folder)?;
    run(command(&format!("{PYTHON} -m pip install --quiet --requirement {LIST} --target"))
        .arg(&folder))?;
    fs::copy(LIST, folder.join("list.txt"))?;
    Ok(())
}
