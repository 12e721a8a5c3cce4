//! The address of a tile server, with placeholders for the tile.

use reqwest::Url;
use walkdown_words::say;

use crate::Result;
use crate::tile::Tile;

pub(super) struct Template {
    pub text: String,
    /// What messages name, since the rest may hold a key.
    pub host: String,
}

impl Template {
    pub fn parse(typed: &str) -> Result<Self> {
        // A browser's address bar escapes the braces.
        let braces = [("%7B", "{"), ("%7b", "{"), ("%7D", "}"), ("%7d", "}")];
        let spellings = [("{Z}", "{z}"), ("{zoom}", "{z}"), ("{X}", "{x}"), ("{Y}", "{y}")];
        let text = (braces.iter().chain(&spellings))
            .fold(typed.trim().to_owned(), |text, (from, to)| text.replace(from, to));
        let sample = fill(&text, Tile { zoom: 0, x: 0, y: 0 });
        let url = Url::parse(&sample).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        let host =
            url.as_ref().and_then(Url::host_str).ok_or_else(|| say!("basemap-url-scheme"))?;
        let has = |placeholder| text.contains(placeholder);
        if !(has("{z}") && has("{x}") && (has("{y}") || has("{-y}"))) {
            return Err(say!("basemap-url-numbers"));
        }
        if let Some(at) = sample.find('{') {
            let unknown = sample[at..].split_inclusive('}').next().unwrap_or_default();
            return Err(say!("basemap-url-unknown", placeholder = unknown));
        }
        Ok(Self { host: host.into(), text })
    }

    pub fn url(&self, tile: Tile) -> String {
        fill(&self.text, tile)
    }

    pub fn is_loopback(&self) -> bool {
        walkdown_http::is_loopback(&self.host)
    }
}

fn fill(template: &str, tile: Tile) -> String {
    template
        .replace("{z}", &tile.zoom.to_string())
        .replace("{x}", &tile.x.to_string())
        .replace("{y}", &tile.y.to_string())
        .replace("{-y}", &tile.row_from_south().to_string())
        .replace("{s}", ["a", "b", "c"][(tile.x + tile.y) as usize % 3])
        // Leaflet's place for "@2x", which a server need not have.
        .replace("{r}", "")
}
