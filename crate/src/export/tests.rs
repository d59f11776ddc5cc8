use super::{Format, render_figure};
use crate::picture::views;
use crate::spec::key::{KeyInfo, ValueSyntax};
use crate::spec::keys::Key;
use crate::testing::{pairs, spec, written};

fn rendered(text: &str, format: Format) -> String {
    render_figure(&pairs(text), format).unwrap()
}

#[test]
fn every_view_reaches_every_format() {
    for view in views::ALL {
        let text = written(&spec("position=3 4 5").open_view(view, false));
        assert!(rendered(&text, Format::Svg).matches("NIM(3,2)").count() == 2, "{text}");
        assert!(rendered(&text, Format::Tikz).matches("NIM(3,2)").count() == 2, "{text}");
        assert!(rendered(&text, Format::Csv).starts_with("x1,x2,x3,remoteness,outcome,"), "{text}");
    }
}

#[test]
fn an_authors_words_stay_text() {
    let text = r"position=3 4 5&heading=<b>50% of $\input{a}";
    assert!(rendered(text, Format::Svg).contains(r">&lt;b&gt;50% of $\input{a}</text>"));
    assert!(rendered(text, Format::Tikz).contains(r"{$<$b$>$50\% of \$\textbackslash{}input\{a\}}"));
}

#[test]
fn the_table_of_a_game_has_the_moves_played_and_then_optimal_play() {
    assert_eq!(
        rendered("position=1 1 2&moves=1 2&layout=game", Format::Csv),
        "x1,x2,x3,remoteness,outcome,move\n2,2,2,2,P,0\n1,1,2,1,N,1\n0,0,2,0,P,2\n"
    );
}

#[test]
fn the_documentation_lists_every_key_with_its_choices() {
    let row = |key: &Key| {
        let KeyInfo { name, syntax, help, .. } = key.info();
        let values = match syntax {
            ValueSyntax::Choice(words) => format!(": `{}`", words.join("`, `")),
            ValueSyntax::Flag => ": `true`, `false`".into(),
            ValueSyntax::Text(_) | ValueSyntax::Prose => String::new(),
        };
        format!("| `{name}` | {}{values} |\n", help.replace('"', "`"))
    };
    let table = format!("| Key | Meaning |\n|---|---|\n{}", Key::ALL.iter().map(row).collect::<String>());
    assert!(include_str!("keys.md") == table, "export/keys.md should read:\n{table}");
}
