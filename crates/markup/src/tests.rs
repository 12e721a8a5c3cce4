use jiff::civil::date;

use super::*;

const GERMAN: Locale = Locale { decimal: ',', thousands: Some('.'), ..Locale::PLAIN };

fn faults(source: &str) -> Vec<String> {
    let properties = ["Vibration".to_owned()];
    check("ChildItem_Pump", source, None, Some(&properties))
        .iter()
        .map(ToString::to_string)
        .collect()
}

fn evaluate(text: &str) -> String {
    let context = Data::Pairs(
        [("Flow".into(), Data::Number(12.5)), ("Tags".into(), vec!["a".into(), "b".into()].into())]
            .into(),
    );
    let variable = |name: &str| if name == "Context" { context.clone() } else { "Flow".into() };
    Expression::parse(text)
        .map_or_else(|fault| fault, |expression| expression.evaluate(&variable).plain())
}

#[test]
fn the_default_templates_have_no_faults() {
    for (name, source) in DEFAULT_TEMPLATES {
        assert_eq!(check(name, source, None, None), [], "{name}");
    }
}

#[test]
fn a_fault_names_its_place_and_what_was_meant() {
    let cases = [
        (
            "<Grid>\n  <TextBlok/>\n</Grid>",
            "2:3: There is no element TextBlok; did you mean TextBlock?",
        ),
        (
            "<Label\n   Txet='a'/>",
            "2:4: warning: Label has no attribute Txet, so it is ignored; did you mean Text?",
        ),
        (
            "<Label Text='{Binding Titel}'/>",
            "1:8: There is no Titel to bind to here; did you mean Title?",
        ),
        (
            "<Label Text='{Binding PropertyItems[Vibration].Unti}'/>",
            "1:8: There is no Unti to bind to here; did you mean Unit?",
        ),
        (
            "<Label Text='{Binding PropertyItems[Vibraton]}'/>",
            "1:8: The project has no property Vibraton; did you mean Vibration?",
        ),
        (
            "<Label Style='{StaticResource Captoin}'/>",
            "1:8: There is no resource Captoin; did you mean Caption?",
        ),
        (
            "<Label Text='{Binding Title, Mod=OneWay}'/>",
            "1:8: A Binding takes no Mod; did you mean Mode?",
        ),
        ("<Label Margin='wide'/>", "1:8: warning: Margin cannot be “wide”, so it is ignored"),
        ("<Grid>\n<Border>", "2:1: Border is never closed"),
        ("<Icon Symbol='{Binding A'/>", "1:7: A { is never closed"),
        (
            "<ContentControl ContentTemplate='{Binding TemplateService[UBIKChildItem_Pump]}'/>",
            "1:1: The template includes itself",
        ),
    ];
    for (source, expected) in cases {
        assert_eq!(faults(source), [expected]);
    }
}

#[test]
fn one_fault_hides_no_other() {
    assert_eq!(faults("<Grid><Blink/><Label Text='{Binding Titel}'/><Marquee/></Grid>").len(), 3);
}

#[test]
fn the_items_of_a_list_are_checked_as_what_they_are() {
    let list = |path| {
        format!(
            "<ListView ItemsSource='{{Binding Content.Traits}}'><ListView.ItemTemplate><DataTemplate><Label Text='{{Binding {path}}}'/></DataTemplate></ListView.ItemTemplate></ListView>"
        )
    };
    assert!(faults(&list("DisplayValue")).is_empty());
    assert_eq!(faults(&list("Title")).len(), 1);
}

#[test]
fn entities_depth_and_size_are_refused() {
    assert!(faults("<!DOCTYPE a [<!ENTITY b 'c'>]><Label Text='&b;'/>")[0].contains("DOCTYPE"));
    assert!(faults(&"<Grid>".repeat(200))[0].contains("128 levels"));
    assert!(faults(&" ".repeat(MAX_TEMPLATE_BYTES + 1))[0].contains("2 MiB"));
}

#[test]
fn a_file_reads_the_same_in_any_encoding() {
    let source = "<?xml version='1.0' encoding='iso-8859-1'?><TextBlock Text='Größe'/>";
    let marked = format!("\u{feff}{source}");
    let files: [Vec<u8>; 4] = [
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        source.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        source.chars().map(|latin| latin as u8).collect(),
        marked.into(),
    ];
    files.iter().for_each(|file| assert_eq!(decode(file).unwrap(), source));
}

#[test]
fn a_binding_takes_nested_extensions_and_any_property_name() {
    let text = "{Binding Values[No. 1, a=b].Unit, Source={x:Reference Box}, StringFormat='{}{0:N1}, about', Mode=TwoWay}";
    let expected = Binding {
        path: ["Values", "No. 1, a=b", "Unit"].map(String::from).into(),
        source: Source::Element("Box".into()),
        format: Some("{0:N1}, about".into()),
        mode: Some(BindingMode::TwoWay),
        ..Binding::default()
    };
    assert_eq!(Member::parse(text), Ok(Member::Binding(expected.into())));
}

