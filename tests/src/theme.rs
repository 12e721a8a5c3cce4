//! The colours of both themes.

use std::collections::HashMap;

use crate::support::repository;

fn luminance(hex: &str) -> f64 {
    let channel = |at: usize| {
        let value = f64::from(u8::from_str_radix(&hex[at..at + 2], 16).unwrap()) / 255.0;
        if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
    };
    0.2126 * channel(0) + 0.7152 * channel(2) + 0.0722 * channel(4)
}

#[test]
fn both_themes_meet_wcag_aa() {
    let markup = std::fs::read_to_string(repository("xaml-like-templates/Theme.xaml")).unwrap();
    for shade in [" Color=\"#", " Dark=\"#"] {
        let colour = |line| {
            let name = str::split_once(line, "x:Key=\"")?.1.split_once("Color\"")?.0;
            Some((name, luminance(line.split_once(shade)?.1)))
        };
        let colours: HashMap<&str, f64> = markup.lines().filter_map(colour).collect();
        let check = |front: &str, back: &str, least: f64| {
            let (a, b) = (colours[front] + 0.05, colours[back] + 0.05);
            assert!((a / b).max(b / a) >= least, "{front} on {back}");
        };
        for back in ["Page", "Surface", "AccentSoft"] {
            for front in ["Text", "Muted", "Accent", "Good", "Warn", "Bad"] {
                check(front, back, 4.5);
            }
            check("Outline", back, 3.0);
        }
        for status in ["Good", "Warn", "Bad"] {
            check(status, &format!("{status}Soft"), 4.5);
        }
        check("OnAccent", "Accent", 4.5);
    }
}
