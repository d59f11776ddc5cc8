use slow_nim_kernels::find::{Answer, REACH, Slope, Test};

use super::draft::Draft;
use super::tree::{Question, Tree};
use super::vocabulary::Vocabulary;
use super::*;
use crate::error::ErrorKind;
use crate::game::MoveSet;
use crate::research::formula::{Formula, FormulaCheck};
use crate::text::parse_edges;

fn nim(piles: usize, k: usize, misere: bool) -> Rules {
    Rules::new(piles, MoveSet::Sizes(vec![k]), misere).unwrap()
}

fn graph(piles: usize, edges: &str) -> Rules {
    Rules::new(piles, MoveSet::Edges(parse_edges(edges).unwrap()), false).unwrap()
}

fn finish(search: &mut Search) -> Finding {
    let mut fraction = 0.0;
    loop {
        if let Some(finding) = search.advance().unwrap() {
            return finding;
        }
        assert!((fraction..1.0).contains(&search.fraction()));
        fraction = search.fraction();
    }
}

fn find(rules: &Rules, of: Sought, max: Option<u32>) -> Finding {
    finish(&mut Search::new(rules.clone(), of, max).unwrap())
}

fn errors(text: &str, rules: &Rules, max: u32) -> u64 {
    FormulaCheck::new(Formula::parse(text, rules).unwrap(), rules.clone(), max).unwrap().run().unwrap().errors
}

/// Comparisons, parities, and members of sets.
fn tests_in(formula: &str) -> usize {
    let sets = formula.split('{').skip(1).map(|rest| rest.split('}').next().unwrap().split(',').count());
    let signs = [" <", " >", " == ", " != ", "odd(", "even("].map(|sign| formula.matches(sign).count());
    sets.chain(signs).sum()
}

#[test]
fn a_formula_is_as_short_as_a_paper_would_print() {
    for (rules, most) in [
        (nim(3, 2, false), 2),
        (nim(4, 2, false), 6),
        (nim(4, 3, false), 4),
        (graph(3, "1 2, 2 3"), 1),
        (graph(4, "1 2, 2 3, 3 4, 4 1"), 1),
    ] {
        let formula = find(&rules, Sought::Outcome, None).formula().unwrap();
        assert!((1..=most).contains(&tests_in(&formula)), "{formula}");
    }
}

#[test]
fn a_formula_for_any_value_holds_beyond_the_box_that_was_checked() {
    let one_or_two = Rules::new(3, MoveSet::Sizes(vec![1, 2]), true).unwrap();
    let games = [nim(1, 1, false), nim(3, 3, true), nim(3, 2, true), nim(4, 2, false), nim(4, 3, false)];
    for rules in games.into_iter().chain([graph(3, "1 2, 2 3"), one_or_two]) {
        for of in [Sought::Outcome, Sought::Remoteness, Sought::Grundy] {
            let finding = find(&rules, of, None);
            assert!(finding.checked.max > finding.learned.max);
            let formula = finding.formula().unwrap_or_else(|| panic!("{rules}, {of:?}"));
            assert_eq!(formula.contains(&format!("{} == ", of.name())), of != Sought::Outcome, "{formula}");
            assert_eq!(errors(&formula, &rules, finding.checked.max + 5), 0, "{rules}: {formula}");
        }
    }
}

#[test]
fn a_subgame_that_resists_leaves_a_true_claim_about_the_rest() {
    let rules = nim(5, 3, false);
    let finding = find(&rules, Sought::Outcome, Some(3));
    assert_eq!((finding.formula(), finding.partial_claim()), (None, None));
    assert_eq!(finding.draft.resisting, ["true"]);

    let vocabulary = Vocabulary::new(&nim(2, 2, false), Sought::Remoteness);
    let slope = Slope { term: Vocabulary::parity(0).feature.term, divisor: 1 };
    let [even, odd] = [0, 1].map(|subgame| Some(vocabulary.is_in_subgame(subgame)));
    for (offset, is_right) in [(0, true), (1, false)] {
        let draft = Draft::new(&vocabulary, &[(even, Tree::Leaf(Answer { slope, offset }))], &[odd]);
        assert_eq!(draft.resisting, ["odd(total)"]);
        assert_eq!(errors(&draft.text.unwrap(), &nim(2, 2, false), 9) == 0, is_right);
    }
}

