//! The work queue, through which threads share jobs.
//!
//! The jobs of a search differ in size a thousandfold, and are worth most in their own order. So
//! they are not split up in advance: each thread takes the next job whenever it is free. Work that is
//! even and has no order, such as filling a table, uses rayon's parallel iterators instead.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use crate::error::Result;
use crate::platform::threads::{scope, try_spawn};
use crate::runtime::Runtime;

/// The threads that may take jobs. The calling thread is always one of them.
#[derive(Clone, Copy)]
pub struct Threads<'a> {
    most: usize,
    /// If there is one, a thread joins only while this runtime has one idle.
    runtime: Option<&'a Runtime>,
}

impl<'a> Threads<'a> {
    /// Up to `most` threads.
    pub fn up_to(most: usize) -> Self {
        Self { most, runtime: None }
    }

    /// Up to `most` threads, as far as they are idle or become so. This gives a lone hard cube all the
    /// cores, and the cubes of a batch one each.
    pub(crate) fn idle(runtime: &'a Runtime, most: usize) -> Self {
        Self { most, runtime: Some(runtime) }
    }

    /// Every idle thread if `is_shared`, and else the calling thread alone.
    pub(crate) fn idle_if(is_shared: bool, runtime: &'a Runtime) -> Self {
        Self::idle(runtime, if is_shared { runtime.threads } else { 1 })
    }
}

/// One thread's view of the queue: the jobs that it gets, each with its place in the whole order.
pub struct Jobs<'a, Job> {
    take: &'a dyn Fn() -> Option<(usize, Job)>,
    is_closed: &'a AtomicBool,
}

impl<Job> Jobs<'_, Job> {
    /// Lets no thread start another job.
    pub fn close(&self) {
        self.is_closed.store(true, Relaxed);
    }
}

impl<Job> Iterator for Jobs<'_, Job> {
    type Item = (usize, Job);

    fn next(&mut self) -> Option<Self::Item> {
        (self.take)()
    }
}

/// Calls `work` once on each thread, and returns what the calls return, in no order.
///
/// Jobs start in their order. One is drawn only when a thread is free for it, so `jobs` may wait for
/// input. If the system refuses a thread, the others do its share.
pub fn run<Job, T: Send>(
    threads: Threads<'_>,
    jobs: impl IntoIterator<Item = Job, IntoIter: Send>,
    work: impl Fn(Jobs<'_, Job>) -> T + Sync,
) -> Vec<T> {
    let (jobs, is_closed) =
        (Mutex::new(jobs.into_iter().fuse().enumerate()), AtomicBool::new(false));
    // It also tells whether more jobs may follow.
    let take = || {
        let mut jobs = jobs.lock().unwrap_or_else(PoisonError::into_inner);
        let job = if is_closed.load(Relaxed) { None } else { jobs.next() }?;
        Some((job, jobs.size_hint().1 != Some(0)))
    };
    let results = Mutex::new(Vec::new());
    let work = |take: &dyn Fn() -> Option<(usize, Job)>| {
        let result = work(Jobs { take, is_closed: &is_closed });
        results.lock().unwrap_or_else(PoisonError::into_inner).push(result);
    };
    let help = &|| work(&|| Some(take()?.0));
    scope(|scope| {
        let start_helper = || match threads.runtime.map(Runtime::occupy_idle) {
            Some(None) => false,
            occupied => try_spawn(scope, move || {
                help();
                drop(occupied);
            }),
        };
        // A thread may become idle at any time, so the caller looks for one before each of its jobs.
        let working = Cell::new(1);
        work(&|| {
            let (job, has_more) = take()?;
            while has_more && working.get() < threads.most && start_helper() {
                working.set(working.get() + 1);
            }
            Some(job)
        });
    });
    results.into_inner().unwrap_or_else(PoisonError::into_inner)
}

/// The result of each job, in the order of the jobs.
pub fn map<Job, T: Send>(
    threads: Threads<'_>,
    jobs: impl IntoIterator<Item = Job, IntoIter: Send>,
    work: impl Fn(Job) -> T + Sync,
) -> Vec<T> {
    in_order(run(threads, jobs, |jobs| jobs.map(|(at, job)| (at, work(job))).collect()))
}

/// As [`map`], for jobs that can fail and that need working memory, which `scratch` makes once for each
/// thread. After a failure no more jobs are started.
pub fn try_map<Job, Scratch, T: Send>(
    threads: Threads<'_>,
    jobs: impl IntoIterator<Item = Job, IntoIter: Send>,
    scratch: impl Fn() -> Result<Scratch> + Sync,
    work: impl Fn(&mut Scratch, Job) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let parts = run(threads, jobs, |mut jobs| {
        let part = scratch().and_then(|mut scratch| {
            jobs.by_ref()
                .map(|(at, job)| Ok((at, work(&mut scratch, job)?)))
                .collect::<Result<Vec<_>>>()
        });
        part.inspect_err(|_| jobs.close())
    });
    parts.into_iter().collect::<Result<_>>().map(in_order)
}

/// Joins the numbered results of all threads.
pub fn in_order<T>(parts: Vec<Vec<(usize, T)>>) -> Vec<T> {
    let mut results = Vec::from_iter(parts.into_iter().flatten());
    results.sort_by_key(|&(at, _)| at);
    results.into_iter().map(|(_, result)| result).collect()
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;
    use crate::error::{Error, ErrorKind};
    use crate::runtime::Resources;

    #[test]
    fn results_keep_the_order_of_jobs_that_run_at_once() {
        let meeting = Barrier::new(3);
        let squares = map(Threads::up_to(3), 0..30, |job| (meeting.wait(), job * job).1);
        assert_eq!(squares, Vec::from_iter((0..30).map(|job| job * job)));
    }

    #[test]
    fn only_idle_threads_help_and_are_idle_again_afterwards() {
        let resources = Resources { threads: 4.try_into().ok(), ..Resources::default() };
        let runtime = Runtime::new(resources).unwrap();
        let threads =
            |most| run(Threads::idle(&runtime, most), 0..9, |jobs| jobs.take(1).count()).len();
        let busy = [runtime.occupy(), runtime.occupy(), runtime.occupy(), runtime.occupy()];
        assert_eq!(threads(4), 1);
        drop(busy);
        assert_eq!([threads(1), threads(3)], [1, 3]);
        assert_eq!(Vec::from_iter(std::iter::from_fn(|| runtime.occupy_idle())).len(), 4);
    }

    #[test]
    fn a_failure_ends_an_endless_queue() {
        let work = |(): &mut (), job: u64| match job {
            100 => Err(Error::new(ErrorKind::Io, "failed")),
            _ => Ok(()),
        };
        let failed = try_map(Threads::up_to(2), 0.., || Ok(()), work);
        assert_eq!(failed.unwrap_err().kind(), ErrorKind::Io);
    }
}
