//! The exhaustive search for a position whose three cosets are all uncovered.

use rayon::prelude::*;

use super::cover::{Cover, Graph};
use super::cube::{MOVES, Position, one_of_each};
use super::progress::{BATCH, Report, Stopped};

/// The 70 × 70 cases that exhaust a coset (step 3).
pub struct Cases {
    /// An element of H for each triple of rows that the views of such elements have.
    pub edges: Vec<Position>,
    /// The same for twists.
    pub corners: Vec<Position>,
    /// At `[t][c]`: the twists of the views of `corners[c]`·a, where a has the twist t.
    pub twists: Vec<Vec<[u16; 3]>>,
}

impl Cases {
    pub fn new(graph: &Graph) -> Self {
        // U, D, R2, L2, F2 and B2.
        let generators = [0, 3, 7, 10, 13, 16].map(|m| MOVES[m]);
        let rows = |position: &Position| position.views().map(|view| view.row());
        let twists = |position: &Position| position.views().map(|view| view.twist() as u16);
        let (edges, corners) = (one_of_each(&generators, rows), one_of_each(&generators, twists));
        assert_eq!((edges.len(), corners.len()), (70, 70));
        let cases = |a| corners.iter().map(|h| twists(&h.then(a))).collect();
        let twists = graph.twisted.iter().map(cases).collect();
        Self { edges, corners, twists }
    }

    /// The first counterexample of the form in step 2 that has the representative of `class`.
    fn search(&self, graph: &Graph, cover: &Cover, class: usize) -> Option<Position> {
        let first = &cover.0[class];
        if first.gaps == 0 {
            return None;
        }
        let gaps: Vec<usize> = first.list(false).collect();
        for h in &self.edges {
            let edges = h.then(&graph.representatives[class]);
            let [_, (second, to_second), (third, to_third)] = edges.views().map(|view| {
                let (class, map) = graph.locate(&view);
                (&cover.0[class], map)
            });
            // Step 2: a counterexample with these edges is met in another rotation.
            if second.gaps < first.gaps || third.gaps < first.gaps {
                continue;
            }
            let is_uncovered = |&[_, b, c]: &[u16; 3]| {
                !second.covers(to_second[usize::from(b)]) && !third.covers(to_third[usize::from(c)])
            };
            for &twist in &gaps {
                if let Some(case) = self.twists[twist].iter().position(is_uncovered) {
                    let corners = self.corners[case].then(&graph.twisted[twist]);
                    return Some(Position::join(&edges, &corners));
                }
            }
        }
        None
    }
}

/// A legal position whose views all lie outside the cover, if there is one.
pub fn counterexample(
    graph: &Graph,
    cover: &Cover,
    report: Report,
) -> Result<Option<Position>, Stopped> {
    let cases = Cases::new(graph);
    let classes = cover.0.len();
    for start in (0..classes).step_by(BATCH) {
        // A class can take milliseconds, so each reports. Taking the lowest class with a result
        // keeps the answer independent of the threads.
        let found = (start..classes.min(start + BATCH)).into_par_iter().find_map_first(|class| {
            let go_on = report(start as f64 / classes as f64);
            go_on.map(|()| cases.search(graph, cover, class)).transpose()
        });
        if found.is_some() {
            return found.transpose();
        }
    }
    Ok(None)
}
