//! The 48 subsets of domino reduction, by which fewest-moves solvers judge how hard a half-turn reduction will be.
//!
//! A name such as `4b2 2e` gives the bad corners, the quarter turns that the corners need, and the bad edges. A
//! piece is bad if it is out of its tetrad or slice. The corners count only relative to each other, so a state and
//! the same after `U D'` are in one subset. Of the two, the one with fewer bad corners is counted, and with four
//! bad corners the one with fewer bad edges. The letter is `c`, except where four corners need one or two quarter
//! turns: there it is `b` for the corners of `U R2 U`, and otherwise `a`.

use std::sync::LazyLock;

use super::centres::CubeWithCentres;
use super::goal::Variant;
use crate::coord::squares::CORNER_COSETS;
use crate::coord::{Coordinate, CornerPermutation};
use crate::cube::{Cube, Face, Move, MoveSet, piece};

fn coset(cube: &Cube) -> usize {
    CORNER_COSETS.places[CornerPermutation::of(cube)].0.into()
}

/// The cosets of the corners that these reach with no quarter turn.
fn closure(starts: impl Iterator<Item = Cube>) -> Vec<usize> {
    let across = Cube::SOLVED.after(&[Move::new(Face::U, 1), Move::new(Face::D, 3)]);
    let (mut reached, mut stack) = (Vec::new(), Vec::from_iter(starts));
    while let Some(cube) = stack.pop() {
        if !reached.contains(&coset(&cube)) {
            reached.push(coset(&cube));
            stack
                .extend(MoveSet::HALF_TURNS.map(|turn| cube * *turn.cube()).chain([cube * across]));
        }
    }
    reached
}

/// The cosets within each number of quarter turns.
static WITHIN: LazyLock<Vec<Vec<usize>>> = LazyLock::new(|| {
    let (leaders, up) = (&CORNER_COSETS.leaders, *Move::new(Face::U, 1).cube());
    let next = |within: &Vec<usize>| {
        let starts = within.iter().flat_map(|&at| [leaders[at], leaders[at] * up]);
        (within.len() < leaders.len()).then(|| closure(starts))
    };
    std::iter::successors(Some(closure([Cube::SOLVED].into_iter())), next).collect()
});

static LETTER_B: LazyLock<Vec<usize>> = LazyLock::new(|| {
    let up = Move::new(Face::U, 1);
    closure(
        [Face::R, Face::F]
            .map(|face| Cube::SOLVED.after(&[up, Move::new(face, 2), up]))
            .into_iter(),
    )
});

/// The name of the subset of a cube that meets this variant of `dr`.
pub fn name(cube: CubeWithCentres, variant: &Variant) -> String {
    let cube = cube.upright().seen_by(variant.rotations[0]).0;
    let bad = |slots: &[u8; 16]| (0..8).filter(|&slot| piece(slots[slot]) / 4 != slot / 4).count();
    let (corners, edges) = (bad(&cube.corners), bad(&cube.edges));
    let (corners, edges) = (corners, edges).min((8 - corners, 8 - edges));
    let quarters = WITHIN.iter().take_while(|within| !within.contains(&coset(&cube))).count();
    let letter = match quarters {
        1 | 2 if LETTER_B.contains(&coset(&cube)) => 'b',
        1 | 2 => 'a',
        _ => 'c',
    };
    format!("{corners}{letter}{quarters} {edges}e")
}
