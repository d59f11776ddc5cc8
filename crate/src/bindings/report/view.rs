//! The controls around the picture: the kinds of view, the axes and the sliders.

use serde::Serialize;
use tsify::Tsify;

use crate::figure::Figure;
use crate::game::difference;
use crate::notation;
use crate::picture::views::{Subject, View};
use crate::slice::Slice;
use crate::spec::Spec;
use crate::spec::slider::Slider;
use crate::text::print_number;
use crate::words::say;

const MAX_AXIS_CHOICES: usize = 12;
const FIRST_VIEWS: [&str; 4] = ["view-flat", "view-solid", "view-graph", "view-rounds"];

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ViewChoice {
    label: String,
    is_current: bool,
    /// What it shows, for a view that is not on the first screen.
    about: Option<String>,
    /// Its place among all views.
    index: usize,
}

impl ViewChoice {
    pub(super) fn all(spec: &Spec) -> Vec<Self> {
        let choice = |(index, view): (usize, &View)| Self {
            index,
            about: (!FIRST_VIEWS.contains(&view.label))
                .then(|| say!(spec.words, &format!("{}-about", view.label))),
            label: say!(spec.words, view.label),
            is_current: view == spec.view() && spec.compound.is_none(),
        };
        spec.views().map(choice).collect()
    }
}

/// What dragging the picture does.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Drag {
    /// Moves the slice by whole cells.
    Pan,
    /// Moves the picture.
    Shift,
    Turn,
}

impl Drag {
    /// `None` for a picture without positions to walk among.
    pub(super) fn of(figure: &Figure) -> Option<Self> {
        let grid = &figure.slice()?.grid;
        Some(match figure.spec.view().subject {
            Subject::Game => return None,
            Subject::Slice if grid.is_rectangular() => Self::Pan,
            Subject::Slice if !grid.is_flat() => Self::Turn,
            Subject::Slice | Subject::Graph => Self::Shift,
        })
    }
}

/// The slider of the labelling. Its place 0 is `none`, and the others count on from `first`.
#[derive(Serialize, Tsify)]
pub struct RevealReport {
    first: String,
    length: i64,
    place: i64,
    label: String,
    reason: String,
}

impl RevealReport {
    pub(super) fn of(figure: &Figure) -> Option<Self> {
        let (spec, labelling) = (&figure.spec, figure.labelling()?);
        let (first, step) = (labelling.steps.start(), spec.reveal.as_ref()?.step());
        let length = difference(labelling.steps.end(), first) + 1;
        Some(Self {
            first: first.to_string(),
            length,
            place: step.map_or(0, |step| (difference(step, first) + 1).clamp(0, length)),
            label: step
                .map_or_else(|| "–".to_owned(), |step| format!("R = {}", notation::short_number(step))),
            reason: labelling.reason(spec),
        })
    }
}

#[derive(Serialize, Tsify)]
pub struct PileChoice {
    pile: usize,
    name: String,
}

#[derive(Serialize, Tsify)]
pub struct SliderReport {
    /// Absent for the total.
    pile: Option<usize>,
    label: String,
    text: String,
    /// The slider runs from `base` to `base + length`, and stands at `base + offset`.
    base: String,
    offset: u32,
    length: u32,
    stride: u32,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct SliceReport {
    /// For each axis, its pile and then those that could take its place.
    axes: Vec<Vec<PileChoice>>,
    /// How many layers a cutaway can remove.
    deepest_cut: i64,
    cut: i64,
    has_depth: bool,
    /// Whether it leaves out the origin.
    is_panned: bool,
    can_split: bool,
    has_cells: bool,
    sliders: Vec<SliderReport>,
    /// For a box: the azimuth and the elevation from which it is really seen.
    eye: Option<[f32; 2]>,
    /// Whether it can show the game alone.
    can_show_line: bool,
}

impl SliceReport {
    pub(super) fn new(figure: &Figure, slice: &Slice) -> Self {
        let (spec, grid) = (&figure.spec, &slice.grid);
        let depths = grid.cut_away(&spec.cut).map(|range| range.end - range.start);
        let longest = (0..grid.axes.len()).max_by_key(|&axis| grid.lengths[axis]).unwrap_or(0);
        let cut_axis = match spec.cut_side(grid) {
            Some((axis, _)) => axis,
            None if grid.is_box() => longest,
            None => 3,
        };
        let deepest_cut =
            if grid.is_flat() || figure.is_game_in_space() { 0 } else { grid.lengths[cut_axis] as i64 - 1 };
        let choices = |&free: &usize| {
            let fixed =
                (0..spec.rules.piles().min(MAX_AXIS_CHOICES)).filter(|pile| !grid.axes.contains(pile));
            [free]
                .into_iter()
                .chain(fixed)
                .map(|pile| PileChoice { pile, name: notation::pile(pile) })
                .collect()
        };
        let slider = |Slider { pile, base, offset, length, stride }| SliderReport {
            pile,
            label: pile.map_or_else(|| say!(spec.words, "slider-total"), notation::pile),
            text: print_number(&(&base + offset)),
            base: base.to_string(),
            offset,
            length,
            stride,
        };
        Self {
            axes: grid.axes.iter().map(choices).collect(),
            deepest_cut,
            cut: if depths.contains(&0) { 0 } else { depths[cut_axis] },
            has_depth: grid.is_layered || !grid.is_flat(),
            is_panned: grid
                .axes
                .iter()
                .map(|&pile| &spec.window.spans[pile])
                .any(|span| span.low >= span.step.into()),
            has_cells: spec.view().has_cells(),
            can_split: grid.dependent_axis().is_none(),
            sliders: spec.sliders().into_iter().filter(|_| !figure.is_game_in_space()).map(slider).collect(),
            eye: grid.is_box().then(|| spec.true_camera()).map(|camera| [camera.azimuth, camera.elevation]),
            can_show_line: spec.position.is_some() && spec.view() == View::in_space(),
        }
    }
}
