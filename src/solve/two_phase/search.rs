//! The order of the two-phase search, and the lower bound that it proves.
//!
//! The search goes in rounds. A round lists every path into H of one length, with some number of
//! pre-moves, and tries phase two on each. Long phase twos cost much and seldom give a short solution,
//! so phase two is first limited to 12 moves. When a proof needs it, short phase ones are searched
//! again with no limit. The lower bound is the shortest length that an unsearched phase one, or a phase
//! two beyond the limit, could still give.

use std::cell::RefCell;
use std::sync::atomic::Ordering::Relaxed;

use super::family::SECONDS_A_NODE;
use super::phase_one::{Scratch, Worker};
use super::shared::{FIRST_WITH_PRE_MOVES, QUICK_PHASE_TWO, Round, SharedState};
use super::tables::Phases;
use super::{Demand, Effort, Goal, TwoPhaseTables};
use crate::control::{Control, Event};
use crate::cube::{Cube, Move, MoveSet};
use crate::error::Result;
use crate::platform::clock::Instant;
use crate::pruning::TableCache;
use crate::runtime::Runtime;
use crate::search::depth_first::Tree;
use crate::search::queue::{self, Threads};
use crate::simd::with_simd;
use crate::solve::solution::Outcome;
use crate::solve::view::{View, Views};

/// From this length on, a round takes long enough to be shared between threads.
const HEAVY: usize = 12;
/// With the small tables, a round that is so many moves longer than their radius is worth sharing too.
const UNPRUNED: usize = 4;

thread_local! {
    /// The memory of both phases, kept from one search to the next.
    static TREES: RefCell<Vec<(Tree, Scratch)>> = const { RefCell::new(Vec::new()) };
}

pub fn run(
    cube: &Cube,
    goal: Goal,
    cache: &TableCache<TwoPhaseTables>,
    runtime: &Runtime,
    control: &Control,
) -> Result<Outcome> {
    let small_only = matches!(goal.effort, Effort::Assisting(_));
    let clock = goal.time.filter(|_| !small_only);
    let seconds = clock.map_or(0.0, |time| time.as_secs_f64());
    let demand = Demand { seconds, hurried: clock.is_some(), small_only, ..Demand::default() };
    let asked = Instant::now();
    let mut tables = cache.get(demand, runtime, control)?;
    // Getting the tables counts against the time, but the search keeps at least half of it.
    let time = clock.map(|time| time.saturating_sub(asked.elapsed()).max(time / 2));
    let goal = Goal { time: time.or(goal.time), ..goal };
    let (mut start, state) = (Instant::now(), SharedState::new(goal, control));
    let (limits, views) = (&state.limits, with_simd!(runtime.simd, simd => View::all(simd, cube)));
    let mut views = Views::from_iter(views.into_iter().take(goal.views));
    let mut distances = [0; 6];
    if goal.cuts {
        with_simd!(runtime.simd, simd => tables.phases().distances(simd, &views, &mut distances));
    }
    // No view has a path into H that is shorter than its distance, so the first rounds would find none.
    let first = distances[..views.len()].iter().copied().fold(FIRST_WITH_PRE_MOVES, usize::min);
    // Phase ones shorter than `length` are done; those shorter than `thorough`, with any phase two.
    let (mut length, mut thorough, mut charged) = (first, 0, 0);
    while state.shortest_missed(length) < state.bound() && !limits.is_stopped() {
        if length == HEAVY {
            views = View::distinct(&views);
        }
        if length >= HEAVY - 1 && clock.is_none() {
            let (nodes, asked) = (limits.nodes(), Instant::now());
            cache.family.charge(nodes - charged);
            // A length has twelve times the nodes of all before it, but the first ones end early.
            let ahead = if length > HEAVY { 6 * nodes } else { 0 };
            let demand = Demand { seconds: ahead as f64 * SECONDS_A_NODE, ..demand };
            match cache.get(demand, runtime, control) {
                Err(_) if control.is_cancelled() => limits.set_stopped(true),
                larger => tables = larger?,
            }
            (charged, start) = (nodes, start + asked.elapsed());
        }
        let phases = &tables.phases();
        let search = TwoPhaseSearch { state: &state, views: &views, phases, distances, runtime };
        for pre_moves in state.order_of_rounds(length) {
            search.run(Round { length, pre_moves, longest_phase_two: QUICK_PHASE_TWO, part: None });
        }
        length += usize::from(!limits.is_stopped());
        // The long phase twos that were put off are now no more work than the next length.
        while (thorough + QUICK_PHASE_TWO + 2..=length + 6).contains(&state.bound())
            && !limits.is_stopped()
        {
            search.run(Round {
                length: thorough,
                pre_moves: 0,
                longest_phase_two: usize::MAX,
                part: None,
            });
            thorough += usize::from(!limits.is_stopped());
        }
    }
    // A solution not yet seen has a phase one not yet tried, or a phase two that was put off.
    let lower_bound =
        state.shortest_missed(length).min(thorough + QUICK_PHASE_TWO + 1).min(state.bound());
    let (nodes, time) = (limits.nodes(), start.elapsed());
    cache.family.charge(nodes - charged);
    let (solutions, table_bytes) = (Vec::from_iter(state.into_best()), tables.total_bytes());
    Ok(Outcome { solutions, lower_bound, complete: true, nodes, lookups: nodes, time, table_bytes })
}

