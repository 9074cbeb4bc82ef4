//! One iteration of a plain IDA*, with any heuristic.
//!
//! It expands a few nodes together, so that the reads for their children overlap. A whole iteration has the same
//! nodes as if it took them one by one, and its solutions come in the same order.

use std::ops::ControlFlow::{self, Continue};

use crate::cube::{Cube, Metric, Move, MoveSet};
use crate::search::{Iteration, Tally, Worker};
use crate::simd::{Simd, with_simd};

/// The nodes that are expanded together.
const PARENTS: usize = 32;
/// The most nodes that a heuristic gets at once.
pub const BATCH: usize = PARENTS * Move::COUNT;

#[derive(Clone, Copy)]
pub struct Node {
    pub cube: Cube,
    /// It starts with the moves that lead here. No cube needs more than 26, even of quarter turns.
    path: [Move; 32],
}

/// A lower bound on the distance of a position.
pub trait Heuristic: Sync {
    /// Drops the nodes whose bound is more than `togo`, and returns how many lookups that took.
    fn prune<S: Simd>(&self, simd: S, nodes: &mut Vec<Node>, togo: usize) -> usize;
}

/// Finds the solutions of exactly the iteration's depth. A node is each position generated.
pub fn search(cube: &Cube, metric: Metric, heuristic: &impl Heuristic, iteration: &Iteration<'_>) {
    let depth = iteration.depth;
    // A job is an opening. One that the heuristic would have cut costs its children and no more.
    let mut openings = vec![Vec::new()];
    for _ in 0..depth.saturating_sub(11).min(3) {
        let extend = |path: &Vec<Move>| {
            next_moves(metric, path).map(|turn| [&path[..], &[turn]].concat()).collect::<Vec<_>>()
        };
        openings = openings.iter().flat_map(extend).collect();
    }
    let nodes = metric.branching().powi(depth as i32 - 7);
    with_simd!(iteration.runtime.simd, simd => iteration.run(&openings, nodes, 0.0..1.0, || {
        let (root, spare, tally) = (*cube, Vec::new(), iteration.limits.tally());
        Searcher { simd, root, metric, heuristic, iteration, spare, tally }
    }));
}

#[inline(always)]
pub fn next_moves(metric: Metric, path: &[Move]) -> MoveSet {
    match *path {
        [] => metric.moves(),
        [.., before, last] => metric.after(last, before == last),
        [last] => metric.after(last, false),
    }
}

struct Searcher<'a, S, H> {
    simd: S,
    root: Cube,
    metric: Metric,
    heuristic: &'a H,
    iteration: &'a Iteration<'a>,
    /// Lists that are not in use, kept for their memory.
    spare: Vec<Vec<Node>>,
    tally: Tally<'a>,
}

impl<S: Simd, H: Heuristic> Worker<Vec<Move>> for Searcher<'_, S, H> {
    fn work(&mut self, opening: &Vec<Move>) -> ControlFlow<()> {
        let mut node = Node { cube: self.root.after(opening), path: [Move::from_index(0); _] };
        node.path[..opening.len()].copy_from_slice(opening);
        self.expand(&[node], opening.len())
    }
}

impl<S: Simd, H: Heuristic> Searcher<'_, S, H> {
    /// Searches below some nodes, to which so many moves were `made`.
    fn expand(&mut self, nodes: &[Node], made: usize) -> ControlFlow<()> {
        let Some(togo) = (self.iteration.depth - made).checked_sub(1) else {
            let mut solved = nodes.iter().filter(|node| node.cube == Cube::SOLVED);
            return solved.try_for_each(|node| {
                self.iteration.record(node.path[..made].iter().copied().collect())
            });
        };
        let (simd, mut children) = (self.simd, self.spare.pop().unwrap_or_default());
        for parents in nodes.chunks(PARENTS) {
            simd.enable(
                #[inline(always)]
                || {
                    children.clear();
                    for Node { cube, path } in parents {
                        for turn in next_moves(self.metric, &path[..made]) {
                            let (cube, at) = (simd.times(cube, turn.cube()), children.len());
                            children.push(Node { cube, path: *path });
                            children[at].path[made] = turn;
                        }
                    }
                    let count = children.len();
                    self.tally.add(count, self.heuristic.prune(simd, &mut children, togo))
                },
            )?;
            self.expand(&children, made + 1)?;
        }
        self.spare.push(children);
        Continue(())
    }
}
