//! The catalogue of everything that a reader sees, as [Fluent](https://projectfluent.org) messages.
//! In a phrase, `$count` picks the plural form of the number that it is about.

pub(crate) mod glossary;
mod own;

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use num_bigint::BigUint;

use crate::error::{Result, grouped};
use crate::notation;

/// One language's phrases, from each topic's folder. The translations are model-written.
macro_rules! catalogue {
    ($language:literal) => {
        catalogue!($language: "figure" "notices" "space" "play" "why" "graph" "rounds" "exercises" "quiz" "glossary" "controls" "formula" "errors")
    };
    ($language:literal: $($topic:literal)+) => {
        concat!($(include_str!(concat!("phrases/", $topic, "/", $language, ".ftl")), "\n"),+)
    };
}

/// The research tools are in English only.
const ENGLISH: &str = concat!(catalogue!("en"), catalogue!("en": "research"));
const LANGUAGES: [(&str, &str); 5] = [
    ("en", ENGLISH),
    ("de", catalogue!("de")),
    ("es", catalogue!("es")),
    ("fr", catalogue!("fr")),
    ("ru", catalogue!("ru")),
];
const MAX_KEPT: usize = 7;

/// What fills a placeholder.
pub(crate) enum Argument {
    Text(String),
    /// Text that also sets `$count`, which picks the plural form.
    Count(String, u64),
}

impl<T: ToString> From<T> for Argument {
    fn from(value: T) -> Self {
        Self::Text(value.to_string())
    }
}

/// A count of moves or stones, which may be huge.
pub(crate) fn counted(count: &BigUint) -> Argument {
    // No language's plural looks further than the last six digits and whether there are more.
    let last_digits = u64::try_from(count % 1_000_000_u32).unwrap_or(0);
    let proxy = if *count == last_digits.into() { last_digits } else { 1_000_000 + last_digits };
    Argument::Count(notation::number(count), proxy)
}

/// A count of things listed or drawn, with thousands separators.
pub(crate) fn tallied(count: u64) -> Argument {
    Argument::Count(grouped(count), count)
}

/// The catalogue of one language, with English behind it for any phrase that it lacks.
#[derive(Clone)]
pub(crate) struct Words(Rc<Catalogue>);

struct Catalogue {
    /// The language as it was asked for, and the author's own phrases.
    request: (String, String),
    bundle: FluentBundle<FluentResource>,
    english: Option<Words>,
    /// Whether the bundle has anything to say.
    is_known: bool,
    glossary: OnceCell<Vec<glossary::Pattern>>,
}

thread_local! {
    /// The catalogues last used, oldest first.
    static KEPT: RefCell<Vec<Words>> = const { RefCell::new(Vec::new()) };
}

/// `de` for `de-CH`.
fn primary(tag: &str) -> String {
    tag.trim().split(['-', '_']).next().unwrap_or_default().to_ascii_lowercase()
}

impl Words {
    pub(crate) fn english() -> Self {
        thread_local! {
            static WORDS: Words = Words::build("en", "", None);
        }
        WORDS.with(Clone::clone)
    }

    fn build(language: &str, own: &str, english: Option<Self>) -> Self {
        let shipped = LANGUAGES.iter().find(|(code, _)| *code == language).map(|(_, source)| *source);
        // Without plural rules of its own, a language gets English ones.
        let mut bundle =
            FluentBundle::new([language, "en"].iter().filter_map(|code| code.parse().ok()).collect());
        // Isolating marks would be drawn by some fonts, and break TeX.
        bundle.set_use_isolating(false);
        for source in shipped.into_iter().chain([own]) {
            bundle.add_resource_overriding(
                FluentResource::try_new(source.into()).unwrap_or_else(|(read, _)| read),
            );
        }
        let is_known = shipped.is_some() || !own.is_empty();
        Self(Rc::new(Catalogue {
            request: (language.into(), own.into()),
            bundle,
            english,
            is_known,
            glossary: OnceCell::new(),
        }))
    }

