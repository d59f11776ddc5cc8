//! Colours, and the light and dark themes.

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Color(pub [u8; 3]);

pub(crate) const WHITE: Color = Color([255; 3]);
pub(crate) const BLACK: Color = Color([0; 3]);

impl Color {
    pub(crate) const fn from_hex(hex: u32) -> Self {
        Self([(hex >> 16) as u8, (hex >> 8) as u8, hex as u8])
    }

    pub(crate) fn to_hex(self) -> u32 {
        let [r, g, b] = self.0;
        u32::from_be_bytes([0, r, g, b])
    }

    /// `RRGGBB`.
    pub(crate) fn hex(self) -> String {
        format!("{:06x}", self.to_hex())
    }

    /// An opaque pixel of a bitmap.
    pub(crate) fn pixel(self) -> u32 {
        let [r, g, b] = self.0;
        u32::from_le_bytes([r, g, b, 255])
    }

    pub(crate) fn from_pixel(pixel: u32) -> Self {
        let [r, g, b, _] = pixel.to_le_bytes();
        Self([r, g, b])
    }

    pub(crate) fn mix(self, other: Self, amount: f32) -> Self {
        let channel = |i: usize| f32::from(self.0[i]) * (1.0 - amount) + f32::from(other.0[i]) * amount + 0.5;
        Self([channel(0) as u8, channel(1) as u8, channel(2) as u8])
    }

    /// Whether white stands out on it more than black does. Squares stand in for the sRGB curve.
    pub(crate) fn is_dark(self) -> bool {
        let [r, g, b] = self.0;
        let square = |channel: u8| u32::from(channel) * u32::from(channel);
        21 * square(r) + 72 * square(g) + 7 * square(b) < 100 * 124 * 124
    }

    pub(crate) fn legible_ink(self) -> Self {
        if self.is_dark() { WHITE } else { Self::from_hex(0x0f_13_18) }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Theme {
    pub dark: bool,
    pub background: Color,
    pub ink: Color,
    /// The selected position and its line of play.
    pub accent: Color,
    /// One colour for all P-positions and one for all N-positions, where no ramp is shown.
    pub p: Color,
    pub n: Color,
}

impl Theme {
    pub(crate) fn standard(dark: bool) -> Self {
        let [background, ink, accent, p, n] = if dark {
            [0x14_17_1c, 0xe6_e9_ee, 0xff_7a_b0, 0x2f_74_c0, 0xe9_d0_8f]
        } else {
            [0xff_ff_ff, 0x1c_23_2c, 0xc2_18_5b, 0x23_62_9f, 0xfd_e9_a6]
        }
        .map(Color::from_hex);
        Self { dark, background, ink, accent, p, n }
    }

    /// The ink thinned with the background: 0 is invisible, 1 is full.
    pub(crate) fn thinned(self, strength: f32) -> Color {
        self.background.mix(self.ink, strength)
    }

    /// The grey of a stone, which is neither P nor N.
    pub(crate) fn stone(self) -> Color {
        Color::from_hex(if self.dark { 0x8d_8b_88 } else { 0x7f_7d_7a })
    }

    pub(crate) fn muted(self) -> Color {
        self.thinned(0.74)
    }
}
