//! Phase two: IDA* inside H, for the positions that phase one has reached.
//!
//! Few of them have a short solution, and a search from one alone is too small to overlap its reads. So many are
//! searched together, a length at a time. The result is that of trying them one by one: the first that has a
//! solution within the budget, and its first shortest one.

use std::ops::ControlFlow::{self, Break, Continue};

use arrayvec::ArrayVec;

use super::move_entry;
use super::shared::QUICK_PHASE_TWO;
use super::tables::{Coordinates, Phases};
use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::{Cube, Metric, MoveSet};
use crate::pruning::bloom::{BloomFilter, BloomTable, hash};
use crate::search::Tally;
use crate::search::depth_first::{
    Followers, Leaves, Path, Pruner, Tree, Visitor, WIDEST, followers,
};
use crate::simd::Simd;

pub static FOLLOWERS: Followers = followers(Metric::HalfTurn, MoveSet::H);

/// With twelve moves to go, one candidate in seven has a solution. Work past the first solution is wasted, so only so
/// many are then searched together.
const FEW_CANDIDATES: usize = 8;
/// With the large tables, a solution is then only a few nodes away, so batches are kept this small too.
pub const FEW_NODES: usize = 16;

/// A position of H.
#[derive(Clone, Copy)]
pub struct Candidate<T> {
    pub cube: Cube,
    /// Once it is sifted: its hash for the filters, and a lower bound for its distance.
    hash: u64,
    least: u8,
    /// How it was reached.
    pub origin: T,
}

impl<T> Candidate<T> {
    #[inline(always)]
    pub fn new(cube: Cube, origin: T) -> Self {
        Self { cube, hash: 0, least: 0, origin }
    }
}

pub struct PhaseTwo<'a> {
    coordinates: &'a Coordinates,
    bloom: &'a BloomTable<'a>,
    /// Whether the corner table names the moves to make.
    cuts: bool,
    pub tally: Tally<'a>,
    /// The root that was solved, and its solution.
    found: Option<(usize, Path)>,
}

impl<'a> PhaseTwo<'a> {
    pub fn new(phases: &'a Phases<'a>, cuts: bool, tally: Tally<'a>) -> Self {
        Self { coordinates: phases.coordinates, bloom: &phases.two, cuts, tally, found: None }
    }

    /// Drops the candidates that the tables show to need more than the `budget`, and gives the rest their bounds.
    pub fn sift<S: Simd, T: Copy>(
        &self,
        simd: S,
        candidates: &mut Vec<Candidate<T>>,
        budget: usize,
    ) {
        let (Coordinates { positions, corners, .. }, filter) =
            (self.coordinates, self.bloom.within(budget));
        simd.enable(
            #[inline(always)]
            || {
                // Each step has a loop of its own, for the same reason as those of a `Pruner`. The first leaves
                // the permutation of the corners in the place of the hash.
                for Candidate { cube, hash, .. } in &mut *candidates {
                    *hash = CornerPermutation::of_vector(simd, simd.load(cube)) as u64;
                }
                // Too many prefetches at once stall the processor, so they take turns with the hashing.
                for few in candidates.chunks_mut(8) {
                    for candidate in &mut *few {
                        let (class, symmetry) = positions.class(candidate.hash as usize);
                        candidate.least = move_entry::distance(corners[class]) as u8;
                        candidate.hash =
                            hash(positions.key(simd, simd.load(&candidate.cube), symmetry));
                    }
                    few.iter().for_each(|candidate| filter.fetch(candidate.hash));
                }
                let mut kept = 0;
                for at in 0..candidates.len() {
                    if filter.admits(candidates[at].hash)
                        && usize::from(candidates[at].least) <= budget
                    {
                        candidates[kept] = candidates[at];
                        kept += 1;
                    }
                }
                candidates.truncate(kept);
            },
        );
    }

    /// Raises the bounds of candidates that were sifted.
    fn tighten<T>(&self, candidates: &mut [Candidate<T>], budget: usize) {
        let widest = budget.min(self.bloom.radius + 1);
        candidates.iter().for_each(|candidate| {
            self.bloom.within(widest.saturating_sub(1)).fetch(candidate.hash)
        });
        for Candidate { hash, least, .. } in candidates {
            *least = self.bloom.raise(*hash, usize::from(*least), widest) as u8;
        }
    }

