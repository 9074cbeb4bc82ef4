//! The space of phase two: the 19.5 billion positions of H.
//!
//! They are too many for an exact pruning table, so phase two uses a Bloom pruning table of those near
//! solved. That needs a key for each position but no dense numbering, so nothing is ranked but the
//! corners: the key is the permutation itself, packed into 64 bits.
//!
//! The permutation of the corners picks which of the 16 symmetries of H to apply first, so that
//! symmetric positions, which are equally far from solved, share their keys. The same read gives the
//! distance of the corners alone, which is a lower bound for the position.

use super::{Classes, Coordinate, CornerPermutation, KeyedSpace};
use crate::cube::{Cube, MoveSet, Symmetry, SymmetrySet};
use crate::simd::Simd;

pub struct HPositions {
    corners: Box<[Corners; CornerPermutation::COUNT]>,
    /// For each permutation of the corners, all the symmetries that take it to its representative.
    ways: Vec<SymmetrySet>,
    /// For each symmetry, the left and right factors that conjugate by it.
    motions: [[Cube; 2]; Symmetry::OF_H],
}

/// What a permutation of the corners tells about a position.
#[derive(Clone, Copy)]
pub struct Corners {
    /// The fewest moves of H that solve these corners, and so a lower bound for the position.
    pub distance: u8,
    /// The symmetry under which to take the key.
    pub symmetry: Symmetry,
}

impl HPositions {
    pub fn new(simd: impl Simd) -> Self {
        let classes = Classes::of::<CornerPermutation>(simd, Symmetry::OF_H);
        let distances = class_distances(simd, &classes);
        let corners = classes.members.iter().map(|member| Corners {
            distance: distances[usize::from(member.class)],
            symmetry: member.symmetry,
        });
        let motions = std::array::from_fn(|index| {
            let action = Symmetry::from_index(index).action();
            [action.backward, action.forward]
        });
        let Ok(corners) = corners.collect::<Box<[_]>>().try_into() else { unreachable!() };
        Self { corners, ways: classes.ways, motions }
    }

    #[inline(always)]
    pub fn corners<S: Simd>(&self, simd: S, cube: S::Vector) -> Corners {
        self.corners[CornerPermutation::of_vector(simd, cube)]
    }
}

/// The distance of each class of corner permutations in the moves of H, by breadth-first search.
fn class_distances<S: Simd>(simd: S, classes: &Classes) -> Vec<u8> {
    let mut distances = vec![u8::MAX; classes.representatives.len()];
    let mut queue = vec![0];
    distances[0] = 0;
    simd.enable(
        #[inline(always)]
        || {
            for at in 0..distances.len() {
                let cube = CornerPermutation::example(classes.representatives[queue[at]]);
                for turn in MoveSet::H {
                    let moved = simd.product(simd.load(&cube), simd.load(turn.cube()));
                    let class = classes.members[CornerPermutation::of_vector(simd, moved)].class;
                    if distances[usize::from(class)] == u8::MAX {
                        distances[usize::from(class)] = distances[queue[at]] + 1;
                        queue.push(class.into());
                    }
                }
            }
        },
    );
    distances
}

const LOW_BITS: u64 = 0x0101_0101_0101_0101;
const SLICE_BITS: u64 = 0x0303_0303;

impl KeyedSpace for HPositions {
    const MOVES: MoveSet = MoveSet::H;
    const KEYS: &[usize] =
        &[1, 8, 30, 120, 500, 2_600, 14_000, 80_000, 430_000, 2_200_000, 11_000_000, 51_000_000];

    #[inline(always)]
    fn ways<S: Simd>(&self, simd: S, cube: S::Vector) -> SymmetrySet {
        self.ways[CornerPermutation::of_vector(simd, cube)]
    }

    /// Byte `i` of the key has the three bits of edge `i`, the three of corner `i`, and two of
    /// slice edge `i`. Nothing in H is flipped or twisted, so plain shuffles conjugate.
    #[inline(always)]
    fn key<S: Simd>(&self, simd: S, cube: S::Vector, symmetry: Symmetry) -> u64 {
        let [backward, forward] = &self.motions[symmetry.index() % Symmetry::OF_H];
        let image = simd.shuffle(simd.shuffle(simd.load(backward), cube), simd.load(forward));
        let [edges, slice, corners, _] = simd.words(simd.and(image, simd.lanes(7, 7)));
        edges | corners << 3 | (slice & SLICE_BITS) << 6
    }

    fn example(&self, key: u64) -> Cube {
        let mut cube = Cube::SOLVED;
        let slice = (key >> 6 & SLICE_BITS | (8 * LOW_BITS)) as u32;
        cube.edges[..8].copy_from_slice(&(key & (7 * LOW_BITS)).to_le_bytes());
        cube.edges[8..12].copy_from_slice(&slice.to_le_bytes());
        cube.corners[..8].copy_from_slice(&(key >> 3 & (7 * LOW_BITS)).to_le_bytes());
        cube
    }
}
