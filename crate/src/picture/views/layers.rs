//! Layers: a 2D slice for each size of the third free pile, and of the fourth.

use num_bigint::BigUint;

use super::{Body, Cells, Subject, View, flat};
use crate::error::{Result, refuse};
use crate::figure::Figure;
use crate::notation;
use crate::picture::notice::of_slice;
use crate::spec::Spec;
use crate::spec::window::{Window, saturating_sub};
use crate::text::Span;
use crate::words::say;

const CELLS: Cells = Cells {
    suits: |ranges, has_total| ranges > 3 && !has_total,
    most_ranges: 4,
    is_layered: true,
    ..flat::CELLS
};

pub(super) static VIEW: View = View {
    suits: |rules| rules.piles() >= 3,
    opening: through,
    default_window: |position, piles| through(position.unwrap_or(&vec![5_u32.into(); piles])),
    check,
    notice,
    ..View::new("view-layers", Subject::Slice, |figure| figure.describe_cells("layers"), Body::Cells(CELLS))
};

/// A range of up to `below` values under a pile.
fn near(pile: &BigUint, below: u32) -> Span {
    let low = saturating_sub(pile, &below.into());
    Span::range(low.clone(), &(pile - low), 1)
}

/// Panels that hold a position and as much of the play from it as stays legible.
fn through(position: &[BigUint]) -> Window {
    let has_grid = position.len() > 3;
    let span = |(index, pile)| match index {
        0 | 1 => near(pile, if has_grid { 6 } else { 12 }),
        2 | 3 => near(pile, if has_grid { 3 } else { 8 }),
        _ => Span::fixed(BigUint::clone(pile)),
    };
    let mut spans: Vec<Span> = position.iter().enumerate().map(span).collect();
    let side = spans.iter().take(2).map(Span::steps).max().unwrap_or_default().max(4_u32.into());
    for span in spans.iter_mut().take(2) {
        *span = span.moved(0, &side);
    }
    Window { spans, total: None }
}

fn notice(figure: &Figure) -> Option<String> {
    let (spec, slice) = (&figure.spec, figure.expect_slice());
    let has_line = spec.shows_line()
        && figure
            .play()
            .is_some_and(|play| play.line.len() > 2 && play.line.iter().all(|stop| slice.shows(&stop.piles)));
    let pile = notation::pile(slice.grid.axes[2]);
    of_slice(
        figure,
        Some(say!(spec.words, if has_line { "notice-rims" } else { "notice-panels" }, pile = pile)),
    )
}

fn check(spec: &Spec) -> Result<()> {
    let ranges = spec.window.free_piles().len();
    if ranges < 3 {
        refuse!(Invalid, "layout: layers needs a slice with three or four ranges, and this one has {ranges}");
    }
    Ok(())
}
