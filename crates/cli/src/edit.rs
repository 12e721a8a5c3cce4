//! The commands that edit.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde_json::json;
use walkdown_api::{
    Accept, Bin, Classes, ConfirmPassword, Create, Duplicate, ErrorCode, FieldEdit, Handle, Move,
    Open, RequiredFields, SaveValue, SetDeleted, SetValues,
};
use walkdown_client::Client;
use walkdown_console::{Output, password, warn};
use walkdown_model::text::same_name;
use walkdown_model::{DecimalMark, Field, ObjectId, Property, Value, ValueType, parse_value};

use crate::lookup;
use crate::wording::{plain, worded};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Set a trait of that name, else the property, else a new trait. An empty value clears it.
    /// A reference takes an OBJ, and a file property the path of a file
    Set {
        obj: String,
        name: String,
        #[arg(allow_hyphen_values = true)]
        value: String,
    },
    /// Create an object
    Create {
        parent: String,
        #[arg(long, value_name = "NAME")]
        class: String,
        #[arg(long, value_name = "TEXT")]
        name: String,
        /// The value of a required property; may be repeated
        #[arg(long, value_name = "NAME=VALUE")]
        set: Vec<String>,
    },
    /// Accept an object's safety instructions, which `show` prints
    Accept { obj: String },
    /// Give an object another name
    Rename { obj: String, name: String },
    /// Move an object, with all below it
    Move { obj: String, parent: String },
    /// Copy an object, with all below it
    Copy { obj: String, parent: String },
    /// Put an object into the bin, with all below it
    Delete { obj: String },
    /// Take an object out of the bin, by its UUID or the path that it had
    Restore { obj: String },
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    let id = |obj: &str| lookup::held(client, obj);
    let object = |obj: &str| {
        let id = id(obj)?;
        ensure!(id != ObjectId::TOP, "/ stands for the project, which cannot be changed");
        Ok(id)
    };
    let done = |id: ObjectId, what: &str| {
        output.print(&json!({ "id": id }), || vec![format!("{what} {id}")])
    };
    match command {
        Command::Set { obj, name, value } => set(client, output, object(&obj)?, name.trim(), value),
        Command::Create { parent, class, name, set } => {
            let parent = id(&parent)?;
            let classes = client.handle(Classes { parent })?;
            let Some(class) = classes.iter().find(|known| same_name(&known.name, class.trim()))
            else {
                let names: Vec<_> = classes.iter().map(|class| class.name.as_str()).collect();
                bail!("There is no class {class}. The classes are: {}", names.join(", "));
            };
            let required = client.handle(RequiredFields { parent, class: class.id })?;
            let mut values = Vec::new();
            for pair in &set {
                let (name, text) = pair
                    .split_once('=')
                    .with_context(|| format!("--set takes NAME=VALUE, not {pair}"))?;
                let view = required.iter().find(|view| same_name(&view.property.name, name.trim()));
                let view = view.with_context(|| {
                    format!("{name} is not required for a new {}. Use `set` afterwards", class.name)
                })?;
                values.extend(
                    read_value(client, &view.property, text)?
                        .map(|value| (view.field.clone(), value)),
                );
            }
            let create = || {
                client.handle(Create {
                    parent,
                    class: class.id,
                    name: name.clone(),
                    values: values.clone(),
                })
            };
            done(with_password(client, create)?, "Created")
        }
        Command::Accept { obj } => {
            let view = lookup::on_device(client, &obj)?;
            let instructions = view
                .instructions
                .with_context(|| format!("{obj} has no instructions left to accept"))?;
            client.handle(Accept { object: view.item.id, instructions })?;
            done(view.item.id, "Accepted the safety instructions of")
        }
        Command::Rename { obj, name } => {
            let (object, seen) =
                (object(&obj)?, Some(Value::Text(lookup::on_device(client, &obj)?.item.name)));
            client.handle(SaveValue {
                object,
                field: Field::Name,
                text: name,
                mark: DecimalMark::Point,
                seen,
            })?;
            done(object, "Renamed")
        }
        Command::Move { obj, parent } => {
            let object = object(&obj)?;
            client
                .handle(Move { object, parent: id(&parent)?, from: None })
                .map(|()| done(object, "Moved"))?
        }
        Command::Copy { obj, parent } => done(
            client.handle(Duplicate { object: object(&obj)?, parent: id(&parent)? })?,
            "Created",
        ),
        Command::Delete { obj } => {
            let object = object(&obj)?;
            client.handle(SetDeleted { object, deleted: true }).map(|()| done(object, "Deleted"))?
        }
        Command::Restore { obj } => {
            let object = lookup::id(client, &obj)?;
            let in_bin = client.handle(Bin)?.iter().any(|(item, _)| item.id == object);
            in_bin.then_some(()).with_context(|| {
                format!("{obj} is not in the bin, or only with an object above it")
            })?;
            client
                .handle(SetDeleted { object, deleted: false })
                .map(|()| done(object, "Restored"))?
        }
    }
}

fn set(client: &Client, output: Output, object: ObjectId, name: &str, text: String) -> Result<()> {
    let before = client.handle(Open { id: object })?;
    let is_position = same_name(name, "Position")
        && parse_value(name, ValueType::Position, &text, DecimalMark::Point).is_ok();
    let position = before.fields.iter().find(|view| is_position && view.field == Field::Position);
    let known = before.value_named(name).or(position);
    let field = known.map_or(Field::Trait(name.to_owned()), |known| known.field.clone());
    let seen = known.and_then(|known| known.value.clone());
    let after = match known.filter(|known| known.field.property().is_some() && known.is_editable())
    {
        Some(known) => {
            let edit = FieldEdit {
                object,
                field,
                value: read_value(client, &known.property, &text)?,
                seen,
            };
            with_password(client, || client.handle(SetValues { edits: vec![edit.clone()] }))?
        }
        None => client.handle(SaveValue { object, field, text, mark: DecimalMark::Point, seen })?,
    };
    let saved = after
        .value_named(name)
        .or(after.fields.iter().find(|view| is_position && view.field == Field::Position));
    let name = saved.map_or(name, |saved| &saved.property.name);
    let value = plain(saved.and_then(|saved| saved.value.as_ref()));
    output.print(&json!({ "object": object, "property": name, "value": value }), || {
        let what = if known.is_none() && saved.is_some() { "the new trait " } else { "" };
        vec![format!("Saved {what}{name}: {}", saved.map_or("–".into(), worded))]
    })
}

/// Scripts read the same everywhere, so the decimal mark is not the locale's.
pub fn read_value(client: &Client, property: &Property, text: &str) -> Result<Option<Value>> {
    Ok(match property.value_type {
        ValueType::File if !text.is_empty() => Some(Value::File(client.add_file(Path::new(text))?)),
        ValueType::Reference if !text.is_empty() => {
            Some(Value::Reference(lookup::id(client, text)?))
        }
        _ => property.parse(text, DecimalMark::Point)?,
    })
}

pub fn with_password<T>(client: &Client, edit: impl Fn() -> walkdown_api::Result<T>) -> Result<T> {
    match edit() {
        Err(error) if error.code == ErrorCode::PasswordNeeded => {
            warn(&error.to_string());
            client.handle(ConfirmPassword { password: password(false)? })?;
            Ok(edit()?)
        }
        outcome => Ok(outcome?),
    }
}
