//! The neighbours that all positions of a right coset of K share.
//!
//! Let w be R·L or F·B. It takes each slice and each tetrad to another as a whole, and it flips or twists all the
//! pieces of one in the same way. So w·K = K·w, and the neighbour H·w·v is the same for all v in a right coset of
//! K. There are six such neighbours. An open coset that one of them clears holds no leftover, nor the inverse of
//! one, and need not be listed.

use std::array::from_fn;

use rayon::prelude::*;

use super::cover::{Cover, Graph};
use super::cube::{MOVES, Position};
use super::search::Cases;

/// The moves in w.
pub const DEPTH: usize = 2;

pub struct Shared<'a> {
    graph: &'a Graph,
    cover: &'a Cover,
    /// By the number of the corners, the twists of their neighbours.
    twists: Vec<[u16; 6]>,
}

/// R·L·v and F·B·v, for each of the three views v. Moves 6 and 12 are R and F.
pub fn neighbours(position: &Position) -> [Position; 6] {
    let (prefixes, views) = ([6, 12].map(|m| MOVES[m].then(&MOVES[m + 3])), position.views());
    from_fn(|at| prefixes[at % 2].then(&views[at / 2]))
}

impl<'a> Shared<'a> {
    /// `cover` has the cosets whose bound is at most the claim less [`DEPTH`].
    pub fn new(graph: &'a Graph, cases: &Cases<'_>, cover: &'a Cover) -> Self {
        let twists = |corners| neighbours(corners).map(|neighbour| neighbour.twist() as u16);
        Self { graph, cover, twists: cases.corners.par_iter().map(twists).collect() }
    }

    /// Of the cosets that have these edges and the corners of these numbers, keeps those that are not cleared.
    pub fn keep_uncleared(&self, edges: &Position, corners: &mut Vec<usize>) {
        if corners.is_empty() {
            return;
        }
        for (at, neighbour) in neighbours(edges).iter().enumerate() {
            let (class, map) = self.graph.locate(neighbour.row());
            let twist = |number: usize| map[usize::from(self.twists[number][at])];
            corners.retain(|&number| !self.cover.0[class].covers(twist(number)));
        }
    }
}
