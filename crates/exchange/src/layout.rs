//! Which columns give an object its key, name, place in the tree and position.

use std::hash::{BuildHasher, RandomState};

use walkdown_model::{TableChoices, ValueType};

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
    /// The columns that do not go to the property of their name, each with another or with none.
    pub properties: Vec<(String, Option<String>)>,
    /// The types of new properties, by column.
    pub types: Vec<(String, ValueType)>,
}

impl From<TableChoices> for Mapping {
    fn from(choices: TableChoices) -> Self {
        let TableChoices { key, name, group_by, parent, properties, types, .. } = choices;
        Self { key, name, group_by, parent, properties, types }
    }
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
        let key =
            chosen(&mapping.key)?.map_or_else(|| self.guess_key(parent), |key| Ok(Some(key)))?;
        let name =
            chosen(&mapping.name)?.map_or_else(|| self.guess_name(), |name| Ok(Some(name)))?;
        let name = name.or(key).unwrap_or(0);
        let latitude = self.first_with_word(&["latitude", "lat", "breitengrad"]);
        let longitude = self.first_with_word(&["longitude", "lon", "lng", "long", "langengrad"]);
        Ok(Layout {
            key: if key.is_none() && self.is_unique(name)? { Some(name) } else { key },
            name,
            description: self.first_with_word(&["description", "beschreibung"]),
            group_by: mapping.group_by.iter().map(|n| self.column(n)).collect::<Result<_, _>>()?,
            parent,
            position: latitude.zip(longitude),
        })
    }

    /// A column that is called just `id` or the like is the key even if it has faults, so that
    /// they are reported and not papered over.
    fn guess_key(&self, parent: Option<usize>) -> Result<Option<usize>, Error> {
        const PLAIN: [&str; 4] = ["id", "key", "uuid", "tag"];
        const ENDINGS: [&str; 8] = ["id", "key", "uuid", "tag", "code", "idnr", "no", "number"];
        let plain = || self.with_words(|words| words.len() == 1 && PLAIN.contains(&words[0]));
        let likely = self.with_words(|words| words.last().is_some_and(|w| ENDINGS.contains(w)));
        for column in plain().chain(likely).filter(|column| Some(*column) != parent) {
            if self.is_unique(column)? {
                return Ok(Some(column));
            }
        }
        Ok(plain().next())
    }

    /// Of `Utility Name` and `Plant Name`, the one with more distinct values names the rows.
    fn guess_name(&self) -> Result<Option<usize>, Error> {
        if let Some(plain) = self.with_words(|words| words == ["name"]).next() {
            return Ok(Some(plain));
        }
        let names = self.with_words(|words| words.last() == Some(&"name"));
        let counted = names.map(|column| Ok((std::cmp::Reverse(self.distinct(column)?), column)));
        Ok(counted.collect::<Result<Vec<_>, Error>>()?.into_iter().min().map(|(_, column)| column))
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
            test(
                &walkdown_model::text::words(&self.headers[*at])
                    .iter()
                    .map(String::as_str)
                    .collect::<Vec<_>>(),
            )
        })
    }

    /// It counts hashes, which take eight bytes a row.
    fn distinct(&self, column: usize) -> Result<usize, Error> {
        let (hasher, mut hashes) = (RandomState::new(), Vec::with_capacity(self.count()));
        for row in self.all() {
            hashes.extend(row?.cell(column).as_text().map(|text| hasher.hash_one(text)));
        }
        hashes.sort_unstable();
        Ok(hashes.chunk_by(PartialEq::eq).count())
    }

    fn is_unique(&self, column: usize) -> Result<bool, Error> {
        Ok(self.distinct(column)? == self.count())
    }
}
