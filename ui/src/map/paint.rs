//! Draws the grid and the base layers.

use leptos::prelude::*;
use walkdown_api::{Layer, MapTile};
use walkdown_model::{Area, Cell, FileHash, Placement, Point, Tile};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::lens::Sight;
use super::pictures::Pictures;
use crate::transport::address_of;
use crate::viewer::tile_address;

/// The side of a site plan's tiles, in pixels.
const PLAN_SIDE: u32 = 1024;
/// The worker draws no page wider than 2^24 pixels.
const DEEPEST_PLAN_LEVEL: u8 = 12;
/// A layer is left out where the map is so far out that it would take more tiles than this.
const MAX_TILES: usize = 200;

struct Frame {
    context: CanvasRenderingContext2d,
    sight: Sight,
    /// The device's pixels for one of CSS.
    density: f64,
    pictures: Pictures,
}

pub(super) fn paint(
    canvas: &HtmlCanvasElement,
    sight: Sight,
    layers: &[Layer],
    pictures: Pictures,
) -> Option<()> {
    let density = window().device_pixel_ratio().min(2.0);
    let [width, height] = sight.size.map(|side| (side * density).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let frame = Frame {
        context: canvas.get_context("2d").ok()??.dyn_into().ok()?,
        sight,
        density,
        pictures,
    };
    pictures.begin_frame();
    frame.transform([1.0, 0.0, 0.0, 1.0, 0.0, 0.0]);
    frame.context.clear_rect(0.0, 0.0, sight.size[0], sight.size[1]);
    frame.grid();
    for layer in layers.iter().filter(|_| width * height > 0) {
        match layer {
            Layer::Tiles { archive, min_zoom, bounds, .. } => {
                frame.tiles(archive, *min_zoom, *bounds)
            }
            Layer::Plan { file, page, is_image, placement } => {
                frame.plan(file, *page, *is_image, *placement)
            }
        }
    }
    Some(())
}

impl Frame {
    fn transform(&self, matrix: [f64; 6]) {
        let [a, b, c, d, e, f] = matrix.map(|part| part * self.density);
        self.context.set_transform(a, b, c, d, e, f).ok();
    }

    /// Its lines are as far apart as the scale bar is long.
    fn grid(&self) {
        let (Sight { size, .. }, (_, step)) = (self.sight, self.sight.yardstick());
        // It shows on the light theme and on the dark.
        self.context.set_fill_style_str("rgb(128 138 150 / 28%)");
        for (axis, origin) in self.sight.on_screen([0.5; 2]).into_iter().enumerate() {
            let lines = std::iter::successors(Some(origin.rem_euclid(step)), |at| Some(at + step));
            for at in lines.take_while(|at| *at < size[axis]).map(f64::round) {
                if axis == 0 {
                    self.context.fill_rect(at, 0.0, 1.0, size[1])
                } else {
                    self.context.fill_rect(0.0, at, size[0], 1.0)
                }
            }
        }
    }

    fn tiles(&self, archive: &Option<FileHash>, min_zoom: u8, bounds: Option<Area>) {
        let (sight, Area(mut area)) = (self.sight, self.sight.area());
        if let Some(bounds @ Area([left, top, right, bottom])) =
            bounds.filter(|bounds| bounds.size()[0] < 0.5)
        {
            let shift = sight.nearest_copy(bounds.centre())[0] - bounds.centre()[0];
            area = [
                area[0].max(left + shift),
                area[1].max(top),
                area[2].min(right + shift),
                area[3].min(bottom),
            ];
        }
        let level = ((sight.zoom - 0.3).round() as u8).max(min_zoom);
        let cells: Vec<_> = Cell::covering(area, level).take(MAX_TILES + 1).collect();
        if cells.len() > MAX_TILES {
            return;
        }
        self.transform([1.0, 0.0, 0.0, 1.0, 0.0, 0.0]);
        let address =
            |cell| address_of("tile", &MapTile { archive: archive.clone(), cell }.to_string());
        self.pyramid(cells, address, |column, cell| {
            let side = f64::from(cell.level).exp2();
            let corner = |step: f64| {
                sight.on_screen([(column as f64 + step) / side, (f64::from(cell.y) + step) / side])
            };
            // Whole pixels leave no seams.
            Area::around(
                [0.0, 1.0]
                    .map(|step| corner(step).map(|at| (at * self.density).round() / self.density)),
            )
        });
    }

    fn plan(&self, file: &FileHash, page: Point, is_image: bool, placement: Placement) {
        let (sight, longest) = (self.sight, page[0].max(page[1]));
        let middle = placement.to_flat(page.map(|side| side / 2.0));
        let shift = sight.nearest_copy(middle)[0] - middle[0];
        let Placement([a, b, c, d, e, f]) = placement;
        let ([a, b, c, d], [e, f]) =
            ([a, b, c, d].map(|part| part * sight.scale()), sight.on_screen([e + shift, f]));
        self.transform([a, b, c, d, e, f]);

        let sharpness = placement.scale() * sight.scale() * self.density;
        let pixels = longest * if is_image { sharpness.min(1.0) } else { sharpness };
        let level = ((pixels / f64::from(PLAN_SIDE)).log2().ceil() as u8).min(DEEPEST_PLAN_LEVEL);
        let Area(seen) =
            Area::around(sight.area().corners().map(|[x, y]| placement.to_page([x - shift, y])));
        let seen = [
            seen[0].max(0.0),
            seen[1].max(0.0),
            seen[2].min(page[0] - 0.01),
            seen[3].min(page[1] - 0.01),
        ];
        if seen[0] > seen[2] || seen[1] > seen[3] {
            return;
        }
        let tile = |Cell { level, x, y }| {
            let whole = Tile::extent(
                page,
                (f64::from(PLAN_SIDE << level) * page[0] / longest).round() as u32,
            );
            let [left, top] = [x, y].map(|index| index * PLAN_SIDE);
            let part = [
                left,
                top,
                whole[0].saturating_sub(left).min(PLAN_SIDE),
                whole[1].saturating_sub(top).min(PLAN_SIDE),
            ];
            (
                Tile {
                    file: file.clone(),
                    page: 1,
                    size: whole[0],
                    part: Some(part),
                    against: None,
                },
                part.map(f64::from),
            )
        };
        let cells = Cell::covering(seen.map(|at| at / longest), level).take(MAX_TILES).collect();
        self.pyramid(
            cells,
            |cell| tile_address(&tile(cell).0),
            |_, cell| {
                let (Tile { size, .. }, [x, y, width, height]) = tile(cell);
                Area([x, y, x + width, y + height].map(|at| at * page[0] / f64::from(size)))
            },
        );
    }

    /// Draws cells, each with its column. Coarser ones stand in for those that are not here yet.
    fn pyramid(
        &self,
        cells: Vec<(i64, Cell)>,
        address: impl Fn(Cell) -> String,
        place: impl Fn(i64, Cell) -> Area,
    ) {
        let mut shown = Vec::new();
        for (column, cell) in cells {
            self.pictures.fetch(address(cell));
            let above = (0..=8).map_while(|levels| Some((column >> levels, cell.above(levels)?)));
            let best = above.into_iter().find_map(|(column, cell)| {
                Some((column, cell, self.pictures.held(&address(cell))?))
            });
            shown.extend(best.filter(|(column, cell, _)| {
                shown.iter().all(|(a, b, _)| (a, b) != (column, cell))
            }));
        }
        shown.sort_by_key(|(_, cell, _)| cell.level);
        for (column, cell, picture) in shown {
            let area = place(column, cell);
            let ([x, y], [width, height]) = (area.corners()[0], area.size());
            self.context
                .draw_image_with_html_image_element_and_dw_and_dh(&picture, x, y, width, height)
                .ok();
        }
    }
}
