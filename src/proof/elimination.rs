//! Sets of cosets that hold one of the three cosets of every position.
//!
//! They only say where to aim. Two of them do not combine, and no proof rests on one.

use super::axes::Axes;
use super::coset_graph::CosetGraph;
use crate::coord::{Coordinate, Flip, Slice};
use crate::cube::geometry::{CORNERS, EDGES};
use crate::cube::{Symmetry, piece};
use crate::names::named;

/// Which cosets a plan does not aim at, until it turns to the positions that are left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Elimination {
    /// It aims at every coset.
    None,
    /// Rokicki's: the 78 placements of the middle edges with fewer than three odd corners.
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

/// The corners that touch an odd number of the middle edges. Each corner touches three edges, so it
/// is odd on some axis, and some axis has three of the eight.
fn odd_corners(slice: usize) -> usize {
    let pieces = Slice::example(slice).edges;
    let middle = || EDGES.iter().zip(pieces).filter(|&(_, edge)| piece(edge) >= 8);
    let touching = |corner: &[_; 3]| {
        middle().filter(|(faces, _)| faces.iter().all(|face| corner.contains(face))).count()
    };
    CORNERS.iter().filter(|corner| touching(corner) % 2 == 1).count()
}

/// Classes of edge states that meet every triple. Each class has a leaning to be left out, which
/// falls with the triples whose other two lean that way; they settle as the allowance shrinks.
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
    let mut leanings = vec![0.5_f32; STATES];
    for sweep in 0..100 {
        let allowance = 12.0 - 0.08 * sweep as f32;
        for &state in &order {
            let pairs = partners[state].iter();
            let unmet: f32 = pairs.map(|&[a, b]| leanings[a as usize] * leanings[b as usize]).sum();
            leanings[state] = (0.5 + 0.375 * (1.0 - unmet / allowance)).clamp(0.0, 1.0);
        }
    }
    order.sort_by(|&a, &b| leanings[b].total_cmp(&leanings[a]));
    let mut kept = vec![true; STATES];
    for state in order {
        kept[state] = false;
        kept[state] = partners[state].iter().any(|&[a, b]| !kept[a as usize] && !kept[b as usize]);
    }
    classes.iter().map(|&class| kept[class as usize]).collect()
}
