//! A scene as a `tikzpicture` that needs only `\usepackage{tikz}`.

use std::fmt::Write;

use super::frames::Frames;
use super::page::Page;
use crate::draw::color::Color;
use crate::draw::geometry::{Point, Rect};
use crate::draw::text::{Anchor, Text};
use crate::draw::{Item, Stroke};
use crate::error::{Result, refuse};
use crate::notation::{SUBSCRIPTS, SUPERSCRIPTS};
use crate::picture::Picture;
use crate::text::{decimal, print_decimal};

/// pdflatex keeps a whole picture in its fixed main memory. This many circles, the dearest item, fill 82%.
pub(super) const MAX_ITEMS: usize = 8_000;
/// With steps, that memory also holds the text of one frame, and every overlay reads them all.
const MAX_ITEMS_OF_A_FRAME: usize = 4_000;
const MAX_ITEMS_OF_ALL_FRAMES: usize = 24_000;
const POINTS_PER_PIXEL: f32 = 0.75;
/// TeX refuses lengths over 16,383 pt. Whatever lies so far out is clipped anyway.
const MAX_COORDINATE: f32 = 12_000.0;

/// Signs that pdflatex knows only by their names in mathematics, each followed by that name.
const SYMBOLS: &str = "≤le ≥ge ≠ne ≡equiv ≈approx ·cdot ×times ±pm →to ←leftarrow ⇒Rightarrow ↦mapsto ∈in ∞infty ⊕oplus ▲triangle \
    αalpha βbeta γgamma δdelta εvarepsilon θtheta λlambda μmu πpi ρrho σsigma τtau φvarphi ωomega ΔDelta ΣSigma ΩOmega";

pub(super) fn escaped(text: &str) -> String {
    let mut tex = String::new();
    for letter in text.chars() {
        let symbol =
            SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(letter).filter(|_| !letter.is_ascii()));
        let digit = |style: [char; 10]| style.iter().position(|digit| *digit == letter);
        let _ = match letter {
            '{' | '}' | '$' | '&' | '#' | '%' | '_' => write!(tex, "\\{letter}"),
            '\\' => write!(tex, "\\textbackslash{{}}"),
            '^' | '~' => write!(tex, "\\{letter}{{}}"),
            '<' | '>' | '|' | '=' | '+' => write!(tex, "${letter}$"),
            '−' => write!(tex, "$-$"),
            '…' => write!(tex, "\\dots{{}}"),
            '"' | '”' | '»' => write!(tex, "''"),
            '“' | '„' | '«' => write!(tex, "``"),
            '\u{a0}' => write!(tex, "~"),
            '\u{2009}' | '\u{202f}' => write!(tex, "\\,"),
            _ if symbol.is_some() => write!(tex, "$\\{}$", symbol.unwrap_or_default()),
            _ if letter.is_control() => write!(tex, " "),
            _ => match (digit(SUBSCRIPTS), digit(SUPERSCRIPTS)) {
                (Some(digit), _) => write!(tex, "${{}}_{digit}$"),
                (_, Some(digit)) => write!(tex, "${{}}^{digit}$"),
                _ => write!(tex, "{letter}"),
            },
        };
    }
    tex
}

fn coordinate(at: Point) -> String {
    let [x, y] = [at.x, at.y].map(|value| decimal(value.clamp(-MAX_COORDINATE, MAX_COORDINATE)));
    format!("({x},{y})")
}

fn path(points: &[Point]) -> String {
    points.iter().map(|at| coordinate(*at)).collect::<Vec<_>>().join("--")
}

struct Writer {
    colors: Vec<Color>,
    /// TeX points to each unit of the scene.
    scale: f32,
}

impl Writer {
    fn color(&mut self, color: Color) -> String {
        let index = self.colors.iter().position(|known| *known == color).unwrap_or_else(|| {
            self.colors.push(color);
            self.colors.len() - 1
        });
        format!("nim{index}")
    }

    fn shape(&mut self, fill: Option<Color>, stroke: Option<Stroke>, outline: &str) -> String {
        let fill = fill.map(|color| format!("fill={}", self.color(color)));
        let stroke = stroke
            .map(|s| format!("draw={},line width={}pt", self.color(s.color), decimal(s.width * self.scale)));
        format!("\\path[{}]{outline};", fill.into_iter().chain(stroke).collect::<Vec<_>>().join(","))
    }

    fn label(&mut self, text: &Text) -> String {
        let run =
            |(run, is_variable): (&str, bool)| if is_variable { format!("${run}$") } else { escaped(run) };
        let content: String = text.runs().into_iter().map(run).collect();
        let anchor = match text.anchor {
            Anchor::Start => "base west",
            Anchor::Middle => "base",
            Anchor::End => "base east",
        };
        let mut at = text.at;
        *if text.is_rotated { &mut at.x } else { &mut at.y } += text.baseline_offset();
        let turn = if text.is_rotated { ",rotate=90" } else { "" };
        // Scaling 10 pt type works with every font, whichever sizes it comes in.
        let scale = print_decimal(text.size * self.scale * 0.103, 3);
        format!(
            "\\node[anchor={anchor},scale={scale},text={}{turn}]at{}{{{content}}};",
            self.color(text.color),
            coordinate(at)
        )
    }

