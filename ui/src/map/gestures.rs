//! Moves the map by fingers, the mouse and the keyboard.

use leptos::ev::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};
use leptos::html::Div;
use leptos::prelude::*;
use walkdown_model::{Area, Point, apart};

use super::lens::Lens;

/// A gloved finger moves this many pixels in what is meant as a tap.
const SLACK: f64 = 10.0;
const KEY_STEP: f64 = 80.0;

#[derive(Clone, Copy)]
pub(super) struct Gestures {
    lens: Lens,
    node: NodeRef<Div>,
    pointers: StoredValue<Vec<(i32, Point)>>,
    /// From the first move until the next touch, so that the click which ends a drag is no tap.
    has_moved: StoredValue<bool>,
}

impl Gestures {
    pub fn new(lens: Lens, node: NodeRef<Div>) -> Self {
        Self { lens, node, pointers: StoredValue::default(), has_moved: StoredValue::default() }
    }

    fn pixel(self, event: &MouseEvent) -> Point {
        let corner = self.node.get_untracked().map(|node| node.get_bounding_client_rect());
        corner.map_or([0.0; 2], |corner| {
            [
                f64::from(event.client_x()) - corner.left(),
                f64::from(event.client_y()) - corner.top(),
            ]
        })
    }

    /// The point of the flat world that a click means, unless it has ended a drag.
    pub fn tapped(self, event: &MouseEvent) -> Option<Point> {
        let is_by_key = event.detail() == 0;
        (is_by_key || !self.has_moved.get_value())
            .then(|| self.lens.sight.get_untracked().in_world(self.pixel(event)))
    }

    pub fn down(self, event: PointerEvent) {
        let mut pointers = self.pointers.write_value();
        if event.is_primary() {
            pointers.clear();
        }
        if event.button() == 0 {
            pointers.push((event.pointer_id(), self.pixel(&event)));
            self.has_moved.set_value(pointers.len() > 1);
        }
    }

    pub fn moved(self, event: PointerEvent) {
        let (mut pointers, now) = (self.pointers.write_value(), self.pixel(&event));
        let Some(index) = pointers.iter().position(|(id, _)| *id == event.pointer_id()) else {
            return;
        };
        if event.buttons() == 0 {
            return pointers.clear();
        }
        if !self.has_moved.get_value() && apart(pointers[index].1, now) < SLACK {
            return;
        }
        // Not before, or a tap would never reach a pin.
        self.node.get_untracked().map(|node| node.set_pointer_capture(event.pointer_id()));
        self.has_moved.set_value(true);
        let before = Area::around(pointers.iter().map(|(_, at)| *at));
        pointers[index].1 = now;
        let after = Area::around(pointers.iter().map(|(_, at)| *at));
        self.lens.drag([0, 1].map(|axis| after.centre()[axis] - before.centre()[axis]));
        let [from, to] = [before, after].map(|area| apart([0.0; 2], area.size()));
        if from.min(to) > SLACK {
            self.lens.zoom_by((to / from).log2(), Some(after.centre()));
        }
    }

    pub fn up(self, event: PointerEvent) {
        self.pointers.write_value().retain(|(id, _)| *id != event.pointer_id());
    }

    pub fn wheel(self, event: WheelEvent) {
        event.prevent_default();
        let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
        self.lens.zoom_by((-pixels / 200.0).clamp(-1.0, 1.0), Some(self.pixel(&event)));
    }

    pub fn double_click(self, event: MouseEvent) {
        self.lens.zoom_by(1.0, Some(self.pixel(&event)));
    }

    pub fn key(self, event: KeyboardEvent) {
        match event.key().as_str() {
            "ArrowLeft" => self.lens.drag([KEY_STEP, 0.0]),
            "ArrowRight" => self.lens.drag([-KEY_STEP, 0.0]),
            "ArrowUp" => self.lens.drag([0.0, KEY_STEP]),
            "ArrowDown" => self.lens.drag([0.0, -KEY_STEP]),
            "+" | "=" => self.lens.zoom_by(1.0, None),
            "-" => self.lens.zoom_by(-1.0, None),
            _ => return,
        }
        event.prevent_default();
    }
}
