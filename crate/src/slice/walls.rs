//! Where the walls of a game cross a slice.
//!
//! A wall is a plane of the sorted piles. So the slice is cut into chambers, one for each order of
//! the piles, and in each the wall is a plane of the piles as they stand.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::game::Rules;
use crate::notation;
use crate::spec::grid::Grid;

/// Offsets along each axis, which need not be whole.
pub(crate) type Place = [f64; 4];

/// The plane `coefficients · x + constant = 0`.
#[derive(Clone)]
pub(crate) struct Wall {
    pub coefficients: Vec<i64>,
    pub constant: i64,
}

impl Wall {
    /// In NIM(n,k), a pile is of no further use once the t smaller ones cannot keep up with it:
    /// x₁ + … + `x_t` = (t − n + k)·x_{t+1}.
    pub(crate) fn of_game(rules: &Rules) -> Vec<Self> {
        let n = rules.piles();
        let Some(spare) = rules.move_size().filter(|&k| rules.is_symmetric() && k < n).map(|k| n - k) else {
            return Vec::new();
        };
        let wall = |t: usize| {
            let mut coefficients = vec![0; n];
            coefficients[..t].fill(1);
            coefficients[t] = spare as i64 - t as i64;
            Self { coefficients, constant: 0 }
        };
        (spare + 1..n).map(wall).collect()
    }

    /// `x₁ + x₂ = x₃`.
    pub(crate) fn equation(&self) -> String {
        let side = |sign: i64| {
            let term = |(pile, coefficient): (usize, &i64)| match coefficient.saturating_mul(sign) {
                ..=0 => None,
                1 => Some(notation::pile(pile)),
                factor => Some(format!("{factor}{}", notation::pile(pile))),
            };
            let mut terms: Vec<String> = self.coefficients.iter().enumerate().filter_map(term).collect();
            let constant = self.constant.saturating_mul(sign);
            terms.extend((constant > 0 || terms.is_empty()).then(|| constant.max(0).to_string()));
            terms.join(" + ")
        };
        format!("{} = {}", side(1), side(-1))
    }

    /// The same wall where `order` lists the piles from the smallest up.
    fn in_order(&self, order: &[usize]) -> Self {
        let mut coefficients = vec![0; order.len()];
        for (&pile, &coefficient) in order.iter().zip(&self.coefficients) {
            coefficients[pile] = coefficient;
        }
        Self { coefficients, constant: self.constant }
    }

    /// In a grid's offsets. The constant is worked out exactly, so piles near 10³⁰ lose nothing.
    fn on(&self, grid: &Grid) -> Affine {
        let terms = grid
            .origin
            .iter()
            .zip(&self.coefficients)
            .map(|(pile, &factor)| BigInt::from(pile.clone()) * factor);
        let constant = terms.sum::<BigInt>() + self.constant;
        let slope = |axis: usize| {
            grid.axes.get(axis).map_or(0.0, |&pile| self.coefficients[pile] as f64 * grid.steps[axis] as f64)
        };
        Affine {
            slopes: std::array::from_fn(slope),
            constant: constant.to_f64().unwrap_or(f64::MAX).clamp(-1e30, 1e30),
        }
    }
}

/// An affine function of a place.
#[derive(Clone, Copy)]
struct Affine {
    slopes: [f64; 4],
    constant: f64,
}

impl Affine {
    fn at(self, place: Place) -> f64 {
        self.slopes.iter().zip(place).map(|(slope, offset)| slope * offset).sum::<f64>() + self.constant
    }

    /// The part of a segment or a convex polygon where this is not negative.
    fn clip(self, corners: &[Place]) -> Vec<Place> {
        let mut kept = Vec::new();
        for (index, &from) in corners.iter().enumerate() {
            let to = corners[(index + 1) % corners.len()];
            let (here, there) = (self.at(from), self.at(to));
            kept.extend((here >= -TOLERANCE).then_some(from));
            if (here > TOLERANCE && there < -TOLERANCE) || (here < -TOLERANCE && there > TOLERANCE) {
                kept.push(std::array::from_fn(|axis| {
                    from[axis] + (to[axis] - from[axis]) * here / (here - there)
                }));
            }
        }
        kept.dedup_by(|a, b| is_same(*a, *b));
        if kept.len() > 1 && is_same(kept[0], kept[kept.len() - 1]) {
            kept.pop();
        }
        kept
    }
}

const TOLERANCE: f64 = 1e-6;

pub(crate) fn is_same(a: Place, b: Place) -> bool {
    a.iter().zip(b).all(|(a, b)| (a - b).abs() < 1e-4)
}

/// One wall in one chamber.
pub(crate) struct Facet {
    pub equation: String,
    plane: Affine,
    chamber: Vec<Affine>,
}

/// Every order of the piles that keeps the fixed ones sorted.
fn orders(grid: &Grid) -> Vec<Vec<usize>> {
    let mut fixed: Vec<usize> = (0..grid.origin.len()).filter(|&pile| grid.axis_of(pile).is_none()).collect();
    fixed.sort_by_key(|&pile| &grid.origin[pile]);
    let insertions = |order: &Vec<usize>, pile: usize| {
        (0..=order.len())
            .map(|place| [&order[..place], &[pile], &order[place..]].concat())
            .collect::<Vec<_>>()
    };
    grid.axes
        .iter()
        .fold(vec![fixed], |orders, &pile| orders.iter().flat_map(|order| insertions(order, pile)).collect())
}

