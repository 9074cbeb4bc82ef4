//! One depth of an exact search: its jobs shared between threads, its solutions, and when it stops.

use std::collections::BTreeSet;
use std::ops::ControlFlow::{self, Break, Continue};
use std::ops::Range;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Mutex, OnceLock, PoisonError};
use std::time::Instant;

use crate::control::{Control, Event};
use crate::cube::Sequence;
use crate::table::Machine;

/// Less work than this is over before another thread could start.
const NODES_WORTH_SHARING: f64 = 2e4;

pub struct Iteration<'a> {
    pub depth: usize,
    /// Whether to go on after the first solution.
    pub all: bool,
    pub shared: bool,
    pub deadline: Option<Instant>,
    pub machine: &'a Machine,
    pub control: &'a Control,
    pub state: State,
}

#[derive(Default)]
pub struct State {
    solutions: Mutex<BTreeSet<Sequence>>,
    stopped: AtomicBool,
    nodes: AtomicU64,
    lookups: AtomicU64,
}

/// One thread's part in a search. It breaks only when its [`Tally`] tells it to.
pub trait Worker<Job> {
    fn work(&mut self, job: &Job) -> ControlFlow<()>;

    /// Completes any work put off from earlier jobs.
    fn end(&mut self) -> ControlFlow<()> {
        Continue(())
    }
}

impl Iteration<'_> {
    /// Does the jobs, which make about so many `nodes` in all, in order.
    pub fn run<'a, Job: Sync, W: Worker<Job>>(
        &'a self,
        jobs: &[Job],
        nodes: f64,
        worker: impl Fn(Tally<'a>) -> W + Sync,
    ) {
        self.run_part(jobs, nodes, 0.0..1.0, worker);
    }

    /// [`run`](Self::run), for jobs that take the iteration through these `shares` of its work.
    pub fn run_part<'a, Job: Sync, W: Worker<Job>>(
        &'a self,
        jobs: &[Job],
        nodes: f64,
        shares: Range<f64>,
        worker: impl Fn(Tally<'a>) -> W + Sync,
    ) {
        let (next_job, is_long) = (AtomicUsize::new(0), nodes > NODES_WORTH_SHARING);
        let work = |recruit: &dyn Fn()| {
            let mut worker = worker(self.tally());
            while let at = next_job.fetch_add(1, Relaxed)
                && let Some(job) = jobs.get(at)
            {
                if is_long && at % jobs.len().div_ceil(200) == 0 {
                    let done = at as f64 / jobs.len() as f64;
                    let share = shares.start + done * (shares.end - shares.start);
                    self.control.report(Event::Searching { depth: self.depth, share });
                }
                if is_long && self.shared {
                    recruit();
                }
                if self.is_stopped() || worker.work(job).is_break() {
                    return;
                }
            }
            let _ = worker.end();
        };
        self.machine.share(work);
    }

    /// The results of short jobs, which make about so many `nodes` in all. They are never stopped.
    pub fn map<Job: Sync, T: Send + Sync>(
        &self,
        jobs: &[Job],
        nodes: f64,
        work: impl Fn(&Job) -> T + Sync,
    ) -> Vec<T> {
        let results: Vec<OnceLock<T>> = jobs.iter().map(|_| OnceLock::new()).collect();
        let next_job = AtomicUsize::new(0);
        self.machine.share(|recruit| {
            if nodes > NODES_WORTH_SHARING && self.shared {
                recruit();
            }
            while let at = next_job.fetch_add(1, Relaxed)
                && let Some(job) = jobs.get(at)
            {
                results[at].get_or_init(|| work(job));
            }
        });
        results.into_iter().map(|result| result.into_inner().expect("each job was done")).collect()
    }

    pub fn tally(&self) -> Tally<'_> {
        Tally { iteration: self, nodes: 0, lookups: 0 }
    }

    /// Whether the search ended before it had tried everything.
    pub fn is_stopped(&self) -> bool {
        self.state.stopped.load(Relaxed)
    }

    pub fn record(&self, solution: Sequence) {
        self.state.solutions.lock().unwrap_or_else(PoisonError::into_inner).insert(solution);
    }

    /// The different solutions found, in order.
    pub fn solutions(&self) -> Vec<Sequence> {
        self.state
            .solutions
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .iter()
            .cloned()
            .collect()
    }

    /// The nodes made, and the table lookups.
    pub fn counts(&self) -> [u64; 2] {
        [self.state.nodes.load(Relaxed), self.state.lookups.load(Relaxed)]
    }

    #[cold]
    fn check(&self) -> ControlFlow<()> {
        if self.control.is_cancelled() || self.deadline.is_some_and(|at| Instant::now() >= at) {
            self.state.stopped.store(true, Relaxed);
        }
        if self.is_stopped() { Break(()) } else { Continue(()) }
    }
}

/// One thread's count of its work, added to the iteration's when dropped.
pub struct Tally<'a> {
    iteration: &'a Iteration<'a>,
    nodes: u64,
    lookups: u64,
}

impl Tally<'_> {
    /// Counts work, and breaks if the search must stop.
    #[inline(always)]
    pub fn add(&mut self, nodes: usize, lookups: usize) -> ControlFlow<()> {
        const BETWEEN_CHECKS: u64 = 1 << 14;
        let before = self.nodes;
        self.nodes += nodes as u64;
        self.lookups += lookups as u64;
        if (before ^ self.nodes) < BETWEEN_CHECKS { Continue(()) } else { self.iteration.check() }
    }

    /// Records a solution, and breaks if one is enough.
    pub fn found(&self, solution: Sequence) -> ControlFlow<()> {
        self.iteration.record(solution);
        if self.iteration.all {
            return Continue(());
        }
        self.iteration.state.stopped.store(true, Relaxed);
        Break(())
    }
}

impl Drop for Tally<'_> {
    fn drop(&mut self) {
        self.iteration.state.nodes.fetch_add(self.nodes, Relaxed);
        self.iteration.state.lookups.fetch_add(self.lookups, Relaxed);
    }
}
