//! The cube: pieces, moves, metrics and symmetries.
//!
//! A position says which piece sits in each slot. The product `a * b` is `a` followed by `b`, so a
//! move multiplies on the right and permutes slots; a factor on the left relabels pieces.

#[cfg(feature = "machines")]
mod cost;
pub mod geometry;
mod metric;
mod moves;
mod sequence;
mod symmetry;
#[cfg(test)]
pub mod tests;

use std::ops::Mul;

#[cfg(feature = "machines")]
pub use cost::{AxisMove, Cost};
pub use geometry::Face;
pub use metric::Metric;
pub use moves::{Move, MoveSet};
pub use sequence::Sequence;
pub use symmetry::{Action, Symmetry, SymmetrySet};

/// The most moves that any position needs, when a half turn counts as one.
pub const GODS_NUMBER: usize = 20;

/// A position that a real cube can reach, seen relative to its centres.
///
/// It parses from moves, stickers or Reid's list, and `a * b` is `a` followed by `b`.
///
/// ```
/// use superflip::Cube;
///
/// let cube: Cube = "R U R' U'".parse()?;
/// assert_eq!(cube.inverse(), "[U, R]".parse()?);
/// assert_eq!(cube * cube.inverse(), Cube::SOLVED);
/// # Ok::<(), superflip::Error>(())
/// ```
// One byte a slot, laid out as two lanes of a vector register. The spare bytes of each lane hold
// their own index, so that a byte shuffle leaves them alone.
//
//     bit   7 6 | 5 4         | 3 2 1 0
//           0 0 | orientation | piece
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(C, align(32))]
pub struct Cube {
    pub(crate) edges: [u8; 16],
    pub(crate) corners: [u8; 16],
}

/// The byte for a piece with an orientation.
pub const fn placed(piece: usize, orientation: usize) -> u8 {
    (piece | orientation << 4) as u8
}

pub const fn piece(byte: u8) -> usize {
    (byte & 15) as usize
}

pub const fn orientation(byte: u8) -> usize {
    (byte >> 4) as usize
}

/// `byte` with `turns` added to its orientation, modulo `N`. The sum must be below `2 * N`.
#[inline(always)]
fn reoriented<const N: u8>(byte: u8, turns: usize) -> u8 {
    let sum = byte + placed(0, turns);
    sum.min(sum.wrapping_sub(N << 4))
}

/// Whether the pieces in these slots are an odd permutation.
pub fn is_odd(slots: &[u8]) -> bool {
    let inversions = |at: usize| slots[..at].iter().filter(move |&&b| piece(b) > piece(slots[at]));
    (0..slots.len()).flat_map(inversions).count() % 2 == 1
}

const IN_PLACE: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

impl Cube {
    /// The solved cube.
    pub const SOLVED: Self = Self { edges: IN_PLACE, corners: IN_PLACE };

    /// Whether it is the solved cube.
    pub fn is_solved(&self) -> bool {
        *self == Self::SOLVED
    }

    /// The position that undoes this one.
    #[must_use]
    pub fn inverse(&self) -> Self {
        let mut inverse = Self::SOLVED;
        for (slot, &edge) in self.edges[..12].iter().enumerate() {
            inverse.edges[piece(edge)] = placed(slot, orientation(edge));
        }
        for (slot, &corner) in self.corners[..8].iter().enumerate() {
            inverse.corners[piece(corner)] = reoriented::<3>(slot as u8, 3 - orientation(corner));
        }
        inverse
    }
}

impl Mul for Cube {
    type Output = Self;

    #[inline]
    fn mul(self, next: Self) -> Self {
        let mut product = Self::SOLVED;
        for (edge, &from) in product.edges[..12].iter_mut().zip(&next.edges) {
            *edge = reoriented::<2>(self.edges[piece(from)], orientation(from));
        }
        for (corner, &from) in product.corners[..8].iter_mut().zip(&next.corners) {
            *corner = reoriented::<3>(self.corners[piece(from)], orientation(from));
        }
        product
    }
}
