//! What a search finds, and what a caller gets once that is checked.

use std::time::Duration;

use crate::cube::{Cube, Sequence};

/// A solution that has been replayed on its cube, and what it cost.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Solution {
    /// The moves.
    pub moves: Sequence,
    /// With [`Options::all`], the other solutions of the same length, each once.
    pub others: Vec<Sequence>,
    /// Whether it is proved that no solution is shorter.
    pub optimal: bool,
    /// It is proved that no solution is shorter than this.
    pub lower_bound: usize,
    /// False if the search was stopped short of what was asked: a proof, a whole list, or the
    /// default's 20 moves.
    pub complete: bool,
    /// The positions that the search made, or the conflicts of a SAT solver.
    pub nodes: u64,
    /// The reads of pruning tables that it made.
    pub lookups: u64,
    /// The time of the search, without loading or building tables.
    pub time: Duration,
    /// The size of the tables that the search ended with.
    pub table_bytes: u64,
}

impl Solution {
    /// A solution of `cube` of which nothing more is known.
    pub(crate) fn unproved(cube: &Cube, moves: Sequence) -> Self {
        Self {
            others: Vec::new(),
            optimal: moves.is_empty(),
            lower_bound: usize::from(*cube != Cube::SOLVED),
            complete: true,
            nodes: 0,
            lookups: 0,
            time: Duration::ZERO,
            table_bytes: 0,
            moves,
        }
    }
}

/// What a search found, before it is checked.
#[derive(Default)]
pub struct Outcome {
    /// The best solutions found, all of one length.
    pub solutions: Vec<Sequence>,
    /// No solution is shorter than this.
    pub lower_bound: usize,
    /// Whether the search did all that was asked of it.
    pub complete: bool,
    pub nodes: u64,
    pub lookups: u64,
    /// The time spent searching, without waits for tables.
    pub time: Duration,
    pub table_bytes: u64,
}

impl Outcome {
    pub fn add_work(&mut self, nodes: u64, lookups: u64, time: Duration) {
        self.nodes += nodes;
        self.lookups += lookups;
        self.time += time;
    }
}
