//! Labels: their width without a font to ask, and which letters are variables.

use super::color::Color;
use super::geometry::{Point, Rect, point};
use crate::notation::{SUBSCRIPTS, SUPERSCRIPTS};

pub(crate) const TICK_SIZE: f32 = 11.0;
pub(crate) const LEGEND_SIZE: f32 = 12.0;
pub(crate) const TITLE_SIZE: f32 = 14.0;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    /// How much of the text lies before its anchor.
    pub(crate) fn fraction(self) -> f32 {
        match self {
            Self::Start => 0.0,
            Self::Middle => 0.5,
            Self::End => 1.0,
        }
    }
}

pub(crate) struct Text {
    pub content: String,
    pub at: Point,
    pub anchor: Anchor,
    pub size: f32,
    pub color: Color,
    /// Runs up the page.
    pub is_rotated: bool,
}

impl Text {
    /// From the middle line down to the baseline.
    pub(crate) fn baseline_offset(&self) -> f32 {
        0.36 * self.size
    }

    pub(crate) fn bounds(&self) -> Rect {
        let length = width(&self.content, self.size);
        let to_middle = length * (0.5 - self.anchor.fraction());
        if self.is_rotated {
            Rect::around(self.at - point(0.0, to_middle), self.size, length)
        } else {
            Rect::around(self.at + point(to_middle, 0.0), length, self.size)
        }
    }

    /// The content in pieces, each with whether it is a variable, to be set in italics.
    pub(crate) fn runs(&self) -> Vec<(&str, bool)> {
        let text = self.content.as_str();
        let is_of_word = |letter: char| letter.is_alphabetic() || "'’".contains(letter);
        let mut runs = Vec::new();
        let mut start = 0;
        for (index, letter) in text.match_indices(['x', 'R', 'm']) {
            if !text[..index].ends_with(is_of_word) && !text[index + 1..].starts_with(is_of_word) {
                runs.extend([(&text[start..index], false), (letter, true)]);
                start = index + 1;
            }
        }
        runs.push((&text[start..], false));
        runs.retain(|(run, _)| !run.is_empty());
        runs
    }
}

/// A little more than the text takes in Helvetica or Computer Modern.
pub(crate) fn width(text: &str, size: f32) -> f32 {
    let ems = |letter: char| match letter {
        ' ' | ',' | '.' | ':' | 'i' | 'l' | 'j' | '·' => 0.3,
        '(' | ')' | 'r' | 't' | 'f' | '-' | '{' | '}' => 0.39,
        'm' | 'w' | 'M' | '…' => 0.92,
        'A'..='Z' | '=' | '+' | '−' | '≤' | '≡' => 0.72,
        ..='~' => 0.57,
        _ if SUBSCRIPTS.contains(&letter) || SUPERSCRIPTS.contains(&letter) => 0.42,
        'А'..='Я' | 'ж' | 'м' | 'ш' | 'щ' | 'ы' | 'ю' | 'ф' => 0.8,
        'а'..='я' => 0.6,
        '\u{2e80}'.. => 1.0,
        _ => 0.57,
    };
    text.chars().map(ems).sum::<f32>() * size
}

/// Breaks a text at spaces, into lines no wider than this unless a single word is.
pub(crate) fn wrapped(text: &str, size: f32, room: f32) -> Vec<String> {
    filled(text.split(' '), size, room)
}

/// As [`wrapped`], but a clause between commas stays on one line if it can.
pub(crate) fn wrapped_by_clause(text: &str, size: f32, room: f32) -> Vec<String> {
    let clauses = text.split_inclusive(", ").map(str::trim_end);
    let pieces = |clause| str::splitn(clause, if width(clause, size) <= room { 1 } else { usize::MAX }, ' ');
    filled(clauses.flat_map(pieces), size, room)
}

fn filled<'a>(words: impl Iterator<Item = &'a str>, size: f32, room: f32) -> Vec<String> {
    let (mut lines, mut used, space) = (Vec::<String>::new(), 0.0, width(" ", size));
    for word in words {
        let length = width(word, size);
        match lines.last_mut() {
            Some(line) if used + space + length <= room => {
                line.push(' ');
                line.push_str(word);
                used += space + length;
            }
            _ => {
                lines.push(word.to_owned());
                used = length;
            }
        }
    }
    lines
}

/// The box behind a text that is written over a picture.
pub(crate) fn patch(text: &str, centre: Point, size: f32) -> Rect {
    Rect::around(centre, width(text, size) + 4.0, size + 4.0)
}
