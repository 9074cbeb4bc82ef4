//! The positions of the last layer, numbered as in the upper-face paper (2007), "God's Algorithm for
//! the Rubik's Cube Upper Face".
//!
//! A number has four digits in mixed radix: the permutation of the edges (24), their flips (8), the
//! permutation of the corners (12, since the edges fix its parity) and their twists (27). For example,
//! `F R U R' U' F'` makes the digits 3, 4, 11 and 18, and so is ((3·8 + 4)·12 + 11)·27 + 18 = 9387.
//!
//! Within the twists and the flips, that paper's formulas put the first slot in the highest place, but
//! all its worked examples put it in the lowest. This follows the examples.

use crate::coord::squares::{ORDERS, order_of};
use crate::cube::{Cube, is_odd, orientation, piece, placed};

/// UL, UB, UR and UF; and UFL, ULB, UBR and URF.
const EDGE_SLOTS: [usize; 4] = [5, 1, 4, 0];
const CORNER_SLOTS: [usize; 4] = [4, 1, 5, 0];

/// The edges or the corners of the layer, in the order of the upper-face paper (2007).
pub struct LayerPieces {
    pub pieces: [u8; 4],
    pub turns: [u8; 4],
    ways: u8,
}

impl LayerPieces {
    pub fn both(cube: &Cube) -> [Self; 2] {
        [(&cube.edges, EDGE_SLOTS, 2), (&cube.corners, CORNER_SLOTS, 3)].map(
            |(bytes, slots, ways)| {
                let own = |slot: usize| slots.iter().position(|&home| home == piece(bytes[slot]));
                let pieces = slots.map(|slot| own(slot).expect("a last-layer position") as u8);
                Self { pieces, turns: slots.map(|slot| orientation(bytes[slot]) as u8), ways }
            },
        )
    }

    pub fn order(&self) -> usize {
        order_of(&self.pieces).into()
    }

    pub fn orientation_number(&self) -> usize {
        self.turns[..3].iter().rev().fold(0, |sum, turn| sum * self.ways + turn).into()
    }
}

/// The first two layers must be solved.
pub fn of(cube: &Cube) -> usize {
    let [edges, corners] = LayerPieces::both(cube);
    ((edges.order() * 8 + edges.orientation_number()) * 12 + corners.order() / 2) * 27
        + corners.orientation_number()
}

pub fn cube(number: usize) -> Cube {
    let fill =
        |bytes: &mut [u8; 16], slots: [usize; 4], order: usize, digits: usize, ways: usize| {
            let turns = [digits % ways, digits / ways % ways, digits / ways / ways];
            let last = (3 * ways - turns.iter().sum::<usize>()) % ways;
            for ((slot, from), turn) in
                slots.into_iter().zip(ORDERS[order]).zip(turns.into_iter().chain([last]))
            {
                bytes[slot] = placed(slots[usize::from(from)], turn);
            }
        };
    let (edge_order, corner_order) = (number / (8 * 12 * 27), number / 27 % 12 * 2);
    // Of each pair of orders, one has the parity of the edges.
    let corner_order =
        corner_order + usize::from(is_odd(&ORDERS[corner_order]) != is_odd(&ORDERS[edge_order]));
    let mut cube = Cube::SOLVED;
    fill(&mut cube.edges, EDGE_SLOTS, edge_order, number / (12 * 27) % 8, 2);
    fill(&mut cube.corners, CORNER_SLOTS, corner_order, number % 27, 3);
    cube
}
