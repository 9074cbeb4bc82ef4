//! The search for the middle of a solution, from the few nodes that both coset filters admit.
//!
//! Many of those nodes are truly near K without being near solved, so searching on from them would find
//! the same filters admitting them again and again. But a position needs as many moves as its inverse,
//! whose coset is unrelated. So this search solves the inverse, and its first lookup rejects nearly all.
//!
//! It fills in whatever the node left open, and is then a plain depth-first search that prunes only by
//! filters. A sequence counts as a solution only if it ends on the solved cube.
//!
//! A filter whose radius is more than the moves to go prunes badly: it admits a quarter or more of the children of a
//! node that it has just admitted. But if `X` is within `n` moves of solved, then `U · X` is within `n + 1`, and it lies
//! in another coset. So a filter with a move to spare is asked about such *shifts* of `X`.

use std::ops::ControlFlow::{self, Continue};

use super::coset_filter::{FilterIndex, PATTERN_BITS};
use super::node::{Filling, Node};
use super::position_filter;
use super::table::{INNER, OUTER, Table};
use crate::coord::k_cosets::KCosets;
use crate::cube::{Cube, Face, Metric, Move, MoveSet};
use crate::pruning::bloom::{BloomFilter, BloomTable, hash};
use crate::search::depth_first::{Followers, Leaves, Pruner, Tree, Visitor, WIDEST, followers};
use crate::search::{Iteration, Tally};
use crate::simd::{Simd, prefetch};

static HALF_TURN_FOLLOWERS: Followers = followers(Metric::HalfTurn, MoveSet::ALL);
static QUARTER_TURN_FOLLOWERS: Followers = followers(Metric::QuarterTurn, MoveSet::QUARTER_TURNS);

/// An open half turn and the middle may have commuting moves in either order.
static OPEN_HALF_FOLLOWERS: Followers = {
    let (mut followers, mut index) = ([MoveSet::ALL; 32], 0);
    while index < Move::COUNT {
        followers[index] = MoveSet::ALL.without(MoveSet::face(Move::from_index(index).face()));
        index += 1;
    }
    followers
};

const BATCH: usize = 64;

pub struct MiddleSearch<'a, S> {
    simd: S,
    table: &'a Table,
    near: BloomTable<'a>,
    shifts: bool,
    iteration: &'a Iteration<'a>,
    pub tally: Tally<'a>,
    /// Nodes wait here until they fill a batch, each with whether its middle ends with an open half turn.
    waiting: Vec<(Node, bool)>,
    /// The moves to go after the open half turn that the tree's paths start with.
    after_open_half: Option<usize>,
    /// What each root of the tree stands for.
    roots: Vec<Filling>,
}

impl<'a, S: Simd> MiddleSearch<'a, S> {
    pub fn new(simd: S, table: &'a Table, shifts: bool, iteration: &'a Iteration<'a>) -> Self {
        let tally = iteration.limits.tally();
        let (waiting, after_open_half, roots) = Default::default();
        Self {
            simd,
            table,
            near: table.near(),
            shifts,
            iteration,
            tally,
            waiting,
            after_open_half,
            roots,
        }
    }

    pub fn add(&mut self, node: Node, tree: &mut Tree) -> ControlFlow<()> {
        // If a half turn is one move, the middle and one open half turn still fit the outer radius. So one
        // lookup of the inverse can rule out all choices of that half turn at once.
        let is_within_outer = self.table.size.metric.half_turn() == 1 && node.halves > 0;
        self.waiting.push((
            if is_within_outer { node.with_longer_middle() } else { node },
            is_within_outer,
        ));
        if self.waiting.len() < BATCH { Continue(()) } else { self.flush(tree) }
    }

    pub fn flush(&mut self, tree: &mut Tree) -> ControlFlow<()> {
        let mut waiting = std::mem::take(&mut self.waiting);
        // The paths of a tree have one length, and one set of openings.
        let kind = |&(node, is_open): &(Node, bool)| (usize::from(node.togo), is_open);
        while let Some((togo, is_open)) = waiting.first().map(kind) {
            // The inverse of a middle starts with the half turn that the middle ends with.
            tree.reset(togo, if is_open { MoveSet::HALF_TURNS } else { MoveSet::ALL }, WIDEST);
            self.after_open_half = is_open.then(|| togo - 1);
            for (node, _) in waiting.iter().filter(|entry| kind(entry) == (togo, is_open)) {
                node.fillings(self.simd, &mut |filling, inverse| {
                    self.roots.push(filling);
                    if tree.add_root(inverse) { self.search_roots(tree) } else { Continue(()) }
                })?;
            }
            self.search_roots(tree)?;
            waiting.retain(|entry| kind(entry) != (togo, is_open));
        }
        self.waiting = waiting;
        Continue(())
    }

