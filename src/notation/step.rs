//! Turns of any layers: face turns, wide turns, slices and rotations.

use std::fmt;

use crate::cube::{Cube, Face, Move, Symmetry};

/// Some of the three layers parallel to a face, turned together as that face would be.
#[derive(Clone, Copy, PartialEq)]
pub struct Step {
    pub turn: Move,
    pub layers: Layers,
}

impl Step {
    /// Slices are named after L, D and F, and rotations after R, U and F, so each step has one form.
    pub fn new(turn: Move, layers: Layers) -> Self {
        let is_usual = match layers {
            Layers::Outer | Layers::Wide => true,
            Layers::Middle => matches!(turn.face(), Face::L | Face::D | Face::F),
            Layers::Whole => matches!(turn.face(), Face::R | Face::U | Face::F),
        };
        Self { turn: if is_usual { turn } else { far_side(turn).inverse() }, layers }
    }
}

/// The same amount of turning, of the opposite face.
fn far_side(turn: Move) -> Move {
    Move::new(turn.face().opposite(), turn.quarters())
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (face, quarters) = (self.turn.face(), usize::from(self.turn.quarters()));
        let letter = match self.layers {
            Layers::Outer => face.letter(),
            Layers::Wide => face.letter().to_ascii_lowercase(),
            Layers::Middle => ['E', 'M', 'S'][face.axis()],
            Layers::Whole => ['y', 'x', 'z'][face.axis()],
        };
        write!(f, "{letter}{}", ["", "2", "'"][quarters - 1])
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layers {
    Outer,
    Wide,
    Middle,
    Whole,
}

/// What the steps make of `cube`, as seen by someone who holds it as they leave it.
pub fn perform(cube: Cube, steps: &[Step]) -> Cube {
    perform_and_hold(cube, steps).0
}

/// The same, with the rotation that takes each face as it is then held to the face that it was at the start.
pub fn perform_and_hold(mut cube: Cube, steps: &[Step]) -> (Cube, Symmetry) {
    let mut held = Symmetry::IDENTITY;
    for &Step { turn, layers } in steps {
        // Turning the middle layer is turning the whole cube, and the outer layers back.
        let far_side_back = far_side(turn);
        let face_turns: &[Move] = match layers {
            Layers::Outer => &[turn],
            Layers::Wide => &[far_side_back],
            Layers::Middle => &[turn.inverse(), far_side_back],
            Layers::Whole => &[],
        };
        for &face_turn in face_turns {
            cube.turn(held.turn(face_turn));
        }
        if layers != Layers::Outer {
            let back = Symmetry::rotation(turn.face().opposite());
            held = (0..turn.quarters()).fold(held, |held, _| back.then(held));
        }
    }
    (if held == Symmetry::IDENTITY { cube } else { held.inverse().cube(&cube) }, held)
}

/// Replaces steps by those that undo them.
pub fn invert(steps: &mut [Step]) {
    steps.reverse();
    for step in steps {
        step.turn = step.turn.inverse();
    }
}

/// Face turns as steps.
pub fn face_steps(moves: &[Move]) -> Vec<Step> {
    moves.iter().map(|&turn| Step { turn, layers: Layers::Outer }).collect()
}

/// The steps as text.
pub fn written(steps: &[Step]) -> String {
    Vec::from_iter(steps.iter().map(Step::to_string)).join(" ")
}

/// Moves on the cube, and then in brackets those on its inverse, as fewest-moves solvers write them.
pub fn with_inverse(normal: &str, inverse: &str) -> String {
    match (normal, inverse) {
        (_, "") => normal.to_owned(),
        ("", _) => format!("({inverse})"),
        _ => format!("{normal} ({inverse})"),
    }
}
