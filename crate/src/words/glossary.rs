//! Finds the terms of the game in a text, so that each can open its definition.

use std::ops::Range;

use super::{Words, say};

/// Each term's definition, and the phrase that lists its words.
const TERMS: [(&str, &str); 10] = [
    ("term-remoteness", "term-remoteness-words"),
    ("term-p", "term-p-words"),
    ("term-n", "term-n-words"),
    ("term-m-rule", "term-m-rule-words"),
    ("term-case-a", "term-case-a-words"),
    ("term-case-b", "term-case-b-words"),
    ("term-critical", "term-critical-words"),
    ("term-support", "term-support-words"),
    ("term-round", "term-round-words"),
    ("term-level", "term-level-words"),
];

pub(crate) struct Glossary<'a> {
    words: &'a Words,
    patterns: Vec<(&'static str, String)>,
}

/// How many bytes at the start of a text are this word. A single letter must be a capital.
fn matched(text: &str, pattern: &str) -> Option<usize> {
    let (stem, has_ending) = pattern.strip_suffix('*').map_or((pattern, false), |stem| (stem, true));
    let start = text.get(..stem.len()).filter(|_| !stem.is_empty())?;
    let is_same = start == stem || (stem.len() > 1 && start.eq_ignore_ascii_case(stem));
    let ending =
        text[stem.len()..].find(|letter: char| !letter.is_alphanumeric()).unwrap_or(text.len() - stem.len());
    (is_same && (has_ending || ending == 0)).then_some(stem.len() + ending)
}

impl<'a> Glossary<'a> {
    pub(crate) fn new(words: &'a Words) -> Self {
        Self { words, patterns: TERMS.map(|(term, list)| (term, say!(words, list))).to_vec() }
    }

    /// Where each term first stands in a text, with its definition, from left to right.
    pub(crate) fn find(&self, text: &str) -> Vec<(Range<usize>, String)> {
        let mut found: Vec<(Range<usize>, &str)> = Vec::new();
        for (start, _) in
            text.char_indices().filter(|(start, _)| !text[..*start].ends_with(char::is_alphanumeric))
        {
            let longest = |(term, list): &(&'static str, String)| {
                Some((
                    start
                        ..start
                            + list
                                .split(", ")
                                .filter_map(|pattern| matched(&text[start..], pattern))
                                .max()?,
                    *term,
                ))
            };
            let is_new = |(_, term): &(_, &str)| {
                found.iter().all(|(earlier, known)| known != term && earlier.end <= start)
            };
            found.extend(self.patterns.iter().find_map(longest).filter(is_new));
        }
        found.into_iter().map(|(range, term)| (range, say!(self.words, term))).collect()
    }
}
