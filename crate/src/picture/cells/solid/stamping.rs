//! Stamps the cells of a solid onto a sheet of pixels.

use slow_nim_kernels::flags::{CASE_A, CASE_B, ERROR};
use slow_nim_kernels::sheet::Sheet;
use slow_nim_kernels::solid::{Landing, Plain, Stamper};

use super::Solid;
use super::body::mark_ink;
use super::shapes::Shapes;
use super::sprite::Sprites;
use crate::draw::Scene;
use crate::draw::color::WHITE;
use crate::picture::cells::shading::Shading;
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
        let sprites_of = |body| {
            Sprites::new(body, &self.bodies[0], [self.area.x, self.area.y], ratio, shading.has_large_marks())
        };
        let mut sprites: Vec<Sprites> = self.bodies.iter().map(sprites_of).collect();
        let (screen, mut seen) = (sprites[0].screen, Vec::new());
        let is_plain = budget == 0 && self.shapes == Shapes::Whole;
        let plain = shading.palette().filter(|_| is_plain).map(|palette| Plain {
            special: if self.has_marks() || slice.staircase_m.is_some() {
                CASE_A | CASE_B | ERROR
            } else {
                0
            },
            sprites: sprites[0].unmarked(),
            palette,
            cells: slice.raw_cells(),
            classes: &slice.classes,
        });
        let otherwise = &mut |sheet: &mut Sheet, index, Landing { phase, left, top }| {
            let (color, mark) = self.appearance(shading, index);
            let shape = if sprites.len() > 1 { self.shapes.at(slice.grid.offsets(index)) } else { 0 };
            let sprite = sprites[shape].get(phase, mark.map(|mark| (mark, mark_ink(color) == WHITE)));
            if sheet.stamp(sprite, left, top, color.pixel()) && seen.len() <= budget {
                seen.push(index);
            }
        };
        let (cells, reach) = self.front_first(slice);
        cells.stamp(reach, &mut Stamper { sheet: &mut sheet, screen, plain, otherwise });
        (sheet, (budget > 0 && seen.len() <= budget).then_some(seen))
    }
}
