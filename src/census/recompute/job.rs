//! One job: counting all the levels of some rows, from the stored levels alone.
//!
//! The numbers here are those of the square cosets, whose levels up to 10 are stored.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard};

use xxhash_rust::xxh3::xxh3_64;

use super::blocks;
use super::dense::{Dense, Transposed};
use super::finish::{self, Progress};
use super::maps::{FLIPS, Step};
use super::record::Counted;
use super::stored::Stored;
use crate::control::Control;
use crate::error::Result;
use crate::platform::Buffer;
use crate::runtime::Runtime;
use crate::search::queue::{self, Threads};

#[derive(Clone, Copy)]
pub struct Limits {
    pub threads: usize,
    /// The most rows in a block.
    pub block: usize,
    /// The bytes for candidates. Before more are listed than fit, those that are there are thinned out.
    pub candidates: u64,
}

/// For each row, the steps that end in it, each with the row that it starts from.
type Arrivals = BTreeMap<usize, Vec<(usize, Step)>>;

struct Job<'a> {
    stored: &'a Stored<'a>,
    runtime: &'a Runtime,
    threads: Threads<'a>,
    control: &'a Control,
    rows: BTreeMap<usize, Mutex<Progress>>,
    /// The pairs of moves that have yet to be tried on the candidates.
    waiting: Arrivals,
    /// It is called for each row of 12 moves that is made.
    report: &'a (dyn Fn() + Sync),
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().expect("no panic")
}

/// Counts some rows. `report` is given about the share that is done.
pub fn run(
    stored: &Stored<'_>,
    rows: &[usize],
    limits: Limits,
    runtime: &Runtime,
    report: &(dyn Fn(f64) + Sync),
    control: &Control,
) -> Result<Vec<Counted>> {
    let (grid, size) = (stored.maps.grid, Dense::size(stored.maps.lines()));
    let blocks = blocks::of(grid, rows, limits.block);
    let needed = blocks.iter().map(|block| sources(stored, block).len()).sum::<usize>();
    let [done, total] = [0, needed + grid.rows.len().min(243 * rows.len())].map(AtomicUsize::new);
    let report = &|| {
        let total = total.load(Relaxed);
        report(done.fetch_add(1, Relaxed).min(total - 1) as f64 / total as f64)
    };
    let rows = rows.iter().map(|&row| (row, Mutex::default())).collect();
    let threads = Threads::up_to(limits.threads);
    let mut job = Job { stored, runtime, threads, control, rows, waiting: Arrivals::new(), report };

    let mut bitmaps = Buffer::zeroed(size * blocks.iter().map(Vec::len).max().unwrap_or(0))?;
    for block in &blocks {
        let within_13 = job.within_13(block, &mut bitmaps)?;
        let mut rest = &block[..];
        while !rest.is_empty() {
            let fitting = job.fitting(rest, limits.candidates);
            if fitting < limits.threads.min(rest.len()) && !job.waiting.is_empty() {
                // Later candidates will wait for these rows again, so they are work beyond the estimate.
                let extra = job.waiting.len().min(8 * limits.threads);
                total.fetch_add(extra, Relaxed);
                job.try_waiting(extra)?;
            } else {
                let rows = rest.split_off(..fitting.max(1)).expect("no more than there are");
                job.list_candidates(rows, &within_13)?;
            }
        }
    }
    drop(bitmaps);
    job.try_waiting(usize::MAX)?;
    let rows = job.rows.into_iter().map(|(row, it)| (row, it.into_inner().expect("no panic")));
    finish::rows(stored, &rows.collect(), threads, control)
}

/// The rows of 12 moves that a block needs: its own, and their neighbours.
fn sources(stored: &Stored<'_>, block: &[usize]) -> Arrivals {
    let mut sources = Arrivals::from_iter(block.iter().map(|&row| (row, Vec::new())));
    for &row in block {
        for step in stored.maps.steps(row, 1) {
            sources.entry(step.row()).or_default().push((row, step));
        }
    }
    sources
}

