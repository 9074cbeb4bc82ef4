//! Solving one position.

mod options;
mod scramble;
mod solver;
mod stored;
mod tree;
mod two_phase;

pub use options::{Axes, Options};
pub use scramble::{Scrambler, Subset};
pub use solver::{Solution, Solver};
pub use stored::{StoredTable, TableKind};