    /// Sifts the candidates. Then it returns the index of the first that can be solved in `budget` moves, and its first
    /// shortest solution.
    pub fn first_solved<T: Copy>(
        &mut self,
        simd: impl Simd,
        tree: &mut Tree,
        candidates: &mut Vec<Candidate<T>>,
        budget: usize,
    ) -> ControlFlow<(), Option<(usize, Path)>> {
        self.sift(simd, candidates, budget);
        let is_likely = budget >= QUICK_PHASE_TWO;
        let size = if is_likely { FEW_CANDIDATES } else { candidates.len().max(1) };
        let batch = if is_likely && budget <= self.bloom.radius + 1 { FEW_NODES } else { WIDEST };
        for (start, group) in (0..).step_by(size).zip(candidates.chunks_mut(size)) {
            self.tighten(group, budget);
            let (mut group, mut first) = (&*group, None);
            let least = group.iter().map(|candidate| usize::from(candidate.least)).min();
            for length in least.unwrap_or(0)..=budget {
                if let Some((at, path)) =
                    self.first_of_length(simd, tree, group, (length, batch))?
                {
                    // An earlier one may still have a longer solution.
                    (group, first) = (&group[..at], Some((start + at, path)));
                }
            }
            if first.is_some() {
                return Continue(first);
            }
        }
        Continue(None)
    }

    fn first_of_length<T>(
        &mut self,
        simd: impl Simd,
        tree: &mut Tree,
        candidates: &[Candidate<T>],
        (length, batch): (usize, usize),
    ) -> ControlFlow<(), Option<(usize, Path)>> {
        let mut open = (0..candidates.len())
            .filter(|&at| usize::from(candidates[at].least) <= length)
            .peekable();
        while open.peek().is_some() {
            let roots: ArrayVec<usize, WIDEST> = open.by_ref().take(WIDEST).collect();
            tree.reset(length, MoveSet::H, batch);
            roots.iter().for_each(|&at| _ = tree.add_root(candidates[at].cube));
            if tree.search_roots(simd, self).is_break() {
                return self
                    .found
                    .take()
                    .map_or(Break(()), |(root, path)| Continue(Some((roots[root], path))));
            }
        }
        Continue(None)
    }
}

impl<'a, S: Simd> Visitor<S> for PhaseTwo<'a> {
    type Pruner = PhaseTwoPruner<'a>;

    #[inline(always)]
    fn pruner(&self, togo: usize) -> (PhaseTwoPruner<'a>, &'static Followers) {
        let filter = (togo <= self.bloom.radius).then(|| self.bloom.within(togo));
        // Every position of H is within 18 moves, so with 20 to go the corners allow any move.
        let togo = if self.cuts { togo } else { 20 };
        (PhaseTwoPruner { coordinates: self.coordinates, filter, togo }, &FOLLOWERS)
    }

    #[inline(always)]
    fn count(&mut self, nodes: usize) -> ControlFlow<()> {
        self.tally.add(nodes, nodes)
    }

    #[inline(always)]
    fn leaves(&mut self, leaves: Leaves<'_>) -> ControlFlow<()> {
        let solved = leaves.cubes().iter().position(|cube| *cube == Cube::SOLVED);
        self.found = solved.map(|leaf| (leaves.root(leaf), leaves.path(leaf)));
        if solved.is_some() { Break(()) } else { Continue(()) }
    }
}

/// Drops the nodes that the filter shows to be more than `togo` from solved, and the moves after which the corners
/// alone are too far.
#[derive(Clone, Copy)]
pub struct PhaseTwoPruner<'a> {
    coordinates: &'a Coordinates,
    filter: Option<BloomFilter<'a>>,
    togo: usize,
}

impl Pruner for PhaseTwoPruner<'_> {
    #[inline(always)]
    fn coordinates<S: Simd>(self, simd: S, cube: S::Vector) -> u64 {
        CornerPermutation::of_vector(simd, cube) as u64
    }

    #[inline(always)]
    fn probe<S: Simd>(self, simd: S, cube: &Cube, corners: u64) -> u64 {
        let positions = &self.coordinates.positions;
        match self.filter {
            Some(_) => {
                hash(positions.key(simd, simd.load(cube), positions.class(corners as usize).1))
            }
            None => corners,
        }
    }

    #[inline(always)]
    fn fetch(self, hash: u64) {
        self.filter.inspect(|filter| filter.fetch(hash));
    }

    #[inline(always)]
    fn moves<S: Simd>(self, simd: S, cube: &Cube, probe: u64) -> MoveSet {
        let corners = match self.filter {
            Some(filter) if !filter.admits(probe) => return MoveSet::NONE,
            Some(_) => self.coordinates(simd, simd.load(cube)),
            None => probe,
        };
        let Coordinates { positions, corners: table, preimages, .. } = self.coordinates;
        let (class, symmetry) = positions.class(corners as usize);
        preimages.of(move_entry::moves(table[class], self.togo), symmetry.index())
    }
}
