//! Writes trees in the formula language, and as a table of cases.

use std::fmt::Write;

use slow_nim_kernels::find::{Answer, Feature, LinearForm, Slope, Term};

use super::Sought;
use super::text::{Condition, Subject, Text};
use super::tree::{Question, Tree};
use super::vocabulary::{Vocabulary, is_gap};

/// One row of the table of cases. Each list holds conditions, of which one must be true.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Case {
    /// The positions that it is about. No position is in two cases.
    pub when: Vec<String>,
    /// Which of them are P-positions, if that was asked.
    pub p_if: Vec<String>,
    /// Their value, if that was asked.
    pub value: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Draft {
    /// A formula or, where some subgames resist, a claim about the others, if there are any.
    pub text: Option<String>,
    /// The name and the linear form of each wall.
    pub walls: Vec<(String, String)>,
    /// For the outcome, positions that are all N are in no case.
    pub cases: Vec<Case>,
    /// Conditions, of which one holds in each subgame where nothing fits.
    pub resisting: Vec<String>,
}

/// The question that picks a subgame, or none for the whole game.
type Scope = Option<Question>;

impl Draft {
    pub(super) fn new(vocabulary: &Vocabulary, trees: &[(Scope, Tree)], resisting: &[Scope]) -> Self {
        let mut writer = Writer { vocabulary, walls: Vec::new(), cases: Vec::new() };
        let Some(((_, last), others)) = trees.split_last() else {
            return Self { resisting: vec!["true".into()], ..Self::default() };
        };
        let resisting: Vec<String> =
            resisting.iter().flatten().map(|&scope| writer.condition(scope).to_string()).collect();
        let whole = others.iter().rev().fold(last.clone(), |rest, (scope, tree)| match scope {
            Some(scope) if *tree != rest => Tree::fork(*scope, [tree.clone(), rest]),
            _ => rest,
        });
        let body = writer.text(&whole);
        for (scope, tree) in trees {
            let path = Vec::from_iter(scope.map(|scope| Text::Test(writer.condition(scope))));
            writer.list_cases(tree, &path);
        }
        let mut text = String::new();
        for (name, form) in &writer.walls {
            let _ = writeln!(text, "let {name} = {form};");
        }
        if !resisting.is_empty() {
            let _ = write!(text, "let unsolved = {};\nunsolved or ", resisting.join(" or "));
        }
        let statement = match vocabulary.of {
            Sought::Outcome if resisting.is_empty() => body.lay_out(0),
            Sought::Outcome => format!("P == {}", body.bracketed(0)),
            of => format!("{} == {}", of.name(), body.bracketed(0)),
        };
        Self { text: Some(text + &statement), walls: writer.walls, cases: writer.cases, resisting }
    }
}

struct Writer<'a> {
    vocabulary: &'a Vocabulary,
    walls: Vec<(String, String)>,
    cases: Vec<Case>,
}

