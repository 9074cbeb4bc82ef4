//! Clearing survivors by their neighbours.
//!
//! A neighbour of p is the coset H·w·v, where v is one of its six views and w is a few moves. That
//! depends on w only through H·w, so one shortest w of each such coset is enough: 4 of one move, 50 of
//! two and 592 of three. Each takes only a lookup, and few survivors outlast the first twenty.

use std::collections::HashSet;

use super::cover::{Cover, Graph};
use super::cube::{Corners, Edges, MOVES, Position};
use super::terms::Product;

/// The most moves in w. With more, the lookups would take longer than solving the position.
pub const DEPTH: usize = 3;
/// So many neighbours are looked up together.
const AT_ONCE: usize = 64;

/// The neighbours that have one number of moves in w.
pub struct Neighbours<'a> {
    pub graph: &'a Graph,
    /// The cosets whose bound leaves room for those moves.
    pub cover: &'a Cover,
    /// Every w.
    pub prefixes: Vec<(Edges, Corners)>,
}

impl<'a> Neighbours<'a> {
    /// Those of one move, of two, and so on. `covers[d]` has the cosets whose bound is at most the claim less d.
    pub fn by_depth(graph: &'a Graph, covers: &'a [Cover]) -> Vec<Self> {
        let mut prefixes = vec![Position::solved()];
        let mut seen = HashSet::from([(prefixes[0].row(), prefixes[0].twist())]);
        let next = |cover| {
            let longer = prefixes.iter().flat_map(|w| MOVES.iter().map(|turn| w.then(turn)));
            prefixes = longer.filter(|w| seen.insert((w.row(), w.twist()))).collect();
            Self {
                graph,
                cover,
                prefixes: prefixes.iter().map(|w| (Edges::of(w), Corners::of(w))).collect(),
            }
        };
        covers[1..].iter().map(next).collect()
    }

    /// Whether one of them shows that a position is within the claim.
    pub fn clear(&self, position: &Position) -> bool {
        let mut views = position.views().into_iter().chain(position.inverse().views());
        views.any(|view| {
            // Here the view is fixed, and the sums are over the pieces of w.
            let product = Product { before: Position::solved(), is_inverse: false, after: view };
            let (row, twist) = (product.row(), product.twist());
            self.prefixes.chunks(AT_ONCE).any(|prefixes| {
                // Each read has a short loop of its own, with no branch on what is read, so they overlap.
                let (mut sums, mut cosets) = ([(0, 0); AT_ONCE], [(0, 0); AT_ONCE]);
                for (sum, (edges, corners)) in sums.iter_mut().zip(prefixes) {
                    *sum = (row.sum(edges), twist.sum(corners));
                }
                for (coset, &(row, twist)) in cosets.iter_mut().zip(&sums[..prefixes.len()]) {
                    *coset = self.graph.reduce(row, twist);
                }
                cosets[..prefixes.len()].iter().fold(false, |any, &(class, twist)| {
                    any | self.cover.0[usize::from(class)].covers(twist)
                })
            })
        })
    }
}
