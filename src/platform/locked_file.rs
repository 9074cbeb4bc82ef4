//! Files that processes lock, to take turns. The system releases a lock when its file is closed, so
//! even a killed process gives it up.

use std::fs::{File, OpenOptions, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use super::files::{if_found, io_error};
use crate::error::Result;

/// An open file, locked until this is dropped.
pub struct LockedFile {
    file: File,
    pub path: PathBuf,
}

fn open_or_create(path: &Path) -> io::Result<File> {
    OpenOptions::new().read(true).write(true).create(true).truncate(false).open(path)
}

impl LockedFile {
    /// Locks a file, which it creates if need be. It returns None if another holder has the lock.
    pub fn try_exclusive(path: &Path) -> Result<Option<Self>> {
        let folder = path.parent().unwrap_or(path);
        let file = open_or_create(path).map_err(|error| io_error("write to", folder, &error))?;
        match file.try_lock() {
            Ok(()) => Ok(Some(Self { file, path: path.to_owned() })),
            Err(TryLockError::WouldBlock) => Ok(None),
            Err(TryLockError::Error(error)) => Err(io_error("lock", path, &error)),
        }
    }

    /// Waits until nobody else holds the file, which it creates if need be.
    pub fn exclusive(path: &Path) -> Result<Self> {
        let file = open_or_create(path).and_then(|file| file.lock().map(|()| file));
        Ok(Self { file: file.map_err(|error| io_error("write", path, &error))?, path: path.into() })
    }

    /// Waits until no writer holds the file. It returns None if there is no file.
    pub fn shared(path: &Path) -> Result<Option<Self>> {
        let file = if_found(File::open(path).and_then(|file| file.lock_shared().map(|()| file)));
        let file = file.map_err(|error| io_error("read", path, &error))?;
        Ok(file.map(|file| Self { file, path: path.to_owned() }))
    }

    /// The bytes from `offset` to the end.
    pub fn read_from(&mut self, offset: u64) -> Result<Vec<u8>> {
        let (file, mut bytes) = (&mut self.file, Vec::new());
        let read = file.seek(SeekFrom::Start(offset)).and_then(|_| file.read_to_end(&mut bytes));
        read.map(|_| bytes).map_err(|error| io_error("read", &self.path, &error))
    }

    /// Replaces all from `offset` on with `bytes`, through to the disk.
    pub fn write_from(&mut self, offset: u64, bytes: &[u8]) -> Result<()> {
        let written = self.file.seek(SeekFrom::Start(offset)).and_then(|_| {
            self.file.write_all(bytes)?;
            self.file.set_len(offset + bytes.len() as u64)?;
            self.file.sync_all()
        });
        written.map_err(|error| io_error("write", &self.path, &error))
    }
}
