//! Memory that a front end needs for itself, which counts against the same ceiling as the tables.

use crate::error::Result;
use crate::platform::{Reserved, cgroups};
use crate::solve::Solver;

/// Sets so many bytes aside for `what`, or refuses if they do not fit.
pub fn reserve(solver: &Solver, bytes: u64, what: &str) -> Result<Reserved> {
    solver.runtime.check_room(bytes, what).map(|()| Reserved::new(bytes))
}

/// The bytes that are still free to be set aside.
pub fn room(solver: &Solver) -> u64 {
    solver.runtime.room()
}

/// The least limit of this process's control groups, or `u64::MAX`.
pub fn memory_limit() -> u64 {
    cgroups::of_this_process().most
}
