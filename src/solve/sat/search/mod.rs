//! Which formulas are solved, in what order, and what their answers prove.
//!
//! A formula in one phase allows every solution, so refuting it is a proof, but it is slow beyond a
//! dozen moves or so. Two phases find long solutions far sooner, but prove nothing when they fail.
//!
//! So the search first tries each length up to [`NEAR`] in one phase, which gives a near cube a
//! shortest solution. Then it tries two phases, unless a shortest solution is wanted or the length is
//! small. If they fail, it goes on in one phase. Only a refutation in one phase raises the lower bound.
//!
//! | file | job |
//! | --- | --- |
//! | `engine.rs` | one CaDiCaL, loaded with a formula |
//! | `runner.rs` | runs tasks on all cores until one succeeds |
//! | `split.rs` | solves one formula, by splitting it into such tasks |
//! | `relay.rs` | the default for two phases: a solver for each, in place of one formula for both |

mod engine;
mod relay;
mod runner;
mod split;

use super::formula::refuted;
use super::pieces::RADII;
use super::{Encoding, Formula, Refinement, SatOptions};
use crate::control::Control;
use crate::control::Event;
use crate::cube::{Cube, GODS_NUMBER, Metric, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::platform::clock::Instant;
use crate::runtime::Runtime;
use crate::solve::solution::Outcome;
use crate::solve::view::View;
use crate::solve::{Axes, Options};
use relay::Relay;

pub(super) use engine::Engine;
pub(super) use runner::TaskRunner;

/// Up to this length, a search in one phase costs next to nothing, and gives a shortest solution.
const NEAR: usize = 6;
/// Up to this length, one phase is quicker than two.
const ONE_PHASE: usize = 11;
/// Below this length, making three formulas takes longer than solving one.
const WORTH_THREE_CASES: usize = 9;
/// The shortest phase one among the cases of `one_phase`. With a shorter one, a formula takes longer to
/// make than to solve.
const SHORTEST_PHASE_ONE: usize = 10;
/// A larger `max_length` is cut to this, since a longer formula is no easier to satisfy.
const LONGEST: usize = 30;
/// The memory that a thread's solvers may take: with no tables, with the usual ones, and with a table
/// of cosets whose radius is one more.
const THREAD_BYTES: [u64; 3] = [30 << 20, 200 << 20, 600 << 20];

pub fn run(
    cube: &Cube,
    options: &Options,
    runtime: &Runtime,
    control: &Control,
) -> Result<Outcome> {
    let sat = &options.sat;
    if options.needs_shortest() {
        let message = "the SAT method finds one solution, and counts a half turn as one move";
        return Err(Error::new(ErrorKind::Usage, message));
    } else if sat.shortest && sat.phase_one.is_some() {
        let message = "a search for a shortest solution has one phase, so it takes no phase one";
        return Err(Error::new(ErrorKind::Usage, message));
    }
    let start = Instant::now();
    let (bytes, room) = (THREAD_BYTES[usize::from(has_tables(sat))], runtime.room());
    runtime.check_room(bytes, "the SAT solver")?;
    let most_threads = if options.repeatable { 1 } else { runtime.threads as u64 };
    let threads = (room / bytes).clamp(1, most_threads);
    let most_radius = RADII[0] + usize::from(sat.shortest && threads * THREAD_BYTES[2] <= room);

    let runner = TaskRunner::new(runtime, threads as usize, control, options.time);
    let mut search =
        Search { cube, options, runner: &runner, most_radius, outcome: Outcome::default() };
    let stopped = search.run().err();
    let Search { mut outcome, .. } = search;
    outcome.complete = stopped.is_none() || !sat.shortest;
    outcome.add_work(runner.limits.nodes(), 0, start.elapsed());
    match stopped {
        Some(error) if !matches!(error.kind(), ErrorKind::Cancelled | ErrorKind::Timeout) => {
            Err(error)
        }
        _ => Ok(outcome),
    }
}

fn has_tables(sat: &SatOptions) -> bool {
    sat.encoding == Encoding::Pieces && sat.has(Refinement::Tables)
}

struct Search<'a> {
    cube: &'a Cube,
    options: &'a Options,
    runner: &'a TaskRunner<'a>,
    most_radius: usize,
    outcome: Outcome,
}

