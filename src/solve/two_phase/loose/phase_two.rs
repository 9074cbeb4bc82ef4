//! Phase two for many cubes, with a budget of twelve moves.
//!
//! A position within twelve moves has a neighbour within eleven. Six candidates in seven fail that test, so it is made
//! in bulk, for the next candidate of each cube. Only one that passes is searched.

use super::descent::Descent;
use super::phase_one::LooseCandidate;
use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::{Cube, Move, MoveSet};
use crate::pruning::bloom::hash;
use crate::search::depth_first::Path;
use crate::simd::Simd;
use crate::solve::two_phase::shared::QUICK_PHASE_TWO;
use crate::solve::two_phase::tables::Phases;

const NEIGHBOURS: usize = MoveSet::H.0.count_ones() as usize;
/// So many candidates are tested at a time.
const TESTED: usize = 16;

pub struct LoosePhaseTwo<'a, S> {
    pub simd: S,
    pub phases: &'a Phases<'a>,
}

impl<S: Simd> LoosePhaseTwo<'_, S> {
    /// False only if a position of H needs more than so many moves.
    pub fn may_be_within(&self, cube: &Cube, moves: usize) -> bool {
        let (simd, positions) = (self.simd, &self.phases.coordinates.positions);
        simd.enable(
            #[inline(always)]
            || {
                let cube = simd.load(cube);
                let symmetry = positions.class(CornerPermutation::of_vector(simd, cube)).1;
                self.phases.two.within(moves).admits(hash(positions.key(simd, cube, symmetry)))
            },
        )
    }

    /// Gives `take` the first candidate of each list that has a solution, with that solution. It adds to
    /// each cube's count of `nodes`.
    pub fn first_solved(
        &self,
        mut lists: Vec<&[LooseCandidate]>,
        nodes: &mut [u64],
        mut take: impl FnMut(&LooseCandidate, Path),
    ) {
        while !lists.is_empty() {
            let passed = self.passing(&mut lists, nodes);
            let mut descents = Vec::from_iter(passed.iter().map(|list| Descent::new(list[0].cube)));
            Descent::run(self.simd, self.phases, &mut descents);
            for (list, descent) in passed.into_iter().zip(&descents) {
                nodes[list[0].root.owner()] += descent.nodes;
                match descent.solution() {
                    Some(moves) => take(&list[0], moves),
                    None if list.len() > 1 => lists.push(&list[1..]),
                    None => {}
                }
            }
        }
    }

    /// Takes all the lists, and returns each from its first candidate that passes the test, if any does.
    fn passing<'c>(
        &self,
        lists: &mut Vec<&'c [LooseCandidate]>,
        nodes: &mut [u64],
    ) -> Vec<&'c [LooseCandidate]> {
        let filter = self.phases.two.within(QUICK_PHASE_TWO - 1);
        let (mut hashes, mut passed) = ([[0; NEIGHBOURS]; TESTED], Vec::with_capacity(lists.len()));
        self.simd.enable(
            #[inline(always)]
            || {
                while !lists.is_empty() {
                    for lists in lists.chunks_mut(TESTED) {
                        for (hashes, list) in hashes.iter_mut().zip(&*lists) {
                            self.hash_neighbours(&list[0].cube, hashes);
                            hashes.iter().for_each(|&hash| filter.fetch(hash));
                        }
                        for (hashes, list) in hashes.iter().zip(lists) {
                            nodes[list[0].root.owner()] += NEIGHBOURS as u64;
                            match hashes.iter().fold(false, |any, &hash| any | filter.admits(hash))
                            {
                                true => passed.push(std::mem::take(list)),
                                false => *list = &list[1..],
                            }
                        }
                    }
                    lists.retain(|list| !list.is_empty());
                }
            },
        );
        passed
    }

    /// The hashes of a position's neighbours, in some order. They are taken from its image whose corners are their
    /// class's representative, since the classes of that one's neighbours are listed.
    #[inline(always)]
    fn hash_neighbours(&self, cube: &Cube, hashes: &mut [u64; NEIGHBOURS]) {
        let (simd, positions) = (self.simd, &self.phases.coordinates.positions);
        let (cube, turns) = (simd.load(cube), Move::cubes_or_solved());
        let (class, symmetry) = positions.class(CornerPermutation::of_vector(simd, cube));
        let image = positions.image(simd, cube, symmetry);
        for (hashed, (turn, (_, symmetry))) in hashes.iter_mut().zip(positions.neighbours(class)) {
            let neighbour = simd.shuffle(image, simd.load(&turns[turn.index() % 32]));
            *hashed = hash(positions.key(simd, neighbour, symmetry));
        }
    }
}
