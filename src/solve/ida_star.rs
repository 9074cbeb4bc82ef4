//! IDA*: the loop that proves a solution shortest.
//!
//! It keeps a lower bound, and searches for solutions of just that length. A search that ends with none
//! raises the bound, so the first solution that meets the bound is a shortest one. That rests on one
//! fact: an iteration that is not stopped misses no solution of its length. `docs/optimal.md` says why.
//!
//! The last iteration costs more than all the others together. So the two-phase solver first looks for a
//! solution, and if that is as short as the lower bound, the iteration at that length is not needed.

use std::time::Duration;

use super::caches::Caches;
use super::korf::databases::Databases;
use super::optimal::{self, Admitted, Cuts, Demand};
use super::solution::Outcome;
use super::two_phase::{self, Effort, Goal};
use super::{Method, Options, korf};
use crate::control::{Control, Event};
use crate::cube::{Cube, GODS_NUMBER, Metric};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::clock::{self, Instant};
use crate::runtime::Runtime;
use crate::search::{Iteration, Limits};

/// The nodes that the two-phase solver makes for a first solution. They prove a short one shortest.
const FIRST_EFFORT: u64 = 100_000;
/// Before each depth it gets this share of the depth's work, and often finds a solution that spares it.
const SHARE_OF_DEPTH: f64 = 0.005;

/// With a time limit, it gets this share of the time before a depth that may not end.
const SHARE_OF_TIME: f64 = 0.25;
/// More nodes than a plain two-phase solve makes before it gives up on twenty moves.
const PLAIN_EFFORT: u64 = 1 << 30;
/// About how many times longer a depth takes than the one before it.
const GROWTH: u32 = 14;
/// Korf's solver is for comparing counts, so it tells those of its long depths.
const NODES_WORTH_A_NOTE: u64 = 10_000_000;

pub struct IdaStar<'a> {
    caches: &'a Caches,
    runtime: &'a Runtime,
    cube: &'a Cube,
    options: &'a Options,
    control: &'a Control,
    deadline: Option<Instant>,
    outcome: Outcome,
    /// The time that is set aside for the two-phase solver, until it has had it.
    reserve: Option<Duration>,
    /// How long the last depth took.
    last_depth: Duration,
    admitted: Admitted,
}

impl<'a> IdaStar<'a> {
    pub fn new(
        cube: &'a Cube,
        options: &'a Options,
        caches: &'a Caches,
        runtime: &'a Runtime,
        control: &'a Control,
    ) -> Self {
        let deadline = clock::deadline(options.time);
        let outcome = Outcome { complete: true, ..Outcome::default() };
        let reserve = options.time.map(|time| time.mul_f64(SHARE_OF_TIME));
        Self {
            caches,
            runtime,
            cube,
            options,
            control,
            deadline,
            outcome,
            reserve,
            last_depth: Duration::ZERO,
            admitted: Admitted::default(),
        }
    }

    // A WebAssembly host compiles a function at its first call, which a plain solve should not wait for.
    #[inline(never)]
    pub fn run(mut self) -> Result<Outcome> {
        let all = self.options.all;
        let max_length = self.options.max_length.unwrap_or(usize::MAX);
        // Korf's solver is the reference, so it takes no bound from another search on trust.
        let is_korf = self.options.method == Method::Korf;
        let in_half_turns = self.run_two_phase(self.assisting(usize::MAX, FIRST_EFFORT))?;
        let proved = match self.options.metric {
            // No solution has fewer quarter turns than it has moves.
            Metric::HalfTurn | Metric::QuarterTurn => in_half_turns,
        };
        self.outcome.lower_bound =
            if is_korf { 0 } else { proved }.max(usize::from(*self.cube != Cube::SOLVED));
        self.skip_impossible_lengths();
        // If the time runs out, the answer must be no worse than a plain solve's.
        if self.deadline.is_some() && self.two_phase_can_help() && self.length() > Some(GODS_NUMBER)
        {
            let goal = Goal { improve: false, ..self.assisting(GODS_NUMBER, PLAIN_EFFORT) };
            unless_stopped(self.run_two_phase(goal))?;
        }
        loop {
            let depth = self.outcome.lower_bound;
            // A solution that meets the lower bound is a shortest one, so its depth need not be run.
            let is_met =
                |this: &Self| this.length() == Some(depth) && (depth == 0 || !all && !is_korf);
            if depth > max_length || is_met(&self) {
                break;
            }
            if self.is_out_of_time() || !self.try_depth(depth, is_met)? {
                self.outcome.complete = false;
                break;
            }
            if self.length() == Some(depth) {
                break;
            }
            self.outcome.lower_bound += 1;
            self.skip_impossible_lengths();
        }
        if self.length().is_some_and(|length| length > max_length) {
            self.outcome.solutions.clear();
        }
        Ok(self.outcome)
    }

    fn skip_impossible_lengths(&mut self) {
        while !self.options.metric.parity_allows(self.cube, self.outcome.lower_bound) {
            self.outcome.lower_bound += 1;
        }
    }

