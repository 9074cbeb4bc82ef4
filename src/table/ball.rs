//! The states near the goal, as one Bloom filter for each radius.
//!
//! A filter may admit a state that is too far, which only costs time. It never turns away a state
//! that is near enough, so a search that it prunes misses nothing. In return it needs no dense
//! numbering of the space, and only the states inside the ball are ever visited.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;

use super::Meter;
use crate::cube::simd::{Simd, prefetch};
use crate::cube::{Cube, Move, MoveSet, Symmetry, SymmetrySet};
use crate::error::Result;

/// A space of states, reduced by symmetry, in which each state has a number.
pub trait Quotient: Sync {
    const MOVES: MoveSet;
    /// About how many keys lie within each radius. It sizes the filters, and so the stored files.
    const KEYS: &[usize];

    /// The symmetries that bring a position into the frame in which keys are taken.
    fn ways<S: Simd>(&self, simd: S, cube: S::Vector) -> SymmetrySet;

    /// The key of the position's image under one of its [`ways`](Self::ways).
    fn key<S: Simd>(&self, simd: S, cube: S::Vector, symmetry: Symmetry) -> u64;

    fn example(&self, key: u64) -> Cube;
}

/// The words of the filter of each radius. Sixteen bits a key admit about 0.5% of other keys; the
/// smallest filters get more, which costs nothing.
fn layout<Q: Quotient>(radius: usize) -> impl Iterator<Item = Range<usize>> {
    Q::KEYS[..=radius].iter().scan(0, |end, keys| {
        let start = std::mem::replace(end, *end + (keys / 4).max(4 * keys.min(&128)));
        Some(start..*end)
    })
}

pub fn bytes<Q: Quotient>(radius: usize) -> usize {
    8 * layout::<Q>(radius).last().map_or(0, |words| words.end)
}

/// The memory that [`build`] needs besides the filters.
pub fn scratch<Q: Quotient>(radius: usize) -> usize {
    8 * (Q::KEYS[radius - 1] + 2 * Q::KEYS[radius - 2] * Q::MOVES.count())
}

/// The filters of a built ball.
#[derive(Clone, Copy)]
pub struct Ball<'a> {
    filters: [Filter<'a>; 16],
    pub radius: usize,
}

impl<'a> Ball<'a> {
    pub fn new<Q: Quotient>(bytes: &'a [u8], radius: usize) -> Self {
        let mut filters = [Filter(&[u64::MAX]); 16];
        for (filter, words) in filters.iter_mut().zip(layout::<Q>(radius)) {
            *filter = Filter(&bytemuck::cast_slice(bytes)[words]);
        }
        Self { filters, radius }
    }

    /// The filter of the states within `moves` of the goal. Past the radius it admits all.
    #[inline(always)]
    pub fn within(&self, moves: usize) -> Filter<'a> {
        self.filters[moves.min(15)]
    }
}

/// Each key sets four bits of one word, so a test is one read.
#[derive(Clone, Copy)]
pub struct Filter<'a>(&'a [u64]);

impl Filter<'_> {
    /// Starts to fetch a key's word, and returns the hash to give to [`admits`](Self::admits).
    #[inline(always)]
    pub fn probe(self, key: u64) -> u64 {
        let hash = hash(key);
        prefetch(self.0, word(hash, self.0.len()));
        hash
    }

    #[inline(always)]
    pub fn admits(self, hash: u64) -> bool {
        pattern(hash) & !self.0[word(hash, self.0.len())] == 0
    }
}

#[inline(always)]
fn hash(key: u64) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let product = u128::from(key) * u128::from(GOLDEN_RATIO);
    (product as u64 ^ (product >> 64) as u64).wrapping_mul(GOLDEN_RATIO)
}

#[inline(always)]
fn word(hash: u64, words: usize) -> usize {
    (((hash >> 32) * words as u64) >> 32) as usize
}

#[inline(always)]
fn pattern(hash: u64) -> u64 {
    let bit = |shift: u32| 1 << (hash >> shift & 63);
    bit(8) | bit(14) | bit(20) | bit(26)
}

/// Fills the filters up to `radius`, which must be at least 2.
pub fn build<Q: Quotient>(simd: impl Simd, space: &Q, radius: usize, bytes: &mut [u8], meter: Meter<'_>) -> Result<()> {
    const BATCH: usize = 512;
    let words = atomic(bytemuck::cast_slice_mut(bytes));
    let mut keys = Vec::new();
    push_keys(simd, space, simd.load(&Cube::SOLVED), &mut keys);
    for (moves, range) in layout::<Q>(radius).enumerate() {
        let filter = &words[range];
        let share = |radius_done: usize| Q::KEYS[radius_done] as f64 / Q::KEYS[radius] as f64;
        let meter = meter.part(share(moves.saturating_sub(1)), share(moves));
        let step = meter.steps(keys.len().div_ceil(BATCH));
        let batches = keys.par_chunks(BATCH);
        if moves == radius {
            // The outermost keys, which are most of them, are never stored.
            return batches.try_for_each(|batch| {
                insert(simd, filter, &grown(simd, space, batch));
                step()
            });
        }
        if moves > 0 {
            let batches = batches.map(|batch| step().map(|()| grown(simd, space, batch)));
            keys = batches.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
            keys.par_sort_unstable();
            keys.dedup();
            keys.shrink_to_fit();
        }
        keys.par_chunks(BATCH).for_each(|batch| insert(simd, filter, batch));
    }
    Ok(())
}

/// These keys, and all the keys of their neighbours.
fn grown<Q: Quotient, S: Simd>(simd: S, space: &Q, keys: &[u64]) -> Vec<u64> {
    let mut grown = Vec::with_capacity(keys.len() * (Q::MOVES.count() + 4));
    grown.extend(keys);
    let turns = Move::cubes();
    simd.enable(
        #[inline(always)]
        || {
            for &key in keys {
                let cube = simd.load(&space.example(key));
                for turn in Q::MOVES {
                    let moved = simd.product(cube, simd.load(&turns[turn.index()]));
                    push_keys(simd, space, moved, &mut grown);
                }
            }
        },
    );
    grown
}

/// A search takes a key under just one of the ways, so the filter must hold them all.
#[inline(always)]
fn push_keys<Q: Quotient, S: Simd>(simd: S, space: &Q, cube: S::Vector, keys: &mut Vec<u64>) {
    for symmetry in space.ways(simd, cube) {
        keys.push(space.key(simd, cube, symmetry));
    }
}

fn insert(simd: impl Simd, filter: &[AtomicU64], keys: &[u64]) {
    const AHEAD: usize = 32;
    simd.enable(
        #[inline(always)]
        || {
            for (at, &key) in keys.iter().enumerate() {
                if let Some(&later) = keys.get(at + AHEAD) {
                    prefetch(filter, word(hash(later), filter.len()));
                }
                let hash = hash(key);
                filter[word(hash, filter.len())].fetch_or(pattern(hash), Ordering::Relaxed);
            }
        },
    );
}

fn atomic(words: &mut [u64]) -> &[AtomicU64] {
    assert!(words.as_ptr().cast::<AtomicU64>().is_aligned());
    // SAFETY: the types have one size, the alignment is checked, and the borrow is exclusive.
    unsafe { &*(std::ptr::from_mut(words) as *const [AtomicU64]) }
}
