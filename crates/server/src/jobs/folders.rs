//! The folders that jobs may use, and which of them are watched.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::JobCommand;
use crate::Project;
use crate::error::{Result, refuse};
use crate::store::Setting;

/// What becomes of a command file whose job has succeeded.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "snake_case")]
pub enum After {
    /// It stays, and runs again only when it changes
    Leave,
    /// Its name gets the ending .processed
    Mark,
    /// It is deleted
    Delete,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct JobFolder {
    pub path: PathBuf,
    /// Present if it is watched for command files.
    pub after: Option<After>,
}

#[derive(Default, Serialize, Deserialize)]
struct Folders(Vec<JobFolder>);

impl Setting for Folders {
    const KEY: &str = "job_folders";
}

impl Project {
    pub fn job_folders(&self) -> Result<Vec<JobFolder>> {
        Ok(self.store.read()?.setting::<Folders>()?.0)
    }

    /// Lets jobs use a folder and all below it. With `after`, it is also watched.
    pub fn add_job_folder(&self, folder: &Path, after: Option<After>) -> Result<()> {
        let Some(path) = folder.canonicalize().ok().filter(|real| real.is_dir()) else {
            return refuse(format!("{} is not a folder", folder.display()));
        };
        self.change_setting(|Folders(folders), _| {
            match folders.iter_mut().find(|known| known.path == path) {
                Some(known) => known.after = after,
                None => folders.push(JobFolder { path, after }),
            }
            Ok(())
        })
    }

    pub fn remove_job_folder(&self, folder: &Path) -> Result<()> {
        let path = folder.canonicalize().unwrap_or(folder.into());
        self.change_setting(|Folders(folders), _| {
            match folders.extract_if(.., |known| known.path == path).count() {
                0 => refuse(format!("{} is not among the folders of jobs", path.display())),
                _ => Ok(()),
            }
        })
    }

    /// Makes each path absolute and free of links, or refuses it. It is asked when a command is
    /// queued, and again when it runs.
    pub(super) fn confine(&self, command: &mut JobCommand, start: Option<&Path>) -> Result<()> {
        let (folders, own) = (self.job_folders()?, self.folder.canonicalize()?);
        let start =
            start.or(folders.first().map(|first| first.path.as_path())).unwrap_or(Path::new(""));
        for path in command.paths()?.into_iter().flatten() {
            let stated = path.to_string_lossy().into_owned();
            if !cfg!(windows) && (stated.starts_with(r"\\") || stated.get(1..3) == Some(r":\")) {
                return refuse(format!(
                    "{stated} is a Windows path. Give one on this server, or one that starts at the command file"
                ));
            }
            let whole =
                start.join(if cfg!(windows) { stated.clone() } else { stated.replace('\\', "/") });
            let unwritten = || Some(whole.parent()?.canonicalize().ok()?.join(whole.file_name()?));
            let is_allowed = |real: &PathBuf| {
                !real.starts_with(&own)
                    && folders
                        .iter()
                        .any(|folder| real.starts_with(&folder.path) && *real != folder.path)
            };
            match whole.canonicalize().ok().or_else(unwritten).filter(is_allowed) {
                Some(real) => *path = real,
                None => {
                    return refuse(format!(
                        "“{stated}” is not a file in a folder that jobs may use. `job allow` adds a folder"
                    ));
                }
            }
        }
        let [read, written] = command.paths()?;
        let is_used_twice = |path: &&&mut PathBuf| {
            read.iter().chain(&written).filter(|other| other == path).count() > 1
        };
        match written.iter().find(is_used_twice) {
            Some(path) => refuse(format!(
                "{} would be written over, although the command needs it",
                path.display()
            )),
            None => Ok(()),
        }
    }
}
