//! The line of play as a strip of positions: the moves played, and then optimal play.
//!
//! Its size follows from where the game began, so that nothing moves as the game goes on.

mod excerpt;
mod hits;

use num_bigint::BigUint;

use self::excerpt::Excerpt;
pub(crate) use self::hits::{Step, with_steps};
use super::Destination;
use super::legend::CRAMPED_WIDTH;
use super::overlays::line_of_play::rim;
use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect, point};
use crate::draw::text::{self, Anchor, TICK_SIZE};
use crate::draw::token::{Token, draw_arrowhead};
use crate::draw::{Medium, Scene};
use crate::figure::Figure;
use crate::notation;
use crate::play::{Play, Stop};
use crate::spec::Spec;
use crate::words::say;

const TOKEN: Point = point(23.0, 17.0);
/// From one step to the next, down a column.
const ROW: f32 = 27.0;
const LINE: f32 = 13.0;
/// At each end, for the dots that say that the game goes on.
const MARGIN: f32 = 11.0;
const GAP: f32 = 7.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Beside,
    Under,
}

/// The colour and the printed value of a position.
pub(crate) type Appearance<'a> = &'a dyn Fn(&Stop) -> (Color, String);

#[derive(Clone, Copy)]
pub(crate) struct Strip<'a> {
    spec: &'a Spec,
    /// Without one, it only keeps its room.
    play: Option<&'a Play>,
    appearance: Appearance<'a>,
    pub side: Side,
    /// Whether it says what its two colours of rim mean.
    has_key: bool,
    token: Point,
    /// The width of the longest position.
    label: f32,
    page_width: f32,
}

fn written(piles: &[BigUint]) -> String {
    format!("({})", notation::listed(piles.len(), &|pile| notation::short_number(&piles[pile])))
}

/// A position in at most two lines.
fn lines(piles: &[BigUint], room: f32) -> Vec<String> {
    let mut lines = text::wrapped(&written(piles), TICK_SIZE, room + 0.1);
    if lines.len() > 2 {
        lines.truncate(2);
        lines[1] = format!("{} …)", text::wrapped(&lines[1], TICK_SIZE, room - 18.0)[0]);
    }
    lines
}

fn write(scene: &mut Scene, content: &str, at: Point, anchor: Anchor, room: f32, color: Color) {
    scene.text(content, at, anchor, TICK_SIZE.min(room / text::width(content, 1.0)), color);
}

impl<'a> Strip<'a> {
    /// `None` if the figure shows no line of play, and no click is likely to give it one.
    pub(crate) fn new(
        figure: &'a Figure,
        medium: Medium,
        destination: Destination,
        appearance: Appearance<'a>,
    ) -> Option<Self> {
        let (spec, play) = (&figure.spec, figure.play());
        let must_hold_still = destination.is_playable(spec);
        if medium.is_thumbnail
            || !(spec.shows_line() && spec.view().has_strip && (play.is_some() || must_hold_still))
        {
            return None;
        }
        let first = play.map(|play| &play.past[0]);
        // Most games that a click can start have piles of two digits. A phone has room only for those in sight.
        let in_sight =
            figure.slice().filter(|_| medium.width < CRAMPED_WIDTH).map(|slice| slice.grid.far_corner());
        let usual = must_hold_still
            .then(|| written(&in_sight.unwrap_or_else(|| vec![10_u32.into(); spec.rules.piles()])));
        let labels = first.map(|stop| written(&stop.piles)).into_iter().chain(usual);
        let value = first.map_or(0.0, |stop| text::width(&appearance(stop).1, 10.0) + 5.0);
        Some(Self {
            spec,
            play,
            appearance,
            side: Side::Under,
            has_key: true,
            token: point(TOKEN.x.max(value), TOKEN.y),
            label: labels.map(|label| text::width(&label, TICK_SIZE)).fold(0.0, f32::max),
            page_width: medium.width,
        })
    }

    pub(crate) fn placed(self, side: Side, has_key: bool) -> Self {
        Self { side, has_key, ..self }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.play.is_none()
    }

    fn label_room(&self) -> f32 {
        self.label.min(self.page_width * if self.side == Side::Beside { 0.27 } else { 0.4 })
    }

    fn key(&self) -> [String; 2] {
        ["legend-played", "legend-line"].map(|id| say!(self.spec.words, id))
    }

    fn key_height(&self) -> f32 {
        match self.side {
            _ if !self.has_key => 0.0,
            Side::Beside => 2.0 * LINE,
            Side::Under => LINE + 4.0,
        }
    }

    /// Its width beside a figure, or its height under one.
    pub(crate) fn thickness(&self) -> f32 {
        if self.side == Side::Under {
            let lines = if self.label > self.label_room() { 2.0 } else { 1.0 };
            return self.key_height() + self.token.y + 10.0 + lines * LINE;
        }
        let key = if self.has_key { text::width(&self.key()[1], TICK_SIZE) } else { 0.0 };
        // Some fonts are wider than we reckon, and this is the edge of the page.
        (self.token.x + GAP + 1.05 * self.label_room()).max(key) + 6.0
    }

