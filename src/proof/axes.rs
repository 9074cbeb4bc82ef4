//! The three cosets of a position, one for each axis, and the positions that none of them covers.
//!
//! There are far too many positions to test each. But a position's first coset almost fixes the other
//! two. It leaves open only which four corner slots hold one tetrad, and which four of the eight
//! other edge slots hold one slice. Each can be chosen in 70 ways, so the 19.5 billion positions of a
//! coset have only 70 × 70 pairs of other cosets.
//!
//! In this file `open` is the set of uncovered cosets.

use std::array::from_fn;

use rayon::prelude::*;

use super::bounds::EntrySet;
use super::coset_graph::{COLUMNS, Coset, CosetGraph, Entry};
use crate::control::Control;
use crate::coord::h_cosets::ROWS;
use crate::coord::k_cosets::KCorners;
use crate::coord::{Coordinate, Flip, Member, Slice, Twist};
use crate::cube::{Cube, Symmetry};
use crate::error::Result;
use crate::simd::{Portable, Simd, bits};

/// The ways to choose four of eight.
pub const WAYS: usize = 70;

/// Tables that give, from a coordinate on the first axis, its values on the second and the third.
pub struct Axes<'a> {
    graph: &'a CosetGraph,
    /// By twist class, and then by the way to place the tetrads: the twists.
    twists: Vec<[[Member; 2]; WAYS]>,
    /// By slice, and then by the way to place the other edges: the slices and flips, if no edge is
    /// flipped on the first axis.
    slices: Vec<[[(usize, usize); 2]; WAYS]>,
    /// By flip: what it adds to those flips, by XOR.
    flips: Vec<[usize; 2]>,
}

fn seen<C: Coordinate>(cube: &Cube) -> [usize; 2] {
    [1, 2].map(|axis| C::of_vector(Portable, Portable.load(&Symmetry::AXIS_CYCLE[axis].cube(cube))))
}

/// A cube with no edge flipped, this slice, and this way to place the other edges.
pub fn unflipped_edges(slice: usize, way: usize) -> Cube {
    let mut labels = Cube::SOLVED;
    labels.edges[..8].copy_from_slice(&KCorners::example(way * Twist::COUNT).corners[..8]);
    labels * Slice::example(slice)
}

impl<'a> Axes<'a> {
    pub fn new(graph: &'a CosetGraph) -> Self {
        let classes = &graph.cosets.twists;
        let twists = |&twist: &usize| {
            from_fn(|way| {
                seen::<Twist>(&KCorners::example(way * Twist::COUNT + twist))
                    .map(|twist| classes.members[twist])
            })
        };
        let slices = |slice| {
            from_fn(|way| {
                let cube = unflipped_edges(slice, way);
                from_fn(|axis| (seen::<Slice>(&cube)[axis], seen::<Flip>(&cube)[axis]))
            })
        };
        Self {
            graph,
            twists: classes.representatives.iter().map(twists).collect(),
            slices: (0..Slice::COUNT).map(slices).collect(),
            flips: (0..Flip::COUNT).map(|flip| seen::<Flip>(&Flip::example(flip))).collect(),
        }
    }

    /// The slice and flip on the other two axes, for each of the 70 ways to place the other edges.
    pub fn edges(&self, slice: usize, flip: usize) -> [[(usize, usize); 2]; WAYS] {
        self.slices[slice]
            .map(|seen| from_fn(|axis| (seen[axis].0, seen[axis].1 ^ self.flips[flip][axis])))
    }

    /// One position for each way in which those of a coset can have both their other cosets in `open`. Its
    /// parity may be wrong.
    pub fn uncovered_in(&self, open: &EntrySet, entry: Entry) -> impl Iterator<Item = Cube> {
        let Coset { twist, slice, flip } = self.graph.coset(entry);
        let edges = self.edges(slice.into(), flip.into());
        let twists = &self.twists[entry as usize / COLUMNS / Slice::COUNT];
        let is_open = move |&(tetrads, way): &(usize, usize)| {
            twists[tetrads].iter().zip(edges[way]).all(|(twist, (slice, flip))| {
                open.has(self.graph.cosets.entry(twist.class, twist.symmetry, slice, flip))
            })
        };
        let ways = (0..WAYS * WAYS).map(|both| (both / WAYS, both % WAYS)).filter(is_open);
        ways.map(move |(tetrads, way)| Cube {
            edges: (unflipped_edges(slice.into(), way) * Flip::example(flip.into())).edges,
            corners: KCorners::example(tetrads * Twist::COUNT + usize::from(twist)).corners,
        })
    }

    /// Whether some position has all three of its cosets in `open`.
    pub fn has_uncovered_position(&self, open: &EntrySet, control: &Control) -> Result<bool> {
        let has_one = |row| control.is_cancelled() || self.has_one_in_row(open, row);
        let found = (0..ROWS).into_par_iter().any(has_one);
        control.check().map(|()| found)
    }

    /// Some symmetry brings a position's least twist class to the first axis, and its coset there to
    /// the entry that names its class. That image is uncovered if the position is, so only positions of
    /// this form are tried.
    fn has_one_in_row(&self, open: &EntrySet, row: usize) -> bool {
        let words = open.row(row).iter().enumerate();
        let flips = words.flat_map(|(at, &word)| bits(word).map(move |bit| 64 * at + bit));
        let flips = flips.filter(|flip| self.graph.is_class((row * COLUMNS + flip) as Entry));
        let (flips, least) = (Vec::from_iter(flips), (row / Slice::COUNT) as u16);
        let has_one = |twists: &[Member; 2]| {
            let entry = |axis: usize, (slice, flip)| {
                self.graph.cosets.entry(twists[axis].class, twists[axis].symmetry, slice, flip)
            };
            // A symmetry is linear in the flips, so their part is worked out once for all slices.
            let image =
                |axis: usize, flip: usize| entry(axis, (0, self.flips[flip][axis])) % COLUMNS;
            let images = Vec::from_iter(flips.iter().map(|&flip| [image(0, flip), image(1, flip)]));
            self.slices[row % Slice::COUNT].iter().any(|slices| {
                let bases = [entry(0, slices[0]), entry(1, slices[1])];
                images.iter().any(|image| (0..2).all(|axis| open.has(bases[axis] ^ image[axis])))
            })
        };
        let twists = self.twists[usize::from(least)].iter();
        !flips.is_empty()
            && twists.filter(|twists| twists.iter().all(|twist| twist.class >= least)).any(has_one)
    }
}
