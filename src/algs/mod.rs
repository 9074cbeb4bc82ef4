//! Algorithms for any goal, in any moves.
//!
//! The solvers have pruning tables for one goal and for face turns. Here the user names both, such as
//! the cross in `R U r`, so the tables must be made on demand.
//!
//! The method is IDA* over canonical sequences, with a Bloom pruning table of the states near the goal.
//! Pieces that the goal does not tell apart get one label, which leaves few goal states to build that
//! table from. It admits every state that is near enough, so no solution is missed, and each sequence
//! that it lets through is replayed on the real cube. The moves may never reach the goal, so before a
//! search grows long, a stabiliser chain decides whether they can.
//!
//! | file | job |
//! | --- | --- |
//! | `options.rs` | the public options, and an entry of the list |
//! | `centres.rs` | a cube with its centres, which slice and wide turns move |
//! | `turns.rs` | the allowed moves, and their canonical sequences |
//! | `pattern.rs`, `named.rs` | what may be in each slot, and that for each goal |
//! | `goal.rs` | the sides and places in which a goal can be met |
//! | `labels.rs` | one label for the pieces that the goal does not tell apart |
//! | `reduction.rs` | symmetry reduction, where the goal is the solved cube |
//! | `tables.rs` | the Bloom pruning tables, and the choice of their radius |
//! | `search.rs` | the depth-first search of one length |
//! | `solution_filter.rs` | which of the sequences found belong in the list |
//! | `stabilisers.rs` | whether the moves can reach the goal at all |
//! | `variant_search.rs` | the search for one place of the goal, and the tables that places share |
//! | `ways.rs` | the solutions with given lengths on the cube and on its inverse |
//! | `subsets.rs` | the names of the subsets of domino reduction |
//! | `finder.rs` | [`AlgFinder`], which holds all that serves every cube |
//! | `listing.rs` | the iterative deepening for one cube. Start reading here |

mod centres;
mod finder;
mod goal;
mod labels;
mod listing;
mod named;
mod options;
mod pattern;
mod reduction;
mod search;
mod solution_filter;
mod stabilisers;
pub(crate) mod subsets;
mod tables;
#[cfg(test)]
mod tests;
mod turns;
mod variant_search;
mod ways;

pub use finder::AlgFinder;
pub use options::{AlgGoal, AlgOptions, Algorithm};
pub(crate) use {centres::CubeWithCentres, goal::read_sides, tables::TABLE_PREFIX, ways::Way};
