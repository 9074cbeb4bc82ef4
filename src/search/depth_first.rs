//! A depth-first search that advances a batch of nodes at a time.
//!
//! A read of a large pruning table misses the cache, so a search that waits for each one is bound by
//! memory latency. This one makes the cubes of a whole batch and starts all their reads, and only then
//! comes back to see which moves each may take. The reads overlap, and cost a fraction as much.
//!
//! Each batch is searched to its leaves before the next is made. So leaves come in the order of a plain
//! depth-first search, and the answers do not depend on the batch size.
//!
//! Its steps are the 18 moves, unless it is given another [`StepSet`].

use std::marker::PhantomData;
use std::ops::{ControlFlow, Range};

use arrayvec::ArrayVec;

use super::step_set::StepSet;
use crate::cube::{Cube, Metric, Move, MoveSet};
use crate::simd::Simd;

/// The most moves in a path.
pub const DEEPEST: usize = 24;
pub const WIDTH: usize = 128;
/// The largest batch of a search by the 18 moves.
pub const WIDEST: usize = Tree::<MoveSet>::WIDEST;
/// The move that leads to a root.
pub const NO_MOVE: usize = Move::COUNT;

/// Some nodes of a batch, a bit for each.
pub type NodeSet = u128;
const _: () = assert!(WIDTH <= NodeSet::BITS as usize);

pub type Path = ArrayVec<Move, DEEPEST>;
/// For each move, and for [`NO_MOVE`], the moves that may come next.
pub type Followers = [MoveSet; 32];

/// In quarter turns these allow a third turn of a face, which only repeats a shorter path.
pub const fn followers(metric: Metric, moves: MoveSet) -> Followers {
    let mut followers = [moves; 32];
    let mut index = 0;
    while index < Move::COUNT {
        followers[index] = moves.and(metric.after(Move::from_index(index), false));
        index += 1;
    }
    followers
}

/// The pruning table for nodes that have a given number of moves to go.
///
/// A lookup is a long chain of instructions that each wait for the last. It is cut into steps, and each step is made
/// for a whole batch in a loop of its own, so that the processor works on many nodes at once.
pub trait Pruner<Set = MoveSet>: Copy {
    /// What the table needs of a node's cube.
    fn coordinates<S: Simd>(self, simd: S, cube: S::Vector) -> u64;

    /// Where in the table the node with these coordinates is.
    #[inline(always)]
    fn probe<S: Simd>(self, _simd: S, _cube: &Cube, coordinates: u64) -> u64 {
        coordinates
    }

    /// Starts the read.
    fn fetch(self, probe: u64);

    /// Ends the read, and returns the moves worth trying from that node.
    fn moves<S: Simd>(self, simd: S, cube: &Cube, probe: u64) -> Set;
}

/// What a particular search supplies: its pruning, its counting, and its use of the leaves.
pub trait Visitor<S: Simd, Set: StepSet = MoveSet> {
    type Pruner: Pruner<Set>;

