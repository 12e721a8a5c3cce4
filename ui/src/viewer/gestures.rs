//! Turns pointers and the wheel into panning, zooming and the work of the tool.
//!
//! Two fingers always pan and zoom. Once a stylus has touched the page, one finger pans too, so that
//! a resting hand draws nothing.

use std::sync::Arc;

use leptos::ev::{MouseEvent, PointerEvent, WheelEvent};
use leptos::prelude::*;
use walkdown_api::{MarkEdit, MarkView};
use walkdown_model::{Area, MarkKind, Point, apart};

use super::state::Viewer;
use super::tools::Tool;

/// In pixels: how far a tap may slip, and how far from a line it may land.
const SLIP: f64 = 6.0;
const REACH: f64 = 16.0;

#[derive(Clone)]
enum Drag {
    /// With its speed, in pixels for each millisecond.
    Pan(Point),
    Pinch,
    Draw(u32),
    /// By a handle, or else as a whole from where it was taken.
    Move(Arc<MarkView>, Option<usize>, Point),
    Erase(u32),
    Words(u32),
}

#[derive(Default)]
struct Hands {
    /// The pointers that are down, and where they were last.
    down: Vec<(i32, Point)>,
    drag: Option<Drag>,
    start: Point,
    has_moved: bool,
    /// When the last move was.
    moved_at: f64,
    has_stylus: bool,
    is_stylus_down: bool,
}

#[derive(Clone, Copy)]
struct Surface {
    viewer: Viewer,
    hands: StoredValue<Hands>,
}

/// With the fractions of a pixel, which the typed getters drop.
fn point(event: &MouseEvent) -> Point {
    ["clientX", "clientY"].map(|name| {
        js_sys::Reflect::get(event, &name.into()).ok().and_then(|at| at.as_f64()).unwrap_or(0.0)
    })
}

/// A hot spot may have opened a dialog, whose events pass through here.
fn is_within(event: &web_sys::Event, selector: &str) -> bool {
    event_target::<web_sys::Element>(event).closest(selector).ok().flatten().is_some()
}

pub(super) fn surface(viewer: Viewer, sheet: AnyView) -> impl IntoView {
    let surface = Surface { viewer, hands: StoredValue::default() };
    view! {
        <div
            class="surface"
            tabindex="0"
            role="document"
            aria-label=viewer.of.get_value().file.name
            node_ref=viewer.canvas.scroller
            on:scroll=move |_| viewer.canvas.look()
            on:wheel=move |event| surface.wheel(&event)
            on:pointerdown=move |event| surface.down(&event)
            on:pointermove=move |event| surface.moved(&event)
            on:pointerup=move |event| surface.up(&event)
            on:pointercancel=move |event| surface.up(&event)
            // As on the signature pad.
            on:touchmove=move |event| _ = (!is_within(&event, "dialog")).then(|| event.prevent_default())
            on:dragstart=|event| event.prevent_default()
        >
            {sheet}
        </div>
    }
}

impl Surface {
    /// A single sheet has nothing to scroll to, so there the wheel zooms by itself.
    fn wheel(self, event: &WheelEvent) {
        let zooms = event.ctrl_key()
            || event.meta_key()
            || (self.viewer.canvas.count() == 1 && !event.shift_key() && event.delta_x() == 0.0);
        if zooms && !is_within(event, "dialog") {
            event.prevent_default();
            let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL {
                event.delta_y()
            } else {
                event.delta_y() * 30.0
            };
            self.viewer
                .canvas
                .zoom_by((-pixels.clamp(-120.0, 120.0) / 400.0).exp(), Some(point(event)));
        }
    }

