//! The bitmaps of dense views against slower ways to the same pixels.

use super::shading::Shading;
use crate::draw::color::Theme;
use crate::draw::geometry::{Rect, point};
use crate::draw::{Bitmap, Item, Medium};
use crate::picture::{Destination, Picture, compose};
use crate::testing::figure;

fn medium() -> Medium {
    Medium::new(500.0, 500.0, 1.0, Theme::standard(false))
}

fn bitmap(picture: &Picture) -> (Rect, &Bitmap) {
    let mut images = picture.scene.items.iter().filter_map(|item| match item {
        Item::Image { area, bitmap, .. } => Some((*area, bitmap)),
        _ => None,
    });
    images.next().expect("a bitmap")
}

#[test]
fn a_solid_looks_the_same_when_each_cell_is_stamped_by_itself() {
    for text in [
        "slice=0..15, 0..15, 0..15&show=P",
        "slice=0..59, 0..59, 0..59&color=subgame&cut=20&camera=200, -30",
        "slice=0..14, 0..14, 0..14, 0..14&total=14",
        "slice=0..12, 0..12, 0..12&misere&highlight=m-rule-errors&split=2",
    ] {
        // With a budget for shapes every cell is looked at, and so small a budget still ends in a bitmap.
        let figure = figure(text);
        let [quick, slow] = [0, 1]
            .map(|shape_budget| compose(&figure, Medium { shape_budget, ..medium() }, Destination::Screen));
        assert!(bitmap(&quick).1.pixels.iter().filter(|&&pixel| pixel != 0).count() > 10_000, "{text}");
        assert!(bitmap(&quick).1.pixels == bitmap(&slow).1.pixels, "{text}");
    }
}

#[test]
fn the_middle_of_each_cell_of_a_dense_triangle_has_its_colour() {
    for text in ["slice=0..90, 0..90, 0..90&total=90", "slice=0..90, 10..50, 0..70&total=90&show=N"] {
        let figure = figure(text);
        let (picture, slice) = (compose(&figure, medium(), Destination::Screen), figure.expect_slice());
        let ((area, bitmap), plot) = (bitmap(&picture), picture.hits.plot().unwrap());
        let shading = Shading::new(&figure.spec, slice, medium().theme);
        for index in (0..slice.grid.len()).filter(|&index| slice.cell(index).is_present()) {
            let at = plot.centre(slice.grid.offsets(index)) - point(area.x, area.y);
            let pixel = bitmap.pixels[at.y as usize * bitmap.width + at.x as usize];
            assert_eq!(pixel, shading.pixel(index), "{:?} in {text}", slice.position(index));
        }
    }
}
