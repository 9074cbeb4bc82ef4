//! Dropping the nodes of phase one that lead to no solution, seven moves before H.
//!
//! Under a tight bound nearly every candidate is turned away by one lookup, so making them is most
//! of the work. The [`long_endings`] give a node's candidates outright, but not their moves, nor in
//! the order of the search. So they only decide which nodes to keep. Those few are searched as
//! usual, and the solution is the same as without a sieve.

use super::long_endings::{self, EndingLookup, LongEndings};
use super::phase_two::{Candidate, PhaseTwo};
use super::shared::{Root, Round};
use super::tables::Phases;
use crate::cube::Move;
use crate::search::depth_first::{Leaves, NodeSet};
use crate::simd::Simd;

/// The node that leads to a candidate, and the index of the half turn that makes its twin.
#[derive(Clone, Copy)]
struct Origin {
    node: u8,
    twin: u8,
}

/// The working memory of a [`Sieve`].
#[derive(Default)]
pub struct Scratch {
    lookup: EndingLookup,
    candidates: Vec<Candidate<Origin>>,
}

pub struct Sieve<'a> {
    endings: LongEndings<'a>,
    has_pre_moves: bool,
    scratch: &'a mut Scratch,
    /// How many positions of H its nodes have led to.
    pub reached: u64,
}

impl<'a> Sieve<'a> {
    /// None if there is no table for it, or if it would not help a round with this `budget`.
    pub fn new(
        phases: &Phases<'a>,
        round: Round,
        budget: usize,
        scratch: &'a mut Scratch,
    ) -> Option<Self> {
        // An ending is joined to a last move, so the path must have one before it.
        let is_long = round.length - round.pre_moves > long_endings::LENGTH;
        let endings = phases.long_endings.filter(|_| is_long && budget < phases.two.radius)?;
        Some(Self { endings, has_pre_moves: round.pre_moves > 0, scratch, reached: 0 })
    }

    /// The `nodes` that have a candidate which the tables of phase two admit for this `budget`.
    /// They admit all that can be solved in time, so no solution is lost.
    pub fn kept<S: Simd>(
        &mut self,
        simd: S,
        (nodes, roots): (Leaves<'_>, &[Root]),
        phase_two: &PhaseTwo<'_>,
        budget: usize,
    ) -> NodeSet {
        let (Scratch { lookup, candidates }, turns) = (&mut *self.scratch, Move::cubes_or_solved());
        candidates.clear();
        simd.enable(
            #[inline(always)]
            || {
                lookup.for_each_end(
                    simd,
                    self.endings,
                    nodes,
                    #[inline(always)]
                    |node, end, twin| {
                        let origin = Origin { node: node as u8, twin };
                        candidates.push(Candidate::new(simd.store(end), origin));
                    },
                );
                for at in 0..if self.has_pre_moves { candidates.len() } else { 0 } {
                    let Candidate { cube, origin, .. } = candidates[at];
                    let doubling = roots[nodes.root(origin.node.into())].doubling();
                    let doubled = simd.shuffle(simd.load(doubling), simd.load(&cube));
                    candidates.push(Candidate::new(simd.store(doubled), origin));
                }
            },
        );
        self.reached += 2 * candidates.len() as u64;
        // Twins are one half turn apart. So if either is within the budget, the first is within one
        // move more.
        phase_two.sift(simd, candidates, budget + 1);
        simd.enable(
            #[inline(always)]
            || {
                for at in 0..candidates.len() {
                    let Candidate { cube, origin, .. } = candidates[at];
                    let turn = &turns[usize::from(origin.twin) % 32];
                    let twin = simd.shuffle(simd.load(&cube), simd.load(turn));
                    candidates.push(Candidate::new(simd.store(twin), origin));
                }
            },
        );
        phase_two.sift(simd, candidates, budget);
        candidates.iter().fold(0, |kept, candidate| kept | 1 << candidate.origin.node)
    }
}
