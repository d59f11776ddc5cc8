//! The title over a picture.

use super::Destination;
use crate::draw::geometry::{Rect, point};
use crate::draw::text::{self, Anchor, TITLE_SIZE};
use crate::draw::{Medium, Scene};
use crate::figure::Figure;

/// How much wider than reckoned a title may be, in the font of a page.
const WIDE_FONT: f32 = 1.1;
const TITLE_LINE: f32 = 18.0;

pub(super) struct Title(Vec<String>);

impl Title {
    pub(super) fn new(figure: &Figure, medium: Medium) -> Self {
        let wrapped = |title: &str| match title {
            "" => Vec::new(),
            _ => text::wrapped_by_clause(title, TITLE_SIZE, medium.width / WIDE_FONT),
        };
        if let Some(heading) = &figure.spec.heading {
            return Self(wrapped(heading));
        }
        // Another line would move the picture in the middle of a game.
        let (plain, telling) = (wrapped(&figure.plain_title()), wrapped(&figure.title()));
        Self(if telling.len() > plain.len() { plain } else { telling })
    }

    /// The page below it.
    pub(super) fn body(&self, medium: Medium) -> Rect {
        let height = TITLE_LINE * self.0.len() as f32 + 6.0;
        Rect { x: 0.0, y: 0.0, width: medium.width, height: medium.height }.inset(0.0, height, 0.0, 0.0)
    }

    /// Draws it over content of this size, and returns how far the content is to move down.
    pub(super) fn draw(&self, scene: &mut Scene, destination: Destination, content: Rect) -> f32 {
        let medium = scene.medium;
        let top = if destination == Destination::Screen {
            ((self.body(medium).height - content.height).max(0.0) / 2.0).floor()
        } else {
            0.0
        };
        for (index, line) in self.0.iter().enumerate() {
            let half = (WIDE_FONT * text::width(line, TITLE_SIZE)).min(medium.width) / 2.0;
            let at = point(
                content.centre().x.max(half).min(medium.width - half),
                top + 3.0 + TITLE_LINE * (index as f32 + 0.5),
            );
            scene.text(line, at, Anchor::Middle, TITLE_SIZE, medium.theme.ink);
        }
        top
    }
}
