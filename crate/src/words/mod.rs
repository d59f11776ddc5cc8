//! The catalogue of everything that a reader sees, as [Fluent](https://projectfluent.org) messages.

pub(crate) mod glossary;

use std::rc::Rc;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use num_bigint::BigUint;

use crate::error::grouped;
use crate::notation;

const ENGLISH: &str = concat!(include_str!("en.ftl"), include_str!("research.ftl"));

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

/// The catalogue of one language.
#[derive(Clone)]
pub(crate) struct Words(Rc<FluentBundle<FluentResource>>);

impl Words {
    pub(crate) fn english() -> Self {
        thread_local! {
            static WORDS: Words = {
                let mut bundle = FluentBundle::new("en".parse().into_iter().collect());
                // Isolating marks would be drawn by some fonts, and break TeX.
                bundle.set_use_isolating(false);
                bundle.add_resource_overriding(FluentResource::try_new(ENGLISH.into()).unwrap_or_else(|(read, _)| read));
                Words(Rc::new(bundle))
            };
        }
        WORDS.with(Clone::clone)
    }

    /// A phrase with its placeholders filled. The [`say!`] macro is shorter.
    pub(crate) fn phrase(&self, id: &str, arguments: &[(&str, Argument)]) -> String {
        let mut values = FluentArgs::new();
        for (name, argument) in arguments {
            let (Argument::Text(text) | Argument::Count(text, _)) = argument;
            values.set(*name, text.as_str());
            if let Argument::Count(_, count) = argument {
                values.set("count", *count);
            }
        }
        let pattern = self.0.get_message(id).and_then(|message| message.value());
        let mut faults = Vec::new();
        let text =
            pattern.map(|pattern| self.0.format_pattern(pattern, Some(&values), &mut faults).into_owned());
        debug_assert!(text.is_some() && faults.is_empty(), "{id}: {faults:?}");
        text.unwrap_or_else(|| id.to_owned())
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
    use super::*;

    #[test]
    fn the_catalogue_has_no_syntax_error_and_no_phrase_twice() {
        let resource = FluentResource::try_new(ENGLISH.into()).map_err(|(_, faults)| faults).unwrap();
        FluentBundle::default().add_resource(resource).unwrap();
    }

    #[test]
    fn a_huge_count_that_ends_in_one_is_plural() {
        let verdict =
            |count: BigUint| say!(Words::english(), "verdict-wins", mover = "you", moves = counted(&count));
        assert_eq!(verdict(1_u32.into()), "You win in 1 move.");
        assert_eq!(verdict(BigUint::from(10_u32).pow(30) + 1_u32), "You win in 10³⁰+1 moves.");
    }
}
