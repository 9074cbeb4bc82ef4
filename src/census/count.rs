//! The public census: its options, and the choice of the method that counts each space.

use std::path::PathBuf;

use super::Space;
use super::search::Search;
use crate::control::{Control, Event};
use crate::coord::squares::Square;
use crate::coset::{CosetGoal, CosetOptions, CosetSolver, Level};
use crate::cube::{Cube, Metric};
use crate::error::{Error, ErrorKind, Result};
use crate::solve::{Solver, Squares};

/// How to count. The default counts every state in half turns, to the end.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CensusOptions {
    /// Stop after this depth.
    pub depth: Option<usize>,
    /// Count classes of states that a symmetry takes to one another.
    pub symmetry: bool,
    /// How moves are counted. A subgroup has no quarter-turn metric.
    pub metric: Metric,
    /// In a subgroup, allow all 18 moves, not only those that stay in it.
    pub all_moves: bool,
    /// Keep every level in this folder, and go on from those that it has. Without it, levels that do
    /// not fit in memory pass through a temporary folder beside the tables.
    pub folder: Option<PathBuf>,
    /// A ceiling on the bytes on disk. The free space is a ceiling too.
    pub disk: Option<u64>,
}

impl Solver {
    /// Counts the states of a space by their distance from solved. Each count is also sent as an
    /// [`Event::Counted`], as soon as it is known.
    ///
    /// ```
    /// use superflip::{CensusOptions, Control, Solver, Space};
    ///
    /// let levels = Solver::new()?.census(Space::Squares, &CensusOptions::default(), &Control::new())?;
    /// assert_eq!((levels.len(), levels[15].count), (16, 144));
    /// # Ok::<(), superflip::Error>(())
    /// ```
    pub fn census(
        &self,
        space: Space,
        options: &CensusOptions,
        control: &Control,
    ) -> Result<Vec<Level>> {
        let refuse = |message: &str| Err(Error::new(ErrorKind::Usage, message));
        let is_plain = !options.symmetry && options.folder.is_none();
        space.check(options.metric)?;
        match (space, options.all_moves) {
            (Space::Phase2, true) if !is_plain => {
                refuse("phase2 by all moves is counted with no symmetry and no folder")
            }
            (Space::Squares, true) if options.folder.is_some() => {
                refuse("squares by all moves are counted with no folder")
            }
            (Space::Squares, true) => self.count_squares(options, control),
            (Space::Phase2, all_moves) if is_plain => match self.count_h(options, control) {
                Err(error) if error.kind() == ErrorKind::Memory && !all_moves => {
                    self.search(space, options, control)
                }
                counted => counted,
            },
            _ => self.search(space, options, control),
        }
    }

    fn search(
        &self,
        space: Space,
        options: &CensusOptions,
        control: &Control,
    ) -> Result<Vec<Level>> {
        let folder = options.folder.as_deref();
        let mut search = Search::new(&self.runtime, (space, options.metric), folder, true)?;
        search.disk = options.disk;
        let mut levels = Vec::new();
        for depth in 0..=options.depth.unwrap_or(usize::MAX) {
            search.forget_old();
            let level = search.deepen(control)?;
            let count = if options.symmetry { level.classes } else { level.states };
            if count == 0 {
                break;
            }
            levels.push(Level { depth, count, exact: true });
            levels[depth].report(control);
        }
        Ok(levels)
    }

    /// Counts H with the coset solver. That is faster, and can follow paths that leave H, but it
    /// needs gigabytes and cannot count symmetry classes.
    fn count_h(&self, options: &CensusOptions, control: &Control) -> Result<Vec<Level>> {
        let search_depth = (!options.all_moves).then_some(0);
        let (goal, depth) = (CosetGoal::Counts, options.depth);
        let options = CosetOptions { goal, depth, search_depth, ..CosetOptions::default() };
        // With no search, the passes alone are exact for the moves of H.
        let outer = control.clone();
        let control = control.clone().watch(move |event| match *event {
            Event::Counted { depth, count, .. } => {
                Level { depth, count, exact: true }.report(&outer)
            }
            event => outer.report(event),
        });
        let levels = CosetSolver::new(self).solve(&Cube::SOLVED, &options, &control)?.levels;
        Ok(levels.into_iter().map(|level| Level { exact: true, ..level }).collect())
    }

    fn count_squares(&self, options: &CensusOptions, control: &Control) -> Result<Vec<Level>> {
        let squares = Squares::new(self, control)?;
        let distances: Vec<usize> = if options.symmetry {
            squares.solutions.iter().map(|moves| moves.len()).collect()
        } else {
            Square::all().map(|square| squares.distance(square)).collect()
        };
        let level = |depth| {
            let count = distances.iter().filter(|&&distance| distance == depth).count() as u64;
            Level { depth, count, exact: true }
        };
        let levels = (0..=options.depth.unwrap_or(usize::MAX)).map(level);
        Ok(levels
            .take_while(|level| level.count > 0)
            .inspect(|level| level.report(control))
            .collect())
    }
}
