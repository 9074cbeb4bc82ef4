//! The join rule: which two sequences may be put end to end.
//!
//! A plain search never turns one face twice running, and turns opposite faces in one order only. A
//! product joins two ready-made sequences instead, so it needs the same rule at the join, or it would make
//! lookups that others already cover. For example, a left that ends in `D` is not joined to a factor that
//! starts with `D` or `U`.
//!
//! Each side of the join gets one [`JoinFaces`]: one names the faces that it turns there, and the other
//! those that may not be turned there. A pair that shares a face is skipped. That loses no solution, since
//! such a pair either cancels into a shorter sequence or is spelled in the other order by another pair.

use std::ops::Range;

use crate::cube::{Face, MoveSet, Symmetry};

/// One face, both faces of an axis, or none.
///
/// They are numbered in the order U, UD, D, R, RL, L, F, FB, B, none. Then all that share a face with
/// any one have consecutive numbers, so a list that is sorted by them has one gap to skip.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct JoinFaces(u8);

impl JoinFaces {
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

    /// The numbers of those that share a face with this.
    pub fn conflicts(self) -> Range<usize> {
        let (first, side) = (self.index() / 3 * 3, self.index() % 3);
        if self == Self::NONE { 0..0 } else { first + side / 2..first + 2 + side.min(1) }
    }
}

/// The image of each [`JoinFaces`] under each symmetry.
pub struct JoinImages([[JoinFaces; 16]; 64]);

impl JoinImages {
    pub fn new() -> Self {
        let mut images = [[JoinFaces::NONE; 16]; 64];
        for symmetry in Symmetry::first(Symmetry::COUNT) {
            for faces in JoinFaces::all() {
                let image = faces.moves().map(|turn| symmetry.turn(turn));
                images[symmetry.index()][faces.index()] = JoinFaces::of(image.collect());
            }
        }
        Self(images)
    }

    #[inline(always)]
    pub fn of(&self, symmetry: Symmetry, faces: JoinFaces) -> JoinFaces {
        self.0[symmetry.index() % 64][faces.index() % 16]
    }
}
