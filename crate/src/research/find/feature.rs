//! What a formula may ask about a position: where it is beside a wall, or a remainder.

use num_integer::Integer;

pub(super) const MAX_PILES: usize = 8;
/// Values of a wall's form from this far out are all alike, so no formula can list a box by heart.
pub(super) const REACH: i32 = 30;

const MAX_FACTOR: i32 = 7;

/// Padded with zeros.
pub(super) type Piles = [i32; MAX_PILES];

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub piles: Piles,
    pub is_p: bool,
}

/// A linear form in the piles, reduced to a code below 64.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Feature {
    pub form: Piles,
    /// 0 for a wall, whose code is the form's value plus [`REACH`].
    pub modulus: i32,
}

impl Feature {
    pub fn code(&self, piles: &Piles) -> usize {
        let value: i32 = self.form.iter().zip(piles).map(|(factor, pile)| factor * pile).sum();
        (if self.is_wall() { value.clamp(-REACH, REACH) + REACH } else { value.rem_euclid(self.modulus) })
            as usize
    }

    pub fn is_wall(&self) -> bool {
        self.modulus == 0
    }

    /// The set of all its codes.
    pub fn codes(&self) -> u64 {
        (1 << if self.is_wall() { 2 * REACH + 1 } else { self.modulus }) - 1
    }

    /// How hard it is to read.
    pub fn complexity(&self) -> i32 {
        self.form.iter().map(|factor| factor.abs()).sum::<i32>() + self.modulus / 4
    }
}

/// Whether a feature's code is in a set, which has one bit for each code.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Test {
    pub feature: Feature,
    pub codes: u64,
}

impl Test {
    pub fn holds(&self, piles: &Piles) -> bool {
        self.codes >> self.feature.code(piles) & 1 == 1
    }

    pub fn negated(self) -> Self {
        Self { codes: self.feature.codes() & !self.codes, ..self }
    }
}

/// Every feature that is tried for `n` piles and moves of up to `k` stones. The factors of a form are
/// 0 or ±1, except that a wall may have one larger, and the first that is not 0 is positive.
pub(super) fn candidates(n: usize, k: i32) -> Vec<Feature> {
    let largest_factor = if n <= 6 { (k - 1).max(2) } else { 1 };
    let mut moduli = vec![3, 4, 6, 8];
    moduli.extend([2 * k, 4 * k].into_iter().filter(|&modulus| modulus > 8));
    let mut features = Vec::new();
    for number in 0..3_i32.pow(n as u32) {
        let form: Piles =
            std::array::from_fn(|pile| [0, 1, -1][(number / 3_i32.pow(pile as u32) % 3) as usize]);
        if form.iter().find(|&&factor| factor != 0) != Some(&1) {
            continue;
        }
        features.push(Feature { form, modulus: 0 });
        if n <= 5 || !form.contains(&-1) {
            features.extend(moduli.iter().map(|&modulus| Feature { form, modulus }));
        }
        for pile in (0..n).filter(|&pile| form[pile] != 0) {
            for factor in 2..=largest_factor {
                let mut form = form;
                form[pile] *= factor;
                if common_divisor(&form) == 1 {
                    features.push(Feature { form, modulus: 0 });
                }
            }
        }
    }
    features
}

/// Walls that are too complex to be among the candidates, but lie near those that have proved useful:
/// one with a factor or two changed by 1, and the sum or difference of two.
pub(super) fn relatives(features: &[Feature], n: usize) -> Vec<Feature> {
    let walls: Vec<Piles> =
        features.iter().filter(|feature| feature.is_wall()).map(|wall| wall.form).take(8).collect();
    let unit = |pile: usize| -> Piles { std::array::from_fn(|index| (index == pile).into()) };
    let mut changes = walls.clone();
    for second in 0..n {
        changes.push(unit(second));
        changes.extend(
            (0..second).flat_map(|first| [1, -1].map(|sign| combined(&unit(first), sign, &unit(second)))),
        );
    }
    let mut relatives = Vec::new();
    for wall in &walls {
        for (change, sign) in changes.iter().flat_map(|change| [(change, 1), (change, -1)]) {
            let form = combined(wall, sign, change);
            let Some(first) = form.iter().find(|&&factor| factor != 0) else { continue };
            let divisor = common_divisor(&form) * first.signum();
            let relative = Feature { form: form.map(|factor| factor / divisor), modulus: 0 };
            if relative.form.iter().all(|factor| factor.abs() <= MAX_FACTOR) && !relatives.contains(&relative)
            {
                relatives.push(relative);
            }
        }
    }
    relatives
}

fn combined(form: &Piles, times: i32, other: &Piles) -> Piles {
    std::array::from_fn(|pile| form[pile] + times * other[pile])
}

fn common_divisor(form: &Piles) -> i32 {
    form.iter().fold(0, |divisor, factor| factor.gcd(&divisor))
}
