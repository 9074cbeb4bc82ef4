//! The coordinates of Kociemba: each is one aspect of a position as a small number.

use crate::cube::{Cube, Move, placed};
use crate::simd::{Portable, Simd};

/// A numbering of one aspect of a position that does not depend on how pieces are labelled
/// otherwise, so that a move takes a value to a value.
pub trait Coordinate {
    const COUNT: usize;

    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize;

    #[inline]
    fn of(cube: &Cube) -> usize {
        Self::of_vector(Portable, Portable.load(cube))
    }

    /// Some arrangement with this value. Its other aspects need not be legal.
    fn example(value: usize) -> Cube;

    /// For each value, the value after each move.
    fn move_table<S: Simd>(simd: S) -> Vec<[u16; Move::COUNT]> {
        let turns = Move::cubes();
        let mut table = vec![[0; Move::COUNT]; Self::COUNT];
        simd.enable(
            #[inline(always)]
            || {
                for (value, row) in table.iter_mut().enumerate() {
                    let cube = simd.load(&Self::example(value));
                    for (moved, turn) in row.iter_mut().zip(turns) {
                        *moved = Self::of_vector(simd, simd.product(cube, simd.load(turn))) as u16;
                    }
                }
            },
        );
        table
    }
}

/// The twists of the first seven corners, in base 3. They fix the eighth.
pub struct Twist;

impl Coordinate for Twist {
    const COUNT: usize = 2187;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        let digits = simd.words(cube)[2] >> 4 & 0x0003_0303_0303_0303;
        let base_nine = (digits + 3 * (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
        (base_nine.wrapping_mul(729 | 81 << 16 | 9 << 32 | 1 << 48) >> 48) as usize
    }

    fn example(mut value: usize) -> Cube {
        let mut cube = Cube::SOLVED;
        let mut total = 0;
        for slot in 0..7 {
            cube.corners[slot] = placed(slot, value % 3);
            total += value % 3;
            value /= 3;
        }
        cube.corners[7] = placed(7, 2 * total % 3);
        cube
    }
}

/// The flips of the first eleven edges, a bit each. They fix the twelfth.
pub struct Flip;

impl Coordinate for Flip {
    const COUNT: usize = 2048;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        simd.bits(cube, 4) as usize % Self::COUNT
    }

    fn example(value: usize) -> Cube {
        let flips = value | (value.count_ones() as usize % 2) << 11;
        let mut cube = Cube::SOLVED;
        for slot in 0..12 {
            cube.edges[slot] = placed(slot, flips >> slot & 1);
        }
        cube
    }
}

/// Which four slots hold the edges of the middle slice.
pub struct Slice;

/// The `SETS` masks below `MASKS` that have four bits, largest first, and the rank of each.
const fn sets_of_four<const SETS: usize, const MASKS: usize>() -> ([u16; SETS], [u16; MASKS]) {
    let (mut masks, mut ranks) = ([0; SETS], [0; MASKS]);
    let (mut mask, mut rank) = (MASKS - 1, 0);
    while mask > 0 {
        if mask.count_ones() == 4 {
            (masks[rank], ranks[mask]) = (mask as u16, rank as u16);
            rank += 1;
        }
        mask -= 1;
    }
    (masks, ranks)
}

pub static FOUR_OF_EIGHT: ([u16; 70], [u16; 256]) = sets_of_four();
static FOUR_OF_TWELVE: ([u16; 495], [u16; 4096]) = sets_of_four();

impl Coordinate for Slice {
    const COUNT: usize = 495;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        FOUR_OF_TWELVE.1[simd.bits(cube, 3) as usize % 4096].into()
    }

    fn example(value: usize) -> Cube {
        let mut cube = Cube::SOLVED;
        let mut next_piece = [0, 8];
        for slot in 0..12 {
            let kind = usize::from(FOUR_OF_TWELVE.0[value] >> slot & 1);
            cube.edges[slot] = next_piece[kind];
            next_piece[kind] += 1;
        }
        cube
    }
}

