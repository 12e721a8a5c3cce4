//! The `live` command.

use anyhow::Result;
use serde_json::json;
use walkdown_api::{ErrorCode, FieldView, Handle, ReadLive};
use walkdown_client::Client;
use walkdown_console::Output;
use walkdown_model::Reading;

use crate::lookup;
use crate::wording::{plain, worded};

pub fn run(client: &Client, output: Output, obj: &str) -> Result<()> {
    let view = lookup::on_device(client, obj)?;
    let live = client.handle(ReadLive { object: view.item.id })?;
    if live.is_offline {
        return Err(ErrorCode::Unreachable
            .because("Live values need the server, a mode other than Offline, and an object that the server has and shows you")
            .into());
    }
    let all: Vec<_> = view
        .fields
        .iter()
        .filter_map(|field| Some((field, live.of(field.field.property()?)?)))
        .collect();
    let entry = |(field, one): &(&FieldView, &Reading)| {
        let fields = json!({ "value": plain(one.value.as_ref()), "at": one.at, "quality": one.quality, "stale": one.is_stale, "why": one.why, "trend": one.trend });
        (field.property.name.clone(), fields)
    };
    let line = |(field, one): &(&FieldView, &Reading)| {
        let notes = [
            Some(format!("{:?}", one.quality).to_lowercase()),
            one.is_stale.then(|| "stale".into()),
            one.at.map(|at| format!("{at:.0}")),
            one.why.clone(),
        ];
        let value = worded(&FieldView { value: one.value.clone(), ..(*field).clone() });
        format!(
            "{}: {value}  ({})",
            field.property.name,
            notes.into_iter().flatten().collect::<Vec<_>>().join(", ")
        )
    };
    output.print(&all.iter().map(entry).collect::<serde_json::Map<_, _>>(), || {
        all.iter().map(line).collect()
    })
}
