//! Puts a [`Share`] behind the library's traits.

use std::io::SeekFrom;
use std::time::SystemTime;

use bytes::{Buf, Bytes};
use dav_server::davpath::DavPath;
use dav_server::fs::{
    DavDirEntry, DavFile, DavMetaData, FsError, FsFuture, FsResult, FsStream, GuardedFileSystem,
    OpenOptions, ReadDirMeta,
};
use tempfile::NamedTempFile;
use tokio::io::{AsyncReadExt, AsyncSeekExt, AsyncWriteExt};
use walkdown_protocol::{Refusal, RefusalKind};

use super::share::{Entry, Share};
use crate::error::{Error, Result};
use crate::http::blocking;

#[derive(Clone)]
pub(super) struct Documents;

struct Named(String, Entry);

#[derive(Debug)]
struct Opened {
    file: tokio::fs::File,
    entry: Option<Entry>,
    upload: Option<Upload>,
}

struct Upload {
    share: Share,
    path: DavPath,
    draft: NamedTempFile,
    written: u64,
    expected: Option<u64>,
    limit: u64,
}

impl std::fmt::Debug for Upload {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.path.fmt(f)
    }
}

fn run<'a, T: Send + 'static>(
    share: &Share,
    path: &DavPath,
    work: impl FnOnce(Share, DavPath) -> Result<T> + Send + 'static,
) -> FsFuture<'a, T> {
    let (share, path) = (share.clone(), path.clone());
    Box::pin(async { blocking(|| work(share, path)).await.map_err(status) })
}

fn status(error: impl Into<Error>) -> FsError {
    match Refusal::from(error.into()).kind {
        RefusalKind::NotFound => FsError::NotFound,
        RefusalKind::Failed | RefusalKind::Busy => FsError::GeneralFailure,
        _ => FsError::Forbidden,
    }
}

impl GuardedFileSystem<Share> for Documents {
    fn open<'a>(
        &'a self,
        path: &'a DavPath,
        options: OpenOptions,
        share: &'a Share,
    ) -> FsFuture<'a, Box<dyn DavFile>> {
        Box::pin(async move {
            if !options.write {
                let (file, entry) = run(share, path, |share, path| share.open(&path)).await?;
                let file = tokio::fs::File::open(file).await.map_err(status)?;
                return Ok(Box::new(Opened { file, entry: Some(entry), upload: None }) as _);
            }
            let prepare = |share: Share, path| {
                Ok((share.entry(&path)?, share.caller.file_limit()?, share.caller.draft()?))
            };
            let (entry, limit, draft) = run(share, path, prepare).await?;
            let (limit, expected) = (u64::from(limit) << 20, options.size);
            match entry {
                Some(_) if options.create_new => return Err(FsError::Exists),
                None if !options.create => return Err(FsError::NotFound),
                // A part of a file would make a damaged revision.
                _ if !options.truncate && expected.is_some() => {
                    return Err(FsError::NotImplemented);
                }
                _ if expected.is_some_and(|size| size > limit) => return Err(FsError::TooLarge),
                _ => {}
            }
            let upload = Upload {
                share: share.clone(),
                path: path.clone(),
                draft,
                written: 0,
                expected,
                limit,
            };
            let file = tokio::fs::File::from_std(upload.draft.reopen().map_err(status)?);
            let mut opened = Opened { file, entry, upload: Some(upload) };
            // A lock on a new name makes an empty file.
            if !options.truncate {
                opened.flush().await?;
            }
            Ok(Box::new(opened) as _)
        })
    }

    fn read_dir<'a>(
        &'a self,
        path: &'a DavPath,
        _: ReadDirMeta,
        share: &'a Share,
    ) -> FsFuture<'a, FsStream<Box<dyn DavDirEntry>>> {
        run(share, path, |share, path| {
            let all = share.list(&path)?.into_iter().map(|(name, entry)| {
                FsResult::Ok(Box::new(Named(name, entry)) as Box<dyn DavDirEntry>)
            });
            Ok(Box::pin(futures_util::stream::iter(all)) as _)
        })
    }

    fn metadata<'a>(
        &'a self,
        path: &'a DavPath,
        share: &'a Share,
    ) -> FsFuture<'a, Box<dyn DavMetaData>> {
        Box::pin(async { described(run(share, path, |share, path| share.entry(&path)).await?) })
    }

    fn create_dir<'a>(&'a self, _: &'a DavPath, _: &'a Share) -> FsFuture<'a, ()> {
        // One that does not exist has been refused before.
        Box::pin(async { Err(FsError::Exists) })
    }

    fn remove_file<'a>(&'a self, path: &'a DavPath, share: &'a Share) -> FsFuture<'a, ()> {
        run(share, path, |share, path| if share.replaces { Ok(()) } else { share.remove(&path) })
    }

    fn rename<'a>(
        &'a self,
        from: &'a DavPath,
        to: &'a DavPath,
        share: &'a Share,
    ) -> FsFuture<'a, ()> {
        let to = to.clone();
        run(share, from, move |share, from| share.rename(&from, &to))
    }

    fn copy<'a>(
        &'a self,
        from: &'a DavPath,
        to: &'a DavPath,
        share: &'a Share,
    ) -> FsFuture<'a, ()> {
        let to = to.clone();
        run(share, from, move |share, from| share.copy(&from, &to))
    }
}

