//! Takes the pictures in `docs/images`.

use super::go_to_the_pump;
use crate::support::programs::{AREA, PUMP, Program, STATION, Server};
use crate::support::repository;
use crate::support::window::Window;

fn take(window: &Window, name: &str) {
    window.script("document.activeElement.blur()", &[]);
    // Scroll bars fade out.
    std::thread::sleep(std::time::Duration::from_millis(1500));
    window.screenshot(&repository(&format!("docs/images/{name}.png")));
}

#[test]
#[ignore = "writes into the repository; `cargo xtask screenshots` runs it"]
fn take_the_pictures_of_the_manual() {
    let fresh = Program::device();
    let window = Window::open(fresh.path());
    window.see("Try the demo plant");
    window.resize(800, 560);
    take(&window, "welcome");

    let server = Server::demo();
    let device = server.device("ana", AREA);
    let window = Window::open(device.path());
    go_to_the_pump(&window);
    window.enter("Vibration", "5.2");
    window.see_uncommitted(1);
    take(&window, "desktop");
    window.resize(800, 1000);
    take(&window, "tablet");
    drop(window);

    let window = Window::open_with(device.path(), &[("GTK_THEME", "Adwaita:dark")]);
    go_to_the_pump(&window);
    window.resize(390, 844);
    window.tap("Details");
    window.see("Saved");
    take(&window, "phone");
    drop(window);

    let reader = server.device("ben", AREA);
    let marks = serde_json::json!([
        { "page": 1, "kind": "cloud", "points": [[520, 262], [725, 335]] },
        { "page": 1, "kind": "arrow", "points": [[850, 205], [735, 268]] },
        { "page": 1, "kind": "text", "points": [[856, 180]], "width": 3, "text": "As built, the valve is\nbefore the check valve" },
        { "page": 1, "kind": "highlighter", "points": [[175, 470], [340, 470]], "width": 18, "color": "#ffc800" },
    ]);
    reader.add_marks(&format!("{STATION}/P&ID 120 Raw water pumping.pdf"), marks);
    let window = Window::open(reader.path());
    window.open_row("100 Raw water intake");
    window.open_row("120 Raw water pumping");
    super::open_document(&window, "P&ID 120 Raw water pumping.pdf");
    window.tap("Mark up");
    window.tap("Side panel");
    take(&window, "viewer");
    drop(window);

    let walker = server.device("ben", "/");
    let window = Window::open(walker.path());
    go_to_the_pump(&window);
    window.wedge("geo:52.37152,-2.33975;u=4");
    window.see("Your position is set");
    window.tap("Show on the map");
    window.until("one('.pin') && one('.map[aria-busy=false]') && !one('.toast')");
    take(&window, "map");
    window.resize(800, 900);
    window.tap("My work");
    window.tap("Overhaul of P-124");
    window.tap("Done");
    window.see("Waits for 1.2");
    window.until("one('.task[data-state=finished]')");
    take(&window, "work");
    drop(window);

    let ben = server.device("ben", PUMP);
    ben.run(&["set", PUMP, "Vibration", "2.9"]);
    ben.run(&["sync"]);
    device.run(&["sync"]);
    device.run(&["set", PUMP, "Remarks", "Coupling guard is loose"]);
    let window = Window::open(device.path());
    window.click(".indicator", "");
    window.resize(1000, 480);
    window.see("Keep mine");
    take(&window, "changes");
}
