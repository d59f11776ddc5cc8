//! An author's own phrases, which are checked so that a slip is not passed over in silence.

use fluent_bundle::FluentResource;

use crate::error::{Result, did_you_mean, quoted, refuse};

/// The parser recurses at each brace.
const MAX_NESTING: i32 = 16;
const RETIRED: &str = include_str!("retired.ftl");

/// The phrase that a line starts, if it starts one.
fn id_in(line: &str) -> Option<&str> {
    let id = line.split_once('=')?.0.trim_end();
    (id.starts_with(char::is_alphabetic)
        && id.chars().all(|letter| letter.is_alphanumeric() || "-_".contains(letter)))
    .then_some(id)
}

/// Fluent wants each phrase at the start of a line, but in a page they are indented.
pub(super) fn unindented(source: &str) -> String {
    let line = |line: &str| {
        let text = line.trim_start();
        format!("{}{text}\n", if id_in(text).is_some() || text.starts_with('#') { "" } else { "    " })
    };
    source.trim().lines().map(line).collect()
}

fn placeholders(text: &str) -> impl Iterator<Item = &str> {
    let is_inside_braces = |at: &usize| text[..*at].trim_end().ends_with('{');
    let name =
        |at: usize| text[at + 1..].split(|letter: char| !letter.is_alphanumeric()).next().unwrap_or_default();
    text.match_indices('$').map(|(at, _)| at).filter(is_inside_braces).map(name)
}

/// Each phrase with its text, which runs up to the next phrase.
fn phrases(source: &str) -> Vec<(&str, String)> {
    let mut phrases: Vec<(&str, String)> = Vec::new();
    for line in source.lines().filter(|line| !line.starts_with('#')) {
        phrases.extend(id_in(line).map(|id| (id, String::new())));
        if let Some((_, text)) = phrases.last_mut() {
            text.push_str(line);
        }
    }
    phrases
}

pub(super) fn check(source: &str, english: &str) -> Result<()> {
    let depths = source.bytes().scan(0, |depth, byte| {
        *depth = (*depth + i32::from(byte == b'{' || byte == b'(') - i32::from(byte == b'}' || byte == b')'))
            .max(0);
        Some(*depth)
    });
    if depths.max() > Some(MAX_NESTING) {
        refuse!(Limit, "its brackets nest deeper than the limit of {MAX_NESTING} levels");
    }
    if let Err((_, faults)) = FluentResource::try_new(source.into()) {
        let start = faults.first().and_then(|fault| fault.slice.clone()).map_or(0, |slice| slice.start);
        let line = source.get(start..).and_then(|rest| rest.lines().next()).unwrap_or_default();
        refuse!(Syntax, "{} is not a phrase such as \"legend-position = start\"", quoted(line.trim()));
    }
    let known = if source.is_empty() { Vec::new() } else { [phrases(english), phrases(RETIRED)].concat() };
    let is_phrase = |word: &str| known.iter().any(|(id, _)| *id == word);
    for (id, text) in phrases(source) {
        let Some((_, original)) = known.iter().find(|(other, _)| *other == id) else {
            refuse!(
                Syntax,
                "there is no phrase {}{}",
                quoted(id),
                did_you_mean(id, known.iter().map(|(other, _)| *other))
            );
        };
        // Fluent would take this slip for a second line of the phrase above.
        let mut colons = text.split(':').rev().skip(1).filter_map(|before| before.rsplit("    ").next());
        if let Some(other) = colons.find(|word| word.contains('-') && is_phrase(word)) {
            refuse!(Syntax, "the phrase {other} needs = after its name, not a colon");
        }
        let mut braced = text.split('{').skip(1).filter_map(|after| Some(after.split_once('}')?.0.trim()));
        if let Some(name) = braced.find(|name| name.chars().all(char::is_alphabetic) && !is_phrase(name)) {
            refuse!(Syntax, "the phrase {id} needs a $ before its placeholder {name}");
        }
        // Every phrase with a number in it may use its plural.
        let is_given = |name: &&str| {
            placeholders(original).any(|other| other == *name) || (*name == "count" && original.contains('$'))
        };
        if let Some(name) = placeholders(&text).find(|name| !is_given(name)) {
            refuse!(Invalid, "the phrase {id} has no placeholder ${name}");
        }
    }
    Ok(())
}