    fn item(&mut self, item: &Item) -> Option<String> {
        Some(match item {
            Item::Polygon { points, fill, stroke } => self.shape(*fill, *stroke, &(path(points) + "--cycle")),
            Item::Line { points, stroke } => self.shape(None, Some(*stroke), &path(points)),
            Item::Circle { centre, radius, fill, stroke } => self.shape(
                *fill,
                *stroke,
                &format!("{}circle({}pt)", coordinate(*centre), decimal(radius * self.scale)),
            ),
            Item::Text(text) => self.label(text),
            Item::Image { .. } => return None,
            Item::Clip(area) => format!("\\begin{{scope}}\\clip{}--cycle;", path(&area.corners())),
            Item::Unclip => "\\end{scope}".to_owned(),
        })
    }
}

/// In Beamer each overlay picks its frame. A handout, and any other class, keeps the still.
fn overlays(bodies: &[String], still: usize) -> String {
    let pick = |step| format!("\\only<{step}|handout:0>{{\\def\\slownimstep{{{step}}}}}%\n");
    let picks: String = (1..=bodies.len()).map(pick).collect();
    let keep = |step| format!("\\csname @\\ifnum\\slownimstep={step} firstofone\\else gobble\\fi\\endcsname");
    let frames = (1..).zip(bodies).map(|(step, body)| format!("{}{{%\n{body}\n}}%", keep(step)));
    format!(
        "% In Beamer, \\input this file, or paste it into a fragile frame.\n\\def\\slownimstep{{{}}}\\ifdefined\\only\n{picks}\\fi\n{}",
        still + 1,
        frames.collect::<Vec<_>>().join("\n")
    )
}

pub(super) fn write(frames: &Frames, page: Page, alternative: &str) -> Result<String> {
    let (picture, mut writer) =
        (frames.still(), Writer { colors: Vec::new(), scale: POINTS_PER_PIXEL * page.zoom });
    let medium = picture.scene.medium;
    let counts: Vec<usize> = frames.pictures.iter().map(|frame| frame.scene.items.len()).collect();
    let has_room = counts.len() == 1
        || (counts.iter().sum::<usize>() <= MAX_ITEMS_OF_ALL_FRAMES
            && counts.iter().all(|&count| count <= MAX_ITEMS_OF_A_FRAME));
    let mut body = |frame: &Picture| {
        let items = Some(&frame.scene.items).filter(|items| items.len() <= MAX_ITEMS)?;
        Some(items.iter().map(|item| writer.item(item)).collect::<Option<Vec<String>>>()?.join("\n"))
    };
    let Some(mut bodies) = frames.pictures.iter().map(&mut body).collect::<Option<Vec<String>>>() else {
        refuse!(
            Limit,
            "this figure has more than 8,000 shapes, too many for pdflatex; narrow the slice, add a filter, or export a PNG or SVG and use \\includegraphics"
        );
    };
    if !has_room {
        refuse!(
            Limit,
            "steps: the frames have more than 24,000 shapes in all, or one has more than 4,000: too many for pdflatex; narrow the slice, or take a shorter game"
        );
    }
    let body = if bodies.len() > 1 { overlays(&bodies, frames.still) } else { bodies.remove(0) };
    let page =
        path(&Rect { x: 0.0, y: 0.0, width: medium.width, height: picture.height }.corners()) + "--cycle";
    let background = writer.shape(Some(medium.theme.background), None, &page);
    let scale = print_decimal(writer.scale, 4);
    let is_cyrillic =
        picture.scene.texts().any(|text| text.content.contains(|letter| ('Ѐ'..='ӿ').contains(&letter)));
    let fonts = if is_cyrillic { " and \\usepackage[T2A]{fontenc}" } else { "" };
    let mut tex = format!(
        "% {}\n% Needs \\usepackage{{tikz}}{fonts}.\n\\begin{{tikzpicture}}[x={scale}pt,y=-{scale}pt,line join=round,inner sep=0pt,outer sep=0pt,font=\\fontsize{{10}}{{12}}\\selectfont,slow nim/.try]\n",
        escaped(alternative)
    );
    for (index, color) in writer.colors.iter().enumerate() {
        let _ = writeln!(tex, "\\definecolor{{nim{index}}}{{HTML}}{{{}}}", color.hex().to_ascii_uppercase());
    }
    for (name, at) in &picture.scene.named_points {
        let _ = writeln!(tex, "\\coordinate({name})at{};", coordinate(*at));
    }
    let _ = writeln!(tex, "\\useasboundingbox{page};\n{background}\n{body}\n\\end{{tikzpicture}}%");
    Ok(tex)
}
