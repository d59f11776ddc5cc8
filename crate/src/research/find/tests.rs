use super::*;
use crate::error::ErrorKind;
use crate::game::MoveSet;
use crate::research::formula::{Formula, FormulaCheck};

fn nim(piles: usize, k: usize, misere: bool) -> Rules {
    Rules::new(piles, MoveSet::Sizes(vec![k]), misere).unwrap()
}

fn find(rules: &Rules, start: Start) -> Finding {
    let mut search = Search::new(rules.clone(), start).unwrap();
    let mut fraction = 0.0;
    loop {
        if let Some(finding) = search.advance().unwrap() {
            return finding;
        }
        assert!((fraction..1.0).contains(&search.fraction()));
        fraction = search.fraction();
    }
}

fn up_to(max: u32) -> Start {
    Start { max: Some(max), ..Start::default() }
}

fn errors(text: &str, rules: &Rules, max: u32) -> u64 {
    FormulaCheck::new(Formula::parse(text, rules).unwrap(), rules.clone(), max).unwrap().run().unwrap().errors
}

#[test]
fn a_formula_holds_beyond_the_box_that_was_checked() {
    let path = Rules::new(3, MoveSet::Edges(vec![vec![1, 2], vec![2, 3]]), false).unwrap();
    let one_or_two = Rules::new(3, MoveSet::Sizes(vec![1, 2]), true).unwrap();
    for rules in [nim(1, 1, false), nim(3, 3, true), nim(3, 2, true), nim(4, 2, false), path, one_or_two] {
        let finding = find(&rules, Start::default());
        assert!(finding.checked.max > finding.learned.max);
        let formula = finding.formula().unwrap_or_else(|| panic!("{rules}"));
        assert_eq!(errors(&formula, &rules, finding.checked.max + 9), 0, "{rules}");
    }
}

#[test]
fn nim_4_3_needs_only_its_two_walls() {
    let finding = find(&nim(4, 3, false), Start::default());
    let walls = Formula::parse(&finding.formula().unwrap(), &finding.rules).unwrap().walls();
    let mut planes: Vec<_> = walls.into_iter().map(|wall| wall.coefficients).collect();
    planes.sort();
    assert_eq!(planes, [[1, 1, -1, 0], [1, 1, 1, -2]]);
    assert!(finding.draft.cases.len() <= 8);
}

#[test]
fn too_little_data_leaves_classes_that_resist_and_a_true_claim_about_the_rest() {
    let rules = nim(4, 3, false);
    let finding = find(&rules, up_to(4));
    assert_eq!(finding.formula(), None);
    assert_eq!(errors(&finding.partial_claim().unwrap(), &rules, finding.checked.max), 0);
    assert!(errors(&finding.draft.formula(&[]), &rules, finding.checked.max) > 0);
    assert!(find(&rules, Start { may_grow: true, ..up_to(4) }).formula().is_some());
}

#[test]
fn hints_are_learned_from() {
    let rules = nim(3, 2, false);
    assert_eq!(find(&rules, up_to(1)).formula(), None);
    let hints = vec![vec![7, 8, 15], vec![20, 25, 30], vec![5, 9, 40]];
    assert!(find(&rules, Start { hints, ..up_to(1) }).formula().is_some());
}

#[test]
fn any_set_of_classes_is_described_exactly() {
    let mut random = fastrand::Rng::with_seed(12);
    for rules in [nim(4, 3, false), nim(5, 2, false), nim(5, 4, false), nim(3, 1, false)] {
        let classes = classes::Classes::new(&rules);
        let members: Vec<usize> =
            (0..classes.count()).filter(|&class| classes.exists(class) && random.bool()).collect();
        let pace = Pace::default();
        let mut steps = std::pin::pin!(classes.describe(&members, &pace));
        let conditions = loop {
            if let Poll::Ready(conditions) = steps.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                break conditions;
            }
        };
        let formula = Formula::parse(&conditions.join(" or "), &rules).unwrap();
        let (cube, mut position) = (Cube::new(&rules, 9).unwrap(), vec![0; rules.piles()]);
        while cube.step(&mut position) {
            let class =
                classes.of(&std::array::from_fn(|pile| position.get(pile).map_or(0, |&size| size as i32)));
            assert_eq!(formula.claims_p_small(&position), Ok(members.contains(&class)), "{position:?}");
        }
    }
}

#[test]
fn a_search_past_a_limit_is_refused_at_once() {
    let kind = |rules, start| Search::new(rules, start).err().map(|error| error.kind());
    assert_eq!(kind(nim(9, 2, false), Start::default()), Some(ErrorKind::Limit));
    assert_eq!(kind(nim(4, 2, false), up_to(u32::MAX)), Some(ErrorKind::Limit));
}
