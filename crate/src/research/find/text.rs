//! An expression of the formula language, tidied as it is put together, and laid out in lines.

use std::fmt::{self, Display};

const WIDTH: usize = 96;

/// The number that a condition is about.
#[derive(Clone, PartialEq)]
pub(super) enum Subject {
    /// One pile less another, by their names.
    Gap {
        later: String,
        earlier: String,
    },
    Other(String),
}

impl Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Gap { later, earlier } => write!(f, "{later} - {earlier}"),
            Self::Other(text) => f.write_str(text),
        }
    }
}

#[derive(Clone, PartialEq)]
pub(super) enum Condition {
    Parity { subject: Subject, is_odd: bool },
    Among { subject: Subject, values: Vec<i32>, holds: bool },
    AtMost { subject: Subject, bound: i32, holds: bool },
}

impl Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Parity { subject, is_odd } => {
                write!(f, "{}({subject})", if *is_odd { "odd" } else { "even" })
            }
            Self::Among { subject, values, holds } => {
                let sign = if *holds { "==" } else { "!=" };
                match (&values[..], subject) {
                    ([0], Subject::Gap { later, earlier }) => write!(f, "{earlier} {sign} {later}"),
                    ([value], _) => write!(f, "{subject} {sign} {value}"),
                    _ => {
                        let values: Vec<String> = values.iter().map(i32::to_string).collect();
                        write!(
                            f,
                            "{subject} {}in {{{}}}",
                            if *holds { "" } else { "not " },
                            values.join(", ")
                        )
                    }
                }
            }
            Self::AtMost { subject, bound: -1, holds } => {
                write!(f, "{subject} {} 0", if *holds { "<" } else { ">=" })
            }
            Self::AtMost { subject, bound, holds } => {
                write!(f, "{subject} {} {bound}", if *holds { "<=" } else { ">" })
            }
        }
    }
}

#[derive(Clone, PartialEq)]
pub(super) enum Text {
    Value(String),
    Test(Condition),
    /// Conditions of which all must hold, or else one. Without any it is `true`, or else `false`.
    Joined {
        is_all: bool,
        parts: Vec<Text>,
    },
    /// If, then and else.
    Choice(Box<[Text; 3]>),
}

impl Text {
    pub fn truth(holds: bool) -> Self {
        Self::Joined { is_all: holds, parts: Vec::new() }
    }

    pub fn all(parts: Vec<Self>) -> Self {
        Self::joined(true, parts)
    }

    fn joined(is_all: bool, texts: Vec<Self>) -> Self {
        let mut parts: Vec<Self> = Vec::new();
        for text in texts.into_iter().flat_map(|text| text.parts(is_all)) {
            if !parts.iter_mut().any(|part| part.absorb(&text, is_all)) {
                parts.push(text);
            }
        }
        if parts.len() == 1 { parts.remove(0) } else { Self::Joined { is_all, parts } }
    }

    fn parts(self, of_all: bool) -> Vec<Self> {
        match self {
            Self::Joined { is_all, parts } if is_all == of_all => parts,
            other => vec![other],
        }
    }

    pub fn alternatives(self) -> Vec<Self> {
        self.parts(false)
    }

    /// Makes one set of `a == 1 or a == 2`, and of `a != 1 and a != 2`.
    fn absorb(&mut self, other: &Self, is_all: bool) -> bool {
        use Condition::Among;
        if let Self::Test(Among { subject, values, holds }) = self
            && let Self::Test(Among { subject: same, values: more, holds: also }) = other
            && (&*subject, *holds, *also) == (same, !is_all, !is_all)
        {
            values.extend(more);
            values.sort_unstable();
            return true;
        }
        false
    }

    /// Only for a condition.
    pub fn negated(mut self) -> Self {
        match &mut self {
            Self::Test(
                Condition::Parity { is_odd: flag, .. }
                | Condition::Among { holds: flag, .. }
                | Condition::AtMost { holds: flag, .. },
            ) => *flag = !*flag,
            Self::Joined { is_all, parts } => {
                (*is_all, *parts) = (!*is_all, parts.drain(..).map(Self::negated).collect());
            }
            Self::Choice(choice) => choice[1..].iter_mut().for_each(|part| *part = part.clone().negated()),
            Self::Value(_) => {}
        }
        self
    }

