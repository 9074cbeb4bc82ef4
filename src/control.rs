//! Progress and cancellation: the one channel between a caller and long work.

use std::fmt;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, TryLockError};
use std::time::Duration;

use crate::cube::{Cube, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::clock::Instant;
use crate::platform::{LockedFile, clock, threads};

/// Lets a caller watch long work and stop it. Clones share one cancellation.
///
/// ```
/// use superflip::{Control, Event};
///
/// let control = Control::new().watch(|event| {
///     if let Event::Note(note) = event {
///         eprintln!("{note}");
///     }
/// });
/// control.clone().cancel();
/// assert!(control.is_cancelled());
/// ```
#[derive(Clone, Default)]
pub struct Control {
    cancelled: Arc<AtomicBool>,
    watcher: Option<Arc<Watcher>>,
    /// When to give up waiting for another thread or process.
    patience_ends: Option<Instant>,
}

type Watcher = dyn Fn(&Event<'_>) + Send + Sync;

/// Something that long work reports to its [`Control`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A table is being built, or read from its file.
    #[non_exhaustive]
    Building {
        /// The name of the table.
        table: &'a str,
        /// The part done, from 0 to 1.
        share: f64,
    },
    /// A long search is under way.
    #[non_exhaustive]
    Searching {
        /// The number of moves in the sequences being tried.
        depth: usize,
        /// The part of that depth done, from 0 to 1.
        share: f64,
    },
    /// A solution shorter than all before it was found.
    Improved(&'a Sequence),
    /// The positions of a coset or a census that are first reached at one depth were counted.
    #[non_exhaustive]
    Counted {
        /// The number of moves.
        depth: usize,
        /// How many positions.
        count: u64,
        /// Whether these are just the positions that need so many moves.
        exact: bool,
    },
    /// Positions of a coset are being solved one by one.
    #[non_exhaustive]
    Leftovers {
        /// How many there are.
        count: usize,
        /// The part done, from 0 to 1.
        share: f64,
    },
    /// A position of a coset needs as many moves as any other.
    Farthest(&'a Cube),
    /// A stage of a proof is under way.
    #[non_exhaustive]
    Proving {
        /// What is being done, in words.
        stage: &'a str,
        /// The part done, from 0 to 1.
        share: f64,
    },
    /// Something a person should be told, such as a damaged table being rebuilt.
    Note(&'a str),
}

impl Control {
    /// A control that nobody watches and that is not cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sends events to `watcher`, in place of any earlier one. It is called from the working
    /// threads, so it should be quick.
    #[must_use]
    pub fn watch(mut self, watcher: impl Fn(&Event<'_>) + Send + Sync + 'static) -> Self {
        self.watcher = Some(Arc::new(watcher));
        self
    }

    /// Stops all work that was given this control or a clone of it, now and later.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Whether [`cancel`](Self::cancel) was called.
    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    pub(crate) fn check(&self) -> Result<()> {
        if self.is_cancelled() {
            return Err(Error::new(ErrorKind::Cancelled, "stopped on request"));
        }
        Ok(())
    }

    pub(crate) fn waiting_until(&self, deadline: Option<Instant>) -> Self {
        Self { patience_ends: deadline, ..self.clone() }
    }

    /// A control for the small steps of some work, whose searches nobody wants to hear of.
    pub(crate) fn only_about_tables(&self) -> Self {
        let outer = self.clone();
        self.clone().watch(move |event| {
            if matches!(event, Event::Building { .. } | Event::Note(_)) {
                outer.report(*event);
            }
        })
    }

    /// Waits a moment for another thread or process, unless it is time to stop.
    pub(crate) fn wait(&self) -> Result<()> {
        if clock::has_passed(self.patience_ends) {
            return Err(Error::new(
                ErrorKind::Timeout,
                "the time ran out while waiting for a table",
            ));
        }
        threads::sleep(Duration::from_millis(2));
        self.check()
    }

    /// Locks `mutex`, which may be held for a whole table build, without ceasing to be stoppable.
    pub(crate) fn lock<'a, T>(&self, mutex: &'a Mutex<T>) -> Result<MutexGuard<'a, T>> {
        let mut tries = 0_u32;
        loop {
            match mutex.try_lock() {
                Ok(guard) => return Ok(guard),
                Err(TryLockError::Poisoned(poisoned)) => return Ok(poisoned.into_inner()),
                Err(TryLockError::WouldBlock) if tries < 100 => threads::yield_now(),
                Err(TryLockError::WouldBlock) => self.wait()?,
            }
            tries = tries.saturating_add(1);
        }
    }

    /// Locks a file without ceasing to be stoppable. If it must wait, it says that it waits for `whom`.
    pub(crate) fn lock_file(&self, path: &Path, whom: &str) -> Result<LockedFile> {
        let mut is_told = false;
        loop {
            if let Some(file) = LockedFile::try_exclusive(path)? {
                return Ok(file);
            }
            if !std::mem::replace(&mut is_told, true) {
                self.note(format!("waiting for {whom}"));
            }
            self.wait()?;
        }
    }

    pub(crate) fn report(&self, event: Event<'_>) {
        if let Some(watcher) = &self.watcher {
            watcher(&event);
        }
    }

    pub(crate) fn note(&self, note: impl AsRef<str>) {
        self.report(Event::Note(note.as_ref()));
    }
}

impl fmt::Debug for Control {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Control").field("cancelled", &self.is_cancelled()).finish_non_exhaustive()
    }
}
