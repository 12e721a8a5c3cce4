//! What is said to a user. A message stays a key with arguments until it is shown, so a rule that
//! runs on the server is read on the device in that user's language.

mod language;
mod locale;

use std::collections::BTreeMap;
use std::fmt;

use fluent_bundle::FluentArgs;
use serde::{Deserialize, Serialize};

pub use self::language::Language;
pub use self::locale::Locale;

/// A message of `assets/translations` with its arguments: `say!("read-only", name = "Speed")`.
#[macro_export]
macro_rules! say {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::Words::message($key, [$((stringify!($name), $crate::Words::from($value))),*])
    };
}

/// `Display` gives English, for logs and the command lines.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Words {
    /// The same in every language: a name, a user's text, an error of the system.
    Text(String),
    /// Shown with thousands marks. As the argument `count` it also picks the plural, as `$n`.
    Count(u64),
    Number(f64),
    Message {
        key: String,
        #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
        with: BTreeMap<String, Words>,
    },
}

impl Words {
    pub fn message<const N: usize>(key: &str, with: [(&str, Self); N]) -> Self {
        Self::Message {
            key: key.into(),
            with: with.map(|(name, value)| (name.into(), value)).into(),
        }
    }

    /// What another program said, or its `english` if it is of a release with other messages.
    pub fn heard(words: Option<Self>, english: String) -> Self {
        words.filter(|words| words.to_string() == english).unwrap_or(Self::Text(english))
    }

    pub fn spoken(&self, locale: Locale) -> String {
        let (key, with) = match self {
            Self::Text(text) => return text.clone(),
            Self::Count(count) => return locale.grouped(&count.to_string()),
            Self::Number(number) => return locale.number(*number),
            Self::Message { key, with } => (key, with),
        };
        let mut arguments = FluentArgs::new();
        for (name, value) in with {
            arguments.set(name, value.spoken(locale));
        }
        if let Some(Self::Count(count)) = with.get("count") {
            arguments.set("n", *count);
        }
        let found = [locale.language, Language::English]
            .into_iter()
            .find_map(|one| one.format(key, &arguments));
        found.unwrap_or_else(|| key.clone())
    }
}

impl fmt::Display for Words {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spoken(Locale::PLAIN))
    }
}

macro_rules! from {
    ($($type:ty => $variant:ident),*) => {$(
        impl From<$type> for Words {
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

from!(String => Text, &String => Text, &str => Text, u8 => Count, u32 => Count, u64 => Count, f64 => Number);

impl From<usize> for Words {
    fn from(count: usize) -> Self {
        Self::Count(count as u64)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const POLISH: Locale =
        Locale { language: Language::Polish, decimal: ',', thousands: Some(' ') };

    #[test]
    fn a_count_picks_the_plural_of_its_language_and_takes_the_locales_marks() {
        let polish = |count: u32| say!("objects", count = count).spoken(POLISH);
        assert_eq!([1, 3, 12_005].map(polish), ["1 obiekt", "3 obiekty", "12 005 obiektów"]);
        assert_eq!(say!("objects", count = 1200u32).to_string(), "1200 objects");
    }

    #[test]
    fn a_message_crosses_json_and_a_users_text_stays_text() {
        let words = say!("read-only", name = "{ $name } { objects }");
        let carried: Words = serde_json::from_value(serde_json::json!(words)).unwrap();
        assert_eq!(carried.to_string(), "{ $name } { objects } is read-only");
    }

    #[test]
    fn a_message_of_another_release_is_read_in_its_english() {
        let unknown = Words::message("not-in-this-release", []);
        assert_eq!(Words::heard(Some(unknown), "Too late".into()), "Too late".into());
    }
}