    pub fn choice(condition: Self, yes: &Self, no: &Self) -> Self {
        let sides = [(condition.clone(), yes, no), (condition.negated(), no, yes)];
        for (condition, this, other) in sides.clone() {
            match this {
                _ if *other == Self::truth(false) => return Self::all(vec![condition, this.clone()]),
                _ if *other == Self::truth(true) => {
                    return Self::joined(false, vec![condition.negated(), this.clone()]);
                }
                // An outcome that stands twice is written once.
                Self::Choice(inner) if inner[1..].contains(other) => {
                    let [test, then, otherwise] = (**inner).clone();
                    let (test, then) =
                        if then == *other { (test.negated(), otherwise) } else { (test, then) };
                    return Self::choice(Self::all(vec![condition, test]), &then, other);
                }
                _ => {}
            }
        }
        // The longer branch goes last, where a run of `else if` needs no brackets.
        let longer = usize::from(yes.length() > no.length() && (yes.has_choice() || no.has_choice()));
        let (condition, first, last) = sides[longer].clone();
        Self::Choice(Box::new([condition, first.clone(), last.clone()]))
    }

    fn length(&self) -> usize {
        match self {
            Self::Joined { parts, .. } => parts.iter().map(Self::length).sum(),
            Self::Choice(choice) => choice.iter().map(Self::length).sum(),
            _ => 1,
        }
    }

    pub fn has_choice(&self) -> bool {
        match self {
            Self::Joined { parts, .. } => parts.iter().any(Self::has_choice),
            other => matches!(other, Self::Choice(_)),
        }
    }

    pub fn lay_out_flat(&self) -> String {
        self.write(None)
    }

    /// In one line if that fits, and else in several that are indented this far.
    pub fn lay_out(&self, indent: usize) -> String {
        let flat = self.lay_out_flat();
        if indent + flat.len() <= WIDTH { flat } else { self.write(Some(indent)) }
    }

    pub fn bracketed(&self, indent: usize) -> String {
        match self.lay_out(indent + 2) {
            text if matches!(self, Self::Value(_)) => text,
            text if text.contains('\n') || indent == 0 => format!("({}{text})", line_break(indent + 2)),
            text => format!("({text})"),
        }
    }

    fn write(&self, indent: Option<usize>) -> String {
        let gap = indent.map_or(" ".into(), line_break);
        let inner = |part: &Self, is_bracketed: bool| match (indent, is_bracketed) {
            (None, false) => part.write(None),
            (None, true) => format!("({})", part.write(None)),
            (Some(indent), false) => part.lay_out(indent + 2),
            (Some(indent), true) => part.bracketed(indent),
        };
        match self {
            Self::Value(text) => text.clone(),
            Self::Test(condition) => condition.to_string(),
            Self::Joined { is_all, parts } if parts.is_empty() => is_all.to_string(),
            Self::Joined { is_all, parts } => {
                let is_loose =
                    |part: &Self| matches!(part, Self::Choice(_) | Self::Joined { is_all: false, .. });
                let parts: Vec<String> = parts.iter().map(|part| inner(part, is_loose(part))).collect();
                parts.join(&if *is_all { " and ".into() } else { format!("{gap}or ") })
            }
            Self::Choice(choice) => {
                let [condition, then, otherwise] = &**choice;
                let is_run = matches!(otherwise, Self::Choice(_));
                let otherwise = if is_run { otherwise.write(indent) } else { inner(otherwise, false) };
                let then = inner(then, matches!(then, Self::Choice(_)));
                format!("if {} then {then}{gap}else {otherwise}", inner(condition, false))
            }
        }
    }
}

fn line_break(indent: usize) -> String {
    format!("\n{}", " ".repeat(indent))
}
