//! The colour, the mark and the printed value of each cell.
//!
//! P-positions are strong and cool, N-positions pale and warm, with no lightness in common. So
//! the winner can be read in greyscale, while each ramp still shows how long the game lasts.

use colorous::{Gradient, YELLOW_GREEN_BLUE, YELLOW_ORANGE_BROWN};
use num_bigint::BigUint;
use slow_nim_kernels::palette::Palette;

use super::axis::{round_base, signed};
use super::stairs::Stairs;
use super::symbols::Symbol;
use crate::draw::color::{Color, Theme, WHITE};
use crate::game::{difference, is_p};
use crate::notation;
use crate::play::Stop;
use crate::slice::{Cell, Slice};
use crate::spec::filter::{Show, subgames};
use crate::spec::keys::Key;
use crate::spec::{Coloring, Spec};

const RAMP_BITS: u32 = 8;
/// For piles and subgames. None is blue or yellow, and colour-blind readers tell the first four apart.
pub(crate) const CLASSES: [u32; 7] =
    [0x00_9e_73, 0xd5_5e_00, 0x88_3a_9e, 0x77_77_77, 0xcc_79_a7, 0x8c_51_2a, 0x4d_7c_1e];
/// Grundy values above 0: all paler than the P-positions, and none blue.
const GRUNDY: [u32; 7] = [0xfd_ee_b3, 0xf4_a9_5c, 0x8f_d0_bd, 0xd9_a0_d0, 0xf2_a9_a4, 0xc4_c9_6a, 0xbd_bd_bd];
pub(crate) const MAX_SWATCHES: usize = 7;

pub(crate) struct Shading<'a> {
    pub spec: &'a Spec,
    pub slice: &'a Slice,
    pub theme: Theme,
    /// Printed remoteness is counted from here.
    pub base: BigUint,
    /// What is printed for the least remoteness.
    pub first: u64,
    /// When only critical positions are shown, a dot on each would say nothing.
    pub dots_are_implied: bool,
    /// What a position that the filters hide looks like in a flat view.
    pub hidden_color: Color,
    pub stairs: Option<Stairs>,
    /// The least remoteness, as the cells count it, that `reveal` leaves blank.
    first_blank: Option<i64>,
    palette: Palette,
    shift: u32,
}

fn sample(gradient: Gradient, from: f32, to: f32, amount: f32) -> Color {
    Color(gradient.eval_continuous((from + (to - from) * amount).into()).as_array())
}

impl<'a> Shading<'a> {
    pub(crate) fn new(spec: &'a Spec, slice: &'a Slice, theme: Theme) -> Self {
        let spread = slice.greatest - slice.least;
        let (base, first) = round_base(&(&slice.base + slice.least), spread.into());
        let shift = (u32::BITS - spread.leading_zeros()).saturating_sub(RAMP_BITS);
        let dots_are_implied = spec.filter.show == Show::Critical;
        let mut shading = Self {
            spec,
            slice,
            theme,
            base,
            first,
            dots_are_implied,
            hidden_color: match (spec.is_staircase(), theme.dark) {
                (true, _) => theme.background,
                (_, true) => theme.thinned(0.07),
                (_, false) => theme.thinned(0.045),
            },
            stairs: Stairs::new(slice, theme),
            first_blank: spec
                .reveal
                .as_ref()
                .map(|reveal| reveal.step().map_or(0, |step| difference(step, &slice.base) + 1)),
            palette: Palette::new(slice.least, shift),
            shift,
        };
        let rows = if slice.classes.is_empty() { (spread >> shift) as usize + 1 } else { shading.classes() };
        for row in 0..rows {
            let colors = [true, false].map(|is_p| {
                if let Some(stairs) = &shading.stairs {
                    stairs.color(i64::from(slice.least) + row as i64, false)
                } else if spec.coloring == Coloring::Remoteness && spec.tells_values() {
                    shading.remoteness_color((row as i64) << shift, is_p)
                } else {
                    shading.row_color(row, rows, is_p)
                }
            });
            shading.palette.set_row(row, colors.map(Color::pixel));
        }
        let errors = [true, false].map(|is_p| {
            if spec.tells_values() { Self::error_color(is_p) } else { shading.row_color(0, 1, is_p) }.pixel()
        });
        shading.palette.set_special(theme.background.pixel(), shading.hidden_color.pixel(), errors);
        if slice.classes.is_empty() && slice.shown == slice.grid.len() && slice.errors == 0 {
            shading.palette.expect_plain_cells(slice.greatest);
        }
        shading
    }

    /// The least and the greatest remoteness of the ramps, counted from the least in the slice.
    pub(crate) fn scale(&self) -> (i64, i64) {
        let (least, spread) =
            (&self.slice.base + self.slice.least, i64::from(self.slice.greatest - self.slice.least));
        let Some(scale) = &self.spec.scale else {
            // It spends no colour on what a range of m hides.
            let range = self
                .spec
                .filter
                .remoteness
                .as_ref()
                .filter(|_| self.spec.filter.single_remoteness().is_none());
            let within = |end: &BigUint| difference(end, &least).clamp(0, spread);
            return range.map_or((0, spread), |m| (within(&m.low), m.high.as_ref().map_or(spread, within)));
        };
        (difference(&scale.low, &least), difference(&scale.high, &least))
    }

