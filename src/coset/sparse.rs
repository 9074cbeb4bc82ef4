//! The positions reached, as a list for each page, while they are too few to be worth a bitmap.
//!
//! The early depths reach up to some ten million positions, so a pass over the bitmap would move
//! gigabytes of zeros. A pass over lists moves only the positions that the last depth added, since
//! the neighbours of older ones are already listed. It drops duplicates with a bitmap of one page,
//! which stays in the cache.

use super::context::Context;
use super::layout::{BitIndex, INVERSES, Layout, MOVES, PAGES};
use super::page::{self, Page};
use super::seeds::{BAND, Band, Seeds};
use crate::error::Result;
use crate::simd::Simd;

#[derive(Clone, Default)]
struct List {
    bits: Vec<u32>,
    /// The index of the first bit that the last depth added. The neighbours of those before it are
    /// already listed.
    fresh: usize,
}

pub struct Sparse(Vec<List>);

/// A thread's working memory for a band of pages.
pub struct Scratch {
    /// It is empty between pages.
    pub page: Box<Page>,
    pub seeds: [Vec<u32>; BAND],
    found: Vec<u32>,
}

impl Default for Scratch {
    fn default() -> Self {
        Self {
            page: bytemuck::zeroed_box(),
            seeds: [const { Vec::new() }; BAND],
            found: Vec::new(),
        }
    }
}

impl Sparse {
    pub fn new(first: Option<BitIndex>) -> Self {
        let mut lists = vec![List::default(); PAGES];
        first.inspect(|index| lists[index.page as usize].bits.push(index.bit));
        Self(lists)
    }

    pub fn count(&self) -> u64 {
        self.0.iter().map(|list| list.bits.len() as u64).sum()
    }

    /// These positions, those one move from them, and the `seeds`.
    pub fn pass<S: Simd>(&self, simd: S, context: &Context<'_>, seeds: Vec<Seeds>) -> Result<Self> {
        let bands = (0..PAGES).step_by(BAND).zip(Band::all(seeds));
        let lists = context.each(bands, |Scratch { page, found, seeds }, (first, band)| {
            band.sort(seeds);
            let list = |(number, seeds): (usize, &Vec<u32>)| {
                simd.enable(
                    #[inline(always)]
                    || self.next_list(context.layout, (number, seeds), page, found),
                )
            };
            Vec::from_iter((first..PAGES).zip(&*seeds).map(list))
        })?;
        Ok(Self(lists.into_iter().flatten().collect()))
    }

    #[inline(always)]
    fn next_list(
        &self,
        layout: &Layout,
        (number, seeds): (usize, &[u32]),
        page: &mut Page,
        found: &mut Vec<u32>,
    ) -> List {
        let old = &self.0[number].bits;
        let neighbours =
            (0..MOVES.len()).map(|turn| self.fresh(layout.link(number, turn).page).len());
        found.resize(found.len().max(old.len() + seeds.len() + neighbours.sum::<usize>()), 0);
        let (found, mut count) = (&mut found[..], 0);
        let mut add = |bit| {
            found[count] = bit;
            count += usize::from(page::set(page, bit));
        };
        old.iter().for_each(|&bit| add(bit));
        self.for_each_neighbour(layout, number, &mut add);
        seeds.iter().for_each(|&bit| add(bit));
        let words: &mut [u64] = bytemuck::cast_slice_mut(&mut page[..]);
        found[..count].iter().for_each(|&bit| words[bit as usize / 64] = 0);
        List { bits: found[..count].to_vec(), fresh: old.len() }
    }

    /// Sets the bits of a page: these positions, and with the page's `seeds` all that a pass would add.
    #[inline(always)]
    pub fn fill_page(
        &self,
        layout: &Layout,
        seeds: Option<&[u32]>,
        number: usize,
        page: &mut Page,
    ) {
        let mut add = |bit| _ = page::set(page, bit);
        self.0[number].bits.iter().for_each(|&bit| add(bit));
        if let Some(seeds) = seeds {
            self.for_each_neighbour(layout, number, &mut add);
            seeds.iter().for_each(|&bit| add(bit));
        }
    }

    fn fresh(&self, page: usize) -> &[u32] {
        &self.0[page].bits[self.0[page].fresh..]
    }

    #[inline(always)]
    fn for_each_neighbour(&self, layout: &Layout, page: usize, visit: &mut impl FnMut(u32)) {
        for (turn, back) in INVERSES.into_iter().enumerate() {
            let source = layout.link(page, turn).page;
            let (link, bits) = (layout.link(source, back), self.fresh(source).iter());
            match layout.keeps_bits(source, back) {
                true => bits.for_each(|&bit| visit(bit)),
                false => bits.for_each(|&bit| visit(link.bit(bit))),
            }
        }
    }

    /// The positions that are not reached, in order.
    pub fn missing(&self) -> impl Iterator<Item = BitIndex> {
        (0..).zip(&self.0).flat_map(|(number, list)| {
            let mut page = bytemuck::zeroed_box::<Page>();
            list.bits.iter().for_each(|&bit| _ = page::set(&mut page, bit));
            let bits = (0..8 * size_of::<Page>() as u32).filter(move |&bit| !page::has(&page, bit));
            bits.map(move |bit| BitIndex { page: number, bit })
        })
    }

    #[cfg(test)]
    pub fn indexes(&self) -> impl Iterator<Item = BitIndex> {
        (0..)
            .zip(&self.0)
            .flat_map(|(page, list)| list.bits.iter().map(move |&bit| BitIndex { page, bit }))
    }
}
