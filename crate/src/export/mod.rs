//! Figures as files: SVG, TikZ and CSV. Exercises as sheets.

pub(crate) mod csv;
mod frames;
pub(crate) mod page;
pub(crate) mod sheets;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;

use self::frames::Frames;
use self::page::Page;
use crate::draw::Medium;
use crate::draw::color::Theme;
use crate::error::Result;
use crate::figure::Figure;
use crate::spec::Spec;
use crate::spec::choices::ThemeChoice;
use crate::spec::entries::Entries;

/// A kind of file that [`render_figure`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A whole SVG document. A dense figure embeds one bitmap.
    Svg,
    /// A `tikzpicture` for pdflatex.
    Tikz,
    /// One row for each position shown.
    Csv,
}

/// Draws the figure that a spec describes. A spec is a list of keys with their values.
///
/// ```
/// use slow_nim::{Format, render_figure};
///
/// let csv = render_figure(&[("slice", "3..3, 5..5, 5")], Format::Csv)?;
/// assert_eq!(csv, "x1,x2,x3,remoteness,outcome,critical,case\n3,5,5,6,P,1,B\n");
/// # Ok::<(), slow_nim::Error>(())
/// ```
///
/// # Keys
/// They are the attributes of the `<slow-nim>` element, so a few matter only in a page. All are
/// optional. Piles count from 1 in `edges`, `moves`, `ahead`, `cut` and `formula`.
///
#[doc = include_str!("keys.md")]
///
/// # Errors
/// If a key or a value is wrong, or the figure is past a limit of its format.
pub fn render_figure(spec: &[(&str, &str)], format: Format) -> Result<String> {
    let figure = Figure::compute(Spec::parse(Entries::from_pairs(spec)?)?)?;
    export(&figure, format)
}

pub(crate) fn export(figure: &Figure, format: Format) -> Result<String> {
    let frames = |page: Page, budget_of: fn(usize) -> usize| {
        let theme = Theme::standard(figure.spec.theme == ThemeChoice::Dark);
        let medium = Medium::new(page.width, page.height, page.ratio(3.0), theme);
        Frames::new(figure, &|frame, count| {
            page.compose(frame, Medium { shape_budget: budget_of(count), ..medium })
        })
    };
    match format {
        Format::Svg => {
            let page = Page::for_screens(figure.spec.sizes);
            Ok(svg::write(&frames(page, svg::shape_budget)?, page, &figure.text_alternative()))
        }
        Format::Tikz => {
            let page = Page::for_tex(figure.spec.sizes);
            tikz::write(&frames(page, |_| tikz::MAX_ITEMS)?, page, &figure.text_alternative())
        }
        Format::Csv => csv::write(figure),
    }
}
