//! The edges that a survivor can have.
//!
//! Each of a survivor's six rows has some uncovered twist. So its edges lie in a right coset of K whose
//! three rows all have one, and so do those of its inverse. If a double coset has no such right coset,
//! or its inverse has none, then it holds no survivor.
//!
//! That alone checks a cover that is made of whole rows, as the one for 20 is.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::cover::{Cover, Graph};
use super::cube::{Corners, MOVES, Position};
use super::join::{DoubleCoset, KCoset, meet};
use super::progress::{BATCH, Report, Stopped};
use super::search::Cases;

pub fn double_coset(position: &Position) -> DoubleCoset {
    KCoset::<12>::right(position).labels
}

/// The double cosets in which some edges have an uncovered twist in all six rows, each with a legal
/// position that has such edges.
pub fn of_survivors(
    graph: &Graph,
    cases: &Cases<'_>,
    cover: &Cover,
    report: Report,
) -> Result<BTreeMap<DoubleCoset, Position>, Stopped> {
    let (mut open, classes) = (BTreeMap::new(), graph.representatives.len());
    for start in (0..classes).step_by(BATCH) {
        report(start as f64 / classes as f64)?;
        let batch = (start..classes.min(start + BATCH)).into_par_iter();
        let edges = batch.flat_map_iter(|class| cases.open_edges(cover, class));
        let new =
            edges.map(|edges| edges.position).filter(|p| !open.contains_key(&double_coset(p)));
        // The search meets only one image of each. A symmetry keeps K, and so takes a double coset to a
        // double coset: the images of one position give those of all.
        for position in new.collect::<Vec<_>>() {
            if !open.contains_key(&double_coset(&position)) {
                open.extend((0..48).map(|s| position.image(s)).map(|p| (double_coset(&p), p)));
            }
        }
    }
    let with_inverse = |(&labels, position): (&DoubleCoset, &Position)| {
        let (inverse, mut both) = (open.get(&double_coset(&position.inverse()))?, Vec::new());
        meet(&KCoset::right(position), &KCoset::left(&inverse.inverse()), &mut both);
        // A quarter turn makes the corners odd.
        let corners = if both[0].is_odd { MOVES[0] } else { Position::solved() };
        Some((labels, Position::from_pieces(&both[0], &Corners::of(&corners))))
    };
    Ok(open.iter().filter_map(with_inverse).collect())
}
