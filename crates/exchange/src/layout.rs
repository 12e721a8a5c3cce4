//! Which columns give an object its key, name, place in the tree and position.

use std::collections::HashSet;

use walkdown_model::text::fold;

use crate::{Error, Table};

/// The user's choice of columns, by header. What is left out is guessed.
#[derive(Clone, Debug, Default)]
pub struct Mapping {
    pub key: Option<String>,
    pub name: Option<String>,
    /// Each adds a level of folders.
    pub group_by: Vec<String>,
    /// Holds the key of the parent row.
    pub parent: Option<String>,
}

/// The columns that have a part to play, by index.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    /// Absent if no column tells all rows apart.
    pub key: Option<usize>,
    pub name: usize,
    pub description: Option<usize>,
    pub group_by: Vec<usize>,
    pub parent: Option<usize>,
    /// Latitude and longitude.
    pub position: Option<(usize, usize)>,
}

impl Table {
    pub fn layout(&self, mapping: &Mapping) -> Result<Layout, Error> {
        let chosen = |name: &Option<String>| name.as_deref().map(|n| self.column(n)).transpose();
        let parent = chosen(&mapping.parent)?;
        let key = chosen(&mapping.key)?.or_else(|| self.guess_key(parent));
        let name = chosen(&mapping.name)?.or_else(|| self.guess_name()).or(key).unwrap_or(0);
        let latitude = self.first_with_word(&["latitude", "lat", "breitengrad"]);
        let longitude = self.first_with_word(&["longitude", "lon", "lng", "long", "langengrad"]);
        Ok(Layout {
            key: key.or_else(|| self.is_unique(name).then_some(name)),
            name,
            description: self.first_with_word(&["description", "beschreibung"]),
            group_by: mapping.group_by.iter().map(|n| self.column(n)).collect::<Result<_, _>>()?,
            parent,
            position: latitude.zip(longitude),
        })
    }

    /// A column that is called just `id` or the like is the key even if it has faults, so that
    /// they are reported and not papered over.
    fn guess_key(&self, parent: Option<usize>) -> Option<usize> {
        const PLAIN: [&str; 4] = ["id", "key", "uuid", "tag"];
        const ENDINGS: [&str; 8] = ["id", "key", "uuid", "tag", "code", "idnr", "no", "number"];
        let plain = || self.with_words(|words| words.len() == 1 && PLAIN.contains(&words[0]));
        let likely = self.with_words(|words| words.last().is_some_and(|w| ENDINGS.contains(w)));
        let unique = plain().chain(likely).find(|at| Some(*at) != parent && self.is_unique(*at));
        unique.or_else(|| plain().next())
    }

    /// Of `Utility Name` and `Plant Name`, the one with more distinct values names the rows.
    fn guess_name(&self) -> Option<usize> {
        self.with_words(|words| words == ["name"]).next().or_else(|| {
            let names = self.with_words(|words| words.last() == Some(&"name"));
            names.min_by_key(|at| std::cmp::Reverse(self.distinct(*at)))
        })
    }

    /// Tries the words in order. Short ones count only as the whole header, since
    /// `country_long` is no coordinate.
    fn first_with_word(&self, wanted: &[&str]) -> Option<usize> {
        wanted.iter().find_map(|word| {
            let anywhere = word.len() > 4;
            let fits = |words: &[&str]| {
                words == [*word] || words == ["gps", *word] || (anywhere && words.contains(word))
            };
            self.with_words(fits).next()
        })
    }

    fn with_words(&self, test: impl Fn(&[&str]) -> bool) -> impl Iterator<Item = usize> {
        (0..self.headers.len()).filter(move |at| {
            let header = fold(&self.headers[*at]);
            let words = header.split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty());
            test(&words.collect::<Vec<_>>())
        })
    }

    fn distinct(&self, column: usize) -> usize {
        self.rows.iter().filter_map(|row| row.cell(column).as_text()).collect::<HashSet<_>>().len()
    }

    fn is_unique(&self, column: usize) -> bool {
        self.distinct(column) == self.rows.len()
    }
}
