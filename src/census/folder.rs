//! The files of a census. `docs/census.md` has their format.
//!
//! A census may run for days, be killed, and share its folder. So each job writes one file, which
//! gets its name only once it is whole: a file that exists is a job that is done. Checksums catch a
//! file that is damaged, or that belongs elsewhere.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use super::Space;
use super::level::{Chunk, Location, damaged};
use crate::control::Control;
use crate::cube::Metric;
use crate::error::{Error, ErrorKind, Result};
use crate::platform::files::{self, io_error};
use crate::platform::{LockedFile, PartialFile, TemporaryFolder};

const VERSION: &str = "superflip census 1";
const LABEL: &str = "census.txt";
/// The words of a chunk in the index: row, first column, classes, states, length and checksum.
const ENTRY: usize = 6;

/// One job: a range of the rows of a level, and the file that holds them.
#[derive(Clone, Copy)]
pub struct Bucket {
    pub depth: usize,
    pub number: usize,
    /// How many the level has.
    pub count: usize,
}

pub struct Folder {
    pub path: PathBuf,
    label: String,
    /// Some if the files are only what memory had no room for. It removes them when it is dropped.
    temporary: Option<TemporaryFolder>,
}

fn label(space: Space, metric: Metric) -> String {
    format!("{VERSION}\nspace {space}\nmetric {metric}\n")
}

impl Folder {
    /// Opens the folder of this census, or starts one where there is none and `may_start` is set.
    pub fn open(path: &Path, space: Space, metric: Metric, may_start: bool) -> Result<Self> {
        let (file, label) = (path.join(LABEL), label(space, metric));
        let folder = Self { path: path.to_owned(), label: label.clone(), temporary: None };
        if may_start {
            files::create_folder(path)?;
        }
        let refuse = |kind, what: &str| Err(Error::new(kind, format!("{} {what}", path.display())));
        match files::read_text(&file, 64 << 10)? {
            Some(found) if found == label => {}
            Some(found) if found.lines().next() == Some(VERSION) => {
                let [found, wanted] =
                    [&found, &label].map(|text| Vec::from_iter(text.lines().skip(1)).join(", "));
                return refuse(ErrorKind::Usage, &format!("has a census of {found}, not {wanted}"));
            }
            Some(_) => {
                let what = format!("has a {LABEL} that is damaged, or of another version");
                return refuse(ErrorKind::BadCensus, &what);
            }

            None if !may_start => return refuse(ErrorKind::Usage, "has no census"),
            None => folder.write_label()?,
        }
        Ok(folder)
    }

    fn write_label(&self) -> Result<()> {
        // The label is part of every checksum, so a wrong one would make sound buckets look damaged.
        if self.read(Bucket { depth: 0, number: 0, count: 1 }).is_err() {
            let message = format!(
                "{} has lost its {LABEL}, and its buckets are not those of this census",
                self.path.display()
            );
            return Err(Error::new(ErrorKind::BadCensus, message));
        }
        PartialFile::replace(&self.path.join(LABEL), &self.label)
    }

    /// A folder in `parent` for what does not fit in memory. Any that a killed run left is removed.
    pub fn temporary(parent: Option<&Path>) -> Result<Self> {
        let folder = TemporaryFolder::new(parent)?;
        Ok(Self { path: folder.path().to_owned(), label: String::new(), temporary: Some(folder) })
    }

    /// Waits until no other process is making a level here. Even a kill gives the lock up.
    pub fn lock(&self, control: &Control) -> Result<LockedFile> {
        control.lock_file(&self.path.join("census.lock"), "another census in the folder")
    }

    pub fn free_bytes(&self) -> u64 {
        files::free_space(&self.path)
    }

    fn file(&self, Bucket { depth, number, .. }: Bucket) -> PathBuf {
        self.path.join(format!("{depth:02}-{number:03}.bucket"))
    }

    /// The seed of a file's checksum. It ties the file to its census and its place, so that a stray
    /// one is not trusted.
    fn seed(&self, Bucket { depth, number, count }: Bucket) -> u64 {
        xxh3_64(format!("{}level {depth}\nbucket {number} of {count}\n", self.label).as_bytes())
    }

