//! Names of places and roads. Each lies wholly within its tile, so none is cut at a seam.

use std::collections::HashMap;
use std::sync::LazyLock;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, FontdbResolver, Node, Tree, fontdb};

use super::clip::{self, Point, distance};
use super::schema::Kind;
use super::shape::Shape;
use super::style::{self, Colour};
use super::{Feature, SIDE};

const MAX_CHARS: usize = 48;
/// Shaping text is the slow part, and a tile has room for few names.
const MAX_SHAPED: usize = 60;
/// No letter but the slimmest is narrower, as a share of the size.
const NARROW_LETTER: f64 = 0.42;
/// How far a road may stray from under its straight name.
const STRAY: f64 = 6.0;
const GAP: f64 = 8.0;

/// Only the built-in font, so that a map looks the same on every device.
static FONT: LazyLock<FontdbResolver> = LazyLock::new(|| {
    FontdbResolver::new(|| {
        let mut fonts = fontdb::Database::new();
        fonts.load_font_data(dejavu::sans::regular().into());
        fonts
    })
});

/// Where a name could stand.
struct Spot {
    centre: Point,
    radians: f64,
    room: f64,
}

/// The features are in the order of drawing, so the last matter most.
pub(super) fn draw(pixmap: &mut Pixmap, features: &[Feature<'_>], zoom: u8) {
    let mut taken: Vec<(Point, f64)> = Vec::new();
    // None once it is placed, or if the font cannot write it.
    let mut texts: HashMap<[&str; 2], Option<Tree>> = HashMap::new();
    for Feature { kind, names, shapes } in features.iter().rev() {
        let Some((size, colour)) = style::lettering(*kind, zoom) else { continue };
        let mut usable = names.iter().filter(|name| is_usable(name)).peekable();
        let Some(name) = usable.peek() else { continue };
        let least = name.chars().count() as f64 * size * NARROW_LETTER;
        let spots = shapes.iter().take(100).flat_map(|shape| spots(*kind, shape, size));
        for spot in spots.filter(|spot| spot.room >= least) {
            if texts.len() >= MAX_SHAPED {
                return;
            }
            let text = (texts.entry(*names))
                .or_insert_with(|| usable.find_map(|name| shaped(name, size, colour)));
            let Some(tree) = text else { break };
            let Some(width) = tree.root().abs_bounding_box().map(|ink| ink.width()) else { break };
            let Some([x, y]) = claim(&spot, width.into(), size, &mut taken) else { continue };
            let turn = Transform::from_rotate(spot.radians.to_degrees() as f32);
            resvg::render(tree, turn.post_translate(x as f32, y as f32), &mut pixmap.as_mut());
            *text = None;
        }
    }
}

fn is_usable(name: &str) -> bool {
    !name.is_empty() && name.chars().count() <= MAX_CHARS
}

fn spots(kind: Kind, shape: &Shape, size: f64) -> Vec<Spot> {
    let side = f64::from(SIDE);
    match (kind, shape) {
        (Kind::Place(_), &Shape::Dot(centre))
            if centre.iter().all(|at| (0.0..side).contains(at)) =>
        {
            vec![Spot { centre, radians: 0.0, room: side - 2.0 * GAP }]
        }
        (Kind::Road(_) | Kind::RoadName(_), Shape::Line(points)) => {
            clip::line(points, size..=side - size).iter().flat_map(|run| straights(run)).collect()
        }
        _ => Vec::new(),
    }
}

/// Splits a line where it bends most, until each stretch is nearly straight.
fn straights(line: &[Point]) -> Vec<Spot> {
    let (mut open, mut spots) = (vec![(line, 0)], Vec::new());
    while let Some((line, depth)) = open.pop() {
        let &[from, ref between @ .., to] = line else { continue };
        let (room, [dx, dy]) = (distance(from, to), [to[0] - from[0], to[1] - from[1]]);
        let stray = |[x, y]: &Point| ((x - from[0]) * dy - (y - from[1]) * dx).abs() / room;
        match between.iter().map(stray).zip(1..).max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((most, _)) if most > STRAY && depth > 12 => {}
            Some((most, at)) if most > STRAY => {
                open.extend([(&line[..=at], depth + 1), (&line[at..], depth + 1)]);
            }
            // The arc tangent of the slope never turns a name upside down.
            _ => spots.push(Spot {
                centre: [from[0] + dx / 2.0, from[1] + dy / 2.0],
                radians: (dy / dx).atan(),
                room,
            }),
        }
    }
    spots
}

/// Takes the room for a name, as a row of discs, unless another is in the way. Gives its centre.
fn claim(spot: &Spot, width: f64, size: f64, taken: &mut Vec<(Point, f64)>) -> Option<Point> {
    if width > spot.room {
        return None;
    }
    let along = [spot.radians.cos(), spot.radians.sin()];
    let centre = [0, 1].map(|axis| {
        let reach = along[axis].abs() * width / 2.0 + along[1 - axis].abs() * size * 0.7 + 4.0;
        spot.centre[axis].min(f64::from(SIDE) - reach).max(reach)
    });
    let (radius, steps) = (size / 2.0 + GAP, (width / size).ceil().max(1.0));
    let discs = (0..=steps as u32).map(|step| {
        let offset = (f64::from(step) / steps - 0.5) * width;
        ([0, 1].map(|axis| centre[axis] + along[axis] * offset), radius)
    });
    let is_free = |at| taken.iter().all(|&(other, reach)| distance(at, other) > radius + reach);
    discs.clone().all(|(at, _)| is_free(at)).then(|| {
        taken.extend(discs);
        centre
    })
}

/// The name around the origin. None if the font lacks one of its letters.
fn shaped(name: &str, size: f64, colour: Colour) -> Option<Tree> {
    let (name, baseline) = (html_escape::encode_text(name), size * 0.35);
    let svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><text y="{baseline}"
              font-size="{size}" text-anchor="middle" fill="#{colour:06x}" stroke="#fbfbf9"
              stroke-width="4" stroke-linejoin="round" paint-order="stroke">{name}</text></svg>"##
    );
    let options = usvg::Options { font_family: "DejaVu Sans".into(), ..Default::default() };
    let resolvers = usvg::Resolvers { font: &*FONT, ..Default::default() };
    let tree = Tree::from_str(&svg, &options, &resolvers).ok()?;
    let Node::Text(text) = tree.root().children().first()? else { return None };
    let mut glyphs = text.layouted().iter().flat_map(|span| &span.positioned_glyphs);
    glyphs.all(|glyph| glyph.id.0 != 0).then_some(tree)
}