    fn search_roots(&mut self, tree: &mut Tree) -> ControlFlow<()> {
        tree.search_roots(self.simd, self)?;
        self.roots.clear();
        Continue(())
    }
}

impl<'a, S: Simd> Visitor<S> for MiddleSearch<'a, S> {
    type Pruner = MiddlePruner<'a>;

    #[inline(always)]
    fn pruner(&self, togo: usize) -> (MiddlePruner<'a>, &'static Followers) {
        // No node comes here with more to go than the outer filter's radius.
        let index = &self.table.indexes[if togo < self.table.size.radius { INNER } else { OUTER }];
        let near = (togo <= self.near.radius).then(|| self.near.within(togo));
        let followers = match self.table.size.metric {
            _ if self.after_open_half == Some(togo) => &OPEN_HALF_FOLLOWERS,
            Metric::HalfTurn => &HALF_TURN_FOLLOWERS,
            Metric::QuarterTurn => &QUARTER_TURN_FOLLOWERS,
        };
        let Table { cosets, indexes, size, .. } = self.table;
        let spare =
            if self.shifts && near.is_none() { size.radius.saturating_sub(togo) } else { 0 };
        let (shift, roomy) = match spare {
            0 => (&Cube::SOLVED, None),
            1 => (&Cube::SOLVED, Some(&indexes[OUTER])),
            _ => (Move::new(Face::U, 1).cube(), Some(&indexes[INNER])),
        };
        (MiddlePruner { cosets, index, words: self.table.words(), near, shift, roomy }, followers)
    }

    #[inline(always)]
    fn count(&mut self, nodes: usize) -> ControlFlow<()> {
        self.tally.add(nodes, nodes)
    }

    fn leaves(&mut self, leaves: Leaves<'_>) -> ControlFlow<()> {
        for (leaf, cube) in leaves.cubes().iter().enumerate() {
            if *cube == Cube::SOLVED {
                self.iteration
                    .record(self.roots[leaves.root(leaf)].solution(&leaves.path(leaf)))?;
            }
        }
        Continue(())
    }
}

/// Drops a node if a filter shows that it, or else its coset, is too far.
#[derive(Clone, Copy)]
pub struct MiddlePruner<'a> {
    cosets: &'a KCosets,
    index: &'a FilterIndex,
    words: &'a [u64],
    near: Option<BloomFilter<'a>>,
    /// What goes in front of a node before its coset is looked up: U, or nothing.
    shift: &'a Cube,
    /// The narrowest coset filter that has a move to spare. It is asked about two more shifts of what is admitted.
    roomy: Option<&'a FilterIndex>,
}

impl Pruner for MiddlePruner<'_> {
    #[inline(always)]
    fn coordinates<S: Simd>(self, simd: S, cube: S::Vector) -> u64 {
        let cosets = self.cosets;
        match self.near {
            Some(_) => hash(position_filter::key(simd, cube, cosets.member(simd, cube).symmetry)),
            None => self.index.probe(cosets.key(simd, simd.product(simd.load(self.shift), cube))),
        }
    }

    #[inline(always)]
    fn fetch(self, probe: u64) {
        match self.near {
            Some(filter) => filter.fetch(probe),
            None => prefetch(self.words, (probe >> PATTERN_BITS) as usize),
        }
    }

    #[inline(always)]
    fn moves<S: Simd>(self, simd: S, cube: &Cube, probe: u64) -> MoveSet {
        let is_admitted = match self.near {
            Some(filter) => filter.admits(probe),
            None => self.index.admits(self.words, probe),
        };
        let Some(roomy) = self.roomy.filter(|_| is_admitted) else {
            return MoveSet::ALL.only_if(is_admitted);
        };
        // Few nodes get this far, and two reads that wait cost less than their children.
        let mut probes = [0; 2];
        for (probe, face) in probes.iter_mut().zip([Face::R, Face::F]) {
            let shifted = simd.product(simd.load(Move::new(face, 1).cube()), simd.load(cube));
            *probe = roomy.probe(self.cosets.key(simd, shifted));
            prefetch(self.words, (*probe >> PATTERN_BITS) as usize);
        }
        MoveSet::ALL.only_if(probes.iter().all(|&probe| roomy.admits(self.words, probe)))
    }
}
