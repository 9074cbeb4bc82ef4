//! From the leaves of phase one to solutions.
//!
//! A leaf is four moves short of H. Each of its [`endings`] gives a position of H, a *candidate*, and phase two
//! looks for the first candidate that it can solve in the moves that are left.

use std::ops::ControlFlow::{self, Continue};

use super::endings::{self, KEY_OF_H, LENGTH};
use super::phase_two::{Candidate, PhaseTwo};
use super::shared::{Root, Round, SharedState};
use super::tables::Phases;
use crate::cube::{Cube, Move};
use crate::search::depth_first::{Leaves, Tree, WIDTH};
use crate::simd::Simd;

/// Phase two starts when so many candidates wait, or when a batch of leaves has ended.
const WAITING: usize = 256;

/// How a candidate was reached.
#[derive(Clone, Copy)]
struct Origin {
    leaf: u8,
    /// The moves that follow the leaf, if the table of endings is used.
    ending: [Move; LENGTH],
    /// Whether the innermost pre-move is turned anticlockwise.
    doubled: bool,
}

/// The working memory of a [`Finisher`].
#[derive(Default)]
pub struct Scratch {
    tree: Tree,
    /// The ends of the paths, as they are found. With an ending, each also stands for its *twin*, whose last move
    /// turns the other way.
    ends: Vec<Candidate<Origin>>,
    candidates: Vec<Candidate<Origin>>,
}

pub struct Finisher<'a, S> {
    simd: S,
    state: &'a SharedState,
    round: Round,
    phases: &'a Phases<'a>,
    scratch: &'a mut Scratch,
    pub phase_two: PhaseTwo<'a>,
    /// How many of a path's moves come from the table of endings: [`LENGTH`] or 0.
    pub ending: usize,
    /// How many positions of H it has been given.
    pub reached: u64,
}

impl<'a, S: Simd> Finisher<'a, S> {
    pub fn new(
        simd: S,
        state: &'a SharedState,
        round: Round,
        phases: &'a Phases<'a>,
        scratch: &'a mut Scratch,
    ) -> Self {
        let phase_two = PhaseTwo::new(phases, state.goal.cuts, state.limits.tally());
        let ending =
            if state.goal.cuts && round.length - round.pre_moves > LENGTH { LENGTH } else { 0 };
        scratch.ends.clear();
        Self { simd, state, round, phases, scratch, phase_two, ending, reached: 0 }
    }

    /// Offers each solution through these leaves that is shorter than all before it.
    #[inline(always)]
    pub fn take(&mut self, leaves: Leaves<'_>, roots: &[Root]) -> ControlFlow<()> {
        let (simd, cubes, turns) = (self.simd, leaves.cubes(), Move::cubes_or_solved());
        let (mut keys, mut buckets) = ([0; WIDTH], [&[][..]; WIDTH]);
        for (key, cube) in keys.iter_mut().zip(cubes) {
            *key = endings::key(simd, simd.load(cube));
        }
        let keys = &keys[..cubes.len()];
        if self.ending > 0 {
            for (bucket, &key) in buckets.iter_mut().zip(keys) {
                *bucket = self.phases.coordinates.endings.around(key);
            }
        }
        for (leaf, (&key, &bucket)) in keys.iter().zip(&buckets).enumerate() {
            let doubling = (self.round.pre_moves > 0).then(|| roots[leaves.root(leaf)].doubling());
            let start = simd.load(&cubes[leaf]);
            // A filter lets through some paths that miss H.
            if self.ending == 0 && key == KEY_OF_H {
                self.add(start, doubling, (leaf, [Move::ALL[0]; LENGTH]));
            }
            for ending in bucket {
                if let Some(moves) = ending.moves_after(key, leaves.last(leaf)) {
                    let mut cube = start;
                    for turn in moves {
                        cube = simd.product(cube, simd.load(&turns[turn.index() % 32]));
                    }
                    self.add(cube, doubling, (leaf, moves));
                }
            }
            if self.scratch.ends.len() >= WAITING {
                self.finish(leaves, roots)?;
            }
        }
        self.finish(leaves, roots)
    }

    /// Adds the end of a path. With pre-moves it also adds that of the same path with the innermost one turned the
    /// other way, which differs by the half turn `doubling`.
    #[inline(always)]
    fn add(
        &mut self,
        cube: S::Vector,
        doubling: Option<&Cube>,
        (leaf, ending): (usize, [Move; LENGTH]),
    ) {
        let (simd, origin) = (self.simd, Origin { leaf: leaf as u8, ending, doubled: false });
        self.scratch.ends.push(Candidate::new(simd.store(cube), origin));
        if let Some(doubling) = doubling {
            let doubled = simd.store(simd.shuffle(simd.load(doubling), cube));
            self.scratch.ends.push(Candidate::new(doubled, Origin { doubled: true, ..origin }));
        }
    }

    /// Makes candidates of the ends, and of their twins.
    fn make_candidates(&mut self, budget: usize) {
        let (simd, Scratch { ends, candidates, .. }) = (self.simd, &mut *self.scratch);
        candidates.clear();
        if self.ending == 0 {
            self.reached += ends.len() as u64;
            return candidates.append(ends);
        }
        self.reached += 2 * ends.len() as u64;
        // Twins are one half turn apart. So if either is within the budget, the first is within one move more, and
        // one lookup can rule out both.
        if budget < self.phases.two.radius {
            self.phase_two.sift(simd, ends, budget + 1);
        }
        let turns = Move::cubes_or_solved();
        simd.enable(
            #[inline(always)]
            || {
                for first in ends.drain(..) {
                    let (mut twin, last) = (first, first.origin.ending[LENGTH - 1]);
                    twin.cube = simd.times(&first.cube, &turns[(last.index() + 1) % 32]);
                    twin.origin.ending[LENGTH - 1] = Move::from_index(last.index() + 2);
                    candidates.extend([first, twin]);
                }
            },
        );
    }

    #[inline(never)]
    fn finish(&mut self, leaves: Leaves<'_>, roots: &[Root]) -> ControlFlow<()> {
        let Self { simd, state, round, .. } = *self;
        self.make_candidates(state.budget(round)?);
        let Scratch { tree, candidates, .. } = self.scratch;
        while !candidates.is_empty() {
            let Some((at, second)) =
                self.phase_two.first_solved(simd, tree, candidates, state.budget(round)?)?
            else {
                break;
            };
            let Origin { leaf, ending, doubled } = candidates[at].origin;
            let root = roots[leaves.root(leaf.into())];
            let pre_moves = (0..round.pre_moves).map(|at| match root.pre_move(at) {
                innermost if at == 0 && doubled => innermost.inverse(),
                turn => turn,
            });
            let first =
                leaves.path(leaf.into()).into_iter().chain(ending.into_iter().take(self.ending));
            state.offer(round, root.view, first.chain(second).chain(pre_moves));
            candidates.drain(..=at);
        }
        Continue(())
    }
}
