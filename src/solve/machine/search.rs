//! The order of the search for a machine, the best solution so far, and the lower bound.
//!
//! The search goes in rounds, by the cost of phase one. A round has one view and some number of pre-moves: if
//! `P · scramble` is solved by `S`, then the scramble is solved by `S · P`. Phase two is limited to what its
//! tables decide quickly, so this finds cheap solutions, but proves little.
//!
//! A proof goes through the rounds again, with one view, no pre-moves and no limit. Every solution is a path into H
//! that ends as the steps allow, and then moves of H. So when all phase ones below some cost are done, every
//! solution that was not seen costs at least that.

use std::cell::RefCell;
use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex, PoisonError};

use super::Machine;
use super::phase_one::Worker;
use super::roots::LONGEST_PATH;
use super::steps::{NO_STEP, StepTables};
use super::tables::{CostTables, Tables};
use crate::control::{Control, Event};
use crate::cube::{AxisMove, Cube, Face, Sequence, Symmetry};
use crate::error::Result;
use crate::platform::clock::{self, Instant};
use crate::pruning::TableCache;
use crate::runtime::Runtime;
use crate::search::Limits;
use crate::search::depth_first::Tree;
use crate::search::queue::{self, Threads};
use crate::search::step_set::{StepSet, Steps};
use crate::simd::{bits, with_simd};
use crate::solve::solution::Outcome;
use crate::solve::two_phase::Demand;
use crate::solve::{Method, Options};

/// With no time given, so many candidates are tried, or as many as it takes to find a solution.
const USUAL_CANDIDATES: usize = 4096;
/// A robot may be quicker on a longer solution, so those that cost up to so much more are translated too.
const ROBOT_SLACK: usize = 2;
/// More than any solution that is met can cost, in any of the costs.
const ANY_COST: usize = 60;

thread_local! {
    /// The memory of phase one, kept from one search to the next.
    static TREES: RefCell<Vec<Tree<Steps>>> = const { RefCell::new(Vec::new()) };
}

/// The cube or its inverse, turned so that some axis is that of U and D, and any missing face is B.
#[derive(Clone, Copy)]
pub struct View {
    symmetry: Symmetry,
    is_inverted: bool,
}

/// The paths into H of one view and one cost, of which a part is pre-moves.
#[derive(Clone, Copy)]
pub struct Round {
    pub view: View,
    pub length: usize,
    pub pre_moves: usize,
    pub longest_phase_two: usize,
}

/// What the threads of one search share.
pub struct SharedState<'a> {
    machine: &'a Machine,
    pub step_tables: &'static StepTables,
    pub tables: Arc<Tables>,
    pub limits: Limits,
    /// Only solutions that cost less than this are still wanted.
    bound: AtomicUsize,
    /// How many more candidates are to be tried, unless there is no solution yet.
    candidates: AtomicUsize,
    best: Mutex<Option<(f64, Sequence)>>,
}

impl SharedState<'_> {
    fn bound(&self) -> usize {
        self.bound.load(Relaxed)
    }

    /// The most that phase two may cost, or a break if the round is of no more use.
    #[inline]
    pub fn budget(&self, round: Round) -> ControlFlow<(), usize> {
        let budget = self.bound().checked_sub(round.length + 1);
        budget.map_or(Break(()), |budget| Continue(budget.min(round.longest_phase_two)))
    }

    /// Counts some candidates, and returns how many the effort allowed before them.
    #[inline]
    pub fn take_candidates(&self, count: usize) -> usize {
        // A search on several threads has no limit, or one that is already spent.
        let left = self.candidates.load(Relaxed);
        if left < usize::MAX {
            self.candidates.store(left.saturating_sub(count), Relaxed);
        }
        left
    }

    pub fn has_solution(&self) -> bool {
        self.best.lock().unwrap_or_else(PoisonError::into_inner).is_some()
    }

    /// Takes a solution of a round's view.
    pub fn offer(&self, Round { view, .. }: Round, turns: impl Iterator<Item = AxisMove>) {
        let back = view.symmetry.inverse();
        let moves: Sequence = turns.flat_map(AxisMove::moves).map(|turn| back.turn(turn)).collect();
        let moves = if view.is_inverted { moves.inverse() } else { moves };
        let (cost, lock) = (self.machine.cost_and_missing_face().0.of(&moves), || {
            self.best.lock().unwrap_or_else(PoisonError::into_inner)
        });
        let least = |best: &Option<(f64, _)>| best.as_ref().map_or(f64::INFINITY, |best| best.0);
        let (price, bound) = match self.machine {
            Machine::Robot(robot) => {
                let limit = least(&lock());
                (robot.time(&moves, limit), cost + 1 + ROBOT_SLACK)
            }
            _ => (cost as f64, cost),
        };
        self.bound.fetch_min(bound, Relaxed);
        let mut best = lock();
        if price < least(&best) {
            self.limits.enforce(true);
            self.limits.control.report(Event::Improved(&best.insert((price, moves)).1));
        }
    }
}