fn described(entry: Option<Entry>) -> FsResult<Box<dyn DavMetaData>> {
    Ok(Box::new(entry.ok_or(FsError::NotFound)?))
}

impl DavFile for Opened {
    fn metadata(&mut self) -> FsFuture<'_, Box<dyn DavMetaData>> {
        Box::pin(async { described(self.entry.clone()) })
    }

    fn write_buf(&mut self, mut bytes: Box<dyn Buf + Send>) -> FsFuture<'_, ()> {
        self.write_bytes(bytes.copy_to_bytes(bytes.remaining()))
    }

    fn write_bytes(&mut self, bytes: Bytes) -> FsFuture<'_, ()> {
        Box::pin(async move {
            let upload = self.upload.as_mut().ok_or(FsError::Forbidden)?;
            upload.written += bytes.len() as u64;
            if upload.written > upload.limit {
                return Err(FsError::TooLarge);
            }
            self.file.write_all(&bytes).await.map_err(status)
        })
    }

    fn read_bytes(&mut self, count: usize) -> FsFuture<'_, Bytes> {
        Box::pin(async move {
            let mut bytes = Vec::with_capacity(count);
            (&mut self.file).take(count as u64).read_to_end(&mut bytes).await.map_err(status)?;
            Ok(bytes.into())
        })
    }

    fn seek(&mut self, to: SeekFrom) -> FsFuture<'_, u64> {
        Box::pin(async move { self.file.seek(to).await.map_err(status) })
    }

    /// The library calls it also for an upload that was cut off, and refuses that afterwards.
    fn flush(&mut self) -> FsFuture<'_, ()> {
        Box::pin(async {
            let is_whole =
                |upload: &Upload| upload.expected.is_none_or(|size| size == upload.written);
            let Some(Upload { share, path, draft, .. }) = self.upload.take().filter(is_whole)
            else {
                return Ok(());
            };
            self.file.flush().await.map_err(status)?;
            self.entry = run(&share, &path, move |share, path| {
                share.save(&path, draft.reopen()?).and_then(|()| share.entry(&path))
            })
            .await?;
            Ok(())
        })
    }
}

impl DavDirEntry for Named {
    fn name(&self) -> Vec<u8> {
        self.0.clone().into_bytes()
    }

    fn metadata(&self) -> FsFuture<'_, Box<dyn DavMetaData>> {
        Box::pin(async { described(Some(self.1.clone())) })
    }
}

impl DavMetaData for Entry {
    fn len(&self) -> u64 {
        match self {
            Self::Folder(_) => 0,
            Self::Document(document) => document.current.file.content.size,
            Self::Draft(draft) => draft.content.size,
        }
    }

    fn modified(&self) -> FsResult<SystemTime> {
        Ok(match self {
            Self::Folder(id) => super::share::system_time(id.made_at()),
            Self::Document(document) => document.modified,
            Self::Draft(draft) => draft.modified,
        })
    }

    fn is_dir(&self) -> bool {
        matches!(self, Self::Folder(_))
    }

    /// A folder has none, so that no client takes an old listing for the present one.
    fn etag(&self) -> Option<String> {
        match self {
            Self::Folder(_) => None,
            Self::Document(document) => Some(document.current.file.content.hash.to_string()),
            Self::Draft(draft) => {
                Some(format!("{:?}", draft.modified.duration_since(SystemTime::UNIX_EPOCH).ok()?))
            }
        }
    }
}
