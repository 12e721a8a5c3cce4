//! The built UI, for the window and for `walkdown-cli ui`.
//!
//! A release build holds the files. A debug build reads them from `ui/dist` at each request.

use std::borrow::Cow;

/// No inline script or style, and nothing from the network. The `ipc` sources are Tauri's bridge,
/// and the `tile` sources its protocol for the pages of documents and the map.
pub const CONTENT_POLICY: &str = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; \
     style-src 'self'; img-src 'self' data: tile: http://tile.localhost; \
     connect-src 'self' ipc: http://ipc.localhost; \
     base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// The client keeps tiles within a bound, which a web view's cache would not.
pub fn tile_headers(picture: &[u8]) -> [(&'static str, &'static str); 2] {
    let media_type = match picture {
        [b'B', b'M', ..] => "image/bmp",
        [0xff, 0xd8, ..] => "image/jpeg",
        [b'R', b'I', b'F', b'F', ..] => "image/webp",
        _ => "image/png",
    };
    [("content-type", media_type), ("cache-control", "no-store")]
}

#[derive(rust_embed::Embed)]
#[folder = "$WALKDOWN_UI"]
#[allow_missing = true]
struct Files;

pub struct File {
    pub content: Cow<'static, [u8]>,
    pub media_type: &'static str,
}

#[derive(Debug, thiserror::Error)]
#[error("This program was built without its UI. Run `cargo xtask ui`, then build it again")]
pub struct NotBuilt;

pub fn ensure_built() -> Result<(), NotBuilt> {
    file("/").map(drop).ok_or(NotBuilt)
}

/// The file at a URL's path.
pub fn file(path: &str) -> Option<File> {
    let name = match path.trim_start_matches('/') {
        "" => "index.html",
        name => name,
    };
    let media_type = match name.rsplit_once('.')?.1 {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "svg" => "image/svg+xml",
        "wasm" => "application/wasm",
        _ => return None,
    };
    Some(File { content: Files::get(name)?.data, media_type })
}
