//! What a change of view keeps.
//!
//! The *game* is the rules, the position, the moves and the opponent. No change of view touches it.
//! The *picture* is the rest of what the buttons set. Each view, and each way of showing it, comes back as
//! it was left, so a change and its reverse restore the picture.

use super::Spec;
use super::choices::Show;
use super::edit::opening;
use super::entries::Entries;
use super::filter::RemotenessRange;
use super::keys::Key;
use crate::error::Result;
use crate::picture::views::View;

/// How a slice is seen. The staircase has its own.
const SIGHT: [Key; 2] = [Key::Camera, Key::Cut];
const SHOWN: [Key; 2] = [Key::Show, Key::M];
/// What the figure of the bare critical positions sets aside.
const PATTERNS: [Key; 6] = [Key::Parity, Key::Subgame, Key::Sorted, Key::Split, Key::Guides, Key::Reveal];

/// The specs that earlier changes of view left, the latest last.
pub(crate) type Left<'a> = &'a [Entries];

impl Spec {
    /// Those that are of this game, the latest first.
    fn earlier(&self, left: Left) -> impl Iterator<Item = Self> {
        let specs = left.iter().rev().filter_map(|entries| Self::parse(entries.clone()).ok());
        specs.filter(|spec| spec.rules.piles() == self.rules.piles())
    }

    fn is_bare(&self) -> bool {
        self.filter.critical_m().is_some()
    }

    /// A flat view that opens afresh has at most so many `cells` a side.
    pub(crate) fn change_view(&self, view: &'static View, left: Left, cells: u32) -> Entries {
        if view == self.view() {
            return self.entries.clone();
        }
        let last = self.earlier(left).next();
        // What the reader chose to show goes along. What a view merely opened on does not.
        let is_show_chosen = last.as_ref().is_some_and(|last| {
            last.view() == self.view()
                || (last.is_staircase() && self.is_bare())
                || (last.filter.show == self.filter.show && self.filter.show != Show::All)
        });
        let is_reverse = last.is_some_and(|last| last.view() == view);
        let carries_show = is_show_chosen && self.view().has_cells() && self.can_carry_show_to(view);
        // Only their own switch leads between the staircase and its corners alone.
        let is_switched = |spec: &Self| {
            spec.is_bare() != self.is_bare() && (carries_show || spec.is_staircase() || self.is_staircase())
        };
        let is_alike = |spec: &Self| spec.view() == view && !is_switched(spec);
        let restored =
            self.earlier(left).find(is_alike).and_then(|spec| self.with_picture_of(&spec, is_reverse));
        match restored {
            Some(spec) if carries_show && self.is_bare() && spec.filter != self.filter => {
                self.frame_critical(Some(view))
            }
            Some(spec) if carries_show => {
                let mut entries = spec.showing(self.filter.show, left);
                entries.copy(&[Key::M], &self.entries);
                entries
            }
            Some(spec) => spec.entries,
            None => Self::narrowed(self.open_view(view, is_show_chosen), cells),
        }
    }

    /// All, P, the game's line or the staircase. The slice stays.
    pub(crate) fn change_show(&self, show: Show, left: Left) -> Result<Entries> {
        if show == Show::Staircase && self.is_staircase() {
            return Ok(self.entries.clone());
        }
        let is_usual = |spec: &Self| [View::suiting(2, false), View::in_space()].contains(&spec.view());
        let last = self.earlier(left).next();
        let is_reverse =
            last.as_ref().is_some_and(|last| last.filter.show == show && self.filter.show != show);
        // The bare critical positions have a window of their own, and the staircase is in 2D or 3D.
        let host = if is_reverse && show == Show::Staircase && (self.is_bare() || !is_usual(self)) {
            last.clone()
        } else if self.is_bare() {
            self.earlier(left).find(|spec| !spec.is_bare() && spec.view().has_cells())
        } else if show == Show::Staircase && !is_usual(self) {
            self.earlier(left).find(|spec| !spec.is_bare() && is_usual(spec))
        } else {
            last.clone().filter(|last| {
                is_reverse && self.is_staircase() && last.view().has_cells() && !is_usual(last)
            })
        };
        let spec = match host.and_then(|host| self.with_picture_of(&host, is_reverse)) {
            Some(spec) => spec,
            None if self.is_critical_pyramid() || (show == Show::Staircase && !is_usual(self)) => {
                self.afresh(show)?
            }
            None => self.clone(),
        };
        let mut entries = spec.showing(show, left);
        if let Some(before) =
            last.filter(|_| is_reverse).or((spec.filter.show == show && spec.is_staircase()).then_some(spec))
        {
            entries.copy(&[Key::M], &before.entries);
        }
        Ok(entries)
    }

