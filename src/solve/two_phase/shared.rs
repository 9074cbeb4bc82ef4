//! What the threads of one search share: the best solution so far, and what that leaves worth trying.

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};
use std::sync::{Mutex, PoisonError};

use super::{Effort, Goal};
use crate::control::{Control, Event};
use crate::cube::{Cube, Move, Sequence};
use crate::platform::clock;
use crate::search::Limits;
use crate::solve::view::View;

/// A cube this close to solved always gets a shortest solution.
pub const ALWAYS_SHORTEST: usize = 10;

/// Phase two grows sevenfold with each move, so longer ones are put off.
pub const QUICK_PHASE_TWO: usize = 12;
/// The fewest moves of a path that follows pre-moves. One coset in sixteen has such a path.
const SHORTEST_AFTER_PRE_MOVES: usize = 8;
/// No shorter round has pre-moves.
pub const FIRST_WITH_PRE_MOVES: usize = SHORTEST_AFTER_PRE_MOVES + 1;

/// From this `max_length` on, a phase one of `length` moves leaves phase two more than its twelve.
pub const fn loose_from(length: usize) -> usize {
    length + QUICK_PHASE_TWO + 1
}

/// All the paths into H of one length, of which some moves are pre-moves.
#[derive(Clone, Copy)]
pub struct Round {
    pub length: usize,
    pub pre_moves: usize,
    pub longest_phase_two: usize,
    /// Threads share a round in numbered parts. This is the number of one, if the search ends at its first solution.
    pub part: Option<usize>,
}

/// Where a tree starts: a view of the cube, with any pre-moves made before its scramble.
#[derive(Clone, Copy)]
pub struct Root {
    pub view: u8,
    /// The moves that will end the solution, five bits each, with the first of them lowest.
    pub pre_moves: u64,
}

impl Root {
    #[inline(always)]
    pub fn pre_move(self, at: usize) -> Move {
        Move::from_index((self.pre_moves >> (5 * at)) as usize % 32)
    }

    /// The half turn that, made first, turns the innermost pre-move the other way.
    #[inline(always)]
    pub fn doubling(self) -> &'static Cube {
        &Move::cubes_or_solved()[(self.pre_move(0).index() + 1) % 32]
    }
}

pub struct SharedState {
    pub goal: Goal,
    pub limits: Limits,
    /// The positions of H that phase one has reached.
    pub candidates: AtomicU64,
    /// Only solutions shorter than this are still wanted.
    bound: AtomicUsize,
    best: Mutex<Option<Sequence>>,
    /// The first part of the present round that has found a solution, and that solution. It is held back until the
    /// parts before it have ended, so that the answer is that of one thread, unless a limit stops the search.
    first_part: AtomicUsize,
    held_back: Mutex<Option<Sequence>>,
}

impl SharedState {
    pub fn new(goal: Goal, control: &Control) -> Self {
        let most_nodes = if let Effort::Assisting(most) = goal.effort { most } else { u64::MAX };
        let limits = Limits::new(control, clock::deadline(goal.time)).with_most_nodes(most_nodes);
        limits.enforce(!goal.persist);
        let bound = AtomicUsize::new(goal.max_length.min(30) + 1);
        let (candidates, best, held_back) = Default::default();
        Self { goal, limits, candidates, bound, best, first_part: usize::MAX.into(), held_back }
    }

    pub fn bound(&self) -> usize {
        self.bound.load(Relaxed)
    }

    pub fn into_best(self) -> Option<Sequence> {
        self.best.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    /// The length of the shortest solution that all shorter phase ones could have missed. The last
    /// move of a solution is in H for its own axis, so with three axes phase two has at least one.
    pub fn shortest_missed(&self, length: usize) -> usize {
        length + usize::from(self.goal.views >= 3 && length > 0)
    }

    /// Whether any solution that a round finds ends the search.
    pub fn ends_at_first(&self, round: Round) -> bool {
        !self.goal.improve && self.shortest_missed(round.length) > ALWAYS_SHORTEST
    }

    /// Inverted views and pre-moves find solutions sooner, but a proof needs neither. They stop
    /// paying when phase two has almost no moves left, or when only a proof is left to do.
    pub fn wants_variety(&self, length: usize) -> bool {
        self.bound() > (ALWAYS_SHORTEST + 1).max(length + 4)
    }

    /// Pre-moves are made without pruning, so they pay only while the path after them is long
    /// enough to exist. Past half of the length they repeat the inverted view's work. And while
    /// the bound leaves phase two more than its twelve moves, the paths of the next length serve as well, for less.
    fn most_pre_moves(&self, length: usize) -> usize {
        let most = length.saturating_sub(SHORTEST_AFTER_PRE_MOVES).min(length / 2).min(12);
        let is_loose = self.bound() > loose_from(length);
        if self.goal.pre_moves && !is_loose { most } else { 0 }
    }

    /// The numbers of pre-moves for the rounds of one length, cheapest candidates first. A path gives twice as many
    /// with pre-moves as without. But most of the roots of the shortest paths have none, so their round is last.
    pub fn order_of_rounds(&self, length: usize) -> impl Iterator<Item = usize> + use<> {
        let most = self.most_pre_moves(length);
        let early = most.min(length.saturating_sub(FIRST_WITH_PRE_MOVES));
        (1..=early).chain([0]).chain(early + 1..=most)
    }

    /// The most moves that phase two may take, or a break if the round is of no more use.
    #[inline]
    pub fn budget(&self, round: Round) -> ControlFlow<(), usize> {
        let bound = self.bound();
        if self.shortest_missed(round.length) >= bound
            || round.part.is_some_and(|part| part >= self.first_part.load(Relaxed))
            || round.pre_moves > 0 && !self.wants_variety(round.length)
        {
            return Break(());
        }
        Continue((bound - 1 - round.length).min(round.longest_phase_two))
    }

    /// Takes a solution of the view with this number.
    pub fn offer(&self, round: Round, view: u8, moves: impl Iterator<Item = Move>) {
        let solution = View::translate(view, moves);
        let Some(part) = round.part else { return self.accept(solution) };
        let mut held_back = self.held_back.lock().unwrap_or_else(PoisonError::into_inner);
        if part < self.first_part.fetch_min(part, Relaxed) {
            *held_back = Some(solution);
        }
    }

    /// Called when all the parts of a round have ended.
    pub fn end_parts(&self) {
        self.first_part.store(usize::MAX, Relaxed);
        if let Some(solution) = self.held_back.lock().unwrap_or_else(PoisonError::into_inner).take()
        {
            self.accept(solution);
        }
    }

    fn accept(&self, solution: Sequence) {
        let mut best = self.best.lock().unwrap_or_else(PoisonError::into_inner);
        if solution.len() < self.bound() {
            let enough = if self.goal.improve { usize::MAX } else { ALWAYS_SHORTEST + 1 };
            self.bound.store(solution.len().min(enough), Relaxed);
            self.limits.enforce(true);
            self.limits.control.report(Event::Improved(best.insert(solution)));
        }
    }
}
