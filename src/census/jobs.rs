//! A census folder that many processes fill together, a bucket at a time.

use std::fmt;
use std::sync::{PoisonError, RwLock, RwLockWriteGuard};

use super::gather::Gatherer;
use super::search::Search;
use super::{CensusOptions, Space};
use crate::control::Control;
use crate::coset::Level;
use crate::error::{Error, ErrorKind, Result};
use crate::solve::Solver;

/// The jobs of a census, for machines that share its folder. The folder is the one that
/// [`Solver::census`] keeps, and each goes on from the other's work.
///
/// ```
/// use superflip::{CensusOptions, Control, SharedCensus, Solver, Space};
///
/// # let folder = tempfile::tempdir().unwrap();
/// let (solver, mut options) = (Solver::new()?, CensusOptions::default());
/// (options.folder, options.depth) = (Some(folder.path().into()), Some(2));
/// let census = SharedCensus::open(&solver, Space::Cube, &options)?;
/// while let Some((depth, buckets)) = census.jobs()? {
///     buckets.into_iter().try_for_each(|bucket| census.run(depth, bucket, &Control::new()))?;
/// }
/// assert_eq!(census.levels()[2].count, 243);
/// # Ok::<(), superflip::Error>(())
/// ```
pub struct SharedCensus<'a> {
    search: RwLock<Search<'a>>,
    options: CensusOptions,
}

impl<'a> SharedCensus<'a> {
    /// Opens the folder of the `options`, or starts it.
    pub fn open(solver: &'a Solver, space: Space, options: &CensusOptions) -> Result<Self> {
        space.check(options.metric)?;
        if options.folder.is_none() || options.all_moves || options.record.is_some() {
            let message = "a shared census needs a folder, has no record, and keeps to the moves of its space";
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let folder = options.folder.as_deref();
        let mut search = Search::new(&solver.runtime, (space, options.metric), folder, true)?;
        (search.disk, search.store.is_locked) = (options.disk, false);
        Ok(Self { search: RwLock::new(search), options: options.clone() })
    }

    /// The first depth that is not whole, and the buckets that it lacks; None at the end.
    pub fn jobs(&self) -> Result<Option<(usize, Vec<usize>)>> {
        let last = self.options.depth.unwrap_or(usize::MAX);
        let search = self.load(last.saturating_add(1))?;
        let depth = search.levels.len();
        search.store.folder()?.remove_partial_files(depth);
        if depth > last || is_finished(&search) {
            return Ok(None);
        }
        Ok(Some((depth, search.pending()?.iter().map(|bucket| bucket.number).collect())))
    }

    /// The counts of the levels that [`jobs`](Self::jobs) has found whole.
    pub fn levels(&self) -> Vec<Level> {
        let search = self.search.read().unwrap_or_else(PoisonError::into_inner);
        let counts = search.levels.iter().map(|level| match self.options.symmetry {
            true => level.classes,
            false => level.states,
        });
        let counts = counts.take_while(|&count| count > 0).enumerate();
        counts.map(|(depth, count)| Level { depth, count, exact: true }).collect()
    }

    /// Makes a bucket on the calling thread, unless it is there. A job may be run twice, even at once.
    pub fn run(&self, depth: usize, bucket: usize, control: &Control) -> Result<()> {
        let read = || self.search.read().unwrap_or_else(PoisonError::into_inner);
        // Loading waits for every job under way, so it is done only when it must be.
        if read().levels.len() < depth {
            drop(self.load(depth)?);
        }
        let search = read();
        if search.levels.len() > depth {
            return Ok(());
        }
        let folder = search.store.folder()?;
        let job = search.buckets().get(bucket).copied().filter(|job| job.depth == depth);
        let job = job.ok_or_else(|| {
            let path = folder.path.display();
            let message = format!(
                "bucket {bucket} of level {depth} is no job in {path}; is that folder shared?"
            );
            Error::new(ErrorKind::Usage, message)
        })?;
        if folder.read(job)?.is_some() {
            return Ok(());
        }
        search.store.runtime.check_room(Gatherer::bytes(&search.grid), "a census")?;
        let made = Gatherer::new(&search.grid)?.run(job, &search.levels, &search.store, control);
        // If two processes ran this job, the slower may find its partial file removed. The bucket is
        // there all the same.
        made.map(drop).or_else(|error| folder.read(job)?.map(drop).ok_or(error))
    }

    /// Reads whole levels, until there are so many.
    fn load(&self, count: usize) -> Result<RwLockWriteGuard<'_, Search<'a>>> {
        let mut search = self.search.write().unwrap_or_else(PoisonError::into_inner);
        while search.levels.len() < count && !is_finished(&search) && search.load()? {
            search.forget_old();
        }
        Ok(search)
    }
}

fn is_finished(search: &Search<'_>) -> bool {
    search.levels.last().is_some_and(|level| level.classes == 0)
}

impl fmt::Debug for SharedCensus<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SharedCensus").field("options", &self.options).finish_non_exhaustive()
    }
}
