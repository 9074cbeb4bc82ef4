//! Running the tasks of a SAT search on all cores, until one of them succeeds.

use std::ops::Range;
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use crate::control::{Control, Event};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::clock;
use crate::runtime::Runtime;
use crate::search::Limits;
use crate::search::queue::{self, Threads};

/// Fails once the search is cancelled or out of time, or another task has succeeded.
pub fn check(limits: &Limits) -> Result<()> {
    if limits.check(0).is_continue() {
        return Ok(());
    }
    limits.control.check()?;
    Err(Error::new(ErrorKind::Timeout, "the search is over"))
}

#[derive(Clone)]
pub struct TaskRunner<'a> {
    threads: Threads<'a>,
    /// Shared by all the SAT solvers, which count their conflicts as nodes.
    pub limits: Arc<Limits>,
    /// For progress reports, if the tasks are only one case of a depth: that depth, and the range of
    /// its progress that the case covers.
    case: Option<(usize, Range<f64>)>,
}

impl<'a> TaskRunner<'a> {
    pub fn new(
        runtime: &'a Runtime,
        threads: usize,
        control: &Control,
        time: Option<Duration>,
    ) -> Self {
        let limits = Arc::new(Limits::new(control, clock::deadline(time)));
        Self { threads: Threads::idle(runtime, threads), limits, case: None }
    }

    /// The same runner, with its progress told as a `share` of that of a `depth`.
    pub fn part(&self, depth: usize, share: Range<f64>) -> Self {
        Self { case: Some((depth, share)), ..self.clone() }
    }

    pub fn check(&self) -> Result<()> {
        check(&self.limits)
    }

    /// What the first task to succeed gives; None only if every task ran to its end. Each thread takes
    /// its SAT solvers from the `spare` ones and puts them back, so that what they learned is kept.
    pub fn first<Task: Sync, Own: Default + Send, T: Send + Sync>(
        &self,
        depth: usize,
        tasks: &[Task],
        spare: &Mutex<Vec<Own>>,
        work: impl Fn(&mut Own, &Task) -> Result<Option<T>> + Sync,
    ) -> Result<Option<T>> {
        let (depth, Range { start, end }) = self.case.clone().unwrap_or((depth, 0.0..1.0));
        let first = OnceLock::new();
        queue::run(self.threads, tasks, |taken| {
            let mut own = spare.lock().expect("no panic").pop().unwrap_or_default();
            for (number, task) in taken {
                let share = start + (end - start) * number as f64 / tasks.len() as f64;
                self.limits.control.report(Event::Searching { depth, share });
                if let Some(outcome) = self.check().and_then(|()| work(&mut own, task)).transpose()
                {
                    // Stopping makes the other tasks fail, so the outcome is stored first.
                    first.get_or_init(|| outcome);
                    self.limits.set_stopped(true);
                    break;
                }
            }
            spare.lock().expect("no panic").push(own);
        });
        self.limits.set_stopped(false);
        first.into_inner().transpose()
    }
}
