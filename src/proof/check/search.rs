//! The exhaustive search for the positions whose three views are all uncovered.
//!
//! There are too many positions to try each. Three steps shorten the search.
//!
//! 1. All 48 symmetries keep the set that is sought: each permutes a position's views, up to one of
//!    the 16. Rotate a position until no view's row has fewer uncovered twists than the first's, then
//!    apply one of the 16 to make the first view's row a representative. So every such position has an
//!    image of this form, and only those are sought.
//! 2. The positions of H·a are h·a for h in H. A view of h·a is that view of h times that view of a,
//!    so its row depends on h only through the row of h's view. In H there are 70 triples of rows: the
//!    ways to share the eight U and D slots between two slices' edges. Likewise there are 70 triples
//!    of twists: the ways to share the corner slots between the two tetrads. So 70 × 70 *cases* exhaust
//!    a coset.
//! 3. Every case is a legal position. Only parity ties the edges to the corners, and exchanging two
//!    edges of one slice changes the parity but no view's row.

use rayon::prelude::*;

use super::cover::{Cover, Graph, Twists};
use super::cube::{MOVES, Position, one_of_each};
use super::progress::{BATCH, Report, Stopped};

pub const CASES: usize = 70;

/// The cases of step 2. Those of the edges are numbered `70 * class + case`, and those of the corners
/// `70 * twist + case`.
pub struct Cases<'a> {
    graph: &'a Graph,
    /// An element of H for each triple of rows that the views of such elements have.
    edges: Vec<Position>,
    /// By number, a position that has those corners.
    pub corners: Vec<Position>,
    /// By number, the twists of their views.
    twists: Vec<[u16; 3]>,
}

/// A case of the edges, and what is covered in the rows of its second and third view.
pub struct EdgeCase<'a> {
    pub number: usize,
    pub position: Position,
    rows: [(&'a Twists, &'a [u16]); 2],
}

fn twists(position: &Position) -> [u16; 3] {
    position.views().map(|view| view.twist() as u16)
}

impl<'a> Cases<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        // U, D, R2, L2, F2 and B2.
        let generators = [0, 3, 7, 10, 13, 16].map(|m| MOVES[m]);
        let rows = |position: &Position| position.views().map(|view| view.row());
        let (edges, ways) = (one_of_each(&generators, rows), one_of_each(&generators, twists));
        assert_eq!((edges.len(), ways.len()), (CASES, CASES));
        let cases = graph.twisted.iter().flat_map(|a| ways.iter().map(|h| h.then(a)));
        let corners = Vec::from_iter(cases);
        Self { graph, edges, twists: corners.iter().map(twists).collect(), corners }
    }

    /// A position that has the edges of this number.
    pub fn edges(&self, number: usize) -> Position {
        self.edges[number % CASES].then(&self.graph.representatives[number / CASES])
    }

    /// The number of the corners that have the same three twists as a position.
    pub fn number_of_corners(&self, position: &Position) -> usize {
        let (first, twists) = (CASES * position.twist(), twists(position));
        (first..first + CASES).find(|&number| self.twists[number] == twists).expect("step 2")
    }

    /// The edges of a class that have the form of step 1, with an uncovered twist in all three rows.
    pub fn open_edges(&self, cover: &'a Cover, class: usize) -> impl Iterator<Item = EdgeCase<'a>> {
        let gaps = cover.0[class].gaps;
        let numbers = (CASES * class..).take(if gaps == 0 { 0 } else { CASES });
        numbers.filter_map(move |number| {
            let position = self.edges(number);
            let [_, rows @ ..] = position.views().map(|view| {
                let (class, map) = self.graph.locate(view.row());
                (&cover.0[class], map)
            });
            rows.iter().all(|row| row.0.gaps >= gaps).then_some(EdgeCase { number, position, rows })
        })
    }

    /// The numbers of the corners with which these edges have three uncovered views. `gaps` are the
    /// uncovered twists of their first row.
    pub fn open_corners(&self, edges: &EdgeCase<'_>, gaps: &[usize]) -> Vec<usize> {
        let [(second, to_second), (third, to_third)] = edges.rows;
        let mut open = Vec::new();
        for first in gaps.iter().map(|twist| CASES * twist) {
            for (number, &[_, b, c]) in (first..).zip(&self.twists[first..first + CASES]) {
                let (b, c) = (to_second[usize::from(b)], to_third[usize::from(c)]);
                if !(second.covers(b) | third.covers(c)) {
                    open.push(number);
                }
            }
        }
        open
    }
}

/// A legal position whose three views all lie outside the cover, if there is one.
pub fn counterexample(
    graph: &Graph,
    cover: &Cover,
    report: Report,
) -> Result<Option<Position>, Stopped> {
    let (cases, classes) = (Cases::new(graph), cover.0.len());
    let in_class = |class: usize| {
        let gaps = Vec::from_iter(cover.0[class].list(false));
        cases.open_edges(cover, class).find_map(|edges| {
            let corners = *cases.open_corners(&edges, &gaps).first()?;
            Some(Position::join(&edges.position, &cases.corners[corners]))
        })
    };
    for start in (0..classes).step_by(BATCH) {
        // A class can take milliseconds, so each reports. Taking the lowest class with a result
        // keeps the answer independent of the threads.
        let found = (start..classes.min(start + BATCH)).into_par_iter().find_map_first(|class| {
            report(start as f64 / classes as f64).map(|()| in_class(class)).transpose()
        });
        if found.is_some() {
            return found.transpose();
        }
    }
    Ok(None)
}