    /// The pruning table, and the moves that may follow each move, for nodes with `togo` moves left.
    fn pruner(&self, togo: usize) -> (Self::Pruner, &'static Set::Each<Set>);

    /// Called before each batch, with its size.
    fn count(&mut self, nodes: usize) -> ControlFlow<()>;

    /// Called after each batch is made, with the root of each of its nodes.
    #[inline(always)]
    fn made(&mut self, _roots: &[u8]) {}

    /// Called before a batch is expanded. It may choose the only nodes to expand.
    #[inline(always)]
    fn choose(&mut self, _togo: usize, _: Leaves<'_, Set>) -> ControlFlow<(), Option<NodeSet>> {
        ControlFlow::Continue(None)
    }

    fn leaves(&mut self, leaves: Leaves<'_, Set>) -> ControlFlow<()>;
}

/// A batch of nodes with the same number of moves to go.
struct Level {
    cubes: [Cube; WIDTH],
    probes: [u64; WIDTH],
    roots: [u8; WIDTH],
    /// `RADIX * parent + step`, with room for [`Simd::spread`] to overshoot.
    links: [u16; WIDTH + 32],
    len: usize,
}

impl Level {
    #[inline(always)]
    fn link<Set: StepSet>(&self, node: usize) -> (usize, usize) {
        let link = usize::from(self.links[node]);
        (link / Set::RADIX % WIDTH, link % Set::RADIX)
    }

    /// Keeps only some nodes, in their order, and returns how many they are.
    fn retain(&mut self, mut nodes: NodeSet) -> usize {
        self.len = 0;
        while nodes != 0 {
            let (from, to) = (nodes.trailing_zeros() as usize, self.len);
            (self.cubes[to], self.probes[to]) = (self.cubes[from], self.probes[from]);
            (self.roots[to], self.links[to]) = (self.roots[from], self.links[from]);
            (self.len, nodes) = (to + 1, nodes & (nodes - 1));
        }
        self.len
    }
}

/// The memory of a search, kept from one to the next.
pub struct Tree<Set: StepSet = MoveSet> {
    /// By moves to go. The one above the roots holds the cubes that were added as roots.
    levels: Vec<Level>,
    /// By step, the position that it makes.
    pub turns: &'static Set::Each<Cube>,
    depth: usize,
    batch: usize,
    openings: Set,
}

/// A batch of ends of paths, whole or as far as they are made.
#[derive(Clone, Copy)]
pub struct Leaves<'a, Set = MoveSet>(&'a [Level], PhantomData<Set>);

impl<'a, Set: StepSet> Leaves<'a, Set> {
    pub fn cubes(self) -> &'a [Cube] {
        &self.0[0].cubes[..self.0[0].len]
    }

    /// The number of the root that a leaf comes from.
    pub fn root(self, leaf: usize) -> usize {
        self.0[0].roots[leaf % WIDTH].into()
    }

    /// The index of the move that led to a leaf, or [`NO_MOVE`].
    #[inline(always)]
    pub fn last(self, leaf: usize) -> usize {
        self.0[0].link::<Set>(leaf).1
    }

    /// The steps to a leaf, from the last to the first.
    pub fn steps_back(self, mut node: usize) -> impl Iterator<Item = usize> {
        self.0[..self.0.len() - 1].iter().map(move |level| {
            let step;
            (node, step) = level.link::<Set>(node);
            step
        })
    }
}

impl Leaves<'_> {
    pub fn path(self, leaf: usize) -> Path {
        let mut path = Path::new();
        for step in self.steps_back(leaf) {
            path.push(Move::from_index(step));
        }
        path.reverse();
        path
    }
}

impl Default for Tree {
    fn default() -> Self {
        Self::new()
    }
}

impl Tree {
    pub fn new() -> Self {
        Self::over(Move::cubes_or_solved())
    }
}

impl<Set: StepSet> Tree<Set> {
    /// The largest batch: the last parent to join one may bring a child for every step.
    const WIDEST: usize = WIDTH - Set::NO_STEP;

    pub fn over(turns: &'static Set::Each<Cube>) -> Self {
        Self { levels: Vec::new(), turns, depth: 0, batch: Self::WIDEST, openings: Set::ALL }
    }

    /// Prepares for paths of exactly `depth` moves that start with one of `openings`.
    pub fn reset(&mut self, depth: usize, openings: Set, batch: usize) {
        (self.depth, self.openings, self.batch) = (depth, openings, batch.min(Self::WIDEST));
        let empty = || Level {
            cubes: [Cube::SOLVED; WIDTH],
            probes: [0; WIDTH],
            roots: [0; WIDTH],
            links: [0; WIDTH + 32],
            len: 0,
        };
        self.levels.resize_with(self.levels.len().max(depth + 2), empty);
        self.levels[..=depth].iter_mut().for_each(|level| level.len = 0);
    }

    /// Adds a root, numbered from 0 since the last [`search_roots`](Self::search_roots). It tells whether the batch
    /// is now full.
    #[inline(always)]
    pub fn add_root(&mut self, cube: Cube) -> bool {
        self.add_root_after(cube, Set::NO_STEP)
    }

