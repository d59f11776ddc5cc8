use std::fmt::Write;

use super::*;
use crate::game::{Game, MoveSet};
use crate::text::parse_position;

fn nim(piles: usize) -> Rules {
    Rules::new(piles, MoveSet::AllButOne, false).unwrap()
}

fn at_2_5_7(text: &str) -> Result<bool> {
    Formula::parse(text, &nim(3))?.claims_p_small(&[7, 2, 5])
}

fn check(text: &str, rules: Rules, max: u32) -> Result<FormulaReport> {
    FormulaCheck::new(Formula::parse(text, &rules)?, rules, max)?.run()
}

#[test]
fn true_claims_hold_and_their_negations_do_not() {
    for claim in [
        "x1 == 2 and x2 == 5 and x3 == 7",
        "total == 14 && min == 2 && max == 7 && odd == 2 && n == 3 && k == 2",
        "1 + 2 * 3 == 7 and 10 - 3 - 2 == 5 and 100 / 10 / 5 == 2",
        "-7 % 3 == 2 and -7 / 2 == -4 and 7 mod -3 == 1 and (0 - 10^30) % 7 == 6",
        "min(x3, 9, x2) == 5 and max(1, x1) == 2 and abs(x1 - x3) == 5 and xor(x1, x2, x3) == 0",
        "odd(-3) and even(x1) and [x1 < x2] + [x1 > x2] == 1",
        "true or false and false",
        "not x1 == 3 and !false",
        "(x1 >= 3) == (x2 <= 4) and x1 ≠ 3",
        "x1 - x2 in {1, -3} and x3 not in {x1, x2}",
        "(if x1 > 2 then 1 else if x2 == 5 then 2 else 3) + 1 == 3",
        "x1 == 2 or 1 / 0 == 0 # never divides\n",
    ] {
        assert_eq!(at_2_5_7(claim), Ok(true), "{claim}");
        assert_eq!(at_2_5_7(&format!("not ({claim})")), Ok(false), "{claim}");
    }
}

#[test]
fn a_paper_can_be_quoted() {
    for claim in [
        "x1 + x2 + x3 == 0 mod 2 and total == 2 mod 2*k and total == -1 mod k + 1 and total != k - 1 mod 2",
        "x2 ≡ x3 (mod 2) ∧ x1 ≢ x2 (mod 2) ∧ x2 == x3 (mod 2) ∧ x1 + x2 ≡ x3 + 4 mod 4",
        r"$x_1 + x_{2} \equiv 1 \pmod{3} \land x_3 \not\equiv 0 \pmod 2 \land x_{n-1} \le x_n$",
        "x₁ == 2 ∧ xn == 7 ∧ xₙ == 7 ∧ ¬(x₂ ∈ {1, 2}) ∧ x₂ ∉ {3} ∧ (false ∨ true)",
        "2x1 + 3 x_2 == 19 and x3 % 2k == 3 and 2(k - 1) == 2 and x1·x2 == 10 and 2e1 == 20 and 10^{2} == 100",
        "x1 ⊕ x2 + 2 == 5 and ((x1 == 2) ⊕ (x2 == 2))",
        "⌊x2/2⌋ == 2 and ⌈x2/2⌉ == 3 and floor(-x2/2) == -3 and floor(x2/-2) == -3 and ceil(-x2/2) == -2",
        "floor(-x2/-2) == 2 and floor(6/-2) == -3 and ⌊(⌊x3/2⌋ + x2)/3⌋ == 2 and floor(x1) == 2",
        r"\left\lfloor \frac{x_3}{2} \right\rfloor \in \{3, 4\}",
        "(x1 == 3 => 1 / 0 == 0) and (x1 == 2 => x2 == 5) and not (true => false) and (x1 == 3 <=> x2 == 3)",
        "total ≡ odd (mod 2) and 0 ≡ min (mod 2)",
        "false and false => false",
        "cap == 7 and c1 == 2 and c_3 == 7 and capped_total == 14 and capped_odd == 2",
        "true # a comment ends at a carriage return\rand true",
    ] {
        assert_eq!(at_2_5_7(claim), Ok(true), "{claim}");
        assert_eq!(at_2_5_7(&format!("not ({claim})")), Ok(false), "{claim}");
    }
}

