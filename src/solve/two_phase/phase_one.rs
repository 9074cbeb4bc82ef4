//! Phase one: a depth-first search for the paths of one length into H. The end of each is handed to
//! phase two.

use std::ops::ControlFlow::{self, Continue};

use arrayvec::ArrayVec;

use super::phase_one_filter::PhaseOneFilter;
use super::phase_one_table::PhaseOneTable;
use super::phase_two::PhaseTwo;
use super::shared::{Round, SharedState};
use super::tables::{PhaseOne, Tables};
use crate::coord::h_cosets::HCosets;
use crate::coord::{Coordinate, KeyedSpace, Slice};
use crate::cube::{Cube, Metric, Move, MoveSet};
use crate::pruning::bloom::hash;
use crate::search::depth_first::{
    Followers, Leaves, NO_MOVE, Pruner, Tree, Visitor, WIDEST, followers,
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

/// The fewest moves, with such an ending, that lead from H back into H, as `F B U2 F' B'` does.
pub const SHORTEST_RETURN: usize = 5;

/// Where a tree starts: a view of the cube, with any pre-moves made before its scramble.
#[derive(Clone, Copy)]
struct Root {
    view: u8,
    /// The moves that will end the solution, five bits each, with the first of them lowest.
    pre_moves: u64,
}

impl Root {
    fn pre_move(self, at: usize) -> Move {
        Move::from_index((self.pre_moves >> (5 * at)) as usize % 32)
    }
}

/// One thread's part in a round.
pub struct Worker<'a, S> {
    simd: S,
    state: &'a SharedState,
    round: Round,
    cosets: &'a HCosets,
    table: PhaseOne<'a>,
    phase_two: PhaseTwo<'a>,
    second_tree: &'a mut Tree,
    roots: ArrayVec<Root, WIDEST>,
    /// How many positions of H it has reached.
    reached: u64,
}

impl<'a, S: Simd> Worker<'a, S> {
    pub fn new(
        simd: S,
        state: &'a SharedState,
        round: Round,
        tables: &'a Tables,
        second_tree: &'a mut Tree,
    ) -> Self {
        let (table, bloom) = tables.phases();
        let (cosets, positions) = (&tables.coordinates.cosets, &tables.coordinates.positions);
        let phase_two = PhaseTwo { positions, bloom, tally: state.limits.tally(), found: None };
        Self {
            simd,
            state,
            round,
            cosets,
            table,
            phase_two,
            second_tree,
            roots: ArrayVec::new(),
            reached: 0,
        }
    }

    /// Searches these views, and returns how many positions of H it reached. The outermost move, a
    /// pre-move if there is any, is among `openings`.
    pub fn search(mut self, tree: &mut Tree, views: &[View], openings: MoveSet) -> u64 {
        let Round { length, pre_moves, .. } = self.round;
        // A large batch hides more latency, but runs on further past the first solution.
        let batch = if length <= 10 { 48 } else { WIDEST };
        tree.reset(length - pre_moves, if pre_moves == 0 { openings } else { MoveSet::ALL }, batch);
        let added = views.iter().try_for_each(|view| {
            let root = Root { view: view.number, pre_moves: 0 };
            self.add_roots(tree, &view.cube, root, pre_moves, openings)
        });
        // A break means that the search is stopped or the round is of no more use: the state has both.
        if added.is_continue() {
            let _ = self.search_roots(tree);
        }
        self.reached
    }

