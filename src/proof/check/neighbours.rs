//! Clearing survivors by their neighbours.
//!
//! A neighbour of p is the coset H·w·v, where v is one of its six views and w is a few moves. That
//! depends on w only through H·w, so one shortest w of each such coset is enough: 4 of one move, 50 of
//! two, 592 of three and 7,156 of four. Each takes only a lookup, and few survivors outlast the first
//! ten.
//!
//! The row of w·v is a sum of one term for each mark. Where a mark goes depends only on where one piece
//! of p is, so the row is also a sum of one term for each piece of p, and those are tabulated. The same
//! holds for the twist.

use std::collections::HashSet;

use super::cover::{Cover, Graph};
use super::cube::{Corners, Edges, MOVES, Pieces, Position, ROTATIONS, row_term, twist_term};

/// The most moves in w.
pub const DEPTH: usize = 4;

/// For each piece and each place of its mark, what it adds to a row or a twist.
pub struct Terms<const N: usize>([[u32; 24]; N]);

impl<const N: usize> Terms<N> {
    /// For w·v, where v is the conjugate by `rotation` of p, or of its inverse. `term` is given a piece
    /// of w·v, and the place of its mark.
    pub fn new(
        (w, rotation, is_inverse): (&Position, &Position, bool),
        term: impl Fn(usize, usize) -> usize,
    ) -> Self {
        let (first, sides) = (Pieces::<N>::FIRST, Pieces::<N>::SIDES);
        let (before, mut terms) = (w.then(&rotation.inverse()), [[0; 24]; N]);
        for piece in 0..N {
            // In w·v this piece's mark goes to `from`, then by p or its inverse to `to`, and is rotated.
            let from = before.place(first + sides * piece) - first;
            for to in 0..24 {
                let (sticker, place) = if is_inverse { (to, from) } else { (from, to) };
                let mark = Pieces::<N>::round(place, sides - sticker % sides);
                terms[sticker / sides][mark] =
                    term(piece, rotation.place(first + to) - first) as u32;
            }
        }
        Self(terms)
    }

    #[inline]
    pub fn sum(&self, pieces: &Pieces<N>) -> usize {
        let terms = self.0.iter().zip(pieces.places).map(|(terms, at)| terms[usize::from(at)]);
        terms.fold(0, u32::wrapping_add) as usize
    }
}

struct Neighbour<'a> {
    row: Terms<12>,
    twist: Terms<8>,
    /// The cosets whose bound leaves room for the moves of w.
    cover: &'a Cover,
}

pub struct Neighbours<'a> {
    graph: &'a Graph,
    /// The nearest come first.
    all: Vec<Neighbour<'a>>,
}

impl<'a> Neighbours<'a> {
    /// `covers[d]` has the cosets whose bound is at most the claim less d.
    pub fn new(graph: &'a Graph, covers: &'a [Cover]) -> Self {
        let (mut ends, mut all) = (vec![Position::solved()], Vec::new());
        let mut seen = HashSet::from([(ends[0].row(), ends[0].twist())]);
        for cover in &covers[1..] {
            let longer = ends.iter().flat_map(|w| MOVES.iter().map(|turn| w.then(turn)));
            ends = longer.filter(|w| seen.insert((w.row(), w.twist()))).collect();
            for (w, view) in ends.iter().flat_map(|w| (0..6).map(move |view| (w, view))) {
                let product = (w, &ROTATIONS[view % 3], view >= 3);
                let twist = Terms::new(product, |_, place| twist_term(place));
                all.push(Neighbour { row: Terms::new(product, row_term), twist, cover });
            }
        }
        Self { graph, all }
    }

    /// Of the positions with these corners and these edges, keeps those that no neighbour clears.
    pub fn keep_leftovers(&self, corners: &Corners, edges: &mut Vec<Edges>) {
        let (mut rows, mut cosets, mut cleared) = (Vec::new(), Vec::new(), Vec::new());
        for Neighbour { row, twist, cover } in &self.all {
            if edges.is_empty() {
                break;
            }
            // Each step has a short loop of its own, with no branch on what is read, so the reads overlap.
            let (twist, mut kept) = (twist.sum(corners), 0);
            rows.clear();
            rows.extend(edges.iter().map(|edges| row.sum(edges)));
            cosets.clear();
            cosets.extend(rows.iter().map(|&row| self.graph.reduce(row, twist)));
            cleared.clear();
            cleared.extend(
                cosets.iter().map(|&(class, twist)| cover.0[usize::from(class)].covers(twist)),
            );
            for (at, &is_cleared) in cleared.iter().enumerate() {
                edges[kept] = edges[at];
                kept += usize::from(!is_cleared);
            }
            edges.truncate(kept);
        }
    }
}
