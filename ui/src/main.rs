//! The Walkdown UI. It knows `api`, and nothing of what hosts it.

#[macro_use]
mod language;

mod actions;
mod app;
mod choices;
mod controls;
mod developer;
mod documents;
mod editors;
mod format;
mod lifecycle;
mod listen;
mod live;
mod load;
mod map;
mod models;
mod pages;
mod popups;
mod presses;
mod route;
mod saves;
mod scanning;
mod sensors;
mod services;
mod tables;
mod tablet;
mod task;
mod template;
mod time;
mod toast;
mod transport;
mod viewer;
mod welcome;
mod work;
mod workspace;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(app::App);
}
