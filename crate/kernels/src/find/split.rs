//! Chooses a feature's test by entropy. A set of positions is a list of rows.

use super::term::{CODES, Point, REACH, Slope, Test};

/// The rarest answers of a set share the last label.
const LABELS: usize = 4;
type Counts = [u32; LABELS];

/// Labels each row by the commonest answer that is right there, and keeps about `quota` rows of each
/// label, so that a rare answer is not lost. Returns the rows and their labels.
#[inline(never)]
pub fn label(slopes: &[Slope], points: &[Point], rows: &[u32], quota: usize) -> (Vec<u32>, Vec<u8>) {
    let (mut kept, mut labels, mut left) = (Vec::new(), Vec::new(), rows.to_vec());
    for label in 0..LABELS as u8 {
        let answers = slopes.iter().rev().map(|slope| slope.commonest_answer(points, &left));
        let answer = answers.max_by_key(|&(_, count)| count).filter(|_| usize::from(label) + 1 < LABELS);
        let fits = |row: u32| answer.is_none_or(|(answer, _)| answer.fits(&points[row as usize]));
        let [members, others] = part(&left, fits);
        kept.extend(members.iter().step_by(members.len().div_ceil(quota).max(1)));
        labels.resize(kept.len(), label);
        left = others;
        if left.is_empty() {
            break;
        }
    }
    (kept, labels)
}

/// The rows where a test holds, and the others, each in their order.
#[inline(never)]
pub fn partition(test: Test, codes: &[u8], rows: &[u32]) -> [Vec<u32>; 2] {
    part(rows, |row| test.holds(codes[row as usize]))
}

fn part(rows: &[u32], holds: impl Fn(u32) -> bool) -> [Vec<u32>; 2] {
    let (mut yes, mut no, mut passed) = (vec![0; rows.len()], vec![0; rows.len()], 0);
    for (index, &row) in rows.iter().enumerate() {
        (yes[passed], no[index - passed]) = (row, row);
        passed += usize::from(holds(row));
    }
    yes.truncate(passed);
    no.truncate(rows.len() - passed);
    [yes, no]
}

#[derive(Clone, Copy)]
pub struct Split {
    pub test: Test,
    /// The bits that it gains, less a little for a large constant.
    pub gain: f32,
}

pub struct Entropy {
    /// c · log c for each count c.
    terms: Vec<f32>,
    /// All zero between calls.
    counts: [Counts; CODES],
}

impl Entropy {
    /// For sets with up to `quota` rows of each label.
    pub fn new(quota: usize) -> Self {
        let term = |count: usize| count as f32 * (count.max(1) as f32).log2();
        Self { terms: (0..=LABELS * quota).map(term).collect(), counts: [[0; LABELS]; CODES] }
    }

    /// In bits, summed over the members of a set.
    #[inline]
    fn of(&self, counts: Counts) -> f32 {
        let term = |count: u32| self.terms[count as usize];
        term(counts.iter().sum()) - counts.map(term).iter().sum::<f32>()
    }

    pub fn of_labels(&self, labels: &[u8]) -> f32 {
        let mut counts = [0; LABELS];
        for &label in labels {
            counts[usize::from(label)] += 1;
        }
        self.of(counts)
    }

    /// The best test of a feature, unless its code is the same in all these rows.
    #[inline(never)]
    pub fn best_split(&mut self, codes: &[u8], rows: &[u32], labels: &[u8], is_wall: bool) -> Option<Split> {
        let mut present = 0_u64;
        for (&row, &label) in rows.iter().zip(labels) {
            let code = usize::from(codes[row as usize]) % CODES;
            self.counts[code][usize::from(label) % LABELS] += 1;
            present |= 1 << code;
        }
        let each_code = || {
            let rest = std::iter::successors(Some(present), |rest| Some(rest & rest.wrapping_sub(1)));
            rest.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as i32)
        };
        let add = |sum: Counts, more: Counts| std::array::from_fn(|label| sum[label] + more[label]);
        let all = each_code().fold([0; LABELS], |sum, code| add(sum, self.counts[code as usize]));
        let (before, mut best) = (self.of(all), None::<Split>);
        let (mut below, mut previous) = ([0; LABELS], None);
        for code in each_code() {
            let here = std::mem::take(&mut self.counts[code as usize]);
            let mut consider = |code: i32, is_equality: bool, inside: Counts| {
                let outside = std::array::from_fn(|label| all[label] - inside[label]);
                // A test that gains nothing may still open the way for the next, as in an exclusive or.
                let gain = (before - self.of(inside) - self.of(outside)).max(0.01);
                let doubt = if is_wall { (code - REACH).abs() + 5 * i32::from(is_equality) } else { 0 };
                let gain = gain / (1.0 + 0.015 * doubt as f32);
                if best.is_none_or(|best| gain > best.gain) {
                    best = Some(Split { test: Test { code: code as u8, is_equality }, gain });
                }
            };
            if here != all && (!is_wall || (code - REACH).abs() < REACH / 2) {
                consider(code, true, here);
            }
            if let Some(previous) = previous.filter(|_| is_wall) {
                // Of the bounds that part the rows alike, the one nearest to the wall.
                consider(REACH.clamp(previous, code - 1), false, below);
            }
            (below, previous) = (add(below, here), Some(code));
        }
        best
    }
}
