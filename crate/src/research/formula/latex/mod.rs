//! A formula as a passage for a paper: the notation, the definitions and a `cases` block.

mod lines;
mod terms;
#[cfg(test)]
mod tests;

use std::fmt::Write;

use self::lines::{broken, unbroken, width};
use self::terms::{Hold, Symbol, Writer, choice_name, name};
use super::Formula;
use super::header::full_name;
use super::program::Operator;
use super::tree::{Expression, Node, Type};

/// The line of an article at 10 pt, in digits.
const LINE_WIDTH: usize = 66;
/// A longer block continues in another display, so that a page can break there.
const MAX_LINES: usize = 30;

fn is_choice(expression: &Expression) -> bool {
    matches!(expression.node, Node::Choice(..))
}

/// Lines under each other, level with the first.
fn stacked(lines: &[String]) -> String {
    match lines {
        // In braces, a `[` is not taken for the option of the `\\` before it.
        [line] if line.starts_with('[') => format!("{{{line}}}"),
        [line] => line.clone(),
        _ => format!("\\begin{{aligned}}[t] & {} \\end{{aligned}}", lines.join(" \\\\\n      & \\quad {} ")),
    }
}

fn display(text: &str, ending: &str) -> String {
    format!("\\[\n  {}\n\\]\n", stacked(&broken(&format!("{text}{ending}"), LINE_WIDTH - 4)))
}

/// `left`, and then each value with its condition, which is empty for "otherwise".
fn cases(left: &str, rows: &[(String, String)], ending: &str) -> String {
    let room = LINE_WIDTH.saturating_sub(width(left) + 6).max(LINE_WIDTH / 2);
    let widest_value = rows.iter().map(|row| width(&row.0)).max().unwrap_or(0);
    let widest_condition = rows.iter().map(|row| width(&row.1) + 7).max().unwrap_or(0);
    let for_value = widest_value.min(room.saturating_sub(widest_condition).max(room / 2));
    let mut blocks: Vec<(Vec<String>, usize)> = Vec::new();
    for (index, (value, condition)) in rows.iter().enumerate() {
        let condition = match index {
            _ if condition.is_empty() => "\\text{otherwise}".into(),
            0 => format!("\\text{{if }} {condition}"),
            _ => format!("\\text{{else if }} {condition}"),
        } + if index + 1 == rows.len() { ending } else { "," };
        let [value, condition] = [broken(value, for_value), broken(&condition, room - for_value)];
        let (row, height) =
            (format!("{} & {}", stacked(&value), stacked(&condition)), value.len().max(condition.len()));
        match blocks.last_mut().filter(|block| block.1 + height <= MAX_LINES) {
            Some(block) => {
                block.0.push(row);
                block.1 += height;
            }
            None => blocks.push((vec![row], height)),
        }
    }
    let left = unbroken(left);
    let block = |(index, (rows, _)): (usize, &(Vec<String>, usize))| {
        let left = if index == 0 { left.as_str() } else { "\\text{(continued)}" };
        format!("\\[\n  {left} \\begin{{cases}}\n    {}\n  \\end{{cases}}\n\\]\n", rows.join(" \\\\\n    "))
    };
    blocks.iter().enumerate().map(block).collect()
}

impl Writer<'_> {
    /// `left` ends in its sign.
    fn equation(&mut self, left: &str, value: &Expression, ending: &str) -> String {
        if !is_choice(value) {
            return display(&format!("{left} {}", self.write(value, Hold::Or)), ending);
        }
        let rows = self.rows(value, &[]);
        cases(left, &rows, ending)
    }

    /// Each value, with the condition under which it holds unless an earlier row does. Choices inside
    /// choices become rows too, for as long as the conditions that each would repeat are short.
    fn rows(&mut self, value: &Expression, conditions: &[&Expression]) -> Vec<(String, String)> {
        let condition = match conditions {
            [only] => self.write(only, Hold::Or),
            _ => self.joined(conditions.iter().copied(), Hold::And),
        };
        match &value.node {
            Node::Choice(branches, otherwise) if width(&condition) <= LINE_WIDTH / 2 => {
                let mut rows = Vec::new();
                for (condition, branch) in branches {
                    rows.extend(self.rows(branch, &[conditions, &[condition]].concat()));
                }
                rows.extend(self.rows(otherwise, conditions));
                rows
            }
            _ => vec![(self.write(value, Hold::Or), condition)],
        }
    }

    fn description(&mut self, body: &Expression) -> String {
        self.symbols.insert(Symbol::Outcome);
        let alternatives = match &body.node {
            Node::Choice(..) => return self.equation("x \\in \\mathcal{P} \\iff", body, "."),
            Node::Any(alternatives) => alternatives,
            _ => std::slice::from_ref(body),
        };
        self.symbols.insert(Symbol::OtherOutcome);
        let row = |alternative| ("\\mathcal{P}".into(), self.write(alternative, Hold::Or));
        let rows: Vec<_> =
            alternatives.iter().map(row).chain([("\\mathcal{N}".into(), String::new())]).collect();
        cases("x \\in", &rows, ".")
    }

    fn claim(&mut self, body: &Expression) -> String {
        let (left, links) = match &body.node {
            Node::Choice(..) => return self.equation("", body, "."),
            Node::Implies(premise, conclusion) => {
                let premise = unbroken(&self.write(premise, Hold::Or));
                return format!("if ${premise}$, we have\n{}", self.claim(conclusion));
            }
            Node::Comparison(comparison) if comparison.modulus.is_none() => {
                (&comparison.first, &comparison.links[..])
            }
            Node::Run(first, links) => (&**first, &links[..]),
            _ => (body, &[][..]),
        };
        match links {
            [link] if link.operator == Operator::Equal && is_choice(&link.operand) => {
                let left = format!("{} {}", self.write(left, Hold::Relation), equals(left));
                self.equation(&left, &link.operand, ".")
            }
            _ => display(&self.write(body, Hold::Implication), "."),
        }
    }

    /// Short definitions share a sentence, and the others are displayed.
    fn definitions(&mut self) -> String {
        let mut text = String::new();
        let mut short = Vec::new();
        let end_sentence = |short: &mut Vec<String>| match short.len() {
            0 => String::new(),
            _ => format!("Let {}.\n", listed(&std::mem::take(short))),
        };
        for definition in self.definitions {
            let left = format!("{} {}", name(&definition.name), equals(&definition.value));
            let line = (!is_choice(&definition.value))
                .then(|| format!("{left} {}", self.write(&definition.value, Hold::Or)));
            if let Some(line) = line.filter(|line| width(line) <= 2 * LINE_WIDTH / 3) {
                short.push(format!("${}$", unbroken(&line)));
            } else {
                text += &end_sentence(&mut short);
                let _ = write!(text, "Let\n{}", self.equation(&left, &definition.value, "."));
            }
        }
        text + &end_sentence(&mut short)
    }

    /// The blocks of the choices that were given a name. Writing one may name others.
    fn named_choices(&mut self) -> String {
        let (mut text, mut index) = (String::new(), 0);
        while let Some(choice) = self.choices.get(index).cloned() {
            let left = format!("{} {}", choice_name(index), equals(&choice));
            let _ = write!(text, "In this,\n{}", self.equation(&left, &choice, "."));
            index += 1;
        }
        text
    }
}