/// The permutation of the corners, in lexicographic order.
pub struct CornerPermutation;

/// For four corners packed three bits each: their share of the rank if they fill the first four
/// slots, and if they fill the last four.
static RANK_SHARES: [[u16; 4096]; 2] = {
    let mut shares = [[0; 4096]; 2];
    let mut packed = 0;
    while packed < 4096 {
        let mut at = 0;
        while at < 4 {
            let piece: usize = packed >> (3 * at) & 7;
            let (mut smaller_before, mut smaller_after, mut other) = (0, 0, 0);
            while other < 4 {
                let smaller = ((packed >> (3 * other) & 7) < piece) as usize;
                smaller_before += smaller * (other < at) as usize;
                smaller_after += smaller * (other > at) as usize;
                other += 1;
            }
            let unused_smaller = piece.saturating_sub(smaller_before);
            shares[0][packed] += (unused_smaller * [5040, 720, 120, 24][at]) as u16;
            shares[1][packed] += (smaller_after * [6, 2, 1, 0][at]) as u16;
            at += 1;
        }
        packed += 1;
    }
    shares
};

/// The first four of eight pieces, a byte each, and the last four, packed three bits each.
#[inline(always)]
pub fn packed_fours(pieces: u64) -> [usize; 2] {
    let pieces = pieces & 0x0707_0707_0707_0707;
    let pairs = (pieces | pieces >> 5) & 0x003f_003f_003f_003f;
    let fours = pairs | pairs >> 10;
    [fours as usize % 4096, (fours >> 32) as usize % 4096]
}

impl Coordinate for CornerPermutation {
    const COUNT: usize = 40320;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        let [first, last] = packed_fours(simd.words(cube)[2]);
        usize::from(RANK_SHARES[0][first]) + usize::from(RANK_SHARES[1][last])
    }

    #[inline(always)]
    fn example(value: usize) -> Cube {
        let (mut cube, mut unused) = (Cube::SOLVED, 0x7654_3210_u64);
        let digits = [
            value / 5040,
            value / 720 % 7,
            value / 120 % 6,
            value / 24 % 5,
            value / 6 % 4,
            value / 2 % 3,
            value % 2,
            0,
        ];
        for (corner, digit) in cube.corners.iter_mut().zip(&digits) {
            let shift = 4 * digit;
            *corner = (unused >> shift & 7) as u8;
            unused = unused & ((1 << shift) - 1) | unused >> (shift + 4) << shift;
        }
        cube
    }
}

/// The permutation of the edges of U and D, while they are there.
pub struct OuterEdges;

impl Coordinate for OuterEdges {
    const COUNT: usize = CornerPermutation::COUNT;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        CornerPermutation::of_vector(simd, simd.both(&simd.store(cube).edges))
    }

    fn example(value: usize) -> Cube {
        Cube { edges: CornerPermutation::example(value).corners, ..Cube::SOLVED }
    }
}

/// Two coordinates of different aspects, as one number.
pub struct Both<A, B>(A, B);

impl<A: Coordinate, B: Coordinate> Coordinate for Both<A, B> {
    const COUNT: usize = A::COUNT * B::COUNT;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        A::of_vector(simd, cube) * B::COUNT + B::of_vector(simd, cube)
    }

    /// The example of `B` must move no piece of `A`.
    fn example(value: usize) -> Cube {
        A::example(value / B::COUNT) * B::example(value % B::COUNT)
    }
}

/// A coordinate with one value, for a space that needs no second one.
pub struct Nothing;

impl Coordinate for Nothing {
    const COUNT: usize = 1;

    fn of_vector<S: Simd>(_: S, _: S::Vector) -> usize {
        0
    }

    fn example(_: usize) -> Cube {
        Cube::SOLVED
    }
}
