//! The search for the middle of a solution, from the few nodes that both filters admit.
//!
//! It works on the inverse. That has an unrelated coset, so its first lookup turns away nearly all
//! the nodes whose own coset is truly near.

use std::ops::ControlFlow::{self, Continue};

use super::cosets::Cosets;
use super::filter::{Index, PATTERN_BITS};
use super::near;
use super::node::{Filling, Node};
use super::tables::{INNER, OUTER, Table};
use crate::cube::simd::{Simd, prefetch};
use crate::cube::{Cube, Metric, Move, MoveSet};
use crate::solve::iteration::Tally;
use crate::solve::tree::{Followers, Guide, Leaves, Tree, WIDEST, Walk, followers};
use crate::table::ball::{Ball, Filter, hash};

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

pub struct Finisher<'a, S> {
    simd: S,
    table: &'a Table,
    near: Ball<'a>,
    pub tally: Tally<'a>,
    /// Each with whether its middle ends with an open half turn.
    waiting: Vec<(Node, bool)>,
    /// The moves to go after the open half turn that the tree's paths start with.
    after_open_half: Option<usize>,
    /// The roots that are planted.
    roots: Vec<Filling>,
}

impl<'a, S: Simd> Finisher<'a, S> {
    pub fn new(simd: S, table: &'a Table, tally: Tally<'a>) -> Self {
        let (waiting, after_open_half, roots) = Default::default();
        Self { simd, table, near: table.near(), tally, waiting, after_open_half, roots }
    }

    pub fn add(&mut self, node: Node, tree: &mut Tree) -> ControlFlow<()> {
        // One lookup of the outer filter rules out all choices of the last open half turn at once.
        let is_within_outer = self.table.size.metric == Metric::HalfTurn && node.halves > 0;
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
                    if tree.plant(inverse) { self.grow(tree) } else { Continue(()) }
                })?;
            }
            self.grow(tree)?;
            waiting.retain(|entry| kind(entry) != (togo, is_open));
        }
        self.waiting = waiting;
        Continue(())
    }

    fn grow(&mut self, tree: &mut Tree) -> ControlFlow<()> {
        tree.grow(self.simd, self)?;
        self.roots.clear();
        Continue(())
    }
}

impl<'a, S: Simd> Walk<S> for Finisher<'a, S> {
    type Guide = Within<'a>;

    #[inline(always)]
    fn guide(&self, togo: usize) -> (Within<'a>, &'static Followers) {
        // No node comes here with more to go than the outer filter's radius.
        let index = &self.table.indexes[if togo < self.table.size.radius { INNER } else { OUTER }];
        let near = (togo <= self.near.radius).then(|| self.near.within(togo));
        let followers = match self.table.size.metric {
            _ if self.after_open_half == Some(togo) => &OPEN_HALF_FOLLOWERS,
            Metric::HalfTurn => &HALF_TURN_FOLLOWERS,
            Metric::QuarterTurn => &QUARTER_TURN_FOLLOWERS,
        };
        (Within { cosets: &self.table.cosets, index, words: self.table.words(), near }, followers)
    }

    #[inline(always)]
    fn count(&mut self, nodes: usize) -> ControlFlow<()> {
        self.tally.add(nodes, nodes)
    }

    fn leaves(&mut self, leaves: Leaves<'_>) -> ControlFlow<()> {
        for (leaf, cube) in leaves.cubes().iter().enumerate() {
            if *cube == Cube::SOLVED {
                self.tally.found(self.roots[leaves.root(leaf)].solution(&leaves.path(leaf)))?;
            }
        }
        Continue(())
    }
}

/// Drops a node if a filter shows that it, or else its coset, is too far.
#[derive(Clone, Copy)]
pub struct Within<'a> {
    cosets: &'a Cosets,
    index: &'a Index,
    words: &'a [u64],
    near: Option<Filter<'a>>,
}

impl Guide for Within<'_> {
    #[inline(always)]
    fn probe<S: Simd>(self, simd: S, cube: S::Vector) -> (u64, MoveSet) {
        let cosets = self.cosets;
        let probe = match self.near {
            Some(_) => hash(near::key(simd, cube, cosets.member(simd, cube).symmetry)),
            None => self.index.spot(cosets.key(simd, cube)),
        };
        (probe, MoveSet::ALL)
    }

    #[inline(always)]
    fn fetch(self, probe: u64) {
        match self.near {
            Some(filter) => filter.fetch(probe),
            None => prefetch(self.words, (probe >> PATTERN_BITS) as usize),
        }
    }

    #[inline(always)]
    fn moves(self, probe: u64) -> MoveSet {
        MoveSet::ALL.only_if(match self.near {
            Some(filter) => filter.admits(probe),
            None => self.index.admits(self.words, probe),
        })
    }
}
