//! The solver that callers hold: it picks a method, and checks every answer.

use std::fmt;
use std::time::Duration;

use super::Options;
use super::two_phase::tables::{Demand, Ladder};
use super::two_phase::{self, Goal, Outcome};
use crate::control::Control;
use crate::cube::{Cube, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::table::{Machine, Resources};

pub(super) const GODS_NUMBER: usize = 20;
/// The positions of H that the default search tries for 20 moves: about a second's worth.
const DEFAULT_EFFORT: [u64; 2] = [4_000_000, 30_000_000];

/// Solves cubes. Make one and share it between threads: it holds the tables, which it builds or
/// loads as the work grows enough to repay them.
///
/// ```
/// use superflip::{Cube, Solver};
///
/// let cube: Cube = "R U' F2 D L'".parse()?;
/// let solution = Solver::new()?.solve(&cube)?;
/// assert_eq!(solution.moves.to_string(), "L D' F2 U R'");
/// assert!(solution.optimal);
/// # Ok::<(), superflip::Error>(())
/// ```
pub struct Solver {
    pub(super) machine: Machine,
    pub(super) two_phase: Ladder,
}

/// A solution that has been replayed on its cube, and what it cost.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The moves.
    pub moves: Sequence,
    /// Whether it is proved that no solution is shorter.
    pub optimal: bool,
    /// It is proved that no solution is shorter than this.
    pub lower_bound: usize,
    /// The positions that the search made.
    pub nodes: u64,
    /// The time of the search, without loading or building tables.
    pub time: Duration,
    /// The size of the tables that the search ended with.
    pub table_bytes: u64,
}

impl Solver {
    /// A solver that may use the whole machine. It fails if `SUPERFLIP_SIMD` names a code path
    /// that this CPU lacks.
    pub fn new() -> Result<Self> {
        Self::with(Resources::default())
    }

    /// A solver that keeps within `resources`.
    pub fn with(resources: Resources) -> Result<Self> {
        Ok(Self { machine: Machine::new(resources)?, two_phase: Ladder::default() })
    }

    /// The number of threads that it may use.
    pub fn threads(&self) -> usize {
        self.machine.threads
    }

    /// The code path in use, as `SUPERFLIP_SIMD` names it.
    pub fn simd(&self) -> &'static str {
        self.machine.simd.name()
    }

    /// Gets the tables ready for about so many cubes: it loads stored ones, and builds those that
    /// the job repays. Solving works without it, but then pauses when it moves up to larger tables.
    pub fn prepare(&self, cubes: u64, options: &Options, control: &Control) -> Result<()> {
        // The mean time for a random cube with the best small tables. Below 18 most have no
        // solution, and a job that asks for one is likely to be of easier cubes.
        let searching = match options.max_length {
            Some(19) => 0.03,
            Some(18) => 3.0,
            _ => 5e-4,
        };
        let seconds = cubes as f64 * options.time.map_or(searching, |time| time.as_secs_f64());
        let demand = Demand { seconds, eager: true, hurried: false };
        self.two_phase.tables(demand, &self.machine, control).map(drop)
    }

    /// Solves with the default [`Options`].
    pub fn solve(&self, cube: &Cube) -> Result<Solution> {
        self.solve_with(cube, &Options::default(), &Control::new())
    }

    /// Solves as `options` say. If `control` is cancelled, it returns the best solution found so
    /// far, or an error of kind [`Cancelled`](ErrorKind::Cancelled) if there is none.
    pub fn solve_with(
        &self,
        cube: &Cube,
        options: &Options,
        control: &Control,
    ) -> Result<Solution> {
        control.check()?;
        let _busy = self.machine.occupy();
        let problem = options.target.inverse() * *cube;
        let Outcome { best, lower_bound, nodes, time, table_bytes } =
            self.two_phase(&problem, options, control)?;
        let Some(moves) = best else {
            control.check()?;
            return Err(unsolved(options.max_length.unwrap_or(GODS_NUMBER), lower_bound));
        };
        if cube.after(&moves) != options.target || moves.len() < lower_bound {
            let message = format!("the solution {moves:?} failed its check; please report this");
            return Err(Error::new(ErrorKind::Internal, message));
        }
        Ok(Solution {
            optimal: moves.len() == lower_bound,
            moves,
            lower_bound,
            nodes,
            time,
            table_bytes,
        })
    }

    fn two_phase(&self, cube: &Cube, options: &Options, control: &Control) -> Result<Outcome> {
        let (is_capped, is_timed) = (options.max_length.is_some(), options.time.is_some());
        let goal = Goal {
            max_length: options.max_length.unwrap_or(if is_timed {
                usize::MAX
            } else {
                GODS_NUMBER
            }),
            improve: is_timed,
            time: options.time,
            persist: is_timed && !is_capped,
            effort: if is_capped || is_timed { [u64::MAX; 2] } else { DEFAULT_EFFORT },
            views: options.axes as usize,
            pre_moves: options.pre_moves,
            shared: !options.repeatable,
        };
        let run = |goal| two_phase::run(cube, goal, &self.two_phase, &self.machine, control);
        let first = run(goal)?;
        if first.best.is_some() || is_capped || control.is_cancelled() {
            return Ok(first);
        }
        // Twenty moves are out of reach: take the best that a tenth as much work finds.
        let effort = DEFAULT_EFFORT.map(|effort| effort / 10);
        let second =
            run(Goal { max_length: usize::MAX, improve: true, persist: true, effort, ..goal })?;
        Ok(Outcome { nodes: first.nodes + second.nodes, time: first.time + second.time, ..second })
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

impl fmt::Debug for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver").field("threads", &self.threads()).finish_non_exhaustive()
    }
}
