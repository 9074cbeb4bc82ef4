//! Reaching each [`CosetGoal`]: which runs are made, and what they prove.
//!
//! A run that searches every path gives exact counts, but is far too slow at depth 20. So a bound is
//! proved by a partial run, whose leftovers are solved one by one. If it leaves too many, it is
//! repeated with a longer search. A coset's distance is found by proving ever lower bounds until one
//! is false.
//!
//! A partial run can never refute a bound, since a missing position may have a solution that was not
//! searched. Only a run that searched every path, or an exhaustive search on one position, does that.

use std::time::Duration;

use super::context::Context;
use super::layout::POSITIONS;
use super::leftovers::{self, Verdicts};
use super::page::Page;
use super::run::Run;
use super::strategy::{self, Strategy};
use super::{CosetGoal, CosetReport, Level};
use crate::control::{Control, Event};
use crate::cube::{Cube, GODS_NUMBER};
use crate::error::Result;
use crate::solve::Solver;

impl CosetReport {
    /// What the counts alone show.
    pub(super) fn of(levels: Vec<Level>) -> Self {
        let is_full = levels.iter().map(|level| level.count).sum::<u64>() == POSITIONS;
        let last = levels.last().filter(|_| is_full);
        let (bound, exact) = (last.map(|level| level.depth), last.is_some_and(|level| level.exact));
        let (leftovers, time, strategy) = (Vec::new(), Duration::ZERO, strategy::VERSION);
        Self { levels, bound, exact, leftovers, beyond: None, time, strategy }
    }

    /// Proves the bound or refutes it, given all the positions that are still in doubt.
    fn settle(
        &mut self,
        solver: &Solver,
        cubes: &[Cube],
        bound: usize,
        list: &mut List<'_, '_>,
        control: &Control,
    ) -> Result<()> {
        let most_beyond = if list.is_some() { usize::MAX } else { 1 };
        let Verdicts { within, beyond } =
            leftovers::decide(solver, cubes, (bound, most_beyond), control)?;
        self.leftovers.extend(within);
        self.beyond = beyond.first().copied();
        self.bound = self.bound.or(beyond.is_empty().then_some(bound));
        list.iter_mut().for_each(|list| beyond.iter().for_each(list));
        Ok(())
    }
}

impl Level {
    pub(crate) fn report(&self, control: &Control) {
        let Self { depth, count, exact } = *self;
        control.report(Event::Counted { depth, count, exact });
    }
}

/// An optional callback for each position that needs more moves than the bound.
type List<'a, 'f> = Option<&'a mut (dyn FnMut(&Cube) + 'f)>;

/// The work on one coset, which may take several runs.
pub struct Job<'a> {
    pub solver: &'a Solver,
    pub context: Context<'a>,
    pub memory: &'a mut [Page],
    /// How many depths have been reported. The caller gets one series of counts, however many runs
    /// there are.
    pub reported: usize,
}

/// Reports those of `levels` that are not yet `reported`.
fn announce(levels: &[Level], reported: &mut usize, control: &Control) {
    levels.iter().skip(*reported).for_each(|level| level.report(control));
    *reported = levels.len().max(*reported);
}

