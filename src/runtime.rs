//! The threads, memory, vector instructions and table folder that work may use.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::error::{Error, ErrorKind, Result};
use crate::platform::threads::{self, Pool};
use crate::platform::{self, Bytes, Reserved, files, memory};
use crate::simd::Path;

/// What a [`Solver`](crate::Solver) may use. By default it is all that the machine has.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Resources {
    /// The number of threads; by default, one for each core.
    pub threads: Option<NonZeroUsize>,
    /// A ceiling on the memory of the process, in bytes. The free memory is a ceiling too.
    pub memory: Option<u64>,
    /// The folder of stored tables; by default `SUPERFLIP_TABLES`, else the platform's cache folder.
    pub tables: Option<PathBuf>,
    /// A table of more bytes than this is used if it is stored, but never built.
    pub largest_build: Option<u64>,
}

/// What the process needs besides its tables: code, stacks, coordinates and a line of input.
const OVERHEAD: u64 = 12 << 20;
const MAX_THREADS: usize = 1024;

/// Runs work within [`Resources`]: it holds the thread pool, counts the busy threads, and tells whether
/// an allocation fits.
pub struct Runtime {
    pub simd: Path,
    /// Why the fastest path is not used, if it failed its check.
    pub simd_note: Option<String>,
    pub threads: usize,
    pub folder: Option<PathBuf>,
    pub largest_build: u64,
    ceiling: Option<u64>,
    pool: OnceLock<Result<Pool>>,
    busy: AtomicUsize,
}

impl Runtime {
    pub fn new(resources: Resources) -> Result<Self> {
        let threads = resources.threads.map_or_else(threads::cores, NonZeroUsize::get);
        if resources.threads.is_some() && threads > MAX_THREADS {
            let message = format!("{threads} threads are too many: the limit is {MAX_THREADS}");
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let from_variable = || platform::variable("SUPERFLIP_TABLES");
        let cache = || Some(files::cache_folder()?.join("superflip"));
        let (simd, simd_note) = Path::choose()?;
        Ok(Self {
            simd,
            simd_note,
            threads,
            folder: resources.tables.or_else(|| from_variable().map(Into::into)).or_else(cache),
            largest_build: resources.largest_build.unwrap_or(u64::MAX),
            ceiling: resources.memory,
            pool: OnceLock::new(),
            busy: AtomicUsize::new(0),
        })
    }

    /// Runs `work` so that rayon's parallel iterators use these threads.
    pub fn in_parallel<T: Send>(&self, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        let pool = self.pool.get_or_init(|| Pool::new(self.threads));
        pool.as_ref().map_err(Error::clone)?.install(work)
    }

    /// Counts the calling thread as busy for as long as the result lives.
    pub fn occupy(&self) -> Occupied<'_> {
        self.busy.fetch_add(1, Ordering::Relaxed);
        Occupied(self)
    }

    /// Counts one more thread as busy, unless all are.
    pub fn occupy_idle(&self) -> Option<Occupied<'_>> {
        let take_one = |busy| (busy < self.threads).then_some(busy + 1);
        self.busy.fetch_update(Ordering::Relaxed, Ordering::Relaxed, take_one).ok()?;
        Some(Occupied(self))
    }

    /// The bytes that a table may take when nobody asked for its size. It leaves a quarter of the
    /// free memory to other programs.
    pub fn room(&self) -> u64 {
        let under_ceiling =
            self.ceiling.unwrap_or(u64::MAX).saturating_sub(OVERHEAD + Reserved::total());
        under_ceiling.min(memory::available() / 4 * 3)
    }

    /// Refuses, before anything is allocated, if `what` cannot have `bytes` more.
    pub fn check_room(&self, bytes: u64, what: &str) -> Result<()> {
        let refuse = |need: u64, reason: String| {
            let message = format!("{what} needs {} of memory, but {reason}", Bytes(need));
            Err(Error::new(ErrorKind::Memory, message))
        };
        let total = bytes + OVERHEAD + Reserved::total();
        if let Some(ceiling) = self.ceiling.filter(|&ceiling| total > ceiling) {
            return refuse(total, format!("the ceiling is {}", Bytes(ceiling)));
        }
        // Asking the system takes longer than building the smallest tables.
        match (bytes > OVERHEAD).then(memory::available) {
            Some(free) if bytes > free => refuse(bytes, format!("only {} is free", Bytes(free))),
            _ => Ok(()),
        }
    }
}

/// The folder in which the tests of one run of `test.sh` share their large tables. Without it they store none.
#[cfg(test)]
pub fn folder_of_tests() -> Option<PathBuf> {
    platform::variable("SUPERFLIP_TEST_TABLES").map(Into::into)
}

/// A thread that is counted as busy until this is dropped.
pub struct Occupied<'a>(&'a Runtime);

impl Drop for Occupied<'_> {
    fn drop(&mut self) {
        self.0.busy.fetch_sub(1, Ordering::Relaxed);
    }
}
