//! What a search found, before it is checked.

use std::time::Duration;

use crate::cube::Sequence;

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
