//! The `steps` key: a picture for each position of the game.

use crate::error::{Result, grouped, refuse};
use crate::figure::Figure;
use crate::notation;
use crate::picture::Picture;
use crate::play::move_between;
use crate::spec::Spec;

const MAX_FRAMES: usize = 60;
/// Cells times frames: what keeps a file from taking minutes.
const MAX_CELLS: usize = 1 << 22;

/// The pictures of a file, all of one height.
pub(super) struct Frames {
    pub pictures: Vec<Picture>,
    /// The one that stands for all where nothing moves: that of the spec's own position.
    pub still: usize,
}

impl Frames {
    /// `draw` gets a figure, and how many frames share the file.
    pub(super) fn new(figure: &Figure, draw: &dyn Fn(&Figure, usize) -> Result<Picture>) -> Result<Self> {
        if !figure.spec.has_steps {
            return Ok(Self { pictures: vec![draw(figure, 1)?], still: 0 });
        }
        let specs = specs(figure)?;
        let count = specs.len();
        let mut pictures =
            specs.into_iter().map(|spec| draw(&Figure::compute(spec)?, count)).collect::<Result<Vec<_>>>()?;
        let height = pictures.iter().map(|picture| picture.height).fold(0.0, f32::max);
        for picture in &mut pictures {
            picture.height = height;
        }
        Ok(Self { pictures, still: figure.spec.moves.len() })
    }

    pub(super) fn still(&self) -> &Picture {
        &self.pictures[self.still]
    }
}

/// The spec at each position of the moves played, and then of optimal play unless that is hidden.
fn specs(figure: &Figure) -> Result<Vec<Spec>> {
    let spec = &figure.spec;
    let Some(play) = figure.play() else { refuse!(Invalid, "steps: they need the position of a game") };
    let ahead = if spec.shows_answers() {
        &play.analysis.remoteness - u32::from(spec.rules.is_misere())
    } else {
        0_u32.into()
    };
    let count = ahead + play.past.len();
    let Some(count) = usize::try_from(&count).ok().filter(|&count| count <= MAX_FRAMES) else {
        refuse!(
            Limit,
            "steps: this game has {} positions; the limit is {MAX_FRAMES}",
            notation::number(&count)
        );
    };
    let cells = figure.expect_slice().grid.len() * count;
    if cells > MAX_CELLS {
        let [cells, limit] = [cells, MAX_CELLS].map(|cells| grouped(cells as u64));
        refuse!(
            Limit,
            "steps: the {count} frames have {cells} cells in all; the limit is {limit}, so narrow the slice"
        );
    }
    let stops: Vec<_> = play.stops().take(count).map(|stop| &stop.piles).collect();
    let moves: Vec<_> = stops.windows(2).filter_map(|pair| move_between(pair[0], pair[1])).collect();
    let frame = |(step, piles): (usize, &&Vec<_>)| {
        let frame = if step == play.played() {
            spec.clone()
        } else {
            Spec::parse(spec.with_game(piles, &moves[..step], &[]))?
        };
        // A formula's errors are on the cells, and no picture shows its check.
        Ok(Spec { words: spec.words.clone(), formula_max: None, ..frame })
    };
    stops.iter().enumerate().map(frame).collect()
}
