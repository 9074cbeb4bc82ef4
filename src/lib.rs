//! A fast, trustworthy solver for the 3x3x3 Rubik's Cube.
//!
//! Parse a [`Cube`], make a [`Solver`], and solve:
//!
//! ```
//! use superflip::{Cube, Solver};
//!
//! let cube: Cube = "D2 F' L U2 R' B D' F2 U L' B2 R D F U' R2 B' L2 D R U2 B L'".parse()?;
//! let solution = Solver::new()?.solve(&cube)?;
//! assert!(solution.moves.len() <= 20);
//! assert_eq!(cube.after(&solution.moves), Cube::SOLVED);
//! # Ok::<(), superflip::Error>(())
//! ```
//!
//! [`Options`] say what kind of solution is wanted, [`Resources`] what the solver may use, and a
//! [`Control`] watches and cancels. The library never prints.

#![cfg_attr(optimize_hot_loops, feature(optimize_attribute))]

// A module imports only from those before it in `docs/architecture.md`; `tests/it/layers.rs` checks that.
mod algs;
mod census;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod command;
mod control;
mod coord;
mod coset;
mod cube;
mod error;
mod last_layer;
mod names;
mod notation;
mod platform;
mod proof;
mod pruning;
#[doc(hidden)]
pub mod request;
#[cfg(feature = "machines")]
mod robot;
mod runtime;
mod scan;
mod scramble;
mod search;
mod simd;
mod solve;
mod steps;
mod stored;

pub use algs::{AlgFinder, AlgGoal, AlgOptions, Algorithm};
pub use census::{
    CensusOptions, SharedCensus, Space, SquareOptions, SquareReport, SquareSolver, SquareVerdict,
};
pub use control::{Control, Event};
pub use coset::{CosetGoal, CosetOptions, CosetReport, CosetSolver, Leftover, Level};
pub use cube::{Cube, Face, Metric, Move, Sequence};
pub use error::{Error, ErrorKind, Result};
pub use last_layer::{Case, CaseNames, CaseSet, LastLayer};
pub use notation::{Cubes, FaceOrder, Line, Lines, Picture, Pieces, ReadOptions, Reading};
pub use proof::{Certificate, Cover, Elimination, Job, Prover, Record, Standing};
pub use runtime::Resources;
pub use scramble::{Scrambler, Subset};
pub use solve::{
    Axes, Decoded, Encoding, Formula, Method, Options, Refinement, SatOptions, Solution, Solver,
};
pub use steps::{NamedStep, StepFinder, StepMethod, StepOptions, StepSolution};
pub use stored::{StoredTable, TableKind};
#[cfg(feature = "machines")]
pub use {cube::Cost, robot::Action, robot::Robot, solve::Machine};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExamples;
