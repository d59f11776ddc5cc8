//! Whole slices against their definitions, a position at a time.

use num_bigint::BigUint;

use crate::game::Game;
use crate::spec::filter::Show;
use crate::testing::{figure, try_spec};

fn random_spec(random: &mut fastrand::Rng) -> String {
    let (piles, is_level) = (random.usize(3..=7), random.u8(..4) == 0);
    let (base, step) = ([0, 0, 4090, 1 << 19, 1 << 40][random.usize(..5)], random.u64(1..=3));
    let mut is_free: Vec<bool> = (0..piles).map(|pile| pile < 2).collect();
    is_free[2] = is_level || random.bool();
    random.shuffle(&mut is_free);
    let starts: Vec<u64> = (0..piles).map(|_| base + random.u64(..9)).collect();
    let span = |(&start, &is_free): (&u64, &bool)| {
        if is_free { format!("{start}..{} by {step}", start + 10 * step) } else { start.to_string() }
    };
    let spans: Vec<String> = starts.iter().zip(&is_free).map(span).collect();
    let parity: Vec<&str> =
        (0..piles).map(|_| ["odd", "even", "any", "any", "any", "any"][random.usize(..6)]).collect();
    let (total, typical) = (starts.iter().sum::<u64>() + 9 * step, base * piles as u64 / (piles as u64 - 1));
    let mut keys = vec![format!("slice={}", spans.join(", "))];
    keys.extend(is_level.then(|| format!("total={total}")));
    let filters = [
        format!("show={}", ["P", "N", "critical"][random.usize(..3)]),
        format!("m={}..{}", typical + random.u64(..8), typical + random.u64(8..14)),
        format!("subgame={}", random.usize(..piles - 1)),
        format!("parity={}", parity.join(", ")),
        "sorted=true".into(),
        "color=subgame".into(),
    ];
    keys.extend(filters.into_iter().filter(|_| random.u8(..3) == 0));
    keys.join("&")
}

#[test]
fn every_cell_has_its_value_and_is_shown_as_the_filters_say() {
    let (mut random, mut shown_by_filters) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..400 {
        let text = random_spec(&mut random);
        let (spec, figure) = (try_spec(&text).unwrap(), figure(&text));
        let (slice, filter, mut game) = (figure.expect_slice(), &spec.filter, Game::new(spec.rules.clone()));
        for index in (0..slice.grid.len()).filter(|&index| slice.cell(index).is_present()) {
            let (piles, cell) = (slice.position(index), slice.cell(index));
            let value = game.solve(&piles, false).unwrap().value_big(&piles);
            assert_eq!(
                (&slice.remoteness(index), cell.is_critical()),
                (&value.remoteness, value.critical),
                "{text}"
            );
            let subgame = usize::try_from(piles.iter().sum::<BigUint>() % (piles.len() - 1)).unwrap();
            let is_wanted = match filter.show {
                Show::P => !value.remoteness.bit(0),
                Show::N => value.remoteness.bit(0),
                Show::Critical => value.critical,
                Show::All | Show::Optimal | Show::Staircase | Show::Line => true,
            };
            let passes = is_wanted
                && filter.remoteness.as_ref().is_none_or(|m| {
                    m.low <= value.remoteness && m.high.iter().all(|high| value.remoteness <= *high)
                })
                && filter.subgame.is_none_or(|wanted| wanted == subgame)
                && filter.odd.iter().zip(&piles).all(|(odd, pile)| odd.is_none_or(|odd| odd == pile.bit(0)))
                && (!filter.sorted || piles.is_sorted());
            assert_eq!(cell.is_shown(), passes, "{piles:?} in {text}");
            assert!(slice.classes.get(index).is_none_or(|&class| usize::from(class) == subgame), "{text}");
        }
        assert_eq!(slice.shown, slice.shown_cells().count(), "{text}");
        shown_by_filters += if filter.sorted { slice.shown } else { 0 };
    }
    assert!(shown_by_filters > 100);
}
