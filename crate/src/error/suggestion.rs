//! What a mistyped word was probably meant to be.

/// Words that an author may try, each with ours.
const SYNONYMS: [(&str, &str); 8] = [
    ("walls", "guides"),
    ("residues", "split"),
    ("font-size", "text-size"),
    ("language", "lang"),
    ("exercise", "controls"),
    ("answers", "hints"),
    ("labels", "marks"),
    ("title", "heading"),
];

/// The known word that a word is most likely a slip for.
pub(crate) fn nearest<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_ascii_lowercase();
    let most_slips = match word.chars().count() {
        0..=2 | 64.. => return None,
        3..=6 => 1,
        _ => 2,
    };
    let slips = |other: &str| {
        if other.starts_with(&word) || SYNONYMS.contains(&(&word, other)) {
            1
        } else {
            strsim::osa_distance(&word, &other.to_ascii_lowercase())
        }
    };
    known
        .filter(|other| other.len() > 2)
        .map(|other| (slips(other), other))
        .filter(|(slips, _)| *slips <= most_slips)
        .min_by_key(|(slips, _)| *slips)
        .map(|(_, other)| other)
}

/// ` (did you mean "hints"?)`, or nothing.
pub(crate) fn did_you_mean<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> String {
    nearest(word, known).map(|other| format!(" (did you mean \"{other}\"?)")).unwrap_or_default()
}
