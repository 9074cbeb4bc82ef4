//! The file format of "God's Algorithm for the Rubik's Cube Upper Face" (2007).

use super::LastLayer;
use super::number::{self, LayerPieces};
use crate::cube::{Cube, Move};
use crate::error::Result;

impl LastLayer {
    /// A position's line in the file format of the upper-face paper (2007). Its moves *make* the
    /// position from solved.
    pub fn upper_face(&self, cube: &Cube) -> Result<String> {
        let (moves, [edges, corners]) = (self.solution(cube)?.inverse(), LayerPieces::both(cube));
        let digits =
            |digits: [u8; 4]| String::from_iter(digits.map(|digit| char::from(b'0' + digit)));
        let letter = |turn: &Move| {
            let face = "ULFDRB".find(turn.letter()).expect("a face") as u8;
            char::from(b'A' + 3 * face + turn.quarters() - 1)
        };
        Ok(format!(
            "un={:05} epn={:02} etn={} cpn={:02} ctn={:02} ep={} et={} cp={} ct={} D={:02} m={} fm={}",
            number::of(cube),
            edges.order(),
            edges.orientation_number(),
            corners.order() / 2,
            corners.orientation_number(),
            digits(edges.pieces),
            digits(edges.turns),
            digits(corners.pieces),
            digits(corners.turns),
            self.metric.length(&moves),
            String::from_iter(moves.iter().map(letter)),
            moves.to_string().replace(' ', ""),
        ))
    }
}
