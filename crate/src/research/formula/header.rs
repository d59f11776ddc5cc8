//! The comment by which a formula's file names its game, and the words for what a formula is about.

use super::Formula;
use super::warnings::Warning;
use crate::error::{Result, quoted, refuse};
use crate::game::{MoveSet, Rules};
use crate::text::{parse_edges, parse_sizes, parse_small};
use crate::words::{Words, say};

const PREFIX: &str = "# slow-nim game:";
/// A saved file without that line may name its game in one of these sentences.
const SENTENCES: [&str; 2] = ["# Found a formula for ", "# No formula was found for "];

pub(crate) fn print_edges(edges: &[Vec<usize>]) -> String {
    let edge =
        |edge: &Vec<usize>| edge.iter().map(|pile| (pile + 1).to_string()).collect::<Vec<_>>().join(" ");
    edges.iter().map(edge).collect::<Vec<_>>().join(", ")
}

pub(crate) fn print_sizes(rules: &Rules) -> String {
    rules.sizes().iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}

/// `# slow-nim game: piles=3; k=2; misere`
pub(crate) fn game_line(rules: &Rules) -> String {
    let moves = match rules.edges() {
        Some(edges) => format!("edges={}", print_edges(edges)),
        None => format!("k={}", print_sizes(rules)),
    };
    format!("{PREFIX} piles={}; {moves}{}", rules.piles(), if rules.is_misere() { "; misere" } else { "" })
}

/// The name of a game, with the edges that tell one hypergraph game from another.
pub(crate) fn full_name(rules: &Rules) -> String {
    full_name_in(&Words::english(), rules)
}

fn full_name_in(words: &Words, rules: &Rules) -> String {
    match rules.edges() {
        Some(edges) => say!(words, "game-with-edges", game = rules.name(words), edges = print_edges(edges)),
        None => rules.name(words),
    }
}

/// Each comment that is a whole line, with its byte in the source.
fn comments(source: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut end = 0;
    source.split_inclusive(['\n', '\r']).filter_map(move |line| {
        end += line.len();
        let comment = line.trim_start_matches('\u{feff}').trim_start();
        comment.starts_with('#').then(|| (end - comment.len(), comment.trim_end()))
    })
}

/// The game that the source names, if it has such a line.
#[cfg(any(feature = "bindings", test))]
pub(crate) fn named_game(source: &str) -> Result<Option<Rules>> {
    let mut named = None;
    for fields in comments(source).filter_map(|(_, comment)| comment.strip_prefix(PREFIX)) {
        let rules = read_fields(fields).map_err(|error| error.within(&format!("the line \"{PREFIX} …\"")))?;
        if let Some(other) = named.replace(rules.clone()).filter(|other| *other != rules) {
            refuse!(Invalid, "it names two games: {} and {}", full_name(&other), full_name(&rules));
        }
    }
    Ok(named)
}

fn read_fields(fields: &str) -> Result<Rules> {
    let (mut piles, mut moves, mut is_misere) = (None, None, false);
    for field in fields.split(';').map(str::trim) {
        match field.split_once('=').map(|(key, value)| (key.trim(), value)) {
            Some(("piles", count)) if piles.is_none() => piles = Some(parse_small(count, u32::MAX.into())?),
            Some(("k", sizes)) if moves.is_none() => moves = Some(MoveSet::Sizes(parse_sizes(sizes)?)),
            Some(("edges", edges)) if moves.is_none() => moves = Some(MoveSet::Edges(parse_edges(edges)?)),
            None if ["misere", "misère"].contains(&field) => is_misere = true,
            _ => refuse!(
                Syntax,
                "{} does not belong there; write it as in piles=3; k=2; misere",
                quoted(field)
            ),
        }
    }
    let Some(piles) = piles else { refuse!(Syntax, "it needs the number of piles, as in piles=3") };
    Rules::new(piles as usize, moves.unwrap_or(MoveSet::AllButOne), is_misere)
}

/// For a source that says it is about another game.
pub(super) fn warn_of_other_game(source: &str, rules: &Rules) -> Option<Warning> {
    let has_line = comments(source).any(|(_, comment)| comment.starts_with(PREFIX));
    let other = |comment: &str| {
        if let Some(fields) = comment.strip_prefix(PREFIX) {
            return read_fields(fields).ok().filter(|named| named != rules).map(|named| full_name(&named));
        }
        let rest =
            SENTENCES.iter().find_map(|sentence| comment.strip_prefix(sentence)).filter(|_| !has_line)?;
        let name = rest.split(['.', ':']).next()?;
        let is_game = name.contains("NIM(") || name.contains("hypergraph");
        (is_game && name != rules.to_string()).then(|| name.to_owned())
    };
    let (at, other) = comments(source).find_map(|(at, comment)| Some((at, other(comment)?)))?;
    Some(Warning {
        at,
        text: format!("the formula says that it is about {other}, but is read for {}.", full_name(rules)),
    })
}

impl Formula {
    /// The sentence that goes with every verdict on it.
    pub(crate) fn reading(&self) -> String {
        self.reading_in(&Words::english())
    }

    pub(crate) fn reading_in(&self, words: &Words) -> String {
        let piles = match self.piles {
            ..=4 => (1..=self.piles).map(|pile| format!("x{pile}")).collect::<Vec<_>>().join(" ≤ "),
            last => format!("x1 ≤ … ≤ x{last}"),
        };
        say!(
            words,
            "formula-reading",
            kind = if self.is_claim { "claim" } else { "description" },
            game = full_name_in(words, &self.rules),
            order = if self.sorts { "sorted" } else { "places" },
            piles = piles,
        )
    }
}
