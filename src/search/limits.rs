//! Counting the work of a search, and stopping it.
//!
//! A node takes a few nanoseconds, so a search cannot read the clock or touch a shared counter at each.
//! Instead every thread counts in a [`Tally`] of its own, and looks at the shared [`Limits`] once in a few
//! thousand nodes.

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};

use crate::control::Control;
use crate::platform::clock::{self, Instant};

const NODES_BETWEEN_CHECKS: u64 = 4096;

/// When a search must stop, and what its threads have done so far.
pub struct Limits {
    pub control: Control,
    pub deadline: Option<Instant>,
    most_nodes: u64,
    /// While this is false, only a request stops the search.
    are_enforced: AtomicBool,
    is_stopped: AtomicBool,
    nodes: AtomicU64,
    lookups: AtomicU64,
}

impl Limits {
    pub fn new(control: &Control, deadline: Option<Instant>) -> Self {
        let (is_stopped, nodes, lookups) = Default::default();
        let (control, most_nodes, are_enforced) = (control.clone(), u64::MAX, true.into());
        Self { control, deadline, most_nodes, are_enforced, is_stopped, nodes, lookups }
    }

    pub fn with_most_nodes(self, most_nodes: u64) -> Self {
        Self { most_nodes, ..self }
    }

    /// Switches the limits on time and nodes on or off.
    pub fn enforce(&self, are_enforced: bool) {
        self.are_enforced.store(are_enforced, Relaxed);
    }

    pub fn are_enforced(&self) -> bool {
        self.are_enforced.load(Relaxed)
    }

    /// Tells all threads to stop at their next check, or lets a later search go on.
    pub fn set_stopped(&self, is_stopped: bool) {
        self.is_stopped.store(is_stopped, Relaxed);
    }

    /// Whether the search ended before it had tried everything.
    pub fn is_stopped(&self) -> bool {
        self.is_stopped.load(Relaxed)
    }

    pub fn add_nodes(&self, nodes: u64) {
        self.nodes.fetch_add(nodes, Relaxed);
    }

    /// The nodes of the tallies that have been dropped.
    pub fn nodes(&self) -> u64 {
        self.nodes.load(Relaxed)
    }

    pub fn lookups(&self) -> u64 {
        self.lookups.load(Relaxed)
    }

    pub fn tally(&self) -> Tally<'_> {
        Tally { limits: self, nodes: 0, lookups: 0 }
    }

    /// Breaks if the search must stop, given the `more_nodes` that the caller has not yet handed in.
    #[cold]
    pub fn check(&self, more_nodes: u64) -> ControlFlow<()> {
        let is_over =
            self.nodes() + more_nodes > self.most_nodes || clock::has_passed(self.deadline);
        if self.control.is_cancelled() || is_over && self.are_enforced() {
            self.set_stopped(true);
        }
        if self.is_stopped() { Break(()) } else { Continue(()) }
    }
}

/// One thread's count of its work, which is added to the shared count when it is dropped.
pub struct Tally<'a> {
    pub limits: &'a Limits,
    nodes: u64,
    lookups: u64,
}

impl Tally<'_> {
    /// Counts work, and breaks if the search must stop.
    #[inline(always)]
    pub fn add(&mut self, nodes: usize, lookups: usize) -> ControlFlow<()> {
        let checks_made = self.nodes / NODES_BETWEEN_CHECKS;
        self.nodes += nodes as u64;
        self.lookups += lookups as u64;
        if self.nodes / NODES_BETWEEN_CHECKS == checks_made {
            Continue(())
        } else {
            self.limits.check(self.nodes)
        }
    }
}

impl Drop for Tally<'_> {
    fn drop(&mut self) {
        self.limits.add_nodes(self.nodes);
        self.limits.lookups.fetch_add(self.lookups, Relaxed);
    }
}
