//! Compounds against a direct search of the combined game.

use std::collections::HashMap;

use fastrand::Rng;
use slow_nim::{Component, CompoundKind, Outcome, analyze_compound};

use crate::oracle::{Oracle, recurrence};
use crate::{big, misere_nim, nim, small};

type State = Vec<Vec<u32>>;

struct Search {
    kind: CompoundKind,
    parts: Vec<Oracle>,
    known: HashMap<State, (u32, u32)>,
}

impl Search {
    fn options(&self, state: &State) -> Vec<State> {
        let with_move_in = |index: usize, from: &State| -> Vec<State> {
            let replaced = |option| [&from[..index], &[option], &from[index + 1..]].concat();
            self.parts[index].options(&from[index]).into_iter().map(replaced).collect()
        };
        let indices = 0..state.len();
        match self.kind {
            CompoundKind::Disjunctive => indices.flat_map(|index| with_move_in(index, state)).collect(),
            CompoundKind::Conjunctive => indices.fold(vec![state.clone()], |states, index| {
                states.iter().flat_map(|from| with_move_in(index, from)).collect()
            }),
        }
    }

    /// The Grundy value of a disjunctive compound, or the remoteness of a conjunctive one.
    fn measure(&mut self, state: &State) -> u32 {
        let (remoteness, grundy) = self.value(state);
        if self.kind == CompoundKind::Disjunctive { grundy } else { remoteness }
    }

    fn value(&mut self, state: &State) -> (u32, u32) {
        if let Some(&value) = self.known.get(state) {
            return value;
        }
        let options: Vec<_> = self.options(state).iter().map(|option| self.value(option)).collect();
        *self.known.entry(state.clone()).or_insert(recurrence(&options))
    }
}

#[test]
fn compounds_of_different_games_match_a_direct_search() {
    let mut rng = Rng::with_seed(7);
    for kind in [CompoundKind::Disjunctive, CompoundKind::Conjunctive].repeat(200) {
        let (mut parts, mut state, mut components) = (Vec::new(), State::new(), Vec::new());
        for _ in 0..rng.usize(1..=3) {
            let n = rng.usize(2..=3);
            let random = if rng.bool() { Oracle::random_list } else { Oracle::random_hypergraph };
            let part = random(&mut rng, n, false);
            let x: Vec<u32> = (0..n).map(|_| rng.u32(0..=3)).collect();
            components.push(Component { game: part.game(), piles: big(&x) });
            parts.push(part);
            state.push(x);
        }
        let analysis = analyze_compound(kind, &mut components).unwrap();
        let mut search = Search { kind, parts, known: HashMap::new() };
        let is_lost = search.value(&state).0.is_multiple_of(2);
        let value = search.measure(&state);
        assert_eq!((analysis.value, analysis.outcome == Outcome::P), (value.into(), is_lost), "{state:?}");
        for ((part, x), value) in search.parts.iter_mut().zip(&state).zip(small(&analysis.values)) {
            let (remoteness, grundy) = part.value(x);
            assert_eq!(value, if kind == CompoundKind::Disjunctive { grundy } else { remoteness });
        }

        let options = search.options(&state);
        assert_eq!(analysis.best_move.is_none(), options.is_empty(), "{state:?}");
        let Some(best) = analysis.best_move else { continue };
        let best: State = best.iter().map(|piles| small(piles)).collect();
        assert!(options.contains(&best), "{state:?}");
        match kind {
            CompoundKind::Disjunctive => assert_eq!(search.measure(&best) == 0, !is_lost, "{state:?}"),
            CompoundKind::Conjunctive => assert_eq!(search.measure(&best) + 1, value, "{state:?}"),
        }
    }
}

#[test]
fn a_bad_component_is_named() {
    let refusal = |second| {
        let mut components = [nim(3, 2), second].map(|game| Component { game, piles: big(&[1, 2, 3]) });
        analyze_compound(CompoundKind::Conjunctive, &mut components).unwrap_err().to_string()
    };
    assert!(refusal(misere_nim(3, 2)).starts_with("part 2 is misère NIM(3,2)"));
    assert!(refusal(nim(4, 2)).starts_with("part 2: NIM(4,2) needs a position with 4 piles"));
    assert!(analyze_compound(CompoundKind::Disjunctive, &mut []).is_err());
}
