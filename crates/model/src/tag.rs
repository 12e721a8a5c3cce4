//! Tags, such as `P-121`: how objects are called on drawings and in the names of files.

use crate::text::fold;
use crate::{Area, Unpacked, Word};

/// The one spelling of `P-121`, `p 121` and `P121`.
pub fn tag_of(text: &str) -> String {
    fold(text).chars().filter(|letter| letter.is_alphanumeric()).collect()
}

impl Unpacked<'_> {
    /// Its name and its codes, as [`tag_of`] spells them.
    pub fn tags(&self) -> Vec<String> {
        let codes = self.codes().into_iter().map(|code| tag_of(&code));
        codes.chain([tag_of(&self.object.name)]).filter(|tag| !tag.is_empty()).collect()
    }
}

/// The words of a page that look like tags: they have letters and digits. An instrument's bubble
/// has its letters above its number, so such neighbours count as one.
pub fn tags_among(words: &[Word]) -> Vec<Word> {
    let has_digit = |text: &str| text.contains(|letter: char| letter.is_ascii_digit());
    let is_tag = |text: &str| {
        has_digit(text) && text.contains(char::is_alphabetic) && (2..=40).contains(&text.len())
    };
    let joined = words.windows(2).filter_map(|pair| {
        let (letters, number) = (&pair[0], &pair[1]);
        let line = |area: Area| area.size()[0].min(area.size()[1]);
        let is_near = number
            .area
            .corners()
            .into_iter()
            .any(|corner| letters.area.distance_to(corner) <= line(number.area));
        let is_prefix = letters.text.len() <= 6 && letters.text.chars().all(char::is_uppercase);
        let is_pair =
            is_near && is_prefix && number.text.starts_with(|letter: char| letter.is_ascii_digit());
        is_pair.then(|| Word {
            text: format!("{}-{}", letters.text, number.text),
            area: letters.area.with(number.area),
        })
    });
    let single = words.iter().map(|word| Word {
        text: word.text.trim_matches(|letter: char| !letter.is_alphanumeric()).into(),
        area: word.area,
    });
    single.chain(joined).filter(|word| is_tag(&word.text)).collect()
}