impl Search<'_> {
    fn run(&mut self) -> Result<()> {
        let Options { sat, time, max_length, .. } = self.options;
        let longest = LONGEST.max(sat.phase_one.unwrap_or(0));
        let mut most = max_length.unwrap_or(GODS_NUMBER).min(longest);
        let has_relay = sat.encoding == Encoding::Pieces && sat.has(Refinement::Relay);
        let Self { cube, options, runner, .. } = *self;
        let relay = |most| Relay::new(cube, options, runner)?.solve(most);
        if let Some(phase_one) = sat.phase_one {
            // The relay skips some solutions, so if it finds none, one formula for both phases must
            // decide.
            let is_long = most > ONE_PHASE && phase_one <= most;
            let moves = match if has_relay && is_long { relay(most)? } else { None } {
                None => self.two_phases(most, phase_one)?,
                found => found,
            };
            self.keep(moves.ok_or_else(|| refuted(most, Some(phase_one)))?);
            return Ok(());
        }
        if self.deepen(NEAR.min(most))? {
            return Ok(());
        }
        while !sat.shortest && most > ONE_PHASE {
            let moves = if has_relay {
                relay(most)?
            } else {
                // The length of phase one is an upper limit, so the first try covers all shorter ones.
                // Refuting a phase two of 11 moves takes longer than a try with 10, which has more solutions.
                let mut lengths = (most - 10).min(12)..most;
                lengths.find_map(|length| self.two_phases(most, length).transpose()).transpose()?
            };
            // Two phases prove nothing by failing, so the search then goes on in one phase.
            let Some(moves) = moves else { break };
            most = moves.len() - 1;
            self.keep(moves);
            if time.is_none() {
                return Ok(());
            }
        }
        self.deepen(most).map(drop)
    }

    /// Refutes one length after another, up to `most`. Tells whether one had a solution instead.
    fn deepen(&mut self, most: usize) -> Result<bool> {
        for length in self.outcome.lower_bound..=most {
            if let Some(moves) = self.one_phase(length)? {
                self.keep(moves);
                return Ok(true);
            }
            self.outcome.lower_bound = length + 1;
        }
        Ok(false)
    }

    /// A solution of at most `length` moves, of any kind. None proves that there is none.
    fn one_phase(&self, length: usize) -> Result<Option<Sequence>> {
        let sat = &self.options.sat;
        if !has_tables(sat) || !sat.has(Refinement::LastAxis) || length < WORTH_THREE_CASES {
            let formulas = [self.formula(self.cube, length, sat)?];
            return Ok(split::solve(&formulas, sat, self.runner)?.map(|(_, moves)| moves));
        }
        // The last move is on some axis, and with that axis as U and D it is a move of H. So three
        // cases, each with a phase one of `length - 1`, lose no solution, and in each the table of
        // cosets prunes a step sooner. Most solutions start or end with more moves of H than that.
        // Those cases have a shorter phase one and cost little, so they come first.
        let mut cases = Vec::new();
        for phase_one in SHORTEST_PHASE_ONE.min(length - 1)..length {
            let axes = if phase_one == length - 1 { Axes::Three } else { Axes::Six };
            cases.extend(
                View::unequal(axes as usize, self.cube).into_iter().map(|view| (phase_one, view)),
            );
        }
        let cost = |phase_one: usize| Metric::HalfTurn.branching().powi(phase_one as i32);
        let (total, mut done) = (cases.iter().map(|case| cost(case.0)).sum::<f64>(), 0.0);
        for (phase_one, view) in cases {
            let sat = &SatOptions { phase_one: Some(phase_one), ..sat.clone() };
            let formulas = [self.formula(&view.cube, length, sat)?];
            let share = cost(phase_one) / total;
            let runner = self.runner.part(length, done..done + share);
            if let Some((_, moves)) = split::solve(&formulas, sat, &runner)? {
                return Ok(Some(View::translate(view.number, moves.iter().copied())));
            }
            done += share;
        }
        Ok(None)
    }

    /// One formula for both phases, with each axis as U and D.
    fn two_phases(&self, length: usize, phase_one: usize) -> Result<Option<Sequence>> {
        let sat = &SatOptions { phase_one: Some(phase_one), ..self.options.sat.clone() };
        let views = View::unequal(self.options.axes.min(Axes::Three) as usize, self.cube);
        let formulas = views.iter().map(|view| self.formula(&view.cube, length, sat));
        let found = split::solve(&formulas.collect::<Result<Vec<_>>>()?, sat, self.runner)?;
        Ok(found.map(|(view, moves)| View::translate(views[view].number, moves.iter().copied())))
    }

    fn formula(&self, cube: &Cube, length: usize, sat: &SatOptions) -> Result<Formula> {
        // The larger table takes longer to make than a shorter search takes.
        let radius = if length > 10 { self.most_radius } else { RADII[0] };
        Formula::with_radius(cube, length, sat, radius, &|| self.runner.check())
    }

    fn keep(&mut self, moves: Sequence) {
        self.runner.limits.control.report(Event::Improved(&moves));
        self.outcome.solutions = vec![moves];
    }
}
