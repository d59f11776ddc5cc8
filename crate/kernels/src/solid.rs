//! Walks the cells of a solid from the eye backwards: the one order for drawing and picking.

use std::ops::Range;

use crate::balls::{Ball, Tetrahedron};
use crate::flags::HIDDEN;
use crate::palette::Palette;
use crate::sheet::{Sheet, Sprite};

/// Cubes come in blocks of this edge, so that a hidden block is dismissed at once.
const BLOCK: usize = 4;

pub type Place = [f32; 2];

pub trait Visitor {
    /// Whether to visit some cells that lie between these corners.
    fn wants(&self, low: Place, high: Place) -> bool;
    fn visit(&mut self, index: usize, centre: Place);
}

/// A box of cubes.
pub struct Stack<'a> {
    pub cells: &'a [u32],
    /// The offsets and slots of the cells along each axis, front first.
    pub axes: [Vec<(usize, f32)>; 3],
    /// The block of cells that is cut away.
    pub cut: &'a [Range<i64>; 4],
    /// Where slots of zero fall, and what one more on each axis does on the page.
    pub origin: Place,
    pub steps: [Place; 4],
}

pub enum Cells<'a> {
    Cubes(Stack<'a>),
    Balls(Tetrahedron<'a>),
}

fn each(value: impl Fn(usize) -> f32) -> Place {
    [value(0), value(1)]
}

impl Cells<'_> {
    /// `reach` is half the width and height of a cell.
    #[inline(never)]
    pub fn visit(&self, reach: Place, visitor: &mut dyn Visitor) {
        self.walk(reach, visitor);
    }

    #[inline(never)]
    pub fn stamp(&self, reach: Place, stamper: &mut Stamper) {
        self.walk(reach, stamper);
    }

    fn walk(&self, reach: Place, visitor: &mut (impl Visitor + ?Sized)) {
        match self {
            Self::Cubes(stack) => stack.walk(reach, visitor),
            Self::Balls(tetrahedron) => {
                for Ball { index, centre } in tetrahedron.front_first() {
                    if visitor.wants(each(|i| centre[i] - reach[i]), each(|i| centre[i] + reach[i])) {
                        visitor.visit(index as usize, centre);
                    }
                }
            }
        }
    }
}

impl Stack<'_> {
    fn walk(&self, reach: Place, visitor: &mut (impl Visitor + ?Sized)) {
        // Where the middle of some cells falls, and how far they reach from there.
        let span = |axis: usize, cells: &[(usize, f32)]| {
            let (first, last, step) = (cells[0].1, cells[cells.len() - 1].1, self.steps[axis]);
            (each(|i| step[i] * (first + last) / 2.0), each(|i| (step[i] * (last - first) / 2.0).abs()))
        };
        let [columns, rows, layers] = &self.axes;
        for layers in layers.chunks(BLOCK) {
            for rows in rows.chunks(BLOCK) {
                let (z, y) = (span(2, layers), span(1, rows));
                for columns in columns.chunks(BLOCK) {
                    let x = span(0, columns);
                    let centre = each(|i| self.origin[i] + x.0[i] + y.0[i] + z.0[i]);
                    let reach = each(|i| reach[i] + x.1[i] + y.1[i] + z.1[i]);
                    if visitor.wants(each(|i| centre[i] - reach[i]), each(|i| centre[i] + reach[i])) {
                        self.walk_block([columns, rows, layers], visitor);
                    }
                }
            }
        }
    }

    fn walk_block(
        &self,
        [columns, rows, layers]: [&[(usize, f32)]; 3],
        visitor: &mut (impl Visitor + ?Sized),
    ) {
        let is_cut = |axis: usize, offset: usize| self.cut[axis].contains(&(offset as i64));
        let ([across, along, up, _], width, height) = (self.steps, self.axes[0].len(), self.axes[1].len());
        for &(z, z_slot) in layers {
            let is_layer_cut = is_cut(2, z) && is_cut(3, 0);
            for &(y, y_slot) in rows {
                let (first, is_row_cut) = (width * (y + height * z), is_layer_cut && is_cut(1, y));
                for &(x, x_slot) in columns {
                    if self.cells[first + x] & HIDDEN == 0 && !(is_row_cut && is_cut(0, x)) {
                        let centre = each(|i| {
                            self.origin[i] + across[i] * x_slot + along[i] * y_slot + up[i] * z_slot
                        });
                        visitor.visit(first + x, centre);
                    }
                }
            }
        }
    }
}

/// From the page to the pixels of a sheet. Sprites are made for several places within a pixel, each way,
/// so that rows stay straight.
#[derive(Clone, Copy)]
pub struct Screen {
    pub corner: Place,
    pub ratio: f32,
    pub phase_bits: u32,
    /// Pixels from the top left corner of a sprite to its centre.
    pub margin: [i32; 2],
}

/// Which of the sprites is for a cell, and where its top left corner goes.
pub struct Landing {
    pub phase: usize,
    pub left: i32,
    pub top: i32,
}

impl Screen {
    fn pixel(&self, at: Place) -> Place {
        each(|i| (at[i] - self.corner[i]) * self.ratio)
    }

    fn landing(&self, centre: Place) -> Landing {
        let (bits, phases) = (self.phase_bits, 1 << self.phase_bits);
        let [x, y] = self.pixel(centre).map(|value| (value * phases as f32 + 0.5).floor() as i32);
        let phase = ((y & (phases - 1)) << bits | x & (phases - 1)) as usize;
        Landing { phase, left: (x >> bits) - self.margin[0], top: (y >> bits) - self.margin[1] }
    }
}

/// What it takes to stamp a cell that has none of the `special` flags.
pub struct Plain<'a> {
    pub special: u32,
    /// One for each phase.
    pub sprites: Vec<Sprite>,
    pub palette: &'a Palette,
    pub cells: &'a [u32],
    pub classes: &'a [u16],
}

pub struct Stamper<'a> {
    pub sheet: &'a mut Sheet,
    pub screen: Screen,
    pub plain: Option<Plain<'a>>,
    /// Stamps any other cell.
    pub otherwise: &'a mut dyn FnMut(&mut Sheet, usize, Landing),
}

impl Visitor for Stamper<'_> {
    fn wants(&self, low: Place, high: Place) -> bool {
        !self.sheet.is_covered(self.screen.pixel(low), self.screen.pixel(high))
    }

    fn visit(&mut self, index: usize, centre: Place) {
        let landing = self.screen.landing(centre);
        match &self.plain {
            Some(plain) if plain.cells[index] & plain.special == 0 => {
                let tint = || plain.palette.pixel(plain.cells[index], plain.classes.get(index).copied());
                self.sheet.stamp_lazily(&plain.sprites[landing.phase], landing.left, landing.top, tint);
            }
            _ => (self.otherwise)(self.sheet, index, landing),
        }
    }
}