    /// Another m for the staircase, or for the bare critical positions. With `own`, which is the
    /// position's remoteness, a staircase follows the game again.
    pub(crate) fn change_m(&self, m: &str, own: Option<&str>) -> Result<Entries> {
        if !self.is_staircase() {
            return self.show_critical(Some(m));
        }
        let mut entries = self.entries.clone();
        entries.set(Key::M, if Some(m.trim()) == own { "" } else { m });
        entries.read(Key::M, RemotenessRange::parse)?;
        Ok(entries)
    }

    /// In the same window. Going to or from the staircase, the camera turns.
    fn showing(&self, show: Show, left: Left) -> Entries {
        // Written out, since a spec without a slice gets one that suits what it shows.
        let (mut entries, is_staircase) = (self.with_window(self.window.clone()), show == Show::Staircase);
        entries.remove(&SHOWN);
        if show != Show::All {
            entries.choose(Key::Show, show);
        }
        if is_staircase != self.is_staircase() {
            let turned = [&SIGHT[..], &[Key::Reveal]].concat();
            match self.earlier(left).find(|spec| {
                spec.view() == self.view() && spec.is_staircase() == is_staircase && !spec.is_bare()
            }) {
                Some(spec) => entries.copy(&turned, &spec.entries),
                None => entries.remove(&turned),
            }
        }
        if is_staircase && !self.shows_answers() {
            entries.remove(&[Key::Hints]);
        }
        entries
    }

    /// A window round the position, where no earlier one will serve.
    fn afresh(&self, show: Show) -> Result<Self> {
        let is_solid = show != Show::All && (View::in_space().suits)(&self.rules);
        let view = if is_solid { View::in_space() } else { View::suiting(2, false) };
        let anchor = self.position.clone().unwrap_or_else(|| opening(self.rules.piles()));
        Self::parse(self.view_through(view, &anchor))
    }

    /// This game in an earlier picture, if that can show it.
    fn with_picture_of(&self, earlier: &Self, is_reverse: bool) -> Option<Self> {
        let view = earlier.view();
        let mut entries = self.with_view(view, earlier.window.clone());
        entries.copy(&[SIGHT, SHOWN].concat(), &earlier.entries);
        entries.copy(&self.set_aside(earlier), &earlier.entries);
        if view.has_cells() {
            entries.copy(&[Key::Layout], &earlier.entries);
        }
        // A view may have shown the answers, or taken a position, only because it needs them.
        if is_reverse && !earlier.shows_answers() {
            entries.copy(&[Key::Hints, Key::Layout], &earlier.entries);
        }
        let is_unplayed = self.moves.is_empty() && self.ahead.is_empty();
        if is_reverse && earlier.position.is_none() && is_unplayed && self.position == Some(earlier.anchor())
        {
            entries.remove(&[Key::Position]);
        }
        let spec = Self::parse(entries).ok()?;
        let spec = match &spec.position {
            Some(position) if earlier.position.as_ref() != Some(position) && !spec.is_bare() => {
                // Another game may need another pile to be the fixed one.
                let fresh = (view.opening)(position);
                let is_stale =
                    spec.start() != earlier.start() && fresh.free_piles() != spec.window.free_piles();
                Self::parse(if is_stale { spec.with_window(fresh) } else { spec.following_position() })
                    .ok()?
            }
            _ => spec,
        };
        (spec.view() == view).then_some(spec)
    }

