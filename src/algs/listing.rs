//! The list for one cube: iterative deepening, with each depth shared among the threads.
//!
//! Each depth is searched for each variant of the goal, and what passes the solution filter is sent to
//! the caller. A large depth is split into jobs by its first moves. Their results are sent in the order
//! of the jobs, so the list does not depend on the threads.
//!
//! Two things keep the deepening from running too long. Before the first long search, a stabiliser
//! chain shows whether there is any solution. And a far cube that is simply to be solved in face turns
//! goes to the optimal solver for its shortest solutions.

use super::centres::CubeWithCentres;
use super::finder::VariantSearch;
use super::goal::Pattern;
use super::search::{DepthFirst, Node};
use super::tables::Demand;
use super::turns::{AFTER_FREE_TURN, LONGEST, START};
use super::{AlgFinder, AlgOptions, Algorithm};
use crate::control::{Control, Event};
use crate::cube::Cube;
use crate::error::Result;
use crate::platform::clock::Instant;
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
    /// If no sequence of the moves reaches the goal, the error is
    /// [`NoSolution`](crate::ErrorKind::NoSolution).
    pub fn find(
        &self,
        cube: &Cube,
        control: &Control,
        mut take: impl FnMut(Algorithm),
    ) -> Result<()> {
        Listing::run(self, cube, control, &mut take)
    }
}

struct Listing<'a> {
    finder: &'a AlgFinder<'a>,
    start: CubeWithCentres,
    control: &'a Control,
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
    variant: usize,
    before: u8,
    path: Vec<u8>,
    after: u8,
}

impl<'a> Listing<'a> {
    pub fn run(
        finder: &'a AlgFinder<'a>,
        cube: &Cube,
        control: &'a Control,
        take: &'a mut dyn FnMut(Algorithm),
    ) -> Result<()> {
        let _busy = finder.solver.runtime.occupy();
        let (start, wanted) = (CubeWithCentres(*cube), finder.options.limit.unwrap_or(usize::MAX));
        let (held, began) = (Vec::new(), Instant::now());
        let mut listing =
            Self { finder, start, control, take, wanted, held, shortest: None, nodes: 0, began };
        let listed = listing.deepen();
        listing.keep_easiest();
        listing.held.into_iter().for_each(listing.take);
        listed
    }

    fn deepen(&mut self) -> Result<()> {
        let AlgFinder { options, turns, variants, is_loose, .. } = self.finder;
        let is_plain =
            turns.are_face_turns() && !options.auf && variants[0].pattern == Pattern::solved();
        let (mut depth, mut is_tested) = (0, false);
        while self.wanted > 0 && depth <= LONGEST {
            // The table of a looser goal admits so much that even a small depth can take long.
            let is_long =
                *is_loose || depth > OPTIMAL_DEPTH || turns.counts[depth] > SEQUENCES_WORTH_A_TEST;
            self.keep_easiest();
            let hardest = self.held.get(self.wanted - 1).map_or(usize::MAX, |last| last.effort);
            match self.shortest {
                Some(shortest)
                    if depth > shortest + options.extra || LEAST_EFFORT * depth >= hardest =>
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
                    self.finder.check_possible(self.start, self.control)?;
                }
                _ => {}
            }
            (0..variants.len()).try_for_each(|variant| self.search(variant, depth))?;
            depth += 1;
        }
        Ok(())
    }

    /// Sends every shortest solution by the optimal solver, and returns their length.
    fn solve(&mut self) -> Result<usize> {
        let AlgFinder { solver, turns, options, .. } = self.finder;
        let (all, began) =
            (self.wanted > 1 || options.by_ease || options.extra > 0, Instant::now());
        let options =
            Options { method: Method::Optimal, all, repeatable: !all, ..Options::default() };
        let solution = solver.solve_with(&self.start.0, &options, self.control)?;
        self.control.check()?;
        self.nodes += solution.nodes;
        self.began += began.elapsed().saturating_sub(solution.time);
        for moves in [&solution.moves].into_iter().chain(&solution.others) {
            let number = |turn| turns.steps.iter().position(|step| step.turn == turn);
            let path = moves.iter().filter_map(|&turn| Some(number(turn)? as u8)).collect();
            self.send(Found { variant: 0, before: 0, path, after: 0 })?;
        }
        Ok(solution.moves.len())
    }

    /// Searches one depth for one variant of the goal.
    fn search(&mut self, variant: usize, depth: usize) -> Result<()> {
        let Self { finder, start, control, .. } = *self;
        let (VariantSearch { frame, tables, .. }, runtime) =
            (&finder.searches[variant], &finder.solver.runtime);
        let (solution_filter, counts, AlgOptions { extra, auf, .. }) =
            (finder.solution_filter(), &finder.turns.counts, &finder.options);
        // The table is chosen for the extra moves that are sure to follow.
        let deepest = (self.shortest.unwrap_or(depth) + extra).min(depth + 2).min(LONGEST);
        let (befores, asked) = (solution_filter.free_turns(), Instant::now());
        let table =
            tables.get(Demand { depth, deepest, searches: befores.len() }, runtime, control)?;
        self.began += asked.elapsed();
        let (bloom, unpruned) = (table.bloom(), depth.saturating_sub(table.bloom().radius));
        let is_worth =
            |&moves: &usize| counts[unpruned - moves] >= JOB_NODES && counts[moves] <= MOST_JOBS;
        let prefix = (1..unpruned).take_while(is_worth).count();
        for (done, &before) in befores.iter().enumerate() {
            let seen =
                (start * CubeWithCentres::up(before)).seen_by(finder.variants[variant].rotation);
            let state = if *auf { AFTER_FREE_TURN } else { START };
            let root = Node { cube: frame.labels.names * seen, state, path: Vec::new() };
            // Searches one job while `take` wants more, and returns its nodes.
            let walk = |job: &Node, take: &mut dyn FnMut(Found, u64) -> bool| {
                let filtered =
                    &mut |path: &[u8], nodes| match solution_filter.admit(start, before, path) {
                        // One that reaches several variants counts for the first.
                        Some(end) if end.variant == variant => take(
                            Found { variant, before, path: path.to_vec(), after: end.after },
                            nodes,
                        ),
                        _ => true,
                    };
                with_simd!(runtime.simd, simd => DepthFirst::run(simd, (frame, bloom), job, depth - prefix, control, filtered))
            };
            if prefix == 0 && self.wanted > 0 {
                let (earlier, mut sent) = (self.nodes, Ok(()));
                self.nodes = earlier
                    + walk(&root, &mut |found, nodes| {
                        self.nodes = earlier + nodes;
                        sent = self.send(found);
                        sent.is_ok() && self.wanted > 0
                    });
                sent.and(control.check())?;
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
                let share = (done as f64 + (number * round) as f64 / jobs.len() as f64)
                    / befores.len() as f64;
                let share = (variant as f64 + share) / finder.searches.len() as f64;
                control.report(Event::Searching { depth, share });
            }
        }
        Ok(())
    }

    fn send(&mut self, Found { variant, before, path, after }: Found) -> Result<()> {
        let AlgFinder { turns, variants, options, solver, .. } = self.finder;
        let steps = Vec::from_iter(path.iter().map(|&turn| turns.steps[usize::from(turn)]));
        let algorithm = Algorithm {
            optimal: *self.shortest.get_or_insert(path.len()) == path.len(),
            side: variants[variant].side.map(|face| face.letter()),
            nodes: self.nodes,
            time: self.began.elapsed(),
            ..Algorithm::new(before, &steps, after)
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
