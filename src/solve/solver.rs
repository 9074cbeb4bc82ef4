//! The solver that callers hold: it picks a method, and checks every answer.

use std::fmt;
use std::ops::RangeInclusive;

use super::caches::Caches;
use super::ida_star::IdaStar;
use super::solution::Outcome;
use super::two_phase::{self, Demand, Effort, Goal, loose};
use super::{Method, Options, ShortCubeSolver, Solution, optimal};
use crate::control::{Control, Event};
use crate::cube::{Cube, GODS_NUMBER, Metric, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::runtime::{Resources, Runtime};

/// So many cubes are searched together. Fewer are quicker one by one, and more would not stay in the cache.
const GROUP: RangeInclusive<usize> = 8..=512;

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
    pub(crate) runtime: Runtime,
    pub(crate) caches: Caches,
}

impl Solver {
    /// A solver that may use the whole machine. It fails if `SUPERFLIP_SIMD` names a code path
    /// that this CPU lacks.
    pub fn new() -> Result<Self> {
        Self::with(Resources::default())
    }

    /// A solver that keeps within `resources`.
    pub fn with(resources: Resources) -> Result<Self> {
        Ok(Self { runtime: Runtime::new(resources)?, caches: Caches::default() })
    }

    /// The number of threads that it may use.
    pub fn threads(&self) -> usize {
        self.runtime.threads
    }

