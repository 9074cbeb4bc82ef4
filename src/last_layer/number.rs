//! The numbering and the file format of "God's Algorithm for the Rubik's Cube Upper Face".
//!
//! Its formulas put the first slot in the highest digit of the twists and flips, but all its worked
//! examples put it in the lowest. This follows the examples.

use crate::coord::squares::{ORDERS, order_of};
use crate::cube::{Cube, is_odd, orientation, piece, placed};

/// UL, UB, UR and UF; and UFL, ULB, UBR and URF.
const EDGE_SLOTS: [usize; 4] = [5, 1, 4, 0];
const CORNER_SLOTS: [usize; 4] = [4, 1, 5, 0];

/// The edges or the corners of the layer, as the paper counts them.
pub struct Four {
    pub pieces: [u8; 4],
    pub turns: [u8; 4],
    ways: u8,
}

impl Four {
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

    pub fn turning(&self) -> usize {
        self.turns[..3].iter().rev().fold(0, |sum, turn| sum * self.ways + turn).into()
    }
}

/// The first two layers must be solved.
pub fn of(cube: &Cube) -> usize {
    let [edges, corners] = Four::both(cube);
    ((edges.order() * 8 + edges.turning()) * 12 + corners.order() / 2) * 27 + corners.turning()
}

pub fn cube(number: usize) -> Cube {
    let fill =
        |bytes: &mut [u8; 16], slots: [usize; 4], order: usize, turning: usize, ways: usize| {
            let turns = [turning % ways, turning / ways % ways, turning / ways / ways];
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
