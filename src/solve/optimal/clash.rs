//! Which moves cannot meet where the two sides of a product join.

use std::ops::Range;

use crate::cube::{Face, MoveSet};

/// A face, both faces of an axis, or none. One side names the faces that it turns at the join, the
/// other those that may not be turned there, and the two clash if they share one.
///
/// In the order U, UD, D, R, RL, L, F, FB, B, none, all that clash with any one are next to each other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clash(u8);

impl Clash {
    pub const COUNT: usize = 10;
    pub const NONE: Self = Self(9);

    /// The faces of some moves, which are of one axis.
    #[inline(always)]
    pub fn of(moves: MoveSet) -> Self {
        let (low, high) = (moves.0 & 0o777, moves.0 >> 9);
        let axis = (low | high | 1 << 9).trailing_zeros() / 3;
        Self(3 * axis as u8 + u8::from(high != 0) + u8::from(high != 0 && low == 0))
    }

    /// The faces that have none of these moves.
    #[inline(always)]
    pub fn barring(turns: MoveSet) -> Self {
        Self::of(MoveSet::CLOCKWISE.without(MoveSet(turns.0 | turns.0 >> 1 | turns.0 >> 2)))
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT as u8).map(Self)
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn moves(self) -> MoveSet {
        let face = Face::ALL[self.index() / 3];
        let sides = [MoveSet::face(face), MoveSet::axis(face), MoveSet::face(face.opposite())];
        sides[self.index() % 3].only_if(self != Self::NONE)
    }

    /// The indexes of those that clash with this.
    pub fn rivals(self) -> Range<usize> {
        let (first, side) = (self.index() / 3 * 3, self.index() % 3);
        if self == Self::NONE { 0..0 } else { first + side / 2..first + 2 + side.min(1) }
    }
}
