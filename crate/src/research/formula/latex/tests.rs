use super::*;
use crate::game::{MoveSet, Rules};

fn parse(text: &str) -> Formula {
    Formula::parse(text, &Rules::new(3, MoveSet::AllButOne, false).unwrap()).expect(text)
}

/// A random expression in which every bracket is written out.
fn random_text(random: &mut fastrand::Rng, kind: char, depth: u32) -> String {
    let forms = match (kind, depth) {
        ('N', 0) => "x1; x2; x3; 1; 2; 5; k",
        ('T', 0) => "odd(x1); x2 < x3; x1 + x2 > x3; true",
        ('D', _) => "2; 3; k; k + 1; 2k",
        ('N', _) => {
            "N + N; N - N; -N; N * N; D * N; N / D; N % D; ceil((x1 - x3) / D); min(N, N); abs(N); [T]; xor(N, N, N); \
             N % D * N; N * N / D; N - N + N"
        }
        _ => {
            "N < N; N >= N > N; N != N; N % 3 == 1; N % 3 != 4; N ≡ N (mod D); N ≢ N ± N (mod D); N in {N, 1}; \
             N not in {N}; D ∣ N; D ∤ N; not odd(N); not T; T and T; T or T; T => T; T <=> T; T != T; T ⊕ T ⊕ T"
        }
    };
    let forms: Vec<&str> = forms.split("; ").collect();
    let form = forms[random.usize(..forms.len())];
    let fill = |sign| match sign {
        'N' | 'T' | 'D' => format!("({})", random_text(random, sign, depth - 1)),
        _ => sign.to_string(),
    };
    form.chars().map(fill).collect()
}

#[test]
fn the_tex_of_a_condition_reads_back_as_the_same_condition() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..1500 {
        let text = random_text(&mut random, 'T', 3);
        let formula = parse(&text);
        let mut writer = Writer::default();
        let tex = broken(&writer.write(&formula.tree.body, Hold::Implication), 30).join("\n");
        let again = parse(&tex);
        for _ in 0..30 {
            let piles = [0; 3].map(|_| random.u64(..9));
            assert_eq!(again.claims_p_small(&piles), formula.claims_p_small(&piles), "{text}\n{tex}");
        }
    }
}

#[test]
fn a_description_is_a_cases_block() {
    let formula = parse("let d = x3 - x1 - x2; if d >= 0 then even(x1) else odd == 0 or total % 4 == 1");
    assert_eq!(
        formula.to_latex(),
        r"% Needs \usepackage{amsmath}.
Let $x = (x_1, x_2, x_3)$ be a position of NIM(3,2), with $x_1 \le x_2 \le x_3$.
Let $d = x_3 - x_1 - x_2$.
Then
\[
  x \in \mathcal{P} \iff \begin{cases}
    x_1 \text{ is even} & \text{if } d \ge 0, \\
    \omega = 0 \text{ or } \sigma \equiv 1 \pmod{4} & \text{otherwise}.
  \end{cases}
\]
Here $\sigma$ is the number of stones,
$\omega$ is the number of odd piles and
$\mathcal{P}$ is the set of P-positions.
"
    );
}

#[test]
fn choices_inside_choices_become_rows_in_order() {
    let latex = parse(
        "remoteness == (if x1 > 0 or x2 > 1 then (if x3 > 2 then 1 else 2) else if x3 > 3 then 3 else 4)",
    )
    .to_latex();
    let block = r"\mathcal{R}(x) = \begin{cases}
    1 & \text{if } (x_1 > 0 \text{ or } x_2 > 1) \text{ and } x_3 > 2, \\
    2 & \text{else if } x_1 > 0 \text{ or } x_2 > 1, \\
    3 & \text{else if } x_3 > 3, \\
    4 & \text{otherwise}.
  \end{cases}";
    assert!(latex.contains(block), "{latex}");
}

#[test]
fn a_choice_inside_an_expression_gets_a_name_and_a_block() {
    let latex =
        parse("x1 > 0 => remoteness == 1 + (if x2 > 2 then 2 * (if x3 > 3 then 4 else 5) else 6)").to_latex();
    for part in [
        "if $x_1 > 0$, we have\n\\[\n  \\mathcal{R}(x) = 1 + \\varphi_{1}.",
        "\\varphi_{1} = \\begin{cases}\n    2\\varphi_{2} & \\text{if } x_2 > 2,",
        "\\varphi_{2} = \\begin{cases}\n    4 & \\text{if } x_3 > 3,",
    ] {
        assert!(latex.contains(part), "{latex}");
    }
}

#[test]
fn a_long_block_continues_in_another_display() {
    let latex = parse(&format!("{}true", "if x1 == 1 then false else ".repeat(100))).to_latex();
    assert_eq!((latex.matches("\\begin{cases}").count(), latex.matches(" & ").count()), (4, 101));
}

#[test]
fn the_remoteness_of_misere_play_comes_with_its_convention() {
    let misere = Rules::new(3, MoveSet::AllButOne, true).unwrap();
    assert!(Formula::parse("remoteness > 0", &misere).unwrap().to_latex().contains("taken as 1"));
    assert!(!parse("remoteness > 0").to_latex().contains("taken as 1"));
}

#[test]
fn its_symbols_typed_back_get_their_names() {
    let rules = Rules::new(3, MoveSet::AllButOne, false).unwrap();
    for (text, advice) in [
        (r"x \in \mathcal{P}", "write P for"),
        (r"\mathcal{R}(x) \le 3", "write remoteness for"),
        (r"x_1 \le \ell", "write cap for"),
    ] {
        let error = Formula::parse(text, &rules).err().unwrap().to_string();
        assert!(error.contains(advice), "{error}");
    }
}
