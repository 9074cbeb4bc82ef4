//! Proving a bound on God's number, as Rokicki (2008) proved 25.
//!
//! H has 2.2 billion cosets, too many to solve. But a solved coset also bounds the cosets near it: if
//! it needs at most 20 moves, then all those within 5 moves of it need at most 25. Those are
//! *covered* for a claim of 25. A position has a coset for each of the three axes, and is covered if
//! any of them is.
//!
//! So the prover chooses cosets until no position has all three uncovered, solves them, and hands the
//! list to `check`, which shares no code with it. Only the coset solver and `check` need be right: a
//! fault elsewhere can only make the checker refuse.
//!
//! | file | job |
//! | --- | --- |
//! | `prover` | the public interface, and the loop that plans, solves and checks. Start here |
//! | `job`, `plan`, `ledger`, `folder` | one coset, the cosets to solve, those solved, and their files |
//! | `coset_graph`, `bounds` | the graph of cosets, and the bound that each has so far |
//! | `axes` | finding the positions whose three cosets are all uncovered |
//! | `choose` | the greedy choice of cosets |
//! | `targets`, `elimination` | the weight of what is still to be covered |
//! | `path_sums`, `cost` | estimates of what a coset covers, and of its time |
//! | `prune` | dropping chosen cosets that turn out needless |
//! | `certificate`, `check` | the finished proof, and the independent checker |
//! | `sample`, `verdict` | testing its bounds on random positions, and all of `prove check` |

mod axes;
mod bounds;
mod certificate;
mod check;
mod choose;
mod coset_graph;
mod cost;
mod elimination;
mod folder;
mod job;
mod ledger;
mod path_sums;
mod plan;
mod prover;
mod prune;
mod sample;
mod targets;
#[cfg(test)]
mod tests;
#[cfg(feature = "serde")]
mod verdict;

pub use certificate::Certificate;
pub use elimination::Elimination;
pub use job::{Job, Record};
pub use prover::{Prover, Standing};

#[cfg(feature = "serde")]
pub use verdict::CheckRequest;
