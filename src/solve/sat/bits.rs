//! A position as yes-or-no facts about its slots, each of which becomes a variable.
//!
//! A SAT solver propagates best when a move only copies variables, with no arithmetic on orientations.
//! So the facts are chosen such that a move only permutes them and negates some. For example, "the edge
//! in FR is flipped" holds after `F` exactly when "the edge in UF is flipped" did not hold before it.
//!
//! Small sets of facts are closed under the moves, so a formula can follow just the part of the cube
//! that it needs: 48 facts give the coset of H, and 56 a position inside H.

use std::ops::Range;

use crate::cube::geometry::{CORNERS, EDGES};
use crate::cube::{Cube, Face, Move, orientation, piece, placed};

/// The fact that a slot holds one of a set of pieces and orientations.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Bit {
    is_corner: bool,
    slot: usize,
    /// A bit for each byte that a [`Cube`] may have there.
    bytes: u64,
}

impl Bit {
    fn new(is_corner: bool, slot: usize, holds: impl Fn(usize, usize) -> bool) -> Self {
        let (pieces, turns) = if is_corner { (8, 3) } else { (12, 2) };
        let all = (0..pieces).flat_map(|piece| (0..turns).map(move |turn| (piece, turn)));
        let bytes = all.filter(|&(p, turn)| holds(p, turn)).map(|(p, turn)| 1 << placed(p, turn));
        Self { is_corner, slot, bytes: bytes.sum() }
    }

    fn byte(self, cube: &Cube) -> u8 {
        (if self.is_corner { &cube.corners } else { &cube.edges })[self.slot]
    }

    fn admits(self, byte: u8) -> bool {
        self.bytes >> byte & 1 == 1
    }

    pub fn holds(self, cube: &Cube) -> bool {
        self.admits(self.byte(cube))
    }

    /// The faces whose turns change it.
    pub fn faces(self) -> &'static [Face] {
        if self.is_corner { &CORNERS[self.slot] } else { &EDGES[self.slot] }
    }

    /// Where among `bits` is the fact that says before `turn` what this one says after it, and
    /// whether it says the same or the opposite.
    pub fn source(self, turn: Move, bits: &[Self]) -> (usize, bool) {
        let (from, turns) = (self.byte(turn.cube()), self.faces().len());
        let find = |same: bool| {
            let source = Self::new(self.is_corner, piece(from), |piece, before| {
                self.admits(placed(piece, (before + orientation(from)) % turns)) == same
            });
            bits.iter().position(|&bit| bit == source).map(|at| (at, same))
        };
        find(true).or_else(|| find(false)).expect("the moves keep to the bits")
    }
}

pub fn flips(slots: Range<usize>) -> Vec<Bit> {
    slots.map(|slot| Bit::new(false, slot, |_, flip| flip == 1)).collect()
}

/// Three for each corner, of which one is true.
pub fn twists(slots: Range<usize>) -> Vec<Bit> {
    let of_slot = |slot| [0, 1, 2].map(|twist| Bit::new(true, slot, |_, has| has == twist));
    slots.flat_map(of_slot).collect()
}

/// A binary digit of the number of each edge. Digits 2 and 3 give its slice.
pub fn edges(digit: usize, slots: Range<usize>) -> Vec<Bit> {
    slots.map(|slot| Bit::new(false, slot, |piece, _| piece >> digit & 1 == 1)).collect()
}

/// A binary digit of the number of each corner. Digit 2 gives its tetrad.
pub fn corners(digit: usize, slots: Range<usize>) -> Vec<Bit> {
    slots.map(|slot| Bit::new(true, slot, |piece, _| piece >> digit & 1 == 1)).collect()
}

/// Which slots hold edges of the middle slice.
pub fn slice() -> Vec<Bit> {
    edges(3, 0..12)
}

/// What tells the cosets of H apart.
pub fn coset() -> Vec<Bit> {
    [flips(0..12), slice(), twists(0..8)].concat()
}

/// What tells the positions of H apart.
pub fn within_h() -> Vec<Bit> {
    let layers = (0..3).flat_map(|digit| [corners(digit, 0..8), edges(digit, 0..8)]);
    layers.chain([edges(0, 8..12), edges(1, 8..12)]).flatten().collect()
}

/// What tells all positions apart.
pub fn whole() -> Vec<Bit> {
    let layers = (0..3).flat_map(|digit| [corners(digit, 0..8), edges(digit, 0..12)]);
    layers.chain([coset()]).flatten().collect()
}
