//! Symmetry reduction of the pruning table, where the goal is the solved cube.
//!
//! A symmetry that maps the set of moves and the set of goal states to themselves keeps every distance.
//! So the table needs only one of the images of a position. Which symmetries do so depends on the
//! moves: `R U F` has six, and the face turns have all 48.
//!
//! Comparing all the images at each lookup would be slow, so the corners alone choose: the image to use
//! is the one whose corner permutation has the least rank, and one read gives its symmetry. If several
//! symmetries tie, the table stores the image under each, so a lookup may take the first.

use super::centres::CubeWithCentres;
use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::{Cube, Symmetry, SymmetrySet};
use crate::simd::Simd;

pub struct SymmetryReduction {
    /// For each permutation of the corners, the symmetries that take it to its least image.
    symmetries: Vec<SymmetrySet>,
    /// The first of each, in a table small enough to stay in the cache.
    firsts: Vec<Symmetry>,
    /// For each symmetry: a mask of the twist bits if it is a mirror, which negates them; and the left
    /// and right factors that conjugate by it.
    actions: Vec<[Cube; 3]>,
}

impl SymmetryReduction {
    /// None if no symmetry helps. The centres must stay at home, and each piece have its own label.
    pub fn new(moves: &[CubeWithCentres], goals: &[CubeWithCentres]) -> Option<Self> {
        let keeps = |symmetry: &Symmetry| {
            [moves, goals].iter().all(|set| {
                set.iter().all(|cube| set.contains(&CubeWithCentres(symmetry.cube(&cube.0))))
            })
        };
        let group = Symmetry::first(Symmetry::COUNT).filter(keeps);
        let group = Vec::from_iter(group.map(|symmetry| (symmetry, symmetry.inverse())));
        if group.len() == 1 {
            return None;
        }
        let mut symmetries = vec![SymmetrySet::NONE; CornerPermutation::COUNT];
        for rank in 0..CornerPermutation::COUNT {
            if symmetries[rank] == SymmetrySet::NONE {
                let least = CornerPermutation::example(rank);
                group.iter().for_each(|&(away, back)| {
                    symmetries[CornerPermutation::of(&away.cube(&least))].insert(back)
                });
            }
        }
        let actions = Symmetry::first(Symmetry::COUNT).map(Symmetry::action).map(|action| {
            let twists = Cube { edges: [0; 16], corners: [0x30 * u8::from(action.mirrored); 16] };
            [twists, action.backward, action.forward]
        });
        let firsts = symmetries.iter().flat_map(|symmetries| symmetries.take(1)).collect();
        Some(Self { symmetries, firsts, actions: actions.collect() })
    }

    /// The symmetries under which a position is stored. There is at least one.
    #[inline(always)]
    pub fn symmetries<S: Simd>(&self, simd: S, cube: S::Vector) -> SymmetrySet {
        self.symmetries[CornerPermutation::of_vector(simd, cube)]
    }

    #[inline(always)]
    pub fn first_symmetry<S: Simd>(&self, simd: S, cube: S::Vector) -> Symmetry {
        self.firsts[CornerPermutation::of_vector(simd, cube)]
    }

    /// The image of a cube. Unlike [`Symmetry::cube`] it does not branch on whether the symmetry is a
    /// mirror, since the processor could not predict that.
    #[inline(always)]
    pub fn image<S: Simd>(&self, simd: S, cube: S::Vector, symmetry: Symmetry) -> S::Vector {
        let [twists, backward, forward] = &self.actions[symmetry.index()];
        let doubled = simd.add(cube, simd.and(cube, simd.load(twists)));
        let cube = simd.min(doubled, simd.sub(doubled, simd.lanes(0, 0x30)));
        simd.product(simd.product(simd.load(backward), cube), simd.load(forward))
    }
}
