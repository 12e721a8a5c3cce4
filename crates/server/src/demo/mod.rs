//! The demo plant: the package in `assets/demo`, with its documents and its supervisor.

mod drawing;
mod manual;
mod sheet;
mod site;

use walkdown_model::{Field, FileRef, PropertyId, Value};

use crate::admin::supervisors;
use crate::error::{Result, refuse};
use crate::model::Package;
use crate::tree::Tree;
use crate::vault::Vault;

pub(crate) const NAME: &str = "Alder Brook Water Treatment Works";

macro_rules! asset {
    ($name:literal) => {
        ($name, include_str!(concat!("../../../../assets/demo/", $name)))
    };
}

const PACKAGE: [(&str, &str); 7] = [
    asset!("package.toml"),
    asset!("model.toml"),
    asset!("plant.toml"),
    asset!("work.toml"),
    asset!("pump.rhai"),
    asset!("defects.xml"),
    asset!("ChildItem_Pump.xaml"),
];

pub(crate) fn plant(tree: &mut Tree, files: &Vault) -> Result<()> {
    let file = |wanted: &str| match PACKAGE.iter().find(|(name, _)| *name == wanted) {
        Some((_, text)) => Ok(text.as_bytes().to_vec()),
        None => refuse(format!("The demo has no {wanted}")),
    };
    crate::model::apply(tree, Package::parse(PACKAGE[0].1, &file)?)?;
    supervisors::set(tree, "Shift supervisor", &["Isolation".into()], "SUPERVISOR-1", "2468")?;
    let placed = site::placed(tree)?;

    const STATION: &str = "/100 Raw water intake/120 Raw water pumping";
    const WAYFINDING: &str = "/800 Wayfinding";
    let control_points =
        (Field::Property(PropertyId::CONTROL_POINTS), Value::Text(site::control_points()));
    for (parent, name, bytes, values) in [
        (STATION, "P&ID 120 Raw water pumping.pdf", drawing::pdf(), vec![]),
        (STATION, "Pump station manual.pdf", manual::pdf(), vec![]),
        (WAYFINDING, "Site plan.pdf", site::plan(&placed), vec![control_points]),
        (WAYFINDING, "Location markers.pdf", site::markers(&placed)?, vec![]),
        (WAYFINDING, "Replay of an invented walk.nmea", site::walk().into(), vec![]),
    ] {
        let parent = crate::admin::object(tree.store(), parent)?;
        tree.attach(
            parent,
            FileRef { name: name.into(), content: files.add(&bytes[..])? },
            values,
        )?;
    }
    Ok(())
}
