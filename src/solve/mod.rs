//! Solving one position.
//!
//! | method | module | finds |
//! | --- | --- | --- |
//! | Kociemba's two phases | [`two_phase`] | a short solution, at once |
//! | IDA* over cosets of K | [`optimal`], driven by [`ida_star`] | a shortest solution |
//! | IDA* as in Korf (1997) | [`korf`], driven by [`ida_star`] | the same, slowly, as a reference |
//! | the two phases in another cost | `machine` | a solution that is quick for a machine |
//! | SAT, after Chen (2011) | [`sat`] | a solution with no stored table |
//!
//! [`Solver`] picks the method, and replays every answer before it returns it.

mod caches;
mod ida_star;
pub(crate) mod korf;
#[cfg(feature = "machines")]
mod machine;
pub(crate) mod optimal;
mod options;
mod sat;

mod solution;
mod solver;
pub(crate) mod squares;
pub(crate) mod two_phase;
mod view;

#[cfg(feature = "machines")]
pub use machine::Machine;
pub(crate) use optimal::ShortCubeSolver;
pub use options::{Axes, Method, Options};
pub use sat::{Decoded, Encoding, Formula, Refinement, SatOptions};

pub use solution::Solution;
pub use solver::Solver;
pub(crate) use squares::Squares;
