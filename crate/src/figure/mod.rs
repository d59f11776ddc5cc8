//! A figure: a spec with everything computed that it shows.

pub(crate) mod job;
mod words;

use std::rc::Rc;

use crate::formula::FormulaReport;
use crate::play::Play;
use crate::play::compound::CompoundPlay;
use crate::slice::Slice;
use crate::spec::Spec;

pub(crate) struct Figure {
    pub spec: Spec,
    pub content: Content,
}

#[allow(clippy::large_enum_variant, reason = "there is one for each figure on a page")]
pub(crate) enum Content {
    Slice { slice: Rc<Slice>, play: Option<Play>, check: Option<Rc<FormulaReport>> },
    Compound(CompoundPlay),
}

impl Figure {
    pub(crate) fn play(&self) -> Option<&Play> {
        match &self.content {
            Content::Slice { play, .. } => play.as_ref(),
            Content::Compound(_) => None,
        }
    }

    pub(crate) fn slice(&self) -> Option<&Rc<Slice>> {
        match &self.content {
            Content::Slice { slice, .. } => Some(slice),
            Content::Compound(_) => None,
        }
    }
}