impl Job<'_> {
    pub fn count(&mut self) -> Result<CosetReport> {
        let Self { solver, context: Context { options, control, .. }, .. } = *self;
        // H is within 18 of its own moves, so passes alone fill a coset in 18 more depths. If the
        // search has reached nothing, they never do.
        let last = options.depth.or(options.search_depth.map(|most| most.min(GODS_NUMBER) + 18));
        let last = last.unwrap_or(usize::MAX);
        let mut run = self.run(last, None, |_| ())?;
        let mut levels = run.levels.clone();
        let mut left = run.missing_count();
        while levels.len() <= last && left > 0 {
            // Few positions are left. A prepass shows that most are within this depth, and the others are solved.
            solver.runtime.in_parallel(|| run.step(0, 1))?;
            let depth = levels.len();
            let classes = leftovers::classes(run.missing(), options.symmetry, control)?;
            let beyond = leftovers::count_beyond(solver, &classes, depth, control)?;
            levels.push(Level { depth, count: left - beyond, exact: true });
            levels[depth].report(control);
            left = beyond;
        }
        Ok(CosetReport::of(levels))
    }

    /// With a `list`, it finds every position that is beyond the bound, not only the first.
    pub fn prove(&mut self, bound: usize, mut list: List<'_, '_>) -> Result<CosetReport> {
        let Self { solver, context: Context { options, control, .. }, .. } = *self;
        // A distance is reported with its first run. Of the later ones only the verdicts are kept.
        let is_reported = options.goal != CosetGoal::Distance || bound >= GODS_NUMBER - 1;
        let mut strategy = Strategy { version: options.strategy, bound, retries: 0, is_reported };
        if options.depth.or(options.search_depth).is_none()
            && strategy::SLOW_BOUNDS.contains(&bound)
            && list.is_none()
            && let Some(report) = self.try_cheaply(bound)?
        {
            announce(&report.levels, &mut self.reported, control);
            return Ok(report);
        }
        loop {
            let run = self.run(bound, Some(strategy), |_| ())?;
            let (mut report, missing) = (CosetReport::of(run.levels.clone()), run.missing_count());
            let mut cubes = None;
            if run.last().exact {
                // Every path was searched, so what is missing is beyond the bound.
                report.beyond = run.missing().next();
                if let Some(list) = &mut list {
                    run.missing().try_for_each(|cube| control.check().map(|()| list(&cube)))?;
                }
            } else if options.search_depth.is_none() && !strategy.accepts(missing, run.paths) {
                strategy.retries += 1;
                continue;
            } else if missing <= strategy::MOST_LEFTOVERS {
                cubes = Some(match is_reported {
                    true => Vec::from_iter(run.missing()),
                    false => leftovers::classes(run.missing(), options.symmetry, control)?
                        .into_keys()
                        .collect(),
                });
            }
            announce(&report.levels, &mut self.reported, control);
            if let Some(cubes) = cubes {
                report.settle(solver, &cubes, bound, &mut list, control)?;
            }
            return Ok(report);
        }
    }

    /// Proves ever lower bounds, until one is false.
    pub fn distance(&mut self) -> Result<CosetReport> {
        let Self { solver, context: Context { options, control, .. }, .. } = *self;
        let is_listed = options.goal == CosetGoal::Farthest;
        let mut send = |cube: &Cube| {
            if is_listed {
                control.report(Event::Farthest(cube));
            }
        };
        let mut hardest = Vec::new();
        let mut report = self.prove(GODS_NUMBER - 1, Some(&mut |cube| hardest.push(*cube)))?;
        if report.beyond.take().is_some() {
            report.settle(solver, &hardest, GODS_NUMBER, &mut None, control)?;
            report.exact = report.bound.is_some();
            hardest.iter().for_each(send);
            return Ok(report);
        }
        self.reported = usize::MAX;
        let mut solved = report.leftovers.clone();
        while let Some(bound) = report.bound
            && (!report.exact || is_listed)
        {
            // The leftovers of one bound are the likeliest positions to refute the next.
            let longest = solved.iter().filter(|it| !is_listed && it.solution.len() == bound);
            let suspects = Vec::from_iter(longest.map(|it| it.cube).take(strategy::RETRIED));
            if !leftovers::decide(solver, &suspects, (bound - 1, 1), control)?.beyond.is_empty() {
                report.exact = true;
                break;
            }
            let lower = self.prove(bound - 1, if is_listed { Some(&mut send) } else { None })?;
            if lower.bound.is_none() {
                report.exact = lower.beyond.is_some();
                break;
            }
            (report.bound, report.exact, solved) = (lower.bound, lower.exact, lower.leftovers);
        }
        Ok(report)
    }

    /// Tries to decide a low bound by the cheap run that suits a bound of 20. That run may fill the
    /// bitmap early enough to prove it. If not, the last positions that it reaches are the likeliest
    /// to refute it, so a few of them are solved.
    fn try_cheaply(&mut self, bound: usize) -> Result<Option<CosetReport>> {
        let Self { solver, context: Context { control, .. }, .. } = *self;
        // The first version searches longer, and so is likelier to fill the bitmap in time.
        let strategy = Strategy { version: 1, bound: GODS_NUMBER, retries: 0, is_reported: true };
        let mut suspects = Vec::new();
        let run = self.run(usize::MAX, Some(strategy), |run| {
            if run.last().depth >= bound && run.missing_count() > 0 {
                suspects = run.missing().take(strategy::SUSPECTS).collect();
            }
        })?;
        let mut report = CosetReport::of(run.levels.into_iter().take(bound + 1).collect());
        report.beyond = leftovers::decide(solver, &suspects, (bound, 1), control)?.beyond.pop();
        Ok((report.bound.is_some() || report.beyond.is_some()).then_some(report))
    }

    /// Runs to the `last` depth, or until every position is reached. It searches as far as the
    /// options say, or else as far as the `strategy` does. `visit` sees the run after each depth. With
    /// neither limit on its search, it stops once few positions are left.
    fn run(
        &mut self,
        last: usize,
        strategy: Option<Strategy>,
        mut visit: impl FnMut(&Run<'_>),
    ) -> Result<Run<'_>> {
        let Context { options, control, .. } = self.context;
        let mut run = Run::new(self.context, self.memory);
        loop {
            let Level { depth, exact, .. } = run.last();
            if exact || strategy.is_none() || options.search_depth.is_some() {
                announce(&run.levels, &mut self.reported, control);
            }
            visit(&run);
            let is_whole = strategy.is_none() && options.search_depth.is_none();
            let few = if is_whole { strategy::FEW_TO_COUNT } else { 0 };
            if depth >= last || run.missing_count() <= few {
                return Ok(run);
            }
            let paths = match (options.search_depth, strategy) {
                (Some(most), _) if depth >= most => 0,
                // Once a depth was searched only in part, deeper ones are not searched: a shorter
                // path that was left out is worth more than any longer one.
                (None, Some(_)) if !exact => 0,
                (None, Some(strategy)) if options.depth.is_none_or(|least| depth >= least) => {
                    strategy.paths(depth + 1, run.count())
                }
                _ => u64::MAX,
            };
            self.solver.runtime.in_parallel(|| run.step(paths, last - depth))?;
        }
    }
}
