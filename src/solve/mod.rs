//! Solving one position.

mod iteration;
mod korf;
mod optimal;
mod options;
mod outcome;
mod sat;
mod scramble;
mod shortest;
mod solver;
mod squares;
mod stored;
pub(crate) mod tree;
pub(crate) mod two_phase;

pub(crate) use optimal::{Corners, Searcher};
pub use options::{Axes, Method, Options};
pub use sat::{Decoded, Encoding, Formula, Refinement, SatOptions};
pub use scramble::{Scrambler, Subset};
pub(crate) use solver::GODS_NUMBER;
pub use solver::{Solution, Solver};
pub(crate) use squares::Squares;
pub(crate) use stored::ALGS_PREFIX;
pub use stored::{StoredTable, TableKind};
