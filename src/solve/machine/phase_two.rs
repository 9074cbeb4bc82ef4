//! Phase two: finishing inside H, in the machine's cost.
//!
//! Phase one reaches a position of H every few dozen nanoseconds, so it pays to wait for one that is near solved,
//! and not to search far from any. A Bloom table has the positions within each cost. It turns nearly all away in
//! one read, and leads the rest to their solutions. Only beyond its radius are moves tried blindly.

use std::ops::ControlFlow::{self, Continue};

use rustc_hash::FxHashSet;

use super::steps::StepTables;
use crate::coord::h_positions::{corners_of_key, edges_of_key, edges_with_key};
use crate::cube::{AxisMove, Cube};
use crate::error::Result;
use crate::platform::Buffer;
use crate::platform::parallel::*;
use crate::pruning::Progress;
use crate::pruning::bloom::{self, BloomTable, BloomWriter, hash};
use crate::search::Tally;
use crate::simd::Simd;

/// The widest radius that a Bloom table can have.
pub const WIDEST: usize = 15;
const KEYS_A_JOB: usize = 1 << 10;

pub struct PhaseTwoTable {
    words: Buffer<u64>,
    keys: Vec<usize>,
}

#[inline(always)]
pub fn key<S: Simd>(simd: S, cube: S::Vector) -> u64 {
    edges_of_key(simd, cube) | corners_of_key(simd, cube)
}

#[inline(always)]
fn with_key<S: Simd>(simd: S, key: u64) -> S::Vector {
    let corners = (key >> 3 & 0x0707_0707_0707_0707).to_le();
    let Cube { edges, .. } = simd.store(edges_with_key(simd, key));
    simd.load(&Cube { edges, corners: bytemuck::cast([corners, 0]) })
}

fn keys(step_tables: &StepTables, radius: usize) -> Vec<usize> {
    step_tables.sequences_of_h(radius).iter().map(|&count| count as usize).collect()
}

/// The bytes of a table, and those that its build needs besides.
pub fn memory(step_tables: &StepTables, radius: usize) -> [u64; 2] {
    let keys = keys(step_tables, radius);
    [bloom::bytes(&keys) as u64, 40 * keys[radius - 1] as u64]
}

impl PhaseTwoTable {
    /// By a breadth-first search, in which the last radius is never listed.
    pub fn new<S: Simd>(
        simd: S,
        step_tables: &StepTables,
        radius: usize,
        progress: Progress<'_>,
    ) -> Result<Self> {
        let keys = keys(step_tables, radius);
        let mut words = Buffer::zeroed(bloom::bytes(&keys) / 8)?;
        let (writer, solved) =
            (BloomWriter::new(&mut words, &keys), key(simd, simd.load(&Cube::SOLVED)));
        let (mut spheres, mut seen) = (vec![vec![solved]], FxHashSet::from_iter([solved]));
        // A move that is two others at no more cost finds nothing new.
        let all = &step_tables.of_h;
        let is_sum = |turn, cost| {
            all.iter().any(|a| all.iter().any(|b| a.0.and(b.0) == Some(turn) && a.1 + b.1 <= cost))
        };
        let turns = Vec::from_iter(all.iter().filter(|&&(turn, cost, _)| !is_sum(turn, cost)));
        let moved = |keys: &[u64], turn: &Cube| {
            let mut moved = keys.to_vec();
            simd.enable(
                #[inline(always)]
                || {
                    moved.iter_mut().for_each(|own| {
                        *own = key(simd, simd.shuffle(with_key(simd, *own), simd.load(turn)))
                    })
                },
            );
            moved
        };
        for own in 1..=radius {
            let mut sphere = Vec::new();
            for (_, cost, turn) in turns.iter().filter(|turn| turn.1 <= own) {
                progress.control.check()?;
                let before = &spheres[own - cost];
                if own == radius {
                    before
                        .par_chunks(KEYS_A_JOB)
                        .for_each(|keys| writer.insert(simd, own, &moved(keys, turn)));
                } else {
                    sphere.extend(moved(before, turn).into_iter().filter(|&key| seen.insert(key)));
                }
            }
            spheres.push(sphere);
        }
        for (own, sphere) in spheres.iter().enumerate() {
            for wider in own..=radius {
                sphere.par_chunks(KEYS_A_JOB).for_each(|keys| writer.insert(simd, wider, keys));
            }
        }
        Ok(Self { words, keys })
    }

    pub fn filters(&self) -> BloomTable<'_> {
        BloomTable::new(bytemuck::cast_slice(&self.words), &self.keys)
    }
}

pub struct PhaseTwo<'a> {
    pub step_tables: &'a StepTables,
    pub filters: BloomTable<'a>,
    pub tally: Tally<'a>,
}

impl PhaseTwo<'_> {
    /// The first of the cheapest solutions of a position of H, if that is within the budget.
    pub fn solve(
        &mut self,
        simd: impl Simd,
        cube: &Cube,
        mut budget: usize,
    ) -> ControlFlow<(), Option<Vec<AxisMove>>> {
        let (mut best, mut path) = (None, Vec::new());
        while let Some(spare) = self.first(simd, cube, budget, &mut path)? {
            best = Some(std::mem::take(&mut path));
            let Some(less) = (budget - spare).checked_sub(1) else { break };
            budget = less;
        }
        Continue(best)
    }

    /// Extends the path to the first solution within `togo`, and returns how much of that it leaves.
    fn first<S: Simd>(
        &mut self,
        simd: S,
        cube: &Cube,
        togo: usize,
        path: &mut Vec<AxisMove>,
    ) -> ControlFlow<(), Option<usize>> {
        if *cube == Cube::SOLVED {
            return Continue(Some(togo));
        }
        let (last, turns) = (path.last().map(|turn| turn.axis()), &self.step_tables.of_h);
        self.tally.add(turns.len(), turns.len())?;
        simd.enable(
            #[inline(always)]
            || {
                for &(turn, cost, ref made) in
                    turns.iter().filter(|it| it.1 <= togo && Some(it.0.axis()) != last)
                {
                    let (moved, togo) =
                        (simd.shuffle(simd.load(cube), simd.load(made)), togo - cost);
                    // The filter has every position that is within so much, so this drops no solution.
                    if togo <= self.filters.radius
                        && !self.filters.within(togo).admits(hash(key(simd, moved)))
                    {
                        continue;
                    }
                    path.push(turn);
                    if let Some(spare) = self.first(simd, &simd.store(moved), togo, path)? {
                        return Continue(Some(spare));
                    }
                    path.pop();
                }
                Continue(None)
            },
        )
    }
}
