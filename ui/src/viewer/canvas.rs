//! Where the pages lie, how large they are shown, and which part of them is in sight.
//!
//! The pages stand below each other on one sheet, in percent of it. Zooming therefore changes the
//! size of that one element, and nothing else.

use std::ops::Range;
use std::time::Duration;

use leptos::html::Div;
use leptos::prelude::*;
use walkdown_model::{Area, Layout, Point, ZOOM_RANGE, Zoom};

use crate::controls::on_resize;

const PIXELS_PER_POINT: f64 = 96.0 / 72.0;
/// Browsers cap an element's height.
const MAX_PIXELS: f64 = 16_000_000.0;
/// How long a zoom has to rest before pages are drawn for it.
const REST: Duration = Duration::from_millis(140);

#[derive(Clone, Copy)]
pub(super) struct Canvas {
    pub layout: StoredValue<Layout>,
    /// Each page's place on the sheet, in the pages' units.
    frames: StoredValue<Vec<Area>>,
    extent: Point,
    gap: f64,
    /// The scale at 100 %.
    unit: f64,
    pub scroller: NodeRef<Div>,
    pub sheet: NodeRef<Div>,
    pub zoom: RwSignal<Zoom>,
    /// CSS pixels for one of the pages' units.
    pub scale: RwSignal<f64>,
    /// The device's pixels for one unit, once the zoom has come to rest.
    pub sharpness: RwSignal<f64>,
    /// The part of the sheet that is in sight.
    pub seen: RwSignal<Area>,
    pub in_sight: Memo<Range<u32>>,
    pub page: Memo<u32>,
    /// The page that the user last jumped to, which may be unable to scroll to the top.
    aimed: RwSignal<Option<u32>>,
}

impl Canvas {
    pub(super) fn new(layout: Layout, zoom: Option<Zoom>) -> Self {
        let widest = layout.pages.iter().map(|page| page[0]).fold(1.0, f64::max);
        let (gap, mut bottom, mut frames) = (widest / 100.0, 0.0, Vec::new());
        for [width, height] in &layout.pages {
            let left = gap + (widest - width) / 2.0;
            frames.push(Area([left, bottom + gap, left + width, bottom + gap + height]));
            bottom += gap + height;
        }
        let (frames, seen, aimed) =
            (StoredValue::new(frames), RwSignal::new(Area::default()), RwSignal::new(None));
        let at = move |y: f64| {
            frames.with_value(|frames| {
                frames.partition_point(|frame| frame.0[3] < y).min(frames.len() - 1) as u32 + 1
            })
        };
        let in_sight = Memo::new(move |_| {
            let Area([_, top, _, bottom]) = seen.get();
            // Half a screen ahead, so that the next page is there when it comes into sight.
            if bottom > top { at(top)..at(bottom + (bottom - top) / 2.0) + 1 } else { 0..0 }
        });
        let page = Memo::new(move |_| {
            let Area([_, top, _, bottom]) = seen.get();
            aimed
                .get()
                .filter(|page| (at(top)..=at(bottom)).contains(page))
                .unwrap_or_else(|| at(top + (bottom - top) / 3.0))
        });
        let (scroller, sheet, scale, sharpness) = Default::default();
        let unit = if layout.is_image { 1.0 } else { PIXELS_PER_POINT };
        let (layout, zoom, extent) = (
            StoredValue::new(layout),
            RwSignal::new(zoom.unwrap_or(Zoom::Page)),
            [widest + 2.0 * gap, bottom + gap],
        );
        let canvas = Self {
            layout,
            frames,
            extent,
            gap,
            unit,
            scroller,
            sheet,
            zoom,
            scale,
            sharpness,
            seen,
            in_sight,
            page,
            aimed,
        };
        on_resize(scroller, move |_| canvas.apply(None));
        canvas
    }

    pub(super) fn count(self) -> u32 {
        self.frames.read_value().len() as u32
    }

    pub(super) fn frame(self, page: u32) -> Area {
        self.frames.read_value()[page.clamp(1, self.count()) as usize - 1]
    }

    /// A page's left, top, width and height on the sheet, in percent.
    pub(super) fn placement(self, page: u32) -> [f64; 4] {
        shares(self.frame(page), self.extent)
    }

    pub(super) fn percent(self) -> f64 {
        self.scale.get() / self.unit * 100.0
    }

    /// A length on the screen, in the pages' units.
    pub(super) fn units(self, pixels: f64) -> f64 {
        pixels / self.scale.get_untracked().max(f64::MIN_POSITIVE)
    }

    /// The place on the sheet under a point of the window.
    fn on_sheet(self, [x, y]: Point) -> Point {
        let corner = self.sheet.get_untracked().map(|sheet| sheet.get_bounding_client_rect());
        corner.map_or([0.0; 2], |corner| {
            [self.units(x - corner.left()), self.units(y - corner.top())]
        })
    }

    /// The page that is nearest to a point of the window.
    pub(super) fn page_at(self, point: Point) -> u32 {
        let y = self.on_sheet(point)[1];
        (self.frames.read_value().partition_point(|frame| frame.0[3] + self.gap / 2.0 < y) as u32
            + 1)
        .min(self.count())
    }

    /// A point of the window on a page, and within its edges.
    pub(super) fn on_page(self, page: u32, point: Point) -> Point {
        let (point, frame) = (self.on_sheet(point), self.frame(page));
        [0, 1].map(|axis| {
            ((point[axis] - frame.0[axis]).clamp(0.0, frame.size()[axis]) * 100.0).round() / 100.0
        })
    }

