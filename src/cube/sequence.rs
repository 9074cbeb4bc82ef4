//! Sequences of face turns.

use std::fmt;
use std::ops::Deref;

use super::{Cube, Move};

/// Face turns in order, such as a solution or a scramble. It parses from, and displays as,
/// `R U' F2`, and derefs to a slice of [`Move`].
///
/// A sequence is kept in canonical form: turns of one face with only the opposite face between
/// them are merged, and U, R and F come before D, L and B where they commute.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sequence(Vec<Move>);

impl Sequence {
    /// The sequence that undoes this one.
    #[must_use]
    pub fn inverse(&self) -> Self {
        self.iter().rev().map(|turn| turn.inverse()).collect()
    }

    /// The position that the sequence makes from solved.
    pub fn cube(&self) -> Cube {
        Cube::SOLVED.after(self)
    }

    fn push(&mut self, turn: Move) {
        let face = turn.face();
        let on_axis = |earlier: &&Move| earlier.face().axis() == face.axis();
        if self.last().is_none_or(|last| !on_axis(&last)) {
            return self.0.push(turn);
        }
        let start = self.len() - self.iter().rev().take_while(on_axis).count();
        let at = start + self[start..].partition_point(|earlier| earlier.face() < face);
        match self.get(at) {
            Some(same) if same.face() == face => match (same.quarters() + turn.quarters()) % 4 {
                0 => drop(self.0.remove(at)),
                quarters => self.0[at] = Move::new(face, quarters),
            },
            _ => self.0.insert(at, turn),
        }
    }
}

impl Deref for Sequence {
    type Target = [Move];

    fn deref(&self) -> &[Move] {
        &self.0
    }
}

impl FromIterator<Move> for Sequence {
    fn from_iter<I: IntoIterator<Item = Move>>(moves: I) -> Self {
        let mut sequence = Self(Vec::with_capacity(24));
        moves.into_iter().for_each(|turn| sequence.push(turn));
        sequence
    }
}

impl fmt::Display for Sequence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, turn) in self.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { " " })?;
            turn.fmt(f)?;
        }
        Ok(())
    }
}

impl fmt::Debug for Sequence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}
