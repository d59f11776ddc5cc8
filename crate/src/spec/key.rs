//! What there is to know about a key. `keys.rs` fills this in for each.

use super::Spec;
use super::choices::{Choice, find_word};
use super::keys::Key;
use crate::error::{Result, did_you_mean, quoted, refuse};

/// How a value is written.
#[derive(Clone, Copy)]
pub(crate) enum ValueSyntax {
    /// On when present, unless it is `false`.
    Flag,
    Choice(&'static [&'static str]),
    /// Anything else, with a word that stands for it in `--help`.
    Text(&'static str),
    /// The author's own words, which are kept exactly.
    Prose,
}

pub(super) struct Parser<T> {
    pub syntax: ValueSyntax,
    pub read: fn(&str) -> Result<T>,
}

pub(super) const fn flag() -> Parser<bool> {
    Parser {
        syntax: ValueSyntax::Flag,
        read: |text| Ok(text.trim().is_empty() || find_word(text, &["true", "false"])? == 0),
    }
}

pub(super) const fn choice<T: Choice>() -> Parser<T> {
    Parser { syntax: ValueSyntax::Choice(T::WORDS), read: T::parse }
}

pub(super) const fn text<T>(placeholder: &'static str, read: fn(&str) -> Result<T>) -> Parser<T> {
    Parser { syntax: ValueSyntax::Text(placeholder), read }
}

pub(super) const fn prose() -> Parser<String> {
    Parser { syntax: ValueSyntax::Prose, read: |text| Ok(text.to_owned()) }
}

/// What must be computed again when a key changes. The picture always is.
#[derive(Clone, Copy)]
pub(crate) enum Invalidates {
    Picture,
    /// The values of the slice.
    Values,
    /// The values, when this finds two specs to differ: for a key whose default depends on others,
    /// or of whose values only some matter.
    ValuesIf(fn(&Spec, &Spec) -> bool),
    /// The check of a formula over a box.
    Check,
    ValuesAndCheck,
}

/// What a key speaks of.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Aspect {
    Rules,
    /// The moves of the game in progress.
    Moves,
    /// Where the reader stands: the figure is the same one whatever this is.
    Standpoint,
    /// What an exercise asks. It makes a figure one, unless `controls` says otherwise.
    Question,
    Figure,
}

pub(crate) struct Effects {
    pub aspect: Aspect,
    pub invalidates: Invalidates,
    /// Keys that are dropped whenever a reader changes this one.
    pub replaces: &'static [Key],
    /// Keys that are dropped only if they clash with the reader's change, a group at a time.
    pub displaces: &'static [&'static [Key]],
    /// Whether it is dropped when the number of piles changes.
    pub is_tied_to_piles: bool,
    pub other_spelling: Option<&'static str>,
    /// Whether `false` turns it off. For other keys, `false` in an object means that they are not given.
    pub is_on_by_default: bool,
    /// Whether a `+` in a link written by hand is always a plus, and never a space.
    pub keeps_pluses: bool,
}

impl Effects {
    pub(super) const NONE: Self = Self {
        aspect: Aspect::Figure,
        invalidates: Invalidates::Picture,
        replaces: &[],
        displaces: &[],
        is_tied_to_piles: false,
        other_spelling: None,
        is_on_by_default: false,
        keeps_pluses: false,
    };
}

pub(crate) struct KeyInfo {
    pub name: &'static str,
    pub syntax: ValueSyntax,
    pub help: &'static str,
    pub effects: Effects,
}

/// Declares [`Key`], the [`KeyInfo`] of each, and `Given`, which holds their parsed values.
macro_rules! keys {
    ($(
        #[doc = $help:literal]
        $key:ident $name:literal => $field:ident: $type:ty = $parser:expr $(, $effect:ident: $value:expr)*;
    )+) => {
        #[derive(Clone, Copy, PartialEq)]
        pub(crate) enum Key {
            $($key,)+
        }

        /// The value of each key that a spec gives, before defaults and checks between keys.
        #[derive(Clone)]
        #[derive(Default)]
        pub(crate) struct Given {
            $(pub $field: Option<$type>,)+
        }

        impl Key {
            pub(crate) const ALL: &[Self] = &[$(Self::$key,)+];

            pub(crate) fn info(self) -> &'static KeyInfo {
                #[allow(clippy::needless_update, reason = "an entry may name every effect")]
                static TABLE: &[KeyInfo] = &[$(KeyInfo {
                    name: $name,
                    syntax: ($parser as Parser<$type>).syntax,
                    help: $help.trim_ascii(),
                    effects: Effects { $($effect: $value,)* ..Effects::NONE },
                },)+];
                &TABLE[self as usize]
            }
        }

        impl Given {
            pub(super) fn read(entries: &Entries) -> Result<Self> {
                let mut given = Self::default();
                $(given.$field = entries.read(Key::$key, ($parser as Parser<$type>).read)?;)+
                Ok(given)
            }
        }
    };
}
pub(super) use keys;

impl Key {
    pub(crate) fn name(self) -> &'static str {
        self.info().name
    }

    pub(crate) fn named(name: &str) -> Result<Self> {
        let Some(&key) = Self::ALL
            .iter()
            .find(|key| key.name() == name || key.info().effects.other_spelling == Some(name))
        else {
            let names: Vec<&str> = Self::ALL.iter().map(|key| key.name()).collect();
            refuse!(
                Syntax,
                "unknown key {}{}; the keys are {}",
                quoted(name),
                did_you_mean(name, names.iter().copied()),
                names.join(", ")
            );
        };
        Ok(key)
    }
}

impl Spec {
    /// Whether a slice computed for one spec serves the other.
    pub(crate) fn has_same_values(&self, other: &Self) -> bool {
        Key::ALL.iter().all(|&key| match key.info().effects.invalidates {
            Invalidates::Values | Invalidates::ValuesAndCheck => {
                self.entries.get(key) == other.entries.get(key)
            }
            Invalidates::ValuesIf(differ) => !differ(self, other),
            Invalidates::Picture | Invalidates::Check => true,
        })
    }

    pub(crate) fn has_same_check(&self, other: &Self) -> bool {
        let matters = |key: &&Key| {
            matches!(key.info().effects.invalidates, Invalidates::Check | Invalidates::ValuesAndCheck)
        };
        self.rules == other.rules
            && Key::ALL.iter().filter(matters).all(|&key| self.entries.get(key) == other.entries.get(key))
    }
}
