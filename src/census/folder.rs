//! The files of a census. `docs/census.md` has their format.

use std::fs::{self, File, TryLockError};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tempfile::{NamedTempFile, TempDir};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use super::Space;
use super::level::{Chunk, Home};
use crate::control::Control;
use crate::cube::Metric;
use crate::error::{Error, ErrorKind, Result};
use crate::table::store::io_error;

const VERSION: &str = "superflip census 1";
const LABEL: &str = "census.txt";
/// The words of a chunk in the index: row, first column, classes, states, length and checksum.
const ENTRY: usize = 6;

pub fn damaged(path: &Path) -> Error {
    let message = format!("{} is damaged; delete it, and a census makes it again", path.display());
    Error::new(ErrorKind::BadCensus, message)
}

/// One job: a run of the rows of a level, and the file that holds them.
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
    temporary: Option<(File, TempDir)>,
}

fn label(space: Space, metric: Metric) -> String {
    let metric = if metric == Metric::HalfTurn { "htm" } else { "qtm" };
    format!("{VERSION}\nspace {space}\nmetric {metric}\n")
}

impl Folder {
    /// Opens the folder of this census, or starts one where there is none and `may_start` is set.
    pub fn open(path: &Path, space: Space, metric: Metric, may_start: bool) -> Result<Self> {
        let (file, label) = (path.join(LABEL), label(space, metric));
        let folder = Self { path: path.to_owned(), label: label.clone(), temporary: None };
        if may_start {
            fs::create_dir_all(path).map_err(|error| io_error("create", path, &error))?;
        }
        let refuse = |kind, what: &str| Err(Error::new(kind, format!("{} {what}", path.display())));
        match fs::read(&file).map(|bytes| String::from_utf8_lossy(&bytes).into_owned()) {
            Ok(found) if found == label => {}
            Ok(found) if found.lines().next() == Some(VERSION) => {
                let [found, wanted] =
                    [&found, &label].map(|text| Vec::from_iter(text.lines().skip(1)).join(", "));
                return refuse(ErrorKind::Usage, &format!("has a census of {found}, not {wanted}"));
            }
            Ok(_) => {
                let what = format!("has a {LABEL} that is damaged, or of another version");
                return refuse(ErrorKind::BadCensus, &what);
            }
            Err(error) if error.kind() != io::ErrorKind::NotFound => {
                return Err(io_error("read", &file, &error));
            }
            Err(_) if !may_start => return refuse(ErrorKind::Usage, "has no census"),
            Err(_) => folder.write_label()?,
        }
        Ok(folder)
    }

    fn write_label(&self) -> Result<()> {
        // With a wrong label, sound buckets would be called damaged.
        if self.read(Bucket { depth: 0, number: 0, count: 1 }).is_err() {
            let message = format!(
                "{} has lost its {LABEL}, and its buckets are not those of this census",
                self.path.display()
            );
            return Err(Error::new(ErrorKind::BadCensus, message));
        }
        let file = self.path.join(LABEL);
        let partial = file.with_extension(format!("{}.partial", std::process::id()));
        let written = File::create(&partial).and_then(|mut label| {
            label.write_all(self.label.as_bytes())?;
            label.sync_all()?;
            fs::rename(&partial, &file)
        });
        written.map_err(|error| io_error("write", &file, &error))
    }

