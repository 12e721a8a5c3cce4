//! Where a tile lies, in XYZ numbering.

pub(crate) const MAX_ZOOM: u8 = 24;

#[derive(Clone, Copy)]
pub(crate) struct Tile {
    pub zoom: u8,
    pub x: u32,
    pub y: u32,
}

/// The part of a tile that a descendant covers: one square of `across` by `across`.
#[derive(Clone, Copy)]
pub(crate) struct Part {
    pub across: f64,
    pub column: f64,
    pub row: f64,
}

impl Tile {
    /// None off the edge of the world.
    pub fn new(zoom: u8, x: u32, y: u32) -> Option<Self> {
        (zoom <= MAX_ZOOM && x.max(y) >> zoom == 0).then_some(Self { zoom, x, y })
    }

    /// The row counted from the south, as TMS does.
    pub fn row_from_south(self) -> u32 {
        (1 << self.zoom) - 1 - self.y
    }

    /// The tile itself and then each ancestor, with the part of it that the tile covers.
    pub fn lineage(self) -> impl Iterator<Item = (Self, Part)> {
        (0..=self.zoom).map(move |up| {
            let across = 1u32 << up;
            let [column, row] = [self.x, self.y].map(|number| (number % across).into());
            let ancestor = Self { zoom: self.zoom - up, x: self.x >> up, y: self.y >> up };
            (ancestor, Part { across: across.into(), column, row })
        })
    }
}
