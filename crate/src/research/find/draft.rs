//! Merges the classes that follow one rule into cases, and writes those in the formula language.

use std::fmt::Write;

use super::classes::Classes;
use super::feature::{Feature, Piles, REACH, Sample, Test};
use super::pace::Pace;
use super::simplify::fits;
use super::tree::Clause;

/// One row of the table of cases. Each list holds conditions, of which one must be true.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    /// The positions that it is about. No position is in two cases.
    pub when: Vec<String>,
    /// Which of them are P-positions.
    pub p_if: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Draft {
    /// The name and the linear form of each wall.
    pub walls: Vec<(String, String)>,
    /// Classes without a P-position are in no case.
    pub cases: Vec<Case>,
    piles: usize,
}

impl Draft {
    /// `rules` has the clauses of each class that has some to fit its samples.
    pub(super) async fn new(
        classes: &Classes,
        samples: &[Vec<Sample>],
        rules: &[Option<Vec<Clause>>],
        pace: &Pace,
    ) -> Self {
        let mut left: Vec<usize> = (0..rules.len())
            .filter(|&class| rules[class].as_ref().is_some_and(|rule| !rule.is_empty()))
            .collect();
        let mut offers = Vec::new();
        for rule in left.iter().filter_map(|&class| rules[class].as_ref()) {
            let mut members = Vec::new();
            for &class in &left {
                let is_member = fits(rule, &samples[class]);
                members.extend(is_member.then_some(class));
                pace.spend(if is_member { samples[class].len() * rule.len() } else { 100 }).await;
            }
            offers.push((rule, members));
        }
        let mut draft = Self { piles: classes.piles, ..Self::default() };
        // The rule that serves the most classes goes first; of several, the shortest.
        while let Some((rule, members)) = offers
            .iter()
            .min_by_key(|(rule, members)| {
                (usize::MAX - members.len(), rule.iter().map(Vec::len).sum::<usize>())
            })
            .filter(|_| !left.is_empty())
            .cloned()
        {
            for test in rule.iter().flatten().filter(|test| test.feature.is_wall()) {
                draft.name(&test.feature);
            }
            let p_if = rule.iter().map(|clause| draft.write_clause(clause)).collect();
            draft.cases.push(Case { when: classes.describe(&members, pace).await, p_if });
            left.retain(|class| !members.contains(class));
            for (_, others) in &mut offers {
                others.retain(|class| !members.contains(class));
            }
        }
        draft
    }

    /// A description of the P-positions or, where some classes are left out, a claim about the rest.
    pub(crate) fn formula(&self, left_out: &[String]) -> String {
        let mut text = String::new();
        for (name, form) in &self.walls {
            let _ = writeln!(text, "let {name} = {form};");
        }
        if !left_out.is_empty() {
            let _ = write!(text, "let unsolved = {};\nunsolved or P == (", left_out.join("\n  or "));
        }
        for Case { when, p_if } in &self.cases {
            let _ = write!(text, "if {} then\n  {}\nelse ", when.join("\n    or "), p_if.join("\n  or "));
        }
        text + if left_out.is_empty() { "false" } else { "false)" }
    }

    fn write_clause(&mut self, clause: &[Test]) -> String {
        let tests: Vec<String> = clause.iter().map(|test| self.write_test(test, clause.len() == 1)).collect();
        if tests.is_empty() { "true".into() } else { tests.join(" and ") }
    }

    fn write_test(&mut self, &Test { feature, codes }: &Test, is_alone: bool) -> String {
        let name = self.name(&feature);
        let others = feature.codes() & !codes;
        if !feature.is_wall() {
            let is_negated = others.count_ones() < codes.count_ones();
            let remainder = format!("{name} % {}", feature.modulus);
            return among(&remainder, if is_negated { others } else { codes }, 0, is_negated);
        }
        let (has_low, has_high) = (codes & 1 == 1, codes >> (2 * REACH) == 1);
        if has_low == has_high {
            return among(&name, if has_low { others } else { codes }, REACH, has_low);
        }
        // A half-line, with the bound that leaves the fewest exceptions on either side.
        let half = |bound: i32| if has_low { (2 << bound) - 1 } else { feature.codes() >> bound << bound };
        let exceptions = |&bound: &i32| ((half(bound) ^ codes).count_ones(), (bound - REACH).abs());
        let bound = (0..=2 * REACH).min_by_key(exceptions).unwrap_or(REACH);
        let mut text = match (has_low, bound - REACH) {
            (true, 0) if feature.form.iter().all(|&factor| factor >= 0) => format!("{name} == 0"),
            (true, -1) => format!("{name} < 0"),
            (true, value) => format!("{name} <= {value}"),
            (false, 1) => format!("{name} > 0"),
            (false, value) => format!("{name} >= {value}"),
        };
        if half(bound) & others != 0 {
            text = format!("{text} and {}", among(&name, half(bound) & others, REACH, true));
        }
        if codes & !half(bound) != 0 {
            text = format!("{text} or {}", among(&name, codes & !half(bound), REACH, false));
            if !is_alone {
                text = format!("({text})");
            }
        }
        text
    }

    /// A single pile goes by its own name, and a wall is given one when first met.
    fn name(&mut self, feature: &Feature) -> String {
        let is_total = feature.form[..self.piles].iter().all(|&factor| factor == 1);
        let form = if is_total { "total".into() } else { write_form(&feature.form) };
        if let Some((name, _)) = self.walls.iter().find(|(_, known)| *known == form) {
            name.clone()
        } else if !form.contains(' ') {
            form
        } else if feature.is_wall() {
            let name = format!("w{}", self.walls.len() + 1);
            self.walls.push((name.clone(), form));
            name
        } else {
            format!("({form})")
        }
    }
}

fn write_form(form: &Piles) -> String {
    let mut text = String::new();
    for (pile, &factor) in (1..).zip(form).filter(|(_, factor)| **factor != 0) {
        if !text.is_empty() {
            text += if factor < 0 { " - " } else { " + " };
        }
        if factor.abs() > 1 {
            let _ = write!(text, "{}*", factor.abs());
        }
        let _ = write!(text, "x{pile}");
    }
    text
}

/// That a value is, or is not, one of the codes less `offset`.
fn among(value: &str, codes: u64, offset: i32, is_negated: bool) -> String {
    let members: Vec<String> =
        (0..64).filter(|code| codes >> code & 1 == 1).map(|code| (code - offset).to_string()).collect();
    match &members[..] {
        [] => is_negated.to_string(),
        [member] => format!("{value} {} {member}", if is_negated { "!=" } else { "==" }),
        _ => format!("{value} {}in {{{}}}", if is_negated { "not " } else { "" }, members.join(", ")),
    }
}
