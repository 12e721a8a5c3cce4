//! The languages, and their Fluent catalogues.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use serde::{Deserialize, Serialize};

macro_rules! languages {
    ($($variant:ident = $tag:literal $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum Language {
            $(#[serde(rename = $tag)] $variant,)*
        }

        impl Language {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its BCP 47 tag.
            pub fn tag(self) -> &'static str {
                [$($tag),*][self as usize]
            }

            /// What its own speakers call it.
            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            fn source(self) -> &'static str {
                [$(include_str!(concat!("../../../assets/translations/", $tag, ".ftl"))),*][self as usize]
            }
        }
    };
}

languages! {
    English = "en" "English",
    German = "de" "Deutsch",
    Spanish = "es" "Español",
    Portuguese = "pt" "Português",
    Polish = "pl" "Polski",
    Czech = "cs" "Čeština",
    Chinese = "zh" "简体中文",
}

impl Language {
    /// The language of a tag such as `de-AT`.
    pub fn of_tag(tag: &str) -> Option<Self> {
        let first = tag.split(['-', '_']).next()?;
        Self::ALL.iter().copied().find(|one| one.tag().eq_ignore_ascii_case(first))
    }

    /// Whether there is a message with this key.
    pub fn has(self, key: &str) -> bool {
        self.bundle().has_message(key)
    }

    pub(crate) fn format(self, key: &str, arguments: &FluentArgs) -> Option<String> {
        let bundle = self.bundle();
        let pattern = bundle.get_message(key)?.value()?;
        Some(bundle.format_pattern(pattern, Some(arguments), &mut Vec::new()).into_owned())
    }

    /// Parsed by its first use. A test holds every catalogue to be free of faults.
    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        const COUNT: usize = Language::ALL.len();
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; COUNT] =
            [const { OnceLock::new() }; COUNT];
        BUNDLES[self as usize].get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(self.tag().parse().into_iter().collect());
            // No language here runs from right to left, and the marks would end up in terminals.
            bundle.set_use_isolating(false);
            let parsed = FluentResource::try_new(self.source().into());
            bundle.add_resource_overriding(parsed.unwrap_or_else(|(sound_part, _)| sound_part));
            bundle
        })
    }
}
