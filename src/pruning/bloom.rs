//! Bloom pruning tables: for each radius, a Bloom filter of the states within so many moves of the goal.
//!
//! A search with `togo` moves left asks only whether a state is within `togo` moves. Few states are, so
//! a set of those is much smaller than a distance for every state, and needs no dense numbering.
//!
//! A filter may admit a state that is too far, which only costs time. It never rejects a state that is
//! near enough, so a search that it prunes misses no solution.

use std::ops::Range;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use crate::platform::atomic;
use crate::simd::{Simd, prefetch};

/// The words of the filter of each radius. Sixteen bits a key admit about 0.5% of other keys; the
/// smallest filters get more, which costs nothing.
fn layout(keys: &[usize]) -> impl Iterator<Item = Range<usize>> {
    keys.iter().scan(0_usize, |end, keys| {
        let words = (keys / 4).max(4 * keys.min(&128));
        let start = std::mem::replace(end, end.saturating_add(words));
        Some(start..*end)
    })
}

/// The size of the filters for so many `keys` within each radius, or `usize::MAX` if that is less.
pub fn bytes(keys: &[usize]) -> usize {
    layout(keys).last().map_or(0, |words| words.end.saturating_mul(8))
}

/// The filters of a finished table.
#[derive(Clone, Copy)]
pub struct BloomTable<'a> {
    filters: [BloomFilter<'a>; 16],
    pub radius: usize,
}

impl<'a> BloomTable<'a> {
    pub fn new(bytes: &'a [u8], keys: &[usize]) -> Self {
        let mut filters = [BloomFilter(&[u64::MAX]); 16];
        for (filter, words) in filters.iter_mut().zip(layout(keys)) {
            *filter = BloomFilter(&bytemuck::cast_slice(bytes)[words]);
        }
        Self { filters, radius: keys.len() - 1 }
    }

    /// The filter of the states within `moves` of the goal. Past the radius it admits all.
    #[inline(always)]
    pub fn within(&self, moves: usize) -> BloomFilter<'a> {
        self.filters[moves.min(15)]
    }

    /// Raises a lower bound for the distance of the key with this [`hash`], to at most `most`.
    #[inline(always)]
    pub fn raise(&self, hash: u64, least: usize, most: usize) -> usize {
        // A filter that turns a state away proves that it is farther than that radius.
        let is_too_far = |&length: &usize| !self.within(length - 1).admits(hash);
        (least + 1..most + 1).rev().find(is_too_far).unwrap_or(least)
    }
}

/// Each key sets four bits of one word, so a test is one read.
#[derive(Clone, Copy)]
pub struct BloomFilter<'a>(&'a [u64]);

impl BloomFilter<'_> {
    /// Starts to read the word of the key with this [`hash`].
    #[inline(always)]
    pub fn fetch(self, hash: u64) {
        prefetch(self.0, word(hash, self.0.len()));
    }

    #[inline(always)]
    pub fn admits(self, hash: u64) -> bool {
        pattern(hash) & !self.0[word(hash, self.0.len())] == 0
    }
}

#[inline(always)]
pub fn hash(key: u64) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    folded_product(key, GOLDEN_RATIO).wrapping_mul(GOLDEN_RATIO)
}

/// The two halves of a 128-bit product, joined by XOR.
#[inline(always)]
pub fn folded_product(a: u64, b: u64) -> u64 {
    // In WebAssembly a wide product is a slow call.
    if cfg!(target_arch = "wasm32") {
        return a.wrapping_mul(b) ^ high_half(a, b);
    }
    let product = u128::from(a) * u128::from(b);
    product as u64 ^ (product >> 64) as u64
}

/// The high half of a 128-bit product, from products of 32 bits.
#[inline(always)]
pub(super) fn high_half(a: u64, b: u64) -> u64 {
    let low = |number: u64| number & 0xffff_ffff;
    let first = (a >> 32) * low(b) + ((low(a) * low(b)) >> 32);
    let second = low(a) * (b >> 32) + low(first);
    (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32)
}

/// A hash's place among so many words, from its high half.
#[inline(always)]
pub fn word(hash: u64, words: usize) -> usize {
    (((hash >> 32) * words as u64) >> 32) as usize
}

#[inline(always)]
fn pattern(hash: u64) -> u64 {
    let bit = |shift: u32| 1 << (hash >> shift & 63);
    bit(8) | bit(14) | bit(20) | bit(26)
}

/// The filters of a table that threads are filling.
pub struct BloomWriter<'a>(Vec<&'a [AtomicU64]>);

impl<'a> BloomWriter<'a> {
    pub fn new(words: &'a mut [u64], keys: &[usize]) -> Self {
        let words = atomic(words);
        Self(layout(keys).map(|range| &words[range]).collect())
    }

    pub fn radius(&self) -> usize {
        self.0.len() - 1
    }

    pub fn insert(&self, simd: impl Simd, radius: usize, keys: &[u64]) {
        const BURST: usize = 128;
        let filter = self.0[radius];
        simd.enable(
            #[inline(always)]
            || {
                // The reads of a burst of keys start in one tight loop, to overlap.
                for keys in keys.chunks(BURST) {
                    let mut hashes = [0; BURST];
                    let hashes = &mut hashes[..keys.len()];
                    hashes.iter_mut().zip(keys).for_each(|(hashed, &key)| *hashed = hash(key));
                    hashes.iter().for_each(|&hash| prefetch(filter, word(hash, filter.len())));
                    for &hash in &*hashes {
                        filter[word(hash, filter.len())].fetch_or(pattern(hash), Relaxed);
                    }
                }
            },
        );
    }
}
