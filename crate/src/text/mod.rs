//! Numbers, positions, slices and rules as people type and paste them, and back to text.

mod decimal;
mod entries;
mod lists;
mod normalize;
mod number;
#[cfg(test)]
mod tests;

pub(crate) use decimal::{decimal, parse_decimal, print_decimal};
pub use lists::parse_position;
pub(crate) use lists::{
    Span, parse_edges, parse_sizes, parse_span, parse_spans, print_position, print_spans,
};
pub(crate) use number::{parse_number, parse_small, print_number};
