//! What a formula about a game may be made of. It depends on the rules alone.

use num_integer::Integer;
use slow_nim_kernels::find::{Feature, LinearForm, Point, REACH, Slope, Term, Test};

use super::Sought;
use super::tree::Question;
use crate::game::Rules;

const MAX_FACTOR: i32 = 7;
/// With more piles there are too many forms to try them all.
const MAX_PILES_FOR_ALL_FORMS: usize = 6;

pub(super) struct Vocabulary {
    pub of: Sought,
    pub piles: usize,
    /// No move changes the total modulo this.
    pub subgames: i32,
    /// How many piles the smallest move leaves alone, unless the game has edges and so no cap.
    pub spare: Option<usize>,
    /// The first features of every search, which cost the least.
    pub basics: Vec<Feature>,
    /// Those that are tried wherever a tree might be shorter.
    pub candidates: Vec<Feature>,
    largest_move: i32,
}

fn wall(form: LinearForm) -> Feature {
    remainder(form, 0)
}

fn remainder(form: LinearForm, modulus: i32) -> Feature {
    Feature { term: Term::Sum(form), modulus }
}

fn unit(pile: usize) -> LinearForm {
    std::array::from_fn(|index| (index == pile).into())
}

fn combined(form: &LinearForm, times: i32, other: &LinearForm) -> LinearForm {
    std::array::from_fn(|pile| form[pile] + times * other[pile])
}

fn common_divisor(form: &LinearForm) -> i32 {
    form.iter().fold(0, |divisor, factor| factor.gcd(&divisor))
}

/// The one spelling of a wall: coprime factors, the first of them positive. A gap between two piles
/// is the later less the earlier.
fn normalized(form: LinearForm) -> Option<LinearForm> {
    let first = form.iter().find(|&&factor| factor != 0)?;
    let form = form.map(|factor| factor / common_divisor(&form) * first.signum());
    Some(if is_gap(&form) { form.map(|factor| -factor) } else { form })
}

pub(super) fn is_gap(form: &LinearForm) -> bool {
    weight(form) == 2 && form.iter().sum::<i32>() == 0
}

fn weight(form: &LinearForm) -> i32 {
    form.iter().map(|factor| factor.abs()).sum()
}

/// How hard a term is to read.
pub(super) fn complexity(term: &Term) -> i32 {
    match term {
        Term::Sum(form) => weight(form),
        Term::Least(form) => weight(form) + 4,
        Term::Odd => 2,
        // A solver, too, finds these the hardest.
        Term::Cap | Term::CappedTotal | Term::CappedOdd => 10,
    }
}

impl Vocabulary {
    pub fn new(rules: &Rules, of: Sought) -> Self {
        let (piles, sizes) = (rules.piles(), rules.sizes());
        let mut vocabulary = Self {
            of,
            piles,
            subgames: sizes.iter().fold(0, |divisor, k| k.gcd(&divisor)) as i32,
            spare: rules.is_symmetric().then(|| piles - sizes[0]),
            basics: Vec::new(),
            candidates: Vec::new(),
            largest_move: sizes[sizes.len() - 1] as i32,
        };
        vocabulary.basics = vocabulary.list_basics(rules.has_m_rule());
        vocabulary.candidates = vocabulary.list_candidates();
        vocabulary
    }

    pub fn total(&self) -> LinearForm {
        std::array::from_fn(|pile| (pile < self.piles).into())
    }

    pub fn parity(pile: usize) -> Question {
        Question { feature: remainder(unit(pile), 2), test: Test { code: REACH as u8, is_equality: true } }
    }

    pub fn is_in_subgame(&self, subgame: i32) -> Question {
        let test = Test { code: (REACH + subgame) as u8, is_equality: true };
        Question { feature: remainder(self.total(), self.subgames), test }
    }

    pub fn point(&self, piles: LinearForm, value: i32) -> Point {
        Point { piles, cap: self.spare.map_or(0, |spare| Point::cap_of(&piles, self.piles, spare)), value }
    }

    /// Every form with these factors.
    fn forms(&self, factors: &'static [i32]) -> impl Iterator<Item = LinearForm> + use<> {
        let base = factors.len();
        (1..base.pow(self.piles as u32))
            .map(move |number| std::array::from_fn(|pile| factors[number / base.pow(pile as u32) % base]))
    }

