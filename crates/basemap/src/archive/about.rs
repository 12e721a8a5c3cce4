//! What an archive says of itself, made safe to use.

const MAX_ATTRIBUTION_CHARS: usize = 500;

#[derive(Clone, Debug, PartialEq)]
pub struct About {
    pub min_zoom: u8,
    pub max_zoom: u8,
    /// West, south, east and north. Across the date line, west is the greater.
    pub bounds: Option<[f64; 4]>,
    /// Plain text.
    pub attribution: Option<String>,
}

/// Writers that know no bounds leave zeros, and some round past the edge of the world.
pub(super) fn bounds([west, south, east, north]: [f64; 4]) -> Option<[f64; 4]> {
    let within =
        |edge: f64, degrees: f64| (degrees.abs() <= edge + 1.0).then(|| degrees.clamp(-edge, edge));
    let bounds =
        [within(180.0, west)?, within(90.0, south)?, within(180.0, east)?, within(90.0, north)?];
    (west != east && south < north).then_some(bounds)
}

pub(super) fn attribution(html: &str) -> Option<String> {
    let mut pieces = html.split('<');
    let mut text = pieces.next()?.to_owned();
    for piece in pieces {
        let is_tag = piece.starts_with(|c: char| c.is_ascii_alphabetic() || "/!".contains(c));
        let Some((tag, after)) = piece.split_once('>').filter(|_| is_tag) else {
            text.extend(["<", piece]);
            continue;
        };
        let name = tag.split([' ', '/']).next().unwrap_or_default();
        match name.to_ascii_lowercase().as_str() {
            "script" | "style" => {}
            "br" | "p" | "div" | "li" => text.extend([" ", after]),
            _ => text.push_str(after),
        }
    }
    let text = html_escape::decode_html_entities(&text).replace(char::is_control, " ");
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    (!text.is_empty()).then(|| text.chars().take(MAX_ATTRIBUTION_CHARS).collect())
}
