//! The spec: everything that a figure shows, read from text by one parser.

pub(crate) mod camera;
mod change;
pub(crate) mod choices;
pub(crate) mod compound;
pub(crate) mod cut;
pub(crate) mod deal;
pub(crate) mod edit;
pub(crate) mod entries;
pub(crate) mod exercise;
pub(crate) mod filter;
mod framing;
pub(crate) mod game;
pub(crate) mod grid;
pub(crate) mod key;
pub(crate) mod keys;
pub(crate) mod marks;
pub(crate) mod page;
pub(crate) mod reveal;
pub(crate) mod slider;
#[cfg(test)]
mod tests;
mod view;
mod viewpoint;
pub(crate) mod window;

use num_bigint::BigUint;

use self::camera::Camera;
use self::choices::{Choice, Controls, Hints, Show, Switch, ThemeChoice};
pub(crate) use self::choices::{Coloring, Highlight, Opponent};
use self::compound::Compound;
use self::cut::Cut;
use self::entries::Entries;
use self::exercise::Exercise;
use self::filter::Filter;
use self::keys::Given;
use self::marks::AuthorMark;
use self::page::Sizes;
use self::reveal::Reveal;
use self::window::Window;
use crate::error::{Result, grouped, refuse};
use crate::game::{MoveSet, Rules};
use crate::picture::views::View;
use crate::research::formula::Formula;
use crate::text::Span;
use crate::words::Words;

const MAX_PILES: usize = 1000;
/// About 100,000 digits. A figure keeps hundreds of positions, so their size must be bounded.
const MAX_POSITION_BITS: u64 = 332_200;
const MAX_MOVES: usize = 1000;

#[derive(Clone)]
#[allow(clippy::struct_excessive_bools, reason = "each is a key of its own")]
pub(crate) struct Spec {
    pub entries: Entries,
    pub rules: Rules,
    pub window: Window,
    pub coloring: Coloring,
    pub filter: Filter,
    pub highlight: Highlight,
    pub formula: Option<Formula>,
    /// The formula is also checked on every position with piles up to this.
    pub formula_max: Option<u32>,
    pub position: Option<Vec<BigUint>>,
    /// The moves that led to `position`, each as the piles it took from, numbered from 0.
    pub moves: Vec<Vec<usize>>,
    pub opponent: Opponent,
    /// Moves that were taken back, the next one first.
    pub ahead: Vec<Vec<usize>>,
    pub seed: Option<u64>,
    pub hints: Hints,
    pub reveal: Option<Reveal>,
    pub line: bool,
    pub compound: Option<Compound>,
    /// The view that is asked for by name.
    pub layout: Option<&'static View>,
    /// The modulus that the axes are sorted by, or 1.
    pub split: u32,
    pub guides: bool,
    pub cut: Cut,
    pub camera: Camera,
    pub theme: ThemeChoice,
    pub controls: Controls,
    pub exercise: Option<Exercise>,
    pub scale: Option<Span>,
    pub marks: Vec<AuthorMark>,
    pub sizes: Sizes,
    /// Whether a file has a frame for each position of the game.
    pub has_steps: bool,
    /// The author's title. An empty one is none at all.
    pub heading: Option<String>,
    pub has_legend: bool,
    pub alt: Option<String>,
    pub words: Words,
}

