//! The positions that a search finds, until the lists or the bitmap take them in.
//!
//! They come in no order, and a write to a random page misses both the cache and the TLB. The ends of 15,120 lists
//! do not fit in the cache either. So they are sorted by band of pages as they are found, and for the lists by page
//! when their band's turn comes.

use std::slice;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use super::layout::{BitIndex, LINES, PAGES};
use super::search::Sink;
use crate::simd::{Line, prefetch};

/// The pages in a band.
pub const BAND: usize = 128;
pub const BANDS: usize = PAGES.div_ceil(BAND);
/// The bits that a position's number in its page takes.
const BITS: u32 = (LINES * Line::BITS).ilog2() + 1;

/// What one thread found in each band: the page in the band, followed by the bit.
pub struct Seeds(Vec<Vec<u32>>);

impl Default for Seeds {
    fn default() -> Self {
        Self(vec![Vec::new(); BANDS])
    }
}

impl Seeds {
    /// Adds a position, and returns how many its band now has.
    #[inline(always)]
    pub fn push(&mut self, BitIndex { page, bit }: BitIndex) -> usize {
        let band = &mut self.0[page as usize / BAND];
        prefetch(band, band.len() + 16);
        band.push((page % BAND as u32) << BITS | bit);
        band.len()
    }

    /// Sets the bits of one band in its `pages` of the bitmap, forgets them, and returns how many were clear.
    pub fn flush(&mut self, band: usize, pages: &[&[AtomicU64]]) -> u64 {
        const AHEAD: usize = 32;
        let (seeds, mut count) = (&mut self.0[band], 0);
        let word = |seed: u32| &pages[(seed >> BITS) as usize][(seed % (1 << BITS)) as usize / 64];
        for (at, &seed) in seeds.iter().enumerate() {
            seeds.get(at + AHEAD).inspect(|&&later| prefetch(slice::from_ref(word(later)), 0));
            let bit = 1 << (seed % 64);
            count += u64::from(word(seed).fetch_or(bit, Relaxed) & bit == 0);
        }
        seeds.clear();
        count
    }
}

impl Sink for Seeds {
    #[inline(always)]
    fn add(&mut self, indexes: &[BitIndex]) {
        indexes.iter().for_each(|&index| _ = self.push(index));
    }
}

/// What all threads found in one band.
pub struct Band(Vec<Vec<u32>>);

impl Band {
    pub fn all(mut seeds: Vec<Seeds>) -> impl Iterator<Item = Self> {
        let of_band = move |band: usize| {
            Self(seeds.iter_mut().map(|seeds| std::mem::take(&mut seeds.0[band])).collect())
        };
        (0..BANDS).map(of_band)
    }

    /// Replaces `pages` with the bits of each page.
    pub fn sort(self, pages: &mut [Vec<u32>; BAND]) {
        pages.iter_mut().for_each(Vec::clear);
        for seed in self.0.into_iter().flatten() {
            pages[(seed >> BITS) as usize % BAND].push(seed % (1 << BITS));
        }
    }
}
