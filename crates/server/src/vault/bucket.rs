//! Files in S3-compatible storage: whole ones below `files/`, and unfinished uploads below `parts/`.

use std::collections::{HashMap, HashSet};
use std::io::{self, Read};
use std::ops::Range;
use std::sync::LazyLock;
use std::time::Duration;

use bytes::{Buf, Bytes};
use futures_util::TryStreamExt;
use object_store::aws::{AmazonS3, AmazonS3Builder, AmazonS3ConfigKey as Key};
use object_store::buffered::BufWriter;
use object_store::path::Path;
use object_store::{ObjectMeta, ObjectStore, ObjectStoreExt, RetryConfig};
use parking_lot::Mutex;
use reqwest::Url;
use tokio::io::AsyncWriteExt;
use tokio::runtime::{Builder, Runtime};
use walkdown_files::CHUNK_BYTES;
use walkdown_model::Content;

use crate::error::{Result, refuse};

const MAX_KNOWN: usize = 100_000;
const READ_BYTES: u64 = 8 << 20;
/// Without any of these, the library would ask a cloud's metadata address unbidden.
const CREDENTIALS: [Key; 5] = [
    Key::AccessKeyId,
    Key::WebIdentityTokenFile,
    Key::ContainerCredentialsRelativeUri,
    Key::ContainerCredentialsFullUri,
    Key::MetadataEndpoint,
];

static RUNTIME: LazyLock<io::Result<Runtime>> =
    LazyLock::new(|| Builder::new_multi_thread().worker_threads(1).enable_all().build());

pub(super) struct Bucket {
    store: std::sync::Arc<AmazonS3>,
    prefix: Path,
    /// The files that were there when last asked for.
    known: Mutex<HashSet<Content>>,
}

/// The start of a file that is being uploaded.
pub(super) struct Parts<'a> {
    bucket: &'a Bucket,
    folder: Path,
    /// Each part is named by its offset. These are their sizes.
    sizes: HashMap<u64, u64>,
    /// How far the parts reach without a gap.
    pub length: u64,
}

fn wait<T, E: ToString>(work: impl Future<Output = Result<T, E>>) -> io::Result<T> {
    let runtime = RUNTIME.as_ref().map_err(|cause| io::Error::other(cause.to_string()))?;
    runtime.block_on(work).map_err(|cause| {
        // The cause names addresses that are no business of a device.
        tracing::error!(cause = cause.to_string(), "the bucket");
        io::Error::other(
            "the bucket for files is missing or out of reach. The server's log says more",
        )
    })
}

impl Bucket {
    /// Sends nothing yet. The address and the keys come from the usual `AWS_` variables.
    pub(super) fn at(url: &Url) -> Result<Self> {
        let retry = RetryConfig {
            max_retries: 3,
            retry_timeout: Duration::from_secs(10),
            ..RetryConfig::default()
        };
        let builder = AmazonS3Builder::from_env().with_url(url.as_str()).with_retry(retry);
        if CREDENTIALS.iter().all(|key| builder.get_config_value(key).is_none()) {
            return refuse(format!("{url} needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY"));
        }
        let is_plain =
            builder.get_config_value(&Key::Endpoint).is_some_and(|at| at.starts_with("http://"));
        let faulty =
            |cause: &dyn ToString| refuse(format!("{url} cannot be used: {}", cause.to_string()));
        match (builder.with_allow_http(is_plain).build(), Path::from_url_path(url.path())) {
            (Ok(store), Ok(prefix)) => {
                Ok(Self { store: store.into(), prefix, known: Mutex::default() })
            }
            (Err(cause), _) => faulty(&cause),
            (_, Err(cause)) => faulty(&cause),
        }
    }

    pub(super) fn check(&self) -> io::Result<()> {
        let probe = self.below(&["parts", "probe"]);
        wait(self.store.put(&probe, "".into()))?;
        self.objects(&self.below(&["parts"]))?;
        wait(self.store.delete(&probe))
    }

    pub(super) fn is_known(&self, content: &Content) -> bool {
        self.known.lock().contains(content)
    }

    pub(super) fn has(&self, content: &Content) -> io::Result<bool> {
        let is_there = wait(async {
            match self.store.head(&self.file(content)).await {
                Err(object_store::Error::NotFound { .. }) => Ok(false),
                found => found.map(|found| found.size == content.size),
            }
        })?;
        let mut known = self.known.lock();
        if known.len() == MAX_KNOWN {
            known.clear();
        }
        known.remove(content);
        known.extend(is_there.then(|| content.clone()));
        Ok(is_there)
    }

