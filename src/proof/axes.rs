//! The three cosets of a position, one for each axis, and the positions that none of them covers.
//!
//! There are far too many positions to test each. But a position's first coset almost fixes the other
//! two. It leaves open only which four corner slots hold one tetrad, and which four of the eight
//! other edge slots hold one slice. Each can be chosen in 70 ways, so the 19.5 billion positions of a
//! coset have only 70 × 70 pairs of other cosets.
//!
//! In this file `open` is the set of uncovered cosets.

use std::array::from_fn;
use std::ops::ControlFlow::{self, Break, Continue};

use rayon::prelude::*;

use super::bounds::{EntrySet, Row};
use super::coset_graph::{COLUMNS, CosetGraph, Entry};
use crate::control::Control;
use crate::coord::h_cosets::ROWS;
use crate::coord::k_cosets::KCorners;
use crate::coord::{Coordinate, Flip, Member, Slice, Twist};
use crate::cube::{Cube, Symmetry};
use crate::error::Result;
use crate::simd::{Portable, Simd, bits};

/// The ways to choose four of eight.
const WAYS: usize = 70;

/// The classes of a position's three cosets, in order of number.
pub type Triple = [Entry; 3];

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
                let mut labels = Cube::SOLVED;
                labels.edges[..8]
                    .copy_from_slice(&KCorners::example(way * Twist::COUNT).corners[..8]);
                let cube = labels * Slice::example(slice);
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

    /// Whether some position of this coset has both of its other cosets in `open`.
    pub fn has_uncovered_position_in(&self, open: &EntrySet, entry: Entry) -> bool {
        let (row, flip) = (entry as usize / COLUMNS, entry as usize % COLUMNS);
        self.scan(open, row, &[flip], 0, |_| Break(())).is_break()
    }

    /// Whether some position has all three of its cosets in `open`.
    pub fn has_uncovered_position(&self, open: &EntrySet, control: &Control) -> Result<bool> {
        let has_one = |row| self.scan_row(open, row, |_| Break(())).is_break();
        let found = (0..ROWS).into_par_iter().any(|row| control.is_cancelled() || has_one(row));
        control.check().map(|()| found)
    }

    /// The triples of all positions that have their three cosets in `open`, up to symmetry.
    pub fn uncovered_positions(&self, open: &EntrySet, control: &Control) -> Result<Vec<Triple>> {
        let of_row = |row| {
            let mut triples = Vec::new();
            let _ = self.scan_row(open, row, |entries| {
                triples.push(self.triple(entries));
                Continue(())
            });
            triples
        };
        let rows = (0..ROWS).into_par_iter().filter(|_| !control.is_cancelled());
        let mut triples: Vec<_> = rows.flat_map_iter(of_row).collect();
        triples.par_sort_unstable();
        triples.dedup();
        control.check().map(|()| triples)
    }

    pub fn triple(&self, entries: [Entry; 3]) -> Triple {
        let mut classes = entries.map(|entry| self.graph.class(self.graph.coset(entry)));
        classes.sort_unstable();
        classes
    }

    /// Scans one row. Some symmetry brings a position's least twist class to the first axis, and its
    /// coset there to the entry that names its class. That image is uncovered if the position is, so
    /// only positions of this form are tried.
    fn scan_row(
        &self,
        open: &EntrySet,
        row: usize,
        visit: impl FnMut([Entry; 3]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let words = open.row(row).iter().enumerate();
        let flips = words.flat_map(|(at, &word)| bits(word).map(move |bit| 64 * at + bit));
        let flips = flips.filter(|flip| self.graph.is_class((row * COLUMNS + flip) as Entry));
        match &Vec::from_iter(flips)[..] {
            [] => Continue(()),
            flips => self.scan(open, row, flips, (row / Slice::COUNT) as u16, visit),
        }
    }

    /// Visits the positions of some cosets of a row whose other cosets are in `open`, and have a
    /// twist class of at least `least`.
    fn scan(
        &self,
        open: &EntrySet,
        row: usize,
        flips: &[usize],
        least: u16,
        mut visit: impl FnMut([Entry; 3]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let (cosets, mut images) = (&self.graph.cosets, Vec::new());
        let twists = self.twists[row / Slice::COUNT].iter();
        for twists in twists.filter(|twists| twists.iter().all(|twist| twist.class >= least)) {
            let entry = |axis: usize, (slice, flip)| {
                cosets.entry(twists[axis].class, twists[axis].symmetry, slice, flip)
            };
            // A symmetry is linear in the flips, so their part is worked out once for all slices.
            let image =
                |axis: usize, flip: usize| entry(axis, (0, self.flips[flip][axis])) % COLUMNS;
            images.clear();
            images.extend(flips.iter().map(|&flip| [image(0, flip), image(1, flip)]));
            for slices in &self.slices[row % Slice::COUNT] {
                let bases = [entry(0, slices[0]), entry(1, slices[1])];
                let rows = [open.row(bases[0] / COLUMNS), open.row(bases[1] / COLUMNS)];
                let has = |row: &Row, at: usize| row[at % COLUMNS / 64] >> (at % 64) & 1 == 1;
                for (at, image) in images.iter().enumerate() {
                    let (second, third) = (bases[0] ^ image[0], bases[1] ^ image[1]);
                    if has(rows[0], second) && has(rows[1], third) {
                        visit([row * COLUMNS + flips[at], second, third].map(|at| at as Entry))?;
                    }
                }
            }
        }
        Continue(())
    }
}
