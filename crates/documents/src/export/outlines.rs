//! Turns a mark into plain paths. Letters become outlines, so they look the same in every viewer
//! and in every script, with no font to embed.

use std::sync::LazyLock;

use lopdf::content::Operation;
use quick_xml::escape::escape;
use resvg::tiny_skia::{PathSegment, Point, Transform};
use resvg::usvg::{self, FontdbResolver, Group, Node, Tree, fontdb};
use walkdown_model::{Figure, Label, Mark};

use crate::Result;

/// The system's fonts stand in for the scripts that the built-in one lacks.
static FONTS: LazyLock<FontdbResolver> = LazyLock::new(|| {
    FontdbResolver::new(|| {
        let mut fonts = fontdb::Database::new();
        fonts.load_font_data(dejavu::sans::regular().into());
        fonts.load_system_fonts();
        if cfg!(target_os = "android") {
            fonts.load_fonts_dir("/system/fonts");
        }
        fonts
    })
});

/// Given the size of a `flat_page`, where it cannot be opened, a note has its text beside it.
pub(super) fn tree(mark: &Mark, flat_page: Option<walkdown_model::Point>) -> Result<Tree> {
    let (Figure { path, opacity, fill, mut labels }, color, width) =
        (mark.figure(), String::from(mark.color), mark.width);
    labels.extend(
        mark.spelled_out()
            .zip(flat_page)
            .into_iter()
            .flat_map(|(text, page)| text.fitted(page).figure().labels),
    );
    let options = usvg::Options { font_family: "DejaVu Sans".into(), ..Default::default() };
    let label = |Label { text, at: [x, y], is_centred, height, degrees }| {
        let (anchor, text) = (
            if is_centred { "middle" } else { "start" },
            escape(text.replace(['\u{fffe}', '\u{ffff}'], "")),
        );
        format!(
            r#"<text transform="translate({x} {y}) rotate({degrees})" font-size="{height}" text-anchor="{anchor}" xml:space="preserve">{text}</text>"#
        )
    };
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1" fill="{color}">
             <path d="{path}" fill-opacity="{fill}" stroke="{color}" stroke-opacity="{opacity}" stroke-width="{width}"
                   stroke-linecap="round" stroke-linejoin="round"/>{}</svg>"#,
        labels.into_iter().map(label).collect::<String>()
    );
    Ok(Tree::from_str(&svg, &options, &usvg::Resolvers { font: &*FONTS, ..Default::default() })?)
}

pub(super) fn operation<const N: usize>(operator: &str, numbers: [f32; N]) -> Operation {
    Operation::new(operator, numbers.map(Into::into).into())
}

pub(super) fn matrix(Transform { sx, ky, kx, sy, tx, ty }: Transform) -> Operation {
    operation("cm", [sx, ky, kx, sy, tx, ty])
}

/// Paints the group's paths in the colours that are set. `Shape` names the graphics state that
/// holds the opacities of a stroked path.
pub(super) fn paint(group: &Group, operations: &mut Vec<Operation>) {
    for node in group.children() {
        match node {
            Node::Group(inner) => {
                operations.extend([operation("q", []), matrix(inner.transform())]);
                paint(inner, operations);
                operations.push(operation("Q", []));
            }
            Node::Text(text) => paint(text.flattened(), operations),
            Node::Path(path) if path.stroke().is_some() => {
                operations.extend([operation("q", []), Operation::new("gs", vec!["Shape".into()])]);
                trace(path, operations);
                let is_filled = path.fill().is_some_and(|fill| fill.opacity().get() > 0.0);
                operations
                    .extend([operation(if is_filled { "B" } else { "S" }, []), operation("Q", [])]);
            }
            Node::Path(path) => {
                trace(path, operations);
                operations.push(operation("f", []));
            }
            Node::Image(_) => {}
        }
    }
}

fn trace(path: &usvg::Path, operations: &mut Vec<Operation>) {
    let mut last = Point::zero();
    for segment in path.data().segments() {
        let curve =
            |a: Point, b: Point, to: Point| (operation("c", [a.x, a.y, b.x, b.y, to.x, to.y]), to);
        let toward = |from: Point, pull: Point| {
            Point::from_xy((from.x + 2.0 * pull.x) / 3.0, (from.y + 2.0 * pull.y) / 3.0)
        };
        let (step, end) = match segment {
            PathSegment::MoveTo(to) => (operation("m", [to.x, to.y]), to),
            PathSegment::LineTo(to) => (operation("l", [to.x, to.y]), to),
            PathSegment::QuadTo(pull, to) => curve(toward(last, pull), toward(to, pull), to),
            PathSegment::CubicTo(a, b, to) => curve(a, b, to),
            PathSegment::Close => (operation("h", []), last),
        };
        operations.push(step);
        last = end;
    }
}
