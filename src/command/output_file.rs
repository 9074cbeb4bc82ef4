//! A file that the user asked for. It takes the place of any earlier one only once it is whole.

use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};

use crate::ErrorKind;
use crate::request::PartialFile;

use crate::command::output::Failure;

pub enum OutputFile {
    Regular(PartialFile),
    /// A pipe or a device, such as `/dev/stdout`, which cannot be replaced.
    Stream(File, PathBuf),
}

fn unwritable(path: &Path, error: &std::io::Error) -> Failure {
    Failure::bad_input(ErrorKind::Io, format!("cannot write {}: {error}", path.display()))
        .without_answer()
}

/// The path with its links followed, whether or not the file exists yet.
pub fn resolved(path: &Path) -> PathBuf {
    fs::canonicalize(path)
        .or_else(|_| std::path::absolute(path))
        .unwrap_or_else(|_| path.to_owned())
}

/// Such as `/dev/stdout`, which may lead to a regular file, or Windows' `NUL`, which does not seem to exist.
fn is_device(path: &Path) -> bool {
    let is_on_windows =
        || std::path::absolute(path).is_ok_and(|path| path.to_string_lossy().starts_with(r"\\.\"));
    if cfg!(windows) {
        is_on_windows()
    } else {
        path.starts_with("/dev") && !path.starts_with("/dev/shm")
    }
}

impl OutputFile {
    /// It fails now, before any work, if the file cannot be written.
    pub fn create(path: &Path) -> Result<Self, Failure> {
        if path.exists() || is_device(path) {
            let file = File::options()
                .append(true)
                .open(path)
                .map_err(|error| unwritable(path, &error))?;
            if !path.is_file() || is_device(path) {
                return Ok(Self::Stream(file, path.to_owned()));
            }
        }
        Ok(Self::Regular(PartialFile::unlocked(&resolved(path))?))
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
        match self {
            Self::Regular(file) => Ok(file.write(bytes.as_ref())?),
            Self::Stream(file, path) => {
                file.write_all(bytes.as_ref()).map_err(|error| unwritable(path, &error))
            }
        }
    }

    pub fn finish(self) -> Result<(), Failure> {
        let Self::Regular(file) = self else { return Ok(()) };
        Ok(file.finish_synced()?)
    }

    /// Leaves what has been written beside the file, and tells where.
    pub fn keep_unfinished(self) -> Option<PathBuf> {
        let Self::Regular(file) = self else { return None };
        file.keep_unfinished().ok()
    }
}
