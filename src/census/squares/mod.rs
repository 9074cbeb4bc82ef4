//! Solving and bounding positions through Q, the square subgroup, as in Kunkle and Cooperman (2007).
//!
//! The *level* of a position is the fewest moves that take it into Q. A *word* is any sequence that
//! takes it there, and a word followed by a shortest solution inside Q solves it. All 663,552
//! positions of a coset have the same words, so one search for words serves them all.
//!
//! This file solves one cube in that way. `bound` bounds a whole level, and `words` one coset. `census` keeps the
//! record of all the levels, and `theorem` checks it, with the total of `burnside`, and bounds all positions by it.

pub(super) mod bound;
pub(super) mod burnside;
mod census;
mod theorem;
mod words;

use std::fmt;
use std::path::Path;

use super::Space;
use super::grid::{Class, Grid};
use super::search::Search;
use crate::control::Control;
use crate::coord::Coordinate;
use crate::coord::q_cosets::{Slices, TurnParity};
use crate::coord::squares::Square;
use crate::cube::{Cube, Metric, MoveSet, Sequence, is_odd};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::clock::Instant;
use crate::solve::{Solution, Solver, Squares};
pub use bound::{SquareOptions, SquareReport};
pub use census::SquareCensus;
pub use theorem::SquareVerdict;

pub(super) const SPACE: (Space, Metric) = (Space::SquareCosets, Metric::HalfTurn);

/// The inverse of the numbering: a position in the coset that stands for a class.
pub(super) fn representative(grid: &Grid, Class { row, column }: Class) -> Cube {
    let (slices, parities) =
        (column as usize / TurnParity::COUNT, column as usize % TurnParity::COUNT);
    let mut cube = Cube { corners: grid.rows[row].example.corners, ..Slices::example(slices) };
    // The numbering leaves out the parity of the edges, which is that of the corners.
    if is_odd(&cube.edges[..12]) != is_odd(&cube.corners[..8]) {
        cube.edges.iter_mut().filter(|edge| **edge < 2).for_each(|edge| *edge ^= 1);
    }
    cube * TurnParity::example(parities ^ TurnParity::of(&cube))
}

/// Solves cubes by table alone: down the stored levels of a census of [`Space::SquareCosets`], and
/// then by a shortest solution inside the square subgroup.
pub struct SquareSolver<'a> {
    search: Search<'a>,
    squares: Squares,
}

impl<'a> SquareSolver<'a> {
    /// Opens the levels that are finished in a census folder.
    pub fn open(solver: &'a Solver, folder: impl AsRef<Path>, control: &Control) -> Result<Self> {
        let mut search = Search::new(&solver.runtime, SPACE, Some(folder.as_ref()), false)?;
        while search.load()? {}
        Ok(Self { search, squares: Squares::new(solver, control)? })
    }

    /// A solution of at most 13 moves more than the cube's level. If that level is not stored, the
    /// error is of kind [`OutOfReach`](ErrorKind::OutOfReach).
    pub fn solve(&self, cube: &Cube) -> Result<Solution> {
        let (start, Search { grid, levels, .. }) = (Instant::now(), &self.search);
        let mut lookups = 0;
        let mut is_at = |cube: &Cube, level: usize| {
            lookups += 1;
            levels[level].contains(grid.reduce(cube).0)
        };
        let Some(level) = first(0..levels.len(), |&level| is_at(cube, level))? else {
            let message = format!(
                "the cube is at least {} moves from the square subgroup, beyond the stored levels",
                levels.len()
            );
            return Err(Error::new(ErrorKind::OutOfReach, message));
        };
        let mut moves = Vec::new();
        for closer in (0..level).rev() {
            let here = cube.after(&moves);
            moves.extend(first(MoveSet::ALL, |turn| is_at(&(here * *turn.cube()), closer))?);
        }
        let inside = self.squares.solution(Square::of(&cube.after(&moves)));
        let moves = Sequence::from_iter(moves.into_iter().chain(inside.iter().copied()));
        if cube.after(&moves) != Cube::SOLVED {
            return Err(Error::failed_check(&moves));
        }
        // The solved cube is in Q, so no solution is shorter than the way there.
        let lower_bound = if level == 0 { inside.len() } else { level };
        Ok(Solution {
            optimal: moves.len() == lower_bound,
            lower_bound,
            nodes: lookups,
            lookups,
            time: start.elapsed(),
            table_bytes: levels.iter().map(|level| level.bytes).sum(),
            ..Solution::unproved(cube, moves)
        })
    }
}

fn first<T>(
    items: impl IntoIterator<Item = T>,
    mut test: impl FnMut(&T) -> Result<bool>,
) -> Result<Option<T>> {
    items
        .into_iter()
        .find_map(|item| test(&item).map(|is| is.then_some(item)).transpose())
        .transpose()
}

impl fmt::Debug for SquareSolver<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let levels = self.search.levels.len();
        f.debug_struct("SquareSolver").field("levels", &levels).finish_non_exhaustive()
    }
}