    /// The words for a language tag, with an author's own phrases in front.
    pub(crate) fn new(tag: &str, own: &str) -> Result<Self> {
        let language = Some(primary(tag)).filter(|code| !code.is_empty()).unwrap_or_else(|| "en".into());
        let request = (language, own::unindented(own));
        if request.0 == "en" && request.1.is_empty() {
            return Ok(Self::english());
        }
        if let Some(kept) =
            KEPT.with_borrow(|kept| kept.iter().find(|words| words.0.request == request).cloned())
        {
            return Ok(kept);
        }
        own::check(&request.1, ENGLISH).map_err(|error| error.within("words"))?;
        let words = Self::build(&request.0, &request.1, Some(Self::english()));
        KEPT.with_borrow_mut(|kept| {
            kept.drain(..kept.len().saturating_sub(MAX_KEPT));
            kept.push(words.clone());
        });
        Ok(words)
    }

    /// The language that these words are really in.
    pub(crate) fn language(&self) -> &str {
        if self.0.is_known { &self.0.request.0 } else { "en" }
    }

    /// An outcome with its meaning, for a legend or a caption.
    pub(crate) fn outcome(&self, is_p: bool) -> String {
        self.phrase(if is_p { "outcome-p" } else { "outcome-n" }, &[])
    }

    /// A phrase with its placeholders filled. The [`say!`] macro is shorter.
    pub(crate) fn phrase(&self, id: &str, arguments: &[(&str, Argument)]) -> String {
        let Catalogue { bundle, english, .. } = &*self.0;
        let Some(pattern) = bundle.get_message(id).and_then(|message| message.value()) else {
            debug_assert!(english.is_some(), "there is no phrase {id}");
            return english.as_ref().map_or_else(|| id.to_owned(), |english| english.phrase(id, arguments));
        };
        let mut values = FluentArgs::new();
        for (name, argument) in arguments {
            match argument {
                Argument::Text(text) => values.set(*name, text.as_str()),
                Argument::Count(text, count) => {
                    let separator = if text.contains(',') {
                        self.phrase("thousands-separator", &[])
                    } else {
                        String::new()
                    };
                    values.set(*name, text.replace(',', &separator));
                    values.set("count", *count);
                }
            }
        }
        let mut faults = Vec::new();
        let text = bundle.format_pattern(pattern, Some(&values), &mut faults).into_owned();
        debug_assert!(faults.is_empty() || !self.0.request.1.is_empty(), "{id}: {faults:?}");
        text
    }
}

/// `say!(words, "phrase-id", placeholder = value, …)`
macro_rules! say {
    ($words:expr, $id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $words.phrase($id, &[$((stringify!($name), $value.into())),*])
    };
}
pub(crate) use say;

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// Each phrase's placeholders, but for `$count`: whether a word has a plural is up to its language.
    fn placeholders_by_phrase(source: &str) -> BTreeMap<&str, BTreeSet<&str>> {
        let mut phrases: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
        let mut id = "";
        for line in source.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            if line.starts_with(char::is_alphabetic) {
                id = line.split(' ').next().unwrap();
            }
            let names = line.split('$').skip(1).filter_map(|rest| rest.split([' ', '}']).next());
            phrases.entry(id).or_default().extend(names.filter(|name| *name != "count"));
        }
        phrases
    }

    #[test]
    fn every_language_has_every_phrase_with_the_same_placeholders() {
        let english = placeholders_by_phrase(catalogue!("en"));
        assert_eq!(english["verdict-wins"], BTreeSet::from(["mover", "moves"]));
        for (code, source) in LANGUAGES.into_iter().filter(|(code, _)| *code != "en") {
            let translated = placeholders_by_phrase(source);
            for id in english.keys().chain(translated.keys()) {
                match (translated.get(id), english.get(id)) {
                    (Some(used), Some(given)) if id.starts_with("error-") => {
                        assert!(used.is_subset(given), "{id}");
                    }
                    (used, given) => assert_eq!(used, given, "{id} in {code}.ftl"),
                }
            }
        }
    }

    #[test]
    fn no_catalogue_has_a_syntax_error_or_a_phrase_twice() {
        for (_, source) in LANGUAGES {
            let resource = FluentResource::try_new(source.into()).map_err(|(_, faults)| faults).unwrap();
            FluentBundle::default().add_resource(resource).unwrap();
            own::check(source, ENGLISH).unwrap();
        }
    }

    #[test]
    fn a_huge_count_that_ends_in_one_is_plural() {
        let verdict =
            |count: BigUint| say!(Words::english(), "verdict-wins", mover = "you", moves = counted(&count));
        assert_eq!(verdict(1_u32.into()), "You win in 1 move.");
        assert_eq!(verdict(BigUint::from(10_u32).pow(30) + 1_u32), "You win in 10³⁰+1 moves.");
    }
}
