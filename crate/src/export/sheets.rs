//! A class set as LaTeX: a different sheet for each student, and the key.

use std::collections::HashSet;
use std::fmt::Write;

use num_bigint::BigUint;

use super::tikz::escaped;
use super::{Format, export};
use crate::error::{Result, grouped, refuse};
use crate::figure::Figure;
use crate::game::is_p;
use crate::notation;
use crate::quiz::question::{self, telling, winning_moves};
use crate::random::fresh_seed;
use crate::spec::Spec;
use crate::spec::choices::{Controls, Hints, Switch, Task, ThemeChoice};
use crate::spec::deal::{Dealer, unordered};
use crate::spec::entries::Entries;
use crate::spec::exercise::Label;
use crate::spec::keys::Key;
use crate::words::say;

const USUAL_QUESTIONS: usize = 4;
const MAX_STUDENTS: u64 = 500;
const MAX_QUESTIONS_IN_ALL: u64 = 5000;
/// A graph is drawn twice, and can take several times the text of the stones.
const MAX_GRAPHS_IN_ALL: u64 = 2000;
/// So many seeds in a row that only repeat a sheet mean that the supply has run out.
const MAX_REPEATS: usize = 200;

const PREAMBLE: &str = r"\usepackage[margin=2cm]{geometry}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\raggedbottom
";

/// A small TeX installation has these letters as outlines only at 10 pt, so other sizes are scaled from that.
const CYRILLIC: &str = r"\usepackage[T2A]{fontenc}
\DeclareFontShape{T2A}{cmr}{m}{n}{<->larm1000}{}
\DeclareFontShape{T2A}{cmr}{bx}{n}{<->labx1000}{}
";

