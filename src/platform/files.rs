//! Reading, listing and removing files.

use std::fs::{self, File};
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::BoundedLines;
use crate::error::{Error, ErrorKind, Result};

/// Whether this system has files at all.
pub const EXIST: bool = !cfg!(target_family = "wasm");

/// The error "cannot `action` `path`".
pub fn io_error(action: &str, path: &Path, error: &io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("cannot {action} {}: {error}", path.display()))
}

/// Turns the error of a missing file into None.
pub fn if_found<T>(result: io::Result<T>) -> io::Result<Option<T>> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        result => result.map(Some),
    }
}

/// The user's cache folder, if this system has one.
pub fn cache_folder() -> Option<PathBuf> {
    Some(EXIST.then(directories::BaseDirs::new)??.cache_dir().to_owned())
}

/// The free bytes on the disk of a folder, or `u64::MAX` if the system does not tell.
#[cfg(not(target_family = "wasm"))]
pub fn free_space(folder: &Path) -> u64 {
    fs4::available_space(folder).unwrap_or(u64::MAX)
}

#[cfg(target_family = "wasm")]
pub fn free_space(_: &Path) -> u64 {
    0
}

pub fn size(path: &Path) -> io::Result<u64> {
    fs::metadata(path).map(|metadata| metadata.len())
}

pub fn exists(path: &Path) -> bool {
    size(path).is_ok()
}

/// The lines of a file, within limits on each and on all. None if there is no file.
pub fn lines(
    path: &Path,
    most_in_line: u64,
    most_in_all: u64,
) -> Result<Option<BoundedLines<BufReader<File>>>> {
    let file = if_found(File::open(path)).map_err(|error| io_error("read", path, &error))?;
    let name = path.display().to_string();
    Ok(file.map(|file| BoundedLines::new(BufReader::new(file), name, most_in_line, most_in_all)))
}

/// The text of a file of at most `most` bytes, or None if there is no file. Bytes that are not UTF-8
/// become U+FFFD.
pub fn read_text(path: &Path, most: u64) -> Result<Option<String>> {
    let text = |line: Result<Vec<u8>>| Ok(String::from_utf8_lossy(&line?).into_owned());
    lines(path, most, most)?.map(|lines| lines.map(text).collect()).transpose()
}

/// Windows refuses to open a file that is being deleted, or to replace one that a virus scanner or an indexer
/// has open. Both pass in a moment, so there a refusal is tried again for two seconds.
pub(super) fn patiently<T>(attempt: impl Fn() -> io::Result<T>) -> io::Result<T> {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    let retries = if cfg!(windows) { 40 } else { 0 };
    for _ in 0..retries {
        match attempt() {
            Err(error)
                if matches!(error.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION)) =>
            {
                std::thread::sleep(Duration::from_millis(50));
            }
            done => return done,
        }
    }
    attempt()
}

/// Puts a file's bytes on the disk.
pub(super) fn sync(file: &File) -> io::Result<()> {
    let synced = file.sync_all();
    // On macOS that asks the drive to empty its own cache, which a network share refuses.
    #[cfg(target_os = "macos")]
    let synced = synced.or_else(|_| rustix::fs::fsync(file).map_err(io::Error::from));
    synced
}

/// Makes a new name in a folder last through a power cut. Not every system can, so a failure is no error.
pub fn sync_folder_of(path: &Path) {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let _ = File::open(folder.unwrap_or(Path::new("."))).and_then(|folder| folder.sync_all());
}

/// Marks a file as just used. If that is not allowed, it keeps its age.
pub fn touch(path: &Path) {
    let _ = File::options()
        .write(true)
        .open(path)
        .and_then(|file| file.set_modified(SystemTime::now()));
}

/// How long ago a file was written or touched.
pub fn age(path: &Path) -> Option<Duration> {
    Some(fs::metadata(path).ok()?.modified().ok()?.elapsed().unwrap_or_default())
}

/// Fills `bytes` from a place in a file. Each call opens the file, so threads can read it at once on
/// every system.
pub fn read_at(path: &Path, offset: u64, bytes: &mut [u8]) -> io::Result<()> {
    let mut file = File::open(path)?;
    file.seek(SeekFrom::Start(offset))?;
    file.read_exact(bytes)
}

/// The names in a folder that are Unicode. A folder that cannot be read has none.
pub fn names_in(folder: &Path) -> impl Iterator<Item = String> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.filter_map(|entry| entry.file_name().into_string().ok())
}

pub fn create_folder(folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).map_err(|error| io_error("write to", folder, &error))
}

/// Removes a file, if there is one.
pub fn remove(path: &Path) -> Result<()> {
    if_found(fs::remove_file(path)).map(drop).map_err(|error| io_error("remove", path, &error))
}
