//! Documents: how they are drawn, exported, synced and imported.

mod exports;
mod importing;
mod rendering;
mod syncing;

use serde_json::{Value as Json, json};

fn rectangle(page: u32, left: u32) -> Json {
    json!({ "page": page, "kind": "rectangle", "points": [[left, 40], [left + 100, 90]], "color": "#ff0000", "width": 2 })
}
