//! The least known bound of every coset.
//!
//! One move takes each position of H·a·m to one of H·a, so the bounds of neighbours differ by at
//! most one, and a symmetry of H keeps a bound. Nothing else goes in: a coset that no solved one
//! reaches has no bound at all.

use rayon::prelude::*;

use super::coset_graph::{COLUMNS, Coset, CosetGraph};
use crate::control::Control;
use crate::error::Result;
use crate::platform::Buffer;
use crate::simd::prefetch;

pub struct Bounds<'a> {
    graph: &'a CosetGraph,
    /// The bound of each entry.
    pub bounds: Buffer,
    /// Bounds above this are not kept, and read as `u8::MAX`.
    cap: u8,
    /// How many entries have such a bound.
    unbounded: usize,
}

impl<'a> Bounds<'a> {
    pub fn new(
        graph: &'a CosetGraph,
        solved: &[(Coset, u8)],
        cap: u8,
        control: &Control,
    ) -> Result<Self> {
        let bounds = graph.distances(solved, cap, control)?;
        let unbounded = |part: &[u8]| part.iter().filter(|&&bound| bound > cap).count();
        Ok(Self { graph, unbounded: bounds.par_chunks(1 << 16).map(unbounded).sum(), bounds, cap })
    }

    /// Adds a solved coset.
    pub fn lower(&mut self, coset: Coset, bound: u8, control: &Control) -> Result<()> {
        let Some(radius) = self.cap.checked_sub(bound) else { return Ok(()) };
        self.graph.ball(coset, radius.into(), control, |entries, distance| {
            entries.iter().for_each(|&entry| prefetch(&self.bounds, entry as usize));
            for &entry in entries {
                let known = &mut self.bounds[entry as usize];
                self.unbounded -= usize::from(*known > self.cap);
                *known = (bound + distance).min(*known);
            }
        })
    }

    /// The share of all entries that have no bound within the cap.
    pub fn share_uncovered(&self) -> f64 {
        self.unbounded as f64 / self.bounds.len() as f64
    }

    /// The cosets that are not known to be within `claim`.
    pub fn uncovered(&self, claim: u8) -> EntrySet {
        let word = |bounds: &[u8]| {
            bounds.iter().rev().fold(0, |word, &bound| word << 1 | u64::from(bound > claim))
        };
        EntrySet(self.bounds.par_chunks(64).map(word).collect())
    }
}

/// A bit for each entry.
pub struct EntrySet(pub Vec<u64>);

pub type Row = [u64; COLUMNS / 64];

impl EntrySet {
    pub fn row(&self, row: usize) -> &Row {
        &self.0.as_chunks().0[row]
    }

    pub fn has(&self, entry: usize) -> bool {
        self.0[entry / 64] >> (entry % 64) & 1 == 1
    }

    /// The share of all entries that are in the set.
    pub fn share(&self) -> f64 {
        let count: u64 = self.0.iter().map(|word| u64::from(word.count_ones())).sum();
        count as f64 / (64 * self.0.len()) as f64
    }
}
