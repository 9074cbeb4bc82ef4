//! The states near the goal, as one Bloom filter for each radius.
//!
//! A filter may admit a state that is too far, which only costs time. It never turns away a state
//! that is near enough, so a search that it prunes misses nothing. In return it needs no dense
//! numbering of the space, and only the states inside the ball are ever visited.

use std::ops::Range;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use rayon::prelude::*;

use super::{Buffer, Meter};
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

/// How many keys ahead to prefetch.
const AHEAD: usize = 32;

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
    40 * Q::KEYS[radius - 1]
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
pub fn build<Q: Quotient>(
    simd: impl Simd,
    space: &Q,
    radius: usize,
    bytes: &mut [u8],
    meter: Meter<'_>,
) -> Result<()> {
    const BATCH: usize = 256;
    let words = atomic(bytemuck::cast_slice_mut(bytes));
    let mut slots = Buffer::zeroed(16 * Q::KEYS[radius - 1])?;
    let seen = Seen(atomic(bytemuck::cast_slice_mut(&mut slots)));
    let mut keys = Vec::with_capacity(Q::KEYS[radius - 1]);
    push_keys(simd, space, simd.load(&Cube::SOLVED), &mut keys);
    seen.keep_new(&mut keys);
    let mut frontier = 0..0;
    for (moves, range) in layout::<Q>(radius).enumerate() {
        let filter = &words[range];
        let share = |radius_done: usize| Q::KEYS[radius_done] as f64 / Q::KEYS[radius] as f64;
        let meter = meter.part(share(moves.saturating_sub(1)), share(moves));
        let step = meter.steps(frontier.len().div_ceil(BATCH));
        let found = keys[frontier.clone()].par_chunks(BATCH).map_init(Vec::new, |next, batch| {
            neighbours(simd, space, batch, next);
            if moves == radius {
                // The outermost keys, which are most of them, are never stored.
                insert(simd, filter, next);
                next.clear();
            }
            seen.keep_new(next);
            step().map(|()| next.clone())
        });
        found.collect::<Result<Vec<_>>>()?.into_iter().for_each(|found| keys.extend(found));
        frontier = frontier.end..keys.len();
        keys.par_chunks(16 * BATCH).for_each(|batch| insert(simd, filter, batch));
    }
    Ok(())
}

/// The keys met lately, one for each slot. A key that is forgotten is only expanded twice.
struct Seen<'a>(&'a [AtomicU64]);

impl Seen<'_> {
    fn keep_new(&self, keys: &mut Vec<u64>) {
        let mut kept = 0;
        for at in 0..keys.len() {
            if let Some(&later) = keys.get(at + AHEAD) {
                prefetch(self.0, word(hash(later), self.0.len()));
            }
            let key = keys[at];
            // Slots hold the complement, since an empty one must not look like key 0.
            let slot = &self.0[word(hash(key), self.0.len())];
            keys[kept] = key;
            kept += usize::from(slot.load(Relaxed) != !key);
            slot.store(!key, Relaxed);
        }
        keys.truncate(kept);
    }
}

/// Replaces `next` with all the keys of the neighbours of `keys`.
fn neighbours<Q: Quotient, S: Simd>(simd: S, space: &Q, keys: &[u64], next: &mut Vec<u64>) {
    let turns = Move::cubes();
    // A local vector keeps its length in a register.
    let mut found = std::mem::take(next);
    found.clear();
    *next = simd.enable(
        #[inline(always)]
        move || {
            for &key in keys {
                let cube = simd.load(&space.example(key));
                for turn in Q::MOVES {
                    let moved = simd.product(cube, simd.load(&turns[turn.index()]));
                    push_keys(simd, space, moved, &mut found);
                }
            }
            found
        },
    );
}

/// A search takes a key under just one of the ways, so the filter must hold them all.
#[inline(always)]
fn push_keys<Q: Quotient, S: Simd>(simd: S, space: &Q, cube: S::Vector, keys: &mut Vec<u64>) {
    for symmetry in space.ways(simd, cube) {
        keys.push(space.key(simd, cube, symmetry));
    }
}

fn insert(simd: impl Simd, filter: &[AtomicU64], keys: &[u64]) {
    simd.enable(
        #[inline(always)]
        || {
            for (at, &key) in keys.iter().enumerate() {
                if let Some(&later) = keys.get(at + AHEAD) {
                    prefetch(filter, word(hash(later), filter.len()));
                }
                let hash = hash(key);
                filter[word(hash, filter.len())].fetch_or(pattern(hash), Relaxed);
            }
        },
    );
}

fn atomic(words: &mut [u64]) -> &[AtomicU64] {
    assert!(words.as_ptr().cast::<AtomicU64>().is_aligned());
    // SAFETY: the types have one size, the alignment is checked, and the borrow is exclusive.
    unsafe { &*(std::ptr::from_mut(words) as *const [AtomicU64]) }
}
