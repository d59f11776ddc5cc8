//! Checks Conjecture 1 for NIM(n,k) over every sorted position with piles up to a bound.
//!
//! `cargo run --release --example conjecture -- 5 3 48`

use std::error::Error;
use std::process::ExitCode;
use std::str::FromStr;
use std::time::Instant;

use slow_nim::{ConjectureCheck, ConjectureReport};

fn main() -> ExitCode {
    let start = Instant::now();
    match check() {
        Ok(report) => {
            println!("{report}");
            eprintln!("{:.2} s", start.elapsed().as_secs_f64());
            ExitCode::from(u8::from(report.violations > 0))
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::from(2)
        }
    }
}

fn check() -> Result<ConjectureReport, Box<dyn Error>> {
    let arguments: Vec<String> =
        std::env::args_os().skip(1).map(|text| text.to_string_lossy().into()).collect();
    let [n, k, max] = &arguments[..] else { return Err("usage: conjecture N K LARGEST_PILE".into()) };
    Ok(ConjectureCheck::new(number("N", n)?, number("K", k)?, number("LARGEST_PILE", max)?)?.run())
}

fn number<T: FromStr<Err: Error>>(name: &str, text: &str) -> Result<T, String> {
    text.parse().map_err(|cause| format!("{name} is \"{text}\": {cause}"))
}
