//! IDA* for many short cubes, one to a thread.
//!
//! The last layer and the square subgroup need thousands of shortest solutions of a dozen moves. For
//! those, choosing a table and running the two-phase solver would take longer than the search. So this
//! takes one table at the start, and does nothing but deepen.

use std::sync::Arc;

use super::family::{SearchTables, WORKING_BYTES};
use super::search::search;
use super::{Admitted, Cuts, Demand, OptimalTables, Size, position_filter};
use crate::control::Control;
use crate::cube::{Cube, Metric, Sequence};
use crate::error::{Error, Result};
use crate::pruning::bloom::hash;
use crate::pruning::{TableCache, TableFile};
use crate::runtime::Runtime;
use crate::search::Iteration;
use crate::simd::{Portable, Simd};

pub struct ShortCubeSolver<'a> {
    tables: Arc<SearchTables>,
    runtime: &'a Runtime,
}

impl<'a> ShortCubeSolver<'a> {
    /// With the largest table of at most so many `mebibytes` that fits. Cubes with many solved pieces
    /// pass the coset filters, so they want wide position filters, which start at 240 MiB.
    pub fn new(
        cache: &TableCache<OptimalTables>,
        runtime: &'a Runtime,
        metric: Metric,
        mebibytes: usize,
        control: &Control,
    ) -> Result<Self> {
        let fits = |size: &Size| {
            let bytes = TableFile { runtime, spec: &size.spec() }.cost().0;
            size.mebibytes <= mebibytes
                && bytes.max(size.spec().bytes + WORKING_BYTES) <= runtime.room()
        };
        let held = cache.size(control)?.filter(|size| size.metric == metric);
        let sizes = Size::family(metric).filter(fits).chain(held);
        let pinned = sizes.map(|size| size.spec().bytes).max();
        let demand = Demand { metric, depth: 0, all: false, pinned, patience: None };
        Ok(Self { tables: cache.get(demand, runtime, control)?, runtime })
    }

    /// A shortest solution, or None if it is proved that none has at most so many moves.
    pub fn shortest(
        &self,
        cube: &Cube,
        most: usize,
        control: &Control,
    ) -> Result<Option<Sequence>> {
        if *cube == Cube::SOLVED {
            return Ok(Some(Sequence::default()));
        }
        let (runtime, control) = (self.runtime, &control.only_about_tables());
        // A filter admits all that is within its radius, so one that refuses gives a lower bound.
        let (near, vector) = (self.tables.pruning.near(), Portable.load(cube));
        let symmetry = self.tables.pruning.cosets.member(Portable, vector).symmetry;
        let probe = hash(position_filter::key(Portable, vector, symmetry));
        let refusing = (1..=near.radius).rfind(|&radius| !near.within(radius).admits(probe));
        let is_possible =
            |&depth: &usize| self.tables.pruning.size.metric.parity_allows(cube, depth);
        let mut admitted = Admitted::default();
        for depth in (refusing.unwrap_or(0) + 1..=most).filter(is_possible) {
            // Below this depth, finding a cube's symmetries takes longer than they save.
            let cuts = Cuts { symmetry: depth > 11, ..Cuts::ALL };
            let iteration = Iteration::new(depth, runtime, control);
            search(cube, &self.tables, cuts, &iteration, &mut admitted);
            control.check()?;
            match iteration.solutions().into_iter().next() {
                Some(moves) if cube.after(&moves) == Cube::SOLVED => return Ok(Some(moves)),
                Some(moves) => return Err(Error::failed_check(&moves)),
                None => {}
            }
        }
        Ok(None)
    }
}
