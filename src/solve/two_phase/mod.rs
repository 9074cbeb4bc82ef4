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
//! | `finisher` | the step between them |
//! | `sieve`, `long_endings` | drops the nodes of phase one that lead to no solution; and its table |
//! | `loose` | the same search for many cubes at once, when the bound is loose |
//! | `goal`, `shared` | what is wanted, and the best solution so far |
//! | `tables` | declares and builds the pruning tables of both phases, in four sizes |
//! | `built_in` | the smallest of them, ready made |
//! | `phase_one_filter`, `phase_one_table` | the small phase-one pruning tables, and the large one |
//! | `phase_two_filter` | builds the pruning table of phase two |
//! | `endings`, `corner_table` | the last moves of phase one, and the pruning table of the corners in phase two |
//! | `move_entry` | how an exact table names the moves worth making |
//! | `family` | which size to use |

mod built_in;
mod corner_table;
mod endings;
mod family;
mod finisher;
mod goal;
pub mod long_endings;
pub mod loose;
mod move_entry;
mod phase_one;
mod phase_one_filter;
mod phase_one_table;
mod phase_two;
mod phase_two_filter;
mod search;
mod shared;
mod sieve;
mod tables;
#[cfg(test)]
mod tests;

#[cfg(feature = "machines")]
pub use family::SECONDS_A_NODE;
pub use family::{Demand, TwoPhaseTables};
pub use goal::{Effort, Goal};
pub use phase_one::{FOLLOWERS, LAST_MOVES};
pub use phase_one_table::PhaseOneTable;
pub use search::run;
pub use tables::{Size, Tables};
