//! The positions that a search finds, until a pass over lists takes them in.
//!
//! They come in no order, and the pass wants them by page. The ends of 15,120 lists do not fit in the cache, so
//! they are sorted in two steps: by band of pages as they are found, and by page when their band's turn comes.

use super::layout::{BitIndex, LINES, PAGES};
use super::search::Sink;
use crate::simd::{Line, prefetch};

/// The pages in a band.
pub const BAND: usize = 128;
/// The bits that a position's number in its page takes.
const BITS: u32 = (LINES * Line::BITS).ilog2() + 1;

/// What one thread found in each band: the page in the band, followed by the bit.
pub struct Seeds(Vec<Vec<u32>>);

impl Default for Seeds {
    fn default() -> Self {
        Self(vec![Vec::new(); PAGES.div_ceil(BAND)])
    }
}

impl Sink for Seeds {
    #[inline(always)]
    fn add(&mut self, indexes: &[BitIndex], mut if_new: impl FnMut(usize)) {
        for (at, &BitIndex { page, bit }) in indexes.iter().enumerate() {
            let band = &mut self.0[page as usize / BAND];
            prefetch(band, band.len() + 16);
            band.push((page % BAND as u32) << BITS | bit);
            if_new(at);
        }
    }
}

/// What all threads found in one band.
pub struct Band(Vec<Vec<u32>>);

impl Band {
    pub fn all(mut seeds: Vec<Seeds>) -> impl Iterator<Item = Self> {
        let of_band = move |band: usize| {
            Self(seeds.iter_mut().map(|seeds| std::mem::take(&mut seeds.0[band])).collect())
        };
        (0..PAGES.div_ceil(BAND)).map(of_band)
    }

    /// Replaces `pages` with the bits of each page.
    pub fn sort(self, pages: &mut [Vec<u32>; BAND]) {
        pages.iter_mut().for_each(Vec::clear);
        for seed in self.0.into_iter().flatten() {
            pages[(seed >> BITS) as usize % BAND].push(seed % (1 << BITS));
        }
    }
}
