//! Figures as files: SVG, TikZ and CSV.

pub(crate) mod csv;
mod svg;
mod tikz;

use crate::error::Result;
use crate::figure::Figure;
use crate::scene::Medium;
use crate::scene::color::Theme;
use crate::scene::compose::{Fit, Picture, compose};
use crate::spec::Spec;
use crate::spec::choices::ThemeChoice;
use crate::spec::entries::Entries;

/// The page of an export, in CSS pixels. A picture that needs less height is cut short.
pub(crate) const WIDTH: f32 = 560.0;
pub(crate) const HEIGHT: f32 = 620.0;

/// A kind of file that [`render_figure`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A whole SVG document. A dense figure embeds one bitmap.
    Svg,
    /// A `tikzpicture` for pdflatex.
    Tikz,
    /// One row for each position shown.
    Csv,
}

/// Draws the figure that a spec describes. The keys are the `<slow-nim>` element's attributes.
///
/// ```
/// use slow_nim::{Format, render_figure};
///
/// let csv = render_figure(&[("slice", "3..3, 5..5, 5")], Format::Csv)?;
/// assert_eq!(csv, "x1,x2,x3,remoteness,outcome,critical,case\n3,5,5,6,P,1,B\n");
/// # Ok::<(), slow_nim::Error>(())
/// ```
///
/// # Errors
/// If a key or a value is wrong, or the figure is past a limit of its format.
pub fn render_figure(spec: &[(&str, &str)], format: Format) -> Result<String> {
    let figure = Figure::compute(Spec::parse(Entries::from_pairs(spec)?)?)?;
    export(&figure, format)
}

pub(crate) fn export(figure: &Figure, format: Format) -> Result<String> {
    let picture = |shape_budget| -> Picture {
        let theme = Theme::standard(figure.spec.theme == ThemeChoice::Dark);
        compose(figure, Medium { shape_budget, ..Medium::new(WIDTH, HEIGHT, 3.0, theme) }, Fit::Top)
    };
    match format {
        Format::Svg => Ok(svg::write(&picture(svg::SHAPE_BUDGET), &figure.text_alternative())),
        Format::Tikz => tikz::write(&picture(tikz::MAX_ITEMS), &figure.text_alternative()),
        Format::Csv => csv::write(figure),
    }
}
