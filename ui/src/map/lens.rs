//! Which part of the flat world a map shows.

use leptos::prelude::*;
use walkdown_model::{Area, Point, Position};

const TILE_PIXELS: f64 = 256.0;
/// At the deepest, a metre is about a hundred pixels long.
const ZOOMS: [f64; 2] = [1.0, 23.0];
/// The zoom at which one object is seen among its neighbours.
const CLOSE: f64 = 21.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Sight {
    /// Its x runs on past the date line.
    pub centre: Point,
    pub zoom: f64,
    /// In CSS pixels.
    pub size: Point,
}

#[derive(Clone, Copy)]
pub(super) struct Lens {
    pub sight: RwSignal<Sight>,
    /// What is to be shown as soon as the map has a size.
    wish: StoredValue<Option<Area>>,
    /// Whether the user or a wish has chosen the sight.
    pub is_aimed: StoredValue<bool>,
    /// Whether the map keeps the user's position in its middle.
    pub follows: RwSignal<bool>,
}

impl Sight {
    /// The side of the world, in pixels.
    pub fn scale(self) -> f64 {
        TILE_PIXELS * self.zoom.exp2()
    }

    /// The copy of a point that is nearest to the middle.
    pub fn nearest_copy(self, point: Point) -> Point {
        copy_near(point, self.centre)
    }

    pub fn on_screen(self, flat: Point) -> Point {
        [0, 1].map(|axis| (flat[axis] - self.centre[axis]) * self.scale() + self.size[axis] / 2.0)
    }

    pub fn of_position(self, position: Position) -> Point {
        self.on_screen(self.nearest_copy(position.flat()))
    }

    pub fn in_world(self, pixel: Point) -> Point {
        [0, 1].map(|axis| (pixel[axis] - self.size[axis] / 2.0) / self.scale() + self.centre[axis])
    }

    pub fn area(self) -> Area {
        Area::around([[0.0; 2], self.size].map(|corner| self.in_world(corner)))
    }

    /// A round length of 60 to 150 pixels: its metres, and its pixels. The latitude goes in steps,
    /// so that the grid does not swim while the map is dragged.
    pub fn yardstick(self) -> (f64, f64) {
        let middle = Position::of_flat(self.centre);
        let pixel = Position { lat: (middle.lat * 2.0).round() / 2.0, ..middle }.flat_metres()
            / self.scale();
        let decade = 10f64.powf((60.0 * pixel).log10().floor());
        let metres = [1.0, 2.0, 5.0]
            .map(|step| step * decade)
            .into_iter()
            .find(|metres| *metres >= 60.0 * pixel)
            .unwrap_or(10.0 * decade);
        (metres, metres / pixel)
    }
}

impl Lens {
    pub fn new() -> Self {
        let (wish, is_aimed, follows) = Default::default();
        Self {
            sight: RwSignal::new(Sight { centre: [0.5; 2], zoom: ZOOMS[0], size: [0.0; 2] }),
            wish,
            is_aimed,
            follows,
        }
    }

    pub fn resize(self, size: Point) {
        self.sight.update(|sight| sight.size = size);
        self.wish.get_value().into_iter().for_each(|area| self.show(area));
    }

    pub fn show(self, area: Area) {
        self.show_up_to(area, CLOSE);
    }

    /// Goes at least one step closer. Returns whether it could.
    pub fn enter(self, area: Area) -> bool {
        let before = self.sight.get_untracked().zoom;
        let is_spread = area.size().iter().any(|side| side * TILE_PIXELS * ZOOMS[1].exp2() > 30.0);
        (is_spread && before < ZOOMS[1])
            .then(|| {
                self.show_up_to(area, ZOOMS[1].min(before + 4.0));
                self.zoom_by((before + 1.0 - self.sight.get_untracked().zoom).max(0.0), None);
            })
            .is_some()
    }

    fn show_up_to(self, area: Area, closest: f64) {
        let size = self.sight.get_untracked().size;
        let is_laid_out = size[0].min(size[1]) > 0.0;
        self.wish.set_value((!is_laid_out).then_some(area));
        let fitting =
            [0, 1].map(|axis| (0.8 * size[axis] / (TILE_PIXELS * area.size()[axis])).log2());
        self.follows.set(false);
        self.change(|sight| {
            (sight.centre, sight.zoom) = (area.centre(), fitting[0].min(fitting[1]).min(closest))
        });
    }

    pub fn centre_on(self, position: Position) {
        self.change(|sight| sight.centre = sight.nearest_copy(position.flat()));
    }

    pub fn drag(self, by: Point) {
        self.follows.maybe_update(std::mem::take);
        self.change(|sight| {
            sight.centre = [0, 1].map(|axis| sight.centre[axis] - by[axis] / sight.scale())
        });
    }

    /// What lies under the pixel `anchor` stays there. Without one, it is the middle.
    pub fn zoom_by(self, steps: f64, anchor: Option<Point>) {
        let anchor = anchor.filter(|_| !self.follows.get_untracked());
        self.change(|sight| {
            let anchor = anchor.unwrap_or(sight.size.map(|side| side / 2.0));
            let before = sight.in_world(anchor);
            sight.zoom = (sight.zoom + steps).clamp(ZOOMS[0], ZOOMS[1]);
            let after = sight.in_world(anchor);
            sight.centre = [0, 1].map(|axis| sight.centre[axis] + before[axis] - after[axis]);
        });
    }

    fn change(self, change: impl FnOnce(&mut Sight)) {
        self.is_aimed.set_value(true);
        self.sight.update(|sight| {
            change(sight);
            (sight.centre[1], sight.zoom) =
                (sight.centre[1].clamp(0.0, 1.0), sight.zoom.clamp(ZOOMS[0], ZOOMS[1]));
        });
    }
}

/// The map repeats sideways. This is the copy of a point that is nearest to another.
pub(super) fn copy_near([x, y]: Point, other: Point) -> Point {
    [x - (x - other[0]).round(), y]
}
