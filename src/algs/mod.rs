//! Algorithms for any goal, in any moves.
//!
//! Slices and wide turns move the centres, so the search follows the whole `cube` of the cube, and
//! each move is one fixed permutation. The `goal` says what may be in each slot, relative to the
//! centres. Pieces that it does not tell apart get one label (`labels`), which leaves few goal states.
//! The `guide` has filters of the states near those, and the `search` meets them from the cube. If it
//! finds nothing soon, a `chain` of stabilisers tells whether it ever will.

mod centres;
mod finder;
mod goal;
mod labels;
mod listing;
mod options;
mod reduction;
mod search;
mod solution_filter;
mod stabilisers;
mod tables;
#[cfg(test)]
mod tests;
mod turns;

pub use finder::AlgFinder;
pub use options::{AlgOptions, Algorithm};
pub(crate) use tables::TABLE_PREFIX;
