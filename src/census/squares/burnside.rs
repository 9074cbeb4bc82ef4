//! The number of symmetry classes of the square cosets, with no census.
//!
//! By Burnside's lemma it is the mean number of cosets that a symmetry keeps. Q is the product of its edges and
//! its corners, so those are counted apart, and paired by parity.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::census::grid::Grid;
use crate::coord::q_cosets::{Slices, TurnParity};
use crate::coord::squares::{CORNER_COSETS, Square};
use crate::coord::{Coordinate, Flip, Twist};
use crate::cube::{Cube, Symmetry, SymmetrySet, is_odd};

/// How many cosets of one part of the cube a symmetry keeps, of each parity. It uses no grid.
fn kept<Turned: Coordinate>(
    symmetry: Symmetry,
    leaders: &[Cube],
    subgroup: &FxHashSet<Cube>,
) -> [u64; 2] {
    let change = |cube: Cube| symmetry.cube(&cube) * cube.inverse();
    let unturned = |cube: Cube| Cube {
        edges: cube.edges.map(|byte| byte & 15),
        corners: cube.corners.map(|byte| byte & 15),
    };
    let (turnings, mut kept) = (Vec::from_iter((0..Turned::COUNT).map(Turned::example)), [0; 2]);
    for &leader in leaders.iter().filter(|&&leader| subgroup.contains(&unturned(change(leader)))) {
        let stays = |&&turning: &&Cube| subgroup.contains(&change(leader * turning));
        let parity = is_odd(&leader.edges[..12]) ^ is_odd(&leader.corners[..8]);
        kept[usize::from(parity)] += match symmetry {
            Symmetry::IDENTITY => turnings.len(),
            _ => turnings.iter().filter(stays).count(),
        } as u64;
    }
    kept
}

/// The total, which owes nothing to the numbering of the classes.
pub fn classes() -> u64 {
    let only = |part: fn(&Cube) -> Cube| {
        FxHashSet::from_iter(Square::all().map(|square| part(&square.cube())))
    };
    let edges = only(|cube| Cube { edges: cube.edges, ..Cube::SOLVED });
    let corners = only(|cube| Cube { corners: cube.corners, ..Cube::SOLVED });
    assert_eq!(edges.len() * corners.len(), Square::all().count());
    let mut swap = Cube::SOLVED;
    swap.edges.swap(0, 1);
    let slices = (0..Slices::COUNT).map(Slices::example);
    let edge_leaders = Vec::from_iter(slices.flat_map(|cube| [cube, swap * cube]));
    // Conjugate symmetries keep as many cosets, so the first of them counts for all.
    let all = || Symmetry::first(Symmetry::COUNT);
    let first = |s: Symmetry| all().map(|by| by.inverse().then(s).then(by).index()).min().unwrap();
    let firsts = Vec::from_iter(all().map(first));
    let fixed = BTreeSet::from_iter(&firsts).into_iter().map(|&index| {
        let symmetry = Symmetry::from_index(index);
        let edges = kept::<Flip>(symmetry, &edge_leaders, &edges);
        let corners = kept::<Twist>(symmetry, &CORNER_COSETS.leaders, &corners);
        let alike = firsts.iter().filter(|&&other| other == index).count() as u64;
        alike * (edges[0] * corners[0] + edges[1] * corners[1])
    });
    fixed.sum::<u64>() / Symmetry::COUNT as u64
}

/// The classes of each row. A symmetry keeps a column just if it keeps both its slices and its flips.
pub fn classes_by_row(grid: &Grid) -> Vec<u64> {
    let (columns, flips) = (grid.columns.count(), TurnParity::COUNT as u64);
    let kept = Vec::from_iter(Symmetry::first(grid.symmetries).map(|symmetry| {
        let mut images = Vec::from_iter((0..flips).chain((0..columns).step_by(flips as usize)));
        grid.columns.transform(&Cube::SOLVED, None, symmetry, &mut images);
        let (of_flips, of_slices) = images.split_at(flips as usize);
        let kept_flips = (0..).zip(of_flips).filter(|&(at, image)| image % flips == at);
        let kept_slices = (0..).zip(of_slices).filter(|&(at, image)| image / flips == at);
        (kept_flips.count() * kept_slices.count()) as u64
    }));
    let of_row = |stabiliser: SymmetrySet| {
        let kept: u64 = stabiliser.map(|symmetry| kept[symmetry.index()]).sum();
        (columns + kept) / (1 + stabiliser.count() as u64)
    };
    grid.rows.iter().map(|row| of_row(row.stabiliser)).collect()
}
