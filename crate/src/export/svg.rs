//! A scene as SVG.

use std::fmt::Write;

use base64::Engine;
use pix::Raster;
use pix::rgb::SRgba8;
use png_pong::encode::FilterStrategy;

use super::frames::Frames;
use super::page::Page;
use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect};
use crate::draw::text::{Anchor, Text};
use crate::draw::{Bitmap, Item, Stroke};
use crate::text::{decimal, print_decimal};

/// About a megabyte of shapes; a bitmap is smaller and quicker beyond it.
const SHAPE_BUDGET: usize = 6000;
const SECONDS_PER_FRAME: f32 = 1.2;

/// For each of so many frames.
pub(super) fn shape_budget(frames: usize) -> usize {
    SHAPE_BUDGET.min(4 * SHAPE_BUDGET / frames)
}

fn escaped(text: &str) -> String {
    // XML has no way to write most control characters.
    let is_legal = |letter: &char| *letter >= ' ' && !matches!(letter, '\u{fffe}' | '\u{ffff}');
    let text: String = text.chars().map(|letter| Some(letter).filter(is_legal).unwrap_or(' ')).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn paint(fill: Option<Color>, stroke: Option<Stroke>) -> String {
    let fill = fill.map_or_else(|| "none".to_owned(), |color| format!("#{}", color.hex()));
    let stroke =
        stroke.map(|s| format!(r##" stroke="#{}" stroke-width="{}""##, s.color.hex(), decimal(s.width)));
    format!(r#"fill="{fill}"{}"#, stroke.unwrap_or_default())
}

fn coordinates(points: &[Point]) -> String {
    points.iter().map(|at| format!("{},{}", decimal(at.x), decimal(at.y))).collect::<Vec<_>>().join(" ")
}

fn bounds(area: Rect) -> String {
    let [x, y, width, height] = [area.x, area.y, area.width, area.height].map(decimal);
    format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
}

fn label(text: &Text) -> String {
    let anchor = match text.anchor {
        Anchor::Start => r#" text-anchor="start""#,
        Anchor::Middle => "",
        Anchor::End => r#" text-anchor="end""#,
    };
    let turn = if text.is_rotated {
        format!(r#" transform="rotate(-90,{})""#, coordinates(&[text.at]))
    } else {
        String::new()
    };
    let run = |(run, is_variable): (&str, bool)| {
        if is_variable { format!(r#"<tspan font-style="italic">{run}</tspan>"#) } else { escaped(run) }
    };
    let content: String = text.runs().into_iter().map(run).collect();
    let [x, y, size] = [text.at.x, text.at.y + text.baseline_offset(), text.size].map(decimal);
    format!(
        r#"<text x="{x}" y="{y}" font-size="{size}" {}{anchor}{turn}>{content}</text>"#,
        paint(Some(text.color), None)
    )
}

/// Some viewers blur whatever they enlarge, so each cell comes as a square of several pixels.
fn enlarged(bitmap: &Bitmap, area: Rect, is_smooth: bool) -> Bitmap {
    let factor = |length: f32, pixels: usize| {
        if is_smooth { 1 } else { (((3.0 * length).min(2000.0) / pixels as f32) as usize).max(1) }
    };
    let (across, down) = (factor(area.width, bitmap.width), factor(area.height, bitmap.height));
    let mut pixels = Vec::with_capacity(bitmap.pixels.len() * across * down);
    for row in bitmap.pixels.chunks(bitmap.width).flat_map(|row| std::iter::repeat_n(row, down)) {
        pixels.extend(row.iter().flat_map(|&pixel| std::iter::repeat_n(pixel, across)));
    }
    Bitmap { width: bitmap.width * across, height: bitmap.height * down, pixels }
}

fn encode_png(bitmap: &Bitmap) -> Vec<u8> {
    let bytes: &[u8] = bytemuck::cast_slice(&bitmap.pixels);
    let raster = Raster::<SRgba8>::with_u8_buffer(bitmap.width as u32, bitmap.height as u32, bytes);
    let mut file = Vec::new();
    // Cells repeat exactly, which a filter would only hide from the compressor.
    let encoder = png_pong::Encoder::new(&mut file).filter_strategy(FilterStrategy::Zero);
    assert!(encoder.into_step_enc().still(&raster).is_ok(), "a bitmap is not empty");
    file
}

fn element(item: &Item) -> String {
    match item {
        Item::Polygon { points, fill, stroke } => {
            format!(r#"<polygon points="{}" {}/>"#, coordinates(points), paint(*fill, *stroke))
        }
        Item::Line { points, stroke } => {
            format!(r#"<polyline points="{}" {}/>"#, coordinates(points), paint(None, Some(*stroke)))
        }
        Item::Circle { centre, radius, fill, stroke } => {
            let [x, y, radius] = [centre.x, centre.y, *radius].map(decimal);
            format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" {}/>"#, paint(*fill, *stroke))
        }
        Item::Text(text) => label(text),
        Item::Image { area, bitmap, smooth } => {
            let data = base64::engine::general_purpose::STANDARD
                .encode(encode_png(&enlarged(bitmap, *area, *smooth)));
            let rendering = if *smooth {
                ""
            } else {
                r#" image-rendering="optimizeSpeed" style="image-rendering:pixelated""#
            };
            format!(
                r#"<image {} preserveAspectRatio="none"{rendering} xlink:href="data:image/png;base64,{data}"/>"#,
                bounds(*area)
            )
        }
        // A nested viewport clips without an id, which could clash with another figure's on a page.
        Item::Clip(area) => {
            let view = [area.x, area.y, area.width, area.height].map(decimal).join(" ");
            format!(r#"<svg {} viewBox="{view}">"#, bounds(*area))
        }
        Item::Unclip => "</svg>".to_owned(),
    }
}

/// Only a screen that welcomes motion plays the frames. Any other viewer goes by their attributes, and
/// shows the still. The name says all that its rule depends on, so figures on one page cannot clash.
fn played(frames: &Frames) -> String {
    let count = frames.pictures.len();
    let name = format!("slow-nim-{count}-steps");
    // The last one stays twice as long.
    let (seconds, share) = (decimal(SECONDS_PER_FRAME * (count + 1) as f32), 100.0 / (count + 1) as f32);
    let rule = |name: &str, share: f32| {
        let end = print_decimal(share, 4);
        format!(
            ".{name}{{visibility:hidden;animation:{name} {seconds}s step-end infinite}}@keyframes {name}{{0%{{visibility:visible}}{end}%,100%{{visibility:hidden}}}}"
        )
    };
    let mut svg = format!(
        "<style>@media screen and (prefers-reduced-motion:no-preference){{{}{}}}</style>\n",
        rule(&name, share),
        rule(&format!("{name}-last"), 2.0 * share)
    );
    for (step, picture) in frames.pictures.iter().enumerate() {
        let _ = writeln!(
            svg,
            "<g class=\"{name}{}\" style=\"animation-delay:{}s\"{}>\n{}</g>",
            if step + 1 == count { "-last" } else { "" },
            decimal(SECONDS_PER_FRAME * step as f32),
            if step == frames.still { "" } else { r#" visibility="hidden""# },
            elements(&picture.scene.items)
        );
    }
    svg
}

fn elements(items: &[Item]) -> String {
    items.iter().map(|item| element(item) + "\n").collect()
}

pub(super) fn write(frames: &Frames, page: Page, alternative: &str) -> String {
    let picture = frames.still();
    let medium = picture.scene.medium;
    let [width, height] = [medium.width, picture.height].map(decimal);
    let [outer_width, outer_height] =
        [medium.width, picture.height].map(|length| decimal(length * page.zoom));
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{outer_width}" height="{outer_height}" viewBox="0 0 {width} {height}" role="img" font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linejoin="round">
<title>{}</title>
<rect width="100%" height="100%" {}/>
"#,
        escaped(alternative),
        paint(Some(medium.theme.background), None)
    );
    svg + &if frames.pictures.len() > 1 { played(frames) } else { elements(&picture.scene.items) }
        + "</svg>\n"
}