    fn down(self, event: &PointerEvent) {
        let (viewer, at, is_stylus, is_finger) = (
            self.viewer,
            point(event),
            event.pointer_type() == "pen",
            event.pointer_type() == "touch",
        );
        let mut hands = self.hands.write_value();
        let is_on_scroll_bar = viewer.canvas.scroller.get_untracked().is_some_and(|scroller| {
            let corner = scroller.get_bounding_client_rect();
            at[0] - corner.left() > f64::from(scroller.client_width())
                || at[1] - corner.top() > f64::from(scroller.client_height())
        });
        if (is_finger && hands.is_stylus_down)
            || event.button() == 2
            || is_on_scroll_bar
            || is_within(event, "dialog")
        {
            return;
        }
        // The first of its kind starts afresh, so a pointer whose end was missed does not linger.
        if event.is_primary() {
            hands.down.clear();
        }
        hands.down.push((event.pointer_id(), at));
        (hands.has_stylus, hands.is_stylus_down) = (hands.has_stylus || is_stylus, is_stylus);
        if hands.down.len() > 1 {
            viewer.draft.set(None);
            (hands.drag, hands.has_moved) = (Some(Drag::Pinch), true);
            return;
        }
        let tool = match event.button() {
            1 => Tool::Pan,
            5 if viewer.is_marking.get_untracked() => Tool::Erase,
            _ if is_finger && hands.has_stylus => Tool::Pan,
            _ => viewer.tool.get_untracked(),
        };
        (hands.drag, hands.start, hands.has_moved, hands.moved_at) =
            (Some(self.begin(tool, at)), at, false, event.time_stamp());
        // A captured pointer would not click the hot spot under it.
        if tool != Tool::Pan {
            self.capture(event);
        }
    }

    fn capture(self, event: &PointerEvent) {
        self.viewer
            .canvas
            .scroller
            .get_untracked()
            .map(|scroller| scroller.set_pointer_capture(event.pointer_id()));
    }

    fn begin(self, tool: Tool, at: Point) -> Drag {
        let (viewer, page) = (self.viewer, self.viewer.canvas.page_at(at));
        let (point, reach) = (viewer.canvas.on_page(page, at), viewer.canvas.units(REACH));
        match tool {
            Tool::Pan => Drag::Pan([0.0; 2]),
            Tool::Draw(_) | Tool::Crop => {
                viewer.begin_mark(
                    page,
                    if let Tool::Draw(kind) = tool { kind } else { MarkKind::Rectangle },
                    point,
                );
                Drag::Draw(page)
            }
            Tool::Erase => {
                self.erase(page, at);
                Drag::Erase(page)
            }
            Tool::Words => {
                viewer.words.set(self.word_at(page, at, reach).map(|index| (page, [index; 2])));
                if viewer.words.get_untracked().is_some() {
                    Drag::Words(page)
                } else {
                    Drag::Pan([0.0; 2])
                }
            }
            Tool::Select => {
                let held = untrack(|| viewer.selected_mark()).filter(|view| view.mark.page == page);
                let handles = held
                    .iter()
                    .flat_map(|view| view.mark.handles())
                    .map(|handle| apart(handle, point))
                    .enumerate();
                // The middle of a small mark moves it, although its handles are within reach.
                let middle =
                    held.as_ref().map_or(0.0, |view| apart(view.mark.bounds().centre(), point));
                let handle = handles
                    .filter(|(_, distance)| *distance <= reach.min(middle))
                    .min_by(|a, b| a.1.total_cmp(&b.1))
                    .map(|(index, _)| index);
                let is_within = |view: &Arc<MarkView>| view.mark.bounds().distance_to(point) == 0.0;
                let taken = held
                    .clone()
                    .filter(|_| handle.is_some())
                    .or_else(|| viewer.marks.at(page, point, reach))
                    .or(held.filter(is_within));
                viewer.selected.set(taken.as_ref().map(|view| view.id));
                taken.map_or(Drag::Pan([0.0; 2]), |view| Drag::Move(view, handle, point))
            }
        }
    }

