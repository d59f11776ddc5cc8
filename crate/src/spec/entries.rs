//! A spec as text: the keys and values that attributes, links, flags and objects share.

use crate::error::{Result, grouped, quoted, refuse};

/// Every key, in the order in which links and snippets list them.
pub(crate) const KEYS: [&str; 25] = [
    "slice",
    "total",
    "k",
    "edges",
    "misere",
    "color",
    "show",
    "m",
    "subgame",
    "parity",
    "sorted",
    "highlight",
    "formula",
    "max",
    "position",
    "moves",
    "opponent",
    "hints",
    "line",
    "compound",
    "cut",
    "camera",
    "theme",
    "controls",
    "alt",
];

const FLAGS: [&str; 2] = ["misere", "sorted"];
const MAX_BYTES: usize = 64 * 1024;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Entries {
    values: [Option<String>; KEYS.len()],
}

fn slot(key: &str) -> Option<usize> {
    KEYS.iter().position(|known| *known == key)
}

impl Entries {
    pub(crate) fn from_pairs(pairs: &[(&str, &str)]) -> Result<Self> {
        let bytes: usize = pairs.iter().map(|(_, value)| value.len()).sum();
        if bytes > MAX_BYTES {
            refuse!("the spec has {} bytes; the limit is 64 kB", grouped(bytes as u64));
        }
        let mut entries = Self::default();
        for &(key, value) in pairs {
            let Some(index) = slot(key) else {
                refuse!("unknown key {}; the keys are {}", quoted(key), KEYS.join(", "));
            };
            if entries.values[index].is_some() {
                refuse!("the key {key} is given twice");
            }
            // Templates often leave an attribute empty; only for a flag does that say something.
            if FLAGS.contains(&key) || !value.trim().is_empty() {
                entries.values[index] = Some(value.to_owned());
            }
        }
        Ok(entries)
    }

    pub(crate) fn get(&self, key: &str) -> Option<&str> {
        self.values[slot(key)?].as_deref()
    }

    /// Parses one value, if present, and names its key in any error.
    pub(crate) fn read<T>(&self, key: &str, parse: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
        self.get(key).map(parse).transpose().map_err(|error| error.within(key))
    }

    /// The meaning of a value that is one of a few words.
    pub(crate) fn choice<T: Copy>(&self, key: &str, words: &[&str], meanings: &[T]) -> Result<Option<T>> {
        Ok(self.word_index(key, words)?.map(|index| meanings[index]))
    }

    fn word_index(&self, key: &str, words: &[&str]) -> Result<Option<usize>> {
        self.read(key, |text| find_word(text, words))
    }

    pub(crate) fn flag(&self, key: &str) -> Result<bool> {
        if self.get(key).is_some_and(|value| ["", key].contains(&value.trim())) {
            return Ok(true);
        }
        Ok(self.word_index(key, &["true", "false"])? == Some(0))
    }

    /// An empty value removes the key.
    pub(crate) fn set(&mut self, key: &str, value: String) {
        if let Some(index) = slot(key) {
            self.values[index] = Some(value).filter(|value| !value.is_empty());
        }
    }

    pub(crate) fn remove(&mut self, keys: &[&str]) {
        for key in keys {
            self.set(key, String::new());
        }
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&'static str, &str)> {
        KEYS.into_iter().zip(&self.values).filter_map(|(key, value)| Some((key, value.as_deref()?)))
    }
}

pub(super) fn find_word(text: &str, words: &[&str]) -> Result<usize> {
    match words.iter().position(|word| word.eq_ignore_ascii_case(text.trim())) {
        Some(index) => Ok(index),
        None => refuse!("unknown value {}; use one of {}", quoted(text), words.join(", ")),
    }
}
