//! The checker, publishing, and the manual.

use walkdown_markup::{Attribute, Converter, DEFAULT_TEMPLATES, Kind, Model, Selector};

use crate::support::programs::{Program, Server};
use crate::support::{manual_examples, repository};

#[test]
fn the_manual_names_all_that_a_template_can_use() {
    let manual = std::fs::read_to_string(repository("docs/templates.md")).unwrap();
    let members = Model::NAMED.into_iter().flat_map(Model::members).chain(Model::GLOBAL);
    let names = (Kind::ALL.iter().flat_map(|kind| kind.names()).copied())
        .chain(Attribute::ALL.iter().flat_map(|attribute| attribute.names()).copied())
        .chain(Converter::NAMES.iter().flat_map(|(_, names)| *names).copied())
        .chain(DEFAULT_TEMPLATES.iter().map(|(name, _)| *name))
        .chain(members.map(|(name, _)| name))
        .chain(Selector::tags());
    let missing: Vec<_> = names.filter(|name| !manual.contains(&format!("`{name}`"))).collect();
    assert_eq!(missing, [""; 0]);
}

#[test]
fn the_manuals_examples_pass_the_checker() {
    let device = Server::demo().logged_in("ana");
    assert_eq!(manual_examples().len(), 2);
    for example in manual_examples() {
        let file = device.file("ChildItem_Valve.xaml", example);
        assert_eq!(device.run(&["template", "check", &file]), serde_json::json!([]));
    }
}

#[test]
fn the_checker_names_the_place_and_what_was_meant() {
    let (device, stranger) = (Server::demo().logged_in("ana"), Program::device());
    let check = |device: &Program, markup: &str| {
        let file = device.file("ChildItem.xaml", format!("<Grid>\n  {markup}\n</Grid>"));
        let output = device.command(&["template", "check", &file]).output().unwrap();
        (output.status.code(), String::from_utf8(output.stderr).unwrap())
    };
    let misspelt_property = r#"<Label Text="{Binding PropertyItems[Sped].Value}" />"#;
    for (markup, meant) in [
        ("<TextBlok />", "TextBlock"),
        (r#"<Label FontSiz="3" />"#, "FontSize"),
        (r#"<Label Text="{Binding Titel}" />"#, "Title"),
        (misspelt_property, "Speed"),
    ] {
        let (_, message) = check(&device, markup);
        assert!(message.contains("ChildItem.xaml:2:"), "{message}");
        assert!(message.contains(&format!("id you mean {meant}?")), "{message}");
    }
    assert_eq!(check(&device, "<TextBlok />").0, Some(1));
    assert_eq!(check(&device, r#"<Label FontSiz="3" />"#).0, Some(0));
    assert_eq!(check(&stranger, misspelt_property), (Some(0), String::new()));
}

#[test]
fn a_broken_template_is_not_published_and_nor_are_those_given_with_it() {
    let server = Server::empty();
    let good = server.admin.file("ChildItem.xaml", "<Grid />");
    let bad = server.admin.file("RootItem.xaml", "<Grid>");
    server.admin.attempt(&["template", "publish", &good, &bad]).assert_fails(1, "RootItem.xaml:1:");
    assert_eq!(server.admin.run(&["template", "list"]), serde_json::json!([]));
}
