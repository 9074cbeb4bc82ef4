//! The breadth-first search: one level after another, each split into buckets that threads make in
//! parallel.
//!
//! A level may take hours and outgrow the machine. So its size is estimated before it is begun, and
//! it is refused if the disk has no room. Buckets that an earlier run finished are not made again.

use std::path::Path;
use std::sync::OnceLock;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::chunk;
use super::folder::{Bucket, Folder};
use super::gather::{Gatherer, Store};
use super::grid::Grid;
use super::level::{Chunk, ENTRY_BYTES, Level, Location};
use super::space::{GRID_BYTES, Space};
use crate::control::{Control, Event};
use crate::cube::Metric;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::{Bytes, Reserved, files};
use crate::runtime::Runtime;
use crate::search::queue::{self, Threads};

pub struct Search<'a> {
    pub grid: Grid,
    pub levels: Vec<Level>,
    /// A ceiling on the bytes in the folder.
    pub disk: Option<u64>,
    /// A ceiling on the bytes of a level that stay in memory.
    pub most_in_memory: u64,
    pub store: Store<'a>,
    _grid_memory: Reserved,
}

impl<'a> Search<'a> {
    /// With a folder, every level is kept there. It is started if `may_start` is set.
    pub fn new(
        runtime: &'a Runtime,
        (space, metric): (Space, Metric),
        folder: Option<&Path>,
        may_start: bool,
    ) -> Result<Self> {
        runtime.check_room(GRID_BYTES, "a census")?;
        let (_grid_memory, grid) = (Reserved::new(GRID_BYTES), space.grid(metric, runtime.simd));
        runtime.check_room(Gatherer::bytes(&grid), "a census")?;
        let folder = folder.map(|path| Folder::open(path, space, metric, may_start)).transpose()?;
        let (is_kept, room) = (folder.is_some(), AtomicU64::new(0));
        let folder = folder.map_or_else(OnceLock::new, |folder| Ok(folder).into());
        let store = Store { runtime, is_kept, is_locked: true, room, folder };
        Ok(Self {
            grid,
            levels: Vec::new(),
            disk: None,
            most_in_memory: u64::MAX,
            store,
            _grid_memory,
        })
    }

    /// The jobs of the next level. Their number follows its size, and is part of the format.
    pub fn buckets(&self) -> Vec<Bucket> {
        let classes = self.levels.last().map_or(0, |level| level.classes);
        let (depth, count) = (self.levels.len(), (classes >> 15).clamp(1, 256) as usize);
        (0..count).map(|number| Bucket { depth, number, count }).collect()
    }

    /// For each job, what an earlier run left of it.
    fn stored(&self, buckets: &[Bucket]) -> Result<Vec<Option<Vec<Chunk>>>> {
        let Store { is_kept, .. } = self.store;
        let read = |&bucket| if is_kept { self.store.folder()?.read(bucket) } else { Ok(None) };
        buckets.iter().map(read).collect()
    }

    /// The jobs of the next level that are not done. It refuses if the disk has no room for them.
    pub fn pending(&self) -> Result<Vec<Bucket>> {
        let all = self.buckets();
        let jobs = all.iter().zip(self.stored(&all)?).filter(|(_, chunks)| chunks.is_none());
        let jobs = Vec::from_iter(jobs.map(|(&job, _)| job));
        self.check_disk(jobs.len() as f64 / all.len() as f64).map(|()| jobs)
    }

    /// Takes the next level from the folder, and tells whether all of it was there.
    pub fn load(&mut self) -> Result<bool> {
        let buckets: Option<Vec<_>> = self.stored(&self.buckets())?.into_iter().collect();
        let level = |buckets: Vec<Vec<Chunk>>| {
            Level::new(buckets.into_iter().flatten().collect(), self.grid.rows.len())
        };
        Ok(buckets.map(level).map(|level| self.levels.push(level)).is_some())
    }

    /// Adds the next level, which is empty once all is reached.
    pub fn deepen(&mut self, control: &Control) -> Result<&Level> {
        if !self.load()? {
            let _lock =
                self.store.is_kept.then(|| self.store.folder()?.lock(control)).transpose()?;
            let buckets = self.buckets();
            let mut chunks = self.stored(&buckets)?;
            let jobs =
                Vec::from_iter(buckets.into_iter().filter(|job| chunks[job.number].is_none()));
            let threads = self.share_memory(jobs.len())?;
            self.check_disk(jobs.len() as f64 / chunks.len() as f64)?;
            for (number, made) in self.run(&jobs, threads, control)? {
                chunks[number] = Some(made);
            }
            let chunks = chunks.into_iter().flatten().flatten().collect();
            self.levels.push(Level::new(chunks, self.grid.rows.len()));
            if self.store.is_kept {
                self.store.folder()?.remove_partial_files(self.levels.len());
            }
        }
        Ok(&self.levels[self.levels.len() - 1])
    }

