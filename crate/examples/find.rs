//! Searches for a formula for NIM(n,k), and with `--prove` proves it by Z3, which must be on the PATH.
//!
//! `cargo run --release --example find -- 4 2 remoteness --prove > found.txt`
//!
//! It is `slow-nim find` at native speed, and its output is a formula's file. Progress goes to stderr.

use std::error::Error;
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, ExitCode, Stdio};
use std::time::Instant;

use slow_nim::{Finding, Formula, MoveSet, Prover, Rules, Search, Solver, Sought, Verdict};

const USAGE: &str =
    "usage: find N K [outcome | remoteness | grundy] [--max LARGEST_PILE] [--misere] [--prove]
Searches for a formula for NIM(N,K), in which a move takes from K of the N piles. For the outcome, which
is the default, the formula is true exactly where the player to move loses. --prove needs z3 on the PATH,
and --max is then only where the search starts.";
/// How many counterexamples the search may learn from.
const MAX_LESSONS: usize = 24;
const SECONDS_FOR_A_PROOF: u32 = 900;

fn main() -> ExitCode {
    match find() {
        Ok(status) => ExitCode::from(status),
        Err(error) => {
            eprintln!("{error}");
            ExitCode::from(2)
        }
    }
}

/// Gives 0 for a formula, 1 for one that is refuted, and 3 for none or an undecided one.
fn find() -> Result<u8, Box<dyn Error>> {
    if std::env::args_os().any(|word| word == "--help" || word == "-h") {
        println!("{USAGE}");
        return Ok(0);
    }
    let Options { rules, of, max, must_prove } = Options::read()?;
    let (mut z3, start) = (Z3(None), Instant::now());
    let mut search = if must_prove {
        // Say that it is missing before the search, not after.
        z3.start()?;
        Search::for_proof(rules.clone(), of, max)?
    } else {
        Search::new(rules.clone(), of, max)?
    };
    let mut lessons = 0;
    let (finding, text, proof) = loop {
        let finding = run_aloud(&mut search, start)?;
        let text = finding.formula().or_else(|| finding.partial_claim());
        let Some(source) = text.as_ref().filter(|_| must_prove) else { break (finding, text, None) };
        let proof = Prover::new(Formula::parse(source, &rules)?).taking_any_counterexample().run(&mut z3)?;
        match &proof.counterexample {
            Some(piles) if lessons < MAX_LESSONS && search.learn_from(piles).is_ok() => {
                eprintln!("{} s: {proof}", start.elapsed().as_secs());
                lessons += 1;
            }
            _ => break (finding, text, Some(proof)),
        }
    };
    println!("{}\n# {finding}", finding.game_line());
    if let Some(proof) = &proof {
        println!("# {proof}");
    }
    let text = text.unwrap_or_default();
    if text.contains("cap") {
        println!(
            "# cap is the most moves that any play can last. A capped pile is cut down to it, and capped_odd counts the odd ones."
        );
    }
    println!("{text}");
    Ok(match proof.map(|proof| proof.verdict) {
        Some(Verdict::False) => 1,
        Some(Verdict::Proved) | None if finding.formula().is_some() => 0,
        _ => 3,
    })
}

fn run_aloud(search: &mut Search, start: Instant) -> slow_nim::Result<Finding> {
    let mut shown = String::new();
    loop {
        if let Some(finding) = search.advance()? {
            return Ok(finding);
        }
        if shown != search.status() {
            shown = search.status();
            eprintln!("{} s: {shown}", start.elapsed().as_secs());
        }
    }
}

struct Options {
    rules: Rules,
    of: Sought,
    max: Option<u32>,
    must_prove: bool,
}

impl Options {
    fn read() -> Result<Self, Box<dyn Error>> {
        let mut words = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
        let number = |name: &str, word: Option<String>| {
            let word = word.ok_or(format!("{name} needs a number\n{USAGE}"))?;
            word.parse::<u32>().map_err(|_| format!("{name} needs a number, not \"{word}\"\n{USAGE}"))
        };
        let (n, k) = (number("N", words.next())?, number("K", words.next())?);
        let (mut of, mut max, mut is_misere, mut must_prove) = (None, None, false, false);
        while let Some(word) = words.next() {
            match word.as_str() {
                "--max" => max = Some(number("--max", words.next())?),
                "--misere" => is_misere = true,
                "--prove" => must_prove = true,
                _ if of.is_none() && word.parse::<Sought>().is_ok() => of = word.parse().ok(),
                _ => return Err(format!("\"{word}\" does not belong there\n{USAGE}").into()),
            }
        }
        let rules = Rules::new(n as usize, MoveSet::Sizes(vec![k as usize]), is_misere)?;
        Ok(Self { rules, of: of.unwrap_or_default(), max, must_prove })
    }
}

/// `z3 -in`, as a process.
struct Z3(Option<Process>);

struct Process {
    child: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
}

impl Solver for Z3 {
    fn start(&mut self) -> io::Result<String> {
        // Its older arithmetic is several times faster on remainders.
        let mut child = Command::new("z3")
            .args(["-in", "-smt2", "smt.arith.solver=2", &format!("-T:{SECONDS_FOR_A_PROOF}")])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .map_err(|cause| io::Error::other(format!("a proof needs z3 on the PATH: {cause}")))?;
        let (input, output) = child.stdin.take().zip(child.stdout.take()).expect("both are piped");
        self.0 = Some(Process { child, input, output: BufReader::new(output) });
        Ok("Z3".into())
    }

    fn ask(&mut self, commands: &str) -> io::Result<String> {
        const END: &str = "end-of-answer";
        let Process { input, output, .. } = self.0.as_mut().expect("a proof starts its solver");
        writeln!(input, "{commands}\n(echo \"{END}\")")?;
        let mut answer = String::new();
        for line in output.lines() {
            match line? {
                line if line.contains(END) => return Ok(answer),
                line => answer += &(line + " "),
            }
        }
        Err(io::Error::other(format!("the solver stopped, or reached its limit of {SECONDS_FOR_A_PROOF} s")))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
