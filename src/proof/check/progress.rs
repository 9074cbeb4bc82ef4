//! Reporting the progress of a check, and stopping it.

/// The caller stopped the check before it reached a verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// Takes the share of a stage that is done, and says whether to go on.
pub type Report<'a> = &'a (dyn Fn(f64) -> Result<(), Stopped> + Sync);

/// The classes that are worked on between two reports.
pub const BATCH: usize = 512;
