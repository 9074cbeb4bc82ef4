//! Kociemba's two-phase solver, with Rokicki's six axes and min2phase's pre-moves.
//!
//! Searching for a whole solution at once is too slow, so it is found in two parts. Phase one lists
//! the paths into the subgroup H = ⟨U, D, R2, L2, F2, B2⟩, shortest first. Phase two solves each
//! position so reached by moves of H, if that fits the length wanted. Every solution is such a pair,
//! so a search that runs to its end is a proof.
//!
//! A short solution comes sooner when there are more short paths into H. So the search looks along
//! three axes, at the cube and at its inverse. It also tries pre-moves: if `P · scramble` is solved by
//! `S`, then the scramble is solved by `S · P`.
//!
//! | file | job |
//! | --- | --- |
//! | `search` | the order of the search, and the lower bound that it proves |
//! | `phase_one`, `phase_two` | the two depth-first searches |
//! | `goal`, `shared` | what is wanted, and the best solution so far |
//! | `tables` | declares and builds the pruning tables of both phases, in four sizes |
//! | `phase_one_filter`, `phase_one_table` | the small phase-one pruning tables, and the large one |
//! | `family` | which size to use |

mod family;
mod goal;
mod phase_one;
mod phase_one_filter;
mod phase_one_table;
mod phase_two;
mod search;
mod shared;
mod tables;
#[cfg(test)]
mod tests;

pub use family::{Demand, TwoPhaseTables};
pub use goal::{Effort, Goal};
pub use phase_one::{FOLLOWERS, LAST_MOVES};
pub use phase_one_table::PhaseOneTable;
pub use search::run;
pub use tables::{PhaseOne, Size, Tables};
