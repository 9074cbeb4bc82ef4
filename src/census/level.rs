//! The classes at one distance, as chunks in memory or in the files of their buckets.

use std::path::Path;
use std::sync::Arc;

use xxhash_rust::xxh3::xxh3_64;

use super::chunk;
use super::grid::Class;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::Reserved;
use crate::platform::files::{self, io_error};

pub struct Chunk {
    pub row: usize,
    pub first: u64,
    pub classes: usize,
    pub states: u64,
    pub location: Location,
}

/// Where the bytes of a chunk are.
pub enum Location {
    Memory(Box<[u8]>),
    File { path: Arc<Path>, offset: u64, length: usize, checksum: u64 },
}

/// What a chunk takes besides its bytes: its entry, twice while a level is joined, and a header.
pub const ENTRY_BYTES: u64 = 2 * size_of::<Chunk>() as u64 + 32;

impl Chunk {
    fn memory(&self) -> u64 {
        ENTRY_BYTES + self.length() as u64 - self.on_disk()
    }

    pub fn on_disk(&self) -> u64 {
        if let Location::File { length, .. } = self.location { length as u64 } else { 0 }
    }

    fn length(&self) -> usize {
        match &self.location {
            Location::Memory(bytes) => bytes.len(),
            Location::File { length, .. } => *length,
        }
    }

    /// Gives the columns to `take`, once their bytes have been checked.
    pub fn read(&self, buffer: &mut Vec<u8>, take: impl FnMut(&mut [u64])) -> Result<()> {
        let bytes = match &self.location {
            Location::Memory(bytes) => bytes,
            &Location::File { ref path, offset, length, checksum } => {
                buffer.resize(length.max(buffer.len()), 0);
                let read = files::read_at(path, offset, &mut buffer[..length]);
                read.map_err(|error| io_error("read", path, &error))?;
                if xxh3_64(&buffer[..length]) != checksum {
                    return Err(damaged(path));
                }
                &buffer[..length]
            }
        };
        chunk::decode(bytes, self.first, self.classes, take);
        Ok(())
    }
}

#[derive(Default)]
pub struct Level {
    /// In the order of their classes.
    pub chunks: Vec<Chunk>,
    /// For each row, and one more, its first chunk. It is empty if the chunks are forgotten.
    starts: Vec<u32>,
    pub classes: u64,
    pub states: u64,
    pub bytes: u64,
    _memory: Reserved,
}

impl Level {
    pub fn new(chunks: Vec<Chunk>, rows: usize) -> Self {
        let start = |row| chunks.partition_point(|chunk| chunk.row < row) as u32;
        Self {
            starts: (0..=rows).map(start).collect(),
            classes: chunks.iter().map(|chunk| chunk.classes as u64).sum(),
            states: chunks.iter().map(|chunk| chunk.states).sum(),
            bytes: chunks.iter().map(|chunk| chunk.length() as u64).sum(),
            _memory: Reserved::new(4 * rows as u64 + chunks.iter().map(Chunk::memory).sum::<u64>()),
            chunks,
        }
    }

    pub fn row(&self, row: usize) -> &[Chunk] {
        &self.chunks[self.starts[row] as usize..self.starts[row + 1] as usize]
    }

    pub fn contains(&self, Class { row, column }: Class) -> Result<bool> {
        let mut is_found = false;
        if let Some(chunk) = self.row(row).iter().rfind(|chunk| chunk.first <= column) {
            chunk
                .read(&mut Vec::new(), |batch| is_found |= batch.binary_search(&column).is_ok())?;
        }
        Ok(is_found)
    }

    pub fn for_each(&self, mut visit: impl FnMut(Class)) -> Result<()> {
        let mut buffer = Vec::new();
        self.chunks.iter().try_for_each(|chunk| {
            chunk.read(&mut buffer, |batch| {
                batch.iter().for_each(|&column| visit(Class { row: chunk.row, column }));
            })
        })
    }

    /// Keeps only the counts, and returns the chunks.
    pub fn forget(&mut self) -> Vec<Chunk> {
        (self.starts, self._memory) = Default::default();
        std::mem::take(&mut self.chunks)
    }
}

pub fn damaged(path: &Path) -> Error {
    let message = format!("{} is damaged; delete it, and a census makes it again", path.display());
    Error::new(ErrorKind::BadCensus, message)
}
