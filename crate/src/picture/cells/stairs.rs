//! The three colours of a staircase: its lit corners, the rest of their shell, and all behind that.

use crate::draw::color::{Color, Theme};
use crate::game::is_p;
use crate::slice::{Cell, Slice};

pub(crate) struct Stairs {
    /// The remoteness of the corners, as the cells count it.
    m: i64,
    pub corner: Color,
    pub shell: Color,
    pub beyond: Color,
}

impl Stairs {
    pub(super) fn new(slice: &Slice, theme: Theme) -> Option<Self> {
        let [corner, shell, beyond] = match (is_p(slice.staircase_m.as_ref()?), theme.dark) {
            (true, false) => [0x1f_68_b0, 0xb4_d1_ec, 0xe9_ea_ec],
            (false, false) => [0xf5_a8_18, 0xfd_ef_c4, 0xe4_e6_e9],
            (true, true) => [0x4c_a2_f5, 0x2c_4e_74, 0x3a_3e_45],
            (false, true) => [0xf5_b9_3c, 0x7d_6d_43, 0x3a_3e_45],
        }
        .map(Color::from_hex);
        Some(Self { m: slice.corner_remoteness()?, corner, shell, beyond })
    }

    pub(super) fn is_shell(&self, cell: Cell) -> bool {
        i64::from(cell.remoteness()) == self.m
    }

    pub(super) fn color(&self, remoteness: i64, is_critical: bool) -> Color {
        match (remoteness == self.m, is_critical) {
            (true, true) => self.corner,
            (true, false) => self.shell,
            (false, _) => self.beyond,
        }
    }
}
