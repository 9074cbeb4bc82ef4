//! IDA* inside H for many positions that nearly always have a solution, so that each search goes almost straight down.
//!
//! Such a search has no batch of its own to make. So the searches take turns, a node at a time, and each node's read
//! ends while the others make theirs.

use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::{Cube, Move, MoveSet};
use crate::pruning::bloom::hash;
use crate::search::depth_first::{NO_MOVE, Path};
use crate::simd::Simd;
use crate::solve::two_phase::move_entry;
use crate::solve::two_phase::phase_two::FOLLOWERS;
use crate::solve::two_phase::shared::QUICK_PHASE_TWO as BUDGET;
use crate::solve::two_phase::tables::{Coordinates, Phases};

/// The search of one position.
pub struct Descent {
    /// By moves to go: the nodes of the path, the moves that each has left to try, and the move that it tried last.
    cubes: [Cube; BUDGET + 1],
    untried: [MoveSet; BUDGET + 1],
    tried: [Move; BUDGET + 1],
    /// The length of the solutions that it now looks for.
    length: usize,
    /// The moves to go of the newest node, the permutation of its corners, and its hash for the filters.
    togo: usize,
    corners: usize,
    hash: u64,
    pub nodes: u64,
}

impl Descent {
    pub fn new(cube: Cube) -> Self {
        let (untried, tried) = ([MoveSet::NONE; BUDGET + 1], [Move::ALL[0]; BUDGET + 1]);
        let cubes = [cube; BUDGET + 1];
        Self { cubes, untried, tried, length: BUDGET, togo: BUDGET, corners: 0, hash: 0, nodes: 0 }
    }

    /// Once it has run, the first shortest solution within the budget.
    pub fn solution(&self) -> Option<Path> {
        (self.togo == 0).then(|| self.tried[1..=self.length].iter().rev().copied().collect())
    }

    /// Runs each of them to its end.
    pub fn run<S: Simd>(simd: S, phases: &Phases<'_>, descents: &mut [Self]) {
        let (filters, turns) = (&phases.two, Move::cubes_or_solved());
        let mut open = Vec::from_iter(descents);
        simd.enable(
            #[inline(always)]
            || {
                for descent in &mut open {
                    descent.enter(simd, simd.load(&descent.cubes[BUDGET]), NO_MOVE);
                    descent.probe(simd, phases);
                    filters.within(BUDGET - 1).fetch(descent.hash);
                }
                for descent in &mut open {
                    let least = filters.raise(descent.hash, 0, BUDGET);
                    (descent.length, descent.togo) = (least, least);
                    descent.enter(simd, simd.load(&descent.cubes[BUDGET]), NO_MOVE);
                }
                // Each step has a loop of its own, for the same reason as those of a `Pruner`.
                while !open.is_empty() {
                    for descent in &mut open {
                        descent.probe(simd, phases);
                    }
                    open.iter()
                        .for_each(|descent| filters.within(descent.togo).fetch(descent.hash));
                    // The search backs up from a node that the filter turns away.
                    for descent in &mut open {
                        descent.togo +=
                            usize::from(!filters.within(descent.togo).admits(descent.hash));
                    }
                    let mut at = 0;
                    while let Some(descent) = open.get_mut(at) {
                        match descent.step(simd, turns) {
                            true => at += 1,
                            false => drop(open.swap_remove(at)),
                        }
                    }
                }
            },
        );
    }

    /// Makes the next node. It is false if the search has ended.
    #[inline(always)]
    fn step<S: Simd>(&mut self, simd: S, turns: &[Cube; 32]) -> bool {
        while self.togo <= self.length {
            if let Some(turn) = self.untried[self.togo].next() {
                let (parent, turned) = (&self.cubes[self.togo], &turns[turn.index() % 32]);
                let child = simd.shuffle(simd.load(parent), simd.load(turned));
                self.tried[self.togo] = turn;
                (self.togo, self.nodes) = (self.togo - 1, self.nodes + 1);
                self.enter(simd, child, turn.index());
                return true;
            }
            if self.togo == 0 && self.cubes[0] == Cube::SOLVED {
                return false;
            }
            self.togo += 1;
        }
        // It has backed up past the root, so no solution has this length.
        let (root, has_budget) = (simd.load(&self.cubes[self.length]), self.length < BUDGET);
        if has_budget {
            self.length += 1;
            self.enter(simd, root, NO_MOVE);
        }
        has_budget
    }

    /// Makes a cube the newest node.
    #[inline(always)]
    fn enter<S: Simd>(&mut self, simd: S, cube: S::Vector, last: usize) {
        (self.cubes[self.togo], self.untried[self.togo]) = (simd.store(cube), FOLLOWERS[last % 32]);
        self.corners = CornerPermutation::of_vector(simd, cube);
    }

    /// Hashes the newest node, and drops its moves that leave the corners alone too far.
    #[inline(always)]
    fn probe<S: Simd>(&mut self, simd: S, phases: &Phases<'_>) {
        let (Coordinates { positions, corners, preimages, .. }, togo) =
            (phases.coordinates, self.togo);
        let (class, symmetry) = positions.class(self.corners);
        self.hash = hash(positions.key(simd, simd.load(&self.cubes[togo]), symmetry));
        let moves = preimages.of(move_entry::moves(corners[class], togo), symmetry.index());
        self.untried[togo] = self.untried[togo].and(moves);
    }
}