    /// Searches one depth, and tells whether that did all that was wanted of it.
    fn try_depth(&mut self, depth: usize, is_met: impl Fn(&Self) -> bool) -> Result<bool> {
        let Self { caches, runtime, cube, options, control, deadline, .. } = *self;
        let Options { metric, all, .. } = *options;
        let (shared, limits) = (!options.repeatable, Limits::new(control, deadline));
        let iteration =
            Iteration { all, shared, limits, ..Iteration::new(depth, runtime, control) };
        let waiting = &control.waiting_until(deadline);
        let start;
        if options.method == Method::Korf {
            let Some(databases) = unless_stopped(caches.korf.get((), runtime, waiting))? else {
                return Ok(false);
            };
            (self.outcome.table_bytes, start) = (databases.len() as u64, Instant::now());
            korf::search(cube, metric, &Databases(&databases), &iteration);
            let nodes = iteration.limits.nodes();
            if nodes >= NODES_WORTH_A_NOTE {
                let end = if iteration.is_stopped() { "stopped" } else { "ended" };
                control.note(format!("depth {depth} {end} after {nodes} nodes"));
            }
        } else {
            let patience = self.time_left().map(|left| left / 2);
            let demand = Demand { metric, depth, all, pinned: options.table_size, patience };
            let Some(tables) = unless_stopped(caches.optimal.get(demand, runtime, waiting))? else {
                return Ok(false);
            };
            self.outcome.table_bytes = tables.pruning.bytes.len() as u64;
            let left = self.time_left();
            let effort = (tables.pruning.size.lookups(depth) * SHARE_OF_DEPTH) as u64;
            let is_due = |reserve: &mut Duration| {
                left.is_some_and(|left| left < self.last_depth * GROWTH + *reserve)
            };
            let reserve = self.reserve.take_if(is_due);
            if self.two_phase_can_help() && !all && (reserve.is_some() || effort > 2 * FIRST_EFFORT)
            {
                // One longer is worth having too: it spares the next depth, which is far larger.
                let max_length = self.length().map_or(depth, |length| depth.max(length - 1));
                let goal = match reserve {
                    Some(reserve) => Goal {
                        time: left.min(Some(reserve)),
                        ..self.assisting(max_length, u64::MAX)
                    },
                    None => self.assisting(max_length, effort),
                };
                unless_stopped(self.run_two_phase(goal))?;
                if is_met(self) {
                    return Ok(true);
                }
            }
            start = Instant::now();
            optimal::search(cube, &tables, Cuts::ALL, &iteration, &mut self.admitted);
        }
        let (limits, solutions) = (&iteration.limits, iteration.solutions());
        self.last_depth = start.elapsed();
        self.outcome.add_work(limits.nodes(), limits.lookups(), self.last_depth);
        if solutions.is_empty() && !iteration.is_stopped() && self.length() == Some(depth) {
            let message =
                format!("the search missed a known solution of {depth} moves; please report this");
            return Err(Error::new(ErrorKind::Internal, message));
        }
        let is_enough = !iteration.is_stopped() || !all && !solutions.is_empty();
        if let Some(first) = solutions.first() {
            if self.length() != Some(depth) {
                control.report(Event::Improved(first));
            }
            self.outcome.solutions = solutions;
        }
        Ok(is_enough)
    }

    fn two_phase_can_help(&self) -> bool {
        match self.options.metric {
            Metric::HalfTurn => true,
            // It counts a half turn as one move, so its solutions are seldom shortest here.
            Metric::QuarterTurn => false,
        }
    }

    /// A two-phase search of so many nodes, for ever shorter solutions of at most `max_length` moves.
    fn assisting(&self, max_length: usize, effort: u64) -> Goal {
        Goal {
            max_length,
            improve: max_length > self.outcome.lower_bound,
            time: self.time_left(),
            persist: self.outcome.solutions.is_empty(),
            effort: Effort::Assisting(effort),
            ..Goal::from(self.options)
        }
    }

    /// Lets the two-phase solver improve on the best solution, and returns the bound that it proves.
    fn run_two_phase(&mut self, goal: Goal) -> Result<usize> {
        let found =
            two_phase::run(self.cube, goal, &self.caches.two_phase, self.runtime, self.control)?;
        self.outcome.add_work(found.nodes, found.lookups, found.time);
        self.outcome.table_bytes = self.outcome.table_bytes.max(found.table_bytes);
        if !found.solutions.is_empty() {
            self.outcome.solutions = found.solutions;
        }
        Ok(found.lower_bound)
    }

    /// The length of the best solution so far.
    fn length(&self) -> Option<usize> {
        self.outcome.solutions.first().map(|moves| self.options.metric.length(moves))
    }

    fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    fn is_out_of_time(&self) -> bool {
        self.control.is_cancelled() || self.time_left().is_some_and(|left| left.is_zero())
    }
}

/// Being stopped while getting a table is no failure: there is a solution to give.
fn unless_stopped<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(stop) if matches!(stop.kind(), ErrorKind::Cancelled | ErrorKind::Timeout) => Ok(None),
        result => result.map(Some),
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::pruning::{Declaration, OneSize, TableCache};
    use crate::runtime::Resources;

    #[test]
    fn a_search_that_misses_a_known_solution_is_an_internal_error() {
        let mut too_far = crate::platform::Buffer::zeroed(
            korf::databases::PatternDatabases.spec().bytes as usize,
        )
        .unwrap();
        too_far.fill(0xff);
        let korf = TableCache::holding(OneSize::default(), (), Arc::new(too_far), ());
        let (caches, runtime) =
            (Caches { korf, ..Caches::default() }, Runtime::new(Resources::default()).unwrap());
        let options = Options { method: Method::Korf, all: true, ..Options::default() };
        let outcome =
            IdaStar::new(&"R U F".parse().unwrap(), &options, &caches, &runtime, &Control::new())
                .run();
        assert_eq!(outcome.err().map(|error| error.kind()), Some(ErrorKind::Internal));
    }
}
