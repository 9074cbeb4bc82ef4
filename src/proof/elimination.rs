//! Sets of cosets that hold at least one of the three cosets of every position.
//!
//! A position needs only one of its cosets covered. So it is enough to cover such a set, and a plan
//! can ignore the other cosets, which are *eliminated*.
//!
//! Two eliminations cannot be combined, since between them they may drop all three cosets of a
//! position. They only steer the choice of cosets: the checker tests every position, so no proof
//! rests on one.

use super::axes::Axes;
use super::coset_graph::CosetGraph;
use crate::coord::{Coordinate, Flip, Slice};
use crate::cube::geometry::{CORNERS, EDGES};
use crate::cube::{Symmetry, piece};
use crate::names::named;

/// Which cosets a plan does not try to cover. That holds until few are uncovered, when the plan turns
/// to single positions.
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
    pub(super) fn kept(self, graph: &CosetGraph, axes: &Axes<'_>) -> Vec<bool> {
        match self {
            Self::None => vec![true; STATES],
            Self::OddCorners => {
                (0..Slice::COUNT).flat_map(|slice| [odd_corners(slice) >= 3; Flip::COUNT]).collect()
            }
            Self::Edges => edge_cover(graph, axes),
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

/// A small set of edge states (slice and flip) that holds one of the three states of every position.
///
/// Each class gets a score for being left out. The score falls with the number of its triples whose
/// other two classes score high, and the scores settle over many sweeps as the allowance for such
/// triples shrinks. Then the classes are left out in order of score, each only if all its triples
/// still have a kept class. That last test alone makes the set right.
fn edge_cover(graph: &CosetGraph, axes: &Axes<'_>) -> Vec<bool> {
    let class = |state: usize| {
        let (slice, flip) = (state / Flip::COUNT, state % Flip::COUNT);
        let images = Symmetry::first(Symmetry::OF_H).map(|s| graph.cosets.entry(0, s, slice, flip));
        images.fold(state, usize::min) as u32
    };
    let classes = Vec::from_iter((0..STATES).map(class));
    // For each class, the other two of each triple that it is in.
    let mut partners = vec![Vec::new(); STATES];
    for state in (0..STATES).filter(|&state| classes[state] as usize == state) {
        let pairs = axes.edges(state / Flip::COUNT, state % Flip::COUNT);
        let class = |(slice, flip)| classes[slice * Flip::COUNT + flip];
        partners[state] = pairs.map(|pair| pair.map(class)).to_vec();
    }
    let mut order = Vec::from_iter((0..STATES).filter(|&state| !partners[state].is_empty()));
    let mut scores = vec![0.5_f32; STATES];
    for sweep in 0..100 {
        let allowance = 12.0 - 0.08 * sweep as f32;
        for &state in &order {
            let pairs = partners[state].iter();
            let unmet: f32 = pairs.map(|&[a, b]| scores[a as usize] * scores[b as usize]).sum();
            scores[state] = (0.5 + 0.375 * (1.0 - unmet / allowance)).clamp(0.0, 1.0);
        }
    }
    order.sort_by(|&a, &b| scores[b].total_cmp(&scores[a]));
    let mut kept = vec![true; STATES];
    for state in order {
        kept[state] = false;
        kept[state] = partners[state].iter().any(|&[a, b]| !kept[a as usize] && !kept[b as usize]);
    }
    classes.iter().map(|&class| kept[class as usize]).collect()
}
