use num_bigint::BigUint;

use super::*;
use crate::Result;

fn ten_to(exponent: u32) -> BigUint {
    BigUint::from(10u32).pow(exponent)
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(parse: fn(&str) -> Result<T>, cause: &str, texts: &[&str]) {
    for text in texts {
        let message = parse(text).expect_err(text).to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn every_way_to_write_a_position_agrees() {
    for text in [
        "3 5 5",
        "3,5,5",
        "3, 5,5",
        " (3, 5, 5) ",
        "[3; 5; 5]",
        "$(3,5,5)$",
        r"$$\left(3,\,5,\;5\right)$$",
        r"\(\{3~5\quad 5\}\)",
        "3\t5\t5\r\n",
        "3\r\n5\r\n5",
        "3\u{a0}5\u{2009}5",
        "\u{feff}（３，５，５）",
        "３、５\u{3000}５",
    ] {
        assert_eq!(parse_position(text), Ok([3u32, 5, 5].map(BigUint::from).to_vec()), "{text}");
    }
}

#[test]
fn three_digit_piles_are_not_thousands() {
    for (text, piles) in [
        ("100,200,300", [100u32, 200, 300]),
        ("10,100,100", [10, 100, 100]),
        ("1 234 567", [1, 234, 567]),
        ("1, 0, 0", [1, 0, 0]),
    ] {
        assert_eq!(parse_position(text), Ok(piles.map(BigUint::from).to_vec()));
    }
}

#[test]
fn powers_and_offsets() {
    let expected = ten_to(30) * 3u32 + 4u32;
    for text in ["3e30+4", "3E+30 + 4", "3*10^30+4", r"3 \cdot 10^{30} + 4", "3×10³⁰+4"] {
        assert_eq!(parse_position(text), Ok(vec![expected.clone()]), "{text}");
    }
    assert_eq!(parse_position("10^30 - 1 2^3"), Ok(vec![ten_to(30) - 1u32, 8u32.into()]));
    assert_eq!(parse_number("10^10000-1"), Ok(ten_to(10_000) - 1u32));
}

#[test]
fn bad_positions_name_the_cause() {
    let refused = |cause, texts: &[&str]| assert_refused(parse_position, cause, texts);
    refused("thousands", &["1,000,000", "1 000 000", "1,234, 5", "1,234\t5", "1\u{202f}234"]);
    refused("decimal mark", &["1,5; 2", "1,5\t2\t3"]);
    refused("without them: 1000", &["1.000 5 5", "1.000.000", "1'000"]);
    refused("fraction", &["1.5", "3 .5", "0.125", "1000.000", "1/2", "1.23E+29"]);
    refused("negative", &["-3", "3 −5", "10^30 -1", "10^2-101"]);
    refused("missing", &["3,,5", "3,5,", ",3", "3\t\t5", "3, ;5"]);
    refused("no number", &["", " ", "()"]);
    refused("bracket", &["(3,5", "3,5]", "(3,5]", "$3", "(3)(5)", "{3 5", "$"]);
    refused("not a whole number", &["three", "3-5", "3 - 5", "3+", "1e", "1e-3", "2*3", "0x10", "10³4"]);
    refused("range", &["0..5"]);
    refused("10,000 digits", &["10^99999999", "9e99999999999", "10^10000", &"7".repeat(10_001)]);
    refused("100 million digits", &[&"2^33000 ".repeat(10_100)]);
    refused("100,000 piles", &[&"1 ".repeat(100_001)]);
    assert_eq!(parse_position(&"1 ".repeat(100_000)).map(|piles| piles.len()), Ok(100_000));
}

#[test]
fn slices() {
    let spans = parse_spans("[0 .. 12, 5…5, 1e30 + 1]").unwrap();
    assert_eq!(print_spans(&spans), "0..12, 5..5, 10^30+1");
    assert_eq!(parse_span(" 0..12 ").as_ref(), Ok(&spans[0]));
    assert_refused(parse_spans, "backwards", &["5..2, 3"]);
    assert_refused(parse_spans, "missing", &["0.., 3", "..4"]);
    assert_refused(parse_spans, "thousands", &["0..1,000", "1,000..1002"]);
    assert_refused(|text| parse_small(text, 1000), "limit of 1,000", &["1001", "1e30"]);
}

#[test]
fn sizes_and_edges() {
    assert_eq!(parse_sizes("{1, 2}"), Ok(vec![1, 2]));
    for text in ["1 2, 2 3", "1,2; 2,3", "{1,2},{2,3}", "[[1, 2], [2, 3]]"] {
        assert_eq!(parse_edges(text), Ok(vec![vec![1, 2], vec![2, 3]]), "{text}");
    }
    assert_eq!(parse_edges("{1,2}"), Ok(vec![vec![1, 2]]));
    assert_refused(parse_edges, "is empty", &["1 2,, 3", "1 2,", "{1},{}", ""]);
}

#[test]
fn short_forms_are_used_only_when_much_shorter() {
    for text in ["0", "1000000000", "10^30", "10^30+4", "10^30-1", "3e30+4", "25e40-17"] {
        assert_eq!(print_number(&parse_number(text).unwrap()), text);
    }
    assert_eq!(print_number(&(ten_to(20) / 3u32)), "3".repeat(20));
}

#[test]
fn whatever_is_printed_parses_back() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut number = || {
        let round = ten_to(random.u32(0..3) * random.u32(0..25)) * random.u32(0..1200);
        let offset = BigUint::from(random.u64(..) >> random.u32(0..64)) * random.u32(0..2);
        if random.bool() && round > offset { round - offset } else { round + offset }
    };
    for _ in 0..2000 {
        let piles = vec![number(), number(), number()];
        assert_eq!(parse_position(&print_position(&piles)).as_ref(), Ok(&piles));
        let spans = vec![
            Span { low: piles[0].clone(), high: &piles[0] + &piles[1], step: 1, is_range: true },
            Span { low: piles[2].clone(), high: piles[2].clone(), step: 1, is_range: false },
        ];
        assert_eq!(parse_spans(&print_spans(&spans)), Ok(spans));
    }
}

#[test]
fn arbitrary_text_never_panics() {
    let signs: Vec<char> = "0019  ,;.-+^*e()[]{}$\\\t\n³５…\u{2009}é".chars().collect();
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..20_000 {
        let text: String = (0..random.usize(..9)).map(|_| signs[random.usize(..signs.len())]).collect();
        if let Ok(piles) = parse_position(&text) {
            assert_eq!(parse_spans(&text).map(|spans| spans.len()), Ok(piles.len()), "{text}");
        }
        let _ = (parse_spans(&text), parse_edges(&text));
    }
}
