//! The positions reached, as a list for each page, while they are too few to be worth a bitmap.
//!
//! The early depths reach up to some ten million positions, so a pass over the bitmap would move
//! gigabytes of zeros. A pass over lists moves only the positions that the last depth added, since
//! the neighbours of older ones are already listed. It drops duplicates with a bitmap of one page,
//! which stays in the cache.

use rayon::prelude::*;

use super::context::Context;
use super::layout::{BitIndex, INVERSES, Layout, MOVES, PAGES};
use super::page::{self, Page};
use super::search::Sink;
use crate::error::Result;
use crate::simd::{Simd, prefetch};

#[derive(Clone, Default)]
struct List {
    bits: Vec<u32>,
    /// The index of the first bit that the last depth added. The neighbours of those before it are
    /// already listed.
    fresh: usize,
}

pub struct Sparse(Vec<List>);

/// What one thread's search found, by page.
pub struct Seeds(Vec<Vec<u32>>);

impl Default for Seeds {
    fn default() -> Self {
        Self(vec![Vec::new(); PAGES])
    }
}

impl Sink for Seeds {
    #[inline(always)]
    fn add(&mut self, indexes: &[BitIndex], mut if_new: impl FnMut(usize)) {
        indexes
            .iter()
            .map(|index| &self.0[index.page as usize])
            .for_each(|bits| prefetch(bits, bits.len()));
        for (at, index) in indexes.iter().enumerate() {
            self.0[index.page as usize].push(index.bit);
            if_new(at);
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
    pub fn pass<S: Simd>(&self, simd: S, context: &Context<'_>, seeds: &[Seeds]) -> Result<Self> {
        let scratch = || (bytemuck::zeroed_box::<Page>(), Vec::new());
        let list = |(page, found): &mut (Box<Page>, Vec<u32>), number: usize| {
            context.control.check()?;
            let (old, seeds) = (&self.0[number].bits, seeds.iter().map(|seeds| &seeds.0[number]));
            let neighbours =
                (0..MOVES.len()).map(|turn| self.fresh(context.layout.link(number, turn).page));
            let most = old.len()
                + neighbours.map(<[_]>::len).chain(seeds.clone().map(Vec::len)).sum::<usize>();
            found.resize(found.len().max(most), 0);
            let mut count = 0;
            simd.enable(
                #[inline(always)]
                || {
                    let mut add = |bit| {
                        found[count] = bit;
                        count += usize::from(page::set(page, bit));
                    };
                    old.iter().for_each(|&bit| add(bit));
                    self.for_each_neighbour(context.layout, number, &mut add);
                    seeds.flatten().for_each(|&bit| add(bit));
                },
            );
            let words: &mut [u64] = bytemuck::cast_slice_mut(&mut page[..]);
            found[..count].iter().for_each(|&bit| words[bit as usize / 64] = 0);
            Ok(List { bits: found[..count].to_vec(), fresh: old.len() })
        };
        Ok(Self((0..PAGES).into_par_iter().map_init(scratch, list).collect::<Result<_>>()?))
    }

    /// Sets the bits of a page: these positions, and with `seeds` all that a pass would add.
    #[inline(always)]
    pub fn fill_page(
        &self,
        layout: &Layout,
        seeds: Option<&[Seeds]>,
        number: usize,
        page: &mut Page,
    ) {
        let mut add = |bit| _ = page::set(page, bit);
        self.0[number].bits.iter().for_each(|&bit| add(bit));
        if let Some(seeds) = seeds {
            self.for_each_neighbour(layout, number, &mut add);
            seeds.iter().flat_map(|seeds| &seeds.0[number]).for_each(|&bit| add(bit));
        }
    }

    fn fresh(&self, page: usize) -> &[u32] {
        &self.0[page].bits[self.0[page].fresh..]
    }

    #[inline(always)]
    fn for_each_neighbour(&self, layout: &Layout, page: usize, visit: &mut impl FnMut(u32)) {
        for (turn, back) in INVERSES.into_iter().enumerate() {
            let source = layout.link(page, turn).page;
            let link = layout.link(source, back);
            for &bit in self.fresh(source) {
                visit(link.bit(bit));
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
