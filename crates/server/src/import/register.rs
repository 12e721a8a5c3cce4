//! Decides which earlier import a table continues, and gives its columns properties.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use walkdown_exchange::{Column, Layout, Mapping, Table};
use walkdown_model::text::same_name;
use walkdown_model::{Capability, ClassId, ObjectId, Property, PropertyId, Schema, ValueType};

use super::Import;
use crate::error::{Error, Result, refuse};
use crate::store::Setting;
use crate::tree::Tree;

/// The rows of one class that were imported under one object. Keys are unique within it, so two
/// plants can each have a pump with the key 1. Its columns hold for later imports that name none.
#[derive(Clone, Serialize, Deserialize)]
struct Register {
    under: ObjectId,
    class: ClassId,
    key: Option<String>,
    name: String,
    group_by: Vec<String>,
    parent: Option<String>,
    /// Where columns go if not to the property of their name, by header in lower case. A former id
    /// says that the column has the type and the unit of before a conversion.
    #[serde(default)]
    columns: BTreeMap<String, Option<PropertyId>>,
    /// What its class has been called.
    #[serde(default)]
    class_names: Vec<String>,
}

impl Register {
    /// `Some(None)` for a column that is left out.
    fn property<'a>(&self, schema: &'a Schema, header: &str) -> Option<Option<&'a Property>> {
        let pinned = match self.columns.get(&header.to_lowercase()) {
            Some(None) => return Some(None),
            Some(Some(id)) => schema.properties(self.class).find(|one| one.has_had(*id)),
            None => None,
        };
        pinned.or_else(|| schema.property_named(self.class, header)).map(Some)
    }
}

/// A register's number is its index.
#[derive(Default, Serialize, Deserialize)]
struct Registers(Vec<Register>);

impl Setting for Registers {
    const KEY: &str = "registers";
}

/// The name of the key's property, for each class that was imported with one.
pub(crate) fn key_columns(store: &dyn crate::store::Reader) -> Result<Vec<(ClassId, String)>> {
    let (Registers(registers), schema) = (store.setting()?, store.setting()?);
    let key =
        |one: Register| Some((one.class, one.property(&schema, one.key.as_ref()?)??.name.clone()));
    Ok(registers.into_iter().filter_map(key).collect())
}

/// Lets the tables that were imported by the names of `before` go on finding what is renamed or
/// converted, and leave out what is removed.
pub(crate) fn pin_names(tree: &mut Tree, before: &Schema) -> Result<()> {
    let Registers(mut registers) = tree.store().setting()?;
    for register in &mut registers {
        let (class, schema) = (register.class, &tree.schema);
        for old in before.properties(class) {
            let now = schema.properties(class).find(|one| one.has_had(old.id));
            if now.is_none_or(|now| now.id != old.id || !same_name(&now.name, &old.name)) {
                register.columns.entry(old.name.to_lowercase()).or_insert(now.map(|_| old.id));
            }
        }
        let [old, now] =
            [before, schema].map(|schema| schema.class(class).map(|class| &class.name));
        register.class_names.extend(old.filter(|_| old != now).cloned());
    }
    tree.writer().put_setting(&Registers(registers))
}

/// Where a table's rows go, and how they are read.
pub(super) struct Target {
    pub register: u32,
    pub under: ObjectId,
    pub class: ClassId,
    pub layout: Layout,
    /// A column that is left out has no property.
    pub columns: Vec<(Column, Option<Property>)>,
    /// For each column, the id that its property had when the table's spelling was settled.
    pub spelled_as: Vec<Option<PropertyId>>,
    /// False for a partial table that lacks the register's name column.
    pub renames: bool,
    /// False for a partial table that lacks the columns that place a row.
    pub moves: bool,
}

impl Target {
    pub(super) fn prepare(
        tree: &mut Tree,
        table: &Table,
        import: &Import,
        under: ObjectId,
    ) -> Result<Self> {
        let Registers(mut registers) = tree.store().setting()?;
        let class = choose_class(&mut tree.schema, &registers, table, import, under)?;
        let index = registers.iter().position(|known| (known.under, known.class) == (under, class));
        let earlier = index.map(|index| &registers[index]);
        let (layout, renames, moves) = lay_out(table, &import.mapping, earlier)?;

        let header = |column: usize| table.headers[column].clone();
        let mut register = Register {
            under,
            class,
            key: layout.key.map(header),
            name: header(layout.name),
            group_by: layout.group_by.iter().copied().map(header).collect(),
            parent: layout.parent.map(header),
            columns: earlier.map(|earlier| earlier.columns.clone()).unwrap_or_default(),
            class_names: earlier.map(|earlier| earlier.class_names.clone()).unwrap_or_default(),
        };
        let columns = add_properties(&mut tree.schema, &mut register, table, import, &layout)?;
        let pinned =
            |header: &String| register.columns.get(&header.to_lowercase()).copied().flatten();
        let spelled_as = table.headers.iter().map(pinned).collect();
        match index {
            Some(index) => {
                let earlier = registers[index].clone();
                if !renames {
                    register.name = earlier.name;
                }
                if !moves {
                    (register.group_by, register.parent) = (earlier.group_by, earlier.parent);
                }
                registers[index] = register;
            }
            None => registers.push(register),
        }
        let register = index.unwrap_or(registers.len() - 1) as u32;
        tree.writer().put_setting(&Registers(registers))?;

        if layout.position.is_some() && !tree.schema.has(class, Capability::Located) {
            tree.schema.class_mut(class).ok_or_else(lost)?.capabilities.push(Capability::Located);
        }
        tree.store_schema()?;
        Ok(Self { register, under, class, layout, columns, spelled_as, renames, moves })
    }
}

