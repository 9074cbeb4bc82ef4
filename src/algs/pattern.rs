//! A set of positions, told slot by slot.
//!
//! A goal such as the cross is met by a vast number of positions, so it is not kept as a list. A
//! [`Pattern`] says instead which pieces and orientations may be in each slot.

use std::sync::LazyLock;

use super::centres::{CORNER_SLOTS, CubeWithCentres, EDGE_SLOTS};
use crate::coord::squares::{CORNER_COSETS, small_group};
use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::geometry::{CORNERS, EDGES};
use crate::cube::{Cube, Face, MoveSet, Symmetry, orientation, piece, placed};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pattern {
    /// For each edge and corner slot, a bit for each byte (piece and orientation) that may be there.
    pub allowed: [u64; 20],
    pub subgroup: Option<Subgroup>,
    /// If this is set, the cube is judged as it is held, and just these centres, a bit for each face, must be at
    /// home. Otherwise it is judged against its centres, however it is held.
    pub shown_centres: Option<u8>,
}

/// A further condition, which cannot be said slot by slot.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Subgroup {
    /// The permutation of the corners is one that half turns make.
    Squares,
    /// The half turns of the four faces around this axis make the position.
    Floppy(usize),
}

/// The 192 positions of each [`Subgroup::Floppy`].
pub static FLOPPIES: LazyLock<[Vec<Cube>; 3]> = LazyLock::new(|| {
    [Face::U, Face::R, Face::F].map(|face| {
        let turns = MoveSet::HALF_TURNS.without(MoveSet::axis(face));
        small_group(&Vec::from_iter(turns.map(|turn| *turn.cube())))
    })
});

/// The faces of a slot, which are also the colours of the piece that belongs there.
pub fn faces(slot: usize) -> &'static [Face] {
    if EDGE_SLOTS.contains(&slot) { &EDGES[slot] } else { &CORNERS[slot - CORNER_SLOTS.start] }
}

/// The 24 bytes that a slot can hold: each piece in each orientation.
pub fn contents(slot: usize) -> impl Iterator<Item = u8> {
    let ways = faces(slot).len();
    (0..24).map(move |at| placed(at / ways, at % ways))
}

/// The slot where the piece that `slot` holds belongs.
pub fn home(slot: usize, byte: u8) -> usize {
    piece(byte) + if EDGE_SLOTS.contains(&slot) { 0 } else { CORNER_SLOTS.start }
}

impl Pattern {
    pub fn new(mut allows: impl FnMut(usize, u8) -> bool) -> Self {
        let mut of_slot =
            |slot| contents(slot).map(|byte| u64::from(allows(slot, byte)) << byte).sum();
        Self { allowed: std::array::from_fn(&mut of_slot), subgroup: None, shown_centres: None }
    }

    pub fn solved() -> Self {
        Self::new(|slot, byte| home(slot, byte) == slot && orientation(byte) == 0)
    }

    #[inline]
    pub fn allows(&self, slot: usize, byte: u8) -> bool {
        self.allowed[slot] >> byte & 1 == 1
    }

    /// How many things may be in a slot. With 24, it is free.
    pub fn choices(&self, slot: usize) -> u32 {
        self.allowed[slot].count_ones()
    }

    /// The slots that must each hold one piece.
    pub fn fixed_slots(&self) -> impl Iterator<Item = usize> {
        (0..20).filter(|&slot| self.choices(slot) == 1)
    }

    /// Whether this face's centre must be at home.
    pub fn shows(&self, face: Face) -> bool {
        self.shown_centres.is_none_or(|faces| faces >> face as u8 & 1 == 1)
    }

    pub fn has_centres_of(&self, cube: &CubeWithCentres) -> bool {
        Face::ALL.into_iter().all(|face| !self.shows(face) || cube.has_centre(face))
    }

