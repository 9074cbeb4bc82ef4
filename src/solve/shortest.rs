//! Iterative deepening: from a quick solution and a lower bound, to a proof that they meet.

use std::time::{Duration, Instant};

use super::iteration::{Iteration, State};
use super::optimal::tables::Need;
use super::optimal::{self, Cuts};
use super::outcome::Outcome;
use super::two_phase::{self, Effort, Goal};
use super::{Method, Options, Solver, korf};
use crate::control::{Control, Event};
use crate::cube::{Cube, Metric, is_odd};
use crate::error::{ErrorKind, Result};

/// The nodes that the two-phase solver makes for a first solution. They prove a short one shortest.
const FIRST_EFFORT: u64 = 100_000;
/// Before each depth it gets this share of the depth's work, and often finds a solution that spares it.
const SHARE_OF_DEPTH: f64 = 0.005;

pub struct Deepening<'a> {
    solver: &'a Solver,
    cube: &'a Cube,
    options: &'a Options,
    control: &'a Control,
    deadline: Option<Instant>,
    outcome: Outcome,
}

impl<'a> Deepening<'a> {
    pub fn new(
        solver: &'a Solver,
        cube: &'a Cube,
        options: &'a Options,
        control: &'a Control,
    ) -> Self {
        let deadline = options.time.and_then(|time| Instant::now().checked_add(time));
        let outcome = Outcome { complete: true, ..Outcome::default() };
        Self { solver, cube, options, control, deadline, outcome }
    }

    pub fn run(mut self) -> Result<Outcome> {
        let Options { metric, all, .. } = *self.options;
        let max_length = self.options.max_length.unwrap_or(usize::MAX);
        // Korf's solver is the reference, so it takes no bound from another search on trust.
        let is_plain = self.options.method == Method::Korf;
        let proved = self.quick_solution(usize::MAX, FIRST_EFFORT)?;
        // No solution has fewer quarter turns than it has moves.
        self.outcome.lower_bound =
            if is_plain { 0 } else { proved }.max(usize::from(*self.cube != Cube::SOLVED));
        // Each quarter turn changes the parity of the corners, so only every second length can do.
        let step = metric.half_turn();
        if step == 2 && (self.outcome.lower_bound % 2 == 1) != is_odd(&self.cube.corners[..8]) {
            self.outcome.lower_bound += 1;
        }
        loop {
            let depth = self.outcome.lower_bound;
            // A solution that meets the lower bound is a shortest one, so its depth need not be run.
            let is_met =
                |this: &Self| this.length() == Some(depth) && (depth == 0 || !all && !is_plain);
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
            self.outcome.lower_bound += step;
        }
        if self.length().is_some_and(|length| length > max_length) {
            self.outcome.solutions.clear();
        }
        Ok(self.outcome)
    }

    /// Searches one depth, and tells whether that did all that was wanted of it.
    fn try_depth(&mut self, depth: usize, is_met: impl Fn(&Self) -> bool) -> Result<bool> {
        let Self { solver, cube, options, control, deadline, .. } = *self;
        let Options { metric, all, .. } = *options;
        let (machine, shared, state) = (&solver.machine, !options.repeatable, State::default());
        let iteration = Iteration { depth, all, shared, deadline, machine, control, state };
        let waiting = &control.waiting_until(deadline);
        let start;
        if options.method == Method::Korf {
            let Some(databases) = unless_stopped(solver.korf.databases(machine, waiting))? else {
                return Ok(false);
            };
            (self.outcome.table_bytes, start) = (databases.bytes(), Instant::now());
            korf::search(cube, metric, &*databases, &iteration);
        } else {
            let patience = self.time_left().map(|left| left / 2);
            let need = Need { metric, depth, pinned: options.table_size, patience };
            let Some(table) = unless_stopped(solver.optimal.table(need, machine, waiting))? else {
                return Ok(false);
            };
            self.outcome.table_bytes = table.bytes.len() as u64;
            let effort = (table.size.lookups(depth) * SHARE_OF_DEPTH) as u64;
            if metric == Metric::HalfTurn && !all && effort > 2 * FIRST_EFFORT {
                // One longer is worth having too: it spares the next depth, which is far larger.
                let max_length = self.length().map_or(depth, |length| depth.max(length - 1));
                unless_stopped(self.quick_solution(max_length, effort))?;
                if is_met(self) {
                    return Ok(true);
                }
            }
            start = Instant::now();
            optimal::search(cube, &table, Cuts::ALL, &iteration);
        }
        let ([nodes, lookups], solutions) = (iteration.counts(), iteration.solutions());
        self.outcome.add_work(nodes, lookups, start.elapsed());
        let is_enough = !iteration.is_stopped() || !all && !solutions.is_empty();
        if let Some(first) = solutions.first() {
            if self.length() != Some(depth) {
                control.report(Event::Improved(first));
            }
            self.outcome.solutions = solutions;
        }
        Ok(is_enough)
    }

    /// Lets the two-phase solver improve on the best solution, and returns the bound that it proves.
    fn quick_solution(&mut self, max_length: usize, effort: u64) -> Result<usize> {
        let goal = Goal {
            max_length,
            improve: max_length > self.outcome.lower_bound,
            time: self.time_left(),
            persist: self.outcome.solutions.is_empty(),
            effort: Effort::Assisting(effort),
            ..Goal::from(self.options)
        };
        let found = two_phase::run(
            self.cube,
            goal,
            &self.solver.two_phase,
            &self.solver.machine,
            self.control,
        )?;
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
