//! Solving in a machine's own costs.
//!
//! Picking the cheapest of many ordinary solutions leaves a machine a tenth slower than it need be. So this
//! is Kociemba's two-phase search again, but its paths and its pruning tables count in the cost. A cost and a
//! set of faces are only a declaration of *steps*, from which all else is worked out, and phase one runs on the
//! same depth-first search as that of the plain solver.
//!
//! A robot's times depend on its state, which no table could hold. So its search counts in the cost that is
//! most like them, and keeps the solution whose quickest translation takes least.
//!
//! | file | job |
//! | --- | --- |
//! | `steps` | the moves of each cost and set of faces |
//! | `search` | the order of the search, the best solution so far, and the lower bound |
//! | `roots`, `phase_one`, `phase_two` | the paths into H, and finishing from there |
//! | `phase_one_table` | the pruning table of phase one |
//! | `tables` | the sizes of the tables, and which to use |

mod phase_one;
mod phase_one_table;
mod phase_two;
mod roots;
mod search;
mod steps;
mod tables;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

use super::two_phase::Demand;
use super::{Method, Options, Solution, Solver};
use crate::control::Control;
use crate::cube::{Cost, Cube, Face, Metric};
use crate::error::{Error, ErrorKind, Result};
use crate::robot::Robot;
pub use tables::MachineTables;

/// About how long the default effort takes with the small tables.
const SECONDS_A_CUBE: f64 = 0.004;

/// What is to make the moves of a solution.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Machine {
    /// It turns all six faces, at this cost.
    SixFaces(Cost),
    /// It cannot turn this face.
    FiveFaces(Cost, Face),
    /// A robot with times of its own.
    Robot(Robot),
}

impl Machine {
    /// What its search counts in, and the face that it cannot turn. For a robot, that is the cost which is most like
    /// its times.
    fn cost_and_missing_face(&self) -> (Cost, Option<Face>) {
        match *self {
            Self::SixFaces(cost) => (cost, None),
            Self::FiveFaces(cost, face) => (cost, Some(face)),
            Self::Robot(ref robot) => robot.cost_and_missing_face(),
        }
    }

    /// Refuses options that make no sense for it. If another solver already counts in its cost, it returns the
    /// options for that one.
    pub(crate) fn plain_options(&self, options: &Options) -> Result<Option<Options>> {
        let plain = |metric| Ok(Some(Options { machine: None, metric, ..options.clone() }));
        let in_quarters = match options.metric {
            Metric::HalfTurn => false,
            Metric::QuarterTurn => true,
        };
        let refusal = match (self, options.method) {
            (Self::Robot(_), method)
                if method != Method::TwoPhase || options.max_length.is_some() =>
            {
                "a robot's search proves nothing and has no cap on the length; --time makes it look longer"
            }
            _ if in_quarters && self.cost_and_missing_face().0 != Cost::QuarterTurn => {
                "--metric qtm finds the fewest quarter turns, so it goes only with --cost qtm"
            }
            (Self::SixFaces(Cost::HalfTurn), _) => return plain(Metric::HalfTurn),
            (Self::SixFaces(Cost::QuarterTurn), Method::Optimal | Method::Korf) => {
                return plain(Metric::QuarterTurn);
            }
            (_, Method::Korf | Method::Sat) => {
                "that method cannot count in this cost, or with five faces"
            }
            _ if options.all => "--all needs six faces, and --cost htm or qtm",
            _ if options.table_size.is_some() => {
                "--table-size needs --optimal, six faces, and --cost htm or qtm"
            }
            _ => return Ok(None),
        };
        Err(Error::usage(refusal))
    }
}

impl Solver {
    /// Solves for a machine, and replays the answer.
    pub(super) fn solve_for(
        &self,
        machine: &Machine,
        cube: &Cube,
        options: &Options,
        control: &Control,
    ) -> Result<Solution> {
        let (cost, without) = machine.cost_and_missing_face();
        let solved = match machine.plain_options(options)? {
            Some(plain) => self.solve_with(cube, &plain, control),
            None => {
                let _busy = self.runtime.occupy();
                let (problem, cache) =
                    (options.target.inverse() * *cube, self.caches.machines.of(cost, without));
                let outcome =
                    search::run(&problem, machine, options, cache, &self.runtime, control)?;
                outcome.checked(cube, options, |moves| cost.of(moves), control)
            }
        };
        let mut solution = solved.map_err(|error| match (error.kind(), without) {
            // These errors speak of moves, so they must say which are meant.
            (ErrorKind::NoSolution | ErrorKind::Timeout, None) => error.at(&format!("in {cost}")),
            (ErrorKind::NoSolution | ErrorKind::Timeout, Some(face)) => {
                error.at(&format!("in {cost}, without {face}"))
            }
            _ => error,
        })?;
        if solution.moves.iter().any(|turn| Some(turn.face()) == without) {
            return Err(Error::failed_check(&solution.moves));
        }
        solution.cost = Some(cost.of(&solution.moves) as f64);
        if let Machine::Robot(robot) = machine {
            solution.actions = robot.actions(&solution.moves)?;
            // Times such as 0.1 have no exact sum.
            let time = solution.actions.iter().fold(0.0, |time, action| time + action.time);
            solution.cost = Some(format!("{time:.11e}").parse().unwrap_or(time));
            (solution.optimal, solution.lower_bound) = (solution.actions.is_empty(), 0);
        }
        Ok(solution)
    }

    /// Gets the tables for so many cubes, or the best that fit. If another solver is to do the work, it returns
    /// the options for that one instead.
    pub(super) fn prepare_machine<'a>(
        &self,
        cubes: Option<u64>,
        options: &'a Options,
        control: &Control,
    ) -> Result<Option<Cow<'a, Options>>> {
        let Some(machine) = &options.machine else { return Ok(Some(Cow::Borrowed(options))) };
        if let Some(plain) = machine.plain_options(options)? {
            return Ok(Some(Cow::Owned(plain)));
        }
        let each = options.time.map_or(SECONDS_A_CUBE, |time| time.as_secs_f64());
        let demand = Demand {
            seconds: cubes.map_or(f64::MAX, |cubes| cubes as f64 * each),
            ..Demand::default()
        };
        let (cost, without) = machine.cost_and_missing_face();
        self.caches.machines.of(cost, without).get(demand, &self.runtime, control).map(|_| None)
    }
}
