//! The entries of a legend for every colour and mark that its figure uses.

use num_bigint::BigUint;

use super::Piece::{self, Colors, Words};
use super::{Entry, Topics, Wording};
use crate::draw::Medium;
use crate::error::grouped;
use crate::game::is_p;
use crate::notation;
use crate::picture::cells::axis::signed;
use crate::picture::cells::plot::Plot;
use crate::picture::cells::shading::{MAX_SWATCHES, Shading};
use crate::picture::cells::stairs::Stairs;
use crate::picture::cells::symbols::{MIN_MARKED_CELL, Symbol};
use crate::spec::filter::Show;
use crate::spec::{Coloring, Highlight};
use crate::words::{counted, say};

const RAMP_STEPS: usize = 16;

/// How much of a cell can be made out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Density {
    Marked,
    Unmarked,
    Blended,
}

impl Density {
    pub(crate) fn of(plot: &dyn Plot, medium: Medium) -> Self {
        match plot.cell_size() {
            MIN_MARKED_CELL.. => Self::Marked,
            _ if plot.is_blended(medium.ratio) => Self::Blended,
            _ => Self::Unmarked,
        }
    }
}

fn label(text: &str) -> Piece {
    Words(text.to_owned())
}

fn color_entries(shading: &Shading) -> Vec<Entry> {
    let (shown, words) = (shading.slice.may_show, &shading.spec.words);
    let sides = [(true, words.outcome(true), shown.p), (false, words.outcome(false), shown.n)];
    let sides = sides.into_iter().filter(|(_, _, is_shown)| *is_shown);
    let bar = |is_p, from: usize, rows: usize| {
        Colors(
            (0..RAMP_STEPS)
                .map(|step| shading.row_color(from + step * (rows - 1 - from) / (RAMP_STEPS - 1), rows, is_p))
                .collect(),
        )
    };
    let classes = shading.classes();
    let swatches = |class, sides: &[bool]| {
        Colors(sides.iter().map(|&is_p| shading.row_color(class, classes, is_p)).collect())
    };
    let mut entries: Vec<Entry> = Vec::new();
    match shading.spec.coloring {
        Coloring::Remoteness => {
            let name = notation::minus("R", &shading.base);
            let (low, high) = shading.scale();
            let (first, last) = (shading.first as i64 + low, shading.first as i64 + high);
            let is_fixed = shading.spec.scale.is_some();
            let chosen = shading.spec.filter.single_remoteness();
            if let (Some(m), Some(index)) =
                (chosen, shading.slice.shown_cells().find(|&i| !shading.slice.cell(i).is_error()))
            {
                let side = words.outcome(is_p(m));
                return vec![vec![
                    Colors(vec![shading.color(index)]),
                    Words(format!("{side}, R = {}", notation::short_number(m))),
                ]];
            }
            let title = if name == "R" { say!(words, "legend-remoteness") } else { format!("{name}:") };
            for (is_p, side, _) in sides {
                // Each bar ends at values of its own parity.
                let inward = |end: i64| i64::from((end % 2 == 0) != is_p);
                if last > first || inward(first) == 0 {
                    let (from, to) = (first + inward(first), last - inward(last));
                    // Values beyond a fixed scale have the colour of its end.
                    let low = Words(format!(
                        "{}{}",
                        if is_fixed && shading.first as i64 + 1 < from { "≤ " } else { "" },
                        signed(from)
                    ));
                    let high = Words(format!(
                        "{}{}",
                        if is_fixed && shading.last() as i64 - 1 > to { "≥ " } else { "" },
                        signed(to)
                    ));
                    let side = Words(format!("{side} "));
                    let only = shading.remoteness_color(from - shading.first as i64, is_p);
                    entries.push(if from == to {
                        vec![side, Colors(vec![only]), low]
                    } else {
                        vec![side, low, bar(is_p, 0, RAMP_STEPS), high]
                    });
                }
            }
            entries.insert(0, vec![Words(title)]);
        }
        Coloring::Outcome => {
            return outcome_entries(shading, Wording::Full, |is_p| if is_p { shown.p } else { shown.n });
        }
        Coloring::Subgame => {
            entries.push(vec![Words(say!(words, "legend-subgames", modulus = classes))]);
            if classes <= MAX_SWATCHES {
                entries.extend(
                    (0..classes).map(|class| vec![swatches(class, &[true, false]), Words(class.to_string())]),
                );
            } else {
                entries.push(vec![label("0"), bar(true, 0, classes), Words((classes - 1).to_string())]);
            }
        }
        Coloring::Grundy => {
            entries.extend([
                vec![Words(say!(words, "legend-grundy"))],
                vec![swatches(0, &[true]), label("0 (P)")],
            ]);
            if classes <= MAX_SWATCHES + 1 {
                entries.extend(
                    (1..classes).map(|class| vec![swatches(class, &[false]), Words(class.to_string())]),
                );
            } else {
                entries.push(vec![label("1"), bar(false, 1, classes), Words((classes - 1).to_string())]);
            }
        }
    }
    entries
}

/// A dense picture shows mixtures of the two ramps.
fn blend_entry(shading: &Shading) -> Entry {
    let blend =
        |step| shading.row_color(step, RAMP_STEPS, true).mix(shading.row_color(step, RAMP_STEPS, false), 0.5);
    vec![Words(say!(shading.spec.words, "legend-blended")), Colors((0..RAMP_STEPS).map(blend).collect())]
}

