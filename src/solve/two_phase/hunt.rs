//! The order of the search, what it shares between threads, and when it stops.

use std::cell::RefCell;
use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::phase_one::Worker;
use super::tables::{Demand, Ladder, SECONDS_A_NODE, Tables};
use super::view::{View, Views};
use crate::control::{Control, Event};
use crate::cube::simd::with_simd;
use crate::cube::{Cube, Move, MoveSet, Sequence};
use crate::error::Result;
use crate::solve::Options;
use crate::solve::outcome::Outcome;
use crate::solve::tree::Tree;
use crate::table::Machine;

/// A cube this close to solved always gets a shortest solution.
const ALWAYS_SHORTEST: usize = 10;
/// Phase two grows sevenfold with each move, so longer ones are put off.
const QUICK_PHASE_TWO: usize = 12;
/// From this length on, a round takes long enough to be shared between threads.
const HEAVY: usize = 12;

/// What to look for, and for how long.
#[derive(Clone, Copy)]
pub struct Goal {
    pub max_length: usize,
    /// Whether to go on after the first solution.
    pub improve: bool,
    pub time: Option<Duration>,
    /// Whether the limits on time and effort wait for a first solution.
    pub persist: bool,
    pub effort: Effort,
    pub views: usize,
    pub pre_moves: bool,
    /// Whether idle threads may help, which makes the answer depend on timing.
    pub shared: bool,
}

