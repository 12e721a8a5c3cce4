//! Follows the pointers that are down. A long press, or a swipe across a row, becomes a right click.

use std::time::Duration;

use leptos::prelude::*;
use web_sys::{Element, MouseEvent, MouseEventInit, PointerEvent, PointerEventInit};

use crate::listen::listen_first;

/// Just before Android would make its own.
const LONG: Duration = Duration::from_millis(450);
/// In pixels: how far a resting glove may slip, and how far a swipe goes.
const SLIP: i32 = 12;
const SWIPE: i32 = 64;
/// In milliseconds: how long after its pointer has lifted a click may come.
const CLICK_FOLLOWS: f64 = 300.0;
const SWIPED: &str = ".row, .node";
/// Here a resting finger selects text or draws.
const NEVER_HELD: &str = "input, textarea, select, .surface, .pad, .map";

#[derive(Clone, Copy)]
pub struct Presses(StoredValue<State, LocalStorage>);

#[derive(Default)]
struct State {
    down: Vec<Press>,
    /// Until then, a click belongs to a press that was a right click.
    spent_until: f64,
}

struct Press {
    first: PointerEvent,
    last: PointerEvent,
    target: Element,
    may_be_held: bool,
    may_be_swiped: bool,
}

impl Presses {
    pub fn follow() -> Self {
        let presses = Self(StoredValue::new_local(State::default()));
        listen_first(&window(), "pointerdown", move |event| presses.down(event));
        listen_first(&window(), "pointermove", move |event| presses.moved(event));
        for end in ["pointerup", "pointercancel"] {
            listen_first(&window(), end, move |event| presses.up(&event));
        }
        for name in ["click", "contextmenu"] {
            listen_first(&window(), name, move |event: MouseEvent| {
                let is_by_key = name == "click" && event.detail() == 0;
                if event.is_trusted()
                    && !is_by_key
                    && event.time_stamp() < presses.0.read_value().spent_until
                {
                    event.prevent_default();
                    event.stop_propagation();
                }
            });
        }
        presses
    }

    /// Ends each press where it is, as the system does when it takes a touch away.
    pub fn cut_short(self) {
        let down = std::mem::take(&mut *self.0.write_value()).down;
        for Press { last, target, .. } in down {
            let init = PointerEventInit::new();
            init.set_bubbles(true);
            init.set_pointer_id(last.pointer_id());
            init.set_client_x(last.client_x());
            init.set_client_y(last.client_y());
            // What was pressed may have been drawn anew since.
            let target = Some(event_target::<Element>(&last))
                .filter(|now| now.is_connected())
                .unwrap_or(target);
            PointerEvent::new_with_event_init_dict("pointercancel", &init)
                .and_then(|end| target.dispatch_event(&end))
                .ok();
        }
    }

    fn down(self, event: PointerEvent) {
        let (target, mut state) = (event_target::<Element>(&event), self.0.write_value());
        let is_within = |selector| target.closest(selector).is_ok_and(|found| found.is_some());
        state.down.retain(|press| {
            !event.is_primary() || press.first.pointer_type() != event.pointer_type()
        });
        state
            .down
            .iter_mut()
            .for_each(|other| (other.may_be_held, other.may_be_swiped) = (false, false));
        let counts =
            event.pointer_type() != "mouse" && state.down.is_empty() && !is_within(NEVER_HELD);
        let (may_be_held, may_be_swiped) = (counts, counts && is_within(SWIPED));
        state.spent_until = 0.0;
        state.down.push(Press {
            first: event.clone(),
            last: event.clone(),
            target,
            may_be_held,
            may_be_swiped,
        });
        if counts {
            set_timeout(
                move || self.right_click(|press| press.may_be_held && press.first == event),
                LONG,
            );
        }
    }

    fn moved(self, event: PointerEvent) {
        let mut state = self.0.write_value();
        let is_own = |press: &Press| press.first.pointer_id() == event.pointer_id();
        let Some(press) = state.down.iter_mut().find(|press| is_own(press)) else { return };
        let across = (event.client_x() - press.first.client_x()).abs();
        let along = (event.client_y() - press.first.client_y()).abs();
        press.may_be_held &= across.max(along) <= SLIP;
        press.last = event.clone();
        drop(state);
        if across >= SWIPE.max(2 * along) {
            self.right_click(|press| press.may_be_swiped && is_own(press));
        }
    }

    fn up(self, event: &PointerEvent) {
        let mut state = self.0.write_value();
        state.down.retain(|press| press.first.pointer_id() != event.pointer_id());
        state.spent_until = state.spent_until.min(event.time_stamp() + CLICK_FOLLOWS);
    }

    fn right_click(self, which: impl Fn(&Press) -> bool) {
        let target = self.0.write_value().down.iter_mut().find(|press| which(press)).map(|press| {
            (press.may_be_held, press.may_be_swiped) = (false, false);
            press.target.clone()
        });
        let init = MouseEventInit::new();
        init.set_bubbles(true);
        init.set_cancelable(true);
        let click = MouseEvent::new_with_mouse_event_init_dict("contextmenu", &init);
        // Where nothing takes a right click, a slow tap is still a tap.
        if target
            .zip(click.ok())
            .is_some_and(|(target, click)| target.dispatch_event(&click) == Ok(false))
        {
            self.0.write_value().spent_until = f64::INFINITY;
        }
    }
}