    fn moved(self, event: &PointerEvent) {
        let (viewer, canvas, at) = (self.viewer, self.viewer.canvas, point(event));
        let mut hands = self.hands.write_value();
        let Some(index) = hands.down.iter().position(|(id, _)| *id == event.pointer_id()) else {
            return;
        };
        if !hands.has_moved
            && apart(at, hands.start) < SLIP
            && matches!(hands.drag, Some(Drag::Pan(_) | Drag::Move(..)))
        {
            return;
        }
        if !std::mem::replace(&mut hands.has_moved, true) {
            self.capture(event);
        }
        let (before, elapsed) = (
            std::mem::replace(&mut hands.down[index].1, at),
            event.time_stamp() - std::mem::replace(&mut hands.moved_at, event.time_stamp()),
        );
        let step = [before[0] - at[0], before[1] - at[1]];
        match hands.drag.clone() {
            Some(Drag::Pan(_)) => {
                canvas.scroll_by([0, 1].map(|axis| before[axis].round() - at[axis].round()));
                hands.drag = Some(Drag::Pan(step.map(|part| part / elapsed.max(8.0))));
            }
            Some(Drag::Pinch) => {
                if let Some((_, other)) =
                    hands.down.get(usize::from(index == 0)).filter(|_| index < 2)
                {
                    canvas.zoom_by(
                        apart(at, *other).max(1.0) / apart(before, *other).max(1.0),
                        Some(Area::around([before, *other]).centre()),
                    );
                    canvas.scroll_by(step.map(|part| part / 2.0));
                }
            }
            Some(Drag::Draw(page)) => viewer.extend_mark(canvas.on_page(page, at)),
            Some(Drag::Erase(page)) => self.erase(page, at),
            Some(Drag::Words(page)) => viewer.words.update(|words| {
                words
                    .iter_mut()
                    .zip(self.word_at(page, at, f64::INFINITY))
                    .for_each(|((_, ends), last)| ends[1] = last)
            }),
            Some(Drag::Move(view, handle, from)) => {
                let to = canvas.on_page(view.mark.page, at);
                viewer.draft.set(Some(handle.map_or_else(
                    || view.mark.moved([to[0] - from[0], to[1] - from[1]]),
                    |handle| view.mark.resized(handle, to),
                )));
            }
            None => {}
        }
    }

    /// A stroke that the system cuts short is saved as far as it got.
    fn up(self, event: &PointerEvent) {
        let (viewer, at) = (self.viewer, point(event));
        let mut hands = self.hands.write_value();
        let Some(index) = hands.down.iter().position(|(id, _)| *id == event.pointer_id()) else {
            return;
        };
        hands.down.remove(index);
        hands.is_stylus_down = false;
        let rest = (!hands.down.is_empty()).then_some(if hands.down.len() > 1 {
            Drag::Pinch
        } else {
            Drag::Pan([0.0; 2])
        });
        match std::mem::replace(&mut hands.drag, rest) {
            Some(Drag::Draw(_)) => viewer.finish_mark(),
            Some(Drag::Move(view, ..)) => {
                let edit = viewer.draft.write().take().map(|mark| MarkEdit::Reshape {
                    id: view.id,
                    mark,
                    seen: view.mark.clone(),
                });
                edit.into_iter().for_each(|edit| viewer.marks.edit(vec![edit]));
            }
            Some(Drag::Pan(_)) if !hands.has_moved && !is_within(event, ".spot") => {
                let page = viewer.canvas.page_at(at);
                viewer.selected.set(
                    viewer
                        .marks
                        .at(page, viewer.canvas.on_page(page, at), viewer.canvas.units(REACH))
                        .map(|view| view.id),
                );
            }
            Some(Drag::Pan(speed))
                if event.pointer_type() == "touch"
                    && event.time_stamp() - hands.moved_at < 60.0 =>
            {
                request_animation_frame(move || self.glide(speed))
            }
            _ => {}
        }
    }

    /// Goes on after a flick, until it runs out or a finger comes down.
    fn glide(self, speed: Point) {
        if apart(speed, [0.0; 2]) > 0.05
            && self.hands.try_with_value(|hands| hands.down.is_empty()) == Some(true)
        {
            self.viewer.canvas.scroll_by(speed.map(|part| part * 16.0));
            request_animation_frame(move || self.glide(speed.map(|part| part * 0.94)));
        }
    }

    fn erase(self, page: u32, at: Point) {
        let Viewer { canvas, marks, .. } = self.viewer;
        marks
            .at(page, canvas.on_page(page, at), canvas.units(REACH / 2.0))
            .into_iter()
            .for_each(|view| marks.edit(vec![MarkEdit::Erase(view.id)]));
    }

    fn word_at(self, page: u32, at: Point, reach: f64) -> Option<usize> {
        let (point, text) = (
            self.viewer.canvas.on_page(page, at),
            self.viewer.texts.read_untracked().get(&page)?.clone(),
        );
        let distances = text.words.iter().map(|word| word.area.distance_to(point)).enumerate();
        distances
            .filter(|(_, distance)| *distance <= reach)
            .min_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(index, _)| index)
    }
}
