//! The commands that work on the outbox.

use anyhow::{Context, Result, bail};
use serde_json::json;
use walkdown_api::{
    ChangeState, ChangeView, Changes, FieldView, Handle, KeepMine, ObjectView, Revert, SaveValue,
};
use walkdown_client::Client;
use walkdown_console::Output;
use walkdown_model::text::{counted, same_name};
use walkdown_model::{DecimalMark, Field, ObjectId};

use crate::lookup;
use crate::read::{plain, with_unit, worded};

#[derive(Clone, clap::ValueEnum)]
pub enum Side {
    Mine,
    Theirs,
}

pub fn set(client: &Client, output: Output, obj: &str, name: &str, text: String) -> Result<()> {
    let view = lookup::on_device(client, obj)?;
    let (object, name) = (view.item.id, name.trim());
    if object == ObjectId::TOP {
        bail!("/ stands for the project, which has no values");
    }
    let known = field_named(&view, name);
    let field = known.map_or(Field::Trait(name.to_owned()), |known| known.field.clone());
    let seen = known.and_then(|known| known.value.clone());
    let after = client.handle(SaveValue { object, field, text, mark: DecimalMark::Point, seen })?;

    let saved = field_named(&after, name);
    let name = saved.map_or(name, |saved| &saved.name);
    let value = plain(saved.and_then(|saved| saved.value.as_ref()));
    output.print(&json!({ "object": object, "property": name, "value": value }), || {
        let what = if known.is_none() && saved.is_some() { "the new trait " } else { "" };
        vec![format!("Saved {what}{name}: {}", saved.map_or("–".into(), worded))]
    })
}

/// Traits are listed last, so they are found first.
fn field_named<'a>(view: &'a ObjectView, name: &str) -> Option<&'a FieldView> {
    view.fields.iter().rfind(|view| view.field != Field::Position && same_name(&view.name, name))
}

pub fn changes(client: &Client, output: Output) -> Result<()> {
    let changes = client.handle(Changes)?;
    let json = |change: &ChangeView| {
        json!({
            "object": change.object,
            "name": change.object_name,
            "property": change.label,
            "state": change.state,
            "mine": plain(change.mine.as_ref()),
            "theirs": plain(change.theirs.as_ref()),
            "reason": change.reason,
        })
    };
    let line = |change: &ChangeView| {
        let [mine, theirs] =
            [&change.mine, &change.theirs].map(|v| with_unit(v.as_ref(), change.unit.as_deref()));
        let reason = change.reason.as_ref().map(|why| format!(". {why}")).unwrap_or_default();
        let (state, ChangeView { object, object_name, label, .. }) =
            (state_word(change.state), change);
        format!("{state:9} {object}  {object_name}, {label}: {mine} (server: {theirs}){reason}")
    };
    let all: Vec<_> = changes.iter().map(json).collect();
    output.print(&all, || changes.iter().map(line).collect())
}

pub fn state_word(state: ChangeState) -> &'static str {
    match state {
        ChangeState::Pending => "pending",
        ChangeState::Conflict => "conflict",
        ChangeState::Rejected => "rejected",
    }
}

pub fn revert(client: &Client, output: Output, obj: &str, name: Option<&str>) -> Result<()> {
    let changes = changes_of(client, obj, name)?;
    for change in &changes {
        client.handle(Revert { object: change.object, field: Some(change.field.clone()) })?;
    }
    let count = changes.len() as u64;
    output.print(&json!({ "reverted": count }), || {
        vec![format!("Reverted {}", counted(count, "change"))]
    })
}

pub fn resolve(client: &Client, output: Output, obj: &str, name: &str, keep: Side) -> Result<()> {
    let mut changes = changes_of(client, obj, Some(name))?.into_iter();
    let ChangeView { object, field, label, unit, mine, theirs, .. } = changes
        .find(|change| change.state != ChangeState::Pending)
        .with_context(|| format!("{name} of {obj} has no conflict and no rejected change"))?;
    let kept = match keep {
        Side::Mine => client.handle(KeepMine { object, field, seen: theirs }).map(|()| mine)?,
        Side::Theirs => client.handle(Revert { object, field: Some(field) }).map(|()| theirs)?,
    };
    output.print(
        &json!({ "object": object, "property": label, "value": plain(kept.as_ref()) }),
        || vec![format!("Kept {label}: {}", with_unit(kept.as_ref(), unit.as_deref()))],
    )
}

fn changes_of(client: &Client, obj: &str, name: Option<&str>) -> Result<Vec<ChangeView>> {
    // A UUID also reaches changes whose object has left the device.
    let object =
        obj.parse().or_else(|_| lookup::on_device(client, obj).map(|view| view.item.id))?;
    let mut changes = client.handle(Changes)?;
    changes.retain(|c| c.object == object && name.is_none_or(|name| same_name(&c.label, name)));
    Ok(changes)
}
