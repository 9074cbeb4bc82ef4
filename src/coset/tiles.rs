//! The pages that turns of U and D exchange.
//!
//! They form a *tile* of four rows and four columns. The page at *place* `4 * u + d` numbers its bits
//! as the first page does, turned by U^u D^d. So U takes bit 1000 at place 0 to bit 1000 at place 4, and
//! these moves are plain unions of pages.
//!
//! U2 or D2 maps one page in 21 to itself. Its tile then has only two rows, or two columns, and
//! that half turn moves bits. [`complete_unions`](super::pass::complete_unions) makes up for it.

use std::collections::HashSet;

use super::layout::MOVES;
use super::pairing::{Pairing, moved};
use crate::cube::Cube;

/// The places of a tile.
pub const PLACES: usize = 16;

/// Its pages are numbered row by row, from `first`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tile {
    pub first: usize,
    pub rows: usize,
    pub columns: usize,
}

impl Tile {
    /// The page at a place. In a small tile, the places past its end repeat its pages.
    pub fn page(self, place: usize) -> usize {
        self.first + self.columns * (place / 4 % self.rows) + place % self.columns
    }

    /// One place for each of its pages.
    #[inline(always)]
    pub fn places(self) -> impl Iterator<Item = usize> {
        (0..4 * self.rows).filter(move |place| place % 4 < self.columns)
    }

    pub fn pages(self) -> impl Iterator<Item = usize> {
        self.first..self.first + self.rows * self.columns
    }
}

/// The turns that lead to a place from the first.
pub fn frame(place: usize) -> Cube {
    Cube::SOLVED.after(&[vec![MOVES[4]; place / 4], vec![MOVES[7]; place % 4]].concat())
}

/// One arrangement of the corners.
pub struct Corners {
    /// The example from which its swaps are counted.
    pub pieces: [u8; 8],
    pub tile: Tile,
    pub place: usize,
}

/// Every arrangement, tile after tile. A tile is followed by its image under R2 L2, whose examples
/// are the images of its own. So R2 L2 and F2 B2 nearly always leave the corners' swaps unchanged.
pub fn corners_by_tile(pairing: &Pairing) -> Vec<Corners> {
    let arrangement = |pieces: [u8; 8]| pieces.map(|piece| piece / 2);
    let (mut corners, mut seen) = (Vec::new(), HashSet::new());
    let across = Cube::SOLVED.after(&MOVES[..2]).corners;
    for first in pairing.examples.iter().flat_map(|&first| [first, moved(first, &across)]) {
        if seen.contains(&arrangement(first)) {
            continue;
        }
        let pieces = |place| moved(first, &frame(place).corners);
        let [rows, columns] =
            [8, 2].map(
                |half_turn| {
                    if arrangement(pieces(half_turn)) == arrangement(first) { 2 } else { 4 }
                },
            );
        let tile = Tile { first: corners.len(), rows, columns };
        seen.extend(tile.places().map(|place| arrangement(pieces(place))));
        corners.extend(tile.places().map(|place| Corners { pieces: pieces(place), tile, place }));
    }
    corners
}
