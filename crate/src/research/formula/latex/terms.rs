//! An expression as TeX mathematics on one line, with marks where the line may break.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::lines::{AND, OR, SUM, unbroken};
use crate::research::formula::program::{Capped, Fact, Instruction, Operator};
use crate::research::formula::tree::{Comparison, Definition, Expression, Link, Node, Type};

/// How a text holds together, loosest first. It needs brackets where more is asked for.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Hold {
    Implication,
    Or,
    And,
    Relation,
    /// `⊕` and `mod`, whose place among the others no reader can be sure of.
    Unsure,
    Sum,
    Product,
    Atom,
}

/// What the text around the formula must explain, in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Symbol {
    Parameter(char, i128),
    Total,
    OddPiles,
    Cap,
    CappedPiles,
    CappedTotal,
    CappedOdd,
    Outcome,
    OtherOutcome,
    Remoteness,
    Grundy,
    Indicator,
    Xor,
    Division,
}

#[derive(Default)]
pub(super) struct Writer<'a> {
    pub definitions: &'a [Definition],
    pub symbols: BTreeSet<Symbol>,
    /// Those inside a larger expression. Each is given a name, and a block of its own.
    pub choices: Vec<Expression>,
}

pub(super) fn choice_name(index: usize) -> String {
    format!("\\varphi_{{{}}}", index + 1)
}

/// `d`, `w_1` or `\mathit{both\_odd}`
pub(super) fn name(text: &str) -> String {
    let (letter, rest) = text.split_at(1);
    if letter != "_" && rest.bytes().all(|byte| byte.is_ascii_digit()) {
        return match rest.len() {
            0 => letter.into(),
            1 => format!("{letter}_{rest}"),
            _ => format!("{letter}_{{{rest}}}"),
        };
    }
    let escape = |sign: char| match sign {
        '_' | '{' | '}' => format!("\\{sign}"),
        '₀'..='₉' => format!("{{}}_{}", sign as u32 - '₀' as u32),
        'ₙ' => "{}_n".into(),
        _ => sign.into(),
    };
    format!("\\mathit{{{}}}", text.chars().map(escape).collect::<String>())
}

fn literal(expression: &Expression) -> Option<i128> {
    if let Node::Literal(value) = expression.node { Some(value) } else { None }
}

/// `a % 4 == 1` is how a program says a ≡ 1 (mod 4). Gives a and the modulus.
fn as_congruence<'e>(first: &'e Expression, links: &[Link]) -> Option<(&'e Expression, &'e Expression)> {
    let (Node::Run(dividend, remainder), [link]) = (&first.node, links) else { return None };
    let [Link { operator: Operator::Modulo, operand: modulus, .. }] = &remainder[..] else { return None };
    let is_equation = matches!(link.operator, Operator::Equal | Operator::Unequal);
    (is_equation && literal(&link.operand)? < literal(modulus)?).then_some((dividend, modulus))
}

/// Whether dividing by it rounds down, as its form shows.
fn is_positive(divisor: &Expression) -> bool {
    match &divisor.node {
        Node::Literal(_) | Node::Parameter(..) => true,
        Node::Run(first, links) => {
            let keeps_sign = |link: &Link| matches!(link.operator, Operator::Add | Operator::Multiply);
            is_positive(first) && links.iter().all(|link| keeps_sign(link) && is_positive(&link.operand))
        }
        _ => false,
    }
}

fn bracketed((text, hold): (String, Hold), least: Hold) -> String {
    if hold < least { format!("({text})") } else { text }
}

