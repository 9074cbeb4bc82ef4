//! Reading the table of endings for a batch of leaves.
//!
//! A leaf takes two reads from memory, one after the other, and its bucket has any number of endings, of which about
//! half fit. So each step is made for the whole batch, in a tight loop with no branch on what it reads.

use std::array::from_fn;

use super::context::SearchTables;
use super::endings::{self, Ending};
use crate::coord::h_cosets::HCosets;
use crate::cube::{Cube, Move, Symmetry};
use crate::search::depth_first::{Leaves, WIDTH};
use crate::simd::{Simd, prefetch};

/// The [`endings::openings`] for each symmetry and last move.
pub type Openings = [[u16; 32]; Symmetry::OF_H];

/// What is kept of a leaf between the steps.
#[derive(Clone, Copy)]
struct Leaf {
    /// The leaf with the first half of its symmetry applied, and the half that follows its ending.
    turned: Cube,
    backward: &'static Cube,
    coset: u32,
    openings: u16,
}

/// Working memory.
#[derive(Default)]
pub struct EndingLookup {
    leaves: Vec<Leaf>,
    /// `WIDTH * ending + leaf` for each ending in the bucket of each leaf.
    listed: Vec<u32>,
}

impl EndingLookup {
    /// Gives `take` the position of H that each ending of each leaf reaches, and that of its twin. Their
    /// orientations are arbitrary.
    #[inline(always)]
    pub fn for_each_end<S: Simd>(
        &mut self,
        simd: S,
        tables: SearchTables<'_>,
        openings: &Openings,
        leaves: Leaves<'_>,
        mut take: impl FnMut([Cube; 2]),
    ) {
        let (cubes, (starts, endings), mut buckets) =
            (leaves.cubes(), tables.endings.parts(), [[0; 2]; WIDTH]);
        self.leaves.resize(
            WIDTH,
            Leaf { turned: Cube::SOLVED, backward: &Cube::SOLVED, coset: 0, openings: 0 },
        );
        let (kept, buckets) = (&mut self.leaves[..WIDTH], &mut buckets[..cubes.len()]);
        let mut places = [0; WIDTH];
        for (place, cube) in places.iter_mut().zip(cubes) {
            *place = HCosets::coordinates(simd, simd.load(cube));
        }
        for (at, ((leaf, place), cube)) in kept.iter_mut().zip(&mut places).zip(cubes).enumerate() {
            let reduced = tables.cosets.reduce(*place);
            let (coset, action) = (reduced.index() as u32, reduced.symmetry.action());
            let turned = simd.store(simd.shuffle(simd.load(cube), simd.load(&action.forward)));
            let openings = openings[reduced.symmetry.index() % Symmetry::OF_H][leaves.last(at)];
            *leaf = Leaf { turned, backward: &action.backward, coset, openings };
            *place = endings::bucket(coset) as u64;
        }
        for (bucket, &place) in buckets.iter_mut().zip(&places) {
            *bucket = *starts[place as usize..].first_chunk().expect("an end for each bucket");
        }
        let bytes: &[u8] = bytemuck::cast_slice(endings);
        // Three lines hold nearly any bucket.
        for line in 0..3 {
            for &[start, end] in &*buckets {
                let [start, end] = [start, end].map(|at| at as usize * size_of::<Ending>());
                prefetch(bytes, (start + 64 * line).min(end.wrapping_sub(1)));
            }
        }
        let (listed, mut fitting) = (list(buckets, &mut self.listed), 0);
        for at in 0..listed.len() {
            let item = listed[at] as usize;
            let Leaf { coset, openings, .. } = kept[item % WIDTH];
            listed[fitting] = item as u32;
            fitting += usize::from(endings[item / WIDTH].fits(coset, openings));
        }
        let turns = Move::cubes_or_solved();
        for &item in &listed[..fitting] {
            let (ending, leaf) = (&endings[item as usize / WIDTH], &kept[item as usize % WIDTH]);
            let ended = simd.shuffle(simd.load(&leaf.turned), ending.motion(simd));
            let (twin, backward) = (
                simd.shuffle(ended, simd.load(&turns[ending.twin() % 32])),
                simd.load(leaf.backward),
            );
            take([
                simd.store(simd.shuffle(ended, backward)),
                simd.store(simd.shuffle(twin, backward)),
            ]);
        }
    }
}

/// Lists the endings of the `buckets`, which are ranges, each with the number of its bucket.
#[inline(always)]
fn list<'a>(buckets: &[[u32; 2]], listed: &'a mut Vec<u32>) -> &'a mut [u32] {
    let total = buckets.iter().map(|[start, end]| end - start).sum::<u32>() as usize;
    listed.resize(listed.len().max(total + 8), 0);
    let mut count = 0;
    for (leaf, &[mut start, end]) in (0..).zip(buckets) {
        // Writing eight at a time keeps the loop's exit predictable: few buckets have more.
        loop {
            let eight = listed[count..].first_chunk_mut::<8>().expect("spare room");
            *eight = from_fn(|at| WIDTH as u32 * (start + at as u32) + leaf);
            count += (end - start).min(8) as usize;
            start += 8;
            if start >= end {
                break;
            }
        }
    }
    &mut listed[..total]
}
