//! Splitting a search into subtrees, and dropping those that a symmetry of the coset repeats.
//!
//! The paths are split by their first few moves, which gives the threads their jobs. A symmetry that
//! keeps the coset maps paths into H to paths into H. So of the subtrees that it exchanges only one
//! is searched, and the ends of the others' paths are computed as images.
//!
//! A split never falls between two moves of one axis. A symmetry may exchange opposite faces, and so
//! reorder such a pair: the image of `U D2` may be spelled `U2 D`. With whole axes, the image of a
//! subtree is again a subtree.

use crate::cube::{Cube, Face, Move, MoveSet, Sequence, Symmetry};

/// The paths that start with some moves, and go on along another axis.
pub struct Subtree {
    pub cube: Cube,
    pub togo: usize,
    pub first_moves: MoveSet,
}

/// A symmetry that keeps the coset H·a.
///
/// If `a·s = h`, then the image of `s` takes `a` into H too, to `a·image(a)⁻¹·image(h)`.
#[derive(Clone, Copy)]
pub struct CosetSymmetry {
    pub symmetry: Symmetry,
    /// That position is `left·h·right`. Orientations are ignored, since in H they are all zero.
    pub left: Cube,
    pub right: Cube,
}

pub fn is_in_h(cube: &Cube) -> bool {
    let is_oriented = cube.edges.iter().chain(&cube.corners).all(|&piece| piece < 16);
    is_oriented && cube.edges[8..12].iter().all(|&piece| piece >= 8)
}

/// The symmetries of a coset, without the identity.
pub fn symmetries(coset: &Cube) -> Vec<CosetSymmetry> {
    let keeping = |symmetry: Symmetry| {
        let (shift, action) = (*coset * symmetry.cube(coset).inverse(), symmetry.action());
        is_in_h(&shift).then(|| CosetSymmetry {
            symmetry,
            left: shift * action.backward,
            right: action.forward,
        })
    };
    Symmetry::first(Symmetry::OF_H).skip(1).filter_map(keeping).collect()
}

/// Splits the paths of `depth` moves by their moves on the first few `axes`. Of the subtrees that
/// `symmetries` exchange it keeps one: the paths of the others are the images of its paths.
pub fn subtrees(
    coset: &Cube,
    depth: usize,
    axes: usize,
    symmetries: &[CosetSymmetry],
) -> Vec<Subtree> {
    let others = |start: &[Move]| {
        start.last().map_or(MoveSet::ALL, |last| MoveSet::ALL.without(MoveSet::axis(last.face())))
    };
    let mut starts = vec![Vec::new()];
    for _ in 0..axes {
        let longer = |start: &Vec<Move>| {
            let blocks = blocks()
                .filter(|block| others(start).and(MoveSet::only(block[0])) != MoveSet::NONE);
            blocks.map(|block| [&start[..], &block].concat()).collect::<Vec<_>>()
        };
        starts = starts.iter().flat_map(longer).collect();
    }
    starts.retain(|start| {
        let image =
            |symmetry: Symmetry| Sequence::from_iter(start.iter().map(|&turn| symmetry.turn(turn)));
        symmetries.iter().all(|&CosetSymmetry { symmetry, .. }| image(symmetry)[..] >= start[..])
    });
    let subtree = |start: &Vec<Move>| Subtree {
        cube: coset.after(start),
        togo: depth - start.len(),
        first_moves: others(start),
    };
    starts.iter().map(subtree).collect()
}

/// The 45 ways to turn one axis, each in canonical order.
fn blocks() -> impl Iterator<Item = Vec<Move>> {
    let is_first = |turn: &Move| turn.face() < Face::D;
    let pairs = MoveSet::ALL.filter(is_first).flat_map(|first| {
        MoveSet::face(first.face().opposite()).map(move |second| vec![first, second])
    });
    MoveSet::ALL.map(|turn| vec![turn]).chain(pairs)
}
