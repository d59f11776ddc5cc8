//! The size of an exported picture. Its text keeps its size, and all else is laid out around that.

use crate::draw::Medium;
use crate::error::{Result, refuse};
use crate::figure::Figure;
use crate::picture::{Destination, Picture, compose};
use crate::spec::page::{Sizes, USUAL_TEXT_SIZE};

/// In CSS pixels. A picture that needs less height is cut short.
const WIDTH: f32 = 560.0;
const HEIGHT: f32 = 620.0;
/// By default a TikZ picture is this much smaller, to fit the text width of `article`.
const TEX_SHRINKING: f32 = 0.8;
/// In units of the scene.
const MIN_EXTENT: f32 = 110.0;
const MIN_PLOT: f32 = 36.0;
const MAX_BITMAP_SIDE: f32 = 4000.0;

#[derive(Clone, Copy)]
pub(crate) struct Page {
    /// In units of the scene.
    pub width: f32,
    pub height: f32,
    /// CSS pixels to each of those.
    pub zoom: f32,
    is_height_fixed: bool,
}

impl Page {
    fn new(sizes: Sizes, shrinking: f32) -> Self {
        let is_usual = sizes.width.or(sizes.height).is_none();
        let zoom = sizes.text.map_or(if is_usual { shrinking } else { 1.0 }, |size| size / USUAL_TEXT_SIZE);
        let width = sizes.width.unwrap_or(WIDTH * shrinking) / zoom;
        // A narrow picture has a long legend under it.
        let height = sizes
            .height
            .map_or((width * HEIGHT / WIDTH).max(if is_usual { 0.0 } else { width + 220.0 }), |height| {
                height / zoom
            });
        Self { width, height, zoom, is_height_fixed: sizes.height.is_some() }
    }

    pub(crate) fn for_screens(sizes: Sizes) -> Self {
        Self::new(sizes, 1.0)
    }

    pub(super) fn for_tex(sizes: Sizes) -> Self {
        Self::new(sizes, TEX_SHRINKING)
    }

    /// Pixels of a bitmap to each unit, for about so many to each CSS pixel.
    pub(crate) fn ratio(self, density: f32) -> f32 {
        (density * self.zoom.max(1.0)).min(MAX_BITMAP_SIDE / self.width.max(self.height))
    }

    /// The figure on this page, with the height that the file is to have.
    pub(crate) fn compose(self, figure: &Figure, medium: Medium) -> Result<Picture> {
        let mut picture = compose(figure, medium, Destination::File);
        let is_squeezed = picture.hits.plot().is_some_and(|plot| {
            plot.area().width.max(plot.area().height) < MIN_PLOT && plot.cell_size() < 8.0
        });
        if self.width.min(self.height) < MIN_EXTENT
            || (self.is_height_fixed && (picture.height > self.height + 1.0 || is_squeezed))
        {
            let [width, height, text] =
                [self.width, self.height, USUAL_TEXT_SIZE].map(|length| (length * self.zoom).round());
            refuse!(
                Limit,
                "{width} × {height} px is below the limit for this figure with text of {text} px; enlarge it, lower text-size, or set legend or heading to off"
            );
        }
        picture.height = if self.is_height_fixed { self.height } else { picture.height.ceil() + 2.0 };
        Ok(picture)
    }
}
