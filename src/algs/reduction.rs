//! One key for all the images of a position, where the goal is the solved cube.
//!
//! A symmetry that keeps the moves and the goal states keeps every distance. So a filter needs only
//! the image whose corners have the least rank, or each such image if several tie.

use super::centres::CubeWithCentres;
use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::{Cube, Symmetry, SymmetrySet};
use crate::simd::Simd;

pub struct SymmetryReduction {
    /// For each permutation of the corners, the symmetries that take it to its least image.
    ways: Vec<SymmetrySet>,
    /// The first of each, in a table small enough to stay in the cache.
    firsts: Vec<Symmetry>,
    /// For each symmetry: the bits of the twists that it negates, and its two factors.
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
        let mut ways = vec![SymmetrySet::NONE; CornerPermutation::COUNT];
        for rank in 0..CornerPermutation::COUNT {
            if ways[rank] == SymmetrySet::NONE {
                let least = CornerPermutation::example(rank);
                group.iter().for_each(|&(away, back)| {
                    ways[CornerPermutation::of(&away.cube(&least))].insert(back)
                });
            }
        }
        let actions = Symmetry::first(Symmetry::COUNT).map(Symmetry::action).map(|action| {
            let twists = Cube { edges: [0; 16], corners: [0x30 * u8::from(action.mirrored); 16] };
            [twists, action.backward, action.forward]
        });
        let firsts = ways.iter().flat_map(|ways| ways.take(1)).collect();
        Some(Self { ways, firsts, actions: actions.collect() })
    }

    /// The images that stand for a position. There is at least one.
    #[inline(always)]
    pub fn ways<S: Simd>(&self, simd: S, cube: S::Vector) -> SymmetrySet {
        self.ways[CornerPermutation::of_vector(simd, cube)]
    }

    #[inline(always)]
    pub fn first_way<S: Simd>(&self, simd: S, cube: S::Vector) -> Symmetry {
        self.firsts[CornerPermutation::of_vector(simd, cube)]
    }

    /// Unlike [`Symmetry::cube`] it has no branch, since mirrors come at random.
    #[inline(always)]
    pub fn image<S: Simd>(&self, simd: S, cube: S::Vector, symmetry: Symmetry) -> S::Vector {
        let [twists, backward, forward] = &self.actions[symmetry.index()];
        let doubled = simd.add(cube, simd.and(cube, simd.load(twists)));
        let cube = simd.min(doubled, simd.sub(doubled, simd.lanes(0, 0x30)));
        simd.product(simd.product(simd.load(backward), cube), simd.load(forward))
    }
}
