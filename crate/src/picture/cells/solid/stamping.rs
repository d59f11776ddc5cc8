//! Stamps the cells of a solid onto a sheet of pixels.

use slow_nim_kernels::flags::{CASE_A, CASE_B, ERROR};
use slow_nim_kernels::sheet::Sheet;
use slow_nim_kernels::solid::{Landing, Plain, Stamper};

use super::Solid;
use super::body::mark_ink;
use super::sprite::Sprites;
use crate::draw::Scene;
use crate::draw::color::{Color, WHITE};
use crate::picture::cells::shading::Shading;
use crate::picture::cells::symbols::MIN_MARKED_CELL;
use crate::slice::Slice;

impl Solid {
    /// Returns the sheet, and the cells that showed, front first, if few enough to be drawn as shapes.
    pub(super) fn stamp(
        &self,
        scene: &Scene,
        slice: &Slice,
        shading: &Shading,
    ) -> (Sheet, Option<Vec<usize>>) {
        let (ratio, budget) = (scene.medium.ratio, scene.medium.shape_budget);
        let [width, height] =
            [self.area.width, self.area.height].map(|length| (length * ratio).round() as usize);
        let mut sheet = Sheet::new(width, height);
        let mut sprites =
            Sprites::new(&self.body, [self.area.x, self.area.y], ratio, shading.has_large_marks());
        let (screen, has_marks, mut seen) = (sprites.screen, self.cell >= MIN_MARKED_CELL, Vec::new());
        let plain = shading.palette().filter(|_| budget == 0).map(|palette| Plain {
            special: if has_marks { CASE_A | CASE_B | ERROR } else { 0 },
            sprites: sprites.unmarked(),
            palette,
            cells: slice.raw_cells(),
            classes: &slice.classes,
        });
        let otherwise = &mut |sheet: &mut Sheet, index, Landing { phase, left, top }| {
            let pixel = shading.pixel(index);
            let mark = if has_marks { shading.mark(slice.cell(index)) } else { None };
            let mark = mark.map(|mark| (mark, mark_ink(Color::from_pixel(pixel)) == WHITE));
            if sheet.stamp(sprites.get(phase, mark), left, top, pixel) && seen.len() <= budget {
                seen.push(index);
            }
        };
        let (cells, reach) = self.front_first(slice);
        cells.stamp(reach, &mut Stamper { sheet: &mut sheet, screen, plain, otherwise });
        (sheet, (budget > 0 && seen.len() <= budget).then_some(seen))
    }
}
