//! Phase one: a depth-first search for the paths of one length into H. Its leaves go to a [`Finisher`].

use std::ops::ControlFlow::{self, Continue};

use super::finisher::{self, Finisher};
use super::long_endings;
use super::phase_one_filter::PhaseOneFilter;
use super::phase_one_table::PhaseOneTable;
use super::phase_two::FEW_NODES;
use super::shared::{QUICK_PHASE_TWO, Root, Round, SharedState};
use super::sieve::{self, Sieve};
use super::tables::Phases;
use crate::coord::h_cosets::HCosets;
use crate::cube::{Cube, Metric, Move, MoveSet};
use crate::search::depth_first::{
    Followers, Leaves, NO_MOVE, NodeSet, Pruner, Tree, Visitor, WIDEST, followers,
};
use crate::simd::Simd;
use crate::solve::view::View;

pub static FOLLOWERS: Followers = followers(Metric::HalfTurn, MoveSet::ALL);

/// The last move of a path is not in H, or a shorter path would have given the same solutions. For
/// the same reason it does not follow a half turn on its own axis, with which it commutes.
pub static LAST_MOVES: Followers = {
    let mut endings = followers(Metric::HalfTurn, MoveSet::ALL.without(MoveSet::H));
    let mut index = 1;
    while index < Move::COUNT {
        endings[index] = endings[index].without(MoveSet::axis(Move::from_index(index).face()));
        index += 3;
    }
    endings
};

/// The working memory of a [`Worker`], beside its tree.
#[derive(Default)]
pub struct Scratch {
    roots: Vec<Root>,
    sieve: sieve::Scratch,
    finisher: finisher::Scratch,
}

/// One thread's part in a round.
pub struct Worker<'a, S> {
    simd: S,
    state: &'a SharedState,
    round: Round,
    phases: &'a Phases<'a>,
    /// Those of the tree's present batch.
    roots: &'a mut Vec<Root>,
    sieve: Option<Sieve<'a>>,
    finisher: Finisher<'a, S>,
}

impl<'a, S: Simd> Worker<'a, S> {
    pub fn new(
        simd: S,
        state: &'a SharedState,
        round: Round,
        phases: &'a Phases<'a>,
        Scratch { roots, sieve, finisher }: &'a mut Scratch,
    ) -> Self {
        roots.clear();
        let finisher = Finisher::new(simd, state, round, phases, finisher);
        let budget = state.budget(round).continue_value().filter(|_| state.goal.cuts);
        let sieve = budget.and_then(|budget| Sieve::new(phases, round, budget, sieve));
        Self { simd, state, round, phases, roots, sieve, finisher }
    }

    /// Whether the nodes that have so many moves to go in the tree are sieved.
    #[inline(always)]
    fn sieves(&self, togo: usize) -> bool {
        long_endings::ARE_USED
            && self.sieve.is_some()
            && togo + self.finisher.ending == long_endings::LENGTH
    }

    /// Searches these views, and returns how many positions of H it reached. The outermost move, a
    /// pre-move if there is any, is among `openings`.
    pub fn search(mut self, tree: &mut Tree, views: &[View], openings: MoveSet) -> u64 {
        let Round { length, pre_moves, .. } = self.round;

        let is_easy = self.phases.exact.is_some()
            && self.state.budget(self.round) == Continue(QUICK_PHASE_TWO);
        let first_moves = if pre_moves == 0 { openings } else { MoveSet::ALL };
        tree.reset(
            length - pre_moves - self.finisher.ending,
            first_moves,
            if is_easy { FEW_NODES } else { WIDEST },
        );
        let added = views.iter().try_for_each(|view| {
            let root = Root { view: view.number, pre_moves: 0 };
            self.add_roots(tree, &view.cube, root, pre_moves, openings)
        });
        // A break means that the search is stopped or the round is of no more use: the state has both.
        if added.is_continue() {
            let _ = self.search_roots(tree);
        }
        self.sieve.map_or(self.finisher.reached, |sieve| sieve.reached)
    }

    /// Adds as roots the `cube` behind every way to make `togo` more pre-moves.
    ///
    /// Read backwards, pre-moves are a path of phase one for the inverse, so they end like one. The
    /// innermost is only turned clockwise: turning it the other way differs by a half turn, which
    /// is in H and so changes no path. The finisher tries both.
    fn add_roots(
        &mut self,
        tree: &mut Tree,
        cube: &Cube,
        root: Root,
        togo: usize,
        allowed: MoveSet,
    ) -> ControlFlow<()> {
        let last = if togo == self.round.pre_moves { NO_MOVE } else { root.pre_move(0).index() };
        let turns = match togo {
            0 => return self.add_root(tree, *cube, root),
            1 => LAST_MOVES[last].and(MoveSet::CLOCKWISE),
            _ => FOLLOWERS[last],
        };
        let (simd, cubes) = (self.simd, Move::cubes_or_solved());
        simd.enable(
            #[inline(always)]
            || {
                for turn in turns.and(allowed) {
                    let moved = simd.times(&cubes[turn.index() % 32], cube);
                    let root =
                        Root { pre_moves: root.pre_moves << 5 | turn.index() as u64, ..root };
                    match togo {
                        1 => self.add_root(tree, moved, root)?,
                        _ => self.add_roots(tree, &moved, root, togo - 1, MoveSet::ALL)?,
                    }
                }
                Continue(())
            },
        )
    }