    /// Adds as roots the `cube` behind every way to make `togo` more pre-moves.
    ///
    /// Read backwards, pre-moves are a path of phase one for the inverse, so they end like one. The
    /// innermost is only turned clockwise: turning it the other way differs by a half turn, which
    /// is in H and so changes no path. The leaves try both.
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
        let simd = self.simd;
        simd.enable(
            #[inline(always)]
            || {
                for turn in turns.and(allowed) {
                    let moved = simd.times(turn.cube(), cube);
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

    /// Tries phase two on a candidate that passed the first tests.
    #[inline(never)]
    fn finish(&mut self, leaves: Leaves<'_>, candidate: &Candidate) -> ControlFlow<()> {
        let Candidate { cube, hash, leaf, doubled } = *candidate;
        let budget = self.state.budget(self.round)?;
        let second = self.phase_two.shortest(self.simd, self.second_tree, &cube, hash, budget)?;
        if let Some(second) = second {
            let root = self.roots[leaves.root(leaf.into())];
            let pre_moves = (0..self.round.pre_moves).map(|at| match root.pre_move(at) {
                innermost if at == 0 && doubled => innermost.inverse(),
                turn => turn,
            });
            let moves = leaves.path(leaf.into()).into_iter().chain(second).chain(pre_moves);
            self.state.offer(root.view, moves);
        }
        Continue(())
    }
}

/// A position of H that a path reached.
#[derive(Clone, Copy)]
struct Candidate {
    cube: Cube,
    hash: u64,
    leaf: u8,
    /// Whether the innermost pre-move is turned anticlockwise.
    doubled: bool,
}

impl<'a, S: Simd> Visitor<S> for Worker<'a, S> {
    type Pruner = PhaseOnePruner<'a>;

    #[inline(always)]
    fn pruner(&self, togo: usize) -> (PhaseOnePruner<'a>, &'static Followers) {
        let table = match &self.table {
            PhaseOne::Bloom(filters) => filters.within(togo).map_or(Table::Beyond, Table::Bloom),
            PhaseOne::Exact(exact_table) => Table::Exact(*exact_table),
        };
        (
            PhaseOnePruner { cosets: self.cosets, table, togo },
            if togo == 1 { &LAST_MOVES } else { &FOLLOWERS },
        )
    }

    #[inline(always)]
    fn count(&mut self, nodes: usize) -> ControlFlow<()> {
        self.phase_two.tally.add(nodes, nodes)
    }

    #[inline(always)]
    fn leaves(&mut self, leaves: Leaves<'_>) -> ControlFlow<()> {
        let (simd, positions) = (self.simd, self.phase_two.positions);
        let budget = self.state.budget(self.round)?;
        let filter = self.phase_two.bloom.within(budget);
        let mut candidates = ArrayVec::<Candidate, 256>::new();
        let mut reached = 0;
        for (leaf, cube) in leaves.cubes().iter().enumerate() {
            let mut cube = simd.load(cube);
            // A filter lets through some paths that miss H.
            if simd.bits(cube, 4) | simd.bits(cube, 5) != 0 || Slice::of_vector(simd, cube) != 0 {
                continue;
            }
            for doubled in [false, true].into_iter().take(1 + self.round.pre_moves.min(1)) {
                if doubled {
                    let innermost = self.roots[leaves.root(leaf)].pre_move(0);
                    cube = simd.product(simd.load(Move::new(innermost.face(), 2).cube()), cube);
                }
                reached += 1;
                let corners = positions.corners(simd, cube);
                let alive = usize::from(corners.distance) <= budget;
                let key = positions.key(simd, cube, corners.symmetry);
                candidates.push(Candidate {
                    cube: simd.store(cube),
                    hash: hash(key),
                    leaf: leaf as u8,
                    doubled,
                });
                candidates.truncate(candidates.len() - usize::from(!alive));
            }
        }
        candidates.iter().for_each(|candidate| filter.fetch(candidate.hash));
        for candidate in &candidates {
            if filter.admits(candidate.hash) {
                self.finish(leaves, candidate)?;
            }
        }
        self.reached += reached;
        Continue(())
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
    /// The small tables know nothing so far from H.
    Beyond,
    Bloom(PhaseOneFilter<'a>),
    Exact(PhaseOneTable<'a>),
}

impl Pruner for PhaseOnePruner<'_> {
    #[inline(always)]
    fn probe<S: Simd>(self, simd: S, cube: S::Vector) -> (u64, MoveSet) {
        let (probe, is_in_h) = match self.table {
            Table::Beyond => (0, false),
            Table::Bloom(filter) => {
                let (class, key, symmetry) = self.cosets.locate_in_class(simd, cube);
                (filter.probe(class, key, symmetry), class | key == 0)
            }
            Table::Exact(_) => {
                let (index, symmetry) = self.cosets.locate(simd, cube);
                (PhaseOneTable::probe(index, symmetry), index == 0)
            }
        };
        (probe, MoveSet::ALL.only_if(!is_in_h || self.togo >= SHORTEST_RETURN))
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
    fn moves(self, probe: u64) -> MoveSet {
        match self.table {
            Table::Beyond => MoveSet::ALL,
            Table::Bloom(filter) => filter.moves(probe),
            Table::Exact(exact_table) => exact_table.moves(probe, self.togo),
        }
    }
}
