//! Phase two: the shortest way home from a position of H, by moves of H.

use std::ops::ControlFlow::{self, Break, Continue};

use super::hunt::Tally;
use super::subgroup::Subgroup;
use crate::cube::simd::Simd;
use crate::cube::{Cube, Metric, MoveSet};
use crate::solve::tree::{Followers, Guide, Leaves, Path, Tree, WIDEST, Walk, followers};
use crate::table::ball::{Ball, Filter, Quotient, hash};

static FOLLOWERS: Followers = followers(Metric::HalfTurn, MoveSet::H);

pub struct PhaseTwo<'a> {
    pub subgroup: &'a Subgroup,
    pub ball: Ball<'a>,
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
        let mut least = budget.min(self.ball.radius + 1);
        while least > 0 && self.ball.within(least - 1).admits(hash) {
            least -= 1;
        }
        for length in least..=budget {
            tree.reset(length, MoveSet::H, WIDEST);
            tree.plant(*cube);
            if tree.grow(simd, self).is_break() {
                return self.found.take().map_or(Break(()), |path| Continue(Some(path)));
            }
        }
        Continue(None)
    }
}

impl<'a, S: Simd> Walk<S> for PhaseTwo<'a> {
    type Guide = Within<'a>;

    #[inline(always)]
    fn guide(&self, togo: usize) -> (Within<'a>, &'static Followers) {
        (Within { subgroup: self.subgroup, filter: self.ball.within(togo), togo }, &FOLLOWERS)
    }

    #[inline(always)]
    fn count(&mut self, nodes: usize) -> ControlFlow<()> {
        self.tally.add(nodes)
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
pub struct Within<'a> {
    subgroup: &'a Subgroup,
    filter: Filter<'a>,
    togo: usize,
}

impl Guide for Within<'_> {
    #[inline(always)]
    fn probe<S: Simd>(self, simd: S, cube: S::Vector) -> (u64, MoveSet) {
        let corners = self.subgroup.corners(simd, cube);
        let alive = u64::from(usize::from(corners.distance) <= self.togo).wrapping_neg();
        // Dead nodes all read one word, which stays in the cache.
        let key = self.subgroup.key(simd, cube, corners.symmetry) & alive;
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
