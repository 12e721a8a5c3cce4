//! A technician's day, by touch alone.

use serde_json::json;

use super::marking::saved;
use super::open_document;
use super::scanning::camera_sees;
use super::work::{answer, confirm, measure, see_result};
use crate::support::pictures::turned_pages;
use crate::support::programs::{AREA, PUMP, Server};
use crate::support::window::Window;

fn work_a_day(screen: [u32; 2]) {
    let mut server = Server::demo();
    let (ben, package) = (server.device("ben", AREA), format!("{PUMP}/Seal check"));
    ben.run(&["create", PUMP, "--class", "Work package", "--name", "Seal check"]);
    for (class, name) in [
        ("Measurement task", "1 Vibration"),
        ("Picture task", "2 Seal"),
        ("Signature task", "3 Fitter"),
    ] {
        ben.run(&["create", &package, "--class", class, "--name", name]);
    }
    ben.run(&["set", &package, "Assigned to", "ana"]);
    ben.run(&["set", &package, "Due", "2000-01-01"]);
    ben.run(&["set", &format!("{package}/1 Vibration"), "Writes to", "Vibration"]);
    let plan = ben.attach(PUMP, &ben.file("plan.pdf", turned_pages("")));
    ben.run(&["sync"]);

    let ana = server.logged_in("ana");
    let (_ui, window) = Window::tablet(&ana, screen, &[&camera_sees(&ana, "RWP12100")]);
    window.see("100 Raw water intake");
    window.script("addEventListener('pointerdown', e => (window.pointers ??= new Set()).add(e.pointerType), true)", &[]);
    window.menu("My work");
    window.see_in(".entries li:first-child", "Seal check");
    window.click(".entries li:first-child button", "Take offline");
    window.see_in(".entries li:first-child", "On this device");
    server.stop();
    window.see("No connection");

    window.tap("Scan");
    window.see_in(".details", "Raw water pump 1");
    open_document(&window, "plan.pdf");
    window.tap("Mark up");
    window.click(".tools button", "Pen");
    window.stroke(".surface", "", &[(-80.0, -120.0), (0.0, -90.0), (80.0, -130.0)]);
    saved(&ana, &plan, |marks| marks.len() == 1);

    window.menu("My work");
    window.see("Only this device was searched");
    window.tap("Seal check");
    measure(&window, "1", "2.4");
    see_result(&window, "1", "2.4");
    answer(&window, "2", "Take a photo");
    window.tap("Take it");
    window.until("one('.tasks .photos img')?.naturalWidth");
    answer(&window, "2", "Done");
    answer(&window, "3", "Sign");
    window.stroke(".pad", "", &[(-100.0, 20.0), (-20.0, -30.0), (90.0, 30.0)]);
    window.click("dialog button:enabled", "Save");
    window.see_no("dialog");
    confirm(&window, "Seal check");

    server.start();
    window.tap("Commit");
    window.see("Committed");
    assert_eq!(window.script("return [...pointers]", &[]), json!(["touch"]));
    assert_eq!(ana.run(&["changes"]), json!([]));
    ben.run(&["sync"]);
    let status = &ben.run(&["show", &package])["status"];
    assert_eq!([&status["progress"], &status["confirmed"]], [100.0, 100.0]);
    assert_eq!(ben.value(PUMP, "Vibration"), 2.4);
    assert_eq!(ben.marks(&plan)[0]["author"], "ana");
    let photo = ben.run(&["ls", &format!("{package}/2 Seal")])[0]["id"].clone();
    ben.run(&["document", "save", photo.as_str().unwrap(), &ben.at("seal.jpg")]);
    assert_eq!(image::open(ben.at("seal.jpg")).unwrap().width(), 1280);
}

#[test]
fn a_technician_works_a_day_on_a_tablet() {
    work_a_day([800, 1280]);
}

#[test]
fn a_technician_works_a_day_on_a_phone() {
    work_a_day([390, 844]);
}
