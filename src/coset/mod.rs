//! The coset solver of Rokicki (2008): all 19.5 billion positions of a coset of H at once.
//!
//! Solving so many positions one by one is out of reach. But every path that one phase-one search finds
//! solves some position of the coset outright. H·a holds the positions `h⁻¹·a`, and moves `s` solve one
//! of them exactly when `a·s = h`. So the solver keeps a bit for each `h` in H, **the bit of `h` stands
//! for `h⁻¹·a`**, and each path from `a` into H sets the bit of its end. For example, with `a` = R, the
//! path `R` ends at `h` = R2, and it does solve the position R2·R = R'.
//!
//! Most paths need no search. If `s` reaches `h`, then `s` followed by a move `m` of H reaches `h·m`.
//! So each depth first applies the ten moves of H to the whole set (the prepass, or *pass* for
//! short), and then searches only for the paths that end in another move.
//!
//! If every path is searched, a bit is first set at its position's distance. If some are left out, a
//! bit is still set only by a real solution of that length, so a full bitmap always proves a bound.
//! The few positions that it lacks, the *leftovers*, are solved one by one.
//!
//! | file | job |
//! | --- | --- |
//! | `solver`, `options` | the public interface, and getting the tables and the memory |
//! | `goals`, `strategy` | which runs answer a question, and how far each searches |
//! | `run`, `context` | the loop over depths, and what its parts share. Start here |
//! | `search`, `subtrees` | the search for paths into H, and its jobs. The two-phase solver's `long_endings` give its last seven moves |
//! | `layout`, `pairing`, `tiles`, `links` | the numbering of H, and what moves do to it |
//! | `seeds`, `sparse`, `dense` | what a search has just found; all that is reached, as lists and as a bitmap |
//! | `schedule`, `pass`, `quartet` | the prepass on the bitmap: its order, one job, and its half turns |
//! | `page`, `block` | its hot loops |
//! | `last_passes` | the last two prepasses, which only list what they miss |
//! | `leftovers` | solving single positions |
//! | `reference` | the plain solver that the tests compare with |

mod block;
mod context;
mod dense;
mod goals;
mod last_passes;
mod layout;
pub(crate) mod leftovers;
mod links;
mod options;
mod page;
mod pairing;
mod pass;
mod quartet;
mod reference;
mod run;
mod schedule;
mod search;
mod seeds;
mod solver;
mod sparse;
mod strategy;
mod subtrees;
#[cfg(test)]
mod tests;
mod tiles;

pub use options::{CosetGoal, CosetOptions, CosetReport, Leftover, Level};
pub use solver::CosetSolver;
pub(crate) use strategy::VERSION as STRATEGY;