struct TwoPhaseSearch<'a> {
    state: &'a SharedState,
    views: &'a [View],
    phases: &'a Phases<'a>,
    /// By the number of a view, a lower bound for the length of its paths.
    distances: [usize; 6],
    runtime: &'a Runtime,
}

impl TwoPhaseSearch<'_> {
    fn is_of_use(&self, round: Round) -> bool {
        !self.state.limits.is_stopped() && self.state.budget(round).is_continue()
    }

    fn run(&self, round: Round) {
        if !self.is_of_use(round) {
            return;
        }
        let wants_inverses =
            round.longest_phase_two == QUICK_PHASE_TWO && self.state.wants_variety(round.length);
        let views: Views = self
            .views
            .iter()
            .filter(|view| wants_inverses || !view.is_inverted())
            .filter(|view| {
                round.pre_moves > 0 || self.distances[usize::from(view.number)] <= round.length
            })
            .copied()
            .collect();
        if views.is_empty() {
            return;
        }
        let ends_at_first = self.state.ends_at_first(round);
        let is_slow =
            self.phases.exact.is_none() && round.length >= self.phases.filters.radius + UNPRUNED;
        let may_share = self.state.goal.shared && self.runtime.threads > 1;
        // Heavy rounds are split on one thread too, so that an effort always runs out at the same place.
        let is_split = round.length >= HEAVY || is_slow && may_share && ends_at_first;
        if !is_split {
            return self.search(round, &views, MoveSet::ALL);
        }
        // A part is one view and one outermost move.
        let count = views.len() * Move::COUNT;
        queue::run(Threads::idle_if(self.state.goal.shared, self.runtime), 0..count, |jobs| {
            for (_, part) in jobs {
                let round = Round { part: ends_at_first.then_some(part), ..round };
                if !self.is_of_use(round) {
                    break;
                }
                self.report(round, part as f64 / count as f64);
                let opening = MoveSet::only(Move::from_index(part % Move::COUNT));
                self.search(round, &views[part / Move::COUNT..][..1], opening);
            }
        });
        self.state.end_parts();
    }

    /// Reports that a share of a round is done.
    fn report(&self, Round { length, pre_moves, .. }: Round, share: f64) {
        let state = self.state;
        // An optimal search reports depths of its own.
        if !matches!(state.goal.effort, Effort::Assisting(_)) {
            let rounds = || {
                state.order_of_rounds(length).filter(|&it| it == 0 || state.wants_variety(length))
            };
            let done = rounds().take_while(|&it| it != pre_moves).count();
            let share = ((done as f64 + share) / rounds().count() as f64).min(1.0);
            state.limits.control.report(Event::Searching { depth: length, share });
        }
    }

    fn search(&self, round: Round, views: &[View], openings: MoveSet) {
        let Self { state, phases, .. } = *self;
        let (mut tree, mut scratch) = TREES.with_borrow_mut(Vec::pop).unwrap_or_default();
        let reached = with_simd!(self.runtime.simd, simd => {
            Worker::new(simd, state, round, phases, &mut scratch).search(&mut tree, views, openings)
        });
        TREES.with_borrow_mut(|trees| trees.push((tree, scratch)));
        // How far a round got before it became useless depends on the batches, and so on the tables.
        let reached = if state.budget(round).is_continue() { reached } else { 0 };
        let candidates = state.candidates.fetch_add(reached, Relaxed) + reached;
        if let Effort::Candidates(most) = state.goal.effort
            && candidates > most[usize::from(phases.exact.is_some())]
            && state.limits.are_enforced()
        {
            state.limits.set_stopped(true);
        }
    }
}
