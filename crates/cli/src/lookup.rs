//! Finds the object that an `OBJ` argument names.

use anyhow::{Result, bail};
use walkdown_api::{Handle, ObjectView, Open};
use walkdown_client::Client;
use walkdown_model::ObjectId;

pub fn on_device(client: &Client, obj: &str) -> Result<ObjectView> {
    let found = obj.parse().map_or_else(|_| client.resolve(obj), |id| Ok(vec![id]))?;
    let id = only(client, obj, &found, "on this device. `download` brings a branch")?;
    Ok(client.handle(Open { id })?)
}

pub fn on_server(client: &Client, obj: &str) -> Result<ObjectId> {
    let found = obj.parse().map_or_else(|_| client.resolve_online(obj), |id| Ok(vec![id]))?;
    only(client, obj, &found, "on the server")
}

fn only(client: &Client, obj: &str, found: &[ObjectId], place: &str) -> Result<ObjectId> {
    match found {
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
