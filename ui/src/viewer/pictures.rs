//! Fetches the tiles of the pages in sight. A page that has left the screen asks for nothing more.

use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use std::rc::{Rc, Weak};

use leptos::html::Div;
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_model::{Area, Point, Tile};
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlImageElement;

use super::canvas::{place, shares};
use super::state::Viewer;

const SIDE: u32 = 1024;
/// Up to this many pixels, a page is drawn in one piece.
const WHOLE: u32 = 5 << 20;
/// One is being drawn while the other is being decoded. More would only queue where they cannot be
/// taken back.
const IN_FLIGHT: u8 = 2;

pub fn tile_address(tile: &Tile) -> String {
    crate::transport::address_of("tile", &tile.to_string())
}

/// That of a whole page, at most `size` pixels long.
pub fn page_address(file: walkdown_model::FileHash, page: u32, size: u32) -> String {
    tile_address(&Tile { file, page, size, part: None, against: None })
}

/// The tiles that a page shows or waits for.
struct Mosaic {
    host: web_sys::HtmlElement,
    page: Point,
    wanted: Vec<Tile>,
    /// `None` while it is under way.
    tiles: HashMap<Tile, Option<HtmlImageElement>>,
    has_failed: RwSignal<bool>,
}

#[derive(Default)]
struct Queue {
    waiting: VecDeque<(Tile, Weak<RefCell<Mosaic>>)>,
    running: u8,
}

#[derive(Clone, Copy)]
pub(super) struct Loader(StoredValue<Queue, LocalStorage>);

impl Loader {
    pub(super) fn new() -> Self {
        Self(StoredValue::new_local(Queue::default()))
    }

    fn push(self, tile: Tile, mosaic: &Rc<RefCell<Mosaic>>) {
        let mut queue = self.0.write_value();
        queue.waiting.push_back((tile, Rc::downgrade(mosaic)));
        if queue.running < IN_FLIGHT {
            queue.running += 1;
            spawn_local(self.work());
        }
    }

    async fn work(self) {
        while let Some((tile, mosaic)) =
            self.0.try_update_value(|queue| queue.waiting.pop_front()).flatten()
        {
            let is_due = || {
                mosaic
                    .upgrade()
                    .filter(|mosaic| mosaic.borrow().tiles.get(&tile).is_some_and(Option::is_none))
            };
            let Some(picture) = is_due().and_then(|_| HtmlImageElement::new().ok()) else {
                continue;
            };
            picture.set_src(&tile_address(&tile));
            let has_failed = JsFuture::from(picture.decode()).await.is_err();
            is_due()
                .into_iter()
                .for_each(|mosaic| mosaic.borrow_mut().take(&tile, &picture, has_failed));
        }
        self.0.try_update_value(|queue| queue.running -= 1);
    }
}

impl Mosaic {
    fn take(&mut self, tile: &Tile, picture: &HtmlImageElement, has_failed: bool) {
        picture.set_alt("");
        let ([x, y, width, height], whole) = (
            tile.part.unwrap_or_default().map(f64::from),
            Tile::extent(self.page, tile.size).map(f64::from),
        );
        place(picture, shares(Area([x, y, x + width, y + height]), whole));
        web_sys::HtmlElement::style(picture).set_property("z-index", &tile.size.to_string()).ok();
        picture.set_hidden(has_failed);
        self.has_failed.try_set(has_failed);
        self.host.append_child(picture).ok();
        self.tiles.insert(tile.clone(), Some(picture.clone()));
        self.tidy();
    }

    /// Tiles of another zoom stand in until all of this one are there.
    fn tidy(&mut self) {
        let is_sharp =
            self.wanted.iter().all(|tile| self.tiles.get(tile).is_some_and(Option::is_some));
        let (size, is_crowded) = (
            self.wanted.last().map(|tile| tile.size),
            self.tiles.len() > 3 * self.wanted.len().max(8),
        );
        self.tiles.retain(|tile, picture| {
            let stays = self.wanted.contains(tile)
                || (picture.is_some() && !is_sharp && !is_crowded && Some(tile.size) != size);
            picture.iter().filter(|_| !stays).for_each(|picture| picture.remove());
            stays
        });
        self.host.set_attribute("aria-busy", &(!is_sharp).to_string()).ok();
    }
}

pub(super) fn pictures(viewer: Viewer, number: u32) -> impl IntoView {
    let (host, has_failed, frame) =
        (NodeRef::<Div>::new(), RwSignal::new(false), viewer.canvas.frame(number));
    let wanted = Memo::new(move |_| wanted(viewer, number, frame));
    Effect::new(move |mosaic: Option<Option<Rc<RefCell<Mosaic>>>>| {
        let (host, wanted) = (host.get()?.into(), wanted.get());
        let mosaic = mosaic.flatten().unwrap_or_else(|| {
            Rc::new(
                Mosaic {
                    host,
                    page: frame.size(),
                    wanted: Vec::new(),
                    tiles: HashMap::new(),
                    has_failed,
                }
                .into(),
            )
        });
        let mut own = mosaic.borrow_mut();
        for tile in &wanted {
            own.tiles.entry(tile.clone()).or_insert_with(|| {
                viewer.loader.push(tile.clone(), &mosaic);
                None
            });
        }
        own.wanted = wanted;
        own.tidy();
        drop(own);
        Some(mosaic)
    });
    view! {
        <div class="pictures" aria-busy="true" node_ref=host />
        {move || has_failed.get().then(|| view! { <p class="banner bad" role="alert">{t!("page-failed", page = number)}</p> })}
    }
}

/// All of the page if it is small enough. Else a coarse page, and then the sharp tiles in sight.
fn wanted(viewer: Viewer, page: u32, frame: Area) -> Vec<Tile> {
    let (size, sharpness) = (frame.size(), viewer.canvas.sharpness.get());
    let (file, against) = (
        viewer.of.read_value().file.content.hash.clone(),
        viewer.against.get().map(|(_, file)| file),
    );
    let tile = |size, part| Tile {
        file: file.clone(),
        page,
        size,
        part: Some(part),
        against: against.clone(),
    };
    let whole = |[width, height]: [u32; 2]| tile(width, [0, 0, width, height]);
    // A photo has no more to show than its own pixels.
    let sharpness =
        if viewer.canvas.layout.read_value().is_image { sharpness.min(1.0) } else { sharpness };
    let sharp = Tile::extent(size, (size[0] * sharpness).round() as u32);
    if sharp[0].saturating_mul(sharp[1]) <= WHOLE {
        return vec![whole(sharp)];
    }
    let seen = viewer.canvas.seen.get().grown(64.0 / sharpness);
    let span = |axis: usize| {
        let pixel = |at: f64| ((at - frame.0[axis]) * sharpness).clamp(0.0, f64::from(sharp[axis]));
        let (from, to) = (pixel(seen.0[axis]), pixel(seen.0[axis + 2]));
        let starts = (from as u32 / SIDE * SIDE..if to > from { to as u32 } else { 0 })
            .step_by(SIDE as usize);
        starts.map(move |start| (start, SIDE.min(sharp[axis] - start)))
    };
    let coarse = whole(Tile::extent(size, (f64::from(SIDE) * (size[0] / size[1]).min(1.0)) as u32));
    // While a zoom is under way, what is in sight may be far more than these tiles were meant for.
    let tiles = span(1)
        .flat_map(|(y, height)| span(0).map(move |(x, width)| [x, y, width, height]))
        .take(30);
    [coarse].into_iter().chain(tiles.map(|part| tile(sharp[0], part))).collect()
}
