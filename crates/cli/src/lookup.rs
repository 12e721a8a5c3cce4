//! Finds the object that an `OBJ` argument names.

use anyhow::{Result, bail};
use walkdown_api::{Bin, Handle, ObjectView, Open};
use walkdown_client::Client;
use walkdown_model::text::same_name;
use walkdown_model::{Code, ObjectId};

pub fn on_device(client: &Client, obj: &str) -> Result<ObjectView> {
    let found = Code::new(obj).id.map_or_else(|| client.resolve(obj), |id| Ok(vec![id]))?;
    let id = only(client, obj, &found, "on this device. `download` brings a branch")?;
    Ok(client.handle(Open { id })?)
}

pub fn held(client: &Client, obj: &str) -> Result<ObjectId> {
    on_device(client, obj).map(|view| view.item.id)
}

/// Also finds an object in the bin by the path that it had, and takes any UUID as it is.
pub fn id(client: &Client, obj: &str) -> Result<ObjectId> {
    let mut found = Code::new(obj).id.map_or_else(|| client.resolve(obj), |id| Ok(vec![id]))?;
    if found.is_empty() {
        let had_path = |path: String| same_name(&path, obj.trim_matches('/'));
        let bin = client.handle(Bin)?.into_iter();
        found.extend(bin.filter_map(|(item, above)| {
            had_path([above, vec![item.name]].concat().join("/")).then_some(item.id)
        }));
    }
    only(client, obj, &found, "on this device")
}

pub fn on_server(client: &Client, obj: &str) -> Result<ObjectId> {
    let found = Code::new(obj).id.map_or_else(|| client.resolve_online(obj), |id| Ok(vec![id]))?;
    only(client, obj, &found, "on the server")
}

fn only(client: &Client, obj: &str, found: &[ObjectId], place: &str) -> Result<ObjectId> {
    match found {
        [] if !obj.starts_with('/') => {
            bail!("{obj} is not a root. Give its whole path or its id; `search` finds both")
        }
        [] => bail!("There is no {obj} {place}"),
        [id] => Ok(*id),
        several => {
            let line = |&id: &ObjectId| match client.handle(Open { id }) {
                Ok(view) => format!("\n  {id}  {}  {}", view.item.class, view.item.description),
                Err(_) => format!("\n  {id}"),
            };
            let lines: String = several.iter().map(line).collect();
            bail!("{obj} fits {} objects. Give the id of one:{lines}", several.len())
        }
    }
}

pub fn path(view: &ObjectView) -> String {
    let items = view.ancestors.iter().chain([&view.item]).filter(|item| item.id != ObjectId::TOP);
    format!("/{}", items.map(|item| item.name.as_str()).collect::<Vec<_>>().join("/"))
}
