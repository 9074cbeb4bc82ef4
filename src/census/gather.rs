//! The job of one bucket: making each of its rows of the next level.
//!
//! For one row, it multiplies the rows of the last level that lead there by their moves, and adds the
//! products to a set. It then removes what the last two levels have in that row, and stores the rest
//! in order. Duplicates are always in the same row, so a job needs nothing from any other.

use std::sync::OnceLock;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::chunk;
use super::folder::{Bucket, Folder, Writer};
use super::grid::Grid;
use super::level::{Chunk, Level, Location};
use super::set::{Bitmap, List, Set};
use crate::control::Control;
use crate::cube::Cube;
use crate::error::{Error, Result};
use crate::runtime::Runtime;

/// A row with more columns than this is merged by sorting, not in a bitmap.
const WIDEST_BITMAP: u64 = 1 << 27;
/// A row is also merged by sorting if it gets at most one product for so many columns.
const SPARSE_SHARE: u64 = 256;

/// Where new chunks go: to memory while there is room, and then to the folder.
pub struct Store<'a> {
    pub runtime: &'a Runtime,
    /// Whether the caller gave the folder, which is then to have every chunk.
    pub is_kept: bool,
    /// Whether buckets are made only behind the folder's lock.
    pub is_locked: bool,
    pub room: AtomicU64,
    pub folder: OnceLock<Result<Folder>>,
}

impl Store<'_> {
    pub fn folder(&self) -> Result<&Folder> {
        let folder = self.folder.get_or_init(|| Folder::temporary(self.runtime.folder.as_deref()));
        folder.as_ref().map_err(Error::clone)
    }

    fn reserve(&self, length: usize) -> bool {
        let take = |room: u64| room.checked_sub(length as u64);
        !self.is_kept && self.room.fetch_update(Relaxed, Relaxed, take).is_ok()
    }
}

/// The working memory of one thread, which it keeps from one bucket to the next.
pub struct Gatherer<'a> {
    grid: &'a Grid,
    list: List,
    bitmap: Option<Bitmap>,
    buffer: Vec<u8>,
}

/// The columns of the bitmap, if a row is narrow enough for one, and the capacity of the list.
fn sizes(grid: &Grid) -> (Option<u64>, usize) {
    match grid.columns.count() {
        columns @ ..=WIDEST_BITMAP => (Some(columns), 2 * (columns / SPARSE_SHARE + 1) as usize),
        _ => (None, 1 << 19),
    }
}

impl<'a> Gatherer<'a> {
    pub fn bytes(grid: &Grid) -> u64 {
        let (columns, capacity) = sizes(grid);
        let buffers = 16 * capacity + 2 * chunk::BYTES + 24 * chunk::COLUMNS;
        buffers as u64 + columns.map_or(0, |columns| columns / 7 + (1 << 20))
    }

    pub fn new(grid: &'a Grid) -> Result<Self> {
        let (columns, capacity) = sizes(grid);
        let bitmap = columns.map(Bitmap::new).transpose()?;
        Ok(Self { grid, list: List::new(capacity), bitmap, buffer: Vec::new() })
    }

    /// Makes a bucket from the `earlier` levels, of which it reads the last two.
    pub fn run(
        &mut self,
        bucket: Bucket,
        earlier: &[Level],
        store: &Store<'_>,
        control: &Control,
    ) -> Result<Vec<Chunk>> {
        let (grid, rows) = (self.grid, self.grid.rows.len());
        let (solved, _) = grid.reduce(&Cube::SOLVED);
        let (chunks, pending, bytes) = Default::default();
        let mut sink = Sink { grid, store, bucket, writer: None, chunks, pending, bytes };
        for row in rows * bucket.number / bucket.count..rows * (bucket.number + 1) / bucket.count {
            match earlier {
                [] if row == solved.row => sink.add(row, &[solved.column])?,
                [] => {}
                _ => self.gather(
                    row,
                    &earlier[earlier.len().saturating_sub(2)..],
                    &mut sink,
                    control,
                )?,
            }
            sink.end_chunk(row)?;
            control.check()?;
        }
        // In the caller's folder, even an empty bucket has a file, which says that it is done.
        if store.is_kept {
            sink.writer()?;
        }
        sink.writer.map_or(Ok(()), Writer::finish).map(|()| sink.chunks)
    }

    fn gather(
        &mut self,
        row: usize,
        seen: &[Level],
        sink: &mut Sink<'_>,
        control: &Control,
    ) -> Result<()> {
        let (Self { grid, list, bitmap, buffer }, last) = (self, &seen[seen.len() - 1]);
        let arcs = grid.arcs_into(row);
        let sources = arcs.clone().flat_map(|(source, _)| last.row(source));
        let products: usize = sources.map(|chunk| chunk.classes).sum();
        let set: &mut dyn Set = match bitmap {
            Some(bitmap) if products > list.capacity / 2 => bitmap,
            _ => list,
        };
        let mut is_done = products == 0;
        while !is_done {
            for (source, turn) in arcs.clone() {
                for chunk in last.row(source) {
                    control.check()?;
                    chunk.read(buffer, |columns| {
                        grid.multiply(source, columns, turn);
                        set.add(columns);
                    })?;
                }
            }
            for chunk in seen.iter().flat_map(|level| level.row(row)) {
                chunk.read(buffer, |columns| set.remove(columns))?;
            }
            is_done = set.drain(&mut |columns| sink.add(row, columns))?;
        }
        Ok(())
    }
}

/// Cuts rows into chunks, and stores them.
struct Sink<'a> {
    grid: &'a Grid,
    store: &'a Store<'a>,
    bucket: Bucket,
    writer: Option<Writer>,
    chunks: Vec<Chunk>,
    pending: Vec<u64>,
    bytes: Vec<u8>,
}

impl Sink<'_> {
    fn add(&mut self, row: usize, mut columns: &[u64]) -> Result<()> {
        while let Some((now, later)) = columns.split_at_checked(chunk::COLUMNS - self.pending.len())
        {
            self.pending.extend_from_slice(now);
            self.end_chunk(row)?;
            columns = later;
        }
        self.pending.extend_from_slice(columns);
        Ok(())
    }

    fn end_chunk(&mut self, row: usize) -> Result<()> {
        let Some(&first) = self.pending.first() else { return Ok(()) };
        let (classes, states) = (self.pending.len(), self.grid.states(row, &self.pending));
        let mut bytes = std::mem::take(&mut self.bytes);
        chunk::encode(&self.pending, &mut bytes);
        let location = if self.store.reserve(bytes.len()) {
            Location::Memory(bytes[..].into())
        } else {
            self.writer()?.add([row as u64, first, classes as u64, states], &bytes)?
        };
        self.chunks.push(Chunk { row, first, classes, states, location });
        self.pending.clear();
        self.bytes = bytes;
        Ok(())
    }

    fn writer(&mut self) -> Result<&mut Writer> {
        let create = || self.store.folder()?.create(self.bucket, self.store.is_locked);
        let writer = self.writer.take().map_or_else(create, Ok);
        Ok(self.writer.insert(writer?))
    }
}
