//! The last levels of the square cosets, by making them again whenever they are needed.
//!
//! Levels 11 to 16 would take 500 GB of disk, but those up to 10 fit in memory. Each row is counted from those:
//!
//! 1. What it has within 12 moves is what the 243 rows two moves away have within 10, moved back. That is a
//!    bitmap, which is used and dropped.
//! 2. What it has within 13 is the union of those bitmaps of its 18 neighbours, each moved back as a whole.
//!    A block of rows shares them.
//! 3. Few columns are neither within 13 nor one move from what is so in the block. They are the *candidates*, and
//!    are listed. A candidate is dropped if two moves take it into a bitmap of step 1. Those that stay need over 14.
//! 4. Nearly all of those have a neighbour that is no candidate, and so need 15. A search finds the levels of the rest.
//!
//! Step 3 needs nearly every row's bitmap, for 500 rows as for all. So a job has thousands of rows.
//!
//! | file | job |
//! | --- | --- |
//! | `job`, `finish` | steps 1 to 3, and step 4. Start here |
//! | `stored` | the levels in memory |
//! | `maps`, `dense` | moves on a column, and on a whole bitmap |
//! | `blocks` | which rows to make together |
//! | `record` | the results, as text |

mod blocks;
mod dense;
mod finish;
mod job;
mod maps;
mod record;
mod stored;
#[cfg(test)]
mod tests;

use std::path::Path;

use super::grid::Grid;
use super::search::Search;
use super::squares::SPACE;
use crate::control::{Control, Event};
use crate::error::Result;
use crate::platform::Reserved;
use crate::runtime::Runtime;
use dense::Dense;
use job::Limits;
use maps::Maps;
pub use record::{Counted, Record};
use stored::Stored;

/// The last level that is kept in memory.
pub const RADIUS: usize = 10;
/// The first level whose classes a record lists.
pub const FARTHEST: usize = RADIUS + 6;
/// The memory of the stored levels, and the least that a job needs beside them.
const STORED_BYTES: u64 = 4500 << 20;
const JOB_BYTES: u64 = 2400 << 20;
pub const LEAST_MEMORY: u64 = STORED_BYTES + JOB_BYTES;
/// Any block has room for the candidates of a row for each thread, if each has this much.
const BYTES_A_THREAD: u64 = 1 << 30;
/// What a block leaves for the candidates, if it can.
const LIST_BYTES: u64 = 2 << 30;
/// With less than this for each row of a job, its candidates must be thinned out too often.
const BYTES_A_ROW: u64 = 350 << 10;
/// A kill loses the job in hand. But each further job adds a tenth to the work.
const JOB_ROWS: usize = 10_300;

/// Some rows in about so many jobs, or in more if they would be too long.
pub fn jobs(grid: &Grid, rows: &[usize], count: usize) -> Vec<Vec<usize>> {
    let most = rows.len().div_ceil(count.max(1)) + blocks::LARGEST_GROUP;
    blocks::of(grid, rows, most.min(JOB_ROWS))
}

/// A search for the stored levels, which leaves room to copy them.
pub fn search<'a>(runtime: &'a Runtime, folder: Option<&Path>) -> Result<Search<'a>> {
    runtime.check_room(LEAST_MEMORY, "recomputing the last levels")?;
    let mut search = Search::new(runtime, SPACE, folder, true)?;
    search.most_in_memory = runtime.room().saturating_sub(STORED_BYTES) / 2;
    Ok(search)
}

/// Counts some rows, in jobs as long as the memory allows, and gives `take` the result of each job.
pub fn run(
    mut search: Search<'_>,
    rows: &[usize],
    mut take: impl FnMut(Vec<Counted>) -> Result<()>,
    control: &Control,
) -> Result<()> {
    search.reach(RADIUS, control)?;
    let (runtime, _memory) = (search.store.runtime, Reserved::new(maps::BYTES));
    let levels = std::mem::take(&mut search.levels);
    let stored = Stored::new(Maps::new(&search.grid), &levels, runtime, control)?;
    drop(levels);

    let (room, bitmap) = (runtime.room(), 8 * Dense::size(stored.maps.lines()) as u64);
    let threads = ((room / BYTES_A_THREAD) as usize).clamp(1, runtime.threads);
    let block = (room.saturating_sub(LIST_BYTES) / bitmap) as usize;
    let block = block.clamp(blocks::LARGEST_ORBIT, blocks::LARGEST_GROUP);
    let bitmaps = (block.min(rows.len()) + threads) as u64 * bitmap;
    runtime.check_room(bitmaps, "a block of rows")?;
    // The other half is for the gaps that the allocator leaves between the lists. A third is too little.
    let limits = Limits { threads, block, candidates: room.saturating_sub(bitmaps) / 2 };
    let most = ((limits.candidates / BYTES_A_ROW) as usize).clamp(block, JOB_ROWS);
    let jobs = blocks::of(&search.grid, rows, most);
    for (done, rows) in jobs.iter().enumerate() {
        let report = |share: f64| {
            let share = (done as f64 + share) / jobs.len() as f64;
            control.report(Event::Proving { stage: "recomputing rows", share });
        };
        take(job::run(&stored, rows, limits, runtime, &report, control)?)?;
    }
    Ok(())
}