    /// The keys that this picture could not keep from an earlier one, or that one cannot take from this.
    fn set_aside(&self, earlier: &Self) -> Vec<Key> {
        if self.is_bare() || earlier.is_bare() {
            return PATTERNS.to_vec();
        }
        let cannot_split = self.view().cells().is_some_and(|cells| !cells.can_split);
        let cannot_reveal = !self.view().can_reveal() || self.is_staircase();
        [cannot_split.then_some(Key::Split), cannot_reveal.then_some(Key::Reveal)]
            .into_iter()
            .flatten()
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::Figure;
    use crate::random::Random;
    use crate::testing::{spec, written};

    /// A reader at the toolbar.
    struct Reader {
        spec: Spec,
        left: Vec<Entries>,
    }

    #[derive(Clone, Copy)]
    enum Button {
        View(&'static View),
        Show(Show),
    }

    impl Reader {
        fn at(text: &str) -> Self {
            Self { spec: spec(text), left: Vec::new() }
        }

        fn press(&mut self, button: Button) -> &mut Self {
            let entries = match button {
                Button::View(view) => self.spec.change_view(view, &self.left, 100),
                Button::Show(Show::Critical) => self.spec.show_critical(None).unwrap(),
                Button::Show(show) => self.spec.change_show(show, &self.left).unwrap(),
            };
            if entries != self.spec.entries {
                self.left.push(self.spec.entries.clone());
                self.spec = Spec::parse(entries).unwrap();
            }
            self
        }

        /// A button that the toolbar offers now, and the one that leads back.
        fn choose(&self, random: &mut Random) -> (Button, Button) {
            let (view, show) = (self.spec.view(), self.spec.filter.show);
            let mut shows = vec![Show::All, Show::P, Show::Staircase];
            shows.extend((view == View::in_space()).then_some(Show::Line));
            shows.extend(self.spec.is_staircase().then_some(Show::Critical));
            if view.has_cells() && random.below(2) == 0 {
                return (Button::Show(shows[random.below(shows.len() as u64) as usize]), Button::Show(show));
            }
            let views: Vec<_> = self.spec.views().collect();
            (Button::View(views[random.below(views.len() as u64) as usize].1), Button::View(view))
        }

        fn picture(&self) -> String {
            let Spec { window, camera, cut, split, filter, .. } = &self.spec;
            let (spans, cut) =
                (crate::text::print_spans(&window.spans), self.spec.grid().unwrap().cut_away(cut));
            let (show, m) = (filter.show as u8, self.spec.entries.get(Key::M));
            format!(
                "{} {spans} {:?} {} {cut:?} {split} {show} {m:?}",
                self.spec.view().label,
                window.total,
                camera.print()
            )
        }
    }

    const STARTS: [&str; 5] = [
        "slice=0..10, 0..10, 4&position=5 7 4&moves=1 2, 1 2&ahead=1 3&opponent=computer",
        "slice=0..9, 0..9, 0..9&position=3 5 5&show=P&camera=10, 40, 2&cut=x1>6",
        "slice=0..8, 0..8, 5, 4&position=3 5 5 4&moves=1 2 3&split=2",
        "position=2 3 3 4&k=2&misere&layout=graph",
        "position=4 4 5&edges=1 2, 2 3&show=staircase&m=4",
    ];

    #[test]
    fn the_game_survives_every_change_and_its_reverse_restores_the_picture() {
        for (seed, start) in (0..150).zip(STARTS.iter().cycle()) {
            let (mut reader, mut random, first) = (Reader::at(start), Random::new(seed), spec(start));
            for _ in 0..8 {
                let ((there, back), before) = (reader.choose(&mut random), reader.picture());
                let from = written(&reader.spec.entries);
                let now = &reader.press(there).spec;
                let case = format!("seed {seed}: {from} to {}", written(&now.entries));
                assert!(now.rules == first.rules && now.opponent == first.opponent, "{case}");
                assert_eq!(
                    (&now.position, &now.moves, &now.ahead),
                    (&first.position, &first.moves, &first.ahead),
                    "{case}"
                );
                assert!(Figure::compute(now.clone()).is_ok(), "{case}");
                // The corners alone are a switch of the staircase, and no button of their own.
                let has_way_back =
                    !matches!(back, Button::Show(Show::Critical)) || reader.spec.is_staircase();
                if has_way_back && reader.picture() != before && random.below(2) == 0 {
                    assert_eq!(reader.press(back).picture(), before, "{case}");
                }
            }
        }
    }

    #[test]
    fn the_staircase_keeps_the_box_and_has_its_own_camera() {
        let mut reader = Reader::at(STARTS[1]);
        let stairs = written(&reader.press(Button::Show(Show::Staircase)).spec.entries);
        assert_eq!(stairs, "slice=0..9, 0..9, 0..9&show=staircase&position=3 5 5");
        let stepped = reader.spec.change_m("7", Some("6")).unwrap();
        assert_eq!(written(&stepped), "slice=0..9, 0..9, 0..9&show=staircase&m=7&position=3 5 5");
        // At the position's own remoteness it follows the game again.
        assert_eq!(written(&Spec::parse(stepped).unwrap().change_m("6", Some("6")).unwrap()), stairs);
    }

    #[test]
    fn a_view_that_comes_back_has_followed_the_game() {
        let mut reader = Reader::at("slice=0..6, 0..6, 5&position=3 5 5");
        let played = reader.press(Button::View(View::in_space())).spec.play(&[vec![0, 2]]).unwrap();
        reader.spec = Spec::parse(played).unwrap();
        let flat = written(&reader.press(Button::View(View::suiting(2, false))).spec.entries);
        assert_eq!(flat, "slice=0..6, 0..6, 4&position=2 5 4&moves=1 3");
    }
}
