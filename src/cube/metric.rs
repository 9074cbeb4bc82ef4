//! The ways to count moves.
//!
//! Code that depends on the metric either calls a method of this file or has a `match` that names every
//! metric. So when a metric is added, the compiler lists each place that must decide about it.

use super::{Cube, Move, MoveSet, is_odd};
use crate::names::named;

/// How the length of a sequence is counted. It parses from, and displays as, `htm` or `qtm`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Metric {
    /// HTM: any turn of a face is one move.
    #[default]
    HalfTurn,
    /// QTM: a half turn is two moves.
    QuarterTurn,
}

named! { Metric, "metric":
    HalfTurn = "htm", "Any turn of a face is one move";
    QuarterTurn = "qtm", "A half turn is two moves";
}

impl Metric {
    /// The length of `moves` in this metric.
    pub fn length(self, moves: &[Move]) -> usize {
        let halves = moves.iter().filter(|turn| turn.quarters() == 2).count();
        moves.len() + halves * (self.half_turn() - 1)
    }

    /// The length of a half turn.
    pub(crate) const fn half_turn(self) -> usize {
        match self {
            Self::HalfTurn => 1,
            Self::QuarterTurn => 2,
        }
    }

    /// The moves of length one.
    pub(crate) const fn moves(self) -> MoveSet {
        match self {
            Self::HalfTurn => MoveSet::ALL,
            Self::QuarterTurn => MoveSet::QUARTER_TURNS,
        }
    }

    /// Whether a half turn is made as two quarter turns of one face.
    #[inline(always)]
    pub(crate) const fn splits_half_turns(self) -> bool {
        match self {
            Self::HalfTurn => false,
            Self::QuarterTurn => true,
        }
    }

    /// Whether parity lets `cube` have a solution of just this length.
    pub(crate) fn parity_allows(self, cube: &Cube, length: usize) -> bool {
        match self {
            Self::HalfTurn => true,
            // Each quarter turn changes the parity of the corners.
            Self::QuarterTurn => (length % 2 == 1) == is_odd(&cube.corners[..8]),
        }
    }

    /// The moves of length one that may follow `last` in a canonical sequence. In quarter turns, a
    /// half turn is two clockwise ones; `repeats` tells that `last` was the second of them.
    #[inline(always)]
    pub(crate) const fn after(self, last: Move, repeats: bool) -> MoveSet {
        let may_repeat = self.splits_half_turns() && !repeats;
        let again = MoveSet::only(last).and(MoveSet::CLOCKWISE).only_if(may_repeat);
        MoveSet(MoveSet::after(last).and(self.moves()).0 | again.0)
    }

    /// The length that most random cubes need.
    pub(crate) fn usual_distance(self) -> usize {
        match self {
            Self::HalfTurn => 18,
            Self::QuarterTurn => 21,
        }
    }

    /// How many times more canonical sequences each further move makes.
    pub(crate) const fn branching(self) -> f64 {
        match self {
            Self::HalfTurn => 13.348,
            Self::QuarterTurn => 9.374,
        }
    }
}
