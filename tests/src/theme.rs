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
    let css = std::fs::read_to_string(repository("ui/static/tokens.css")).unwrap();
    let (light, dark) = css.split_once("@media").unwrap();
    for theme in [light, dark] {
        let tokens =
            theme.lines().filter_map(|line| line.trim().strip_prefix("--")?.split_once(": #"));
        let colours: HashMap<&str, f64> =
            tokens.map(|(name, hex)| (name, luminance(hex))).collect();
        let check = |front: &str, back: &str, least: f64| {
            let (a, b) = (colours[front] + 0.05, colours[back] + 0.05);
            assert!((a / b).max(b / a) >= least, "{front} on {back}");
        };
        for back in ["page", "surface", "accent-soft"] {
            for front in ["text", "muted", "accent", "good", "warn", "bad"] {
                check(front, back, 4.5);
            }
            check("outline", back, 3.0);
        }
        for status in ["good", "warn", "bad"] {
            check(status, &format!("{status}-soft"), 4.5);
        }
        check("on-accent", "accent", 4.5);
    }
}
