//! Proving a bound on God's number, as Rokicki (2008) proved 25.
//!
//! H has 2.2 billion cosets, too many to solve. But a solved coset also bounds the cosets near it: if
//! it needs at most 20 moves, then all those within 4 moves of it need at most 24. Those are
//! *covered* for a claim of 24. A position and its inverse each have a coset for each of the three
//! axes, and the position is within the claim if any of the six is covered.
//!
//! So the prover chooses cosets until few are uncovered, solves them, and hands the list to `check`,
//! which shares no code with it. Only the coset solver and `check` need be right: a fault elsewhere can
//! only make the checker refuse.
//!
//! | file | job |
//! | --- | --- |
//! | `prover`, `standing` | the public interface: the loop that plans, solves and checks, and how far it has come. Start here |
//! | `job`, `plan`, `ledger`, `folder` | one coset, the cosets to solve, those solved, and their files |
//! | `coset_graph`, `bounds`, `axes` | the graph of cosets, the bound that each has so far, and the three cosets of a position |
//! | `planner`, `choose` | making a plan, by the greedy choice of cosets |
//! | `targets`, `elimination` | what is still to be covered |
//! | `path_sums`, `cost` | estimates of what a coset covers, and of its time |
//! | `end_game`, `survivors` | when enough is covered, and how many positions that leaves |
//! | `edge_classes`, `edge_cover`, `cover`, `numbers` | the classes of edges, those that would prove 20, and their cosets by number |
//! | `certificate`, `check` | the finished proof, and the independent checker |
//! | `sample`, `verdict` | testing its bounds on random positions, and all of `prove check` |

mod axes;
mod bounds;
mod certificate;
mod check;
mod choose;
mod coset_graph;
mod cost;
mod cover;
mod edge_classes;
mod edge_cover;
mod elimination;
mod end_game;
mod folder;
mod job;
mod ledger;
#[cfg(feature = "serde")]
mod numbers;
mod path_sums;
mod plan;
mod planner;
mod prover;
mod sample;
mod standing;
mod survivors;
mod targets;
#[cfg(test)]
mod tests;
#[cfg(feature = "serde")]
mod verdict;

pub use certificate::Certificate;
pub use cover::Cover;
pub use elimination::Elimination;
pub use job::{Job, Record};
pub use prover::Prover;
pub use standing::Standing;

#[cfg(feature = "serde")]
pub use numbers::{job_numbers, numbers_in_cover};
#[cfg(feature = "serde")]
pub use verdict::CheckRequest;