    fn gaps(&self) -> impl Iterator<Item = LinearForm> + use<> {
        (1..self.piles).map(|pile| combined(&unit(pile), -1, &unit(pile - 1)))
    }

    fn list_basics(&self, spares_one_pile: bool) -> Vec<Feature> {
        let period = 2 * self.largest_move;
        let mut basics: Vec<Feature> = (0..self.piles).map(|pile| Self::parity(pile).feature).collect();
        basics.push(Feature { term: Term::Odd, modulus: 0 });
        let moduli = (2..=period).filter(|modulus| period % modulus == 0 || *modulus == self.subgames);
        basics.extend(moduli.map(|modulus| remainder(self.total(), modulus)));
        basics.push(wall(unit(0)));
        basics.extend(self.gaps().map(wall));
        if spares_one_pile {
            basics.push(Feature { term: Term::CappedOdd, modulus: 0 });
            basics.push(Feature { term: Term::CappedTotal, modulus: period });
        }
        basics
    }

    /// The factors of a form are 0 or ±1, except that a wall may have one larger.
    fn list_candidates(&self) -> Vec<Feature> {
        let is_small = self.piles <= MAX_PILES_FOR_ALL_FORMS;
        let largest_factor = if is_small { (self.largest_move - 1).max(2) } else { 1 };
        let mut features = Vec::new();
        for form in self.forms(&[0, 1, -1]).filter(|&form| normalized(form) == Some(form)) {
            features.push(wall(form));
            if !form.contains(&-1) {
                features.extend([2, 3, 4, 8].map(|modulus| remainder(form, modulus)));
            } else if is_small {
                features.extend([3, 4].map(|modulus| remainder(form, modulus)));
                if self.spare.is_none() {
                    features.push(Feature { term: Term::Least(form), modulus: 2 });
                }
            }
            for pile in (0..self.piles).filter(|&pile| form[pile] != 0 && weight(&form) > 1) {
                let scaled =
                    |factor: i32| normalized(combined(&form, (factor - 1) * form[pile], &unit(pile)));
                features.extend((2..=largest_factor).filter_map(scaled).map(wall));
            }
        }
        features
    }

    /// Features that are too complex to be candidates, but lie near the forms that have proved useful:
    /// their remainders, and their sums with a pile, a gap or each other.
    pub fn relatives(&self, forms: &[LinearForm]) -> Vec<Feature> {
        let changes: Vec<LinearForm> =
            forms.iter().copied().chain((0..self.piles).map(unit)).chain(self.gaps()).collect();
        let mut relatives = Vec::new();
        for form in forms {
            let sums = changes.iter().flat_map(|change| {
                [1, -1, 2, -2, 3, -3]
                    .into_iter()
                    .filter_map(|times| normalized(combined(form, times, change)))
            });
            let walls = sums.filter(|sum| sum.iter().all(|factor| factor.abs() <= MAX_FACTOR)).map(wall);
            let moduli = [3, 4, 6, 8, 2 * self.largest_move];
            for relative in walls.chain(moduli.map(|modulus| remainder(*form, modulus))) {
                if !relatives.contains(&relative) {
                    relatives.push(relative);
                }
            }
        }
        relatives
    }

    /// The ways in which a remoteness may grow, the simplest first.
    pub fn slopes(&self) -> Vec<Slope> {
        let factors: &[i32] = if self.piles <= MAX_PILES_FOR_ALL_FORMS { &[0, 1, 2, -1] } else { &[0, 1] };
        let mut slopes = Vec::new();
        for form in self.forms(factors) {
            let divisors = (1..=self.largest_move + 1).filter(|d| common_divisor(&form).gcd(d) == 1);
            slopes.extend(divisors.map(|divisor| Slope { term: Term::Sum(form), divisor }));
        }
        slopes.sort_by_key(|slope| complexity(&slope.term) + slope.divisor);
        if self.basics.iter().any(|feature| feature.term.is_capped()) {
            slopes.push(Slope { term: Term::Cap, divisor: 1 });
        }
        slopes
    }
}
