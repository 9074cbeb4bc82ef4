//! The progress of a table build, and its chance to stop.

use std::sync::atomic::{AtomicU64, Ordering};

use crate::control::{Control, Event};
use crate::error::Result;

/// Measures one stretch of a build.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    pub control: &'a Control,
    /// None for a build too quick to be worth reporting.
    table: Option<&'a str>,
    start: f64,
    width: f64,
}

impl<'a> Progress<'a> {
    pub fn new(control: &'a Control, table: Option<&'a str>) -> Self {
        Self { control, table, start: 0.0, width: 1.0 }
    }

    /// The part of this stretch between two shares of it.
    pub fn part(self, from: f64, to: f64) -> Self {
        Self { start: self.start + from * self.width, width: (to - from) * self.width, ..self }
    }

    /// Reports that `share` of this stretch is done. It fails if the build is cancelled.
    pub fn reach(self, share: f64) -> Result<()> {
        if let Some(table) = self.table {
            self.control.report(Event::Building { table, share: self.start + share * self.width });
        }
        self.control.check()
    }

    /// A function for any thread to call after each of `steps` equal steps.
    pub fn steps(self, steps: usize) -> impl Fn() -> Result<()> + Sync {
        let done = AtomicU64::new(0);
        move || self.reach((done.fetch_add(1, Ordering::Relaxed) + 1) as f64 / steps as f64)
    }
}
