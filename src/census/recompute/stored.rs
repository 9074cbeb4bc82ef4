//! The levels that stay in memory, and the searches that end in them.

use super::dense::Dense;
use super::maps::Maps;
use super::record::Count;
use crate::census::level::Level;
use crate::control::Control;
use crate::cube::{Cube, MoveSet};
use crate::error::Result;
use crate::platform::Buffer;
use crate::runtime::Runtime;
use crate::search::queue::{self, Threads};

/// All that is within some moves, the *radius*.
pub struct Stored<'a> {
    pub maps: Maps<'a>,
    /// For each row, its columns in order. A symmetric row has every image of each class.
    columns: Buffer<u32>,
    starts: Vec<usize>,
    /// For each row, what each level has of it.
    pub counts: Vec<Vec<Count>>,
}

/// What each level has of a row.
pub fn counts(levels: &[Level], row: usize) -> Vec<Count> {
    let count = |level: &Level| Count {
        classes: level.row(row).iter().map(|chunk| chunk.classes as u64).sum(),
        states: level.row(row).iter().map(|chunk| chunk.states).sum(),
    };
    levels.iter().map(count).collect()
}

impl<'a> Stored<'a> {
    pub fn new(
        maps: Maps<'a>,
        levels: &[Level],
        runtime: &Runtime,
        control: &Control,
    ) -> Result<Self> {
        let grid = maps.grid;
        let counts = Vec::from_iter((0..grid.rows.len()).map(|row| counts(levels, row)));
        let mut starts = vec![0];
        for (row, counts) in counts.iter().enumerate() {
            let states: u64 = counts.iter().map(|count| count.states).sum();
            starts.push(starts[row] + (states / grid.states_a_column(row)) as usize);
        }
        let total = starts[grid.rows.len()];
        runtime.check_room(4 * total as u64, "recomputing the last levels")?;
        let mut columns = Buffer::zeroed(total)?;
        let mut rest = &mut columns[..];
        let rows = starts.windows(2).map(move |ends| {
            rest.split_off_mut(..ends[1] - ends[0]).expect("the rows share the whole")
        });
        let fill = |buffer: &mut Vec<u8>, (row, room): (usize, &mut [u32])| {
            let mut all = Vec::with_capacity(room.len());
            for chunk in levels.iter().flat_map(|level| level.row(row)) {
                chunk.read(buffer, |batch| all.extend(batch.iter().map(|&it| it as u32)))?;
            }
            for at in 0..all.len() {
                let column = all[at];
                all.extend(grid.rows[row].stabiliser.map(|it| maps.image(column, it)));
            }
            // This sort makes use of the order within each level.
            all.sort();
            all.dedup();
            room.copy_from_slice(&all);
            control.check()
        };
        queue::try_map(Threads::up_to(runtime.threads), rows.enumerate(), || Ok(Vec::new()), fill)?;
        Ok(Self { maps, columns, starts, counts })
    }

    pub fn radius(&self) -> usize {
        self.counts[0].len() - 1
    }

    fn row(&self, row: usize) -> &[u32] {
        &self.columns[self.starts[row]..self.starts[row + 1]]
    }

    /// Adds the columns of a row from which just so many moves, at most two, lead into the stored levels.
    pub fn add(&self, row: usize, moves: usize, dense: &mut Dense<'_>) {
        for step in self.maps.steps(row, moves) {
            dense.insert(self.row(step.row()), &self.maps.back(step));
        }
    }

    /// Takes from the columns of a row, and returns, those from which so many moves lead into the stored levels.
    pub fn take(
        &self,
        row: usize,
        moves: usize,
        columns: &mut Vec<u32>,
        control: &Control,
    ) -> Result<Vec<u32>> {
        let (example, mut is_found) =
            (&self.maps.grid.rows[row].example, vec![false; columns.len()]);
        let numbered = Vec::from_iter(columns.iter().copied().enumerate());
        self.search((example, numbered), (moves, MoveSet::ALL), &mut is_found, control)?;
        let mut is_found = is_found.into_iter();
        Ok(columns.extract_if(.., |_| is_found.next() == Some(true)).collect())
    }

    /// A depth-first search for all the columns together, so that each stored row is fetched once for them all.
    fn search(
        &self,
        (row, mut columns): (&Cube, Vec<(usize, u32)>),
        (left, next): (usize, MoveSet),
        is_found: &mut [bool],
        control: &Control,
    ) -> Result<()> {
        if left == 0 {
            let (row, symmetry) = self.maps.grid.locate(row);
            for (at, column) in columns {
                is_found[at] =
                    self.row(row).binary_search(&self.maps.image(column, symmetry)).is_ok();
            }
            return control.check();
        }
        for turn in next {
            columns.retain(|&(at, _)| !is_found[at]);
            if columns.is_empty() {
                break;
            }
            let turned = columns.iter().map(|&(at, column)| (at, self.maps.turned(column, turn)));
            let next = (left - 1, MoveSet::after(turn));
            self.search((&(*row * *turn.cube()), turned.collect()), next, is_found, control)?;
        }
        Ok(())
    }
}