    /// Makes or loads the levels up to this one, without reporting their counts.
    pub fn reach(&mut self, depth: usize, control: &Control) -> Result<()> {
        (self.levels.len()..=depth).try_for_each(|_| self.deepen(control).map(drop))
    }

    /// Returns how many threads have room to work, and gives the remaining memory to the next level's
    /// chunks.
    fn share_memory(&self, jobs: usize) -> Result<usize> {
        let (runtime, each) = (self.store.runtime, Gatherer::bytes(&self.grid));
        let (classes, rows) = (self.next_size().0, self.grid.rows.len() as u64);
        let entries = (classes.min(rows) + classes / chunk::COLUMNS as u64) * ENTRY_BYTES;
        runtime.check_room(entries + each, &format!("level {}", self.levels.len()))?;
        let room = runtime.room().saturating_sub(entries);
        let threads = (room / each).min(runtime.threads.min(jobs) as u64).max(1);
        // The allocator cannot reuse all that is freed, and the level after needs its threads too.
        let spare = room.saturating_sub(each * runtime.threads as u64) / 4 * 3;
        self.store.room.store(spare.min(self.most_in_memory), Relaxed);
        Ok(threads as usize)
    }

    fn run(
        &self,
        jobs: &[Bucket],
        threads: usize,
        control: &Control,
    ) -> Result<Vec<(usize, Vec<Chunk>)>> {
        let work = |gatherer: &mut Gatherer<'_>, (at, &job): (usize, &Bucket)| {
            control.report(Event::Searching {
                depth: job.depth,
                share: at as f64 / jobs.len() as f64,
            });
            Ok((job.number, gatherer.run(job, &self.levels, &self.store, control)?))
        };
        queue::try_map(
            Threads::up_to(threads),
            jobs.iter().enumerate(),
            || Gatherer::new(&self.grid),
            work,
        )
    }

    /// Frees all but the last two levels, which are all that the next one needs.
    pub fn forget_old(&mut self) {
        let old = self.levels.len().saturating_sub(2);
        let mut chunks =
            Vec::from_iter(self.levels[..old].iter_mut().map(Level::forget)).into_iter().flatten();
        let mut removed = None;
        while let Some(chunk) = chunks.next().filter(|_| !self.store.is_kept) {
            if let Location::File { path, .. } = chunk.location
                && removed.as_ref() != Some(&path)
            {
                let _ = files::remove(removed.insert(path));
            }
        }
    }

    /// An estimate of the classes and bytes of the next level, from the growth of the last. Past the
    /// first few, levels grow ever more slowly, and are stored ever more tightly, so it errs on the
    /// high side.
    fn next_size(&self) -> (u64, u64) {
        let [.., before, last] = &self.levels[..] else { return (1, 0) };
        let cells = self.grid.rows.len() as f64 * self.grid.columns.count() as f64;
        let counted = self.levels.iter().map(|level| level.classes as f64).sum::<f64>();
        let growth = last.classes as f64 / before.classes as f64;
        let classes = (last.classes as f64 * growth).min(cells - counted).max(1.0);
        let bytes_a_gap = ((cells / classes).log2() + 4.0) / 8.0;
        let bytes = classes * bytes_a_gap.min(last.bytes as f64 / last.classes as f64);
        (classes as u64, bytes.min(cells / 8.0) as u64)
    }

    /// Refuses if the disk has no room for this share of the next level.
    fn check_disk(&self, share: f64) -> Result<()> {
        let (&Store { is_kept, ref room, .. }, (_, whole)) = (&self.store, self.next_size());
        let room = if is_kept { 0 } else { room.load(Relaxed) };
        let needed = ((whole as f64 * share) as u64).saturating_sub(room);
        if needed == 0 {
            return Ok(());
        }
        let folder = self.store.folder()?;
        let on_disk = |level: &Level| {
            if is_kept { level.bytes } else { level.chunks.iter().map(Chunk::on_disk).sum() }
        };
        let total = self.levels.iter().map(on_disk).sum::<u64>() + whole.saturating_sub(room);
        let (needed, limit) = match (self.disk, folder.free_bytes() / 20 * 19) {
            (Some(most), _) if total > most => (total, format!("the ceiling is {}", Bytes(most))),
            (_, free) if needed > free => (needed, format!("only {} can be spared", Bytes(free))),
            _ => return Ok(()),
        };
        let (depth, needed, path) = (self.levels.len(), Bytes(needed), folder.path.display());
        let message = format!("level {depth} needs about {needed} of disk in {path}, but {limit}");
        Err(Error::new(ErrorKind::Disk, message))
    }
}
