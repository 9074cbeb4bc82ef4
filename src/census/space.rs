//! The spaces that can be counted. Changing the rows or columns of one changes its stored folders.

use std::marker::PhantomData;

use super::columns::{Packed, Rest, Tabled};
use super::grid::Grid;
use crate::coord::q_cosets::{SliceOrder, Slices, SquareCorners, TurnParity};
use crate::coord::{Both, CornerPermutation, Flip, Nothing, OuterEdges, Slice, Twist};
use crate::cube::{Metric, MoveSet, Symmetry};
use crate::error::{Error, ErrorKind, Result};
use crate::names::named;
use crate::simd::Path;

/// What a census counts. It parses from, and displays as, its name on the command line, such as
/// `square-cosets`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Space {
    /// All positions.
    Cube,
    /// The 88,179,840 arrangements of the corners.
    Corners,
    /// The 2,217,093,120 cosets of H = ⟨U, D, R2, L2, F2, B2⟩, which has 16 symmetries.
    Phase1,
    /// The 19,508,428,800 positions of H, by its ten moves.
    Phase2,
    /// The 663,552 positions of the square subgroup, by half turns.
    Squares,
    /// The 65,182,537,728,000 cosets of the square subgroup.
    SquareCosets,
}

named! { Space, "space":
    Cube = "cube", "All positions";
    Corners = "corners", "The corners alone";
    Phase1 = "phase1", "The cosets of the subgroup H, made by U, D, R2, L2, F2 and B2";
    Phase2 = "phase2", "H itself";
    Squares = "squares", "The square subgroup, made by half turns";
    SquareCosets = "square-cosets", "The cosets of the square subgroup";
}

/// The most that a grid takes while it is made.
pub const GRID_BYTES: u64 = 28 << 20;

impl Space {
    pub(super) fn check(self, metric: Metric) -> Result<()> {
        let has_half_turns = MoveSet::HALF_TURNS.without(metric.moves()) == MoveSet::NONE;
        if matches!(self, Self::Phase2 | Self::Squares) && !has_half_turns {
            let message = "a subgroup is made by half turns, so it is not counted in quarter turns";
            return Err(Error::new(ErrorKind::Usage, message));
        }
        Ok(())
    }

    pub(super) fn grid(self, metric: Metric, simd: Path) -> Grid {
        let group @ (moves, symmetries) = match self {
            Self::Phase1 => (metric.moves(), Symmetry::OF_H),
            Self::Phase2 => (MoveSet::H, Symmetry::OF_H),
            Self::Squares => (MoveSet::HALF_TURNS, Symmetry::COUNT),
            _ => (metric.moves(), Symmetry::COUNT),
        };
        macro_rules! grid {
            ($row:ty; $high:ty, $low:ty) => {
                Grid::new::<$row>(simd, group, Tabled::<$high, $low>::new(simd, moves, symmetries))
            };
            ($row:ty; $packing:ty) => {
                Grid::new::<$row>(simd, group, Packed::<$packing>(simd, PhantomData))
            };
        }
        type SquareEdges = Both<Both<SliceOrder<0>, SliceOrder<1>>, SliceOrder<2>>;
        match self {
            Self::Cube => grid!(SquareCorners; Rest),
            Self::Corners => grid!(CornerPermutation; Twist),
            Self::Phase1 => grid!(Both<Slice, Flip>; Twist, Nothing),
            Self::Phase2 => grid!(CornerPermutation; OuterEdges, SliceOrder<2>),
            Self::Squares => grid!(CornerPermutation; SquareEdges, Nothing),
            Self::SquareCosets => grid!(SquareCorners; Slices, TurnParity),
        }
    }
}
