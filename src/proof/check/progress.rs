//! Reporting the progress of a check, and stopping it.

/// Why a check ended with no verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stopped {
    /// A report said so.
    OnRequest,
    /// More cosets of K are uncovered than may be listed.
    TooMany,
}

/// Takes the share of a stage that is done, and says whether to go on. It is called often, from any
/// thread.
pub type Report<'a> = &'a (dyn Fn(f64) -> Result<(), Stopped> + Sync);

/// The classes that are worked on between two reports.
pub const BATCH: usize = 512;
