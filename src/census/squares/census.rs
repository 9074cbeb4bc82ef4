//! The whole census of the square cosets, as a record that jobs add to.

use std::path::{Path, PathBuf};

use super::{SPACE, burnside, representative};
use crate::census::grid::{Class, Grid};
use crate::census::recompute::{self, Counted, FARTHEST, Record};
use crate::census::search::Search;
use crate::control::Control;
use crate::coset::Level;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::LockedFile;
use crate::solve::Solver;

// These serve the cluster of the Python package, which is another crate.
#[doc(hidden)]
impl Solver {
    /// The rows that the [record](crate::CensusOptions::record) of a census lacks, as about `count` jobs, or more
    /// if they would be too long. The fewer jobs there are, the less work they are in all.
    ///
    /// This and the next two are the steps of that census apart, so that the middle one can run on other machines.
    pub fn square_jobs(&self, record: impl AsRef<Path>, count: usize) -> Result<Vec<Vec<usize>>> {
        let census = SquareCensus::open(self, Some(record.as_ref()))?;
        Ok(recompute::jobs(&census.grid, &census.missing_rows(), count))
    }

    /// Counts some rows of the square cosets, and returns their lines. It takes 7 GiB or more, and a minute
    /// before the first row.
    pub fn count_square_rows(&self, rows: &[usize], control: &Control) -> Result<Vec<String>> {
        let count = SPACE.0.grid(SPACE.1, self.runtime.simd).rows.len();
        if let Some(row) = rows.iter().find(|&&row| row >= count) {
            return Err(Error::new(ErrorKind::Usage, format!("there is no row {row}")));
        }
        let (search, mut lines) = (recompute::search(&self.runtime, None)?, Vec::new());
        let take = |rows: Vec<Counted>| {
            lines.extend(rows.iter().map(Counted::to_string));
            Ok(())
        };
        recompute::run(search, rows, take, control).map(|()| lines)
    }

    /// Adds the lines of some rows to a record, all or none. A row that it has with another result is an error.
    pub fn record_square_rows(&self, record: impl AsRef<Path>, lines: &[String]) -> Result<()> {
        let rows = lines.iter().map(|line| line.parse()).collect::<Result<_>>()?;
        SquareCensus::open(self, Some(record.as_ref()))?.add(rows)
    }
}

/// A record, and the file that keeps it, if any.
pub struct SquareCensus<'a> {
    pub(super) solver: &'a Solver,
    pub(super) grid: Grid,
    /// How many classes each row has.
    classes: Vec<u64>,
    pub(super) record: Record,
    path: Option<PathBuf>,
}

impl<'a> SquareCensus<'a> {
    /// If the file does not exist, it is written when something is added.
    pub fn open(solver: &'a Solver, path: Option<&Path>) -> Result<Self> {
        let (grid, path) = (SPACE.0.grid(SPACE.1, solver.runtime.simd), path.map(Path::to_owned));
        let classes = burnside::classes_by_row(&grid);
        let mut census = Self { solver, grid, classes, record: Record::default(), path };
        census.refresh().map(|()| census)
    }

    fn refresh(&mut self) -> Result<()> {
        let Some(path) = &self.path else { return Ok(()) };
        self.record.read(path, self.grid.rows.len())?;
        self.record.rows.values().try_for_each(|counted| self.check_row(counted))
    }

    pub(super) fn refuted(&self, what: &str) -> Error {
        let name =
            self.path.as_ref().map_or("the record".into(), |path| path.display().to_string());
        Error::new(ErrorKind::BadCensus, format!("{name} {what}"))
    }

    /// A row must count each of its states and classes once, and list each of its farthest classes.
    fn check_row(&self, Counted { row, levels, farthest, .. }: &Counted) -> Result<()> {
        let columns = self.grid.columns.count();
        let states: u64 = levels.iter().map(|level| level.states).sum();
        let classes: u64 = levels.iter().map(|level| level.classes).sum();
        if states != columns * self.grid.states_a_column(*row) || classes != self.classes[*row] {
            return Err(self.refuted(&format!("has counts for row {row} that do not add up")));
        }
        let classes: u64 = levels.iter().skip(FARTHEST).map(|level| level.classes).sum();
        let is_class = |&column: &u32| {
            let class = Class { row: *row, column: column.into() };
            class.column < columns
                && self.grid.reduce(&representative(&self.grid, class)).0 == class
        };
        if classes != farthest.len() as u64
            || !farthest.is_sorted_by(|a, b| a < b)
            || !farthest.iter().all(is_class)
        {
            return Err(self.refuted(&format!("does not list the farthest classes of row {row}")));
        }
        Ok(())
    }

    /// Changes the record, and the file. It reads that again first, since a long run may not be its only writer.
    fn change(&mut self, change: impl FnOnce(&mut Record) -> Result<()>) -> Result<()> {
        // The record is replaced whole, so the lock must be on another file.
        let lock = |path: &PathBuf| LockedFile::exclusive(&path.with_extension("record.lock"));
        let _lock = self.path.as_ref().map(lock).transpose()?;
        self.refresh()?;
        change(&mut self.record)?;
        self.path.iter().try_for_each(|path| self.record.write(path))
    }

    /// That the file cannot be written must not be found out only after hours.
    pub fn check_writable(&mut self) -> Result<()> {
        self.change(|_| Ok(()))
    }

    /// How many rows it lacks.
    pub fn missing(&self) -> usize {
        self.grid.rows.len() - self.record.rows.len()
    }

    fn missing_rows(&self) -> Vec<usize> {
        (0..self.grid.rows.len()).filter(|row| !self.record.rows.contains_key(row)).collect()
    }

    fn add(&mut self, rows: Vec<Counted>) -> Result<()> {
        let count = self.grid.rows.len();
        // The record itself refuses a row that does not exist.
        rows.iter().filter(|it| it.row < count).try_for_each(|it| self.check_row(it))?;
        self.change(|record| rows.into_iter().try_for_each(|row| record.add(row, count)))
    }

    /// Adds that every position at a level is within so many moves.
    pub fn add_bound(&mut self, level: usize, bound: usize) -> Result<()> {
        self.change(|record| {
            record.add_bound(level, bound);
            Ok(())
        })
    }

    /// The sums of its rows, as classes with `symmetry`, and else as cosets. They are exact once it has every row.
    pub fn levels(&self, symmetry: bool) -> Vec<Level> {
        let exact = self.missing() == 0;
        let counts = self.record.levels().into_iter().map(|count| count.of(symmetry));
        counts.enumerate().map(|(depth, count)| Level { depth, count, exact }).collect()
    }

    /// Counts the rows that it lacks.
    pub fn finish(&mut self, search: Search<'_>, control: &Control) -> Result<()> {
        recompute::run(search, &self.missing_rows(), |rows| self.add(rows), control)
    }
}
