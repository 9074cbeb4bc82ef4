//! Files that processes lock, to take turns. The system releases a lock when its file is closed, so
//! even a killed process gives it up.
//!
//! Some cluster file systems have no locks. Most of ours only spare a second process the same work, and
//! there they are done without. A ledger's guards its content, so there a marker file takes its place.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, BufReader, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::files::{self, if_found, io_error};
use crate::error::Result;

/// A marker is held for one short write. One that is older than this was left by a killed process.
const STALE: Duration = Duration::from_secs(60);

static HAS_LACKED_LOCKS: AtomicBool = AtomicBool::new(false);

/// Whether every lock so far was a real one.
pub(super) fn locks_work() -> bool {
    !HAS_LACKED_LOCKS.load(Ordering::Relaxed)
}

/// Tells whether a lock was taken. It is no error if the file system has none.
pub(super) fn if_supported(locked: io::Result<()>) -> io::Result<bool> {
    /// ENOLCK, and on macOS also ENOTSUP, which the standard library does not know there.
    const NO_LOCKS: &[i32] = if cfg!(target_os = "linux") { &[37] } else { &[45, 77] };
    match locked {
        Err(error)
            if error.kind() == io::ErrorKind::Unsupported
                || cfg!(unix)
                    && error.raw_os_error().is_some_and(|code| NO_LOCKS.contains(&code)) =>
        {
            HAS_LACKED_LOCKS.store(true, Ordering::Relaxed);
            Ok(false)
        }
        locked => locked.map(|()| true),
    }
}

/// A file whose existence is a lock. Creating one is atomic on every file system.
struct Marker(PathBuf);

impl Marker {
    fn new(guarded: &Path) -> io::Result<Self> {
        let path = guarded.with_extension("held");
        loop {
            match files::patiently(|| File::create_new(&path)) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
                created => return created.map(|_| Self(path)),
            }
            if files::age(&path).is_some_and(|age| age > STALE) {
                if_found(fs::remove_file(&path))?;
            }
            std::thread::sleep(Duration::from_millis(10));
        }
    }
}

impl Drop for Marker {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}

/// An open file, locked until this is dropped.
pub struct LockedFile {
    file: File,
    pub path: PathBuf,
    _marker: Option<Marker>,
}

/// NFS gives an exclusive lock only on a file that is open for writing.
fn open_or_create(path: &Path) -> io::Result<File> {
    files::patiently(|| {
        OpenOptions::new().read(true).write(true).create(true).truncate(false).open(path)
    })
}

impl LockedFile {
    /// Locks a file, which it creates if need be. It returns None if another holder has the lock.
    pub fn try_exclusive(path: &Path) -> Result<Option<Self>> {
        let folder = path.parent().unwrap_or(path);
        let file = open_or_create(path).map_err(|error| io_error("write to", folder, &error))?;
        match file.try_lock() {
            Ok(()) => {}
            Err(TryLockError::WouldBlock) => return Ok(None),
            Err(TryLockError::Error(error)) => {
                _ = if_supported(Err(error)).map_err(|error| io_error("lock", path, &error))?
            }
        }
        Ok(Some(Self { file, path: path.to_owned(), _marker: None }))
    }

    /// Waits until nobody else holds the file, which it creates if need be.
    pub fn exclusive(path: &Path) -> Result<Self> {
        let locked = open_or_create(path).and_then(|file| {
            let _marker = if if_supported(file.lock())? { None } else { Some(Marker::new(path)?) };
            Ok(Self { file, path: path.to_owned(), _marker })
        });
        locked.map_err(|error| io_error("write", path, &error))
    }

    /// Waits until no writer holds the file. It returns None if there is no file. Without locks, a reader
    /// may see a last line that is not yet whole.
    pub fn shared(path: &Path) -> Result<Option<Self>> {
        let file = if_found(
            File::open(path).and_then(|file| if_supported(file.lock_shared()).map(|_| file)),
        );
        let file = file.map_err(|error| io_error("read", path, &error))?;
        Ok(file.map(|file| Self { file, path: path.to_owned(), _marker: None }))
    }

    /// The bytes from `offset` to the end.
    pub fn read_from(&mut self, offset: u64) -> Result<BufReader<&File>> {
        self.file
            .seek(SeekFrom::Start(offset))
            .map_err(|error| io_error("read", &self.path, &error))?;
        Ok(BufReader::new(&self.file))
    }

    /// Replaces all from `offset` on with `bytes`, through to the disk.
    pub fn write_from(&mut self, offset: u64, bytes: &[u8]) -> Result<()> {
        let written = self.file.seek(SeekFrom::Start(offset)).and_then(|_| {
            self.file.write_all(bytes)?;
            self.file.set_len(offset + bytes.len() as u64)?;
            files::sync(&self.file)
        });
        if offset == 0 {
            files::sync_folder_of(&self.path);
        }
        written.map_err(|error| io_error("write", &self.path, &error))
    }
}

impl Drop for LockedFile {
    /// Closing is not enough: a child that was forked meanwhile has the same file open, lock and all.
    fn drop(&mut self) {
        let _ = self.file.unlock();
    }
}

#[cfg(test)]
mod tests {
    use std::time::SystemTime;

    use super::*;

    #[test]
    fn a_copy_of_the_handle_does_not_keep_the_lock() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("lock");
        let held = LockedFile::exclusive(&path).unwrap();
        let _as_in_a_forked_child = held.file.try_clone().unwrap();
        assert!(LockedFile::try_exclusive(&path).unwrap().is_none());
        drop(held);
        assert!(LockedFile::try_exclusive(&path).unwrap().is_some());
    }

    #[test]
    fn markers_exclude_each_other_and_a_stale_one_is_taken_over() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("count");
        fs::write(&path, "").unwrap();
        File::create(path.with_extension("held"))
            .unwrap()
            .set_modified(SystemTime::now() - 2 * STALE)
            .unwrap();
        let add = || {
            let _held = Marker::new(&path).unwrap();
            fs::write(&path, fs::read_to_string(&path).unwrap() + "1").unwrap();
        };
        add();
        std::thread::scope(|scope| {
            (0..4).for_each(|_| _ = scope.spawn(|| (0..25).for_each(|_| add())))
        });
        assert_eq!(files::size(&path).unwrap(), 101);
    }
}
