//! Sets of cosets that hold at least one of the three cosets of every position.
//!
//! A position needs only one of its cosets covered. So it is enough to cover such a set, and a plan
//! can ignore the other cosets, which are *eliminated*.
//!
//! Two eliminations cannot be combined, since between them they may drop all three cosets of a
//! position. They only steer the choice of cosets: the checker tests every position, so no proof
//! rests on one.

use super::coset_graph::CosetGraph;
use super::edge_classes::EdgeClasses;
use super::edge_cover;
use crate::coord::{Coordinate, Flip, Slice};
use crate::cube::geometry::{CORNERS, EDGES};
use crate::cube::piece;
use crate::names::named;

/// Which cosets a plan does not try to cover. The plan ends once it covers the others, or
/// once few cosets of any kind are uncovered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Elimination {
    /// None: it tries to cover every coset.
    None,
    /// Those of Rokicki (2008): the 78 placements of the middle edges in which fewer than three
    /// corners touch an odd number of them.
    OddCorners,
    /// Over half of the placements and flips of the edges.
    Edges,
}

named! { Elimination, "elimination":
    None = "none", "Aim at every coset";
    OddCorners = "odd-corners", "Leave out the set of Rokicki (2008)";
    Edges = "edges", "Leave out over half of the placements and flips of the edges";
}

const STATES: usize = Slice::COUNT * Flip::COUNT;

impl Elimination {
    /// By `2048 * slice + flip`, whether those cosets are kept.
    pub(super) fn kept(self, graph: &CosetGraph) -> Vec<bool> {
        match self {
            Self::None => vec![true; STATES],
            Self::OddCorners => {
                (0..Slice::COUNT).flat_map(|slice| [odd_corners(slice) >= 3; Flip::COUNT]).collect()
            }
            Self::Edges => {
                let classes = EdgeClasses::new(graph);
                let kept = edge_cover::of_three_views(&classes);
                classes.of_state.iter().map(|&class| kept[usize::from(class)]).collect()
            }
        }
    }
}

/// Counts the *odd* corners: those that touch an odd number of middle edges. A corner touches three
/// edges, and each is a middle edge on exactly one axis, so the corner is odd on some axis. With
/// eight corners and three axes, some axis has at least three odd corners.
fn odd_corners(slice: usize) -> usize {
    let pieces = Slice::example(slice).edges;
    let middle = || EDGES.iter().zip(pieces).filter(|&(_, edge)| piece(edge) >= 8);
    let touching = |corner: &[_; 3]| {
        middle().filter(|(faces, _)| faces.iter().all(|face| corner.contains(face))).count()
    };
    CORNERS.iter().filter(|corner| touching(corner) % 2 == 1).count()
}
