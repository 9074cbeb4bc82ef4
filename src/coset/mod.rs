//! Rokicki's set solver: all 19.5 billion positions of a coset of H at once.
//!
//! The coset H·a holds the positions `h⁻¹·a`, and moves `s` solve one of them just when `a·s = h`.
//! So every path from `a` into H solves one position, and **the bit of `h` stands for `h⁻¹·a`**. If
//! `s` goes on by a move `m` of H, it reaches `h·m`. Each depth therefore first moves all that is
//! reached by the ten moves of H (the prepass), and then searches only for paths that end otherwise.
//!
//! With every path searched, a bit is first set at its position's distance. With fewer, it is still
//! set by a real solution of that length, so a full bitmap always proves a bound.

mod context;
mod dense;
mod endings;
mod goals;
mod layout;
mod leftovers;
mod options;
mod page;
mod pairing;
mod pass;
mod reference;
mod run;
mod schedule;
mod search;
mod solver;
mod sparse;
mod strategy;
mod subtrees;
#[cfg(test)]
mod tests;

pub(crate) use endings::EndingsTable;
pub use options::{CosetGoal, CosetOptions, CosetReport, Leftover, Level};
pub use solver::CosetSolver;
