//! Decides which earlier import a table continues, and gives its columns properties.

use serde::{Deserialize, Serialize};
use walkdown_exchange::{Column, Layout, Mapping, Table};
use walkdown_model::text::same_name;
use walkdown_model::{Capability, ClassId, ObjectId, Property, Schema, ValueType};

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
}

/// A register's number is its index.
#[derive(Default, Serialize, Deserialize)]
struct Registers(Vec<Register>);

impl Setting for Registers {
    const KEY: &str = "registers";
}

/// The name of the key column of each class that was imported with one.
pub(crate) fn key_columns(store: &dyn crate::store::Reader) -> Result<Vec<(ClassId, String)>> {
    let Registers(registers) = store.setting()?;
    Ok(registers.into_iter().filter_map(|register| Some((register.class, register.key?))).collect())
}

/// Where a table's rows go, and how they are read.
pub(super) struct Target {
    pub register: u32,
    pub under: ObjectId,
    pub class: ClassId,
    pub layout: Layout,
    pub columns: Vec<(Column, Property)>,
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
        };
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

        let columns = add_properties(&mut tree.schema, class, table, &layout)?;
        if layout.position.is_some() && !tree.schema.has(class, Capability::Located) {
            tree.schema.class_mut(class).ok_or_else(lost)?.capabilities.push(Capability::Located);
        }
        Ok(Self { register, under, class, layout, columns, renames, moves })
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
    let named = schema.own_class_named(name).map(|class| class.id);
    let mut here = registers.iter().filter(|register| register.under == under).map(|r| r.class);
    if import.class.is_none() && !here.clone().any(|class| Some(class) == named) {
        let continued = here.find(|class| {
            table.headers.iter().all(|header| schema.property_named(*class, header).is_some())
                || schema.properties(*class).all(|property| table.column(&property.name).is_ok())
        });
        if let Some(class) = continued {
            return Ok(class);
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
    class: ClassId,
    table: &Table,
    layout: &Layout,
) -> Result<Vec<(Column, Property)>> {
    let columns = table.columns(|name| Some(schema.property_named(class, name)?.value_type))?;
    let with_property = |(index, mut column): (usize, Column)| {
        let is_new_key =
            layout.key == Some(index) && schema.property_named(class, &column.name).is_none();
        // The keys 1.1 and 1.10 differ.
        if is_new_key && column.value_type == ValueType::Number {
            column.value_type = ValueType::Text;
        }
        let property = match schema.property_named(class, &column.name) {
            Some(existing) => existing,
            None => schema.add_property(class, &column.name, column.value_type).ok_or_else(lost)?,
        };
        Ok((column, property.clone()))
    };
    columns.into_iter().enumerate().map(with_property).collect()
}

fn lost() -> Error {
    Error::storage("an earlier import names a class that is gone")
}
