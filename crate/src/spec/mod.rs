//! The spec: everything that a figure shows, read from text by one parser.

pub(crate) mod camera;
pub(crate) mod compound;
pub(crate) mod edit;
pub(crate) mod entries;
pub(crate) mod filter;
pub(crate) mod slider;
pub(crate) mod window;

use num_bigint::BigUint;

use self::camera::Camera;
use self::compound::Compound;
use self::entries::Entries;
use self::filter::Filter;
use self::window::Window;
use crate::error::{Result, grouped, refuse};
use crate::formula::Formula;
use crate::game::{MoveSet, Rules};
use crate::text::{parse_edges, parse_number, parse_position, parse_sizes, parse_small, parse_spans};

const MAX_PILES: usize = 1000;
/// About 100,000 digits. A figure keeps hundreds of positions, so their size must be bounded.
const MAX_POSITION_BITS: u64 = 332_200;
const MAX_MOVES: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Coloring {
    Remoteness,
    Outcome,
    Subgame,
    Grundy,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Highlight {
    Critical,
    None,
    MRuleErrors,
    FormulaErrors,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Opponent {
    Human,
    ComputerSecond,
    ComputerFirst,
}

#[derive(Clone)]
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
    pub hints: bool,
    pub line: bool,
    pub compound: Option<Compound>,
    pub cut: usize,
    pub camera: Camera,
    /// `None` follows the page.
    pub dark: Option<bool>,
}

impl Spec {
    pub(crate) fn parse(entries: Entries) -> Result<Self> {
        let spans = entries.read("slice", parse_spans)?;
        let position = entries.read("position", parse_position)?;
        if let (Some(spans), Some(position)) = (&spans, &position)
            && spans.len() != position.len()
        {
            refuse!("the position has {} piles but the slice has {}", position.len(), spans.len());
        }
        check_digits(position.iter().flatten()).map_err(|error| error.within("position"))?;
        check_digits(spans.iter().flatten().map(|span| &span.high)).map_err(|error| error.within("slice"))?;
        let piles = spans.as_ref().map(Vec::len).or(position.as_ref().map(Vec::len));
        let pattern = entries.read("parity", filter::parse_parity)?;
        let rules = read_rules(&entries, piles.or(pattern.map(|pattern| pattern.len())))?;
        let total = entries.read("total", parse_number)?;
        let window = match spans {
            Some(spans) => Window { spans, total },
            None => Window::chosen(rules.piles(), position.as_deref(), total),
        };

        let formula = entries.read("formula", |text| Formula::parse(text, &rules))?;
        let colorings = [Coloring::Remoteness, Coloring::Outcome, Coloring::Subgame, Coloring::Grundy];
        let coloring =
            entries.choice("color", &["remoteness", "outcome", "subgame", "grundy"], &colorings)?;
        let opponents = [Opponent::Human, Opponent::Human, Opponent::ComputerSecond, Opponent::ComputerFirst];
        let opponent = entries
            .choice("opponent", &["human", "none", "computer", "computer-first"], &opponents)?
            .unwrap_or(Opponent::Human);
        let layouts = ["none", "play", "full", "exercise"];
        let is_exercise = entries.choice("controls", &layouts, &[false, false, false, true])? == Some(true);
        if is_exercise && position.is_none() {
            refuse!("controls: an exercise needs a position");
        }
        let switch = |key| entries.choice(key, &["on", "off"], &[true, false]);
        let count = |key| entries.read(key, |text| Ok(parse_small(text, 1_000_000)? as u32));
        let hints = switch("hints")?.unwrap_or(!is_exercise);
        let themes = [None, Some(false), Some(true)];
        Ok(Self {
            window,
            coloring: coloring.unwrap_or(Coloring::Remoteness),
            filter: Filter::read(&entries, &rules)?.revealing(hints),
            highlight: read_highlight(&entries, &rules, formula.is_some())?,
            formula,
            formula_max: count("max")?,
            moves: entries
                .read("moves", |text| parse_moves(text, &rules, position.is_some()))?
                .unwrap_or_default(),
            position,
            opponent,
            hints,
            line: switch("line")?.unwrap_or(true),
            compound: Compound::read(&entries, opponent)?,
            cut: count("cut")?.unwrap_or(0) as usize,
            camera: entries.read("camera", Camera::parse)?.unwrap_or_default(),
            dark: entries.choice("theme", &["auto", "light", "dark"], &themes)?.flatten(),
            rules,
            entries,
        })
    }

    /// Whether the computer makes the move with this number, counted from 0.
    pub(crate) fn is_computers_turn(&self, turn: usize) -> bool {
        match self.opponent {
            Opponent::Human => false,
            Opponent::ComputerSecond => turn % 2 == 1,
            Opponent::ComputerFirst => turn.is_multiple_of(2),
        }
    }
}

fn check_digits<'a>(piles: impl Iterator<Item = &'a BigUint>) -> Result<()> {
    if piles.map(BigUint::bits).sum::<u64>() > MAX_POSITION_BITS {
        refuse!("the piles have more than 100,000 digits in all, the limit for a figure");
    }
    Ok(())
}

/// Without a count of piles, takes the fewest that suit the moves.
fn read_rules(entries: &Entries, piles: Option<usize>) -> Result<Rules> {
    let (moves, fewest) = match (entries.read("k", parse_sizes)?, entries.read("edges", parse_edges)?) {
        (Some(_), Some(_)) => refuse!("give either k or edges, not both"),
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
    let piles = piles.unwrap_or(fewest);
    if piles > MAX_PILES {
        refuse!("there are {} piles; the limit for a figure is 1,000", grouped(piles as u64));
    }
    Rules::new(piles, moves, entries.flag("misere")?)
}

fn read_highlight(entries: &Entries, rules: &Rules, has_formula: bool) -> Result<Highlight> {
    let words = ["critical", "none", "m-rule-errors", "formula-errors"];
    let meanings = [Highlight::Critical, Highlight::None, Highlight::MRuleErrors, Highlight::FormulaErrors];
    match entries.choice("highlight", &words, &meanings)? {
        Some(Highlight::MRuleErrors) if !rules.has_m_rule() => {
            refuse!("highlight: m-rule-errors needs n = k+1, and {rules} has no M-rule")
        }
        Some(Highlight::FormulaErrors) if !has_formula => {
            refuse!("highlight: formula-errors needs a formula")
        }
        Some(highlight) => Ok(highlight),
        None if has_formula => Ok(Highlight::FormulaErrors),
        None => Ok(Highlight::Critical),
    }
}

fn parse_moves(text: &str, rules: &Rules, has_position: bool) -> Result<Vec<Vec<usize>>> {
    if !has_position {
        refuse!("they need the position that they led to");
    }
    let written = parse_edges(text)?;
    if written.len() > MAX_MOVES {
        refuse!("there are {}; the limit is 1,000", grouped(written.len() as u64));
    }
    let to_move = |(index, numbers): (usize, &Vec<usize>)| {
        let taken: Vec<usize> = (0..rules.piles()).filter(|pile| numbers.contains(&(pile + 1))).collect();
        if taken.len() != numbers.len() || !rules.allows(&taken) {
            let piles = edit::print_numbers(numbers.iter().copied());
            refuse!("move {} takes from piles {piles}, which is no move of {rules}", index + 1);
        }
        Ok(taken)
    };
    written.iter().enumerate().map(to_move).collect()
}
