//! Whole solutions that a person can follow, step by step.
//!
//! A *step* is a goal of [`algs`](crate::algs), with the moves that may be used and a limit. It keeps what the
//! step before it reached. A *chain* is a list of steps, such as EO, DR, HTR and the finish of a fewest-moves
//! attempt, or the steps of CFOP.
//!
//! The shortest way to do each step seldom gives the shortest whole. So for fewest moves the search goes on from many
//! ways to do each step. A method for speed is shown with each step shortest, since that is what a learner asks.
//!
//! | file | job |
//! | --- | --- |
//! | `options.rs` | the public options |
//! | `chain.rs` | the declarations of the steps and the methods. Start here |
//! | `stage.rs` | a step as it follows one way to meet the step before, with its finder |
//! | `finder.rs` | [`StepFinder`], which holds all that serves every cube |
//! | `search.rs` | the search across steps |
//! | `progress.rs` | a solution so far, and the cancelling of its moves |
//! | `solution.rs` | the result, as competitors write it |

mod chain;
mod finder;
mod options;
mod progress;
mod search;
mod solution;
mod stage;

pub use finder::StepFinder;
pub use options::{StepMethod, StepOptions};
pub use solution::{NamedStep, StepSolution};
