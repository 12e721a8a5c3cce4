//! The screens come from markup at run time.

use super::go_to_the_pump;
use crate::support::programs::{AREA, Server};
use crate::support::window::Window;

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
