//! The record: what was counted in each row, as text. `docs/census.md` has the format.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::{Add, Sub};
use std::path::Path;
use std::str::FromStr;

use crate::cube::Symmetry;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::{PartialFile, files};

const HEADER: &str = "superflip square-census 1";
/// A whole record has 2 MiB.
const MOST_BYTES: u64 = 64 << 20;
/// No count of a row is near this, and below it no sum overflows.
const MOST_COUNTED: u64 = 1 << 34;
const MOST_LEVELS: usize = 32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Count {
    pub classes: u64,
    pub states: u64,
}

impl Count {
    /// The classes with `symmetry`, and else the states.
    pub fn of(self, symmetry: bool) -> u64 {
        if symmetry { self.classes } else { self.states }
    }
}

impl Add for Count {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { classes: self.classes + other.classes, states: self.states + other.states }
    }
}

impl Sub for Count {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { classes: self.classes - other.classes, states: self.states - other.states }
    }
}

/// The result of one row. It displays and parses as its line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counted {
    pub row: usize,
    /// By level, up to the last that has any.
    pub levels: Vec<Count>,
    /// The columns of the classes that are six or more moves beyond the stored levels.
    pub farthest: Vec<u32>,
    pub checksum: u64,
}

fn list<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(",")
}

/// What the levels of a row have if no class is symmetric.
fn asymmetric(classes: u64) -> Count {
    Count { classes, states: Symmetry::COUNT as u64 * classes }
}

impl fmt::Display for Counted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.row, list(self.levels.iter().map(|level| level.classes)))?;
        if self.levels.iter().any(|&level| level != asymmetric(level.classes)) {
            write!(f, " states={}", list(self.levels.iter().map(|level| level.states)))?;
        }
        if !self.farthest.is_empty() {
            write!(f, " farthest={}", list(&self.farthest))?;
        }
        write!(f, " {:016x}", self.checksum)
    }
}

fn numbers<T: FromStr>(text: &str) -> Option<Vec<T>> {
    text.split(',').map(|number| number.parse().ok()).collect()
}

fn parse(line: &str) -> Option<Counted> {
    let words = Vec::from_iter(line.split_whitespace());
    let [row, classes, named @ .., checksum] = &words[..] else { return None };
    let field = |name| named.iter().find_map(|word| word.strip_prefix(name));
    let counts = |text| {
        numbers(text)
            .filter(|all| all.len() <= MOST_LEVELS && all.iter().all(|&n| n < MOST_COUNTED))
    };
    let mut levels = Vec::from_iter(counts(classes)?.into_iter().map(asymmetric));
    if let Some(states) = field("states=") {
        levels.iter_mut().zip(counts(states)?).for_each(|(level, states)| level.states = states);
    }
    let counted = Counted {
        row: row.parse().ok()?,
        levels,
        farthest: field("farthest=").map_or(Some(Vec::new()), numbers)?,
        checksum: u64::from_str_radix(checksum, 16).ok()?,
    };
    // This refuses an unknown field, a list of the wrong length, and a line that was cut short.
    counted.to_string().split(' ').eq(words).then_some(counted)
}

impl FromStr for Counted {
    type Err = Error;

    fn from_str(line: &str) -> Result<Self> {
        let message = "not a row's number, counts and checksum";
        parse(line).ok_or_else(|| Error::new(ErrorKind::BadCensus, message))
    }
}

#[derive(Default)]
pub struct Record {
    pub rows: BTreeMap<usize, Counted>,
    /// For some levels, a number of moves that was shown to solve all their positions.
    pub bounds: BTreeMap<usize, usize>,
}

impl Record {
    /// Adds what a file has, if there is one. The grid has so many `rows`.
    pub fn read(&mut self, path: &Path, rows: usize) -> Result<()> {
        let Some(text) = files::read_text(path, MOST_BYTES)? else { return Ok(()) };
        let lines = text.trim_start_matches('\u{feff}').lines().map(str::trim);
        let mut lines = (1..).zip(lines).filter(|(_, line)| !line.is_empty());
        if lines.next().is_none_or(|(_, line)| line != HEADER) {
            let message = format!("{} does not start with {HEADER:?}", path.display());
            return Err(Error::new(ErrorKind::BadCensus, message));
        }
        for (number, line) in lines.filter(|&(_, line)| line != HEADER) {
            self.add_line(line, rows).map_err(|error| {
                let message = format!("{}, line {number}: {error}", path.display());
                Error::new(ErrorKind::BadCensus, message)
            })?;
        }
        Ok(())
    }

    fn add_line(&mut self, line: &str, rows: usize) -> Result<()> {
        let ["level", level, "within", bound] = Vec::from_iter(line.split_whitespace())[..] else {
            return self.add(line.parse()?, rows);
        };
        match [level, bound].map(str::parse::<u8>) {
            [Ok(level), Ok(bound)] if level <= bound => {
                self.add_bound(level.into(), bound.into());
                Ok(())
            }
            _ => Err(Error::new(ErrorKind::BadCensus, "not a level and a bound of at least that")),
        }
    }

    pub fn add_bound(&mut self, level: usize, bound: usize) {
        self.bounds.entry(level).and_modify(|known| *known = bound.min(*known)).or_insert(bound);
    }

    /// A row may come twice, but only with the same result.
    pub fn add(&mut self, counted: Counted, rows: usize) -> Result<()> {
        let message = match self.rows.get(&counted.row) {
            _ if counted.row >= rows => format!("there is no row {}", counted.row),
            Some(known) if *known != counted => format!("row {} has two results", counted.row),
            _ => {
                self.rows.insert(counted.row, counted);
                return Ok(());
            }
        };
        Err(Error::new(ErrorKind::BadCensus, message))
    }

    pub fn write(&self, path: &Path) -> Result<()> {
        let bounds =
            self.bounds.iter().map(|(level, bound)| format!("level {level} within {bound}\n"));
        let lines = bounds.chain(self.rows.values().map(|counted| format!("{counted}\n")));
        PartialFile::replace(path, &format!("{HEADER}\n{}", String::from_iter(lines)))
    }

    /// The sum of its rows.
    pub fn levels(&self) -> Vec<Count> {
        let mut sums = Vec::new();
        for Counted { levels, .. } in self.rows.values() {
            sums.resize(sums.len().max(levels.len()), Count::default());
            sums.iter_mut().zip(levels).for_each(|(sum, &level)| *sum = *sum + level);
        }
        sums
    }
}