/// With five faces, the axis of the missing one is left out: H on it would lack a face.
fn views(without: Option<Face>, count: usize) -> Vec<View> {
    let hides = |face| Symmetry::first(Symmetry::COUNT).find(|it| it.face(face) == Face::B);
    let axes = match without.and_then(hides) {
        Some(first) => vec![first, first.then(Symmetry::rotation(Face::F))],
        None => Symmetry::AXIS_CYCLE.to_vec(),
    };
    let sides = [false, true].into_iter().take(count.div_ceil(3));
    let of_side =
        |is_inverted| axes.iter().take(count).map(move |&symmetry| View { symmetry, is_inverted });
    sides.flat_map(of_side).collect()
}

struct Search<'a> {
    state: SharedState<'a>,
    cube: &'a Cube,
    options: &'a Options,
    cache: &'a TableCache<CostTables>,
    runtime: &'a Runtime,
    /// The nodes that the cache has been told of.
    charged: u64,
}

pub fn run(
    cube: &Cube,
    machine: &Machine,
    options: &Options,
    cache: &TableCache<CostTables>,
    runtime: &Runtime,
    control: &Control,
) -> Result<Outcome> {
    let Options { time, max_length, .. } = *options;
    let (must_prove, asked) = (options.method == Method::Optimal, Instant::now());
    // A proof may end long before its time, so its tables grow with the work instead.
    let seconds = time.filter(|_| !must_prove).map_or(0.0, |time| time.as_secs_f64());
    let tables = cache.get(
        Demand { seconds, hurried: time.is_some(), ..Demand::default() },
        runtime,
        control,
    )?;
    // Getting the tables counts against the time, but the search keeps at least half of it.
    let (time, start) =
        (time.map(|time| time.saturating_sub(asked.elapsed()).max(time / 2)), Instant::now());
    let limits = Limits::new(control, clock::deadline(time));
    limits.enforce(max_length.is_some());
    let candidates = match (time, max_length) {
        (Some(_), _) if !must_prove => usize::MAX,
        (_, Some(_)) if !must_prove => 0,
        _ => USUAL_CANDIDATES,
    };
    let bound = (max_length.unwrap_or(ANY_COST).min(ANY_COST) + 1).into();
    let (step_tables, candidates, best) =
        (cache.family.step_tables(), candidates.into(), Mutex::new(None));
    let state = SharedState { machine, step_tables, tables, limits, bound, candidates, best };
    let mut search = Search { state, cube, options, cache, runtime, charged: 0 };

    let (views, quick) = (
        views(machine.cost_and_missing_face().1, options.axes as usize),
        cache.family.quick_limits(),
    );
    // A solution that was not seen has a phase one that was not tried, or a phase two beyond the limit.
    let mut lower_bound =
        search.rounds(&views, quick.phase_two, options.pre_moves)?.min(quick.phase_two + 1);
    // Any time that is left goes to a proof, and so does a cap that no solution has met.
    let (state, is_robot) = (&search.state, matches!(machine, Machine::Robot(_)));
    let has_work = !is_robot && (time.is_some() || !state.has_solution());
    if (must_prove || has_work && !state.limits.is_stopped()) && lower_bound < state.bound() {
        if must_prove {
            state.candidates.store(usize::MAX, Relaxed);
        }
        state.limits.set_stopped(false);
        lower_bound = lower_bound.max(search.rounds(&views[..1], usize::MAX, false)?);
    }
    search.charge();
    let SharedState { tables, limits, bound, best, .. } = search.state;
    let (bound, best) =
        (bound.into_inner(), best.into_inner().unwrap_or_else(PoisonError::into_inner));
    Ok(Outcome {
        // A robot's bound is beyond its solution, which says nothing of the cost that it counts in.
        lower_bound: if is_robot { 0 } else { lower_bound.min(bound) },
        solutions: Vec::from_iter(best.map(|best| best.1)),
        complete: !must_prove || lower_bound >= bound,
        nodes: limits.nodes(),
        lookups: limits.lookups(),
        time: start.elapsed(),
        table_bytes: tables.bytes,
    })
}

