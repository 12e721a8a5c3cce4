//! Where things are on the demo's site: its plan, its location markers, and a walk across it.

use std::fmt::Write;

use walkdown_model::{Area, ControlPoint, Place, Position};
use walkdown_position::{moved, offset, write_marker};
use walkdown_print::{Label, LabelSize, label_sheets};

use super::sheet::{Sheet, bind};
use crate::error::{Error, Result};
use crate::tree::Tree;

/// The south-west corner of the invented site.
const ORIGIN: Position = Position { lat: 52.3712, lon: -2.3405, height: None };
const FENCE: Area = Area([0.0, 0.0, 262.0, 196.0]);
const PAGE: (f32, f32) = (1191.0, 842.0);
const POINTS_PER_METRE: f64 = 4.0;
const ROADS: [&[Metres]; 2] =
    [&[(52.0, 0.0), (52.0, 88.0), (262.0, 88.0)], &[(140.0, 88.0), (140.0, 196.0)]];
/// From the gate past the raw water pumps, and back.
const WALK: [Metres; 8] = [
    (52.0, 4.0),
    (52.0, 34.0),
    (30.0, 35.0),
    (10.0, 35.0),
    (10.0, 46.0),
    (40.0, 47.0),
    (52.0, 40.0),
    (52.0, 4.0),
];

/// East and north of the origin.
type Metres = (f64, f64);

pub(super) struct Placed {
    pub class: String,
    pub name: String,
    pub text: String,
    pub metres: Metres,
}

/// In the order of the tree.
pub(super) fn placed(tree: &Tree) -> Result<Vec<Placed>> {
    let (mut placed, top) = (Vec::new(), Place::default());
    tree.store().scan(&top, &top.end(), &mut |object| {
        let class =
            tree.schema.class(object.class).map(|class| class.name.clone()).unwrap_or_default();
        let metres = object.record.fields()?.position().map(|at| offset(ORIGIN, at).into());
        let metres = metres.or((class == "Wayfinding").then_some((0.0, 0.0)));
        placed.extend(metres.map(|metres| Placed {
            class,
            name: object.name,
            text: object.description,
            metres,
        }));
        Ok(std::ops::ControlFlow::Continue(()))
    })?;
    Ok(placed)
}

fn position((east, north): Metres) -> Position {
    let (Position { lat, lon, .. }, round) =
        (moved(ORIGIN, [east, north]), |degrees: f64| (degrees * 1e6).round() / 1e6);
    Position { lat: round(lat), lon: round(lon), height: None }
}

fn on_page((east, north): Metres) -> (f32, f32) {
    ((72.0 + east * POINTS_PER_METRE) as f32, (812.0 - north * POINTS_PER_METRE) as f32)
}

fn outline(area: Area) -> [(f32, f32); 4] {
    area.corners().map(|[east, north]| on_page((east, north)))
}

pub(super) fn control_points() -> String {
    let point = |[east, north]: [f64; 2]| {
        let (x, y) = on_page((east, north));
        ControlPoint { on_page: [x.into(), y.into()], position: position((east, north)) }
    };
    ControlPoint::spell_all(&FENCE.corners().map(point)[..3])
}

/// Each system stands in a building or a basin that holds all of its equipment.
pub(super) fn plan(placed: &[Placed]) -> Vec<u8> {
    let mut sheet = Sheet::new("Site plan", PAGE);
    sheet.shape(&outline(FENCE));
    for road in ROADS {
        sheet.road(20.0, &road.iter().copied().map(on_page).collect::<Vec<_>>());
    }
    for system in placed
        .chunk_by(|_, next| !["Area", "System", "Wayfinding"].contains(&&*next.class))
        .filter(|all| all[0].class == "System")
    {
        let building = Area::around(system[1..].iter().map(|one| one.metres.into())).grown(1.5);
        sheet.shape(&outline(building));
        for one in system.iter().filter(|one| one.class.to_lowercase().ends_with("tank")) {
            sheet.circle(on_page(one.metres), 5.0);
        }
        let (x, y) = outline(building)[3];
        sheet.text((x, y - 2.5), 5.5, true, &system[0].name);
    }
    sheet.text((760.0, 776.0), 13.0, true, super::NAME);
    sheet.text((760.0, 794.0), 9.0, false, "Site plan of an invented plant. North is up.");
    bind(vec![sheet])
}

pub(super) fn markers(placed: &[Placed]) -> Result<Vec<u8>> {
    let label = |one: &Placed| Label {
        code: write_marker(position(one.metres)),
        title: one.name.clone(),
        lines: vec![one.text.clone()],
    };
    let labels: Vec<_> =
        placed.iter().filter(|one| one.class == "Location marker").map(label).collect();
    label_sheets(super::NAME, &labels, LabelSize::Large).map_err(Error::storage)
}

/// An NMEA log with one fix a second.
pub(super) fn walk() -> String {
    const METRES_A_SECOND: f64 = 1.4;
    let mut log = String::from("# An invented walk. No receiver recorded it.\r\n");
    let steps = WALK.windows(2).flat_map(|leg| {
        let (from, east, north) = (leg[0], leg[1].0 - leg[0].0, leg[1].1 - leg[0].1);
        let count = (east.hypot(north) / METRES_A_SECOND).ceil();
        let course = east.atan2(north).to_degrees().rem_euclid(360.0);
        (0..count as u32)
            .map(move |step| f64::from(step) / count)
            .map(move |share| ((from.0 + share * east, from.1 + share * north), course))
    });
    for (second, (metres, course)) in steps.enumerate() {
        let Position { lat, lon, .. } = position(metres);
        let minutes = |degrees: f64| degrees.abs().trunc() * 100.0 + degrees.abs().fract() * 60.0;
        let (time, place) = (
            format!("09{:02}{:02}.00", second / 60, second % 60),
            format!("{:010.5},N,{:011.5},W", minutes(lat), minutes(lon)),
        );
        for sentence in [
            format!("GNRMC,{time},A,{place},2.7,{course:.1},140926,,,A"),
            format!("GNGGA,{time},{place},1,12,0.6,41.0,M,48.5,M,,"),
        ] {
            write!(log, "${sentence}*{:02X}\r\n", sentence.bytes().fold(0, |sum, byte| sum ^ byte))
                .ok();
        }
    }
    log
}