#[test]
fn formats_follow_dotnet_and_the_locale() {
    let cases = [
        ("F1", 2.25, "2,3"),
        ("{0:N2} bar", -1234.5, "-1.234,50 bar"),
        ("#.###", 0.5, ",5"),
        ("0.#", 3.0, "3"),
        ("#,##0.00", 1e6, "1.000.000,00"),
        ("P0", 0.85, "85 %"),
        ("D3", 7.0, "007"),
        ("0.0;(0.0);'none'", -2.0, "(2,0)"),
        ("0.0;(0.0);'none'", 0.0, "none"),
        ("0.0 '% of 10'", 4.0, "4,0 % of 10"),
        ("0.00E+00", 12345.0, "1,23E+04"),
        (".00", 0.5, ",50"),
    ];
    for (pattern, number, expected) in cases {
        assert_eq!(format(pattern, &Data::Number(number), GERMAN), expected);
    }
    assert_eq!(
        format("Due {0:dd.MM.yyyy}", &Data::Date(date(2026, 3, 1)), GERMAN),
        "Due 01.03.2026"
    );
}

#[test]
fn expressions_compute_and_cannot_act() {
    assert_eq!(evaluate("Context[P0] * 2 + -1 - 2 - 3"), "19");
    assert_eq!(
        evaluate("Context.Flow > 10 && !false ? 'high ' + Context.Tags[1] : 'low'"),
        "high b"
    );
    assert_eq!(evaluate("Context.Missing?.Value ?? 1 / 0 ?? Context.Tags.Count"), "2");
    assert_eq!(evaluate("Context.Delete()"), "An expression cannot call methods");
    assert_eq!(evaluate("P0 = 1"), "An expression cannot hold =");
    assert!(evaluate(&"(".repeat(100_000)).contains("at most 256 parts"));
}

/// Repeats, drops and replaces pieces of sound input.
fn mangled(random: &mut fastrand::Rng, sound: &str) -> String {
    let signs: Vec<char> = "<>{}[]()'\"&=,.:?!*#-/ 0é\u{0}".chars().collect();
    let mut letters: Vec<char> = sound.chars().collect();
    for _ in 0..random.usize(1..4) {
        let at = random.usize(..letters.len());
        let piece = at..(at + random.usize(..12)).min(letters.len() - 1).max(at);
        let new = match random.u8(..3) {
            0 => letters[piece.clone()].repeat(random.usize(..40)),
            1 => vec![*random.choice(&signs).unwrap(); random.usize(1..3)],
            _ => Vec::new(),
        };
        letters.splice(piece, new);
    }
    letters.into_iter().collect()
}

#[test]
fn mangled_bindings_expressions_and_formats_give_a_value_or_a_fault() {
    let mut random = fastrand::Rng::with_seed(4);
    let (mut sound, rounds) = ([0, 0], 20_000);
    for _ in 0..rounds {
        let binding = "{Binding A.B[c d].E, Converter={StaticResource F}, StringFormat='{0:#,##0.0#} x', Source={x:Reference G}}";
        sound[0] += usize::from(Member::parse(&mangled(&mut random, binding)).is_ok());
        let expression = mangled(
            &mut random,
            "(Context[P0] + 1.5) * -2 >= 3 || !Context.Tags[0] ? 'a' + P0 : null ?? 4 % 0",
        );
        sound[1] += usize::from(Expression::parse(&expression).is_ok());
        assert!(evaluate(&expression).len() <= 10_000);
        let value = [Data::Number(-1e300), Data::Number(0.004), Data::Date(date(2026, 3, 1))]
            [random.usize(..3)]
        .clone();
        assert!(
            format(&mangled(&mut random, "{0:#,##0.00%} {0:N15} {0:dd MMM yyyy}"), &value, GERMAN)
                .len()
                < 100_000
        );
    }
    // Both outcomes have to be common, or the test would try only one side.
    assert!(sound.iter().all(|count| (rounds / 20..rounds * 19 / 20).contains(count)), "{sound:?}");
}

#[test]
fn a_mangled_template_gives_faults_within_it() {
    let mut random = fastrand::Rng::with_seed(7);
    for (name, source) in
        DEFAULT_TEMPLATES.iter().filter(|(name, _)| *name != "Theme").cycle().take(600)
    {
        let source = mangled(&mut random, source);
        assert!(
            check(name, &source, None, None)
                .iter()
                .all(|fault| (1..=source.lines().count() + 1).contains(&fault.at.line))
        );
    }
}

#[test]
fn no_value_reaches_css_as_it_is() {
    let mut random = fastrand::Rng::with_seed(9);
    let attacks = [
        "red; position: fixed",
        "url(http://plant.example/a)",
        "#fff} body{display:none",
        "1, 2*, Auto",
        "var(--x)",
    ];
    for attack in attacks.iter().cycle().take(2000) {
        let text = if random.bool() { mangled(&mut random, attack) } else { (*attack).to_owned() };
        for (_, value) in
            Attribute::ALL.iter().filter_map(|attribute| css(*attribute, &text)).flatten()
        {
            assert!(
                !value
                    .replace("minmax(", "")
                    .contains([';', '{', '}', '(', ':', '/', '\\', '"', '\'']),
                "{text} gave {value}"
            );
        }
    }
    assert_eq!(
        css(Attribute::Background, "#80FF0000"),
        Some(vec![("background", "#FF000080".into())])
    );
}
