//! The parts of a search that do not depend on what is being solved.
//!
//! | part | job |
//! | --- | --- |
//! | [`depth_first`] | a depth-first search that looks up a batch of nodes at a time |
//! | [`Iteration`] | one iteration of IDA*: its depth, its jobs and the solutions that it finds |
//! | [`Limits`], [`Tally`] | counting nodes, and stopping on a deadline or on request |
//! | [`queue`] | sharing jobs between threads |

pub mod depth_first;
mod ida_iteration;
mod limits;
pub mod queue;
pub mod step_set;

pub use ida_iteration::{Iteration, Worker};
pub use limits::{Limits, Tally};
