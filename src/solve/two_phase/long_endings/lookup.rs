//! Reading the long endings for a batch of leaves.
//!
//! A leaf takes two reads from memory, one after the other, and its bucket has any number of endings, of which about
//! half fit. So each step is made for the whole batch, in a tight loop with no branch on what it reads.

use std::array::from_fn;
use std::sync::LazyLock;

use super::{Ending, LongEndings, bucket, openings};
use crate::coord::h_cosets::HCosets;
use crate::cube::{Cube, Face, Move, Symmetry};
use crate::search::depth_first::{Leaves, WIDTH};
use crate::simd::{Simd, prefetch};

/// What a symmetry does to a lookup.
struct Frame {
    /// By last move, its [`openings`].
    openings: [u16; 32],
    /// By face of the image, the index of the half turn that it stands for.
    half_turns: [u8; 16],
}

static FRAMES: LazyLock<[Frame; Symmetry::OF_H]> = LazyLock::new(|| {
    from_fn(Symmetry::from_index).map(|symmetry| Frame {
        openings: from_fn(|last| openings(Move::from_index(last % Move::COUNT), symmetry)),
        half_turns: from_fn(|face| {
            symmetry.inverse().turn(Move::new(Face::ALL[face % 6], 2)).index() as u8
        }),
    })
});

/// What is kept of a leaf between the steps.
#[derive(Clone, Copy)]
struct Leaf {
    /// The leaf with the first half of its symmetry applied, and the half that follows its ending.
    turned: Cube,
    backward: &'static Cube,
    half_turns: &'static [u8; 16],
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
    /// For each ending of each leaf, gives `take` that leaf, the position of H that it reaches, and
    /// the index of the half turn that makes its twin. The position's orientations are arbitrary.
    #[inline(always)]
    pub fn for_each_end<S: Simd>(
        &mut self,
        simd: S,
        table: LongEndings<'_>,
        leaves: Leaves<'_>,
        mut take: impl FnMut(usize, S::Vector, u8),
    ) {
        let (cubes, (starts, endings), mut buckets) =
            (leaves.cubes(), table.parts(), [[0; 2]; WIDTH]);
        let (frames, backward, half_turns) = (&*FRAMES, &Cube::SOLVED, &[0; 16]);
        let unused = Leaf { turned: Cube::SOLVED, backward, half_turns, coset: 0, openings: 0 };
        self.leaves.resize(WIDTH, unused);
        let (kept, buckets) = (&mut self.leaves[..WIDTH], &mut buckets[..cubes.len()]);
        let mut places = [0; WIDTH];
        for (place, cube) in places.iter_mut().zip(cubes) {
            *place = HCosets::coordinates(simd, simd.load(cube));
        }
        for (at, ((leaf, place), cube)) in kept.iter_mut().zip(&mut places).zip(cubes).enumerate() {
            let reduced = table.cosets.reduce(*place);
            let (coset, action) = (reduced.index() as u32, reduced.symmetry.action());
            let turned = simd.store(simd.shuffle(simd.load(cube), simd.load(&action.forward)));
            let Frame { openings, half_turns } = &frames[reduced.symmetry.index() % Symmetry::OF_H];
            let (backward, openings) = (&action.backward, openings[leaves.last(at)]);
            *leaf = Leaf { turned, backward, half_turns, coset, openings };
            *place = bucket(coset) as u64;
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
        for &item in &listed[..fitting] {
            let (ending, leaf) = (&endings[item as usize / WIDTH], &kept[item as usize % WIDTH]);
            let ended = simd.shuffle(simd.load(&leaf.turned), ending.motion(simd));
            let end = simd.shuffle(ended, simd.load(leaf.backward));
            take(item as usize % WIDTH, end, leaf.half_turns[ending.last_face()]);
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
