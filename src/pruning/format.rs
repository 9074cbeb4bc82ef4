//! The bytes of a table file.
//!
//! ```text
//! "superflip table\n"   16 bytes
//! format version        8 bytes, in the byte order of the machine, like all that follows
//! name                  32 bytes, padded with zeros; it fixes the table's parameters and layout
//! length                8 bytes
//! checksums             8 bytes for each 8 MiB of the table: its XXH3, seeded with its number
//! the table
//! ```
//!
//! Every byte is either compared with its one right value or covered by a checksum.

use std::io;
use std::path::Path;

use rayon::prelude::*;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::TableSpec;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::{PartialFile, files};

const MAGIC: &[u8; 16] = b"superflip table\n";
/// Raise it with any change to the bytes of any table, and keep the older versions opening.
const VERSION: u64 = 1;
const HEADER: usize = 64;
pub const CHUNK: usize = 8 << 20;

fn header(spec: &TableSpec) -> [u8; HEADER] {
    let mut header = [0; HEADER];
    header[..16].copy_from_slice(MAGIC);
    header[16..24].copy_from_slice(&VERSION.to_ne_bytes());
    header[24..][..spec.name.len()].copy_from_slice(spec.name.as_bytes());
    header[56..].copy_from_slice(&spec.bytes.to_ne_bytes());
    header
}

/// The size of the table in a sound file of this size.
pub fn table_bytes(file_bytes: u64) -> u64 {
    let rest = file_bytes.saturating_sub(HEADER as u64);
    rest.saturating_sub(8 * rest.div_ceil(CHUNK as u64 + 8))
}

fn checksum(number: usize, chunk: &[u8]) -> u64 {
    xxh3_64_with_seed(chunk, number as u64)
}

/// There is no sync: after a crash, the checksums catch a file that never reached the disk.
pub fn write(path: &Path, spec: &TableSpec, table: &[u8], control: &Control) -> Result<()> {
    let checksums: Vec<u64> =
        table.par_chunks(CHUNK).enumerate().map(|(at, chunk)| checksum(at, chunk)).collect();
    let mut file = PartialFile::locked(path)?;
    let front = [&header(spec)[..], bytemuck::cast_slice(&checksums)];
    for chunk in front.into_iter().chain(table.chunks(CHUNK)) {
        control.check()?;
        file.write(chunk)?;
    }
    file.finish()
}

/// A file whose header and length are right. Its chunks are checked as they are read.
pub struct Reader<'a> {
    path: &'a Path,
    checksums: Vec<u64>,
}

impl<'a> Reader<'a> {
    pub fn open(path: &'a Path, spec: &TableSpec) -> Result<Self> {
        let failed = |error| unreadable(path, &error);

        let (mut found, expected) = ([0; HEADER], header(spec));
        files::read_at(path, 0, &mut found).map_err(failed)?;
        if found[..16] != expected[..16] {
            return Err(bad(path, "is not a table file"));
        } else if found[16..24] != expected[16..24] {
            let version: u64 = bytemuck::pod_read_unaligned(&found[16..24]);
            return Err(bad(path, &format!("has format version {version}, not {VERSION}")));
        } else if found != expected {
            return Err(bad(path, "holds another table"));
        }
        let mut checksums = vec![0; spec.bytes.div_ceil(CHUNK as u64) as usize];
        files::read_at(path, HEADER as u64, bytemuck::cast_slice_mut(&mut checksums))
            .map_err(failed)?;
        let reader = Self { path, checksums };
        match files::size(path).map_err(failed)?.cmp(&(reader.offset(0) + spec.bytes)) {
            std::cmp::Ordering::Less => Err(bad(path, "is cut short")),
            std::cmp::Ordering::Equal => Ok(reader),
            std::cmp::Ordering::Greater => Err(bad(path, "is too long")),
        }
    }

    fn offset(&self, number: usize) -> u64 {
        (HEADER + 8 * self.checksums.len()) as u64 + number as u64 * CHUNK as u64
    }

    pub fn read(&self, number: usize, chunk: &mut [u8]) -> Result<()> {
        let read = files::read_at(self.path, self.offset(number), chunk);
        read.map_err(|error| unreadable(self.path, &error))?;
        if checksum(number, chunk) != self.checksums[number] {
            return Err(bad(self.path, "is damaged: a checksum is wrong"));
        }
        Ok(())
    }
}

fn bad(path: &Path, problem: &str) -> Error {
    Error::new(ErrorKind::BadTable, format!("{} {problem}", path.display()))
}

fn unreadable(path: &Path, error: &io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => bad(path, "is cut short"),
        _ => bad(path, &format!("cannot be read: {error}")),
    }
}
