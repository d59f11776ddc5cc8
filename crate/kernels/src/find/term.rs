//! The numbers that a formula may compute from a position, and their codes of one byte.

pub const MAX_PILES: usize = 8;
/// Values from this far out are all alike, so no formula can list a box by heart.
pub const REACH: i32 = 31;
/// Every code is below this.
pub const CODES: usize = 64;

/// One number for each pile, padded with zeros.
pub type LinearForm = [i32; MAX_PILES];

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub piles: LinearForm,
    /// The length of the longest play, where the piles are interchangeable.
    pub cap: i32,
    /// What the formula should give.
    pub value: i32,
}

impl Point {
    /// The smallest move leaves `spare` of the `n` sorted piles alone.
    #[inline]
    pub fn cap_of(piles: &LinearForm, n: usize, spare: usize) -> i32 {
        let (mut stones, mut cap) = (0, i32::MAX);
        for (index, pile) in piles[..n].iter().enumerate() {
            stones += pile;
            if index >= spare {
                cap = cap.min(stones / (index + 1 - spare) as i32);
            }
        }
        cap
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    /// A linear form in the piles.
    Sum(LinearForm),
    /// The lesser of a form's two sides: its positive terms, and its negative ones.
    Least(LinearForm),
    /// The number of odd piles.
    Odd,
    Cap,
    CappedTotal,
    CappedOdd,
}

impl Term {
    #[inline(always)]
    #[allow(clippy::inline_always, reason = "the match is then made once, outside each loop")]
    pub fn at(&self, Point { piles, cap, .. }: &Point) -> i32 {
        let sum = |part: &dyn Fn(usize) -> i32| (0..MAX_PILES).map(part).sum::<i32>();
        match self {
            Self::Sum(form) => form.iter().zip(piles).map(|(factor, pile)| factor * pile).sum(),
            Self::Least(form) => {
                sum(&|i| form[i].max(0) * piles[i]).min(sum(&|i| -form[i].min(0) * piles[i]))
            }
            Self::Odd => piles.iter().map(|pile| pile & 1).sum(),
            Self::Cap => *cap,
            Self::CappedTotal => piles.iter().map(|pile| pile.min(cap)).sum(),
            Self::CappedOdd => piles.iter().map(|pile| pile.min(cap) & 1).sum(),
        }
    }

    pub fn is_capped(&self) -> bool {
        matches!(self, Self::Cap | Self::CappedTotal | Self::CappedOdd)
    }
}

/// A term, or its remainder. Its code is its value plus [`REACH`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Feature {
    pub term: Term,
    /// 0 for the term itself.
    pub modulus: i32,
}

impl Feature {
    #[inline]
    pub fn code(&self, point: &Point) -> u8 {
        let value = self.term.at(point);
        (REACH
            + match self.modulus {
                0 => value.clamp(-REACH, REACH),
                2 => value & 1,
                3 => value.rem_euclid(3),
                4 => value & 3,
                modulus => value.rem_euclid(modulus),
            }) as u8
    }

    /// Writes the code of each of these rows of `points` to the same row of `codes`.
    #[inline(never)]
    pub fn fill(&self, points: &[Point], rows: &[u32], codes: &mut [u8]) {
        for &row in rows {
            codes[row as usize] = self.code(&points[row as usize]);
        }
    }
}

/// Whether a feature's code is this one or, if it is no equality, at most this one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Test {
    pub code: u8,
    pub is_equality: bool,
}

impl Test {
    #[inline]
    pub fn holds(self, code: u8) -> bool {
        code == self.code || (code < self.code && !self.is_equality)
    }

    /// What the feature is compared with.
    pub fn constant(self) -> i32 {
        i32::from(self.code) - REACH
    }
}

/// How a value grows: like a term over a divisor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slope {
    pub term: Term,
    pub divisor: i32,
}

impl Slope {
    pub const FLAT: Self = Self { term: Term::Sum([0; MAX_PILES]), divisor: 1 };

    /// The least offset of an [`Answer`] that is right here. So are the next `divisor` − 1.
    #[inline]
    pub fn offset_at(&self, point: &Point) -> i32 {
        self.divisor * point.value - self.term.at(point)
    }

    /// Its answer that is right at the most of these rows, and at how many of some 200 of them.
    #[inline(never)]
    pub fn commonest_answer(self, points: &[Point], rows: &[u32]) -> (Answer, u32) {
        let (mut counts, reach) = ([0_u32; CODES], self.reach());
        for &row in rows.iter().step_by(rows.len().div_ceil(200).max(1)) {
            let least = self.offset_at(&points[row as usize]);
            for offset in least.max(-reach)..(least + self.divisor).min(reach + 1) {
                counts[(offset + REACH) as usize] += 1;
            }
        }
        let count = |offset: i32| counts[(offset + REACH) as usize];
        let offset = (-reach..=reach).max_by_key(|&offset| (count(offset), -offset.abs())).unwrap_or(0);
        (Answer { slope: self, offset }, count(offset))
    }

    /// The offset nearest to 0 that is right at all these rows, if one is within reach.
    #[inline(never)]
    pub fn common_offset(&self, points: &[Point], rows: &[u32]) -> Option<i32> {
        let (mut low, mut high) = (-self.reach(), self.reach());
        for &row in rows {
            let offset = self.offset_at(&points[row as usize]);
            (low, high) = (low.max(offset), high.min(offset + self.divisor - 1));
            if low > high {
                return None;
            }
        }
        Some(0.clamp(low, high))
    }

    fn reach(&self) -> i32 {
        if *self == Self::FLAT { REACH } else { (5 * self.divisor).min(REACH) }
    }
}

/// ⌊(term + offset) / divisor⌋
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Answer {
    pub slope: Slope,
    pub offset: i32,
}

impl Answer {
    #[inline]
    pub fn fits(&self, point: &Point) -> bool {
        (0..self.slope.divisor).contains(&(self.offset - self.slope.offset_at(point)))
    }
}
