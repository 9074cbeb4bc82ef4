//! Phase two: IDA* inside H. It finds a shortest solution, by moves of H, for a position that phase one
//! has reached.

use std::ops::ControlFlow::{self, Break, Continue};

use crate::coord::KeyedSpace;
use crate::coord::h_positions::HPositions;
use crate::cube::{Cube, Metric, MoveSet};
use crate::pruning::bloom::{BloomFilter, BloomTable, hash};
use crate::search::Tally;
use crate::search::depth_first::{
    Followers, Leaves, Path, Pruner, Tree, Visitor, WIDEST, followers,
};
use crate::simd::Simd;

static FOLLOWERS: Followers = followers(Metric::HalfTurn, MoveSet::H);

pub struct PhaseTwo<'a> {
    pub positions: &'a HPositions,
    pub bloom: BloomTable<'a>,
    pub tally: Tally<'a>,
    pub found: Option<Path>,
}

impl PhaseTwo<'_> {
    /// The first of the shortest solutions, if it has at most `budget` moves. `hash` is the cube's
    /// hash for the filters.
    pub fn shortest(
        &mut self,
        simd: impl Simd,
        tree: &mut Tree,
        cube: &Cube,
        hash: u64,
        budget: usize,
    ) -> ControlFlow<(), Option<Path>> {
        // A filter that turns the cube away proves that it is farther than that radius.
        let mut least = budget.min(self.bloom.radius + 1);
        while least > 0 && self.bloom.within(least - 1).admits(hash) {
            least -= 1;
        }
        for length in least..=budget {
            tree.reset(length, MoveSet::H, WIDEST);
            tree.add_root(*cube);
            if tree.search_roots(simd, self).is_break() {
                return self.found.take().map_or(Break(()), |path| Continue(Some(path)));
            }
        }
        Continue(None)
    }
}

impl<'a, S: Simd> Visitor<S> for PhaseTwo<'a> {
    type Pruner = PhaseTwoPruner<'a>;

    #[inline(always)]
    fn pruner(&self, togo: usize) -> (PhaseTwoPruner<'a>, &'static Followers) {
        (
            PhaseTwoPruner { positions: self.positions, filter: self.bloom.within(togo), togo },
            &FOLLOWERS,
        )
    }

    #[inline(always)]
    fn count(&mut self, nodes: usize) -> ControlFlow<()> {
        self.tally.add(nodes, nodes)
    }

    #[inline(always)]
    fn leaves(&mut self, leaves: Leaves<'_>) -> ControlFlow<()> {
        let solved = leaves.cubes().iter().position(|cube| *cube == Cube::SOLVED);
        self.found = solved.map(|leaf| leaves.path(leaf));
        if solved.is_some() { Break(()) } else { Continue(()) }
    }
}

/// Drops the nodes whose corners alone, or whose filter, show to be more than `togo` from solved.
#[derive(Clone, Copy)]
pub struct PhaseTwoPruner<'a> {
    positions: &'a HPositions,
    filter: BloomFilter<'a>,
    togo: usize,
}

impl Pruner for PhaseTwoPruner<'_> {
    #[inline(always)]
    fn probe<S: Simd>(self, simd: S, cube: S::Vector) -> (u64, MoveSet) {
        let corners = self.positions.corners(simd, cube);
        let alive = u64::from(usize::from(corners.distance) <= self.togo).wrapping_neg();
        // Dead nodes all read one word, which stays in the cache.
        let key = self.positions.key(simd, cube, corners.symmetry) & alive;
        (hash(key), MoveSet(alive as u32))
    }

    #[inline(always)]
    fn fetch(self, hash: u64) {
        self.filter.fetch(hash);
    }

    #[inline(always)]
    fn moves(self, hash: u64) -> MoveSet {
        MoveSet::ALL.only_if(self.filter.admits(hash))
    }
}