    /// A folder in `parent` for what does not fit in memory. Any that a killed run left is removed.
    pub fn temporary(parent: Option<&Path>) -> Result<Self> {
        const IN_USE: &str = "spill.lock";
        let parent = &parent.map_or_else(std::env::temp_dir, Path::to_owned);
        for path in fs::read_dir(parent).into_iter().flatten().flatten().map(|entry| entry.path()) {
            let is_spill =
                path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"spill-"));
            if is_spill && File::open(path.join(IN_USE)).is_ok_and(|file| file.try_lock().is_ok()) {
                let _ = fs::remove_dir_all(path);
            }
        }
        let made = fs::create_dir_all(parent).and_then(|()| {
            let folder = TempDir::with_prefix_in("spill-", parent)?;
            // The lock is taken before it has the name that others look for.
            let lock = NamedTempFile::new_in(&folder)?;
            lock.as_file().lock()?;
            Ok((lock.persist(folder.path().join(IN_USE))?, folder))
        });
        let made = made.map_err(|error| io_error("write to", parent, &error))?;
        Ok(Self { path: made.1.path().to_owned(), label: String::new(), temporary: Some(made) })
    }

    /// Waits until no other process is making a level here. Even a kill gives the lock up.
    pub fn lock(&self, control: &Control) -> Result<File> {
        let path = self.path.join("census.lock");
        let file = File::create(&path).map_err(|error| io_error("write to", &self.path, &error))?;
        for tries in 0_u64.. {
            match file.try_lock() {
                Ok(()) => break,
                Err(TryLockError::Error(error)) => return Err(io_error("lock", &path, &error)),
                Err(_) if tries == 0 => control.note("waiting for another census in the folder"),
                Err(_) => control.wait()?,
            }
        }
        Ok(file)
    }

    pub fn free_bytes(&self) -> u64 {
        fs4::available_space(&self.path).unwrap_or(u64::MAX)
    }

    fn file(&self, Bucket { depth, number, .. }: Bucket) -> PathBuf {
        self.path.join(format!("{depth:02}-{number:03}.bucket"))
    }

    /// It ties a file to its census and its place, so that a stray one is not trusted.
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
            let home = Home::File { path, offset, length: length as usize, checksum };
            Chunk { row: row as usize, first, classes: classes as usize, states, home }
        };
        Ok(Some(index.as_chunks().0.iter().map(chunk).collect()))
    }

    /// Removes what killed jobs left of the levels before `depth`, which must be whole.
    pub fn sweep(&self, depth: usize) {
        for file in fs::read_dir(&self.path).into_iter().flatten().flatten() {
            let name = file.file_name().to_string_lossy().into_owned();
            let level = name.strip_suffix(".partial").and_then(|name| name.split_once('-'));
            if level.is_some_and(|(level, _)| level.parse().is_ok_and(|level: usize| level < depth))
            {
                let _ = fs::remove_file(file.path());
            }
        }
    }

    /// Without the folder's lock, another job may be making the same bucket, so the file gets a name
    /// of its own until it is whole. Both make the same bytes, and either may replace the other.
    pub fn create(&self, bucket: Bucket, is_locked: bool) -> Result<Writer> {
        let path: Arc<Path> = self.file(bucket).into();
        let partial = match is_locked {
            true => path.with_extension("partial"),
            false => path.with_extension(format!("{:x}.partial", RandomState::new().hash_one(()))),
        };
        let file = File::create(&partial).map_err(|error| io_error("write", &partial, &error))?;
        let (file, seed) = (BufWriter::with_capacity(1 << 16, file), self.seed(bucket));
        let is_kept = self.temporary.is_none();
        Ok(Writer { file, path, partial, seed, is_kept, index: Vec::new(), offset: 0 })
    }
}

/// None if the file is damaged.
fn read_index(path: &Path, seed: u64) -> io::Result<Option<Vec<u64>>> {
    let mut file = File::open(path)?;
    let size = file.metadata()?.len();
    let mut last_bytes = |count: u64| -> io::Result<Option<Vec<u8>>> {
        // No index is near this size, and a damaged count must not take the memory.
        if count > size.min(64 << 20) {
            return Ok(None);
        }
        let mut bytes = vec![0; count as usize];
        file.seek(SeekFrom::Start(size - count))?;
        file.read_exact(&mut bytes).map(|()| Some(bytes))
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
    file: BufWriter<File>,
    path: Arc<Path>,
    partial: PathBuf,
    seed: u64,
    is_kept: bool,
    index: Vec<u8>,
    offset: u64,
}

impl Writer {
    /// Writes the bytes of a chunk, given its row, first column, classes and states.
    pub fn add(&mut self, entry: [u64; 4], bytes: &[u8]) -> Result<Home> {
        self.file.write_all(bytes).map_err(|error| self.failure(&error))?;
        let (offset, length, checksum) = (self.offset, bytes.len(), xxh3_64(bytes));
        self.index
            .extend(entry.into_iter().chain([length as u64, checksum]).flat_map(u64::to_le_bytes));
        self.offset += length as u64;
        Ok(Home::File { path: self.path.clone(), offset, length, checksum })
    }

    pub fn finish(mut self) -> Result<()> {
        self.index.extend((self.index.len() as u64 / (8 * ENTRY as u64)).to_le_bytes());
        self.index.extend(xxh3_64_with_seed(&self.index, self.seed).to_le_bytes());
        let written = self.file.write_all(&self.index).and_then(|()| {
            self.file.flush()?;
            if self.is_kept {
                self.file.get_ref().sync_all()?;
            }
            fs::rename(&self.partial, &self.path)
        });
        written.map_err(|error| self.failure(&error))
    }

    fn failure(&self, error: &io::Error) -> Error {
        io_error("write", &self.path, error)
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.partial);
    }
}
