//! Reading, listing and removing files.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use crate::error::{Error, ErrorKind, Result};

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
    Some(directories::BaseDirs::new()?.cache_dir().to_owned())
}

/// The free bytes on the disk of a folder, or `u64::MAX` if the system does not tell.
pub fn free_space(folder: &Path) -> u64 {
    fs4::available_space(folder).unwrap_or(u64::MAX)
}

pub fn size(path: &Path) -> io::Result<u64> {
    fs::metadata(path).map(|metadata| metadata.len())
}

pub fn exists(path: &Path) -> bool {
    size(path).is_ok()
}

/// The text of a file, or None if there is no file. Bytes that are not UTF-8 become U+FFFD.
pub fn read_text(path: &Path) -> Result<Option<String>> {
    let bytes = if_found(fs::read(path)).map_err(|error| io_error("read", path, &error))?;
    Ok(bytes.map(|bytes| String::from_utf8_lossy(&bytes).into_owned()))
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
