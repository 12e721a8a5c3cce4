//! The one style: light and quiet, so that colour is left to the objects on the map.

use super::schema::{Kind, Place, Road};

/// As 0xRRGGBB.
pub(super) type Colour = u32;

pub(super) const LAND: Colour = 0xf2f1ed;
pub(super) const WATER: Colour = 0xbfd6e4;

#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub colour: Colour,
    pub width: f32,
}

/// How a kind looks as an area, as a line and as a point.
#[derive(Default)]
pub(super) struct Look {
    pub fill: Option<Colour>,
    pub outline: Option<Pen>,
    pub line: Option<Pen>,
    /// Drawn below the lines of all roads, so that junctions are open.
    pub casing: Option<Pen>,
    pub dot: Option<Pen>,
}

pub(super) fn look(kind: Kind, zoom: u8) -> Look {
    let pen = |colour, width| Some(Pen { colour, width });
    // From its width at zoom 16, a line grows more slowly than the ground, and not for ever.
    let grown = |width: f32| (width * 1.55f32.powi(i32::from(zoom.min(20)) - 16)).max(1.2);
    let area = |colour| Look { fill: Some(colour), ..Look::default() };
    let line = |colour, width| Look { line: pen(colour, width), ..Look::default() };
    let road = |colour, edge, width| match grown(width) {
        width if width < 2.5 => line(edge, width),
        width => Look { casing: pen(edge, width + 2.5), ..line(colour, width) },
    };
    match kind {
        Kind::Earth => area(LAND),
        Kind::Settled => area(0xeceae5),
        Kind::Field => area(0xeeeee2),
        Kind::Industry => area(0xe6e4e8),
        Kind::Green => area(0xdfe8d7),
        Kind::Wood => area(0xd3e0cc),
        Kind::Water => Look { fill: Some(WATER), ..line(WATER, grown(4.0)) },
        Kind::Paved => Look { fill: Some(0xf8f7f5), ..line(0xe0dedb, grown(7.0)) },
        Kind::Unknown => Look {
            outline: pen(0x9aa3ab, 1.5),
            dot: pen(0x9aa3ab, 7.0),
            fill: Some(0xe3e5e6),
            ..line(0x9aa3ab, 2.0)
        },
        Kind::Building => {
            Look { outline: pen(0xc8c4bd, 1.0).filter(|_| zoom >= 16), ..area(0xdedbd5) }
        }
        Kind::Boundary => line(0xc3b9cb, 1.5),
        Kind::Road(Road::Path) if zoom < 15 => Look::default(),
        Kind::Road(Road::Path) => Look { fill: Some(0xf8f7f5), ..line(0xd2ccc0, grown(1.8)) },
        Kind::Road(Road::Service) if zoom < 14 => Look::default(),
        Kind::Road(Road::Service) => Look { fill: Some(0xf8f7f5), ..road(0xffffff, 0xd9d6d0, 4.5) },
        Kind::Road(Road::Minor) => road(0xffffff, 0xd4d1ca, 9.0),
        Kind::Road(Road::Major) => road(0xffffff, 0xc4c0b7, 14.0),
        Kind::Road(Road::Highway) => road(0xf9f0d9, 0xd0c2a0, 18.0),
        Kind::Rail => line(0xb0b1b5, grown(1.8)),
        Kind::RoadName(_) | Kind::Place(_) => Look::default(),
    }
}

/// The size and colour of a name, if it shows at this zoom.
pub(super) fn lettering(kind: Kind, zoom: u8) -> Option<(f64, Colour)> {
    let (zooms, size, colour) = match kind {
        Kind::Place(Place::Country) => (2..=7, 22.0, 0x62666b),
        Kind::Place(Place::City) => (4..=15, 26.0, 0x3f444a),
        Kind::Place(Place::Town) => (9..=16, 23.0, 0x3f444a),
        Kind::Place(Place::Village) => (12..=17, 20.0, 0x55595e),
        Kind::Place(Place::Quarter) => (13..=16, 20.0, 0x62666b),
        Kind::Road(road) | Kind::RoadName(road) => match road {
            Road::Highway | Road::Major => (14..=u8::MAX, 19.0, 0x55595e),
            Road::Minor => (16..=u8::MAX, 19.0, 0x55595e),
            Road::Service | Road::Path => (17..=u8::MAX, 18.0, 0x62666b),
        },
        _ => return None,
    };
    zooms.contains(&zoom).then_some((size, colour))
}
