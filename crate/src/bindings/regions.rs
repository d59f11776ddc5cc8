//! The parts of a picture that get a button of their own: terms to be explained, and piles to pick.

use serde::Serialize;
use tsify::Tsify;

use crate::draw::geometry::Rect;
use crate::draw::{Scene, text};
use crate::notation;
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

#[derive(Default, Serialize, Tsify)]
pub struct Regions {
    terms: Vec<Region>,
    piles: Vec<Region>,
}

impl Regions {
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
            piles: piles.iter().zip(play.map_or(&[][..], Play::position)).enumerate().map(pile).collect(),
        }
    }
}