impl Writer<'_> {
    pub fn write(&mut self, expression: &Expression, least: Hold) -> String {
        bracketed(self.term(expression), least)
    }

    /// The conditions joined by "and" or "or".
    pub fn joined<'e>(&mut self, operands: impl IntoIterator<Item = &'e Expression>, hold: Hold) -> String {
        let sign = if hold == Hold::Or {
            format!(" {OR}\\text{{ or }} ")
        } else {
            format!(" {AND}\\text{{ and }} ")
        };
        let part = |operand| {
            let (text, own) = self.term(operand);
            if own == hold { text } else { bracketed((text, own), Hold::Relation) }
        };
        operands.into_iter().map(part).collect::<Vec<_>>().join(&sign)
    }

    fn term(&mut self, expression: &Expression) -> (String, Hold) {
        let atom = |text: String| (text, Hold::Atom);
        match &expression.node {
            Node::Literal(value) if expression.kind == Type::Truth => {
                atom(format!("\\text{{{}}}", *value != 0))
            }
            Node::Literal(value) => atom(value.to_string()),
            &Node::Parameter(letter, value) => {
                atom(self.symbol(Symbol::Parameter(letter, value), &letter.to_string()))
            }
            &Node::Variable(variable) => (
                self.variable(variable),
                if expression.kind == Type::Truth { Hold::Relation } else { Hold::Atom },
            ),
            &Node::Name(index) => atom(name(&self.definitions[index].name)),
            Node::Negative(operand) => (format!("-{}", self.write(operand, Hold::Product)), Hold::Sum),
            Node::EitherSign(operand) => (format!("\\pm {}", self.write(operand, Hold::Product)), Hold::Sum),
            Node::Abs(operand) => atom(format!("\\lvert {} \\rvert", self.term(operand).0)),
            Node::Indicator(operand) => {
                self.symbols.insert(Symbol::Indicator);
                atom(format!("[{}]", self.term(operand).0))
            }
            Node::Run(first, links) => {
                let first = self.term(first);
                links.iter().fold(first, |left, link| self.operation(left, link.operator, &link.operand))
            }
            Node::Call(Operator::Xor, operands) => {
                let first = self.term(&operands[0]);
                operands[1..].iter().fold(first, |left, operand| self.operation(left, Operator::Xor, operand))
            }
            Node::Call(operator, operands) => atom(format!(
                "\\{}{}",
                if *operator == Operator::Min { "min" } else { "max" },
                self.set(operands)
            )),
            Node::Rounded { dividend, divisor, is_ceiling } => {
                let dividend = self.term(dividend);
                self.rounded(dividend, divisor, if *is_ceiling { "ceil" } else { "floor" })
            }
            Node::Comparison(comparison) => self.comparison(comparison),
            Node::Among(..) | Node::Divides(..) | Node::Parity { .. } => self.relation(expression, false),
            Node::Not(operand) => self.relation(operand, true),
            Node::All(operands) => (self.joined(operands, Hold::And), Hold::And),
            Node::Any(operands) => (self.joined(operands, Hold::Or), Hold::Or),
            Node::Implies(premise, conclusion) => {
                let [premise, conclusion] =
                    [premise, conclusion].map(|side| self.write(side, Hold::Relation));
                (format!("{premise} {OR}\\implies {conclusion}"), Hold::Implication)
            }
            Node::Choice(..) => {
                let known = self.choices.iter().position(|choice| choice.at == expression.at);
                self.choices.extend(known.is_none().then(|| expression.clone()));
                atom(choice_name(known.unwrap_or(self.choices.len() - 1)))
            }
        }
    }

    pub fn symbol(&mut self, symbol: Symbol, text: &str) -> String {
        self.symbols.insert(symbol);
        text.into()
    }

    fn variable(&mut self, variable: Instruction) -> String {
        if matches!(variable, Instruction::Capped(part) if !matches!(part, Capped::Cap)) {
            self.symbols.extend([Symbol::Cap, Symbol::CappedPiles]);
        }
        match variable {
            Instruction::Pile(pile) => name(&format!("x{}", pile + 1)),
            Instruction::Fold(Operator::Min) => "\\min(x)".into(),
            Instruction::Fold(Operator::Max) => "\\max(x)".into(),
            Instruction::CountOdd => self.symbol(Symbol::OddPiles, "\\omega"),
            Instruction::Fact(Fact::IsP) => self.symbol(Symbol::Outcome, "x \\in \\mathcal{P}"),
            Instruction::Fact(Fact::Remoteness) => self.symbol(Symbol::Remoteness, "\\mathcal{R}(x)"),
            Instruction::Fact(Fact::Grundy) => self.symbol(Symbol::Grundy, "\\mathcal{G}(x)"),
            Instruction::Fact(Fact::IsCritical) => "x \\text{ is critical}".into(),
            Instruction::Capped(Capped::Cap) => self.symbol(Symbol::Cap, "\\ell"),
            Instruction::Capped(Capped::Pile(pile)) => format!("\\hat{{x}}_{{{}}}", pile + 1),
            Instruction::Capped(Capped::Total) => self.symbol(Symbol::CappedTotal, "\\hat{\\sigma}"),
            Instruction::Capped(Capped::CountOdd) => self.symbol(Symbol::CappedOdd, "\\hat{\\omega}"),
            _ => self.symbol(Symbol::Total, "\\sigma"),
        }
    }

    fn set(&mut self, members: &[Expression]) -> String {
        let members: Vec<String> = members.iter().map(|member| self.write(member, Hold::Unsure)).collect();
        format!("\\{{{}\\}}", members.join(&format!(", {SUM}")))
    }

    fn rounded(&mut self, dividend: (String, Hold), divisor: &Expression, way: &str) -> (String, Hold) {
        let (dividend, divisor) = (bracketed(dividend, Hold::Product), self.write(divisor, Hold::Atom));
        (format!("\\l{way} {dividend}/{divisor} \\r{way}"), Hold::Atom)
    }

    fn operation(&mut self, left: (String, Hold), operator: Operator, right: &Expression) -> (String, Hold) {
        let (of_left, sign, of_right, hold) = match (operator, &right.node) {
            (Operator::Divide, _) if is_positive(right) => return self.rounded(left, right, "floor"),
            (Operator::Divide, _) => (
                Hold::Atom,
                self.symbol(Symbol::Division, " \\mathbin{\\mathrm{div}} "),
                Hold::Atom,
                Hold::Unsure,
            ),
            (Operator::Add, Node::EitherSign(_)) => (Hold::Sum, " ".into(), Hold::Sum, Hold::Sum),
            (Operator::Add, _) => (Hold::Sum, format!(" {SUM}+ "), Hold::Product, Hold::Sum),
            (Operator::Subtract, _) => (Hold::Sum, format!(" {SUM}- "), Hold::Product, Hold::Sum),
            (Operator::Multiply, _) => return self.product(left, right),
            (Operator::Modulo, _) => (Hold::Atom, " \\bmod ".into(), Hold::Atom, Hold::Unsure),
            (Operator::Xor, _) => {
                (Hold::Atom, self.symbol(Symbol::Xor, " \\oplus "), Hold::Atom, Hold::Unsure)
            }
            _ => return self.equivalence(left, operator, right),
        };
        (bracketed(left, of_left) + &sign + &self.write(right, of_right), hold)
    }

    fn product(&mut self, left: (String, Hold), right: &Expression) -> (String, Hold) {
        let is_number = left.0.bytes().all(|byte| byte.is_ascii_digit());
        let (left, right) = (bracketed(left, Hold::Product), self.write(right, Hold::Product));
        let is_joined = is_number && !right.starts_with(|first: char| first.is_ascii_digit() || first == 'e');
        (format!("{left}{}{right}", if is_joined { "" } else { " \\cdot " }), Hold::Product)
    }

    /// `==` or `!=` between conditions.
    fn equivalence(
        &mut self,
        left: (String, Hold),
        operator: Operator,
        right: &Expression,
    ) -> (String, Hold) {
        let right = if operator == Operator::Equal { self.term(right) } else { self.relation(right, true) };
        let [left, right] = [left, right].map(|side| bracketed(side, Hold::Relation));
        (format!("{left} {OR}\\iff {right}"), Hold::Implication)
    }

    /// A relation with a sign of its own for its negation. Any other condition comes here only negated.
    fn relation(&mut self, condition: &Expression, is_negated: bool) -> (String, Hold) {
        let sign = |plain: &'static str, negated: &'static str| if is_negated { negated } else { plain };
        let text = match &condition.node {
            Node::Among(value, set) => {
                format!("{} {} {}", self.write(value, Hold::Unsure), sign("\\in", "\\notin"), self.set(set))
            }
            Node::Divides(divisor, multiple) => {
                let [divisor, multiple] = [divisor, multiple].map(|side| self.write(side, Hold::Product));
                format!("{divisor} {} {multiple}", sign("\\mid", "\\not\\mid"))
            }
            Node::Parity { of, is_odd } => {
                let word = if *is_odd == is_negated { "even" } else { "odd" };
                format!("{} \\text{{ is {word}}}", self.write(of, Hold::Sum))
            }
            Node::Variable(Instruction::Fact(Fact::IsP)) => {
                self.symbol(Symbol::Outcome, "x \\notin \\mathcal{P}")
            }
            _ => format!("\\text{{not }} {}", self.write(condition, Hold::Atom)),
        };
        (text, Hold::Relation)
    }

    fn comparison(&mut self, Comparison { first, links, modulus, .. }: &Comparison) -> (String, Hold) {
        if first.kind == Type::Truth {
            let left = self.term(first);
            return self.equivalence(left, links[0].operator, &links[0].operand);
        }
        let (first, modulus) = match modulus {
            None => as_congruence(first, links).map_or((first, None), |(of, modulus)| (of, Some(modulus))),
            modulus => (first, modulus.as_ref()),
        };
        let mut text = self.write(first, if modulus.is_some() { Hold::Sum } else { Hold::Unsure });
        for link in links {
            let sign = match (link.operator, modulus) {
                (Operator::Equal, Some(_)) => "\\equiv",
                (_, Some(_)) => "\\not\\equiv",
                (Operator::Equal, _) => "=",
                (Operator::Unequal, _) => "\\ne",
                (Operator::Less, _) => "<",
                (Operator::LessOrEqual, _) => "\\le",
                (Operator::Greater, _) => ">",
                _ => "\\ge",
            };
            let _ = write!(text, " {sign} {}", self.write(&link.operand, Hold::Sum));
        }
        if let Some(modulus) = modulus {
            let _ = write!(text, " \\pmod{{{}}}", unbroken(&self.write(modulus, Hold::Sum)));
        }
        (text, Hold::Relation)
    }
}