    /// The chunks of a bucket, if it is finished. Their bytes are checked when they are read.
    pub fn read(&self, bucket: Bucket) -> Result<Option<Vec<Chunk>>> {
        let path: Arc<Path> = self.file(bucket).into();
        let index = match read_index(&path, self.seed(bucket)) {
            Ok(index) => index.ok_or_else(|| damaged(&path))?,
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            Err(error) => return Err(io_error("read", &path, &error)),
        };
        let mut end = 0;
        let chunk = |&[row, first, classes, states, length, checksum]: &[u64; ENTRY]| {
            let (offset, path) = (end, path.clone());
            end += length;
            let location = Location::File { path, offset, length: length as usize, checksum };
            Chunk { row: row as usize, first, classes: classes as usize, states, location }
        };
        Ok(Some(index.as_chunks().0.iter().map(chunk).collect()))
    }

    /// Removes what killed jobs left of the levels before `depth`, which must be whole.
    pub fn remove_partial_files(&self, depth: usize) {
        for name in files::names_in(&self.path) {
            let level = name.strip_suffix(".partial").and_then(|name| name.split_once('-'));
            if level.is_some_and(|(level, _)| level.parse().is_ok_and(|level: usize| level < depth))
            {
                let _ = files::remove(&self.path.join(name));
            }
        }
    }

    /// Without the folder's lock, another job may be making the same bucket, so the file gets a name
    /// of its own until it is whole. Both make the same bytes, and either may replace the other.
    pub fn create(&self, bucket: Bucket, is_locked: bool) -> Result<Writer> {
        let path: Arc<Path> = self.file(bucket).into();
        let file =
            if is_locked { PartialFile::locked(&path) } else { PartialFile::unlocked(&path) }?;
        let (seed, is_kept) = (self.seed(bucket), self.temporary.is_none());
        Ok(Writer { file, path, seed, is_kept, index: Vec::new(), offset: 0 })
    }
}

/// None if the file is damaged.
fn read_index(path: &Path, seed: u64) -> io::Result<Option<Vec<u64>>> {
    let size = files::size(path)?;
    let last_bytes = |count: u64| -> io::Result<Option<Vec<u8>>> {
        // No index is near this size, and a damaged count must not take the memory.
        if count > size.min(64 << 20) {
            return Ok(None);
        }
        let mut bytes = vec![0; count as usize];
        files::read_at(path, size - count, &mut bytes).map(|()| Some(bytes))
    };
    let words =
        |bytes: &[u8]| Vec::from_iter(bytes.as_chunks().0.iter().copied().map(u64::from_le_bytes));
    let Some(footer) = last_bytes(16)?.as_deref().map(words) else { return Ok(None) };
    let index_bytes = footer[0].saturating_mul(8 * ENTRY as u64).saturating_add(16);
    let Some(bytes) = last_bytes(index_bytes)? else { return Ok(None) };
    let index = words(&bytes[..bytes.len() - 16]);
    let is_sound = xxh3_64_with_seed(&bytes[..bytes.len() - 8], seed) == footer[1]
        && index.chunks(ENTRY).map(|entry| entry[4]).sum::<u64>() == size - index_bytes;
    Ok(is_sound.then_some(index))
}

/// The file of a bucket, which appears whole or not at all.
pub struct Writer {
    file: PartialFile,
    path: Arc<Path>,
    seed: u64,
    is_kept: bool,
    index: Vec<u8>,
    offset: u64,
}

impl Writer {
    /// Writes the bytes of a chunk, given its row, first column, classes and states.
    pub fn add(&mut self, entry: [u64; 4], bytes: &[u8]) -> Result<Location> {
        self.file.write(bytes)?;
        let (offset, length, checksum) = (self.offset, bytes.len(), xxh3_64(bytes));
        self.index
            .extend(entry.into_iter().chain([length as u64, checksum]).flat_map(u64::to_le_bytes));
        self.offset += length as u64;
        Ok(Location::File { path: self.path.clone(), offset, length, checksum })
    }

    pub fn finish(mut self) -> Result<()> {
        self.index.extend((self.index.len() as u64 / (8 * ENTRY as u64)).to_le_bytes());
        self.index.extend(xxh3_64_with_seed(&self.index, self.seed).to_le_bytes());
        self.file.write(&self.index)?;
        if self.is_kept { self.file.finish_synced() } else { self.file.finish() }
    }
}
