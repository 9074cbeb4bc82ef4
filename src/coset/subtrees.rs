//! The units of work of a search, and the symmetries of a coset.

use crate::cube::{Cube, Face, Move, MoveSet, Sequence, Symmetry};

/// The paths that start with some moves, and go on along another axis.
pub struct Subtree {
    pub cube: Cube,
    pub togo: usize,
    pub openings: MoveSet,
}

/// A symmetry that keeps the coset H·a.
///
/// If `a·s = h`, then the image of `s` takes `a` into H too, to `a·image(a)⁻¹·image(h)`.
#[derive(Clone, Copy)]
pub struct CosetSymmetry {
    pub symmetry: Symmetry,
    /// The factors that take `h` to that position, but for orientations, which H does not have.
    pub left: Cube,
    pub right: Cube,
}

pub fn is_in_h(cube: &Cube) -> bool {
    let is_oriented = cube.edges.iter().chain(&cube.corners).all(|&piece| piece < 16);
    is_oriented && cube.edges[8..12].iter().all(|&piece| piece >= 8)
}

/// The symmetries of a coset, without the identity.
pub fn symmetries(coset: &Cube) -> Vec<CosetSymmetry> {
    let coset_symmetry = |symmetry: Symmetry| {
        let (shift, action) = (*coset * symmetry.cube(coset).inverse(), symmetry.action());
        is_in_h(&shift).then(|| CosetSymmetry {
            symmetry,
            left: shift * action.backward,
            right: action.forward,
        })
    };
    Symmetry::first(Symmetry::OF_H).skip(1).filter_map(coset_symmetry).collect()
}

/// Splits the paths of `depth` moves by their first few `axes`. Of the units that `symmetries`
/// exchange it keeps one: the paths of the others are the images of its paths.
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
        symmetries.iter().all(|coset_symmetry| image(coset_symmetry.symmetry)[..] >= start[..])
    });
    let subtree = |start: &Vec<Move>| Subtree {
        cube: coset.after(start),
        togo: depth - start.len(),
        openings: others(start),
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
