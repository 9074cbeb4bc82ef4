//! A folder for what does not fit in memory.
//!
//! A killed process cannot remove its folder, which may hold gigabytes. So each folder has a file that
//! its owner keeps locked, and a new one first removes those whose lock is free.

use std::fs::{self, File};
use std::path::Path;

use tempfile::{NamedTempFile, TempDir};

use super::files::{io_error, names_in};
use super::locked_file::if_supported;
use crate::error::Result;

const PREFIX: &str = "spill-";
const IN_USE: &str = "spill.lock";

/// It is removed, with all its files, when this is dropped.
pub struct TemporaryFolder {
    _lock: File,
    folder: TempDir,
}

impl TemporaryFolder {
    /// A folder in `parent`, or else in the system's place for temporary files.
    pub fn new(parent: Option<&Path>) -> Result<Self> {
        let parent = &parent.map_or_else(std::env::temp_dir, Path::to_owned);
        for path in
            names_in(parent).filter(|name| name.starts_with(PREFIX)).map(|name| parent.join(name))
        {
            // NFS gives an exclusive lock only on a file that is open for writing.
            if File::options()
                .write(true)
                .open(path.join(IN_USE))
                .is_ok_and(|file| file.try_lock().is_ok())
            {
                let _ = fs::remove_dir_all(path);
            }
        }
        let made = fs::create_dir_all(parent).and_then(|()| {
            let folder = TempDir::with_prefix_in(PREFIX, parent)?;
            // The lock is taken before it has the name that others look for.
            let lock = NamedTempFile::new_in(&folder)?;
            if_supported(lock.as_file().lock())?;
            Ok(Self { _lock: lock.persist(folder.path().join(IN_USE))?, folder })
        });
        made.map_err(|error| io_error("write to", parent, &error))
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }
}
