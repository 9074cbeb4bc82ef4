//! One iteration of IDA*: a search for the solutions of exactly one length.
//!
//! A solver cuts the iteration into jobs, and this runs them on the idle threads and collects the
//! solutions. If it ends without being stopped and has found none, then there is none of that length.
//! The loop over lengths is in `solve/ida_star.rs`.

use std::collections::BTreeSet;
use std::ops::ControlFlow::{self, Break, Continue};
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::Limits;
use super::queue::{self, Threads};
use crate::control::{Control, Event};
use crate::cube::Sequence;
use crate::runtime::Runtime;

/// Less work than this is over before another thread could start.
const NODES_WORTH_SHARING: f64 = 2e4;

pub struct Iteration<'a> {
    pub depth: usize,
    /// Whether to go on after the first solution.
    pub all: bool,
    /// Whether idle threads may help, which makes the first solution depend on timing.
    pub shared: bool,
    pub runtime: &'a Runtime,
    pub limits: Limits,
    pub solutions: Mutex<BTreeSet<Sequence>>,
}

/// One thread's part in an iteration. It breaks only when the iteration is stopped.
pub trait Worker<Job> {
    fn work(&mut self, job: &Job) -> ControlFlow<()>;

    /// Completes any work put off from earlier jobs.
    fn end(&mut self) -> ControlFlow<()> {
        Continue(())
    }
}

impl<'a> Iteration<'a> {
    /// A search for one solution, on the calling thread, with no deadline.
    pub fn new(depth: usize, runtime: &'a Runtime, control: &Control) -> Self {
        let (limits, solutions) = (Limits::new(control, None), Mutex::default());
        Self { depth, all: false, shared: false, runtime, limits, solutions }
    }

    /// Does jobs that make about so many `nodes` in all. They take the reported progress of the
    /// iteration through the range of `shares`.
    pub fn run<Job: Sync, W: Worker<Job>>(
        &self,
        jobs: &[Job],
        nodes: f64,
        shares: Range<f64>,
        new_worker: impl Fn() -> W + Sync,
    ) {
        queue::run(self.threads(nodes), jobs, |taken| {
            let mut worker = new_worker();
            for (at, job) in taken {
                if nodes > NODES_WORTH_SHARING && at % jobs.len().div_ceil(200) == 0 {
                    let done = at as f64 / jobs.len() as f64;
                    let share = shares.start + done * (shares.end - shares.start);
                    self.limits.control.report(Event::Searching { depth: self.depth, share });
                }
                if self.is_stopped() || worker.work(job).is_break() {
                    return;
                }
            }
            let _ = worker.end();
        });
    }

    /// The threads that suit work of about so many `nodes`.
    pub fn threads(&self, nodes: f64) -> Threads<'a> {
        Threads::idle_if(self.shared && nodes > NODES_WORTH_SHARING, self.runtime)
    }

    /// Whether the search ended before it had tried everything.
    pub fn is_stopped(&self) -> bool {
        self.limits.is_stopped()
    }

    /// Records a solution. If one is enough, it stops the iteration and breaks.
    pub fn record(&self, solution: Sequence) -> ControlFlow<()> {
        self.found().insert(solution);
        if self.all {
            return Continue(());
        }
        self.limits.set_stopped(true);
        Break(())
    }

    /// The different solutions found, in order.
    pub fn solutions(&self) -> Vec<Sequence> {
        self.found().iter().cloned().collect()
    }

    fn found(&self) -> MutexGuard<'_, BTreeSet<Sequence>> {
        self.solutions.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
