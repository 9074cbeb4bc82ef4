//! Proving a bound on God's number, as Rokicki proved 25.
//!
//! A solved coset bounds the cosets near it, and a position is covered if its coset on any axis is.
//! So the prover chooses cosets until no position has all three uncovered, solves them, and hands the
//! list to `check`, which shares no code with it. Only the coset solver and `check` need be right.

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
mod plan;
mod prover;
mod prune;
mod spread;
mod targets;
#[cfg(test)]
mod tests;

pub use certificate::Certificate;
pub use elimination::Elimination;
pub use job::{Job, Record};
pub use prover::{Prover, Standing};