impl Job<'_> {
    /// The result of each piece of work, which has the memory of one bitmap to use.
    fn in_parallel<Work, T: Send>(
        &self,
        all: impl IntoIterator<Item = Work, IntoIter: Send>,
        work: impl Fn(&mut [u64], Work) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let scratch = || Buffer::zeroed(Dense::size(self.stored.maps.lines()));
        queue::try_map(self.threads, all, scratch, |scratch, one| {
            self.control.check().and_then(|()| work(scratch, one))
        })
    }

    /// Makes what a row has within 12 moves, and tries on it the pairs of moves that wait for it.
    fn within_12<'b>(&self, row: usize, is_counted: bool, scratch: &'b mut [u64]) -> Dense<'b> {
        let Self { stored, runtime, .. } = self;
        let mut dense = Dense::empty(scratch, stored.maps.lines(), runtime.simd);
        // A state at level 2 or more is just two moves from one that is two levels lower. So the single moves
        // add nothing, and are made only to count level 11.
        for moves in (0..=2).filter(|&moves| moves != 1 || is_counted) {
            stored.add(row, moves, &mut dense);
            if moves > 0 && is_counted {
                lock(&self.rows[&row]).count(&stored.maps, row, &dense);
            }
        }
        for &(start, step) in self.waiting.get(&row).into_iter().flatten() {
            let mut progress = lock(&self.rows[&start]);
            dense.keep_outside(&mut progress.candidates, &stored.maps.forth(step));
            progress.shrink();
        }
        (self.report)();
        dense
    }

    /// Makes what each row of a block has within 13 moves.
    fn within_13<'b>(
        &mut self,
        block: &[usize],
        bitmaps: &'b mut [u64],
    ) -> Result<BTreeMap<usize, Dense<'b>>> {
        let (maps, simd) = (&self.stored.maps, self.runtime.simd);
        let bitmaps = block.iter().zip(bitmaps.chunks_mut(Dense::size(maps.lines())));
        let targets = BTreeMap::from_iter(self.in_parallel(bitmaps, |_, (&row, words)| {
            Ok((row, Mutex::new(Transposed::empty(words, maps.lines(), simd))))
        })?);
        let sources = sources(self.stored, block);
        self.in_parallel(&sources, |scratch, (&row, arrivals)| {
            let source = self.within_12(row, targets.contains_key(&row), scratch);
            for (target, step) in arrivals {
                lock(&targets[target]).gather(&source, &maps.forth(*step));
            }
            Ok(())
        })?;
        self.waiting.retain(|row, _| !sources.contains_key(row));
        let finished = self.in_parallel(targets, |_, (row, target)| {
            let (dense, mut progress) =
                (target.into_inner().expect("no panic").finish(), lock(&self.rows[&row]));
            progress.count(maps, row, &dense);
            progress.checksum = xxh3_64(
                Vec::from_iter(dense.words().iter().map(|it| it.to_le_bytes())).as_flattened(),
            );
            Ok((row, dense))
        })?;
        Ok(finished.into_iter().collect())
    }

    /// Lists the columns of some rows that are not within 13 moves, nor one move from what is so in their block.
    fn list_candidates(
        &mut self,
        rows: &[usize],
        block: &BTreeMap<usize, Dense<'_>>,
    ) -> Result<()> {
        let maps = &self.stored.maps;
        self.in_parallel(rows, |scratch, &row| {
            let mut near = Transposed::empty(scratch, maps.lines(), self.runtime.simd);
            for step in maps.steps(row, 0).chain(maps.steps(row, 1)) {
                block.get(&step.row()).inspect(|source| near.gather(source, &maps.forth(step)));
            }
            let (near, mut progress) = (near.finish(), lock(&self.rows[&row]));
            let missing = (maps.lines() * FLIPS) as u64 - near.count();
            self.runtime.check_room(4 * missing, "the candidates of a row")?;
            progress.candidates = near.missing();
            progress.shrink();
            Ok(())
        })?;
        for &row in rows {
            // If a first move stays in the block, then all second moves have been tried with it.
            let leaving = maps.steps(row, 1).filter(|step| !block.contains_key(&step.row()));
            let leaving = Vec::from_iter(leaving.map(|step| step.first));
            for step in maps.steps(row, 2).filter(|step| leaving.contains(&step.first)) {
                self.waiting.entry(step.row()).or_default().push((row, step));
            }
        }
        Ok(())
    }

    /// For how many of these rows the candidates are sure to fit in so many bytes, beside those that are listed.
    fn fitting(&self, rows: &[usize], bytes: u64) -> usize {
        let mut columns: u64 =
            self.rows.values().map(|it| lock(it).candidates.capacity() as u64).sum();
        let fits = |row: &&usize| {
            columns += lock(&self.rows[row]).outside;
            4 * columns <= bytes
        };
        rows.iter().take_while(fits).count()
    }

    /// Makes the rows of 12 moves that are most waited for. Once none is waited for, the candidates are just
    /// the columns that need more than 14 moves.
    fn try_waiting(&mut self, most: usize) -> Result<()> {
        let mut rows = Vec::from_iter(self.waiting.keys().copied());
        rows.sort_by_cached_key(|row| Reverse(self.waiting[row].len()));
        rows.truncate(most);
        self.in_parallel(&rows, |scratch, &row| {
            self.within_12(row, false, scratch);
            Ok(())
        })?;
        rows.iter().for_each(|row| _ = self.waiting.remove(row));
        Ok(())
    }
}
