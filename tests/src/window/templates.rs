//! The screens come from markup at run time.

use super::{at_the_pump, go_to_the_pump};
use crate::support::manual_examples;
use crate::support::programs::{AREA, PUMP, Server};
use crate::support::window::{END, Window};

const F12: &str = "\u{e03c}";

#[test]
fn a_file_replaces_a_template_and_a_broken_one_shows_its_fault_in_its_place() {
    let server = Server::demo();
    let device = server.device("ana", AREA);
    let card = r#"<StackPanel>
        <TextBlock Text="Nameplate" />
        <TextBlock Text="{Binding PropertyItems[Rated flow].DisplayValue, TargetNullValue='none'}" />
        <ItemsControl ItemsSource="{Binding Properties.Groups}"
                      ItemTemplate="{Binding TemplateService[PropertyGroup]}" />
    </StackPanel>"#;
    device.file("templates/PropertyArea.xaml", card);
    device.file("templates/PropertyGroup.xaml", "<Grid>\n  <Blink />\n</Grid>");

    let window = Window::open(device.path());
    window.see_in(".details", "Nameplate\nnone");
    go_to_the_pump(&window);
    window.see_in(".details", "Nameplate\n700 m³/h");
    window.see_in(".details", "PropertyGroup.xaml:2:3: There is no element Blink");
}

#[test]
fn developer_mode_copies_a_default_and_reloads_what_is_saved_in_the_same_place() {
    let server = Server::demo();
    let (device, window) = at_the_pump(&server);
    window.click("nav button", "120 Raw water pumping");
    window.see_in("[data-template=ChildItem_Pump]", " bar");
    window.open_row("P-121");
    window.press("[type=search]", F12);
    window.click(".developer button", "ChildItem");
    window.see_in(".developer .members", "ClassName");
    window.tap("Copy to my template folder");
    window.see("is in your template folder");
    assert!(device.path().join("templates/ChildItem.xaml").is_file());

    device.file("templates/ChildItem_Valve.xaml", &manual_examples()[0]);
    window.see_in("[data-template=ChildItem_Valve]", "In service: Yes");
    device.file("templates/ChildItem_Valve.xaml", r#"<Label Text="{Binding Titel}" />"#);
    window.see_in(".developer .failures", "Titel");
    window.see_in(".details", "P-121");
}

#[test]
fn a_published_template_reaches_the_devices_and_a_class_or_an_object_chooses_it() {
    let server = Server::demo();
    let (_device, window) = at_the_pump(&server);
    for name in ["Plate", "Own"] {
        let file = server
            .admin
            .file(&format!("PropertyArea_{name}.xaml"), format!("<Label>{name} pane</Label>"));
        server.admin.run(&["template", "publish", &file]);
    }
    server.admin.run(&["template", "assign", "Pump", "PropertyArea", "PropertyArea_Plate"]);
    window.see_in(".details", "Plate pane");

    let ben = server.device("ben", PUMP);
    for (named, shown) in [("PropertyArea_Own", "Own pane"), ("Missing", "Rated flow")] {
        ben.run(&["set", PUMP, "PropertyAreaTemplate", named]);
        ben.run(&["sync"]);
        window.see_in(".details", shown);
    }
    window.menu("Settings");
    window.click(".tick", "Show an error where a template that an object names is missing");
    window.tap("Back");
    window.see_in(".details", "The template Missing is missing");
}

#[test]
fn a_template_can_neither_include_itself_nor_inject_anything() {
    let server = Server::demo();
    let device = server.device("ana", AREA);
    let attack = "<img src=x onerror=alert(1)>";
    device.run(&["set", PUMP, "Remarks", attack]);
    device.run(&["set", PUMP, "Tint", "red; position: fixed"]);
    let pane = r#"<StackPanel>
        <Label Text="{Binding Values[Remarks]}" Background="{Binding Values[Tint]}" />
        <Image Source="http://127.0.0.1:9/picture.png" />
        <ContentControl ContentTemplate="{Binding TemplateService[PropertyArea]}" />
    </StackPanel>"#;
    device.file("templates/UBIKPropertyArea.xaml", pane);
    let window = Window::open(device.path());
    go_to_the_pump(&window);
    window.see_in(".details", attack);
    window.see_in(".details", "UBIKPropertyArea.xaml:1:1: The template includes itself");
    let count =
        "return document.querySelectorAll('.details img[src], .details [style*=fixed]').length";
    assert_eq!(window.script(count, &[]), 0);
}

#[test]
fn a_templated_list_of_100_000_rows_builds_only_those_in_sight() {
    let server = Server::empty();
    let rows: String = (0..100_000).map(|row| format!("T{row:06},{row}\n")).collect();
    let table = server.admin.file("tags.csv", format!("Tag,Flow\n{rows}"));
    server.admin.run(&["import", &table, "--class", "Meter", "--under", "/Tags", "--key", "Tag"]);
    let device = server.device("ana", "/Tags");
    let card = r#"<Label Text="{Binding Values[Flow], StringFormat='flow {0}.'}" />"#;
    device.file("templates/ChildItem_Meter.xaml", card);

    let window = Window::open(device.path());
    window.open_row("Tags");
    window.see("flow 3.");
    window.press(".slot .row", END);
    window.see("flow 99999.");
    let count = "return document.querySelectorAll('[data-template=ChildItem_Meter]').length";
    assert!(window.script(count, &[]).as_u64().unwrap() < 40);
}
