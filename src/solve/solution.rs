//! What a search finds, and what a caller gets once that is checked.

use std::time::Duration;

use super::Options;
use crate::control::Control;
use crate::cube::{Cube, GODS_NUMBER, Move, Sequence};
use crate::error::{Error, ErrorKind, Result};

/// A solution that has been replayed on its cube, and what it cost.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Solution {
    /// The moves.
    pub moves: Sequence,
    /// With [`Options::all`], the other solutions of the same length, each once.
    pub others: Vec<Sequence>,
    /// Whether it is proved that no solution is shorter.
    pub optimal: bool,
    /// It is proved that no solution is shorter than this.
    pub lower_bound: usize,
    /// False if the search was stopped short of what was asked: a proof, a whole list, or the
    /// default's 20 moves.
    pub complete: bool,
    /// The positions that the search made, or the conflicts of a SAT solver.
    pub nodes: u64,
    /// The reads of pruning tables that it made.
    pub lookups: u64,
    /// The time of the search, without loading or building tables. Cubes of a batch that are searched
    /// together share their time by their nodes.
    pub time: Duration,
    /// The size of the tables that the search ended with.
    pub table_bytes: u64,
    /// With a [`machine`](super::Options::machine), what the moves cost it.
    #[cfg(feature = "machines")]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// With a robot, what it must do to make the moves.
    #[cfg(feature = "machines")]
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub actions: Vec<crate::robot::Action>,
}

impl Solution {
    /// A solution of `cube` of which nothing more is known.
    pub(crate) fn unproved(cube: &Cube, moves: Sequence) -> Self {
        Self {
            others: Vec::new(),
            optimal: moves.is_empty(),
            lower_bound: usize::from(*cube != Cube::SOLVED),
            complete: true,
            nodes: 0,
            lookups: 0,
            time: Duration::ZERO,
            table_bytes: 0,
            moves,
            #[cfg(feature = "machines")]
            cost: None,
            #[cfg(feature = "machines")]
            actions: Vec::new(),
        }
    }
}

/// What a search found, before it is checked.
#[derive(Default)]
pub struct Outcome {
    /// The best solutions found, all of one length.
    pub solutions: Vec<Sequence>,
    /// No solution is shorter than this.
    pub lower_bound: usize,
    /// Whether the search did all that was asked of it.
    pub complete: bool,
    pub nodes: u64,
    pub lookups: u64,
    /// The time spent searching, without waits for tables.
    pub time: Duration,
    pub table_bytes: u64,
}

impl Outcome {
    /// Replays the solutions on their cube. `length` is what the search counted.
    pub fn checked(
        self,
        cube: &Cube,
        options: &Options,
        length: impl Fn(&[Move]) -> usize,
        control: &Control,
    ) -> Result<Solution> {
        let Outcome { solutions, lower_bound, complete, nodes, lookups, time, table_bytes } = self;
        let is_wrong =
            |moves: &&Sequence| cube.after(moves) != options.target || length(moves) < lower_bound;
        if let Some(moves) = solutions.iter().find(is_wrong) {
            return Err(Error::failed_check(moves));
        }
        let mut solutions = solutions.into_iter();
        let Some(moves) = solutions.next() else {
            control.check()?;
            return Err(unsolved(options.max_length.unwrap_or(GODS_NUMBER), lower_bound));
        };
        let optimal = length(&moves) == lower_bound;
        let others = solutions.filter(|_| options.all).collect();
        Ok(Solution {
            moves,
            others,
            optimal,
            lower_bound,
            complete,
            nodes,
            lookups,
            time,
            table_bytes,
            #[cfg(feature = "machines")]
            cost: None,
            #[cfg(feature = "machines")]
            actions: Vec::new(),
        })
    }

    pub fn add_work(&mut self, nodes: u64, lookups: u64, time: Duration) {
        self.nodes += nodes;
        self.lookups += lookups;
        self.time += time;
    }
}

fn unsolved(max_length: usize, lower_bound: usize) -> Error {
    if lower_bound > max_length {
        let message = format!("no solution of at most {max_length} moves exists");
        return Error::new(ErrorKind::NoSolution, message);
    }
    let message = format!(
        "the time ran out before a solution of at most {max_length} moves was found; \
         the cube needs at least {lower_bound}"
    );
    Error::new(ErrorKind::Timeout, message)
}
