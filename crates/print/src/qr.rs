//! QR codes as vector shapes.

use krilla::geom::Transform;
use krilla::surface::Surface;
use qrcode::bits::Bits;
use qrcode::{Color, EcLevel, QrCode, Version};

use crate::paper;

/// In modules, on each side.
const QUIET_ZONE: f32 = 4.0;
const UTF_8: u32 = 26;

pub(crate) struct Qr(QrCode);

impl Qr {
    /// Survives the loss of a quarter, or of 15 % if the text leaves no room for that.
    pub(crate) fn new(text: &str, most_modules: i16) -> Option<Self> {
        let versions = (1..=40).map(Version::Normal).take_while(|one| one.width() <= most_modules);
        let encode = |version, level| {
            let mut bits = Bits::new(version);
            // Scanners guess the character set unless they are told, but old ones stumble when told.
            if !text.is_ascii() {
                bits.push_eci_designator(UTF_8).ok()?;
            }
            bits.push_byte_data(text.as_bytes()).ok()?;
            bits.push_terminator(level).ok()?;
            QrCode::with_bits(bits, level).ok()
        };
        [EcLevel::Q, EcLevel::M]
            .into_iter()
            .find_map(|level| versions.clone().find_map(|version| encode(version, level)))
            .map(Self)
    }

    /// As wide as `side`, or less if its quiet zone would not fit into the `clear` square.
    pub(crate) fn draw(&self, surface: &mut Surface, [x, y]: [f32; 2], side: f32, clear: f32) {
        let count = self.0.width();
        let module = (side / count as f32).min(clear / (count as f32 + 2.0 * QUIET_ZONE));
        let mut runs = Vec::new();
        for (top, row) in self.0.to_colors().chunks(count).enumerate() {
            let mut left = 0;
            for run in row.chunk_by(|a, b| a == b) {
                if run[0] == Color::Dark {
                    runs.push([left, top, run.len(), 1].map(|modules| modules as f32));
                }
                left += run.len();
            }
        }
        // One path, so that viewers leave no seams between the rows.
        let Some(path) = paper::rectangles(runs) else { return };
        let half = module * count as f32 / 2.0;
        surface.push_transform(&Transform::from_row(module, 0.0, 0.0, module, x - half, y - half));
        surface.set_fill(Some(paper::ink(0)));
        surface.draw_path(&path);
        surface.pop();
    }
}
