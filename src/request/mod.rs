//! Options as users give them, parsed and checked once for every front end.
//!
//! The command, the server, Python, JavaScript and the cluster each collect options in their own syntax. Each then
//! fills in a request from this module, and only the request decides what the options mean together,
//! such as that quarter turns imply an optimal search. So the front ends cannot drift apart.
//!
//! This module is public only because some of those front ends are other crates. It is hidden from the
//! documentation, and is not part of the library's stable interface.

mod algs;
#[cfg(feature = "serde")]
mod answer;
mod batch;
#[cfg(feature = "serde")]
mod json;
mod last_layer;
#[cfg(feature = "machines")]
mod machine;
mod memory;
mod scramble;
mod sides;
mod solve;
mod steps;
mod units;

pub use crate::names::Named;
pub use crate::notation::complete;
pub use crate::platform::{PartialFile, Reserved};
#[cfg(feature = "serde")]
pub use crate::proof::{CheckRequest, job_numbers, numbers_in_cover};
pub use crate::search::queue;
pub use algs::{AlgLists, AlgsRequest, Order};
#[cfg(feature = "serde")]
pub use answer::{AlgAnswer, Noted, ProgressAnswer, ScrambleAnswer, SolveAnswer, StepsAnswer};
pub use batch::solve_many;
#[cfg(feature = "serde")]
pub use json::{SolveJson, json_time};
pub use last_layer::{last_layer, scramble_with_table};
#[cfg(feature = "machines")]
pub use machine::MachineRequest;
pub use memory::{memory_limit, reserve, room};
pub use scramble::ScrambleRequest;
pub use sides::Sides;
pub use solve::{FormulaRequest, SolveRequest};
pub use steps::{StepFinders, StepsRequest};
pub use units::{seconds, size, time};
