//! Tests in the real window.

mod bindings;
mod browsing;
mod conflicts;
mod day;
mod desktop;
mod devices;
mod documents;
mod editing;
mod languages;
mod lists;
mod map;
mod marking;
mod offline;
mod pace;
mod rules;
mod scanning;
mod screenshots;
mod starting;
mod story;
mod structure;
mod tables;
mod tablet;
mod templates;
mod tour;
mod types;
mod viewing;
mod work;

use crate::support::programs::{AREA, Program, Server};
use crate::support::window::Window;

/// The app on a device that has the demo's first area offline, with the pump P-121 open.
fn at_the_pump(server: &Server) -> (Program, Window) {
    let device = server.device("ana", AREA);
    let window = Window::open(device.path());
    go_to_the_pump(&window);
    (device, window)
}

fn go_to_the_pump(window: &Window) {
    for name in ["100 Raw water intake", "120 Raw water pumping", "P-121"] {
        window.open_row(name);
    }
    window.see_in(".breadcrumb li:last-child", "P-121");
}

/// Opens one of the open object's documents, and waits until its first page is drawn.
fn open_document(window: &Window, name: &str) {
    // Until then, the tab would be that of the object before.
    window.until(&format!("one('.details').textContent.includes('{name}')"));
    crate::support::eventually(|| {
        window.click("[role=tab]:nth-child(2)", "");
        window
            .text("[role=tab][aria-selected=true]")
            .contains("Documents")
            .then_some(())
            .ok_or("the tab does not open".into())
    });
    window.click(".details button", name);
    window.see_drawn();
}
