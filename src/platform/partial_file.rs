//! Files that appear whole or not at all.
//!
//! A kill or a full disk can stop a write at any byte. So the bytes go to a file that ends in
//! `.partial`, which takes its real name in one step once it is complete.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use super::files::{io_error, patiently, sync, sync_folder_of};
use super::locked_file::locks_work;
use crate::error::Result;

/// A file that is being written. Dropping it unfinished removes what was written.
pub struct PartialFile {
    file: BufWriter<File>,
    partial: PathBuf,
    path: PathBuf,
    is_finished: bool,
}

impl PartialFile {
    /// For a writer that holds a lock on `path`. The temporary name is always the same, so the next
    /// writer replaces whatever a killed one left.
    pub fn locked(path: &Path) -> Result<Self> {
        if locks_work() {
            Self::create(path, path.with_extension("partial"))
        } else {
            Self::unlocked(path)
        }
    }

    /// For a writer that may have rivals. Each gets a temporary name of its own, and the last to
    /// finish wins.
    pub fn unlocked(path: &Path) -> Result<Self> {
        let random = RandomState::new().hash_one(std::process::id());
        Self::create(path, path.with_extension(format!("{random:x}.partial")))
    }

    /// Replaces the content of a file, through to the disk.
    pub fn replace(path: &Path, text: &str) -> Result<()> {
        let mut file = Self::unlocked(path)?;
        file.write(text.as_bytes())?;
        file.finish_synced()
    }

    fn create(path: &Path, partial: PathBuf) -> Result<Self> {
        let file = File::create(&partial).map_err(|error| io_error("write", path, &error))?;
        let file = BufWriter::with_capacity(1 << 16, file);
        Ok(Self { file, partial, path: path.to_owned(), is_finished: false })
    }

    /// Adds bytes to the end.
    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.attempt(|this| this.file.write_all(bytes))
    }

    /// Gives the file its name. After a power cut it may have lost bytes, so its reader must check them.
    pub fn finish(mut self) -> Result<()> {
        self.attempt(|this| {
            this.file.flush().and_then(|()| patiently(|| fs::rename(&this.partial, &this.path)))
        })?;
        self.is_finished = true;
        Ok(())
    }

    /// Gives the file its name once its bytes are on the disk.
    pub fn finish_synced(mut self) -> Result<()> {
        self.attempt(|this| this.file.flush().and_then(|()| sync(this.file.get_ref())))?;
        let path = self.path.clone();
        self.finish().map(|()| sync_folder_of(&path))
    }

    /// Leaves what has been written under its temporary name, and returns that.
    pub fn keep_unfinished(mut self) -> Result<PathBuf> {
        self.attempt(|this| this.file.flush())?;
        self.is_finished = true;
        Ok(self.partial.clone())
    }

    fn attempt(&mut self, step: impl FnOnce(&mut Self) -> io::Result<()>) -> Result<()> {
        step(self).map_err(|error| io_error("write", &self.path, &error))
    }
}

impl Drop for PartialFile {
    fn drop(&mut self) {
        if !self.is_finished {
            let _ = fs::remove_file(&self.partial);
        }
    }
}