impl Search<'_> {
    fn charge(&mut self) {
        let nodes = self.state.limits.nodes();
        self.cache.family.charge(nodes - std::mem::replace(&mut self.charged, nodes));
    }

    /// Searches until it is stopped, or no phase one is cheap enough. It returns the least cost that is not done.
    fn rounds(
        &mut self,
        views: &[View],
        longest_phase_two: usize,
        has_pre_moves: bool,
    ) -> Result<usize> {
        let shortest_path = self.cache.family.quick_limits().shortest_path;
        for length in 0.. {
            if length >= self.state.bound() {
                return Ok(length);
            }
            let is_heavy = length > shortest_path + 2;
            let Options { time, method, .. } = *self.options;
            if is_heavy && (time.is_none() || method == Method::Optimal) {
                self.charge();
                match self.cache.get(
                    Demand { hurried: time.is_some(), ..Demand::default() },
                    self.runtime,
                    &self.state.limits.control,
                ) {
                    Err(_) if self.state.limits.control.is_cancelled() => return Ok(length),
                    larger => self.state.tables = larger?,
                }
            }
            // Pre-moves are made without pruning, so they pay only while the path after them is long enough to
            // exist. Past half of the length they repeat the inverted view's work.
            let most = if has_pre_moves {
                length.saturating_sub(shortest_path).min(length / 2)
            } else {
                0
            };
            // With pre-moves, each path gives a candidate for each of their twins, so those rounds come first.
            let rounds = (1..=most.min(LONGEST_PATH)).chain([0]).flat_map(|pre_moves| {
                views.iter().map(move |&view| Round { view, length, pre_moves, longest_phase_two })
            });
            self.search(&Vec::from_iter(rounds), is_heavy);
            if self.state.limits.is_stopped() {
                return Ok(length);
            }
        }
        unreachable!("the bound is finite")
    }

    /// A heavy round is cut into a job for each outermost step.
    fn search(&self, rounds: &[Round], is_heavy: bool) {
        let Self { state, runtime, .. } = self;
        let parts = match is_heavy {
            true => {
                bits(state.step_tables.followers[NO_STEP].0).map(|step| Steps(1 << step)).collect()
            }
            false => vec![Steps::ALL],
        };
        // The usual effort is one count of candidates, in their order.
        let is_counted =
            self.options.max_length.is_none() && state.candidates.load(Relaxed) < usize::MAX;
        let is_shared = is_heavy && !self.options.repeatable && !is_counted;
        let count = rounds.len() * parts.len();
        queue::run(Threads::idle_if(is_shared, runtime), 0..count, |jobs| {
            let new_tree = || Tree::over(&state.step_tables.cubes);
            let mut tree = TREES.with_borrow_mut(Vec::pop).unwrap_or_else(new_tree);
            tree.turns = &state.step_tables.cubes;
            for (_, job) in jobs {
                let (round, openings) = (rounds[job / parts.len()], parts[job % parts.len()]);
                if state.limits.check(0).is_break() || state.budget(round).is_break() {
                    break;
                } else if is_heavy {
                    let (depth, share) = (round.length, job as f64 / count as f64);
                    state.limits.control.report(Event::Searching { depth, share });
                }
                let cube = if round.view.is_inverted { self.cube.inverse() } else { *self.cube };
                let cube = round.view.symmetry.cube(&cube);
                with_simd!(runtime.simd, simd => Worker::new(simd, state, round).search(&mut tree, &cube, openings));
            }
            TREES.with_borrow_mut(|trees| trees.push(tree));
        });
    }
}
