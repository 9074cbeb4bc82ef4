//! The least known bound of every coset.
//!
//! One move takes each position of H·a·m to one of H·a, so the bounds of neighbours differ by at
//! most one, and a symmetry of H keeps a bound. Nothing else goes in: a coset that no solved one
//! reaches has no bound at all.

use rayon::prelude::*;

use super::coset_graph::{COLUMNS, Coset, CosetGraph, Entry};
use crate::control::Control;
use crate::cube::{MoveSet, Sequence};
use crate::error::Result;
use crate::platform::Buffer;

pub struct Bounds<'a> {
    graph: &'a CosetGraph,
    /// The bound of each entry.
    pub bounds: Buffer,
    /// Bounds above this are not kept, and read as `u8::MAX`.
    cap: u8,
}

impl<'a> Bounds<'a> {
    pub fn new(
        graph: &'a CosetGraph,
        solved: &[(Coset, u8)],
        cap: u8,
        control: &Control,
    ) -> Result<Self> {
        Ok(Self { graph, bounds: graph.distances(solved, cap, control)?, cap })
    }

    /// Adds a solved coset.
    pub fn lower(&mut self, coset: Coset, bound: u8, control: &Control) -> Result<()> {
        let Some(radius) = self.cap.checked_sub(bound) else { return Ok(()) };
        self.graph.ball(coset, radius.into(), control, |entries, distance| {
            for &entry in entries {
                let known = &mut self.bounds[entry as usize];
                *known = (bound + distance).min(*known);
            }
        })
    }

    /// The cosets that are not known to be within `claim`.
    pub fn uncovered(&self, claim: u8) -> EntrySet {
        let word = |bounds: &[u8]| {
            bounds.iter().rev().fold(0, |word, &bound| word << 1 | u64::from(bound > claim))
        };
        EntrySet(self.bounds.par_chunks(64).map(word).collect())
    }

    /// The moves to a coset from the solved one that gives it its bound.
    pub fn path_to(&self, mut coset: Coset) -> Sequence {
        let bound = |coset| self.bounds[self.graph.class(coset) as usize];
        let back = std::iter::from_fn(|| {
            let is_closer = |&turn: &_| bound(self.graph.after(coset, turn)) < bound(coset);
            let turn = MoveSet::ALL.into_iter().find(is_closer)?;
            coset = self.graph.after(coset, turn);
            Some(turn)
        });
        Sequence::from_iter(back).inverse()
    }
}

/// A bit for each entry.
pub struct EntrySet(pub Vec<u64>);

pub type Row = [u64; COLUMNS / 64];

impl EntrySet {
    pub fn row(&self, row: usize) -> &Row {
        &self.0.as_chunks().0[row]
    }

    pub fn toggle(&mut self, entry: Entry) {
        self.0[entry as usize / 64] ^= 1 << (entry % 64);
    }

    /// The share of all entries that are in the set.
    pub fn share(&self) -> f64 {
        let count: u64 = self.0.iter().map(|word| u64::from(word.count_ones())).sum();
        count as f64 / (64 * self.0.len()) as f64
    }
}