/// Without a stated class, a table continues a register in the same place that has the same
/// columns, or more, or fewer. So `pumps (2).csv` updates what `pumps.csv` created.
fn choose_class(
    schema: &mut Schema,
    registers: &[Register],
    table: &Table,
    import: &Import,
    under: ObjectId,
) -> Result<ClassId> {
    let name = import.class.as_deref().unwrap_or(&import.source).trim();
    if name.is_empty() {
        return refuse("The class needs a name");
    }
    let mut here =
        registers.iter().filter(|one| one.under == under && schema.class(one.class).is_some());
    let renamed = here.clone().find(|one| one.class_names.iter().any(|old| same_name(old, name)));
    let named = schema.own_class_named(name).map(|class| class.id).or(renamed.map(|one| one.class));
    if import.class.is_none() && !here.clone().any(|one| Some(one.class) == named) {
        let continued = here.find(|one| {
            let found: Vec<_> =
                table.headers.iter().map(|header| one.property(schema, header)).collect();
            // Any table has a key and a name.
            let is_telling = |header: &String| {
                one.key.iter().chain([&one.name]).all(|usual| !same_name(usual, header))
            };
            (found.iter().all(Option::is_some) && table.headers.iter().any(is_telling))
                || schema
                    .properties(one.class)
                    .all(|property| found.contains(&Some(Some(property))))
        });
        if let Some(register) = continued {
            return Ok(register.class);
        }
    }
    Ok(named.unwrap_or_else(|| schema.add_class(name).id))
}

/// The layout, and whether it may rename and move rows that exist.
fn lay_out(
    table: &Table,
    stated: &Mapping,
    earlier: Option<&Register>,
) -> Result<(Layout, bool, bool)> {
    let mut mapping = stated.clone();
    let Some(earlier) = earlier else {
        let layout = table.layout(&mapping)?;
        if layout.parent.is_some() && layout.key.is_none() {
            return refuse("A parent column needs a key column. Name one (--key)");
        }
        return Ok((layout, true, true));
    };

    let has = |column: &String| table.column(column).is_ok();
    if let Some(key) = &stated.key
        && !earlier.key.as_ref().is_some_and(|earlier| same_name(earlier, key.trim()))
    {
        let was = earlier.key.as_ref().map_or("no key".into(), |key| format!("the key “{key}”"));
        return refuse(format!(
            "These rows were imported here with {was}, so the key “{key}” would add them again. \
             Leave --key out, or import under another path"
        ));
    }
    mapping.key.clone_from(&earlier.key);
    let renames = stated.name.is_some() || has(&earlier.name);
    if stated.name.is_none() && renames {
        mapping.name = Some(earlier.name.clone());
    }
    let placed = !stated.group_by.is_empty() || stated.parent.is_some();
    let moves = placed || earlier.group_by.iter().chain(&earlier.parent).all(has);
    if !placed && moves {
        (mapping.group_by, mapping.parent) = (earlier.group_by.clone(), earlier.parent.clone());
    }
    let layout = table.layout(&mapping)?;
    Ok((Layout { key: layout.key.filter(|_| earlier.key.is_some()), ..layout }, renames, moves))
}

fn add_properties(
    schema: &mut Schema,
    register: &mut Register,
    table: &Table,
    import: &Import,
    layout: &Layout,
) -> Result<Vec<(Column, Option<Property>)>> {
    let (class, Mapping { properties, types, .. }) = (register.class, &import.mapping);
    let mut names: Vec<Option<String>> = (table.headers.iter())
        .map(|header| match register.property(schema, header) {
            Some(known) => known.map(|property| property.name.clone()),
            None => Some(header.clone()),
        })
        .collect();
    for (column, name) in properties {
        names[table.column(column)?].clone_from(name);
    }
    let mut fixed: Vec<_> = (names.iter())
        .map(|name| match name {
            Some(name) => schema.property_named(class, name).map(|property| property.value_type),
            None => Some(ValueType::Text),
        })
        .collect();
    for (column, stated) in types {
        let index = table.column(column)?;
        if let Some(other) = fixed[index].replace(*stated).filter(|other| other != stated)
            && let Some(name) = &names[index]
        {
            return refuse(format!(
                "{name} has the type {} already. A model package can convert it",
                other.caption()
            ));
        }
    }

    let mut columns: Vec<(Column, Option<Property>)> = Vec::new();
    for (index, column) in
        table.columns(|header| fixed[table.column(header).ok()?])?.into_iter().enumerate()
    {
        // The keys 1.1 and 1.10 differ.
        let is_new_key = layout.key == Some(index) && fixed[index].is_none();
        let value_type = match column.value_type {
            ValueType::Number if is_new_key => ValueType::Text,
            other => other,
        };
        let property = match &names[index] {
            None => None,
            Some(name) => Some(match schema.property_named(class, name) {
                Some(existing) => existing.clone(),
                None => schema.add_property(class, name, value_type).ok_or_else(lost)?.clone(),
            }),
        };
        if let Some(taken) = &property
            && let Some((other, _)) = columns.iter().find(|(_, other)| *other == property)
        {
            return refuse(format!(
                "The columns “{}” and “{}” both go to {}",
                other.name, column.name, taken.name
            ));
        }
        if properties.iter().any(|(stated, _)| table.column(stated).is_ok_and(|at| at == index)) {
            register
                .columns
                .insert(column.name.to_lowercase(), property.as_ref().map(|one| one.id));
        }
        columns.push((column, property));
    }
    Ok(columns)
}

fn lost() -> Error {
    Error::storage("an earlier import names a class that is gone")
}
