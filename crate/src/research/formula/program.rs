//! A compiled formula: flat steps for a stack machine, so that no input can exhaust the call stack.

use super::tokens::Fault;
use crate::error::ErrorKind;

/// Why a program stopped without a value, and at which byte of the source.
#[derive(Clone, Copy)]
pub(super) enum Halt {
    Overflow(usize),
    DivisionByZero(usize),
}

impl From<Halt> for Fault {
    fn from(halt: Halt) -> Self {
        let (at, cause) = match halt {
            Halt::Overflow(at) => (at, "overflow of 128-bit arithmetic"),
            Halt::DivisionByZero(at) => (at, "division by zero"),
        };
        Self { kind: ErrorKind::Arithmetic, at, cause: cause.into() }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Rounds down even where the divisor is negative.
    FloorDivide,
    Modulo,
    Min,
    Max,
    Xor,
    Equal,
    Unequal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// What the game says about a position.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fact {
    IsP,
    Remoteness,
    Grundy,
    IsCritical,
}

/// The value of each [`Fact`], in their order.
pub(super) type Facts = [i128; 4];

/// Something of the piles after each is cut down to the length of the longest play.
#[derive(Clone, Copy)]
pub(super) enum Capped {
    Cap,
    Pile(usize),
    Total,
    CountOdd,
}

/// True is 1 and false is 0.
#[derive(Clone, Copy)]
pub(super) enum Instruction {
    Constant(i128),
    Pile(usize),
    /// Combines all the piles.
    Fold(Operator),
    CountOdd,
    Fact(Fact),
    Capped(Capped),
    Apply(Operator),
    Abs,
    /// Tests the value under this many others for being one of them.
    Among(usize),
    Jump(usize),
    JumpUnless(usize),
    /// Ends an `and` or `or` early: jumps and keeps the top if it is `on`, or else drops it.
    ShortCircuit {
        on: bool,
        target: usize,
    },
    /// A name is computed when first needed and then remembered, so a guard protects a division
    /// inside it, and names built on names cost no more than their text.
    Call {
        name: usize,
        start: usize,
    },
    Return {
        name: usize,
    },
}

#[derive(Clone)]
pub(super) struct Program {
    /// Each instruction with its byte in the source.
    pub steps: Vec<(Instruction, usize)>,
    /// Where the claim starts, after the definitions of the names.
    pub entry: usize,
    /// As the source spells them.
    pub names: Vec<String>,
    /// How many piles the smallest move leaves alone.
    pub spare: usize,
}

impl Program {
    pub fn uses(&self, fact: Fact) -> bool {
        self.steps.iter().any(|step| matches!(step.0, Instruction::Fact(used) if used == fact))
    }

    /// `memory` arrives holding the piles. Behind them go a known flag and a value for each name,
    /// and then the stack.
    pub fn run(&self, memory: &mut Vec<i128>, facts: &Facts) -> Result<bool, Halt> {
        let piles = memory.len();
        memory.resize(piles + 2 * self.names.len(), 0);
        let mut next = self.entry;
        while let Some(&(instruction, at)) = self.steps.get(next) {
            next += 1;
            let value = match instruction {
                Instruction::Constant(value) => value,
                Instruction::Pile(index) => memory[index],
                Instruction::Fold(operator) => {
                    let mut value = memory[0];
                    for &pile in &memory[1..piles] {
                        value = apply(operator, value, pile, at)?;
                    }
                    value
                }
                Instruction::CountOdd => memory[..piles].iter().map(|pile| pile & 1).sum(),
                Instruction::Fact(fact) => facts[fact as usize],
                Instruction::Capped(part) => capped(part, &memory[..piles], self.spare, at)?,
                Instruction::Apply(operator) => {
                    let right = pop(memory);
                    apply(operator, pop(memory), right, at)?
                }
                Instruction::Abs => match pop(memory) {
                    value @ 0.. => value,
                    value => apply(Operator::Subtract, 0, value, at)?,
                },
                Instruction::Among(count) => {
                    let first = memory.len() - count;
                    let is_among = memory[first..].contains(&memory[first - 1]);
                    memory.truncate(first - 1);
                    is_among.into()
                }
                Instruction::Jump(target) => {
                    next = target;
                    continue;
                }
                Instruction::JumpUnless(target) => {
                    if pop(memory) == 0 {
                        next = target;
                    }
                    continue;
                }
                Instruction::ShortCircuit { on, target } => {
                    if pop(memory) != i128::from(on) {
                        continue;
                    }
                    next = target;
                    on.into()
                }
                Instruction::Call { name, start } => match memory[piles + 2 * name] {
                    0 => std::mem::replace(&mut next, start) as i128,
                    _ => memory[piles + 2 * name + 1],
                },
                Instruction::Return { name } => {
                    let value = pop(memory);
                    next = pop(memory) as usize;
                    memory[piles + 2 * name] = 1;
                    memory[piles + 2 * name + 1] = value;
                    value
                }
            };
            memory.push(value);
        }
        Ok(pop(memory) != 0)
    }
}

/// The parser emits every operand before its operator, so there always is one.
fn pop(stack: &mut Vec<i128>) -> i128 {
    stack.pop().unwrap_or_default()
}

/// Of every move, at least t − `spare` stones come from the t smallest piles.
fn capped(part: Capped, sorted: &[i128], spare: usize, at: usize) -> Result<i128, Halt> {
    let (mut stones, mut cap) = (0, i128::MAX);
    for (index, &pile) in sorted.iter().enumerate() {
        stones = apply(Operator::Add, stones, pile, at)?;
        if index >= spare {
            cap = cap.min(stones / (index + 1 - spare) as i128);
        }
    }
    let piles = sorted.iter().map(|&pile| pile.min(cap));
    Ok(match part {
        Capped::Cap => cap,
        Capped::Pile(index) => sorted[index].min(cap),
        Capped::Total => piles.sum(),
        Capped::CountOdd => piles.map(|pile| pile & 1).sum(),
    })
}

pub(super) fn apply(operator: Operator, left: i128, right: i128, at: usize) -> Result<i128, Halt> {
    let value = match operator {
        Operator::Divide | Operator::FloorDivide | Operator::Modulo if right == 0 => {
            return Err(Halt::DivisionByZero(at));
        }
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        Operator::FloorDivide if right < 0 && left.wrapping_rem(right) != 0 => {
            Some(left.div_euclid(right) - 1)
        }
        Operator::Divide | Operator::FloorDivide => left.checked_div_euclid(right),
        Operator::Modulo => match (i64::try_from(left), i64::try_from(right)) {
            // WebAssembly divides 128-bit numbers in software.
            (Ok(left), Ok(right @ 1..)) => Some(left.rem_euclid(right).into()),
            _ => Some(left.wrapping_rem_euclid(right)),
        },
        Operator::Min => Some(left.min(right)),
        Operator::Max => Some(left.max(right)),
        Operator::Xor => Some(left ^ right),
        Operator::Equal => Some((left == right).into()),
        Operator::Unequal => Some((left != right).into()),
        Operator::Less => Some((left < right).into()),
        Operator::LessOrEqual => Some((left <= right).into()),
        Operator::Greater => Some((left > right).into()),
        Operator::GreaterOrEqual => Some((left >= right).into()),
    };
    value.ok_or(Halt::Overflow(at))
}
