//! Counting by distance, beyond memory: the method of Kunkle and Cooperman.
//!
//! A `space` is a `grid` of symmetry classes in which a move takes a whole row to a row. So a row of
//! the next level can `gather` from the 18 rows of this level that lead to it, and drop its
//! duplicates at once. Nothing is written but the levels themselves (`level`, `chunk`, `folder`),
//! and no two jobs write one row. Moves can be undone, so a state that was seen before is in one of
//! the last two levels.

mod chunk;
mod columns;
mod count;
mod folder;
mod gather;
mod grid;
mod jobs;
mod level;
mod search;
mod set;
mod space;
mod squares;
#[cfg(test)]
mod tests;

pub use count::CensusOptions;
pub use jobs::SharedCensus;
pub use space::Space;
pub use squares::{SquareOptions, SquareReport, SquareSolver};
