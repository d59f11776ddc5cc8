//! The cause of an error as a phrase, which a figure can say in its own language.

/// A phrase of the catalogue, with the text for each of its placeholders.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Phrase {
    pub id: &'static str,
    pub values: Vec<(&'static str, String)>,
}

impl Phrase {
    /// These phrases are plain lines, so they need none of `words`, which has errors of its own.
    pub(super) fn in_english(&self) -> String {
        let mut lines = include_str!("../words/phrases/errors/en.ftl").lines();
        let pattern = lines.find_map(|line| line.strip_prefix(self.id)?.strip_prefix(" = "));
        let mut pieces = pattern.expect("every error's phrase is in the catalogue").split("{ $");
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for (name, rest) in pieces.filter_map(|piece| piece.split_once(" }")) {
            let value = self.values.iter().find(|(given, _)| *given == name);
            text.extend([&value.expect("every placeholder has a value").1, rest]);
        }
        text
    }
}