impl From<&Options> for Goal {
    /// The first solution within the options' cap, whatever it takes.
    fn from(options: &Options) -> Self {
        Self {
            max_length: options.max_length.unwrap_or(usize::MAX),
            improve: false,
            time: options.time,
            persist: false,
            effort: Effort::Unlimited,
            views: options.axes as usize,
            pre_moves: options.pre_moves,
            shared: !options.repeatable,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Effort {
    Unlimited,
    /// How many positions of H to try with the small and with the large tables. They are the same
    /// positions with any table, so the answer does not depend on which small ones are built yet.
    Candidates([u64; 2]),
    /// So many nodes, as a small part of an optimal search. No large table is fetched for it.
    Assisting(u64),
}

/// All the paths into H of one length, of which some moves are pre-moves.
#[derive(Clone, Copy)]
pub struct Round {
    pub length: usize,
    pub pre_moves: usize,
    longest_phase_two: usize,
}

pub struct Hunt<'a> {
    goal: Goal,
    machine: &'a Machine,
    control: &'a Control,
    deadline: Option<Instant>,
    /// Only solutions shorter than this are still wanted.
    bound: AtomicUsize,
    best: Mutex<Option<Sequence>>,
    found: AtomicBool,
    stopped: AtomicBool,
    nodes: AtomicU64,
    candidates: AtomicU64,
}

thread_local! {
    static TREES: RefCell<Vec<[Tree; 2]>> = const { RefCell::new(Vec::new()) };
}

pub fn run(
    cube: &Cube,
    goal: Goal,
    ladder: &Ladder,
    machine: &Machine,
    control: &Control,
) -> Result<Outcome> {
    let small_only = matches!(goal.effort, Effort::Assisting(_));
    let clock = goal.time.filter(|_| !small_only);
    let seconds = clock.map_or(0.0, |time| time.as_secs_f64());
    let demand = Demand { seconds, eager: false, hurried: clock.is_some(), small_only };
    let mut tables = ladder.tables(demand, machine, control)?;
    let mut start = Instant::now();
    let hunt = Hunt {
        goal,
        machine,
        control,
        deadline: goal.time.and_then(|time| start.checked_add(time)),
        bound: AtomicUsize::new(goal.max_length.min(30) + 1),
        best: Mutex::new(None),
        found: AtomicBool::new(false),
        stopped: AtomicBool::new(false),
        nodes: AtomicU64::new(0),
        candidates: AtomicU64::new(0),
    };
    let mut views = View::first(goal.views, cube);
    // Phase ones shorter than `length` are done; those shorter than `thorough`, with any phase two.
    let (mut length, mut thorough, mut charged) = (0, 0, 0);
    while hunt.reach(length) < hunt.bound() && !hunt.is_stopped() {
        if length == HEAVY {
            views = View::distinct(&views);
        }
        if length >= HEAVY - 1 && clock.is_none() {
            let (nodes, asked) = (hunt.nodes.load(Relaxed), Instant::now());
            ladder.charge(nodes - charged);
            // A length has twelve times the nodes of all before it, but the first ones end early.
            let ahead = if length > HEAVY { 6 * nodes } else { 0 };
            let demand = Demand { seconds: ahead as f64 * SECONDS_A_NODE, ..demand };
            match ladder.tables(demand, machine, control) {
                Err(_) if control.is_cancelled() => hunt.stopped.store(true, Relaxed),
                larger => tables = larger?,
            }
            (charged, start) = (nodes, start + asked.elapsed());
        }
        for pre_moves in 0..=hunt.most_pre_moves(length) {
            hunt.play(
                Round { length, pre_moves, longest_phase_two: QUICK_PHASE_TWO },
                &views,
                &tables,
            );
        }
        length += usize::from(!hunt.is_stopped());
        // The long phase twos that were put off are now no more work than the next length.
        while (thorough + QUICK_PHASE_TWO + 2..=length + 6).contains(&hunt.bound())
            && !hunt.is_stopped()
        {
            let round = Round { length: thorough, pre_moves: 0, longest_phase_two: usize::MAX };
            hunt.play(round, &views, &tables);
            thorough += usize::from(!hunt.is_stopped());
        }
    }
    // A solution not yet seen has a phase one not yet tried, or a phase two that was put off.
    let lower_bound = hunt.reach(length).min(thorough + QUICK_PHASE_TWO + 1).min(hunt.bound());
    let (nodes, time) = (hunt.nodes.into_inner(), start.elapsed());
    ladder.charge(nodes - charged);
    let best = hunt.best.into_inner().unwrap_or_else(PoisonError::into_inner);
    let (solutions, table_bytes) = (best.into_iter().collect(), tables.bytes.len() as u64);
    Ok(Outcome { solutions, lower_bound, complete: true, nodes, lookups: nodes, time, table_bytes })
}

impl Hunt<'_> {
    fn is_stopped(&self) -> bool {
        self.stopped.load(Relaxed)
    }

    fn bound(&self) -> usize {
        self.bound.load(Relaxed)
    }

    /// The length of the shortest solution that all shorter phase ones could have missed. The last
    /// move of a solution is in H for its own axis, so with three axes phase two has at least one.
    fn reach(&self, length: usize) -> usize {
        length + usize::from(self.goal.views >= 3 && length > 0)
    }

    /// Inverted views and pre-moves find solutions sooner, but a proof needs neither. They stop
    /// paying when phase two has almost no moves left, or when only a proof is left to do.
    fn wants_variety(&self, length: usize) -> bool {
        self.bound() > (ALWAYS_SHORTEST + 1).max(length + 4)
    }

    /// Pre-moves are made without pruning, so they pay only while the path after them is long
    /// enough to exist. Past half of the length they repeat the inverted view's work.
    fn most_pre_moves(&self, length: usize) -> usize {
        let shortest_path = if length <= 9 { 7 } else { 8 };
        let most = length.saturating_sub(shortest_path).min(length / 2).min(12);
        if self.goal.pre_moves { most } else { 0 }
    }

    /// The most moves that phase two may take, or a break if the round is of no more use.
    #[inline]
    pub fn budget(&self, round: Round) -> ControlFlow<(), usize> {
        let bound = self.bound();
        if self.reach(round.length) >= bound
            || round.pre_moves > 0 && !self.wants_variety(round.length)
        {
            return Break(());
        }
        Continue((bound - 1 - round.length).min(round.longest_phase_two))
    }

    fn play(&self, round: Round, views: &[View], tables: &Tables) {
        if self.is_stopped() || self.budget(round).is_break() {
            return;
        }
        let is_wanted = |view: &&View| {
            !view.is_inverted()
                || round.longest_phase_two == QUICK_PHASE_TWO && self.wants_variety(round.length)
        };
        let views: Views = views.iter().filter(is_wanted).copied().collect();
        if round.length < HEAVY {
            return self.search(round, &views, MoveSet::ALL, tables);
        }
        let (next_job, jobs) = (AtomicUsize::new(0), views.len() * Move::COUNT);
        let work = |recruit: &dyn Fn()| {
            while let job = next_job.fetch_add(1, Relaxed)
                && job < jobs
                && !self.is_stopped()
                && self.budget(round).is_continue()
            {
                let rounds = if self.wants_variety(round.length) {
                    self.most_pre_moves(round.length) + 1
                } else {
                    1
                };
                let share = (round.pre_moves as f64 + job as f64 / jobs as f64) / rounds as f64;
                // An optimal search reports depths of its own.
                if !matches!(self.goal.effort, Effort::Assisting(_)) {
                    self.control
                        .report(Event::Searching { depth: round.length, share: share.min(1.0) });
                }
                if self.goal.shared {
                    recruit();
                }
                let opening = MoveSet::only(Move::from_index(job % Move::COUNT));
                self.search(round, &views[job / Move::COUNT..][..1], opening, tables);
            }
        };
        self.machine.share(work);
    }

    fn search(&self, round: Round, views: &[View], openings: MoveSet, tables: &Tables) {
        let spare = TREES.with_borrow_mut(Vec::pop);
        let [mut first, mut second] = spare.unwrap_or_else(|| [Tree::new(), Tree::new()]);
        // A break means that the hunt is stopped or the round is of no more use: both are on record.
        let _ = with_simd!(self.machine.simd, simd => {
            Worker::new(simd, self, round, tables, &mut second).search(&mut first, views, openings)
        });
        TREES.with_borrow_mut(|trees| trees.push([first, second]));
        if let Effort::Candidates(most) = self.goal.effort
            && self.candidates.load(Relaxed) > most[usize::from(tables.is_large())]
            && self.may_stop()
        {
            self.stopped.store(true, Relaxed);
        }
    }

    /// Takes a solution of the view with this number.
    pub fn offer(&self, view: u8, moves: impl Iterator<Item = Move>) {
        let solution = View::translate(view, moves);
        let mut best = self.best.lock().unwrap_or_else(PoisonError::into_inner);
        if solution.len() < self.bound() {
            let enough = if self.goal.improve { usize::MAX } else { ALWAYS_SHORTEST + 1 };
            self.bound.store(solution.len().min(enough), Relaxed);
            self.found.store(true, Relaxed);
            self.control.report(Event::Improved(best.insert(solution)));
        }
    }

    fn may_stop(&self) -> bool {
        !self.goal.persist || self.found.load(Relaxed)
    }

    #[cold]
    fn check(&self, uncounted_nodes: u64) -> ControlFlow<()> {
        let nodes = self.nodes.load(Relaxed) + uncounted_nodes;
        let is_spent = matches!(self.goal.effort, Effort::Assisting(most) if nodes > most);
        let is_late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
        if self.control.is_cancelled() || (is_spent || is_late) && self.may_stop() {
            self.stopped.store(true, Relaxed);
        }
        if self.is_stopped() { Break(()) } else { Continue(()) }
    }
}

/// One thread's count of its work, added to the hunt's when dropped.
pub struct Tally<'a> {
    hunt: &'a Hunt<'a>,
    nodes: u64,
    pub candidates: u64,
}

impl<'a> Tally<'a> {
    pub fn new(hunt: &'a Hunt<'a>) -> Self {
        Self { hunt, nodes: 0, candidates: 0 }
    }

    /// Counts nodes, and breaks if the hunt must stop.
    #[inline(always)]
    pub fn add(&mut self, nodes: usize) -> ControlFlow<()> {
        const BETWEEN_CHECKS: u64 = 4096;
        let before = self.nodes;
        self.nodes += nodes as u64;
        if before / BETWEEN_CHECKS == self.nodes / BETWEEN_CHECKS {
            Continue(())
        } else {
            self.hunt.check(self.nodes)
        }
    }
}

impl Drop for Tally<'_> {
    fn drop(&mut self) {
        self.hunt.nodes.fetch_add(self.nodes, Relaxed);
        self.hunt.candidates.fetch_add(self.candidates, Relaxed);
    }
}
