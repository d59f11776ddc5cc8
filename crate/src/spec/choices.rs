//! The keys' values that are one of a few words.

use crate::error::{Result, did_you_mean, quoted, refuse};

/// A value that is written as one of a few words, in any letter case.
pub(crate) trait Choice: Copy + PartialEq + 'static {
    const WORDS: &[&str];
    /// What each word means.
    const MEANINGS: &[Self];

    fn parse(text: &str) -> Result<Self> {
        Ok(Self::MEANINGS[find_word(text, Self::WORDS)?])
    }

    fn word(self) -> &'static str {
        Self::WORDS[Self::MEANINGS.iter().position(|meaning| *meaning == self).unwrap_or(0)]
    }
}

const SYNONYMS: [&[&str]; 2] = [&["on", "true", "yes", "1"], &["off", "false", "no", "0", "none"]];

pub(super) fn find_word(text: &str, words: &[&str]) -> Result<usize> {
    let is = |word: &&str| word.eq_ignore_ascii_case(text.trim());
    let synonyms = SYNONYMS.iter().find(|group| group.iter().any(is)).map_or(&[][..], |group| group);
    match words.iter().position(is).or_else(|| words.iter().position(|word| synonyms.contains(word))) {
        Some(index) => Ok(index),
        None => refuse!(
            Syntax,
            "unknown value {}{}; use one of {}",
            quoted(text),
            did_you_mean(text.trim(), words.iter().copied()),
            words.join(", ")
        ),
    }
}

/// Declares enums that are a [`Choice`]. The first variant is the default.
macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident { $($variant:ident = $($word:literal)|+,)+ })+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) enum $name {
            $($variant,)+
        }

        impl Choice for $name {
            const WORDS: &[&str] = &[$($($word,)+)+];
            const MEANINGS: &[Self] = &[$($(($word, Self::$variant).1,)+)+];
        }

        impl Default for $name {
            fn default() -> Self {
                Self::MEANINGS[0]
            }
        }
    )+};
}

choices! {
    Coloring { Remoteness = "remoteness", Outcome = "outcome", Subgame = "subgame", Grundy = "grundy", }
    Show {
        All = "all",
        P = "P",
        N = "N",
        Critical = "critical",
        Optimal = "optimal",
        Staircase = "staircase",
        Line = "line",
    }
    Highlight {
        Critical = "critical",
        None = "none",
        MRuleErrors = "m-rule-errors",
        FormulaErrors = "formula-errors",
    }
    Opponent { Human = "human" | "none", ComputerSecond = "computer", ComputerFirst = "computer-first", Easy = "easy", }
    /// `Rule` and `Move` are as `Off`, but for a hint about the present position.
    Hints { On = "on", Off = "off", Rule = "rule", Move = "move", }
    Switch { On = "on", Off = "off", }
    /// `Auto` follows the page.
    ThemeChoice { Auto = "auto", Light = "light", Dark = "dark", }
    Task {
        Move = "move",
        Outcome = "outcome",
        Remoteness = "remoteness",
        AllMoves = "all-moves",
        Label = "label",
        Win = "win",
    }
    Controls { Play = "play", None = "none", Full = "full", Exercise = "exercise", }
}
