//! One iteration of a plain IDA*, with any heuristic.

use std::ops::ControlFlow::{self, Continue};

use arrayvec::ArrayVec;

use crate::cube::{Cube, Metric, Move, MoveSet};
use crate::search::{Iteration, Tally, Worker};
use crate::simd::{Simd, with_simd};

/// A lower bound on the distance of a position.
pub trait Heuristic: Sync {
    /// Tells that [`exceeds`](Self::exceeds) will soon be asked about this cube.
    fn prepare<S: Simd>(&self, _simd: S, _cube: &Cube) {}

    fn exceeds<S: Simd>(&self, simd: S, cube: &Cube, togo: usize, lookups: &mut usize) -> bool;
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
        let (root, path, tally) = (*cube, Vec::new(), iteration.limits.tally());
        Searcher { simd, root, metric, heuristic, iteration, path, tally }
    }));
}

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
    path: Vec<Move>,
    tally: Tally<'a>,
}

impl<S: Simd, H: Heuristic> Worker<Vec<Move>> for Searcher<'_, S, H> {
    fn work(&mut self, opening: &Vec<Move>) -> ControlFlow<()> {
        self.path.clone_from(opening);
        self.expand(&self.root.after(opening))
    }
}

impl<S: Simd, H: Heuristic> Searcher<'_, S, H> {
    fn expand(&mut self, cube: &Cube) -> ControlFlow<()> {
        let Some(togo) = (self.iteration.depth - self.path.len()).checked_sub(1) else {
            let is_solved = *cube == Cube::SOLVED;
            return if is_solved {
                self.iteration.record(self.path.iter().copied().collect())
            } else {
                Continue(())
            };
        };
        let (simd, mut lookups) = (self.simd, 0);
        let mut children = ArrayVec::<_, { Move::COUNT }>::new();
        simd.enable(
            #[inline(always)]
            || {
                for turn in next_moves(self.metric, &self.path) {
                    let child = simd.times(cube, turn.cube());
                    self.heuristic.prepare(simd, &child);
                    children.push((turn, child));
                }
                for (turn, child) in &children {
                    if !self.heuristic.exceeds(simd, child, togo, &mut lookups) {
                        self.path.push(*turn);
                        self.expand(child)?;
                        self.path.pop();
                    }
                }
                self.tally.add(children.len(), lookups)
            },
        )
    }
}