fn equals(value: &Expression) -> &'static str {
    if value.kind == Type::Truth { "\\iff" } else { "=" }
}

/// `a, b and c`, each on a line of the source.
fn listed(items: &[String]) -> String {
    match items {
        [most @ .., last] if !most.is_empty() => format!("{} and\n{last}", most.join(",\n")),
        _ => items.concat(),
    }
}

fn explanation(symbol: Symbol, is_misere: bool) -> String {
    match symbol {
        Symbol::Parameter(letter, value) => return format!("${letter} = {value}$"),
        Symbol::Total => "$\\sigma$ is the number of stones",
        Symbol::OddPiles => "$\\omega$ is the number of odd piles",
        Symbol::Cap => "$\\ell$ is the length of the longest play from $x$",
        Symbol::CappedPiles => "$\\hat{x}_i = \\min\\{x_i, \\ell\\}$",
        Symbol::CappedTotal => "$\\hat{\\sigma}$ is the sum of the $\\hat{x}_i$",
        Symbol::CappedOdd => "$\\hat{\\omega}$ is the number of odd $\\hat{x}_i$",
        Symbol::Outcome => "$\\mathcal{P}$ is the set of P-positions",
        Symbol::OtherOutcome => "$\\mathcal{N}$ is the set of N-positions",
        Symbol::Remoteness if is_misere => {
            "$\\mathcal{R}$ is the remoteness, taken as 1 where no move is left"
        }
        Symbol::Remoteness => "$\\mathcal{R}$ is the remoteness",
        Symbol::Grundy => "$\\mathcal{G}$ is the Grundy value",
        Symbol::Indicator => "$[c]$ is 1 or 0 as $c$ holds or not",
        Symbol::Xor => "$\\oplus$ is the nim-sum",
        Symbol::Division => "$a \\mathbin{\\mathrm{div}} b$ is the quotient whose remainder is not negative",
    }
    .into()
}

impl Formula {
    /// Text for a LaTeX document that loads amsmath. It is all ASCII.
    pub fn to_latex(&self) -> String {
        let mut writer = Writer { definitions: &self.tree.definitions, ..Writer::default() };
        let definitions = writer.definitions();
        let body = &self.tree.body;
        let statement = if self.is_claim { writer.claim(body) } else { writer.description(body) };
        let statement = statement + &writer.named_choices();
        let symbols: Vec<String> =
            writer.symbols.into_iter().map(|symbol| explanation(symbol, self.rules.is_misere())).collect();
        let notation =
            if symbols.is_empty() { String::new() } else { format!("Here {}.\n", listed(&symbols)) };
        let piles = |sign: &str| match self.piles {
            ..=5 => (1..=self.piles).map(|pile| format!("x_{pile}")).collect::<Vec<_>>().join(sign),
            last => format!("x_1{sign}\\dots{sign}x_{{{last}}}"),
        };
        let order = if self.sorts && self.piles > 1 {
            format!(", with ${}$", piles(" \\le "))
        } else {
            String::new()
        };
        let game = full_name(&self.rules).replace('{', "\\{").replace('}', "\\}").replace('è', "\\`e");
        format!(
            "% Needs \\usepackage{{amsmath}}.\nLet $x = ({})$ be a position of {game}{order}.\n{definitions}Then\n{statement}{notation}",
            piles(", ")
        )
    }
}
