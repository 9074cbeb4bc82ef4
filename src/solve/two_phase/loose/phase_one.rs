//! Phase one for many cubes: one tree, whose roots are views of any of them.
//!
//! It is searched to its end, so the candidates and the nodes of a cube do not depend on the others.

use std::ops::ControlFlow::{self, Continue};

use super::LONGEST;
use crate::cube::{Cube, Move, MoveSet};
use crate::search::depth_first::{Followers, Leaves, Tree, Visitor, WIDEST, WIDTH};
use crate::simd::Simd;
use crate::solve::two_phase::endings::{self, LENGTH};
use crate::solve::two_phase::phase_one::PhaseOnePruner;
use crate::solve::two_phase::tables::Phases;

/// A view of one of the cubes.
#[derive(Clone, Copy)]
pub struct LooseRoot {
    owner: u32,
    pub view: u8,
}

impl LooseRoot {
    pub fn new(owner: usize, view: u8) -> Self {
        Self { owner: owner as u32, view }
    }

    /// The number of its cube.
    #[inline(always)]
    pub fn owner(self) -> usize {
        self.owner as usize
    }
}

/// A position of H, and how it was reached.
pub struct LooseCandidate {
    pub cube: Cube,
    pub root: LooseRoot,
    /// As many of these moves as the round is long.
    pub path: [Move; LONGEST],
}

pub struct LoosePhaseOne<'a, S> {
    pub simd: S,
    pub phases: &'a Phases<'a>,
    pub length: usize,
    /// Those of the tree's present batch.
    pub roots: &'a [(Cube, LooseRoot)],
    /// Each cube's count.
    pub nodes: &'a mut [u64],
    pub candidates: &'a mut Vec<LooseCandidate>,
}

impl<'a, S: Simd> LoosePhaseOne<'a, S> {
    /// Replaces the candidates with the ends of all paths into H that start with one of `openings`, in order.
    pub fn search(
        mut self,
        tree: &mut Tree,
        all_roots: &'a [(Cube, LooseRoot)],
        openings: MoveSet,
    ) {
        self.candidates.clear();
        for roots in all_roots.chunks(WIDEST) {
            tree.reset(self.length - LENGTH, openings, WIDEST);
            roots.iter().for_each(|root| _ = tree.add_root(root.0));
            self.roots = roots;
            let _ = tree.search_roots(self.simd, &mut self);
        }
    }

    /// Adds the candidate that an ending gives, and then its twin.
    #[inline(always)]
    fn add(&mut self, leaves: Leaves<'_>, leaf: usize, ending: [Move; LENGTH]) {
        let (Self { simd, length, .. }, turns) = (&*self, Move::cubes_or_solved());
        let (simd, length, mut path) = (*simd, *length, [Move::ALL[0]; LONGEST]);
        let (start, end) = path.split_at_mut(length - LENGTH);
        for (turn, step) in start.iter_mut().rev().zip(leaves.steps_back(leaf)) {
            *turn = Move::from_index(step);
        }
        end[..LENGTH].copy_from_slice(&ending);
        let (mut before, root) = (leaves.cubes()[leaf], self.roots[leaves.root(leaf)].1);
        for turn in &ending[..LENGTH - 1] {
            before = simd.times(&before, &turns[turn.index() % 32]);
        }
        for last in [ending[LENGTH - 1].index(), ending[LENGTH - 1].index() + 2] {
            path[length - 1] = Move::from_index(last);
            let cube = simd.times(&before, &turns[last % 32]);
            self.candidates.push(LooseCandidate { cube, root, path });
        }
    }
}

impl<'a, S: Simd> Visitor<S> for LoosePhaseOne<'a, S> {
    type Pruner = PhaseOnePruner<'a>;

    #[inline(always)]
    fn pruner(&self, togo: usize) -> (PhaseOnePruner<'a>, &'static Followers) {
        PhaseOnePruner::at(self.phases, togo + LENGTH)
    }

    #[inline(always)]
    fn count(&mut self, _: usize) -> ControlFlow<()> {
        Continue(())
    }

    #[inline(always)]
    fn made(&mut self, roots: &[u8]) {
        roots.iter().for_each(|&root| self.nodes[self.roots[usize::from(root)].1.owner()] += 1);
    }

    #[inline(always)]
    fn leaves(&mut self, leaves: Leaves<'_>) -> ControlFlow<()> {
        let (simd, mut buckets) = (self.simd, [(0, &[][..]); WIDTH]);
        for ((key, bucket), cube) in buckets.iter_mut().zip(leaves.cubes()) {
            *key = endings::key(simd, simd.load(cube));
            *bucket = self.phases.coordinates.endings.around(*key);
        }
        for (leaf, &(key, bucket)) in buckets[..leaves.cubes().len()].iter().enumerate() {
            for ending in bucket {
                if let Some(moves) = ending.moves_after(key, leaves.last(leaf)) {
                    self.add(leaves, leaf, moves);
                }
            }
        }
        Continue(())
    }
}
