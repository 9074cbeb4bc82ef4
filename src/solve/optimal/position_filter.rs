//! Bloom pruning tables of the whole positions near solved, for the last moves of a search.
//!
//! The distance to K says nothing about a position inside K or close to it, so the coset filters would
//! prune almost nothing there. These filters see every piece, and so bound the work on those too.

use std::collections::BTreeMap;

use crate::coord::Coordinate;
use crate::coord::k_cosets::{KCorners, KCosets};
use crate::cube::{Cube, Metric, MoveSet, Symmetry};
use crate::error::Result;
use crate::platform::parallel::*;
use crate::pruning::Progress;
use crate::pruning::bloom::{BloomWriter, hash};
use crate::simd::Simd;

/// About how many classes of positions lie within each radius.
pub fn keys(metric: Metric) -> &'static [usize] {
    match metric {
        Metric::HalfTurn => &[1, 20, 60, 300, 2_000, 16_000, 190_000, 2_400_000, 31_000_000],
        Metric::QuarterTurn => {
            &[1, 20, 40, 100, 500, 3_000, 23_000, 200_000, 1_800_000, 17_000_000]
        }
    }
}

/// The key of a position's image under a symmetry that takes its corners to their representative.
/// Two positions may share a key, which only admits one too many.
#[inline(always)]
pub fn key<S: Simd>(simd: S, cube: S::Vector, symmetry: Symmetry) -> u64 {
    let [edges, more_edges, corners, _] = simd.words(symmetry.action().apply(simd, cube));
    hash(hash(edges) ^ more_edges) ^ corners
}

/// Fills the filters. It lists one seed for each symmetry class of the positions three moves from solved,
/// and makes every canonical sequence after each seed. Any position has an image whose first three moves
/// make a seed, so that meets every class.
pub fn build<S: Simd>(
    simd: S,
    cosets: &KCosets,
    metric: Metric,
    writer: &BloomWriter<'_>,
    progress: Progress<'_>,
) -> Result<()> {
    let builder = FilterBuilder { simd, cosets, metric, writer };
    let seed_depth = writer.radius().min(3);
    let mut seeds = vec![Cube::SOLVED];
    for depth in 0..seed_depth {
        seeds.iter().for_each(|seed| builder.walk(seed, depth, depth));
        let next =
            seeds.iter().flat_map(|&seed| metric.moves().map(move |turn| seed * *turn.cube()));
        let least_image = |cube: &Cube| {
            let images = Symmetry::first(Symmetry::COUNT).map(|symmetry| symmetry.cube(cube));
            images.map(|image| (image.edges, image.corners)).min()
        };
        let classes: BTreeMap<_, _> = next.map(|cube| (least_image(&cube), cube)).collect();
        seeds = classes.into_values().collect();
    }
    let step = progress.steps(seeds.len());
    seeds.par_iter().try_for_each(|seed| {
        builder.walk(seed, seed_depth, writer.radius());
        step()
    })
}

struct FilterBuilder<'a, S> {
    simd: S,
    cosets: &'a KCosets,
    metric: Metric,
    writer: &'a BloomWriter<'a>,
}

impl<S: Simd> FilterBuilder<'_, S> {
    /// Enters `seed`, which is within `from` moves, and all that it leads to within `to`.
    fn walk(&self, seed: &Cube, from: usize, to: usize) {
        let simd = self.simd;
        let mut keys = vec![Vec::new(); to + 1];
        let mut stack: Vec<(Cube, usize, MoveSet)> = vec![(*seed, from, self.metric.moves())];
        simd.enable(
            #[inline(always)]
            || {
                while let Some((cube, depth, turns)) = stack.pop() {
                    let cube = simd.load(&cube);
                    // A search takes a key under just one of the symmetries that take the corners to
                    // their representative, so the filter holds them all.
                    for symmetry in self.cosets.corners.ways[KCorners::of_vector(simd, cube)] {
                        keys[depth].push(key(simd, cube, symmetry));
                    }
                    if keys[depth].len() >= 4096 {
                        self.enter(depth, &mut keys[depth]);
                    }
                    for turn in turns.only_if(depth < to) {
                        let moved = simd.store(simd.product(cube, simd.load(turn.cube())));
                        stack.push((moved, depth + 1, self.metric.after(turn, false)));
                    }
                }
            },
        );
        keys.iter_mut().enumerate().for_each(|(depth, keys)| self.enter(depth, keys));
    }

    fn enter(&self, depth: usize, keys: &mut Vec<u64>) {
        (depth..=self.writer.radius())
            .for_each(|radius| self.writer.insert(self.simd, radius, keys));
        keys.clear();
    }
}
