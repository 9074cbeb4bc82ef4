//! Tasks on all cores, until one of them succeeds.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant};

use crate::control::{Control, Event};
use crate::error::{Error, ErrorKind, Result};
use crate::table::Machine;

/// What a solver asks while it runs.
#[derive(Clone)]
pub struct Referee {
    control: Control,
    deadline: Option<Instant>,
    is_over: Arc<AtomicBool>,
    pub conflicts: Arc<AtomicU64>,
}

impl Referee {
    pub fn check(&self) -> Result<()> {
        self.control.check()?;
        if self.is_over.load(Relaxed) || self.deadline.is_some_and(|end| Instant::now() >= end) {
            return Err(Error::new(ErrorKind::Timeout, "the search is over"));
        }
        Ok(())
    }
}

#[derive(Clone)]
pub struct Race<'a> {
    machine: &'a Machine,
    threads: usize,
    pub control: &'a Control,
    pub referee: Referee,
    /// If its tasks are one case of a depth: that depth, and the case's share of it.
    case: Option<(usize, Range<f64>)>,
}

impl<'a> Race<'a> {
    pub fn new(
        machine: &'a Machine,
        threads: usize,
        control: &'a Control,
        time: Option<Duration>,
    ) -> Self {
        let deadline = time.and_then(|time| Instant::now().checked_add(time));
        let (is_over, conflicts) = Default::default();
        let referee = Referee { control: control.clone(), deadline, is_over, conflicts };
        Self { machine, threads, control, referee, case: None }
    }

    /// The same race, with its progress told as a `share` of that of a `depth`.
    pub fn part(&self, depth: usize, share: Range<f64>) -> Self {
        Self { case: Some((depth, share)), ..self.clone() }
    }

    pub fn check(&self) -> Result<()> {
        self.referee.check()
    }

    pub fn conflicts(&self) -> u64 {
        self.referee.conflicts.load(Relaxed)
    }

    /// What the first task to succeed gives; None only if every task ran to its end. Each thread
    /// works with something of its own from the `shelf`, and puts it back.
    pub fn first<Task: Sync, Own: Default + Send, T: Send + Sync>(
        &self,
        depth: usize,
        tasks: &[Task],
        shelf: &Mutex<Vec<Own>>,
        work: impl Fn(&mut Own, &Task) -> Result<Option<T>> + Sync,
    ) -> Result<Option<T>> {
        let (next, joined, first) = (AtomicUsize::new(0), AtomicUsize::new(0), OnceLock::new());
        self.machine.share(|recruit| {
            if joined.fetch_add(1, Relaxed) >= self.threads {
                return;
            }
            let mut own = shelf.lock().expect("no panic").pop().unwrap_or_default();
            while let number = next.fetch_add(1, Relaxed)
                && number < tasks.len()
            {
                if joined.load(Relaxed) < self.threads && number + 1 < tasks.len() {
                    recruit();
                }
                let (depth, Range { start, end }) = self.case.clone().unwrap_or((depth, 0.0..1.0));
                let share = start + (end - start) * number as f64 / tasks.len() as f64;
                self.control.report(Event::Searching { depth, share });
                let outcome = self.check().and_then(|()| work(&mut own, &tasks[number]));
                if let Some(outcome) = outcome.transpose() {
                    // The others fail only after this, so their errors are never first.
                    first.get_or_init(|| outcome);
                    self.referee.is_over.store(true, Relaxed);
                    break;
                }
            }
            shelf.lock().expect("no panic").push(own);
        });
        self.referee.is_over.store(false, Relaxed);
        first.into_inner().transpose()
    }
}
