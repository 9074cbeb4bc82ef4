//! The list for one cube: iterative deepening, with each depth shared among the threads.
//!
//! Each depth is searched for each variant of the goal, and what passes the solution filter is sent to
//! the caller. A large depth is split into jobs by its first moves. Their results are sent in the order
//! of the jobs, so the list does not depend on the threads.
//!
//! Two things keep the deepening from running too long. Before the first long search, a stabiliser
//! chain shows whether there is any solution. And a far cube that is simply to be solved in face turns
//! goes to the optimal solver for its shortest solutions.

use std::ops::ControlFlow::{Break, Continue};

use super::centres::CubeWithCentres;
use super::pattern::Pattern;
use super::search::{DepthFirst, Node};
use super::tables::Demand;
use super::turns::{AFTER_FREE_TURN, LONGEST, START};
use super::ways::{self, Way};
use super::{AlgFinder, AlgGoal, AlgOptions, Algorithm, subsets};
use crate::control::{Control, Event};
use crate::cube::Cube;
use crate::error::{Error, ErrorKind, Result};
use crate::notation::written;
use crate::platform::clock::{self, Instant};
use crate::search::Limits;
use crate::search::queue::{self, Threads};
use crate::simd::with_simd;
use crate::solve::{Method, Options};

/// From this depth on, the optimal solver is the faster way to the shortest solutions in face turns.
const OPTIMAL_DEPTH: usize = 12;
/// Before a depth with more sequences than this, or beyond `OPTIMAL_DEPTH`, the stabiliser chain is
/// asked whether there is any solution.
const SEQUENCES_WORTH_A_TEST: f64 = 3e9;
/// About the nodes of one job, and the most jobs of one search.
const JOB_NODES: f64 = 100_000.0;
const MOST_JOBS: f64 = 20_000.0;
/// No move takes less effort. So a list by ease is complete once this much for each move of the next
/// depth is no easier than its hardest entry.
const LEAST_EFFORT: usize = 2;

impl AlgFinder<'_> {
    /// Gives each algorithm to `take`, shortest first, in an order that does not depend on the threads.
    /// If no sequence of the moves reaches the goal, or none within the length, the error is
    /// [`NoSolution`](crate::ErrorKind::NoSolution).
    pub fn find(
        &self,
        cube: &Cube,
        control: &Control,
        mut take: impl FnMut(Algorithm),
    ) -> Result<()> {
        let (start, limits) =
            (CubeWithCentres(*cube), Limits::new(control, clock::deadline(self.options.time)));
        let mut active = self.goal.variants_for(&start);
        // If the moves cannot reach the goal in the likeliest colouring, another must be the one that was meant.
        let has_colourings =
            self.goal.variants[0].pattern.shown_centres.is_some() && !self.turns.are_face_turns();
        if has_colourings
            && !self.options.niss
            && self.check_possible(start, &active, control).is_err()
        {
            active = (0..self.goal.variants.len()).collect();
        }
        Listing::run(self, (start, &active), &limits, &mut take)
    }
}

struct Listing<'a> {
    finder: &'a AlgFinder<'a>,
    start: CubeWithCentres,
    /// The variants of the goal that count for this cube.
    active: &'a [usize],
    limits: &'a Limits,
    take: &'a mut dyn FnMut(Algorithm),
    /// How many more are wanted.
    wanted: usize,
    /// When listing by ease, the algorithms that are held back until all are found.
    held: Vec<Algorithm>,
    shortest: Option<usize>,
    nodes: u64,
    /// When the search began, moved on by the time spent on tables so that times leave it out.
    began: Instant,
}

/// A sequence that the solution filter has admitted.
struct Found {
    way: Way,
    before: u8,
    after: u8,
}

