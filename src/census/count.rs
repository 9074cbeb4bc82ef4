//! The public census: its options, and the choice of the method that counts each space.

use std::path::{Path, PathBuf};

use super::recompute::{self, LEAST_MEMORY, RADIUS};
use super::search::Search;
use super::squares::SPACE;
use super::{Space, SquareCensus};
use crate::control::{Control, Event};
use crate::coord::squares::Square;
use crate::coset::{CosetGoal, CosetOptions, CosetSolver, Level};
use crate::cube::{Cube, Metric};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::files;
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
    /// For the square cosets: recompute the levels after 10, whatever the disk holds, and keep the counts of each
    /// row in this file. A later run goes on from it.
    pub record: Option<PathBuf>,
}

/// The name of the record, in the folder of a census or of the tables, if no other is given.
const RECORD: &str = "square-cosets.record";

/// The counts of a census so far. Each is reported once.
struct Levels<'a> {
    known: Vec<Level>,
    options: &'a CensusOptions,
    control: &'a Control,
}

impl<'a> Levels<'a> {
    fn new(options: &'a CensusOptions, control: &'a Control) -> Self {
        Self { known: Vec::new(), options, control }
    }

    fn last(&self) -> usize {
        self.options.depth.unwrap_or(usize::MAX)
    }

    /// A level that is counted a second time must come out the same.
    fn add(&mut self, depth: usize, count: u64) -> Result<()> {
        if let Some(known) = self.known.get(depth).filter(|known| known.count != count) {
            let message =
                format!("level {depth} has {}, but the record gives it {count}", known.count);
            return Err(Error::new(ErrorKind::BadCensus, message));
        }
        if depth == self.known.len() && depth <= self.last() {
            self.known.push(Level { depth, count, exact: true });
            self.known[depth].report(self.control);
        }
        Ok(())
    }

    /// Makes the next level of a search, and tells whether it has anything.
    fn deepen(&mut self, search: &mut Search<'_>) -> Result<bool> {
        search.disk = self.options.disk;
        let (depth, level) = (search.levels.len(), search.deepen(self.control)?);
        match if self.options.symmetry { level.classes } else { level.states } {
            0 => Ok(false),
            count => self.add(depth, count).map(|()| true),
        }
    }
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
            _ if (space, options.metric) == SPACE => self.count_square_cosets(options, control),
            _ if options.record.is_some() => {
                refuse("a record is kept only of square-cosets, in half turns")
            }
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
        let mut levels = Levels::new(options, control);
        self.store(space, &mut levels).map(|()| levels.known)
    }

    /// Counts levels by storing them.
    fn store(&self, space: Space, levels: &mut Levels<'_>) -> Result<()> {
        let (metric, folder) = (levels.options.metric, levels.options.folder.as_deref());
        let mut search = Search::new(&self.runtime, (space, metric), folder, true)?;
        while search.levels.len() <= levels.last() && levels.deepen(&mut search)? {
            search.forget_old();
        }
        Ok(())
    }

    /// Stores the levels if they are few, or as far as the disk of a folder holds them. It recomputes the rest.
    fn count_square_cosets(
        &self,
        options: &CensusOptions,
        control: &Control,
    ) -> Result<Vec<Level>> {
        let mut levels = Levels::new(options, control);
        // Level 11 can be stored in minutes, and recomputing takes hours.
        let pays = levels.last() > RADIUS + 1 && self.runtime.room() >= LEAST_MEMORY;
        if options.record.is_none() && (options.folder.is_some() || !pays) {
            match self.store(Space::SquareCosets, &mut levels) {
                Err(error)
                    if error.kind() == ErrorKind::Disk && pays && levels.known.len() > RADIUS =>
                {
                    control.note(error.to_string())
                }
                stored => return stored.map(|()| levels.known),
            }
        }
        match (&options.record, &options.folder, &self.runtime.folder) {
            (Some(record), ..) => self.recompute(Some(record), &mut levels)?,
            (_, Some(folder), _) => self.recompute(Some(&folder.join(RECORD)), &mut levels)?,
            (.., Some(tables)) => {
                files::create_folder(tables)?;
                self.recompute(Some(&tables.join(RECORD)), &mut levels)?;
                // Nobody asked for this file, and the next census is to count for itself.
                files::remove(&tables.join(RECORD))?;
            }
            _ => self.recompute(None, &mut levels)?,
        }
        Ok(levels.known)
    }

    /// Adds the rows that a record lacks, and then takes the levels from it.
    fn recompute(&self, record: Option<&Path>, levels: &mut Levels<'_>) -> Result<()> {
        let Levels { options, control, .. } = *levels;
        let mut census = SquareCensus::open(self, record)?;
        if census.missing() > 0 {
            census.check_writable()?;
            let mut search = recompute::search(&self.runtime, options.folder.as_deref())?;
            while search.levels.len() <= RADIUS.min(levels.last()) {
                levels.deepen(&mut search)?;
            }
            if levels.last() <= RADIUS {
                return Ok(());
            }
            control.note(format!(
                "the levels after {RADIUS} are recomputed together, which takes hours"
            ));
            census.finish(search, control)?;
        }
        let counts = census.levels(options.symmetry);
        counts.iter().try_for_each(|level| levels.add(level.depth, level.count))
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