    /// Whether the permutation of the corners suits the subgroup. Each lies in the square subgroup.
    pub fn allows_corners(&self, cube: &CubeWithCentres) -> bool {
        self.subgroup.is_none() || CORNER_COSETS.places[CornerPermutation::of(&cube.0)].0 == 0
    }

    /// It does not look at the centres.
    pub fn allows_pieces(&self, cube: &CubeWithCentres) -> bool {
        (0..20).all(|slot| self.allows(slot, cube.at(slot)))
            && match self.subgroup {
                Some(Subgroup::Floppy(axis)) => FLOPPIES[axis].contains(&cube.pieces()),
                _ => self.allows_corners(cube),
            }
    }

    pub fn is_met(&self, cube: &CubeWithCentres) -> bool {
        match self.shown_centres {
            Some(_) => self.has_centres_of(cube) && self.allows_pieces(cube),
            None => self.allows_pieces(&cube.upright()),
        }
    }

    /// Whether each slot is at least as strict as in the `other` pattern.
    pub fn implies(&self, other: &Self) -> bool {
        self.allowed.iter().zip(other.allowed).all(|(own, its)| own & !its == 0)
    }

    /// This pattern, with each slot as strict as in the `other` too.
    pub fn and(&self, other: &Self) -> Self {
        Self {
            allowed: std::array::from_fn(|slot| self.allowed[slot] & other.allowed[slot]),
            ..*self
        }
    }

    /// The slots of the pattern that a cube meets exactly when `left * cube * right` meets this one.
    pub fn between(&self, left: CubeWithCentres, right: CubeWithCentres) -> Self {
        let (back, mut probe) = (right.inverse(), CubeWithCentres::SOLVED);
        let pattern = Self::new(|slot, byte| {
            probe.set(slot, byte);
            let image = home(slot, back.at(slot));
            self.allows(image, (left * probe * right).at(image))
        });
        Self { allowed: pattern.allowed, ..*self }
    }

    /// The pattern that a cube meets exactly when its conjugate by a rotation meets this one.
    pub fn before(&self, (symmetry, rotation): (Symmetry, CubeWithCentres)) -> Self {
        let subgroup = self.subgroup.map(|subgroup| match subgroup {
            Subgroup::Floppy(axis) => {
                Subgroup::Floppy(symmetry.inverse().face(Face::ALL[axis]).axis())
            }
            Subgroup::Squares => subgroup,
        });
        let shown = Face::ALL.into_iter().filter(|&face| self.shows(symmetry.face(face)));
        let shown_centres = self.shown_centres.and(Some(shown.map(|face| 1 << face as u8).sum()));
        Self { subgroup, shown_centres, ..self.between(rotation.inverse(), rotation) }
    }

    /// Whether a cube that meets it still does after this move.
    pub fn is_kept_by(&self, effect: CubeWithCentres) -> bool {
        self.between(CubeWithCentres::SOLVED, effect) == *self
            && (self.subgroup.is_none() || self.allows_pieces(&effect))
    }

    /// Whether the inverse of a cube that meets it does too, so that it can be reached from either.
    pub fn is_reversible(&self) -> bool {
        let inverted = Self::new(|slot, byte| {
            let ways = faces(slot).len();
            let first = if EDGE_SLOTS.contains(&slot) { 0 } else { CORNER_SLOTS.start };
            self.allows(home(slot, byte), placed(slot - first, (ways - orientation(byte)) % ways))
        });
        // A pattern need not say that a piece which is fixed in one slot is in no other.
        let is_fixed_elsewhere =
            |slot, byte| home(slot, byte) != slot && self.choices(home(slot, byte)) == 1;
        let possible = Self::new(|slot, byte| {
            !is_fixed_elsewhere(slot, byte) && (self.choices(slot) > 1 || home(slot, byte) == slot)
        });
        self.allows_pieces(&CubeWithCentres::SOLVED)
            && self.and(&possible).allowed == inverted.and(&possible).allowed
    }
}
