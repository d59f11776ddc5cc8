//! Runs a tree of tests over a stretch of a box.

use super::term::{Answer, Feature, LinearForm, Point, Test};

pub enum ChartEntry {
    /// Where the test holds the next step follows, and elsewhere the step `otherwise`.
    Ask {
        feature: Feature,
        test: Test,
        otherwise: usize,
    },
    Say(Answer),
    /// Nothing is claimed here.
    Skip,
    /// Nothing that fits is known here.
    Fail,
}

/// A tree laid out flat, and the box that it is run on.
pub struct Chart {
    pub steps: Vec<ChartEntry>,
    pub piles: usize,
    pub max: i32,
    pub is_sorted: bool,
    /// As for [`Point::cap_of`], if a step needs the cap.
    pub spare: Option<usize>,
}

/// Adds the positions where the chart is wrong. `values` belong to `piles` and the positions that
/// follow it in lexicographic order.
#[inline(never)]
pub fn mistakes(chart: &Chart, piles: LinearForm, values: &[u16], wrong: &mut Vec<Point>) {
    let (mut point, n) = (Point { piles, cap: 0, value: 0 }, chart.piles);
    for &value in values {
        point.value = value.into();
        if let Some(spare) = chart.spare {
            point.cap = Point::cap_of(&point.piles, n, spare);
        }
        let mut next = 0;
        let is_right = loop {
            match &chart.steps[next] {
                ChartEntry::Ask { feature, test, otherwise } => {
                    next = if test.holds(feature.code(&point)) { next + 1 } else { *otherwise };
                }
                ChartEntry::Say(answer) => break answer.fits(&point),
                ChartEntry::Skip => break true,
                ChartEntry::Fail => break false,
            }
        };
        if !is_right {
            wrong.push(point);
        }
        if let Some(index) = point.piles[..n].iter().rposition(|&pile| pile < chart.max) {
            point.piles[index] += 1;
            let restart = if chart.is_sorted { point.piles[index] } else { 0 };
            point.piles[index + 1..n].fill(restart);
        }
    }
}
