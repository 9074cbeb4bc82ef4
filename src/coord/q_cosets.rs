//! Coordinates for the cosets of Q, the square subgroup.
//!
//! There are 6.5e13 cosets, too many for one move table, so a coset is split into three coordinates:
//! [`SquareCorners`] for the corners, [`Slices`] for the slice that each edge belongs to, and
//! [`TurnParity`] for the flips. All three are as in the solved cube exactly when a position is in Q.
//! [`SliceOrder`] tells apart the arrangements of the edges inside Q.

use super::squares::{CORNER_COSETS, ORDERS, order_of};
use super::{Both, Coordinate, CornerPermutation, FOUR_OF_EIGHT, Flip, Slice, Twist};
use crate::cube::Cube;
use crate::simd::Simd;

/// The corners of a coset of the square subgroup: their permutation up to Q, and their twist.
pub type SquareCorners = Both<CornerCoset, Twist>;

/// The permutation of the corners, up to the 96 of the square subgroup. Those are even, so it also
/// determines the parity.
pub struct CornerCoset;

impl Coordinate for CornerCoset {
    const COUNT: usize = 420;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        CORNER_COSETS.places[CornerPermutation::of_vector(simd, cube)].0.into()
    }

    fn example(value: usize) -> Cube {
        CORNER_COSETS.leaders[value]
    }
}

/// The slice that the edge in each slot belongs to.
pub struct Slices;

impl Coordinate for Slices {
    const COUNT: usize = Slice::COUNT * 70;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        let (mut third, mut second) = (simd.bits(cube, 3) % 4096, simd.bits(cube, 2) % 4096);
        // Delete the four slots that hold edges of the third slice, lowest first. That leaves eight
        // bits, of which four mark the edges of the second.
        for _ in 0..4 {
            let below = !third & third.wrapping_sub(1);
            second = second & below | second >> 1 & !below;
            third = third >> 1 & !below;
        }
        Slice::of_vector(simd, cube) * 70 + usize::from(FOUR_OF_EIGHT.1[second as usize % 256])
    }

    fn example(value: usize) -> Cube {
        let (mut first_eight, mut next_piece) = (Cube::SOLVED, [0, 4]);
        for slot in 0..8 {
            let slice = usize::from(FOUR_OF_EIGHT.0[value % 70] >> slot & 1);
            first_eight.edges[slot] = next_piece[slice];
            next_piece[slice] += 1;
        }
        first_eight * Slice::example(value / 70)
    }
}

/// For each edge, the parity of the quarter turns that have moved it. Unlike [`Flip`] it favours no
/// axis, so a symmetry only permutes its bits.
pub struct TurnParity;

impl Coordinate for TurnParity {
    const COUNT: usize = Flip::COUNT;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        // A quarter turn of F or B flips the edges that it moves, and any other takes them into or out
        // of slice S. So the parity is the XOR of the flip, of whether the edge belongs in S, and of
        // whether its slot is in S.
        (simd.bits(cube, 4) ^ simd.bits(cube, 2) ^ 0x0f0) as usize % Self::COUNT
    }

    fn example(value: usize) -> Cube {
        Flip::example(value)
    }
}

/// The order of the edges of one slice, while they are in it.
pub struct SliceOrder<const SLICE: usize>;

impl<const SLICE: usize> Coordinate for SliceOrder<SLICE> {
    const COUNT: usize = 24;

    #[inline(always)]
    fn of_vector<S: Simd>(simd: S, cube: S::Vector) -> usize {
        order_of(&simd.store(cube).edges[4 * SLICE..]).into()
    }

    fn example(value: usize) -> Cube {
        let mut cube = Cube::SOLVED;
        cube.edges[4 * SLICE..][..4].copy_from_slice(&ORDERS[value].map(|at| 4 * SLICE as u8 + at));
        cube
    }
}
