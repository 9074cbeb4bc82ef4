//! What turns cost a machine that has a motor on each face.
//!
//! Opposite faces commute, and some machines turn them at once. So a cost is given for each *axis move*:
//! any turns of two opposite faces. A sequence is a row of those, with no two in a row on one axis.

use super::{Cube, Face, Move, Symmetry};
use crate::names::named;

/// How a machine's time is counted. It parses from, and displays as, its name in the command.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cost {
    /// `htm`: any turn of one face costs 1.
    #[default]
    HalfTurn,
    /// `qtm`: a quarter turn of one face costs 1.
    QuarterTurn,
    /// `axial`: any turns of two opposite faces at once cost 1.
    Axial,
    /// `axial-qtm`: quarter turns of two opposite faces at once cost 1.
    AxialQuarterTurn,
}

named! { Cost, "cost":
    HalfTurn = "htm", "Any turn of one face";
    QuarterTurn = "qtm", "A quarter turn of one face";
    Axial = "axial", "Any turns of two opposite faces at once";
    AxialQuarterTurn = "axial-qtm", "Quarter turns of two opposite faces at once";
}

impl Cost {
    /// The cost of these moves. Turns in a row on one axis are first merged.
    pub fn of(self, moves: &[Move]) -> usize {
        AxisMove::all_in(moves).map(|turn| self.of_axis_move(turn)).sum()
    }

    pub(crate) fn of_axis_move(self, turn: AxisMove) -> usize {
        let [first, second] = turn.quarters().map(|quarters| [0, 1, 2, 1][quarters]);
        match self {
            Self::HalfTurn => first.min(1) + second.min(1),
            Self::QuarterTurn => first + second,
            Self::Axial => first.max(second).min(1),
            Self::AxialQuarterTurn => first.max(second),
        }
    }
}

/// Turns of U and D, of R and L, or of F and B. Either or both may be none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct AxisMove(u8);

impl AxisMove {
    pub const NONE: Self = Self(0);
    /// Every [`index`](Self::index) is below this.
    pub const INDICES: usize = 48;

    /// Given the clockwise quarters of the axis's first face, and of its second.
    pub fn new(axis: usize, [first, second]: [usize; 2]) -> Self {
        match 4 * (first % 4) + second % 4 {
            0 => Self::NONE,
            turns => Self((16 * axis + turns) as u8),
        }
    }

    pub fn of(turn: Move) -> Self {
        let (face, mut quarters) = (turn.face(), [0; 2]);
        quarters[face as usize / 3] = turn.quarters().into();
        Self::new(face.axis(), quarters)
    }

    /// The 45 that turn something.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::INDICES as u8).filter(|index| index % 16 != 0).map(Self)
    }

    /// Those that make up some moves.
    pub fn all_in(moves: &[Move]) -> impl Iterator<Item = Self> {
        let runs = moves.chunk_by(|a, b| a.face().axis() == b.face().axis());
        runs.filter_map(|run| run.iter().try_fold(Self::NONE, |sum, &turn| sum.and(Self::of(turn))))
    }

    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn axis(self) -> usize {
        self.index() / 16
    }

    pub fn quarters(self) -> [usize; 2] {
        [self.index() / 4 % 4, self.index() % 4]
    }

    /// Both together, unless they turn different axes.
    pub fn and(self, other: Self) -> Option<Self> {
        let ([a, b], [c, d]) = (self.quarters(), other.quarters());
        let is_one_axis = self == Self::NONE || other == Self::NONE || self.axis() == other.axis();
        is_one_axis.then(|| Self::new(self.axis().max(other.axis()), [a + c, b + d]))
    }

    pub fn inverse(self) -> Self {
        Self::new(self.axis(), self.quarters().map(|quarters| 4 - quarters))
    }

    pub fn moves(self) -> impl Iterator<Item = Move> {
        let faces = [Face::ALL[self.axis()], Face::ALL[self.axis() + 3]];
        let turns = faces.into_iter().zip(self.quarters()).filter(|&(_, quarters)| quarters > 0);
        turns.map(|(face, quarters)| Move::new(face, quarters as u8))
    }

    pub fn cube(self) -> Cube {
        self.moves().fold(Cube::SOLVED, |cube, turn| cube * *turn.cube())
    }

    pub fn image(self, symmetry: Symmetry) -> Self {
        let images = Vec::from_iter(self.moves().map(|turn| symmetry.turn(turn)));
        Self::all_in(&images).next().unwrap_or(Self::NONE)
    }
}