/// A sheet's own layout, where a lecturer can change it once for all.
const SHEET_MACROS: &str = r"\pagestyle{myheadings}
% The title, the sheet's number, the word for a name, and the rules.
\newcommand{\sheet}[4]{\clearpage\setcounter{page}{1}\thispagestyle{empty}\markright{#2}%
  {\Large\bfseries #1\hfill #2\par}\vspace{9mm}#3~\hrulefill\par\vspace{4mm}#4\par}
\newcommand{\writingline}{\par\vspace{5.5mm}{\color{black!45}\dotfill}\par}
% The number, the question, the picture, and the room to answer in.
\newcommand{\question}[4]{\par\vspace{6mm}%
  \begin{minipage}[t]{5.6cm}\vspace{0pt}#3\end{minipage}\hfill
  \begin{minipage}[t]{\dimexpr\linewidth-6.2cm}\vspace{0pt}\raggedright\textbf{#1.} #2\par #4\end{minipage}\par}
";

/// A question that is answered in its picture.
const WIDE_MACRO: &str = r"\newcommand{\widequestion}[3]{\par\vspace{5mm}%
  \begin{minipage}{\linewidth}\textbf{#1.} #2\par\vspace{2mm}\centering #3\end{minipage}\par}
";

pub(crate) struct ClassSet {
    pub sheets: String,
    pub key: String,
}

struct Sheet {
    seed: Option<u64>,
    questions: Vec<Entries>,
}

/// The author's keys, with what paper needs.
fn for_paper(mut entries: Entries) -> Entries {
    entries.choose(Key::Controls, Controls::Exercise);
    entries.choose(Key::Hints, Hints::Off);
    entries.choose(Key::Theme, ThemeChoice::Light);
    entries.remove(&[Key::Moves, Key::Ahead]);
    let is_labelled = entries.get(Key::Task) == Some("label");
    let is_grid = is_labelled && entries.get(Key::Slice).or(entries.get(Key::Total)).is_some();
    let (width, height) = if is_labelled { ("16cm", "10cm") } else { ("5.5cm", "4.4cm") };
    let position = if is_grid && entries.get(Key::Layout) != Some("graph") { "" } else { "random" };
    for (key, value) in
        [(Key::Width, width), (Key::Height, height), (Key::Legend, "off"), (Key::Position, position)]
    {
        if entries.get(key).is_none() {
            entries.set(key, value);
        }
    }
    entries
}

/// Sheets take one seed after another, and pass over any that would repeat a sheet.
fn deal_sheets(entries: &Entries, students: usize) -> Result<Vec<Sheet>> {
    if !entries.is_random() {
        if students > 1 {
            refuse!(
                Invalid,
                "position: sheets differ only with position=\"random\"; for one sheet to copy, give 1 student"
            );
        }
        return Ok(vec![Sheet { seed: None, questions: vec![entries.clone()] }]);
    }
    let count = entries.questions().unwrap_or(USUAL_QUESTIONS);
    let total = (students * count) as u64;
    let (limit, what) = match entries.get(Key::Task) {
        Some("label") => (MAX_GRAPHS_IN_ALL, "graphs"),
        _ => (MAX_QUESTIONS_IN_ALL, "questions"),
    };
    if total > limit {
        refuse!(Limit, "{} {what} in all are past the limit of {}", grouped(total), grouped(limit));
    }
    let (mut dealer, mut seed) = (Dealer::of(entries)?, entries.seed().unwrap_or_else(fresh_seed));
    let (mut sheets, mut contents, mut repeats) = (Vec::new(), HashSet::new(), 0);
    while sheets.len() < students {
        let dealt = dealer.deal(seed, count).map_err(|error| error.within("position"))?;
        let mut positions: Vec<Vec<BigUint>> = dealt.iter().map(|piles| unordered(piles)).collect();
        positions.sort_unstable();
        repeats = if contents.insert(positions) { 0 } else { repeats + 1 };
        match repeats {
            0 => sheets.push(Sheet {
                seed: Some(seed),
                questions: dealt.iter().map(|piles| dealer.ask(entries.clone(), piles, seed)).collect(),
            }),
            MAX_REPEATS => refuse!(
                Invalid,
                "students: found only {} different sheets, for {students} students; give a wider slice, or another number of questions",
                sheets.len()
            ),
            _ => {}
        }
        seed = seed.wrapping_add(1);
    }
    Ok(sheets)
}

fn picture(figure: &Figure) -> Result<String> {
    // Its first two lines are comments for someone who includes it by hand.
    Ok(export(figure, Format::Tikz)?.splitn(3, '\n').last().unwrap_or_default().to_owned() + "\n")
}

fn room_to_answer(spec: &Spec, task: Task) -> String {
    let [answer, reason] = ["sheet-answer", "sheet-reason"].map(|phrase| escaped(&say!(spec.words, phrase)));
    let option = |phrase| format!("\\framebox(9,9){{}}~{}\\qquad", escaped(&say!(spec.words, phrase)));
    let line = match task {
        Task::Outcome => format!("{} {}", option("choice-wins"), option("choice-loses")),
        _ => "\\hrulefill".to_owned(),
    };
    format!(
        "\\vspace{{6mm}}{answer}\\quad{line}\\par\\vspace{{5mm}}{reason}\\quad{{\\color{{black!45}}\\dotfill}}\\writingline"
    )
}

/// Every answer that is right.
fn solution(figure: &Figure, task: Task) -> String {
    let (spec, play) = (&telling(&figure.spec), figure.expect_play());
    let remoteness = &play.analysis.remoteness;
    match task {
        _ if play.analysis.moves.is_empty() && task != Task::Remoteness => play.verdict(spec),
        Task::Remoteness => say!(spec.words, "solution-remoteness", value = notation::number(remoteness)),
        Task::Move if is_p(remoteness) => {
            let positions = question::options(play, |option| option + 1_u32 == *remoteness);
            say!(spec.words, "solution-longest", positions = positions)
        }
        Task::Outcome => format!("{} {}", play.verdict(spec), winning_moves(spec, play)),
        _ => winning_moves(spec, play),
    }
}

/// A question as the sheet has it, and as the key has.
fn write_question(number: usize, mut entries: Entries) -> Result<(String, String)> {
    if entries.get(Key::Task) != Some("label") || entries.get(Key::Position).is_some() {
        entries.choose(Key::Heading, Switch::Off);
    } else {
        entries.remove(&[Key::Heading]);
    }
    let mut figure = Figure::compute(Spec::parse(entries)?)?;
    let task = figure.spec.task().unwrap_or_default();
    let (statement, blank) = (escaped(&question::statement(&figure, task)), picture(&figure)?);
    if task != Task::Label {
        let (room, position) = (room_to_answer(&figure.spec, task), notation::position(&figure.spec.start()));
        let solution = escaped(&solution(&figure, task));
        return Ok((
            format!("\\question{{{number}}}{{{statement}}}{{%\n{blank}}}{{{room}}}\n"),
            format!("\\answer{{{number}}}{{{}}}{{{solution}}}\n", escaped(&position)),
        ));
    }
    let labels = (figure.blanks().iter()).map(|blank| Label {
        piles: blank.piles.clone(),
        says_p: is_p(&blank.remoteness),
        is_marked_wrong: false,
    });
    figure.show_labels(labels.collect());
    let wide =
        |statement: &str, picture| format!("\\widequestion{{{number}}}{{{statement}}}{{%\n{picture}}}\n");
    Ok((wide(&statement, blank), wide("", picture(&figure)?)))
}

fn document(macros: &str, body: &str) -> String {
    let is_cyrillic = body.contains(|letter| ('Ѐ'..='ӿ').contains(&letter));
    let (size, fonts) = if is_cyrillic { (10, CYRILLIC) } else { (11, "") };
    format!(
        "% For pdflatex.\n\\documentclass[{size}pt,a4paper]{{article}}\n{fonts}{PREAMBLE}{macros}{WIDE_MACRO}\\begin{{document}}\n{body}\\end{{document}}\n"
    )
}

const KEY_MACROS: &str = r"\newcommand{\sheet}[2]{\par\addvspace{4mm}\pagebreak[2]\textbf{#1}\hfill{\small #2}\par\nopagebreak}
\newcommand{\answer}[3]{\nopagebreak[3]{\hangindent=1.8em\raggedright\makebox[1.8em][l]{#1.}#2\quad #3\par}}
";

pub(crate) fn class_set(entries: Entries, students: u64) -> Result<ClassSet> {
    match students {
        0 => refuse!(Invalid, "students: 0 is too few; give at least 1"),
        1..=MAX_STUDENTS => {}
        _ => refuse!(Limit, "students: {} is past the limit of {MAX_STUDENTS}", grouped(students)),
    }
    let entries = for_paper(entries);
    let spec = Spec::parse(entries.clone())?;
    if spec.task() == Some(Task::Win) {
        refuse!(
            Invalid,
            "task: win needs the computer, which paper lacks; ask for a winning move (move), or all of them (all-moves)"
        );
    }
    if spec.compound.is_some() {
        refuse!(Invalid, "compound: a sheet asks about one position at a time");
    }
    let words = &spec.words;
    let title = escaped(&spec.heading.clone().unwrap_or_else(|| spec.rules.name(words)));
    let [name, rules, key_title] =
        [say!(words, "sheet-name"), question::rules(&spec), say!(words, "sheet-key")]
            .map(|text| escaped(&text));
    let mut sheets = String::new();
    let mut key =
        format!("{{\\Large\\bfseries {title}\\hfill {key_title}\\par}}\\vspace{{3mm}}{rules}\\par\n");
    for (sheet, number) in deal_sheets(&entries, students as usize)?.into_iter().zip(1_usize..) {
        let number = escaped(&say!(words, "sheet-number", number = number));
        let seed = sheet.seed.map(|seed| format!("seed={seed}")).unwrap_or_default();
        let _ = writeln!(sheets, "\n\\sheet{{{title}}}{{{number}}}{{{name}}}{{{rules}}}");
        let _ = writeln!(key, "\n\\sheet{{{number}}}{{{seed}}}");
        for (question, number) in sheet.questions.into_iter().zip(1..) {
            let (asked, answered) = write_question(number, question)?;
            sheets += &asked;
            key += &answered;
        }
    }
    Ok(ClassSet { sheets: document(SHEET_MACROS, &sheets), key: document(KEY_MACROS, &key) })
}