    pub(crate) fn remoteness_color(&self, above_least: i64, is_p: bool) -> Color {
        let (low, high) = self.scale();
        self.ramp_color(
            if high > low { ((above_least - low) as f32 / (high - low) as f32).clamp(0.0, 1.0) } else { 0.5 },
            is_p,
        )
    }

    pub(crate) fn classes(&self) -> usize {
        match self.spec.coloring {
            Coloring::Subgame => subgames(&self.spec.rules),
            _ => usize::from(self.slice.greatest_class) + 1,
        }
    }

    pub(crate) fn row_color(&self, row: usize, rows: usize, is_p: bool) -> Color {
        let theme = self.theme;
        let amount = if rows > 1 { row as f32 / (rows - 1) as f32 } else { 0.5 };
        match self.spec.coloring {
            _ if !self.spec.tells_values() => theme.thinned(0.1),
            Coloring::Remoteness => self.ramp_color(amount, is_p),
            Coloring::Outcome => self.ramp_color(if is_p { 0.5 } else { 0.3 }, is_p),
            Coloring::Subgame => {
                let listed = CLASSES.get(row).filter(|_| rows <= MAX_SWATCHES);
                let [green, red, purple, ..] = CLASSES.map(Color::from_hex);
                let between = red.mix(if amount < 0.5 { green } else { purple }, (2.0 * amount - 1.0).abs());
                let hue = listed.map_or(between, |hex| Color::from_hex(*hex));
                hue.mix(theme.background, if is_p { 0.0 } else { 0.74 })
            }
            Coloring::Grundy if row == 0 => self.ramp_color(0.75, true),
            Coloring::Grundy => {
                let listed = GRUNDY.get(row - 1).filter(|_| rows <= MAX_SWATCHES + 1);
                let hue = listed.map_or_else(
                    || sample(YELLOW_ORANGE_BROWN, 0.0, 0.6, amount),
                    |hex| Color::from_hex(*hex),
                );
                hue.mix(theme.background, if theme.dark { 0.1 } else { 0.0 })
            }
        }
    }

    fn ramp_color(&self, amount: f32, is_p: bool) -> Color {
        let between = |from, to| Color::from_hex(from).mix(Color::from_hex(to), amount);
        match (is_p, self.theme.dark) {
            // These figures have no ramp in their legends.
            _ if self.spec.is_staircase()
                || (self.spec.filter.show == Show::Line && self.slice.grid.is_box()) =>
            {
                if is_p {
                    self.theme.p
                } else {
                    self.theme.n
                }
            }
            // A solid's own shadows darken it enough.
            (true, _) if !self.slice.grid.is_flat() => sample(YELLOW_GREEN_BLUE, 0.46, 0.78, amount),
            (true, false) => sample(YELLOW_GREEN_BLUE, 0.54, 0.95, amount),
            (false, false) => sample(YELLOW_ORANGE_BROWN, 0.07, 0.37, amount),
            // The same sides on a dark page: N less glaring, and P clear of the background.
            (true, true) => between(0x1f_86_b4, 0x34_40_a8),
            (false, true) => between(0xe9_de_b4, 0xe8_b3_55),
        }
    }

    pub(crate) fn error_color(is_p: bool) -> Color {
        Color::from_hex(if is_p { 0x9c_14_12 } else { 0xff_a8_94 })
    }

    /// The colour and the printed value of a position, wherever it lies.
    pub(crate) fn appearance(&self, stop: &Stop) -> (Color, String) {
        let (is_p, classes) = (is_p(&stop.remoteness), self.classes());
        let above_least = difference(&stop.remoteness, &(&self.slice.base + self.slice.least));
        let by_class = |class: usize| {
            (self.row_color(class.min(classes.max(2) - 1), classes.max(2), is_p), class.to_string())
        };
        match self.spec.coloring {
            _ if !self.spec.tells_values() => (self.row_color(0, 1, is_p), String::new()),
            _ if !self.spec.tells(&stop.remoteness) => (self.theme.background, String::new()),
            Coloring::Outcome => (self.row_color(0, 1, is_p), notation::outcome(is_p).into()),
            Coloring::Subgame => {
                by_class(usize::try_from(stop.piles.iter().sum::<BigUint>() % classes).unwrap_or(0))
            }
            Coloring::Grundy => by_class(stop.grundy.unwrap_or(0) as usize),
            Coloring::Remoteness => {
                let is_near = above_least.abs() < 100_000;
                let label = if is_near {
                    signed(self.first as i64 + above_least)
                } else {
                    notation::short_number(&stop.remoteness)
                };
                (self.remoteness_color(above_least >> self.shift << self.shift, is_p), label)
            }
        }
    }