    pub(crate) fn draw(&self, scene: &mut Scene, room: Rect) -> Vec<Step> {
        let Some(play) = self.play else { return Vec::new() };
        let theme = scene.medium.theme;
        let track = room.inset(0.0, self.key_height(), 0.0, 0.0);
        let (along, length, pitch) = match self.side {
            Side::Beside => (point(0.0, 1.0), track.height, ROW),
            Side::Under => (point(1.0, 0.0), track.width, (self.label_room() + 8.0).max(self.token.x + 20.0)),
        };
        let excerpt = Excerpt::new(self.spec, play, ((length - 2.0 * MARGIN) / pitch) as usize);
        let tail = if excerpt.end.is_some() { pitch + MARGIN } else { 0.0 };
        let used = excerpt.steps.len() as f32 * pitch + tail;
        let first = match self.side {
            Side::Beside => point(track.x + 4.0 + self.token.x / 2.0, track.y + MARGIN + ROW / 2.0 - 4.0),
            Side::Under => point(track.centre().x - (used - pitch) / 2.0, track.y + 5.0 + self.token.y / 2.0),
        };
        let place = |slot: usize| first + along * (slot as f32 * pitch);
        let draw_dots = |scene: &mut Scene, at: Point| {
            for dot in [-3.4, 0.0, 3.4] {
                scene.dot(at + along * dot, 1.0, theme.muted());
            }
        };
        if excerpt.steps.start > 0 {
            draw_dots(scene, first - along * (pitch.midpoint(MARGIN) - 2.0));
        }
        let mut steps = Vec::new();
        for (slot, step) in excerpt.steps.clone().enumerate() {
            if slot > 0 {
                let reach = along * (along.dot(self.token) / 2.0 + 2.0);
                let (from, to) = (place(slot - 1) + reach, place(slot) - reach);
                let color = if step > play.played() { theme.accent } else { theme.muted() };
                draw_arrowhead(scene, to, along, 4.5, color);
                scene.line(&[from, to - along * 3.0], color, 1.1);
            }
            steps.push(self.draw_step(scene, play, step, place(slot), pitch));
        }
        let after = place(excerpt.steps.len());
        if excerpt.goes_on {
            draw_dots(scene, after - along * ((pitch - MARGIN) / 2.0));
        }
        steps.extend(excerpt.end.map(|end| self.draw_step(scene, play, end, after + along * MARGIN, pitch)));
        if self.has_key {
            self.draw_key(scene, play, room);
        }
        steps
    }

    fn draw_step(&self, scene: &mut Scene, play: &Play, moves: usize, at: Point, pitch: f32) -> Step {
        let (theme, played) = (scene.medium.theme, play.played());
        let stop = if moves > played { &play.line[moves - played] } else { &play.past[moves] };
        let ((fill, label), token) = ((self.appearance)(stop), Rect::around(at, self.token.x, self.token.y));
        Token { fill, label, rim: rim(theme, moves.cmp(&played)) }.draw(scene, token);
        let (lines, room) = (lines(&stop.piles, self.label_room()), self.label_room());
        let (start, anchor, area) = match self.side {
            Side::Beside => (
                point(token.right() + GAP, at.y - LINE * (lines.len() - 1) as f32 / 2.0),
                Anchor::Start,
                Rect { x: token.x - 4.0, y: at.y - ROW / 2.0, width: self.thickness(), height: ROW },
            ),
            Side::Under => (
                point(at.x, token.bottom() + 4.0 + LINE / 2.0),
                Anchor::Middle,
                Rect {
                    x: at.x - pitch / 2.0,
                    y: token.y - 5.0,
                    width: pitch,
                    height: self.thickness() - self.key_height(),
                },
            ),
        };
        let ink = if moves == played { theme.accent } else { theme.ink };
        for (index, line) in lines.iter().enumerate() {
            write(scene, line, start + point(0.0, LINE * index as f32), anchor, room, ink);
        }
        Step { piles: stop.piles.clone(), token, area }
    }

    /// Each of its words has the colour of the steps that it is about.
    fn draw_key(&self, scene: &mut Scene, play: &Play, room: Rect) {
        let (theme, [played, ahead]) = (scene.medium.theme, self.key());
        let played = (play.played() > 0).then_some((played, theme.muted()));
        let ahead = (play.line.len() > 1 || played.is_none()).then_some((ahead, theme.accent));
        let words: Vec<_> = played.into_iter().chain(ahead).collect();
        for (index, (content, color)) in words.iter().enumerate() {
            let (at, anchor) = match (self.side, words.len(), index) {
                (Side::Beside, count, _) => {
                    (point(room.x + 3.0, room.y + LINE * (2.5 + index as f32 - count as f32)), Anchor::Start)
                }
                (Side::Under, 1, _) => (point(room.centre().x, room.y + 10.0), Anchor::Middle),
                (Side::Under, _, 0) => (point(room.centre().x - GAP, room.y + 10.0), Anchor::End),
                (Side::Under, ..) => (point(room.centre().x + GAP, room.y + 10.0), Anchor::Start),
            };
            let share = if self.side == Side::Under && words.len() > 1 { 0.44 } else { 1.0 };
            write(scene, content, at, anchor, share * room.width - 3.0, *color);
        }
    }
}
