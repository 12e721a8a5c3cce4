//! Adding and revising documents in the real window.

use std::os::unix::fs::PermissionsExt;

use serde_json::json;

use super::{at_the_pump, go_to_the_pump, open_document};
use crate::support::eventually;
use crate::support::programs::{AREA, PUMP, Server};
use crate::support::window::{ENTER, Window};

#[test]
fn documents_come_by_picker_drop_and_link_and_a_photo_is_cropped_and_turned() {
    let server = Server::demo();
    let (ana, window) = at_the_pump(&server);
    image::RgbImage::from_fn(400, 200, |x, _| [if x < 200 { 255 } else { 0 }, 0, 0].into())
        .save(ana.at("photo.png"))
        .unwrap();
    window.tap("Documents (0)");
    window.press(".x-DocumentAdder input", &ana.at("photo.png"));
    window.see("Documents (1)");
    let drop = "const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File(['text'], 'notes.txt'));
                document.querySelector('.details .tab-bar').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))";
    window.script(drop, &[]);
    window.see("Documents (2)");
    window.tap("Add a link");
    window.fill("[name=link]", &format!("https://example.org/pump{ENTER}"));
    window.see("Documents (3)");
    for (layout, style) in
        [("List", "LabelButton"), ("One at a time", "DocumentTile"), ("Gallery", "DocumentTile")]
    {
        window.click(".details button", layout);
        window.until(&format!("all('[data-style={style}] .x-DocumentPreview').length == 3 && one('.x-DocumentPreview img')?.naturalWidth"));
    }

    ana.add_marks(
        &format!("{PUMP}/photo.png"),
        json!([{ "page": 1, "kind": "line", "points": [[110, 60], [120, 60]] }]),
    );
    open_document(&window, "photo.png");
    window.choose("Zoom", "100\u{a0}%");
    window.tap("Export and more");
    window.tap("Crop");
    window.draw(".paper", &[(-100.0, -50.0), (200.0, 50.0)]);
    window.tap("Crop");
    window.until("one('.paper')?.offsetWidth == 300");
    window.tap("Export and more");
    window.tap("Turn right");
    window.until("one('.paper')?.offsetWidth == 100");
    window.tap("Export and more");
    window.tap("Export as an image");
    window.see("photo marked.png");
    let turned = image::open(ana.at("exports/photo marked.png")).unwrap().into_rgb8();
    assert_eq!(
        (turned.dimensions(), turned.get_pixel(50, 90)[0], turned.get_pixel(50, 110)[0]),
        ((100, 300), 255, 0)
    );
    assert_eq!(ana.revisions(&format!("{PUMP}/photo.png")), ["1", "2", "3"]);
    let start: [f64; 2] = serde_json::from_value(
        ana.marks(&format!("{PUMP}/photo.png"))[0]["mark"]["points"][0].clone(),
    )
    .unwrap();
    assert_eq!(start.map(|at| (at / 5.0).round() * 5.0), [90.0, 10.0]);
}

#[test]
fn what_another_app_saves_becomes_a_revision_and_no_program_is_launched() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let log = ana.attach(PUMP, &ana.file("log.txt", "first\n"));
    ana.attach(PUMP, &ana.file("tool.sh", "echo"));
    ana.attach(PUMP, &ana.file("tool.txt", "#!/bin/sh"));
    ana.run(&["sync"]);
    // It stands in for the desktop's opener and an editor.
    let opener = ana.file(
        "bin/xdg-open",
        format!("#!/bin/sh\necho \"$1\" >> '{}'\necho second >> \"$1\"\n", ana.at("opened")),
    );
    std::fs::set_permissions(opener, PermissionsExt::from_mode(0o755)).unwrap();
    let path = format!("{}:{}", ana.at("bin"), std::env::var("PATH").unwrap());
    let window = Window::open_with(ana.path(), &[("PATH", &path)]);
    go_to_the_pump(&window);
    window.tap("Documents (3)");
    for name in ["tool.sh", "tool.txt"] {
        window.click(".details button", name);
        window.tap("Open in another app");
        window.see(&format!("{name} is not of a type that is safe"));
        window.tap("Back");
    }
    window.click(".details button", "log.txt");
    window.tap("Open in another app");
    window.see_uncommitted(1);
    ana.run(&["document", "save", &log, &ana.at("copy")]);
    assert_eq!(std::fs::read_to_string(ana.at("copy")).unwrap(), "first\nsecond\n");
    window.action("Revert this object");
    window.see_no(".indicator");
    assert_eq!(ana.revisions(&log), ["1"]);

    // What is saved while the app is closed is not lost.
    drop(window);
    let opened = std::fs::read_to_string(ana.at("opened")).unwrap();
    assert_eq!(opened.lines().count(), 1);
    std::fs::write(opened.trim(), "third").unwrap();
    let _window = Window::open(ana.path());
    eventually(|| (ana.run(&["changes"]) != json!([])).then_some(()).ok_or("no revision".into()));
}
