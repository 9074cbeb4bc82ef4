//! Solving by SAT: Chen's encoding and splitting solver, and a faster encoding beside them.
//!
//! A formula is a row of states with a move between each two. Making one and reading its model
//! need no solver, so only the search is behind the feature `sat`.

mod bits;
mod cnf;
mod dimacs;
mod encode;
mod formula;
mod options;
mod pieces;
mod state;
mod steps;
mod stickers;
mod tables;

#[cfg(feature = "sat")]
mod search;
#[cfg(all(test, feature = "sat"))]
mod tests;

pub use dimacs::Decoded;
pub use formula::Formula;
pub use options::{Encoding, Refinement, SatOptions};
#[cfg(feature = "sat")]
pub(super) use search::run;
