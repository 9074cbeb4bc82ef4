//! A cube with its centres, so that slice turns, wide turns and rotations are permutations too.
//!
//! A [`Cube`] names its slots by the centres. After `M` those have moved, so the next `U` would turn
//! another set of slots. Here the slots are fixed in space instead, and the centres are six more
//! pieces. Each move is then one fixed permutation: `r`, for example, is the rotation `x` times `L`. To
//! compare a cube with a goal, it is first made *upright*: rotated until its centres are at home.

use std::ops::Mul;
use std::sync::LazyLock;

use crate::cube::{Cube, Face, Move, Symmetry, piece};
use crate::notation::{Layers, Step};
use crate::simd::{Portable, Simd};

/// The slots: 12 edges, then 8 corners, then 6 centres.
pub const SLOTS: usize = 26;
pub const EDGE_SLOTS: std::ops::Range<usize> = 0..12;
pub const CORNER_SLOTS: std::ops::Range<usize> = 12..20;

/// The centres take six of the spare bytes after the corners, so a vector product moves them too.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CubeWithCentres(pub Cube);

/// The 24 ways to turn the whole cube, with the identity first.
pub static ROTATIONS: LazyLock<Vec<(Symmetry, CubeWithCentres)>> = LazyLock::new(|| {
    let rotations = Symmetry::first(Symmetry::COUNT).filter(|symmetry| !symmetry.action().mirrored);
    rotations.map(|symmetry| (symmetry, CubeWithCentres::rotation(symmetry))).collect()
});

impl CubeWithCentres {
    pub const SOLVED: Self = Self(Cube::SOLVED);

    fn rotation(symmetry: Symmetry) -> Self {
        let mut cube = symmetry.action().forward;
        for face in Face::ALL {
            cube.corners[8 + symmetry.face(face) as usize] = 8 + face as u8;
        }
        Self(cube)
    }

    /// The effect of one move.
    pub fn of(Step { turn, layers }: Step) -> Self {
        let face = turn.face();
        let [near, far] = [face, face.opposite()].map(|face| Self(*Move::new(face, 1).cube()));
        let whole = Self::rotation(Symmetry::rotation(face));
        let quarter = match layers {
            Layers::Outer => near,
            Layers::Wide => whole * far,
            Layers::Middle => whole * far * near.inverse(),
            Layers::Whole => whole,
        };
        (0..turn.quarters()).fold(Self::SOLVED, |cube, _| cube * quarter)
    }

    /// The free turn of U by so many quarters, from 0 to 3.
    pub fn up(quarters: u8) -> Self {
        if quarters == 0 { Self::SOLVED } else { Self(*Move::new(Face::U, quarters).cube()) }
    }

    #[inline]
    pub fn at(&self, slot: usize) -> u8 {
        if slot < 12 { self.0.edges[slot] } else { self.0.corners[slot - 12] }
    }

    pub fn set(&mut self, slot: usize, byte: u8) {
        *(if slot < 12 { &mut self.0.edges[slot] } else { &mut self.0.corners[slot - 12] }) = byte;
    }

    pub fn has_centre(&self, face: Face) -> bool {
        self.0.corners[8 + face as usize] == 8 + face as u8
    }

    /// The edges and corners, as if the centres were at home.
    pub fn pieces(mut self) -> Cube {
        self.0.corners[8..].copy_from_slice(&Cube::SOLVED.corners[8..]);
        self.0
    }

    pub fn inverse(self) -> Self {
        let mut inverse = self.0.inverse();
        (8..14).for_each(|slot| inverse.corners[piece(self.0.corners[slot])] = slot as u8);
        Self(inverse)
    }

    /// The conjugate by `rotation`: this cube as it looks from another side.
    pub fn seen_by(self, rotation: Self) -> Self {
        rotation.inverse() * self * rotation
    }

    /// The rotation that moves the centres to where this cube has them.
    pub fn centre_rotation(self) -> Self {
        let is_alike = |(_, rotation): &&(_, Self)| rotation.0.corners[8..] == self.0.corners[8..];
        ROTATIONS.iter().find(is_alike).expect("centres move as a whole").1
    }

    /// The same cube, turned so that its centres are at home.
    pub fn upright(self) -> Self {
        if self.0.corners[8..] == Cube::SOLVED.corners[8..] {
            return self;
        }
        self * self.centre_rotation().inverse()
    }
}

impl Mul for CubeWithCentres {
    type Output = Self;

    #[inline]
    fn mul(self, next: Self) -> Self {
        Self(Portable.times(&self.0, &next.0))
    }
}