    /// The same on the cells, where a staircase has its own colours.
    pub(crate) fn appearance_in_plot(&self, stop: &Stop) -> (Color, String) {
        let ((color, label), slice) = (self.appearance(stop), self.slice);
        match slice.grid.find(&stop.piles) {
            Some(index) if slice.cell(index).is_shown() => (self.color(index), label),
            _ if self.stairs.is_some() => (self.theme.background, label),
            _ => (color, label),
        }
    }

    pub(crate) fn is_blank(&self, cell: Cell) -> bool {
        self.first_blank.is_some_and(|first| cell.is_shown() && i64::from(cell.remoteness()) >= first)
    }

    /// What parts neighbouring cells. Blank ones need an outline, and so do those outside a staircase.
    pub(crate) fn rule_color(&self) -> Color {
        self.theme.thinned(if self.first_blank.is_some() {
            0.45
        } else if self.stairs.is_some() {
            0.16
        } else {
            0.0
        })
    }

    pub(crate) fn pixel(&self, index: usize) -> u32 {
        if self.is_blank(self.slice.cell(index)) {
            // A solid is shaded towards black, so on a dark page its blank cells would be lost.
            return if self.slice.grid.is_flat() { self.theme.background } else { WHITE }.pixel();
        }
        let cell = self.slice.cell(index);
        if let Some(stairs) = self.stairs.as_ref().filter(|_| cell.is_shown() && !cell.is_error()) {
            return stairs.color(cell.remoteness().into(), cell.is_critical()).pixel();
        }
        self.palette.pixel(cell.0, self.slice.classes.get(index).copied())
    }

    /// The palette, if it has the colour of every cell that is not critical.
    pub(crate) fn palette(&self) -> Option<&Palette> {
        (self.first_blank.is_none() && (self.stairs.is_none() || self.shift == 0)).then_some(&self.palette)
    }

    /// The pixels of consecutive cells.
    pub(crate) fn fill_row(&self, start: usize, pixels: &mut [u32]) {
        let row = start..start + pixels.len();
        let classes = self.slice.classes.get(row.clone()).unwrap_or_default();
        self.palette.fill(&self.slice.raw_cells()[row], classes, pixels);
        if self.first_blank.is_some() || self.stairs.is_some() {
            (start..).zip(pixels).for_each(|(index, pixel)| *pixel = self.pixel(index));
        }
    }

    pub(crate) fn color(&self, index: usize) -> Color {
        Color::from_pixel(self.pixel(index))
    }

    pub(crate) fn marks_critical(&self) -> bool {
        self.spec.marks_critical()
    }

    /// Critical positions have one mark, until they are what the figure is about.
    pub(crate) fn tells_cases_apart(&self) -> bool {
        let spec = self.spec;
        let is_asked = self.has_large_marks() || spec.entries.get(Key::Highlight).is_some();
        is_asked && self.marks_critical() && spec.rules.is_solved_by_m_rule()
    }

    /// With one m chosen there are few critical positions, and they are the point.
    pub(crate) fn is_emphatic(&self) -> bool {
        !self.dots_are_implied && self.spec.filter.single_remoteness().is_some()
    }

    pub(crate) fn has_large_marks(&self) -> bool {
        self.dots_are_implied || self.is_emphatic() || self.stairs.is_some()
    }

    pub(crate) fn mark(&self, cell: Cell) -> Option<Symbol> {
        match cell {
            _ if cell.is_error() && self.spec.shows_answers() && !self.is_blank(cell) => Some(Symbol::Cross),
            _ if !cell.is_critical() || !self.marks_critical() => None,
            _ if self.stairs.as_ref().is_some_and(|stairs| !stairs.is_shell(cell)) => None,
            _ if cell.is_case_b() && self.tells_cases_apart() => Some(Symbol::Triangle),
            _ if self.dots_are_implied => None,
            _ => self.critical_symbol(),
        }
    }

    /// On a flat staircase the colour is enough, and a dot would pass for a spare stone.
    pub(crate) fn critical_symbol(&self) -> Option<Symbol> {
        match (self.slice.grid.is_box(), &self.stairs) {
            (is_box, Some(_)) => is_box.then_some(Symbol::Edges),
            (true, None) => Some(Symbol::Frame),
            (false, None) => Some(Symbol::Dot),
        }
    }

    pub(crate) fn label(&self, index: usize) -> String {
        let cell = self.slice.cell(index);
        match self.spec.coloring {
            Coloring::Remoteness => {
                (self.first + u64::from(cell.remoteness() - self.slice.least)).to_string()
            }
            Coloring::Outcome => notation::outcome(cell.is_p()).to_owned(),
            Coloring::Subgame | Coloring::Grundy => self.slice.classes[index].to_string(),
        }
    }

    pub(crate) fn last(&self) -> u64 {
        self.first + u64::from(self.slice.greatest - self.slice.least)
    }

    pub(crate) fn longest_label(&self) -> usize {
        match self.spec.coloring {
            Coloring::Remoteness => self.last().to_string().len(),
            Coloring::Outcome => 1,
            Coloring::Subgame | Coloring::Grundy => (self.classes() - 1).to_string().len(),
        }
    }
}
