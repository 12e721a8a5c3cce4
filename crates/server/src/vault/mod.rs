//! The project's files: in a folder, or in a bucket with the folder as this node's cache.

mod bucket;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use reqwest::Url;
use walkdown_files::Files;
use walkdown_model::Content;

use self::bucket::Bucket;
use crate::error::{Result, refuse};

/// A cached file goes when it has not been used for this long.
const CACHED_FOR: Duration = Duration::from_secs(3600);

pub(crate) struct Vault {
    /// The files themselves, or with a bucket the cache.
    pub local: Files,
    bucket: Option<Bucket>,
}

impl Vault {
    pub(crate) fn in_folder(folder: PathBuf) -> Self {
        Self { local: Files::new(folder), bucket: None }
    }

    pub(crate) fn at(url: &str, cache: PathBuf) -> Result<Self> {
        let parsed = Url::parse(url).ok();
        match parsed.as_ref().map(|url| (url.scheme(), url.to_file_path())) {
            Some(("file", Ok(folder))) if folder.is_dir() => Ok(Self::in_folder(folder)),
            Some(("file", _)) => refuse(format!(
                "The project's files are in {url}, which is no folder on this machine"
            )),
            _ if let Some(url) = parsed.as_ref().filter(|url| url.scheme() == "s3") => {
                Ok(Self { local: Files::new(cache), bucket: Some(Bucket::at(url)?) })
            }
            _ => refuse("The place for files is given as s3://BUCKET/PREFIX or file:///FOLDER"),
        }
    }

    pub(crate) fn url_of(folder: &Path) -> Result<String> {
        std::fs::create_dir_all(folder)?;
        let url = Url::from_directory_path(folder.canonicalize()?);
        url.map(String::from).or_else(|()| refuse(format!("{} has no URL", folder.display())))
    }

    /// Whether asking for a file may take a while.
    pub(crate) fn is_remote(&self) -> bool {
        self.bucket.is_some()
    }

    /// Fails unless files can be stored.
    pub(crate) fn check(&self) -> Result<()> {
        Ok(self.bucket.iter().try_for_each(Bucket::check)?)
    }

    pub(crate) fn has(&self, content: &Content) -> io::Result<bool> {
        self.bucket
            .as_ref()
            .map_or_else(|| Ok(self.local.has(content)), |bucket| bucket.has(content))
    }

    /// For use under the writer's lock: it does not ask the bucket again.
    pub(crate) fn was_there(&self, content: &Content) -> io::Result<bool> {
        Ok(self.bucket.as_ref().is_some_and(|bucket| bucket.is_known(content))
            || self.has(content)?)
    }

    pub(crate) fn list(&self) -> io::Result<Vec<Content>> {
        self.bucket.as_ref().map_or_else(|| self.local.list(), Bucket::list)
    }

    pub(crate) fn add(&self, source: impl Read) -> io::Result<Content> {
        let content = self.local.add(source)?;
        if let Some(bucket) = &self.bucket {
            bucket.put(&content, &self.local.path(&content.hash))?;
            self.trim_cache()?;
        }
        Ok(content)
    }

    /// Adds those of the files that are not here yet.
    pub(crate) fn add_all(&self, files: &Files) -> io::Result<()> {
        for content in files.list()? {
            let path = files.path(&content.hash);
            match &self.bucket {
                Some(bucket) => bucket.put(&content, &path)?,
                None if self.local.has(&content) => {}
                None => drop(self.local.add(File::open(path)?)?),
            }
        }
        Ok(())
    }

    /// Where this node can read the file for the next hour.
    pub(crate) fn path(&self, content: &Content) -> io::Result<PathBuf> {
        let path = self.local.path(&content.hash);
        if let Some(bucket) = &self.bucket {
            let touch = |file: File| file.set_modified(SystemTime::now());
            if File::options().append(true).open(&path).and_then(touch).is_err() {
                if self.local.add(bucket.open(content))? != *content {
                    return Err(io::Error::other(format!(
                        "{} is damaged in the bucket",
                        content.hash
                    )));
                }
                self.trim_cache()?;
            }
        }
        Ok(path)
    }

    pub(crate) fn chunk(&self, content: &Content, offset: u64) -> io::Result<Vec<u8>> {
        match &self.bucket {
            Some(bucket) => bucket.chunk(content, offset),
            None => self.local.chunk(&content.hash, offset),
        }
    }

    /// As [`Files::receive`]. Each part of a transfer may come to another node.
    pub(crate) fn receive(
        &self,
        content: &Content,
        offset: u64,
        bytes: &[u8],
    ) -> io::Result<Option<u64>> {
        let Some(bucket) = &self.bucket else { return self.local.receive(content, offset, bytes) };
        if bucket.has(content)? {
            return Ok(None);
        }
        let mut parts = bucket.parts(content)?;
        let last = if parts.length == offset { bytes } else { &[] };
        if parts.length + (last.len() as u64) < content.size {
            parts.add(last)?;
            return Ok(Some(parts.length));
        }
        let gathered = self.local.add(parts.open().chain(last))?;
        if gathered == *content {
            bucket.put(content, &self.local.path(&content.hash))?;
        }
        parts.remove()?;
        self.trim_cache()?;
        match gathered == *content {
            true => Ok(None),
            false => Err(walkdown_files::mismatch()),
        }
    }

    fn trim_cache(&self) -> io::Result<()> {
        for path in self.local.list()?.iter().map(|content| self.local.path(&content.hash)) {
            let used = path.metadata().and_then(|about| about.modified());
            if used.is_ok_and(|used| used.elapsed().is_ok_and(|age| age > CACHED_FOR)) {
                // Another request may have got there first.
                std::fs::remove_file(path).ok();
            }
        }
        Ok(())
    }
}
