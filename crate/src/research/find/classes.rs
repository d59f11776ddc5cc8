//! Positions are classed by the parities of their piles and by their subgame.

use num_integer::Integer;

use super::feature::Piles;
use super::pace::Pace;
use crate::game::Rules;

/// A class is numbered by its subgame, and then by one bit for each pile that is odd.
pub(super) struct Classes {
    pub piles: usize,
    /// No move changes the total modulo this.
    modulus: usize,
}

/// A condition in the formula language, and at which classes it holds.
struct Trait {
    text: String,
    holds: Vec<bool>,
}

impl Classes {
    pub fn new(rules: &Rules) -> Self {
        Self { piles: rules.piles(), modulus: rules.sizes().iter().fold(0, |divisor, k| k.gcd(&divisor)) }
    }

    pub fn count(&self) -> usize {
        self.modulus << self.piles
    }

    pub fn subgames(&self) -> usize {
        self.modulus
    }

    pub fn subgame_of(&self, class: usize) -> usize {
        class >> self.piles
    }

    pub fn of(&self, piles: &Piles) -> usize {
        let parities = piles.iter().rev().fold(0, |bits, &pile| bits << 1 | pile as usize & 1);
        (piles.iter().sum::<i32>() as usize % self.modulus) << self.piles | parities
    }

    /// With an even modulus, the parities must agree with the subgame.
    pub fn exists(&self, class: usize) -> bool {
        self.modulus.is_odd() || (self.odd_piles(class) + (class >> self.piles)).is_even()
    }

    fn odd_piles(&self, class: usize) -> usize {
        (class % (1 << self.piles)).count_ones() as usize
    }

    /// The simplest come first.
    fn traits(&self) -> Vec<Trait> {
        let mut traits = Vec::new();
        let mut add = |texts: [String; 2], holds: &dyn Fn(usize) -> bool| {
            for (text, wanted) in texts.into_iter().zip([true, false]) {
                traits.push(Trait {
                    text,
                    holds: (0..self.count()).map(|class| holds(class) == wanted).collect(),
                });
            }
        };
        let parity = |of: String| [format!("odd({of})"), format!("even({of})")];
        let equality = |of: &str, value: usize| [format!("{of} == {value}"), format!("{of} != {value}")];
        if self.modulus == 2 {
            add(parity("total".into()), &|class| class >> self.piles == 1);
        }
        for subgame in 0..self.modulus {
            add(equality(&format!("total % {}", self.modulus), subgame), &|class| {
                class >> self.piles == subgame
            });
        }
        for pile in 0..self.piles {
            add(parity(format!("x{}", pile + 1)), &|class| class >> pile & 1 == 1);
        }
        for odd in 0..=self.piles {
            add(equality("odd", odd), &|class| self.odd_piles(class) == odd);
        }
        for second in 0..self.piles {
            for first in 0..second {
                let sum = format!("x{} + x{}", first + 1, second + 1);
                add(parity(sum), &|class| (class >> first ^ class >> second) & 1 == 1);
            }
        }
        traits
    }

    /// Short conditions, of which one holds exactly at these classes.
    pub async fn describe(&self, members: &[usize], pace: &Pace) -> Vec<String> {
        let traits = self.traits();
        let others: Vec<usize> =
            (0..self.count()).filter(|class| self.exists(*class) && !members.contains(class)).collect();
        let (mut left, mut conditions) = (members.to_vec(), Vec::new());
        while let Some(&seed) = left.first() {
            let meets =
                |chosen: &[usize], class: usize| chosen.iter().all(|&index| traits[index].holds[class]);
            let count = |chosen: &[usize], classes: &[usize]| {
                classes.iter().filter(|&&class| meets(chosen, class)).count()
            };
            // Add the trait of the seed that best keeps the members and shuts out the others.
            let mut chosen = Vec::new();
            while let intruders @ 1.. = count(&chosen, &others) {
                let merit = |&index: &usize| {
                    let chosen = [&chosen[..], &[index]].concat();
                    count(&chosen, &left) * (intruders - count(&chosen, &others))
                };
                let best =
                    (0..traits.len()).rev().filter(|&index| traits[index].holds[seed]).max_by_key(merit);
                chosen.extend(best);
                pace.spend(traits.len() * self.count()).await;
            }
            for place in (0..chosen.len()).rev() {
                let index = chosen.remove(place);
                if count(&chosen, &others) > 0 {
                    chosen.insert(place, index);
                }
            }
            left.retain(|&class| !meets(&chosen, class));
            let texts: Vec<String> = (0..traits.len())
                .filter(|index| chosen.contains(index))
                .map(|index| traits[index].text.clone())
                .collect();
            conditions.push(if texts.is_empty() { "true".into() } else { texts.join(" and ") });
        }
        conditions
    }
}
