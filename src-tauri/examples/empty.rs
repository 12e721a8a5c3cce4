//! A Tauri window with one line of text, which the benchmark compares the app's start with.

use std::borrow::Cow;

use tauri::utils::assets::{AssetKey, AssetsIter, CspHash};
use tauri::{Assets, Runtime, WebviewUrl, WebviewWindowBuilder};

struct Page;

impl<R: Runtime> Assets<R> for Page {
    fn get(&self, _: &AssetKey) -> Option<Cow<'_, [u8]>> {
        Some(b"<!doctype html><p class=row>Empty".into())
    }

    fn iter(&self) -> Box<AssetsIter<'_>> {
        Box::new(std::iter::empty())
    }

    fn csp_hashes(&self, _: &AssetKey) -> Box<dyn Iterator<Item = CspHash<'_>> + '_> {
        Box::new(std::iter::empty())
    }
}

/// Its last argument is a folder for the web view's data.
fn main() -> tauri::Result<()> {
    let data = std::path::PathBuf::from(std::env::args_os().next_back().unwrap_or_default());
    tauri::Builder::default()
        .setup(|app| {
            let window = WebviewWindowBuilder::new(app, "main", WebviewUrl::default());
            window.inner_size(1280.0, 800.0).data_directory(data).build()?;
            Ok(())
        })
        .run(tauri::generate_context!(assets = Page))
}