    /// The code path in use, as `SUPERFLIP_SIMD` names it.
    pub fn simd(&self) -> &'static str {
        self.runtime.simd.name()
    }

    /// Gets the tables ready for about so many cubes: it loads stored ones, and builds those that
    /// the job repays. Solving works without it, but then pauses when it moves up to larger tables.
    pub fn prepare(&self, cubes: u64, options: &Options, control: &Control) -> Result<()> {
        #[cfg(feature = "machines")]
        let Some(options) = &self.prepare_machine(Some(cubes), options, control)? else {
            return Ok(());
        };
        // How hard a cube is for the other methods shows only as it is searched.
        if options.method != Method::TwoPhase {
            return Ok(());
        }
        // The mean time for a random cube with the best small tables. Below 18 most have no
        // solution, and a job that asks for one is likely to be of easier cubes.
        let searching = match options.max_length {
            Some(19) => 0.012,
            Some(18) => 1.2,
            _ => 2.5e-4,
        };
        let seconds = cubes as f64 * options.time.map_or(searching, |time| time.as_secs_f64());
        let demand = Demand { seconds, eager: true, ..Demand::default() };
        self.caches.two_phase.get(demand, &self.runtime, control).map(drop)
    }

    /// Gets the best tables that fit in memory, so that no later solve with these options pauses for one.
    /// [`Method::Optimal`] needs a [`table_size`](Options::table_size) to say which is meant.
    pub fn preload(&self, options: &Options, control: &Control) -> Result<()> {
        #[cfg(feature = "machines")]
        let Some(options) = &self.prepare_machine(None, options, control)? else { return Ok(()) };
        let Self { runtime, caches } = self;
        match (options.method, options.table_size) {
            (Method::TwoPhase, _) => {}
            (Method::Optimal, None) => {
                return Err(Error::usage(
                    "to preload an optimal table, give its size with --table-size",
                ));
            }
            (Method::Optimal, pinned) => {
                let demand = optimal::Demand {
                    metric: options.metric,
                    depth: 0,
                    all: false,
                    pinned,
                    patience: None,
                };
                caches.optimal.get(demand, runtime, control)?;
            }
            (Method::Korf, _) => drop(caches.korf.get((), runtime, control)?),
            (Method::Sat, _) => return Err(Error::usage("SAT has no tables to preload")),
        }
        // The other methods get their first solution from the small two-phase tables.
        let small_only = options.method != Method::TwoPhase;
        let demand = Demand { seconds: f64::MAX, eager: true, small_only, ..Demand::default() };
        caches.two_phase.get(demand, runtime, control).map(drop)
    }

    /// Set if the fastest code path gave a wrong result in its check, so that a slower one is used.
    pub fn simd_note(&self) -> Option<&str> {
        self.runtime.simd_note.as_deref()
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
        #[cfg(feature = "machines")]
        if let Some(machine) = &options.machine {
            return self.solve_for(machine, cube, options, control);
        }
        let _busy = self.runtime.occupy();
        let problem = options.target.inverse() * *cube;
        let outcome = match options.method {
            Method::TwoPhase => self.two_phase(&problem, options, control)?,
            #[cfg(feature = "sat")]
            Method::Sat => super::sat::run(&problem, options, &self.runtime, control)?,
            #[cfg(not(feature = "sat"))]
            Method::Sat => {
                return Err(Error::new(ErrorKind::Usage, "this build lacks the feature `sat`"));
            }
            Method::Optimal | Method::Korf => {
                IdaStar::new(&problem, options, &self.caches, &self.runtime, control).run()?
            }
        };
        outcome.checked(cube, options, |moves| options.metric.length(moves), control)
    }

    /// How many cubes are best given to [`solve_group`](Self::solve_group) at a time, with the tables now in memory.
    pub(crate) fn group_size(&self, options: &Options, control: &Control) -> Result<usize> {
        let is_together = options.loose_bound().is_some()
            && self.caches.two_phase.size(control)?.is_some_and(|size| size.is_large());
        Ok(if is_together { *GROUP.end() } else { 1 })
    }

    /// What [`solve_with`](Self::solve_with) gives for each cube. Under a loose bound they are searched together,
    /// which takes milliseconds and is not cancelled.
    pub(crate) fn solve_group(
        &self,
        cubes: &[Cube],
        options: &Options,
        control: &Control,
    ) -> Vec<Result<Solution>> {
        let alone = |cube| self.solve_with(cube, options, control);
        let Some(bound) = options.loose_bound().filter(|_| GROUP.contains(&cubes.len())) else {
            return cubes.iter().map(alone).collect();
        };
        let (busy, undoing) = (self.runtime.occupy(), options.target.inverse());
        let problems = Vec::from_iter(cubes.iter().map(|&cube| undoing * cube));
        let outcomes = loose::run(&problems, bound, &self.caches.two_phase, &self.runtime, control);
        drop(busy);
        let finished = |(cube, outcome): (_, Outcome)| {
            if outcome.solutions.is_empty() {
                let (solution, Outcome { nodes, lookups, time, .. }) = (alone(cube)?, outcome);
                let (nodes, lookups) = (solution.nodes + nodes, solution.lookups + lookups);
                return Ok(Solution { nodes, lookups, time: solution.time + time, ..solution });
            }
            let solution = outcome.checked(cube, options, <[_]>::len, control)?;
            control.report(Event::Improved(&solution.moves));
            Ok(solution)
        };
        cubes.iter().zip(outcomes).map(finished).collect()
    }

    /// What the two-phase solver finds with this effort, on the calling thread alone.
    pub(crate) fn solve_alone(
        &self,
        cube: &Cube,
        max_length: usize,
        effort: Effort,
        control: &Control,
    ) -> Result<Option<Sequence>> {
        let goal = Goal { max_length, effort, shared: false, ..Goal::from(&Options::default()) };
        let mut outcome =
            two_phase::run(cube, goal, &self.caches.two_phase, &self.runtime, control)?;
        control.check().map(|()| outcome.solutions.pop())
    }

    /// A solver for many short cubes, with an optimal table of at most so many `mebibytes`.
    pub(crate) fn for_short_cubes(
        &self,
        metric: Metric,
        mebibytes: usize,
        control: &Control,
    ) -> Result<ShortCubeSolver<'_>> {
        ShortCubeSolver::new(&self.caches.optimal, &self.runtime, metric, mebibytes, control)
    }

    fn two_phase(&self, cube: &Cube, options: &Options, control: &Control) -> Result<Outcome> {
        if options.needs_shortest() {
            let message =
                "all shortest solutions, and quarter turns, need the optimal or Korf's method";
            return Err(Error::new(ErrorKind::Usage, message));
        }
        let run = |goal| two_phase::run(cube, goal, &self.caches.two_phase, &self.runtime, control);
        let goal = Goal::from(options);
        match (options.max_length, options.time) {
            (Some(_), None) => return run(goal),
            (cap, Some(_)) => return run(Goal { improve: true, persist: cap.is_none(), ..goal }),
            (None, None) => {}
        }
        let first = run(Goal { max_length: GODS_NUMBER, effort: Effort::DEFAULT, ..goal })?;
        if !first.solutions.is_empty() || control.is_cancelled() {
            return Ok(first);
        }
        // Twenty moves are out of reach: take the best that a tenth as much work finds.
        let effort = Effort::Candidates(Effort::CANDIDATES.map(|effort| effort / 10));
        let mut second = run(Goal { improve: true, persist: true, effort, ..goal })?;
        second.add_work(first.nodes, first.lookups, first.time);
        second.complete = second.solutions.first().is_some_and(|moves| moves.len() <= GODS_NUMBER);
        Ok(second)
    }
}

impl fmt::Debug for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver").field("threads", &self.threads()).finish_non_exhaustive()
    }
}