    pub(super) fn list(&self) -> io::Result<Vec<Content>> {
        let content = |object: ObjectMeta| {
            Some(Content {
                hash: object.location.filename()?.to_owned().try_into().ok()?,
                size: object.size,
            })
        };
        Ok(self.objects(&self.below(&["files"]))?.into_iter().filter_map(content).collect())
    }

    /// The file appears whole or not at all.
    pub(super) fn put(&self, content: &Content, file: &std::path::Path) -> io::Result<()> {
        if self.has(content)? {
            return Ok(());
        }
        wait(async {
            let mut upload =
                BufWriter::new(self.store.clone(), self.file(content)).with_max_concurrency(2);
            tokio::io::copy(&mut tokio::fs::File::open(file).await?, &mut upload).await?;
            upload.shutdown().await
        })
    }

    pub(super) fn chunk(&self, content: &Content, offset: u64) -> io::Result<Vec<u8>> {
        let range = offset..offset.saturating_add(CHUNK_BYTES).min(content.size);
        Ok(self.range(&self.file(content), range)?.into())
    }

    pub(super) fn open(&self, content: &Content) -> impl Read {
        let (file, size) = (self.file(content), content.size);
        let starts = (0..size).step_by(READ_BYTES as usize);
        Joined::new(starts.map(move |start| self.range(&file, start..size.min(start + READ_BYTES))))
    }

    pub(super) fn parts(&self, content: &Content) -> io::Result<Parts<'_>> {
        let folder = self.below(&["parts", &format!("{}.{}", content.hash, content.size)]);
        let size = |part: ObjectMeta| Some((part.location.filename()?.parse().ok()?, part.size));
        let sizes = self.objects(&folder)?.into_iter().filter_map(size).collect();
        let mut parts = Parts { bucket: self, folder, sizes, length: 0 };
        parts.length = parts.chain().map(|(_, size)| size).sum();
        Ok(parts)
    }

    fn range(&self, path: &Path, range: Range<u64>) -> io::Result<Bytes> {
        if range.is_empty() { Ok(Bytes::new()) } else { wait(self.store.get_range(path, range)) }
    }

    fn objects(&self, folder: &Path) -> io::Result<Vec<ObjectMeta>> {
        wait(async { self.store.list(Some(folder)).try_collect().await })
    }

    fn file(&self, content: &Content) -> Path {
        self.below(&["files", &content.hash.to_string()])
    }

    fn below(&self, steps: &[&str]) -> Path {
        self.prefix.parts().chain(steps.iter().map(|step| (*step).into())).collect()
    }
}

impl Parts<'_> {
    pub(super) fn add(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !bytes.is_empty() {
            wait(self.bucket.store.put(&self.part(self.length), bytes.to_vec().into()))?;
            self.sizes.insert(self.length, bytes.len() as u64);
            self.length += bytes.len() as u64;
        }
        Ok(())
    }

    pub(super) fn open(&self) -> impl Read {
        Joined::new(
            self.chain().map(|(offset, size)| self.bucket.range(&self.part(offset), 0..size)),
        )
    }

    pub(super) fn remove(self) -> io::Result<()> {
        self.sizes.keys().try_for_each(|offset| wait(self.bucket.store.delete(&self.part(*offset))))
    }

    /// The offsets and sizes of the parts that follow each other from the start.
    fn chain(&self) -> impl Iterator<Item = (u64, u64)> {
        let at = |offset| Some((offset, *self.sizes.get(&offset).filter(|size| **size > 0)?));
        std::iter::successors(at(0), move |(offset, size)| at(offset + size))
    }

    fn part(&self, offset: u64) -> Path {
        self.folder.parts().chain([offset.to_string().into()]).collect()
    }
}

/// Reads pieces one after the other, and fetches each when it is due.
struct Joined<I> {
    pieces: I,
    current: Bytes,
}

impl<I> Joined<I> {
    fn new(pieces: I) -> Self {
        Self { pieces, current: Bytes::new() }
    }
}

impl<I: Iterator<Item = io::Result<Bytes>>> Read for Joined<I> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.current.is_empty() {
            self.current = self.pieces.next().transpose()?.unwrap_or_default();
        }
        (&mut self.current).reader().read(buffer)
    }
}
