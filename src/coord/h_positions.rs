//! The space of phase two: the 19.5 billion positions of H.
//!
//! They are too many for an exact pruning table, so phase two uses a Bloom pruning table of those near
//! solved. That needs a key for each position but no dense numbering, so nothing is ranked but the
//! corners: the key is the permutation itself, packed into 64 bits.
//!
//! The permutation of the corners picks which of the 16 symmetries of H to apply first, so that
//! symmetric positions, which are equally far from solved, share their keys.

use super::{Classes, Coordinate, CornerPermutation, Member};
use crate::cube::{Cube, Move, MoveSet, Symmetry};
use crate::simd::Simd;

const LOW_BITS: u64 = 0x0101_0101_0101_0101;
const SLICE_BITS: u64 = 0x0303_0303;
const MOVES: usize = MoveSet::H.0.count_ones() as usize;

/// `16 * class + symmetry` of a permutation of the corners.
type Packed = u16;

#[inline(always)]
fn unpacked(member: Packed) -> (usize, Symmetry) {
    (usize::from(member / 16), Symmetry::from_index(usize::from(member % 16)))
}

pub struct HPositions {
    members: Box<[Packed; CornerPermutation::COUNT]>,
    /// For each class, a position that has its representative's corners, and where the moves of H take those.
    pub examples: Vec<Cube>,
    neighbours: Vec<[Packed; MOVES]>,
    /// For each symmetry, the left and right factors that conjugate by it.
    pub motions: [[Cube; 2]; Symmetry::OF_H],
}

impl HPositions {
    pub fn new<S: Simd>(simd: S) -> Self {
        let mut members = bytemuck::zeroed_box::<[Packed; CornerPermutation::COUNT]>();
        // Whole `Classes` would have six times the memory, and its page faults would be a fifth of a first solve.
        let pack = |corners, member: Member, is_first| {
            if is_first {
                members[corners] = 16 * member.class + member.symmetry.index() as u16;
            }
        };
        let examples = Classes::visit::<CornerPermutation>(simd, Symmetry::OF_H, pack);
        let (mut neighbours, turns) =
            (vec![[0; MOVES]; examples.len()], Vec::from_iter(MoveSet::H.map(|turn| *turn.cube())));
        simd.enable(
            #[inline(always)]
            || {
                for (neighbours, example) in neighbours.iter_mut().zip(&examples) {
                    for (next, turn) in neighbours.iter_mut().zip(&turns) {
                        let moved = simd.shuffle(simd.load(example), simd.load(turn));
                        *next = members[CornerPermutation::of_vector(simd, moved)];
                    }
                }
            },
        );
        let motions = std::array::from_fn(|index| {
            let action = Symmetry::from_index(index).action();
            [action.backward, action.forward]
        });
        Self { members, examples, neighbours, motions }
    }

    /// The class of a permutation of the corners, and the symmetry under which to take a position's key.
    #[inline(always)]
    pub fn class(&self, corners: usize) -> (usize, Symmetry) {
        unpacked(self.members[corners])
    }

    /// The same for the representative of a class after each move of H.
    #[inline(always)]
    pub fn neighbours(&self, class: usize) -> impl Iterator<Item = (Move, (usize, Symmetry))> {
        MoveSet::H.zip(self.neighbours[class].iter().map(|&member| unpacked(member)))
    }

    /// A position's image under a symmetry.
    #[inline(always)]
    pub fn image<S: Simd>(&self, simd: S, cube: S::Vector, symmetry: Symmetry) -> S::Vector {
        let [backward, forward] = &self.motions[symmetry.index() % Symmetry::OF_H];
        // Nothing in H is flipped or twisted, so plain shuffles conjugate.
        simd.shuffle(simd.shuffle(simd.load(backward), cube), simd.load(forward))
    }

    /// The key of that image.
    #[inline(always)]
    pub fn key<S: Simd>(&self, simd: S, cube: S::Vector, symmetry: Symmetry) -> u64 {
        let image = self.image(simd, cube, symmetry);
        edges_of_key(simd, image) | corners_of_key(simd, image)
    }
}

/// Byte `i` of a key has the three bits of edge `i`, the three of corner `i`, and two of slice edge `i`. This is the
/// part that the edges give.
#[inline(always)]
pub fn edges_of_key<S: Simd>(simd: S, cube: S::Vector) -> u64 {
    let [edges, slice, ..] = simd.words(simd.and(cube, simd.lanes(7, 7)));
    edges | (slice & SLICE_BITS) << 6
}

#[inline(always)]
pub fn corners_of_key<S: Simd>(simd: S, cube: S::Vector) -> u64 {
    simd.words(simd.and(cube, simd.lanes(7, 7)))[2] << 3
}

/// The edges that a key has, in both lanes.
#[inline(always)]
pub fn edges_with_key<S: Simd>(simd: S, key: u64) -> S::Vector {
    simd.both(&bytemuck::cast([
        (key & (7 * LOW_BITS)).to_le(),
        (key >> 6 & SLICE_BITS | (8 * LOW_BITS)).to_le(),
    ]))
}
