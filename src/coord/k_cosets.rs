//! The cosets of K, the subgroup to which the optimal solver's pruning tables measure the distance.
//!
//! In K, every corner is untwisted and in its own tetrad, and every edge is unflipped and in its own
//! slice. Three things make it a good choice:
//!
//! - It has about 1.1e13 cosets, so few positions are within ten moves of it, and a table prunes well.
//! - All 48 symmetries keep it, so one entry serves 48 cosets.
//! - It holds the six half turns, which lets one lookup stand for several sequences.
//!
//! A coset is known by two numbers. The corners fall in one of 3,393 symmetry classes. Once the cube is
//! turned so that its corners are their class's representative, the edges give a key: the slice and the
//! flip of the edge in each slot.

use super::{Classes, Coordinate, FOUR_OF_EIGHT, Member, Twist};
use crate::cube::{Cube, Move, MoveSet, Symmetry};
use crate::simd::{Portable, Simd};

pub const CLASSES: usize = 3393;

/// The twist of the corners, and which four slots hold the second tetrad.
pub struct KCorners;

#[inline(always)]
fn tetrads<S: Simd>(simd: S, cube: S::Vector) -> usize {
    FOUR_OF_EIGHT.1[(simd.bits(cube, 2) >> 16) as usize % 256].into()
}

impl Coordinate for KCorners {
    const COUNT: usize = 70 * Twist::COUNT;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        tetrads(simd, cube) * Twist::COUNT + Twist::of_vector(simd, cube)
    }

    fn example(value: usize) -> Cube {
        let mut cube = Cube::SOLVED;
        let mut next_piece = [0, 4];
        for slot in 0..8 {
            let tetrad = usize::from(FOUR_OF_EIGHT.0[value / Twist::COUNT] >> slot & 1);
            cube.corners[slot] = next_piece[tetrad];
            next_piece[tetrad] += 1;
        }
        cube * Twist::example(value % Twist::COUNT)
    }
}

/// The bits of an edge that its coset fixes: the slice and the flip.
const COSET_BITS: u64 = 0x1c1c_1c1c_1c1c_1c1c;
const LAST_FOUR: u64 = COSET_BITS >> 32;

/// The edges of a coset as one number.
#[inline(always)]
pub fn edge_key<S: Simd>(simd: S, edges: S::Vector) -> u64 {
    let [first, last, ..] = simd.words(simd.and(edges, simd.lanes(COSET_BITS as u8, 0)));
    first + 8 * u64::from(last as u32)
}

/// Edges that have this key. They name only one piece of each slice, which is all that counts.
#[inline(always)]
pub fn key_edges<S: Simd>(simd: S, key: u64) -> S::Vector {
    simd.both(&bytemuck::cast([(key & COSET_BITS).to_le(), (key >> 3 & LAST_FOUR).to_le()]))
}

/// The edges of `left * cube * right`. Flips are left to carry into higher bits, which keys ignore.
#[inline(always)]
pub fn between<S: Simd>(simd: S, left: S::Vector, cube: S::Vector, right: S::Vector) -> S::Vector {
    let flips = simd.lanes(0x10, 0x10);
    let relabelled = simd.add(simd.shuffle(left, cube), simd.and(cube, flips));
    simd.add(simd.shuffle(relabelled, right), simd.and(right, flips))
}

/// The table of classes has a row for each of the 70 ways to place the tetrads, and is too large for the
/// cache. But rotations relate most of those ways. So a cube is first rotated to the least of them, by
/// one of these, and then only a few rows are ever read.
struct TetradRotation {
    backward: [u8; 16],
    forward: [u8; 16],
    /// Where the row of the rotated corners starts.
    first: usize,
    /// This rotation, followed by each symmetry.
    then: [Symmetry; 64],
}

impl TetradRotation {
    fn new(placing: usize) -> Self {
        let cube = KCorners::example(placing * Twist::COUNT);
        let rotations =
            Symmetry::first(Symmetry::COUNT).filter(|symmetry| !symmetry.action().mirrored);
        let image = |rotation: &Symmetry| tetrads(Portable, Portable.load(&rotation.cube(&cube)));
        let rotation = rotations.min_by_key(image).expect("there are rotations");
        Self {
            backward: rotation.action().backward.corners,
            forward: rotation.action().forward.corners,
            first: image(&rotation) * Twist::COUNT,
            then: std::array::from_fn(|at| {
                rotation.then(Symmetry::from_index(at % Symmetry::COUNT))
            }),
        }
    }
}

pub struct KCosets {
    pub corners: Classes,
    tetrad_rotations: Vec<TetradRotation>,
    /// For each symmetry, its backward and its forward motion of the edges.
    motions: [[[u8; 16]; 2]; 64],
    /// For each symmetry, the move whose image each move is.
    preimages: [[Move; 32]; 64],
}

impl KCosets {
    pub fn new<S: Simd>(simd: S) -> Self {
        let corners = Classes::of::<KCorners>(simd, Symmetry::COUNT);
        let (mut motions, mut preimages) = ([[[0; 16]; 2]; 64], [[Move::from_index(0); 32]; 64]);

        for symmetry in Symmetry::first(Symmetry::COUNT) {
            let (at, action) = (symmetry.index(), symmetry.action());
            motions[at] = [action.backward.edges, action.forward.edges];
            for turn in MoveSet::ALL {
                preimages[at][symmetry.turn(turn).index()] = turn;
            }
        }
        let tetrad_rotations = (0..70).map(TetradRotation::new).collect();
        Self { corners, tetrad_rotations, motions, preimages }
    }

    /// The class of a position's corners, and a symmetry that takes them to its representative.
    #[inline(always)]
    pub fn member<S: Simd>(&self, simd: S, cube: S::Vector) -> Member {
        let TetradRotation { backward, forward, first, then } =
            &self.tetrad_rotations[tetrads(simd, cube)];
        let rotated = simd.product(simd.product(simd.both(backward), cube), simd.both(forward));
        let Member { class, symmetry } =
            self.corners.members[first + Twist::of_vector(simd, rotated)];
        Member { class, symmetry: then[symmetry.index() % 64] }
    }

    /// The edges of a position's image under a symmetry.
    #[inline(always)]
    pub fn edges<S: Simd>(&self, simd: S, cube: S::Vector, symmetry: Symmetry) -> S::Vector {
        let [backward, forward] = self.motion(simd, symmetry);
        between(simd, backward, cube, forward)
    }

    /// The class of a position's corners, and the key of its edges.
    #[inline(always)]
    pub fn key<S: Simd>(&self, simd: S, cube: S::Vector) -> (usize, u64) {
        let Member { class, symmetry } = self.member(simd, cube);
        (class.into(), edge_key(simd, self.edges(simd, cube, symmetry)))
    }

    /// The factors on either side that apply a symmetry to edges, which they do in both lanes.
    #[inline(always)]
    pub fn motion<S: Simd>(&self, simd: S, symmetry: Symmetry) -> [S::Vector; 2] {
        let [backward, forward] = &self.motions[symmetry.index() % 64];
        [simd.both(backward), simd.both(forward)]
    }

    /// The move whose image under a symmetry is `turn`.
    #[inline(always)]
    pub fn preimage(&self, symmetry: Symmetry, turn: Move) -> Move {
        self.preimages[symmetry.index() % 64][turn.index() % 32]
    }
}
