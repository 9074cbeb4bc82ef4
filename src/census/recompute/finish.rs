//! What a job keeps of each row, and how that becomes the row's line in the record.

use std::collections::BTreeMap;

use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::dense::Dense;
use super::maps::{FLIPS, Maps};
use super::record::{Count, Counted};
use super::stored::Stored;
use crate::control::Control;
use crate::error::Result;
use crate::platform::Reserved;
use crate::search::queue::{self, Threads};

#[derive(Default)]
pub struct Progress {
    /// What is within 11, 12 and 13 moves.
    within: Vec<Count>,
    /// The columns that the last of those lacks.
    pub outside: u64,
    /// That of the bitmap for 13 moves.
    pub checksum: u64,
    /// The columns that are not yet known to be within 14 moves, in order.
    pub candidates: Vec<u32>,
    memory: Reserved,
}

impl Progress {
    /// Counts what is within one more move.
    pub fn count(&mut self, maps: &Maps<'_>, row: usize, dense: &Dense<'_>) {
        let columns = dense.count();
        self.within.push(count(maps, row, columns, |column| dense.contains(column)));
        self.outside = (maps.lines() * FLIPS) as u64 - columns;
    }

    /// Gives up the memory of the candidates that are gone, once they are many.
    pub fn shrink(&mut self) {
        if self.candidates.len() < self.candidates.capacity() / 4 * 3 {
            // Shrinking it in place would leave a gap that is just too small for the next list.
            self.candidates = self.candidates.to_vec();
        }
        self.memory = Reserved::new(4 * self.candidates.capacity() as u64);
    }
}

/// Counts a set of so many columns of a row, which has all the images of each. By Burnside's lemma, its
/// classes are the mean number of its columns that a symmetry of the row keeps.
fn count(maps: &Maps<'_>, row: usize, columns: u64, contains: impl Fn(u32) -> bool) -> Count {
    let stabiliser = maps.grid.rows[row].stabiliser;
    let kept = stabiliser.flat_map(|symmetry| maps.fixed(symmetry)).filter(|&it| contains(it));
    Count {
        classes: (columns + kept.count() as u64) / (1 + stabiliser.count() as u64),
        states: columns * maps.grid.states_a_column(row),
    }
}

/// The candidates must be just the columns that need more than 14 moves.
pub fn rows(
    stored: &Stored<'_>,
    rows: &BTreeMap<usize, Progress>,
    threads: Threads<'_>,
    control: &Control,
) -> Result<Vec<Counted>> {
    let maps = &stored.maps;
    let finish = |(&row, Progress { within, checksum, candidates, .. }): (&usize, &Progress)| {
        // A column needs just 15 if a neighbour is no candidate. That settles nearly all with no search.
        let mut farthest = candidates.clone();
        for step in maps.steps(row, 1) {
            if let Some(Progress { candidates, .. }) = rows.get(&step.row()) {
                let map = maps.forth(step);
                farthest.retain(|&column| candidates.binary_search(&map.of(column)).is_ok());
            }
        }
        // Level 15 is five moves from the stored levels.
        stored.take(row, 5, &mut farthest, control)?;

        let listed = |columns: &[u32]| {
            count(maps, row, columns.len() as u64, |column| columns.binary_search(&column).is_ok())
        };
        let whole = count(maps, row, (maps.lines() * FLIPS) as u64, |_| true);
        let (mut levels, mut left) = (stored.counts[row].clone(), farthest.clone());
        // A level is what is within so many moves, less all the levels before it.
        for &within in within.iter().chain(&[whole - listed(candidates), whole - listed(&left)]) {
            levels.push(levels.iter().fold(within, |rest, &level| rest - level));
        }
        while !left.is_empty() {
            let moves = levels.len() - stored.radius();
            levels.push(listed(&stored.take(row, moves, &mut left, control)?));
        }
        levels.truncate(levels.iter().rposition(|level| level.classes > 0).map_or(0, |at| at + 1));

        let images = |column| maps.grid.rows[row].stabiliser.map(move |it| maps.image(column, it));
        farthest.retain(|&column| images(column).all(|image| image >= column));
        let bytes = Vec::from_iter(candidates.iter().map(|column| column.to_le_bytes()));
        let checksum = xxh3_64_with_seed(bytes.as_flattened(), *checksum);
        Ok(Counted { row, levels, farthest, checksum })
    };
    queue::try_map(threads, rows, || Ok(()), |(), row| finish(row))
}
