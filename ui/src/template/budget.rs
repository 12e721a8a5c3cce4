//! Stops a template that would never let the window go on: one that multiplies itself, or whose
//! bindings feed each other. Work is counted until the event loop next gets a turn.

use std::cell::Cell;
use std::time::Duration;

use leptos::prelude::set_timeout;

const MAX_ELEMENTS: u32 = 30_000;
/// Enough to fill the screen, and quick to build.
const AT_ONCE: u32 = 1200;
const MAX_UPDATES: u32 = 200;

thread_local! {
    static TURN: Cell<u32> = const { Cell::new(0) };
    static TURN_ENDS: Cell<bool> = const { Cell::new(false) };
    static ELEMENTS: Cell<u32> = const { Cell::new(0) };
}

fn turn() -> u32 {
    if !TURN_ENDS.replace(true) {
        let next = || {
            TURN.set(TURN.get().wrapping_add(1));
            TURN_ENDS.set(false);
            ELEMENTS.set(0);
        };
        set_timeout(next, Duration::ZERO);
    }
    TURN.get()
}

pub(super) fn may_build() -> bool {
    turn();
    ELEMENTS.replace(ELEMENTS.get().saturating_add(1)) < MAX_ELEMENTS
}

/// Whether what can wait should.
pub(super) fn is_spent() -> bool {
    ELEMENTS.get() > AT_ONCE
}

/// Counts the updates of one binding.
#[derive(Default)]
pub(super) struct Updates(Cell<(u32, u32)>);

impl Updates {
    pub(super) fn may_run(&self) -> bool {
        let (now, (then, count)) = (turn(), self.0.get());
        let count = if now == then { count + 1 } else { 1 };
        self.0.set((now, count));
        count <= MAX_UPDATES
    }
}