impl Spec {
    pub(crate) fn parse(entries: Entries) -> Result<Self> {
        let mut given = Given::read(&entries)?;
        if given.position == Some(None) {
            return deal::resolve(entries, &given)
                .map_err(|error| error.within("position"))
                .and_then(Self::parse);
        }
        let exercise = given.settle_exercise()?;
        let (spans, position) = (given.slice.clone(), given.position.clone().flatten());
        if let (Some(spans), Some(position)) = (&spans, &position)
            && spans.len() != position.len()
        {
            refuse!(Invalid, say "error-piles-differ", piles = position.len(), slice = spans.len());
        }
        check_digits(position.iter().flatten()).map_err(|error| error.within("position"))?;
        check_digits(spans.iter().flatten().map(|span| &span.high)).map_err(|error| error.within("slice"))?;
        let piles = spans.as_ref().map(Vec::len).or(position.as_ref().map(Vec::len));
        let marks = given.marks.clone().unwrap_or_default();
        let piles = piles.or(marks.first().map(|mark| mark.piles.len()));
        let rules = given.rules(piles.or(given.parity.as_ref().map(Vec::len)))?;
        if rules.piles() > MAX_PILES {
            refuse!(Limit, say "error-too-many-piles", piles = grouped(rules.piles() as u64));
        }
        if let Some(mark) = marks.iter().find(|mark| mark.piles.len() != rules.piles()) {
            let position = crate::notation::position(&mark.piles);
            refuse!(
                Invalid,
                "marks: {position} has {} piles but the game has {}; marks are separated by semicolons",
                mark.piles.len(),
                rules.piles()
            );
        }
        let centre = position.as_deref().or(marks.first().map(|mark| &mark.piles[..]));
        let layout = given.layout.flatten();
        let window = match (spans, given.total.clone(), layout) {
            (Some(spans), total, _) => Window { spans, total },
            (None, Some(total), _) => Window::of_total(rules.piles(), total),
            (None, None, Some(view)) => (view.default_window)(centre, rules.piles()),
            (None, None, None) => {
                given.window_in_space(centre, &rules).unwrap_or_else(|| Window::usual(centre, rules.piles()))
            }
        };
        let formula = given.formula.as_ref().map(|text| Formula::parse_again(text, &rules));
        let hints = given.hints.unwrap_or(if exercise.is_some() { Hints::Off } else { Hints::On });
        let filter = Filter::read(&given, &rules)?.revealing(hints == Hints::On);
        let (camera, cut) = viewpoint::viewpoint(&given, &window)?;
        let spec = Self {
            window,
            formula: formula.transpose().map_err(|error| error.within("formula"))?,
            // A staircase has colours of its own.
            coloring: given.color.filter(|_| filter.show != Show::Staircase).unwrap_or_default(),
            filter,
            highlight: read_highlight(&given, &rules)?,
            formula_max: given.max,
            moves: read_moves(given.moves.as_deref(), position.is_some(), &rules)
                .map_err(|error| error.within("moves"))?,
            ahead: read_moves(given.ahead.as_deref(), position.is_some(), &rules)
                .map_err(|error| error.within("ahead"))?,
            position,
            opponent: given.opponent.unwrap_or_default(),
            hints,
            seed: given.seed,
            // It would give away what is still blank.
            line: given.line != Some(Switch::Off) && given.reveal.is_none(),
            reveal: given.reveal.clone(),
            compound: Compound::read(&given).map_err(|error| error.within("compound"))?,
            layout,
            split: given.split.unwrap_or(1),
            guides: given.guides == Some(true),
            cut,
            camera,
            controls: given.controls.unwrap_or_default(),
            exercise,
            theme: given.theme.unwrap_or_default(),
            scale: given.scale,
            marks,
            sizes: Sizes { width: given.width, height: given.height, text: given.text_size },
            has_steps: given.steps == Some(true),
            heading: given
                .heading
                .map(|text| if Switch::parse(&text) == Ok(Switch::Off) { String::new() } else { text }),
            has_legend: given.legend != Some(Switch::Off),
            alt: given.alt,
            words: Words::new(&given.lang.unwrap_or_default(), &given.words.unwrap_or_default())?,
            rules,
            entries,
        };
        spec.check_view()?;
        spec.check_moves_ahead()?;
        Ok(spec)
    }

    /// Whether values, verdicts and optimal play are shown.
    pub(crate) fn shows_answers(&self) -> bool {
        self.hints == Hints::On
    }

