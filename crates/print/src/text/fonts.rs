//! DejaVu Sans, with the system's fonts standing in for the scripts that it lacks.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use harfrust::{Buffer, Direction, Script, ShapeOptions, ShapePlan, ShaperFont};
use read_fonts::{FontRef, TableProvider};
use walkdown_words::{Words, say};

static SYSTEM: LazyLock<fontdb::Database> = LazyLock::new(|| {
    let mut fonts = fontdb::Database::new();
    fonts.load_system_fonts();
    if cfg!(target_os = "android") {
        fonts.load_fonts_dir("/system/fonts");
    }
    fonts
});

/// Also the place of its built-in face.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Weight {
    Regular,
    Bold,
}

pub(super) struct Face {
    pub embedded: krilla::text::Font,
    font: harfrust::Font,
    /// Making one costs more than shaping a line.
    plans: HashMap<(Option<Script>, Direction), ShapePlan>,
}

impl Face {
    fn new(data: Arc<dyn AsRef<[u8]> + Send + Sync>, index: u32) -> Option<Self> {
        let embedded = krilla::text::Font::new(data.clone().into(), index)?;
        Some(Self { embedded, font: harfrust::Font::new(data, index)?, plans: HashMap::new() })
    }

    fn has(&self, letter: char) -> bool {
        self.font.charmap().map_unicode(letter).is_some_and(|glyph| glyph.to_u32() != 0)
    }

    /// The glyphs from left to right, in the font's units.
    pub(super) fn shape(&mut self, text: &str, direction: Direction) -> Option<Buffer> {
        let mut buffer = Buffer::new();
        buffer.push_str(text);
        buffer.set_direction(direction);
        buffer.guess_segment_properties();
        let script = buffer.script();
        let plan = (self.plans.entry((script, direction)))
            .or_insert_with(|| ShapePlan::new(&self.font, direction, script, None, &[]));
        let options = ShapeOptions::new().plan(Some(plan));
        harfrust::shape(&ShaperFont::new(&self.font), &mut buffer, options).ok()?;
        Some(buffer)
    }
}

/// The fonts of one document.
pub(crate) struct Fonts {
    pub(super) faces: Vec<Face>,
    loaded: HashMap<fontdb::ID, usize>,
    chosen: HashMap<(char, Weight), usize>,
}

impl Fonts {
    pub(crate) fn new() -> Result<Self, Words> {
        let built_in = [dejavu::sans::regular(), dejavu::sans::bold()];
        let faces = built_in.into_iter().map(|data| Face::new(Arc::new(data), 0));
        let faces = faces.collect::<Option<_>>();
        let faces = faces.ok_or_else(|| say!("pdf-not-composed", cause = "DejaVu Sans"))?;
        Ok(Self { faces, loaded: HashMap::new(), chosen: HashMap::new() })
    }

    /// A place in `faces`. A letter that no font has is shown as a box.
    pub(super) fn choose(&mut self, letter: char, weight: Weight) -> usize {
        if let Some(face) = self.chosen.get(&(letter, weight)) {
            return *face;
        }
        let built_in = [weight as usize, Weight::Regular as usize];
        let face = (built_in.into_iter().find(|face| self.faces[*face].has(letter)))
            .or_else(|| self.stand_in(letter, weight))
            .unwrap_or(weight as usize);
        self.chosen.insert((letter, weight), face);
        face
    }

    fn stand_in(&mut self, letter: char, weight: Weight) -> Option<usize> {
        let wanted =
            if weight == Weight::Bold { fontdb::Weight::BOLD } else { fontdb::Weight::NORMAL };
        let distance = |face: &fontdb::FaceInfo| face.weight.0.abs_diff(wanted.0);
        let mut candidates: Vec<_> = SYSTEM.faces().collect();
        // Those in use come first, so that a word keeps to one font.
        candidates.sort_by_key(|face| {
            let is_slanted = face.style != fontdb::Style::Normal;
            let is_plain = !face.monospaced && !face.post_script_name.contains("Serif");
            let is_in_use = self.loaded.contains_key(&face.id);
            (is_slanted, !is_in_use, distance(face), !is_plain, &face.post_script_name)
        });
        candidates.into_iter().find_map(|candidate| {
            if let Some(&face) = self.loaded.get(&candidate.id) {
                return self.faces[face].has(letter).then_some(face);
            }
            let face = SYSTEM.with_face_data(candidate.id, |data, index| {
                let font = FontRef::from_index(data, index).ok()?;
                let has_outlines = font.glyf().is_ok() || font.cff().is_ok();
                let glyph = font.cmap().ok()?.map_codepoint(letter)?;
                (has_outlines && glyph.to_u32() != 0)
                    .then(|| Face::new(Arc::new(data.to_vec()), index))?
            })??;
            self.loaded.insert(candidate.id, self.faces.len());
            self.faces.push(face);
            Some(self.faces.len() - 1)
        })
    }
}
