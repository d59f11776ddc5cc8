//! The parts of a picture that get a button of their own: terms to be explained, piles to pick, and steps to play to.

use serde::Serialize;
use tsify::Tsify;

use super::report::Position;
use crate::draw::geometry::Rect;
use crate::draw::{Scene, text};
use crate::figure::Figure;
use crate::notation;
use crate::picture::strip::Step;
use crate::play::Play;
use crate::words::glossary::Glossary;
use crate::words::{Words, counted, say};

#[derive(Serialize, Tsify)]
pub struct Region {
    x: f32,
    y: f32,
    width: f32,
    height: f32,
    label: String,
    /// Of a term.
    definition: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StepRegion {
    region: Region,
    position: Position,
    is_present: bool,
}

#[derive(Default, Serialize, Tsify)]
pub struct Regions {
    terms: Vec<Region>,
    piles: Vec<Region>,
    steps: Vec<StepRegion>,
}

impl Regions {
    pub(super) fn with_steps(self, figure: &Figure, steps: &[Step]) -> Self {
        let step = |Step { piles, area, .. }: &Step| {
            let (Rect { x, y, width, height }, label) = (*area, figure.read_out(piles).unwrap_or_default());
            StepRegion {
                region: Region { x, y, width, height, label, definition: None },
                position: Position::new(piles),
                is_present: figure.play().is_some_and(|play| play.position() == piles),
            }
        };
        Self { steps: steps.iter().map(step).collect(), ..self }
    }

    pub(super) fn new(words: &Words, scene: &Scene, piles: &[Rect], play: Option<&Play>) -> Self {
        let glossary = Glossary::new(words);
        let mut terms: Vec<Region> = Vec::new();
        for label in scene.texts().filter(|label| label.content.len() > 4 && !label.is_rotated) {
            for (range, definition) in glossary.find(&label.content) {
                let [from, to] = [range.start, range.end]
                    .map(|end| label.bounds().x + text::width(&label.content[..end], label.size));
                if terms.iter().all(|known| known.definition.as_ref() != Some(&definition)) {
                    let (label, y, height) = (label.content[range].to_owned(), label.bounds().y, label.size);
                    terms.push(Region {
                        x: from,
                        y,
                        width: to - from,
                        height,
                        label,
                        definition: Some(definition),
                    });
                }
            }
        }
        let pile = |(index, (&Rect { x, y, width, height }, stones))| {
            let label = say!(words, "board-pile", pile = notation::pile(index), stones = counted(stones));
            Region { x, y, width, height, label, definition: None }
        };
        Self {
            terms,
            steps: Vec::new(),
            piles: piles.iter().zip(play.map_or(&[][..], Play::position)).enumerate().map(pile).collect(),
        }
    }
}
