//! Links to objects, which are what their printed labels hold.

use std::sync::Arc;

use tauri::{App, Url};
use tauri_plugin_deep_link::DeepLinkExt;
use walkdown_client::Client;
use walkdown_model::{Code, ObjectId};

pub fn parse(link: &str) -> Result<ObjectId, &'static str> {
    Code::new(link).id.ok_or("a link is walkdown://object/ and then the object's id")
}

/// Follows those that the system hands to a running app. Linux and Windows start it anew instead.
pub fn follow(app: &App, client: Arc<Client>) {
    let show = move |links: Vec<Url>| {
        links.iter().flat_map(|link| parse(link.as_str())).for_each(|object| client.show(object));
    };
    show(app.deep_link().get_current().ok().flatten().unwrap_or_default());
    app.deep_link().on_open_url(move |event| show(event.urls()));
}
