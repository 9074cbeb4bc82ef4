//! An estimate of how many positions are uncovered in all six views.
//!
//! If a share u of the cosets is uncovered, independent views would leave u⁶ of all positions. But uncovered
//! cosets are alike, and the true number can be hundreds of times more. So it is measured, by a join of
//! samples.
//!
//! A position's three cosets depend only on its right coset of K, and those of its inverse only on its left
//! coset. A right and a left coset meet just if they are in one double coset, and then in as many positions
//! as there are ways to exchange like pieces. So two samples of the cosets of K that are uncovered in three
//! views are drawn, one is inverted, and the positions in which they meet are counted.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::axes::Axes;
use super::bounds::EntrySet;
use super::coset_graph::{Coset, CosetGraph};
use super::edge_classes::double_coset;
use crate::coord::{Coordinate, Flip, Slice, Twist};
use crate::cube::{Cube, Symmetry};

const COSETS: f64 = (Twist::COUNT * Slice::COUNT * Flip::COUNT) as f64;
/// The symmetries, each with and without inversion.
const IMAGES: f64 = 2.0 * Symmetry::COUNT as f64;
/// The samples are so large that about this many of their cosets meet, at the number that is expected.
const MEETINGS: f64 = 1000.0;

/// The survivors up to symmetry and inversion, if `open` is uncovered. It is most exact near `expected`.
pub fn estimate(graph: &CosetGraph, axes: &Axes<'_>, open: &EntrySet, expected: f64) -> f64 {
    let draws = (COSETS * (MEETINGS * 4.0 / IMAGES / expected).sqrt()) as usize;
    let sample = |seed, form: fn(Cube) -> Cube| {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let mut draw = |count: usize| (random.next_u64() % count as u64) as u16;
        let cosets = (0..draws).map(|_| {
            let coset = Coset {
                twist: draw(Twist::COUNT),
                slice: draw(Slice::COUNT),
                flip: draw(Flip::COUNT),
            };
            // The class names a coset by one image, so a random symmetry makes the draw even again.
            (graph.class(coset), Symmetry::from_index(draw(Symmetry::COUNT).into()))
        });
        let cosets = Vec::from_iter(cosets.filter(|&(entry, _)| open.has(entry as usize)));
        let double_cosets = cosets.par_iter().flat_map_iter(|&(entry, symmetry)| {
            let cubes = axes.uncovered_in(open, entry).map(move |cube| form(symmetry.cube(&cube)));
            cubes.map(|cube| [double_coset(&cube.edges[..12]), double_coset(&cube.corners[..8])])
        });
        double_cosets.collect::<Vec<_>>()
    };
    let mut rights = FxHashMap::<_, f64>::default();
    sample(0, |cube| cube).into_iter().for_each(|counts| *rights.entry(counts).or_default() += 1.0);
    let met = |counts: [u64; 2]| {
        Some(rights.get(&counts)? * counts.map(exchanges).iter().product::<f64>())
    };
    // Half of the exchanges break the parity.
    let positions = sample(1, |cube| cube.inverse()).into_iter().filter_map(met).sum::<f64>() / 2.0;
    positions * (COSETS / draws as f64).powi(2) / IMAGES
}

/// The ways to exchange like pieces, given their counts in three bits each.
fn exchanges(counts: u64) -> f64 {
    (0..21).map(|kind| [1.0, 1.0, 2.0, 6.0, 24.0][(counts >> (3 * kind) & 7) as usize]).product()
}
