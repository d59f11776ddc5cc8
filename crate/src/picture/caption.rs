//! A sentence under a picture. It keeps its height while it changes, so that the picture stays put.

use crate::draw::Scene;
use crate::draw::geometry::{Rect, point};
use crate::draw::text::{self, Anchor};

const SIZE: f32 = 13.0;
const LINE: f32 = 17.0;
const MARGIN: f32 = 6.0;
/// A longer line is hard to read.
const MAX_WIDTH: f32 = 580.0;
const MAX_UNBROKEN: usize = 24;

pub(crate) struct Caption {
    lines: usize,
    width: f32,
}

/// A position of a few piles stays on one line.
fn unbroken(sentence: &str) -> String {
    let joined = |piece: &str| match piece.rsplit_once('(') {
        Some((before, piles)) if piles.len() <= MAX_UNBROKEN => {
            format!("{before}({}", piles.replace(", ", ",\u{a0}"))
        }
        _ => piece.to_owned(),
    };
    sentence.split_inclusive(')').map(joined).collect()
}

impl Caption {
    /// With room for the longest thing that it may say.
    pub(crate) fn new(longest: &str, width: f32) -> Self {
        let width = (width - 8.0).min(MAX_WIDTH);
        Self {
            lines: if longest.is_empty() { 0 } else { text::wrapped(&unbroken(longest), SIZE, width).len() },
            width,
        }
    }

    pub(crate) fn height(&self) -> f32 {
        if self.lines == 0 { 0.0 } else { LINE * self.lines as f32 + MARGIN }
    }

    /// At the foot of `room`.
    pub(crate) fn draw(&self, scene: &mut Scene, sentence: &str, room: Rect) {
        if self.lines == 0 {
            return;
        }
        let sentence = &unbroken(sentence);
        let count = |size: f32, width: f32| text::wrapped(sentence, size, width).len();
        let size = (0..6)
            .map(|less| SIZE - less as f32)
            .find(|&size| count(size, self.width) <= self.lines)
            .unwrap_or(7.0);
        // The narrowest that needs no further line, so that the last one is not a stray word.
        let widths = (0..20).map(|less| self.width * (1.0 - less as f32 / 40.0));
        let width = widths
            .take_while(|&width| count(size, width) == count(size, self.width))
            .last()
            .unwrap_or(self.width);
        let top = room.bottom() - self.height() + MARGIN;
        for (rank, line) in text::wrapped(sentence, size, width).iter().enumerate() {
            let at = point(room.centre().x, top + LINE * (rank as f32 + 0.5));
            scene.text(line, at, Anchor::Middle, size, scene.medium.theme.ink);
        }
    }
}