#[test]
fn mod_between_remainders_is_a_remainder() {
    for (text, value) in [
        ("x2 % 2 == x3 mod 2", true),
        ("x3 % 4 == x2 mod 2", false),
        ("x3 mod 4 == 2 + x2 mod 2", true),
        ("let r = x3 % 4; r == x2 mod 2", false),
        ("odd == x1 mod 2 + x2 mod 2 + x3 mod 2", true),
        ("x2 mod 2 + x3 mod 2 == 2", true),
        ("x2 - x2 mod 2 == 2 * x1", true),
        ("x3 == (x2 mod 2)", false),
        ("x2 - x2 mod 2 == 4", true),
        ("x3 + x3 mod k == 4*k", true),
        ("x1 + x3 mod 2 == 3", true),
        ("x2 + x3 mod 2 >= 2", true),
    ] {
        assert_eq!(at_2_5_7(text), Ok(value), "{text}");
    }
}

fn warnings(text: &str) -> Vec<String> {
    Formula::parse(text, &nim(3)).expect(text).warnings().to_vec()
}

/// The two formulas agree on every position of a box, and neither is constant there.
fn assert_same(text: &str, plain: &str) {
    let values = |text| {
        let formula = Formula::parse(text, &nim(3)).expect(text);
        let value = |index: u64| formula.claims_p_small(&[index % 7, index / 7 % 7, index / 49]).unwrap();
        (0..343).map(value).collect::<Vec<_>>()
    };
    assert_eq!(values(text), values(plain), "{text}");
    assert!(values(text).contains(&true) && values(text).contains(&false), "{text}");
}

#[test]
fn what_papers_write_means_what_they_mean() {
    for line in include_str!("../../../tests/reference/notation.txt").lines() {
        let (text, plain) = line.split_once("  is  ").unwrap();
        assert_same(text, plain);
        assert_eq!(warnings(text), [""; 0], "{text}");
    }
}

#[test]
fn a_doubtful_mod_is_a_remainder_with_a_warning() {
    for text in [
        "x1 == x2 mod 2",
        "x1 + x2 != x3 + 1 mod 2",
        "x1 % 2 == x2 + x3 mod 2",
        "x1 + x2 mod 2 == 0",
        "x1 + x2 mod 4 == 3",
        "x1 + x2 mod k == 1",
        "x1 * x1 + x1 mod 2 == 0",
        "x1 + x2 mod (k + 1) in {0, 1}",
        "x1 + x2 mod 2 < 1",
        "x1 < 2 mod 4",
        "x3 <= k - 1 mod (2*k)",
        "let s = x1 + x2 + x3 mod 4; s == 1",
        "1 + x2 mod 2 == x1",
        // One doubtful remainder makes the other `mod` a remainder too.
        "x1 == x2 mod 2 and x3 == 1 mod 2",
    ] {
        assert_same(text, &text.replace("mod", "%"));
        assert_eq!(warnings(text).len(), text.matches("mod").count(), "{text}");
    }
}

#[test]
fn a_warning_gives_our_reading_and_the_other() {
    for (text, warning) in [
        (
            "x1 == x2 mod 2",
            "column 10: x1 == x2 mod 2 is read as x1 == (x2 % 2). For a congruence, write x1 == x2 (mod 2).",
        ),
        (
            "x1 + x2 mod 2 == 0",
            "column 9: x1 + x2 mod 2 is read as x1 + (x2 % 2). For the remainder of the whole sum, write (x1 + x2) % 2.",
        ),
        (
            "x1 < 2 mod 4",
            "column 8: x1 < 2 mod 4 is read as x1 < (2 % 4). To compare a remainder, write (x1) % 4 < 2.",
        ),
        ("remoteness >= (1/2)*total", "column 17: 1/2 is rounded down to 0. To round, write floor(1/2)"),
        ("x3 < total/2", "column 11: total/2 is rounded down to a whole number."),
        ("let h = x1 / 2; ceil(h) == 1", "column 12: x1 / 2 is rounded down"),
        (
            "# slow-nim game: piles=3; k=2; misere\ntrue",
            "line 1, column 1: the formula says that it is about misère",
        ),
        (
            "# Found a formula for NIM(4,2). It\ntrue",
            "line 1, column 1: the formula says that it is about NIM(4,2), but",
        ),
    ] {
        assert!(matches!(&warnings(text)[..], [only] if only.starts_with(warning)), "{:?}", warnings(text));
    }
    let many = warnings(&format!("x1{} == 0", "/2".repeat(20_000)));
    assert!(many.len() == 9 && many[8].contains("19992 more"), "{many:?}");
}

