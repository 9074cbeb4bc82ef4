//! Starting threads: singly, or as the pool on which rayon's parallel iterators run.

use std::num::NonZeroUsize;
use std::thread::{self, Scope};
pub use std::thread::{scope, sleep, yield_now};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::error::{Error, ErrorKind, Result};

/// Whether this system can start threads at all.
const EXIST: bool = !cfg!(target_family = "wasm");

pub fn cores() -> usize {
    thread::available_parallelism().map_or(1, NonZeroUsize::get)
}

/// Starts `work` on a new thread, and tells whether the system gave one.
pub fn try_spawn<'scope>(
    scope: &'scope Scope<'scope, '_>,
    work: impl FnOnce() + Send + 'scope,
) -> bool {
    EXIST && thread::Builder::new().spawn_scoped(scope, work).is_ok()
}

/// Where there are no threads it holds none, and rayon runs everything on the caller's.
pub struct Pool(Option<ThreadPool>);

impl Pool {
    pub fn new(threads: usize) -> Result<Self> {
        let failed = |error| Error::new(ErrorKind::Io, format!("cannot start threads: {error}"));
        let pool = EXIST.then(|| ThreadPoolBuilder::new().num_threads(threads).build());
        pool.transpose().map(Self).map_err(failed)
    }

    /// Runs `work` so that its parallel iterators use this pool.
    pub fn install<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        let Some(pool) = self.0.as_ref().filter(|_| EXIST) else { return work() };
        if rayon::current_thread_index().is_none() {
            return pool.install(work);
        }
        // A thread of the caller's own pool would run that pool's jobs while it waits. One of them
        // could be a solve that needs the lock held around this build, so a plain thread waits.
        let joined = scope(|scope| scope.spawn(|| pool.install(work)).join());
        joined.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }
}
