//! The user's language and locale. The screens are built anew when they change.

use std::cell::RefCell;

use js_sys::{Array, Intl, Object};
use leptos::prelude::{document, window};
use walkdown_words::{Language, Locale, Words};
use wasm_bindgen::JsValue;

/// A message in the user's language. It takes what `say!` does.
macro_rules! t {
    ($($message:tt)*) => {
        $crate::language::spoken(&walkdown_words::say!($($message)*))
    };
}

thread_local! {
    /// With the tag that `Intl` is asked for.
    static CURRENT: RefCell<(Locale, String)> = RefCell::new((Locale::PLAIN, "en".into()));
}

/// Speaks the chosen language, or else the system's. Numbers and dates follow the system's region
/// unless another language than the system's was chosen.
pub fn adopt(chosen: Option<Language>) {
    // A system without a locale reports "C", which `Intl` throws at.
    let is_tag = |tag: &String| {
        let mut parts = tag.split('-');
        parts.all(|part| {
            (2..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
        })
    };
    let system = window().navigator().language().filter(is_tag).unwrap_or("en".into());
    let language = chosen.or(Language::of_tag(&system)).unwrap_or(Language::English);
    let tag = chosen
        .filter(|_| chosen != Language::of_tag(&system))
        .map_or(system, |chosen| chosen.tag().into());

    let numbers =
        Intl::NumberFormat::new(&Array::of1(&tag.as_str().into()), &Object::new()).format();
    let sample =
        numbers.call1(&JsValue::NULL, &12345.6.into()).ok().and_then(|text| text.as_string());
    let marks: Vec<char> = sample.unwrap_or_default().chars().filter(|c| !c.is_numeric()).collect();
    let decimal = if marks.last() == Some(&',') { ',' } else { '.' };
    let thousands = marks.first().copied().filter(|_| marks.len() > 1);
    CURRENT.set((Locale { language, decimal, thousands }, tag));
    document().document_element().map(|root| root.set_attribute("lang", language.tag()));
}

pub fn locale() -> Locale {
    CURRENT.with_borrow(|(locale, _)| *locale)
}

/// The first argument of `Intl`'s constructors.
pub fn intl_locales() -> Array {
    CURRENT.with_borrow(|(_, tag)| Array::of1(&tag.into()))
}

pub fn spoken(words: &Words) -> String {
    words.spoken(locale())
}