fn mark_entries(shading: &Shading, density: Density) -> Vec<Entry> {
    let words = &shading.spec.words;
    let error = |name: &str| {
        let side = |is_p, name| [Colors(vec![Shading::error_color(is_p)]), label(name)];
        let count = Words(format!("{name} ({}):", grouped(shading.slice.errors as u64)));
        vec![
            vec![Piece::Symbol(Symbol::Cross), count],
            side(true, "P").into_iter().chain(side(false, "N")).collect(),
        ]
    };
    let (has_cases, critical) =
        (shading.tells_cases_apart(), shading.critical_symbol().unwrap_or(Symbol::Dot));
    match shading.spec.highlight {
        Highlight::None => Vec::new(),
        Highlight::Critical if !shading.marks_critical() => Vec::new(),
        Highlight::MRuleErrors | Highlight::FormulaErrors => error(&shading.spec.error_name()),
        Highlight::Critical if density != Density::Marked => {
            vec![vec![Words(say!(words, "legend-too-dense"))]]
        }
        Highlight::Critical if shading.dots_are_implied => {
            let case_b = vec![Piece::Symbol(Symbol::Triangle), Words(say!(words, "legend-case-b-only"))];
            (has_cases && shading.slice.may_show.case_b).then_some(case_b).into_iter().collect()
        }
        Highlight::Critical if has_cases => vec![
            vec![Piece::Symbol(critical), Words(say!(words, "legend-case", case = "A"))],
            vec![Piece::Symbol(Symbol::Triangle), Words(say!(words, "legend-case", case = "B"))],
        ],
        Highlight::Critical => vec![vec![Piece::Symbol(critical), Words(say!(words, "critical"))]],
    }
}

fn stair_entries(shading: &Shading, stairs: &Stairs, is_longest: bool) -> Vec<Entry> {
    let (spec, words) = (shading.spec, &shading.spec.words);
    let m = shading.slice.staircase_m.clone().unwrap_or_default();
    let corner = |mark: Option<Symbol>, name| {
        vec![Piece::Marked(stairs.corner, mark.filter(|_| shading.marks_critical())), Words(name)]
    };
    // Case B has an even m, and needs piles of at least 1 that are all below it.
    let has_cases = shading.tells_cases_apart() && (is_longest || is_p(&m) && m >= spec.rules.piles().into());
    let mut entries = if has_cases {
        vec![
            corner(shading.critical_symbol(), say!(words, "legend-case", case = "A")),
            corner(Some(Symbol::Triangle), say!(words, "legend-case", case = "B")),
        ]
    } else {
        vec![corner(shading.critical_symbol(), say!(words, "legend-corner"))]
    };
    let (m, is_monotone) = (counted(&m), spec.rules.is_solved_by_m_rule());
    entries.extend([
        vec![
            Colors(vec![stairs.shell]),
            Words(say!(words, if is_monotone { "legend-shell" } else { "legend-shell-of-peak" }, m = m)),
        ],
        vec![
            Colors(vec![stairs.beyond]),
            Words(say!(words, if is_monotone { "legend-longer" } else { "legend-other-remoteness" })),
        ],
    ]);
    entries
}

/// One colour for each of these outcomes.
fn outcome_entries(shading: &Shading, wording: Wording, is_listed: impl Fn(bool) -> bool) -> Vec<Entry> {
    let entry = |is_p| {
        let letter = notation::outcome(is_p);
        let name =
            if wording == Wording::Terse { label(letter) } else { Words(shading.spec.words.outcome(is_p)) };
        vec![Colors(vec![shading.row_color(0, 1, is_p)]), name]
    };
    [true, false].into_iter().filter(|&is_p| is_listed(is_p)).map(entry).collect()
}

/// The colours, and the marks.
pub(super) fn groups(
    shading: &Shading,
    Topics { density, has_strip, wording, is_longest, .. }: Topics,
) -> [Vec<Entry>; 2] {
    let (spec, is_box) = (shading.spec, shading.slice.grid.is_box());
    if !spec.tells_values() || shading.slice.shown == 0 {
        return [Vec::new(), Vec::new()];
    }
    if let Some(stairs) = &shading.stairs {
        let errors = spec.marked_errors().map(|_| mark_entries(shading, density));
        return [stair_entries(shading, stairs, is_longest), errors.unwrap_or_default()];
    }
    // The cubes of a game carry their numbers, and no marks.
    if is_box
        && matches!(spec.filter.show, Show::Line | Show::Optimal)
        && spec.classes().is_none()
        && shading.base == BigUint::ZERO
    {
        let has_numbers = spec.coloring == Coloring::Remoteness && wording == Wording::Full;
        let number = has_numbers.then(|| vec![Words(say!(spec.words, "legend-cube-number"))]);
        return [outcome_entries(shading, wording, |_| true), Vec::from_iter(number)];
    }
    let (shown, is_by_outcome) = (shading.slice.may_show, shading.spec.classes().is_none());
    let is_brief = wording != Wording::Full;
    let is_shown = |is_p| if is_p { shown.p } else { shown.n };
    // Numbers that are counted from a base cannot be read without it.
    let mut colors = if is_brief && is_by_outcome && shading.base == BigUint::ZERO {
        outcome_entries(shading, wording, is_shown)
    } else {
        color_entries(shading)
    };
    colors.extend(outcome_entries(shading, wording, |is_p| has_strip && is_by_outcome && !is_shown(is_p)));
    let mut marks = mark_entries(shading, density);
    if density == Density::Blended
        && shading.slice.classes.is_empty()
        && shading.spec.filter.show == Show::All
    {
        colors.push(blend_entry(shading));
    }
    if shading.slice.grid.is_flat() && !shading.spec.filter.hides_nothing() && !is_brief {
        marks.push(vec![
            Colors(vec![shading.hidden_color]),
            Words(say!(shading.spec.words, "legend-filtered")),
        ]);
    }
    [colors, marks]
}
