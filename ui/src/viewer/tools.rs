//! What a pointer does on a page, and what becomes of a finished stroke.

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use walkdown_api::MarkEdit;
use walkdown_model::{Color, Mark, MarkKind, Point, apart};

use super::prompts::Prompt;
use super::state::Viewer;
use crate::language::spoken;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Tool {
    #[default]
    Pan,
    Words,
    Select,
    Erase,
    Crop,
    Draw(MarkKind),
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(super) struct Pen {
    pub color: Color,
    /// On the screen, so that it draws as it looks at any zoom.
    pub pixels: f64,
}

impl Default for Pen {
    fn default() -> Self {
        Self { color: Color::default(), pixels: 3.0 }
    }
}

impl Pen {
    pub(super) fn width(self, viewer: Viewer, kind: MarkKind) -> f64 {
        let pixels = if kind == MarkKind::Highlighter { self.pixels * 6.0 } else { self.pixels };
        (viewer.canvas.units(pixels) * 1000.0).round().clamp(1.0, 1e6) / 1000.0
    }
}

impl Tool {
    /// With their icons.
    pub(super) const FOR_MARKING: [(Self, &str); 16] = [
        (Self::Pan, "hand"),
        (Self::Select, "pointer"),
        (Self::Draw(MarkKind::Pen), "pencil"),
        (Self::Draw(MarkKind::Highlighter), "highlighter"),
        (Self::Draw(MarkKind::Line), "slash"),
        (Self::Draw(MarkKind::Arrow), "arrow-up-right"),
        (Self::Draw(MarkKind::Rectangle), "square"),
        (Self::Draw(MarkKind::Ellipse), "circle"),
        (Self::Draw(MarkKind::Cloud), "cloud"),
        (Self::Draw(MarkKind::Text), "type"),
        (Self::Draw(MarkKind::Note), "note"),
        (Self::Draw(MarkKind::Stamp), "stamp"),
        (Self::Draw(MarkKind::Signature), "signature"),
        (Self::Draw(MarkKind::Distance), "ruler"),
        (Self::Draw(MarkKind::LinkSpot), "link"),
        (Self::Erase, "eraser"),
    ];

    pub(super) fn caption(self) -> String {
        match self {
            Self::Pan => t!("tool-pan"),
            Self::Words => t!("select-text"),
            Self::Select => t!("tool-select"),
            Self::Erase => t!("tool-erase"),
            Self::Crop => t!("crop"),
            Self::Draw(kind) if kind.is_hot_spot() => t!("hot-spot"),
            Self::Draw(kind) => spoken(&kind.caption()),
        }
    }

    pub(super) fn cursor(self) -> &'static str {
        match self {
            Self::Pan => "pan",
            Self::Words => "words",
            Self::Select => "select",
            Self::Erase | Self::Crop | Self::Draw(_) => "draw",
        }
    }
}

impl Viewer {
    pub(super) fn begin_mark(self, page: u32, kind: MarkKind, at: Point) {
        let pen = self.pen.get_untracked();
        let mut mark = Mark {
            color: pen.color,
            width: pen.width(self, kind),
            ..Mark::new(page, kind, vec![at])
        };
        if kind == MarkKind::Distance {
            let measured = untrack(|| self.marks.on_page(page, |mark| mark.scale.is_some()));
            measured.last().into_iter().for_each(|last| {
                (mark.scale, mark.text) = (last.mark.scale, last.mark.text.clone())
            });
        }
        self.draft.set(Some(mark));
    }

    pub(super) fn extend_mark(self, to: Point) {
        const MAX_POINTS: usize = 10_000;
        let mut draft = self.draft.write();
        let Some(mark) = draft.as_mut() else { return };
        let last = mark.ends()[1];
        match mark.kind {
            MarkKind::Text | MarkKind::Note | MarkKind::Signature => mark.points = vec![to],
            MarkKind::Pen | MarkKind::Highlighter => {
                let is_new = apart(to, last) >= self.canvas.units(2.0);
                mark.points.extend((is_new && mark.points.len() < MAX_POINTS).then_some(to));
            }
            _ => mark.points = vec![mark.ends()[0], to],
        }
    }

    /// Saves the draft, or asks for what it still lacks. A slip of the finger is dropped.
    pub(super) fn finish_mark(self) {
        let Some(mut mark) = self.draft.get_untracked() else { return };
        let is_tap = mark.length() < self.canvas.units(6.0);
        let prompt = match mark.kind {
            MarkKind::Pen | MarkKind::Highlighter => None,
            MarkKind::Text | MarkKind::Note | MarkKind::Stamp => {
                mark.points.truncate(if is_tap { 1 } else { 2 });
                Some(Prompt::Wording(mark.clone(), None))
            }
            MarkKind::Signature => Some(Prompt::Signature(mark.clone())),
            _ if is_tap => return self.draft.set(None),
            _ if self.tool.get_untracked() == Tool::Crop => return,
            MarkKind::Distance if mark.scale.is_none() => Some(Prompt::Scale(mark.clone(), None)),
            kind if kind.is_hot_spot() => Some(Prompt::HotSpot(mark.clone())),
            _ => None,
        };
        match prompt {
            Some(prompt) => self.prompt.set(Some(prompt)),
            None => self.add_mark(mark),
        }
    }

    pub(super) fn add_mark(self, mark: Mark) {
        self.draft.set(None);
        self.marks.edit(vec![MarkEdit::Add(mark)]);
    }
}
