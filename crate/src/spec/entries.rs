//! A spec as text: the keys and values that attributes, links, flags and objects share.

use super::choices::{Choice, find_word};
use super::key::ValueSyntax;
use super::keys::Key;
use crate::error::{Result, grouped, quoted, refuse};

const MAX_BYTES: usize = 64 * 1024;
const CURLY_QUOTES: [char; 7] = ['“', '”', '„', '‘', '’', '«', '»'];

#[derive(Clone, PartialEq)]
pub(crate) struct Entries {
    values: Vec<Option<String>>,
}

/// What is kept of a value. A choice takes its usual spelling, so that others can just compare it.
fn stored(key: Key, value: &str) -> Option<String> {
    let syntax = key.info().syntax;
    let unquoted = value.trim().strip_prefix(CURLY_QUOTES).and_then(|rest| rest.strip_suffix(CURLY_QUOTES));
    let value = unquoted.filter(|_| !matches!(syntax, ValueSyntax::Prose)).unwrap_or(value);
    match syntax {
        ValueSyntax::Flag => Some(value),
        // Templates often leave an attribute empty; only for a flag does that say something.
        _ if value.trim().is_empty() => None,
        ValueSyntax::Choice(words) => Some(find_word(value, words).map_or(value, |index| words[index])),
        ValueSyntax::Text(_) | ValueSyntax::Prose => Some(value),
    }
    .map(str::to_owned)
}

impl Entries {
    pub(crate) fn from_pairs(pairs: &[(&str, &str)]) -> Result<Self> {
        let bytes: usize = pairs.iter().map(|(_, value)| value.len()).sum();
        if bytes > MAX_BYTES {
            refuse!(Limit, "the spec has {} bytes; the limit is 64 kB", grouped(bytes as u64));
        }
        Self::of_any_size(pairs)
    }

    pub(super) fn of_any_size(pairs: &[(&str, &str)]) -> Result<Self> {
        let mut entries = Self { values: vec![None; Key::ALL.len()] };
        for &(name, value) in pairs {
            let key = Key::named(name)?;
            if entries.get(key).is_some() {
                refuse!(Invalid, "the key {name} is given twice");
            }
            entries.set(key, value);
        }
        Ok(entries)
    }

    pub(crate) fn get(&self, key: Key) -> Option<&str> {
        self.values[key as usize].as_deref()
    }

    /// Parses one value, if present, and names its key in any error.
    pub(super) fn read<T>(&self, key: Key, parse: fn(&str) -> Result<T>) -> Result<Option<T>> {
        self.text_to_parse(key)
            .and_then(|text| text.map(parse).transpose())
            .map_err(|error| error.within(key.name()))
    }

    fn text_to_parse(&self, key: Key) -> Result<Option<&str>> {
        if let Some(text) = self
            .get(key)
            .filter(|text| text.starts_with(CURLY_QUOTES) && !matches!(key.info().syntax, ValueSyntax::Prose))
        {
            refuse!(
                Syntax,
                "the value {} starts with a curly quote, so HTML ended it at the first space; use straight quotes",
                quoted(text)
            );
        }
        // XHTML writes a flag as misere="misere".
        let is_own_name =
            |text: &str| matches!(key.info().syntax, ValueSyntax::Flag) && text.trim() == key.name();
        Ok(self.get(key).map(|text| if is_own_name(text) { "" } else { text }))
    }

    /// An empty value turns a flag on, and removes any other key.
    pub(crate) fn set(&mut self, key: Key, value: &str) {
        self.values[key as usize] = stored(key, value);
    }

    pub(crate) fn choose(&mut self, key: Key, choice: impl Choice) {
        self.set(key, choice.word());
    }

    /// Takes these keys as another spec has them, or lacks them.
    pub(super) fn copy(&mut self, keys: &[Key], other: &Self) {
        for &key in keys {
            self.values[key as usize].clone_from(&other.values[key as usize]);
        }
    }

    pub(crate) fn remove(&mut self, keys: &[Key]) {
        for &key in keys {
            self.values[key as usize] = None;
        }
    }

    pub(super) fn remove_tied_to_piles(&mut self) {
        for &key in Key::ALL.iter().filter(|key| key.info().effects.is_tied_to_piles) {
            self.remove(&[key]);
        }
    }

    /// The specs to try, in order, when a reader sets a key or removes it: each drops more of what
    /// may clash. A compound would hide any other change, so it always goes.
    pub(crate) fn candidates(mut self, key: Key, value: Option<&str>) -> Vec<Self> {
        let effects = &key.info().effects;
        self.remove(&[key, Key::Compound]);
        self.remove(effects.replaces);
        if let Some(value) = value {
            self.set(key, value);
        }
        let mut candidates = vec![self.clone()];
        for group in effects.displaces {
            self.remove(group);
            candidates.push(self.clone());
        }
        candidates
    }

    /// The specs to try, in order, when a page changes several keys at once, as a link does.
    pub(crate) fn patched(&self, patch: &[(Key, &str)]) -> Vec<Self> {
        let with_patch = |mut entries: Self| {
            for &(key, value) in patch {
                entries.set(key, value);
            }
            entries
        };
        let effects = || patch.iter().map(|(key, _)| &key.info().effects);
        let mut kept = self.clone();
        effects().for_each(|effects| kept.remove(effects.replaces));
        let mut candidates = vec![with_patch(kept.clone())];
        for group in effects().flat_map(|effects| effects.displaces) {
            kept.remove(group);
            candidates.push(with_patch(kept.clone()));
        }
        kept.remove_tied_to_piles();
        kept.remove(&[Key::Position, Key::Compound]);
        candidates.push(with_patch(kept));
        candidates
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&'static str, &str)> {
        Key::ALL.iter().filter_map(|&key| Some((key.name(), self.get(key)?)))
    }
}
