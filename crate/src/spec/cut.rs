//! The `cut` key: which part of a solid is taken away, to show what is inside.

use num_bigint::BigUint;

use crate::error::{Result, quoted, refuse};
use crate::text::{parse_number, parse_small, print_number};

#[derive(Clone, PartialEq)]
pub(crate) enum Cut {
    /// `3`: so many layers at the far corner of a box, or at the top of a tetrahedron.
    Corner(u32),
    /// `x2<5` or `x4>3`: the positions whose pile is below or above a size.
    Side { pile: usize, is_above: bool, size: BigUint },
}

impl Cut {
    pub(super) fn parse(text: &str) -> Result<Self> {
        let Some((name, size)) = text.split_once(['<', '>']) else {
            return Ok(Self::Corner(parse_small(text, 1_000_000)? as u32));
        };
        let number = name.trim().strip_prefix('x').and_then(|digits| digits.parse::<usize>().ok());
        let (Some(pile), false) = (number.and_then(|number| number.checked_sub(1)), size.starts_with('='))
        else {
            refuse!(
                Syntax,
                "{} is neither a number of layers nor a side, such as x2<5 or x4>3",
                quoted(text)
            );
        };
        Ok(Self::Side { pile, is_above: text.contains('>'), size: parse_number(size)? })
    }

    pub(crate) fn print(&self) -> String {
        match self {
            Self::Corner(layers) => layers.to_string(),
            Self::Side { pile, is_above, size } => {
                format!("x{}{}{}", pile + 1, if *is_above { '>' } else { '<' }, print_number(size))
            }
        }
    }
}