#[test]
fn what_has_one_reading_gets_no_warning() {
    for text in [
        "x1 + x2 == 0 mod 2 and x1 ≡ x2 mod 2 and (x1 + x2) mod 2 == 0 and x1 + x2 % 2 == 0",
        "x1 % 2 == x2 mod 2 and odd == x1 mod 2 + x2 mod 2 and x1 - x1 mod 2 == 4 and x1 < x3 mod 4",
        "# slow-nim game: piles=3\n# Found a formula for NIM(3,2).\nx3 < floor(total / 2)",
    ] {
        assert_eq!(warnings(text), [""; 0], "{text}");
    }
    for (name, _) in PRESETS {
        let mut formulas = [4, 5].into_iter().filter_map(|piles| {
            Formula::parse(name, &Rules::new(piles, MoveSet::Sizes(vec![3]), false).unwrap()).ok()
        });
        assert_eq!(formulas.next().unwrap().warnings(), [""; 0], "{name}");
    }
}

#[test]
fn a_condition_that_no_position_meets_is_reported() {
    let warnings = |text| check(text, nim(3), 9).unwrap().warnings;
    assert_eq!(
        warnings("(x1 == 9 => remoteness > 0) and (x1 == 2 and x2 == 1 => P)"),
        [
            "column 34: no sorted position with piles up to 9 meets x1 == 2 and x2 == 1, so what follows => was not \
          tested. Note that x1 is the smallest pile."
        ]
    );
    assert_eq!(warnings("let far = total > 5000 => N; far").len(), 1);
}

#[test]
fn a_comment_ends_at_any_line_end_unless_only_a_line_feed_makes_sense() {
    assert_eq!(at_2_5_7("true # a comment\u{2028}and false"), Ok(false));
    let text = "# a comment\u{2028}with a break in it\nx1 == 2";
    assert_eq!((at_2_5_7(text), warnings(text).len()), (Ok(true), 1));
}

#[test]
fn a_file_names_its_game() {
    for moves in [
        MoveSet::Sizes(vec![1, 3]),
        MoveSet::Edges(vec![vec![1, 3]]),
        MoveSet::Edges(vec![vec![2], vec![1, 2]]),
    ] {
        for is_misere in [false, true] {
            let rules = Rules::new(4, moves.clone(), is_misere).unwrap();
            let text = format!("# notes\r\n{}\r\ntrue", header::game_line(&rules));
            assert_eq!(header::named_game(&text), Ok(Some(rules)));
        }
    }
    assert_eq!(header::named_game("# Game: NIM(3,2)\ntrue"), Ok(None));
    for fields in ["k=2", "piles=3; k=4", "piles=3; miser", "piles=3\n# slow-nim game: piles=4"] {
        assert!(header::named_game(&format!("# slow-nim game: {fields}")).is_err(), "{fields}");
    }
}

