//! The classes of edges, and which of them the views of one position can have.
//!
//! A *state* is the edges' half of a coset, its slice and flip, and the 16 symmetries of H sort the
//! states into 64,430 classes. The edges of a position have a *triple* of classes, one for each axis. They
//! also lie in a double coset of K, and those of its inverse lie in the inverse one. Any triple of the one
//! goes with any triple of the other.

use rustc_hash::FxHashMap;

use super::axes::{Axes, WAYS, unflipped_edges};
use super::coset_graph::CosetGraph;
use crate::coord::{Coordinate, Flip, Slice};
use crate::cube::{Cube, Symmetry, orientation, piece};

/// The rest of a triple, as one of its classes sees it.
#[derive(Clone, Copy)]
pub struct Triple {
    pub others: [u16; 2],
    /// The class of its double coset, under the 48 symmetries.
    pub double_coset: u16,
}

pub struct EdgeClasses {
    /// By `2048 * slice + flip`, the class.
    pub of_state: Vec<u16>,
    /// By class, its least state, and the symmetries that keep that, as bits.
    pub representatives: Vec<(usize, u16)>,
    /// By class, the triples that it is in.
    pub triples: Vec<[Triple; WAYS]>,
    /// By class of double cosets, that of their inverses.
    pub inverses: Vec<usize>,
}

/// Names the double coset of K of the edges or of the corners. It counts, in three bits each, the pieces of
/// each slice or tetrad that are in each slice or tetrad, by their orientation.
pub fn double_coset(slots: &[u8]) -> u64 {
    let sides = 24 / slots.len();
    let kind = |(slot, &it): (usize, _)| 6 * (slot / 4) + sides * (piece(it) / 4) + orientation(it);
    slots.iter().enumerate().map(|it| 1 << (3 * kind(it))).sum()
}

fn counts(cube: &Cube) -> u64 {
    double_coset(&cube.edges[..12])
}

impl EdgeClasses {
    pub fn new(graph: &CosetGraph) -> Self {
        let (mut of_state, mut representatives) = (Vec::<u16>::new(), Vec::new());
        for state in 0..Slice::COUNT * Flip::COUNT {
            let images = Symmetry::first(Symmetry::OF_H)
                .map(|symmetry| graph.cosets.image(symmetry, state / Flip::COUNT, state));
            if let Some(earlier) = images.clone().find(|&image| image < state) {
                of_state.push(of_state[earlier]);
                continue;
            }
            of_state.push(representatives.len() as u16);
            let keeps = images.enumerate().map(|(at, image)| u16::from(image == state) << at);
            representatives.push((state, keeps.sum()));
        }

        let (mut numbers, mut examples) = (FxHashMap::default(), Vec::new());
        let mut double_coset = |cube: Cube| match numbers.get(&counts(&cube)) {
            Some(&number) => number,
            None => {
                let number = examples.len() as u16;
                let images = Symmetry::first(Symmetry::COUNT).map(|symmetry| symmetry.cube(&cube));
                numbers.extend(images.map(|image| (counts(&image), number)));
                examples.push(cube);
                number
            }
        };
        let (axes, mut triples) = (Axes::new(graph), Vec::new());
        for of_slice in representatives.chunk_by(|a, b| a.0 / Flip::COUNT == b.0 / Flip::COUNT) {
            let slice = of_slice[0].0 / Flip::COUNT;
            let ways: [Cube; WAYS] = std::array::from_fn(|way| unflipped_edges(slice, way));
            for flip in of_slice.iter().map(|&(state, _)| state % Flip::COUNT) {
                let (others, flips) = (axes.edges(slice, flip), Flip::example(flip));
                triples.push(std::array::from_fn(|way| Triple {
                    others: others[way].map(|(slice, flip)| of_state[slice * Flip::COUNT + flip]),
                    double_coset: double_coset(ways[way] * flips),
                }));
            }
        }
        let inverse = |cube: &Cube| usize::from(numbers[&counts(&cube.inverse())]);
        Self {
            of_state,
            representatives,
            triples,
            inverses: examples.iter().map(inverse).collect(),
        }
    }
}
