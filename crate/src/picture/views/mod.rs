//! The kinds of view, and all that differs between them. Each is a file here, and a line of the list below.

mod flat;
mod game_chart;
mod graph;
mod layers;
mod level;
mod profile;
mod rounds;
mod solid;
mod stones;

use num_bigint::BigUint;

use super::Destination;
use super::cells::plot::Plot;
use super::hits::Hits;
use super::legend::Entry;
use super::overlays::marks::Marked;
use crate::draw::color::Theme;
use crate::draw::geometry::Rect;
use crate::draw::{Medium, Scene};
use crate::error::Result;
use crate::figure::Figure;
use crate::game::Rules;
use crate::play::Play;
use crate::spec::Spec;
use crate::spec::choices::Show;
use crate::spec::entries::Entries;
use crate::spec::window::Window;

/// Lists the views in the order of their buttons, each with the value of `layout` that asks for it.
/// Between those without one, the slice decides.
macro_rules! views {
    ($($name:ident $(= $layout:literal)?,)+) => {
        pub(crate) static ALL: &[&View] = &[$(&$name::VIEW),+];
        pub(crate) const LAYOUT_WORDS: &[&str] = &["auto", $($($layout,)?)+];
        static LAYOUTS: &[Option<&str>] = &[$({ let words: &[&str] = &[$($layout)?]; words.first().copied() }),+];
    };
}

views! {
    flat,
    solid,
    level,
    layers = "layers",
    stones = "piles",
    game_chart = "game",
    profile = "profile",
    graph = "graph",
    rounds = "rounds",
}

#[allow(clippy::struct_excessive_bools, reason = "each is a separate trait of a view")]
pub(crate) struct View {
    /// The phrase on its button.
    pub label: &'static str,
    pub subject: Subject,
    pub body: Body,
    /// The sentence of the text alternative that says what is drawn.
    pub describe: fn(&Figure) -> String,
    /// One sentence that says what to notice. It must be true of the figure at hand.
    pub notice: fn(&Figure) -> Option<String>,
    /// What pointing at the move to a position shows, for those who cannot see it.
    pub describe_move: fn(&Spec, &Play, &[BigUint]) -> Option<String>,
    /// Refuses a spec that it cannot show.
    pub check: fn(&Spec) -> Result<()>,
    /// Whether it is offered for a game.
    pub suits: fn(&Rules) -> bool,
    /// Whether zooming moves a camera, and not the slice.
    pub has_camera: bool,
    /// The slice through a position that its button opens, and the positions that it shows of it.
    pub opening: fn(&[BigUint]) -> Window,
    pub opens_on: Show,
    /// The slice of a spec that gives none, from its position and its number of piles.
    pub default_window: fn(Option<&[BigUint]>, usize) -> Window,
    /// The most steps that zooming out gives a range.
    pub longest_range: u32,
    /// How many positions of optimal play it can show, if that is not just as many as cross the slice.
    pub line_length: Option<usize>,
    /// Whether the line of play stands by it as a strip. A view that draws the game itself goes without.
    pub has_strip: bool,
    /// Whether it shows a support, so that the panel need not name another.
    pub has_support: bool,
    /// Whether moves are made by picking piles in the picture.
    pub has_piles: bool,
}

/// What a view is a picture of. That decides its title, its controls and its CSV.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Subject {
    Slice,
    /// The position, and the game through it.
    Game,
    /// Every position that can be reached from where the game began.
    Graph,
}

pub(crate) enum Body {
    /// It gets colours, marks, walls, the line of play, a legend and picking from `cells`.
    Cells(Cells),
    Drawing(Drawing),
}

pub(crate) struct Cells {
    /// Whether it is the view of a slice with so many ranges, and with a total or without.
    pub suits: fn(usize, bool) -> bool,
    pub most_ranges: usize,
    pub is_layered: bool,
    pub can_split: bool,
    /// Turns a spec of the critical positions their best side forward, given one of them.
    pub face_critical: fn(&mut Entries, &[BigUint]),
    /// The plot at the top of a room, and the height that it takes.
    pub place: fn(&Figure, Rect, Medium) -> Placed,
}

pub(crate) type Placed = (Box<dyn Plot>, f32);

/// Any other picture. It stands over its legend.
pub(crate) struct Drawing {
    pub legend: fn(&Figure, Theme, Destination) -> Vec<Vec<Entry>>,
    /// How much of a room's height it takes.
    pub height: fn(&Figure, Rect) -> f32,
    pub draw: fn(&mut Scene, &Figure, Rect) -> Drawn,
}

pub(crate) struct Drawn {
    pub hits: Box<dyn Hits>,
    /// The column of each pile that can be picked.
    pub piles: Vec<Rect>,
    pub marked: Marked,
}

impl View {
    /// A view with the usual answer to everything else.
    const fn new(label: &'static str, subject: Subject, describe: fn(&Figure) -> String, body: Body) -> Self {
        Self {
            label,
            subject,
            body,
            describe,
            notice: |_| None,
            describe_move: |_, _, _| None,
            check: |_| Ok(()),
            suits: |_| true,
            has_camera: false,
            opening: |position| Window::around(position, 2, 16),
            opens_on: Show::All,
            default_window: Window::usual,
            longest_range: u32::MAX,
            line_length: None,
            has_strip: true,
            has_piles: false,
            has_support: false,
        }
    }

    pub(crate) fn of_layout(word: &str) -> Option<&'static Self> {
        LAYOUTS.iter().position(|layout| *layout == Some(word)).map(|index| ALL[index])
    }

    pub(crate) fn layout(&self) -> Option<&'static str> {
        LAYOUTS[ALL.iter().position(|view| *view == self)?]
    }

    /// The view of cells for a slice with so many ranges.
    pub(crate) fn suiting(ranges: usize, has_total: bool) -> &'static Self {
        let suits = |view: &&&Self| view.cells().is_some_and(|cells| (cells.suits)(ranges, has_total));
        ALL.iter().find(suits).expect("every slice has a view")
    }

    /// The view of a position whose answers are hidden.
    pub(crate) fn without_answers() -> &'static Self {
        &stones::VIEW
    }

    /// The view of three free piles, and of the critical positions of NIM(4,3).
    pub(crate) fn in_space() -> &'static Self {
        &solid::VIEW
    }

    pub(crate) fn cells(&self) -> Option<&Cells> {
        if let Body::Cells(cells) = &self.body { Some(cells) } else { None }
    }

    pub(crate) fn has_cells(&self) -> bool {
        self.cells().is_some()
    }

    pub(crate) fn can_reveal(&self) -> bool {
        self.has_cells() || self.subject == Subject::Graph
    }

    pub(crate) fn is_layered(&self) -> bool {
        self.cells().is_some_and(|cells| cells.is_layered)
    }
}

impl PartialEq for View {
    fn eq(&self, other: &Self) -> bool {
        self.label == other.label
    }
}