    #[inline(always)]
    fn add_root(&mut self, tree: &mut Tree, cube: Cube, root: Root) -> ControlFlow<()> {
        self.roots.push(root);
        if tree.add_root(cube) { self.search_roots(tree) } else { Continue(()) }
    }

    fn search_roots(&mut self, tree: &mut Tree) -> ControlFlow<()> {
        tree.search_roots(self.simd, self)?;
        self.roots.clear();
        Continue(())
    }
}

impl<'a, S: Simd> Visitor<S> for Worker<'a, S> {
    type Pruner = PhaseOnePruner<'a>;

    #[inline(always)]
    fn pruner(&self, togo: usize) -> (PhaseOnePruner<'a>, &'static Followers) {
        let (pruner, followers) = PhaseOnePruner::at(self.phases, togo + self.finisher.ending);
        // The sieve keeps so few nodes that trying all their moves costs less than a lookup for each.
        let table = if self.sieves(togo) { Table::Beyond } else { pruner.table };
        (PhaseOnePruner { table, ..pruner }, followers)
    }

    #[inline(always)]
    fn choose(&mut self, togo: usize, nodes: Leaves<'_>) -> ControlFlow<(), Option<NodeSet>> {
        if !self.sieves(togo) {
            return Continue(None);
        }
        let (budget, phase_two) = (self.state.budget(self.round)?, &self.finisher.phase_two);
        let kept =
            |sieve: &mut Sieve<'_>| sieve.kept(self.simd, (nodes, self.roots), phase_two, budget);
        Continue(self.sieve.as_mut().map(kept))
    }

    #[inline(always)]
    fn count(&mut self, nodes: usize) -> ControlFlow<()> {
        self.finisher.phase_two.tally.add(nodes, nodes)
    }

    #[inline(always)]
    fn leaves(&mut self, leaves: Leaves<'_>) -> ControlFlow<()> {
        self.finisher.take(leaves, self.roots)
    }
}

/// Keeps the nodes from which H may be reached in `togo` moves.
#[derive(Clone, Copy)]
pub struct PhaseOnePruner<'a> {
    cosets: &'a HCosets,
    table: Table<'a>,
    togo: usize,
}

#[derive(Clone, Copy)]
enum Table<'a> {
    /// It keeps every move. The small tables know nothing so far from H.
    Beyond,
    Bloom(PhaseOneFilter<'a>),
    Exact(PhaseOneTable<'a>),
}

impl<'a> PhaseOnePruner<'a> {
    /// The pruner and the followers for nodes that are `togo` moves from the end of their path.
    #[inline(always)]
    pub fn at(phases: &Phases<'a>, togo: usize) -> (Self, &'static Followers) {
        let Phases { coordinates, filters, exact, .. } = phases;
        let table = filters
            .within(togo)
            .map(Table::Bloom)
            .or(exact.map(Table::Exact))
            .unwrap_or(Table::Beyond);
        let followers = if togo == 1 { &LAST_MOVES } else { &FOLLOWERS };
        (Self { cosets: &coordinates.cosets, table, togo }, followers)
    }
}

impl Pruner for PhaseOnePruner<'_> {
    #[inline(always)]
    fn coordinates<S: Simd>(self, simd: S, cube: S::Vector) -> u64 {
        if matches!(self.table, Table::Beyond) { 0 } else { HCosets::coordinates(simd, cube) }
    }

    #[inline(always)]
    fn probe<S: Simd>(self, _: S, _: &Cube, coordinates: u64) -> u64 {
        match self.table {
            Table::Beyond => 0,
            Table::Bloom(filter) => filter.probe(self.cosets.reduce(coordinates)),
            Table::Exact(_) => PhaseOneTable::probe(self.cosets.reduce(coordinates)),
        }
    }

    #[inline(always)]
    fn fetch(self, probe: u64) {
        match self.table {
            Table::Beyond => {}
            Table::Bloom(filter) => filter.fetch(probe),
            Table::Exact(exact_table) => exact_table.fetch(probe),
        }
    }

    #[inline(always)]
    fn moves<S: Simd>(self, _: S, _: &Cube, probe: u64) -> MoveSet {
        match self.table {
            Table::Beyond => MoveSet::ALL,
            Table::Bloom(filter) => filter.moves(probe),
            Table::Exact(exact_table) => exact_table.moves(probe, self.togo),
        }
    }
}