#[test]
fn a_search_goes_on_from_a_position_where_its_formula_fails() {
    let rules = nim(3, 2, true);
    assert_eq!(find(&rules, Sought::Outcome, Some(1)).formula(), None);
    // In a box this small the formula is checked on too little to be right.
    let mut search = Search::over(rules.clone(), Sought::Outcome, vec![PileBox::new(&rules, 2).unwrap(); 2]);
    let mut formula = finish(&mut search).formula().unwrap();
    assert!(errors(&formula, &rules, 30) > 0);
    for _ in 0..20 {
        let check = FormulaCheck::new(Formula::parse(&formula, &rules).unwrap(), rules.clone(), 30);
        let Some(wrong) = check.unwrap().run().unwrap().smallest else { return };
        search.learn_from(&wrong.piles.into_iter().rev().map(BigUint::from).collect::<Vec<_>>()).unwrap();
        formula = finish(&mut search).formula().unwrap();
    }
    panic!("{formula}");
}

fn random_tree(random: &mut fastrand::Rng, vocabulary: &Vocabulary, depth: u32) -> Tree {
    if depth == 0 || random.u8(..5) == 0 {
        let slopes =
            if vocabulary.of == Sought::Remoteness { vocabulary.slopes() } else { vec![Slope::FLAT] };
        return Tree::Leaf(Answer { slope: *random.choice(&slopes).unwrap(), offset: random.i32(0..2) });
    }
    let features = if random.bool() { &vocabulary.basics } else { &vocabulary.candidates };
    let feature = *random.choice(features).unwrap();
    let constant = if feature.modulus == 0 { random.i32(-2..4) } else { random.i32(0..feature.modulus) };
    let test = Test { code: (REACH + constant) as u8, is_equality: feature.modulus > 0 || random.bool() };
    let branches = [0, 1].map(|_| random_tree(random, vocabulary, depth - 1));
    Tree::fork(Question { feature, test }, branches)
}

#[test]
fn the_text_and_the_cases_of_any_tree_say_what_it_does() {
    let mut random = fastrand::Rng::with_seed(12);
    for rules in [nim(3, 2, false), nim(4, 3, false), graph(3, "1 2, 2 3")] {
        for of in [Sought::Outcome, Sought::Grundy, Sought::Remoteness].repeat(25) {
            let vocabulary = Vocabulary::new(&rules, of);
            let tree = random_tree(&mut random, &vocabulary, 5);
            let Draft { text, walls, cases, .. } = Draft::new(&vocabulary, &[(None, tree.clone())], &[]);
            let names = walls.iter().map(|(name, form)| format!("let {name} = {form};"));
            let rows = cases.iter().map(|case| {
                let value = case.value.clone().unwrap_or_else(|| format!("[{}]", case.p_if.join(" or ")));
                format!("[{}] * ({value}) + ", case.when.join(" or "))
            });
            let table = names.chain(rows).collect::<Vec<_>>().concat();
            for _ in 0..8 {
                let mut position: Vec<u64> = (0..rules.piles()).map(|_| random.u64(..7)).collect();
                if rules.is_symmetric() {
                    position.sort_unstable();
                }
                let fits = |&value: &i32| tree.fits(&vocabulary.point(solved::padded(&position), value));
                let value = (-99..99).find(fits).unwrap();
                let text = text.clone().unwrap().replace(of.name(), &format!("({value})"));
                let says =
                    |text: &str| Formula::parse(text, &rules).unwrap().claims_p_small(&position).unwrap();
                assert_eq!(says(&text), of != Sought::Outcome || value == 1, "{text} at {position:?}");
                assert!(says(&format!("{table}0 == {value}")), "{table} at {position:?}");
            }
        }
    }
}

#[test]
fn a_search_past_a_limit_is_refused_at_once() {
    let kind = |rules, of, max| Search::new(rules, of, max).err().map(|error| error.kind());
    assert_eq!(kind(nim(9, 2, false), Sought::Outcome, None), Some(ErrorKind::Limit));
    assert_eq!(kind(nim(4, 2, false), Sought::Outcome, Some(u32::MAX)), Some(ErrorKind::Limit));
    assert_eq!(kind(nim(1, 1, false), Sought::Remoteness, Some(4001)), Some(ErrorKind::Limit));
}
