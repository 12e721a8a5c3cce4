//! Which objects a scanned code means.

use crate::text::{fold, same_name};
use crate::{Field, ObjectId, Purpose, Unpacked, Value, tag_of};

/// The properties and traits that hold codes without being declared to.
const USUAL_NAMES: [&str; 2] = ["Code", "Tag"];
const LABEL_PREFIX: &str = "walkdown://object/";
/// A shorter value is a count or a size, and names nothing.
const SHORTEST_VALUE: usize = 4;
/// More than the largest barcode holds.
pub const MAX_CODE_BYTES: usize = 8192;

/// What a scanner has read. It is only ever compared, never followed or run.
#[derive(Clone, Debug)]
pub struct Code {
    /// The object that a printed label names.
    pub id: Option<ObjectId>,
    plain: String,
}

/// How surely a code means an object. Of several objects, only the surest count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// Another of its values, such as its serial number.
    Value,
    /// Its name, or one of its codes.
    Code,
    Id,
}

/// The pairs of digits of a chip's serial number, however a reader or a person has parted them.
fn hex_pairs(folded: &str) -> Option<Vec<&str>> {
    let groups = folded.split([':', '-', ' ']);
    let is_hex = |group: &str| {
        group.len().is_multiple_of(2) && group.bytes().all(|digit| digit.is_ascii_hexdigit())
    };
    let pairs = groups.map(|group| {
        is_hex(group).then(|| (0..group.len()).step_by(2).map(|at| &group[at..at + 2]))
    });
    Some(pairs.collect::<Option<Vec<_>>>()?.into_iter().flatten().collect())
        .filter(|pairs: &Vec<_>| pairs.len() >= 4)
}

fn spaced(text: &str) -> String {
    let folded = fold(text);
    let words = folded.split(|letter: char| letter.is_whitespace() || letter.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

impl Code {
    pub fn new(text: &str) -> Self {
        // Some scanners put the kind of symbol in front, such as `]C1`.
        let text = text.trim_start_matches('\u{feff}');
        let is_symbology = matches!(text.as_bytes(), [b']', kind, variant, _, ..] if kind.is_ascii_alphabetic() && variant.is_ascii_digit());
        let plain = spaced(if is_symbology { &text[3..] } else { text });
        // Some browsers end a link with a slash.
        let labelled = plain.strip_prefix(LABEL_PREFIX).map(|id| id.trim_end_matches('/'));
        Self { id: labelled.unwrap_or(&plain).parse().ok(), plain }
    }

    /// What an object's printed label holds. It outlasts renames and moves.
    pub fn label(id: ObjectId) -> String {
        format!("{LABEL_PREFIX}{id}")
    }

    /// Whether the text is that of a printed label.
    pub fn is_label(text: &str) -> bool {
        fold(text.trim()).starts_with(LABEL_PREFIX)
    }

    /// If the text is that of a location marker: all from its `geo:` or `<ubik>` on, in lower case
    /// and without space.
    pub fn marker(text: &str) -> Option<String> {
        let is_kept = |letter: &char| !letter.is_whitespace() && *letter != '\u{feff}';
        let plain: String = text.to_lowercase().chars().filter(is_kept).collect();
        let after_prolog = plain.strip_prefix("<?").and_then(|rest| rest.split_once("?>"));
        let body = after_prolog.map_or(&*plain, |(_, body)| body);
        (plain.starts_with("geo:") || body.starts_with("<ubik>")).then(|| body.into())
    }

    /// The same for all ways of spelling it.
    pub fn canonical(&self) -> String {
        hex_pairs(&self.plain).map_or(self.plain.clone(), |pairs| pairs.concat())
    }

    /// Texts of which an object that fits holds at least one, for a search to go by.
    pub fn spellings(&self) -> Vec<String> {
        let serial =
            hex_pairs(&self.plain).map(|pairs| ["", ":", "-", " "].map(|gap| pairs.join(gap)));
        let mut all = vec![self.plain.clone(), tag_of(&self.plain)];
        all.extend(serial.into_iter().flatten());
        all.sort();
        all.dedup();
        all
    }

    fn is(&self, text: &str) -> bool {
        let other = spaced(text);
        !other.is_empty()
            && (other == self.plain
                || hex_pairs(&other).is_some_and(|pairs| Some(pairs) == hex_pairs(&self.plain)))
    }
}

impl Unpacked<'_> {
    /// A value holds several, on lines of their own or between semicolons.
    pub fn codes(&self) -> Vec<String> {
        let holds_codes = |field: &Field| {
            let name = self.schema.label(self.object.class, field).unwrap_or_default();
            let purpose =
                self.schema.property_of(self.object.class, field).and_then(|one| one.purpose);
            purpose == Some(Purpose::Code) || USUAL_NAMES.iter().any(|usual| same_name(usual, name))
        };
        let values = self.fields.values().filter(|(field, _)| holds_codes(field));
        let parts = |text: String| {
            text.split(['\n', ';']).map(|code| code.trim().to_owned()).collect::<Vec<_>>()
        };
        values
            .flat_map(|(_, value)| parts(value.to_string()))
            .filter(|code| !code.is_empty())
            .collect()
    }

    pub fn fit(&self, code: &Code) -> Option<Fit> {
        // `P121` finds `P-121`, but `P-1.21` does not find `P-12.1`.
        let name = spaced(&self.object.name);
        let is_name = code.is(&name)
            || (name.contains(|letter: char| letter.is_ascii_digit())
                && !name.contains(' ')
                && (tag_of(&name) == code.plain || name == tag_of(&code.plain)));
        let is_value = |(_, value): (_, &Value)| {
            matches!(value, Value::Text(_) | Value::Integer(_)) && code.is(&value.to_string())
        };
        if code.id == Some(self.object.id) {
            Some(Fit::Id)
        } else if is_name || self.codes().iter().any(|own| code.is(own)) {
            Some(Fit::Code)
        } else {
            (code.plain.len() >= SHORTEST_VALUE && self.fields.values().any(is_value))
                .then_some(Fit::Value)
        }
    }
}