    pub(super) fn set_zoom(self, zoom: Zoom) {
        self.zoom.set(zoom);
        self.apply(None);
        if zoom == Zoom::Page {
            self.go_to(self.page.get_untracked());
        }
    }

    /// What lies under `anchor` stays there. Without one, it is the middle.
    pub(super) fn zoom_by(self, factor: f64, anchor: Option<Point>) {
        self.zoom.set(Zoom::Percent(
            (untrack(|| self.percent()) * factor).clamp(ZOOM_RANGE[0], ZOOM_RANGE[1]),
        ));
        self.apply(anchor);
    }

    pub(super) fn scroll_by(self, [x, y]: Point) {
        self.aimed.set(None);
        self.scroller
            .get_untracked()
            .inspect(|scroller| scroller.scroll_by_with_x_and_y(x.round(), y.round()));
    }

    pub(super) fn go_to(self, page: u32) {
        self.shift([0.0, self.frame(page).0[1] - self.gap - self.seen.get_untracked().0[1]]);
        self.aimed.set(Some(page.clamp(1, self.count())));
    }

    /// Brings a part of a page into the middle, large enough to be read.
    pub(super) fn reveal(self, page: u32, area: Area) {
        const LEGIBLE: f64 = 15.0;
        let [thickness, length] =
            [f64::min, f64::max].map(|pick| pick(area.size()[0], area.size()[1]));
        let wanted = LEGIBLE / thickness.max(length / 8.0).max(2.0);
        if wanted > self.scale.get_untracked() * 1.5 {
            self.zoom.update_untracked(|zoom| *zoom = Zoom::Percent(wanted / self.unit * 100.0));
            self.apply(None);
        }
        let (seen, frame) = (self.seen.get_untracked(), self.frame(page));
        if area.corners().iter().any(|[x, y]| {
            seen.grown(-self.units(80.0)).distance_to([frame.0[0] + x, frame.0[1] + y]) > 0.0
        }) {
            self.shift(
                [0, 1].map(|axis| frame.0[axis] + area.centre()[axis] - seen.centre()[axis]),
            );
        }
        self.aimed.set(Some(page));
    }

    fn shift(self, by: Point) {
        let scale = self.scale.get_untracked();
        self.scroller.get_untracked().inspect(|scroller| {
            scroller.scroll_by_with_x_and_y((by[0] * scale).round(), (by[1] * scale).round())
        });
        self.look();
    }

    fn window(self) -> Option<Area> {
        let scroller = self.scroller.try_get_untracked()??;
        let (corner, [width, height]) = (
            scroller.get_bounding_client_rect(),
            [scroller.client_width(), scroller.client_height()].map(f64::from),
        );
        (width > 0.0 && height > 0.0).then(|| {
            Area([corner.left(), corner.top(), corner.left() + width, corner.top() + height])
        })
    }

    /// Notes what is in sight.
    pub(super) fn look(self) {
        self.window().into_iter().for_each(|window| {
            self.seen.set(Area::around(window.corners().map(|corner| self.on_sheet(corner))))
        });
    }

    fn apply(self, anchor: Option<Point>) {
        let Some((window, sheet)) =
            self.window().and_then(|window| Some((window, self.sheet.get_untracked()?)))
        else {
            return;
        };
        let ([width, height], page) = (
            window.size().map(|side| side - 1.0),
            self.frame(self.page.get_untracked()).grown(self.gap).size(),
        );
        let scale = match self.zoom.get_untracked() {
            Zoom::Page => (width / page[0]).min(height / page[1]),
            Zoom::Width => width / page[0],
            Zoom::Percent(percent) => percent / 100.0 * self.unit,
        };
        let scale = scale.min(ZOOM_RANGE[1] / 100.0 * self.unit).min(MAX_PIXELS / self.extent[1]);
        let is_fitted = !matches!(self.zoom.get_untracked(), Zoom::Percent(_));
        let anchor = anchor.unwrap_or(if is_fitted {
            [window.centre()[0], window.0[1]]
        } else {
            window.centre()
        });
        let before = (self.scale.get_untracked() > 0.0).then(|| self.on_sheet(anchor));
        for (side, units) in ["width", "height"].into_iter().zip(self.extent) {
            web_sys::HtmlElement::style(&sheet)
                .set_property(side, &format!("{}px", units * scale))
                .ok();
        }
        self.scale.set(scale);
        let after = self.on_sheet(anchor);
        self.shift(before.map_or([0.0; 2], |before| [before[0] - after[0], before[1] - after[1]]));

        let sharpen = move || {
            if self.scale.try_get_untracked() == Some(scale) {
                self.sharpness.set(scale * leptos::prelude::window().device_pixel_ratio());
            }
        };
        if before.is_some() { set_timeout(sharpen, REST) } else { sharpen() }
    }
}

/// An area's left, top, width and height, in percent of a whole.
pub(super) fn shares(area: Area, whole: Point) -> [f64; 4] {
    let (corner, size) = (area.corners()[0], area.size());
    [corner[0] / whole[0], corner[1] / whole[1], size[0] / whole[0], size[1] / whole[1]]
        .map(|share| share * 100.0)
}

pub(super) fn place(node: &web_sys::HtmlElement, shares: [f64; 4]) {
    for (side, percent) in ["left", "top", "width", "height"].into_iter().zip(shares) {
        node.style().set_property(side, &format!("{percent}%")).ok();
    }
}

/// A box at a place in its parent.
pub(super) fn placed(
    class: &'static str,
    shares: [f64; 4],
    inside: impl IntoView + 'static,
) -> impl IntoView {
    let [left, top, width, height] = shares.map(|percent| format!("{percent}%"));
    view! { <div class=class style:left=left style:top=top style:width=width style:height=height>{inside}</div> }
}
