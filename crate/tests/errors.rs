//! Each kind of error, as a caller meets it.

use slow_nim::ErrorKind::{Arithmetic, Invalid, Limit, Syntax};
use slow_nim::{Format, render_figure};

#[test]
fn an_error_keeps_its_kind_on_the_way_out() {
    let nested = format!("{}x1{} == 0", "(".repeat(99), ")".repeat(99));
    for (key, value, kind) in [
        ("position", "3 five", Syntax),
        ("position", "1,000,000 5", Syntax),
        ("colr", "outcome", Syntax),
        ("color", "red", Syntax),
        ("formula", "x1 ==", Syntax),
        ("position", "3 -5", Invalid),
        ("slice", "9..2, 0..5, 1", Invalid),
        ("k", "0", Invalid),
        ("highlight", "formula-errors", Invalid),
        ("position", "1e10000 1", Limit),
        ("slice", "0..9999, 0..9999, 1", Limit),
        ("formula", &nested, Limit),
        ("formula", "1 / (x1 - x1) == 0", Arithmetic),
    ] {
        assert_eq!(render_figure(&[(key, value)], Format::Csv).unwrap_err().kind(), kind, "{key}={value}");
    }
}
