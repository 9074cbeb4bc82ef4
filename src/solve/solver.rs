//! The solver that callers hold: it picks a method, and checks every answer.

use std::fmt;
use std::time::Duration;

use super::outcome::Outcome;
use super::shortest::Deepening;
use super::two_phase::tables::{Demand, Ladder};
use super::two_phase::{self, Effort, Goal};
use super::{Method, Options, korf, optimal};
use crate::control::Control;
use crate::cube::{Cube, Metric, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::table::{Machine, Resources};

pub(crate) const GODS_NUMBER: usize = 20;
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
    pub(crate) machine: Machine,
    pub(crate) two_phase: Ladder,
    pub(super) optimal: optimal::tables::Ladder,
    pub(super) korf: korf::databases::Shelf,
}

/// A solution that has been replayed on its cube, and what it cost.
#[derive(Clone, Debug)]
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
    /// The time of the search, without loading or building tables.
    pub time: Duration,
    /// The size of the tables that the search ended with.
    pub table_bytes: u64,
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
        }
    }
}

impl Solver {
    /// A solver that may use the whole machine. It fails if `SUPERFLIP_SIMD` names a code path
    /// that this CPU lacks.
    pub fn new() -> Result<Self> {
        Self::with(Resources::default())
    }

    /// A solver that keeps within `resources`.
    pub fn with(resources: Resources) -> Result<Self> {
        Ok(Self {
            machine: Machine::new(resources)?,
            two_phase: Default::default(),
            optimal: Default::default(),
            korf: Default::default(),
        })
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
        // How hard a cube is for the other methods shows only as it is searched.
        if options.method != Method::TwoPhase {
            return Ok(());
        }
        // The mean time for a random cube with the best small tables. Below 18 most have no
        // solution, and a job that asks for one is likely to be of easier cubes.
        let searching = match options.max_length {
            Some(19) => 0.03,
            Some(18) => 3.0,
            _ => 5e-4,
        };
        let seconds = cubes as f64 * options.time.map_or(searching, |time| time.as_secs_f64());
        let demand = Demand { seconds, eager: true, ..Demand::default() };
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
        let outcome = match options.method {
            Method::TwoPhase => self.two_phase(&problem, options, control)?,
            #[cfg(feature = "sat")]
            Method::Sat => super::sat::run(&problem, options, &self.machine, control)?,
            #[cfg(not(feature = "sat"))]
            Method::Sat => {
                return Err(Error::new(ErrorKind::Usage, "this build lacks the feature `sat`"));
            }
            _ => Deepening::new(self, &problem, options, control).run()?,
        };
        let Outcome { solutions, lower_bound, complete, nodes, lookups, time, table_bytes } =
            outcome;
        let is_wrong = |moves: &&Sequence| {
            cube.after(moves) != options.target || options.metric.length(moves) < lower_bound
        };
        if let Some(moves) = solutions.iter().find(is_wrong) {
            return Err(Error::failed_check(moves));
        }
        let mut solutions = solutions.into_iter();
        let Some(moves) = solutions.next() else {
            control.check()?;
            return Err(unsolved(options.max_length.unwrap_or(GODS_NUMBER), lower_bound));
        };
        let optimal = options.metric.length(&moves) == lower_bound;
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
        })
    }

    /// What the default effort of the two-phase solver finds, on the calling thread alone.
    pub(crate) fn solve_briefly(
        &self,
        cube: &Cube,
        max_length: usize,
        control: &Control,
    ) -> Result<Option<Sequence>> {
        let (effort, goal) = (Effort::Candidates(DEFAULT_EFFORT), Goal::from(&Options::default()));
        let goal = Goal { max_length, effort, shared: false, ..goal };
        let mut outcome = two_phase::run(cube, goal, &self.two_phase, &self.machine, control)?;
        control.check().map(|()| outcome.solutions.pop())
    }

    fn two_phase(&self, cube: &Cube, options: &Options, control: &Control) -> Result<Outcome> {
        if options.all || options.metric != Metric::HalfTurn {
            let message =
                "all shortest solutions, and quarter turns, need the optimal or Korf's method";
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let run = |goal| two_phase::run(cube, goal, &self.two_phase, &self.machine, control);
        let goal = Goal::from(options);
        match (options.max_length, options.time) {
            (Some(_), None) => return run(goal),
            (cap, Some(_)) => return run(Goal { improve: true, persist: cap.is_none(), ..goal }),
            (None, None) => {}
        }
        let first = run(Goal {
            max_length: GODS_NUMBER,
            effort: Effort::Candidates(DEFAULT_EFFORT),
            ..goal
        })?;
        if !first.solutions.is_empty() || control.is_cancelled() {
            return Ok(first);
        }
        // Twenty moves are out of reach: take the best that a tenth as much work finds.
        let effort = Effort::Candidates(DEFAULT_EFFORT.map(|effort| effort / 10));
        let mut second = run(Goal { improve: true, persist: true, effort, ..goal })?;
        second.add_work(first.nodes, first.lookups, first.time);
        second.complete = second.solutions.first().is_some_and(|moves| moves.len() <= GODS_NUMBER);
        Ok(second)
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