impl Listing<'_> {
    fn run(
        finder: &AlgFinder<'_>,
        (start, active): (CubeWithCentres, &[usize]),
        limits: &Limits,
        take: &mut dyn FnMut(Algorithm),
    ) -> Result<()> {
        let (_busy, AlgFinder { options, goal, .. }) = (finder.solver.runtime.occupy(), finder);
        let wanted = options.limit.unwrap_or(usize::MAX);
        if options.niss && !active.iter().all(|&at| goal.variants[at].pattern.is_reversible()) {
            return Err(Error::usage(
                "NISS needs a goal that means the same on the inverse, and this one does not",
            ));
        }
        let (held, began) = (Vec::new(), Instant::now());
        let mut listing = Listing {
            finder,
            start,
            active,
            limits,
            take,
            wanted,
            held,
            shortest: None,
            nodes: 0,
            began,
        };
        let listed = listing.deepen();
        listing.keep_easiest();
        listing.held.into_iter().for_each(listing.take);
        match listed {
            Err(error) if error.kind() == ErrorKind::Timeout && listing.shortest.is_some() => {
                limits.control.note("the time ran out, so the list may not be whole");
                Ok(())
            }
            listed => listed,
        }
    }

    /// The greatest length that is to be listed, if the shortest has this one.
    fn longest(&self, shortest: usize) -> usize {
        match self.finder.options {
            AlgOptions { max_length: Some(most), extra: 0, .. } => most,
            AlgOptions { max_length, extra, .. } => {
                max_length.unwrap_or(LONGEST).min(shortest + extra)
            }
        }
    }

    fn check(&self) -> Result<()> {
        let _ = self.limits.check(0);
        ways::check(&self.limits.tally())
    }

    fn deepen(&mut self) -> Result<()> {
        let Self { finder: finder @ AlgFinder { options, turns, goal, .. }, active, .. } = *self;
        let is_plain = turns.are_face_turns()
            && !options.auf
            && !options.niss
            && goal.variants[0].pattern == Pattern::solved();
        // The table of a looser goal admits so much that even a small depth can take long.
        let is_loose = active.iter().any(|&variant| finder.search(variant).shared.is_loose);
        let (mut depth, mut is_tested, most) =
            (0, false, options.max_length.unwrap_or(LONGEST).min(LONGEST));
        while self.wanted > 0 && depth <= most {
            let is_long =
                is_loose || depth > OPTIMAL_DEPTH || turns.counts[depth] > SEQUENCES_WORTH_A_TEST;
            self.keep_easiest();
            let hardest = self.held.get(self.wanted - 1).map_or(usize::MAX, |last| last.effort);
            match self.shortest {
                Some(shortest)
                    if depth > self.longest(shortest) || LEAST_EFFORT * depth >= hardest =>
                {
                    break;
                }
                // The cube is at the goal already, so any longer solution would go on past it.
                Some(0) if !options.past_goal => break,
                None if depth == OPTIMAL_DEPTH && is_plain => {
                    depth = self.solve()? + 1;
                    continue;
                }
                None if is_long && !std::mem::replace(&mut is_tested, true) => {
                    self.check_possible()?;
                }
                _ => self.check()?,
            }
            (0..active.len()).try_for_each(|at| self.search(at, depth))?;
            if options.niss {
                (1..=depth)
                    .rev()
                    .try_for_each(|inverse| self.search_both_sides([depth - inverse, inverse]))?;
            }
            depth += 1;
        }
        if self.shortest.is_none() && self.wanted > 0 {
            return Err(finder.no_solution(&format!("at most {most} moves")));
        }
        Ok(())
    }

    /// Fails with `NoSolution` if the moves never reach the goal. Nothing tells that for NISS, where they may reach
    /// from both sides what they cannot from one, so there a search with no end in sight is refused.
    fn check_possible(&self) -> Result<()> {
        let AlgOptions { niss, max_length, time, .. } = self.finder.options;
        match self.finder.check_possible(self.start, self.active, &self.limits.control) {
            Err(error) if niss && error.kind() == ErrorKind::NoSolution => match (max_length, time)
            {
                (None, None) => Err(Error::usage(format!(
                    "{error} from one side; to try both, limit the length or the time"
                ))),
                _ => Ok(()),
            },
            possible => possible,
        }
    }

    /// Sends every shortest solution by the optimal solver, and returns their length.
    fn solve(&mut self) -> Result<usize> {
        let AlgFinder { solver, turns, options: AlgOptions { by_ease, max_length, .. }, .. } =
            self.finder;
        let (all, began) = (self.wanted > 1 || *by_ease || self.longest(0) > 0, Instant::now());
        let time = self.limits.deadline.map(|deadline| deadline.saturating_duration_since(began));
        let (method, max_length) = (Method::Optimal, *max_length);
        let options =
            Options { method, all, max_length, time, repeatable: !all, ..Options::default() };
        let solution = solver.solve_with(&self.start.0, &options, &self.limits.control)?;
        self.limits.control.check()?;
        if !solution.optimal {
            return Err(Error::new(ErrorKind::Timeout, "the time ran out"));
        }
        self.nodes += solution.nodes;
        self.began += began.elapsed().saturating_sub(solution.time);
        for moves in [&solution.moves].into_iter().chain(&solution.others) {
            let number = |turn| turns.steps.iter().position(|step| step.turn == turn);
            let path = moves.iter().filter_map(|&turn| Some(number(turn)? as u8)).collect();
            let way = Way { variant: 0, paths: [path, Vec::new()], end: CubeWithCentres::SOLVED };
            self.send(Found { way, before: 0, after: 0 })?;
        }
        self.check().map(|()| solution.moves.len())
    }

    /// Searches one depth for one of the active variants of the goal.
    fn search(&mut self, at: usize, depth: usize) -> Result<()> {
        let Self { finder, start, active, limits, .. } = *self;
        let (variant, control, runtime) = (active[at], &limits.control, &finder.solver.runtime);
        let (search, solution_filter, counts) =
            (finder.search(variant), finder.solution_filter(active), &finder.turns.counts);
        // The table is chosen for the extra moves that are sure to follow.
        let deepest = self.longest(self.shortest.unwrap_or(depth)).min(depth + 2).min(LONGEST);
        let (befores, asked) = (solution_filter.free_turns(), Instant::now());
        let demand = Demand { depth, deepest, searches: befores.len(), deadline: limits.deadline };
        let table = search.shared.tables.get(demand, runtime, control)?;
        self.began += asked.elapsed();
        let (frame, bloom, unpruned) =
            (&*search.frame, &table.bloom(), depth.saturating_sub(table.bloom().radius));
        let is_worth =
            |&moves: &usize| counts[unpruned - moves] >= JOB_NODES && counts[moves] <= MOST_JOBS;
        let prefix = (1..unpruned).take_while(is_worth).count();
        for (done, &before) in befores.iter().enumerate() {
            let state = if finder.options.auf { AFTER_FREE_TURN } else { START };
            let root = search.root(start * CubeWithCentres::up(before), state);
            // Searches one job while `take` wants more, and returns its nodes.
            let walk = |job: &Node, take: &mut dyn FnMut(Found, u64) -> bool| {
                let filtered =
                    &mut |path: &[u8], nodes| match solution_filter.admit(start, before, path) {
                        // One that reaches several variants counts for the first.
                        Some(end) if end.variant == variant => {
                            let way =
                                Way { variant, paths: [path.to_vec(), Vec::new()], end: end.cube };
                            take(Found { way, before, after: end.after }, nodes)
                        }
                        _ => true,
                    };
                let (tally, togo) = (&mut limits.tally(), depth - prefix);
                with_simd!(runtime.simd, simd => DepthFirst::run(simd, (frame, bloom), job, togo, tally, filtered))
            };
            if prefix == 0 && self.wanted > 0 {
                let (earlier, mut sent) = (self.nodes, Ok(()));
                self.nodes = earlier
                    + walk(&root, &mut |found, nodes| {
                        self.nodes = earlier + nodes;
                        sent = self.send(found);
                        sent.is_ok() && self.wanted > 0
                    });
                sent.and(ways::check(&limits.tally()))?;
                continue;
            }
            // Results are sent after each round, so their order is that of the jobs.
            let (jobs, round) = (frame.descendants(vec![root], prefix), 16 * runtime.threads);
            for (number, round_jobs) in jobs.chunks(round).enumerate() {
                let wanted = if finder.options.by_ease { usize::MAX } else { self.wanted };
                if wanted == 0 {
                    return Ok(());
                }
                let results = queue::map(Threads::idle_if(true, runtime), round_jobs, |job| {
                    let mut list = Vec::new();
                    let nodes = walk(job, &mut |found, _| {
                        list.push(found);
                        list.len() < wanted
                    });
                    (list, nodes)
                });
                control.check()?;
                for (list, nodes) in results {
                    self.nodes += nodes;
                    list.into_iter().try_for_each(|found| self.send(found))?;
                }
                ways::check(&limits.tally())?;
                let share = (done as f64 + (number * round) as f64 / jobs.len() as f64)
                    / befores.len() as f64;
                control.report(Event::Searching {
                    depth,
                    share: (at as f64 + share) / active.len() as f64,
                });
            }
        }
        Ok(())
    }

    /// Searches for those that have so many moves on the cube, and so many on its inverse.
    fn search_both_sides(&mut self, lengths: [usize; 2]) -> Result<()> {
        let Self { finder, start, active, limits, .. } = *self;
        let (earlier, mut sent) = (limits.nodes(), Ok(()));
        if self.wanted > 0 {
            let _ = finder.each_way((start, active), lengths, &mut limits.tally(), &mut |way| {
                sent = self.send(Found { way, before: 0, after: 0 });
                if sent.is_ok() && self.wanted > 0 { Continue(()) } else { Break(()) }
            })?;
        }
        self.nodes += limits.nodes() - earlier;
        sent
    }

    fn send(&mut self, Found { way, before, after }: Found) -> Result<()> {
        let AlgFinder { goal, options, solver, .. } = self.finder;
        let (variant, [normal, inverse]) =
            (&goal.variants[way.variant], way.paths.map(|path| self.finder.steps(&path)));
        let whole = Algorithm::new(before, &[&normal[..], &inverse].concat(), after);
        let algorithm = Algorithm {
            moves: written(&normal),
            inverse: options.niss.then(|| written(&inverse)),
            optimal: *self.shortest.get_or_insert(whole.length) == whole.length,
            side: variant.side.map(|face| face.letter()),
            subset: (goal.name == Some(AlgGoal::Dr)).then(|| subsets::name(way.end, variant)),
            nodes: self.nodes,
            time: self.began.elapsed(),
            ..whole
        };
        if options.by_ease {
            self.held.push(algorithm);
            if self.held.len().is_multiple_of(1 << 14) {
                self.keep_easiest();
                let bytes = self.held.len() * (3 * size_of::<Algorithm>() + 64);
                solver.runtime.check_room(bytes as u64, "a list by ease with so high a limit")?;
            }
        } else if self.wanted > 0 {
            self.wanted -= 1;
            (self.take)(algorithm);
        }
        Ok(())
    }

    fn keep_easiest(&mut self) {
        self.held.sort_by_key(|algorithm| algorithm.effort);
        self.held.truncate(self.wanted);
    }
}
