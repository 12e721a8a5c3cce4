//! What bindings and commands do.

use walkdown_markup::Model;

use super::go_to_the_pump;
use crate::support::programs::{AREA, PASSWORD, PUMP, Program, Server};
use crate::support::window::Window;

/// The app at the pump, whose property pane is this markup.
fn showing(server: &Server, markup: &str) -> (Program, Window) {
    let device = server.device("ana", AREA);
    let pane = format!("<ScrollViewer><StackPanel>{markup}</StackPanel></ScrollViewer>");
    device.file("templates/PropertyArea.xaml", pane);
    let window = Window::open(device.path());
    go_to_the_pump(&window);
    (device, window)
}

fn input(name: &str) -> String {
    format!(".details input[aria-label='{name}']")
}

fn set_button(label: &str, pairs: [(&str, &str); 2]) -> String {
    let pairs =
        pairs.map(|(key, value)| format!(r#"<c:KeyValueParameter Key="{key}" Value="{value}" />"#));
    format!(
        r#"<Button Text="{label}" Command="{{Binding SetValueCommand}}"><Button.CommandParameter>
           <c:KeyValueList>{}</c:KeyValueList></Button.CommandParameter></Button>"#,
        pairs.concat()
    )
}

#[test]
fn traits_are_created_listed_edited_and_deleted() {
    let markup = r#"
        <Entry x:Name="Which" AutomationProperties.Name="Which" />
        <k:EvalExpression x:Name="Found" Context="{Binding ValueAccessors}" Expression="Context[Key]">
          <k:EvalExpressionParameter Name="Key" Value="{Binding Path=Text, Source={x:Reference Which}}" />
        </k:EvalExpression>
        <Entry AutomationProperties.Name="Found"
               Text="{Binding Result.Value, Source={x:Reference Found}, Mode=TwoWay, FallbackValue='?'}" />
        <Button Text="Drop"><Button.Behaviors><b:EventHandlerBehavior EventName="Clicked">
          <b:InvokeMethodAction TargetObject="{Binding Result, ElementName=Found}" MethodName="Delete" />
        </b:EventHandlerBehavior></Button.Behaviors></Button>
        <Label Text="{Binding TraitByName[Leak].Value, StringFormat='leak {0}', FallbackValue='no leak'}" />
        <Label Text="{Binding TraitByName[Speed].Value, FallbackValue='no such trait'}" />
        <Label Text="{Binding ValueAccessors[Speed].Value, StringFormat='{}{0:F1} rpm'}" />
        <k:SfListViewExt ItemsSource="{Binding Content.Traits}"><k:SfListViewExt.ItemTemplate>
          <DataTemplate><Label Text="{Binding Name, StringFormat='has {0}'}" /></DataTemplate>
        </k:SfListViewExt.ItemTemplate></k:SfListViewExt>"#;
    let buttons = set_button("Note", [("Name", "Leak"), ("Value", "slight")])
        + &*set_button(
            "Slow",
            [("PropertyName", "{Binding Text, ElementName=Which}"), ("PropertyValue", "12")],
        );
    let server = Server::demo();
    let (device, window) = showing(&server, &(buttons + markup));
    window.see_in(".details", "no leak\nno such trait\n985.0 rpm");
    window.tap("Note");
    window.see_in(".details", "has Leak");

    window.fill(&input("Which"), "Speed");
    window.tap("Slow");
    window.see_in(".details", "12.0 rpm");
    window.fill(&input("Which"), "Leak");
    window.fill(&input("Found"), "severe\u{e007}");
    window.see_in(".details", "leak severe");
    assert_eq!(
        (device.run(&["show", PUMP])["traits"]["Leak"].take(), device.value(PUMP, "Speed")),
        ("severe".into(), 12.into())
    );
    window.tap("Drop");
    window.see_in(".details", "no leak");
}

#[test]
fn a_date_picker_shows_a_date_and_hands_it_to_a_command() {
    let markup = r#"
        <EvalExpression x:Name="Day" Context="{Binding}" Expression="Context.ValueAccessors['Seen']" />
        <DatePicker x:Name="Picker" Date="{Binding Result.Value, Source={x:Reference Day}}" Format="dd.MM.yyyy" />
        <Label Text="{Binding Values[Due], StringFormat='due {0:yyyy/MM}'}" />"#;
    let buttons = set_button("See", [("Name", "Seen"), ("Value", "2024-02-29")])
        + &*set_button("Take", [("Name", "Due"), ("Value", "{Binding Date, ElementName=Picker}")]);
    let server = Server::demo();
    let (device, window) = showing(&server, &(buttons + markup));
    window.click(".x-DatePicker button", "");
    window.tap("Today");
    window.tap("Take");
    window.see_in(".details", "due 2");
    window.tap("See");
    window.see_in(".details", "29.02.2024");
    window.tap("Take");
    window.see_in(".details", "due 2024/02");
    assert_eq!(device.run(&["show", PUMP])["traits"]["Due"], "2024-02-29");
}

#[test]
fn a_choice_in_a_combo_box_is_saved() {
    let markup = r#"<ComboBox SelectedItem="{Binding PropertyItems[Remarks].Value}" AutomationProperties.Name="State">
        <ComboBoxItem Content="Dry" /><ComboBoxItem Content="Wet" /></ComboBox>"#;
    let server = Server::demo();
    let (device, window) = showing(&server, markup);
    window.choose("State", "Wet");
    window.see_uncommitted(1);
    assert_eq!(device.value(PUMP, "Remarks"), "Wet");
}

#[test]
fn a_user_confirms_with_their_password_while_the_server_is_away() {
    let markup = r#"
        <TextBox x:Name="Who" Text="{Binding AppStatus.UserName}" />
        <PasswordBox x:Name="Secret" AutomationProperties.Name="Secret" />
        <Button Content="Sign" Command="{Binding CheckUserOfflineCommand}"
                DataContext="{Binding AuthenticationViewModel, Source={StaticResource Locator}}">
          <Button.CommandParameter><KeyValueList>
            <KeyValueParameter Key="Password" Value="{Binding Password, ElementName=Secret}" />
            <KeyValueParameter Key="UserName" Value="{Binding Text, ElementName=Who}" />
          </KeyValueList></Button.CommandParameter>
        </Button>
        <TextBlock Text="Signed" Visibility="{Binding AuthenticationViewModel.CheckUserOfflineSuccess,
            Source={StaticResource Locator}, Converter={StaticResource BoolToVisConverter}}" />"#;
    let mut server = Server::demo();
    let (_device, window) = showing(&server, markup);
    server.stop();
    window.fill(&input("Secret"), "guess");
    window.tap("Sign");
    window.see("The password is wrong");
    assert!(!window.text(".details").contains("Signed"));
    window.fill(&input("Secret"), PASSWORD);
    window.tap("Sign");
    window.see_in(".details", "Signed");
}

#[test]
fn bindings_lead_to_parents_and_linked_objects_and_a_suffix_is_not_optional() {
    let markup = r#"
        <Label Text="{Binding NextLevel.ParentLevel.Title, StringFormat='in {0}'}" />
        <Grid DataContext="{Binding PropertyItems[Measures].LinkedLevel}">
          <ItemsControl ItemsSource="{Binding Properties.AllItems}" />
        </Grid>
        <Grid>
          <Grid.Resources><t:ChildAreaTemplateSelector x:Key="Tiny" Suffix="Small" /></Grid.Resources>
          <ContentControl ContentTemplateSelector="{StaticResource Tiny}" />
        </Grid>"#;
    let server = Server::demo();
    let (_device, window) = showing(&server, markup);
    window.see_in(".details", "in 120 Raw water pumping");
    window.see_in(".details", "The template ChildAreaSmall is missing");
    window.open_row("PT-121");
    window.see_in(".details", "Rated flow: 700 m³/h");
}

#[test]
fn every_name_in_the_vocabulary_binds() {
    let starts = [
        (Model::Content, "Content"),
        (Model::Property, "PropertyItems[Speed]"),
        (Model::Properties, "Properties"),
        (Model::Group, "Properties.Groups[0]"),
        (Model::Children, "Children"),
        (Model::Link, "Drawings[0]"),
        (Model::AppStatus, "AppStatus"),
    ];
    let paths = starts.iter().flat_map(|(model, start)| {
        model.members().into_iter().map(move |(name, _)| format!("{start}.{name}"))
    });
    let label =
        |path| format!(r#"<Label Text="{{Binding {path}, FallbackValue='no {path};'}}" />"#);
    let server = Server::demo();
    let (_device, window) =
        showing(&server, &paths.chain(["Nonsense".into()]).map(label).collect::<String>());
    window.see_in(".details", "985");
    window.see_in(".details", ".pdf on page");
    let text = window.text(".details");
    assert_eq!(
        text.lines().filter(|line| line.ends_with(';')).collect::<Vec<_>>(),
        ["no Nonsense;"]
    );
}

#[test]
fn a_switch_and_a_bound_list_write_and_a_picture_shows() {
    let markup = r#"
      <Switch IsToggled="{Binding Values[Seal leaking]}" AutomationProperties.Name="Leak" />
      <Picker ItemsSource="{Binding PropertyItems[Condition].Choices}" SelectedItem="{Binding Values[Condition]}"
              AutomationProperties.Name="State" />
      <Label Text="{Binding Values[Motor current][L2], StringFormat='L2 {0} A'}" />
      <Image Source="Assets/dot.svg" />"#;
    let server = Server::demo();
    let (device, window) = showing(&server, markup);
    device.file(
        "templates/dot.svg",
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="17" height="9"/>"#,
    );
    device.run(&["set", PUMP, "Motor current[L2]", "8"]);
    window.click(&input("Leak"), "");
    window.choose("State", "3");
    window.see_uncommitted(3);
    window.see("L2 8 A");
    assert_eq!(
        (device.value(PUMP, "Seal leaking"), device.value(PUMP, "Condition")),
        (true.into(), 3.into())
    );
    window.click(".x-Image[src]", "");
    let is_decoded = "return document.querySelector('.x-Image').decode().then(() => true)";
    assert_eq!(window.script(is_decoded, &[]), true);
}
