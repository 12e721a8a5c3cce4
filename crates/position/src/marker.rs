//! Location markers: codes that hold a position.

use walkdown_model::text::excerpt;
use walkdown_model::{Code, Height, Invalid, Position};
use walkdown_words::say;

/// In metres. The user is within an arm's length of what they scan.
const ACCURACY: f64 = 1.0;

/// The position and its accuracy, if the text is a marker in UBIK's format or a `geo:` URI.
pub fn read_marker(text: &str) -> Option<Result<(Position, f64), Invalid>> {
    let plain = Code::marker(text)?;
    let read = match plain.strip_prefix("geo:") {
        Some(rest) => geo_uri(rest),
        None => lla(plain.split_once("<lla>")?.1),
    };
    Some(read.ok_or_else(|| Invalid(say!("marker-unreadable", text = excerpt(text.trim())))))
}

/// A height that is not measured from the ground is left out, because the format has no other.
pub fn write_marker(Position { lat, lon, height }: Position) -> String {
    let above_ground = if let Some(Height::AboveGround(metres)) = height { metres } else { 0.0 };
    format!("<UBIK><LLA>{lat:.7};{lon:.7};{above_ground}</LLA></UBIK>")
}

fn position<'a>(
    parts: impl Iterator<Item = &'a str>,
    level: fn(f64) -> Height,
) -> Option<Position> {
    let number =
        |part: &str| part.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite());
    match parts.map(number).collect::<Option<Vec<_>>>()?[..] {
        [lat, lon] => Position::new(lat, lon),
        [lat, lon, metres] => {
            Some(Position { height: Some(level(metres)), ..Position::new(lat, lon)? })
        }
        _ => None,
    }
}

fn lla(rest: &str) -> Option<(Position, f64)> {
    let numbers = rest.split_once("</lla>")?.0.trim_end_matches(';');
    Some((position(numbers.split(';'), Height::AboveGround)?, ACCURACY))
}

/// RFC 5870, and Android's `geo:0,0?q=latitude,longitude(label)`.
fn geo_uri(rest: &str) -> Option<(Position, f64)> {
    let (path, query) = rest.split_once('?').unwrap_or((rest, ""));
    let mut parts = path.split(';');
    let (mut numbers, mut accuracy) = (parts.next()?, ACCURACY);
    for parameter in parts {
        match parameter.split_once('=') {
            Some(("u", metres)) => {
                accuracy =
                    metres.parse::<f64>().ok().filter(|u| u.is_finite() && *u >= 0.0)?.max(ACCURACY)
            }
            Some(("crs", system)) if system != "wgs84" => return None,
            _ => {}
        }
    }
    if let Some(asked) =
        query.split('&').find_map(|pair| pair.strip_prefix("q=")).filter(|_| numbers == "0,0")
    {
        numbers = asked.split('(').next()?;
    }
    Some((position(numbers.split(','), Height::AboveEllipsoid)?, accuracy))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> (f64, f64, Option<Height>, f64) {
        let (Position { lat, lon, height }, accuracy) = read_marker(text).unwrap().unwrap();
        (lat, lon, height, accuracy)
    }

    #[test]
    fn a_marker_reads_however_it_is_laid_out() {
        let written = write_marker(Position {
            lat: -48.25,
            lon: 16.5,
            height: Some(Height::AboveGround(2.5)),
        });
        let others = [
            "<UBIK>\r\n  <LLA>\r\n    -48.25; 16.5; 2.5\r\n  </LLA>\r\n</UBIK>\n",
            "\u{feff}<?xml version=\"1.0\"?><ubik><lla>-48,25;16,5;2,5</lla></ubik>",
        ];
        for text in others.into_iter().chain([&*written]) {
            assert_eq!(read(text), (-48.25, 16.5, Some(Height::AboveGround(2.5)), 1.0));
        }
    }

    #[test]
    fn a_geo_uri_gives_its_uncertainty_and_its_own_kind_of_height() {
        assert_eq!(
            read("GEO:1.5,-2,30;crs=wgs84;u=12?z=4"),
            (1.5, -2.0, Some(Height::AboveEllipsoid(30.0)), 12.0)
        );
        assert_eq!(read("geo:0,0?q=3.5,4(Gate)"), (3.5, 4.0, None, 1.0));
    }

    #[test]
    fn a_broken_marker_is_refused_and_other_text_is_no_marker() {
        for text in [
            "geo:91,0",
            "geo:1,2;crs=moon",
            "geo:0,0?q=Main+Street",
            "geo:nan,1",
            "<UBIK><LLA>1</LLA></UBIK>",
            "<UBIK><LLA>1;2;3",
        ] {
            assert!(read_marker(text).unwrap().is_err(), "{text}");
        }
        assert!(
            ["P-121", "geology", "<UBIK><ID>4</ID></UBIK>"]
                .map(read_marker)
                .iter()
                .all(Option::is_none)
        );
    }
}
