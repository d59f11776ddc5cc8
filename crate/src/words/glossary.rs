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
    patterns: &'a [Pattern],
}

/// One of the words of a term.
pub(super) struct Pattern {
    term: &'static str,
    word: String,
    /// Few words of a text start like a term, and this tells at once.
    initial: u8,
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
        let patterns = words.0.glossary.get_or_init(|| {
            let mut patterns = Vec::new();
            for (term, list) in TERMS {
                for word in say!(words, list).split(", ").filter(|word| !word.is_empty()) {
                    patterns.push(Pattern {
                        term,
                        word: word.into(),
                        initial: word.as_bytes()[0].to_ascii_lowercase(),
                    });
                }
            }
            patterns
        });
        Self { words, patterns }
    }

    /// Where each term first stands in a text, with its definition, from left to right.
    pub(crate) fn find(&self, text: &str) -> Vec<(Range<usize>, String)> {
        let mut found: Vec<(Range<usize>, &str)> = Vec::new();
        let mut is_in_word = false;
        for (start, letter) in text.char_indices() {
            if std::mem::replace(&mut is_in_word, letter.is_alphanumeric()) {
                continue;
            }
            let initial = text.as_bytes()[start].to_ascii_lowercase();
            // The longest word of the first term that has one here.
            let mut best: Option<(usize, &str)> = None;
            for pattern in self.patterns {
                if pattern.initial == initial
                    && let Some(length) = matched(&text[start..], &pattern.word)
                    && best.is_none_or(|(longest, term)| term == pattern.term && length > longest)
                {
                    best = Some((length, pattern.term));
                }
            }
            if let Some((length, term)) = best
                && found.iter().all(|(earlier, known)| *known != term && earlier.end <= start)
            {
                found.push((start..start + length, term));
            }
        }
        found.into_iter().map(|(range, term)| (range, say!(self.words, term))).collect()
    }
}