#[test]
fn what_is_refused_gets_the_way_to_write_it() {
    for (text, cause) in [
        ("x1 ≡ x2", "then its modulus"),
        ("x1 in {0, 1} (mod 4)", "takes no modulus"),
        ("x1 < 2 (mod 4)", "takes no modulus"),
        ("floor(x1/2 + x2/2) == 3", "one whole quotient"),
        ("⌊x2/2 * 2⌋ == 5", "one whole quotient"),
        ("floor(if true then 1 else x1/2) == 1", "one whole quotient"),
        ("true => true => true", "do not chain"),
        ("x1 < x2 > x3", "join them with \"and\""),
        ("x1 != x2 != x3", "do not chain"),
        ("x1 = x2 ≡ 0 (mod 2)", "do not chain"),
        ("0 < x1 = 1 mod 2", "do not chain"),
        ("true == true == true", "do not chain"),
        ("x1 == 1 | x2 == 2", "do not chain"),
        ("x1 ± 1 = x2", "write both cases"),
        ("x1 = ±1 ± x2", "write both cases"),
        ("x1 == 1 ? 2 mod 3", "if c then a else b"),
        ("x1 x2 > 0", "such as *"),
        ("(x1 + x2) odd", "write odd(a)"),
        ("x1 ≡ 0, 1 (mod 4)", "x1 % 4 in {0, 1}"),
        (r"\sum x_i > 0", "use total"),
        (r"\begin{cases} 1 \end{cases}", "if c then a else b"),
        ("x1 > 0 where x1 = 2", "definitions come first"),
        ("|x1 - x2 > 0", "expected a number"),
        ("x_{4} > 0", "no pile"),
        ("kx_4 > 0", "no pile"),
        ("P", "not a description"),
        (r"remoteness \ge \tfrac{2x_1+1}{2}", "no fractions"),
        (r"\lfloor x1 / 2 \rfloor == \frac{x_1}{2}", "no fractions"),
        ("x1 >= 1/2 (total + 1)", "two ways"),
        ("x1 >= 1/2x2", "two ways"),
        ("x1 >= total/kx_1", "two ways"),
        ("x1 >= total/(k+1)x1", "two ways"),
    ] {
        let error = at_2_5_7(text).expect_err(text).to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
    assert_eq!(at_2_5_7("x1 / 2 ≡ 1 (mod 2) and 1 ≡ x1 / 2 (mod 2) and x1 < x3 mod 4"), Ok(true));
}

#[test]
fn only_a_true_value_that_is_used_makes_a_claim() {
    let is_claim = |text| Formula::parse(text, &nim(3)).unwrap().is_claim();
    assert!(!is_claim("let r = remoteness; even(x1)"));
    assert!(is_claim("let r = remoteness; let s = r + 1; even(s)"));
}

#[test]
fn the_users_names_win() {
    let text = "let P = x1; let grundy = 1; let x_1 = 9; let xn = 3; let floor = 4; let c1 = 0; let cap = 1;
        P + grundy + x_1 + xn + floor + c1 + cap == 20";
    assert_eq!(at_2_5_7(text), Ok(true));
}

#[test]
fn a_claim_must_hold_everywhere() {
    let errors = |text, piles| check(text, nim(piles), 9).unwrap().errors;
    assert_eq!(errors("remoteness == x2", 2), 45);
    assert_eq!(errors("remoteness == total and grundy == total % 2 and critical", 2), 0);
    assert_eq!(errors("odd == 0 => P", 4), 0);
    assert_eq!(errors("(P <=> grundy == 0) and N == odd(remoteness)", 4), 0);
    assert_eq!(errors("conjecture-1", 4), 0);
    assert_eq!(check("odd == 3 => N", nim(3), 9).unwrap().smallest.unwrap().piles, [3, 3, 3]);
    assert_eq!(check("grundy < 2", nim(3), 9).unwrap().smallest.map(|found| found.remoteness % 2), Some(1));
}

#[test]
fn a_huge_position_is_judged_too() {
    let (piles, mut game) = (parse_position("10^30 10^30 10^30").unwrap(), Game::new(nim(3)));
    let solved = game.solve(&piles, false).unwrap();
    let is_wrong = |text| Formula::parse(text, &nim(3)).unwrap().is_wrong(&piles, solved).unwrap();
    assert_eq!(["remoteness == total / 2", "true", "N", "false"].map(is_wrong), [false, false, true, true]);
}

#[test]
fn dufour_and_heubach_hold_for_every_n() {
    for (piles, max) in [(2, 40), (3, 30), (4, 20), (5, 12), (7, 8)] {
        assert_eq!(check("dufour-heubach", nim(piles), max).unwrap().errors, 0, "{piles} piles");
    }
}

#[test]
fn walls_are_the_linear_names_that_are_compared() {
    let text = "let a = x1 + x2; let w = 2 * (a - max) + 3; let v = total; let s = x1 * x2; let r = x1 - x2; let c = 4;
        w in {1, 2} or (if s > c then 0 else 1) >= v or r % 2 == 0";
    let walls = Formula::parse(text, &nim(3)).unwrap().walls();
    let found: Vec<_> =
        walls.iter().map(|wall| (&wall.name[..], &wall.coefficients[..], wall.constant)).collect();
    assert_eq!(found, [("w", &[2, 2, -2][..], 3), ("v", &[1, 1, 1], 0)]);
}

#[test]
fn a_name_is_computed_only_when_needed() {
    assert_eq!(at_2_5_7("let d = x1 - 2; let r = x3 / d; d != 0 and r > 1"), Ok(false));
}

#[test]
fn errors_point_at_the_place() {
    for (text, message) in [
        ("", "column 1: expected a number, a name or a bracket, but the formula ends"),
        ("x1 + * 2", "column 6: expected a number"),
        ("x1 === 2", "column 6: expected a number, a name or a bracket, found \"=\"; compare"),
        ("x1 ≤ x4", "column 6: there is no pile \"x4\""),
        ("x0 > 1", "column 1: there is no pile"),
        ("let a = 1;\n  a < b", "line 2, column 7: unknown name \"b\""),
        ("let a = a; true", "column 9: unknown name"),
        ("let min = 1; true", "column 5: the name \"min\" is already in use"),
        ("(x1 > 2", "column 8: expected \")\""),
        ("x1 % 2", "column 1: expected a condition"),
        ("1 + (x1 > 2) > 0", "column 5: expected a number"),
        ("if true then 1 else false", "column 21: expected a number"),
        ("1 < x1 > 3", "column 8: these comparisons do not chain"),
        ("x1 > 1.5", "column 6: \"1.5\" is written as a fraction"),
        ("abs(1, 2) > 0", "column 1: abs takes one number"),
        ("x1 > 10^39", "column 6: \"10^39\" overflows"),
        ("x3 % (x1 - 2) == 0", "column 4: division by zero at position 2 5 7"),
        ("10^38 * x1 > 0", "column 7: overflow of 128-bit arithmetic at position 2 5 7"),
    ] {
        let error = at_2_5_7(text).expect_err(text).to_string();
        assert!(error.starts_with(message), "{text}: {error}");
    }
}

#[test]
fn nesting_and_length_are_limited() {
    let nested = |depth| format!("{}true{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(at_2_5_7(&nested(64)), Ok(true));
    for text in [nested(65), "-".repeat(60_000), "not ".repeat(9000), "if ".repeat(9000)] {
        assert!(at_2_5_7(&text).unwrap_err().to_string().contains("limit of 64 levels"));
    }
    let chains = format!("{}true{}", "0 <= [".repeat(60), "] <= 1".repeat(60));
    assert!(at_2_5_7(&chains).unwrap_err().to_string().contains("chains inside chains"));
    assert!(at_2_5_7(&" ".repeat(65_537)).unwrap_err().to_string().contains("64 kB"));
}

#[test]
fn long_chains_neither_overflow_the_stack_nor_blow_up() {
    assert_eq!(at_2_5_7(&format!("{}0 == 30000", "1+".repeat(30_000))), Ok(true));
    assert_eq!(at_2_5_7(&format!("{}true", "if false then false else ".repeat(2500))), Ok(true));
    let mut doubling = String::from("let a0 = x1;");
    for name in 1..=2000 {
        write!(doubling, "let a{name}=a{0}+a{0}-a{0};", name - 1).unwrap();
    }
    assert_eq!(at_2_5_7(&(doubling + "a2000 == 2")), Ok(true));
}

#[test]
fn huge_piles_are_exact_or_refused() {
    let formula = Formula::parse("x3 - x1 == 1", &nim(3)).unwrap();
    let claims = |text| formula.claims_p(&parse_position(text).unwrap());
    assert_eq!(claims("10^30+1 10^30 10^30"), Ok(true));
    assert!(claims("1 1 10^40").unwrap_err().to_string().contains("overflow"));
    assert!(claims("1 1").unwrap_err().to_string().contains("3 piles, not 2"));
}

#[test]
fn the_appendix_is_wrong_as_printed_and_right_when_repaired() {
    let smallest = Some(Counterexample { piles: vec![3, 3, 4, 4], remoteness: 4 });
    let printed = FormulaReport { positions: 46_376, errors: 1044, smallest, warnings: vec![] };
    assert_eq!(check("appendix-printed", nim(4), 30), Ok(printed));
    let repaired = FormulaReport { positions: 211_876, errors: 0, smallest: None, warnings: vec![] };
    assert_eq!(check("appendix-repaired", nim(4), 45), Ok(repaired));
}

#[test]
fn a_hypergraph_is_checked_unsorted() {
    // Only the second pile can be played, so its parity decides.
    let rules = Rules::new(2, MoveSet::Edges(vec![vec![2]]), false).unwrap();
    assert_eq!(check("even(x2)", rules.clone(), 5).map(|report| report.errors), Ok(0));
    let report = check("even(x1)", rules, 5).unwrap();
    assert_eq!((report.positions, report.errors), (36, 18));
    assert_eq!(report.smallest.unwrap().piles, [0, 1]);
}

#[test]
fn a_box_past_the_limit_names_one_that_fits() {
    let error = check("true", nim(4), u32::MAX).unwrap_err().to_string();
    assert!(error.ends_with("limit of 50,000,000 positions; max 183 would fit"), "{error}");
}

#[test]
fn arbitrary_tokens_never_panic() {
    let words: Vec<&str> = "x1 x3 0 2 - / % < == ( ) [ ] { } , in not and if then else let a = ; min odd é # mod ≡ ⌊ ⌋ => x_{ \\ | || ± is \\text k kx_1 . \\mid \\frac"
        .split(' ')
        .collect();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..20_000 {
        let text: Vec<&str> = (0..random.usize(..8)).map(|_| words[random.usize(..words.len())]).collect();
        if let Err(error) = at_2_5_7(&text.join(" ")) {
            assert!(error.to_string().starts_with("column "), "{error}");
        }
    }
}