    /// The colouring, if it needs a number for each cell besides the remoteness.
    pub(crate) fn classes(&self) -> Option<Coloring> {
        matches!(self.coloring, Coloring::Subgame | Coloring::Grundy).then_some(self.coloring)
    }

    /// The highlight, if it marks errors.
    pub(crate) fn marked_errors(&self) -> Option<Highlight> {
        matches!(self.highlight, Highlight::MRuleErrors | Highlight::FormulaErrors).then_some(self.highlight)
    }

    /// Whether the computer makes the move with this number, counted from 0.
    pub(crate) fn is_computers_turn(&self, turn: usize) -> bool {
        match self.opponent {
            Opponent::Human => false,
            Opponent::ComputerSecond | Opponent::Easy => turn % 2 == 1,
            Opponent::ComputerFirst => turn.is_multiple_of(2),
        }
    }
}

fn check_digits<'a>(piles: impl Iterator<Item = &'a BigUint>) -> Result<()> {
    if piles.map(BigUint::bits).sum::<u64>() > MAX_POSITION_BITS {
        refuse!(Limit, "the piles have more than 100,000 digits in all, the limit for a figure");
    }
    Ok(())
}

impl Given {
    /// Without a count of piles, takes the fewest that suit the moves.
    fn rules(&self, piles: Option<usize>) -> Result<Rules> {
        let (moves, fewest) = match (self.k.clone(), self.edges.clone()) {
            (Some(_), Some(_)) => {
                refuse!(Invalid, "k and edges both say what a move is; give either k or edges")
            }
            (Some(sizes), None) => {
                let fewest = sizes.iter().max().map_or(3, |k| k.saturating_add(1).max(3));
                (MoveSet::Sizes(sizes), fewest)
            }
            (None, Some(edges)) => {
                let fewest = edges.iter().flatten().copied().max().unwrap_or(1).max(1);
                (MoveSet::Edges(edges), fewest)
            }
            (None, None) => (MoveSet::AllButOne, 3),
        };
        Rules::new(piles.unwrap_or(fewest), moves, self.misere == Some(true))
    }
}

/// Rules on their own, from the keys `k`, `edges` and `misere`. A spec's limit on bytes does not apply.
pub(crate) fn parse_rules(pairs: &[(&str, &str)], piles: usize) -> Result<Rules> {
    Given::read(&Entries::of_any_size(pairs)?)?.rules(Some(piles))
}

fn read_highlight(given: &Given, rules: &Rules) -> Result<Highlight> {
    match given.highlight {
        Some(Highlight::MRuleErrors) if !rules.has_m_rule() => {
            refuse!(Invalid, "highlight: m-rule-errors needs n = k+1, and {rules} has no M-rule")
        }
        Some(Highlight::FormulaErrors) if given.formula.is_none() => {
            refuse!(Invalid, "highlight: formula-errors needs a formula")
        }
        Some(highlight) => Ok(highlight),
        None if given.formula.is_some() => Ok(Highlight::FormulaErrors),
        None => Ok(Highlight::Critical),
    }
}

fn read_moves(written: Option<&[Vec<usize>]>, has_position: bool, rules: &Rules) -> Result<Vec<Vec<usize>>> {
    let Some(written) = written else { return Ok(Vec::new()) };
    if !has_position {
        refuse!(Invalid, "they need the position that they led to");
    }
    if written.len() > MAX_MOVES {
        refuse!(Limit, "there are {}; the limit is 1,000", grouped(written.len() as u64));
    }
    let to_move = |(index, numbers): (usize, &Vec<usize>)| {
        let taken: Vec<usize> = (0..rules.piles()).filter(|pile| numbers.contains(&(pile + 1))).collect();
        if taken.len() != numbers.len() || !rules.allows(&taken) {
            let piles = game::print_numbers(numbers.iter().copied());
            refuse!(Invalid, "move {} takes from piles {piles}, which is no move of {rules}", index + 1);
        }
        Ok(taken)
    };
    written.iter().enumerate().map(to_move).collect()
}