    /// The same for the root that the step `last` makes from this cube.
    #[inline(always)]
    pub fn add_root_after(&mut self, cube: Cube, last: usize) -> bool {
        let [level, above, ..] = &mut self.levels[self.depth..] else { unreachable!() };
        let root = level.len;
        (above.cubes[root], above.roots[root]) = (cube, root as u8);
        (level.links[root], level.len) = ((Set::RADIX * root + last) as u16, root + 1);
        root + 1 >= self.batch
    }

    /// Searches from the roots that were added. After a break, the tree must be reset.
    pub fn search_roots<S: Simd>(
        &mut self,
        simd: S,
        visitor: &mut impl Visitor<S, Set>,
    ) -> ControlFlow<()> {
        self.descend(simd, self.depth, visitor)
    }

    fn descend<S: Simd>(
        &mut self,
        simd: S,
        togo: usize,
        visitor: &mut impl Visitor<S, Set>,
    ) -> ControlFlow<()> {
        let len = self.levels[togo].len.min(WIDTH);
        if len == 0 {
            return ControlFlow::Continue(());
        }
        visitor.count(len)?;
        let (pruner, followers) = visitor.pruner(togo);
        self.make(simd, togo, pruner);
        visitor.made(&self.levels[togo].roots[..len]);
        if togo == 0 {
            simd.enable(
                #[inline(always)]
                || visitor.leaves(Leaves(&self.levels[..=self.depth], PhantomData)),
            )?;
        } else {
            let chosen =
                visitor.choose(togo, Leaves(&self.levels[togo..=self.depth], PhantomData))?;
            let (mut node, len) = (0, chosen.map_or(len, |nodes| self.levels[togo].retain(nodes)));
            while node < len {
                node = self.expand(simd, togo, node..len, (pruner, followers));
                self.descend(simd, togo - 1, visitor)?;
            }
        }
        self.levels[togo].len = 0;
        ControlFlow::Continue(())
    }

    /// Makes the cubes of a level from their links. Unless they are leaves, it starts their reads.
    #[inline(always)]
    fn make<S: Simd>(&mut self, simd: S, togo: usize, pruner: impl Pruner<Set>) {
        let (turns, [level, parents, ..]) = (self.turns, &mut self.levels[togo..]) else {
            unreachable!()
        };
        simd.enable(
            #[inline(always)]
            move || {
                let len = level.len.min(WIDTH);
                for node in 0..len {
                    let (parent, turn) = level.link::<Set>(node);
                    let cube =
                        simd.product(simd.load(&parents.cubes[parent]), simd.load(&turns[turn]));
                    level.cubes[node] = simd.store(cube);
                    level.roots[node] = parents.roots[parent];
                    if togo > 0 {
                        level.probes[node] = pruner.coordinates(simd, cube);
                    }
                }
                let probes = &mut level.probes[..if togo > 0 { len } else { 0 }];
                for (probe, cube) in probes.iter_mut().zip(&level.cubes) {
                    *probe = pruner.probe(simd, cube, *probe);
                }
                probes.iter().for_each(|&probe| pruner.fetch(probe));
            },
        );
    }

    /// Links the children of some `nodes` into the level below until that has a batch, and returns the next node.
    #[inline(always)]
    fn expand<S: Simd>(
        &mut self,
        simd: S,
        togo: usize,
        nodes: Range<usize>,
        (pruner, followers): (impl Pruner<Set>, &Set::Each<Set>),
    ) -> usize {
        let (batch, openings) =
            (self.batch, if togo == self.depth { self.openings } else { Set::ALL });
        let [children, level, ..] = &mut self.levels[togo - 1..] else { unreachable!() };
        simd.enable(
            #[inline(always)]
            move || {
                let (mut node, mut count) = (nodes.start, 0);
                while node < nodes.end.min(WIDTH) && count < batch {
                    let moves = pruner.moves(simd, &level.cubes[node], level.probes[node]);
                    if moves != Set::NONE {
                        let moves = moves.and(followers[level.link::<Set>(node).1]).and(openings);
                        count += moves.spread(
                            simd,
                            (Set::RADIX * node) as u16,
                            &mut children.links[count % WIDTH..],
                        );
                    }
                    node += 1;
                }
                children.len = count;
                node
            },
        )
    }
}