impl Writer<'_> {
    fn text(&mut self, tree: &Tree) -> Text {
        match tree {
            Tree::Leaf(answer) if self.vocabulary.of == Sought::Outcome => Text::truth(answer.offset == 1),
            Tree::Leaf(answer) => Text::Value(self.answer(answer)),
            Tree::Unknown(_) => Text::truth(false),
            Tree::Fork(fork) => {
                if let Some(least) = self.least(fork.question, &fork.branches) {
                    return Text::Value(least);
                }
                let condition = Text::Test(self.condition(fork.question));
                Text::choice(condition, &self.text(&fork.branches[0]), &self.text(&fork.branches[1]))
            }
        }
    }

    /// `min(a, b)` for the choice between `a` and `b` by the wall `a - b`.
    fn least(&self, Question { feature, test }: Question, branches: &[Tree; 2]) -> Option<String> {
        let form = |tree: &Tree| match tree {
            Tree::Leaf(Answer { slope: Slope { term: Term::Sum(form), divisor: 1 }, offset: 0 }) => {
                Some(*form)
            }
            _ => None,
        };
        let (low, high) = (form(&branches[0])?, form(&branches[1])?);
        let wall = Feature { term: Term::Sum(std::array::from_fn(|i| low[i] - high[i])), modulus: 0 };
        (feature == wall && !test.is_equality && (-1..=0).contains(&test.constant()))
            .then(|| format!("min({}, {})", self.form(&low), self.form(&high)))
    }

    /// A case ends where the rest needs no `if`.
    fn list_cases(&mut self, tree: &Tree, path: &[Text]) {
        let (text, when) = (self.text(tree), Text::all(path.to_vec()).lay_out_flat());
        match (tree, &text) {
            (_, Text::Value(value)) => {
                match self.cases.iter_mut().find(|case| case.value.as_ref() == Some(value)) {
                    Some(case) => case.when.push(when),
                    None => {
                        self.cases.push(Case { when: vec![when], p_if: vec![], value: Some(value.clone()) });
                    }
                }
            }
            (Tree::Fork(fork), _) if text.has_choice() => {
                let condition = Text::Test(self.condition(fork.question));
                for (branch, condition) in fork.branches.iter().zip([condition.clone(), condition.negated()])
                {
                    self.list_cases(branch, &[path, &[condition]].concat());
                }
            }
            _ if text == Text::truth(false) => {}
            _ => {
                let p_if: Vec<String> = text.alternatives().iter().map(Text::lay_out_flat).collect();
                match self.cases.iter_mut().find(|case| case.p_if == p_if) {
                    Some(case) => case.when.push(when),
                    None => self.cases.push(Case { when: vec![when], p_if, value: None }),
                }
            }
        }
    }

    fn condition(&mut self, Question { feature: Feature { term, modulus }, test }: Question) -> Condition {
        let (text, value) = (self.term(&term), test.constant());
        if modulus == 2 {
            return Condition::Parity { subject: Subject::Other(text), is_odd: value == 1 };
        }
        let sum = self.sum_of_several(&term);
        // Sorted piles leave no gap negative.
        let is_natural = sum.is_none_or(|form| is_gap(&form) && self.vocabulary.spare.is_some());
        let name = self.walls.iter().find(|(_, form)| *form == text).map(|(name, _)| name.clone());
        let subject = match (sum, name) {
            (None, _) if modulus > 0 => Subject::Other(format!("{text} % {modulus}")),
            (None, _) => Subject::Other(text),
            (_, Some(name)) if modulus > 0 => Subject::Other(format!("{name} % {modulus}")),
            (_, Some(name)) => Subject::Other(name),
            _ if modulus > 0 => Subject::Other(format!("({text}) % {modulus}")),
            (Some(gap), None) if is_natural => {
                let [later, earlier] = self.sides(&gap);
                Subject::Gap { later, earlier }
            }
            _ => {
                let name = format!("w{}", self.walls.len() + 1);
                self.walls.push((name.clone(), text));
                Subject::Other(name)
            }
        };
        if test.is_equality || (is_natural && value == 0) {
            Condition::Among { subject, values: vec![value], holds: true }
        } else {
            Condition::AtMost { subject, bound: value, holds: true }
        }
    }

    fn answer(&self, &Answer { slope, offset }: &Answer) -> String {
        let sum = match (self.term(&slope.term), offset) {
            _ if slope == Slope::FLAT => offset.to_string(),
            (term, 0) => term,
            (term, ..0) => format!("{term} - {}", -offset),
            (term, _) => format!("{term} + {offset}"),
        };
        match slope.divisor {
            1 => sum,
            divisor if offset != 0 || self.sum_of_several(&slope.term).is_some() => {
                format!("floor(({sum}) / {divisor})")
            }
            divisor => format!("floor({sum} / {divisor})"),
        }
    }

    fn term(&self, term: &Term) -> String {
        match term {
            Term::Sum(form) => self.form(form),
            Term::Least(form) => {
                let [plus, minus] = self.sides(form);
                format!("min({plus}, {minus})")
            }
            Term::Odd => "odd".into(),
            Term::Cap => "cap".into(),
            Term::CappedTotal => "capped_total".into(),
            Term::CappedOdd => "capped_odd".into(),
        }
    }

    /// The form, if it is written with a plus or a minus between its piles.
    fn sum_of_several(&self, term: &Term) -> Option<LinearForm> {
        let Term::Sum(form) = *term else { return None };
        let piles = form.iter().filter(|&&factor| factor != 0).count();
        (piles > 1 && form != self.vocabulary.total()).then_some(form)
    }

    /// What a form adds, and what it takes away.
    fn sides(&self, form: &LinearForm) -> [String; 2] {
        [1, -1].map(|sign| self.form(&form.map(|factor| (sign * factor).max(0))))
    }

    fn form(&self, form: &LinearForm) -> String {
        if *form == self.vocabulary.total() && self.vocabulary.piles > 1 {
            return "total".into();
        }
        let mut terms: Vec<(usize, i32)> = (1..).zip(*form).filter(|&(_, factor)| factor != 0).collect();
        let Some(first) = terms.iter().position(|&(_, factor)| factor > 0).or(terms.first().map(|_| 0))
        else {
            return "0".into();
        };
        terms[..=first].rotate_right(1);
        let mut text = String::new();
        for (pile, factor) in terms {
            text += match (text.is_empty(), factor < 0) {
                (true, true) => "-",
                (true, false) => "",
                (false, true) => " - ",
                (false, false) => " + ",
            };
            if factor.abs() > 1 {
                let _ = write!(text, "{}*", factor.abs());
            }
            let _ = write!(text, "x{pile}");
        }
        text
    }
}