/// The walls in every chamber. `are_sorted` says whether they speak of the sorted piles.
pub(crate) fn facets(grid: &Grid, walls: &[Wall], are_sorted: bool) -> Vec<Facet> {
    let n = grid.origin.len();
    let mut facets = Vec::new();
    for order in if are_sorted { orders(grid) } else { vec![(0..n).collect()] } {
        let rise = |pair: &[usize]| {
            let coefficients =
                (0..n).map(|pile| i64::from(pile == pair[1]) - i64::from(pile == pair[0])).collect();
            Wall { coefficients, constant: 0 }.on(grid)
        };
        let chamber: Vec<Affine> = order.windows(2).filter(|_| are_sorted).map(rise).collect();
        let far = |form: &Affine| {
            std::array::from_fn(|axis| if form.slopes[axis] > 0.0 { grid.lengths[axis] as f64 } else { -1.0 })
        };
        if chamber.iter().all(|form| form.at(far(form)) >= 0.0) {
            let facet = |wall: Wall| Facet {
                equation: wall.equation(),
                plane: wall.on(grid),
                chamber: chamber.clone(),
            };
            facets.extend(walls.iter().map(|wall| facet(wall.in_order(&order))));
        }
    }
    facets
}

impl Facet {
    /// The segment or polygon that lies between two corners, which differ along two or three axes.
    pub(crate) fn within(&self, grid: &Grid, low: Place, high: Place) -> Vec<Place> {
        let dependent = grid.dependent_axis();
        let complete = |mut place: Place| {
            if let (Some(axis), Some(level)) = (dependent, grid.level) {
                place[axis] += level as f64 - place.iter().sum::<f64>();
            }
            place
        };
        let slope =
            |axis: usize| self.plane.slopes[axis] - dependent.map_or(0.0, |other| self.plane.slopes[other]);
        let mut varying: Vec<usize> =
            (0..4).filter(|&axis| high[axis] > low[axis] && Some(axis) != dependent).collect();
        let steepest =
            (0..varying.len()).max_by(|&a, &b| slope(varying[a]).abs().total_cmp(&slope(varying[b]).abs()));
        let Some(solved) = steepest.map(|place| varying.remove(place)).filter(|&axis| slope(axis) != 0.0)
        else {
            return Vec::new();
        };
        let corner = |ends: &[bool; 2]| {
            let mut place = low;
            for (&axis, &is_high) in varying.iter().zip(ends) {
                place[axis] = if is_high { high[axis] } else { low[axis] };
            }
            place[solved] -= self.plane.at(complete(place)) / slope(solved);
            complete(place)
        };
        let ends = [[false, false], [true, false], [true, true], [false, true]];
        let corners: Vec<Place> = ends.iter().take(2 * varying.len()).map(corner).collect();
        let unit =
            |axis: usize, sign: f64| std::array::from_fn(|other| if other == axis { sign } else { 0.0 });
        let bounds = (0..4).flat_map(|axis| {
            [
                Affine { slopes: unit(axis, 1.0), constant: -low[axis] },
                Affine { slopes: unit(axis, -1.0), constant: high[axis] },
            ]
        });
        let clipped =
            bounds.chain(self.chamber.iter().copied()).fold(corners, |corners, form| form.clip(&corners));
        if clipped.len() > varying.len() { clipped } else { Vec::new() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::Spec;
    use crate::spec::entries::Entries;

    /// The ends of each wall in a slice of 41 × 41 cells, as offsets.
    fn segments(slice: &str) -> Vec<(String, Vec<[i64; 2]>)> {
        let spec = Spec::parse(Entries::from_pairs(&[("slice", slice)]).unwrap()).unwrap();
        let grid = spec.grid().unwrap();
        let segment = |facet: &Facet| {
            let ends = facet.within(&grid, [0.0; 4], [40.0, 40.0, 0.0, 0.0]);
            let mut ends: Vec<_> =
                ends.iter().map(|end| [end[0].round() as i64, end[1].round() as i64]).collect();
            ends.sort_unstable();
            (!ends.is_empty()).then(|| (facet.equation.clone(), ends))
        };
        let mut found: Vec<_> =
            facets(&grid, &Wall::of_game(&spec.rules), true).iter().filter_map(segment).collect();
        found.sort();
        found
    }

    #[test]
    fn the_wall_of_three_piles_bounds_the_band_where_no_pile_exceeds_the_other_two() {
        let expected = [
            ("x₁ + x₂ = x₃", [[0, 20], [10, 10]]),
            ("x₁ + x₂ = x₃", [[10, 10], [20, 0]]),
            ("x₁ + x₃ = x₂", [[0, 20], [20, 40]]),
            ("x₂ + x₃ = x₁", [[20, 0], [40, 20]]),
        ];
        assert_eq!(
            segments("0..40, 0..40, 20"),
            expected.map(|(equation, ends)| (equation.to_owned(), ends.to_vec()))
        );
    }

    #[test]
    fn a_wall_is_exact_near_ten_to_the_thirty() {
        let found = segments("1e30..1e30+40, 1e30..1e30+40, 2e30+7");
        assert_eq!(
            found.iter().flat_map(|(_, ends)| ends).filter(|[x, y]| x * y == 0).collect::<Vec<_>>(),
            [&[0, 7], &[7, 0]]
        );
    }
}
