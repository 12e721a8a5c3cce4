//! The CSS that an attribute stands for.
//!
//! No text from a template or a value reaches CSS as it is: numbers are parsed, and words and
//! colours are matched. So neither can name a URL, end a rule, or leave its own box.

use crate::Attribute;

type Declarations = Vec<(&'static str, String)>;

/// `None` if the attribute is not about looks. A value that it does not take gives empty values,
/// which reset the properties.
pub fn css(attribute: Attribute, text: &str) -> Option<Declarations> {
    use Attribute::*;
    let text = text.trim();
    let one = |property, value: Option<String>| vec![(property, value.unwrap_or_default())];
    let word = |words: &[(&str, &str)]| {
        let found = words
            .iter()
            .find(|(names, _)| names.split(' ').any(|name| name.eq_ignore_ascii_case(text)));
        found.map(|(_, css)| (*css).to_owned())
    };
    let index =
        |offset: u16| text.parse::<u8>().ok().map(|index| (u16::from(index) + offset).to_string());
    let placement = || {
        word(&[
            ("Left Top Start", "start"),
            ("Center", "center"),
            ("Right Bottom End", "end"),
            ("Stretch Fill FillAndExpand", "stretch"),
        ])
    };
    let size = |property| one(property, pixels(text).or_else(|| word(&[("Auto", "auto")])));
    Some(match attribute {
        Background => one("background", colour(text)),
        Foreground => one("color", colour(text)),
        BorderBrush => one("border-color", colour(text)),
        BorderThickness => one("border-width", thickness(text, number)),
        CornerRadius => one(
            "border-radius",
            pixels(text.trim_start_matches("RoundRectangle").split(',').next().unwrap_or(""))
                .or_else(|| word(&[("Rectangle", "0"), ("Ellipse", "50%")])),
        ),
        Column => one("grid-column-start", index(1)),
        Row => one("grid-row-start", index(1)),
        ColumnSpan => one("grid-column-end", index(0).map(|count| format!("span {count}"))),
        RowSpan => one("grid-row-end", index(0).map(|count| format!("span {count}"))),
        ColumnDefinitions => one("grid-template-columns", tracks(text, "auto")),
        RowDefinitions => one("grid-template-rows", tracks(text, "max-content")),
        ColumnSpacing => one("column-gap", pixels(text)),
        RowSpacing => one("row-gap", pixels(text)),
        Spacing => one("gap", pixels(text)),
        Margin => one(
            "margin",
            thickness(text, |side| {
                side.trim().parse().ok().filter(|n: &f64| (-100.0..=10_000.0).contains(n))
            }),
        ),
        Padding => one("padding", thickness(text, number)),
        Width => size("width"),
        Height => size("height"),
        MinWidth => size("min-width"),
        MinHeight => size("min-height"),
        MaxWidth => size("max-width"),
        MaxHeight => size("max-height"),
        Opacity => one("opacity", number(text).map(|share| share.to_string())),
        // Which CSS property these are depends on the panel, so the style sheet picks them up.
        HorizontalAlignment => one("--across", placement()),
        VerticalAlignment => one("--down", placement()),
        FontSize => one(
            "font-size",
            pixels(text).or_else(|| {
                word(&[
                    ("Micro Caption Small", "13px"),
                    ("Default Body Medium", "15px"),
                    ("Large Subtitle", "18px"),
                    ("Title Header", "24px"),
                ])
            }),
        ),
        FontStyle => one("font-style", word(&[("Italic Oblique", "italic"), ("Normal", "normal")])),
        FontWeight if text == "Italic" => one("font-style", Some("italic".into())),
        FontWeight => one(
            "font-weight",
            word(&[
                ("Light", "300"),
                ("Normal None", "400"),
                ("Medium", "500"),
                ("SemiBold", "600"),
                ("Bold ExtraBold Black", "700"),
            ]),
        ),
        TextAlignment => one("text-align", placement()),
        TextTransform => one(
            "text-transform",
            word(&[
                ("Uppercase", "uppercase"),
                ("Lowercase", "lowercase"),
                ("None Default", "none"),
            ]),
        ),
        TextWrapping => {
            let lines = word(&[
                ("Wrap WordWrap WrapWholeWords CharacterWrap None", "normal"),
                ("NoWrap TailTruncation CharacterEllipsis WordEllipsis", "nowrap"),
            ]);
            let clipped = |css: &str| {
                if lines.as_deref() == Some("nowrap") { css.to_owned() } else { String::new() }
            };
            vec![
                ("overflow", clipped("hidden")),
                ("text-overflow", clipped("ellipsis")),
                ("white-space", lines.unwrap_or_default()),
            ]
        }
        MaxLines => {
            let with = |css: &str| index(0).map(|_| css.to_owned()).unwrap_or_default();
            let lines = ("-webkit-line-clamp", index(0).unwrap_or_default());
            vec![
                lines,
                ("display", with("-webkit-box")),
                ("-webkit-box-orient", with("vertical")),
                ("overflow", with("hidden")),
            ]
        }
        _ => return None,
    })
}

/// A size from 0 to 10,000.
pub fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number| (0.0..=10_000.0).contains(number))
}

fn pixels(text: &str) -> Option<String> {
    number(text).map(|number| format!("{number}px"))
}

/// XAML gives left, top, right and bottom, or horizontal and vertical.
fn thickness(text: &str, read: fn(&str) -> Option<f64>) -> Option<String> {
    let sides: Vec<f64> =
        text.split([',', ' ']).filter(|side| !side.is_empty()).map(read).collect::<Option<_>>()?;
    match sides[..] {
        [all] => Some(format!("{all}px")),
        [x, y] => Some(format!("{y}px {x}px")),
        [left, top, right, bottom] => Some(format!("{top}px {right}px {bottom}px {left}px")),
        _ => None,
    }
}

fn tracks(text: &str, auto: &str) -> Option<String> {
    let track = |text: &str| match text.trim().strip_suffix('*') {
        Some("") => Some("minmax(0, 100fr)".into()),
        // CSS leaves room unused where shares add up to less than one, and XAML does not.
        Some(share) => number(share).map(|share| format!("minmax(0, {}fr)", share * 100.0)),
        None if text.trim().eq_ignore_ascii_case("auto") => Some(auto.into()),
        None => pixels(text),
    };
    let tracks = text.split(',').take(256).map(track).collect::<Option<Vec<String>>>()?;
    Some(tracks.join(" "))
}

/// A name, or hexadecimal digits with the alpha first, as XAML has it.
fn colour(text: &str) -> Option<String> {
    match text.strip_prefix('#') {
        Some(hex) if hex.bytes().all(|digit| digit.is_ascii_hexdigit()) => match hex.len() {
            3 | 6 => Some(text.into()),
            4 | 8 => Some(format!("#{}{}", &hex[hex.len() / 4..], &hex[..hex.len() / 4])),
            _ => None,
        },
        _ => (text.len() <= 24 && text.bytes().all(|letter| letter.is_ascii_alphabetic()))
            .then(|| text.to_lowercase()),
    }
}
